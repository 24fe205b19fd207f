#include "workspace/painting.h"

#include "workspace/signals.h"

#define MAX_VERSIONS 100

struct _PtPainting {
    GObject parent;
    int width, height;
    PtBrush brush;
    GPtrArray *versions; /* of GBytes, or NULL for no strokes */
    int current;
    guint8 *wet; /* a copy that the stroke under way goes into */
};

G_DEFINE_FINAL_TYPE(PtPainting, pt_painting, G_TYPE_OBJECT)

static guint changed_signal, edited_signal;

static void
pt_painting_finalize(GObject *object)
{
    g_ptr_array_unref(PT_PAINTING(object)->versions);
    g_free(PT_PAINTING(object)->wet);
    G_OBJECT_CLASS(pt_painting_parent_class)->finalize(object);
}

static void
pt_painting_class_init(PtPaintingClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = pt_painting_finalize;
    changed_signal = pt_signal_new(klass, "changed");
    edited_signal = pt_signal_new(klass, "edited");
}

static void
pt_painting_init(PtPainting *self)
{
    self->brush = (PtBrush){.paint = 1, .radius = 6};
    self->versions = g_ptr_array_new_with_free_func((GDestroyNotify)g_bytes_unref);
}

PtPainting *
pt_painting_new(const PtDataset *dataset)
{
    PtPainting *self = g_object_new(PT_TYPE_PAINTING, NULL);

    self->width = dataset->image ? dataset->image->width : 0;
    self->height = dataset->image ? dataset->image->height : 0;
    g_ptr_array_add(self->versions,
                    dataset->markup.strokes ? g_bytes_ref(dataset->markup.strokes) : NULL);
    return self;
}

PtBrush
pt_painting_get_brush(PtPainting *self)
{
    return self->brush;
}

void
pt_painting_set_brush(PtPainting *self, PtBrush brush)
{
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
    gsize size = (gsize)self->width * self->height;
    const guint8 *dry = pt_painting_peek(self);
    float reach = MAX(radius, 0.75f);
    vec2 low, high;

    if (!self->wet)
        self->wet = dry ? g_memdup2(dry, size) : g_malloc0(size);
    glm_vec2_minv(from, to, low);
    glm_vec2_maxv(from, to, high);
    for (int y = MAX((int)(low[1] - reach), 0); y < MIN((int)(high[1] + reach) + 1, self->height);
         y++)
        for (int x = MAX((int)(low[0] - reach), 0);
             x < MIN((int)(high[0] + reach) + 1, self->width); x++)
            if (distance_to_segment((vec2){(float)x + 0.5f, (float)y + 0.5f}, from, to) <= reach)
                self->wet[y * self->width + x] = (guint8)self->brush.paint;
    g_signal_emit(self, changed_signal, 0);
}

/* Returns whether @strokes are any different. */
static gboolean
add_version(PtPainting *self, GBytes *strokes)
{
    GBytes *current = pt_painting_get_strokes(self);

    if (strokes == current || (strokes && current && g_bytes_equal(strokes, current)))
        return FALSE;
    g_ptr_array_set_size(self->versions, self->current + 1);
    g_ptr_array_add(self->versions, strokes ? g_bytes_ref(strokes) : NULL);
    if (self->versions->len > MAX_VERSIONS)
        g_ptr_array_remove_index(self->versions, 0);
    self->current = (int)self->versions->len - 1;
    g_signal_emit(self, changed_signal, 0);
    return TRUE;
}

void
pt_painting_end_stroke(PtPainting *self)
{
    gsize size = (gsize)self->width * self->height;
    guint8 any = 0;

    if (!self->wet)
        return;
    for (gsize i = 0; i < size; i++)
        any |= self->wet[i];

    g_autoptr(GBytes) strokes = g_bytes_new_take(g_steal_pointer(&self->wet), size);
    if (add_version(self, any ? strokes : NULL))
        g_signal_emit(self, edited_signal, 0);
}

void
pt_painting_restore(PtPainting *self, GBytes *strokes)
{
    add_version(self, strokes);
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
    self->current = version;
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
    if (add_version(self, NULL))
        g_signal_emit(self, edited_signal, 0);
}

GBytes *
pt_painting_get_strokes(PtPainting *self)
{
    return self->versions->pdata[self->current];
}

const guint8 *
pt_painting_peek(PtPainting *self)
{
    GBytes *strokes = pt_painting_get_strokes(self);

    return self->wet || !strokes ? self->wet : g_bytes_get_data(strokes, NULL);
}
