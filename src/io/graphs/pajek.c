/* Pajek's networks and projects. A project's partitions and vectors become attributes. */
#include <glib/gi18n.h>

#include "io/graphs/builder.h"
#include "io/words.h"

typedef struct Reader Reader;
typedef gboolean (*LineReader)(Reader *reader, GError **error);

struct Reader {
    PtWords words;
    PtBuilder *builder;
    int n_nodes;          /* −1 before the vertices */
    int n_first_mode;     /* in a two-mode network, and otherwise 0 */
    LineReader read_line; /* NULL in a section that is passed over */
    gboolean directed, in_other_network;
    int n_other_networks;
    char *attribute; /* the name of the partition or vector under way */
    gint64 n_values; /* in it, or in the matrix under way */
};

static gboolean
read_vertex(Reader *reader, GError **error)
{
    PtField label;
    int node;
    double x, y;

    if (!pt_words_index(&reader->words, reader->n_nodes, &node, error))
        return FALSE;
    if (pt_words_next(&reader->words, &label)) {
        g_autofree char *text = g_strndup(label.text, label.length);
        pt_builder_attribute(reader->builder, node, "label", text);
    }
    if (pt_words_number(&reader->words, &x) && pt_words_number(&reader->words, &y))
        pt_builder_place(reader->builder, node, x, y);
    return TRUE;
}

/* A line may start with a relation's number, as in “2: 1 5”. */
static gboolean
read_first_end(Reader *reader, int *node, GError **error)
{
    PtWords ahead = reader->words;
    PtField word;

    if (pt_words_next(&ahead, &word) && word.length > 0 && word.text[word.length - 1] == ':')
        reader->words = ahead;
    if (reader->directed)
        pt_builder_set_directed(reader->builder);
    return pt_words_index(&reader->words, reader->n_nodes, node, error);
}

/* Colours and styles may follow the weight, or stand in its place. */
static gboolean
read_pair(Reader *reader, GError **error)
{
    PtWords *words = &reader->words;
    int from, to;
    double weight;

    if (!read_first_end(reader, &from, error) ||
        !pt_words_index(words, reader->n_nodes, &to, error))
        return FALSE;

    gboolean weighted = pt_words_number(words, &weight);
    if (!weighted && g_ascii_isdigit(*words->cursor))
        return pt_words_fail(words, _("a weight"), error);
    return pt_builder_edge(reader->builder, from, to, weighted ? &weight : NULL, words->line,
                           error);
}

static gboolean
read_list(Reader *reader, GError **error)
{
    PtWords *words = &reader->words;
    int from, to;

    if (!read_first_end(reader, &from, error))
        return FALSE;
    while (*words->cursor != '\n' && *words->cursor != '\0')
        if (!pt_words_index(words, reader->n_nodes, &to, error) ||
            !pt_builder_edge(reader->builder, from, to, NULL, words->line, error))
            return FALSE;
    return TRUE;
}

static gint64
n_cells(const Reader *reader)
{
    return (gint64)(reader->n_first_mode > 0 ? reader->n_first_mode : reader->n_nodes) *
           (reader->n_nodes - reader->n_first_mode);
}

/* Rows may be wrapped over several lines. */
static gboolean
read_cells(Reader *reader, GError **error)
{
    PtWords *words = &reader->words;
    int width = reader->n_nodes - reader->n_first_mode;
    double value;

    for (; reader->n_values < n_cells(reader) && pt_words_number(words, &value); reader->n_values++)
        if (!pt_builder_cell(reader->builder, (int)(reader->n_values / width),
                             reader->n_first_mode + (int)(reader->n_values % width), value,
                             words->line, error))
            return FALSE;
    return pt_words_rest(words).length == 0 ||
           pt_words_fail(words,
                         reader->n_values < n_cells(reader) ? _("a number")
                                                            : _("the end of the matrix"),
                         error);
}

static gboolean
read_value(Reader *reader, GError **error)
{
    PtField rest = pt_words_rest(&reader->words);
    g_autofree char *value = g_strndup(rest.text, rest.length);

    if (reader->n_values < reader->n_nodes)
        pt_builder_attribute(reader->builder, (int)reader->n_values++, reader->attribute, value);
    return TRUE;
}

static gboolean
start_vertices(Reader *reader, GError **error)
{
    double count, first_mode = 0;

    if (!pt_words_number(&reader->words, &count))
        return pt_words_fail(&reader->words, _("the number of vertices"), error);
    if (reader->attribute || reader->n_nodes >= 0) {
        reader->read_line = reader->attribute && count == reader->n_nodes ? read_value : NULL;
        return TRUE;
    }
    if (pt_builder_add_numbered(reader->builder, "", count, reader->words.line, error) < 0)
        return FALSE;
    reader->n_nodes = (int)count;
    if (pt_words_number(&reader->words, &first_mode) && first_mode >= 1 && first_mode < count)
        reader->n_first_mode = (int)first_mode;
    reader->read_line = read_vertex;
    return TRUE;
}

