#include "core/colouring.h"

#include "core/arrays.h"
#include "core/overlap.h"

/* A large community does not keep a slot far down the palette while good ones are free. */
static int
worst_slot_to_keep(int rank)
{
    return PT_N_CHOSEN_COLOURS - 1 + 2 * rank;
}

static int *
assign_slots(const PtOverlap *overlap, const int *inherited)
{
    int n_labels = overlap->n_rows;
    g_autofree double *minus_sizes = PT_NEW0(double, n_labels);
    g_autofree gboolean *taken = PT_NEW0(gboolean, worst_slot_to_keep(n_labels));
    int *slots = pt_ints_new(n_labels, -1), next_free = 0;

    for (int label = 0; label < n_labels; label++)
        minus_sizes[label] = -overlap->row_totals[label];

    g_autofree int *order = pt_order_by(minus_sizes, n_labels);
    for (int rank = 0; inherited && rank < n_labels; rank++) {
        int slot = inherited[order[rank]];

        if (slot >= 0 && slot <= worst_slot_to_keep(rank)) {
            slots[order[rank]] = slot;
            taken[slot] = TRUE;
        }
    }
    for (int rank = 0; rank < n_labels && minus_sizes[order[rank]] < 0; rank++) {
        while (taken[next_free])
            next_free++;
        if (slots[order[rank]] < 0)
            slots[order[rank]] = next_free++;
    }
    return slots;
}

/* Takes over @label_slots. */
static PtColouring *
colouring_of(const int *labels, int n_nodes, int *label_slots, int n_labels)
{
    PtColouring *colouring = g_atomic_rc_box_new0(PtColouring);

    *colouring = (PtColouring){n_nodes, PT_NEW(int, n_nodes), n_labels, label_slots,
                               pt_ints_limit(label_slots, n_labels)};
    for (int node = 0; node < n_nodes; node++)
        colouring->node_slots[node] = pt_colouring_slot(colouring, labels[node]);
    return colouring;
}

PtColouring *
pt_colouring_new(const int *labels, int n_nodes, const PtColouring *previous)
{
    gboolean inherits = previous && previous->n_nodes == n_nodes;
    g_autoptr(PtOverlap) overlap =
        pt_overlap_new(labels, inherits ? previous->node_slots : labels, n_nodes);
    g_autofree int *inherited = inherits ? pt_overlap_match(overlap, NULL) : NULL;

    return colouring_of(labels, n_nodes, assign_slots(overlap, inherited), overlap->n_rows);
}

PtColouring *
pt_colouring_new_from_slots(const PtPartition *partition, const int *slots)
{
    return colouring_of(partition->labels, partition->n_nodes,
                        pt_ints_copy(slots, partition->n_communities), partition->n_communities);
}

PtColouring *
pt_colouring_relabel(const PtColouring *colouring, const int *labels)
{
    int n_labels = pt_ints_limit(labels, colouring->n_nodes);
    int *label_slots = pt_ints_new(n_labels, -1);

    for (int node = 0; node < colouring->n_nodes; node++)
        label_slots[labels[node]] = colouring->node_slots[node];
    return colouring_of(labels, colouring->n_nodes, label_slots, n_labels);
}

PtColouring *
pt_colouring_new_painted(const int *labels, int n_nodes, GBytes *strokes)
{
    const guint8 *classes = g_bytes_get_data(strokes, NULL);
    g_autofree int *slots = PT_NEW(int, n_nodes);

    for (int node = 0; node < n_nodes; node++)
        slots[node] = classes[node] - 1;
    return pt_colouring_new(labels, n_nodes, &(PtColouring){n_nodes, slots});
}

PtColouring *
pt_colouring_ref(PtColouring *colouring)
{
    return g_atomic_rc_box_acquire(colouring);
}

static void
clear_colouring(gpointer data)
{
    PtColouring *colouring = data;

    g_free(colouring->node_slots);
    g_free(colouring->label_slots);
}

void
pt_colouring_unref(PtColouring *colouring)
{
    g_atomic_rc_box_release_full(colouring, clear_colouring);
}
