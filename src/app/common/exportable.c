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
} Errand;

static void
free_errand(gpointer data)
{
    g_autofree Errand *errand = data;

    g_clear_weak_pointer(&errand->widget);
    g_clear_weak_pointer(&errand->progress);
    g_clear_handle_id(&errand->timer, g_source_remove);
    g_free(errand->path);
    g_free(errand->name);
    errand->free_order(errand->order);
    g_object_unref(errand->cancellable);
}

static gboolean
is_shown(const Errand *errand)
{
    return errand->widget && gtk_widget_get_root(errand->widget);
}

static gboolean
show_progress(gpointer data)
{
    Errand *errand = data;
    g_autofree char *text = g_strdup_printf(_("Exporting %s…"), errand->name);

    errand->timer = 0;
    if (is_shown(errand)) {
        g_set_weak_pointer(&errand->progress, pt_show_toast(errand->widget, text));
        g_object_set(errand->progress, "timeout", 0, "button-label", _("_Cancel"), NULL);
        PT_FOLLOW(errand->progress, "button-clicked", g_cancellable_cancel, errand->cancellable);
    }
    return G_SOURCE_REMOVE;
}

static gpointer
work(gpointer data, GCancellable *unused, GError **error)
{
    Errand *errand = data;

    errand->write(errand->order, errand->path, errand->cancellable, error);
    return NULL;
}

static void
on_written(gpointer owner, gpointer data, gpointer result, const GError *error)
{
    const Errand *errand = data;
    g_autofree char *news = g_strdup_printf(_("Exported %s"), errand->name);

    if (errand->progress && is_shown(errand) && !g_cancellable_is_cancelled(errand->cancellable))
        adw_toast_dismiss(errand->progress);
    if (g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
        return;
    if (is_shown(errand) && error)
        pt_show_error(errand->widget, _("The Export Failed"), error->message);
    else if (is_shown(errand))
        pt_show_toast(errand->widget, news);
    else if (error)
        g_printerr("%s\n", error->message);
}

static const PtChore write_chore = {work, on_written, free_errand};

void
pt_export_in_background(gpointer widget, const char *path, PtExportFunc write, gpointer order,
                        GDestroyNotify free_order)
{
    Errand *errand = g_new(Errand, 1);

    *errand = (Errand){NULL,  NULL,  g_strdup(path), g_filename_display_basename(path),
                       write, order, free_order,     g_cancellable_new()};
    g_set_weak_pointer(&errand->widget, widget);
    errand->timer = g_timeout_add(MILLISECONDS_BEFORE_PROGRESS, show_progress, errand);
    pt_in_background(&write_chore, NULL, errand, NULL);
}
