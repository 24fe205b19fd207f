/* Slow work off the main thread. */
#pragma once

#include <gio/gio.h>

typedef struct {
    /* On a worker thread. */
    gpointer (*work)(gpointer input, GCancellable *cancellable, GError **error);

    /* Back on the main thread, unless the work was cancelled: so an owner that cancels when it is
     * disposed need not outlive the work. It borrows its arguments. May be NULL. */
    void (*done)(gpointer owner, gpointer input, gpointer result, const GError *error);

    GDestroyNotify free_input, free_result; /* called on the main thread; may be NULL */
} PtTaskFuncs;

/* The application stays alive until the work ends, so that closing a window loses no save. */
void pt_in_background(const PtTaskFuncs *funcs, gpointer owner, gpointer input,
                      GCancellable *cancellable);

/* Cancels the work that was given *@cancellable, and puts a fresh one there. */
GCancellable *pt_cancel_and_renew(GCancellable **cancellable);
void pt_cancel_and_clear(GCancellable **cancellable);

/* How many pieces of work have not come back yet. */
int pt_background_pending(void);
