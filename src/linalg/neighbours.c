/* An inverted file: k-means cuts the points into cells, and all distances between the points that
 * probe a cell and those in it come from one matrix product. */
#include "linalg/neighbours.h"

#include <math.h>
#include <string.h>

#include "core/arrays.h"
#include "core/parallel.h"
#include "core/random.h"
#include "linalg/blas.h"

#define BLOCK 256
#define QUERIES_PER_TASK 2048
#define LLOYD_ITERATIONS 3
#define CELLS_PROBED 10

/* Points sorted into cells, so that each cell's rows lie together. */
typedef struct {
    PtFeatures *points;
    float *norms;
    PtBuckets cells; /* the members are the points' own numbers */
    int n_cells;
} Index;

typedef struct {
    const Index *index;
    const PtFeatures *queries;
    const int *order;          /* of the queries, so that a task's probes overlap; may be NULL */
    const PtNeighbour *probes; /* the cells for each query; NULL for the one cell that there is */
    int n_probes;
    gboolean skips_self;
    int count;
    PtNeighbour *found;
    GCancellable *cancellable;
} Search;

static float
squared_norm(const PtFeatures *points, int row)
{
    return cblas_sdot(points->n_columns, pt_features_row(points, row), 1,
                      pt_features_row(points, row), 1);
}

/* @cells may be NULL, for a single one. */
static Index
index_new(const PtFeatures *points, const int *cells, int n_cells)
{
    g_autofree int *single = cells ? NULL : PT_NEW0(int, points->n_rows);
    Index index = {.cells = pt_buckets_new(cells ? cells : single, points->n_rows, n_cells),
                   .n_cells = n_cells};

    index.points = pt_features_select(points, index.cells.members, points->n_rows);
    index.norms = PT_NEW(float, points->n_rows);
    for (int row = 0; row < points->n_rows; row++)
        index.norms[row] = squared_norm(index.points, row);
    return index;
}

static void
index_clear(Index *index)
{
    pt_features_unref(index->points);
    g_free(index->norms);
    pt_buckets_clear(&index->cells);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Index, index_clear)

/* @products holds −2·query·point for @count points from @first. While a search goes on, distances
 * lack the query's own norm, which changes no order. */
static void
offer(const Search *search, int query, float *products, int first, int count)
{
    PtNeighbour *found = search->found + (gsize)query * search->count;
    const float *norms = search->index->norms + first;
    int last = search->count - 1;

    for (int start = 0; start < count; start += 16) {
        int end = MIN(start + 16, count), n_nearer = 0;
        float farthest = found[last].squared_distance;

        for (int i = start; i < end; i++)
            n_nearer += products[i] + norms[i] < farthest;
        for (int i = start; i < end && n_nearer > 0; i++) {
            PtNeighbour candidate = {search->index->cells.members[first + i],
                                     products[i] + norms[i]};
            int place = last;

            if (candidate.squared_distance >= found[last].squared_distance ||
                (search->skips_self && candidate.row == query))
                continue;
            for (; place > 0 && found[place - 1].squared_distance > candidate.squared_distance;
                 place--)
                found[place] = found[place - 1];
            found[place] = candidate;
        }
    }
}

/* A query with enough copies of itself is done, so that a flat picture is not quadratic. */
static gboolean
is_settled(const Search *search, int query)
{
    float farthest = search->found[(gsize)(query + 1) * search->count - 1].squared_distance;

    return farthest <= -0.999999f * squared_norm(search->queries, query);
}

static void
scan_cell(const Search *search, int cell, int *queries, int n_queries, float *rows, float *products)
{
    const Index *index = search->index;
    int width = index->points->n_columns, end = index->cells.starts[cell + 1];

    for (int first = index->cells.starts[cell], n_open = 0; first < end;
         first += 2 * BLOCK, n_open = 0) {
        int count = MIN(2 * BLOCK, end - first);

        for (int i = 0; i < n_queries; i++)
            if (first == index->cells.starts[cell] || !is_settled(search, queries[i]))
                queries[n_open++] = queries[i];
        n_queries = n_open;
        if (n_open == 0 || g_cancellable_is_cancelled(search->cancellable))
            return;
        for (int i = 0; i < n_open; i++)
            pt_features_read_row(search->queries, queries[i], rows + (gsize)i * width);
        cblas_sgemm(CblasRowMajor, CblasNoTrans, CblasTrans, n_open, count, width, -2, rows, width,
                    pt_features_row(index->points, first), width, 0, products, count);
        for (int i = 0; i < n_open; i++)
            offer(search, queries[i], products + (gsize)i * count, first, count);
    }
}

