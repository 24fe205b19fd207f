/* The rows that edit a PtInput. Only those that apply to its kind are shown. */
#pragma once

#include <adwaita.h>

#include "engine/inputs/input.h"
#include "io/preview.h"

#define PT_TYPE_INPUT_FORM (pt_input_form_get_type())
G_DECLARE_FINAL_TYPE(PtInputForm, pt_input_form, PT, INPUT_FORM, GtkBox)

/* Call once. Emits "changed" for the user's edits. */
void pt_input_form_set_input(PtInputForm *self, const PtInput *input);
PtInput *pt_input_form_dup_input(PtInputForm *self);

/* To what the input turned out to be, or for NULL to a failure. Only a table has a @preview. */
void pt_input_form_adapt(PtInputForm *self, const PtDataset *dataset, const PtPreview *preview);
