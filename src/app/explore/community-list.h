/* The largest communities, each a button that highlights it; and the true classes' legend. */
#pragma once

#include <gtk/gtk.h>

#include "workspace/player.h"
#include "workspace/viewpoint.h"

#define PT_TYPE_COMMUNITY_LIST (pt_community_list_get_type())
G_DECLARE_FINAL_TYPE(PtCommunityList, pt_community_list, PT, COMMUNITY_LIST, GtkBox)

/* Both must live as long as the list. */
void pt_community_list_attach(PtCommunityList *self, PtPlayer *player, PtViewpoint *viewpoint);
