#include "app/sweep/sweep-page.h"

#include <glib/gi18n.h>

#include "app/canvas/chart-area.h"
#include "app/common/exportable.h"
#include "app/common/widgets.h"
#include "app/forms/measure-chooser.h"
#include "app/forms/request-editor.h"
#include "app/sweep/axis-row.h"
#include "app/sweep/contact-sheet.h"
#include "core/error.h"
#include "export/batch-pictures.h"
#include "render/charts/lines.h"
#include "workspace/exports.h"
#include "workspace/segmenting.h"

#define MAX_CELLS 144

struct _PtSweepPage {
    AdwBin parent;

    PtAxisRow *down, *across;
    GtkLabel *problem, *markup_help;
    GtkWidget *markup_box;
    GtkCheckButton *follows_markup;
    PtRequestEditor *editor;
    GtkProgressBar *progress_bar;
    GtkStack *run_buttons;
    PtContactSheet *sheet;
    PtMeasureChooser *measure;
    PtChartArea *chart;

    PtDocument *document;
    PtBatchRunner *runner;
    PtSweep *sweep; /* NULL before the first */
};

static void exportable_init(PtExportableInterface *iface);

G_DEFINE_FINAL_TYPE_WITH_CODE(PtSweepPage, pt_sweep_page, ADW_TYPE_BIN,
                              G_IMPLEMENT_INTERFACE(PT_TYPE_EXPORTABLE, exportable_init))

static guint chosen_signal;

static void
refresh(PtSweepPage *self)
{
    if (!self->sweep)
        return;

    g_autoptr(GPtrArray) runs = pt_batch_dup_runs(pt_batch_runner_get_batch(self->runner));
    gboolean busy = pt_batch_runner_is_running(self->runner);
    gtk_stack_set_visible_child_name(self->run_buttons, busy ? "stop" : "run");
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "sweep.stop", busy);
    pt_show_progress(self->progress_bar, busy,
                     pt_batch_progress(pt_batch_runner_get_batch(self->runner)).fraction);
    pt_contact_sheet_update(self->sheet);
    pt_chart_area_draw(self->chart, _("Score against the parameter"), pt_lines_draw,
                       pt_sweep_lines(self->sweep, runs, pt_measure_chooser_get(self->measure)),
                       (GDestroyNotify)pt_lines_free);
}

static gboolean
plan(PtSweepPage *self, PtSweep *sweep, GError **error)
{
    return pt_axis_row_apply(self->down, sweep, error) &&
           pt_axis_row_apply(self->across, sweep, error) &&
           (sweep->size <= MAX_CELLS ||
            pt_fail(error, PT_ERROR_USAGE, _("A contact sheet holds up to %d runs"), MAX_CELLS));
}

static void
start(PtSweepPage *self)
{
    PtRequest base = pt_request_editor_get_request(self->editor);
    g_autoptr(PtSweep) sweep = pt_sweep_new(&base);
    g_autoptr(GArray) requests = g_array_new(FALSE, FALSE, sizeof(PtRequest));
    g_autoptr(GError) error = NULL;

    plan(self, sweep, &error);
    gtk_label_set_text(self->problem, error ? error->message : "");
    gtk_widget_set_visible(GTK_WIDGET(self->problem), error != NULL);
    if (error)
        return;
    for (int cell = 0; cell < sweep->size; cell++) {
        PtRequest request = pt_sweep_request(sweep, cell);

        g_array_append_val(requests, request);
    }
    g_clear_pointer(&self->sweep, pt_sweep_unref);
    pt_batch_runner_start(self->runner, requests, pt_group_new(PT_GROUP_SWEEP), 0);
    pt_contact_sheet_begin(self->sheet, self->document, sweep,
                           pt_batch_runner_get_batch(self->runner));
    self->sweep = g_steal_pointer(&sweep);
    refresh(self);
}

static void
act(GtkWidget *page, const char *action, GVariant *unused)
{
    if (g_str_equal(action, "sweep.run"))
        start(PT_SWEEP_PAGE(page));
    else
        pt_batch_runner_stop(PT_SWEEP_PAGE(page)->runner);
}

static void
on_request_changed(PtSweepPage *self)
{
    PtRequest request = pt_request_editor_get_request(self->editor);
    PtDataKind kind = pt_document_get_dataset(self->document)->kind;

    pt_axis_row_adapt(self->down, &request, kind, 0);
    pt_axis_row_adapt(self->across, &request, kind, 1);
}

static void
show_markup(PtSweepPage *self)
{
    PtMarkup markup = pt_painting_get_markup(pt_document_get_painting(self->document));
    const char *help = _("They are set aside, so the pictures show the solver alone.");

    if (gtk_check_button_get_active(self->follows_markup))
        help = pt_strokes_decide_all(markup.strokes)
                   ? _("The strokes decide every pixel, so the pictures will be alike.")
                   : _("They apply to every picture, on top of the solver’s result.");
    gtk_label_set_text(self->markup_help, help);
    gtk_widget_set_visible(self->markup_box, markup.strokes || markup.pins);
}

static void
on_follows_toggled(PtSweepPage *self)
{
    pt_batch_runner_set_ignores_markup(self->runner,
                                       !gtk_check_button_get_active(self->follows_markup));
    show_markup(self);
    if (self->sweep)
        start(self);
}

