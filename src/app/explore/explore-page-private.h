/* Shared by the page and its actions. */
#pragma once

#include "app/canvas/transport-bar.h"
#include "app/canvas/view-chooser.h"
#include "app/common/exportable.h"
#include "app/explore/community-list.h"
#include "app/explore/explore-page.h"
#include "app/explore/node-search.h"
#include "app/explore/photograph-panel.h"
#include "app/explore/run-strip.h"
#include "app/explore/scores-panel.h"
#include "app/forms/request-editor.h"

struct _PtExplorePage {
    AdwBin parent;

    GtkRevealer *solver_revealer, *scores_revealer;
    PtRequestEditor *editor;
    GtkStack *run_buttons;
    GtkProgressBar *progress_bar;
    GtkSwitch *live_switch;
    GtkWidget *notes_bar, *classes_button, *layout_spinner, *node_box;
    GtkLabel *notes, *node_name, *node_details;
    PtNodeSearch *search;
    GtkWidget *photograph_tools, *names_button, *places_button;
    GtkWidget *advanced;
    PtViewChooser *view_chooser;
    PtPhotographPanel *photograph_panel;
    PtStage *stage;
    PtTransportBar *transport;
    PtRunStrip *strip;
    PtScoresPanel *scores;
    PtCommunityList *communities;

    PtStore *store;
    PtPlayer *player;
    PtPainting *painting;
    PtRunner *runner;
    PtViewpoint *viewpoint;
    gboolean is_photograph; /* then its panel holds the request, and the editor follows */
    guint live_timer;
};

void pt_explore_page_install_actions(GtkWidgetClass *widget_class);
void pt_explore_page_add_shortcuts(PtExplorePage *self);
void pt_explore_page_update_actions(PtExplorePage *self);
