#include "engine/export.h"

#include <glib/gi18n.h>
#include <string.h>

#include "core/error.h"
#include "engine/json.h"
#include "engine/runs/run-json.h"
#include "io/output.h"

static GString *
partition_to_csv(const PtExport *export)
{
    return pt_partition_to_csv(export->dataset, export->run->partition);
}

static GString *
run_to_json(const PtExport *export)
{
    g_autoptr(JsonObject) object = pt_run_to_json(export->run);

    pt_json_add_partition(object, export->dataset, export->run->partition);

    g_autoptr(JsonNode) node = json_node_init_object(json_node_alloc(), object);
    g_autofree char *text = pt_json_format(node, TRUE);
    return g_string_append_c(g_string_new(text), '\n');
}

static GString *
memberships_to_csv(const PtExport *export)
{
    return pt_memberships_to_csv(export->dataset, export->run->memberships);
}

static GString *
partition_to_clu(const PtExport *export)
{
    return pt_partition_to_clu(export->run->partition);
}

static const PtExporter exporters[] = {
    {"csv", "csv", N_("Partition as CSV"), "communities", partition_to_csv},
    {"json", "json", N_("Partition and Scores as JSON"), "communities", run_to_json},
    {"clu", "clu", N_("Partition for Pajek"), "communities", partition_to_clu},
    {"memberships", "csv", N_("Overlapping Memberships as CSV"), "memberships", memberships_to_csv,
     .needs_memberships = TRUE},
    {"graphml", "graphml", N_("Graph as GraphML"), "communities", .write_graph = pt_write_graphml},
    {"gexf", "gexf", N_("Graph as GEXF"), "communities", .write_graph = pt_write_gexf},
    {"gml", "gml", N_("Graph as GML"), "communities", .write_graph = pt_write_gml},
    {NULL},
};

const PtExporter *
pt_exporters(void)
{
    return exporters;
}

const PtExporter *
pt_exporter_find(const char *id)
{
    for (const PtExporter *exporter = exporters; exporter->id; exporter++)
        if (g_str_equal(exporter->id, id))
            return exporter;
    return NULL;
}

gboolean
pt_exporter_applies(const PtExporter *exporter, const PtRun *run)
{
    if (run->data.kind == PT_DATA_PHOTOGRAPH &&
        (exporter->write_graph || exporter->to_text == partition_to_clu))
        return FALSE;
    return !exporter->needs_memberships || run->memberships;
}

const PtExporter *
pt_exporter_for(const char *path, GError **error)
{
    g_autofree char *name = g_filename_display_basename(path);
    g_autoptr(GString) known = g_string_new(NULL);

    if (!strchr(name, '.') || pt_name_has_extension(name, "txt labels"))
        return &exporters[0];
    for (const PtExporter *exporter = exporters; exporter->id; exporter++) {
        if (!g_str_equal(exporter->id, exporter->extension))
            continue;
        if (pt_name_has_extension(name, exporter->extension))
            return exporter;
        g_string_append_printf(known, "%s.%s", known->len > 0 ? ", " : "", exporter->extension);
    }
    pt_fail_ending(error, name, known->str);
    return NULL;
}

/* A low-rank model has no edges to list, so those of the map stand in. */
static GString *
graph_to_text(const PtExporter *exporter, const PtExport *export, GError **error)
{
    const PtRun *run = export->run;
    PtRequest request =
        pt_run_is_estimated(run) ? pt_request_new(NULL, run->data.kind) : run->request;
    g_autoptr(PtModelGraph) model_graph =
        pt_request_build_model(&request, export->dataset, NULL, error);

    if (!model_graph)
        return NULL;
    return exporter->write_graph(&(PtAnnotated){export->dataset, model_graph->graph, run->partition,
                                                export->colours, export->points});
}

gboolean
pt_export(const PtExporter *exporter, const PtExport *export, const char *path, GError **error)
{
    if (!pt_exporter_applies(exporter, export->run))
        return pt_fail(error, PT_ERROR_USAGE, _("This run cannot be written as .%s"),
                       exporter->extension);

    g_autoptr(GString) text =
        exporter->write_graph ? graph_to_text(exporter, export, error) : exporter->to_text(export);
    return text && pt_write_file(path, text->str, text->len, error);
}
