#include "io/graphs/edge-columns.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

#include "core/error.h"

#define MAX_TITLE_ROWS 10
#define SAMPLE_ROWS 200
#define MIN_FEATURES 8

static const char source_names[] =
    "source from src sourceid sourcenode fromid fromnode fromnodeid node1 nodea id1 vertex1 "
    "origin sender startid start tail quelle von";
static const char target_names[] =
    "target to dst dest tgt targetid targetnode toid tonode tonodeid node2 nodeb id2 vertex2 "
    "destination receiver recipient endid end head ziel nach";
static const char weight_names[] = "weight weights edgeweight value strength count w gewicht";
static const char other_names[] = "id edgeid type label name key index year date time timestamp";

/* What the rows below some line have in common. */
typedef struct {
    int n_rows;
    int width;        /* of the first of them */
    int n_numbers[3]; /* in the first three columns */
    int n_third;      /* rows that have a third field */
    int n_dictionaries, n_timestamps;
    int n_measurements; /* rows that look like features rather than an edge */
} Sample;

static gboolean
looks_like_timestamp(PtField field)
{
    return (field.length == 10 || field.length == 13) && field.text[0] == '1' &&
           strspn(field.text, "0123456789") >= field.length;
}

/* Fractions where the ids should be, or many numbers. */
static gboolean
looks_like_features(const PtTable *table)
{
    PtTable scratch = {0};
    int n_numbers = 0, n_fractions = 0;
    double value;

    for (int column = 0; column < MIN(table->n_fields, 2 * MIN_FEATURES); column++) {
        if (pt_field_is_number(table->fields[column]) &&
            pt_table_number(&scratch, table->fields[column], &value)) {
            n_numbers++;
            n_fractions += column < 2 && value != floor(value);
        }
    }
    return n_numbers >= MIN_FEATURES ||
           (n_fractions > 0 && pt_field_is_number(pt_table_field(table, 1)));
}

static Sample
sample_below(PtTable *table, int line)
{
    Sample sample = {0};

    for (pt_table_rewind(table); sample.n_rows < SAMPLE_ROWS && pt_table_next(table, NULL);) {
        PtField third = pt_table_field(table, 2);

        if (table->line <= line)
            continue;
        if (sample.n_rows++ == 0)
            sample.width = table->n_fields;
        for (int column = 0; column < 3; column++)
            sample.n_numbers[column] += pt_field_is_number(pt_table_field(table, column));
        sample.n_measurements += looks_like_features(table);
        sample.n_third += third.length > 0;
        sample.n_dictionaries += third.length > 0 && third.text[0] == '{';
        sample.n_timestamps += looks_like_timestamp(third);
    }
    return sample;
}

/* Leaves @table on the row that starts at @line. */
static void
go_to_line(PtTable *table, int line)
{
    pt_table_rewind(table);
    while (table->line < line && pt_table_next(table, NULL))
        continue;
}

static int
find_named_header(PtTable *table)
{
    pt_table_rewind(table);
    for (int row = 0; row < MAX_TITLE_ROWS && pt_table_next(table, NULL); row++) {
        gboolean has_numbers = FALSE;

        for (int column = 0; column < table->n_fields; column++)
            has_numbers |= pt_field_is_number(table->fields[column]);
        if (!has_numbers && (pt_table_find_column(table, source_names) >= 0) +
                                    (pt_table_find_column(table, target_names) >= 0) +
                                    (pt_table_find_column(table, "weight") >= 0) >=
                                2)
            return table->line;
    }
    return 0;
}

