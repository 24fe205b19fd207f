/* A page with something for the Export menu. Each kind of export has an id. */
#pragma once

#include <adwaita.h>

#include "core/dataset.h"

#define PT_TYPE_EXPORTABLE (pt_exportable_get_type())
G_DECLARE_INTERFACE(PtExportable, pt_exportable, PT, EXPORTABLE, GtkWidget)

struct _PtExportableInterface {
    GTypeInterface parent;

    void (*fill_menu)(PtExportable *self, GMenu *menu);

    /* A file name; or NULL, having said why this cannot be exported now. */
    char *(*suggest_name)(PtExportable *self, const char *id);
    void (*export_to)(PtExportable *self, const char *id, const char *path);
};

/* With what can be exported now, as "win.export" actions. */
void pt_exportable_fill_menu(PtExportable *self, GMenu *menu);

/* Asks for a file, then calls pt_export_to(). */
void pt_export_ask(PtExportable *self, const char *id);

/* Ends with a toast, or with a dialog that says what failed. */
void pt_export_to(PtExportable *self, const char *id, const char *path);

/* The rest is for the pages. */

typedef struct {
    const char *id;   /* the end of a file's name; NULL ends a list */
    const char *name; /* untranslated */
    gboolean starts_section;
} PtExportKind;

void pt_export_menu_append(GMenu *menu, const char *name, const char *id);
void pt_export_menu_append_all(GMenu *menu, const PtExportKind *kinds);

/* "karate-@ending" for "karate.gml". */
char *pt_export_name(const PtDataset *dataset, const char *ending);

/* Tells the user that @page has nothing to export yet. */
void pt_export_say_to_wait(gpointer page);

/* As pt_write_bytes(). */
gboolean pt_write_unless_cancelled(const char *path, GBytes *bytes, GCancellable *cancellable,
                                   GError **error);

typedef gboolean (*PtExportFunc)(gpointer order, const char *path, GCancellable *cancellable,
                                 GError **error);

/* Takes over @order. The work outlives @widget; while it is slow, a toast offers to cancel it. */
void pt_export_in_background(gpointer widget, const char *path, PtExportFunc write, gpointer order,
                             GDestroyNotify free_order);
