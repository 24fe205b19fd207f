/* Semidefinite relaxations by the alternating direction method of multipliers. One copy of the
 * matrix is kept semidefinite and the other within the linear constraints, until they agree. */
#pragma once

#include "core/graph.h"

typedef enum {
    PT_RELAX_DENSITY,              /* DNN of Izunaga, Matsui and Yamamoto */
    PT_RELAX_DENSITY_STRENGTHENED, /* with their Lemma 5.1 */
    PT_RELAX_MODULARITY,           /* equation 12 of Wang and Kolter */
} PtRelaxationKind;

typedef struct {
    PtRelaxationKind kind;
    int size;
    double unit;    /* the objective is this times the sum of gains × entries */
    double penalty; /* ρ */
    double *gains;
    double *semidefinite, *constrained, *multipliers; /* Z, Y and U */
    double *scratch, *values;
    double residual; /* how far the copies are apart, beside their size */

} PtRelaxation;

/* @resolution counts only for modularity. The graph must have some weight. */
PtRelaxation *pt_relaxation_new(const PtGraph *graph, PtRelaxationKind kind, double resolution);
void pt_relaxation_free(PtRelaxation *relaxation);
gboolean pt_relaxation_advance(PtRelaxation *relaxation, GError **error);

/* Of the semidefinite copy. It bounds nothing, but tells how far the bound can still fall. */
double pt_relaxation_value(const PtRelaxation *relaxation);

/* On the objective of every partition, and valid at any iterate. */
double pt_relaxation_bound(PtRelaxation *relaxation);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PtRelaxation, pt_relaxation_free)
