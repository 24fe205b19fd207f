/* Matrix Market, sparse or dense. A matrix that is not square is a bipartite graph. */
#include <glib/gi18n.h>

#include "io/graphs/builder.h"
#include "io/words.h"

#define BANNER "%%matrixmarket"

typedef struct {
    PtWords words;
    PtBuilder *builder;
    gboolean dense, pattern, triangular, skew;
    int n_rows, n_columns, first_column_node;
    double n_entries;
} Reader;

static gboolean
recognise_matrix_market(const PtSource *source)
{
    /* Network Repository's files have one “%”. */
    return g_ascii_strncasecmp(source->data, BANNER, strlen(BANNER)) == 0 ||
           g_ascii_strncasecmp(source->data, &BANNER[1], strlen(BANNER) - 1) == 0;
}

static gboolean
read_banner(Reader *reader, const PtReadOptions *options, GError **error)
{
    const PtSource *source = reader->words.source;
    g_autofree char *banner = g_ascii_strdown(source->data, (gssize)strcspn(source->data, "\n"));

    if (!recognise_matrix_market(source))
        return pt_source_fail(source, 1, error,
                              _("it does not start with “%%%%MatrixMarket”; for a plain list of "
                                "edges, use --format edge-list"));
    if (strstr(banner, "complex") && !options->unweighted)
        return pt_source_fail(source, 1, error,
                              _("its values are complex; use --unweighted to ignore them"));
    reader->dense = strstr(banner, "array") != NULL;
    reader->pattern = strstr(banner, "pattern") || strstr(banner, "complex");
    reader->triangular = strstr(banner, "symmetric") || strstr(banner, "hermitian");
    reader->skew = strstr(banner, "skew") != NULL;
    return TRUE;
}

static gboolean
read_sizes(Reader *reader, PtDataset *dataset, GError **error)
{
    PtWords *words = &reader->words;
    double n_rows, n_columns;

    if (!pt_words_next_line(words) || !pt_words_number(words, &n_rows) ||
        !pt_words_number(words, &n_columns) ||
        (!reader->dense && !pt_words_number(words, &reader->n_entries)))
        return pt_words_fail(words, _("the numbers of rows, columns and entries"), error);

    gboolean square = n_rows == n_columns;
    if (pt_builder_add_numbered(reader->builder, square ? "" : "left:", n_rows, words->line,
                                error) < 0)
        return FALSE;
    if (!square) {
        reader->first_column_node =
            pt_builder_add_numbered(reader->builder, "right:", n_columns, words->line, error);
        pt_dataset_add_note(dataset, _("The graph is bipartite. Ids on its two sides were given "
                                       "the prefixes “left:” and “right:”."));
    }
    if (reader->first_column_node < 0)
        return FALSE;
    reader->n_rows = (int)n_rows;
    reader->n_columns = (int)n_columns;
    reader->triangular &= square;
    if (reader->dense)
        reader->n_entries = reader->triangular ? n_rows * (n_rows + (reader->skew ? -1 : 1)) / 2
                                               : n_rows * n_columns;
    return TRUE;
}

static gboolean
read_entry(Reader *reader, int row, int column, GError **error)
{
    PtWords *words = &reader->words;
    double value = 1;

    if (!reader->dense && (!pt_words_index(words, reader->n_rows, &row, error) ||
                           !pt_words_index(words, reader->n_columns, &column, error)))
        return FALSE;
    if ((reader->dense || !reader->pattern) && !pt_words_number(words, &value))
        return pt_words_fail(words, _("a number"), error);
    if (value == 0 && !reader->dense)
        return pt_builder_edge(reader->builder, row, reader->first_column_node + column, &value,
                               words->line, error);
    return pt_builder_cell(reader->builder, row, reader->first_column_node + column, value,
                           words->line, error);
}

static gboolean
read_matrix_market(PtSource *source, const PtReadOptions *options, PtDataset *dataset,
                   GError **error)
{
    g_autoptr(PtBuilder) builder = pt_builder_new(source, options, dataset);
    Reader reader = {pt_words_new(source), builder};
    double n_read = 0;

    if (!read_banner(&reader, options, error) || !read_sizes(&reader, dataset, error))
        return FALSE;

    /* A dense matrix goes column by column, from the diagonal down if it is symmetric. */
    for (int row = reader.triangular && reader.skew, column = 0;
         pt_words_next_line(&reader.words);) {
        if (++n_read > reader.n_entries)
            return pt_source_fail(
                source, reader.words.line, error,
                _("there are more than the %.0f entries that the header announces"),
                reader.n_entries);
        if (!read_entry(&reader, row, column, error))
            return FALSE;
        if (++row >= reader.n_rows) {
            column++;
            row = reader.triangular ? column + reader.skew : 0;
        }
    }
    if (n_read != reader.n_entries)
        return pt_source_fail(
            source, 0, error,
            _("it is cut short: its header promises %'.0f items, and it holds %'.0f"),
            reader.n_entries, n_read);
    return pt_builder_finish(builder, error);
}

const PtFormat pt_format_matrix_market = {"matrix-market", N_("Matrix Market"), "mtx mm",
                                          recognise_matrix_market, read_matrix_market};
