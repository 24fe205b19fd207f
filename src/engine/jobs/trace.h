/* The steps of one run, within a fixed budget. One thread adds steps while others read them. */
#pragma once

#include "core/step.h"

#define PT_TRACE_MAX_STEPS 400
#define PT_TRACE_MAX_BYTES ((gsize)32 << 20)

typedef struct PtTrace PtTrace;

PtTrace *pt_trace_new(int n_nodes);
void pt_trace_free(PtTrace *trace);

/* Small inputs get fine steps and large ones coarse steps, as does a trace that has filled up. */
PtDetail pt_trace_finest(const PtTrace *trace);

/* Takes over @step. Past the budget, steps are thinned out evenly, finest first; the first and the
 * latest always stay. */
void pt_trace_add(PtTrace *trace, PtStep *step);

/* The steps so far. */
GPtrArray *pt_trace_dup_steps(PtTrace *trace);

/* An empty array that will hold references to steps. */
GPtrArray *pt_steps_new(void);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PtTrace, pt_trace_free)
