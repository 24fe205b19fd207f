#include "app/window-private.h"

#include <glib/gi18n.h>
#include <string.h>

#include "app/background.h"
#include "app/exports.h"
#include "app/gallery.h"
#include "app/input-dialog.h"
#include "app/widgets.h"
#include "engine/samples.h"

G_DEFINE_FINAL_TYPE(PtWindow, pt_window, ADW_TYPE_APPLICATION_WINDOW)

PtExplorePage *
pt_window_get_explore_page(PtWindow *self)
{
    return PT_EXPLORE_PAGE(adw_bin_get_child(self->explore_bin));
}

static void
show_panels(PtWindow *self)
{
    PtExplorePage *page = pt_window_get_explore_page(self);

    if (page)
        pt_explore_page_show_panels(page, gtk_toggle_button_get_active(self->solver_toggle),
                                    gtk_toggle_button_get_active(self->scores_toggle));
}

static void
show_document(PtWindow *self)
{
    PtExplorePage *page = pt_window_get_explore_page(self);
    const PtDataset *dataset =
        page ? pt_document_get_dataset(pt_player_get_document(pt_explore_page_get_player(page)))
             : NULL;
    g_autofree char *size = dataset ? pt_dataset_describe_size(dataset) : NULL;

    gtk_window_set_title(GTK_WINDOW(self), dataset ? dataset->name : _("Partita"));
    adw_window_title_set_title(self->title, gtk_window_get_title(GTK_WINDOW(self)));
    adw_window_title_set_subtitle(self->title, size ? size : "");
    gtk_widget_set_visible(self->document_start, page != NULL);
    gtk_widget_set_visible(self->document_end, page != NULL);
    gtk_stack_set_visible_child_name(self->stack, page ? "explore" : "gallery");
    show_panels(self);
    if (page)
        gtk_widget_grab_focus(GTK_WIDGET(pt_explore_page_get_canvas(page)));
}

void
pt_window_cancel_loading(PtWindow *self)
{
    pt_cancel_and_clear(&self->loading);
    show_document(self);
}

static void
set_page(PtWindow *self, GtkWidget *page)
{
    /* The focus would keep the old page alive, and its run going. */
    gtk_window_set_focus(GTK_WINDOW(self), NULL);
    adw_bin_set_child(self->explore_bin, page);
    pt_window_cancel_loading(self);
}

void
pt_window_close_document(PtWindow *self)
{
    set_page(self, NULL);
}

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
        pt_window_cancel_loading(self);
        show_failure(self, input, error);
        return;
    }

    g_autoptr(PtDocument) document = pt_document_new(input, dataset);
    set_page(self, pt_explore_page_new(document, self->store));
}

static const PtChore load_chore = {load, on_loaded, (GDestroyNotify)pt_input_unref,
                                   (GDestroyNotify)pt_dataset_unref};

void
pt_window_open(PtWindow *self, PtInput *input)
{
    const PtSample *sample = pt_sample_find(input->paths[0], NULL);
    g_autofree char *name =
        sample ? g_strdup(_(sample->name)) : g_filename_display_basename(input->paths[0]);
    g_autofree char *text = g_strdup_printf(_("Opening %s…"), name);

    gtk_label_set_text(self->loading_label, text);
    gtk_stack_set_visible_child_name(self->stack, "loading");
    pt_in_background(&load_chore, self, pt_input_ref(input), pt_cancel_and_renew(&self->loading));
}

void
pt_window_open_path(PtWindow *self, const char *path)
{
    g_autoptr(PtInput) input = pt_input_new(path);

    pt_window_open(self, input);
}

void
pt_window_open_files(GtkWidget *window, GSList *files)
{
    g_autoptr(GStrvBuilder) paths = g_strv_builder_new();
    g_autoptr(PtInput) input = pt_input_new(NULL);

    for (GSList *file = files; file; file = file->next) {
        g_autofree char *base = g_file_get_basename(file->data);
        g_autofree char *name = g_ascii_strdown(base, -1);

        if (g_slist_length(files) == 2 && strstr(name, "node") && !input->read.nodes)
            input->read.nodes = g_file_get_path(file->data);
        else if (g_file_peek_path(file->data) && !(files->next && strstr(name, "idx1")))
            g_strv_builder_add(paths, g_file_peek_path(file->data));
    }
    input->paths = g_strv_builder_end(paths);
    if (input->paths[0])
        pt_window_open(PT_WINDOW(window), input);
}

static gboolean
on_drop(PtWindow *self, const GValue *value)
{
    pt_window_open_files(GTK_WIDGET(self), g_value_get_boxed(value));
    return TRUE;
}

static void
fill_export_menu(GtkMenuButton *button, gpointer data)
{
    g_autoptr(GMenu) menu = g_menu_new();

    pt_exports_fill_menu(menu, pt_window_get_explore_page(data));
    gtk_menu_button_set_menu_model(button, G_MENU_MODEL(menu));
}

static void
pt_window_dispose(GObject *object)
{
    PtWindow *self = PT_WINDOW(object);

    pt_cancel_and_clear(&self->loading);
    g_clear_pointer(&self->store, pt_store_unref);
    G_OBJECT_CLASS(pt_window_parent_class)->dispose(object);
}

static void
pt_window_class_init(PtWindowClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->dispose = pt_window_dispose;
    g_type_ensure(PT_TYPE_GALLERY);
    gtk_widget_class_set_template_from_resource(widget_class, PT_RESOURCE("window.ui"));
    gtk_widget_class_bind_template_child(widget_class, PtWindow, title);
    gtk_widget_class_bind_template_child(widget_class, PtWindow, stack);
    gtk_widget_class_bind_template_child(widget_class, PtWindow, explore_bin);
    gtk_widget_class_bind_template_child(widget_class, PtWindow, loading_label);
    gtk_widget_class_bind_template_child(widget_class, PtWindow, document_start);
    gtk_widget_class_bind_template_child(widget_class, PtWindow, document_end);
    gtk_widget_class_bind_template_child(widget_class, PtWindow, solver_toggle);
    gtk_widget_class_bind_template_child(widget_class, PtWindow, scores_toggle);
    gtk_widget_class_bind_template_child(widget_class, PtWindow, export_button);
    gtk_widget_class_bind_template_child(widget_class, PtWindow, samples_menu);
    gtk_widget_class_bind_template_callback(widget_class, show_panels);
    pt_window_install_actions(widget_class);
}

static void
pt_window_init(PtWindow *self)
{
    GtkDropTarget *drop = gtk_drop_target_new(GDK_TYPE_FILE_LIST, GDK_ACTION_COPY);

    gtk_widget_init_template(GTK_WIDGET(self));
    PT_FOLLOW(drop, "drop", on_drop, self);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(drop));
    gtk_menu_button_set_create_popup_func(self->export_button, fill_export_menu, self, NULL);
    for (const PtSample *sample = pt_samples(); sample->path; sample++) {
        g_autofree char *action = g_strconcat("win.open-path::", sample->path, NULL);
        g_menu_append(self->samples_menu, _(sample->name), action);
    }
}

PtWindow *
pt_window_new(GtkApplication *application, PtStore *store)
{
    PtWindow *self = g_object_new(PT_TYPE_WINDOW, "application", application, NULL);

    self->store = pt_store_ref(store);
    return self;
}
