#include "render/node-styles.h"

#include <string.h>

#include "core/arrays.h"
#include "core/overlap.h"
#include "core/partition.h"

PtNodeStyles *
pt_node_styles_new(int n_nodes)
{
    PtNodeStyles *styles = g_atomic_rc_box_new0(PtNodeStyles);

    styles->n_nodes = n_nodes;
    styles->slots = pt_ints_new(n_nodes, -1);
    styles->focus = -1;
    return styles;
}

PtNodeStyles *
pt_node_styles_new_for_colouring(const PtColouring *colouring)
{
    PtNodeStyles *styles = pt_node_styles_new(colouring->n_nodes);

    memcpy(styles->slots, colouring->node_slots, sizeof(int) * styles->n_nodes);
    return styles;
}

PtNodeStyles *
pt_node_styles_new_for_step(const PtStep *step, const PtColouring *colouring)
{
    PtNodeStyles *styles = pt_node_styles_new(step->n_nodes);

    for (int node = 0; node < step->n_nodes; node++)
        styles->slots[node] = pt_colouring_slot(colouring, step->labels[node]);
    styles->groups = step->groups ? pt_ints_copy(step->groups, step->n_nodes) : NULL;
    styles->certainty = step->certainty ? g_memdup2(step->certainty, step->n_nodes) : NULL;
    styles->focus = step->focus;
    styles->pies = step->memberships ? pt_memberships_copy(step->memberships) : NULL;
    for (gsize i = 0; styles->pies && i < pt_memberships_n_places(styles->pies); i++)
        styles->pies->shares[i].community =
            pt_colouring_slot(colouring, styles->pies->shares[i].community);
    return styles;
}

PtNodeStyles *
pt_node_styles_ref(PtNodeStyles *styles)
{
    return g_atomic_rc_box_acquire(styles);
}

static void
clear_styles(gpointer data)
{
    PtNodeStyles *styles = data;

    g_free(styles->slots);
    g_free(styles->groups);
    g_free(styles->certainty);
    g_free(styles->disagrees);
    g_clear_pointer(&styles->pies, pt_memberships_unref);
    g_clear_pointer(&styles->classes, pt_colouring_unref);
}

void
pt_node_styles_unref(PtNodeStyles *styles)
{
    g_atomic_rc_box_release_full(styles, clear_styles);
}

void
pt_node_styles_emphasise(PtNodeStyles *styles, const guint8 *strengths)
{
    g_clear_pointer(&styles->pies, pt_memberships_unref);
    g_free(styles->certainty);
    styles->certainty = g_memdup2(strengths, styles->n_nodes);
}

void
pt_node_styles_show_classes(PtNodeStyles *styles, const int *classes, const PtColouring *result)
{
    g_autoptr(PtOverlap) overlap = pt_overlap_new(styles->slots, classes, styles->n_nodes);
    g_autofree int *majority = pt_overlap_majorities(overlap);

    g_return_if_fail(styles->classes == NULL);

    styles->classes = pt_colouring_new(classes, styles->n_nodes, result);
    styles->disagrees = PT_NEW0(gboolean, styles->n_nodes);
    for (int node = 0; node < styles->n_nodes; node++) {
        int slot = styles->slots[node];

        styles->disagrees[node] =
            slot >= 0 && classes[node] >= 0 && majority[slot] != classes[node];
        styles->n_disagreeing += styles->disagrees[node];
    }
    g_clear_pointer(&styles->pies, pt_memberships_unref);
    g_clear_pointer(&styles->certainty, g_free);
}

GArray *
pt_count_slots(const int *slots, int n_nodes)
{
    GArray *swatches = g_array_new(FALSE, FALSE, sizeof(PtSwatch));
    g_autofree int *labels = PT_NEW(int, n_nodes);

    for (int node = 0; node < n_nodes; node++)
        labels[node] = slots[node] + 1;

    g_autoptr(PtPartition) partition = pt_partition_new(labels, n_nodes);
    g_autofree int *slot_of = PT_NEW(int, partition->n_communities);
    for (int node = 0; node < n_nodes; node++)
        slot_of[partition->labels[node]] = slots[node];
    for (int community = 0; community < partition->n_communities; community++)
        if (slot_of[community] >= 0)
            g_array_append_vals(swatches,
                                &(PtSwatch){slot_of[community], partition->sizes[community]}, 1);
    return swatches;
}
