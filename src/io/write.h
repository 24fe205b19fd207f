/* Results and graphs as text in the formats that other tools read. */
#pragma once

#include "core/dataset.h"
#include "core/memberships.h"
#include "core/partition.h"

/* "node,community", for a photograph at full size. */
GString *pt_partition_to_csv(const PtDataset *dataset, const PtPartition *partition);

/* "node,community,share", with a row for each community that a node is partly in. */
GString *pt_memberships_to_csv(const PtDataset *dataset, const PtMemberships *memberships);

/* "node,class", for the nodes that have a value. */
GString *pt_attribute_to_csv(const PtDataset *dataset, const PtAttribute *attribute);

/* With @as_csv, a header and a row for each isolated node; otherwise bare pairs. */
GString *pt_graph_to_edge_list(const PtGraph *graph, gboolean as_csv);

/* With the dataset's attributes. */
GString *pt_dataset_to_gml(const PtDataset *dataset);
