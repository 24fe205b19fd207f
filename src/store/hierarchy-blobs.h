/* A run's hierarchy in the dictionary of its partition. */
#pragma once

#include "engine/runs/run.h"

/* @hierarchy may be NULL. */
void pt_put_hierarchy(GVariantDict *dict, const PtHierarchy *hierarchy);

/* Leaves @hierarchy alone if there is none, and returns FALSE if it is damaged. */
gboolean pt_get_hierarchy(GVariant *dict, int n_nodes, PtHierarchy **hierarchy);

/* Release 0.1.0 kept a tree of splits only as steps. NULL if none of them divides. */
PtHierarchy *pt_hierarchy_from_old_steps(const GPtrArray *steps);
