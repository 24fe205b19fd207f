#include "app/application.h"
#include "core/locale.h"

int
main(int argc, char **argv)
{
    pt_locale_init();

    g_autoptr(PtApplication) application = pt_application_new();
    return g_application_run(G_APPLICATION(application), argc, argv);
}
