#include "model/model.h"

#include <glib/gi18n.h>
#include <string.h>

#include "core/arrays.h"
#include "core/error.h"
#include "core/overlap.h"

extern const PtModel pt_model_dense_pixels, pt_model_superpixels, pt_model_grid,
    pt_model_knn_pixels, pt_model_knn_rows, pt_model_dense_rows, pt_model_knn_glyphs,
    pt_model_dense_glyphs, pt_model_regions;

const PtModel *const *
pt_models(PtDataKind kind)
{
    static const PtModel *const models[][6] = {
        [PT_DATA_GRAPH] = {NULL},
        [PT_DATA_PHOTOGRAPH] = {&pt_model_dense_pixels, &pt_model_superpixels, &pt_model_grid,
                                &pt_model_knn_pixels, &pt_model_regions},
        [PT_DATA_FEATURES] = {&pt_model_knn_rows, &pt_model_dense_rows},
        [PT_DATA_GLYPHS] = {&pt_model_knn_glyphs, &pt_model_dense_glyphs},
    };

    return models[kind];
}

const PtModel *
pt_model_find(const char *id, PtDataKind kind, GError **error)
{
    g_autoptr(GString) known = g_string_new(NULL);

    for (const PtModel *const *model = pt_models(kind); *model; model++) {
        if (g_str_equal((*model)->id, id))
            return *model;
        g_string_append_printf(known, "%s%s", known->len > 0 ? ", " : "", (*model)->id);
    }
    if (kind == PT_DATA_GRAPH)
        pt_fail(error, PT_ERROR_USAGE, _("The input is a graph already, and takes no model"));
    else
        pt_fail(error, PT_ERROR_USAGE, _("There is no model “%s” for this input. Choose from: %s"),
                id, known->str);
    return NULL;
}

gboolean
pt_model_serves(const PtModel *model, const PtSolver *solver)
{
    return (solver->takes_low_rank || !model->is_low_rank) &&
           (model->has_cues || !solver->needs_cues);
}

const PtModel *
pt_model_for(const PtSolver *solver, PtDataKind kind)
{
    const PtModel *const *models = pt_models(kind);

    for (int i = 0; models[i]; i++)
        if (pt_model_serves(models[i], solver))
            return models[i];
    return models[0];
}

void
pt_model_fit(PtParams *params, const PtSolver *solver)
{
    if (pt_params_find(params, "parts") >= 0)
        pt_params_resolve(params, "parts",
                          solver->max_nodes > 0 ? MIN(solver->max_nodes / 2, PT_USUAL_PARTS)
                                                : PT_USUAL_PARTS);
}

gboolean
pt_model_suits(const PtModel *model, const PtParams *params, const PtSolver *solver,
               const PtDataset *dataset, GError **error)
{
    PtGraph outline = {.n_nodes = dataset->n_nodes};
    PtParams fitted = *params;

    if (solver->needs_cues && dataset->kind != PT_DATA_PHOTOGRAPH)
        return pt_fail(error, PT_ERROR_REFUSED, _("%s takes only photographs. Try %s."), solver->id,
                       pt_solver_default()->id);
    if (solver->needs_cues && !(model && model->has_cues))
        return pt_fail(
            error, PT_ERROR_REFUSED,
            _("%s needs the colours, textures and edges that only the model %s measures"),
            solver->id, pt_model_regions.id);
    if (!model)
        return pt_solver_accepts(solver, dataset->graph, error);
    pt_model_fit(&fitted, solver);
    if (pt_params_find(&fitted, "parts") >= 0)
        outline.n_nodes = MIN(outline.n_nodes, pt_params_get_int(&fitted, "parts"));
    outline.rank = model->is_low_rank;
    return pt_solver_accepts(solver, &outline, error);
}

PtModelGraph *
pt_model_graph_ref(PtModelGraph *model_graph)
{
    return g_atomic_rc_box_acquire(model_graph);
}

static void
clear_model_graph(gpointer data)
{
    PtModelGraph *model_graph = data;

    pt_graph_unref(model_graph->graph);
    g_free(model_graph->nodes);
    g_free(model_graph->key);
    g_clear_pointer(&model_graph->cues, pt_cues_free);
}

void
pt_model_graph_unref(PtModelGraph *model_graph)
{
    g_atomic_rc_box_release_full(model_graph, clear_model_graph);
}

typedef struct {
    const PtModel *model;
    PtModelling modelling;
    const char *key;
} Recipe;

static gpointer
build(gpointer data, GError **error)
{
    Recipe *recipe = data;
    PtModelling *modelling = &recipe->modelling;
    PtGraph *graph = recipe->model ? recipe->model->build(modelling, error)
                                   : pt_graph_ref(modelling->dataset->graph);

    if (!graph)
        return NULL;

    PtModelGraph model_graph = {graph,
                                modelling->params,
                                modelling->dataset->n_nodes,
                                modelling->nodes,
                                g_strdup(recipe->key),
                                modelling->cues};
    return g_atomic_rc_box_dup(sizeof model_graph, &model_graph);
}

static gsize
count_bytes(gconstpointer data)
{
    const PtModelGraph *model_graph = data;

    return pt_graph_n_bytes(model_graph->graph) + sizeof(int) * model_graph->n_items +
           (model_graph->cues ? pt_cues_n_bytes(model_graph->cues) : 0);
}

PtModelGraph *
pt_model_build(const PtModel *model, PtModelling modelling, GError **error)
{
    static const PtCacheKind kind = {build, (GBoxedCopyFunc)pt_model_graph_ref,
                                     (GDestroyNotify)pt_model_graph_unref, count_bytes};
    g_autofree char *settings = pt_params_to_string(&modelling.params, FALSE);
    g_autofree char *key = g_strconcat(model ? model->id : "", " ", settings, NULL);
    Recipe recipe = {model, modelling, key};

    return pt_cache_get(model ? modelling.dataset->cache : NULL, &kind, key, &recipe,
                        modelling.cancellable, error);
}

int *
pt_model_graph_lift(const PtModelGraph *model_graph, const int *labels)
{
    int *lifted = PT_NEW(int, model_graph->n_items);

    for (int item = 0; item < model_graph->n_items; item++)
        lifted[item] = labels[model_graph->nodes ? model_graph->nodes[item] : item];
    return lifted;
}

int *
pt_model_graph_lower(const PtModelGraph *model_graph, const int *labels)
{
    if (!model_graph->nodes)
        return pt_ints_copy(labels, model_graph->n_items);

    g_autoptr(PtOverlap) overlap = pt_overlap_new(model_graph->nodes, labels, model_graph->n_items);
    g_autofree int *majorities = pt_overlap_majorities(overlap);
    int *lowered = pt_ints_new(model_graph->graph->n_nodes, -1);

    memcpy(lowered, majorities, sizeof(int) * overlap->n_rows);
    return lowered;
}

PtScores
pt_model_graph_scores(const PtModelGraph *model_graph, const PtPartition *partition,
                      const int *classes)
{
    if (!model_graph->nodes)
        return pt_scores(model_graph->graph, partition, classes);

    g_autofree int *labels = pt_model_graph_lower(model_graph, partition->labels);
    g_autoptr(PtPartition) lowered = pt_partition_new(labels, model_graph->graph->n_nodes);
    g_auto(PtScoring) scoring = pt_scoring_new(model_graph->graph, lowered->labels);

    pt_scoring_add_classes(&scoring, partition->labels, classes, partition->n_nodes);
    return pt_scores_from(&scoring, partition->n_communities);
}
