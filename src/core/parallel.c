#include "core/parallel.h"

#define MAX_HELPERS 63

typedef struct {
    int count, grain, n_ranges;
    int next_range;
    PtRangeFunc body;
    gpointer data;
} Loop;

/* The threads, callers included, that are inside some loop. */
static int n_busy;

static gpointer
take_ranges(gpointer data)
{
    Loop *loop = data;

    for (int range; (range = g_atomic_int_add(&loop->next_range, 1)) < loop->n_ranges;) {
        int first = range * loop->grain;
        loop->body(first, first + MIN(loop->grain, loop->count - first), loop->data);
    }
    return NULL;
}

void
pt_parallel_for(int count, int grain, int threads, PtRangeFunc body, gpointer data)
{
    Loop loop = {count, grain, count / grain + (count % grain > 0), 0, body, data};
    int n_cores = (int)g_get_num_processors();
    int n_idle = n_cores - g_atomic_int_add(&n_busy, 1) - 1;
    int n_wanted = MIN(threads > 0 ? threads : n_cores, loop.n_ranges) - 1;
    int n_helpers = CLAMP(MIN(n_wanted, n_idle), 0, MAX_HELPERS);
    GThread *helpers[MAX_HELPERS];

    g_atomic_int_add(&n_busy, n_helpers);
    for (int i = 0; i < n_helpers; i++)
        helpers[i] = g_thread_new("loop", take_ranges, &loop);
    take_ranges(&loop);
    for (int i = 0; i < n_helpers; i++)
        g_thread_join(helpers[i]);
    g_atomic_int_add(&n_busy, -n_helpers - 1);
}
