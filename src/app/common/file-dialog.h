/* The desktop's own dialogs for choosing a file. */
#pragma once

#include <gtk/gtk.h>

/* Not called if the user cancels or @widget is gone. */
typedef void (*PtPathFunc)(GtkWidget *widget, const char *path, gconstpointer data);
typedef void (*PtFilesFunc)(GtkWidget *widget, GSList *files);

void pt_ask_to_open(GtkWidget *widget, const char *title, PtPathFunc chosen, gconstpointer data);
void pt_ask_to_open_several(GtkWidget *widget, const char *title, PtFilesFunc chosen);
void pt_ask_for_folder(GtkWidget *widget, const char *title, PtFilesFunc chosen);
void pt_ask_to_save(GtkWidget *widget, const char *title, const char *suggested_name,
                    PtPathFunc chosen, gconstpointer data);

/* Of those @files that have one. */
GStrv pt_paths_of_files(GSList *files);
