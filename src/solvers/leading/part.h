/* A community that is to be split in two, under the whole graph's null model. */
#pragma once

#include "solvers/solve.h"

typedef struct {
    PtSolve *solve;
    PtGraph *graph;    /* with the whole graph's degrees: what leaves it counts as a loop */
    double penalty;    /* γ/vol G */
    gboolean narrated; /* then it is the whole graph */
} PtPart;

/* @index_of must be negative throughout, and is left so. */
PtPart pt_part_new(PtSolve *solve, const int *nodes, int count, int *index_of);
void pt_part_clear(PtPart *part);

typedef struct {
    double value; /* the nodes above it are one side */
    double gain;  /* in modularity; 0 if no threshold gains */
} PtThreshold;

/* The best threshold of @x. @curve may be NULL, or gets what a step holds. */
PtThreshold pt_best_threshold(const PtPart *part, const double *x, GArray *curve);

/* The paper's TV_Q. */
double pt_total_variation(const PtPart *part, const double *x);

/* The leading eigenvector of the modularity matrix, scaled to the unit cube, or else random values,
 * as the parameter `start` says. Later restarts are random. If the solve stops, it is 0. */
gboolean pt_leading_eigenvector(const PtPart *part, double *x, GError **error);
gboolean pt_starting_vector(const PtPart *part, int restart, double *x, GError **error);

gboolean pt_part_wants(const PtPart *part, PtDetail detail);

/* A step in which each node has the side of its sign, as firmly as it is near the extreme. */
void pt_part_show(const PtPart *part, PtDetail detail, const char *phase, const double *x,
                  const char *format, ...) G_GNUC_PRINTF(5, 6);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(PtPart, pt_part_clear)
