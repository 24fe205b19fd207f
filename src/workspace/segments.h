/* Working on the segments of a photograph that a player shows: selecting, joining and splitting. */
#pragma once

#include "workspace/player.h"
#include "workspace/viewpoint.h"

/* Selects the segment that has @slot, and for a negative one nothing. With @extend, it adds the
 * segment or takes it out again. A second click on a lone segment lets go of it. */
void pt_segments_select(PtPlayer *player, PtViewpoint *viewpoint, int slot, gboolean extend);

/* After the segments have changed: selects those that lie mostly in the selection. */
void pt_segments_snap_selection(PtPlayer *player, PtViewpoint *viewpoint);

/* For each slot up to @n_slots, whether most of its segment is selected. */
gboolean *pt_segments_selected_slots(PtPlayer *player, PtViewpoint *viewpoint, int *n_slots);
int pt_segments_count_selected(PtPlayer *player, PtViewpoint *viewpoint);

/* These pin segments in the document's painting, whose "edited" then asks for a run. */
void pt_segments_join(PtPlayer *player, PtViewpoint *viewpoint);

/* Each selected segment falls into the parts of the coarsest level of the run's hierarchy that
 * divides it. Returns FALSE if there is none. */
gboolean pt_segments_split(PtPlayer *player, PtViewpoint *viewpoint);
