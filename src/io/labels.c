#include "io/labels.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

#include "core/arrays.h"
#include "core/numbers.h"
#include "io/csv.h"
#include "io/idx.h"
#include "io/image.h"
#include "io/json-text.h"
#include "io/table.h"
#include "io/words.h"

#define MAX_TITLE_ROWS 10

static const char node_names[] = "node id nodeid vertex name";
static const char label_names[] =
    "community class cluster group partition modularityclass truth gt category label value";

typedef struct {
    PtTable *table;
    int header_line, node_column, label_column;
    const PtDataset *dataset;
    PtDictionary *nodes; /* NULL when nodes are known by their index */
    PtDictionary *values;
    int *codes;
    int n_matched, n_unknown;
    PtExcerpt first_unknown;
} Reader;

/* In a large photograph, ids count its pixels at full size, and few of them are nodes. */
#define NOT_A_NODE (-2)

static int
find_by_index(const PtDataset *dataset, PtField id)
{
    int limit = dataset->photograph ? pt_image_n_pixels(dataset->photograph) : dataset->n_nodes;
    double index;

    if (!pt_parse_number(id.text, id.length, &index) || index != floor(index) || index < 0 ||
        index >= limit)
        return -1;
    if (!dataset->photograph)
        return (int)index;

    int node = pt_image_cover_of(dataset->photograph, (int)index, dataset->image);
    return pt_image_middle_of(dataset->image, node, dataset->photograph) == index ? node
                                                                                  : NOT_A_NODE;
}

static int
find_node(const Reader *reader, PtField id)
{
    int node = -1;
    double number;

    if (!reader->nodes)
        return find_by_index(reader->dataset, id);
    if (pt_csv_is_guarded(id.text, id.length))
        node = pt_dictionary_find(reader->nodes, id.text + 1, id.length - 1);
    if (node < 0)
        node = pt_dictionary_find(reader->nodes, id.text, id.length);

    /* Data frames and spreadsheets write the id 12 as 12.0 or 1.2E+01. */
    if (node < 0 && (memchr(id.text, '.', id.length) || memchr(id.text, '+', id.length)) &&
        pt_parse_number(id.text, id.length, &number) && number == floor(number)) {
        PtNumberText whole = pt_format_exact(number);
        node = pt_dictionary_find(reader->nodes, whole.text, strlen(whole.text));
    }
    return node;
}

/* A header by its column names, or else a first row of words that names no node. */
static void
find_columns(Reader *reader)
{
    PtTable *table = reader->table;

    reader->label_column = 1;
    for (int row = 0; row < MAX_TITLE_ROWS && pt_table_next(table, NULL); row++) {
        int node_column = pt_table_find_column(table, node_names);
        int label_column = pt_table_find_column(table, label_names);

        if (node_column >= 0 && label_column >= 0) {
            reader->header_line = table->line;
            reader->node_column = node_column;
            reader->label_column = label_column;
            break;
        }
        if (find_node(reader, table->fields[0]) != -1)
            break;
        if (row == 0 && (node_column == 0 || label_column >= 0))
            reader->header_line = table->line;
    }
    pt_table_rewind(table);
}

/* One label a line, under “*Vertices”. */
static gboolean
is_pajek_partition(Reader *reader)
{
    PtWords words = pt_words_new(reader->table->source);
    PtField word;

    while (pt_words_next_line(&words) && *words.cursor == '*' && pt_words_next(&words, &word))
        reader->header_line = words.line;
    return reader->header_line > 0 && words.line > reader->header_line &&
           pt_words_next(&words, &word) && pt_words_rest(&words).length == 0 &&
           !memchr(word.text, ',', word.length);
}

static gboolean
assign(Reader *reader, int node, PtField label, GError **error)
{
    int code = pt_dictionary_intern(reader->values, label.text, label.length);
    const PtTable *table = reader->table;

    if (reader->codes[node] >= 0 && reader->codes[node] != code)
        return pt_source_fail(table->source, table->line, error,
                              _("node “%s” already has another label"),
                              pt_field_excerpt(pt_table_field(table, reader->node_column)).text);
    reader->n_matched += reader->codes[node] < 0;
    reader->codes[node] = code;
    return TRUE;
}

/* The number of rows below the header if each has one field, and otherwise 0. */
static int
count_bare_labels(const Reader *reader)
{
    int count = 0;

    while (count >= 0 && pt_table_next(reader->table, NULL))
        if (reader->table->line > reader->header_line)
            count = reader->table->n_fields > 1 || reader->table->padded ? -1 : count + 1;
    pt_table_rewind(reader->table);
    return MAX(count, 0);
}

