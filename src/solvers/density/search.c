#include "solvers/density/search.h"

#include <glib/gi18n.h>
#include <string.h>

#include "core/arrays.h"
#include "core/scores.h"
#include "solvers/density/moves.h"

#define VISITS_BETWEEN_CHECKS 2048
#define MAX_DESCENTS 4

/* A larger community is only carved, since anything else would cost as much as a whole sweep. */
#define MAX_SIZE_TO_UPROOT 150
#define MAX_BALL 16

gboolean
pt_density_offer(PtSolve *solve, const int *labels)
{
    return pt_solve_keep_best(solve, labels, pt_modularity_density(solve->graph, labels));
}

void
pt_density_report(PtSolve *solve, PtDetail detail, const char *phase, const char *format, ...)
{
    va_list arguments;

    if (!pt_solve_wants(solve, detail))
        return;
    va_start(arguments, format);
    g_autofree char *caption = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    pt_solve_report(solve, pt_solve_new_step(solve, detail, phase, solve->labels, solve->objective),
                    "%s", caption);
}

static void
settle_all(PtSolve *solve, PtDensityMoves *moves)
{
    g_autofree int *order = PT_NEW(int, moves->graph->n_nodes);

    pt_random_permutation(&solve->random, order, moves->graph->n_nodes);
    for (int i = 0; i < moves->graph->n_nodes; i++)
        pt_queue_push(&moves->queue, order[i]);
    while (!pt_density_settle(moves, VISITS_BETWEEN_CHECKS) && !pt_solve_should_stop(solve))
        g_array_set_size(moves->history, 0);
    g_array_set_size(moves->history, 0);
}

/* Settles the graph whose nodes are the communities of @labels, or else the nodes themselves.
 * Returns how many communities are left, and sets @gained. */
static int
settle_level(PtSolve *solve, int *labels, gboolean of_groups, gboolean *gained)
{
    int n_nodes = solve->graph->n_nodes, n_groups = pt_ints_renumber(labels, n_nodes);
    g_autoptr(PtGraph) coarse =
        of_groups ? pt_graph_contract(solve->graph, labels, n_groups) : NULL;
    g_autofree int *sizes = PT_NEW0(int, n_groups);
    g_autofree int *alone = PT_NEW(int, n_groups);

    for (int node = 0; node < n_nodes; node++)
        sizes[labels[node]]++;
    pt_ints_identity(alone, n_groups);

    g_autoptr(PtDensityMoves) moves = coarse ? pt_density_moves_new(coarse, sizes, alone)
                                             : pt_density_moves_new(solve->graph, NULL, labels);
    double before = moves->density;
    settle_all(solve, moves);
    for (int node = 0; node < n_nodes; node++)
        labels[node] = moves->labels[coarse ? labels[node] : node];
    *gained = moves->density > before;
    return moves->n_used;
}

void
pt_density_descend(PtSolve *solve, int *labels, gboolean narrated)
{
    for (int descent = 0, depth = 0; descent < MAX_DESCENTS && !pt_solve_should_stop(solve);
         depth++) {
        gboolean gained;
        int count = settle_level(solve, labels, depth > 0, &gained);

        if (gained && narrated && pt_density_offer(solve, labels))
            pt_density_report(
                solve, PT_DETAIL_PHASE, depth > 0 ? _("Merge") : _("Move"),
                depth > 0
                    ? ngettext("Whole communities move where they add most, which leaves %'d",
                               "Whole communities move where they add most, which leaves %'d",
                               count)
                    : ngettext(
                          "Single nodes move where they add most, which leaves %'d community",
                          "Single nodes move where they add most, which leaves %'d communities",
                          count),
                count);
        if (!gained && depth == 1)
            break;
        if (!gained && depth > 1) {
            depth = -1;
            descent++;
        }
    }
    pt_ints_renumber(labels, solve->graph->n_nodes);
}

typedef enum {
    KICK_CARVE,
    KICK_DISSOLVE,
    KICK_MERGE,
    N_KICKS,
} Kick;

/* The history is the queue of a breadth-first search. */
static void
carve_ball(PtDensityMoves *moves, int centre, int size, PtRandom *random)
{
    const PtGraph *graph = moves->graph;
    guint start = moves->history->len;

    pt_density_move(moves, centre, -1);
    for (guint i = start; i < moves->history->len; i++) {
        int node = g_array_index(moves->history, PtPastMove, i).node,
            count = pt_graph_n_neighbours(graph, node);

        for (int k = 0, first = pt_random_below(random, count);
             k < count && (int)(moves->history->len - start) < size; k++) {
            int other = graph->neighbours[graph->offsets[node] + (first + k) % count];

            if (moves->labels[other] != moves->labels[centre])
                pt_density_move(moves, other, moves->labels[centre]);
        }
    }
}

static Kick
kick(PtDensityMoves *moves, int node, PtRandom *random)
{
    const PtGraph *graph = moves->graph;
    int home = moves->labels[node], n_neighbours = pt_graph_n_neighbours(graph, node);
    int other = pt_random_below(random, graph->n_nodes);
    Kick kind = moves->sizes[home] > MAX_SIZE_TO_UPROOT ? KICK_CARVE
                                                        : (Kick)pt_random_below(random, N_KICKS);

    if (n_neighbours > 0 && pt_random_below(random, 4) > 0)
        other = graph->neighbours[graph->offsets[node] + pt_random_below(random, n_neighbours)];
    if (kind == KICK_MERGE && moves->labels[other] != home) {
        pt_density_merge(moves, home, moves->labels[other]);
    } else if (kind == KICK_DISSOLVE) {
        while (moves->sizes[home] > 1)
            pt_density_move(moves, moves->first[home], -1);
    } else {
        carve_ball(moves, node, 2 + pt_random_below(random, 1 + pt_random_below(random, MAX_BALL)),
                   random);
        kind = KICK_CARVE;
    }
    for (guint i = 0; i < moves->history->len; i++)
        pt_queue_push(&moves->queue, g_array_index(moves->history, PtPastMove, i).node);
    return kind;
}

