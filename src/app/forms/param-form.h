/* Rows for the basic or for the advanced parameters of a set, showing only those that apply. */
#pragma once

#include <gtk/gtk.h>

#include "engine/runs/request.h"

#define PT_TYPE_PARAM_FORM (pt_param_form_get_type())
G_DECLARE_FINAL_TYPE(PtParamForm, pt_param_form, PT, PARAM_FORM, GtkBox)

/* Edits @params in place, which must outlive the form or the next call. Emits "changed". */
void pt_param_form_edit(PtParamForm *self, PtParams *params, PtDataKind kind, gboolean advanced);

/* After another form has changed the same parameters. */
void pt_param_form_update_visibility(PtParamForm *self);
