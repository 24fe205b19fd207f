/* The push of every point on every other, by Barnes and Hut's approximation. */
#pragma once

#include "layout/positions.h"

/* How the push falls off with the distance r. */
typedef enum {
    PT_REACH_FAR,  /* as 1/r: strength s = 1/(r² + ε) */
    PT_REACH_NEAR, /* as in t-SNE: s = q² with q = 1/(r² + 1) */
} PtReach;

typedef struct {
    vec2 force;      /* Σ_j m_j s (x − x_j) */
    float stiffness; /* Σ_j m_j s, how fast that force changes with x */
    float crowding;  /* Σ_j m_j q */
} PtPush;

/* Fills @pushes, one for each point. */
void pt_repel(vec2 *points, const float *masses, int count, PtReach reach, PtPush *pushes);
