#include "layout/simulation.h"

#include "core/arrays.h"
#include "core/random.h"
#include "layout/forces.h"

#define MOMENTUM 0.85f

/* With more nodes than this, springs alone leave a tangle. */
#define MAX_NODES_FOR_SPRINGS 1500

struct PtSimulation {
    PtSprings *finest;
    PtBodies bodies; /* at the scale now at work */
    int iteration, n_iterations;
    PtRandom random;
};

/* Centres @points and turns their principal axis level. Returns their mean squared distance. */
static double
straighten(vec2 *points, int count)
{
    double sum[2] = {0, 0}, xx = 0, xy = 0, yy = 0;

    for (int i = 0; i < count; i++) {
        sum[0] += points[i][0];
        sum[1] += points[i][1];
    }
    for (int i = 0; i < count; i++) {
        glm_vec2_sub(points[i], (vec2){(float)(sum[0] / count), (float)(sum[1] / count)},
                     points[i]);
        xx += points[i][0] * points[i][0];
        xy += points[i][0] * points[i][1];
        yy += points[i][1] * points[i][1];
    }

    float angle = (float)atan2(2 * xy, xx - yy) / 2;
    mat2 rotation = {{cosf(angle), -sinf(angle)}, {sinf(angle), cosf(angle)}};
    for (int i = 0; i < count; i++) {
        vec2 turned;

        glm_mat2_mulv(rotation, points[i], turned);
        glm_vec2_copy(turned, points[i]);
    }
    return (xx + yy) / count;
}

static void
scale_to(vec2 *points, int count, double mean_squared_radius)
{
    double spread = straighten(points, count);

    for (int i = 0; i < count && spread > 0; i++)
        glm_vec2_scale(points[i], (float)sqrt(mean_squared_radius / spread), points[i]);
}

static gboolean
uses_springs(const PtSimulation *simulation)
{
    return simulation->bodies.springs->graph->n_nodes <= MAX_NODES_FOR_SPRINGS;
}

static void
start_scale(PtSimulation *simulation, const PtSprings *springs)
{
    PtBodies *bodies = &simulation->bodies;
    int n_nodes = springs->graph->n_nodes;
    double work = n_nodes + springs->graph->n_edges / 8.0;
    double enough = MIN(8 * work, springs == simulation->finest ? 240 : 120);

    bodies->springs = springs;
    simulation->iteration = 0;
    simulation->n_iterations = (int)MAX(MIN(3e6 / work, enough), 24);

    /* About the size that these forces would take thousands of iterations to grow to. */
    if (!uses_springs(simulation))
        scale_to(bodies->points, n_nodes, 0.05 * n_nodes);
    for (int node = 0; node < n_nodes; node++) {
        glm_vec2_zero(bodies->velocities[node]);
        for (int axis = 0; axis < 2; axis++)
            bodies->points[node][axis] += (float)pt_random_uniform(&simulation->random) - 0.5f;
    }
}

PtSimulation *
pt_simulation_new(const PtGraph *graph)
{
    PtSimulation *simulation = g_new0(PtSimulation, 1);
    PtSprings *coarsest = simulation->finest = pt_springs_new(graph);

    simulation->bodies.points = PT_NEW0(vec2, graph->n_nodes);
    simulation->bodies.velocities = PT_NEW0(vec2, graph->n_nodes);
    simulation->bodies.pushes = PT_NEW(PtPush, graph->n_nodes);
    simulation->random = pt_random_new(1);
    while (coarsest->coarser)
        coarsest = coarsest->coarser;
    start_scale(simulation, coarsest);
    return simulation;
}

void
pt_simulation_free(PtSimulation *simulation)
{
    pt_springs_free(simulation->finest);
    g_free(simulation->bodies.points);
    g_free(simulation->bodies.velocities);
    g_free(simulation->bodies.pushes);
    g_free(simulation);
}

/* Puts each node of the next finer scale where its parent is. */
static void
refine(PtSimulation *simulation)
{
    PtBodies *bodies = &simulation->bodies;
    const PtSprings *finer = simulation->finest;

    while (finer->coarser != bodies->springs)
        finer = finer->coarser;
    PT_SWAP(vec2 *, bodies->points, bodies->velocities);
    for (int node = 0; node < finer->graph->n_nodes; node++)
        glm_vec2_copy(bodies->velocities[finer->parents[node]], bodies->points[node]);
    start_scale(simulation, finer);
}

gboolean
pt_simulation_advance(PtSimulation *simulation)
{
    if (simulation->iteration == simulation->n_iterations) {
        if (simulation->bodies.springs == simulation->finest)
            return FALSE;
        refine(simulation);
    }

    float remaining = 1 - (float)++simulation->iteration / (float)simulation->n_iterations;
    float momentum = MOMENTUM * MIN(4 * remaining, 1);

    /* A lower exponent pulls communities further apart, and spaces nodes less evenly. */
    double exponent = 2.0 - 0.45 * log10(simulation->finest->graph->n_nodes);

    if (uses_springs(simulation))
        pt_move_by_springs(&simulation->bodies, (float)CLAMP(exponent, 0.5, 1.4), momentum);
    else
        pt_move_by_neighbours(&simulation->bodies, 1.1f + 0.6f * remaining * remaining, momentum);
    return TRUE;
}

void
pt_simulation_get_points(PtSimulation *simulation, vec2 *points)
{
    int n_nodes = simulation->finest->graph->n_nodes;

    for (int node = 0; node < n_nodes; node++) {
        int ancestor = node;

        for (const PtSprings *scale = simulation->finest; scale != simulation->bodies.springs;
             scale = scale->coarser)
            ancestor = scale->parents[ancestor];
        glm_vec2_copy(simulation->bodies.points[ancestor], points[node]);
    }

    /* A disc of area n has a mean squared radius of n/2π. */
    scale_to(points, n_nodes, n_nodes / (2 * G_PI));
}
