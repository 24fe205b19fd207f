/* Seeded random numbers (SplitMix64), the same on every platform. Each user owns its state. */
#pragma once

#include <glib.h>

typedef struct {
    guint64 state;
} PtRandom;

static inline guint64
pt_random_next(PtRandom *random)
{
    guint64 bits = random->state += 0x9e3779b97f4a7c15U;

    bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9U;
    bits = (bits ^ (bits >> 27)) * 0x94d049bb133111ebU;
    return bits ^ (bits >> 31);
}

/* In [0, limit). */
static inline int
pt_random_below(PtRandom *random, int limit)
{
    return (int)(((pt_random_next(random) >> 32) * (guint64)limit) >> 32);
}

/* In [0, 1). */
static inline double
pt_random_uniform(PtRandom *random)
{
    return (double)(pt_random_next(random) >> 11) * 0x1.0p-53;
}

PtRandom pt_random_new(guint64 seed);
void pt_random_shuffle(PtRandom *random, int *items, int count);

/* Fills @items with 0 … count − 1 in random order. */
void pt_random_permutation(PtRandom *random, int *items, int count);
