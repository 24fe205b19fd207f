/* How an input is read: its format, its true classes, and the options of its kind. */
#pragma once

#include <adwaita.h>

#include "engine/inputs/input.h"

#define PT_TYPE_INPUT_DIALOG (pt_input_dialog_get_type())
G_DECLARE_FINAL_TYPE(PtInputDialog, pt_input_dialog, PT, INPUT_DIALOG, AdwWindow)

/* Reads @input again after each change, and shows what comes of it. On Open it emits "opened"
 * (PtInput *) and closes. */
GtkWidget *pt_input_dialog_new(GtkWindow *parent, const PtInput *input);
