/* Play, pause, step and scrub, with the caption of the step on show. */
#pragma once

#include <gtk/gtk.h>

#include "workspace/player.h"

#define PT_TYPE_TRANSPORT_BAR (pt_transport_bar_get_type())
G_DECLARE_FINAL_TYPE(PtTransportBar, pt_transport_bar, PT, TRANSPORT_BAR, GtkBox)

/* Its buttons use the actions "player.first", "player.previous", "player.play", "player.next" and
 * "player.last". @player must live as long as the bar. */
void pt_transport_bar_attach(PtTransportBar *self, PtPlayer *player);

/* For a timeline, whose panes have captions of their own. */
void pt_transport_bar_hide_caption(PtTransportBar *self);
