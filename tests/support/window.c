#include "support/window.h"

#include "app/application.h"
#include "app/forms/solver-chooser.h"

void
window_test_init(int *argc, char ***argv)
{
    test_init(argc, argv);
    g_assert_true(g_application_register(G_APPLICATION(pt_application_new()), NULL, NULL));
    set_animated(FALSE);
}

void
set_animated(gboolean animated)
{
    g_object_set(gtk_settings_get_default(), "gtk-enable-animations", animated, NULL);
}

PtWindow *
window_new(const char *history)
{
    g_autoptr(PtStore) store = pt_store_new(scratch_path(history));
    PtWindow *window = pt_window_new(GTK_APPLICATION(g_application_get_default()), store);

    gtk_window_present(GTK_WINDOW(window));
    wait_until(gtk_widget_get_width(GTK_WIDGET(window)) > 0);
    return window;
}

void
window_close(PtWindow *window)
{
    g_object_add_weak_pointer(G_OBJECT(window), (gpointer *)&window);
    gtk_window_close(GTK_WINDOW(window));
    wait_until(!window && pt_background_pending() == 0);
}

PtRun *
wait_for_run(PtExplorePage *page)
{
    wait_until(!pt_runner_is_running(pt_explore_page_get_runner(page), NULL) &&
               pt_background_pending() == 0);
    return pt_player_get_run(pt_explore_page_get_player(page));
}

PtExplorePage *
window_open(PtWindow *window, const char *path)
{
    pt_window_open_path(window, path);
    wait_until(pt_background_pending() == 0);

    PtExplorePage *page = pt_window_get_explore_page(window);
    g_assert_nonnull(page);
    wait_until(pt_document_is_settled(pt_player_get_document(pt_explore_page_get_player(page))));
    g_assert_nonnull(wait_for_run(page));
    return page;
}

static gboolean
is_called(GtkWidget *widget, const char *name)
{
    if (!name || g_str_equal(gtk_widget_get_name(widget), name))
        return TRUE;
    if (GTK_IS_BUTTON(widget))
        return g_strcmp0(gtk_button_get_label(GTK_BUTTON(widget)), name) == 0;
    return GTK_IS_LABEL(widget) && strstr(gtk_label_get_text(GTK_LABEL(widget)), name);
}

static void
collect(GtkWidget *widget, GType type, const char *name, GPtrArray *found)
{
    if (!gtk_widget_get_visible(widget) || !gtk_widget_get_child_visible(widget))
        return;
    if (G_TYPE_CHECK_INSTANCE_TYPE(widget, type) && is_called(widget, name))
        g_ptr_array_add(found, widget);
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
         child = gtk_widget_get_next_sibling(child))
        collect(child, type, name, found);
}

gpointer
try_find(gpointer root, GType type, const char *name)
{
    g_autoptr(GPtrArray) found = g_ptr_array_new();

    collect(root, type, name, found);
    return found->len > 0 ? found->pdata[0] : NULL;
}

gpointer
find(gpointer root, GType type, const char *name)
{
    gpointer widget = try_find(root, type, name);

    if (!widget)
        g_error("There is no visible %s “%s”", g_type_name(type), name ? name : "");
    return widget;
}

int
count(gpointer root, GType type)
{
    g_autoptr(GPtrArray) found = g_ptr_array_new();

    collect(root, type, NULL, found);
    return (int)found->len;
}

gboolean
shows_text(gpointer root, const char *text)
{
    return try_find(root, GTK_TYPE_LABEL, text) != NULL;
}

void
click(gpointer button)
{
    g_assert_true(gtk_widget_is_sensitive(button));
    g_signal_emit_by_name(button, "clicked");
}

void
act(gpointer widget, const char *action)
{
    g_assert_true(gtk_widget_activate_action(widget, action, NULL));
}

/* Twice, since a photograph's editor and its own expander are behind another. */
static void
open_expanders(gpointer root)
{
    for (int depth = 0; depth < 2; depth++) {
        g_autoptr(GPtrArray) found = g_ptr_array_new();

        collect(root, GTK_TYPE_EXPANDER, NULL, found);
        for (guint i = 0; i < found->len; i++)
            gtk_expander_set_expanded(found->pdata[i], TRUE);
    }
}

void
set_parameter(gpointer root, const char *key, const char *text)
{
    open_expanders(root);

    GtkWidget *row = find(root, GTK_TYPE_BOX, key);
    GtkDropDown *choices = try_find(row, GTK_TYPE_DROP_DOWN, NULL);
    if (choices) {
        guint index = 0;

        while (!g_str_equal(
            gtk_string_list_get_string(GTK_STRING_LIST(gtk_drop_down_get_model(choices)), index),
            text))
            index++;
        gtk_drop_down_set_selected(choices, index);
        return;
    }
    gtk_editable_set_text(find(row, GTK_TYPE_EDITABLE, NULL), text);
    g_signal_emit_by_name(find(row, GTK_TYPE_TEXT, NULL), "activate");
}

