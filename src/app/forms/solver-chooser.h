/* A drop-down of the solvers. One that cannot take the input is greyed out, with the reason. */
#pragma once

#include <adwaita.h>

#include "core/dataset.h"
#include "solvers/solver.h"

#define PT_TYPE_SOLVER_CHOOSER (pt_solver_chooser_get_type())
G_DECLARE_FINAL_TYPE(PtSolverChooser, pt_solver_chooser, PT, SOLVER_CHOOSER, AdwBin)

/* Emits "changed" when the user picks another solver. */
void pt_solver_chooser_set_dataset(PtSolverChooser *self, PtDataset *dataset);
void pt_solver_chooser_set_solver(PtSolverChooser *self, const PtSolver *solver);
const PtSolver *pt_solver_chooser_get_solver(PtSolverChooser *self);
