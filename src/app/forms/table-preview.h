/* The first rows of a table, with a choice above each column of what it holds. */
#pragma once

#include <adwaita.h>

#include "io/preview.h"

#define PT_TYPE_TABLE_PREVIEW (pt_table_preview_get_type())
G_DECLARE_FINAL_TYPE(PtTablePreview, pt_table_preview, PT, TABLE_PREVIEW, AdwBin)

/* @dataset is what came of the table, and may be NULL. Emits "changed" for the user's choices. */
void pt_table_preview_show(PtTablePreview *self, const PtPreview *preview,
                           const PtDataset *dataset);

/* The choices as PtReadOptions has them, or NULL while they are not complete. */
char *pt_table_preview_dup_columns(PtTablePreview *self);