void
choose_solver(gpointer root, const char *id)
{
    guint index = 0;

    if (!try_find(root, PT_TYPE_SOLVER_CHOOSER, NULL))
        open_expanders(root);
    while (!g_str_equal(pt_solvers()[index]->id, id))
        index++;
    gtk_drop_down_set_selected(
        find(find(root, PT_TYPE_SOLVER_CHOOSER, NULL), GTK_TYPE_DROP_DOWN, NULL), index);
}

static gpointer
open_dialog(GType type)
{
    GListModel *windows = gtk_window_get_toplevels();

    for (guint i = 0; i < g_list_model_get_n_items(windows); i++) {
        g_autoptr(GObject) window = g_list_model_get_item(windows, i);

        if (G_TYPE_CHECK_INSTANCE_TYPE(window, type))
            return window;
    }
    return NULL;
}

gpointer
wait_for_dialog(GType type)
{
    wait_until(open_dialog(type));
    return open_dialog(type);
}

void
expect_error(const char *text)
{
    AdwMessageDialog *dialog = wait_for_dialog(ADW_TYPE_MESSAGE_DIALOG);

    assert_contains(adw_message_dialog_get_body(dialog), text);
    g_assert_false(adw_message_dialog_get_body_use_markup(dialog));
    gtk_window_destroy(GTK_WINDOW(dialog));
}

void
screenshot(gpointer window, const char *name)
{
    const char *folder = g_getenv("PARTITA_TEST_SCREENSHOTS");
    GdkFrameClock *clock = gtk_widget_get_frame_clock(window);
    g_autoptr(GdkPaintable) paintable = gtk_widget_paintable_new(window);
    gint64 faded = g_get_monotonic_time() + (folder ? 500000 : 0);
    gint64 frame = gdk_frame_clock_get_frame_counter(clock);

    while (gdk_frame_clock_get_frame_counter(clock) < frame + 2 || g_get_monotonic_time() < faded) {
        gtk_widget_queue_draw(window);
        turn_main_loop();
    }

    if (PT_IS_WINDOW(window))
        assert_accessible(window);

    GtkSnapshot *snapshot = gtk_snapshot_new();
    gdk_paintable_snapshot(paintable, snapshot, gtk_widget_get_width(window),
                           gtk_widget_get_height(window));

    g_autoptr(GskRenderNode) node = gtk_snapshot_free_to_node(snapshot);
    if (folder && node) {
        g_autoptr(GdkTexture) texture =
            gsk_renderer_render_texture(gtk_native_get_renderer(window), node, NULL);
        g_autofree char *path = g_strdup_printf("%s/%s.png", folder, name);

        gdk_texture_save_to_png(texture, path);
    }
}

static gboolean
has_name(GtkWidget *widget)
{
    const char *label = NULL;

    if (GTK_IS_BUTTON(widget))
        label = gtk_button_get_label(GTK_BUTTON(widget));
    else if (GTK_IS_MENU_BUTTON(widget))
        label = gtk_menu_button_get_label(GTK_MENU_BUTTON(widget));
    return label ||
           gtk_test_accessible_has_property(GTK_ACCESSIBLE(widget),
                                            GTK_ACCESSIBLE_PROPERTY_LABEL) ||
           gtk_test_accessible_has_relation(GTK_ACCESSIBLE(widget),
                                            GTK_ACCESSIBLE_RELATION_LABELLED_BY);
}

void
assert_accessible(gpointer root)
{
    gboolean is_control = GTK_IS_BUTTON(root) || GTK_IS_MENU_BUTTON(root) ||
                          GTK_IS_DROP_DOWN(root) || GTK_IS_EDITABLE(root) || GTK_IS_RANGE(root) ||
                          GTK_IS_SWITCH(root) || PT_IS_CANVAS(root);
    gboolean is_gtks_own = GTK_IS_SCROLLBAR(root) || GTK_IS_WINDOW_CONTROLS(root) ||
                           GTK_IS_STACK_SWITCHER(root) || ADW_IS_SPLIT_BUTTON(root) ||
                           GTK_IS_COLUMN_VIEW(root);

    if (!gtk_widget_get_mapped(root) || is_gtks_own)
        return;
    if (is_control && !has_name(root))
        g_error("A %s in a %s has no name", G_OBJECT_TYPE_NAME(root),
                G_OBJECT_TYPE_NAME(gtk_widget_get_parent(root)));
    g_assert_true(gtk_widget_get_can_focus(root) || !is_control);
    for (GtkWidget *child = gtk_widget_get_first_child(root); child && !is_control;
         child = gtk_widget_get_next_sibling(child))
        assert_accessible(child);
}
