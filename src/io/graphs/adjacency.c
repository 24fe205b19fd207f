/* A square table of weights, with or without names along its top and down its side. */
#include <glib/gi18n.h>

#include "core/arrays.h"
#include "io/graphs/builder.h"
#include "io/table.h"

#define MAX_TITLE_ROWS 10

/* Up to this size, a square of bare numbers could as well be a short list of edges. */
#define MAX_DOUBTFUL_SIZE 4

typedef struct {
    int size;
    int header_line, first_line; /* the first may be 0 */
    int header_offset;           /* 1 if the header has a field above the names down the side */
    gboolean has_side;
} Shape;

static gboolean
is_numeric_from(const PtTable *table, int first)
{
    for (int column = first; column < table->n_fields; column++)
        if (table->fields[column].length > 0 && !pt_field_is_number(table->fields[column]))
            return FALSE;
    return TRUE;
}

/* From the current row on, and no further than a matrix of this width could go. */
static int
count_rows(PtTable *table, int width, gboolean *words_down_the_side)
{
    int count = 0;

    do {
        if (table->n_fields > width || !is_numeric_from(table, 1) ||
            (table->n_fields < width && !table->padded))
            return -1;
        *words_down_the_side |= !pt_field_is_number(table->fields[0]);
    } while (++count <= width + 1 && pt_table_next(table, NULL));
    return count;
}

/* Takes the row at @line as the header, or else as the first of the matrix. */
static gboolean
fits(PtTable *table, int line, gboolean as_header, Shape *shape)
{
    gboolean words = FALSE;

    for (pt_table_rewind(table); table->line < line && pt_table_next(table, NULL);)
        continue;

    int header_width = table->n_fields, width = header_width;
    gboolean has_corner = table->fields[0].length == 0, numeric_header = is_numeric_from(table, 0);
    if (as_header && !pt_table_next(table, NULL))
        return FALSE;
    if (as_header && table->n_fields == header_width + 1)
        width++;
    *shape = (Shape){0, as_header ? line : 0, table->line};
    shape->size = count_rows(table, width, &words);
    shape->has_side = shape->size == width - 1;
    shape->header_offset = header_width - shape->size;
    if (shape->size < 2 || (shape->size != width && !shape->has_side) ||
        (words && !shape->has_side))
        return FALSE;
    if (!as_header)
        return !has_corner && shape->has_side == words;
    return has_corner || !numeric_header || shape->header_offset == 0;
}

static gboolean
find_shape(PtTable *table, PtHeader header, Shape *shape)
{
    int lines[MAX_TITLE_ROWS], count = 0;

    for (gboolean is_title = TRUE;
         is_title && count < MAX_TITLE_ROWS && pt_table_next(table, NULL);) {
        lines[count++] = table->line;
        is_title = table->n_fields < 2 || !is_numeric_from(table, 1);
    }
    for (int i = 0; i < count; i++)
        if ((header != PT_HEADER_PRESENT && fits(table, lines[i], FALSE, shape)) ||
            (header != PT_HEADER_ABSENT && fits(table, lines[i], TRUE, shape)))
            return TRUE;
    return FALSE;
}

/* Whether the names down the side are those along the top, in any order. */
static gboolean
names_agree(PtTable *table, const Shape *shape)
{
    g_autoptr(PtDictionary) names = pt_dictionary_new(NULL);

    for (pt_table_rewind(table); pt_table_next(table, NULL);) {
        for (int i = shape->header_offset; table->line == shape->header_line && i < table->n_fields;
             i++)
            pt_dictionary_intern(names, table->fields[i].text, table->fields[i].length);
        if (table->line >= shape->first_line &&
            pt_dictionary_find(names, table->fields[0].text, table->fields[0].length) < 0)
            return FALSE;
    }
    return TRUE;
}

static gboolean
has_empty_diagonal(PtTable *table, const Shape *shape)
{
    double value = 0;

    pt_table_rewind(table);
    for (int row = 0; value == 0 && pt_table_next(table, NULL);)
        if (table->line >= shape->first_line)
            pt_table_number(table, pt_table_field(table, shape->has_side + row++), &value);
    return value == 0;
}

