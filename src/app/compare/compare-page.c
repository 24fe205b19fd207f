#include "app/compare/compare-page.h"

#include <glib/gi18n.h>

#include "app/canvas/pane-grid.h"
#include "app/canvas/pane.h"
#include "app/canvas/playback.h"
#include "app/canvas/transport-bar.h"
#include "app/canvas/view-chooser.h"
#include "app/common/exportable.h"
#include "app/common/widgets.h"
#include "app/compare/compare-results.h"
#include "app/forms/request-editor.h"
#include "engine/compare.h"
#include "workspace/exports.h"
#include "workspace/segmenting.h"

/* A control must rest this long before runs start. */
#define DELAY_MILLISECONDS 250
#define REPEATS_FOR_STABILITY 10

struct _PtComparePage {
    AdwBin parent;

    GtkRevealer *editor_revealer;
    PtRequestEditor *editor;
    PtViewChooser *view_chooser;
    GtkDropDown *marks;
    GtkSpinButton *repeats;
    GtkWidget *names_button, *run_button, *stop_button;
    GtkProgressBar *progress_bar;
    PtPaneGrid *panes;
    PtTransportBar *transport;
    PtCompareResults *results;

    PtLineup *lineup;
    PtComparisonRunner *runner;
    GtkToggleButton *titles[PT_MAX_LINEUP];
    PtPlayer *in_panes[PT_MAX_LINEUP]; /* NULL past the last pane */
    int edited;                        /* an entry, or −1 */
    guint edit_timer, repeats_timer;
    gboolean plays_when_finished;
};

static void exportable_init(PtExportableInterface *iface);

G_DEFINE_FINAL_TYPE_WITH_CODE(PtComparePage, pt_compare_page, ADW_TYPE_BIN,
                              G_IMPLEMENT_INTERFACE(PT_TYPE_EXPORTABLE, exportable_init))

static gboolean
apply_edit(gpointer data)
{
    PtComparePage *self = data;
    PtRequest request = pt_request_editor_get_request(self->editor);

    self->edit_timer = 0;
    pt_lineup_set_request(self->lineup, self->edited, &request);
    return G_SOURCE_REMOVE;
}

static void
on_request_changed(PtComparePage *self)
{
    g_clear_handle_id(&self->edit_timer, g_source_remove);
    if (self->edited >= 0)
        self->edit_timer = g_timeout_add(DELAY_MILLISECONDS, apply_edit, self);
}

/* For −1, puts the editor away. */
static void
edit(PtComparePage *self, int index)
{
    if (self->edit_timer) {
        g_source_remove(self->edit_timer);
        apply_edit(self);
    }
    self->edited = index;
    for (int i = 0; i < PT_MAX_LINEUP && self->in_panes[i]; i++)
        gtk_toggle_button_set_active(self->titles[i], i == index);
    if (index >= 0)
        pt_request_editor_set_request(self->editor, pt_lineup_get_request(self->lineup, index));
    gtk_revealer_set_reveal_child(self->editor_revealer, index >= 0);
}

static void
on_title_clicked(PtComparePage *self, GtkToggleButton *title)
{
    for (int i = 0; i < pt_lineup_size(self->lineup); i++)
        if (self->titles[i] == title)
            edit(self, i == self->edited ? -1 : i);
}

static void
add_pane(PtComparePage *self, int index)
{
    GtkWidget *content = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6);

    gtk_box_append(GTK_BOX(content), pt_pane_title_new(""));
    gtk_box_append(GTK_BOX(content), gtk_image_new_from_icon_name("document-edit-symbolic"));
    self->titles[index] = g_object_new(GTK_TYPE_TOGGLE_BUTTON, "child", content, "has-frame", FALSE,
                                       "halign", GTK_ALIGN_START, "focus-on-click", FALSE, "active",
                                       index == self->edited, NULL);
    self->in_panes[index] = pt_lineup_get_player(self->lineup, index);
    PT_FOLLOW(self->titles[index], "clicked", on_title_clicked, self);
    pt_pane_grid_append(self->panes,
                        pt_pane_new(self->in_panes[index], pt_lineup_get_viewpoint(self->lineup),
                                    GTK_WIDGET(self->titles[index])));
}

