/* Small things that many widgets need. */
#pragma once

#include <adwaita.h>

#include "render/colour.h"

#define PT_RESOURCE(name) "/org/partita/Partita/" name

/* Calls @callback with @object first, whenever @source emits @signal and while both live. */
#define PT_FOLLOW(source, signal, callback, object)                                                \
    g_signal_connect_object(source, signal, G_CALLBACK(callback), object, G_CONNECT_SWAPPED)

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

/* For a parent that lays out its own children. */
void pt_remove_children(GtkWidget *parent);

/* Adds a signal that has no arguments, or one pointer. */
guint pt_signal_new(gpointer object_class, const char *name);
guint pt_signal_new_with_pointer(gpointer object_class, const char *name);

/* In the window of @widget. The texts are plain. */
AdwMessageDialog *pt_show_error(GtkWidget *widget, const char *heading, const char *body);
void pt_show_toast(GtkWidget *widget, const char *text);
