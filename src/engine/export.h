/* A run's result as a file, for both front ends. */
#pragma once

#include "engine/run.h"

typedef struct {
    const PtDataset *dataset;
    const PtRun *run;
} PtExport;

typedef struct {
    const char *id;
    const char *extension;
    const char *name;   /* untranslated */
    const char *suffix; /* for a suggested file name */
    GString *(*to_text)(const PtExport *export);
    gboolean needs_memberships;
} PtExporter;

/* Ends with an entry whose id is NULL. */
const PtExporter *pt_exporters(void);
const PtExporter *pt_exporter_find(const char *id);
gboolean pt_exporter_applies(const PtExporter *exporter, const PtRun *run);

/* By the extension of @path. Standard output, and a name without one, get CSV. */
const PtExporter *pt_exporter_for(const char *path, GError **error);

gboolean pt_export(const PtExporter *exporter, const PtExport *export, const char *path,
                   GError **error);
