#include "workspace/lineup.h"

#include "workspace/runner.h"
#include "workspace/signals.h"

typedef struct {
    PtRequest request;
    PtPlayer *player;
    PtRunner *runner;
} Entry;

struct _PtLineup {
    GObject parent;

    PtStore *store;
    PtGroup group;
    PtPlayer *timeline;
    PtViewpoint *viewpoint;
    Entry entries[PT_MAX_LINEUP];
    int count;
    guint focus;
    gboolean held, busy, has_failed, rebuilding;
};

G_DEFINE_FINAL_TYPE(PtLineup, pt_lineup, G_TYPE_OBJECT)

static guint reshaped_signal, progressed_signal, finished_signal, failed_signal;

static PtRun *
focused_run(PtLineup *self, int index)
{
    return self->focus & 1U << index ? pt_lineup_get_run(self, index) : NULL;
}

static void
follow_timeline(PtLineup *self)
{
    const GPtrArray *steps = pt_player_get_steps(self->timeline);
    double share =
        steps && steps->len > 1 ? pt_player_get_position(self->timeline) / (steps->len - 1.0) : 1;

    for (int i = 0; i < self->count; i++)
        if (focused_run(self, i))
            pt_player_seek(self->entries[i].player,
                           (int)floor(share * (focused_run(self, i)->steps->len - 1) + 1e-9));
}

static void
choose_leader(PtLineup *self)
{
    PtRun *longest = NULL;

    for (int i = 0; i < self->count; i++)
        if (focused_run(self, i) &&
            (!longest || focused_run(self, i)->steps->len > longest->steps->len))
            longest = focused_run(self, i);
    if (longest)
        pt_player_show_run(self->timeline, longest);
}

static void
on_progressed(PtLineup *self)
{
    gboolean has_finished = self->busy && !self->rebuilding && !pt_lineup_is_running(self);

    self->busy &= !has_finished;
    self->has_failed &= !has_finished;
    if (has_finished)
        g_signal_emit(self, finished_signal, 0);
    g_signal_emit(self, progressed_signal, 0);
}

static void
on_failed(PtLineup *self, const char *heading, const char *message)
{
    if (!self->has_failed)
        g_signal_emit(self, failed_signal, 0, heading, message);
    self->has_failed = TRUE;
}

static void
clear_entry(Entry *entry)
{
    g_clear_object(&entry->runner);
    g_clear_object(&entry->player);
}

static Entry *
prepare_entry(PtLineup *self, int index, const PtRequest *request)
{
    Entry *entry = &self->entries[index];

    if (index == self->count) {
        entry->player = pt_player_new(pt_lineup_get_document(self));
        entry->runner = pt_runner_new(entry->player, self->store);
        pt_runner_set_group(entry->runner, self->group);
        PT_FOLLOW(entry->runner, "finished", choose_leader, self);
        PT_FOLLOW(entry->runner, "progressed", on_progressed, self);
        PT_FOLLOW(entry->runner, "failed", on_failed, self);
        self->count++;
    }
    entry->request = *request;
    self->busy = TRUE;
    return entry;
}

void
pt_lineup_set_request(PtLineup *self, int index, const PtRequest *request)
{
    g_return_if_fail(index >= 0 && index <= self->count && index < PT_MAX_LINEUP);

    Entry *entry = prepare_entry(self, index, request);
    if (!self->held)
        pt_runner_start(entry->runner, request, FALSE);
    g_signal_emit(self, reshaped_signal, 0);
}

static void
announce_rebuilt(PtLineup *self)
{
    self->rebuilding = FALSE;
    self->busy = TRUE;
    choose_leader(self);
    g_signal_emit(self, reshaped_signal, 0);
    on_progressed(self);
}

void
pt_lineup_remove(PtLineup *self, int index)
{
    g_return_if_fail(index >= 0 && index < self->count);

    clear_entry(&self->entries[index]);
    memmove(&self->entries[index], &self->entries[index + 1],
            sizeof(Entry) * (--self->count - index));
    announce_rebuilt(self);
}

