/* Column generation. A linear programme chooses communities from a pool so that each node is
 * covered once; its duals put a price on each node; and pricing adds communities that are worth
 * more than their nodes. Whatever the prices, no partition is above their sum plus the most that
 * communities exceed them by. The bound is worked out so, and thus rests on no tolerance or
 * stabiliser of the linear programme's. */
#include <glib/gi18n.h>

#include "core/arrays.h"
#include "core/numbers.h"
#include "solvers/common-params.h"
#include "solvers/density/glpk.h"
#include "solvers/density/pricing.h"
#include "solvers/density/search.h"
#include "solvers/relaxation/admm.h"
#include "solvers/solver.h"

#define RELAXATION_ITERATIONS 100
#define FIRST_LEEWAY 0.002
#define COLUMNS_PER_NODE 8
#define ENOUGH_EXACT_COLUMNS 20
#define MAX_COLUMNS_TO_CLOSE_GAP 20000

/* On weights that have been normalised. */
#define TOLERANCE 1e-6

typedef struct {
    PtSolve *solve;
    const PtGraph *graph; /* normalised */
    double scale;
    PtPricing *pricing;
    GArray *pool;   /* of PtColumn; in GLPK they come after a column of slack for each node */
    double *shares; /* of each node in the best partition's density, which prices are kept near */
    double leeway;  /* how far below its share a price may go */
    int n_first;    /* columns of the starting partition, which are never dropped
                     */
    int rounds_since_bound;
    int *labels, *indices;
    double *numbers;
    double excess; /* for each node, once pricing has found no more; otherwise INFINITY */
} Master;

static gboolean
is_proven(const Master *master)
{
    const PtSolve *solve = master->solve;

    return (solve->upper_bound - solve->objective) * master->scale <= TOLERANCE;
}

/* Something to report if time runs out long before the prices settle. */
static gboolean
bound_by_relaxation(Master *master, GError **error)
{
    PtSolve *solve = master->solve;
    g_autoptr(PtRelaxation) relaxation =
        pt_relaxation_new(solve->graph, PT_RELAX_DENSITY_STRENGTHENED, 1);

    for (int i = 1; i <= RELAXATION_ITERATIONS && !pt_solve_should_stop(solve); i++) {
        if (!pt_relaxation_advance(relaxation, error))
            return FALSE;
        if (i % (RELAXATION_ITERATIONS / 4) != 0)
            continue;
        pt_solve_keep_bound(solve, pt_relaxation_bound(relaxation));
        pt_density_report(solve, PT_DETAIL_PHASE, _("Relax"),
                          _("A semidefinite relaxation shows that no partition is above %s"),
                          pt_format_score(solve->upper_bound).text);
    }
    return TRUE;
}

static void
add_found_columns(Master *master, glp_prob *problem)
{
    for (guint i = 0; i < master->pricing->found->len; i++) {
        const PtColumn *column = &g_array_index(master->pricing->found, PtColumn, i);
        int index = glp_add_cols(problem, 1), count = 0;

        for (int node = 0; node < master->graph->n_nodes; node++) {
            master->indices[count + 1] = node + 1;
            master->numbers[count + 1] = 1;
            count += pt_column_has(column, node);
        }
        glp_set_col_bnds(problem, index, GLP_LO, 0, 0);
        glp_set_obj_coef(problem, index, column->worth);
        glp_set_mat_col(problem, index, count, master->indices, master->numbers);
        g_array_append_vals(master->pool, column, 1);
    }
    pt_pricing_forget(master->pricing);
}

/* A node may stay uncovered for a reward, which is a floor under its price. */
static void
set_floors(const Master *master, glp_prob *problem)
{
    for (int node = 0; node < master->graph->n_nodes; node++)
        glp_set_obj_coef(problem, node + 1, master->shares[node] - master->leeway);
}

static glp_prob *
start_master(Master *master)
{
    const PtGraph *graph = master->graph;
    const int *labels = master->solve->labels;
    int n_nodes = graph->n_nodes;
    glp_prob *problem = glp_create_prob();

    glp_set_obj_dir(problem, GLP_MAX);
    glp_add_rows(problem, n_nodes);
    glp_add_cols(problem, n_nodes);
    for (int node = 0; node < n_nodes; node++) {
        int size = 0;

        for (int other = 0; other < n_nodes; other++)
            size += master->labels[other] = labels[other] == labels[node];
        pt_pricing_add(master->pricing, master->labels);
        master->shares[node] = graph->degrees[node] / size;
        for (int arc = graph->offsets[node]; arc < graph->offsets[node + 1]; arc++)
            master->shares[node] -=
                master->labels[graph->neighbours[arc]] ? 0 : 2 * pt_graph_weight(graph, arc) / size;
        glp_set_row_bnds(problem, node + 1, GLP_FX, 1, 1);
        glp_set_col_bnds(problem, node + 1, GLP_LO, 0, 0);
        glp_set_mat_col(problem, node + 1, 1, (int[]){0, node + 1}, (double[]){0, 1});
    }
    set_floors(master, problem);
    return problem;
}

