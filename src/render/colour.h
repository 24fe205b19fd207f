/* The palette and the themes. A community's place in the palette is its slot. */
#pragma once

#include <cairo.h>
#include <glib.h>

#include "core/colouring.h"

typedef struct {
    float red, green, blue;
} PtColour;

typedef struct {
    PtColour background, ink;
    PtColour faint; /* for what has no community */
    PtColour accent, warning;
    gboolean dark;
} PtTheme;

const PtTheme *pt_theme(gboolean dark);

/* There is a colour for every slot. A negative slot is grey. */
PtColour pt_slot_colour(int slot);

/* 0xrrggbb */
guint32 pt_colour_to_rgb(PtColour colour);

/* 0xrrggbb for each node. */
guint32 *pt_colouring_to_rgb(const PtColouring *colouring);

/* Black or white, whichever reads better on @colour. */
PtColour pt_colour_contrasting(PtColour colour);

void pt_set_colour(cairo_t *cr, PtColour colour, double alpha);

static inline PtColour
pt_colour_mix(PtColour from, PtColour to, float share)
{
    return (PtColour){from.red + share * (to.red - from.red),
                      from.green + share * (to.green - from.green),
                      from.blue + share * (to.blue - from.blue)};
}

/* The same for two 0xrrggbb, with @share from 0 to 256. The result is opaque. */
static inline guint32
pt_rgb_mix(guint32 from, guint32 to, guint32 share)
{
    guint32 red_blue = (from & 0xff00ff) * (256 - share) + (to & 0xff00ff) * share;
    guint32 green = (from & 0xff00) * (256 - share) + (to & 0xff00) * share;

    return 0xff000000 | (red_blue >> 8 & 0xff00ff) | (green >> 8 & 0xff00);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(cairo_t, cairo_destroy)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(cairo_surface_t, cairo_surface_destroy)
