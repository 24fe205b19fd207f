#include "app/explore/bound-row.h"

#include <glib/gi18n.h>

#include "app/common/widgets.h"
#include "core/numbers.h"
#include "engine/runs/bounds.h"
#include "workspace/background.h"

struct _PtBoundRow {
    GtkBox parent;
    GtkWidget *verdict, *button;
    PtPlayer *player;
    PtRunner *prover;   /* with a player of its own, so that the run on show stays */
    GPtrArray *bounded; /* of PtRun */
    GCancellable *listing;
};

G_DEFINE_FINAL_TYPE(PtBoundRow, pt_bound_row, GTK_TYPE_BOX)

static void
remember(PtBoundRow *self, PtRun *run)
{
    if (run && !isnan(run->upper_bound) && !g_ptr_array_find(self->bounded, run, NULL))
        g_ptr_array_add(self->bounded, pt_run_ref(run));
}

static void
show_bound(PtBoundRow *self)
{
    PtRun *run = pt_player_get_run(self->player);
    gboolean proving = pt_runner_is_running(self->prover, NULL);

    if (!run)
        return;

    double bound = pt_best_bound(run, self->bounded);
    g_autofree char *verdict = pt_describe_gap(run, bound);
    g_autofree char *detail =
        g_strdup_printf(_("No partition scores more than %s."), pt_format_score(bound).text);
    PtRequest request = pt_request_for_bound(run);
    gboolean possible =
        pt_request_suits(&request, pt_player_get_moment(self->player).dataset, NULL);

    if (run->bound_clusters == 0 && bound == run->upper_bound)
        remember(self, run);
    gtk_label_set_text(GTK_LABEL(self->verdict), verdict ? verdict : "");
    gtk_widget_set_tooltip_text(self->verdict, detail);
    gtk_widget_set_css_classes(
        self->verdict,
        (const char *[]){pt_gap(run->objective, bound) == 0 ? "success" : "details", NULL});
    gtk_widget_set_opacity(self->verdict, pt_player_is_at_end(self->player));
    gtk_widget_set_visible(self->verdict, verdict != NULL);
    gtk_widget_set_visible(self->button,
                           proving || (!verdict && !isnan(run->objective) &&
                                       (possible || run->data.kind == PT_DATA_GRAPH)));
    gtk_widget_set_sensitive(self->button, proving || possible);
    gtk_button_set_label(GTK_BUTTON(self->button),
                         proving ? _("Stop Bounding") : _("Compute a Bound"));

    g_autofree char *too_large =
        g_strdup_printf(_("Bounds take up to %'d nodes"), request.solver->max_nodes);
    gtk_widget_set_tooltip_text(self->button,
                                possible ? _("Prove how far this can be from the best partition")
                                         : too_large);
}

static void
on_clicked(PtBoundRow *self)
{
    const PtRun *run = pt_player_get_run(self->player);

    if (pt_runner_is_running(self->prover, NULL)) {
        pt_runner_stop(self->prover);
    } else if (run) {
        PtRequest request = pt_request_for_bound(run);
        pt_runner_start(self->prover, &request, FALSE);
    }
}

typedef struct {
    PtStore *store;
    PtDataset *dataset;
} Lookup;

static void
free_lookup(gpointer data)
{
    g_autofree Lookup *lookup = data;

    pt_store_unref(lookup->store);
    pt_dataset_unref(lookup->dataset);
}

static gpointer
list_bounded(gpointer data, GCancellable *cancellable, GError **error)
{
    const Lookup *lookup = data;

    return pt_store_list(lookup->store,
                         (PtStoreQuery){lookup->dataset->checksum, .only_bounded = TRUE}, error);
}

static void
on_listed(gpointer owner, gpointer lookup, gpointer runs, const GError *error)
{
    if (runs)
        g_ptr_array_extend(PT_BOUND_ROW(owner)->bounded, runs, (GCopyFunc)(GCallback)pt_run_ref,
                           NULL);
    show_bound(owner);
}

static const PtTaskFuncs list_task = {list_bounded, on_listed, free_lookup,
                                      (GDestroyNotify)g_ptr_array_unref};

static void
pt_bound_row_dispose(GObject *object)
{
    PtBoundRow *self = PT_BOUND_ROW(object);

    pt_cancel_and_clear(&self->listing);
    g_clear_object(&self->prover);
    g_clear_pointer(&self->bounded, g_ptr_array_unref);
    G_OBJECT_CLASS(pt_bound_row_parent_class)->dispose(object);
}

static void
pt_bound_row_class_init(PtBoundRowClass *klass)
{
    G_OBJECT_CLASS(klass)->dispose = pt_bound_row_dispose;
}

static void
pt_bound_row_init(PtBoundRow *self)
{
    self->bounded = g_ptr_array_new_with_free_func((GDestroyNotify)pt_run_unref);
    self->verdict = pt_help_label_new(NULL);
    self->button = g_object_new(GTK_TYPE_BUTTON, "visible", FALSE, "halign", GTK_ALIGN_START,
                                "margin-top", 4, NULL);
    gtk_widget_add_css_class(self->button, "chip");
    PT_FOLLOW(self->button, "clicked", on_clicked, self);
    gtk_orientable_set_orientation(GTK_ORIENTABLE(self), GTK_ORIENTATION_VERTICAL);
    gtk_box_append(GTK_BOX(self), self->verdict);
    gtk_box_append(GTK_BOX(self), self->button);
}

void
pt_bound_row_attach(PtBoundRow *self, PtPlayer *player, PtStore *store)
{
    g_autoptr(PtPlayer) unseen = pt_player_new(pt_player_get_document(player));
    Lookup lookup = {pt_store_ref(store), pt_dataset_ref(pt_player_get_moment(player).dataset)};

    self->player = player;
    self->prover = pt_runner_new(unseen, store);
    pt_runner_ignore_markup(self->prover);
    PT_FOLLOW(player, "changed", show_bound, self);
    PT_FOLLOW(self->prover, "finished", remember, self);
    PT_FOLLOW(self->prover, "progressed", show_bound, self);
    PT_FOLLOW(self->prover, "failed", pt_show_error, self);
    pt_in_background(&list_task, self, g_memdup2(&lookup, sizeof lookup),
                     pt_cancel_and_renew(&self->listing));
}
