#include "core/locale.h"

#include <glib/gi18n.h>
#include <locale.h>

char *
pt_find_beside_program(const char *relative)
{
    g_autofree char *program = g_file_read_link("/proc/self/exe", NULL);
    g_autofree char *folder = program ? g_path_get_dirname(program) : NULL;
    g_autofree char *path = folder ? g_canonicalize_filename(relative, folder) : NULL;

    return path && g_file_test(path, G_FILE_TEST_EXISTS) ? g_steal_pointer(&path) : NULL;
}

void
pt_locale_init(void)
{
    g_autofree char *built = pt_find_beside_program("../po");
    g_autofree char *installed = pt_find_beside_program("../share/locale");
    const char *beside = built ? built : installed;

    setlocale(LC_ALL, "");

    /* Ids and messages are UTF-8, which the plain C locale would turn into question marks. */
    if (g_strcmp0(setlocale(LC_CTYPE, NULL), "C") == 0)
        setlocale(LC_CTYPE, "C.UTF-8");
    bindtextdomain(GETTEXT_PACKAGE, beside ? beside : PT_LOCALE_DIR);
    bind_textdomain_codeset(GETTEXT_PACKAGE, "UTF-8");
    textdomain(GETTEXT_PACKAGE);
}
