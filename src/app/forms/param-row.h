/* The control for one parameter, chosen from its spec, with its sentence of help. */
#pragma once

#include <gtk/gtk.h>

#include "core/params.h"

#define PT_TYPE_PARAM_ROW (pt_param_row_get_type())
G_DECLARE_FINAL_TYPE(PtParamRow, pt_param_row, PT, PARAM_ROW, GtkBox)

/* Emits "changed" when the user gives it another valid value. */
GtkWidget *pt_param_row_new(const PtParamSpec *spec, double value);
double pt_param_row_get_value(PtParamRow *self);
