/* A graph's core, and its minor components: isolated nodes, and small components that modularity
 * leaves whole. Each of those would use up an eigenvector to say what is already known, so the
 * solvers work on the core alone. */
#pragma once

#include "solvers/solve.h"

typedef struct {
    const PtGraph *graph;
    const PtGraph *core; /* the graph itself when there are no minor components */
    PtGraph *induced;    /* owns the core otherwise */
    int *core_nodes;     /* in the graph */
    int n_minor;
    int *minor_of;         /* each node's minor component, heaviest first, or −1; may be NULL */
    double *minor_volumes; /* likewise */
    int n_natural;         /* the communities that Leiden finds in the core, or 0 if not asked */
} PtPieces;

/* Runs Leiden on a sparse graph if it has small components, or if @wants_natural. Returns FALSE
 * when told to stop. */
gboolean pt_pieces_find(PtPieces *pieces, PtSolve *solve, double resolution,
                        gboolean wants_natural);
void pt_pieces_clear(PtPieces *pieces);

/* How many of @n_clusters go to the core: minor components get only those that it can spare. */
int pt_pieces_core_clusters(const PtPieces *pieces, int n_clusters);

/* From labels below @n_core_clusters on the core to labels below @n_clusters on the graph. A minor
 * component takes the class of a node in @known, which may be NULL, or else a spare cluster, or
 * else joins the lightest. */
void pt_pieces_expand(const PtPieces *pieces, const int *core_labels, int n_core_clusters,
                      int n_clusters, const int *known, int *labels);
