/* The mixed-integer programme of section 4.1 of Izunaga, Matsui and Yamamoto, after A. Costa. The
 * paper's model allows no community of a single node. That is sound only at the best number of
 * communities, which is not known here, so this one allows them unless a bound rules them out. */
#include <glib/gi18n.h>

#include "core/arrays.h"
#include "core/error.h"
#include "core/numbers.h"
#include "solvers/common-params.h"
#include "solvers/density/cut.h"
#include "solvers/density/glpk.h"
#include "solvers/density/search.h"
#include "solvers/relaxation/rounding.h"
#include "solvers/solver.h"

/* Beyond this, one linear programme takes too long to be stopped promptly. */
#define MAX_EDGES_TIMES_CLUSTERS 40000

/* On weights that have been normalised. */
#define TOLERANCE 1e-6

typedef struct {
    PtSolve *solve;
    const PtGraph *graph; /* normalised */
    double scale;
    int n_clusters, min_size;
    double lowest, highest; /* L and U: what one community can add */
    int *labels, *by_degree;
    int size;         /* of the sets that Dinkelbach's method is looking at */
    double next_step; /* when the bound may be shown again */
} Model;

/* The nodes in a row, community by community, cut into as many parts as are asked for. */
static int *
cut_communities(const Model *model)
{
    int n_nodes = model->graph->n_nodes;
    const int *labels = model->solve->labels;
    g_auto(PtBuckets) rows = pt_buckets_new(labels, n_nodes, pt_ints_limit(labels, n_nodes));

    return pt_cut_order(model->graph, rows.members,
                        (PtCutting){PT_OBJECTIVE_DENSITY, 1, model->n_clusters});
}

/* Even a run that is stopped at once has the right number of communities. */
static void
start(Model *model, gboolean warm)
{
    PtSolve *solve = model->solve;
    g_autofree int *labels = warm ? cut_communities(model) : PT_NEW(int, model->graph->n_nodes);

    for (int node = 0; !warm && node < model->graph->n_nodes; node++)
        labels[node] = node % model->n_clusters;
    solve->objective = NAN;
    pt_density_offer(solve, labels);
    pt_density_start_bound(solve);
    pt_density_report(solve, PT_DETAIL_STAGE, _("Start"), "%s",
                      warm ? _("A local search gives the partition to beat")
                           : _("The nodes are dealt out to the communities in turn"));
}

static int
max_size(const Model *model)
{
    return model->graph->n_nodes - model->min_size * (model->n_clusters - 1);
}

static void
raise_ratio(const gboolean *members, double value, gpointer data)
{
    Model *model = data;

    model->highest = MAX(model->highest, 2 * value / model->size);
}

/* Problem AP by Dinkelbach's method: while some set has mass − U·size above 0, U becomes its ratio.
 */
static gboolean
bound_one_community(Model *model)
{
    const PtGraph *graph = model->graph;
    g_autoptr(PtCutSearch) search = pt_cut_search_new(graph, model->solve);
    g_autofree double *prizes = PT_NEW(double, graph->n_nodes);

    for (int node = 0; node < graph->n_nodes; node++)
        prizes[node] = graph->degrees[node] / 2;
    model->highest = model->solve->objective * model->scale / model->n_clusters;
    for (model->size = 1; model->size <= max_size(model); model->size++)
        if (!pt_cut_search_run(search,
                               &(PtCutQuery){prizes, model->size, -1,
                                             model->size * (model->highest + TOLERANCE / 100) / 2,
                                             raise_ratio, model}))
            return FALSE;
    model->highest += TOLERANCE / 50;
    pt_solve_keep_bound(model->solve, model->n_clusters * model->highest / model->scale);
    pt_density_report(model->solve, PT_DETAIL_PHASE, _("Bound"),
                      _("By Dinkelbach’s method, no community can add more than %s"),
                      pt_format_score(model->highest / model->scale).text);
    return TRUE;
}

/* In a partition that is as good as the one in hand, a community must make up what the others
 * cannot add. That may rule out single nodes. And none adds less than minus its mean degree. */
static void
bound_from_below(Model *model)
{
    const PtGraph *graph = model->graph;
    double needed = model->solve->objective * model->scale -
                    (model->n_clusters - 1) * model->highest - TOLERANCE;
    double best_alone = -INFINITY, worst = 0;

    for (int node = 0; node < graph->n_nodes; node++)
        best_alone = MAX(best_alone, 4 * pt_graph_loop(graph, node) - graph->degrees[node]);
    model->min_size = best_alone < needed ? 2 : 1;
    for (int i = 1; i <= model->min_size; i++)
        worst -= graph->degrees[model->by_degree[graph->n_nodes - i]] / model->min_size;
    model->lowest = MAX(worst, needed);
}

