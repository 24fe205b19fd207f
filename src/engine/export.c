#include "engine/export.h"

#include <glib/gi18n.h>
#include <string.h>

#include "core/error.h"
#include "engine/run-json.h"
#include "io/output.h"
#include "io/write.h"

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
    g_autofree char *text = json_to_string(node, TRUE);
    return g_string_append_c(g_string_new(text), '\n');
}

static GString *
memberships_to_csv(const PtExport *export)
{
    return pt_memberships_to_csv(export->dataset, export->run->memberships);
}

static const PtExporter exporters[] = {
    {"csv", "csv", N_("Partition as CSV"), "communities", partition_to_csv},
    {"json", "json", N_("Partition and Scores as JSON"), "communities", run_to_json},
    {"memberships", "csv", N_("Overlapping Memberships as CSV"), "memberships", memberships_to_csv,
     .needs_memberships = TRUE},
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
    pt_fail(error, PT_ERROR_USAGE, _("%s: the name must end in one of %s"), name, known->str);
    return NULL;
}

gboolean
pt_export(const PtExporter *exporter, const PtExport *export, const char *path, GError **error)
{
    g_autoptr(GString) text = exporter->to_text(export);

    return pt_write_file(path, text->str, text->len, error);
}
