#include "solvers/multilevel/zones.h"

#include <string.h>

#include "core/arrays.h"
#include "core/parallel.h"
#include "solvers/multilevel/embedding.h"
#include "solvers/multilevel/moves.h"
#include "solvers/multilevel/narration.h"

/* Each costs a copy of the state, and hides the others' moves. */
#define N_ZONES 2
#define MAX_SWEEPS_IN_PARTS 6

/* On coarser levels each node weighs much, and Locale loses modularity if half of them stand still.
 */
#define LEAST_NODES_TO_RELAX_IN_PARTS 15000

typedef struct {
    PtLevel *level;
    PtEmbedding *embedding; /* NULL without Locale */
    PtSolve solve;          /* a zone's, with its own random numbers and no observer */
} Zone;

struct PtZones {
    PtMultilevelMethod method;
    Zone whole, parts[N_ZONES];
};

static void
adopt(Zone *zone, PtLevel *level, int cardinality)
{
    zone->level = level;
    zone->embedding = cardinality > 1 ? pt_embedding_new(level, cardinality) : NULL;
}

PtZones *
pt_zones_new(PtLevel *level, PtMultilevelMethod method)
{
    PtZones *zones = g_new0(PtZones, 1);

    zones->method = method;
    adopt(&zones->whole, level, method.cardinality);
    return zones;
}

void
pt_zones_free(PtZones *zones)
{
    g_clear_pointer(&zones->whole.embedding, pt_embedding_free);
    for (int i = 0; i < N_ZONES; i++) {
        g_clear_pointer(&zones->parts[i].embedding, pt_embedding_free);
        g_clear_pointer(&zones->parts[i].level, pt_level_free);
    }
    g_free(zones);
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
cut(PtZones *zones)
{
    const PtLevel *level = zones->whole.level;
    int n_nodes = level->graph.n_nodes;
    gint64 total = 0, done = 0;

    for (int node = 0; node < n_nodes; node++)
        total += work_of(level, node);
    for (int i = 0, node = 0; i < N_ZONES; i++) {
        Zone *part = &zones->parts[i];

        part->solve = *level->solve;
        part->solve.observer = (PtObserver){0};
        part->solve.random = pt_random_new(pt_random_next(&level->solve->random));
        if (!part->level)
            adopt(part, pt_level_new(&part->solve), zones->method.cardinality);
        part->level->graph = level->graph;
        part->level->is_inherited = level->is_inherited;
        part->level->first = node;
        while (node < n_nodes && done <= total * (i + 1) / N_ZONES)
            done += work_of(level, node++);
        part->level->end = node;
    }
}

static PtLevel *
with_partition(const PtZones *zones, int index)
{
    PtLevel *part = zones->parts[index].level;

    memcpy(part->communities, zones->whole.level->communities, sizeof(int) * part->graph.n_nodes);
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
    const PtZones *zones = data;

    with_partition(zones, index);
    relax(zones->parts[index].embedding, zones->method.rounds);
}

static void
move_part(int index, int end, gpointer data)
{
    const PtZones *zones = data;
    PtLevel *part = with_partition(zones, index);

    pt_level_queue_some(part, zones->whole.level->queue.waiting);
    pt_move_once(part);
}

static void
in_each_part(PtZones *zones, PtRangeFunc work)
{
    PtLevel *level = zones->whole.level;

    cut(zones);
    pt_parallel_for(N_ZONES, 1, level->solve->threads, work, zones);
    for (int i = 0; i < N_ZONES; i++) {
        const PtLevel *part = zones->parts[i].level;

        memcpy(level->communities + part->first, part->communities + part->first,
               sizeof(int) * (part->end - part->first));
    }
}

/* Each zone knows which nodes it would look at next, its own or not. */
static int
merge_waiting(PtZones *zones)
{
    guint8 *waiting = zones->whole.level->queue.waiting;
    int n_nodes = zones->whole.level->graph.n_nodes, count = 0;

    memset(waiting, FALSE, n_nodes);
    for (int i = 0; i < N_ZONES; i++) {
        const guint8 *theirs = zones->parts[i].level->queue.waiting;

        for (int node = 0; node < n_nodes; node++)
            waiting[node] |= theirs[node] == TRUE;
    }
    for (int node = 0; node < n_nodes; node++)
        count += waiting[node];
    return count;
}

/* Moves across a border can undo each other, so the last sweeps are made as one. */
static void
move_in_parts(PtZones *zones)
{
    PtLevel *level = zones->whole.level;
    int n_nodes = level->graph.n_nodes;

    for (int sweep = 0, n_waiting = n_nodes;
         sweep < MAX_SWEEPS_IN_PARTS && n_waiting > n_nodes / 40; sweep++) {
        in_each_part(zones, move_part);
        n_waiting = merge_waiting(zones);
    }
    pt_level_queue_some(level, level->queue.waiting);
}

int
pt_zones_settle(PtZones *zones)
{
    PtLevel *level = zones->whole.level;
    gboolean in_parts = pt_level_is_large(level);

    memset(level->queue.waiting, TRUE, level->graph.n_nodes);
    if (zones->whole.embedding) {
        if (in_parts && level->graph.n_nodes >= LEAST_NODES_TO_RELAX_IN_PARTS)
            in_each_part(zones, relax_part);
        else
            relax(zones->whole.embedding, zones->method.rounds);
        pt_ints_renumber(level->communities, level->graph.n_nodes);
        pt_narrate_rounding(level);
    }
    if (in_parts)
        move_in_parts(zones);
    else
        pt_level_queue_all(level);
    return pt_move_from_queue(level);
}
