/* METIS: a header "nodes edges [flags [constraints]]", then one line of neighbours for each node.
 * Nothing but its consistency tells it from an edge list, so recognising it is a dry run. */
#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

#include "core/numbers.h"
#include "core/random.h"
#include "io/graphs/builder.h"
#include "io/limits.h"

typedef struct {
    const PtSource *source;
    PtBuilder *builder; /* NULL in a dry run */
    const char *cursor;
    int line;

    int n_nodes, n_edges;
    int n_leading; /* a node's size and weights, before its neighbours */
    gboolean weighted;

    gint64 n_arcs;
    guint64 asymmetry; /* hashes of the arcs, which cancel when each has its reverse */
} Reader;

static void
skip_comments(Reader *reader)
{
    while (reader->cursor[strspn(reader->cursor, " \t")] == '%') {
        reader->cursor += strcspn(reader->cursor, "\n");
        reader->cursor += *reader->cursor == '\n';
        reader->line++;
    }
}

static gboolean
at_end_of_line(Reader *reader)
{
    while (*reader->cursor == ' ' || *reader->cursor == '\t')
        reader->cursor++;
    return *reader->cursor == '\n' || *reader->cursor == '\0';
}

static void
next_line(Reader *reader)
{
    reader->cursor += *reader->cursor == '\n';
    reader->line++;
    skip_comments(reader);
}

static gboolean
read_number(Reader *reader, double *value, GError **error)
{
    if (at_end_of_line(reader))
        return pt_source_fail(reader->source, reader->line, error, _("a number is missing"));

    gsize length = strcspn(reader->cursor, " \t\n");
    if (!pt_parse_number(reader->cursor, length, value))
        return pt_source_fail(reader->source, reader->line, error, _("“%s” is not a number"),
                              pt_excerpt(reader->cursor, length).text);
    reader->cursor += length;
    return TRUE;
}

static gboolean
is_whole(double value, double lowest, double highest)
{
    return value >= lowest && value <= highest && value == floor(value);
}

static gboolean
read_header(Reader *reader, GError **error)
{
    double fields[4] = {0, 0, 0, 1};
    int count = 0;

    for (skip_comments(reader); at_end_of_line(reader) && *reader->cursor;)
        next_line(reader);
    while (count < 4 && !at_end_of_line(reader) && read_number(reader, &fields[count], NULL))
        count++;
    if (count < 2 || !at_end_of_line(reader) || !is_whole(fields[0], 1, PT_MAX_NODES) ||
        !is_whole(fields[1], 0, PT_MAX_EDGES) || !is_whole(fields[2], 0, 111) ||
        !is_whole(fields[3], 1, 1000) || (int)fields[2] % 10 > 1 || (int)fields[2] / 10 % 10 > 1)
        return pt_source_fail(reader->source, reader->line, error,
                              _("expected a METIS header with the numbers of nodes (up to %'d) "
                                "and edges; for an edge list use --format edge-list"),
                              PT_MAX_NODES);

    int flags = (int)fields[2];
    reader->n_nodes = (int)fields[0];
    reader->n_edges = (int)fields[1];
    reader->n_leading = flags / 100 + flags / 10 % 10 * (int)fields[3];
    reader->weighted = flags % 10;
    return TRUE;
}

static int
add_node(PtBuilder *builder, int number)
{
    char id[12];

    return pt_builder_node(builder, id, g_snprintf(id, sizeof id, "%d", number));
}

static gboolean
read_neighbours(Reader *reader, int number, GError **error)
{
    int node = reader->builder ? add_node(reader->builder, number) : 0;
    double other = 0, weight = 1;

    for (int i = 0; i < reader->n_leading; i++)
        if (!read_number(reader, &other, error))
            return FALSE;
    while (!at_end_of_line(reader)) {
        if (!read_number(reader, &other, error) ||
            (reader->weighted && !read_number(reader, &weight, error)))
            return FALSE;
        if (!is_whole(other, 1, reader->n_nodes) || other == number)
            return pt_source_fail(reader->source, reader->line, error,
                                  _("node %d cannot have the neighbour %s: neighbours are other "
                                    "nodes from 1 to %d"),
                                  number, pt_format_exact(other).text, reader->n_nodes);

        PtRandom hash = {(guint64)MIN(number, (int)other) << 32 | (guint64)MAX(number, (int)other)};
        reader->asymmetry += other > number ? pt_random_next(&hash) : -pt_random_next(&hash);
        reader->n_arcs++;
        if (reader->builder && other > number &&
            !pt_builder_edge(reader->builder, node, add_node(reader->builder, (int)other),
                             reader->weighted ? &weight : NULL, reader->line, error))
            return FALSE;
    }
    return TRUE;
}

static gboolean
read_lines(Reader *reader, GError **error)
{
    const PtSource *source = reader->source;

    if (!read_header(reader, error))
        return FALSE;
    for (int number = 1; number <= reader->n_nodes; number++) {
        if (*reader->cursor == '\0')
            return pt_source_fail(source, 0, error,
                                  _("the header promises %'d nodes, but the file ends sooner"),
                                  reader->n_nodes);
        next_line(reader);
        if (!read_neighbours(reader, number, error))
            return FALSE;
    }
    while (at_end_of_line(reader) && *reader->cursor)
        next_line(reader);
    if (*reader->cursor)
        return pt_source_fail(source, reader->line, error,
                              _("the header promises %'d nodes, but there are more lines; for an "
                                "edge list use --format edge-list"),
                              reader->n_nodes);
    if (reader->n_arcs != 2 * (gint64)reader->n_edges || reader->asymmetry != 0)
        return pt_source_fail(source, 0, error,
                              _("the header promises %'d edges, each listed at both its ends, but "
                                "the lines do not bear that out"),
                              reader->n_edges);
    return TRUE;
}

static gboolean
recognise_metis(const PtSource *source)
{
    Reader reader = {.source = source, .cursor = source->data, .line = 1};

    /* Without edges, the header "1 0" is more likely the edge from 1 to 0. */
    return read_lines(&reader, NULL) && reader.n_edges > 0;
}

static gboolean
read_metis(PtSource *source, const PtReadOptions *options, PtDataset *dataset, GError **error)
{
    g_autoptr(PtBuilder) builder = pt_builder_new(source, options, dataset);
    Reader reader = {.source = source, .builder = builder, .cursor = source->data, .line = 1};

    return read_lines(&reader, error) && pt_builder_finish(builder, error);
}

const PtFormat pt_format_metis = {
    .id = "metis",
    .name = N_("METIS"),
    .extensions = "graph metis",
    .recognise = recognise_metis,
    .read = read_metis,
};
