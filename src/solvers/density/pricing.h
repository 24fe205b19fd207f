/* Column generation's pool of communities, and the search for those that are worth more than the
 * prices of their nodes. */
#pragma once

#include "solvers/density/cut.h"

#define PT_MAX_NODES_TO_PRICE 256

typedef struct {
    guint64 members[PT_MAX_NODES_TO_PRICE / 64];
    double worth; /* what it adds to the density */
} PtColumn;

static inline gboolean
pt_column_has(const PtColumn *column, int node)
{
    return (column->members[node / 64] >> (node % 64) & 1) != 0;
}

typedef struct {
    const PtGraph *graph;
    PtCutSearch *search;
    double *prices; /* π, set by the caller */
    GArray *found;  /* of PtColumn, each once; the caller empties it with pt_pricing_forget() */
    GHashTable *seen;
    int next_size; /* where the last exact search left off */
} PtPricing;

PtPricing *pt_pricing_new(const PtGraph *graph, PtSolve *solve);
void pt_pricing_free(PtPricing *pricing);
void pt_pricing_forget(PtPricing *pricing);

/* Adds the community of the nodes for which @members is set. */
void pt_pricing_add(PtPricing *pricing, const gboolean *members);

/* Local searches, from @start or for NULL from each single node. */
void pt_price_greedily(PtPricing *pricing, const PtColumn *start);

/* Returns the most by which a community can exceed its prices, for each of its nodes. If it has
 * found @enough before it has tried every size, or is stopped, that is INFINITY. */
double pt_price_exactly(PtPricing *pricing, guint enough);

/* Finds every community that falls short of its prices by less than @shortfall. Returns FALSE if
 * there are more than @limit, or it is stopped. */
gboolean pt_price_all(PtPricing *pricing, double shortfall, guint limit);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PtPricing, pt_pricing_free)
