#include "app/common/exportable.h"

#include <glib/gi18n.h>

#include "app/common/file-dialog.h"
#include "app/common/widgets.h"
#include "io/output.h"
#include "workspace/background.h"

#define MILLISECONDS_BEFORE_PROGRESS 400

G_DEFINE_INTERFACE(PtExportable, pt_exportable, GTK_TYPE_WIDGET)

static void
pt_exportable_default_init(PtExportableInterface *iface)
{
}

void
pt_exportable_fill_menu(PtExportable *self, GMenu *menu)
{
    PT_EXPORTABLE_GET_IFACE(self)->fill_menu(self, menu);
}

void
pt_export_to(PtExportable *self, const char *id, const char *path)
{
    g_autofree char *name = PT_EXPORTABLE_GET_IFACE(self)->suggest_name(self, id);

    if (name)
        PT_EXPORTABLE_GET_IFACE(self)->export_to(self, g_intern_string(id), path);
}

static void
on_path_chosen(GtkWidget *page, const char *path, gconstpointer id)
{
    pt_export_to(PT_EXPORTABLE(page), id, path);
}

void
pt_export_ask(PtExportable *self, const char *id)
{
    g_autofree char *name = PT_EXPORTABLE_GET_IFACE(self)->suggest_name(self, id);

    if (name)
        pt_ask_to_save(GTK_WIDGET(self), _("Export"), name, on_path_chosen, g_intern_string(id));
}

void
pt_export_menu_append(GMenu *menu, const char *name, const char *id)
{
    g_autofree char *label = g_strconcat(name, "…", NULL);
    g_autoptr(GMenuItem) item = g_menu_item_new(label, NULL);

    g_menu_item_set_action_and_target(item, "win.export", "s", id);
    g_menu_append_item(menu, item);
}

void
pt_export_menu_append_all(GMenu *menu, const PtExportKind *kinds)
{
    while (kinds->id) {
        g_autoptr(GMenu) section = g_menu_new();

        do
            pt_export_menu_append(section, _(kinds->name), kinds->id);
        while ((++kinds)->id && !kinds->starts_section);
        g_menu_append_section(menu, NULL, G_MENU_MODEL(section));
    }
}

char *
pt_export_name(const PtDataset *dataset, const char *ending)
{
    return g_strdup_printf("%.*s-%s", (int)strcspn(dataset->name, "."), dataset->name, ending);
}

void
pt_export_say_to_wait(gpointer page)
{
    pt_show_error(page, _("The Export Failed"), _("Wait for the run and the layout to end."));
}

gboolean
pt_write_unless_cancelled(const char *path, GBytes *bytes, GCancellable *cancellable,
                          GError **error)
{
    if (bytes && g_cancellable_set_error_if_cancelled(cancellable, error))
        g_clear_pointer(&bytes, g_bytes_unref);
    return pt_write_bytes(path, bytes, error);
}

typedef struct {
    GtkWidget *widget;  /* a weak pointer */
    AdwToast *progress; /* likewise */
    char *path, *name;
    PtExportFunc write;
    gpointer order;
    GDestroyNotify free_order;
    GCancellable *cancellable;
    guint timer;
} Writing;

static void
free_writing(gpointer data)
{
    g_autofree Writing *writing = data;

    g_clear_weak_pointer(&writing->widget);
    g_clear_weak_pointer(&writing->progress);
    g_clear_handle_id(&writing->timer, g_source_remove);
    g_free(writing->path);
    g_free(writing->name);
    writing->free_order(writing->order);
    g_object_unref(writing->cancellable);
}

static gboolean
is_shown(const Writing *writing)
{
    return writing->widget && gtk_widget_get_root(writing->widget);
}

static gboolean
show_progress(gpointer data)
{
    Writing *writing = data;
    g_autofree char *text = g_strdup_printf(_("Exporting %s…"), writing->name);

    writing->timer = 0;
    if (is_shown(writing)) {
        g_set_weak_pointer(&writing->progress, pt_show_toast(writing->widget, text));
        g_object_set(writing->progress, "timeout", 0, "button-label", _("_Cancel"), NULL);
        PT_FOLLOW(writing->progress, "button-clicked", g_cancellable_cancel, writing->cancellable);
    }
    return G_SOURCE_REMOVE;
}

static gpointer
write_in_thread(gpointer data, GCancellable *unused, GError **error)
{
    Writing *writing = data;

    writing->write(writing->order, writing->path, writing->cancellable, error);
    return NULL;
}

static void
on_written(gpointer owner, gpointer data, gpointer result, const GError *error)
{
    const Writing *writing = data;
    g_autofree char *news = g_strdup_printf(_("Exported %s"), writing->name);

    if (writing->progress && is_shown(writing) && !g_cancellable_is_cancelled(writing->cancellable))
        adw_toast_dismiss(writing->progress);
    if (g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
        return;
    if (is_shown(writing) && error)
        pt_show_error(writing->widget, _("The Export Failed"), error->message);
    else if (is_shown(writing))
        pt_show_toast(writing->widget, news);
    else if (error)
        g_printerr("%s\n", error->message);
}

static const PtTaskFuncs write_task = {write_in_thread, on_written, free_writing};

void
pt_export_in_background(gpointer widget, const char *path, PtExportFunc write, gpointer order,
                        GDestroyNotify free_order)
{
    Writing *writing = g_new(Writing, 1);

    *writing = (Writing){NULL,  NULL,  g_strdup(path), g_filename_display_basename(path),
                         write, order, free_order,     g_cancellable_new()};
    g_set_weak_pointer(&writing->widget, widget);
    writing->timer = g_timeout_add(MILLISECONDS_BEFORE_PROGRESS, show_progress, writing);
    pt_in_background(&write_task, NULL, writing, NULL);
}
