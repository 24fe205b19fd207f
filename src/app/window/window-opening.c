/* From a file to a document. */
#include <glib/gi18n.h>

#include "app/common/file-dialog.h"
#include "app/common/settings.h"
#include "app/common/widgets.h"
#include "app/forms/input-dialog.h"
#include "app/window/window-private.h"
#include "engine/inputs/samples.h"
#include "engine/lessons/lesson.h"
#include "workspace/background.h"

static gpointer
load(gpointer input, GCancellable *cancellable, GError **error)
{
    return pt_input_load(input, cancellable, error);
}

void
pt_window_ask_how_to_read(PtWindow *self, const PtInput *input)
{
    GtkWidget *dialog = pt_input_dialog_new(GTK_WINDOW(self), input);

    PT_FOLLOW(dialog, "opened", pt_window_open, self);
    gtk_window_present(GTK_WINDOW(dialog));
}

static void
on_options_wanted(AdwMessageDialog *dialog, const char *response, gpointer input)
{
    pt_window_ask_how_to_read(PT_WINDOW(gtk_window_get_transient_for(GTK_WINDOW(dialog))), input);
}

static void
release_input(gpointer input, GClosure *closure)
{
    pt_input_unref(input);
}

static void
show_failure(PtWindow *self, PtInput *input, const GError *error)
{
    AdwMessageDialog *dialog =
        pt_show_error(GTK_WIDGET(self), _("The File Could Not Be Opened"), error->message);

    if (!g_file_test(input->paths[0], G_FILE_TEST_IS_REGULAR))
        return;
    adw_message_dialog_add_response(dialog, "options", _("_Options…"));
    g_signal_connect_data(dialog, "response::options", G_CALLBACK(on_options_wanted),
                          pt_input_ref(input), release_input, 0);
}

static void
on_loaded(gpointer owner, gpointer input, gpointer dataset, const GError *error)
{
    PtWindow *self = owner;

    if (error) {
        pt_window_end_loading(self);
        show_failure(self, input, error);
        return;
    }

    g_autoptr(PtDocument) document = pt_document_new(input, dataset, self->activity);
    pt_window_set_document(self, document);
    /* Someone who opens a photograph wants to click on it at once. */
    pt_explore_page_run(pt_window_get_explore_page(self), !((PtDataset *)dataset)->image);
    pt_remember_input(input);
}

static const PtTaskFuncs load_task = {load, on_loaded, (GDestroyNotify)pt_input_unref,
                                      (GDestroyNotify)pt_dataset_unref};

void
pt_window_open(PtWindow *self, PtInput *input)
{
    const PtSample *sample = pt_sample_find(input->paths[0], NULL);
    g_autofree char *name =
        sample ? g_strdup(_(sample->name)) : g_filename_display_basename(input->paths[0]);

    if (pt_is_lesson_path(input->paths[0]))
        pt_window_open_lesson(self, input->paths[0]);
    else
        pt_in_background(&load_task, self, pt_input_ref(input),
                         pt_window_begin_loading(self, name));
}

void
pt_window_open_path(PtWindow *self, const char *path)
{
    g_autoptr(PtInput) input = pt_input_new(path);

    pt_window_open(self, input);
}

void
pt_window_open_paths(PtWindow *self, GStrv paths)
{
    g_autoptr(PtInput) input = pt_input_new(NULL);

    pt_input_set_files(input, (const char *const *)paths, g_strv_length(paths));
    if (input->paths[0])
        pt_window_open(self, input);
}

void
pt_window_open_files(GtkWidget *window, GSList *files)
{
    g_auto(GStrv) paths = pt_paths_of_files(files);

    pt_window_open_paths(PT_WINDOW(window), paths);
}
