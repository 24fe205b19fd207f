/* A table with a header and a row for each node, as Gephi and Cytoscape pair with an edge table. */
#pragma once

#include "io/graphs/builder.h"

/* Adds attributes to the @n_known nodes of @builder, and any nodes that have no edges. */
gboolean pt_read_node_table(PtSource *source, PtBuilder *builder, int n_known, PtDataset *dataset,
                            GError **error);
