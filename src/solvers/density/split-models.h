/* The models of Costa, Kushnarev, Liberti and Sun for the best split of a cluster, with a given
 * number of nodes on one side. */
#pragma once

#include "core/graph.h"
#include "solvers/density/programme.h"

/* The first three are also the choices of the solver's `formulation`. */
typedef enum {
    PT_SPLIT_QUADRATIC, /* BMD */
    PT_SPLIT_FORTET,    /* BMD-F */
    PT_SPLIT_DUAL,      /* BMD-λ */
    PT_SPLIT_SQUARE,    /* BMD-S */
} PtSplitModel;

typedef struct {
    PtGraph *graph; /* what lies inside it */
    int *nodes;     /* in the whole graph */
    double *masses; /* g: twice a node's degree inside, less its whole degree */
    double mass;
    int heaviest; /* the first node of highest whole degree */
} PtCluster;

PtCluster pt_cluster_new(const PtGraph *graph, const int *labels, int label);
void pt_cluster_clear(PtCluster *cluster);

/* The density of the two parts, when one has @size nodes of @mass and @cut joins them. */
static inline double
pt_split_density(const PtCluster *cluster, int size, double mass, double cut)
{
    return (mass - 2 * cut) / size +
           (cluster->mass - mass - 2 * cut) / (cluster->graph->n_nodes - size);
}

/* Its first variables are Y, one for each node, and its objective is the density of the two parts.
 * With @fixes_vertex, the heaviest node has Y = 0. */
PtProgramme *pt_split_programme(const PtCluster *cluster, PtSplitModel model, int size,
                                gboolean fixes_vertex);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(PtCluster, pt_cluster_clear)
