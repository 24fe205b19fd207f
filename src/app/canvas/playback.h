#pragma once

#include "workspace/player.h"

/* Gives @widget the actions "player.play", "player.previous", "player.next", "player.first" and
 * "player.last". With @keys, it gets Space, the arrows, Home and End for them. */
void pt_add_playback_actions(gpointer widget, PtPlayer *player, gboolean keys);