/* Drops the columns that are furthest from being of use, once there are too many. */
static void
purge(Master *master, glp_prob *problem)
{
    int n_nodes = master->graph->n_nodes, count = (int)master->pool->len, n_dropped = 0;

    if (count < COLUMNS_PER_NODE * n_nodes + 200)
        return;
    for (int i = 0; i < count; i++)
        master->numbers[i] = glp_get_col_dual(problem, n_nodes + 1 + i);
    qsort(master->numbers, count, sizeof(double), pt_compare_doubles);
    for (int i = 0; i < count; i++) {
        if (glp_get_col_dual(problem, n_nodes + 1 + i) <= master->numbers[count / 2] &&
            i >= master->n_first && glp_get_col_stat(problem, n_nodes + 1 + i) != GLP_BS)
            master->indices[++n_dropped] = n_nodes + 1 + i;
        else
            g_array_index(master->pool, PtColumn, i - n_dropped) =
                g_array_index(master->pool, PtColumn, i);
    }
    g_array_set_size(master->pool, count - n_dropped);
    if (n_dropped > 0)
        glp_del_cols(problem, n_dropped, master->indices);
}

/* The columns with a share above a half make a partition, or most of one. */
static void
offer_columns(Master *master, const GArray *columns, const double *shares)
{
    int n_nodes = master->graph->n_nodes;

    pt_ints_identity(master->labels, n_nodes);
    for (guint i = 0; i < columns->len; i++)
        for (int node = 0; node < n_nodes && shares[i] > 0.5; node++)
            if (pt_column_has(&g_array_index(columns, PtColumn, i), node))
                master->labels[node] = n_nodes + (int)i;
    pt_ints_renumber(master->labels, n_nodes);
    if (pt_density_offer(master->solve, master->labels))
        pt_density_report(master->solve, PT_DETAIL_PHASE, _("Price"),
                          _("The communities in the pool make a better partition"));
}

static double
sum_of_prices(const Master *master)
{
    double sum = 0;

    for (int node = 0; node < master->graph->n_nodes; node++)
        sum += master->pricing->prices[node];
    return sum;
}

/* Takes the prices, and looks for columns near those in use and round each node. Returns whether a
 * floor holds some price up. */
static gboolean
read_solution(Master *master, glp_prob *problem)
{
    int n_nodes = master->graph->n_nodes;
    gboolean held = FALSE;

    for (int node = 0; node < n_nodes; node++) {
        master->pricing->prices[node] = glp_get_row_dual(problem, node + 1);
        held |= glp_get_col_prim(problem, node + 1) > 1e-9;
    }
    for (guint i = 0; i < master->pool->len; i++) {
        master->numbers[i] = glp_get_col_prim(problem, n_nodes + 1 + (int)i);
        if (glp_get_col_stat(problem, n_nodes + 1 + (int)i) == GLP_BS)
            pt_price_greedily(master->pricing, &g_array_index(master->pool, PtColumn, i));
    }
    offer_columns(master, master->pool, master->numbers);
    if ((int)master->pricing->found->len < n_nodes / 4 + 1)
        pt_price_greedily(master->pricing, NULL);
    return held;
}

static void
price_exactly(Master *master, int round)
{
    PtSolve *solve = master->solve;
    double before = solve->upper_bound;

    master->excess = pt_price_exactly(master->pricing, ENOUGH_EXACT_COLUMNS);
    pt_solve_keep_bound(solve, (sum_of_prices(master) + master->graph->n_nodes * master->excess) /
                                   master->scale);
    if (solve->upper_bound < before)
        pt_density_report(solve, PT_DETAIL_PHASE, _("Price"),
                          _("Round %'d: at these prices for the nodes, no partition is above %s"),
                          round, pt_format_score(solve->upper_bound).text);
}

/* Columns that gain less than GLPK's tolerance cause no pivot, and would be found again for ever.
 * The small gap that they leave is closed afterwards. */
static void
generate_columns(gpointer data)
{
    Master *master = data;
    glp_prob *problem = start_master(master);
    int n_pivots = -1;

    master->n_first = (int)master->pricing->found->len;
    add_found_columns(master, problem);
    for (int round = 1; !is_proven(master) && pt_glpk_simplex(problem, master->solve); round++) {
        gboolean held = read_solution(master, problem);
        gboolean stalled = !held && glp_get_it_cnt(problem) == n_pivots;

        n_pivots = glp_get_it_cnt(problem);
        master->excess = INFINITY;
        if (master->pricing->found->len == 0 && (!held || master->rounds_since_bound++ % 4 == 0))
            price_exactly(master, round);
        if (master->pricing->found->len == 0 && held) {
            master->leeway *= 1.5;
            set_floors(master, problem);
        } else if (master->excess < TOLERANCE / 10 || (stalled && isfinite(master->excess))) {
            return;
        }
        purge(master, problem);
        add_found_columns(master, problem);
        pt_solve_progress(master->solve, 0, master->solve->objective);
    }
}