static void
on_reshaped(PtComparePage *self)
{
    int count = pt_lineup_size(self->lineup);

    for (int i = 0; i < PT_MAX_LINEUP; i++) {
        if (self->in_panes[i] &&
            (i >= count || self->in_panes[i] != pt_lineup_get_player(self->lineup, i))) {
            pt_pane_grid_clear(self->panes);
            memset(self->in_panes, 0, sizeof self->in_panes);
            g_clear_handle_id(&self->edit_timer, g_source_remove);
            edit(self, -1);
        }
    }
    for (int i = 0; i < count; i++) {
        g_autofree char *name = pt_request_describe(pt_lineup_get_request(self->lineup, i));
        g_autofree char *tip = g_strdup_printf(_("Change %s"), name);

        if (!self->in_panes[i])
            add_pane(self, i);
        gtk_label_set_text(GTK_LABEL(gtk_widget_get_first_child(
                               gtk_button_get_child(GTK_BUTTON(self->titles[i])))),
                           name);
        gtk_widget_set_tooltip_text(GTK_WIDGET(self->titles[i]), tip);
        pt_set_accessible_name(self->titles[i], tip);
    }
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "compare.add", count < PT_MAX_LINEUP);
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "compare.remove", count > 2);
}

static void
on_finished(PtComparePage *self)
{
    if (self->plays_when_finished && gtk_widget_get_mapped(GTK_WIDGET(self)))
        pt_player_set_playing(pt_lineup_get_timeline(self->lineup), TRUE);
    self->plays_when_finished = FALSE;
}

static void
on_stopped(PtComparePage *self)
{
    self->plays_when_finished = FALSE;
}

static void
show_progress(PtComparePage *self)
{
    double fraction;
    gboolean busy = pt_comparison_runner_is_busy(self->runner, &fraction);

    gtk_widget_action_set_enabled(GTK_WIDGET(self), "compare.stop", busy);
    gtk_widget_set_visible(self->stop_button, busy);
    pt_show_progress(self->progress_bar, busy, fraction);

    int n_waiting = busy ? 0 : pt_lineup_count_waiting(self->lineup);
    g_autofree char *label =
        g_strdup_printf(ngettext("R_un %d Solver", "R_un %d Solvers", n_waiting), n_waiting);
    g_object_set(self->run_button, "label", label, "visible", n_waiting > 0, NULL);
}

static gboolean
apply_repeats(gpointer data)
{
    PtComparePage *self = data;

    self->repeats_timer = 0;
    pt_comparison_runner_set_repeats(self->runner, gtk_spin_button_get_value_as_int(self->repeats));
    return G_SOURCE_REMOVE;
}

static void
on_repeats_changed(PtComparePage *self)
{
    g_clear_handle_id(&self->repeats_timer, g_source_remove);
    self->repeats_timer = g_timeout_add(DELAY_MILLISECONDS, apply_repeats, self);
}

static void
on_mark_chosen(PtComparePage *self)
{
    PtMark mark = gtk_drop_down_get_selected(self->marks);

    if (!self->lineup)
        return;
    if (mark == PT_MARK_STABILITY && gtk_spin_button_get_value_as_int(self->repeats) == 1)
        gtk_spin_button_set_value(self->repeats, REPEATS_FOR_STABILITY);
    pt_player_seek(pt_lineup_get_timeline(self->lineup), G_MAXINT);
    pt_compare_results_mark(self->results, mark);
}

static void
on_names_toggled(PtComparePage *self, GtkToggleButton *button)
{
    pt_viewpoint_set_labelled(pt_lineup_get_viewpoint(self->lineup),
                              gtk_toggle_button_get_active(button));
}

static gboolean
has_solver(PtComparePage *self, const PtSolver *solver)
{
    for (int i = 0; i < pt_lineup_size(self->lineup); i++)
        if (pt_lineup_get_request(self->lineup, i)->solver == solver)
            return TRUE;
    return FALSE;
}

/* Then its rivals get the same cues, and so look for the same things. */
static gboolean
starts_from_cues(PtComparePage *self)
{
    const PtModel *model =
        pt_lineup_size(self->lineup) > 0 ? pt_lineup_get_request(self->lineup, 0)->model : NULL;

    return model && model->has_cues;
}

