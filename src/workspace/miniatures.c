#include "workspace/miniatures.h"

#include "layout/layout.h"
#include "render/figures/miniature.h"

/* A larger layout would take seconds. */
#define MAX_NODES 5000
#define MAX_EDGES 50000

typedef struct {
    PtDataset *dataset; /* NULL if it is gone */
    PtPositions *positions;
} Backdrop;

typedef struct {
    PtStore *store;
    const PtRun *run;
} Recipe;

static void
clear_backdrop(gpointer data)
{
    Backdrop *backdrop = data;

    g_clear_pointer(&backdrop->dataset, pt_dataset_unref);
    g_clear_pointer(&backdrop->positions, pt_positions_unref);
}

static gpointer
ref_backdrop(gpointer backdrop)
{
    return g_atomic_rc_box_acquire(backdrop);
}

static void
unref_backdrop(gpointer backdrop)
{
    g_atomic_rc_box_release_full(backdrop, clear_backdrop);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Backdrop, unref_backdrop)

static gsize
measure_backdrop(gconstpointer data)
{
    const PtDataset *dataset = ((const Backdrop *)data)->dataset;

    if (!dataset)
        return 0;
    return pt_graph_n_bytes(dataset->graph) + pt_cache_n_bytes(dataset->cache) +
           sizeof(vec4) * dataset->n_nodes +
           (dataset->features ? pt_features_n_bytes(dataset->features) : 0);
}

/* Without the full-size photograph, which no miniature needs. */
static PtDataset *
working_copy_of(const PtDataset *dataset)
{
    PtDataset *copy = pt_dataset_new();

    pt_dataset_take_photograph(copy, pt_image_ref(dataset->image), PT_MAX_WORKING_SIZE);
    return copy;
}

static gpointer
make_backdrop(gpointer data, GError **error)
{
    const Recipe *recipe = data;
    g_autoptr(PtDataset) dataset =
        pt_store_load_dataset(recipe->store, recipe->run, NULL, NULL, NULL);
    g_autoptr(PtGraph) graph =
        dataset && !dataset->image ? pt_graph_to_lay_out(dataset, NULL, NULL) : NULL;
    Backdrop backdrop = {NULL};

    if (graph)
        backdrop = (Backdrop){pt_dataset_ref(dataset), pt_layout(graph, NULL, NULL, NULL)};
    else if (dataset && dataset->image)
        backdrop.dataset = working_copy_of(dataset);
    return g_atomic_rc_box_dup(sizeof backdrop, &backdrop);
}

static gboolean
is_quick_to_draw(const PtSummary *data)
{
    return data->kind == PT_DATA_PHOTOGRAPH ||
           (data->n_nodes <= MAX_NODES && data->n_edges <= MAX_EDGES);
}

cairo_surface_t *
pt_draw_stored_run(const PtMiniatureOrder *order, const PtTheme *theme, int width, int height,
                   GCancellable *cancellable)
{
    static const PtCacheKind kind = {make_backdrop, ref_backdrop, unref_backdrop, measure_backdrop};
    g_autoptr(PtRun) run = pt_store_load(order->store, order->id, PT_STORE_PARTITION, NULL);
    g_autoptr(Backdrop) backdrop = NULL;

    if (!run)
        return NULL;
    if (is_quick_to_draw(&run->data))
        backdrop = pt_cache_get(order->cache, &kind, run->data.checksum,
                                &(Recipe){order->store, run}, cancellable, NULL);

    g_autoptr(PtColouring) colouring = pt_colour_book_peek(order->colours, run);
    if (!backdrop || !backdrop->dataset || backdrop->dataset->n_nodes != colouring->n_nodes)
        return pt_miniature_draw(NULL, NULL, colouring, theme, width, height);
    return pt_miniature_draw(backdrop->dataset, backdrop->positions, colouring, theme, width,
                             height);
}
