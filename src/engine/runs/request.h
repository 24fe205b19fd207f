/* What to run: a solver and a model, with their parameters. */
#pragma once

#include "model/model.h"

/* Every JSON reader holds whole numbers up to this exactly. */
#define PT_MAX_SEED 9007199254740991.0

/* A plain value: copy it by assignment. */
typedef struct {
    const PtSolver *solver;
    PtParams params;
    const PtModel *model; /* NULL for a graph */
    PtParams model_params;
    gint64 seed;
    double time_limit; /* in seconds; 0 for the solver's own */
    int threads;       /* 0 for one on each core */
} PtRequest;

/* With the model that suits the solver, all defaults and seed 1. For a NULL @solver, the one that
 * suits the data. */
PtRequest pt_request_new(const PtSolver *solver, PtDataKind kind);

/* The same with the solver that finds the things in a photograph. Other data gets its usual one. */
PtRequest pt_request_for_segments(PtDataKind kind);

/* These keep the values of the parameters that the old and the new share. A new solver also gets
 * its own model, unless another was chosen and it can take that. A resolution that nobody
 * has set follows the model. */
void pt_request_change_solver(PtRequest *request, const PtSolver *solver);
void pt_request_change_model(PtRequest *request, const PtModel *model);

/* A key is the solver's parameter, failing that the model's, or "model.KEY", "model" or "seed". */
gboolean pt_request_set(PtRequest *request, const char *key, const char *text, GError **error);

/* The parameters that hold @key, which is moved past any "model."; or NULL. */
PtParams *pt_request_params_for(PtRequest *request, const char **key);

/* From "ID" or "ID:KEY=VALUE,…". */
gboolean pt_request_parse(PtRequest *request, const char *text, GError **error);

/* "Leiden · resolution=2" */
char *pt_request_describe(const PtRequest *request);

/* The same, with the seed unless it is @usual_seed. */
char *pt_request_describe_with_seed(const PtRequest *request, gint64 usual_seed);

/* Whether the parameter can have any effect on data of this @kind. */
gboolean pt_param_suits(const PtParamSpec *spec, PtDataKind kind);

/* Whether the solver's result is smoothed afterwards, which happens only on a photograph. */
gboolean pt_request_smooths(const PtRequest *request);

/* Whether the two ask for the same partition. */
gboolean pt_request_equal(const PtRequest *a, const PtRequest *b);

/* Whether the solver can take what the model makes of @dataset. If not, @error says why. */
gboolean pt_request_suits(const PtRequest *request, const PtDataset *dataset, GError **error);

/* "dense position=0.5 clusters=3": the model, and the values that are not the defaults. */
char *pt_request_describe_settings(const PtRequest *request);

/* The graph that the solver works on. */
PtModelGraph *pt_request_build_model(const PtRequest *request, const PtDataset *dataset,
                                     GCancellable *cancellable, GError **error);

/* The graph whose layout shows @dataset, which must not be a photograph. */
PtGraph *pt_graph_to_lay_out(const PtDataset *dataset, GCancellable *cancellable, GError **error);
