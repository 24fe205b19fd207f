/* A player's step in the view that a viewpoint asks for: on the canvas, or as a chart. */
#pragma once

#include <adwaita.h>

#include "app/canvas/canvas.h"

#define PT_TYPE_STAGE (pt_stage_get_type())
G_DECLARE_FINAL_TYPE(PtStage, pt_stage, PT, STAGE, AdwBin)

typedef struct {
    double width, height, x, y;
} PtMapClick;

/* Call once. A click on the map of communities emits "map-clicked" (const PtMapClick *). */
void pt_stage_attach(PtStage *self, PtPlayer *player, PtViewpoint *viewpoint);
PtCanvas *pt_stage_get_canvas(PtStage *self);
const PtView *pt_stage_get_view(PtStage *self);
