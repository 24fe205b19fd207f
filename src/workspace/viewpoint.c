#include "workspace/viewpoint.h"

#include "workspace/signals.h"

struct _PtViewpoint {
    GObject parent;
    PtViewState state;
    GBytes *selection;
};

G_DEFINE_FINAL_TYPE(PtViewpoint, pt_viewpoint, G_TYPE_OBJECT)

static guint moved_signal, highlighted_signal, selected_signal, switched_signal, changed_signal;

static void
pt_viewpoint_finalize(GObject *object)
{
    g_clear_pointer(&PT_VIEWPOINT(object)->selection, g_bytes_unref);
    G_OBJECT_CLASS(pt_viewpoint_parent_class)->finalize(object);
}

static void
pt_viewpoint_class_init(PtViewpointClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = pt_viewpoint_finalize;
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

GBytes *
pt_viewpoint_get_selection(PtViewpoint *self)
{
    return self->selection;
}

void
pt_viewpoint_set_selection(PtViewpoint *self, GBytes *selection)
{
    if (selection == self->selection ||
        (selection && self->selection && g_bytes_equal(selection, self->selection)))
        return;
    g_clear_pointer(&self->selection, g_bytes_unref);
    self->selection = selection ? g_bytes_ref(selection) : NULL;
    g_signal_emit(self, highlighted_signal, 0);
    g_signal_emit(self, changed_signal, 0);
}
