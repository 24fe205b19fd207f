#include "workspace/node-details.h"

#include <glib/gi18n.h>
#include <string.h>

#include "io/source.h"

#define MAX_ATTRIBUTES 8
#define MAX_SHARES 4

static void
append_fact(GString *text, const char *label, const char *value)
{
    g_string_append_printf(text, "\n%s: %s", pt_excerpt(label, strlen(label)).text,
                           pt_excerpt(value, strlen(value)).text);
}

static void
append_community(GString *text, const PtNodeStyles *styles, int node)
{
    g_autoptr(GArray) swatches = pt_count_slots(styles->slots, styles->n_nodes);

    for (guint rank = 0; rank < swatches->len; rank++) {
        PtSwatch swatch = g_array_index(swatches, PtSwatch, rank);

        if (swatch.slot == styles->slots[node])
            g_string_append_printf(text,
                                   ngettext("\nCommunity %u, of %'d node",
                                            "\nCommunity %u, of %'d nodes", swatch.size),
                                   rank, swatch.size);
    }
}

static void
append_shares(GString *text, const PtMemberships *pies, int node)
{
    const PtShare *shares = pt_memberships_of(pies, node);
    g_autoptr(GString) list = g_string_new(NULL);
    int count = 0;

    for (; count < pies->width && shares[count].community >= 0; count++)
        if (count < MAX_SHARES)
            g_string_append_printf(list, "%s%.0f%%", count > 0 ? ", " : "",
                                   100 * shares[count].share);
    if (count > MAX_SHARES)
        g_string_append(list, ", …");
    if (count > 1)
        append_fact(text, _("Shares"), list->str);
}

static void
append_attributes(GString *text, const PtDataset *dataset, int node, const char *name)
{
    if (dataset->truth && pt_attribute_get(dataset->truth, node))
        append_fact(text, _("True class"), pt_attribute_get(dataset->truth, node));
    for (guint i = 0; i < MIN(dataset->attributes->len, MAX_ATTRIBUTES); i++) {
        const PtAttribute *attribute = dataset->attributes->pdata[i];
        const char *value = pt_attribute_get(attribute, node);

        if (value && attribute != dataset->truth && !g_str_equal(value, name))
            append_fact(text, attribute->name, value);
    }
}

char *
pt_describe_node(PtPlayer *player, int node)
{
    const PtDataset *dataset = pt_document_get_dataset(pt_player_get_document(player));
    const PtGraph *graph = dataset->graph;
    const PtNodeStyles *styles = pt_player_get_styles(player);
    PtIdBuffer buffers[2];
    const char *name = pt_graph_name(graph, node, &buffers[0]),
               *id = pt_graph_id(graph, node, &buffers[1]);
    GString *text = g_string_new(pt_excerpt(name, strlen(name)).text);
    int n_neighbours = pt_graph_n_neighbours(graph, node);

    if (!g_str_equal(name, id))
        append_fact(text, _("Id"), id);
    if (dataset->kind == PT_DATA_GRAPH)
        g_string_append_printf(text, ngettext("\n%'d neighbour", "\n%'d neighbours", n_neighbours),
                               n_neighbours);
    if (graph->degrees[node] != n_neighbours)
        g_string_append_printf(text, _(", weighted degree %.6g"), graph->degrees[node]);
    append_community(text, styles, node);
    if (styles->pies)
        append_shares(text, styles->pies, node);
    append_attributes(text, dataset, node, name);
    return g_string_free(text, FALSE);
}
