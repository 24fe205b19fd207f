/* A comparison's scores, with the best of each column marked. A click on a heading sorts. */
#pragma once

#include <adwaita.h>

#include "core/comparison.h"

#define PT_TYPE_COMPARE_TABLE (pt_compare_table_get_type())
G_DECLARE_FINAL_TYPE(PtCompareTable, pt_compare_table, PT, COMPARE_TABLE, AdwBin)

/* @comparison may be NULL. */
void pt_compare_table_show(PtCompareTable *self, PtComparison *comparison);
