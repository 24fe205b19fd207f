#include "solvers/regions/merges.h"

#include <math.h>

#include "core/arrays.h"
#include "core/heap.h"

/* The heap keeps outdated entries, which are known by a key that is no longer the border's. */
typedef struct {
    PtRegion *regions;
    PtBorder *borders;
    double *keys;   /* by border: minus its cost, or NAN once it is gone */
    GArray **lists; /* by region: its borders, among them some that are gone */
    int *towards;   /* by region: its border with the one being merged, and otherwise −1 */
    GArray *heap;
} Merging;

static void
price(Merging *merging, int border)
{
    merging->keys[border] = -pt_border_cost(&merging->borders[border], merging->regions);
    pt_heap_push(merging->heap, (PtHeapEntry){merging->keys[border], border});
}

static int
pop_cheapest(Merging *merging)
{
    while (merging->heap->len > 0) {
        PtHeapEntry top = pt_heap_pop(merging->heap);

        if (top.key == merging->keys[top.item])
            return top.item;
    }
    return -1;
}

/* Gives the borders of @region to @kept, and joins those that lead to the same neighbour. */
static void
move_borders(Merging *merging, int region, int kept, GArray *moved)
{
    g_autoptr(GArray) list = g_steal_pointer(&merging->lists[region]);

    for (guint i = 0; i < list->len; i++) {
        int index = g_array_index(list, int, i);
        PtBorder *border = &merging->borders[index];
        int neighbour = border->ends[border->ends[0] == region];

        if (isnan(merging->keys[index]))
            continue;
        if (merging->towards[neighbour] >= 0) {
            pt_border_add(&merging->borders[merging->towards[neighbour]], border);
            merging->keys[index] = NAN;
        } else {
            border->ends[0] = kept;
            border->ends[1] = neighbour;
            merging->towards[neighbour] = index;
            g_array_append_val(moved, index);
        }
    }
}

static PtFork
merge(Merging *merging, int border)
{
    const int *ends = merging->borders[border].ends;
    PtFork fork = {ends[0], ends[1], -merging->keys[border]};
    GArray *list = g_array_new(FALSE, FALSE, sizeof(int));

    merging->keys[border] = NAN;
    pt_region_add(&merging->regions[fork.first], &merging->regions[fork.second]);
    move_borders(merging, fork.first, fork.first, list);
    move_borders(merging, fork.second, fork.first, list);
    merging->lists[fork.first] = list;
    for (guint i = 0; i < list->len; i++) {
        int index = g_array_index(list, int, i);

        merging->towards[merging->borders[index].ends[1]] = -1;
        price(merging, index);
    }
    return fork;
}

PtHierarchy *
pt_merge_regions(const PtCues *cues)
{
    int count = cues->n_regions, n_merges = 0;
    g_autofree PtRegion *regions = g_memdup2(cues->regions, sizeof(PtRegion) * count);
    g_autofree PtBorder *borders = g_memdup2(cues->borders, sizeof(PtBorder) * cues->n_borders);
    g_autofree double *keys = PT_NEW(double, cues->n_borders);
    g_autofree GArray **lists = PT_NEW(GArray *, count);
    g_autofree int *towards = pt_ints_new(count, -1);
    g_autofree int *alone = PT_NEW(int, count);
    g_autofree PtFork *merges = PT_NEW(PtFork, count);
    g_autoptr(GArray) heap = pt_heap_new();
    Merging merging = {regions, borders, keys, lists, towards, heap};

    for (int region = 0; region < count; region++)
        lists[region] = g_array_new(FALSE, FALSE, sizeof(int));
    for (int border = 0; border < cues->n_borders; border++) {
        g_array_append_val(lists[borders[border].ends[0]], border);
        g_array_append_val(lists[borders[border].ends[1]], border);
        price(&merging, border);
    }
    for (int border; (border = pop_cheapest(&merging)) >= 0;)
        merges[n_merges++] = merge(&merging, border);
    for (int region = 0; region < count; region++)
        g_clear_pointer(&lists[region], g_array_unref);
    pt_ints_identity(alone, count);
    return pt_hierarchy_from_merges(alone, count, NAN, merges, n_merges);
}
