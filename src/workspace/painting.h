/* The markup on a photograph, the brush that paints its strokes, and one undo history for the
 * markup and the settings. */
#pragma once

#include <cglm/cglm.h>
#include <glib-object.h>

#include "engine/runs/run.h"

#define PT_N_BRUSHES 6
#define PT_ERASER 0

typedef struct {
    gboolean in_hand; /* a drag paints, and does not pan */
    int paint;        /* a class from 1, or PT_ERASER */
    float radius;     /* on screen */
} PtBrush;

#define PT_TYPE_PAINTING (pt_painting_get_type())
G_DECLARE_FINAL_TYPE(PtPainting, pt_painting, PT, PAINTING, GObject)

/* Signals: "changed" for anything to redraw, "edited" when the user has finished a change of the
 * markup, and before that "request-restored" if undo or redo has led to other settings. */
PtPainting *pt_painting_new(PtDataset *dataset);

PtBrush pt_painting_get_brush(PtPainting *self);
void pt_painting_set_brush(PtPainting *self, PtBrush brush);

/* Adds a piece to the stroke under way. Lengths are in the photograph's working pixels. */
void pt_painting_draw(PtPainting *self, vec2 from, vec2 to, float radius);
void pt_painting_end_stroke(PtPainting *self);

/* Makes a segment of each of the @groups, as pt_pins_add() takes them. */
void pt_painting_pin(PtPainting *self, const int *groups);
void pt_painting_set_islands(PtPainting *self, gboolean islands);

/* These two can be undone, and are not edits. The first notes the settings that are being run, and
 * the second goes back to an earlier run. */
void pt_painting_note_request(PtPainting *self, const PtRequest *request);
void pt_painting_restore(PtPainting *self, const PtRun *run);

gboolean pt_painting_can_undo(PtPainting *self);
gboolean pt_painting_can_redo(PtPainting *self);
void pt_painting_undo(PtPainting *self);
void pt_painting_redo(PtPainting *self);
/* Of its strokes. */
void pt_painting_clear(PtPainting *self);

/* Borrowed, and without the stroke under way. */
PtMarkup pt_painting_get_markup(PtPainting *self);

/* Its solver is NULL until one has been noted. */
const PtRequest *pt_painting_get_request(PtPainting *self);

/* The strokes with the one under way, or NULL if there are none. Valid until the next change. */
const guint8 *pt_painting_peek(PtPainting *self);
