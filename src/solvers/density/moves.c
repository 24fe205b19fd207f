#include "solvers/density/moves.h"

#include <math.h>

#include "core/arrays.h"

/* With no more communities than this, a node looks at them all. The best partition can have a
 * community that is not connected, since a weak one loses least by taking in strays. */
#define MAX_COMMUNITIES_TO_SCAN 48

#define TOLERANCE 1e-11

static inline double
share(double mass, int size)
{
    return size > 0 ? mass / size : 0;
}

static void
set_in_use(PtDensityMoves *moves, int label, gboolean in_use)
{
    int place = in_use ? moves->n_used++ : --moves->n_used, other = moves->used[place];

    PT_SWAP(int, moves->used[place], moves->used[moves->places[label]]);
    PT_SWAP(int, moves->places[label], moves->places[other]);
}

/* @link is the weight between the node and the community's other members. */
static void
enter(PtDensityMoves *moves, int node, int label, double link)
{
    if (moves->sizes[label] == 0)
        set_in_use(moves, label, TRUE);
    moves->density -= share(moves->masses[label], moves->sizes[label]);
    moves->masses[label] += moves->node_masses[node] + 4 * link;
    moves->sizes[label] += moves->node_sizes[node];
    moves->density += share(moves->masses[label], moves->sizes[label]);
    moves->labels[node] = label;
    moves->previous[node] = -1;
    moves->next[node] = moves->first[label];
    if (moves->first[label] >= 0)
        moves->previous[moves->first[label]] = node;
    moves->first[label] = node;
}

static void
leave(PtDensityMoves *moves, int node, double link)
{
    int label = moves->labels[node];

    moves->density -= share(moves->masses[label], moves->sizes[label]);
    moves->masses[label] -= moves->node_masses[node] + 4 * link;
    moves->sizes[label] -= moves->node_sizes[node];
    moves->density += share(moves->masses[label], moves->sizes[label]);
    *(moves->previous[node] >= 0 ? &moves->next[moves->previous[node]] : &moves->first[label]) =
        moves->next[node];
    if (moves->next[node] >= 0)
        moves->previous[moves->next[node]] = moves->previous[node];
    if (moves->sizes[label] == 0) {
        moves->masses[label] = 0;
        set_in_use(moves, label, FALSE);
    }
}

static double
link_to(const PtDensityMoves *moves, int node, int label)
{
    const PtGraph *graph = moves->graph;
    double link = 0;

    for (int arc = graph->offsets[node]; arc < graph->offsets[node + 1]; arc++)
        link += (moves->labels[graph->neighbours[arc]] == label) * pt_graph_weight(graph, arc);
    return link;
}

PtDensityMoves *
pt_density_moves_new(const PtGraph *graph, const int *node_sizes, const int *labels)
{
    int n_nodes = graph->n_nodes, n_labels = n_nodes + 1;
    PtDensityMoves *moves = g_new(PtDensityMoves, 1);

    *moves = (PtDensityMoves){
        .graph = graph,
        .node_sizes = node_sizes ? pt_ints_copy(node_sizes, n_nodes) : pt_ints_new(n_nodes, 1),
        .node_masses = PT_NEW(double, n_nodes),
        .labels = pt_ints_new(n_nodes, -1),
        .masses = PT_NEW0(double, n_labels),
        .sizes = PT_NEW0(int, n_labels),
        .first = pt_ints_new(n_labels, -1),
        .next = PT_NEW(int, n_nodes),
        .previous = PT_NEW(int, n_nodes),
        .used = PT_NEW(int, n_labels),
        .places = PT_NEW(int, n_labels),
        .tally = {PT_NEW0(double, n_labels), PT_NEW(int, n_labels)},
        .queue = {PT_NEW(int, n_nodes), PT_NEW0(guint8, n_nodes), n_nodes},
        .history = g_array_new(FALSE, FALSE, sizeof(PtPastMove)),
    };
    pt_ints_identity(moves->used, n_labels);
    pt_ints_identity(moves->places, n_labels);
    for (int node = 0; node < n_nodes; node++) {
        moves->node_masses[node] = 4 * pt_graph_loop(graph, node) - graph->degrees[node];
        enter(moves, node, labels[node], link_to(moves, node, labels[node]));
    }
    return moves;
}

void
pt_density_moves_free(PtDensityMoves *moves)
{
    gpointer arrays[] = {moves->node_sizes, moves->node_masses,  moves->labels,
                         moves->masses,     moves->sizes,        moves->first,
                         moves->next,       moves->previous,     moves->used,
                         moves->places,     moves->tally.sums,   moves->tally.touched,
                         moves->queue.ring, moves->queue.waiting};

    for (gsize i = 0; i < G_N_ELEMENTS(arrays); i++)
        g_free(arrays[i]);
    g_array_unref(moves->history);
    g_free(moves);
}