static void
on_chosen(PtSweepPage *self, PtRun *run)
{
    g_signal_emit(self, chosen_signal, 0, run);
}

static PtExport *
dup_export(PtExportable *page)
{
    PtSweepPage *self = PT_SWEEP_PAGE(page);

    if (!self->sweep)
        return NULL;

    PtExport *export = pt_export_new_for_document(PT_SUBJECT_SWEEP, self->document);
    g_autoptr(GPtrArray) runs = pt_batch_dup_runs(pt_batch_runner_get_batch(self->runner));
    pt_export_add_runs(export, runs);
    export->sweep = pt_sweep_ref(self->sweep);
    export->measure = pt_measure_chooser_get(self->measure);
    return export;
}

static void
exportable_init(PtExportableInterface *iface)
{
    iface->dup_export = dup_export;
}

static void
pt_sweep_page_dispose(GObject *object)
{
    PtSweepPage *self = PT_SWEEP_PAGE(object);

    G_OBJECT_CLASS(pt_sweep_page_parent_class)->dispose(object);
    g_clear_pointer(&self->sweep, pt_sweep_unref);
    g_clear_object(&self->runner);
    g_clear_object(&self->document);
}

static void
pt_sweep_page_class_init(PtSweepPageClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    GType child_types[] = {PT_TYPE_AXIS_ROW, PT_TYPE_REQUEST_EDITOR, PT_TYPE_CONTACT_SHEET,
                           PT_TYPE_MEASURE_CHOOSER, PT_TYPE_CHART_AREA};

    for (gsize i = 0; i < G_N_ELEMENTS(child_types); i++)
        g_type_ensure(child_types[i]);
    G_OBJECT_CLASS(klass)->dispose = pt_sweep_page_dispose;
    chosen_signal = pt_signal_new_with_pointer(klass, "chosen");
    gtk_widget_class_set_template_from_resource(widget_class, PT_RESOURCE("sweep/sweep-page.ui"));
    gtk_widget_class_bind_template_child(widget_class, PtSweepPage, down);
    gtk_widget_class_bind_template_child(widget_class, PtSweepPage, across);
    gtk_widget_class_bind_template_child(widget_class, PtSweepPage, problem);
    gtk_widget_class_bind_template_child(widget_class, PtSweepPage, editor);
    gtk_widget_class_bind_template_child(widget_class, PtSweepPage, progress_bar);
    gtk_widget_class_bind_template_child(widget_class, PtSweepPage, run_buttons);
    gtk_widget_class_bind_template_child(widget_class, PtSweepPage, sheet);
    gtk_widget_class_bind_template_child(widget_class, PtSweepPage, measure);
    gtk_widget_class_bind_template_child(widget_class, PtSweepPage, chart);
    gtk_widget_class_bind_template_child(widget_class, PtSweepPage, markup_box);
    gtk_widget_class_bind_template_child(widget_class, PtSweepPage, follows_markup);
    gtk_widget_class_bind_template_child(widget_class, PtSweepPage, markup_help);
    gtk_widget_class_bind_template_callback(widget_class, on_follows_toggled);
    gtk_widget_class_bind_template_callback(widget_class, start);
    gtk_widget_class_bind_template_callback(widget_class, refresh);
    gtk_widget_class_bind_template_callback(widget_class, on_request_changed);
    gtk_widget_class_bind_template_callback(widget_class, on_chosen);
    gtk_widget_class_install_action(widget_class, "sweep.run", NULL, act);
    gtk_widget_class_install_action(widget_class, "sweep.stop", NULL, act);
}

static void
pt_sweep_page_init(PtSweepPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    pt_add_shortcut(self, "<Control>Return|F5", "sweep.run");
}

GtkWidget *
pt_sweep_page_new(PtDocument *document, PtStore *store, const PtRequest *request,
                  PtRunner *explored)
{
    PtSweepPage *self = g_object_new(PT_TYPE_SWEEP_PAGE, NULL);

    self->document = g_object_ref(document);
    self->runner = pt_batch_runner_new(document, store);
    pt_request_editor_set_dataset(self->editor, pt_document_get_dataset(document));
    pt_request_editor_set_request(self->editor, request);
    pt_measure_chooser_fill(self->measure, pt_document_get_dataset(document)->truth != NULL);
    PT_FOLLOW(self->runner, "progressed", refresh, self);
    PT_FOLLOW(self->runner, "failed", pt_show_error, self);
    PT_FOLLOW(document, "settled", refresh, self);
    PT_FOLLOW(pt_document_get_painting(document), "changed", show_markup, self);
    gtk_check_button_set_active(
        self->follows_markup,
        !pt_strokes_decide_all(pt_painting_get_markup(pt_document_get_painting(document)).strokes));
    on_follows_toggled(self);
    on_request_changed(self);

    g_autoptr(PtSweep) likely = pt_sweep_new(request);
    if (plan(self, likely, NULL) && pt_runner_finds_costly(explored, likely->size))
        pt_contact_sheet_wait(self->sheet);
    else
        start(self);
    return GTK_WIDGET(self);
}

PtBatchRunner *
pt_sweep_page_get_runner(PtSweepPage *self)
{
    return self->runner;
}
