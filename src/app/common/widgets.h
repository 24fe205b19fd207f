/* Small things that many widgets need. */
#pragma once

#include <adwaita.h>

#include "render/colour.h"
#include "workspace/signals.h"

#define PT_RESOURCE(name) "/org/partita/Partita/" name

/* Follows the desktop's light or dark style. */
const PtTheme *pt_current_theme(void);

/* Calls @callback with @object, for as long as that lives. */
void pt_on_theme_change(gpointer object, GCallback callback);

/* Takes over @image, which must be ARGB32. Any thread may call this. */
GdkTexture *pt_texture_from_image(cairo_surface_t *image);

/* Plain text, aligned to the start. @css_class may be NULL. */
GtkWidget *pt_label_new(const char *text, const char *css_class);

/* A dim sentence that wraps, and does not widen its parent. */
GtkWidget *pt_help_label_new(const char *text);

/* A coloured dot. */
GtkWidget *pt_swatch_new(void);
void pt_swatch_set_slot(GtkWidget *swatch, int slot);

void pt_set_accessible_name(gpointer widget, const char *name);

/* Keys, as gtk_shortcut_trigger_parse_string() reads them, for an action of @widget. They work
 * while it is on show, but a focused control sees them first, so typing is not disturbed. */
void pt_add_shortcut(gpointer widget, const char *keys, const char *action);

/* Keeps the selected place where it can. Its owner should ignore the notifications meanwhile. */
void pt_drop_down_set_names(GtkDropDown *drop_down, const GPtrArray *names);

/* The bar keeps its place while there is no work. It pulses for a @fraction of 0. */
void pt_show_progress(GtkProgressBar *bar, gboolean busy, double fraction);

/* For a parent that lays out its own children. */
void pt_remove_children(GtkWidget *parent);

/* In the window of @widget. The texts are plain. The first can follow a "failed" signal. */
AdwMessageDialog *pt_show_error(GtkWidget *widget, const char *heading, const char *body);
/* @widget lies under the header bar, so it is not the window itself. */
AdwToast *pt_show_toast(GtkWidget *widget, const char *text);
