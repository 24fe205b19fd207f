#include "app/sweep/axis-row.h"

#include <glib/gi18n.h>

#include "app/common/widgets.h"

static const PtParamSpec seed_spec = {"seed", N_("Seed"), .type = PT_PARAM_INT};

typedef struct {
    const PtParamSpec *spec; /* NULL for none */
    gboolean of_model;
} Choice;

struct _PtAxisRow {
    GtkBox parent;

    GtkDropDown *parameter;
    GtkEditable *values;
    Choice choices[2 * PT_MAX_PARAMS + 2], chosen;
    gboolean adapted, updating;
};

G_DEFINE_FINAL_TYPE(PtAxisRow, pt_axis_row, GTK_TYPE_BOX)

static guint activated_signal;

static void
on_chosen(PtAxisRow *self)
{
    if (self->updating)
        return;

    Choice choice = self->choices[gtk_drop_down_get_selected(self->parameter)];
    g_autofree char *values = choice.spec ? pt_suggest_values(choice.spec) : NULL;
    gtk_widget_set_visible(GTK_WIDGET(self->values), choice.spec != NULL);
    if (values && choice.spec != self->chosen.spec)
        gtk_editable_set_text(self->values, choice.spec == &seed_spec ? "1:4:4" : values);
    self->chosen = choice;
}

static void
on_activated(PtAxisRow *self)
{
    g_signal_emit(self, activated_signal, 0);
}

static void
offer(PtAxisRow *self, GPtrArray *names, const PtParamSpec *spec, gboolean of_model)
{
    self->choices[names->len] = (Choice){spec, of_model};
    g_ptr_array_add(names, g_strdup_printf(of_model ? _("%s (model)") : "%s",
                                           spec ? _(spec->label) : _("Nothing")));
}

void
pt_axis_row_adapt(PtAxisRow *self, const PtRequest *request, PtDataKind kind, int axis)
{
    g_autoptr(GPtrArray) names = g_ptr_array_new_with_free_func(g_free);

    if (axis > 0)
        offer(self, names, NULL, FALSE);
    for (int i = 0; i < request->params.count; i++)
        if (pt_params_applies(&request->params, i) &&
            pt_param_suits(request->params.specs[i], kind))
            offer(self, names, request->params.specs[i], FALSE);

    /* Down the sheet goes the solver's first parameter, and across it the model's, or the seed. */
    guint selected = axis > 0 ? names->len : 0;
    for (int i = 0; i < request->model_params.count; i++)
        if (pt_params_applies(&request->model_params, i))
            offer(self, names, request->model_params.specs[i], TRUE);
    if (!request->solver->ignores_seed)
        offer(self, names, &seed_spec, FALSE);
    selected = selected < names->len ? selected : 0;
    for (guint i = 0; self->adapted && i < names->len; i++)
        selected = self->choices[i].spec == self->chosen.spec ? i : selected;
    self->updating = self->adapted = TRUE;
    pt_drop_down_set_names(self->parameter, names);
    gtk_drop_down_set_selected(self->parameter, selected);
    self->updating = FALSE;
    on_chosen(self);
}

gboolean
pt_axis_row_apply(PtAxisRow *self, PtSweep *sweep, GError **error)
{
    const PtParamSpec *spec = self->chosen.spec;

    if (!spec)
        return TRUE;

    gboolean is_hidden =
        self->chosen.of_model && pt_params_find(&sweep->base.params, spec->key) >= 0;
    g_autofree char *key = g_strconcat(is_hidden ? "model." : "", spec->key, NULL);
    return pt_sweep_vary(sweep, key, gtk_editable_get_text(self->values), error);
}

static void
pt_axis_row_class_init(PtAxisRowClass *klass)
{
    activated_signal = pt_signal_new(klass, "activated");
}

static void
pt_axis_row_init(PtAxisRow *self)
{
    g_object_set(self, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 4, NULL);
    self->parameter = g_object_new(GTK_TYPE_DROP_DOWN, NULL);
    self->values = g_object_new(GTK_TYPE_ENTRY, "width-chars", 8, NULL);
    pt_set_accessible_name(self->parameter, _("Parameter to Vary"));
    pt_set_accessible_name(self->values, _("Values"));
    PT_FOLLOW(self->parameter, "notify::selected", on_chosen, self);
    PT_FOLLOW(self->values, "activate", on_activated, self);
    gtk_box_append(GTK_BOX(self), GTK_WIDGET(self->parameter));
    gtk_box_append(GTK_BOX(self), GTK_WIDGET(self->values));
}
