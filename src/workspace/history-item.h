/* A row of the history: a stored run, or a group of them, which are the runs of one sweep or
 * comparison. */
#pragma once

#include <gio/gio.h>

#include "engine/runs/run.h"

#define PT_TYPE_HISTORY_ITEM (pt_history_item_get_type())
G_DECLARE_FINAL_TYPE(PtHistoryItem, pt_history_item, PT, HISTORY_ITEM, GObject)

/* Emits "changed" when anything that a row shows does. */
PtHistoryItem *pt_history_item_new(PtRun *run);

/* A group gives its best run. */
PtRun *pt_history_item_get_run(PtHistoryItem *self);

const char *pt_history_item_get_search_text(PtHistoryItem *self);

/* "Leiden · resolution=2", or "Sweep of 16 runs". */
const char *pt_history_item_get_title(PtHistoryItem *self);

/* Whether it, or any run in it, has a star. */
gboolean pt_history_item_has_star(PtHistoryItem *self);

/* How many of its runs were stopped or ran out of time. */
int pt_history_item_count_unfinished(PtHistoryItem *self);

/* For a run. @note may be NULL. */
void pt_history_item_annotate(PtHistoryItem *self, gboolean starred, const char *note);

/* A group's items, newest first; NULL for a run. */
const GPtrArray *pt_history_item_get_members(PtHistoryItem *self);

/* NULL for an item that stands alone. */
PtHistoryItem *pt_history_item_get_group(PtHistoryItem *self);

/* Whether a group's runs are listed below it. */
gboolean pt_history_item_is_open(PtHistoryItem *self);
void pt_history_item_set_open(PtHistoryItem *self, gboolean open);

/* Makes @list hold the runs of @items, which go by falling id, each group's behind an item for that
 * group. It keeps the objects that it has, and so the user's selection. Returns the number of runs
 * that are new to it. */
int pt_history_items_update(GListStore *list, const GPtrArray *items);
