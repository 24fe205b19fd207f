#include "workspace/document.h"

#include "core/numbers.h"
#include "engine/runs/request.h"
#include "layout/layout.h"
#include "workspace/background.h"
#include "workspace/signals.h"

/* The nodes glide towards the latest snapshot, and have arrived this long after it. */
#define GLIDE_SECONDS 0.35
#define MAX_NODES_FOR_GLIDING 60000

/* A small layout is over at once, so its snapshots are queued and played as a film. */
#define MAX_NODES_FOR_FILM 1500
#define FILM_SNAPSHOTS_PER_SECOND 50

struct _PtDocument {
    GObject parent;
    PtInput *input;
    PtDataset *dataset;
    PtPainting *painting;
    PtColourBook *colours;
    PtActivity *activity;
    GCancellable *cancellable;
    GAsyncQueue *snapshots;
    gboolean computed, animated;
    PtPositions *shown, *target, *set_aside;
    double started, last_frame, arrival; /* by pt_now() */
    int n_taken;
    guint ticker;
};

G_DEFINE_FINAL_TYPE(PtDocument, pt_document, G_TYPE_OBJECT)

static guint moved_signal, settled_signal;

typedef struct {
    PtDataset *dataset;
    GAsyncQueue *snapshots;
} LayoutInput;

static void
free_layout_input(gpointer data)
{
    g_autofree LayoutInput *input = data;

    pt_dataset_unref(input->dataset);
    g_async_queue_unref(input->snapshots);
}

static void
queue_snapshot(PtPositions *snapshot, gpointer queue)
{
    g_async_queue_push(queue, snapshot);
}

static gpointer
lay_out(gpointer data, GCancellable *cancellable, GError **error)
{
    LayoutInput *input = data;
    g_autoptr(PtGraph) graph = pt_graph_to_lay_out(input->dataset, cancellable, error);
    PtPositions *positions =
        graph ? pt_layout(graph, cancellable, queue_snapshot, input->snapshots) : NULL;

    if (positions)
        queue_snapshot(positions, input->snapshots);
    return NULL;
}

static void
on_laid_out(gpointer owner, gpointer input, gpointer result, const GError *error)
{
    PT_DOCUMENT(owner)->computed = TRUE;
}

static const PtTaskFuncs layout_task = {lay_out, on_laid_out, free_layout_input};

static void
take_snapshots(PtDocument *self, double now)
{
    int n_nodes = self->dataset->n_nodes;
    gboolean animated = self->animated;
    while (!animated || n_nodes > MAX_NODES_FOR_FILM ||
           self->n_taken < (now - self->started) * FILM_SNAPSHOTS_PER_SECOND) {
        PtPositions *next = g_async_queue_try_pop(self->snapshots);

        if (!next)
            break;
        g_clear_pointer(&self->target, pt_positions_unref);
        self->target = next;
        self->n_taken++;
        self->arrival = now + (animated && n_nodes <= MAX_NODES_FOR_GLIDING ? GLIDE_SECONDS : 0);
    }
}

static void
glide(PtDocument *self, double now)
{
    gboolean arrived = now >= self->arrival;
    float share = arrived ? 1 : (float)-expm1(5 * (self->last_frame - now) / GLIDE_SECONDS);

    if (!self->shown)
        self->shown = pt_positions_copy(self->target);
    for (int node = 0; node < self->shown->n_nodes; node++)
        glm_vec2_lerp(self->shown->points[node], self->target->points[node], share,
                      self->shown->points[node]);
    if (arrived)
        g_clear_pointer(&self->target, pt_positions_unref);
    g_signal_emit(self, moved_signal, 0);
}

static gboolean
animate(gpointer data)
{
    PtDocument *self = data;
    double now = pt_now();

    take_snapshots(self, now);
    if (self->target)
        glide(self, now);
    self->last_frame = now;
    if (!self->computed || self->target || g_async_queue_length(self->snapshots) > 0)
        return G_SOURCE_CONTINUE;

    self->ticker = 0;
    g_signal_emit(self, moved_signal, 0);
    g_signal_emit(self, settled_signal, 0);
    return G_SOURCE_REMOVE;
}

