#include "app/file-dialog.h"

#include <glib/gi18n.h>

#include "app/widgets.h"

typedef struct {
    GtkWidget *widget; /* a weak pointer */
    PtPathFunc chosen;
    gconstpointer data;
} Question;

static void
on_response(GtkFileChooserNative *dialog, int response, gpointer data)
{
    g_autofree Question *question = data;
    g_autoptr(GFile) file = response == GTK_RESPONSE_ACCEPT
                                ? gtk_file_chooser_get_file(GTK_FILE_CHOOSER(dialog))
                                : NULL;

    if (question->widget && file && g_file_peek_path(file))
        question->chosen(question->widget, g_file_peek_path(file), question->data);
    else if (question->widget && file)
        pt_show_error(question->widget, _("The File Is Not on This Computer"),
                      _("Copy it to a local folder first."));
    g_clear_weak_pointer(&question->widget);
    g_object_unref(dialog);
}

static void
ask(GtkWidget *widget, const char *title, const char *name_to_save, PtPathFunc chosen,
    gconstpointer data)
{
    GtkFileChooserNative *dialog = gtk_file_chooser_native_new(
        title, GTK_WINDOW(gtk_widget_get_root(widget)),
        name_to_save ? GTK_FILE_CHOOSER_ACTION_SAVE : GTK_FILE_CHOOSER_ACTION_OPEN, NULL, NULL);
    Question *question = g_new(Question, 1);

    *question = (Question){NULL, chosen, data};
    g_set_weak_pointer(&question->widget, widget);
    if (name_to_save)
        gtk_file_chooser_set_current_name(GTK_FILE_CHOOSER(dialog), name_to_save);
    g_signal_connect(dialog, "response", G_CALLBACK(on_response), question);
    gtk_native_dialog_set_modal(GTK_NATIVE_DIALOG(dialog), TRUE);
    gtk_native_dialog_show(GTK_NATIVE_DIALOG(dialog));
}

void
pt_ask_to_open(GtkWidget *widget, const char *title, PtPathFunc chosen, gconstpointer data)
{
    ask(widget, title, NULL, chosen, data);
}

void
pt_ask_to_save(GtkWidget *widget, const char *title, const char *suggested_name, PtPathFunc chosen,
               gconstpointer data)
{
    ask(widget, title, suggested_name, chosen, data);
}
