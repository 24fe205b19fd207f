#include "workspace/player.h"

#include <glib/gi18n.h>

#include "core/arrays.h"
#include "workspace/signals.h"

/* No eye follows more from one live step to the next, and matching them holds up the window. */
#define MAX_COLOURS_TO_FOLLOW 10000

struct _PtPlayer {
    GObject parent;
    PtDocument *document;
    PtRun *run;
    const PtSolver *solver;
    GPtrArray *steps;
    int position;
    PtColouring *colouring; /* of the last step */
    PtNodeStyles *styles;
    PtColouring *cut; /* of the hierarchy, on show in place of the result; may be NULL */
    gboolean shows_classes;
    GBytes *strengths;
    char *emphasis_caption;
    double speed;
    guint timer;
};

G_DEFINE_FINAL_TYPE(PtPlayer, pt_player, G_TYPE_OBJECT)

static guint changed_signal, playing_signal;

static void
update_styles(PtPlayer *self)
{
    const PtDataset *dataset = pt_document_get_dataset(self->document);
    const PtStep *step = pt_player_get_step(self);

    g_clear_pointer(&self->styles, pt_node_styles_unref);
    if (self->cut)
        self->styles = pt_node_styles_new_for_colouring(self->cut);
    else if (step)
        self->styles = pt_node_styles_new_for_step(step, self->colouring);
    else
        self->styles = pt_node_styles_new(dataset->n_nodes);
    if (self->strengths && pt_player_is_at_end(self))
        pt_node_styles_emphasise(self->styles, g_bytes_get_data(self->strengths, NULL));
    if (self->shows_classes && dataset->truth)
        pt_node_styles_show_classes(self->styles, dataset->truth->codes, self->colouring);
    g_signal_emit(self, changed_signal, 0);
}

static void
forget_emphasis(PtPlayer *self)
{
    g_clear_pointer(&self->strengths, g_bytes_unref);
    g_clear_pointer(&self->emphasis_caption, g_free);
}

static void
pt_player_finalize(GObject *object)
{
    PtPlayer *self = PT_PLAYER(object);

    g_clear_handle_id(&self->timer, g_source_remove);
    g_clear_pointer(&self->run, pt_run_unref);
    g_clear_pointer(&self->steps, g_ptr_array_unref);
    g_clear_pointer(&self->colouring, pt_colouring_unref);
    g_clear_pointer(&self->styles, pt_node_styles_unref);
    g_clear_pointer(&self->cut, pt_colouring_unref);
    forget_emphasis(self);
    g_clear_object(&self->document);
    G_OBJECT_CLASS(pt_player_parent_class)->finalize(object);
}

static void
pt_player_class_init(PtPlayerClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = pt_player_finalize;
    changed_signal = pt_signal_new(klass, "changed");
    playing_signal = pt_signal_new(klass, "playing-changed");
}

static void
pt_player_init(PtPlayer *self)
{
    self->speed = 1;
}

PtPlayer *
pt_player_new(PtDocument *document)
{
    PtPlayer *self = g_object_new(PT_TYPE_PLAYER, NULL);

    self->document = g_object_ref(document);
    update_styles(self);
    return self;
}

/* Takes over @colouring. */
static void
take_steps(PtPlayer *self, GPtrArray *steps, PtColouring *colouring)
{

    forget_emphasis(self);
    g_clear_pointer(&self->cut, pt_colouring_unref);
    g_ptr_array_ref(steps);
    g_clear_pointer(&self->steps, g_ptr_array_unref);
    g_clear_pointer(&self->colouring, pt_colouring_unref);
    self->steps = steps;
    self->colouring = colouring;
}

void
pt_player_show_run(PtPlayer *self, PtRun *run)
{
    g_return_if_fail(run->steps && run->steps->len > 0);

    pt_player_set_playing(self, FALSE);
    pt_run_ref(run);
    g_clear_pointer(&self->run, pt_run_unref);
    self->run = run;
    self->solver = run->request.solver;

    g_autoptr(PtColouring) colours =
        pt_colour_book_adopt(pt_document_get_colours(self->document), run);
    const PtStep *last = run->steps->pdata[run->steps->len - 1];
    take_steps(self, run->steps, pt_colouring_relabel(colours, last->labels));
    self->position = (int)run->steps->len - 1;
    update_styles(self);
}

void
pt_player_show_live(PtPlayer *self, const PtSolver *solver, GPtrArray *steps)
{
    gboolean follows = self->run || pt_player_is_at_end(self);

    if (steps->len == 0 ||
        (self->steps && steps->pdata[steps->len - 1] == self->steps->pdata[self->steps->len - 1]))
        return;
    if (follows)
        pt_player_set_playing(self, FALSE);
    g_clear_pointer(&self->run, pt_run_unref);
    self->solver = solver;

    gboolean few_colours = self->colouring && self->colouring->first_spare <= MAX_COLOURS_TO_FOLLOW;
    const PtStep *last = steps->pdata[steps->len - 1];
    take_steps(self, steps,
               pt_colouring_new(last->labels, last->n_nodes, few_colours ? self->colouring : NULL));
    self->position = follows ? (int)steps->len - 1 : MIN(self->position, (int)steps->len - 1);
    update_styles(self);
}

