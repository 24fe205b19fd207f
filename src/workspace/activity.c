#include "workspace/activity.h"

#include "workspace/signals.h"

struct _PtActivity {
    GObject parent;
    GHashTable *runs_left; /* by runner */
    int n_runs;
};

G_DEFINE_FINAL_TYPE(PtActivity, pt_activity, G_TYPE_OBJECT)

static guint changed_signal, stop_signal;

static void
pt_activity_finalize(GObject *object)
{
    g_hash_table_unref(PT_ACTIVITY(object)->runs_left);
    G_OBJECT_CLASS(pt_activity_parent_class)->finalize(object);
}

static void
pt_activity_class_init(PtActivityClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = pt_activity_finalize;
    changed_signal = pt_signal_new(klass, "changed");
    stop_signal = pt_signal_new(klass, "stop");
}

static void
pt_activity_init(PtActivity *self)
{
    self->runs_left = g_hash_table_new(NULL, NULL);
}

PtActivity *
pt_activity_new(void)
{
    return g_object_new(PT_TYPE_ACTIVITY, NULL);
}

void
pt_activity_report(PtActivity *self, gconstpointer runner, int n_runs_left)
{
    int change = n_runs_left - GPOINTER_TO_INT(g_hash_table_lookup(self->runs_left, runner));

    if (n_runs_left > 0)
        g_hash_table_insert(self->runs_left, (gpointer)runner, GINT_TO_POINTER(n_runs_left));
    else
        g_hash_table_remove(self->runs_left, runner);
    self->n_runs += change;
    if (change != 0)
        g_signal_emit(self, changed_signal, 0);
}

int
pt_activity_count_runs(PtActivity *self)
{
    return self->n_runs;
}

void
pt_activity_stop(PtActivity *self)
{
    g_signal_emit(self, stop_signal, 0);
}