static void
search_range(int first, int end, gpointer data)
{
    const Search *search = data;
    int n_pairs = (end - first) * search->n_probes;
    g_autofree int *probed = PT_NEW0(int, n_pairs);
    g_autofree int *asking = PT_NEW0(int, n_pairs);
    g_autofree float *rows = PT_NEW(float, (gsize)BLOCK * search->queries->n_columns);
    g_autofree float *products = PT_NEW(float, 2 * BLOCK * BLOCK);

    for (int i = 0; i < n_pairs; i++) {
        int place = first + i / search->n_probes;

        asking[i] = search->order ? search->order[place] : place;
        if (search->probes)
            probed[i] =
                search->probes[(gsize)asking[i] * search->n_probes + i % search->n_probes].row;
    }

    g_auto(PtBuckets) by_cell = pt_buckets_new(probed, n_pairs, search->index->n_cells);
    for (int i = 0; i < by_cell.starts[search->index->n_cells]; i++)
        by_cell.members[i] = asking[by_cell.members[i]];
    for (int cell = 0; cell < search->index->n_cells; cell++)
        for (int i = by_cell.starts[cell]; i < by_cell.starts[cell + 1]; i += BLOCK)
            scan_cell(search, cell, by_cell.members + i, MIN(BLOCK, by_cell.starts[cell + 1] - i),
                      rows, products);
}

static PtNeighbour *
run_search(Search search, int threads)
{
    gsize n_places = (gsize)search.queries->n_rows * search.count;

    search.found = PT_NEW0(PtNeighbour, n_places);
    for (gsize i = 0; i < n_places; i++)
        search.found[i] = (PtNeighbour){-1, INFINITY};
    pt_parallel_for(search.queries->n_rows, search.probes ? QUERIES_PER_TASK : BLOCK, threads,
                    search_range, &search);
    return search.found;
}

static PtNeighbour *
search_all(const PtFeatures *points, const PtFeatures *queries, int count, int threads,
           GCancellable *cancellable)
{
    g_auto(Index) index = index_new(points, NULL, 1);

    return run_search((Search){&index, queries, .n_probes = 1, .skips_self = points == queries,
                               .count = count, .cancellable = cancellable},
                      threads);
}

static void
move_centres(PtFeatures *centres, const PtFeatures *points, const PtNeighbour *nearest)
{
    g_autofree int *sizes = PT_NEW0(int, centres->n_rows);

    for (int row = 0; row < points->n_rows && nearest[row].row >= 0; row++) {
        float *centre = pt_features_row(centres, nearest[row].row);
        float share = 1.0f / (float)++sizes[nearest[row].row];

        for (int column = 0; column < points->n_columns; column++)
            centre[column] += share * (pt_features_row(points, row)[column] - centre[column]);
    }
}

static PtNeighbour *
search_by_cells(const PtFeatures *points, int count, int threads, GCancellable *cancellable)
{
    int n_rows = points->n_rows,
        n_cells = MIN((int)sqrt(n_rows), n_rows / (4 * count) + CELLS_PROBED);
    g_autofree int *cells = PT_NEW(int, n_rows);
    PtRandom random = pt_random_new(1);

    pt_random_permutation(&random, cells, n_rows);

    g_autoptr(PtFeatures) centres = pt_features_select(points, cells, n_cells);
    g_autoptr(PtFeatures) sample = pt_features_select(points, cells, MIN(64 * n_cells, n_rows));
    for (int i = 0; i < LLOYD_ITERATIONS; i++) {
        g_autofree PtNeighbour *nearest = search_all(centres, sample, 1, threads, cancellable);
        move_centres(centres, sample, nearest);
    }

    g_autofree PtNeighbour *probes =
        search_all(centres, points, CELLS_PROBED, threads, cancellable);
    for (int row = 0; row < n_rows; row++)
        cells[row] = MAX(probes[(gsize)row * CELLS_PROBED].row, 0);

    g_auto(Index) index = index_new(points, cells, n_cells);
    return run_search((Search){&index, points, index.cells.members, probes, CELLS_PROBED, TRUE,
                               count, .cancellable = cancellable},
                      threads);
}

/* Afresh from the coordinates, since norms and products cancel badly for near points. */
static void
measure(const PtFeatures *points, int row, PtNeighbour *found, int count)
{
    for (int i = 0; i < count && found[i].row >= 0; i++) {
        found[i].squared_distance = pt_features_squared_distance(points, row, found[i].row);
        for (int k = i; k > 0 && found[k].squared_distance < found[k - 1].squared_distance; k--)
            PT_SWAP(PtNeighbour, found[k], found[k - 1]);
    }
}

PtNeighbour *
pt_nearest_neighbours(const PtFeatures *points, int count, int threads, GCancellable *cancellable)
{
    pt_blas_init();

    g_autofree PtNeighbour *found = points->n_rows <= PT_MAX_ROWS_FOR_EXACT_NEIGHBOURS
                                        ? search_all(points, points, count, threads, cancellable)
                                        : search_by_cells(points, count, threads, cancellable);
    if (g_cancellable_is_cancelled(cancellable))
        return NULL;
    for (int row = 0; row < points->n_rows; row++)
        measure(points, row, found + (gsize)row * count, count);
    return g_steal_pointer(&found);
}
