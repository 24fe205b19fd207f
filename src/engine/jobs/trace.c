#include "engine/jobs/trace.h"

#include "engine/jobs/lineage.h"

struct PtTrace {
    GMutex lock; /* of the steps */
    GPtrArray *steps;
    gsize n_bytes;
    int n_added;
    PtDetail finest;
    PtLineage *lineage;
};

GPtrArray *
pt_steps_new(void)
{
    return g_ptr_array_new_with_free_func((GDestroyNotify)pt_step_unref);
}

PtTrace *
pt_trace_new(int n_nodes)
{
    PtTrace *trace = g_new0(PtTrace, 1);

    g_mutex_init(&trace->lock);
    trace->steps = pt_steps_new();
    trace->lineage = pt_lineage_new();
    if (n_nodes <= 130)
        trace->finest = PT_DETAIL_MOVE;
    else if (n_nodes <= 200000)
        trace->finest = PT_DETAIL_SWEEP;
    else
        trace->finest = n_nodes <= 1000000 ? PT_DETAIL_PHASE : PT_DETAIL_STAGE;
    return trace;
}

void
pt_trace_free(PtTrace *trace)
{
    g_mutex_clear(&trace->lock);
    g_ptr_array_unref(trace->steps);
    pt_lineage_free(trace->lineage);
    g_free(trace);
}

PtDetail
pt_trace_finest(const PtTrace *trace)
{
    return trace->finest;
}

/* Of the steps of the finest kind, the one whose loss leaves the smallest gap. */
static guint
least_missed(const GPtrArray *steps)
{
    PtStep *const *step = (PtStep **)steps->pdata;
    guint least = 1;

    for (guint i = 2; i + 1 < steps->len; i++) {
        int gap = step[i + 1]->number - step[i - 1]->number;
        int least_gap = step[least + 1]->number - step[least - 1]->number;

        if (step[i]->detail > step[least]->detail ||
            (step[i]->detail == step[least]->detail && gap < least_gap))
            least = i;
    }
    return least;
}

void
pt_trace_add(PtTrace *trace, PtStep *step)
{
    pt_lineage_follow(trace->lineage, step);
    step->number = trace->n_added++;

    g_mutex_lock(&trace->lock);
    g_ptr_array_add(trace->steps, step);
    trace->n_bytes += pt_step_n_bytes(step);
    while (trace->steps->len > 2 &&
           (trace->steps->len > PT_TRACE_MAX_STEPS || trace->n_bytes > PT_TRACE_MAX_BYTES)) {
        guint index = least_missed(trace->steps);
        const PtStep *dropped = trace->steps->pdata[index];

        /* Once most steps are thrown away, spare the solver the work of making them. */
        if (trace->n_added > 4 * (int)trace->steps->len && dropped->detail > PT_DETAIL_STAGE)
            trace->finest = MIN(trace->finest, dropped->detail - 1);
        trace->n_bytes -= pt_step_n_bytes(dropped);
        g_ptr_array_remove_index(trace->steps, index);
    }
    g_mutex_unlock(&trace->lock);
}

GPtrArray *
pt_trace_dup_steps(PtTrace *trace)
{
    GPtrArray *steps = pt_steps_new();

    g_mutex_lock(&trace->lock);
    for (guint i = 0; i < trace->steps->len; i++)
        g_ptr_array_add(steps, pt_step_ref(trace->steps->pdata[i]));
    g_mutex_unlock(&trace->lock);
    return steps;
}
