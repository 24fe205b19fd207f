/* The benchmark of Lancichinetti, Fortunato and Radicchi (2008): degrees and community sizes follow
 * power laws, and a set share of each node's edges leaves its community. */
#include <glib/gi18n.h>

#include "core/arrays.h"
#include "core/error.h"
#include "model/generator.h"
#include "model/wiring.h"

typedef struct {
    double exponent, low, high;
} PowerLaw;

/* ∫ x^power dx from low to high. */
static double
integrate(PowerLaw law, double power)
{
    if (fabs(power + 1) < 1e-9)
        return log(law.high / law.low);
    return (pow(law.high, power + 1) - pow(law.low, power + 1)) / (power + 1);
}

/* To a neighbouring whole number, without changing the mean. */
static int
round_at_random(PtRandom *random, double value)
{
    return (int)floor(value + pt_random_uniform(random));
}

static int
draw(PtRandom *random, PowerLaw law)
{
    double area = pt_random_uniform(random) * integrate(law, -law.exponent);
    double power = 1 - law.exponent;
    double value = fabs(power) < 1e-9 ? law.low * exp(area)
                                      : pow(pow(law.low, power) + power * area, 1 / power);

    return round_at_random(random, CLAMP(value, law.low, law.high));
}

/* The law up to @high whose mean is @mean, by bisection on its lower end. */
static PowerLaw
fit_law(double exponent, double mean, double high)
{
    PowerLaw law = {exponent, 1, high};
    double below = 1, above = high;

    for (int i = 0; i < 40; i++) {
        law.low = (below + above) / 2;
        if (law.low < high && integrate(law, 1 - exponent) / integrate(law, -exponent) < mean)
            below = law.low;
        else
            above = law.low;
    }
    return law;
}

/* Sizes within the law's range that add up to @n_nodes, largest last; or none if there are none. */
static GArray *
draw_sizes(PtRandom *random, PowerLaw law, int n_nodes)
{
    GArray *sizes = g_array_new(FALSE, FALSE, sizeof(int));
    int total = 0, size;

    for (; total < n_nodes; total += size) {
        size = draw(random, law);
        g_array_append_val(sizes, size);
    }
    if (sizes->len * law.low > n_nodes) {
        total -= g_array_index(sizes, int, sizes->len - 1);
        g_array_set_size(sizes, sizes->len - 1);
    }
    if (sizes->len * law.high < n_nodes)
        return g_array_set_size(sizes, 0);
    while (total != n_nodes) {
        int *chosen = &g_array_index(sizes, int, pt_random_below(random, (int)sizes->len));
        int change = total < n_nodes ? *chosen < law.high : -(*chosen > law.low);

        *chosen += change;
        total += change;
    }
    g_array_sort(sizes, pt_compare_ints);
    return sizes;
}

/* The best-connected nodes choose first, among the free seats of communities large enough. */
static void
seat_nodes(PtRandom *random, const GArray *sizes, int *inside, PtPlanted *planted)
{
    int n_nodes = planted->n_nodes, n_seats = 0, next_community = (int)sizes->len - 1;
    g_autofree double *keys = PT_NEW(double, n_nodes);
    g_autofree int *seats = PT_NEW(int, n_nodes);

    for (int node = 0; node < n_nodes; node++)
        keys[node] = -inside[node];

    g_autofree int *order = pt_order_by(keys, n_nodes);
    for (int i = 0; i < n_nodes; i++) {
        int node = order[i];

        for (; next_community >= 0 &&
               (n_seats == 0 || g_array_index(sizes, int, next_community) > inside[node]);
             next_community--) {
            pt_ints_fill(seats + n_seats, g_array_index(sizes, int, next_community),
                         next_community);
            n_seats += g_array_index(sizes, int, next_community);
        }

        int seat = pt_random_below(random, n_seats);
        planted->classes[node] = seats[seat];
        inside[node] = MIN(inside[node], g_array_index(sizes, int, seats[seat]) - 1);
        seats[seat] = seats[--n_seats];
    }
}

static void
wire(PtRandom *random, const int *inside, const int *outside, int n_communities, PtPlanted *planted)
{
    g_auto(PtBuckets) communities =
        pt_buckets_new(planted->classes, planted->n_nodes, n_communities);

    for (int i = 0; i < n_communities; i++)
        pt_wire_at_random(&planted->edges, random, communities.members + communities.starts[i],
                          communities.starts[i + 1] - communities.starts[i], inside, NULL);
    pt_wire_at_random(&planted->edges, random, communities.members, planted->n_nodes, outside,
                      planted->classes);
}

