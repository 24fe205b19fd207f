/* The two ways of segmenting a photograph that are offered first, and the settings that an
 * interactive front end starts from. */
#pragma once

#include "engine/runs/run.h"

typedef enum {
    PT_SEGMENTING_OBJECTS,
    PT_SEGMENTING_COLOURS,
    PT_SEGMENTING_OTHER,
} PtSegmenting;

PtRequest pt_request_for_segmenting(PtSegmenting segmenting);
PtSegmenting pt_segmenting_of(const PtRequest *request);

/* As pt_request_new(), but a photograph is segmented into objects, and any result is smoothed. */
PtRequest pt_request_to_offer(const PtSolver *solver, PtDataKind kind);

/* As pt_request_change_solver(), with the same liking for smooth results. */
void pt_request_offer_solver(PtRequest *request, const PtSolver *solver, PtDataKind kind);

/* The most segments that are worth asking @request for, or 0 if it takes no number. */
int pt_request_most_detail(const PtRequest *request);

/* Whether the result of @request is a level of the hierarchy that @run, which may be NULL, has. */
gboolean pt_request_cuts_run(const PtRequest *request, const PtRun *run);

/* With strokes of two colours or more, every pixel takes one of them whatever the solver does. */
gboolean pt_strokes_decide_all(GBytes *strokes);
