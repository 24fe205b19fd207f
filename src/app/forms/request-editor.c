#include "app/forms/request-editor.h"

#include <glib/gi18n.h>

#include "app/common/widgets.h"
#include "app/forms/method-button.h"
#include "app/forms/param-form.h"
#include "app/forms/solver-chooser.h"
#include "workspace/segmenting.h"

static const PtParamSpec *const run_specs[] = {
    &(const PtParamSpec){"seed", N_("Seed"),
                         N_("The same seed gives the same result. Another may give a better one."),
                         PT_PARAM_INT, .initial = 1, .maximum = PT_MAX_SEED, .advanced = TRUE},
    &(const PtParamSpec){"time-limit", N_("Time limit"),
                         N_("Seconds, after which the best partition so far is kept. Only the slow "
                            "solvers have one of their own."),
                         PT_PARAM_REAL, .initial = PT_AUTO, .minimum = 1e-6, .maximum = 1e9,
                         .advanced = TRUE},
    NULL,
};

struct _PtRequestEditor {
    GtkBox parent;
    PtSolverChooser *chooser;
    GtkLabel *summary, *model_summary;
    PtMethodButton *method;
    GtkWidget *model_box;
    GtkExpander *expander;
    GtkDropDown *model_chooser;
    PtParamForm *basic_form, *advanced_form, *model_form, *advanced_model_form, *run_form;

    PtRequest request;
    PtParams run_params;
    PtDataKind kind;
    const PtModel *models[8]; /* those that the solver can take */
    gboolean updating;
};

G_DEFINE_FINAL_TYPE(PtRequestEditor, pt_request_editor, GTK_TYPE_BOX)

static guint changed_signal;

/* Only while they are on show: their many rows would hold up every new page and solver. */
static void
show_advanced(PtRequestEditor *self)
{
    if (!gtk_expander_get_expanded(self->expander))
        return;
    pt_param_form_edit(self->advanced_form, &self->request.params, self->kind, TRUE);
    pt_param_form_edit(self->advanced_model_form, &self->request.model_params, self->kind, TRUE);
    pt_param_form_edit(self->run_form, &self->run_params, self->kind, TRUE);
}

static void
show_model_params(PtRequestEditor *self)
{
    gtk_label_set_text(self->model_summary,
                       self->request.model ? _(self->request.model->summary) : "");
    pt_param_form_edit(self->model_form, &self->request.model_params, self->kind, FALSE);
    show_advanced(self);
}

static void
show_model(PtRequestEditor *self)
{
    g_autoptr(GtkStringList) names = gtk_string_list_new(NULL);
    guint count = 0, selected = 0;

    for (const PtModel *const *model = pt_models(self->kind); *model; model++) {
        if (!pt_model_serves(*model, self->request.solver))
            continue;
        selected = *model == self->request.model ? count : selected;
        self->models[count++] = *model;
        gtk_string_list_append(names, _((*model)->name));
    }
    self->updating = TRUE;
    gtk_drop_down_set_model(self->model_chooser, G_LIST_MODEL(names));
    gtk_drop_down_set_selected(self->model_chooser, selected);
    self->updating = FALSE;
    gtk_widget_set_visible(self->model_box, count > 0);
    show_model_params(self);
}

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
    pt_method_button_set_solver(self->method, request->solver);
    pt_param_form_edit(self->basic_form, &self->request.params, self->kind, FALSE);
    show_model(self);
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
    if (gtk_expander_get_expanded(self->expander))
        pt_param_form_update_visibility(self->advanced_form);
    g_signal_emit(self, changed_signal, 0);
}

static void
on_solver_changed(PtRequestEditor *self)
{
    PtRequest request = pt_request_editor_get_request(self);

    pt_request_offer_solver(&request, pt_solver_chooser_get_solver(self->chooser), self->kind);
    pt_request_editor_set_request(self, &request);
    g_signal_emit(self, changed_signal, 0);
}

static void
on_model_changed(PtRequestEditor *self)
{
    guint index = gtk_drop_down_get_selected(self->model_chooser);

    if (self->updating || index >= G_N_ELEMENTS(self->models))
        return;
    pt_request_change_model(&self->request, self->models[index]);

    /* The resolution follows the model. */
    pt_param_form_edit(self->basic_form, &self->request.params, self->kind, FALSE);
    show_model_params(self);
    g_signal_emit(self, changed_signal, 0);
}

static void
on_reset(PtRequestEditor *self)
{
    PtRequest request = pt_request_to_offer(self->request.solver, self->kind);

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
    g_type_ensure(PT_TYPE_METHOD_BUTTON);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                PT_RESOURCE("forms/request-editor.ui"));
    gtk_widget_class_bind_template_child(widget_class, PtRequestEditor, chooser);
    gtk_widget_class_bind_template_child(widget_class, PtRequestEditor, summary);
    gtk_widget_class_bind_template_child(widget_class, PtRequestEditor, method);
    gtk_widget_class_bind_template_child(widget_class, PtRequestEditor, expander);
    gtk_widget_class_bind_template_callback(widget_class, show_advanced);

    gtk_widget_class_bind_template_child(widget_class, PtRequestEditor, basic_form);
    gtk_widget_class_bind_template_child(widget_class, PtRequestEditor, advanced_form);
    gtk_widget_class_bind_template_child(widget_class, PtRequestEditor, run_form);
    gtk_widget_class_bind_template_callback(widget_class, on_solver_changed);
    gtk_widget_class_bind_template_callback(widget_class, on_params_changed);
    gtk_widget_class_bind_template_child(widget_class, PtRequestEditor, model_box);
    gtk_widget_class_bind_template_child(widget_class, PtRequestEditor, model_chooser);
    gtk_widget_class_bind_template_child(widget_class, PtRequestEditor, model_summary);
    gtk_widget_class_bind_template_child(widget_class, PtRequestEditor, model_form);
    gtk_widget_class_bind_template_child(widget_class, PtRequestEditor, advanced_model_form);
    gtk_widget_class_bind_template_callback(widget_class, on_model_changed);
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
    PtRequest request = pt_request_to_offer(NULL, dataset->kind);

    self->kind = dataset->kind;
    pt_solver_chooser_set_dataset(self->chooser, dataset);
    pt_request_editor_set_request(self, &request);
}

void
pt_request_editor_set_expander_label(PtRequestEditor *self, const char *label)
{
    gtk_expander_set_label(self->expander, label);
}
