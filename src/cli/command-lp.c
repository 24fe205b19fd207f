#include <glib/gi18n.h>
#include <string.h>

#include "cli/commands.h"
#include "cli/options.h"
#include "core/arrays.h"
#include "core/error.h"
#include "io/output.h"
#include "solvers/density/split-models.h"

/* With more nodes, there are too many files to write without being asked for a size. */
#define MAX_NODES_FOR_ALL_SIZES 1000

static const PtParamSpec *const specs[] = {
    &(const PtParamSpec){"formulation", N_("Formulation"),
                         N_("The paper’s BMD, BMD-F, BMD-λ or BMD-S."), PT_PARAM_CHOICE,
                         .choices =
                             (const char *const[]){"quadratic", "fortet", "dual", "square", NULL}},
    &(const PtParamSpec){
        "symmetry", N_("Symmetry"), N_("Only the smaller sizes, or one node fixed to a side."),
        PT_PARAM_CHOICE, .choices = (const char *const[]){"half", "fix-vertex", NULL}},
    &(const PtParamSpec){"size", N_("Size"),
                         N_("The nodes on one side. With auto, there is a file for each size."),
                         PT_PARAM_INT, .initial = PT_AUTO, .minimum = 1, .maximum = 1e9},
    NULL,
};

static gboolean
write_size(const PtDataset *dataset, const PtCluster *cluster, const PtParams *params, int size,
           const char *path, GError **error)
{
    g_autoptr(PtProgramme) programme =
        pt_split_programme(cluster, (PtSplitModel)pt_params_get_int(params, "formulation"), size,
                           pt_params_is(params, "symmetry", "fix-vertex"));
    g_autoptr(GString) title = g_string_new(NULL);
    PtIdBuffer buffer;

    g_string_printf(title, "The modularity density of a split with %d nodes on one side.", size);
    for (int i = 0; i < cluster->graph->n_nodes; i++) {
        const char *id = pt_graph_id(dataset->graph, cluster->nodes[i], &buffer);
        g_string_append_printf(title, "\n\\ Y_%d is node %s", i + 1,
                               pt_excerpt(id, strlen(id)).text);
    }

    g_autoptr(GString) text = pt_programme_to_lp(programme, title->str);
    return pt_write_file(path, text->str, text->len, error);
}

/* The paper's sizes start at 2, since on such a graph a single node is never worth splitting off.
 */
static gboolean
is_simple(const PtGraph *graph)
{
    for (int node = 0; node < graph->n_nodes; node++)
        if (graph->degrees[node] == 0)
            return FALSE;
    return !graph->weights && !graph->loops;
}

static gboolean
write_sizes(const PtDataset *dataset, const PtCluster *cluster, const PtParams *params,
            const char *path, GError **error)
{
    int count = cluster->graph->n_nodes,
        stem = (int)strlen(path) - (g_str_has_suffix(path, ".lp") ? 3 : 0);
    int least = is_simple(dataset->graph) ? 2 : 1;
    double wanted = pt_params_get(params, "size");

    if (isnan(wanted) ? count < 2 * least : wanted >= count)
        return pt_fail(error, PT_ERROR_USAGE, _("Each side needs at least %d of the %d nodes"),
                       isnan(wanted) ? least : 1, count);
    if (!isnan(wanted))
        return write_size(dataset, cluster, params, (int)wanted, path, error);
    if (count > MAX_NODES_FOR_ALL_SIZES || pt_output_is_stream(path))
        return pt_fail(error, PT_ERROR_USAGE, _("Choose one size, with --set size=N"));
    for (int size = least;
         size <= (pt_params_is(params, "symmetry", "half") ? count / 2 : count - least); size++) {
        g_autofree char *numbered = g_strdup_printf("%.*s-%d.lp", stem, path, size);

        if (!write_size(dataset, cluster, params, size, numbered, error))
            return FALSE;
    }
    return TRUE;
}

gboolean
pt_command_lp(GStrv arguments, GError **error)
{
    g_auto(PtOptions) options = {0};
    g_auto(GStrv) assignments = NULL;
    g_autofree char *output = NULL, *community = NULL;
    const GOptionEntry entries[] = {
        {"set", 0, 0, G_OPTION_ARG_STRING_ARRAY, &assignments,
         N_("formulation=quadratic|fortet|dual|square, symmetry=half|fix-vertex or size=N"),
         N_("KEY=VALUE")},
        {"community", 0, 0, G_OPTION_ARG_STRING, &community,
         N_("Split this class of --truth, not the whole graph"), N_("NAME")},
        {"output", 'o', 0, G_OPTION_ARG_FILENAME, &output,
         N_("Without a size, each file’s is added to this name"), N_("FILE")},
        G_OPTION_ENTRY_NULL,
    };
    PtUsage usage = {_("INPUT"),
                     _("Writes the models of density-divisive’s split, for CPLEX or Gurobi."),
                     1,
                     1,
                     PT_OPTIONS_INPUT,
                     entries};
    PtParams params = pt_params_new(specs);

    if (!pt_options_parse(&options, arguments, &usage, error) ||
        !pt_apply_assignments(&params, assignments, error))
        return FALSE;

    g_autoptr(PtDataset) dataset = pt_options_load(&options, 1, error);
    if (!dataset)
        return FALSE;
    if (dataset->kind != PT_DATA_GRAPH)
        return pt_fail(error, PT_ERROR_USAGE, _("%s is not a graph"), dataset->name);

    g_autofree int *outside = PT_NEW0(int, dataset->n_nodes);
    for (int node = 0; community && node < dataset->n_nodes; node++)
        outside[node] =
            !dataset->truth || g_strcmp0(pt_attribute_get(dataset->truth, node), community) != 0;

    g_auto(PtCluster) cluster = pt_cluster_new(dataset->graph, outside, 0);
    return write_sizes(dataset, &cluster, &params, output ? output : "-", error);
}
