/* Drives the real window. Warnings are fatal. */
#pragma once

#include "app/window/window.h"
#include "support/workspace.h"

void window_test_init(int *argc, char ***argv);

/* Animations are off unless a test is about them. */
void set_animated(gboolean animated);

/* Shown, on the gallery, with a history file of that name in the scratch folder. */
PtWindow *window_new(const char *history);

/* Waits for its work to end, and checks that it is finalised. */
void window_close(PtWindow *window);

/* Opens @path, and waits for its first run and its layout. */
PtExplorePage *window_open(PtWindow *window, const char *path);
PtRun *wait_for_run(PtExplorePage *page);

/* The first visible descendant of that type, with that widget name or label unless it is NULL. */
gpointer find(gpointer root, GType type, const char *name);
gpointer try_find(gpointer root, GType type, const char *name);
int count(gpointer root, GType type);

/* A visible label that contains @text. */
gboolean shows_text(gpointer root, const char *text);

void click(gpointer button);
void act(gpointer widget, const char *action);

/* Types into a parameter's row. */
void set_parameter(gpointer root, const char *key, const char *text);
void choose_solver(gpointer root, const char *id);

gpointer wait_for_dialog(GType type);

/* Waits for an error dialog that contains @text, and closes it. */
void expect_error(const char *text);

/* Each button, field and slider on show has a name for screen readers, and takes the focus. */
void assert_accessible(gpointer root);

/* Draws the window and checks that it is accessible. Saves the picture when
 * PARTITA_TEST_SCREENSHOTS names a folder. */
void screenshot(gpointer window, const char *name);
