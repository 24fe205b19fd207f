/* Shared by the page and its exports. */
#pragma once

#include "app/canvas/pane-grid.h"
#include "app/canvas/transport-bar.h"
#include "app/canvas/view-chooser.h"
#include "app/common/exportable.h"
#include "app/compare/compare-page.h"
#include "app/compare/compare-results.h"
#include "app/forms/request-editor.h"

struct _PtComparePage {
    AdwBin parent;

    GtkRevealer *editor_revealer;
    PtRequestEditor *editor;
    PtViewChooser *view_chooser;
    GtkDropDown *marks;
    GtkSpinButton *repeats;
    GtkWidget *names_button, *stop_button;
    GtkProgressBar *progress_bar;
    PtPaneGrid *panes;
    PtTransportBar *transport;
    PtCompareResults *results;

    PtLineup *lineup;
    PtComparisonRunner *runner;
    GtkToggleButton *titles[PT_MAX_LINEUP];
    PtPlayer *in_panes[PT_MAX_LINEUP]; /* NULL past the last pane */
    int edited;                        /* an entry, or −1 */
    guint edit_timer, repeats_timer;
    gboolean plays_when_finished;
};

void pt_compare_page_exportable_init(PtExportableInterface *iface);
