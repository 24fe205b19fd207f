#include "store/blobs.h"

#include <string.h>

#include "core/arrays.h"
#include "engine/jobs/trace.h"
#include "store/hierarchy-blobs.h"
#include "store/packing.h"

/* No label of a sound trace reaches this, and an array that the labels index stays modest. */
#define LABEL_LIMIT(n_nodes) (MIN(16 * (gint64)(n_nodes), G_MAXINT - 1024) + 1024)

static gboolean
labels_are_sound(const int *labels, int n_nodes)
{
    for (int node = 0; node < n_nodes; node++)
        if (labels[node] < 0 || labels[node] >= LABEL_LIMIT(n_nodes))
            return FALSE;
    return TRUE;
}

static void
put_memberships(GVariantDict *dict, const PtMemberships *memberships)
{
    if (memberships)
        pt_put_words(dict, "shares", memberships->shares, 2 * pt_memberships_n_places(memberships));
}

static gboolean
get_memberships(GVariant *dict, int n_nodes, PtMemberships **memberships)
{
    g_autoptr(GVariant) shares = g_variant_lookup_value(dict, "shares", G_VARIANT_TYPE("ai"));

    if (!shares || n_nodes == 0)
        return TRUE;
    *memberships = pt_memberships_new(n_nodes, (int)(g_variant_n_children(shares) / 2 / n_nodes));
    return (*memberships)->width > 0 &&
           pt_get_words(dict, "shares", (*memberships)->shares,
                        2 * pt_memberships_n_places(*memberships)) &&
           pt_memberships_limit(*memberships) <= LABEL_LIMIT(n_nodes);
}

static gboolean
get_slots(GVariant *dict, PtRun *run)
{
    g_autoptr(GVariant) stored = g_variant_lookup_value(dict, "slots", NULL);
    int count = run->partition->n_communities;

    if (!stored)
        return TRUE;
    run->slots = PT_NEW0(int, count);
    if (pt_get_words(dict, "slots", run->slots, count) && labels_are_sound(run->slots, count))
        return TRUE;
    g_clear_pointer(&run->slots, g_free);
    return FALSE;
}

static void
put_markup(GVariantDict *dict, PtMarkup markup, int n_nodes)
{
    if (markup.strokes)
        pt_put_bytes(dict, "strokes", g_bytes_get_data(markup.strokes, NULL), n_nodes);
    if (markup.islands)
        g_variant_dict_insert(dict, "islands", "b", TRUE);
    if (markup.pins)
        pt_put_words(dict, "pins", g_bytes_get_data(markup.pins, NULL), n_nodes);
}

static gboolean
get_markup(GVariant *dict, int n_nodes, PtMarkup *markup)
{
    g_autoptr(GVariant) stored_pins = g_variant_lookup_value(dict, "pins", NULL);
    guint8 *strokes = pt_dup_bytes(dict, "strokes", n_nodes);

    markup->strokes = strokes ? g_bytes_new_take(strokes, n_nodes) : NULL;
    g_variant_lookup(dict, "islands", "b", &markup->islands);
    if (!stored_pins)
        return TRUE;

    g_autofree int *pins = PT_NEW0(int, n_nodes);
    if (!pt_get_words(dict, "pins", pins, n_nodes) || !labels_are_sound(pins, n_nodes))
        return FALSE;
    markup->pins = g_bytes_new_take(g_steal_pointer(&pins), sizeof(int) * n_nodes);
    return TRUE;
}

GBytes *
pt_encode_partition(const PtRun *run)
{
    g_auto(GVariantDict) dict = G_VARIANT_DICT_INIT(NULL);

    pt_put_words(&dict, "labels", run->partition->labels, run->partition->n_nodes);
    if (run->slots)
        pt_put_words(&dict, "slots", run->slots, run->partition->n_communities);
    put_memberships(&dict, run->memberships);
    pt_put_hierarchy(&dict, run->hierarchy);
    pt_put_numbers(&dict, "spectrum", run->spectrum);
    put_markup(&dict, run->markup, run->partition->n_nodes);
    return pt_pack(g_variant_dict_end(&dict));
}

