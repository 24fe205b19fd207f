/* Comparisons as people read them. */
#pragma once

#include <json-glib/json-glib.h>

#include "core/comparison.h"

void pt_print_comparison(const PtComparison *comparison, const char *input_name);

/* The Quade test over @comparisons, which have the same contenders, one for each input. */
void pt_print_ranking(const GPtrArray *comparisons, PtMeasure measure);

/* Adds the same, as `quade`, to the `compared` of each run in @table. */
void pt_add_ranking(JsonArray *table, const GPtrArray *comparisons, PtMeasure measure);
