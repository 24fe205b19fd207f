#include "solvers/multilevel/embedding.h"

#include <string.h>

#include "core/arrays.h"
#include "solvers/multilevel/embedding-narration.h"

/* Coordinates are single precision: changes and entries below this share are noise. */
#define NOISE 1e-6

const PtParamSpec pt_param_cardinality = {
    .key = "cardinality",
    .label = N_("Cardinality"),
    .help = N_("How many communities a node may be in at once. Higher escapes more local optima; "
               "1 is plain greedy moving."),
    .type = PT_PARAM_INT,
    .initial = 8,
    .minimum = 1,
    .maximum = PT_MAX_CARDINALITY,
    .usual_minimum = 1,
    .usual_maximum = 16,
};

typedef struct {
    int community;
    float value;
} Coordinate;

/* The level's volumes hold z = Σ d_j v_j, and its sizes how many nodes hold each coordinate. */
struct PtEmbedding {
    PtLevel *level;
    int cardinality;
    Coordinate *coordinates; /* `cardinality` places for each node, largest first */
    guint8 *counts;          /* how many of them are in use */
};

/* The largest positive entries of a gradient, largest first. */
typedef struct {
    int count;
    int communities[PT_MAX_CARDINALITY];
    double values[PT_MAX_CARDINALITY];
} Leaders;

PtEmbedding *
pt_embedding_new(PtLevel *level, int cardinality)
{
    PtEmbedding *embedding = g_new(PtEmbedding, 1);
    gsize n_nodes = level->solve->graph->n_nodes;

    embedding->level = level;
    embedding->cardinality = cardinality;
    embedding->coordinates = g_aligned_alloc(n_nodes * cardinality + 1, sizeof(Coordinate), 64);
    pt_advise_large(embedding->coordinates, n_nodes * cardinality * sizeof(Coordinate));
    embedding->counts = PT_NEW(guint8, n_nodes);
    return embedding;
}

void
pt_embedding_free(PtEmbedding *embedding)
{
    g_aligned_free(embedding->coordinates);
    g_free(embedding->counts);
    g_free(embedding);
}

static inline Coordinate *
vector_of(const PtEmbedding *embedding, int node)
{
    return embedding->coordinates + (gsize)node * embedding->cardinality;
}

static void
start_from_partition(PtEmbedding *embedding)
{
    PtLevel *level = embedding->level;
    int n_nodes = level->graph.n_nodes, n_ids = PT_LEVEL_MAX_IDS(n_nodes);

    memset(level->volumes, 0, sizeof(double) * n_ids);
    memset(level->sizes, 0, sizeof(int) * n_ids);
    for (int node = 0; node < n_nodes; node++) {
        int community = level->communities[node];

        vector_of(embedding, node)[0] = (Coordinate){community, 1};
        embedding->counts[node] = 1;
        level->volumes[community] += level->graph.degrees[node];
        level->sizes[community]++;
    }
    pt_level_list_unused(level, n_ids);
}

/* Σ_j a_ij v_j, the edges' part of the gradient. */
static inline PtTally
tally_neighbours(const PtEmbedding *embedding, int node)
{
    const PtLevelGraph *graph = &embedding->level->graph;
    PtTally tally = {embedding->level->tally.sums, embedding->level->tally.touched, 0};

    for (int arc = graph->offsets[node]; arc < graph->offsets[node + 1]; arc++)
        __builtin_prefetch(vector_of(embedding, graph->neighbours[arc]));
    for (int arc = graph->offsets[node]; arc < graph->offsets[node + 1]; arc++) {
        int other = graph->neighbours[arc], count = embedding->counts[other];
        const Coordinate *vector = vector_of(embedding, other);
        double weight = pt_level_weight(graph, arc);

        for (int i = 0; i < count; i++)
            pt_tally_add(&tally, vector[i].community, weight * vector[i].value);
    }
    return tally;
}