/* Unless it is there already, or does not suit the data. */
static gboolean
add_solver(PtComparePage *self, const PtSolver *solver)
{
    const PtDataset *dataset = pt_document_get_dataset(pt_lineup_get_document(self->lineup));
    PtRequest request = pt_request_to_offer(solver, dataset->kind);

    if (pt_lineup_size(self->lineup) > 0)
        request.seed = pt_lineup_get_request(self->lineup, 0)->seed;
    if (starts_from_cues(self))
        pt_request_change_model(&request, pt_lineup_get_request(self->lineup, 0)->model);
    if (has_solver(self, solver) || !pt_request_suits(&request, dataset, NULL))
        return FALSE;
    pt_lineup_set_request(self->lineup, pt_lineup_size(self->lineup), &request);
    return TRUE;
}

/* A copy of the one being edited, to compare settings; otherwise a solver that is not there yet. */
static void
add(GtkWidget *page, const char *action, GVariant *unused)
{
    PtComparePage *self = PT_COMPARE_PAGE(page);
    PtRequest copy = pt_request_editor_get_request(self->editor);
    const PtSolver *const *solver = pt_solvers();

    if (self->edited >= 0)
        pt_lineup_set_request(self->lineup, pt_lineup_size(self->lineup), &copy);
    while (self->edited < 0 && *solver && !add_solver(self, *solver))
        solver++;
    edit(self, pt_lineup_size(self->lineup) - 1);
}

static void
act(GtkWidget *page, const char *action, GVariant *unused)
{
    PtComparePage *self = PT_COMPARE_PAGE(page);
    int edited = self->edited;

    if (g_str_equal(action, "compare.fit")) {
        pt_viewpoint_set_camera(pt_lineup_get_viewpoint(self->lineup), NULL);
    } else if (g_str_equal(action, "compare.run")) {
        pt_comparison_runner_start(self->runner);
    } else if (g_str_equal(action, "compare.stop")) {
        on_stopped(self);
        pt_comparison_runner_stop(self->runner);
    } else {
        edit(self, -1);
        if (g_str_equal(action, "compare.remove") && edited >= 0)
            pt_lineup_remove(self->lineup, edited);
    }
}

static PtExport *
dup_export(PtExportable *page)
{
    PtComparePage *self = PT_COMPARE_PAGE(page);
    PtExport *export = pt_export_new_for_comparison(self->runner, self->lineup);

    if (export)
        pt_compare_results_describe_chart(self->results, export);
    return export;
}

static void
exportable_init(PtExportableInterface *iface)
{
    iface->dup_export = dup_export;
}

static void
pt_compare_page_dispose(GObject *object)
{
    PtComparePage *self = PT_COMPARE_PAGE(object);

    /* The children go first: they borrow the rest. */
    G_OBJECT_CLASS(pt_compare_page_parent_class)->dispose(object);
    g_clear_handle_id(&self->edit_timer, g_source_remove);
    g_clear_handle_id(&self->repeats_timer, g_source_remove);
    g_clear_object(&self->runner);
    g_clear_object(&self->lineup);
}

