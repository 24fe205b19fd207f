/* Partitions and traces as blobs. */
#pragma once

#include "engine/runs/run.h"

GBytes *pt_encode_partition(const PtRun *run);
GBytes *pt_encode_steps(const GPtrArray *steps);

/* Each fills in its part of @run, or returns FALSE if the blob is damaged. */
gboolean pt_decode_partition(GBytes *blob, PtRun *run);
gboolean pt_decode_steps(GBytes *blob, PtRun *run);
