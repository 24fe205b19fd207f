#include "workspace/painting.h"

#include "model/stroke-cues.h"
#include "workspace/background.h"
#include "workspace/signals.h"

#define MAX_VERSIONS 100

typedef struct {
    PtMarkup markup;
    PtRequest request;
} Version;

struct _PtPainting {
    GObject parent;
    PtDataset *dataset;
    PtBrush brush;
    GArray *versions;
    int current;
    guint8 *wet; /* a copy that the stroke under way goes into */
};

G_DEFINE_FINAL_TYPE(PtPainting, pt_painting, G_TYPE_OBJECT)

static guint changed_signal, edited_signal, request_signal;

static void
clear_version(gpointer version)
{
    pt_markup_clear(&((Version *)version)->markup);
}

static Version *
current_version(PtPainting *self)
{
    return &g_array_index(self->versions, Version, self->current);
}

static void
pt_painting_finalize(GObject *object)
{
    g_array_unref(PT_PAINTING(object)->versions);
    g_free(PT_PAINTING(object)->wet);
    pt_dataset_unref(PT_PAINTING(object)->dataset);
    G_OBJECT_CLASS(pt_painting_parent_class)->finalize(object);
}

static void
pt_painting_class_init(PtPaintingClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = pt_painting_finalize;
    changed_signal = pt_signal_new(klass, "changed");
    edited_signal = pt_signal_new(klass, "edited");
    request_signal = pt_signal_new(klass, "request-restored");
}

static void
pt_painting_init(PtPainting *self)
{
    self->brush = (PtBrush){.paint = 1, .radius = 6};
    self->versions = g_array_new(FALSE, FALSE, sizeof(Version));
    g_array_set_clear_func(self->versions, clear_version);
}

PtPainting *
pt_painting_new(PtDataset *dataset)
{
    PtPainting *self = g_object_new(PT_TYPE_PAINTING, NULL);

    self->dataset = pt_dataset_ref(dataset);
    g_array_append_vals(self->versions, &(Version){pt_markup_copy(dataset->markup)}, 1);
    return self;
}

PtBrush
pt_painting_get_brush(PtPainting *self)
{
    return self->brush;
}

static gpointer
study_picture(gpointer dataset, GCancellable *cancellable, GError **error)
{
    pt_stroke_cues_unref(pt_stroke_cues(dataset));
    return NULL;
}

static const PtTaskFuncs study_task = {study_picture, NULL, (GDestroyNotify)pt_dataset_unref};

/* Taking the brush fills the cache, so that the first stroke is as quick as the rest. */
void
pt_painting_set_brush(PtPainting *self, PtBrush brush)
{
    if (brush.in_hand && !self->brush.in_hand && self->dataset->image)
        pt_in_background(&study_task, NULL, pt_dataset_ref(self->dataset), NULL);
    self->brush = brush;
    g_signal_emit(self, changed_signal, 0);
}

static float
distance_to_segment(vec2 point, vec2 from, vec2 to)
{
    vec2 along, offset;

    glm_vec2_sub(to, from, along);
    glm_vec2_sub(point, from, offset);
    glm_vec2_muladds(along,
                     -glm_clamp_zo(glm_vec2_dot(offset, along) / (glm_vec2_norm2(along) + FLT_MIN)),
                     offset);
    return glm_vec2_norm(offset);
}

void
pt_painting_draw(PtPainting *self, vec2 from, vec2 to, float radius)
{
    int width = self->dataset->image->width, height = self->dataset->image->height;
    gsize size = self->dataset->n_nodes;
    const guint8 *dry = pt_painting_peek(self);
    float reach = MAX(radius, 0.75f);
    vec2 low, high;

    if (!self->wet)
        self->wet = dry ? g_memdup2(dry, size) : g_malloc0(size);
    glm_vec2_minv(from, to, low);
    glm_vec2_maxv(from, to, high);
    for (int y = MAX((int)(low[1] - reach), 0); y < MIN((int)(high[1] + reach) + 1, height); y++)
        for (int x = MAX((int)(low[0] - reach), 0); x < MIN((int)(high[0] + reach) + 1, width); x++)
            if (distance_to_segment((vec2){(float)x + 0.5f, (float)y + 0.5f}, from, to) <= reach)
                self->wet[y * width + x] = (guint8)self->brush.paint;
    g_signal_emit(self, changed_signal, 0);
}