/* The last of the first rows that has words where all rows below it have numbers. */
static int
find_header_by_contrast(PtTable *table)
{
    int line = 0;

    pt_table_rewind(table);
    for (int row = 0; row < MAX_TITLE_ROWS && pt_table_next(table, NULL); row++) {
        gboolean numbers[3], has_third = table->n_fields > 2;

        for (int column = 0; column < 3; column++)
            numbers[column] = pt_field_is_number(pt_table_field(table, column));
        if (numbers[0] || (numbers[1] && numbers[2]))
            break;
        line = table->line;

        Sample below = sample_below(table, line);
        if (below.n_rows > 0 && below.n_numbers[0] == below.n_rows &&
            below.n_numbers[1] == below.n_rows && !(numbers[1] && !has_third))
            return line;
        go_to_line(table, line);
        if (below.n_rows >= 3 && !numbers[1] && !numbers[2] && table->n_fields == below.width &&
            MAX(below.n_numbers[0], below.n_numbers[1]) == below.n_rows)
            return line;
        if (below.n_rows > 0 && below.n_numbers[2] == below.n_rows && has_third && !numbers[2])
            return line;
        if (numbers[2])
            break;
    }
    return 0;
}

static int
find_header(PtTable *table, PtHeader header)
{
    int line = header == PT_HEADER_ABSENT ? 0 : find_named_header(table);

    if (line == 0 && header != PT_HEADER_ABSENT)
        line = find_header_by_contrast(table);
    if (line == 0 && header == PT_HEADER_PRESENT) {
        go_to_line(table, 1);
        line = table->line;
    }
    return line;
}

/* By its name in the current row, if that is the header, or by its number. */
static int
find_chosen_column(const PtTable *table, gboolean on_header, const char *name)
{
    guint64 number;

    for (int column = 0; on_header && column < table->n_fields; column++)
        if (table->fields[column].length == strlen(name) &&
            g_ascii_strncasecmp(table->fields[column].text, name, strlen(name)) == 0)
            return column;
    if (g_ascii_string_to_unsigned(name, 10, 1, G_MAXINT, &number, NULL))
        return (int)number - 1;
    return -1;
}

static gboolean
take_chosen_columns(PtTable *table, const PtReadOptions *options, PtEdgeColumns *columns,
                    GError **error)
{
    g_auto(GStrv) names = g_strsplit(options->columns, ",", -1);
    int *places[] = {&columns->source, &columns->target, &columns->weight};
    guint count = g_strv_length(names);

    if (count < 2 || count > 3)
        return pt_fail(error, PT_ERROR_USAGE,
                       _("--columns takes SOURCE,TARGET or SOURCE,TARGET,WEIGHT, not “%s”"),
                       options->columns);
    /* A column that is chosen by name shows that there is a header. */
    if (columns->header_line == 0 && options->header == PT_HEADER_DETECT &&
        find_chosen_column(table, FALSE, g_strstrip(names[0])) < 0)
        columns->header_line = find_header(table, PT_HEADER_PRESENT);

    go_to_line(table, columns->header_line);
    for (guint i = 0; i < count; i++) {
        *places[i] = find_chosen_column(table, columns->header_line > 0, g_strstrip(names[i]));
        if (*places[i] < 0)
            return pt_source_fail(table->source, columns->header_line, error,
                                  _("there is no column “%s”"), names[i]);
    }
    return TRUE;
}

static gboolean
take_header_columns(PtTable *table, PtEdgeColumns *columns, const Sample *rows, PtDataset *dataset,
                    GError **error)
{
    go_to_line(table, columns->header_line);

    int source = pt_table_find_column(table, source_names);
    int target = pt_table_find_column(table, target_names);
    gboolean named = source >= 0 && target >= 0;

    columns->weight = pt_table_find_column(table, weight_names);
    if (named) {
        columns->source = source;
        columns->target = target;
    } else {
        /* A data frame's index column has no name. */
        columns->source = table->fields[0].length == 0;
        columns->target = columns->source + 1;
        pt_dataset_add_note(dataset, _("Line %d was read as a header or title."), table->line);
    }
    if (columns->weight == columns->source || columns->weight == columns->target)
        return pt_source_fail(table->source, table->line, error,
                              _("the header names a weight, but not a source and a target; choose "
                                "the columns with --columns"));
    if (columns->weight < 0 && !named && columns->target == 1 && rows->n_rows > 0 &&
        (table->n_fields == 3 || table->n_fields != rows->width) && rows->width == 3 &&
        rows->n_numbers[2] == rows->n_rows && rows->n_timestamps == 0 &&
        pt_table_find_column(table, other_names) != 2)
        columns->weight = 2;

    for (int column = 0; column < table->n_fields && named; column++)
        if (column != columns->source && column != columns->target && column != columns->weight &&
            table->fields[column].length > 0 && columns->weight < 0)
            pt_dataset_add_note(dataset,
                                _("The column “%s” was ignored; --columns can make it the weight."),
                                pt_field_excerpt(table->fields[column]).text);
    return TRUE;
}

