#include "render/scenes/tints.h"

#include "core/arrays.h"

#define DIMMED_OPACITY 150
#define LIT_OPACITY 120
#define MINIATURE_OPACITY 90
#define DOUBT_COLOUR 0x808080

/* For each slot. */
static guint32 *
segment_colours(const PtScene *scene, const int *slots)
{
    const PtImage *image = scene->dataset->image;
    int n_slots = pt_ints_limit(slots, scene->dataset->n_nodes);
    guint32 *colours = PT_NEW0(guint32, n_slots);
    g_autofree struct {
        guint32 channels[3], count;
    } *sums = g_malloc0_n(n_slots + 1, sizeof *sums);

    for (int node = 0; node < scene->dataset->n_nodes; node++) {
        if (slots[node] < 0)
            continue;
        sums[slots[node]].count++;
        for (int channel = 0; channel < 3; channel++)
            sums[slots[node]].channels[channel] += pt_pixel_channel(image->pixels[node], channel);
    }
    for (int slot = 0; slot < n_slots; slot++) {
        if (sums[slot].count > 0 && scene->style != PT_STYLE_MEAN_COLOURS)
            colours[slot] = pt_colour_to_rgb(pt_slot_colour(slot));
        else if (sums[slot].count > 0)
            for (int channel = 0; channel < 3; channel++)
                colours[slot] =
                    colours[slot] << 8 | sums[slot].channels[channel] / sums[slot].count;
    }
    return colours;
}

static guint32
with_opacity(guint32 rgb, guint32 opacity)
{
    return opacity << 24 | (rgb & 0xffffff);
}

static guint32 *
tints_of(const PtScene *scene, const PtNodeStyles *styles)
{
    static const guint8 opacities[] = {PT_OVERLAY_OPACITY, 0, 255, 255};
    const int *fills = styles->classes ? styles->classes->node_slots : styles->slots;
    g_autofree guint32 *colours = segment_colours(scene, fills);
    guint32 *tints = PT_NEW(guint32, styles->n_nodes), opacity = opacities[scene->style];
    guint32 background = pt_colour_to_rgb(scene->theme->background);
    int lit = scene->hovered >= 0 ? styles->slots[scene->hovered] : -1;
    guint32 warning = pt_colour_to_rgb(scene->theme->warning);

    /* Diffusion has no outlines to show, and its doubt shows best against strong colours. */
    if (styles->certainty)
        opacity = MAX(opacity, 200);
    if (scene->miniature)
        opacity = MAX(opacity, MINIATURE_OPACITY);
    for (int node = 0; node < styles->n_nodes; node++) {
        guint32 colour = fills[node] >= 0 ? colours[fills[node]] : 0;
        gboolean selected = scene->selection && scene->selection[node];

        if (styles->certainty)
            colour = pt_rgb_mix(DOUBT_COLOUR, colour, styles->certainty[node] + 1U);
        if (lit >= 0 && styles->slots[node] == lit && !selected)
            tints[node] =
                with_opacity(pt_rgb_mix(colour, 0xffffff, 110), MAX(opacity, LIT_OPACITY));
        else if (scene->selection && !selected)
            tints[node] = with_opacity(background, DIMMED_OPACITY);
        else if (styles->disagrees && styles->disagrees[node])
            tints[node] = with_opacity(warning, 235);
        else if (fills[node] < 0 || (selected && scene->style == PT_STYLE_OVERLAY))
            tints[node] = 0;
        else
            tints[node] = with_opacity(colour, opacity);
    }
    return tints;
}

guint32 *
pt_scene_tints(const PtScene *scene)
{
    guint32 *tints = tints_of(scene, scene->styles), share = (guint32)(256 * scene->fade);
    g_autofree guint32 *former = scene->fading_from ? tints_of(scene, scene->fading_from) : NULL;

    for (int node = 0; former && node < scene->styles->n_nodes; node++)
        tints[node] = with_opacity(
            pt_rgb_mix(former[node] >> 24 ? former[node] : tints[node], tints[node], share),
            ((former[node] >> 24) * (256 - share) + (tints[node] >> 24) * share) >> 8);
    return tints;
}