/* Returns the value that the next one has to beat, which was @bar. */
static inline double
admit(Leaders *leaders, int limit, int community, double value, double bar)
{
    int place = leaders->count < limit ? leaders->count++ : limit - 1;

    for (; place > 0 && leaders->values[place - 1] < value; place--) {
        leaders->communities[place] = leaders->communities[place - 1];
        leaders->values[place] = leaders->values[place - 1];
    }
    leaders->communities[place] = community;
    leaders->values[place] = value;
    return leaders->count == limit ? leaders->values[limit - 1] : bar;
}

/* Finds the @limit leaders of @node's gradient, and returns the node's present score v·∇. */
static inline double
find_leaders(const PtEmbedding *embedding, int node, int limit, Leaders *leaders)
{
    const PtLevel *level = embedding->level;
    const Coordinate *own = vector_of(embedding, node);
    double degree = level->graph.degrees[node], cost = level->penalty * degree, score = 0;
    double bar = PT_LEVEL_TOLERANCE * degree;
    PtTally tally = tally_neighbours(embedding, node);

    /* z includes the node itself, so credit that part back where a neighbour makes it matter. */
    for (int i = 0; i < embedding->counts[node]; i++) {
        double *sum = &tally.sums[own[i].community], refund = cost * degree * own[i].value;

        score += own[i].value * (*sum + refund - cost * level->volumes[own[i].community]);
        *sum += *sum > 0 ? refund : 0;
    }
    leaders->count = 0;
    for (int i = 0; i < tally.count; i++) {
        int community = tally.touched[i];
        double gradient = pt_tally_take(&tally, community) - cost * level->volumes[community];

        if (gradient > bar)
            bar = admit(leaders, limit, community, gradient, bar);
    }
    return score;
}

/* Gives @node the vector of @leaders, divided by their @norm. */
static inline void
replace_vector(PtEmbedding *embedding, int node, const Leaders *leaders, double norm)
{
    PtLevel *level = embedding->level;
    Coordinate *own = vector_of(embedding, node);
    double degree = level->graph.degrees[node];
    int count = 0;

    for (int i = 0; i < embedding->counts[node]; i++) {
        level->volumes[own[i].community] -= degree * own[i].value;
        if (--level->sizes[own[i].community] == 0) {
            level->volumes[own[i].community] = 0;
            level->unused[level->n_unused++] = own[i].community;
        }
    }
    for (; count < leaders->count && leaders->values[count] > NOISE * norm; count++)
        own[count] =
            (Coordinate){leaders->communities[count], (float)(leaders->values[count] / norm)};
    if (count == 0) {
        /* Ids run out only if twice as many communities as nodes are held: then keep the first. */
        own[0].community = level->n_unused > 0 ? level->unused[--level->n_unused] : own->community;
        own[count++].value = 1;
    }
    for (int i = 0; i < count; i++) {
        level->volumes[own[i].community] += degree * own[i].value;
        level->sizes[own[i].community]++;
    }
    embedding->counts[node] = (guint8)count;
}

/* Proposition 1: the best vector is the gradient's top positive part, normalised; with no such
 * part it is an empty community. Returns the rise in the node's score, or 0 if it stays. */
static inline double
update_node(PtEmbedding *embedding, int node)
{
    Leaders leaders;
    double score = find_leaders(embedding, node, embedding->cardinality, &leaders), norm = 0;

    for (int i = 0; i < leaders.count; i++)
        norm += leaders.values[i] * leaders.values[i];
    norm = sqrt(norm);
    if (norm - score <= NOISE * norm + PT_LEVEL_TOLERANCE * embedding->level->graph.degrees[node])
        return 0;
    replace_vector(embedding, node, &leaders, norm);
    return norm - score;
}

/* Updates up to as many nodes as there are, and returns the rise in the relaxed modularity. */
static double
run_round(PtEmbedding *embedding, gboolean narrate)
{
    PtLevel *level = embedding->level;
    const PtLevelGraph *graph = &level->graph;
    double total = 0;

    for (int i = 0; i < level->queue.size && level->queue.count > 0; i++) {
        if (pt_level_should_stop(level, i))
            break;

        int node = pt_level_pop(level);
        double rise = update_node(embedding, node);
        if (rise <= 0)
            continue;
        total += rise;
        for (int arc = graph->offsets[node]; arc < graph->offsets[node + 1]; arc++)
            pt_queue_push(&level->queue, graph->neighbours[arc]);
        if (narrate)
            pt_narrate_update(level, embedding, node, embedding->counts[node]);
    }
    return total > 0 ? 2 * total / level->solve->graph->volume : 0;
}