static void
recover(PtDensityMoves *moves, int node)
{
    pt_density_settle(moves, VISITS_BETWEEN_CHECKS);
    if (moves->sizes[moves->labels[node]] <= MAX_SIZE_TO_UPROOT &&
        pt_density_try_merge(moves, moves->labels[node]))
        pt_density_settle(moves, VISITS_BETWEEN_CHECKS);
}

static void
narrate_kick(PtSolve *solve, const PtDensityMoves *moves, Kick kind, int number)
{
    const char *const deeds[] = {_("A ball of nodes was carved out"),
                                 _("A community was dissolved"), _("Two communities were merged")};

    if (pt_density_offer(solve, moves->labels))
        pt_density_report(solve, PT_DETAIL_SWEEP, _("Kick"),
                          _("Kick %'d: %s, and the nodes settled into something better"), number,
                          deeds[kind]);
}

/* A kick stays if it loses nothing. On a small graph, a search that has long found nothing also
 * takes a loss, to get out of its valley. */
static void
kick_about(PtSolve *solve, int *labels, int n_kicks, gboolean narrated)
{
    int n_nodes = solve->graph->n_nodes, patience = 8 * MIN(n_nodes, 1000000), last_gain = 0;
    g_autoptr(PtDensityMoves) moves = pt_density_moves_new(solve->graph, NULL, labels);
    double best = moves->density, slack = 1e-10 * solve->graph->volume / n_nodes;
    gboolean is_small = n_nodes <= 2000;

    for (int number = 1; number <= n_kicks && !(number % 16 == 0 && pt_solve_should_stop(solve));
         number++) {
        int node = pt_random_below(&solve->random, n_nodes);
        double before = moves->density;
        gboolean restless = is_small && number - last_gain > patience;
        Kick kind = kick(moves, node, &solve->random);

        recover(moves, node);
        if (moves->density < before - slack && !restless)
            pt_density_undo(moves);
        if (fabs(moves->density - before) > slack)
            last_gain = number;
        g_array_set_size(moves->history, 0);
        if (is_small && moves->density > best + slack) {
            best = moves->density;
            memcpy(labels, moves->labels, sizeof(int) * n_nodes);
            if (narrated)
                narrate_kick(solve, moves, kind, number);
        }
        if (narrated && number % (n_kicks / 24 + 1) == 0) {
            if (!is_small && pt_density_offer(solve, moves->labels))
                pt_density_report(solve, PT_DETAIL_PHASE, _("Kick"),
                                  _("After %'d kicks, of which those that gained were kept"),
                                  number);
            pt_solve_progress(solve, (double)number / n_kicks, solve->objective);
        }
    }
    if (!is_small)
        memcpy(labels, moves->labels, sizeof(int) * n_nodes);
}

void
pt_density_search(PtSolve *solve, int n_kicks, gboolean narrated)
{
    int n_nodes = solve->graph->n_nodes;
    g_autofree int *labels = PT_NEW(int, n_nodes);

    pt_ints_identity(labels, n_nodes);
    pt_density_offer(solve, labels);
    if (narrated)
        pt_density_report(solve, PT_DETAIL_STAGE, _("Start"),
                          _("Every node starts as a community of its own"));
    if (solve->graph->n_edges == 0)
        return;
    pt_density_descend(solve, labels, narrated);
    if (n_kicks > 0 && !pt_solve_should_stop(solve)) {
        kick_about(solve, labels, n_kicks, narrated);
        pt_density_descend(solve, labels, narrated);
    }
    pt_density_offer(solve, labels);
}

int
pt_density_usual_kicks(const PtGraph *graph)
{
    double mean_degree = 2.0 * graph->n_edges / MAX(graph->n_nodes, 1);

    return (int)(CLAMP(MIN(150.0 * graph->n_nodes, 15000), graph->n_nodes, 300000) /
                 MAX(1, mean_degree * mean_degree / 400));
}

/* In a community of p, a node has at most its p − 1 heaviest edges inside. */
void
pt_density_start_bound(PtSolve *solve)
{
    const PtGraph *graph = solve->graph;
    g_autofree double *weights = PT_NEW(double, graph->n_nodes);
    double bound = 0;

    for (int node = 0; node < graph->n_nodes; node++) {
        int count = pt_graph_n_neighbours(graph, node);
        double mass = 4 * pt_graph_loop(graph, node) - graph->degrees[node], best = mass;

        for (int i = 0; i < count; i++)
            weights[i] = pt_graph_weight(graph, graph->offsets[node] + i);
        qsort(weights, count, sizeof(double), pt_compare_doubles);
        for (int i = 1; i <= count; i++) {
            mass += 2 * weights[count - i];
            best = MAX(best, mass / (i + 1));
        }
        bound += best;
    }
    solve->unit = graph->volume / MAX(graph->n_nodes, 1);
    pt_solve_keep_bound(solve, bound);
}

void
pt_density_conclude(PtSolve *solve, double best, double tolerance)
{
    pt_solve_keep_bound(solve,
                        fabs(best - solve->objective) <= tolerance ? solve->objective : best);
}
