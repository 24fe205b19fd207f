/* A run's result as a file, for both front ends. */
#pragma once

#include "engine/run.h"

typedef struct {
    const PtDataset *dataset;
    const PtRun *run;
} PtExport;

typedef struct {
    const char *extension;
    const char *name; /* untranslated */
    GString *(*to_text)(const PtExport *export);
} PtExporter;

/* For a run that has memberships. */
extern const PtExporter pt_exporter_memberships;

/* By the extension of @path. Standard output, and a name without one, get CSV. */
const PtExporter *pt_exporter_for(const char *path, GError **error);

gboolean pt_export(const PtExporter *exporter, const PtExport *export, const char *path,
                   GError **error);
