/* A solver and its parameters. The form is built from the solver's descriptor. */
#pragma once

#include <gtk/gtk.h>

#include "engine/runs/run.h"

#define PT_TYPE_REQUEST_EDITOR (pt_request_editor_get_type())
G_DECLARE_FINAL_TYPE(PtRequestEditor, pt_request_editor, PT, REQUEST_EDITOR, GtkBox)

/* Starts from the solver that suits @dataset. Emits "changed" for the user's edits only. */
void pt_request_editor_set_dataset(PtRequestEditor *self, PtDataset *dataset);
void pt_request_editor_set_request(PtRequestEditor *self, const PtRequest *request);
PtRequest pt_request_editor_get_request(PtRequestEditor *self);

/* For an editor that is under “Advanced” itself. */
void pt_request_editor_set_expander_label(PtRequestEditor *self, const char *label);