gboolean
pt_decode_partition(GBytes *blob, PtRun *run)
{
    g_autoptr(GVariant) dict = pt_unpack(blob, "a{sv}");
    int n_nodes = run->data.n_nodes;

    if (!dict || n_nodes < 0 || (gsize)n_nodes > g_variant_get_size(dict))
        return FALSE;

    g_autofree int *labels = PT_NEW0(int, n_nodes);
    if (!pt_get_words(dict, "labels", labels, n_nodes) || !labels_are_sound(labels, n_nodes))
        return FALSE;
    run->partition = pt_partition_new(labels, n_nodes);
    run->spectrum = pt_dup_numbers(dict, "spectrum");

    return get_markup(dict, n_nodes, &run->markup) && get_slots(dict, run) &&
           get_memberships(dict, n_nodes, &run->memberships) &&
           pt_get_hierarchy(dict, n_nodes, &run->hierarchy);
}

/* Few labels change from one step to the next, and runs of zeros pack well. */
static void
toggle_differences(int *labels, const PtStep *previous)
{
    for (int node = 0; previous && node < previous->n_nodes; node++)
        labels[node] ^= previous->labels[node];
}

static GVariant *
encode_step(const PtStep *step, const PtStep *previous)
{
    g_auto(GVariantDict) dict = G_VARIANT_DICT_INIT(NULL);
    g_autofree int *changes = pt_ints_copy(step->labels, step->n_nodes);

    toggle_differences(changes, previous);
    pt_put_words(&dict, "changes", changes, step->n_nodes);
    g_variant_dict_insert(&dict, "step", "(iissddddi)", step->number, (int)step->detail,
                          step->phase, step->caption, step->seconds, step->objective, step->relaxed,
                          step->bound, step->focus);
    if (step->groups)
        pt_put_words(&dict, "groups", step->groups, step->n_nodes);
    put_memberships(&dict, step->memberships);
    pt_put_numbers(&dict, "curve", step->curve);
    pt_put_bytes(&dict, "pairs", step->pairs, (gsize)step->n_nodes * step->n_nodes);
    if (step->divides)
        g_variant_dict_insert(&dict, "divides", "b", TRUE);
    pt_put_bytes(&dict, "certainty", step->certainty, step->n_nodes);
    return g_variant_dict_end(&dict);
}

static PtStep *
decode_step(GVariant *dict, int n_nodes, const PtStep *previous)
{
    g_autoptr(PtStep) step = pt_step_new(PT_DETAIL_STAGE, NULL, n_nodes);
    int detail = 0;

    if (!g_variant_lookup(dict, "step", "(iissddddi)", &step->number, &detail, &step->phase,
                          &step->caption, &step->seconds, &step->objective, &step->relaxed,
                          &step->bound, &step->focus) ||
        !pt_get_words(dict, "changes", step->labels, n_nodes))
        return NULL;
    step->detail = (PtDetail)CLAMP(detail, PT_DETAIL_STAGE, PT_DETAIL_MOVE);
    toggle_differences(step->labels, previous);

    g_variant_lookup(dict, "divides", "b", &step->divides);
    step->curve = pt_dup_numbers(dict, "curve");
    step->pairs = pt_dup_bytes(dict, "pairs", (gsize)n_nodes * n_nodes);
    step->certainty = pt_dup_bytes(dict, "certainty", n_nodes);
    step->groups = PT_NEW0(int, n_nodes);
    if (!pt_get_words(dict, "groups", step->groups, n_nodes))
        g_clear_pointer(&step->groups, g_free);
    if (step->focus >= n_nodes || !labels_are_sound(step->labels, n_nodes) ||
        (step->groups && !labels_are_sound(step->groups, n_nodes)) ||
        !get_memberships(dict, n_nodes, &step->memberships))
        return NULL;
    return g_steal_pointer(&step);
}

GBytes *
pt_encode_steps(const GPtrArray *steps)
{
    g_auto(GVariantBuilder) list = G_VARIANT_BUILDER_INIT(G_VARIANT_TYPE("aa{sv}"));

    for (guint i = 0; i < steps->len; i++)
        g_variant_builder_add_value(
            &list, encode_step(steps->pdata[i], i > 0 ? steps->pdata[i - 1] : NULL));
    return pt_pack(g_variant_builder_end(&list));
}

gboolean
pt_decode_steps(GBytes *blob, PtRun *run)
{
    g_autoptr(GVariant) list = pt_unpack(blob, "aa{sv}");
    PtStep *step = NULL;

    run->steps = pt_steps_new();
    for (gsize i = 0; list && i < g_variant_n_children(list); i++) {
        g_autoptr(GVariant) dict = g_variant_get_child_value(list, i);

        step = decode_step(dict, run->data.n_nodes, step);
        if (!step)
            return FALSE;
        g_ptr_array_add(run->steps, step);
    }
    if (!run->hierarchy && !run->version && !run->painted)
        run->hierarchy = pt_hierarchy_from_old_steps(run->steps);
    return step != NULL;
}
