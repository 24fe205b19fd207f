#include "io/graphs/merge.h"

#include <glib/gi18n.h>

#include "core/arrays.h"

/* The records of one pair of nodes, by direction: [0] goes up, or is a loop, and [1] goes down. */
typedef struct {
    int counts[2];
    double sums[2];
} Pair;

/* Adds in ascending order, so that rounding does not depend on the order of the file's lines. */
static Pair
total_pair(const PtEdges *edges, int first, int end)
{
    g_autofree int *order =
        edges->weights && end - first > 2 ? pt_order_by(edges->weights + first, end - first) : NULL;
    Pair pair = {{0, 0}, {0, 0}};

    for (int i = 0; i < end - first; i++) {
        int index = first + (order ? order[i] : i);
        int direction = edges->ends[index].from > edges->ends[index].to;

        pair.counts[direction]++;
        pair.sums[direction] += pt_edges_weight(edges, index);
    }
    return pair;
}

static gboolean
lists_both_ways(const PtEdges *edges, gboolean weighted)
{
    gboolean any = FALSE;

    for (int first = 0, end; first < edges->count; first = end) {
        end = pt_edges_end_of_repeats(edges, first);
        if (edges->ends[first].from == edges->ends[first].to)
            continue;

        Pair pair = total_pair(edges, first, end);
        if (pair.counts[0] == 0 || pair.counts[1] == 0 ||
            (weighted && pair.sums[0] != pair.sums[1]))
            return FALSE;
        any = TRUE;
    }
    return any;
}

static void
note_merges(PtDataset *dataset, gboolean both_ways, int n_merged, gboolean weighted)
{
    if (both_ways)
        pt_dataset_add_note(dataset,
                            _("Every edge is listed in both directions, and was read once."));
    if (n_merged > 0)
        pt_dataset_add_note(
            dataset,
            weighted
                ? ngettext("%'d repeated or reverse edge was merged by adding its weight.",
                           "%'d repeated or reverse edges were merged by adding their weights.",
                           n_merged)
                : ngettext("%'d repeated or reverse edge was merged, to weight 1.",
                           "%'d repeated or reverse edges were merged, to weight 1.", n_merged),
            n_merged);
}

static void
note_loops(PtDataset *dataset, int n_loops, gboolean dropped)
{
    if (n_loops > 0)
        pt_dataset_add_note(
            dataset,
            dropped ? ngettext("%'d loop was dropped.", "%'d loops were dropped.", n_loops)
                    : ngettext("%'d loop was kept, and counts twice in its node’s degree.",
                               "%'d loops were kept, and count twice in their nodes’ degrees.",
                               n_loops),
            n_loops);
}

void
pt_merge_edges(PtEdges *edges, int n_nodes, gboolean weighted, gboolean drop_loops,
               PtDataset *dataset)
{
    int n_kept = 0, n_merged = 0, n_loops = 0;

    pt_edges_sort(edges, n_nodes);

    gboolean both_ways = lists_both_ways(edges, weighted);
    for (int first = 0, end; first < edges->count; first = end) {
        end = pt_edges_end_of_repeats(edges, first);

        Pair pair = total_pair(edges, first, end);
        gboolean loop = edges->ends[first].from == edges->ends[first].to;

        n_loops += loop;
        if (loop && drop_loops)
            continue;
        n_merged += pair.counts[0] + (both_ways ? 0 : pair.counts[1]) - 1;
        if (weighted)
            pt_edges_set_weight(edges, n_kept, pair.sums[0] + (both_ways ? 0 : pair.sums[1]));
        edges->ends[n_kept++] = edges->ends[first];
    }
    edges->count = n_kept;
    note_merges(dataset, both_ways, n_merged, weighted);
    note_loops(dataset, n_loops, drop_loops);
}
