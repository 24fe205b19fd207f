/* The data that comes with Partita: bundled files, and graphs that are generated on the spot. */
#pragma once

#include "io/read.h"

#define PT_SAMPLE_PREFIX "sample:"

typedef struct {
    const char *path; /* "sample:karate" */
    const char *name; /* untranslated, as is the summary */
    const char *summary;
    const char *credit; /* NULL for a generated graph */
    const char *file;
    const char *generator, *settings; /* in place of a file */
} PtSample;

/* Ends with an entry whose path is NULL. */
const PtSample *pt_samples(void);
const PtSample *pt_sample_find(const char *path, GError **error);
PtDataset *pt_sample_load(const char *path, const PtReadOptions *options, GError **error);
