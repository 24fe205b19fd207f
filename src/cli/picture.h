#pragma once

#include "engine/run.h"

/* Lays the graph out and writes it as a figure, in the format of @path's extension. */
gboolean pt_write_run_picture(const PtDataset *dataset, const PtRun *run, const char *path,
                              GError **error);
