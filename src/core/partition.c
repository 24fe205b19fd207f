#include "core/partition.h"

#include <string.h>

#include "core/arrays.h"

PtPartition *
pt_partition_new(const int *labels, int n_nodes)
{
    PtPartition *partition = g_atomic_rc_box_new0(PtPartition);

    partition->n_nodes = n_nodes;
    partition->labels = pt_ints_copy(labels, n_nodes);
    partition->n_communities = pt_ints_renumber(partition->labels, n_nodes);
    partition->sizes = PT_NEW(int, partition->n_communities);

    g_autofree double *minus_sizes = PT_NEW0(double, partition->n_communities);
    for (int node = 0; node < n_nodes; node++)
        minus_sizes[partition->labels[node]]--;

    g_autofree int *order = pt_order_by(minus_sizes, partition->n_communities);
    g_autofree int *rank = PT_NEW(int, partition->n_communities);
    for (int i = 0; i < partition->n_communities; i++) {
        rank[order[i]] = i;
        partition->sizes[i] = (int)-minus_sizes[order[i]];
    }
    for (int node = 0; node < n_nodes; node++)
        partition->labels[node] = rank[partition->labels[node]];
    return partition;
}

PtPartition *
pt_partition_ref(PtPartition *partition)
{
    return g_atomic_rc_box_acquire(partition);
}

static void
clear_partition(gpointer data)
{
    PtPartition *partition = data;

    g_free(partition->labels);
    g_free(partition->sizes);
}

void
pt_partition_unref(PtPartition *partition)
{
    g_atomic_rc_box_release_full(partition, clear_partition);
}

gboolean
pt_partition_equal(const PtPartition *a, const PtPartition *b)
{
    return a->n_nodes == b->n_nodes && memcmp(a->labels, b->labels, sizeof(int) * a->n_nodes) == 0;
}
