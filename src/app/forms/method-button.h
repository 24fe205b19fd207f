/* “About This Method”: a solver's idea, what to watch, and its citation. */
#pragma once

#include <adwaita.h>

#include "solvers/solver.h"

#define PT_TYPE_METHOD_BUTTON (pt_method_button_get_type())
G_DECLARE_FINAL_TYPE(PtMethodButton, pt_method_button, PT, METHOD_BUTTON, AdwBin)

void pt_method_button_set_solver(PtMethodButton *self, const PtSolver *solver);
