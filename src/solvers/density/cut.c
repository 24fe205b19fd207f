/* Any flow along the edges moves prize from node to node without hiding any of a set's cut, so the
 * largest surpluses that it leaves bound every set. A maximum flow at the right price gives the
 * Lagrangian bound. */
#include "solvers/density/cut.h"

#include <string.h>

#include "core/arrays.h"

#define TINY 1e-11
#define MAX_PRICES 30

typedef enum {
    FREE,
    IN,
    OUT,
} State;

struct PtCutSearch {
    const PtGraph *graph;
    PtSolve *solve;
    PtCutQuery *query;
    int *reverse;    /* by arc */
    double *room;    /* by arc: its weight less the flow along it */
    double *surplus; /* a node's prize less what flows out of it */
    guint8 *states;
    int *order; /* the free nodes, then the fixed ones, latest first */
    int *places;
    int n_free, n_in;
    int *distances, *frontier;
    gboolean *members, *below, *above; /* a cut, and those on either side of the size */
    double *sorted;
    double tolerance;
};

PtCutSearch *
pt_cut_search_new(const PtGraph *graph, PtSolve *solve)
{
    int n_nodes = graph->n_nodes, n_arcs = graph->offsets[n_nodes];
    g_autofree int *next_arc = pt_ints_copy(graph->offsets, n_nodes);
    PtCutSearch search = {
        graph,
        solve,
        .reverse = PT_NEW(int, n_arcs),
        .room = PT_NEW(double, n_arcs),
        .surplus = PT_NEW(double, n_nodes),
        .states = PT_NEW0(guint8, n_nodes),
        .order = PT_NEW(int, n_nodes),
        .places = PT_NEW(int, n_nodes),
        .distances = PT_NEW(int, n_nodes),
        .frontier = PT_NEW(int, n_nodes),
        .members = PT_NEW0(gboolean, n_nodes),
        .below = PT_NEW0(gboolean, n_nodes),
        .above = PT_NEW0(gboolean, n_nodes),
        .sorted = PT_NEW(double, n_nodes),
        .tolerance = TINY * graph->volume / MAX(n_nodes, 1) + DBL_MIN,
    };

    for (int arc = 0; arc < n_arcs; arc++) {
        search.reverse[arc] = next_arc[graph->neighbours[arc]]++;
        search.room[arc] = pt_graph_weight(graph, arc);
    }
    return g_memdup2(&search, sizeof search);
}

void
pt_cut_search_free(PtCutSearch *search)
{
    gpointer arrays[] = {search->reverse, search->room,   search->surplus,   search->states,
                         search->order,   search->places, search->distances, search->frontier,
                         search->members, search->below,  search->above,     search->sorted};

    for (gsize i = 0; i < G_N_ELEMENTS(arrays); i++)
        g_free(arrays[i]);
    g_free(search);
}

static inline void
push(PtCutSearch *search, int from, int arc, double amount)
{
    search->room[arc] -= amount;
    search->room[search->reverse[arc]] += amount;
    search->surplus[from] -= amount;
    search->surplus[search->graph->neighbours[arc]] += amount;
}

/* An edge that may leave the set is filled in that direction, which takes the node out of the flow.
 */
static void
fix(PtCutSearch *search, int node, State state)
{
    const PtGraph *graph = search->graph;
    int last = search->order[--search->n_free];

    PT_SWAP(int, search->order[search->places[node]], search->order[search->n_free]);
    PT_SWAP(int, search->places[node], search->places[last]);
    search->states[node] = (guint8)state;
    search->n_in += state == IN;
    for (int arc = graph->offsets[node]; arc < graph->offsets[node + 1]; arc++)
        if (search->states[graph->neighbours[arc]] == FREE)
            push(search, node, arc,
                 state == IN ? search->room[arc] : -search->room[search->reverse[arc]]);
}

static void
release(PtCutSearch *search, int n_free)
{
    for (; search->n_free < n_free; search->n_free++) {
        int node = search->order[search->n_free];

        search->n_in -= search->states[node] == IN;
        search->states[node] = FREE;
    }
}

/* Lists the free nodes from which flow can reach one whose surplus is below @price, nearest first.
 */
