#include "workspace/viewpoint.h"

#include "workspace/signals.h"

struct _PtViewpoint {
    GObject parent;
    PtSight sight;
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
    self->sight = (PtSight){
        .fitted = TRUE, .hovered = -1, .selected = -1, .highlighted = -1, .labelled = TRUE};
}

PtViewpoint *
pt_viewpoint_new(void)
{
    return g_object_new(PT_TYPE_VIEWPOINT, NULL);
}

const PtSight *
pt_viewpoint_get(PtViewpoint *self)
{
    return &self->sight;
}

void
pt_viewpoint_set_camera(PtViewpoint *self, const PtCamera *camera)
{
    self->sight.fitted = camera == NULL;
    if (camera) {
        glm_vec2_copy((float *)camera->centre, self->sight.centre);
        self->sight.scale = camera->scale;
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
    set_field(self, &self->sight.hovered, node, 0);
}

void
pt_viewpoint_select(PtViewpoint *self, int node)
{
    set_field(self, &self->sight.selected, node, selected_signal);
}

void
pt_viewpoint_highlight(PtViewpoint *self, int slot)
{
    set_field(self, &self->sight.highlighted, slot, highlighted_signal);
}

void
pt_viewpoint_set_labelled(PtViewpoint *self, gboolean labelled)
{
    set_field(self, &self->sight.labelled, labelled, 0);
}

void
pt_viewpoint_set_view(PtViewpoint *self, const PtView *view)
{
    if (self->sight.view == view)
        return;
    self->sight.view = view;
    g_signal_emit(self, switched_signal, 0);
    g_signal_emit(self, changed_signal, 0);
}

void
pt_viewpoint_set_wipe(PtViewpoint *self, float wipe)
{
    self->sight.wipe = wipe;
    g_signal_emit(self, changed_signal, 0);
}
