#include "engine/request.h"

PtRequest
pt_request_new(const PtSolver *solver, PtDataKind kind)
{
    if (!solver)
        solver = kind == PT_DATA_PHOTOGRAPH ? pt_solver_find("mmbo", NULL) : pt_solver_default();

    PtRequest request = {.solver = solver, .params = pt_params_new(solver->params), .seed = 1};
    pt_request_change_model(&request, pt_model_for(solver, kind));
    return request;
}

void
pt_request_change_model(PtRequest *request, const PtModel *model)
{
    PtParams params = model ? pt_params_new(model->params) : (PtParams){0};

    pt_params_take_shared(&params, &request->model_params);
    request->model = model;
    request->model_params = params;
}

void
pt_request_change_solver(PtRequest *request, const PtSolver *solver)
{
    const PtModel *model = request->model;
    PtParams params = pt_params_new(solver->params);

    if (model && (model == pt_model_for(request->solver, model->kind) ||
                  (model->is_low_rank && !solver->takes_low_rank)))
        pt_request_change_model(request, pt_model_for(solver, model->kind));
    pt_params_take_shared(&params, &request->params);
    request->solver = solver;
    request->params = params;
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

PtModelled *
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
    g_autoptr(PtModelled) modelled = pt_request_build_model(&request, dataset, cancellable, error);

    return modelled ? pt_graph_ref(modelled->graph) : NULL;
}
