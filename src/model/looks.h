/* What each pixel of a photograph looks like: its colour, the texture round it, and how strong an
 * edge runs through it. Filters grow with the picture, so its size matters little. */
#pragma once

#include "core/image.h"
#include "model/plane.h"
#include "model/words.h"
#include "solvers/regions/cues.h"

typedef struct {
    PtWords colours, textures;
    PtPlane edges[PT_N_EDGE_KINDS];
} PtLooks;

/* The result is of no use if the @effort is over by then. */
PtLooks pt_looks_new(const PtImage *image, const PtEffort *effort);
void pt_looks_clear(PtLooks *looks);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(PtLooks, pt_looks_clear)