void
pt_player_show_cut(PtPlayer *self, int n_communities)
{
    g_return_if_fail(self->run && self->run->hierarchy);

    const PtHierarchy *hierarchy = self->run->hierarchy;
    GBytes *pins = pt_painting_get_markup(pt_document_get_painting(self->document)).pins;
    g_autofree int *labels = PT_NEW(int, hierarchy->n_nodes);

    pt_hierarchy_cut(hierarchy, pt_hierarchy_level_for(hierarchy, n_communities), labels);
    if (pins)
        pt_pins_apply(pins, labels);

    /* The run that follows has this partition, and so will find these colours. */
    g_autoptr(PtPartition) partition = pt_partition_new(labels, hierarchy->n_nodes);
    pt_player_set_playing(self, FALSE);
    g_clear_pointer(&self->cut, pt_colouring_unref);
    self->cut = pt_colour_book_match(pt_document_get_colours(self->document),
                                     &(PtRun){.partition = partition});
    self->position = (int)self->steps->len - 1;
    update_styles(self);
}

int
pt_player_count_communities(PtPlayer *self)
{
    if (self->cut)
        return self->cut->n_labels;
    return self->run ? self->run->scores.communities : 0;
}

static void
go_to(PtPlayer *self, int index)
{
    index = CLAMP(index, 0, (int)self->steps->len - 1);
    if (index == self->position)
        return;
    self->position = index;
    g_clear_pointer(&self->cut, pt_colouring_unref);
    update_styles(self);
}

void
pt_player_seek(PtPlayer *self, int index)
{
    pt_player_set_playing(self, FALSE);
    if (self->steps)
        go_to(self, index);
}

static guint
milliseconds_on_step(PtPlayer *self)
{
    return (guint)(1000 * pt_seconds_on_step(self->steps, self->position) / self->speed);
}

static gboolean
advance(gpointer data)
{
    PtPlayer *self = data;

    go_to(self, self->position + 1);
    self->timer =
        pt_player_is_at_end(self) ? 0 : g_timeout_add(milliseconds_on_step(self), advance, self);
    if (self->timer == 0)
        g_signal_emit(self, playing_signal, 0);
    return G_SOURCE_REMOVE;
}

void
pt_player_set_playing(PtPlayer *self, gboolean playing)
{
    if (playing == pt_player_is_playing(self) || !self->steps)
        return;
    if (playing) {
        if (pt_player_is_at_end(self))
            go_to(self, 0);
        self->timer = g_timeout_add(milliseconds_on_step(self), advance, self);
    } else {
        g_clear_handle_id(&self->timer, g_source_remove);
    }
    g_signal_emit(self, playing_signal, 0);
}

void
pt_player_set_speed(PtPlayer *self, double speed)
{
    g_return_if_fail(speed > 0);

    self->speed = speed;
}

void
pt_player_set_shows_classes(PtPlayer *self, gboolean shows_classes)
{
    if (self->shows_classes == shows_classes)
        return;
    self->shows_classes = shows_classes;
    update_styles(self);
}

void
pt_player_set_emphasis(PtPlayer *self, GBytes *strengths, const char *caption)
{
    if (strengths == self->strengths)
        return;
    forget_emphasis(self);
    self->strengths = strengths ? g_bytes_ref(strengths) : NULL;
    self->emphasis_caption = g_strdup(caption);
    update_styles(self);
}

const char *
pt_player_get_caption(PtPlayer *self)
{
    if (self->styles->classes)
        return _("The true classes");
    if (self->emphasis_caption && pt_player_is_at_end(self))
        return self->emphasis_caption;
    return self->steps ? pt_player_get_step(self)->caption : "";
}

PtDocument *
pt_player_get_document(PtPlayer *self)
{
    return self->document;
}

gboolean
pt_player_is_playing(PtPlayer *self)
{
    return self->timer != 0;
}

gboolean
pt_player_is_at_end(PtPlayer *self)
{
    return !self->steps || self->position == (int)self->steps->len - 1;
}

int
pt_player_get_position(PtPlayer *self)
{
    return self->position;
}

PtNodeStyles *
pt_player_get_styles(PtPlayer *self)
{
    return self->styles;
}

PtMoment
pt_player_get_moment(PtPlayer *self)
{
    return (PtMoment){pt_document_get_dataset(self->document),
                      self->styles,
                      self->steps,
                      self->position,
                      self->run ? self->run->spectrum : NULL,
                      pt_theme(FALSE),
                      self->run ? self->run->hierarchy : NULL};
}

PtRun *
pt_player_get_run(PtPlayer *self)
{
    return self->run;
}

const PtSolver *
pt_player_get_solver(PtPlayer *self)
{
    return self->solver;
}

const GPtrArray *
pt_player_get_steps(PtPlayer *self)
{
    return self->steps;
}

const PtStep *
pt_player_get_step(PtPlayer *self)
{
    return self->steps ? self->steps->pdata[self->position] : NULL;
}

PtColouring *
pt_player_get_colouring(PtPlayer *self)
{
    return self->colouring;
}