/* "C:\data\Groups.clu" becomes "Groups". */
static char *
name_attribute(PtField title, PtField keyword)
{
    g_autofree char *path = title.length > 0
                                ? g_strndup(title.text, title.length)
                                : g_ascii_strdown(keyword.text + 1, (gssize)keyword.length - 1);
    char *name = strrchr(path, '\\') ? strrchr(path, '\\') + 1 : path;

    if (pt_name_has_extension(name, "clu vec"))
        *strrchr(name, '.') = '\0';
    return g_strdup(name);
}

static gboolean
start_edges(Reader *reader, PtField keyword, GError **error)
{
    static const struct {
        const char *keyword;
        LineReader read_line;
        gboolean directed;
    } sections[] = {
        {"*arcs", read_pair, TRUE}, {"*edges", read_pair},   {"*arcslist", read_list, TRUE},
        {"*edgeslist", read_list},  {"*matrix", read_cells},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(sections); i++) {
        if (!pt_field_is(keyword, sections[i].keyword))
            continue;
        reader->read_line = reader->in_other_network ? NULL : sections[i].read_line;
        reader->directed = sections[i].directed;
        return reader->n_nodes >= 0 ||
               pt_source_fail(reader->words.source, reader->words.line, error,
                              _("“*Vertices” must come before the edges"));
    }
    return pt_source_fail(reader->words.source, reader->words.line, error,
                          _("“%s” is not a section that Pajek has"),
                          pt_field_excerpt(keyword).text);
}

static gboolean
start_section(Reader *reader, GError **error)
{
    PtField keyword;

    pt_words_next(&reader->words, &keyword);
    reader->n_values = 0;
    reader->read_line = NULL;
    if (pt_field_is(keyword, "*vertices"))
        return start_vertices(reader, error);

    g_clear_pointer(&reader->attribute, g_free);
    if (pt_field_is(keyword, "*network")) {
        reader->in_other_network = reader->n_nodes >= 0;
        reader->n_other_networks += reader->in_other_network;
    } else if (pt_field_is(keyword, "*partition") || pt_field_is(keyword, "*vector")) {
        reader->attribute = name_attribute(pt_words_rest(&reader->words), keyword);
    } else if (!pt_field_is(keyword, "*permutation") && !pt_field_is(keyword, "*cluster") &&
               !pt_field_is(keyword, "*hierarchy") && !pt_field_is(keyword, "*description")) {
        return start_edges(reader, keyword, error);
    }
    return TRUE;
}

static gboolean
end_section(const Reader *reader, GError **error)
{
    return reader->read_line != read_cells || reader->n_values == n_cells(reader) ||
           pt_source_fail(reader->words.source, reader->words.line, error,
                          _("the matrix ends after %.0f of its %.0f cells"),
                          (double)reader->n_values, (double)n_cells(reader));
}

static gboolean
recognise_pajek(const PtSource *source)
{
    PtWords words = pt_words_new(source);
    PtField word;

    return pt_words_next_line(&words) && pt_words_next(&words, &word) &&
           (pt_field_is(word, "*vertices") || pt_field_is(word, "*network"));
}

static gboolean
read_pajek(PtSource *source, const PtReadOptions *options, PtDataset *dataset, GError **error)
{
    g_autoptr(PtBuilder) builder = pt_builder_new(source, options, dataset);
    Reader reader = {pt_words_new(source), builder, .n_nodes = -1};
    gboolean read = TRUE, has_edges = FALSE;

    while (read && pt_words_next_line(&reader.words)) {
        if (*reader.words.cursor == '*')
            read = end_section(&reader, error) && start_section(&reader, error);
        else if (reader.read_line)
            read = reader.read_line(&reader, error);
        has_edges |= reader.read_line && reader.read_line != read_vertex;
    }
    g_free(reader.attribute);
    if (!has_edges && pt_name_has_extension(source->name, "clu vec")) {
        g_clear_error(error);
        return pt_source_fail(
            source, 0, error,
            _("it is a partition, not a network; give it to --truth or to score"));
    }
    if (reader.n_other_networks > 0)
        pt_dataset_add_note(dataset, _("The file holds several graphs. The first was read."));
    return read && end_section(&reader, error) && pt_builder_finish(builder, error);
}

const PtFormat pt_format_pajek = {"pajek", N_("Pajek"), "net paj", recognise_pajek, read_pajek};
