/* Shared by the page and its exports. */
#pragma once

#include "app/axis-row.h"
#include "app/chart-area.h"
#include "app/contact-sheet.h"
#include "app/exportable.h"
#include "app/measure-chooser.h"
#include "app/request-editor.h"
#include "app/sweep-page.h"
#include "render/lines.h"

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
