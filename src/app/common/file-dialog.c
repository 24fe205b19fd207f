#include "app/common/file-dialog.h"

#include <glib/gi18n.h>

#include "app/common/widgets.h"

typedef struct {
    GtkWidget *widget; /* a weak pointer */
    PtPathFunc chosen;
    gconstpointer data;
    PtFilesFunc several_chosen; /* in place of the other */
    gboolean of_folder;
} Question;

static void
answer(const Question *question, GListModel *chosen)
{
    g_autoslist(GFile) files = NULL;

    for (guint i = 0; i < g_list_model_get_n_items(chosen); i++)
        files = g_slist_append(files, g_list_model_get_item(chosen, i));
    if (!files)
        return;
    if (!g_file_peek_path(files->data))
        pt_show_error(question->widget, _("The File Is Not on This Computer"),
                      _("Copy it to a local folder first."));
    else if (question->several_chosen)
        question->several_chosen(question->widget, files);
    else
        question->chosen(question->widget, g_file_peek_path(files->data), question->data);
}

static void
on_response(GtkFileChooserNative *dialog, int response, gpointer data)
{
    g_autofree Question *question = data;
    g_autoptr(GListModel) files = response == GTK_RESPONSE_ACCEPT
                                      ? gtk_file_chooser_get_files(GTK_FILE_CHOOSER(dialog))
                                      : NULL;

    if (question->widget && files)
        answer(question, files);
    g_clear_weak_pointer(&question->widget);
    g_object_unref(dialog);
}

static void
ask(GtkWidget *widget, const char *title, const char *name_to_save, Question asked)
{
    GtkFileChooserAction opening =
        asked.of_folder ? GTK_FILE_CHOOSER_ACTION_SELECT_FOLDER : GTK_FILE_CHOOSER_ACTION_OPEN;
    GtkFileChooserNative *dialog = gtk_file_chooser_native_new(
        title, GTK_WINDOW(gtk_widget_get_root(widget)),
        name_to_save ? GTK_FILE_CHOOSER_ACTION_SAVE : opening, NULL, NULL);
    Question *question = g_memdup2(&asked, sizeof asked);

    g_set_weak_pointer(&question->widget, widget);
    if (name_to_save)
        gtk_file_chooser_set_current_name(GTK_FILE_CHOOSER(dialog), name_to_save);
    gtk_file_chooser_set_select_multiple(GTK_FILE_CHOOSER(dialog),
                                         asked.several_chosen && !asked.of_folder);
    g_signal_connect(dialog, "response", G_CALLBACK(on_response), question);
    gtk_native_dialog_set_modal(GTK_NATIVE_DIALOG(dialog), TRUE);
    gtk_native_dialog_show(GTK_NATIVE_DIALOG(dialog));
}

void
pt_ask_to_open(GtkWidget *widget, const char *title, PtPathFunc chosen, gconstpointer data)
{
    ask(widget, title, NULL, (Question){.chosen = chosen, .data = data});
}

void
pt_ask_to_open_several(GtkWidget *widget, const char *title, PtFilesFunc chosen)
{
    ask(widget, title, NULL, (Question){.several_chosen = chosen});
}

void
pt_ask_for_folder(GtkWidget *widget, const char *title, PtFilesFunc chosen)
{
    ask(widget, title, NULL, (Question){.several_chosen = chosen, .of_folder = TRUE});
}

void
pt_ask_to_save(GtkWidget *widget, const char *title, const char *suggested_name, PtPathFunc chosen,
               gconstpointer data)
{
    ask(widget, title, suggested_name, (Question){.chosen = chosen, .data = data});
}

GStrv
pt_paths_of_files(GSList *files)
{
    g_autoptr(GStrvBuilder) paths = g_strv_builder_new();

    for (; files; files = files->next)
        if (g_file_peek_path(files->data))
            g_strv_builder_add(paths, g_file_peek_path(files->data));
    return g_strv_builder_end(paths);
}
