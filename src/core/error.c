#include "core/error.h"

#include <glib/gi18n.h>

GQuark
pt_error_quark(void)
{
    return g_quark_from_static_string("pt-error-quark");
}

gboolean
pt_fail(GError **error, PtError code, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    g_propagate_error(error, g_error_new_valist(PT_ERROR, (int)code, format, arguments));
    va_end(arguments);
    return FALSE;
}

gboolean
pt_fail_ending(GError **error, const char *path, const char *endings)
{
    g_autofree char *name = g_filename_display_name(path);

    return pt_fail(error, PT_ERROR_USAGE, _("%s: the name must end in one of %s"), name, endings);
}
