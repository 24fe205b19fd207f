/* The maximum flow of Boykov and Kolmogorov (2004). One tree grows from the source and one from the
 * sink. Where they touch, flow goes along the path, and the trees are mended and used again. */
#include "model/min-cut.h"

#include "core/arrays.h"

enum {
    FREE,
    SOURCE,
    SINK
};

/* In place of the arc to a parent. */
enum {
    ROOT = -1,
    ORPHAN = -2
};

typedef struct {
    int head, reverse;
    float room;
} Arc;

typedef struct {
    float excess; /* the room from the source, or if negative that to the sink */
    int parent;
    int depth, checked; /* its distance from a root, and the number of the path when that held */
    guint8 tree, is_active;
} Node;

typedef struct {
    int n_nodes, n_paths;
    Node *nodes;
    int *offsets;
    Arc *arcs;
    int *active, first_active, n_active; /* a ring */
    int *orphans, n_orphans;
} Flow;

static void
activate(Flow *flow, int node)
{
    if (flow->nodes[node].is_active)
        return;
    flow->nodes[node].is_active = TRUE;
    flow->active[(flow->first_active + flow->n_active++) % flow->n_nodes] = node;
}

static void
make_orphan(Flow *flow, int node)
{
    flow->nodes[node].parent = ORPHAN;
    flow->orphans[flow->n_orphans++] = node;
}

/* Of @arc, which leads from a parent to its child, and its reverse: the one that the flow takes. */
static Arc *
carrier(const Flow *flow, int tree, int arc)
{
    return &flow->arcs[tree == SOURCE ? arc : flow->arcs[arc].reverse];
}

static Arc *
carrier_above(const Flow *flow, const Node *node)
{
    return &flow->arcs[node->tree == SINK ? node->parent : flow->arcs[node->parent].reverse];
}

static int
parent_of(const Flow *flow, int node)
{
    return flow->arcs[flow->nodes[node].parent].head;
}

/* Returns an arc with room from the source's tree to the sink's, or NULL. */
static Arc *
grow(Flow *flow, int index)
{
    const Node *node = &flow->nodes[index];

    for (int arc = flow->offsets[index]; arc < flow->offsets[index + 1]; arc++) {
        Node *other = &flow->nodes[flow->arcs[arc].head];

        if (other->tree == node->tree || carrier(flow, node->tree, arc)->room <= 0)
            continue;
        if (other->tree != FREE)
            return carrier(flow, node->tree, arc);
        other->tree = node->tree;
        other->parent = flow->arcs[arc].reverse;
        other->depth = node->depth + 1;
        other->checked = node->checked;
        activate(flow, flow->arcs[arc].head);
    }
    return NULL;
}

static float
room_to_root(const Flow *flow, int node, float room)
{
    for (; flow->nodes[node].parent != ROOT; node = parent_of(flow, node))
        room = MIN(room, carrier_above(flow, &flow->nodes[node])->room);
    return MIN(room, ABS(flow->nodes[node].excess));
}

static void
push(Flow *flow, Arc *arc, float amount)
{
    arc->room -= amount;
    flow->arcs[arc->reverse].room += amount;
}

static void
push_to_root(Flow *flow, int node, float amount)
{
    while (flow->nodes[node].parent != ROOT) {
        Arc *arc = carrier_above(flow, &flow->nodes[node]);
        int parent = parent_of(flow, node);

        push(flow, arc, amount);
        if (arc->room <= 0)
            make_orphan(flow, node);
        node = parent;
    }
    flow->nodes[node].excess += flow->nodes[node].tree == SOURCE ? -amount : amount;
    if (flow->nodes[node].excess == 0)
        make_orphan(flow, node);
}

static void
augment(Flow *flow, Arc *bridge)
{
    int from = flow->arcs[bridge->reverse].head, to = bridge->head;
    float amount = room_to_root(flow, to, room_to_root(flow, from, bridge->room));

    push(flow, bridge, amount);
    push_to_root(flow, from, amount);
    push_to_root(flow, to, amount);
    flow->n_paths++;
}

