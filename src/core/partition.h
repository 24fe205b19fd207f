/* Which community each node is in. Communities are numbered from the largest down, and equal
 * sizes by their first node, so that equal partitions have equal labels. Immutable. */
#pragma once

#include <glib.h>

typedef struct {
    int n_nodes;
    int n_communities;
    int *labels;
    int *sizes;
} PtPartition;

/* @labels may be any non-negative numbers. */
PtPartition *pt_partition_new(const int *labels, int n_nodes);
PtPartition *pt_partition_ref(PtPartition *partition);
void pt_partition_unref(PtPartition *partition);
gboolean pt_partition_equal(const PtPartition *a, const PtPartition *b);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PtPartition, pt_partition_unref)
