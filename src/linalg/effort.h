/* How many threads a long computation may use, and when it must give up. */
#pragma once

#include <gio/gio.h>
#include <math.h>

#include "core/numbers.h"

typedef struct {
    int threads;               /* 0 for one on each core */
    GCancellable *cancellable; /* may be NULL */
    double deadline;           /* by pt_now() */
} PtEffort;

#define PT_EFFORT_UNLIMITED ((PtEffort){.deadline = INFINITY})

/* Any thread may ask. Once TRUE it stays so. */
static inline gboolean
pt_effort_is_over(const PtEffort *effort)
{
    return g_cancellable_is_cancelled(effort->cancellable) ||
           (isfinite(effort->deadline) && pt_now() >= effort->deadline);
}
