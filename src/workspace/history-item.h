/* A stored run in a list model. */
#pragma once

#include <gio/gio.h>

#include "engine/runs/run.h"

#define PT_TYPE_HISTORY_ITEM (pt_history_item_get_type())
G_DECLARE_FINAL_TYPE(PtHistoryItem, pt_history_item, PT, HISTORY_ITEM, GObject)

/* Emits "changed" when its star or its note does. */
PtHistoryItem *pt_history_item_new(PtRun *run);

PtRun *pt_history_item_get_run(PtHistoryItem *self);
const char *pt_history_item_get_search_text(PtHistoryItem *self);

/* "Leiden · resolution=2" */
const char *pt_history_item_get_request_text(PtHistoryItem *self);

/* @note may be NULL. */
void pt_history_item_annotate(PtHistoryItem *self, gboolean starred, const char *note);

/* Makes @list hold @items, keeping the objects that it has for the same runs, and so the user's
 * selection and place. Both go by falling id. */
void pt_history_items_update(GListStore *list, const GPtrArray *items);