/* Returns whether it is any different. */
static gboolean
add_version(PtPainting *self, PtMarkup markup, const PtRequest *request)
{
    const Version *current = current_version(self);

    if (pt_markup_equal(markup, current->markup) && pt_request_equal(request, &current->request))
        return FALSE;

    Version version = {pt_markup_copy(markup), *request};
    g_array_set_size(self->versions, self->current + 1);
    g_array_append_val(self->versions, version);
    if (self->versions->len > MAX_VERSIONS)
        g_array_remove_index(self->versions, 0);
    self->current = (int)self->versions->len - 1;
    g_signal_emit(self, changed_signal, 0);
    return TRUE;
}

static void
edit(PtPainting *self, PtMarkup markup)
{
    if (add_version(self, markup, &current_version(self)->request))
        g_signal_emit(self, edited_signal, 0);
}

/* A pin would overrule the stroke, so those that it touches are taken out. */
void
pt_painting_end_stroke(PtPainting *self)
{
    gsize size = self->dataset->n_nodes;
    PtMarkup markup = pt_painting_get_markup(self);
    const guint8 *dry = markup.strokes ? g_bytes_get_data(markup.strokes, NULL) : NULL;
    guint8 any = 0;

    if (!self->wet)
        return;

    g_autofree guint8 *touched = g_malloc(size);
    for (gsize i = 0; i < size; i++) {
        any |= self->wet[i];
        touched[i] = self->wet[i] && (!dry || self->wet[i] != dry[i]);
    }

    g_autoptr(GBytes) strokes = g_bytes_new_take(g_steal_pointer(&self->wet), size);
    g_autoptr(GBytes) pins = markup.pins ? pt_pins_release(markup.pins, touched) : NULL;
    edit(self, (PtMarkup){any ? strokes : NULL, markup.islands, pins});
}

void
pt_painting_pin(PtPainting *self, const int *groups)
{
    PtMarkup markup = pt_painting_get_markup(self);
    g_autoptr(GBytes) pins = pt_pins_add(markup.pins, groups, self->dataset->n_nodes);

    markup.pins = pins;
    edit(self, markup);
}

void
pt_painting_set_islands(PtPainting *self, gboolean islands)
{
    PtMarkup markup = pt_painting_get_markup(self);

    markup.islands = islands;
    edit(self, markup);
}

/* The first settings are not a change. */
void
pt_painting_note_request(PtPainting *self, const PtRequest *request)
{
    if (current_version(self)->request.solver)
        add_version(self, pt_painting_get_markup(self), request);
    else
        current_version(self)->request = *request;
}

void
pt_painting_restore(PtPainting *self, const PtRun *run)
{
    if (!current_version(self)->request.solver)
        current_version(self)->request = run->request;
    add_version(self, run->markup, &run->request);
}

gboolean
pt_painting_can_undo(PtPainting *self)
{
    return !self->wet && self->current > 0;
}

gboolean
pt_painting_can_redo(PtPainting *self)
{
    return !self->wet && self->current + 1 < (int)self->versions->len;
}

static void
go_to_version(PtPainting *self, int version)
{
    PtRequest before = current_version(self)->request;

    self->current = version;
    if (current_version(self)->request.solver &&
        !pt_request_equal(&before, &current_version(self)->request))
        g_signal_emit(self, request_signal, 0);
    g_signal_emit(self, changed_signal, 0);
    g_signal_emit(self, edited_signal, 0);
}

void
pt_painting_undo(PtPainting *self)
{
    if (pt_painting_can_undo(self))
        go_to_version(self, self->current - 1);
}

void
pt_painting_redo(PtPainting *self)
{
    if (pt_painting_can_redo(self))
        go_to_version(self, self->current + 1);
}

void
pt_painting_clear(PtPainting *self)
{
    PtMarkup markup = pt_painting_get_markup(self);

    markup.strokes = NULL;
    edit(self, markup);
}

PtMarkup
pt_painting_get_markup(PtPainting *self)
{
    return current_version(self)->markup;
}

const PtRequest *
pt_painting_get_request(PtPainting *self)
{
    return &current_version(self)->request;
}

const guint8 *
pt_painting_peek(PtPainting *self)
{
    GBytes *strokes = pt_painting_get_markup(self).strokes;

    return self->wet || !strokes ? self->wet : g_bytes_get_data(strokes, NULL);
}
