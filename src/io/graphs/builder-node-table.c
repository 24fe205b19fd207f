#include "io/graphs/builder-node-table.h"

#include <glib/gi18n.h>

#include "io/table.h"

#define MAX_TITLE_ROWS 10
#define MAX_CANDIDATES 64

static const char id_names[] = "id nodeid node key name sharedname label vertex";

typedef struct {
    PtTable *table;
    PtBuilder *builder;
    int header_line, id_column;
    GPtrArray *names;
} Reader;

static int
find_in_row(const Reader *reader, int column)
{
    PtField field = pt_table_field(reader->table, column);

    return pt_builder_find_node(reader->builder, field.text, field.length);
}

/* The header is the last row above the first that names a node, unless one before has an id column.
 */
static void
find_header(Reader *reader)
{
    PtTable *table = reader->table;

    for (int row = 0; row < MAX_TITLE_ROWS && pt_table_next(table, NULL); row++) {
        int named = pt_table_find_column(table, id_names);

        if (named < 0 && find_in_row(reader, 0) >= 0)
            break;
        if (named < 0 && table->n_fields <= (int)reader->names->len)
            continue;
        reader->header_line = table->line;
        reader->id_column = MAX(named, 0);
        g_ptr_array_set_size(reader->names, 0);
        for (int column = 0; column < table->n_fields; column++)
            g_ptr_array_add(reader->names,
                            g_strndup(table->fields[column].text, table->fields[column].length));
        if (named >= 0)
            break;
    }
}

/* Edges may go by a name where the table also has a number, so the ids are where most are found. */
static gboolean
find_ids(Reader *reader, GError **error)
{
    int matches[MAX_CANDIDATES] = {0}, named = MIN(reader->id_column, MAX_CANDIDATES - 1),
        best = named;

    for (pt_table_rewind(reader->table); pt_table_next(reader->table, NULL);)
        for (int column = 0; reader->table->line > reader->header_line &&
                             column < MIN(reader->table->n_fields, MAX_CANDIDATES);
             column++)
            matches[column] += find_in_row(reader, column) >= 0;
    for (int column = 0; matches[named] == 0 && column < MAX_CANDIDATES; column++)
        if (matches[column] > matches[best])
            best = column;
    reader->id_column = best;
    return matches[best] > 0 ||
           pt_source_fail(reader->table->source, 0, error,
                          _("none of its columns holds the ids that the edges use"));
}

static int
read_row(const Reader *reader)
{
    const PtTable *table = reader->table;
    PtField id = table->fields[reader->id_column];
    int node = pt_builder_node(reader->builder, id.text, id.length);

    for (int column = 0; column < table->n_fields; column++) {
        const char *name = column < (int)reader->names->len ? reader->names->pdata[column] : "";
        g_autofree char *numbered = *name ? NULL : g_strdup_printf("%d", column + 1);
        g_autofree char *value =
            g_strndup(table->fields[column].text, table->fields[column].length);

        if (column != reader->id_column)
            pt_builder_attribute(reader->builder, node, numbered ? numbered : name, value);
    }
    return node;
}

gboolean
pt_read_node_table(PtSource *source, PtBuilder *builder, int n_known, PtDataset *dataset,
                   GError **error)
{
    if (!pt_source_decode_text(source, error))
        return FALSE;

    g_auto(PtTable) table = pt_table_new(source, 0, 0);
    g_autoptr(GPtrArray) names = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GHashTable) listed = g_hash_table_new(NULL, NULL);
    Reader reader = {&table, builder, .names = names};
    int n_added = 0;

    find_header(&reader);
    if (!find_ids(&reader, error))
        return FALSE;
    for (pt_table_rewind(&table); pt_table_next(&table, error);) {
        PtField id = pt_table_field(&table, reader.id_column);

        if (table.line <= reader.header_line)
            continue;
        if (id.length == 0)
            return pt_source_fail(source, table.line, error, _("a node has no id"));

        int node = read_row(&reader);
        if (!g_hash_table_add(listed, GINT_TO_POINTER(node + 1)))
            return pt_source_fail(source, table.line, error, _("a second node has the id “%s”"),
                                  pt_field_excerpt(id).text);
        n_added += node >= n_known;
    }

    int n_missing = n_known + n_added - (int)g_hash_table_size(listed);
    if (n_added > 0)
        pt_dataset_add_note(dataset,
                            ngettext("%'d node of the node table has no edges.",
                                     "%'d nodes of the node table have no edges.", n_added),
                            n_added);
    if (n_missing > 0)
        pt_dataset_add_note(dataset,
                            ngettext("%'d node is not in the node table.",
                                     "%'d nodes are not in the node table.", n_missing),
                            n_missing);
    return !table.failed;
}
