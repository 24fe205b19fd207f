#include "export/run-files.h"

#include <glib/gi18n.h>

#include "core/error.h"
#include "engine/json.h"
#include "engine/runs/run-json.h"
#include "io/write.h"

GBytes *
pt_render_partition(PtExport *export, int unused, GError **error)
{
    const PtRun *run = export->runs->pdata[0];

    return g_string_free_to_bytes(pt_partition_to_csv(export->dataset, run->partition));
}

static JsonArray *
colours_to_json(const PtColouring *colouring)
{
    JsonArray *colours = json_array_new();
    char text[8];

    for (int community = 0; community < colouring->n_labels; community++) {
        g_snprintf(text, sizeof text, "#%06x",
                   pt_colour_to_rgb(pt_slot_colour(colouring->label_slots[community])));
        json_array_add_string_element(colours, text);
    }
    return colours;
}

GBytes *
pt_render_run_json(PtExport *export, int unused, GError **error)
{
    const PtRun *run = export->runs->pdata[0];
    g_autoptr(PtColouring) colouring = pt_colour_book_peek(export->colours, run);
    g_autoptr(JsonObject) object = pt_run_to_json(run);

    json_object_set_array_member(object, "colours", colours_to_json(colouring));
    pt_json_add_partition(object, export->dataset, run->partition);

    g_autoptr(JsonNode) node = json_node_init_object(json_node_alloc(), object);
    return pt_json_to_file(node);
}

GBytes *
pt_render_clu(PtExport *export, int unused, GError **error)
{
    return g_string_free_to_bytes(
        pt_partition_to_clu(((PtRun *)export->runs->pdata[0])->partition));
}

GBytes *
pt_render_memberships(PtExport *export, int unused, GError **error)
{
    const PtRun *run = export->runs->pdata[0];

    if (run->memberships)
        return g_string_free_to_bytes(pt_memberships_to_csv(export->dataset, run->memberships));
    pt_fail(error, PT_ERROR_USAGE, _("This run has no overlapping memberships"));
    return NULL;
}

/* A low-rank model has no edges to list, so those of the map stand in. */
GBytes *
pt_render_graph(PtExport *export, int graph_format, GError **error)
{
    static GString *(*const writers[])(const PtAnnotated *annotated) = {
        [PT_GRAPH_GRAPHML] = pt_write_graphml,
        [PT_GRAPH_GEXF] = pt_write_gexf,
        [PT_GRAPH_GML] = pt_write_gml,
    };
    const PtRun *run = export->runs->pdata[0];
    PtRequest request =
        pt_run_is_estimated(run) ? pt_request_new(NULL, run->data.kind) : run->request;
    g_autoptr(PtModelGraph) model_graph =
        pt_request_build_model(&request, export->dataset, export->cancellable, error);

    if (!model_graph || !pt_export_lay_out(export, error))
        return NULL;

    g_autoptr(PtColouring) colouring = pt_colour_book_peek(export->colours, run);
    g_autofree guint32 *colours = pt_colouring_to_rgb(colouring);
    PtAnnotated annotated = {export->dataset, model_graph->graph, run->partition, colours,
                             export->positions->points};
    return g_string_free_to_bytes(writers[graph_format](&annotated));
}
