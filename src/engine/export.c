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

const PtExporter pt_exporter_memberships = {"csv", N_("Memberships as CSV"), memberships_to_csv};

static const PtExporter exporters[] = {
    {"csv", N_("Partition as CSV"), partition_to_csv},
    {"json", N_("Partition and scores as JSON"), run_to_json},
};

const PtExporter *
pt_exporter_for(const char *path, GError **error)
{
    g_autofree char *name = g_filename_display_basename(path);
    g_autoptr(GString) known = g_string_new(NULL);

    if (!strchr(name, '.') || pt_name_has_extension(name, "txt labels"))
        return &exporters[0];
    for (gsize i = 0; i < G_N_ELEMENTS(exporters); i++) {
        if (pt_name_has_extension(name, exporters[i].extension))
            return &exporters[i];
        g_string_append_printf(known, "%s.%s", i > 0 ? ", " : "", exporters[i].extension);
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
