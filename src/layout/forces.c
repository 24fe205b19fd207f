#include "layout/forces.h"

/* The share of the repulsion that a pull to the centre balances. It keeps loosely attached parts
 * within sight. */
#define GRAVITY 0.36

#define RELAXATION 0.7f

typedef struct {
    float repulsion, gravity;
    float attraction, softening, exponent; /* a spring pulls with a·r·(r² + s)^((e − 1)/2) */
} Law;

/* Moves the centre of mass to the origin, and returns the mean squared distance from it. */
static double
centre_masses(PtBodies *bodies, double *total_mass)
{
    const PtSprings *springs = bodies->springs;
    double mass = 0, moment[2] = {0, 0}, inertia = 0;

    for (int node = 0; node < springs->graph->n_nodes; node++) {
        mass += springs->masses[node];
        for (int axis = 0; axis < 2; axis++)
            moment[axis] += springs->masses[node] * bodies->points[node][axis];
    }
    for (int node = 0; node < springs->graph->n_nodes; node++) {
        for (int axis = 0; axis < 2; axis++)
            bodies->points[node][axis] -= (float)(moment[axis] / mass);
        inertia += springs->masses[node] * glm_vec2_norm2(bodies->points[node]);
    }
    *total_mass = mass;
    return inertia / mass + 0.02;
}

static void
accelerate(PtBodies *bodies, int node, const Law *law, float momentum)
{
    const PtGraph *graph = bodies->springs->graph;
    float *point = bodies->points[node], *velocity = bodies->velocities[node];
    float mass = bodies->springs->masses[node];
    float stiffness = mass * (law->repulsion * bodies->pushes[node].stiffness + law->gravity);
    vec2 force, offset;

    glm_vec2_scale(bodies->pushes[node].force, mass * law->repulsion, force);
    glm_vec2_muladds(point, -mass * law->gravity, force);
    for (int arc = graph->offsets[node]; arc < graph->offsets[node + 1]; arc++) {
        glm_vec2_sub(bodies->points[graph->neighbours[arc]], point, offset);

        float squared = glm_vec2_norm2(offset) + law->softening;
        float pull = law->attraction * (float)pt_graph_weight(graph, arc) *
                     (law->exponent == -1 ? 1 / squared : powf(squared, (law->exponent - 1) / 2));
        glm_vec2_muladds(offset, pull, force);
        stiffness += pull * MAX(law->exponent, 1);
    }
    glm_vec2_scale(velocity, momentum, velocity);
    glm_vec2_muladds(force, RELAXATION / (stiffness + FLT_MIN), velocity);
}

/* All at once: with momentum, moving them one by one is unstable. */
static void
move_all(PtBodies *bodies, const Law *law, float momentum)
{
    int n_nodes = bodies->springs->graph->n_nodes;

    for (int node = 0; node < n_nodes; node++)
        accelerate(bodies, node, law, momentum);
    for (int node = 0; node < n_nodes; node++)
        glm_vec2_add(bodies->points[node], bodies->velocities[node], bodies->points[node]);
}

void
pt_move_by_springs(PtBodies *bodies, float exponent, float momentum)
{
    const PtSprings *springs = bodies->springs;
    double mass, spread = centre_masses(bodies, &mass);

    /* At this strength, edges come to rest at a length of about 1. */
    double repulsion = springs->graph->volume / (mass * mass);
    Law law = {(float)repulsion, (float)(GRAVITY / 2 * repulsion * mass / spread), 1, 0.01f,
               exponent};

    pt_repel(bodies->points, springs->masses, springs->graph->n_nodes, PT_REACH_FAR,
             bodies->pushes);
    move_all(bodies, &law, momentum);
}

void
pt_move_by_neighbours(PtBodies *bodies, float exaggeration, float momentum)
{
    const PtSprings *springs = bodies->springs;
    double mass, spread = centre_masses(bodies, &mass), strength = springs->graph->volume;
    double crowding = mass * mass / (1 + 8 * spread) / 8; /* a floor against rounding error */

    pt_repel(bodies->points, springs->masses, springs->graph->n_nodes, PT_REACH_NEAR,
             bodies->pushes);
    for (int node = 0; node < springs->graph->n_nodes; node++) {
        crowding += springs->masses[node] * bodies->pushes[node].crowding;
        strength -= 2 * pt_graph_loop(springs->graph, node);
    }

    Law law = {(float)(strength / crowding), (float)(GRAVITY / 10 * strength / mass / spread),
               exaggeration, 1, -1};
    move_all(bodies, &law, momentum);
}