static gboolean
take_plain_columns(const PtTable *table, const PtReadOptions *options, PtEdgeColumns *columns,
                   const Sample *rows, PtDataset *dataset, GError **error)
{
    if (rows->n_third > 0 && rows->n_timestamps == rows->n_third && !options->unweighted)
        return pt_source_fail(table->source, 0, error,
                              _("column 3 looks like times rather than weights; use --unweighted "
                                "to ignore it, or --columns 1,2,3 to read it as weights"));

    /* Between blanks, words in a third column are more likely prose or names with spaces. */
    if (rows->n_third == 0 || rows->n_numbers[2] > 0 || rows->n_dictionaries > 0 ||
        table->separator == ' ')
        columns->weight = 2;
    else
        pt_dataset_add_note(dataset, _("Column 3 holds no numbers, and was ignored."));
    if (rows->width > 3)
        pt_dataset_add_note(dataset, _("The columns after the third were ignored."));
    return TRUE;
}

/* Whether a row of numbers is headed by a word that also heads a column. */
static gboolean
looks_like_matrix(PtTable *table)
{
    g_autoptr(GHashTable) headings = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);

    pt_table_rewind(table);
    for (int row = 0; row < MAX_TITLE_ROWS && pt_table_next(table, NULL); row++) {
        g_autofree char *first =
            g_ascii_strdown(table->fields[0].text, (gssize)table->fields[0].length);

        if (table->n_fields >= 4 && pt_field_is_number(table->fields[2]) &&
            pt_field_is_number(table->fields[3]) && g_hash_table_contains(headings, first))
            return TRUE;
        for (int column = 1; table->n_fields >= 4 && !pt_field_is_number(table->fields[2]) &&
                             !pt_field_is_number(table->fields[3]) && column < table->n_fields;
             column++)
            g_hash_table_add(headings, g_ascii_strdown(table->fields[column].text,
                                                       (gssize)table->fields[column].length));
    }
    return FALSE;
}

static gboolean
check_kind(PtTable *table, const Sample *rows, GError **error)
{
    if (looks_like_matrix(table))
        return pt_source_fail(table->source, table->line, error,
                              _("it looks like a matrix, but is not square with the same names on "
                                "both sides; mend it, or use --format edge-list"));
    return 2 * rows->n_measurements <= rows->n_rows ||
           pt_source_fail(table->source, 0, error,
                          _("its rows look like measurements rather than edges; say which with "
                            "--format features or --format edge-list"));
}

gboolean
pt_find_edge_columns(PtTable *table, const PtReadOptions *options, PtEdgeColumns *columns,
                     PtDataset *dataset, GError **error)
{
    gboolean found = TRUE;

    *columns = (PtEdgeColumns){find_header(table, options->header), 0, 1, -1, 0};

    Sample rows = sample_below(table, columns->header_line);
    if (!options->columns && !options->format && find_named_header(table) == 0 &&
        !check_kind(table, &rows, error))
        return FALSE;
    if (options->columns)
        found = take_chosen_columns(table, options, columns, error);
    else if (columns->header_line > 0)
        found = take_header_columns(table, columns, &rows, dataset, error);
    else
        found = take_plain_columns(table, options, columns, &rows, dataset, error);

    /* Ragged rows between blanks are adjacency lists or names with spaces: not to be guessed. */
    if (table->separator == ' ' && !options->columns)
        columns->width = MAX(rows.width, 3);
    pt_table_rewind(table);
    return found;
}
