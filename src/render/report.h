#pragma once

#include "render/panels.h"
#include "render/standings.h"

/* A comparison as a PDF, with a page for the table, the panels and each chart. */
GBytes *pt_report_render(const PtStandings *standings, const PtPanels *panels, GError **error);
