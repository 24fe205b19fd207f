#include "app/forms/param-form.h"

#include "app/common/widgets.h"
#include "app/forms/param-row.h"

struct _PtParamForm {
    GtkBox parent;
    PtParams *params;
    GtkWidget *rows[PT_MAX_PARAMS]; /* NULL for those that are left out */
};

G_DEFINE_FINAL_TYPE(PtParamForm, pt_param_form, GTK_TYPE_BOX)

static guint changed_signal;

static void
pt_param_form_class_init(PtParamFormClass *klass)
{
    changed_signal = pt_signal_new(klass, "changed");
}

static void
pt_param_form_init(PtParamForm *self)
{
    g_object_set(self, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 14, NULL);
}

void
pt_param_form_update_visibility(PtParamForm *self)
{
    gboolean any = FALSE;

    for (int i = 0; self->params && i < self->params->count; i++) {
        if (self->rows[i])
            gtk_widget_set_visible(self->rows[i], pt_params_applies(self->params, i));
        any |= self->rows[i] && gtk_widget_get_visible(self->rows[i]);
    }
    gtk_widget_set_visible(GTK_WIDGET(self), any);
}

static void
on_row_changed(PtParamForm *self, PtParamRow *row)
{
    for (int i = 0; i < self->params->count; i++)
        if (self->rows[i] == GTK_WIDGET(row))
            self->params->values[i] = pt_param_row_get_value(row);
    pt_param_form_update_visibility(self);
    g_signal_emit(self, changed_signal, 0);
}

void
pt_param_form_edit(PtParamForm *self, PtParams *params, PtDataKind kind, gboolean advanced)
{
    for (int i = 0; i < PT_MAX_PARAMS; i++) {
        if (self->rows[i]) {
            g_signal_handlers_disconnect_by_data(self->rows[i], self);
            gtk_box_remove(GTK_BOX(self), g_steal_pointer(&self->rows[i]));
        }
    }
    self->params = params;
    for (int i = 0; i < params->count; i++) {
        if (params->specs[i]->advanced != advanced || !pt_param_suits(params->specs[i], kind))
            continue;
        self->rows[i] = pt_param_row_new(params->specs[i], params->values[i]);
        PT_FOLLOW(self->rows[i], "changed", on_row_changed, self);
        gtk_box_append(GTK_BOX(self), self->rows[i]);
    }
    pt_param_form_update_visibility(self);
}
