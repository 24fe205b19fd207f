/* One run as text. Each is an exporter's function. */
#pragma once

#include "export/export.h"

typedef enum {
    PT_GRAPH_GRAPHML,
    PT_GRAPH_GEXF,
    PT_GRAPH_GML,
} PtGraphFormat;

GBytes *pt_render_partition(PtExport *export, int unused, GError **error);
GBytes *pt_render_run_json(PtExport *export, int unused, GError **error);
GBytes *pt_render_clu(PtExport *export, int unused, GError **error);
GBytes *pt_render_memberships(PtExport *export, int unused, GError **error);
GBytes *pt_render_graph(PtExport *export, int graph_format, GError **error);
