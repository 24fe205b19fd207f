/* The linear step, dU/dt = −LU, in the span of the first m eigenvectors. U itself is never stored:
 * it is XC, for the eigenvectors X and a small matrix C of coefficients. */
#pragma once

#include "solvers/mbo/basis.h"
#include "solvers/mbo/cluster-sums.h"

/* N_t: the steps of the Euler scheme, and those between which fidelity acts. */
#define PT_SUBSTEPS 5

typedef struct {
    int n_vectors, n_clusters;
    double time;      /* τ */
    gboolean euler;   /* (46), or else (45) */
    const int *known; /* each node's given class or −1; may be NULL */
    double fidelity;  /* the rate at which known nodes return to their class */
} PtDiffusionSettings;

typedef struct {
    const PtBasis *basis;
    PtDiffusionSettings settings;
    PtPoints points;     /* X */
    PtClusterSums start; /* XᵀU(0) */
    double *decays;      /* of each eigenvector, in one substep */
    float *coefficients; /* Cᵀ, a row for each cluster, up to a positive factor */
} PtDiffusion;

/* The time step of section 6.1, or for Hu's operator one that keeps the Euler scheme regular. */
double pt_diffusion_automatic_time(const PtBasis *basis, int n_clusters);

PtDiffusion pt_diffusion_new(const PtBasis *basis, PtDiffusionSettings settings);
void pt_diffusion_clear(PtDiffusion *diffusion);

/* Diffuses the indicators of @labels. A node with a negative label starts at 0 in every cluster. */
void pt_diffusion_run(PtDiffusion *diffusion, const int *labels, const PtEffort *effort);

/* @count rows of U(τ) from the @first, up to a positive factor that all of U shares. */
void pt_diffusion_values(const PtDiffusion *diffusion, int first, int count, float *values);

/* Gives each node the cluster with its highest value, or with fidelity its known class. */
void pt_diffusion_threshold(const PtDiffusion *diffusion, const PtEffort *effort, int *labels);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(PtDiffusion, pt_diffusion_clear)
