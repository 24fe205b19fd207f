/* Changing the history: stars, notes, deleting, merging and reclaiming space. */
#pragma once

#include "store/store.h"

typedef enum {
    PT_EDIT_STAR,
    PT_EDIT_UNSTAR,
    PT_EDIT_NOTE,
    PT_EDIT_DELETE, /* can be undone until space is reclaimed */
    PT_EDIT_RESTORE,
} PtEdit;

/* All of @ids, which are gint64, or none. @note is only for PT_EDIT_NOTE. */
gboolean pt_store_edit(PtStore *store, PtEdit edit, const GArray *ids, const char *note,
                       GError **error);

/* Copies the runs of @source that @store does not have, and returns how many, or −1. @ids may be
 * NULL for all. @source is only read. */
int pt_store_merge(PtStore *store, const PtStore *source, const GArray *ids, GError **error);

/* Of gint64. */
GArray *pt_run_ids(const GPtrArray *runs);

/* Removes deleted runs for good, with the data that only they used, and shrinks the file. */
gboolean pt_store_reclaim(PtStore *store, GError **error);

/* In bytes. */
gint64 pt_store_size(const PtStore *store);
