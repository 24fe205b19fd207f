#include <glib/gi18n.h>

#include "app/common/exportable.h"
#include "app/common/settings.h"
#include "app/common/widgets.h"
#include "app/history/history-page.h"
#include "app/start/gallery.h"
#include "app/sweep/sweep-page.h"
#include "app/window/window-private.h"
#include "engine/inputs/samples.h"
#include "workspace/background.h"

G_DEFINE_FINAL_TYPE(PtWindow, pt_window, ADW_TYPE_APPLICATION_WINDOW)

PtExplorePage *
pt_window_get_explore_page(PtWindow *self)
{
    return PT_EXPLORE_PAGE(gtk_stack_get_visible_child(self->explore_pages));
}

GtkWidget *
pt_window_get_page(PtWindow *self)
{
    GtkWidget *presentation = adw_bin_get_child(self->presentation_bin),
              *page = gtk_stack_get_visible_child(self->pages);

    if (presentation)
        return presentation;
    if (page == GTK_WIDGET(self->explore_bin))
        return gtk_stack_get_visible_child(self->explore_pages);
    return page == self->gallery ? page : adw_bin_get_child(ADW_BIN(page));
}

void
pt_window_show_page(PtWindow *self, const char *name)
{
    gtk_stack_set_visible_child_name(self->pages, name);
}

static void
show_panels(PtWindow *self)
{
    PtExplorePage *page = self->document ? pt_window_get_explore_page(self) : NULL;

    if (page)
        pt_explore_page_show_panels(page, gtk_toggle_button_get_active(self->solver_toggle),
                                    gtk_toggle_button_get_active(self->scores_toggle));
}

PtComparePage *
pt_window_ensure_compare_page(PtWindow *self)
{
    if (!adw_bin_get_child(self->compare_bin))
        adw_bin_set_child(self->compare_bin, pt_compare_page_new(self->document, self->store));
    return PT_COMPARE_PAGE(adw_bin_get_child(self->compare_bin));
}

/* A run that could not be saved still has its steps. */
static void
on_sweep_run_chosen(PtWindow *self, PtRun *run)
{
    if (run->steps) {
        pt_explore_page_show_run(pt_window_get_explore_page(self), run);
        pt_window_show_page(self, "explore");
    } else {
        pt_window_recall(
            self, g_variant_new_fixed_array(G_VARIANT_TYPE_INT64, &run->id, 1, sizeof run->id),
            PT_RECALL_SHOW);
    }
}

/* Compare and Sweep begin from what Explore holds. */
static void
fill_page(PtWindow *self, AdwBin *bin)
{
    if (bin == self->history_bin) {
        adw_bin_set_child(bin, pt_history_page_new(self->store));
        return;
    }

    PtRequest request = pt_explore_page_get_request(pt_window_get_explore_page(self));
    PtRunner *explored = pt_explore_page_get_runner(pt_window_get_explore_page(self));
    if (bin == self->compare_bin) {
        pt_compare_page_start(pt_window_ensure_compare_page(self), &request, explored);
    } else {
        adw_bin_set_child(bin, pt_sweep_page_new(self->document, self->store, &request, explored));
        PT_FOLLOW(adw_bin_get_child(bin), "chosen", on_sweep_run_chosen, self);
    }
}

static void
on_page_shown(PtWindow *self)
{
    GtkWidget *shown = self->store ? gtk_stack_get_visible_child(self->pages) : NULL;
    gboolean explores = shown == GTK_WIDGET(self->explore_bin);

    if (!shown)
        return;
    if (shown != self->gallery && !adw_bin_get_child(ADW_BIN(shown)))
        fill_page(self, ADW_BIN(shown));
    if (adw_bin_get_child(self->history_bin))
        pt_history_page_set_document(PT_HISTORY_PAGE(adw_bin_get_child(self->history_bin)),
                                     self->document);
    gtk_widget_set_visible(GTK_WIDGET(self->solver_toggle), explores);
    gtk_widget_set_visible(GTK_WIDGET(self->scores_toggle), explores);
    gtk_widget_set_visible(GTK_WIDGET(self->export_button), shown != self->gallery);
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "win.present",
                                  explores || shown == GTK_WIDGET(self->compare_bin));

    /* So that Space and the arrows go to the page, and not to the button that showed it. */
    gtk_window_set_focus(GTK_WINDOW(self), NULL);
    if (explores)
        gtk_widget_grab_focus(
            GTK_WIDGET(pt_explore_page_get_canvas(pt_window_get_explore_page(self))));
    else if (shown == GTK_WIDGET(self->compare_bin))
        gtk_widget_grab_focus(adw_bin_get_child(self->compare_bin));
}