static int
count_shared_nodes(const PtEmbedding *embedding)
{
    int n_shared = 0;

    for (int node = 0; node < embedding->level->graph.n_nodes; node++)
        n_shared += embedding->counts[node] > 1;
    return n_shared;
}

void
pt_embedding_optimise(PtEmbedding *embedding, int rounds, double tolerance)
{
    PtLevel *level = embedding->level;

    start_from_partition(embedding);
    pt_level_queue_all(level);
    for (int round = 1; round <= rounds; round++) {
        gboolean singly = round == 1 && level->depth == 0 && pt_narrates(level, PT_DETAIL_MOVE);
        gboolean last = run_round(embedding, singly) <= tolerance || round == rounds ||
                        level->queue.count == 0 || pt_solve_should_stop(level->solve);

        /* Late rounds change little, so show ever fewer of them. */
        if (last || round % (1 + round / 8) == 0) {
            PtDetail detail = last ? PT_DETAIL_PHASE : PT_DETAIL_SWEEP;

            if (pt_narrates(level, detail))
                pt_narrate_round(level, embedding, detail, round, count_shared_nodes(embedding));
        }
        if (last)
            break;
    }
}

void
pt_embedding_round(PtEmbedding *embedding)
{
    PtLevel *level = embedding->level;
    int *order = level->queue.ring;

    pt_level_queue_all(level);
    for (int i = 0; i < level->queue.size && !pt_level_should_stop(level, i); i++) {
        Leaders leaders;

        find_leaders(embedding, order[i], 1, &leaders);
        replace_vector(embedding, order[i], &leaders, leaders.count > 0 ? leaders.values[0] : 1);
    }
    pt_embedding_strongest(embedding, level->communities);
}

PtMemberships *
pt_embedding_memberships(const PtEmbedding *embedding)
{
    const PtLevel *level = embedding->level;
    int n_original = level->solve->graph->n_nodes, width = 1;

    for (int node = 0; node < level->graph.n_nodes; node++)
        width = MAX(width, embedding->counts[node]);

    PtMemberships *memberships = pt_memberships_new(n_original, width);
    for (int original = 0; original < n_original; original++) {
        int node = level->node_of[original];
        const Coordinate *vector = vector_of(embedding, node);

        for (int i = 0; i < embedding->counts[node]; i++)
            pt_memberships_of(memberships, original)[i] =
                (PtShare){vector[i].community, vector[i].value * vector[i].value};
    }
    return memberships;
}

void
pt_embedding_strongest(const PtEmbedding *embedding, int *by_node)
{
    for (int node = 0; node < embedding->level->graph.n_nodes; node++)
        by_node[node] = vector_of(embedding, node)->community;
}

double
pt_embedding_objective(const PtEmbedding *embedding)
{
    const PtLevel *level = embedding->level;
    const PtLevelGraph *graph = &level->graph;
    double volume = level->solve->graph->volume, inside = volume, expected = 0;

    /* All weight counts as inside, less each arc's shortfall 1 − v_i·v_j. */
    for (int node = 0; node < graph->n_nodes; node++) {
        const Coordinate *own = vector_of(embedding, node);
        PtTally tally = tally_neighbours(embedding, node);

        for (int arc = graph->offsets[node]; arc < graph->offsets[node + 1]; arc++)
            inside -= pt_level_weight(graph, arc);
        for (int i = 0; i < embedding->counts[node]; i++)
            inside += own[i].value * tally.sums[own[i].community];
        for (int i = 0; i < tally.count; i++)
            pt_tally_take(&tally, tally.touched[i]);
    }
    for (int community = 0; community < PT_LEVEL_MAX_IDS(graph->n_nodes); community++)
        expected += level->penalty * level->volumes[community] * level->volumes[community];
    return volume > 0 ? (inside - expected) / volume : NAN;
}
