#include "render/view.h"

double
pt_view_least_height(const PtView *view, const PtMoment *moment)
{
    return view->least_height ? view->least_height(moment) : 0;
}

PtMoment *
pt_moment_new(PtMoment borrowed)
{
    pt_dataset_ref(borrowed.dataset);
    pt_node_styles_ref(borrowed.styles);
    if (borrowed.steps)
        g_ptr_array_ref(borrowed.steps);
    if (borrowed.spectrum)
        g_array_ref(borrowed.spectrum);
    if (borrowed.hierarchy)
        pt_hierarchy_ref(borrowed.hierarchy);
    return g_memdup2(&borrowed, sizeof borrowed);
}

void
pt_moment_free(PtMoment *moment)
{
    pt_dataset_unref(moment->dataset);
    pt_node_styles_unref(moment->styles);
    g_clear_pointer(&moment->steps, g_ptr_array_unref);
    g_clear_pointer(&moment->spectrum, g_array_unref);
    g_clear_pointer(&moment->hierarchy, pt_hierarchy_unref);
    g_free(moment);
}

PtViewState
pt_view_state_new(void)
{
    return (PtViewState){
        .fitted = TRUE, .hovered = -1, .selected = -1, .highlighted = -1, .labelled = TRUE};
}

void
pt_view_state_apply(const PtViewState *state, PtScene *scene)
{
    if (!state->fitted) {
        glm_vec2_copy((float *)state->centre, scene->camera.centre);
        scene->camera.scale = state->scale;
    }
    scene->style = state->view ? state->view->style : PT_STYLE_OVERLAY;
    scene->wipe = state->wipe;
    scene->hovered = state->hovered;
    scene->selected = state->selected;
    scene->highlighted = state->highlighted;
    scene->labelled = state->labelled;
}
