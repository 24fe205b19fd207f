/* Writing what a page shows, off the main thread. Each kind of export has an id. */
#pragma once

#include "app/explore-page.h"

/* Fills @menu with what can be exported now, as "win.export" actions. */
void pt_exports_fill_menu(GMenu *menu, PtExplorePage *page);

/* Asks for a file, then calls pt_export_to(). */
void pt_export_ask(PtExplorePage *page, const char *id);

/* Ends with a toast, or with a dialog that says what failed. */
void pt_export_to(PtExplorePage *page, const char *id, const char *path);
