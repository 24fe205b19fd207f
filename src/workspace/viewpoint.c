#include "workspace/viewpoint.h"

#include "workspace/signals.h"

struct _PtViewpoint {
    GObject parent;
    PtViewState state;
};

G_DEFINE_FINAL_TYPE(PtViewpoint, pt_viewpoint, G_TYPE_OBJECT)

static guint moved_signal, highlighted_signal, selected_signal, switched_signal, changed_signal;

static void
pt_viewpoint_class_init(PtViewpointClass *klass)
{
    moved_signal = pt_signal_new(klass, "moved");
    highlighted_signal = pt_signal_new(klass, "highlighted");
    selected_signal = pt_signal_new(klass, "selected");
    switched_signal = pt_signal_new(klass, "switched");
    changed_signal = pt_signal_new(klass, "changed");
}

static void
pt_viewpoint_init(PtViewpoint *self)
{
    self->state = pt_view_state_new();
}

PtViewpoint *
pt_viewpoint_new(void)
{
    return g_object_new(PT_TYPE_VIEWPOINT, NULL);
}

const PtViewState *
pt_viewpoint_get(PtViewpoint *self)
{
    return &self->state;
}

void
pt_viewpoint_set_camera(PtViewpoint *self, const PtCamera *camera)
{
    self->state.fitted = camera == NULL;
    if (camera) {
        glm_vec2_copy((float *)camera->centre, self->state.centre);
        self->state.scale = camera->scale;
    }
    g_signal_emit(self, moved_signal, 0);
    g_signal_emit(self, changed_signal, 0);
}

/* @signal is 0 for none of its own. */
static void
set_field(PtViewpoint *self, int *field, int value, guint signal)
{
    if (*field == value)
        return;
    *field = value;
    if (signal)
        g_signal_emit(self, signal, 0);
    g_signal_emit(self, changed_signal, 0);
}

void
pt_viewpoint_hover(PtViewpoint *self, int node)
{
    set_field(self, &self->state.hovered, node, 0);
}

void
pt_viewpoint_select(PtViewpoint *self, int node)
{
    set_field(self, &self->state.selected, node, selected_signal);
}

void
pt_viewpoint_highlight(PtViewpoint *self, int slot)
{
    set_field(self, &self->state.highlighted, slot, highlighted_signal);
}

void
pt_viewpoint_set_labelled(PtViewpoint *self, gboolean labelled)
{
    set_field(self, &self->state.labelled, labelled, 0);
}

void
pt_viewpoint_set_view(PtViewpoint *self, const PtView *view)
{
    if (self->state.view == view)
        return;
    self->state.view = view;
    g_signal_emit(self, switched_signal, 0);
    g_signal_emit(self, changed_signal, 0);
}

void
pt_viewpoint_set_wipe(PtViewpoint *self, float wipe)
{
    self->state.wipe = wipe;
    g_signal_emit(self, changed_signal, 0);
}