/* McCormick's inequalities for γ = α·x. Those from above are left out: γ is only ever pushed down.
 */
static int
add_share(const Model *model, PtProgramme *programme, int alpha, int member)
{
    int gamma =
        pt_programme_add_variable(programme, (PtVariable){"", -INFINITY, INFINITY}, "g%d", member);

    pt_programme_relate(programme, 0, (PtTerm){gamma, 1}, (PtTerm){member, -model->lowest},
                        INFINITY);
    pt_programme_relate(programme, -model->highest, (PtTerm){gamma, 1}, (PtTerm){alpha, -1},
                        INFINITY);
    pt_programme_add_term(programme, member, -model->highest);
    return gamma;
}

/* Inequality 2 for one community, with x of node i at @members[i]. */
static void
add_community(const Model *model, PtProgramme *programme, const int *members)
{
    const PtGraph *graph = model->graph;
    int alpha = pt_programme_add_variable(
        programme, (PtVariable){"", model->lowest, model->highest, FALSE, 1}, "a%d", members[0]);
    g_autoptr(GArray) balance = g_array_new(FALSE, FALSE, sizeof(PtTerm));

    pt_programme_constrain(programme, model->min_size, max_size(model));
    for (int node = 0; node < graph->n_nodes; node++)
        pt_programme_add_term(programme, members[node], 1);
    for (int node = 0; node < graph->n_nodes; node++) {
        g_array_append_vals(
            balance,
            (PtTerm[]){{add_share(model, programme, alpha, members[node]), 1},
                       {members[node], graph->degrees[node] - 4 * pt_graph_loop(graph, node)}},
            2);
        for (int arc = graph->offsets[node]; arc < graph->offsets[node + 1]; arc++) {
            if (graph->neighbours[arc] < node)
                continue;

            int both = pt_programme_add_variable(programme, (PtVariable){"", 0, 1}, "y%d_%d",
                                                 members[node], arc);
            pt_programme_relate(programme, -INFINITY, (PtTerm){both, 1},
                                (PtTerm){members[node], -1}, 0);
            pt_programme_relate(programme, -INFINITY, (PtTerm){both, 1},
                                (PtTerm){members[graph->neighbours[arc]], -1}, 0);
            g_array_append_vals(balance, &(PtTerm){both, -4 * pt_graph_weight(graph, arc)}, 1);
        }
    }
    pt_programme_constrain(programme, -INFINITY, 0);
    for (guint i = 0; i < balance->len; i++)
        pt_programme_add_term(programme, g_array_index(balance, PtTerm, i).variable,
                              g_array_index(balance, PtTerm, i).factor);
}

/* The variables x come first, heaviest node first, which is the order of branching. Communities are
 * numbered by their heaviest nodes, so that each partition appears once. */
static PtProgramme *
formulate(const Model *model)
{
    int n_nodes = model->graph->n_nodes, count = model->n_clusters;
    PtProgramme *programme = pt_programme_new();
    g_autofree int *members = PT_NEW0(int, n_nodes);

    for (int rank = 0; rank < n_nodes; rank++) {
        pt_programme_constrain(programme, 1, 1);
        for (int label = 0; label < count; label++)
            pt_programme_add_term(
                programme,
                pt_programme_add_variable(programme, (PtVariable){"", 0, label <= rank, TRUE},
                                          "x%d_%d", rank, label),
                1);
        for (int label = 1; label < MIN(count, rank + 1); label++) {
            pt_programme_constrain(programme, -INFINITY, 0);
            pt_programme_add_term(programme, rank * count + label, 1);
            for (int earlier = label - 1; earlier < rank; earlier++)
                pt_programme_add_term(programme, earlier * count + label - 1, -1);
        }
    }
    for (int label = 0; label < count; label++) {
        for (int rank = 0; rank < n_nodes; rank++)
            members[model->by_degree[n_nodes - 1 - rank]] = rank * count + label;
        add_community(model, programme, members);
    }
    return programme;
}