static void
take_choice(const double *values, gpointer data)
{
    offer_columns(data, ((Master *)data)->pricing->found, values);
}

/* A better partition could use only communities that fall short of their prices by less than the
 * gap. If those are few, an integer programme over all of them settles the matter. */
static gboolean
close_gap(Master *master, GError **error)
{
    PtSolve *solve = master->solve;
    const GArray *columns = master->pricing->found;
    int n_nodes = master->graph->n_nodes;
    double gap =
        sum_of_prices(master) + n_nodes * master->excess - solve->objective * master->scale;

    pt_pricing_forget(master->pricing);
    if (!pt_price_all(master->pricing, gap + TOLERANCE, MAX_COLUMNS_TO_CLOSE_GAP))
        return TRUE;

    g_autoptr(PtProgramme) programme = pt_programme_new();
    for (guint i = 0; i < columns->len; i++)
        pt_programme_add_variable(
            programme, (PtVariable){"", 0, 1, TRUE, g_array_index(columns, PtColumn, i).worth},
            "c%u", i);
    for (int node = 0; node < n_nodes; node++) {
        pt_programme_constrain(programme, 1, 1);
        for (guint i = 0; i < columns->len; i++)
            pt_programme_add_term(programme, (int)i,
                                  pt_column_has(&g_array_index(columns, PtColumn, i), node));
    }

    PtMip mip = {programme, solve->objective * master->scale + TOLERANCE, take_choice, NULL,
                 master};
    if (!pt_glpk_solve_mip(&mip, solve, error))
        return FALSE;
    if (mip.completed)
        pt_density_conclude(solve, mip.best / master->scale, 2 * TOLERANCE / master->scale);
    return TRUE;
}

static void
start(PtSolve *solve, const PtGraph *graph)
{
    gboolean warm = pt_params_get_int(&solve->params, "warm-start");

    if (warm)
        pt_density_search(solve, pt_density_usual_kicks(graph), FALSE);
    else
        pt_density_offer(solve, solve->labels);
    pt_density_start_bound(solve);
    pt_density_report(solve, PT_DETAIL_STAGE, _("Start"), "%s",
                      warm ? _("A local search gives the partition to beat")
                           : _("Every node starts as a community of its own"));
}

static gboolean
solve_exact(PtSolve *solve, GError **error)
{
    int n_nodes = solve->graph->n_nodes, room = (COLUMNS_PER_NODE + 4) * n_nodes + 400;
    Master master = {solve, .leeway = FIRST_LEEWAY, .excess = INFINITY};
    g_autoptr(PtGraph) graph = pt_graph_normalise(solve->graph, &master.scale);
    g_autoptr(PtPricing) pricing = master.pricing = pt_pricing_new(graph, solve);
    g_autoptr(GArray) pool = master.pool = g_array_new(FALSE, FALSE, sizeof(PtColumn));
    g_autofree double *shares = master.shares = PT_NEW0(double, n_nodes);
    g_autofree double *numbers = master.numbers = PT_NEW0(double, room);
    g_autofree int *labels = master.labels = PT_NEW0(int, n_nodes);
    g_autofree int *indices = master.indices = PT_NEW0(int, room);

    master.graph = graph;
    solve->branch_nodes = 0;
    start(solve, graph);
    if (!is_proven(&master) &&
        (!bound_by_relaxation(&master, error) || !pt_glpk_guard(generate_columns, &master, error)))
        return FALSE;
    if (!is_proven(&master) && isfinite(master.excess) && !close_gap(&master, error))
        return FALSE;
    if (is_proven(&master)) {
        pt_solve_keep_bound(solve, solve->objective);
        pt_density_report(solve, PT_DETAIL_PHASE, _("Proof"),
                          _("The bound has come down to the partition, which proves it optimal"));
    }
    return pt_solve_check_bound(solve, error);
}

const PtSolver pt_solver_density_exact = {
    .id = "density-exact",
    .name = N_("Density with proof"),
    .summary = N_("Puts a price on each node until no community is worth more than its nodes, "
                  "which proves the optimum of modularity density."),
    .idea = N_("A linear programme chooses among the communities known so far, and puts a price on "
               "each node. A search then looks for any community that is worth more than its nodes "
               "cost. If there is none, the bound is exact."),
    .watch = N_("Each round of prices brings the bound down, until it meets the partition."),
    .objective = PT_OBJECTIVE_DENSITY,
    .max_nodes = 150,
    .time_limit = 60,
    .gives_bound = TRUE,
    .params = (const PtParamSpec *const[]){&pt_param_warm_start, NULL},
    .solve = solve_exact,
};
