/* A table with a row of numbers for each node. Its other columns become attributes. */
#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

#include "core/arrays.h"
#include "io/limits.h"
#include "io/read.h"
#include "io/table.h"

#define MAX_TITLE_ROWS 10
#define MIN_GLYPH_SIDE 8

static const char class_names[] =
    "class label target truth gt groundtruth species category variety digit y cluster community";
static const char id_names[] = "id index row rowid node sample sampleid name";

typedef struct {
    char *name; /* from the header, or its number */
    int n_numbers, n_filled;
    gboolean is_feature;
    PtDictionary *values; /* for the others */
    int *codes;
} Column;

typedef struct {
    PtTable *table;
    int header_line, first_line;
    int n_rows, n_features;
    int class_column, id_column; /* or −1 */
    GArray *columns;
} Reader;

static Column *
column_at(const Reader *reader, int index)
{
    return &g_array_index(reader->columns, Column, index);
}

static void
clear_column(gpointer data)
{
    Column *column = data;

    g_free(column->name);
    g_clear_pointer(&column->values, pt_dictionary_free);
    g_free(column->codes);
}

/* A data frame that has no names for its columns writes 0, 1, 2 … above them. */
static gboolean
counts_columns(const PtTable *table)
{
    int first = table->fields[0].length == 0, count = 0;
    char number[12];

    for (; first + count < table->n_fields; count++) {
        PtField field = table->fields[first + count];

        if (field.length != (gsize)g_snprintf(number, sizeof number, "%d", count) ||
            memcmp(field.text, number, field.length) != 0)
            break;
    }
    return count >= 4 - 2 * first && first + count + 1 >= table->n_fields;
}

static int
count_numbers(const PtTable *table)
{
    int count = 0;

    for (int column = 0; column < table->n_fields; column++)
        count += pt_field_is_number(table->fields[column]);
    return count;
}

/* The data starts with the first of two rows that have equally many numbers. The row above it is
 * the header, unless it is much narrower and so a title. */
static void
find_first_rows(Reader *reader, PtHeader header)
{
    PtTable *table = reader->table;
    int lines[MAX_TITLE_ROWS], numbers[MAX_TITLE_ROWS], widths[MAX_TITLE_ROWS], count = 0,
                                                                                first = 0;

    for (; count < MAX_TITLE_ROWS && pt_table_next(table, NULL); count++) {
        lines[count] = table->line;
        widths[count] = table->n_fields;
        numbers[count] = count == 0 && counts_columns(table) ? 0 : count_numbers(table);
    }
    while (header != PT_HEADER_ABSENT && first + 1 < count &&
           2 * numbers[first] < numbers[count - 1] + (numbers[first] == 0))
        first++;
    if (header == PT_HEADER_PRESENT && first == 0 && count > 1)
        first = 1;
    reader->first_line = count > 0 ? lines[first] : 0;
    if (first > 0 && widths[first - 1] + 1 >= widths[first] &&
        (widths[first - 1] > 1 || widths[first] == 1))
        reader->header_line = lines[first - 1];
}

static void
name_columns(Reader *reader)
{
    const PtTable *table = reader->table;

    for (int i = 0; i < table->n_fields; i++)
        column_at(reader, i)->name = g_strndup(table->fields[i].text, table->fields[i].length);
    reader->class_column = pt_table_find_column(table, class_names);
    reader->id_column = table->fields[0].length == 0 ? 0 : pt_table_find_column(table, id_names);

    /* Beside an x, a y is a coordinate. */
    if (reader->class_column == pt_table_find_column(table, "y") &&
        pt_table_find_column(table, "x") >= 0)
        reader->class_column = -1;
}

static gboolean
survey_columns(Reader *reader, GError **error)
{
    PtTable *table = reader->table;

    for (pt_table_rewind(table); pt_table_next(table, error);) {
        if (table->line < reader->first_line && table->line != reader->header_line)
            continue;
        if ((int)reader->columns->len < table->n_fields)
            g_array_set_size(reader->columns, table->n_fields);
        if (table->line == reader->header_line) {
            name_columns(reader);
            continue;
        }
        reader->n_rows++;
        for (int i = 0; i < table->n_fields; i++) {
            column_at(reader, i)->n_filled += table->fields[i].length > 0;
            column_at(reader, i)->n_numbers += pt_field_is_number(table->fields[i]);
        }
    }
    for (int i = 0; i < (int)reader->columns->len; i++) {
        g_autofree char *name = column_at(reader, i)->name;
        column_at(reader, i)->name =
            name && *name ? g_steal_pointer(&name) : g_strdup_printf("%d", i + 1);
    }
    return !table->failed;
}

static int
find_column(const Reader *reader, const char *name)
{
    guint64 number;

    for (int i = 0; i < (int)reader->columns->len; i++)
        if (g_ascii_strcasecmp(column_at(reader, i)->name, name) == 0)
            return i;
    return g_ascii_string_to_unsigned(name, 10, 1, MAX(reader->columns->len, 1), &number, NULL) &&
                   reader->columns->len > 0
               ? (int)number - 1
               : -1;
}