static gboolean
plant_lfr(PtParams *params, PtRandom *random, PtPlanted *planted, GError **error)
{
    int n_nodes = pt_params_get_int(params, "nodes");
    double degree = pt_params_get(params, "degree"), mixing = pt_params_get(params, "mixing");
    double max_degree =
        pt_params_resolve(params, "max-degree", MIN(ceil(2.5 * degree), n_nodes - 1));
    PowerLaw sizes_law = {pt_params_get(params, "size-exponent"), 0, 0};

    sizes_law.high = pt_params_resolve(params, "max-size", MIN(2 * max_degree, n_nodes));
    sizes_law.low = pt_params_resolve(params, "min-size", MIN(ceil(degree), sizes_law.high));
    if (degree > max_degree || max_degree >= n_nodes)
        return pt_fail(error, PT_ERROR_USAGE, _("LFR needs degree ≤ max-degree < nodes"));
    if (sizes_law.low > sizes_law.high || sizes_law.high <= (1 - mixing) * max_degree)
        return pt_fail(error, PT_ERROR_USAGE,
                       _("LFR needs a max-size of at least min-size, and above (1 − mixing) × "
                         "max-degree, so that every node fits in a community"));
    if (!pt_generator_check_size(n_nodes, n_nodes * degree / 2, error))
        return FALSE;

    g_autoptr(GArray) sizes = draw_sizes(random, sizes_law, n_nodes);
    if (sizes->len == 0)
        return pt_fail(error, PT_ERROR_USAGE,
                       _("%d nodes cannot be divided into communities of %.0f to %.0f"), n_nodes,
                       sizes_law.low, sizes_law.high);

    PowerLaw degrees_law = fit_law(pt_params_get(params, "degree-exponent"), degree, max_degree);
    g_autofree int *inside = PT_NEW(int, n_nodes);
    g_autofree int *outside = PT_NEW(int, n_nodes);
    for (int node = 0; node < n_nodes; node++) {
        int total = draw(random, degrees_law);

        outside[node] = round_at_random(random, mixing * total);
        inside[node] = total - outside[node];
    }
    planted->n_nodes = n_nodes;
    planted->classes = PT_NEW(int, n_nodes);
    seat_nodes(random, sizes, inside, planted);
    wire(random, inside, outside, (int)sizes->len, planted);
    return TRUE;
}

const PtGenerator pt_generator_lfr = {
    .id = "lfr",
    .name = N_("LFR benchmark"),
    .summary = N_("Degrees and community sizes that follow power laws, as in real networks."),
    .params =
        (const PtParamSpec *const[]){
            &(const PtParamSpec){"nodes", N_("Nodes"), N_("The number of nodes."), PT_PARAM_INT,
                                 .initial = 1000, .minimum = 4, .maximum = 5e7},
            &(const PtParamSpec){"mixing", N_("Mixing"),
                                 N_("The share of edges between communities. Higher is harder."),
                                 PT_PARAM_REAL, .initial = 0.3, .maximum = 1},
            &(const PtParamSpec){"degree", N_("Mean degree"), N_("Higher gives more edges."),
                                 PT_PARAM_REAL, .initial = 20, .minimum = 2, .maximum = 1e5},
            &(const PtParamSpec){"max-degree", N_("Largest degree"),
                                 N_("Higher gives larger hubs."), PT_PARAM_INT, .initial = PT_AUTO,
                                 .minimum = 2, .maximum = 1e6},
            &(const PtParamSpec){"min-size", N_("Smallest community"), N_("In nodes."),
                                 PT_PARAM_INT, .initial = PT_AUTO, .minimum = 2, .maximum = 5e7},
            &(const PtParamSpec){"max-size", N_("Largest community"), N_("In nodes."), PT_PARAM_INT,
                                 .initial = PT_AUTO, .minimum = 2, .maximum = 5e7},
            &(const PtParamSpec){"degree-exponent", N_("Degree exponent"),
                                 N_("Higher gives fewer hubs."), PT_PARAM_REAL, .initial = 2,
                                 .maximum = 10},
            &(const PtParamSpec){"size-exponent", N_("Size exponent"),
                                 N_("Higher gives fewer large communities."), PT_PARAM_REAL,
                                 .initial = 1, .maximum = 10},
            NULL,
        },
    .plant = plant_lfr,
};
