#include "layout/repulsion.h"

#include "core/arrays.h"

/* The points of a leaf feel each far cell together, in a loop that the compiler vectorises. */
#define LEAF_SIZE 16

/* A cell acts as one point when it is smaller than this times its distance. */
#define OPENING_ANGLE 1.0f

typedef struct {
    vec2 point;
    float mass;
    int index;
} Body;

/* Cells are stored depth first, so a cell's children follow it. */
typedef struct {
    Body centre; /* of mass */
    PtBox box;
    int first, count; /* of its bodies */
    int after;        /* the first cell that is not inside it */
} Cell;

typedef struct {
    float x[LEAF_SIZE], y[LEAF_SIZE];
    float force_x[LEAF_SIZE], force_y[LEAF_SIZE], stiffness[LEAF_SIZE], crowding[LEAF_SIZE];
} Lanes;

static Cell
summarise(Body *bodies, int first, int count)
{
    Cell cell = {.first = first, .count = count, .box = pt_box_around(&bodies[first].point, 1)};

    for (Body *body = bodies + first; body < bodies + first + count; body++) {
        glm_vec2_minv(cell.box.low, body->point, cell.box.low);
        glm_vec2_maxv(cell.box.high, body->point, cell.box.high);
        glm_vec2_muladds(body->point, body->mass, cell.centre.point);
        cell.centre.mass += body->mass;
    }
    glm_vec2_divs(cell.centre.point, cell.centre.mass, cell.centre.point);
    return cell;
}

/* Halves the cell across its longer side, and returns how many bodies are in the lower half. */
static int
split(Body *bodies, const Cell *cell)
{
    const PtBox *box = &cell->box;
    int axis = box->high[1] - box->low[1] > box->high[0] - box->low[0], n_lower = 0;
    float middle = (box->low[axis] + box->high[axis]) / 2;

    bodies += cell->first;
    for (int i = 0; i < cell->count; i++) {
        gboolean lower = bodies[i].point[axis] < middle;

        PT_SWAP(Body, bodies[i], bodies[n_lower]);
        n_lower += lower;
    }
    return n_lower > 0 && n_lower < cell->count ? n_lower : cell->count / 2;
}

static void
build(GArray *cells, Body *bodies, int first, int count)
{
    Cell cell = summarise(bodies, first, count);
    guint index = cells->len;

    g_array_append_val(cells, cell);
    if (count > LEAF_SIZE) {
        int n_lower = split(bodies, &cell);

        build(cells, bodies, first, n_lower);
        build(cells, bodies, first + n_lower, count - n_lower);
    }
    g_array_index(cells, Cell, index).after = (int)cells->len;
}

static inline float
softening_of(PtReach reach)
{
    return reach == PT_REACH_NEAR ? 1 : 4e-4f;
}

static inline void
feel(Lanes *lanes, Body source, PtReach reach)
{
    float near = reach == PT_REACH_NEAR, softening = softening_of(reach);

    for (int lane = 0; lane < LEAF_SIZE; lane++) {
        float dx = lanes->x[lane] - source.point[0], dy = lanes->y[lane] - source.point[1];
        float closeness = 1 / (dx * dx + dy * dy + softening);
        float strength = source.mass * closeness * (near * closeness + (1 - near));

        lanes->force_x[lane] += strength * dx;
        lanes->force_y[lane] += strength * dy;
        lanes->stiffness[lane] += strength;
        lanes->crowding[lane] += source.mass * closeness;
    }
}

static gboolean
is_far(Cell *cell, Cell *leaf)
{
    vec2 nearest;

    glm_vec2_maxv(leaf->box.low, cell->centre.point, nearest);
    glm_vec2_minv(leaf->box.high, nearest, nearest);
    return glm_vec2_distance2(cell->box.low, cell->box.high) <
           OPENING_ANGLE * OPENING_ANGLE * glm_vec2_distance2(nearest, cell->centre.point);
}

static void
push_leaf(const GArray *cells, const Body *bodies, Cell *leaf, PtReach reach, PtPush *pushes)
{
    const Body *own = bodies + leaf->first;
    Lanes lanes = {0};

    for (int lane = 0; lane < leaf->count; lane++) {
        lanes.x[lane] = own[lane].point[0];
        lanes.y[lane] = own[lane].point[1];
    }
    for (int index = 0; index < (int)cells->len;) {
        Cell *cell = &g_array_index(cells, Cell, index);
        gboolean far = is_far(cell, leaf);

        if (far)
            feel(&lanes, cell->centre, reach);
        for (int i = 0; !far && cell->count <= LEAF_SIZE && i < cell->count; i++)
            feel(&lanes, bodies[cell->first + i], reach);
        index = far ? cell->after : index + 1;
    }
    for (int lane = 0; lane < leaf->count; lane++) {
        float itself = own[lane].mass / softening_of(reach);

        pushes[own[lane].index] = (PtPush){{lanes.force_x[lane], lanes.force_y[lane]},
                                           MAX(lanes.stiffness[lane] - itself, 0),
                                           MAX(lanes.crowding[lane] - itself, 0)};
    }
}

void
pt_repel(vec2 *points, const float *masses, int count, PtReach reach, PtPush *pushes)
{
    g_autofree Body *bodies = PT_NEW0(Body, count);
    g_autoptr(GArray) cells = g_array_sized_new(FALSE, FALSE, sizeof(Cell), count / 4 + 1);

    for (int i = 0; i < count; i++)
        bodies[i] = (Body){{points[i][0], points[i][1]}, masses[i], i};
    build(cells, bodies, 0, count);
    for (guint index = 0; index < cells->len; index++)
        if (g_array_index(cells, Cell, index).count <= LEAF_SIZE)
            push_leaf(cells, bodies, &g_array_index(cells, Cell, index), reach, pushes);
}
