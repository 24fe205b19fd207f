#include "render/colour.h"

#include <math.h>

#include "core/arrays.h"

#define N_COLOURS 2048

/* After the palettes of Okabe and Ito, and of Paul Tol, adjusted to show on white and on black. */
static const guint32 chosen[PT_N_CHOSEN_COLOURS] = {
    0x2178b8, 0xe9a013, 0x0fa37a, 0xcc79a7, 0x62bdf0, 0xd55e00, 0x6d5bc7,
    0xe3d642, 0xa22c68, 0x8a8f2c, 0x8fdcc4, 0x8f5f3c, 0xffaabb, 0x3d6b66,
};

const PtTheme *
pt_theme(gboolean dark)
{
    static const PtTheme themes[] = {
        {{1, 1, 1},
         {0.14f, 0.15f, 0.17f},
         {0.56f, 0.58f, 0.62f},
         {0.11f, 0.44f, 0.85f},
         {0.80f, 0.10f, 0.15f},
         FALSE},
        {{0.118f, 0.118f, 0.118f},
         {0.93f, 0.93f, 0.94f},
         {0.55f, 0.57f, 0.61f},
         {0.47f, 0.68f, 0.93f},
         {1, 0.42f, 0.39f},
         TRUE},
    };

    return &themes[dark != FALSE];
}

static float
encode_srgb(double linear)
{
    linear = CLAMP(linear, 0, 1);
    return (float)(linear < 0.0031308 ? 12.92 * linear : 1.055 * pow(linear, 1 / 2.4) - 0.055);
}

/* From Ottosson's Oklab, in which equal steps look about equal. */
static PtColour
from_oklch(double lightness, double chroma, double hue)
{
    double a = chroma * cos(hue), b = chroma * sin(hue);
    double l = pow(lightness + 0.3963 * a + 0.2158 * b, 3);
    double m = pow(lightness - 0.1056 * a - 0.0639 * b, 3);
    double s = pow(lightness - 0.0895 * a - 1.2915 * b, 3);

    return (PtColour){encode_srgb(4.0767 * l - 3.3077 * m + 0.2310 * s),
                      encode_srgb(-1.2684 * l + 2.6098 * m - 0.3413 * s),
                      encode_srgb(-0.0042 * l - 0.7034 * m + 1.7076 * s)};
}

static PtColour
from_rgb(guint32 rgb)
{
    return (PtColour){(float)(rgb >> 16 & 0xff) / 255, (float)(rgb >> 8 & 0xff) / 255,
                      (float)(rgb & 0xff) / 255};
}

/* Irrational strides keep every run of slots well spread in hue, lightness and chroma. */
static gpointer
build_palette(gpointer unused)
{
    static PtColour palette[N_COLOURS];

    for (int slot = 0; slot < N_COLOURS; slot++)
        palette[slot] = slot < PT_N_CHOSEN_COLOURS
                            ? from_rgb(chosen[slot])
                            : from_oklch(0.55 + 0.28 * fmod(slot * 0.4142, 1),
                                         0.09 + 0.07 * fmod(slot * 0.7321, 1), slot * 2.39996);
    return palette;
}

PtColour
pt_slot_colour(int slot)
{
    static GOnce once = G_ONCE_INIT;
    const PtColour *palette = g_once(&once, build_palette, NULL);

    if (slot < 0)
        return pt_theme(FALSE)->faint;
    if (slot >= N_COLOURS)
        slot = PT_N_CHOSEN_COLOURS + slot % (N_COLOURS - PT_N_CHOSEN_COLOURS);
    return palette[slot];
}

guint32
pt_colour_to_rgb(PtColour colour)
{
    return (guint32)(colour.red * 255 + 0.5f) << 16 | (guint32)(colour.green * 255 + 0.5f) << 8 |
           (guint32)(colour.blue * 255 + 0.5f);
}

PtColour
pt_colour_contrasting(PtColour colour)
{
    float luma = 0.299f * colour.red + 0.587f * colour.green + 0.114f * colour.blue;

    return luma > 0.56f ? (PtColour){0.08f, 0.08f, 0.1f} : (PtColour){1, 1, 1};
}

void
pt_set_colour(cairo_t *cr, PtColour colour, double alpha)
{
    cairo_set_source_rgba(cr, colour.red, colour.green, colour.blue, alpha);
}

guint32 *
pt_colouring_to_rgb(const PtColouring *colouring)
{
    guint32 *colours = PT_NEW(guint32, colouring->n_nodes);

    for (int node = 0; node < colouring->n_nodes; node++)
        colours[node] = pt_colour_to_rgb(pt_slot_colour(colouring->node_slots[node]));
    return colours;
}
