#include "app/forms/method-button.h"

#include <glib/gi18n.h>

#include "app/common/widgets.h"

struct _PtMethodButton {
    AdwBin parent;

    GtkLabel *name, *idea, *watch, *citation;
};

G_DEFINE_FINAL_TYPE(PtMethodButton, pt_method_button, ADW_TYPE_BIN)

static void
pt_method_button_class_init(PtMethodButtonClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    gtk_widget_class_set_template_from_resource(widget_class,
                                                PT_RESOURCE("forms/method-button.ui"));
    gtk_widget_class_bind_template_child(widget_class, PtMethodButton, name);
    gtk_widget_class_bind_template_child(widget_class, PtMethodButton, idea);
    gtk_widget_class_bind_template_child(widget_class, PtMethodButton, watch);
    gtk_widget_class_bind_template_child(widget_class, PtMethodButton, citation);
}

static void
pt_method_button_init(PtMethodButton *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

void
pt_method_button_set_solver(PtMethodButton *self, const PtSolver *solver)
{
    gtk_label_set_text(self->name, _(solver->name));
    gtk_label_set_text(self->idea, _(solver->idea));
    gtk_label_set_text(self->watch, _(solver->watch));
    gtk_label_set_text(self->citation,
                       solver->citation ? solver->citation : _("Partita’s own method"));
}
