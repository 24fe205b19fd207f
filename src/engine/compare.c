#include "engine/compare.h"

#include <glib/gi18n.h>

#include "engine/runs/bounds.h"

#define MAX_PROGRESS_POINTS 60

typedef struct {
    const PtDataset *dataset;
    GPtrArray *runs;        /* of all contenders */
    const PtRun *reference; /* on whose model all are scored */
    PtModelGraph *model_graph;
    PtColourBook *colours;
    GCancellable *cancellable;
} Scoring;

const PtSolver *
pt_usual_rival(PtDataKind kind, int index)
{
    static const char *const ids[][PT_N_USUAL_RIVALS] = {
        {"leiden-locale", "leiden", "louvain", "mmbo"},
        {"mmbo", "mbo-hu", "spectral", "leiden"},
    };

    return pt_solver_find(ids[kind == PT_DATA_PHOTOGRAPH][index], NULL);
}

static gboolean
share_model(const PtRun *a, const PtRun *b)
{
    return a->request.model == b->request.model &&
           pt_params_equal(&a->resolved_model, &b->resolved_model);
}

/* A model that merges pixels could not tell finer partitions apart. */
static const PtRun *
choose_reference(const GPtrArray *runs)
{
    for (guint i = 0; i < runs->len; i++)
        if (pt_params_find(&((PtRun *)runs->pdata[i])->resolved_model, "parts") < 0)
            return runs->pdata[i];
    return runs->pdata[0];
}

/* Modularity, unless all the solvers agree on another. */
static PtMeasure
choose_objective(const GPtrArray *runs)
{
    PtObjective first = ((PtRun *)runs->pdata[0])->request.solver->objective;

    for (guint i = 1; i < runs->len; i++)
        if (((PtRun *)runs->pdata[i])->request.solver->objective != first)
            return PT_MEASURE_MODULARITY;
    return pt_objective(first)->measure;
}

static char *
describe_model(const Scoring *scoring)
{
    const PtRequest *request = &scoring->reference->request;
    g_autofree char *settings = pt_params_to_string(&request->model_params, TRUE);
    g_autofree char *name =
        request->model ? g_strconcat(request->model->id, *settings ? " " : "", settings, NULL)
                       : NULL;

    for (guint i = 0; i < scoring->runs->len; i++)
        if (!share_model(scoring->runs->pdata[i], scoring->reference))
            return g_strdup_printf(_("The runs differ in their models, so modularity and density "
                                     "are all re-scored on “%s”."),
                                   name);
    return name ? g_strdup_printf(_("Modularity and density refer to the model “%s”."), name)
                : NULL;
}

static void
add_values(const Scoring *scoring, const PtRun *run, PtContender *contender)
{
    PtRun rescored = *run;

    rescored.scores = pt_model_graph_scores(scoring->model_graph, run->partition,
                                            pt_dataset_classes(scoring->dataset));
    rescored.upper_bound = pt_best_bound(run, scoring->runs);
    for (PtMeasure measure = 0; measure < PT_N_MEASURES; measure++)
        g_array_append_vals(contender->values[measure],
                            &(double){pt_run_measure(&rescored, measure)}, 1);
}

static void
add_progress(const Scoring *scoring, const GPtrArray *steps, PtMeasure objective, GArray *progress)
{
    guint count = MIN(steps->len, MAX_PROGRESS_POINTS);

    for (guint i = 0; i < count && !g_cancellable_is_cancelled(scoring->cancellable); i++) {
        const PtStep *step = steps->pdata[i * (steps->len - 1) / MAX(count - 1, 1)];
        g_autoptr(PtPartition) partition = pt_partition_new(step->labels, step->n_nodes);
        PtScores scores = pt_model_graph_scores(scoring->model_graph, partition, NULL);

        g_array_append_vals(progress, &(PtPoint){step->seconds, pt_scores_get(&scores, objective)},
                            1);
    }
}

static char *
list_caveats(const GPtrArray *runs)
{
    const char *const texts[] = {_("shared cores"), _("reused a cache"), _("out of time"),
                                 _("stopped")};
    GString *list = g_string_new(NULL);
    gboolean apply[G_N_ELEMENTS(texts)] = {FALSE};

    for (guint i = 0; i < runs->len; i++) {
        const PtRun *run = runs->pdata[i];

        apply[0] |= run->shared_cores;
        apply[1] |= run->reused_cache;
        apply[2] |= run->status == PT_STATUS_TIME_LIMIT;
        apply[3] |= run->status == PT_STATUS_CANCELLED;
    }
    for (gsize i = 0; i < G_N_ELEMENTS(texts); i++)
        if (apply[i])
            g_string_append_printf(list, "%s%s", list->len > 0 ? ", " : "", texts[i]);
    return g_string_free(list, FALSE);
}

static void
fill_contender(const Scoring *scoring, const GPtrArray *runs, PtMeasure objective,
               PtContender *contender)
{
    const PtRun *first = runs->pdata[0];
    g_autoptr(GPtrArray) partitions = g_ptr_array_new();

    contender->name =
        pt_request_describe_with_seed(&first->request, scoring->reference->request.seed);
    contender->caveats = list_caveats(runs);
    contender->partition = pt_partition_ref(first->partition);
    contender->colouring = pt_colour_book_match(scoring->colours, first);
    for (guint i = 0; i < runs->len; i++) {
        add_values(scoring, runs->pdata[i], contender);
        g_ptr_array_add(partitions, ((PtRun *)runs->pdata[i])->partition);
    }
    contender->stability = pt_stability(partitions);
    if (first->steps)
        add_progress(scoring, first->steps, objective, contender->progress);
}

PtComparison *
pt_compare(const PtDataset *dataset, const GPtrArray *groups, PtColourBook *colours,
           GCancellable *cancellable, GError **error)
{
    g_autoptr(GPtrArray) runs = g_ptr_array_new();
    int count = (int)groups->len;

    for (int i = 0; i < count; i++)
        g_ptr_array_extend(runs, groups->pdata[i], NULL, NULL);

    const PtRun *reference = choose_reference(runs);
    g_autoptr(PtModelGraph) model_graph =
        pt_request_build_model(&reference->request, dataset, cancellable, error);
    Scoring scoring = {dataset, runs, reference, model_graph, colours, cancellable};
    if (!model_graph)
        return NULL;

    PtComparison *comparison = pt_comparison_new(count);
    comparison->model_note = describe_model(&scoring);
    comparison->objective = choose_objective(runs);
    for (int i = 0; i < count; i++) {
        fill_contender(&scoring, groups->pdata[i], comparison->objective,
                       &comparison->contenders[i]);
        for (int j = 0; j <= i; j++)
            comparison->agreements[i * count + j] = comparison->agreements[j * count + i] =
                pt_agreement(comparison->contenders[i].partition->labels,
                             comparison->contenders[j].partition->labels, dataset->n_nodes)
                    .nmi;
    }
    return comparison;
}
