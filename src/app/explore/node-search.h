/* Finds nodes by name or id, and shows them on a canvas one after another. */
#pragma once

#include <adwaita.h>

#include "app/canvas/canvas.h"

#define PT_TYPE_NODE_SEARCH (pt_node_search_get_type())
G_DECLARE_FINAL_TYPE(PtNodeSearch, pt_node_search, PT, NODE_SEARCH, GtkBox)

/* @canvas must live as long as the search. */
void pt_node_search_attach(PtNodeSearch *self, PtCanvas *canvas);
void pt_node_search_focus(PtNodeSearch *self);