GCancellable *
pt_window_begin_loading(PtWindow *self, const char *name)
{
    g_autofree char *text = g_strdup_printf(_("Opening %s…"), name);

    pt_window_leave_presentation(self);
    gtk_label_set_text(self->loading_label, text);
    gtk_spinner_start(self->spinner);
    gtk_stack_set_visible_child_name(self->modes, "loading");
    return pt_cancel_and_renew(&self->loading);
}

void
pt_window_end_loading(PtWindow *self)
{
    pt_cancel_and_clear(&self->loading);
    gtk_spinner_stop(self->spinner);
    gtk_stack_set_visible_child_name(self->modes, "pages");
}

static void
offer_page(PtWindow *self, gpointer page, gboolean offered)
{
    gtk_stack_page_set_visible(gtk_stack_get_page(self->pages, page), offered);
}

GtkWidget *
pt_window_new_explore_page(PtWindow *self, PtDocument *document)
{
    GtkWidget *page = pt_explore_page_new(document, self->store);

    PT_FOLLOW(pt_explore_page_get_stage(PT_EXPLORE_PAGE(page)), "map-clicked",
              pt_window_open_community, self);
    return page;
}

void
pt_window_set_document(PtWindow *self, PtDocument *document)
{
    g_ptr_array_set_size(self->outer_pages, 0);
    pt_window_set_explore_page(self, document ? pt_window_new_explore_page(self, document) : NULL);
}

static void
drop_other_explore_pages(PtWindow *self, GtkWidget *kept)
{
    GtkWidget *next = gtk_widget_get_first_child(GTK_WIDGET(self->explore_pages));

    while (next) {
        GtkWidget *page = next;

        next = gtk_widget_get_next_sibling(page);
        if (page == kept || g_ptr_array_find(self->outer_pages, page, NULL))
            continue;

        /* Taking a page apart is as slow as building one, so it gets a turn of its own. */
        g_timeout_add_once(0, g_object_unref, g_object_ref(page));
        gtk_stack_remove(self->explore_pages, page);
    }
}

void
pt_window_set_explore_page(PtWindow *self, GtkWidget *page)
{
    PtDocument *document =
        page ? pt_player_get_document(pt_explore_page_get_player(PT_EXPLORE_PAGE(page))) : NULL;
    const PtDataset *dataset = document ? pt_document_get_dataset(document) : NULL;
    g_autofree char *size = dataset ? pt_dataset_describe_size(dataset) : NULL;

    /* The focus would keep the old pages alive, and their runs going. */
    pt_window_leave_presentation(self);
    gtk_window_set_focus(GTK_WINDOW(self), NULL);
    g_set_object(&self->document, document);
    if (page && !gtk_widget_get_parent(page))
        gtk_stack_add_child(self->explore_pages, page);
    if (page)
        gtk_stack_set_visible_child(self->explore_pages, page);
    offer_page(self, document ? (gpointer)self->explore_bin : self->gallery, TRUE);
    pt_window_show_page(self, document ? "explore" : "gallery");
    offer_page(self, document ? self->gallery : (gpointer)self->explore_bin, FALSE);
    offer_page(self, self->compare_bin, document != NULL);
    offer_page(self, self->sweep_bin, document != NULL);
    adw_bin_set_child(self->compare_bin, NULL);
    adw_bin_set_child(self->sweep_bin, NULL);
    drop_other_explore_pages(self, page);

    gtk_window_set_title(GTK_WINDOW(self), dataset ? dataset->name : _("Partita"));
    adw_window_title_set_title(self->title, gtk_window_get_title(GTK_WINDOW(self)));
    adw_window_title_set_subtitle(self->title, size ? size : "");
    gtk_widget_set_visible(self->back_button, document != NULL);
    gtk_widget_set_tooltip_text(self->back_button, self->outer_pages->len > 0
                                                       ? _("Back to the Larger Graph")
                                                       : _("Back to the Samples"));
    gtk_widget_set_visible(self->input_button, document != NULL && self->outer_pages->len == 0);
    show_panels(self);
    pt_window_end_loading(self);
    on_page_shown(self);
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

    pt_exportable_fill_menu(PT_EXPORTABLE(pt_window_get_page(data)), menu);
    gtk_menu_button_set_menu_model(button, G_MENU_MODEL(menu));
}

static void
enable_stop(PtWindow *self)
{
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "win.stop",
                                  pt_activity_count_runs(self->activity) > 0);
}