static void
relocate(PtDensityMoves *moves, int node, int to)
{
    leave(moves, node, link_to(moves, node, moves->labels[node]));
    enter(moves, node, to, link_to(moves, node, to));
}

void
pt_density_move(PtDensityMoves *moves, int node, int to)
{
    const PtGraph *graph = moves->graph;

    g_array_append_vals(moves->history, &(PtPastMove){node, moves->labels[node]}, 1);
    relocate(moves, node, to >= 0 ? to : moves->used[moves->n_used]);
    for (int arc = graph->offsets[node]; arc < graph->offsets[node + 1]; arc++)
        pt_queue_push(&moves->queue, graph->neighbours[arc]);
}

/* What a group of nodes would add to a community, and the best such so far. */
typedef struct {
    double mass;
    int size, home;
    double gain;
    int target;
} Offer;

static inline void
consider(const PtDensityMoves *moves, Offer *offer, int label)
{
    double mass = moves->masses[label];
    int size = moves->sizes[label];
    double gain = (mass + offer->mass + 4 * moves->tally.sums[label]) / (size + offer->size) -
                  share(mass, size);

    if (gain > offer->gain && label != offer->home) {
        offer->gain = gain;
        offer->target = label;
    }
}

static void
tally_links(PtDensityMoves *moves, int node)
{
    const PtGraph *graph = moves->graph;

    for (int arc = graph->offsets[node]; arc < graph->offsets[node + 1]; arc++)
        pt_tally_add(&moves->tally, moves->labels[graph->neighbours[arc]],
                     pt_graph_weight(graph, arc));
}

/* Also empties the tally. */
static void
choose_target(PtDensityMoves *moves, Offer *offer)
{
    gboolean scans_all = moves->n_used <= MAX_COMMUNITIES_TO_SCAN;

    for (int i = 0; i < (scans_all ? moves->n_used : moves->tally.count); i++)
        consider(moves, offer, scans_all ? moves->used[i] : moves->tally.touched[i]);
    consider(moves, offer, moves->sparsest);
    consider(moves, offer, moves->used[moves->n_used]);
    while (moves->tally.count > 0)
        pt_tally_take(&moves->tally, moves->tally.touched[--moves->tally.count]);
}

static void
visit(PtDensityMoves *moves, int node)
{
    int home = moves->labels[node];
    Offer offer = {moves->node_masses[node], moves->node_sizes[node], home, .target = -1};
    double now = share(moves->masses[home], moves->sizes[home]);

    tally_links(moves, node);
    offer.gain = now -
                 share(moves->masses[home] - offer.mass - 4 * moves->tally.sums[home],
                       moves->sizes[home] - offer.size) +
                 TOLERANCE * (fabs(now) + moves->graph->volume / moves->graph->n_nodes +
                              moves->graph->degrees[node]);
    choose_target(moves, &offer);
    if (offer.target >= 0)
        pt_density_move(moves, node, offer.target);
    if (now < share(moves->masses[moves->sparsest], moves->sizes[moves->sparsest]) &&
        moves->sizes[home] > moves->sizes[moves->sparsest])
        moves->sparsest = home;
}

gboolean
pt_density_settle(PtDensityMoves *moves, int max_visits)
{
    for (int i = 0; i < max_visits && moves->queue.count > 0; i++)
        visit(moves, pt_queue_pop(&moves->queue));
    return moves->queue.count == 0;
}

void
pt_density_merge(PtDensityMoves *moves, int community, int into)
{
    while (community != into && moves->first[community] >= 0)
        pt_density_move(moves, moves->first[community], into);
}

gboolean
pt_density_try_merge(PtDensityMoves *moves, int community)
{
    double now = share(moves->masses[community], moves->sizes[community]);
    Offer offer = {moves->masses[community], moves->sizes[community], community,
                   now + TOLERANCE * (fabs(now) + moves->graph->volume / moves->graph->n_nodes),
                   -1};

    if (offer.size == 0)
        return FALSE;
    for (int node = moves->first[community]; node >= 0; node = moves->next[node])
        tally_links(moves, node);
    choose_target(moves, &offer);
    if (offer.target >= 0)
        pt_density_merge(moves, community, offer.target);
    return offer.target >= 0;
}

void
pt_density_undo(PtDensityMoves *moves)
{
    for (guint i = moves->history->len; i-- > 0;) {
        PtPastMove move = g_array_index(moves->history, PtPastMove, i);
        relocate(moves, move.node, move.from);
    }
    g_array_set_size(moves->history, 0);
    while (moves->queue.count > 0)
        pt_queue_pop(&moves->queue);
}
