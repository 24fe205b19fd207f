#pragma once

#include "render/charts/standings.h"
#include "render/figures/panels.h"

/* A comparison as a PDF, with a page for the table, the panels and each chart. */
GBytes *pt_report_render(const PtStandings *standings, const PtPanels *panels, GError **error);
