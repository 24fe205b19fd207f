/* The one table of all that can be written. The window's Export menu and the command line's options
 * both come from it, and neither names a row. */
#pragma once

#include "export/export.h"

/* In the order of a menu. */
typedef enum {
    PT_SECTION_REPORT,
    PT_SECTION_SEGMENTS,
    PT_SECTION_DATA,
    PT_SECTION_GRAPH,
    PT_SECTION_PICTURE,
    PT_SECTION_CHART,
    PT_N_SECTIONS,
} PtExportSection;

typedef struct {
    PtSubject subject;
    const char *id;
    const char *name; /* untranslated */
    PtExportSection section;
    const char
        *option; /* of the command line, which chooses among its rows by ending; may be NULL */

    /* Space-separated, with the usual one first. "-" stands for a name without one, "*" for any. */
    const char *endings;
    const char *suffix; /* for a suggested name */

    /* One of the two. They get the variant, such as a picture's format. */
    GBytes *(*render)(PtExport *export, int variant, GError **error);
    gboolean (*write)(PtExport *export, const char *path, GError **error);
    int variant;

    /* Whether a run of @solver on @dataset can be written so. May be NULL. */
    gboolean (*suits)(const PtDataset *dataset, const PtSolver *solver, GError **error);
    gboolean needs_steps, needs_segment;
} PtExporter;

/* Ends with a row whose id is NULL. */
const PtExporter *pt_exporters(void);

/* NULL if there is none. */
const PtExporter *pt_exporter_find(PtSubject subject, const char *id);

/* The row of @option that takes the ending of @path. */
const PtExporter *pt_exporter_for(PtSubject subject, const char *option, const char *path,
                                  GError **error);

gboolean pt_exporter_applies(const PtExporter *exporter, const PtExport *export);

/* "karate-communities.csv" */
char *pt_exporter_suggest_name(const PtExporter *exporter, const PtExport *export);

gboolean pt_exporter_write(const PtExporter *exporter, PtExport *export, const char *path,
                           GError **error);

/* An option of the command line that names a file to write. */
typedef struct {
    PtSubject subject;
    const char *name;
    const char *help; /* untranslated */
} PtExportOption;

#define PT_MAX_EXPORT_OPTIONS 32

/* Ends with a row whose name is NULL. */
const PtExportOption *pt_export_options(void);
