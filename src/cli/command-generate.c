#include <glib/gi18n.h>
#include <stdio.h>
#include <string.h>

#include "cli/commands.h"
#include "cli/describe.h"
#include "cli/options.h"
#include "core/error.h"
#include "engine/json.h"
#include "io/output.h"
#include "io/write.h"
#include "model/generator.h"

static gboolean
write_text(const char *path, GString *text, GError **error)
{
    gboolean written = pt_write_file(path, text->str, text->len, error);

    g_string_free(text, TRUE);
    return written;
}

/* "graph.txt.gz" gives "graph.labels". */
static char *
labels_path_beside(const char *path)
{
    g_autofree char *stem = g_strndup(path, strlen(path) - (g_str_has_suffix(path, ".gz") ? 3 : 0));
    char *dot = strrchr(stem, '.');

    if (dot && !strchr(dot, '/') && !g_str_equal(dot, ".labels"))
        *dot = '\0';
    return g_strconcat(stem, ".labels", NULL);
}

static gboolean
has_isolated_node(const PtGraph *graph)
{
    for (int node = 0; node < graph->n_nodes; node++)
        if (graph->degrees[node] == 0)
            return TRUE;
    return FALSE;
}

/* An edge list has no place for the true classes, so they go to a file at @labels_path. */
static gboolean
write_graph(const PtDataset *dataset, const char *path, char **labels_path, GError **error)
{
    gboolean as_csv = pt_name_has_extension(path, "csv");

    if (pt_name_has_extension(path, "gml"))
        return write_text(path, pt_write_gml(&(PtAnnotated){dataset, dataset->graph}), error);
    if (!as_csv && has_isolated_node(dataset->graph))
        pt_print_problem(
            _("A plain edge list leaves out the isolated nodes; .csv and .gml keep them."));
    if (!write_text(path, pt_graph_to_edge_list(dataset->graph, as_csv), error))
        return FALSE;
    if (pt_output_is_stream(path))
        return TRUE;
    *labels_path = labels_path_beside(path);
    return write_text(*labels_path, pt_attribute_to_csv(dataset, dataset->truth), error);
}

static void
print_result(const PtDataset *dataset, const PtParams *params, const char *labels_path,
             gboolean as_json)
{
    g_autoptr(JsonObject) object = json_object_new();
    g_autoptr(PtSheet) sheet = pt_sheet_new("ll");
    g_autofree char *settings = pt_params_to_string(params, FALSE);
    g_autofree char *labels = labels_path ? g_filename_display_name(labels_path) : NULL;

    if (as_json) {
        json_object_set_member(object, "parameters", pt_params_to_json(params));
        json_object_set_int_member(object, "nodes", dataset->n_nodes);
        json_object_set_int_member(object, "edges", dataset->graph->n_edges);
        json_object_set_int_member(object, "classes", dataset->truth->values->count);
        pt_json_set_string(object, "labels", labels);
        pt_print_object(object);
        return;
    }
    pt_sheet_add_pair(sheet, _("Parameters"), "%s", settings);
    pt_sheet_add_pair(sheet, _("Nodes"), "%'d", dataset->n_nodes);
    pt_sheet_add_pair(sheet, _("Edges"), "%'d", dataset->graph->n_edges);
    pt_sheet_add_pair(sheet, _("True classes"), _("%'d, in %s"), dataset->truth->values->count,
                      labels ? labels : _("the attribute “class”"));
    pt_sheet_print(sheet);
}

static gboolean
list_parameters(const PtGenerator *generator)
{
    printf("%s (%s)\n%s\n\n", _(generator->name), generator->id, _(generator->summary));
    printf("%s\n", _("Parameters for --set, with their defaults:"));
    pt_print_params(generator->params);
    return TRUE;
}

gboolean
pt_command_generate(GStrv arguments, GError **error)
{
    g_auto(GStrv) assignments = NULL;
    g_autofree char *output = NULL;
    g_autofree char *labels_path = NULL;
    gboolean describe = FALSE;
    const GOptionEntry entries[] = {
        {"set", 0, 0, G_OPTION_ARG_STRING_ARRAY, &assignments, N_("Set a generator’s parameter"),
         N_("KEY=VALUE")},
        {"output", 'o', 0, G_OPTION_ARG_FILENAME, &output,
         N_("Write GML, CSV or a plain edge list, by the name’s extension"), N_("FILE")},
        {"describe", 0, 0, G_OPTION_ARG_NONE, &describe, N_("List the generator’s parameters")},
        G_OPTION_ENTRY_NULL,
    };
    PtUsage usage = {"sbm|lfr|ring-of-cliques",
                     _("Writes a random graph with known communities."),
                     1,
                     1,
                     PT_OPTIONS_SEED | PT_OPTIONS_JSON,
                     entries};
    g_auto(PtOptions) options = {0};

    if (!pt_options_parse(&options, arguments, &usage, error))
        return FALSE;

    const PtGenerator *generator = pt_generator_find(options.operands[0], error);
    if (!generator || describe)
        return generator && list_parameters(generator);
    if (!output)
        return pt_fail(error, PT_ERROR_USAGE, _("Say where to write the graph with --output FILE"));

    PtParams params = pt_params_new(generator->params);
    if (!pt_apply_assignments(&params, assignments, error))
        return FALSE;

    g_autoptr(PtDataset) dataset = pt_generate(generator, &params, options.seed, error);
    if (!dataset || !write_graph(dataset, output, &labels_path, error))
        return FALSE;
    if (pt_output_is_stdout(output))
        pt_print_dropped(options.json, "json", "output");
    else
        print_result(dataset, &params, labels_path, options.json);
    return TRUE;
}
