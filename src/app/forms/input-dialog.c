#include "app/forms/input-dialog.h"

#include <glib/gi18n.h>

#include "app/common/widgets.h"
#include "app/forms/input-form.h"
#include "engine/runs/run.h"
#include "workspace/background.h"

/* Typing must pause this long before the input is read again. */
#define PAUSE_MILLISECONDS 250

struct _PtInputDialog {
    AdwWindow parent;
    PtInputForm *form;
    GtkLabel *verdict, *details;
    GtkWidget *open_button, *spinner;
    GCancellable *reading;
    guint pause;
};

G_DEFINE_FINAL_TYPE(PtInputDialog, pt_input_dialog, ADW_TYPE_WINDOW)

static guint opened_signal;

typedef struct {
    PtInput *input;
    PtPreview *preview;
} Trial;

static void
free_trial(gpointer data)
{
    g_autofree Trial *trial = data;

    pt_input_unref(trial->input);
    g_free(trial->preview);
}

static gpointer
try_input(gpointer data, GCancellable *cancellable, GError **error)
{
    Trial *trial = data;

    trial->preview = pt_preview_table(trial->input->paths[0], &trial->input->read, cancellable);
    return pt_input_load(trial->input, cancellable, error);
}

static void
on_tried(gpointer owner, gpointer trial, gpointer dataset, const GError *error)
{
    PtInputDialog *self = owner;
    g_autofree char *size = dataset ? pt_dataset_describe_size(dataset) : NULL;
    g_auto(PtSummary) summary = dataset ? pt_summary_of(dataset) : (PtSummary){0};
    g_autofree char *details = error ? g_strdup(error->message) : g_strjoinv("\n", summary.notes);

    gtk_label_set_text(self->verdict, size ? size : _("It cannot be read this way"));
    gtk_widget_set_css_classes(GTK_WIDGET(self->verdict),
                               (const char *[]){"heading", error ? "error" : NULL, NULL});
    gtk_label_set_text(self->details, details);
    gtk_widget_set_visible(GTK_WIDGET(self->details), *details);
    gtk_widget_set_sensitive(self->open_button, dataset != NULL);
    gtk_widget_set_visible(self->spinner, FALSE);
    pt_input_form_adapt(self->form, dataset, ((Trial *)trial)->preview);
}

static const PtTaskFuncs try_task = {try_input, on_tried, free_trial,
                                     (GDestroyNotify)pt_dataset_unref};

static gboolean
read_again(gpointer data)
{
    PtInputDialog *self = data;
    Trial trial = {pt_input_form_dup_input(self->form)};

    self->pause = 0;
    pt_in_background(&try_task, self, g_memdup2(&trial, sizeof trial),
                     pt_cancel_and_renew(&self->reading));
    return G_SOURCE_REMOVE;
}

static void
on_changed(PtInputDialog *self)
{
    gtk_widget_set_visible(self->spinner, TRUE);
    pt_cancel_and_clear(&self->reading);
    g_clear_handle_id(&self->pause, g_source_remove);
    self->pause = g_timeout_add(PAUSE_MILLISECONDS, read_again, self);
}

static void
on_open(PtInputDialog *self)
{
    g_autoptr(PtInput) input = pt_input_form_dup_input(self->form);

    g_signal_emit(self, opened_signal, 0, input);
    gtk_window_destroy(GTK_WINDOW(self));
}

static void
pt_input_dialog_dispose(GObject *object)
{
    pt_cancel_and_clear(&PT_INPUT_DIALOG(object)->reading);
    g_clear_handle_id(&PT_INPUT_DIALOG(object)->pause, g_source_remove);
    G_OBJECT_CLASS(pt_input_dialog_parent_class)->dispose(object);
}

static void
pt_input_dialog_class_init(PtInputDialogClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->dispose = pt_input_dialog_dispose;
    opened_signal = pt_signal_new_with_pointer(klass, "opened");
    g_type_ensure(PT_TYPE_INPUT_FORM);
    gtk_widget_class_set_template_from_resource(widget_class, PT_RESOURCE("forms/input-dialog.ui"));
    gtk_widget_class_bind_template_child(widget_class, PtInputDialog, form);
    gtk_widget_class_bind_template_child(widget_class, PtInputDialog, verdict);
    gtk_widget_class_bind_template_child(widget_class, PtInputDialog, details);
    gtk_widget_class_bind_template_child(widget_class, PtInputDialog, open_button);
    gtk_widget_class_bind_template_child(widget_class, PtInputDialog, spinner);
    gtk_widget_class_bind_template_callback(widget_class, on_changed);
    gtk_widget_class_bind_template_callback(widget_class, on_open);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void
pt_input_dialog_init(PtInputDialog *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *
pt_input_dialog_new(GtkWindow *parent, const PtInput *input)
{
    g_autofree char *name = g_filename_display_basename(input->paths[0]);
    PtInputDialog *self =
        g_object_new(PT_TYPE_INPUT_DIALOG, "transient-for", parent, "title", name, NULL);

    pt_input_form_set_input(self->form, input);
    read_again(self);
    return GTK_WIDGET(self);
}