static int
measure_distances(PtCutSearch *search, double price)
{
    const PtGraph *graph = search->graph;
    int count = 0;

    for (int i = 0; i < graph->n_nodes; i++) {
        int node = search->order[i];
        gboolean is_short = i < search->n_free && search->surplus[node] < price - search->tolerance;

        search->distances[node] = is_short ? 0 : -1 - (i >= search->n_free);
        search->frontier[count] = node;
        count += is_short;
    }
    for (int i = 0; i < count; i++) {
        int node = search->frontier[i];

        for (int arc = graph->offsets[node]; arc < graph->offsets[node + 1]; arc++) {
            int other = graph->neighbours[arc];

            if (search->distances[other] == -1 &&
                search->room[search->reverse[arc]] > search->tolerance) {
                search->distances[other] = search->distances[node] + 1;
                search->frontier[count++] = other;
            }
        }
    }
    return count;
}

typedef struct {
    int size;
    double value;
} Line;

/* Sends surplus above @price towards the nodes below it, in waves, until none can arrive. The nodes
 * that are cut off are then the best set at that price. */
static Line
cut_at_price(PtCutSearch *search, double price)
{
    const PtGraph *graph = search->graph;
    Line line = {0};

    for (gboolean moved = TRUE; moved;) {
        moved = FALSE;
        for (int i = measure_distances(search, price) - 1;
             i >= 0 && search->distances[search->frontier[i]] > 0; i--) {
            int node = search->frontier[i];

            for (int arc = graph->offsets[node]; arc < graph->offsets[node + 1] &&
                                                 search->surplus[node] > price + search->tolerance;
                 arc++) {
                if (search->distances[graph->neighbours[arc]] == search->distances[node] - 1 &&
                    search->room[arc] > search->tolerance) {
                    push(search, node, arc, MIN(search->room[arc], search->surplus[node] - price));
                    moved = TRUE;
                }
            }
        }
    }
    for (int i = 0; i < search->n_free; i++) {
        int node = search->order[i];

        search->members[node] = search->distances[node] < 0;
        line.size += search->members[node];
        line.value += search->members[node] ? search->surplus[node] : 0;
    }
    return line;
}

/* Hoare's selection: the @rank-th largest, from 1, with the larger ones before it. */
static double
select_largest(double *values, int count, int rank)
{
    for (int low = 0, high = count - 1; low < high;) {
        double pivot = values[rank - 1];
        int i = low, k = high;

        while (i <= k) {
            while (values[i] > pivot)
                i++;
            while (values[k] < pivot)
                k--;
            if (i <= k) {
                PT_SWAP(double, values[i], values[k]);
                i++;
                k--;
            }
        }
        low = k < rank - 1 ? i : low;
        high = rank - 1 < i ? k : high;
    }
    return values[rank - 1];
}

/* How far the best completion could be above the floor, by the present flow. @last is the lowest
 * surplus that it would take. */
static double
headroom(PtCutSearch *search, double *last)
{
    int wanted = search->query->size - search->n_in;
    double bound = -search->query->floor;

    for (int i = 0; i < search->n_free; i++)
        search->sorted[i] = search->surplus[search->order[i]];
    for (int i = search->n_free; i < search->graph->n_nodes; i++)
        bound += search->states[search->order[i]] == IN ? search->surplus[search->order[i]] : 0;
    *last = select_largest(search->sorted, search->n_free, wanted);
    for (int i = 0; i < wanted; i++)
        bound += search->sorted[i];
    return bound;
}

/* The set is the nodes fixed in, and the free ones among the members. */
static void
try_members(PtCutSearch *search)
{
    const PtGraph *graph = search->graph;
    PtCutQuery *query = search->query;
    double value = 0;

    for (int i = search->n_free; i < graph->n_nodes; i++)
        search->members[search->order[i]] = search->states[search->order[i]] == IN;
    for (int node = 0; node < graph->n_nodes; node++) {
        value += search->members[node] ? query->prizes[node] : 0;
        for (int arc = graph->offsets[node];
             search->members[node] && arc < graph->offsets[node + 1]; arc++)
            value -= search->members[graph->neighbours[arc]] ? 0 : pt_graph_weight(graph, arc);
    }
    if (value <= query->floor)
        return;
    query->found(search->members, value, query->data);
    if (!query->lists_all)
        query->floor = value + 1e3 * search->tolerance;
}

