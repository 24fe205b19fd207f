/* What is on show, collected to be exported. */
#pragma once

#include "export/export.h"
#include "workspace/comparison-runner.h"

/* With the document's data, colours and positions, and nothing else yet. */
PtExport *pt_export_new_for_document(PtSubject subject, PtDocument *document);

/* NULL while it has no run. @width and @height are those of its canvas. */
PtExport *pt_export_new_for_player(PtPlayer *player, PtViewpoint *viewpoint, int width, int height);

/* NULL while there is no comparison. */
PtExport *pt_export_new_for_comparison(PtComparisonRunner *runner, PtLineup *lineup);
