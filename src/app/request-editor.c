#include "app/request-editor.h"

#include <glib/gi18n.h>

#include "app/param-form.h"
#include "app/solver-chooser.h"
#include "app/widgets.h"

static const PtParamSpec *const run_specs[] = {
    &(const PtParamSpec){"seed", N_("Seed"),
                         N_("The same seed gives the same result. Another may give a better one."),
                         PT_PARAM_INT, .initial = 1, .maximum = PT_MAX_SEED, .advanced = TRUE},
    &(const PtParamSpec){"time-limit", N_("Time limit"),
                         N_("Seconds, after which the best partition so far is kept."),
                         PT_PARAM_REAL, .initial = PT_AUTO, .minimum = 1e-6, .maximum = 1e9,
                         .advanced = TRUE},
    NULL,
};

struct _PtRequestEditor {
    GtkBox parent;
    PtSolverChooser *chooser;
    GtkLabel *summary;
    PtParamForm *basic_form, *advanced_form, *run_form;

    PtRequest request;
    PtParams run_params;
};

G_DEFINE_FINAL_TYPE(PtRequestEditor, pt_request_editor, GTK_TYPE_BOX)

static guint changed_signal;

void
pt_request_editor_set_request(PtRequestEditor *self, const PtRequest *request)
{
    self->request = *request;
    self->run_params = pt_params_new(run_specs);
    pt_params_set(&self->run_params, "seed", (double)request->seed);
    pt_params_set(&self->run_params, "time-limit",
                  request->time_limit > 0 ? request->time_limit : PT_AUTO);

    pt_solver_chooser_set_solver(self->chooser, request->solver);
    gtk_label_set_text(self->summary, _(request->solver->summary));
    pt_param_form_edit(self->basic_form, &self->request.params, FALSE);
    pt_param_form_edit(self->advanced_form, &self->request.params, TRUE);
    pt_param_form_edit(self->run_form, &self->run_params, TRUE);
}

PtRequest
pt_request_editor_get_request(PtRequestEditor *self)
{
    PtRequest request = self->request;
    double time_limit = pt_params_get(&self->run_params, "time-limit");

    request.seed = (gint64)pt_params_get(&self->run_params, "seed");
    request.time_limit = isnan(time_limit) ? 0 : time_limit;
    return request;
}

static void
on_params_changed(PtRequestEditor *self)
{
    pt_param_form_update_visibility(self->basic_form);
    pt_param_form_update_visibility(self->advanced_form);
    g_signal_emit(self, changed_signal, 0);
}

static void
on_solver_changed(PtRequestEditor *self)
{
    PtRequest request = pt_request_editor_get_request(self);

    pt_request_change_solver(&request, pt_solver_chooser_get_solver(self->chooser));
    pt_request_editor_set_request(self, &request);
    g_signal_emit(self, changed_signal, 0);
}

static void
on_reset(PtRequestEditor *self)
{
    PtRequest request = pt_request_new(self->request.solver);

    pt_request_editor_set_request(self, &request);
    g_signal_emit(self, changed_signal, 0);
}

static void
pt_request_editor_class_init(PtRequestEditorClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    changed_signal = pt_signal_new(klass, "changed");
    g_type_ensure(PT_TYPE_SOLVER_CHOOSER);
    g_type_ensure(PT_TYPE_PARAM_FORM);
    gtk_widget_class_set_template_from_resource(widget_class, PT_RESOURCE("request-editor.ui"));
    gtk_widget_class_bind_template_child(widget_class, PtRequestEditor, chooser);
    gtk_widget_class_bind_template_child(widget_class, PtRequestEditor, summary);
    gtk_widget_class_bind_template_child(widget_class, PtRequestEditor, basic_form);
    gtk_widget_class_bind_template_child(widget_class, PtRequestEditor, advanced_form);
    gtk_widget_class_bind_template_child(widget_class, PtRequestEditor, run_form);
    gtk_widget_class_bind_template_callback(widget_class, on_solver_changed);
    gtk_widget_class_bind_template_callback(widget_class, on_params_changed);
    gtk_widget_class_bind_template_callback(widget_class, on_reset);
}

static void
pt_request_editor_init(PtRequestEditor *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

void
pt_request_editor_set_dataset(PtRequestEditor *self, PtDataset *dataset)
{
    PtRequest request = pt_request_new(pt_solver_default());

    pt_solver_chooser_set_dataset(self->chooser, dataset);
    pt_request_editor_set_request(self, &request);
}
