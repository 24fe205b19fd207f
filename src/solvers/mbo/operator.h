/* The operators whose heat equation the MBO schemes solve. Equation numbers in this folder are
 * those of the modularity MBO paper, which mmbo.c cites. */
#pragma once

#include "core/graph.h"

typedef enum {
    PT_FORM_MIXED,     /* L_W + γQ_P, the first three of (38) */
    PT_FORM_SPLIT,     /* L_B⁺ + Q_B⁻, the last three */
    PT_FORM_HU,        /* L_W + 2γP − 2γD */
    PT_FORM_BOYD,      /* L_W + 2γP */
    PT_FORM_LAPLACIAN, /* L_W */
} PtForm;

/* In the order of the choices for `operator`. */
typedef enum {
    PT_NORMALISE_RANDOM_WALK,
    PT_NORMALISE_SYMMETRIC,
    PT_NORMALISE_NOT,
    PT_N_NORMALISATIONS,
} PtNormalisation;

/* In the order of the choices for `null-model`. */
typedef enum {
    PT_NULL_NEWMAN_GIRVAN,
    PT_NULL_ERDOS_RENYI,
} PtNullModel;

typedef struct {
    PtForm form;
    PtNormalisation normalisation;
    PtNullModel null_model;
    double resolution;
} PtOperator;

/* Every form but the split one is L_W + shift·D + repulsion·P, normalised. */
double pt_operator_shift(PtOperator op);
double pt_operator_repulsion(PtOperator op);

/* The vector p for which the null model is P = ppᵀ. */
double *pt_operator_null_vector(PtOperator op, const PtGraph *graph);

/* The vector v for which the normalised null model is vvᵀ, given the roots of the masses that
 * normalise the operator. */
double *pt_operator_normalised_null_vector(PtOperator op, const PtGraph *graph,
                                           const double *roots);