static void
follow_settings(PtWindow *self, GSettings *settings)
{
    const GSettingsBindFlags both_ways = G_SETTINGS_BIND_GET | G_SETTINGS_BIND_GET_NO_CHANGES |
                                         G_SETTINGS_BIND_SET | G_SETTINGS_BIND_NO_SENSITIVITY;

    g_settings_bind(settings, "width", self, "default-width", both_ways);
    g_settings_bind(settings, "height", self, "default-height", both_ways);
    g_settings_bind(settings, "maximized", self, "maximized", both_ways);
    g_settings_bind(settings, "solver-panel", self->solver_toggle, "active", both_ways);
    g_settings_bind(settings, "scores-panel", self->scores_toggle, "active", both_ways);
    PT_FOLLOW(settings, "changed::recent-inputs", pt_fill_recent_menu, self->recent_menu);
    pt_fill_recent_menu(self->recent_menu);
}

static void
pt_window_dispose(GObject *object)
{
    PtWindow *self = PT_WINDOW(object);

    pt_cancel_and_clear(&self->loading);
    pt_cancel_and_clear(&self->pasting);
    g_clear_pointer(&self->store, pt_store_unref);
    g_clear_pointer(&self->recalled_ids, g_variant_unref);
    g_clear_object(&self->document);
    if (self->activity)
        g_signal_handlers_disconnect_by_data(self->activity, self);
    g_clear_object(&self->activity);
    g_clear_pointer(&self->outer_pages, g_ptr_array_unref);
    G_OBJECT_CLASS(pt_window_parent_class)->dispose(object);
}

static void
pt_window_class_init(PtWindowClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->dispose = pt_window_dispose;
    g_type_ensure(PT_TYPE_GALLERY);
    g_type_ensure(PT_TYPE_ACTIVITY_BUTTON);
    gtk_widget_class_set_template_from_resource(widget_class, PT_RESOURCE("window/window.ui"));
    gtk_widget_class_bind_template_child(widget_class, PtWindow, header_bar);
    gtk_widget_class_bind_template_child(widget_class, PtWindow, gallery);
    gtk_widget_class_bind_template_child(widget_class, PtWindow, title);
    gtk_widget_class_bind_template_child(widget_class, PtWindow, modes);
    gtk_widget_class_bind_template_child(widget_class, PtWindow, pages);
    gtk_widget_class_bind_template_child(widget_class, PtWindow, explore_bin);
    gtk_widget_class_bind_template_child(widget_class, PtWindow, explore_pages);
    gtk_widget_class_bind_template_child(widget_class, PtWindow, compare_bin);
    gtk_widget_class_bind_template_child(widget_class, PtWindow, sweep_bin);
    gtk_widget_class_bind_template_child(widget_class, PtWindow, history_bin);
    gtk_widget_class_bind_template_child(widget_class, PtWindow, presentation_bin);
    gtk_widget_class_bind_template_child(widget_class, PtWindow, loading_label);
    gtk_widget_class_bind_template_child(widget_class, PtWindow, spinner);

    gtk_widget_class_bind_template_child(widget_class, PtWindow, back_button);
    gtk_widget_class_bind_template_child(widget_class, PtWindow, input_button);
    gtk_widget_class_bind_template_child(widget_class, PtWindow, solver_toggle);
    gtk_widget_class_bind_template_child(widget_class, PtWindow, scores_toggle);
    gtk_widget_class_bind_template_child(widget_class, PtWindow, export_button);
    gtk_widget_class_bind_template_child(widget_class, PtWindow, activity_button);
    gtk_widget_class_bind_template_child(widget_class, PtWindow, recent_menu);
    gtk_widget_class_bind_template_child(widget_class, PtWindow, samples_menu);
    gtk_widget_class_bind_template_callback(widget_class, show_panels);
    gtk_widget_class_bind_template_callback(widget_class, on_page_shown);
    pt_window_install_actions(widget_class);
}

static void
pt_window_init(PtWindow *self)
{
    GtkDropTarget *drop = gtk_drop_target_new(GDK_TYPE_FILE_LIST, GDK_ACTION_COPY);

    self->outer_pages = g_ptr_array_new_with_free_func(g_object_unref);
    self->activity = pt_activity_new();
    gtk_widget_init_template(GTK_WIDGET(self));
    pt_activity_button_attach(self->activity_button, self->activity);
    PT_FOLLOW(self->activity, "changed", enable_stop, self);
    enable_stop(self);
    PT_FOLLOW(drop, "drop", on_drop, self);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(drop));
    gtk_menu_button_set_create_popup_func(self->export_button, fill_export_menu, self, NULL);
    for (const PtSample *sample = pt_samples(); sample->path; sample++) {
        g_autofree char *action = g_strconcat("win.open-path::", sample->path, NULL);

        g_menu_append(self->samples_menu, _(sample->name), action);
    }
    if (pt_settings())
        follow_settings(self, pt_settings());
}

PtWindow *
pt_window_new(GtkApplication *application, PtStore *store)
{
    PtWindow *self = g_object_new(PT_TYPE_WINDOW, "application", application, NULL);

    self->store = pt_store_ref(store);
    pt_window_set_document(self, NULL);
    return self;
}
