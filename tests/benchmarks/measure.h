/* What the benchmarks share. They print figures, and never fail on one. */
#pragma once

#include "core/numbers.h"
#include "support/support.h"

/* Each time is the best of this many. */
#define N_TRIALS 3

/* A file under PARTITA_TEST_DATA, or NULL with a line that says so. */
char *public_data(const char *name);

/* "name  0.12 s  (target at most 0.3: met)". A @target of NAN is none. */
void report_at_most(const char *name, double value, const char *unit, double target);
void report_at_least(const char *name, double value, const char *unit, double target);

/* All 70,000 images, or NULL. */
PtInput *mnist_input(void);

/* With a mean degree of 20. */
PtDataset *generate_lfr(int n_nodes);

/* Forgets the peak, and returns the memory that the process holds now. */
double restart_peak(void);

/* The most memory that the process has held since then. */
double peak_megabytes(void);
