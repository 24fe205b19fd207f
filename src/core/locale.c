#include "core/locale.h"

#include <glib/gi18n.h>
#include <locale.h>

void
pt_locale_init(void)
{
    setlocale(LC_ALL, "");

    /* Ids and messages are UTF-8, which the plain C locale would turn into question marks. */
    if (g_strcmp0(setlocale(LC_CTYPE, NULL), "C") == 0)
        setlocale(LC_CTYPE, "C.UTF-8");
    bindtextdomain(GETTEXT_PACKAGE, PT_LOCALE_DIR);
    bind_textdomain_codeset(GETTEXT_PACKAGE, "UTF-8");
    textdomain(GETTEXT_PACKAGE);
}