static gboolean
choose_features(Reader *reader, const PtReadOptions *options, GError **error)
{
    g_auto(GStrv) chosen = g_strsplit(options->columns ? options->columns : "", ",", -1);
    int last = (int)reader->columns->len - 1;
    int named_class = options->class_column ? find_column(reader, options->class_column) : -1;

    if (named_class < 0 && reader->class_column < 0 && last > 0 &&
        column_at(reader, last)->n_numbers == 0 && last != reader->id_column)
        reader->class_column = last;
    for (int i = 0; i <= last && !chosen[0]; i++)
        column_at(reader, i)->is_feature =
            i != reader->class_column && i != named_class && i != reader->id_column &&
            2 * column_at(reader, i)->n_numbers > column_at(reader, i)->n_filled;
    for (int i = 0; chosen[i]; i++) {
        int index = find_column(reader, g_strstrip(chosen[i]));

        if (index < 0)
            return pt_source_fail(reader->table->source, reader->header_line, error,
                                  _("there is no column “%s”"), chosen[i]);
        column_at(reader, index)->is_feature = TRUE;
    }
    if (named_class >= 0)
        reader->class_column = named_class;
    for (int i = 0; i <= last; i++)
        reader->n_features += column_at(reader, i)->is_feature;
    if (reader->n_features == 0 || reader->n_rows == 0)
        return pt_source_fail(reader->table->source, 0, error, _("it has no column of numbers"));

    /* Each value takes two bytes of the file, so a few long rows cannot claim a huge table. */
    return (gsize)reader->n_rows * reader->n_features <= reader->table->source->size ||
           pt_source_fail(reader->table->source, 0, error, _("its rows differ greatly in length"));
}

static gboolean
read_row(Reader *reader, int row, float *values, GError **error)
{
    PtTable *table = reader->table;

    for (int i = 0; i < (int)reader->columns->len; i++) {
        Column *column = column_at(reader, i);
        PtField field = pt_table_field(table, i);
        double value = NAN;

        if (column->codes)
            column->codes[row] =
                field.length > 0 ? pt_dictionary_intern(column->values, field.text, field.length)
                                 : -1;
        if (!column->is_feature)
            continue;
        if (!pt_table_number(table, field, &value) || !(fabs(value) <= PT_MAX_FEATURE))
            return pt_source_fail(table->source, table->line, error,
                                  _("column “%s” holds “%s”, which is not a number within ±%g; "
                                    "mend it, or choose other columns with --columns"),
                                  pt_excerpt(column->name, strlen(column->name)).text,
                                  pt_field_excerpt(field).text, PT_MAX_FEATURE);
        *values++ = (float)value;
    }
    return TRUE;
}

static gboolean
read_rows(Reader *reader, PtFeatures *features, GError **error)
{
    for (int i = 0, n_attributes = 0; i < (int)reader->columns->len; i++) {
        Column *column = column_at(reader, i);

        if (!column->is_feature && column->n_filled > 0 && n_attributes++ < PT_MAX_ATTRIBUTES) {
            column->values = pt_dictionary_new(NULL);
            column->codes = PT_NEW(int, reader->n_rows);
        }
    }
    pt_table_rewind(reader->table);
    for (int row = 0; row < reader->n_rows && pt_table_next(reader->table, NULL);) {
        if (reader->table->line < reader->first_line)
            continue;
        if (!read_row(reader, row, pt_features_row(features, row), error))
            return FALSE;
        row++;
    }
    return pt_table_check_numbers(reader->table, error);
}

/* A square number of columns of whole numbers from 0 to 255 is a picture in each row. */
static void
recognise_glyphs(PtFeatures *features)
{
    int side = (int)lround(sqrt(features->n_columns));
    float darkest = 1;

    if (side < MIN_GLYPH_SIDE || side * side != features->n_columns)
        return;
    for (gsize i = 0; i < (gsize)features->n_rows * features->n_columns; i++) {
        float value = features->values[i];

        if (value < 0 || value > 255 || value != floorf(value))
            return;
        darkest = MAX(darkest, value);
    }
    features->glyph_width = side;
    features->full_ink = darkest;
}

static void
keep_attributes(const Reader *reader, PtDataset *dataset)
{
    g_autoptr(GString) left_out = g_string_new(NULL);

    for (int i = 0; i < (int)reader->columns->len; i++) {
        const Column *column = column_at(reader, i);
        PtExcerpt name = pt_excerpt(column->name, strlen(column->name));

        if (!column->codes)
            continue;

        PtAttribute *attribute = pt_attribute_new(column->name, column->codes, reader->n_rows,
                                                  pt_dictionary_strings(column->values));
        g_ptr_array_add(dataset->attributes, attribute);
        if (i == reader->class_column) {
            dataset->truth = pt_attribute_ref(attribute);
            pt_dataset_add_note(dataset, _("Column “%s” holds the true classes."), name.text);
        } else if (left_out->len < 200) {
            g_string_append_printf(left_out, "%s“%s”", left_out->len > 0 ? ", " : "", name.text);
        }
    }
    if (left_out->len > 0)
        pt_dataset_add_note(dataset, _("Not used as features: %s."), left_out->str);
}

static gboolean
read_feature_table(PtSource *source, const PtReadOptions *options, PtDataset *dataset,
                   GError **error)
{
    g_auto(PtTable) table = pt_table_new(source, options->separator, options->decimal);
    g_autoptr(GArray) columns = g_array_new(FALSE, TRUE, sizeof(Column));
    Reader reader = {.table = &table, .class_column = -1, .id_column = -1, .columns = columns};

    g_array_set_clear_func(columns, clear_column);
    find_first_rows(&reader, options->header);
    if (!survey_columns(&reader, error) || !choose_features(&reader, options, error))
        return FALSE;

    g_autoptr(PtFeatures) features = pt_features_new(reader.n_rows, reader.n_features);
    if (!read_rows(&reader, features, error))
        return FALSE;
    recognise_glyphs(features);
    pt_dataset_take_features(dataset, g_steal_pointer(&features));
    keep_attributes(&reader, dataset);
    return TRUE;
}

const PtFormat pt_format_features = {"features", N_("Table of features"), "features",
                                     NULL,       read_feature_table,      .is_table = TRUE};