static void
take_solution(const double *values, gpointer data)
{
    Model *model = data;
    int n_nodes = model->graph->n_nodes;

    for (int i = 0; i < n_nodes * model->n_clusters; i++)
        if (values[i] > 0.5)
            model->labels[model->by_degree[n_nodes - 1 - i / model->n_clusters]] =
                i % model->n_clusters;
    if (pt_density_offer(model->solve, model->labels))
        pt_density_report(model->solve, PT_DETAIL_PHASE, _("Branch"),
                          _("Branch and bound has found a better partition"));
}

/* A step for each twentieth of the gap that closes. */
static void
take_bound(double bound, gpointer data)
{
    Model *model = data;
    PtSolve *solve = model->solve;

    pt_solve_keep_bound(solve, (bound + TOLERANCE) / model->scale);
    pt_solve_progress(solve, 0, solve->objective);
    if (solve->upper_bound < model->next_step) {
        model->next_step =
            solve->upper_bound - MAX(solve->upper_bound - solve->objective, 1 / model->scale) / 20;
        pt_density_report(solve, PT_DETAIL_SWEEP, _("Branch"),
                          _("No open branch can reach more than %s"),
                          pt_format_score(solve->upper_bound).text);
    }
}

static gboolean
solve_milp(PtSolve *solve, GError **error)
{
    int n_nodes = solve->graph->n_nodes;
    Model model = {solve, .min_size = 1, .next_step = INFINITY};
    gboolean warm = pt_params_get_int(&solve->params, "warm-start");
    g_autoptr(PtGraph) graph = pt_graph_normalise(solve->graph, &model.scale);
    g_autofree int *labels = model.labels = PT_NEW0(int, n_nodes);
    g_autofree int *by_degree = model.by_degree = pt_order_by(graph->degrees, n_nodes);

    if (warm || isnan(pt_params_get(&solve->params, "clusters")) || n_nodes == 0)
        pt_density_search(solve, pt_density_usual_kicks(graph), FALSE);
    model.graph = graph;
    model.n_clusters = (int)pt_params_resolve(&solve->params, "clusters",
                                              MAX(pt_ints_renumber(solve->labels, n_nodes), 1));
    if (n_nodes == 0)
        return TRUE;
    if (model.n_clusters > n_nodes)
        return pt_fail(error, PT_ERROR_REFUSED, _("%d nodes cannot make %d communities"), n_nodes,
                       model.n_clusters);
    if (model.n_clusters * graph->n_edges > MAX_EDGES_TIMES_CLUSTERS)
        return pt_fail(error, PT_ERROR_REFUSED,
                       _("density-milp takes up to %'d edges times clusters. Try density-exact."),
                       MAX_EDGES_TIMES_CLUSTERS);
    solve->bound_clusters = model.n_clusters;
    solve->branch_nodes = 0;
    start(&model, warm);
    if (!bound_one_community(&model))
        return pt_solve_check_bound(solve, error);
    bound_from_below(&model);

    g_autoptr(PtProgramme) programme = formulate(&model);
    PtMip mip = {programme, solve->objective * model.scale + TOLERANCE, take_solution, take_bound,
                 &model};
    if (!pt_glpk_solve_mip(&mip, solve, error))
        return FALSE;
    if (mip.completed)
        pt_density_conclude(solve, mip.best / model.scale, 2 * TOLERANCE / model.scale);
    return pt_solve_check_bound(solve, error);
}

const PtSolver pt_solver_density_milp = {
    .id = "density-milp",
    .name = N_("Density by integer programme"),
    .summary = N_("Finds the best partition into a given number of communities by branch and "
                  "bound, which is slow beyond about 25 nodes."),
    .idea = N_("For a given number of communities, each one’s density is a ratio that linear "
               "constraints can express. Branch and bound then searches all assignments."),
    .watch = N_("The bound falls slowly. It holds only for this number of communities."),
    .citation = "A. Costa, “MILP formulations for the modularity density maximization problem”, as "
                "given in section 4.1 of Izunaga, Matsui and Yamamoto",
    .objective = PT_OBJECTIVE_DENSITY,
    .max_nodes = 80,
    .time_limit = 30,
    .params =
        (const PtParamSpec *const[]){
            &(const PtParamSpec){
                "clusters", N_("Clusters"),
                N_("Exactly this many communities. With auto, as many as a local search finds."),
                PT_PARAM_INT, .initial = PT_AUTO, .minimum = 1, .maximum = 80, .usual_minimum = 1,
                .usual_maximum = 12},
            &pt_param_warm_start,
            NULL,
        },
    .solve = solve_milp,
};
