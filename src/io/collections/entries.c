#include "io/collections/entries.h"

#include <glib/gi18n.h>
#include <string.h>

#include "io/limits.h"

char *
pt_entry_name(const char *path)
{
    /* Any bytes are Latin-1, and different ones stay different. */
    g_autofree char *text = g_utf8_validate(path, -1, NULL)
                                ? g_strdup(path)
                                : g_convert(path, -1, "UTF-8", "ISO-8859-1", NULL, NULL, NULL);
    g_autofree char *composed = g_utf8_normalize(text, -1, G_NORMALIZE_NFC);
    g_autofree char *from_top = g_strconcat("/./", g_strdelimit(composed, "\\", '/'), NULL);
    g_autofree char *canonical = g_canonicalize_filename(from_top, "/");

    return g_strdup(canonical + 1);
}

gboolean
pt_entry_is_hidden(const char *name)
{
    g_autofree char *parts = g_strconcat("/", name, "/", NULL);

    return strstr(parts, "/.") || strstr(parts, "/__MACOSX/");
}

gboolean
pt_count_entry(const PtSource *whole, const char *name, int *count, GError **error)
{
    int depth = 0;

    for (const char *character = name; *character; character++)
        depth += *character == '/';
    if (depth > PT_MAX_NESTING)
        return pt_source_fail(whole, 0, error,
                              _("its folders are nested deeper than the limit of %d levels"),
                              PT_MAX_NESTING);
    if (++*count > PT_MAX_ENTRIES)
        return pt_source_fail(whole, 0, error,
                              _("it holds more than the limit of %'d files and folders"),
                              PT_MAX_ENTRIES);
    return !g_cancellable_set_error_if_cancelled(whole->cancellable, error);
}