/* Looks for the price at which the best sets bracket the size, by intersecting their lines. Returns
 * the headroom. */
static double
tighten(PtCutSearch *search, double *last)
{
    int wanted = search->query->size - search->n_in, n_nodes = search->graph->n_nodes;
    double room = headroom(search, last);
    Line low = {0}, high = {search->n_free};

    for (int i = 0; i < search->n_free; i++) {
        high.value += search->surplus[search->order[i]];
        search->below[search->order[i]] = FALSE;
        search->above[search->order[i]] = TRUE;
    }
    for (int i = 0; i < MAX_PRICES && room > 0; i++) {
        double price = (high.value - low.value) / (high.size - low.size);
        Line line = cut_at_price(search, price);

        if (line.size == wanted && !search->query->lists_all)
            try_members(search);
        room = headroom(search, last);
        if (line.size == wanted || line.value - price * line.size <=
                                       low.value - price * low.size + n_nodes * search->tolerance)
            break;
        *(line.size < wanted ? &low : &high) = line;
        memcpy(line.size < wanted ? search->below : search->above, search->members,
               sizeof(gboolean) * n_nodes);
    }
    return room;
}

/* A node whose surplus is further from the last one taken than the headroom cannot change sides. */
static gboolean
fix_by_reduced_cost(PtCutSearch *search, double room, double last)
{
    int count = 0;

    for (int i = 0; i < search->n_free; i++) {
        int node = search->order[i];

        search->members[node] = search->surplus[node] > last;
        if (fabs(search->surplus[node] - last) >= room)
            search->frontier[count++] = node;
    }
    for (int i = 0; i < count; i++)
        fix(search, search->frontier[i], search->members[search->frontier[i]] ? IN : OUT);
    return count > 0;
}

/* Between the brackets if possible, and with most weight to other free nodes. */
static int
choose_branch(const PtCutSearch *search)
{
    const PtGraph *graph = search->graph;
    double best_score = -INFINITY;
    int best = search->order[0];

    for (int i = 0; i < search->n_free; i++) {
        int node = search->order[i];
        double score = search->above[node] && !search->below[node] ? 0 : -2 * graph->volume;

        for (int arc = graph->offsets[node]; arc < graph->offsets[node + 1]; arc++)
            score += (search->states[graph->neighbours[arc]] == FREE) * pt_graph_weight(graph, arc);
        if (score > best_score || (score == best_score && node < best)) {
            best_score = score;
            best = node;
        }
    }
    return best;
}

static gboolean
explore(PtCutSearch *search)
{
    int n_free = search->n_free;
    gboolean going = !pt_solve_should_stop(search->solve) && !search->query->abandoned;

    search->solve->branch_nodes++;
    while (going) {
        int wanted = search->query->size - search->n_in;
        double last = 0, room = wanted > 0 && wanted < search->n_free ? tighten(search, &last) : 0;

        if (wanted == 0 || wanted == search->n_free) {
            pt_ints_fill(search->members, search->graph->n_nodes, wanted > 0);
            try_members(search);
        }
        if (room <= 0)
            break;
        if (fix_by_reduced_cost(search, room, last))
            continue;

        int node = choose_branch(search), before = search->n_free;
        fix(search, node, IN);
        going = explore(search);
        release(search, before);
        fix(search, node, OUT);
        search->solve->branch_nodes++;
    }
    release(search, n_free);
    return going;
}

gboolean
pt_cut_search_run(PtCutSearch *search, PtCutQuery *query)
{
    const PtGraph *graph = search->graph;

    search->query = query;
    search->n_free = graph->n_nodes;
    search->n_in = 0;
    pt_ints_identity(search->order, graph->n_nodes);
    pt_ints_identity(search->places, graph->n_nodes);
    for (int node = 0; node < graph->n_nodes; node++) {
        search->states[node] = FREE;
        search->surplus[node] = query->prizes[node];
        for (int arc = graph->offsets[node]; arc < graph->offsets[node + 1]; arc++)
            search->surplus[node] -= (search->room[search->reverse[arc]] - search->room[arc]) / 2;
    }
    if (query->excluded >= 0)
        fix(search, query->excluded, OUT);
    return explore(search);
}
