/* What the window remembers from one start to the next. */
#pragma once

#include <gio/gio.h>

#include "engine/inputs/input.h"

/* NULL if the schema is neither installed nor beside the program: nothing is remembered then. */
GSettings *pt_settings(void);

/* Files are remembered with the options that they were read with. */
void pt_remember_input(const PtInput *input);

/* Items that activate "win.open-recent", latest first. */
void pt_fill_recent_menu(GMenu *menu);

/* From such an item's target; NULL if that cannot be read. */
PtInput *pt_recent_input(const char *target);
