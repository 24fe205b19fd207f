#include "render/look.h"

#include <string.h>

#include "core/arrays.h"
#include "core/overlap.h"

PtLook *
pt_look_new(int n_nodes)
{
    PtLook *look = g_atomic_rc_box_new0(PtLook);

    look->n_nodes = n_nodes;
    look->slots = pt_ints_new(n_nodes, -1);
    look->focus = -1;
    return look;
}

PtLook *
pt_look_new_for_colouring(const PtColouring *colouring)
{
    PtLook *look = pt_look_new(colouring->n_nodes);

    memcpy(look->slots, colouring->node_slots, sizeof(int) * look->n_nodes);
    return look;
}

PtLook *
pt_look_new_for_step(const PtStep *step, const PtColouring *colouring)
{
    PtLook *look = pt_look_new(step->n_nodes);

    for (int node = 0; node < step->n_nodes; node++)
        look->slots[node] = pt_colouring_slot(colouring, step->labels[node]);
    look->groups = step->groups ? pt_ints_copy(step->groups, step->n_nodes) : NULL;
    look->certainty = step->certainty ? g_memdup2(step->certainty, step->n_nodes) : NULL;
    look->focus = step->focus;
    look->pies = step->memberships ? pt_memberships_copy(step->memberships) : NULL;
    for (gsize i = 0; look->pies && i < pt_memberships_n_places(look->pies); i++)
        look->pies->shares[i].community =
            pt_colouring_slot(colouring, look->pies->shares[i].community);
    return look;
}

PtLook *
pt_look_ref(PtLook *look)
{
    return g_atomic_rc_box_acquire(look);
}

static void
clear_look(gpointer data)
{
    PtLook *look = data;

    g_free(look->slots);
    g_free(look->groups);
    g_free(look->certainty);
    g_free(look->disagrees);
    g_clear_pointer(&look->pies, pt_memberships_unref);
    g_clear_pointer(&look->classes, pt_colouring_unref);
}

void
pt_look_unref(PtLook *look)
{
    g_atomic_rc_box_release_full(look, clear_look);
}

void
pt_look_emphasise(PtLook *look, const guint8 *strengths)
{
    g_clear_pointer(&look->pies, pt_memberships_unref);
    g_free(look->certainty);
    look->certainty = g_memdup2(strengths, look->n_nodes);
}

void
pt_look_show_classes(PtLook *look, const int *classes, const PtColouring *result)
{
    g_autoptr(PtOverlap) overlap = pt_overlap_new(look->slots, classes, look->n_nodes);
    g_autofree int *majority = pt_overlap_majorities(overlap);

    g_return_if_fail(look->classes == NULL);

    look->classes = pt_colouring_new(classes, look->n_nodes, result);
    look->disagrees = PT_NEW0(gboolean, look->n_nodes);
    for (int node = 0; node < look->n_nodes; node++) {
        int slot = look->slots[node];

        look->disagrees[node] = slot >= 0 && classes[node] >= 0 && majority[slot] != classes[node];
        look->n_disagreeing += look->disagrees[node];
    }
    g_clear_pointer(&look->pies, pt_memberships_unref);
    g_clear_pointer(&look->certainty, g_free);
}

static int
compare_swatches(gconstpointer a, gconstpointer b)
{
    const PtSwatch *left = a, *right = b;

    return left->size != right->size ? right->size - left->size : left->slot - right->slot;
}

GArray *
pt_count_slots(const int *slots, int n_nodes)
{
    GArray *swatches = g_array_new(FALSE, FALSE, sizeof(PtSwatch));
    int n_slots = pt_ints_limit(slots, n_nodes);
    g_autofree int *sizes = PT_NEW0(int, n_slots);

    for (int node = 0; node < n_nodes; node++)
        if (slots[node] >= 0)
            sizes[slots[node]]++;
    for (int slot = 0; slot < n_slots; slot++)
        if (sizes[slot] > 0)
            g_array_append_vals(swatches, &(PtSwatch){slot, sizes[slot]}, 1);
    g_array_sort(swatches, compare_swatches);
    return swatches;
}