static gboolean
is_doubtful(const Shape *shape)
{
    return shape->size <= MAX_DOUBTFUL_SIZE && !(shape->has_side && shape->header_line > 0);
}

static gboolean
recognise_adjacency(const PtSource *source)
{
    g_auto(PtTable) table = pt_table_new(source, 0, 0);
    Shape shape;

    if (!find_shape(&table, PT_HEADER_DETECT, &shape))
        return FALSE;
    if (shape.has_side && shape.header_line > 0)
        return names_agree(&table, &shape);
    return !is_doubtful(&shape) || (shape.size > 2 && has_empty_diagonal(&table, &shape));
}

static gboolean
name_columns(const PtTable *table, const Shape *shape, PtBuilder *builder, GError **error)
{
    for (int column = 0; column < shape->size; column++) {
        PtField name = pt_table_field(table, shape->header_offset + column);

        if (pt_builder_declare_node(builder, name.text, name.length, table->line, error) < 0)
            return FALSE;
    }
    return TRUE;
}

static int
find_row_node(const PtTable *table, const Shape *shape, PtBuilder *builder, int row, gboolean *seen,
              GError **error)
{
    PtField name = table->fields[0];

    if (!shape->has_side)
        return row;
    if (shape->header_line == 0)
        return pt_builder_declare_node(builder, name.text, name.length, table->line, error);

    int node = pt_builder_find_node(builder, name.text, name.length);
    if (node < 0 || seen[node]) {
        pt_source_fail(table->source, table->line, error,
                       _("the row “%s” has no column of its own with that name"),
                       pt_field_excerpt(name).text);
        return -1;
    }
    seen[node] = TRUE;
    return node;
}

static gboolean
read_cells(PtTable *table, const Shape *shape, PtBuilder *builder, int node, GError **error)
{
    for (int column = 0; column < shape->size; column++) {
        PtField cell = pt_table_field(table, shape->has_side + column);
        double value = 0;

        if (cell.length > 0 && !pt_table_number(table, cell, &value))
            return pt_source_fail(table->source, table->line, error,
                                  _("expected %s, but found “%s”"), _("a number"),
                                  pt_field_excerpt(cell).text);
        if (!pt_builder_cell(builder, node, column, value, table->line, error))
            return FALSE;
    }
    return TRUE;
}

static gboolean
read_adjacency(PtSource *source, const PtReadOptions *options, PtDataset *dataset, GError **error)
{
    g_auto(PtTable) table = pt_table_new(source, options->separator, options->decimal);
    g_autoptr(PtBuilder) builder = pt_builder_new(source, options, dataset);
    Shape shape;

    if (!find_shape(&table, options->header, &shape))
        return pt_source_fail(
            source, 0, error,
            _("it is not a square table of numbers, as an adjacency matrix must be"));
    if (!options->format && is_doubtful(&shape))
        return pt_source_fail(source, 0, error,
                              _("it could be a matrix or a list of edges; say which with --format "
                                "adjacency or --format edge-list"));
    if (!options->format)
        pt_dataset_add_note(dataset,
                            _("The table is square, and was read as an adjacency matrix."));
    if (!shape.has_side && shape.header_line == 0 &&
        pt_builder_add_numbered(builder, "", shape.size, 0, error) < 0)
        return FALSE;

    g_autofree gboolean *seen = PT_NEW0(gboolean, shape.size);
    pt_table_rewind(&table);
    for (int row = 0; pt_table_next(&table, error);) {
        if (table.line == shape.header_line && !name_columns(&table, &shape, builder, error))
            return FALSE;
        if (table.line < shape.first_line)
            continue;

        int node = find_row_node(&table, &shape, builder, row++, seen, error);
        if (node < 0 || !read_cells(&table, &shape, builder, node, error))
            return FALSE;
    }
    return !table.failed && pt_table_check_numbers(&table, error) &&
           pt_builder_finish(builder, error);
}

const PtFormat pt_format_adjacency = {"adjacency",    N_("Adjacency matrix"),
                                      "adj",          recognise_adjacency,
                                      read_adjacency, .is_table = TRUE};