void
pt_lineup_set_runs(PtLineup *self, const GPtrArray *runs)
{
    self->rebuilding = TRUE;
    self->held = FALSE;
    while (self->count > 0)
        clear_entry(&self->entries[--self->count]);
    self->group = pt_group_new(PT_GROUP_COMPARISON);
    for (int i = 0; i < MIN((int)runs->len, PT_MAX_LINEUP); i++) {
        PtRun *run = runs->pdata[i];

        /* Runs from different days were never matched, and side by side they must be. */
        pt_colouring_unref(
            pt_colour_book_match(pt_document_get_colours(pt_lineup_get_document(self)), run));
        pt_runner_adopt(prepare_entry(self, i, &run->request)->runner, run);
    }
    announce_rebuilt(self);
}

void
pt_lineup_hold(PtLineup *self)
{
    self->held = TRUE;
}

static gboolean
is_waiting(PtLineup *self, int index)
{
    const PtRun *run = pt_lineup_get_run(self, index);

    return !pt_runner_is_running(self->entries[index].runner, NULL) &&
           (!run || run->status == PT_STATUS_CANCELLED);
}

int
pt_lineup_count_waiting(PtLineup *self)
{
    int count = 0;

    for (int i = 0; i < self->count; i++)
        count += is_waiting(self, i);
    return count;
}

void
pt_lineup_start(PtLineup *self)
{
    self->held = FALSE;
    for (int i = 0; i < self->count; i++) {
        PtRequest request = self->entries[i].request;

        if (is_waiting(self, i))
            pt_lineup_set_request(self, i, &request);
    }
}

void
pt_lineup_stop(PtLineup *self)
{
    for (int i = 0; i < self->count; i++)
        pt_runner_stop(self->entries[i].runner);
}

gboolean
pt_lineup_is_running(PtLineup *self)
{
    for (int i = 0; i < self->count; i++)
        if (pt_runner_is_running(self->entries[i].runner, NULL))
            return TRUE;
    return FALSE;
}

void
pt_lineup_focus(PtLineup *self, guint mask)
{
    self->focus = mask;
    choose_leader(self);
}

static void
pt_lineup_finalize(GObject *object)
{
    PtLineup *self = PT_LINEUP(object);

    while (self->count > 0)
        clear_entry(&self->entries[--self->count]);
    g_object_unref(self->timeline);
    g_object_unref(self->viewpoint);
    pt_store_unref(self->store);
    G_OBJECT_CLASS(pt_lineup_parent_class)->finalize(object);
}

static void
pt_lineup_class_init(PtLineupClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = pt_lineup_finalize;
    reshaped_signal = pt_signal_new(klass, "reshaped");
    progressed_signal = pt_signal_new(klass, "progressed");
    finished_signal = pt_signal_new(klass, "finished");
    failed_signal = pt_failure_signal_new(klass);
}

static void
pt_lineup_init(PtLineup *self)
{
    self->viewpoint = pt_viewpoint_new();
    self->focus = ~0U;
    self->group = pt_group_new(PT_GROUP_COMPARISON);
}

PtLineup *
pt_lineup_new(PtDocument *document, PtStore *store)
{
    PtLineup *self = g_object_new(PT_TYPE_LINEUP, NULL);

    self->store = pt_store_ref(store);
    self->timeline = pt_player_new(document);
    PT_FOLLOW(self->timeline, "changed", follow_timeline, self);
    return self;
}

int
pt_lineup_size(PtLineup *self)
{
    return self->count;
}

const PtRequest *
pt_lineup_get_request(PtLineup *self, int index)
{
    return &self->entries[index].request;
}

PtPlayer *
pt_lineup_get_player(PtLineup *self, int index)
{
    return self->entries[index].player;
}

PtRun *
pt_lineup_get_run(PtLineup *self, int index)
{
    PtRun *run = pt_player_get_run(self->entries[index].player);

    return run && pt_request_equal(&run->request, &self->entries[index].request) ? run : NULL;
}

PtGroup
pt_lineup_get_group(PtLineup *self)
{
    return self->group;
}

PtPlayer *
pt_lineup_get_timeline(PtLineup *self)
{
    return self->timeline;
}

PtViewpoint *
pt_lineup_get_viewpoint(PtLineup *self)
{
    return self->viewpoint;
}

PtDocument *
pt_lineup_get_document(PtLineup *self)
{
    return pt_player_get_document(self->timeline);
}
