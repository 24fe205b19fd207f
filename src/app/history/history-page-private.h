/* Shared by the page and its actions. */
#pragma once

#include "app/common/exportable.h"
#include "app/history/history-page.h"
#include "workspace/history-item.h"

struct _PtHistoryPage {
    AdwBin parent;

    GtkEditable *search, *note;
    GtkToggleButton *starred_filter;
    GtkDropDown *solver_filter;
    GtkLabel *totals, *heading, *details;
    GtkStack *stack;
    AdwStatusPage *empty;
    GtkColumnView *view;
    GtkRevealer *selection_bar;
    GtkButton *star_button;

    PtStore *store;
    GListStore *items;
    GtkFilter *filter;
    GtkSelectionModel *selection;
    GFileMonitor *monitor;
    GCancellable *loading; /* NULL while idle */
    gboolean outdated;
    char *failure;
    gint64 size;
    PtHistoryItem *noted; /* whose note is in the entry; may be NULL */
    AdwToast *undo_toast; /* while it is on show or waiting */
};

/* Borrowed items. */
GPtrArray *pt_history_page_dup_selected(PtHistoryPage *self);

/* The selected runs, or with none selected, all that are listed. */
GPtrArray *pt_history_page_dup_chosen_runs(PtHistoryPage *self);

void pt_history_page_reload(PtHistoryPage *self);

void pt_history_page_install_actions(GtkWidgetClass *widget_class);
void pt_history_page_update_actions(PtHistoryPage *self, const GPtrArray *selected);
void pt_history_page_save_note(PtHistoryPage *self);
