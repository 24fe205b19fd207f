#include "core/step.h"

#include <math.h>

#include "core/arrays.h"

#define MAX_PLAY_SECONDS 18.0

PtStep *
pt_step_new(PtDetail detail, const char *phase, int n_nodes)
{
    PtStep *step = g_atomic_rc_box_new0(PtStep);

    step->detail = detail;
    step->phase = g_strdup(phase);
    step->objective = step->relaxed = step->bound = NAN;
    step->n_nodes = n_nodes;
    step->labels = PT_NEW0(int, n_nodes);
    step->focus = -1;
    return step;
}

PtStep *
pt_step_ref(PtStep *step)
{
    return g_atomic_rc_box_acquire(step);
}

static void
clear_step(gpointer data)
{
    PtStep *step = data;

    g_free(step->phase);
    g_free(step->caption);
    g_free(step->labels);
    g_free(step->groups);
    g_free(step->certainty);
    g_free(step->pairs);
    g_clear_pointer(&step->curve, g_array_unref);
    g_clear_pointer(&step->memberships, pt_memberships_unref);
}

void
pt_step_unref(PtStep *step)
{
    g_atomic_rc_box_release_full(step, clear_step);
}

gsize
pt_step_n_bytes(const PtStep *step)
{
    gsize n_bytes = sizeof *step + sizeof(int) * step->n_nodes * (step->groups ? 2 : 1);

    if (step->certainty)
        n_bytes += step->n_nodes;
    if (step->pairs)
        n_bytes += (gsize)step->n_nodes * step->n_nodes;
    if (step->memberships)
        n_bytes += sizeof(PtShare) * pt_memberships_n_places(step->memberships);
    return n_bytes;
}

double
pt_seconds_on_step(const GPtrArray *steps, int index)
{
    static const double by_detail[] = {1.1, 1.1, 0.55, 0.16};
    double total = 0;

    for (guint i = 0; i < steps->len; i++)
        total += by_detail[((PtStep *)steps->pdata[i])->detail];
    return by_detail[((PtStep *)steps->pdata[index])->detail] * MIN(MAX_PLAY_SECONDS / total, 1);
}