static gboolean
read_rows(Reader *reader, gboolean in_node_order, GError **error)
{
    PtTable *table = reader->table;
    GError *failure = NULL;

    while (!failure && pt_table_next(table, &failure)) {
        PtField id = pt_table_field(table, reader->node_column);
        PtField label = pt_table_field(table, in_node_order ? 0 : reader->label_column);
        int node = in_node_order ? reader->n_matched : find_node(reader, id);

        if (table->line <= reader->header_line)
            continue;
        if (node == -1 && reader->n_unknown++ == 0)
            reader->first_unknown = pt_field_excerpt(id);
        if (node >= 0 && table->separator == ' ' && reader->header_line == 0 && table->n_fields > 2)
            pt_source_fail(table->source, table->line, &failure,
                           _("expected a node and its label, but the row has %d fields; put text "
                             "with spaces in quotes"),
                           table->n_fields);
        else if (node >= 0 && label.length > 0)
            assign(reader, node, label, &failure);
    }
    if (failure)
        g_propagate_error(error, failure);
    return failure == NULL;
}

static void
add_notes(const Reader *reader, int n_nodes, GPtrArray *notes)
{
    const char *name = reader->table->source->name;

    if (reader->n_unknown > 0)
        g_ptr_array_add(
            notes,
            g_strdup_printf(ngettext("%s has %'d id that no node has: “%s”.",
                                     "%s has %'d ids that no node has, the first being “%s”.",
                                     reader->n_unknown),
                            name, reader->n_unknown, reader->first_unknown.text));
    if (reader->n_matched < n_nodes)
        g_ptr_array_add(notes, g_strdup_printf(_("%s labels %'d of the %'d nodes."), name,
                                               reader->n_matched, n_nodes));
}

/* A run's JSON has an object from id to community under `partition`; it may also stand alone. */
static gboolean
json_to_table(PtSource *source, GError **error)
{
    g_autoptr(JsonObject) root = pt_read_json(source, error);
    JsonNode *partition = root ? json_object_get_member(root, "partition") : NULL, *value;
    JsonObjectIter members;
    const char *id;

    if (!root)
        return FALSE;

    GString *csv = g_string_new("node,community\n");
    json_object_iter_init_ordered(&members, partition && JSON_NODE_HOLDS_OBJECT(partition)
                                                ? json_node_get_object(partition)
                                                : root);
    while (json_object_iter_next_ordered(&members, &id, &value)) {
        g_autofree char *label = pt_json_to_text(value);

        pt_csv_append(csv, id);
        pt_csv_append(g_string_append_c(csv, ','), label);
        g_string_append_c(csv, '\n');
    }
    g_free(source->data);
    source->size = csv->len;
    source->data = g_string_free(csv, FALSE);
    return TRUE;
}

static PtAttribute *
read_label_table(PtSource *source, const PtDataset *dataset, GPtrArray *notes, GError **error)
{
    if (!pt_source_decode_text(source, error) ||
        (pt_is_json(source) && !json_to_table(source, error)))
        return NULL;

    g_auto(PtTable) table = pt_table_new(source, 0, 0);
    g_autoptr(PtDictionary) nodes =
        dataset->graph->ids ? pt_dictionary_new(dataset->graph->ids) : NULL;
    g_autoptr(PtDictionary) values = pt_dictionary_new(NULL);
    g_autofree int *codes = pt_ints_new(dataset->n_nodes, -1);
    Reader reader = {
        .table = &table, .dataset = dataset, .nodes = nodes, .values = values, .codes = codes};

    if (!is_pajek_partition(&reader)) {
        reader.header_line = 0;
        find_columns(&reader);
    }

    int n_bare = count_bare_labels(&reader);
    if (n_bare > 0 && n_bare != dataset->n_nodes) {
        pt_source_fail(source, 0, error,
                       _("it has %'d labels without ids, but there are %'d nodes"), n_bare,
                       dataset->n_nodes);
        return NULL;
    }
    if (!read_rows(&reader, n_bare > 0, error))
        return NULL;
    if (reader.n_matched == 0) {
        if (reader.n_unknown > 0)
            pt_source_fail(source, 0, error, _("none of its ids, such as “%s”, is a node’s id"),
                           reader.first_unknown.text);
        else
            pt_source_fail(source, 0, error, _("it holds no labels"));
        return NULL;
    }
    if (n_bare > 0 && dataset->graph->ids)
        g_ptr_array_add(notes, g_strdup_printf(_("%s has no ids, so its labels were given to the "
                                                 "nodes in the order of their ids."),
                                               source->name));
    add_notes(&reader, dataset->n_nodes, notes);

    g_autofree char *name = g_path_get_basename(source->name);
    return pt_attribute_new(name, codes, dataset->n_nodes, pt_dictionary_strings(values));
}

PtAttribute *
pt_read_labels(PtSource *source, const PtDataset *dataset, GPtrArray *notes, GError **error)
{
    if (pt_is_image(source))
        return pt_read_mask(source, dataset, notes, error);
    if (pt_is_idx(source))
        return pt_read_idx_labels(source, dataset->n_nodes, error);
    return read_label_table(source, dataset, notes, error);
}
