/* Shared by the page and its exports. */
#pragma once

#include "app/canvas/chart-area.h"
#include "app/common/exportable.h"
#include "app/forms/measure-chooser.h"
#include "app/forms/request-editor.h"
#include "app/sweep/axis-row.h"
#include "app/sweep/contact-sheet.h"
#include "app/sweep/sweep-page.h"
#include "render/charts/lines.h"

struct _PtSweepPage {
    AdwBin parent;

    PtAxisRow *down, *across;
    GtkLabel *problem;
    PtRequestEditor *editor;
    GtkProgressBar *progress_bar;
    GtkStack *run_buttons;
    PtContactSheet *sheet;
    PtMeasureChooser *measure;
    PtChartArea *chart;

    PtDocument *document;
    PtBatchRunner *runner;
    PtSweep *sweep; /* NULL before the first */
};

/* The chosen score against the first parameter, with a line for each value of the second. */
PtLines *pt_sweep_page_dup_lines(PtSweepPage *self);

void pt_sweep_page_exportable_init(PtExportableInterface *iface);
