/* A page with something for the Export menu, which lists the exporters that apply to it. */
#pragma once

#include <adwaita.h>

#include "export/exporters.h"

#define PT_TYPE_EXPORTABLE (pt_exportable_get_type())
G_DECLARE_INTERFACE(PtExportable, pt_exportable, PT, EXPORTABLE, GtkWidget)

struct _PtExportableInterface {
    GTypeInterface parent;

    /* What it shows now, or NULL while that is not ready. */
    PtExport *(*dup_export)(PtExportable *self);

    /* Whether what it shows lags behind what the user has done, so that an export has to wait. May
     * be NULL. */
    gboolean (*is_catching_up)(PtExportable *self);

    /* Above the menu. May be NULL. */
    const char *(*get_heading)(PtExportable *self);
};

/* With what can be exported now, as "win.export" actions. */
void pt_exportable_fill_menu(PtExportable *self, GMenu *menu);

void pt_export_menu_append(GMenu *menu, const PtExporter *exporter);

/* Puts the cut-out, cropped, on the clipboard. */
void pt_copy_cut_out(PtExportable *self);

/* Asks for a file, then calls pt_export_to(). */
void pt_export_ask(PtExportable *self, const char *id);

/* @id is an exporter's. It ends with a toast, or with a dialog that says what failed. */
void pt_export_to(PtExportable *self, const char *id, const char *path);

typedef gboolean (*PtExportFunc)(gpointer order, const char *path, GCancellable *cancellable,
                                 GError **error);

/* Takes over @order. The work outlives @widget; while it is slow, a toast offers to cancel it. */
void pt_export_in_background(gpointer widget, const char *path, PtExportFunc write, gpointer order,
                             GDestroyNotify free_order);