static void
pt_compare_page_class_init(PtComparePageClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    GType child_types[] = {PT_TYPE_REQUEST_EDITOR, PT_TYPE_VIEW_CHOOSER, PT_TYPE_PANE_GRID,
                           PT_TYPE_TRANSPORT_BAR, PT_TYPE_COMPARE_RESULTS};

    for (gsize i = 0; i < G_N_ELEMENTS(child_types); i++)
        g_type_ensure(child_types[i]);
    G_OBJECT_CLASS(klass)->dispose = pt_compare_page_dispose;
    gtk_widget_class_set_template_from_resource(widget_class,
                                                PT_RESOURCE("compare/compare-page.ui"));
    gtk_widget_class_bind_template_child(widget_class, PtComparePage, editor_revealer);
    gtk_widget_class_bind_template_child(widget_class, PtComparePage, editor);
    gtk_widget_class_bind_template_child(widget_class, PtComparePage, view_chooser);
    gtk_widget_class_bind_template_child(widget_class, PtComparePage, marks);
    gtk_widget_class_bind_template_child(widget_class, PtComparePage, repeats);
    gtk_widget_class_bind_template_child(widget_class, PtComparePage, names_button);
    gtk_widget_class_bind_template_callback(widget_class, on_names_toggled);

    gtk_widget_class_bind_template_child(widget_class, PtComparePage, run_button);
    gtk_widget_class_bind_template_child(widget_class, PtComparePage, stop_button);
    gtk_widget_class_bind_template_child(widget_class, PtComparePage, progress_bar);
    gtk_widget_class_bind_template_child(widget_class, PtComparePage, panes);
    gtk_widget_class_bind_template_child(widget_class, PtComparePage, transport);
    gtk_widget_class_bind_template_child(widget_class, PtComparePage, results);
    gtk_widget_class_bind_template_callback(widget_class, on_request_changed);
    gtk_widget_class_bind_template_callback(widget_class, on_repeats_changed);
    gtk_widget_class_bind_template_callback(widget_class, on_mark_chosen);
    gtk_widget_class_install_action(widget_class, "compare.add", NULL, add);
    gtk_widget_class_install_action(widget_class, "compare.remove", NULL, act);
    gtk_widget_class_install_action(widget_class, "compare.done", NULL, act);
    gtk_widget_class_install_action(widget_class, "compare.fit", NULL, act);
    gtk_widget_class_install_action(widget_class, "compare.run", NULL, act);
    gtk_widget_class_install_action(widget_class, "compare.stop", NULL, act);
}

static void
pt_compare_page_init(PtComparePage *self)
{
    self->edited = -1;
    gtk_widget_init_template(GTK_WIDGET(self));
    pt_add_shortcut(self, "<Control>Return|F5", "compare.run");
    pt_add_shortcut(self, "<Control>0", "compare.fit");
}

GtkWidget *
pt_compare_page_new(PtDocument *document, PtStore *store)
{
    PtComparePage *self = g_object_new(PT_TYPE_COMPARE_PAGE, NULL);

    self->lineup = pt_lineup_new(document, store);
    self->runner = pt_comparison_runner_new(self->lineup, store);

    PtPlayer *timeline = pt_lineup_get_timeline(self->lineup);
    pt_viewpoint_set_labelled(pt_lineup_get_viewpoint(self->lineup), FALSE);
    gtk_widget_set_visible(self->names_button, !pt_document_get_dataset(document)->image);
    pt_request_editor_set_dataset(self->editor, pt_document_get_dataset(document));
    pt_view_chooser_attach(self->view_chooser, timeline, pt_lineup_get_viewpoint(self->lineup));
    pt_transport_bar_attach(self->transport, timeline);
    pt_transport_bar_hide_caption(self->transport);
    pt_compare_results_attach(self->results, self->runner, self->lineup);
    pt_add_playback_actions(self, timeline, TRUE);
    PT_FOLLOW(self->lineup, "reshaped", on_reshaped, self);
    PT_FOLLOW(self->lineup, "reshaped", show_progress, self);
    PT_FOLLOW(pt_document_get_activity(document), "stop", on_stopped, self);
    PT_FOLLOW(self->lineup, "finished", on_finished, self);
    PT_FOLLOW(self->runner, "progressed", show_progress, self);
    PT_FOLLOW(self->runner, "failed", pt_show_error, self);
    return GTK_WIDGET(self);
}

void
pt_compare_page_start(PtComparePage *self, const PtRequest *first, PtRunner *explored)
{
    PtDataKind kind = pt_document_get_dataset(pt_lineup_get_document(self->lineup))->kind;

    self->plays_when_finished = TRUE;
    if (pt_runner_finds_costly(explored, PT_N_USUAL_RIVALS))
        pt_lineup_hold(self->lineup);
    if (pt_lineup_size(self->lineup) == 0)
        pt_lineup_set_request(self->lineup, 0, first);
    if (starts_from_cues(self) && pt_lineup_size(self->lineup) == 1)
        add_solver(self, pt_solver_find("leiden", NULL));
    for (int i = 0; i < PT_N_USUAL_RIVALS && pt_lineup_size(self->lineup) < PT_N_USUAL_RIVALS; i++)
        add_solver(self, pt_usual_rival(kind, i));
}

PtLineup *
pt_compare_page_get_lineup(PtComparePage *self)
{
    return self->lineup;
}

PtComparisonRunner *
pt_compare_page_get_runner(PtComparePage *self)
{
    return self->runner;
}
