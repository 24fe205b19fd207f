#include <glib/gi18n.h>

#include "cli/commands.h"
#include "cli/describe.h"
#include "cli/options.h"
#include "core/arrays.h"
#include "engine/runs/run-json.h"

static PtPartition *
partition_from_labels(const PtAttribute *labels, PtDataset *dataset)
{
    g_autofree int *communities = pt_ints_copy(labels->codes, labels->n_nodes);
    int n_communities = labels->values->count;

    for (int node = 0; node < labels->n_nodes; node++)
        if (communities[node] < 0)
            communities[node] = n_communities++;
    if (n_communities > labels->values->count)
        pt_dataset_add_note(dataset,
                            _("Each node without a label counts as a community of its own."));
    return pt_partition_new(communities, labels->n_nodes);
}

/* With every key of a run, so that a script can read both alike. */
static void
print_json(const PtSummary *summary, const PtModel *model, const PtParams *params,
           const PtScores *scores)
{
    static const char *const run_keys[] = {"run_id",  "solver",    "parameters",  "seed",
                                           "status",  "objective", "upper_bound", "optimal",
                                           "seconds", "version"};
    g_autoptr(JsonObject) object = json_object_new();

    pt_json_add_summary(object, summary);
    pt_json_add_model(object, model, params);
    pt_json_add_scores(object, scores);
    for (gsize i = 0; i < G_N_ELEMENTS(run_keys); i++)
        json_object_set_null_member(object, run_keys[i]);
    pt_print_object(object);
}

static void
print_sheet(const PtSummary *summary, const PtModel *model, const PtParams *params,
            const PtScores *scores)
{
    g_autoptr(PtSheet) sheet = pt_sheet_new("ll");

    pt_describe_summary(sheet, summary);
    pt_describe_model(sheet, model, params);
    pt_describe_scores(sheet, scores);
    pt_sheet_print(sheet);
}

gboolean
pt_command_score(GStrv arguments, GError **error)
{
    PtUsage usage = {_("INPUT LABELS"),
                     _("Scores a partition: a file of “node,community” rows, or an attribute."), 2,
                     G_MAXINT, PT_OPTIONS_INPUT | PT_OPTIONS_MODEL | PT_OPTIONS_JSON};
    g_auto(PtOptions) options = {0};

    if (!pt_options_parse(&options, arguments, &usage, error))
        return FALSE;

    guint n_paths = g_strv_length(options.operands) - 1;
    g_autoptr(PtDataset) dataset = pt_options_load(&options, n_paths, error);
    g_autoptr(PtAttribute) labels =
        dataset ? pt_load_labels(dataset, options.operands[n_paths], dataset->notes, error) : NULL;
    PtRequest request;
    if (!labels || !pt_options_request(&options, NULL, dataset->kind, &request, error))
        return FALSE;

    g_autoptr(PtModelGraph) model_graph = pt_request_build_model(&request, dataset, NULL, error);
    if (!model_graph)
        return FALSE;

    g_autoptr(PtPartition) partition = partition_from_labels(labels, dataset);
    PtScores scores = pt_model_graph_scores(model_graph, partition, pt_dataset_classes(dataset));
    g_auto(PtSummary) summary = pt_summary_of(dataset);
    summary.n_edges = model_graph->graph->n_edges;
    summary.n_loops = model_graph->graph->n_loops;
    if (options.json)
        print_json(&summary, request.model, &model_graph->params, &scores);
    else
        print_sheet(&summary, request.model, &model_graph->params, &scores);
    return TRUE;
}
