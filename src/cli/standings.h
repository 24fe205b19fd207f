/* Comparisons as people read them. */
#pragma once

#include "core/comparison.h"

void pt_print_comparison(const PtComparison *comparison, const char *input_name);

/* The Quade test over @comparisons, which have the same contenders, one for each input. */
void pt_print_ranking(const GPtrArray *comparisons, PtMeasure measure);
