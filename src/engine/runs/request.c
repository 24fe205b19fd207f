#include "engine/runs/request.h"

#include <glib/gi18n.h>

#include "core/error.h"

/* Modularity at resolution 1 shatters a graph that joins only near neighbours. */
static void
take_resolution_of_model(PtRequest *request)
{
    int index = pt_params_find(&request->params, "resolution");

    if (index >= 0)
        pt_params_set_default(&request->params, "resolution",
                              request->model && request->model->resolution > 0
                                  ? request->model->resolution
                                  : request->params.specs[index]->initial);
}

PtRequest
pt_request_new(const PtSolver *solver, PtDataKind kind)
{
    if (!solver)
        solver = kind == PT_DATA_PHOTOGRAPH ? pt_solver_find("mmbo", NULL) : pt_solver_default();

    PtRequest request = {.solver = solver, .params = pt_params_new(solver->params), .seed = 1};
    pt_request_change_model(&request, pt_model_for(solver, kind));
    return request;
}

PtRequest
pt_request_for_segments(PtDataKind kind)
{
    return pt_request_new(kind == PT_DATA_PHOTOGRAPH ? pt_solver_find("regions", NULL) : NULL,
                          kind);
}

void
pt_request_change_model(PtRequest *request, const PtModel *model)
{
    PtParams params = model ? pt_params_new(model->params) : (PtParams){0};

    pt_params_take_shared(&params, &request->model_params);
    request->model = model;
    request->model_params = params;
    take_resolution_of_model(request);
}

void
pt_request_change_solver(PtRequest *request, const PtSolver *solver)
{
    const PtModel *model = request->model;
    PtParams params = pt_params_new(solver->params);

    if (model &&
        (model == pt_model_for(request->solver, model->kind) || !pt_model_serves(model, solver)))
        pt_request_change_model(request, pt_model_for(solver, model->kind));
    pt_params_take_shared(&params, &request->params);
    request->solver = solver;
    request->params = params;
    take_resolution_of_model(request);
}

PtParams *
pt_request_params_for(PtRequest *request, const char **key)
{
    gboolean of_model = g_str_has_prefix(*key, "model.");

    *key += of_model ? strlen("model.") : 0;
    if (!of_model && pt_params_find(&request->params, *key) >= 0)
        return &request->params;
    return pt_params_find(&request->model_params, *key) >= 0 ? &request->model_params : NULL;
}

static gboolean
set_model(PtRequest *request, const char *id, GError **error)
{
    const PtModel *model =
        pt_model_find(id, request->model ? request->model->kind : PT_DATA_GRAPH, error);

    if (model)
        pt_request_change_model(request, model);
    return model != NULL;
}

gboolean
pt_request_set(PtRequest *request, const char *key, const char *text, GError **error)
{
    const char *own_key = key;
    PtParams *params = pt_request_params_for(request, &own_key);

    if (params)
        return pt_params_parse(params, own_key, text, error);
    if (g_str_equal(key, "model"))
        return set_model(request, text, error);
    if (g_str_equal(key, "seed"))
        return g_ascii_string_to_signed(text, 10, 0, (gint64)PT_MAX_SEED, &request->seed, NULL) ||
               pt_fail(error, PT_ERROR_USAGE,
                       _("%s must be a whole number from %.0f to %.0f, not “%s”"), key, 0.0,
                       PT_MAX_SEED, text);

    /* For the message that lists the keys. */
    return own_key != key && request->model
               ? pt_params_parse(&request->model_params, own_key, text, error)
               : pt_params_parse(&request->params, key, text, error);
}

gboolean
pt_request_parse(PtRequest *request, const char *text, GError **error)
{
    g_auto(GStrv) parts = g_strsplit_set(text, ":,", -1);
    const PtSolver *solver = pt_solver_find(parts[0] ? g_strstrip(parts[0]) : "", error);

    if (!solver)
        return FALSE;
    pt_request_change_solver(request, solver);
    request->params = pt_params_new(solver->params);
    take_resolution_of_model(request);
    for (int i = 1; parts[i]; i++) {
        g_auto(GStrv) pair = g_strsplit(parts[i], "=", 2);

        if (g_strv_length(pair) != 2)
            return pt_fail(error, PT_ERROR_USAGE, _("Expected KEY=VALUE, not “%s”"), parts[i]);
        if (!pt_request_set(request, g_strstrip(pair[0]), g_strstrip(pair[1]), error))
            return FALSE;
    }
    return TRUE;
}

char *
pt_request_describe(const PtRequest *request)
{
    g_autofree char *settings = pt_request_describe_settings(request);

    return g_strconcat(_(request->solver->name), *settings ? " · " : "", settings, NULL);
}

char *
pt_request_describe_with_seed(const PtRequest *request, gint64 usual_seed)
{
    g_autofree char *name = pt_request_describe(request);

    return request->seed == usual_seed
               ? g_steal_pointer(&name)
               : g_strdup_printf("%s · seed=%" G_GINT64_FORMAT, name, request->seed);
}

gboolean
pt_param_suits(const PtParamSpec *spec, PtDataKind kind)
{
    return !spec->only_for_photographs || kind == PT_DATA_PHOTOGRAPH;
}

gboolean
pt_request_smooths(const PtRequest *request)
{
    return request->model && request->model->kind == PT_DATA_PHOTOGRAPH &&
           pt_params_find(&request->params, "smooth") >= 0 &&
           pt_params_get(&request->params, "smooth") != 0;
}

gboolean
pt_request_equal(const PtRequest *a, const PtRequest *b)
{
    return a->solver == b->solver && a->model == b->model && a->seed == b->seed &&
           pt_params_equal(&a->params, &b->params) &&
           pt_params_equal(&a->model_params, &b->model_params);
}

gboolean
pt_request_suits(const PtRequest *request, const PtDataset *dataset, GError **error)
{
    return pt_model_suits(request->model, &request->model_params, request->solver, dataset, error);
}

char *
pt_request_describe_settings(const PtRequest *request)
{
    g_autofree char *of_model = pt_params_to_string(&request->model_params, TRUE);
    g_autofree char *of_solver = pt_params_to_string(&request->params, TRUE);

    return g_strstrip(g_strconcat(request->model ? request->model->id : "", *of_model ? " " : "",
                                  of_model, " ", of_solver, NULL));
}

PtModelGraph *
pt_request_build_model(const PtRequest *request, const PtDataset *dataset,
                       GCancellable *cancellable, GError **error)
{
    PtModelling modelling = {dataset, request->model_params, request->threads, cancellable};

    pt_model_fit(&modelling.params, request->solver);
    return pt_model_build(request->model, modelling, error);
}

PtGraph *
pt_graph_to_lay_out(const PtDataset *dataset, GCancellable *cancellable, GError **error)
{
    PtRequest request = pt_request_new(NULL, dataset->kind);
    g_autoptr(PtModelGraph) model_graph =
        pt_request_build_model(&request, dataset, cancellable, error);

    return model_graph ? pt_graph_ref(model_graph->graph) : NULL;
}
