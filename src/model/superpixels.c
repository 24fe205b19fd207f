#include "model/superpixels.h"

#include <glib/gi18n.h>

#include "core/arrays.h"
#include "model/grid.h"
#include "model/points.h"

/* At this resolution, Leiden cuts the grid of a photograph into about PT_USUAL_PARTS. */
#define USUAL_RESOLUTION 20

/* Pairs less alike than this are not joined. */
#define LEAST_LIKENESS 1e-8

typedef struct {
    const PtDataset *dataset;
    int max_count;
    GCancellable *cancellable;
} Recipe;

/* Ward's cost: what merging adds to the squared error of colour. */
static double
merging_cost(const PtFeatures *means, const int *sizes, int part, int other)
{
    return (pt_features_squared_distance(means, part, other) + 1.0) * sizes[part] * sizes[other] /
           (sizes[part] + sizes[other]);
}

/* Merges up to @n_merges disjoint pairs of neighbours, cheapest first. */
static int
merge_cheapest(const PtGraph *borders, const PtFeatures *colours, int *parts, int n_merges)
{
    int count = borders->n_nodes;
    g_autofree int *sizes = PT_NEW(int, count);
    g_autoptr(PtFeatures) means = pt_features_group_means(colours, parts, count, sizes);
    g_autofree double *costs = PT_NEW0(double, count);
    g_autofree int *partners = pt_ints_new(count, -1);
    g_autofree int *renamed = PT_NEW(int, count);

    for (int part = 0; part < count; part++) {
        for (int arc = borders->offsets[part]; arc < borders->offsets[part + 1]; arc++) {
            double cost = merging_cost(means, sizes, part, borders->neighbours[arc]);

            if (partners[part] < 0 || cost < costs[part]) {
                costs[part] = cost;
                partners[part] = borders->neighbours[arc];
            }
        }
    }

    g_autofree int *order = pt_order_by(costs, count);
    pt_ints_identity(renamed, count);
    for (int i = 0; i < n_merges; i++) {
        int part = order[i], partner = partners[part];

        if (partner >= 0 && partners[partner] >= 0) {
            renamed[part] = partner;
            partners[part] = partners[partner] = -1;
        }
    }
    for (int pixel = 0; pixel < colours->n_rows; pixel++)
        parts[pixel] = renamed[parts[pixel]];
    return pt_ints_renumber(parts, colours->n_rows);
}

PtSuperpixels *
pt_superpixels_cut(const PtImage *image, int max_count, GCancellable *cancellable, GError **error)
{
    const PtSolver *leiden = pt_solver_find("leiden", NULL);
    double sigma = NAN;
    g_autoptr(PtGraph) grid = pt_grid_graph(image, PT_USUAL_BLUR, &sigma);
    PtParams params = pt_params_new(leiden->params);

    /* On a grid, the number of communities grows as the resolution to the power ⅔. */
    pt_params_set(&params, "resolution",
                  USUAL_RESOLUTION * pow(MAX((double)max_count / PT_USUAL_PARTS, 1), 1.5));

    g_auto(PtSolve) solve = pt_solve_new(grid, &params, 1);
    solve.cancellable = cancellable;
    if (!leiden->solve(&solve, error) || g_cancellable_set_error_if_cancelled(cancellable, error))
        return NULL;

    g_autoptr(PtFeatures) colours = pt_image_colours(image, TRUE);
    PtSuperpixels result = {pt_ints_renumber(solve.labels, grid->n_nodes), NULL, NULL,
                            grid->n_nodes};
    result.parts = g_steal_pointer(&solve.labels);
    result.borders = pt_graph_contract(grid, result.parts, result.count);
    while (result.count > max_count) {
        result.count = merge_cheapest(result.borders, colours, result.parts,
                                      MIN(result.count - max_count, result.count / 3 + 1));
        pt_graph_unref(result.borders);
        result.borders = pt_graph_contract(grid, result.parts, result.count);
    }
    return g_atomic_rc_box_dup(sizeof result, &result);
}

static gpointer
cut(gpointer data, GError **error)
{
    const Recipe *recipe = data;

    return pt_superpixels_cut(recipe->dataset->image, recipe->max_count, recipe->cancellable,
                              error);
}

static void
clear_superpixels(gpointer data)
{
    g_free(((PtSuperpixels *)data)->parts);
    pt_graph_unref(((PtSuperpixels *)data)->borders);
}

void
pt_superpixels_unref(PtSuperpixels *superpixels)
{
    g_atomic_rc_box_release_full(superpixels, clear_superpixels);
}

static gsize
count_bytes(gconstpointer data)
{
    const PtSuperpixels *superpixels = data;

    return sizeof(int) * superpixels->n_pixels + pt_graph_n_bytes(superpixels->borders);
}

PtSuperpixels *
pt_superpixels(const PtDataset *dataset, int max_count, GCancellable *cancellable, GError **error)
{
    static const PtCacheKind kind = {cut, g_atomic_rc_box_acquire,
                                     (GDestroyNotify)pt_superpixels_unref, count_bytes};
    g_autofree char *key = g_strdup_printf("%d", max_count);

    return pt_cache_get(dataset->cache, &kind, key, &(Recipe){dataset, max_count, cancellable},
                        cancellable, error);
}

/* The dense graph of the pixels, contracted, as if each had its part's mean patch. */
static PtGraph *
build_superpixels(PtModelling *modelling, GError **error)
{
    int max_count = (int)pt_params_resolve(&modelling->params, "parts", PT_USUAL_PARTS);
    g_autoptr(PtFeatures) points = pt_model_points(modelling, error);
    g_autoptr(PtSuperpixels) parts =
        points ? pt_superpixels(modelling->dataset, max_count, modelling->cancellable, error)
               : NULL;

    if (!parts)
        return NULL;

    double sigma = pt_params_resolve(&modelling->params, "sigma", 0.1 * pt_points_spread(points));
    g_autofree int *sizes = PT_NEW(int, parts->count);
    g_autoptr(PtFeatures) means =
        pt_features_group_means(points, parts->parts, parts->count, sizes);
    g_auto(PtEdges) edges = {0};

    for (int part = 0; part < parts->count; part++) {
        pt_edges_add(&edges, part, part, 0.5 * sizes[part] * sizes[part]);
        for (int other = part + 1; other < parts->count; other++) {
            double likeness = exp(-pt_features_squared_distance(means, part, other) / sigma);

            if (likeness >= LEAST_LIKENESS)
                pt_edges_add(&edges, part, other, likeness * sizes[part] * sizes[other]);
        }
    }
    modelling->nodes = pt_ints_copy(parts->parts, parts->n_pixels);
    return pt_graph_new(parts->count, &edges);
}

const PtModel pt_model_superpixels = {
    "superpixels",
    N_("Superpixels"),
    N_("Cuts the picture into small parts along its edges, and joins those that look alike."),
    PT_DATA_PHOTOGRAPH,
    .params =
        (const PtParamSpec *const[]){
            PT_PIXEL_PARAMS,
            &(const PtParamSpec){
                "parts", N_("Parts"), N_("At most this many superpixels. More keep finer detail."),
                PT_PARAM_INT, .initial = PT_AUTO, .minimum = 1, .maximum = 3000, .advanced = TRUE},
            &pt_param_sigma,
            NULL,
        },
    .build = build_superpixels,
};
