#include "workspace/segments.h"

#include "core/arrays.h"

static const guint8 *
selected_pixels(PtViewpoint *viewpoint)
{
    GBytes *selection = pt_viewpoint_get_selection(viewpoint);

    return selection ? g_bytes_get_data(selection, NULL) : NULL;
}

gboolean *
pt_segments_selected_slots(PtPlayer *player, PtViewpoint *viewpoint, int *n_slots)
{
    const PtNodeStyles *styles = pt_player_get_styles(player);
    const guint8 *selected = selected_pixels(viewpoint);

    *n_slots = pt_ints_limit(styles->slots, styles->n_nodes);

    int *leads = PT_NEW0(int, *n_slots);
    for (int pixel = 0; selected && pixel < styles->n_nodes; pixel++)
        if (styles->slots[pixel] >= 0)
            leads[styles->slots[pixel]] += selected[pixel] ? 1 : -1;
    for (int slot = 0; slot < *n_slots; slot++)
        leads[slot] = leads[slot] > 0;
    return leads;
}

static int
count_true(const gboolean *flags, int count)
{
    int n_true = 0;

    for (int i = 0; i < count; i++)
        n_true += flags[i];
    return n_true;
}

int
pt_segments_count_selected(PtPlayer *player, PtViewpoint *viewpoint)
{
    int n_slots = 0;
    g_autofree gboolean *chosen =
        selected_pixels(viewpoint) ? pt_segments_selected_slots(player, viewpoint, &n_slots) : NULL;

    return count_true(chosen, n_slots);
}

static void
select_slots(PtPlayer *player, PtViewpoint *viewpoint, const gboolean *chosen, int n_slots)
{
    const PtNodeStyles *styles = pt_player_get_styles(player);
    guint8 *selected = PT_NEW(guint8, styles->n_nodes);
    g_autoptr(GBytes) selection = g_bytes_new_take(selected, styles->n_nodes);

    for (int pixel = 0; pixel < styles->n_nodes; pixel++)
        selected[pixel] = styles->slots[pixel] >= 0 && chosen[styles->slots[pixel]];
    pt_viewpoint_set_selection(viewpoint, count_true(chosen, n_slots) > 0 ? selection : NULL);
}

void
pt_segments_select(PtPlayer *player, PtViewpoint *viewpoint, int slot, gboolean extend)
{
    int n_slots;
    g_autofree gboolean *chosen = pt_segments_selected_slots(player, viewpoint, &n_slots);
    gboolean exists = slot >= 0 && slot < n_slots;
    gboolean lets_go = exists && chosen[slot] && (extend || count_true(chosen, n_slots) == 1);

    if (!extend)
        pt_ints_fill(chosen, n_slots, FALSE);
    if (exists)
        chosen[slot] = !lets_go;
    select_slots(player, viewpoint, chosen, n_slots);
}

void
pt_segments_snap_selection(PtPlayer *player, PtViewpoint *viewpoint)
{
    if (selected_pixels(viewpoint))
        pt_segments_select(player, viewpoint, -1, TRUE);
}

static PtPainting *
painting_of(PtPlayer *player)
{
    return pt_document_get_painting(pt_player_get_document(player));
}

void
pt_segments_join(PtPlayer *player, PtViewpoint *viewpoint)
{
    int n_pixels = pt_player_get_styles(player)->n_nodes;
    const guint8 *selected = selected_pixels(viewpoint);
    g_autofree int *groups = PT_NEW(int, n_pixels);

    if (!selected)
        return;
    for (int pixel = 0; pixel < n_pixels; pixel++)
        groups[pixel] = selected[pixel] ? 0 : -1;
    pt_painting_pin(painting_of(player), groups);
}

/* Gives the @count @pixels groups of their own, from *@n_groups on, if @hierarchy divides them. */
static void
split_segment(const PtHierarchy *hierarchy, const int *pixels, int count, int *groups,
              int *n_groups)
{
    g_autofree int *shares = PT_NEW0(int, hierarchy->n_groups);
    g_autofree int *parts = pt_ints_new(hierarchy->n_groups, -1);
    int n_parts = 0;

    for (int i = 0; i < count; i++)
        shares[hierarchy->leaves[pixels[i]]]++;
    for (int group = hierarchy->n_groups - 1; group >= 0; group--)
        if (hierarchy->parents[group] >= 0)
            shares[hierarchy->parents[group]] += shares[group];

    /* The parts are the largest groups that hold some of the pixels, but not all. */
    for (int group = 0; group < hierarchy->n_groups; group++) {
        int parent = hierarchy->parents[group];

        if (parent >= 0 && parts[parent] >= 0)
            parts[group] = parts[parent];
        else if (shares[group] > 0 && shares[group] < count)
            parts[group] = n_parts++;
    }
    for (int i = 0; n_parts > 0 && i < count; i++)
        groups[pixels[i]] = *n_groups + parts[hierarchy->leaves[pixels[i]]];
    *n_groups += n_parts;
}

gboolean
pt_segments_split(PtPlayer *player, PtViewpoint *viewpoint)
{
    const PtRun *run = pt_player_get_run(player);
    const PtNodeStyles *styles = pt_player_get_styles(player);
    int n_slots, n_groups = 0;

    if (!run || !run->hierarchy)
        return FALSE;

    g_autofree gboolean *chosen = pt_segments_selected_slots(player, viewpoint, &n_slots);
    g_auto(PtBuckets) by_slot = pt_buckets_new(styles->slots, styles->n_nodes, n_slots);
    g_autofree int *groups = pt_ints_new(styles->n_nodes, -1);
    for (int slot = 0; slot < n_slots; slot++)
        if (chosen[slot])
            split_segment(run->hierarchy, by_slot.members + by_slot.starts[slot],
                          by_slot.starts[slot + 1] - by_slot.starts[slot], groups, &n_groups);
    if (n_groups > 0)
        pt_painting_pin(painting_of(player), groups);
    return n_groups > 0;
}
