/* The strokes on a photograph, the brush that makes them, and their undo history. */
#pragma once

#include <cglm/cglm.h>
#include <glib-object.h>

#include "core/dataset.h"

#define PT_N_BRUSHES 6
#define PT_ERASER 0

typedef struct {
    gboolean in_hand; /* a drag paints, and does not pan */
    int paint;        /* a class from 1, or PT_ERASER */
    float radius;     /* on screen */
} PtBrush;

#define PT_TYPE_PAINTING (pt_painting_get_type())
G_DECLARE_FINAL_TYPE(PtPainting, pt_painting, PT, PAINTING, GObject)

/* Signals: "changed" for anything to redraw, and "edited" when the user has finished a change of
 * the strokes. */
PtPainting *pt_painting_new(const PtDataset *dataset);

PtBrush pt_painting_get_brush(PtPainting *self);
void pt_painting_set_brush(PtPainting *self, PtBrush brush);

/* Adds a piece to the stroke under way. Lengths are in the photograph's working pixels. */
void pt_painting_draw(PtPainting *self, vec2 from, vec2 to, float radius);
void pt_painting_end_stroke(PtPainting *self);

/* Shows an earlier run's strokes, or none for NULL. It can be undone, and is not an edit. */
void pt_painting_restore(PtPainting *self, GBytes *strokes);

gboolean pt_painting_can_undo(PtPainting *self);
gboolean pt_painting_can_redo(PtPainting *self);
void pt_painting_undo(PtPainting *self);
void pt_painting_redo(PtPainting *self);
void pt_painting_clear(PtPainting *self);

/* The finished strokes, or NULL while nothing is painted. */
GBytes *pt_painting_get_strokes(PtPainting *self);

/* With the stroke under way. Valid until the next change, and NULL likewise. */
const guint8 *pt_painting_peek(PtPainting *self);
