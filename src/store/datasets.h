/* The table `data`, which holds each dataset once however many runs use it. */
#pragma once

#include "core/dataset.h"
#include "store/sql.h"

/* Larger data is not kept, and must be found in its file again. */
#define PT_STORE_MAX_DATA_BYTES ((gsize)48 << 20)

/* A blob is NULL if the history has it already, or if it is too large. */
typedef struct {
    const char *checksum;
    char *annotations_key;
    GBytes *content, *annotations;
} PtPackedDataset;

PtPackedDataset pt_pack_dataset(sqlite3 *db, const PtDataset *dataset);
void pt_packed_dataset_clear(PtPackedDataset *packed);
gboolean pt_insert_dataset(sqlite3 *db, const PtPackedDataset *packed, GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(PtPackedDataset, pt_packed_dataset_clear)
