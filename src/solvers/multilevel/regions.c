#include "solvers/multilevel/regions.h"

#include <string.h>

#include "core/arrays.h"
#include "core/parallel.h"
#include "solvers/multilevel/embedding.h"
#include "solvers/multilevel/moves.h"
#include "solvers/multilevel/narration.h"

/* Each costs a copy of the state, and hides the others' moves. */
#define N_REGIONS 2
#define MAX_SWEEPS_IN_PARTS 6

/* On coarser levels each node weighs much, and Locale loses modularity if half of them stand still.
 */
#define LEAST_NODES_TO_RELAX_IN_PARTS 15000

typedef struct {
    PtLevel *level;
    PtEmbedding *embedding; /* NULL without Locale */
    PtSolve solve;          /* a region's, with its own random numbers and no observer */
} Region;

struct PtRegions {
    PtMultilevelMethod method;
    Region whole, parts[N_REGIONS];
};

static void
adopt(Region *region, PtLevel *level, int cardinality)
{
    region->level = level;
    region->embedding = cardinality > 1 ? pt_embedding_new(level, cardinality) : NULL;
}

PtRegions *
pt_regions_new(PtLevel *level, PtMultilevelMethod method)
{
    PtRegions *regions = g_new0(PtRegions, 1);

    regions->method = method;
    adopt(&regions->whole, level, method.cardinality);
    return regions;
}

void
pt_regions_free(PtRegions *regions)
{
    g_clear_pointer(&regions->whole.embedding, pt_embedding_free);
    for (int i = 0; i < N_REGIONS; i++) {
        g_clear_pointer(&regions->parts[i].embedding, pt_embedding_free);
        g_clear_pointer(&regions->parts[i].level, pt_level_free);
    }
    g_free(regions);
}

/* A node costs as much as a few arcs. */
static inline gint64
work_of(const PtLevel *level, int node)
{
    return level->queue.waiting[node] *
           (gint64)(level->graph.offsets[node + 1] - level->graph.offsets[node] + 6);
}

/* Into equal shares of the waiting nodes' work. */
static void
cut(PtRegions *regions)
{
    const PtLevel *level = regions->whole.level;
    int n_nodes = level->graph.n_nodes;
    gint64 total = 0, done = 0;

    for (int node = 0; node < n_nodes; node++)
        total += work_of(level, node);
    for (int i = 0, node = 0; i < N_REGIONS; i++) {
        Region *part = &regions->parts[i];

        part->solve = *level->solve;
        part->solve.observer = (PtObserver){0};
        part->solve.random = pt_random_new(pt_random_next(&level->solve->random));
        if (!part->level)
            adopt(part, pt_level_new(&part->solve), regions->method.cardinality);
        part->level->graph = level->graph;
        part->level->is_inherited = level->is_inherited;
        part->level->first = node;
        while (node < n_nodes && done <= total * (i + 1) / N_REGIONS)
            done += work_of(level, node++);
        part->level->end = node;
    }
}

static PtLevel *
with_partition(const PtRegions *regions, int index)
{
    PtLevel *part = regions->parts[index].level;

    memcpy(part->communities, regions->whole.level->communities, sizeof(int) * part->graph.n_nodes);
    return part;
}

static void
relax(PtEmbedding *embedding, int rounds)
{
    pt_embedding_optimise(embedding, rounds, 0);
    pt_embedding_round(embedding);
}

static void
relax_part(int index, int end, gpointer data)
{
    const PtRegions *regions = data;

    with_partition(regions, index);
    relax(regions->parts[index].embedding, regions->method.rounds);
}

static void
move_part(int index, int end, gpointer data)
{
    const PtRegions *regions = data;
    PtLevel *part = with_partition(regions, index);

    pt_level_queue_some(part, regions->whole.level->queue.waiting);
    pt_move_once(part);
}

static void
in_each_part(PtRegions *regions, PtRangeFunc work)
{
    PtLevel *level = regions->whole.level;

    cut(regions);
    pt_parallel_for(N_REGIONS, 1, level->solve->threads, work, regions);
    for (int i = 0; i < N_REGIONS; i++) {
        const PtLevel *part = regions->parts[i].level;

        memcpy(level->communities + part->first, part->communities + part->first,
               sizeof(int) * (part->end - part->first));
    }
}

/* Each region knows which nodes it would look at next, its own or not. */
static int
merge_waiting(PtRegions *regions)
{
    guint8 *waiting = regions->whole.level->queue.waiting;
    int n_nodes = regions->whole.level->graph.n_nodes, count = 0;

    memset(waiting, FALSE, n_nodes);
    for (int i = 0; i < N_REGIONS; i++) {
        const guint8 *theirs = regions->parts[i].level->queue.waiting;

        for (int node = 0; node < n_nodes; node++)
            waiting[node] |= theirs[node] == TRUE;
    }
    for (int node = 0; node < n_nodes; node++)
        count += waiting[node];
    return count;
}

/* Moves across a border can undo each other, so the last sweeps are made as one. */
static void
move_in_parts(PtRegions *regions)
{
    PtLevel *level = regions->whole.level;
    int n_nodes = level->graph.n_nodes;

    for (int sweep = 0, n_waiting = n_nodes;
         sweep < MAX_SWEEPS_IN_PARTS && n_waiting > n_nodes / 40; sweep++) {
        in_each_part(regions, move_part);
        n_waiting = merge_waiting(regions);
    }
    pt_level_queue_some(level, level->queue.waiting);
}

int
pt_regions_settle(PtRegions *regions)
{
    PtLevel *level = regions->whole.level;
    gboolean in_parts = pt_level_is_large(level);

    memset(level->queue.waiting, TRUE, level->graph.n_nodes);
    if (regions->whole.embedding) {
        if (in_parts && level->graph.n_nodes >= LEAST_NODES_TO_RELAX_IN_PARTS)
            in_each_part(regions, relax_part);
        else
            relax(regions->whole.embedding, regions->method.rounds);
        pt_ints_renumber(level->communities, level->graph.n_nodes);
        pt_narrate_rounding(level);
    }
    if (in_parts)
        move_in_parts(regions);
    else
        pt_level_queue_all(level);
    return pt_move_from_queue(level);
}
