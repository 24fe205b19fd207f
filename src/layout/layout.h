/* Positions for a graph. They depend on the graph alone, and are the same every time. */
#pragma once

#include <gio/gio.h>

#include "layout/positions.h"

/* Takes over a snapshot of a layout that is still settling. Called on the layout's thread. */
typedef void (*PtLayoutWatcher)(PtPositions *snapshot, gpointer data);

/* @watcher may be NULL. Returns NULL only when cancelled. */
PtPositions *pt_layout(const PtGraph *graph, GCancellable *cancellable, PtLayoutWatcher watcher,
                       gpointer data);
