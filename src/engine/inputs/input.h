/* What the user asked to open, in enough detail to open it again. */
#pragma once

#include <json-glib/json-glib.h>

#include "io/read.h"

/* Filled in by its maker, and not changed once it is shared. */
typedef struct {
    GStrv paths; /* each a file, a folder, "-" or "sample:NAME" */
    PtReadOptions read;
    char *truth;        /* a label file or an attribute; NULL takes an attribute named `class` */
    GStrv truth_ignore; /* classes that mean "unlabelled"; may be NULL */
    char *strokes;      /* an image file; may be NULL */
    gboolean islands;   /* as PtMarkup has it */
    int subsample;      /* how many rows of features to keep; 0 for all */
    gint64 subsample_seed;
} PtInput;

/* @path may be NULL, to set the paths later. */
PtInput *pt_input_new(const char *path);
PtInput *pt_input_copy(const PtInput *input);
PtInput *pt_input_ref(PtInput *input);
void pt_input_unref(PtInput *input);

/* Gives files that were named together their parts. Of two tables, the one that is called after its
 * nodes is the other's node table. IDX labels are left out, since their images find them. */
void pt_input_set_files(PtInput *input, const char *const *paths, guint count);

/* Reads or generates the data, with its checksum and true classes. */
PtDataset *pt_input_load(const PtInput *input, GCancellable *cancellable, GError **error);

/* By its first bytes. Anything but a regular file, which can be read twice, is not. */
gboolean pt_is_idx_file(const char *path);

/* Labels from a file or, failing that, from the attribute of that name. Sentences about nodes
 * that do not match are added to @notes. */
PtAttribute *pt_load_labels(const PtDataset *dataset, const char *file_or_attribute,
                            GPtrArray *notes, GError **error);

/* Paths are made absolute, so that the input opens from any folder. */
JsonNode *pt_input_to_json(const PtInput *input);
PtInput *pt_input_from_json(JsonObject *object, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PtInput, pt_input_unref)
