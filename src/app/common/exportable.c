#include "app/common/exportable.h"

#include <glib/gi18n.h>

#include "app/common/file-dialog.h"
#include "app/common/widgets.h"
#include "export/cut-out.h"
#include "workspace/background.h"

#define MILLISECONDS_BEFORE_PROGRESS 400
#define MILLISECONDS_BETWEEN_TRIES 20

G_DEFINE_INTERFACE(PtExportable, pt_exportable, GTK_TYPE_WIDGET)

static void
pt_exportable_default_init(PtExportableInterface *iface)
{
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

void
pt_export_menu_append(GMenu *menu, const PtExporter *exporter)
{
    g_autofree char *label = g_strconcat(_(exporter->name), "…", NULL);
    g_autoptr(GMenuItem) item = g_menu_item_new(label, NULL);

    g_menu_item_set_action_and_target(item, "win.export", "s", exporter->id);
    g_menu_append_item(menu, item);
}

void
pt_exportable_fill_menu(PtExportable *self, GMenu *menu)
{
    const PtExportableInterface *iface = PT_EXPORTABLE_GET_IFACE(self);
    g_autoptr(PtExport) export = iface->dup_export(self);

    if (!export) {
        g_autoptr(GMenuItem) item = g_menu_item_new(_("There is no result yet"), "win.nothing");

        g_menu_append_item(menu, item);
        return;
    }
    for (PtExportSection section = 0; section < PT_N_SECTIONS; section++) {
        g_autoptr(GMenu) items = g_menu_new();

        for (const PtExporter *exporter = pt_exporters(); exporter->id; exporter++)
            if (exporter->section == section && pt_exporter_applies(exporter, export))
                pt_export_menu_append(items, exporter);
        if (g_menu_model_get_n_items(G_MENU_MODEL(items)) > 0)
            g_menu_append_section(menu, iface->get_heading ? iface->get_heading(self) : NULL,
                                  G_MENU_MODEL(items));
    }
}

typedef struct {
    const PtExporter *exporter;
    PtExport *export;
} Order;

static void
free_order(gpointer data)
{
    g_autofree Order *order = data;

    pt_export_free(order->export);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Order, free_order)

static gboolean
check_cut_out(PtExportable *self, const PtExport *export)
{
    if (export && pt_export_has_cut_out(export))
        return TRUE;
    pt_show_error(GTK_WIDGET(self), _("No Segment Is Chosen"),
                  _("Click the segment to cut out, or paint strokes on it and on the background."));
    return FALSE;
}

/* If @id cannot be exported now, it says why and returns NULL. */
static Order *
new_order(PtExportable *self, const char *id)
{
    g_autoptr(PtExport) export = PT_EXPORTABLE_GET_IFACE(self)->dup_export(self);
    const PtExporter *exporter = export ? pt_exporter_find(export->subject, id) : NULL;

    if (!exporter || !pt_exporter_applies(exporter, export)) {
        pt_show_error(GTK_WIDGET(self), _("The Export Failed"), _("Wait for the run to end."));
        return NULL;
    }
    if (exporter->needs_segment && !check_cut_out(self, export))
        return NULL;
    return g_memdup2(&(Order){exporter, g_steal_pointer(&export)}, sizeof(Order));
}

static gboolean
write_order(gpointer data, const char *path, GCancellable *cancellable, GError **error)
{
    Order *order = data;

    order->export->cancellable = cancellable;
    return pt_exporter_write(order->exporter, order->export, path, error);
}

/* Someone who chose PNG and then typed "figure.svg" means SVG, as the command line would take it.
 */
static void
follow_ending(Order *order, const char *path)
{
    const PtExporter *chosen = order->exporter;
    const PtExporter *by_name =
        chosen->option ? pt_exporter_for(chosen->subject, chosen->option, path, NULL) : NULL;
    g_autofree char *name = g_path_get_basename(path);

    if (by_name && by_name->section == chosen->section && strchr(name, '.'))
        order->exporter = by_name;
}

typedef struct {
    PtExportable *page;
    void (*carry_out)(PtExportable *page, const char *id, const char *path);
    char *id, *path;
} Deferred;

static void
free_deferred(gpointer data)
{
    g_autofree Deferred *deferred = data;

    g_clear_weak_pointer(&deferred->page);
    g_free(deferred->id);
    g_free(deferred->path);
}

static gboolean
try_deferred(gpointer data)
{
    const Deferred *deferred = data;
    PtExportable *page = deferred->page;

    if (!page || !gtk_widget_get_root(GTK_WIDGET(page)))
        return G_SOURCE_REMOVE;
    if (PT_EXPORTABLE_GET_IFACE(page)->is_catching_up &&
        PT_EXPORTABLE_GET_IFACE(page)->is_catching_up(page))
        return G_SOURCE_CONTINUE;
    deferred->carry_out(page, deferred->id, deferred->path);
    return G_SOURCE_REMOVE;
}

/* At once, or as soon as the page has caught up. */
static void
when_ready(PtExportable *self,
           void (*carry_out)(PtExportable *page, const char *id, const char *path), const char *id,
           const char *path)
{
    Deferred *deferred =
        g_memdup2(&(Deferred){NULL, carry_out, g_strdup(id), g_strdup(path)}, sizeof(Deferred));

    g_set_weak_pointer(&deferred->page, self);
    if (try_deferred(deferred))
        g_timeout_add_full(G_PRIORITY_DEFAULT, MILLISECONDS_BETWEEN_TRIES, try_deferred, deferred,
                           free_deferred);
    else
        free_deferred(deferred);
}

static void
export_now(PtExportable *self, const char *id, const char *path)
{
    Order *order = new_order(self, id);

    if (!order)
        return;
    follow_ending(order, path);
    pt_export_in_background(self, path, write_order, order, free_order);
}

void
pt_export_to(PtExportable *self, const char *id, const char *path)
{
    when_ready(self, export_now, id, path);
}

static void
on_path_chosen(GtkWidget *page, const char *path, gconstpointer id)
{
    pt_export_to(PT_EXPORTABLE(page), id, path);
}

static void
ask_now(PtExportable *self, const char *id, const char *unused)
{
    g_autoptr(Order) order = new_order(self, id);

    if (!order)
        return;

    g_autofree char *name = pt_exporter_suggest_name(order->exporter, order->export);
    pt_ask_to_save(GTK_WIDGET(self), _("Export"), name, on_path_chosen, order->exporter->id);
}

void
pt_export_ask(PtExportable *self, const char *id)
{
    when_ready(self, ask_now, id, NULL);
}

static gpointer
cut_out_as_texture(gpointer export, GCancellable *cancellable, GError **error)
{
    PtImage *image = pt_export_cut_out(export, error);

    if (!image)
        return NULL;

    gsize stride = sizeof(guint32) * image->width;
    g_autoptr(GBytes) pixels = g_bytes_new_with_free_func(image->pixels, stride * image->height,
                                                          (GDestroyNotify)pt_image_unref, image);
    return gdk_memory_texture_new(image->width, image->height,
                                  G_BYTE_ORDER == G_LITTLE_ENDIAN ? GDK_MEMORY_B8G8R8A8
                                                                  : GDK_MEMORY_A8R8G8B8,
                                  pixels, stride);
}

/* It holds a reference to the page, which may have left its window meanwhile. */
static void
on_cut_out(gpointer owner, gpointer export, gpointer texture, const GError *error)
{
    g_autoptr(GtkWidget) page = owner;

    if (texture)
        gdk_clipboard_set_texture(gdk_display_get_clipboard(gdk_display_get_default()), texture);
    if (gtk_widget_get_root(page) && error)
        pt_show_error(page, _("The Export Failed"), error->message);
    else if (gtk_widget_get_root(page))
        pt_show_toast(page, _("Cut-out copied"));
}

static const PtTaskFuncs copy_task = {cut_out_as_texture, on_cut_out,
                                      (GDestroyNotify)pt_export_free, g_object_unref};

static void
copy_now(PtExportable *self, const char *unused_id, const char *unused_path)
{
    g_autoptr(PtExport) export = PT_EXPORTABLE_GET_IFACE(self)->dup_export(self);

    if (!check_cut_out(self, export))
        return;
    export->crop = TRUE;
    pt_in_background(&copy_task, g_object_ref(self), g_steal_pointer(&export), NULL);
}

void
pt_copy_cut_out(PtExportable *self)
{
    when_ready(self, copy_now, NULL, NULL);
}
