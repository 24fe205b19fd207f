/* Drives the objects of the workspace, with no display. */
#pragma once

#include "support/support.h"
#include "workspace/background.h"
#include "workspace/document.h"

/* Turns the main loop until @condition holds. The test's own time-out catches a hang. */
#define wait_until(condition)                                                                      \
    while (!(condition))                                                                           \
    turn_main_loop()

void turn_main_loop(void);

/* Until no work is left in the background. */
void settle(void);

/* With its layout settled. */
PtDocument *open_document(const char *path);

/* The runs in the history file of that name in the scratch folder. */
guint count_stored(const char *history);
