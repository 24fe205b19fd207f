/* A runner's comparison as a table or a chart, and what it marks on the lineup's canvases. */
#pragma once

#include <adwaita.h>

#include "export/export.h"
#include "workspace/comparison-runner.h"

#define PT_TYPE_COMPARE_RESULTS (pt_compare_results_get_type())
G_DECLARE_FINAL_TYPE(PtCompareResults, pt_compare_results, PT, COMPARE_RESULTS, GtkBox)

typedef enum {
    PT_MARK_NOTHING,
    PT_MARK_DISAGREEMENT,
    PT_MARK_STABILITY,
} PtMark;

/* Call once. Both must live as long as the results. */
void pt_compare_results_attach(PtCompareResults *self, PtComparisonRunner *runner,
                               PtLineup *lineup);

void pt_compare_results_mark(PtCompareResults *self, PtMark mark);

/* Gives @export the table or chart on show, with the pair and the score that the user chose. */
void pt_compare_results_describe_chart(PtCompareResults *self, PtExport *export);
