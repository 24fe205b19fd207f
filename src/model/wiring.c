#include "model/wiring.h"

#include "core/arrays.h"

#define MAX_SWAP_ATTEMPTS 200

/* Each node has one stub for each edge it wants. Nodes count from 0, by their place in the list. */
typedef struct {
    const int *nodes, *classes;
    int *starts;   /* by node: its first stub */
    int *owners;   /* by stub: its node */
    int *partners; /* by stub: the stub it is joined to, or −1 */
} Stubs;

static gboolean
may_join(const Stubs *stubs, int stub, int other_stub)
{
    int node = stubs->owners[stub], other = stubs->owners[other_stub];

    if (node == other || (stubs->classes && stubs->classes[stubs->nodes[node]] ==
                                                stubs->classes[stubs->nodes[other]]))
        return FALSE;
    for (int own = stubs->starts[node]; own < stubs->starts[node + 1]; own++)
        if (stubs->partners[own] >= stubs->starts[other] &&
            stubs->partners[own] < stubs->starts[other + 1])
            return FALSE;
    return TRUE;
}

static void
join(Stubs *stubs, int stub, int other_stub)
{
    stubs->partners[stub] = other_stub;
    stubs->partners[other_stub] = stub;
}

/* Two stubs that may not be joined take over the two ends of some other edge. */
static void
join_by_swap(Stubs *stubs, PtRandom *random, int n_stubs, int first, int second)
{
    for (int attempt = 0; attempt < MAX_SWAP_ATTEMPTS; attempt++) {
        int one_end = pt_random_below(random, n_stubs), other_end = stubs->partners[one_end];

        if (other_end >= 0 && may_join(stubs, first, one_end) &&
            may_join(stubs, second, other_end)) {
            join(stubs, first, one_end);
            join(stubs, second, other_end);
            return;
        }
    }
}

void
pt_wire_at_random(PtEdges *edges, PtRandom *random, const int *nodes, int count, const int *degrees,
                  const int *classes)
{
    g_autofree int *starts = PT_NEW0(int, count);

    for (int i = 0; i < count; i++)
        starts[i + 1] = starts[i] + degrees[nodes[i]];

    int n_stubs = starts[count];
    g_autofree int *owners = PT_NEW(int, n_stubs);
    g_autofree int *partners = pt_ints_new(n_stubs, -1);
    g_autofree int *order = PT_NEW(int, n_stubs);
    Stubs stubs = {nodes, classes, starts, owners, partners};

    for (int i = 0; i < count; i++)
        pt_ints_fill(owners + starts[i], degrees[nodes[i]], i);
    pt_random_permutation(random, order, n_stubs);
    for (int i = 0; i + 1 < n_stubs; i += 2)
        if (may_join(&stubs, order[i], order[i + 1]))
            join(&stubs, order[i], order[i + 1]);
    for (int i = 0; i + 1 < n_stubs; i += 2)
        if (partners[order[i]] < 0)
            join_by_swap(&stubs, random, n_stubs, order[i], order[i + 1]);
    for (int stub = 0; stub < n_stubs; stub++)
        if (partners[stub] > stub)
            pt_edges_add(edges, nodes[owners[stub]], nodes[owners[partners[stub]]], 1);
}
