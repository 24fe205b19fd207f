/* A run as pictures. */
#pragma once

#include "engine/runs/run.h"
#include "render/figures/segments.h"
#include "render/view.h"

/* NULL for a photograph. With @from_file, the dataset must have places. */
PtPositions *pt_lay_out_dataset(const PtDataset *dataset, gboolean from_file);

/* With a title and a legend, in the format of the name's extension. A chart needs no @positions,
 * unless it is a film. */
gboolean pt_write_run_picture(PtDataset *dataset, const PtRun *run, const char *view,
                              const PtPositions *positions, const char *path, gboolean as_film,
                              GError **error);

gboolean pt_write_segments(PtSegmentsKind kind, const PtDataset *dataset, const PtRun *run,
                           int segment, const char *path, GError **error);
