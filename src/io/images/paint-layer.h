/* An image of strokes, and what they were painted on. */
#pragma once

#include "core/image.h"

typedef enum {
    PT_GROUND_CLEAR,
    PT_GROUND_PAPER, /* white or black */
    PT_GROUND_PHOTOGRAPH,
} PtGround;

typedef struct {
    PtGround ground;
    PtImage *image; /* opaque unless the ground is clear */
    const PtImage *photograph;
    guint32 paper;     /* or the colour of the clear pixels */
    gboolean fades;    /* on a clear ground, colours are mixed with it where alpha is low */
    gboolean is_noisy; /* so that pixels without paint differ from the ground too */
    guint8 *strengths; /* each pixel's alpha, or its gap to the ground; 0 without paint */
} PtPaintLayer;

/* Changes @image and keeps a reference to it. NULL if it has none of those grounds. */
PtPaintLayer *pt_paint_layer_new(PtImage *image, const PtImage *photograph, gboolean is_lossy);
void pt_paint_layer_free(PtPaintLayer *layer);

static inline guint32
pt_ground_at(const PtPaintLayer *layer, int pixel)
{
    return layer->ground == PT_GROUND_PHOTOGRAPH ? layer->photograph->pixels[pixel] : layer->paper;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PtPaintLayer, pt_paint_layer_free)
