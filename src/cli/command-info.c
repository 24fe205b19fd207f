#include <glib/gi18n.h>

#include "cli/commands.h"
#include "cli/describe.h"
#include "cli/options.h"
#include "core/arrays.h"
#include "engine/json.h"
#include "engine/runs/run-json.h"

static int
count_components(const PtGraph *graph)
{
    g_autofree int *components = PT_NEW(int, graph->n_nodes);

    return pt_graph_components(graph, NULL, components);
}

static GStrv
attribute_names(const PtDataset *dataset)
{
    g_autoptr(GStrvBuilder) names = g_strv_builder_new();

    for (guint i = 0; i < dataset->attributes->len; i++)
        g_strv_builder_add(names, ((PtAttribute *)dataset->attributes->pdata[i])->name);
    return g_strv_builder_end(names);
}

static void
add_shape(JsonObject *object, const PtDataset *dataset)
{
    static const char *const kinds[] = {"graph", "photograph", "features", "images"};
    static const char *const keys[] = {"weighted", "total_weight", "components",
                                       "width",    "height",       "features"};

    json_object_set_string_member(object, "kind", kinds[dataset->kind]);
    for (gsize i = 0; i < G_N_ELEMENTS(keys); i++)
        json_object_set_null_member(object, keys[i]);
    if (dataset->photograph) {
        json_object_set_int_member(object, "width", dataset->photograph->width);
        json_object_set_int_member(object, "height", dataset->photograph->height);
    } else if (dataset->features) {
        json_object_set_int_member(object, "features", dataset->features->n_columns);
    } else {
        json_object_set_boolean_member(object, "weighted", dataset->graph->weights != NULL);
        pt_json_set_number(object, "total_weight", dataset->graph->volume / 2);
        json_object_set_int_member(object, "components", count_components(dataset->graph));
    }
}

static void
print_json(const PtDataset *dataset, const PtSummary *summary)
{
    g_autoptr(JsonObject) object = json_object_new();
    g_auto(GStrv) attributes = attribute_names(dataset);

    pt_json_add_summary(object, summary);
    json_object_set_string_member(object, "format", dataset->format);
    add_shape(object, dataset);
    pt_json_set_strings(object, "attributes", attributes);
    pt_json_set_string(object, "truth", dataset->truth ? dataset->truth->name : NULL);
    if (dataset->truth)
        json_object_set_int_member(object, "classes", dataset->truth->values->count);
    else
        json_object_set_null_member(object, "classes");
    pt_print_object(object);
}

static void
print_sheet(const PtDataset *dataset, const PtSummary *summary)
{
    g_autoptr(PtSheet) sheet = pt_sheet_new("ll");
    g_auto(GStrv) attributes = attribute_names(dataset);
    g_autofree char *size = pt_dataset_describe_size(dataset);
    g_autofree char *attribute_list = g_strjoinv(", ", attributes);

    pt_describe_summary(sheet, summary);
    pt_sheet_add_pair(sheet, _("Format"), "%s", dataset->format);
    if (dataset->graph->weights)
        pt_sheet_add_pair(sheet, _("Total weight"), "%.10g", dataset->graph->volume / 2);
    if (dataset->kind == PT_DATA_GRAPH)
        pt_sheet_add_pair(sheet, _("Components"), "%'d", count_components(dataset->graph));
    else
        pt_sheet_add_pair(sheet, _("Size"), "%s", size);
    if (attributes[0])
        pt_sheet_add_pair(sheet, _("Attributes"), "%s", attribute_list);
    if (dataset->truth)
        pt_sheet_add_pair(sheet, _("True classes"), _("%'d, from %s"),
                          dataset->truth->values->count, dataset->truth->name);
    pt_sheet_add_pair(sheet, _("Checksum"), "%s", dataset->checksum);
    pt_sheet_print(sheet);
}

gboolean
pt_command_info(GStrv arguments, GError **error)
{
    PtUsage usage = {_("INPUT"), _("Describes an input: a file, “-” or sample:NAME."), 1, G_MAXINT,
                     PT_OPTIONS_INPUT | PT_OPTIONS_JSON};
    g_auto(PtOptions) options = {0};

    if (!pt_options_parse(&options, arguments, &usage, error))
        return FALSE;

    g_autoptr(PtDataset) dataset =
        pt_options_load(&options, g_strv_length(options.operands), error);
    if (!dataset)
        return FALSE;

    g_auto(PtSummary) summary = pt_summary_of(dataset);
    if (options.json)
        print_json(dataset, &summary);
    else
        print_sheet(dataset, &summary);
    return TRUE;
}
