#include "workspace/segmenting.h"

#define MOST_OBJECTS 400
#define MOST_COLOURS 24

static void
turn_smoothing_on(PtRequest *request, PtDataKind kind)
{
    if (kind == PT_DATA_PHOTOGRAPH && pt_params_find(&request->params, "smooth") >= 0)
        pt_params_set(&request->params, "smooth", TRUE);
}

PtRequest
pt_request_for_segmenting(PtSegmenting segmenting)
{
    PtRequest request = segmenting == PT_SEGMENTING_OBJECTS
                            ? pt_request_for_segments(PT_DATA_PHOTOGRAPH)
                            : pt_request_new(NULL, PT_DATA_PHOTOGRAPH);

    turn_smoothing_on(&request, PT_DATA_PHOTOGRAPH);
    return request;
}

PtSegmenting
pt_segmenting_of(const PtRequest *request)
{
    PtSegmenting segmenting = PT_SEGMENTING_OBJECTS;

    for (; segmenting < PT_SEGMENTING_OTHER; segmenting++) {
        PtRequest usual = pt_request_for_segmenting(segmenting);

        if (request->solver == usual.solver && request->model == usual.model)
            break;
    }
    return segmenting;
}

PtRequest
pt_request_to_offer(const PtSolver *solver, PtDataKind kind)
{
    if (!solver && kind == PT_DATA_PHOTOGRAPH)
        return pt_request_for_segmenting(PT_SEGMENTING_OBJECTS);

    PtRequest request = pt_request_new(solver, kind);
    turn_smoothing_on(&request, kind);
    return request;
}

void
pt_request_offer_solver(PtRequest *request, const PtSolver *solver, PtDataKind kind)
{
    gboolean had_the_choice = pt_params_find(&request->params, "smooth") >= 0;

    pt_request_change_solver(request, solver);
    if (!had_the_choice)
        turn_smoothing_on(request, kind);
}

int
pt_request_most_detail(const PtRequest *request)
{
    if (pt_params_find(&request->params, "clusters") < 0)
        return 0;
    return pt_segmenting_of(request) == PT_SEGMENTING_OBJECTS ? MOST_OBJECTS : MOST_COLOURS;
}

gboolean
pt_request_cuts_run(const PtRequest *request, const PtRun *run)
{
    if (!run || !run->hierarchy || pt_segmenting_of(request) != PT_SEGMENTING_OBJECTS ||
        run->request.solver != request->solver)
        return FALSE;

    PtRequest same_number = *request;
    pt_params_set(&same_number.params, "clusters", pt_params_get(&run->request.params, "clusters"));
    return pt_request_equal(&same_number, &run->request);
}

gboolean
pt_strokes_decide_all(GBytes *strokes)
{
    gsize n_pixels = 0;
    const guint8 *classes = strokes ? g_bytes_get_data(strokes, &n_pixels) : NULL;
    guint8 first = 0;

    for (gsize pixel = 0; pixel < n_pixels; pixel++) {
        if (classes[pixel] && first && classes[pixel] != first)
            return TRUE;
        first = first ? first : classes[pixel];
    }
    return FALSE;
}
