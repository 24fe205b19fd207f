/* Every stored run. It follows the file while it is on show. */
#pragma once

#include <adwaita.h>

#include "store/store.h"
#include "workspace/document.h"

#define PT_TYPE_HISTORY_PAGE (pt_history_page_get_type())
G_DECLARE_FINAL_TYPE(PtHistoryPage, pt_history_page, PT, HISTORY_PAGE, AdwBin)

/* Its actions start with "history.". It opens runs through the window's "win.replay", "win.repeat"
 * and "win.compare-runs". */
GtkWidget *pt_history_page_new(PtStore *store);

/* The thumbnails of runs on @document, which may be NULL, take its colours. */
void pt_history_page_set_document(PtHistoryPage *self, PtDocument *document);

/* Of PtHistoryItems, as they are filtered and sorted. */
GtkSelectionModel *pt_history_page_get_selection(PtHistoryPage *self);
