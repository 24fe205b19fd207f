/* From the clipboard to a document. */
#include <glib/gi18n.h>

#include "app/common/widgets.h"
#include "app/window/window-private.h"
#include "io/output.h"
#include "workspace/background.h"

/* As a file, it can be read again with other options, and a run's command can name it. */
static gpointer
save_picture(gpointer texture, GCancellable *cancellable, GError **error)
{
    g_autoptr(GDateTime) now = g_date_time_new_now_local();
    g_autofree char *stamp = g_date_time_format(now, "%F %H-%M-%S");
    g_autofree char *title = g_strdup_printf(_("Pasted %s"), stamp);
    g_autofree char *name = g_strconcat(title, ".png", NULL);
    g_autofree char *folder = g_build_filename(g_get_user_cache_dir(), "partita", NULL);
    g_autofree char *path = g_build_filename(folder, name, NULL);

    g_mkdir_with_parents(folder, 0700);
    return pt_write_bytes(path, gdk_texture_save_to_png_bytes(texture), error)
               ? g_steal_pointer(&path)
               : NULL;
}

static void
on_picture_saved(gpointer owner, gpointer texture, gpointer path, const GError *error)
{
    pt_window_end_loading(owner);
    if (error)
        pt_show_error(owner, _("The Picture Could Not Be Pasted"), error->message);
    else
        pt_window_open_path(owner, path);
}

static const PtTaskFuncs save_task = {save_picture, on_picture_saved, g_object_unref, g_free};

static void
say_no_picture(PtWindow *self)
{
    pt_show_toast(GTK_WIDGET(self->modes), _("The clipboard holds no picture"));
}

static void
on_clipboard_read(GObject *clipboard, GAsyncResult *result, gpointer window)
{
    g_autoptr(GError) error = NULL;
    const GValue *value = gdk_clipboard_read_value_finish(GDK_CLIPBOARD(clipboard), result, &error);

    /* Only then can the window be gone. */
    if (g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
        return;
    if (!value || !g_value_peek_pointer(value))
        say_no_picture(window);
    else if (G_VALUE_HOLDS(value, GDK_TYPE_FILE_LIST))
        pt_window_open_files(window, g_value_get_boxed(value));
    else
        pt_in_background(&save_task, window, g_value_dup_object(value),
                         pt_window_begin_loading(window, _("the picture")));
}

void
pt_window_paste(PtWindow *self)
{
    GdkClipboard *clipboard = gtk_widget_get_clipboard(GTK_WIDGET(self));
    g_autoptr(GdkContentFormats) formats = gdk_content_formats_union_deserialize_gtypes(
        gdk_content_formats_ref(gdk_clipboard_get_formats(clipboard)));
    gboolean has_picture = gdk_content_formats_contain_gtype(formats, GDK_TYPE_TEXTURE);
    gboolean has_files = gdk_content_formats_contain_gtype(formats, GDK_TYPE_FILE_LIST);

    if (!has_picture && !has_files) {
        say_no_picture(self);
        return;
    }
    gdk_clipboard_read_value_async(clipboard, has_picture ? GDK_TYPE_TEXTURE : GDK_TYPE_FILE_LIST,
                                   G_PRIORITY_DEFAULT, pt_cancel_and_renew(&self->pasting),
                                   on_clipboard_read, self);
}
