/* A run's result as a file, for both front ends. */
#pragma once

#include "engine/runs/run.h"
#include "io/write.h"

typedef struct {
    const PtDataset *dataset;
    const PtRun *run;

    /* For an exporter that needs a drawing: as PtAnnotated has them. */
    const guint32 *colours;
    float (*points)[2];
} PtExport;

typedef struct {
    const char *id;
    const char *extension;
    const char *name;   /* untranslated */
    const char *suffix; /* for a suggested file name */
    GString *(*to_text)(const PtExport *export);
    gboolean needs_memberships;
    GString *(*write_graph)(
        const PtAnnotated *annotated); /* in place of to_text; it needs a drawing */
} PtExporter;

/* Ends with an entry whose id is NULL. */
const PtExporter *pt_exporters(void);
const PtExporter *pt_exporter_find(const char *id);
gboolean pt_exporter_applies(const PtExporter *exporter, const PtRun *run);

/* By the extension of @path. Standard output, and a name without one, get CSV. */
const PtExporter *pt_exporter_for(const char *path, GError **error);

gboolean pt_export(const PtExporter *exporter, const PtExport *export, const char *path,
                   GError **error);
