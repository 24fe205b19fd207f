/* Shared by the page and its actions. */
#pragma once

#include "app/common/exportable.h"
#include "app/history/history-page.h"
#include "app/history/history-run-cell.h"
#include "workspace/history-item.h"

struct _PtHistoryPage {
    AdwBin parent;

    GtkEditable *search, *note;
    GtkToggleButton *starred_filter;
    GtkDropDown *solver_filter;
    GtkLabel *totals, *problem, *heading, *details;
    GtkStack *stack;
    AdwStatusPage *empty;
    GtkColumnView *view;
    GtkRevealer *selection_bar;
    GtkButton *star_button;

    PtStore *store;
    GListStore *items;
    GtkFilter *filter;
    GtkSorter *sorter;
    GtkSelectionModel *selection;
    PtHistoryCellFuncs cell_funcs;
    PtCache *miniatures;
    PtDocument *document; /* a weak pointer, to the one that is open */
    GFileMonitor *monitor;
    GCancellable *loading; /* NULL while idle */
    gboolean outdated;
    gboolean just_shown; /* and not listed since */
    int frames_at_top;   /* for which the list is still held there */
    char *failure;
    gint64 size;
    guint n_runs;
    PtHistoryItem *noted; /* whose note is in the entry; may be NULL */
    AdwToast *undo_toast; /* while it is on show or waiting */
};

/* The items of the selected runs, borrowed. A group stands for those in it that pass the filters.
 */
GPtrArray *pt_history_page_dup_selected(PtHistoryPage *self);

/* The selected runs, or with none selected, all that are listed. */
GPtrArray *pt_history_page_dup_chosen_runs(PtHistoryPage *self);

void pt_history_page_reload(PtHistoryPage *self);

void pt_history_page_install_actions(GtkWidgetClass *widget_class);
void pt_history_page_update_actions(PtHistoryPage *self, const GPtrArray *selected);
void pt_history_page_save_note(PtHistoryPage *self);
