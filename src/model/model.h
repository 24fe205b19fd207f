/* A model turns a photograph or rows of features into the graph that solvers work on. Like a
 * solver, it is one descriptor and one function. Its graph does not depend on a run's seed, so runs
 * share it and their scores compare. */
#pragma once

#include "core/dataset.h"
#include "solvers/solver.h"

/* The nodes of a model that merges pixels, unless it is asked for another number. */
#define PT_USUAL_PARTS 700

/* One call of a model. */
typedef struct {
    const PtDataset *dataset;
    PtParams params; /* the model replaces `auto` by what it chose */
    int threads;
    GCancellable *cancellable;
    int *nodes;   /* set by a model that merges pixels: the graph's node for each */
    PtCues *cues; /* set by a model that has them */
} PtModelling;

typedef struct {
    const char *id;
    const char *name; /* untranslated, as is the summary */
    const char *summary;
    PtDataKind kind;
    gboolean is_low_rank;
    gboolean has_cues;
    double resolution; /* the default of a solver on its graph; 0 for the solver's own */
    const PtParamSpec *const *params;
    PtGraph *(*build)(PtModelling *modelling, GError **error);
} PtModel;

/* What a model made of a dataset. Immutable. */
typedef struct {
    PtGraph *graph;
    PtParams params; /* without `auto` */
    int n_items;     /* the dataset's nodes */
    int *nodes;      /* the graph's node for each of them; NULL when they are the same */
    char *key;       /* in the dataset's cache */
    PtCues *cues;    /* may be NULL */
} PtModelGraph;

/* NULL-terminated, and empty for graphs. */
const PtModel *const *pt_models(PtDataKind kind);
const PtModel *pt_model_find(const char *id, PtDataKind kind, GError **error);

/* Whether @model makes the sort of graph that @solver takes, whatever its size. */
gboolean pt_model_serves(const PtModel *model, const PtSolver *solver);

/* The model that suits @solver, or NULL for a graph. */
const PtModel *pt_model_for(const PtSolver *solver, PtDataKind kind);

/* Replaces an automatic size of the graph by one that @solver takes. */
void pt_model_fit(PtParams *params, const PtSolver *solver);

/* Whether @solver can take what @model, which is NULL for a graph, makes of @dataset. */
gboolean pt_model_suits(const PtModel *model, const PtParams *params, const PtSolver *solver,
                        const PtDataset *dataset, GError **error);

/* Through the dataset's cache. With no @model, the dataset's own graph. */
PtModelGraph *pt_model_build(const PtModel *model, PtModelling modelling, GError **error);
PtModelGraph *pt_model_graph_ref(PtModelGraph *model_graph);
void pt_model_graph_unref(PtModelGraph *model_graph);

/* From labels on the graph to labels on the dataset's nodes, and back by majority. */
int *pt_model_graph_lift(const PtModelGraph *model_graph, const int *labels);
int *pt_model_graph_lower(const PtModelGraph *model_graph, const int *labels);

/* Modularity and density are on the model's graph, and the rest on the dataset's nodes. */
PtScores pt_model_graph_scores(const PtModelGraph *model_graph, const PtPartition *partition,
                               const int *classes);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PtModelGraph, pt_model_graph_unref)
