/* Which step of which run is on show, and how its nodes look. */
#pragma once

#include "engine/runs/run.h"
#include "render/view.h"
#include "workspace/document.h"

#define PT_TYPE_PLAYER (pt_player_get_type())
G_DECLARE_FINAL_TYPE(PtPlayer, pt_player, PT, PLAYER, GObject)

/* Signals: "changed" when the steps, the position or the styles change, and "playing-changed". */
PtPlayer *pt_player_new(PtDocument *document);

/* Shows the result of @run, which must have steps, in the document's colours for it. */
void pt_player_show_run(PtPlayer *self, PtRun *run);

/* Shows the steps so far of a run under way, and keeps to the latest unless the user has gone
 * back. */
void pt_player_show_live(PtPlayer *self, const PtSolver *solver, GPtrArray *steps);

/* Shows another level of the run's hierarchy in place of its result, until the step or the run
 * changes. */
void pt_player_show_cut(PtPlayer *self, int n_communities);

/* In that cut, or else in the run's result; 0 with no run. */
int pt_player_count_communities(PtPlayer *self);

void pt_player_seek(PtPlayer *self, int index);

/* At the end, playing starts again from the beginning. */
void pt_player_set_playing(PtPlayer *self, gboolean playing);
void pt_player_set_speed(PtPlayer *self, double speed);
void pt_player_set_shows_classes(PtPlayer *self, gboolean shows_classes);

/* At the run's last step, nodes fade by @strengths, a byte for each, and @caption replaces the
 * step's. NULL for both ends that, as does another run. */
void pt_player_set_emphasis(PtPlayer *self, GBytes *strengths, const char *caption);

const char *pt_player_get_caption(PtPlayer *self);
PtDocument *pt_player_get_document(PtPlayer *self);
gboolean pt_player_is_playing(PtPlayer *self);
gboolean pt_player_is_at_end(PtPlayer *self);
int pt_player_get_position(PtPlayer *self);
PtNodeStyles *pt_player_get_styles(PtPlayer *self);

/* In borrowed parts, and in the light theme. */
PtMoment pt_player_get_moment(PtPlayer *self);

/* These are NULL before the first run, and the run also while one is under way. */
PtRun *pt_player_get_run(PtPlayer *self);
const PtSolver *pt_player_get_solver(PtPlayer *self);
const GPtrArray *pt_player_get_steps(PtPlayer *self);
const PtStep *pt_player_get_step(PtPlayer *self);
PtColouring *pt_player_get_colouring(PtPlayer *self);