static void
pt_document_finalize(GObject *object)
{
    PtDocument *self = PT_DOCUMENT(object);

    pt_cancel_and_clear(&self->cancellable);
    g_clear_handle_id(&self->ticker, g_source_remove);
    g_clear_pointer(&self->shown, pt_positions_unref);
    g_clear_pointer(&self->target, pt_positions_unref);
    g_clear_pointer(&self->set_aside, pt_positions_unref);
    g_async_queue_unref(self->snapshots);
    g_object_unref(self->painting);
    g_object_unref(self->activity);
    pt_colour_book_unref(self->colours);
    pt_dataset_unref(self->dataset);
    pt_input_unref(self->input);
    G_OBJECT_CLASS(pt_document_parent_class)->finalize(object);
}

static void
pt_document_class_init(PtDocumentClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = pt_document_finalize;
    moved_signal = pt_signal_new(klass, "moved");
    settled_signal = pt_signal_new(klass, "settled");
}

static void
pt_document_init(PtDocument *self)
{
    self->started = self->last_frame = pt_now();
    self->colours = pt_colour_book_new();
    self->cancellable = g_cancellable_new();
    self->snapshots = g_async_queue_new_full((GDestroyNotify)pt_positions_unref);
}

PtDocument *
pt_document_new(PtInput *input, PtDataset *dataset, PtActivity *activity)
{
    PtDocument *self = g_object_new(PT_TYPE_DOCUMENT, NULL);

    self->input = pt_input_ref(input);
    self->dataset = pt_dataset_ref(dataset);
    self->painting = pt_painting_new(dataset);
    self->activity = activity ? g_object_ref(activity) : pt_activity_new();
    if (dataset->kind == PT_DATA_PHOTOGRAPH)
        return self;

    LayoutInput layout = {pt_dataset_ref(dataset), g_async_queue_ref(self->snapshots)};
    pt_in_background(&layout_task, self, g_memdup2(&layout, sizeof layout), self->cancellable);

    self->ticker = g_timeout_add(dataset->n_nodes <= MAX_NODES_FOR_FILM ? 16 : 40, animate, self);
    return self;
}

PtInput *
pt_document_get_input(PtDocument *self)
{
    return self->input;
}

PtDataset *
pt_document_get_dataset(PtDocument *self)
{
    return self->dataset;
}

PtPainting *
pt_document_get_painting(PtDocument *self)
{
    return self->painting;
}

PtColourBook *
pt_document_get_colours(PtDocument *self)
{
    return self->colours;
}

PtActivity *
pt_document_get_activity(PtDocument *self)
{
    return self->activity;
}

PtDataset *
pt_document_dup_dataset(PtDocument *self, gboolean with_markup)
{
    return pt_dataset_with_markup(
        self->dataset, with_markup ? pt_painting_get_markup(self->painting) : (PtMarkup){0});
}

const PtPositions *
pt_document_get_positions(PtDocument *self)
{
    return self->shown;
}

gboolean
pt_document_is_settled(PtDocument *self)
{
    return self->ticker == 0;
}

void
pt_document_set_animated(PtDocument *self, gboolean animated)
{
    self->animated = animated;
}

void
pt_document_swap_positions(PtDocument *self)
{
    g_return_if_fail(pt_document_is_settled(self) && self->dataset->places);

    PtPositions *other =
        self->set_aside ? self->set_aside
                        : pt_positions_from_places(self->dataset->graph, self->dataset->places);
    self->set_aside = pt_positions_copy(self->shown);
    self->last_frame = pt_now();
    queue_snapshot(other, self->snapshots);
    self->ticker = g_timeout_add(16, animate, self);
}

void
pt_document_move_node(PtDocument *self, int node, vec2 world)
{
    g_return_if_fail(pt_document_is_settled(self) && node >= 0 && node < self->shown->n_nodes);

    glm_vec2_copy(world, self->shown->points[node]);
    g_signal_emit(self, moved_signal, 0);
}
