/* Small pictures of stored runs, drawn when they are asked for, so that every history has them. */
#pragma once

#include "engine/runs/colour-book.h"
#include "render/colour.h"
#include "store/store.h"

/* Enough for the layouts and small copies of a few dozen inputs. */
#define PT_MINIATURE_CACHE_BUDGET ((gsize)64 << 20)

typedef struct {
    PtStore *store;
    PtCache *cache;        /* which the runs on one input share its data and layout through */
    PtColourBook *colours; /* of the open document, if the run is on it; otherwise NULL */
    gint64 id;
} PtMiniatureOrder;

/* On any thread. NULL if the run cannot be read. Data that is large or gone gets a chart of the
 * communities' sizes. */
cairo_surface_t *pt_draw_stored_run(const PtMiniatureOrder *order, const PtTheme *theme, int width,
                                    int height, GCancellable *cancellable);
