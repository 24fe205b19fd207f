/* Play, pause, step and scrub, with the caption of the step on show. */
#pragma once

#include <gtk/gtk.h>

#include "app/player.h"

#define PT_TYPE_TRANSPORT_BAR (pt_transport_bar_get_type())
G_DECLARE_FINAL_TYPE(PtTransportBar, pt_transport_bar, PT, TRANSPORT_BAR, GtkBox)

/* Its buttons use the actions "page.first", "page.previous", "page.play", "page.next" and
 * "page.last". @player must live as long as the bar. */
void pt_transport_bar_attach(PtTransportBar *self, PtPlayer *player);