/* G_MAXINT if the way up ends at an orphan. */
static int
depth_of(Flow *flow, int start)
{
    Node *nodes = flow->nodes;
    int depth = 0, node = start;

    for (; nodes[node].checked != flow->n_paths; node = parent_of(flow, node), depth++) {
        if (nodes[node].parent == ORPHAN)
            return G_MAXINT;
        if (nodes[node].parent == ROOT) {
            nodes[node].checked = flow->n_paths;
            nodes[node].depth = 0;
            break;
        }
    }
    depth += nodes[node].depth;
    for (int left = depth; start != node; start = parent_of(flow, start)) {
        nodes[start].checked = flow->n_paths;
        nodes[start].depth = left--;
    }
    return depth;
}

/* Whether the head of @arc could be the parent of its tail, which is in @tree. */
static gboolean
leads_up(const Flow *flow, int tree, int arc)
{
    return flow->nodes[flow->arcs[arc].head].tree == tree &&
           carrier(flow, tree, flow->arcs[arc].reverse)->room > 0;
}

/* The orphan takes the neighbour nearest to a root as its parent, or else leaves its tree. */
static void
adopt(Flow *flow, int index)
{
    Node *node = &flow->nodes[index];
    int least = G_MAXINT, parent = ORPHAN;

    for (int arc = flow->offsets[index]; arc < flow->offsets[index + 1]; arc++) {
        int depth =
            leads_up(flow, node->tree, arc) ? depth_of(flow, flow->arcs[arc].head) : G_MAXINT;

        if (depth < least) {
            least = depth;
            parent = arc;
        }
    }
    if (parent != ORPHAN) {
        node->parent = parent;
        node->depth = least + 1;
        node->checked = flow->n_paths;
        return;
    }
    for (int arc = flow->offsets[index]; arc < flow->offsets[index + 1]; arc++) {
        int other = flow->arcs[arc].head;

        if (leads_up(flow, node->tree, arc))
            activate(flow, other);
        if (flow->nodes[other].tree == node->tree &&
            flow->nodes[other].parent == flow->arcs[arc].reverse)
            make_orphan(flow, other);
    }
    node->tree = FREE;
}

static void
lay_arcs(Flow *flow, const PtEdges *edges)
{
    for (int i = 0; i < edges->count; i++) {
        flow->offsets[edges->ends[i].from]++;
        flow->offsets[edges->ends[i].to]++;
    }
    for (int node = 0; node < flow->n_nodes; node++)
        flow->offsets[node + 1] += flow->offsets[node];
    for (int i = 0; i < edges->count; i++) {
        PtEdge ends = edges->ends[i];
        int forth = --flow->offsets[ends.from], back = --flow->offsets[ends.to];

        flow->arcs[forth] = (Arc){ends.to, back, (float)pt_edges_weight(edges, i)};
        flow->arcs[back] = (Arc){ends.from, forth, (float)pt_edges_weight(edges, i)};
    }
}

guint8 *
pt_minimum_cut(int n_nodes, const PtEdges *edges, const float *gains)
{
    g_autofree Node *nodes = PT_NEW0(Node, n_nodes);
    g_autofree int *offsets = PT_NEW0(int, n_nodes + 1);
    g_autofree Arc *arcs = PT_NEW(Arc, 2 * (gsize)edges->count);
    g_autofree int *active = PT_NEW(int, n_nodes);
    g_autofree int *orphans = PT_NEW(int, n_nodes);
    Flow flow = {n_nodes, 0, nodes, offsets, arcs, .active = active, .orphans = orphans};
    guint8 *chosen = PT_NEW(guint8, n_nodes);

    lay_arcs(&flow, edges);
    for (int node = 0; node < n_nodes; node++) {
        if (gains[node] == 0)
            continue;
        nodes[node] = (Node){gains[node], ROOT, .tree = gains[node] > 0 ? SOURCE : SINK};
        activate(&flow, node);
    }
    while (flow.n_active > 0) {
        int node = active[flow.first_active];
        Arc *bridge = nodes[node].tree == FREE ? NULL : grow(&flow, node);

        if (bridge) {
            augment(&flow, bridge);
            while (flow.n_orphans > 0)
                adopt(&flow, orphans[--flow.n_orphans]);
        } else {
            nodes[node].is_active = FALSE;
            flow.first_active = (flow.first_active + 1) % n_nodes;
            flow.n_active--;
        }
    }
    for (int node = 0; node < n_nodes; node++)
        chosen[node] = nodes[node].tree == SOURCE;
    return chosen;
}
