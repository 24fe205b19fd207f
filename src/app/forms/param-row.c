#include "app/forms/param-row.h"

#include <glib/gi18n.h>

#include "app/common/widgets.h"

struct _PtParamRow {
    GtkBox parent;
    const PtParamSpec *spec;
    double value;
    GtkWidget *control;
    GtkWidget *slider; /* may be NULL */
    gboolean updating;
};

G_DEFINE_FINAL_TYPE(PtParamRow, pt_param_row, GTK_TYPE_BOX)

static guint changed_signal;

/* A spin button, and the slider beside it, stand for `auto` by one below their lowest value. */
static double
lowest_of(const PtParamSpec *spec, double minimum)
{
    return minimum - (spec->type == PT_PARAM_INT && pt_param_allows_auto(spec));
}

static double
to_slider(const PtParamSpec *spec, double value)
{
    return spec->logarithmic ? log10(MAX(value, DBL_MIN)) : value;
}

static void
show_value(PtParamRow *self)
{
    const PtParamSpec *spec = self->spec;
    g_autofree char *text = pt_param_format(spec, self->value);
    gboolean automatic = isnan(self->value);

    self->updating = TRUE;
    if (spec->type == PT_PARAM_BOOL)
        gtk_switch_set_active(GTK_SWITCH(self->control), self->value != 0);
    else if (spec->type == PT_PARAM_CHOICE)
        gtk_drop_down_set_selected(GTK_DROP_DOWN(self->control),
                                   automatic ? g_strv_length((GStrv)spec->choices)
                                             : (guint)self->value);
    else if (spec->type == PT_PARAM_INT)
        gtk_spin_button_set_value(GTK_SPIN_BUTTON(self->control),
                                  automatic ? spec->minimum - 1 : self->value);
    else
        gtk_editable_set_text(GTK_EDITABLE(self->control), text);
    if (self->slider)
        gtk_range_set_value(GTK_RANGE(self->slider),
                            to_slider(spec, automatic ? spec->usual_minimum - 1 : self->value));
    gtk_widget_remove_css_class(self->control, "error");
    self->updating = FALSE;
}

static void
take_value(PtParamRow *self, double value)
{
    gboolean same = value == self->value || (isnan(value) && isnan(self->value));

    if (self->updating)
        return;
    self->value = value;
    show_value(self);
    if (!same)
        g_signal_emit(self, changed_signal, 0);
}

static void
on_switched(PtParamRow *self)
{
    take_value(self, gtk_switch_get_active(GTK_SWITCH(self->control)));
}

static void
on_chosen(PtParamRow *self)
{
    guint index = gtk_drop_down_get_selected(GTK_DROP_DOWN(self->control));

    take_value(self, index < g_strv_length((GStrv)self->spec->choices) ? (double)index : PT_AUTO);
}

static void
on_spun(PtParamRow *self)
{
    double value = round(gtk_spin_button_get_value(GTK_SPIN_BUTTON(self->control)));

    take_value(self, value < self->spec->minimum ? PT_AUTO : value);
}

static gboolean
print_auto(PtParamRow *self, GtkSpinButton *spin)
{
    if (gtk_spin_button_get_value(spin) >= self->spec->minimum)
        return FALSE;
    gtk_editable_set_text(GTK_EDITABLE(spin), "auto");
    return TRUE;
}

static int
read_auto(PtParamRow *self, double *value, GtkSpinButton *spin)
{
    const char *text = gtk_editable_get_text(GTK_EDITABLE(spin));

    *value = self->spec->minimum - 1;
    return pt_param_allows_auto(self->spec) && (!*text || g_ascii_strcasecmp(text, "auto") == 0);
}

static void
on_typed(PtParamRow *self)
{
    g_autofree char *text = g_strdup(gtk_editable_get_text(GTK_EDITABLE(self->control)));
    const PtParamSpec *specs[] = {self->spec, NULL};
    PtParams params = pt_params_new(specs);
    g_autoptr(GError) error = NULL;

    g_strdelimit(g_strstrip(text), ",", '.');
    if (!*text || pt_params_parse(&params, self->spec->key, text, &error))
        take_value(self, params.values[0]);
    else
        gtk_widget_add_css_class(self->control, "error");
    gtk_widget_set_tooltip_text(self->control, error ? error->message : NULL);
}

static void
on_slid(PtParamRow *self)
{
    const PtParamSpec *spec = self->spec;
    double place = gtk_range_get_value(GTK_RANGE(self->slider));
    double value = spec->logarithmic ? pow(10, place) : place;
    char digits[G_ASCII_DTOSTR_BUF_SIZE];

    if (spec->type == PT_PARAM_INT)
        value = round(value) < spec->usual_minimum ? PT_AUTO : round(value);
    else
        value = g_ascii_strtod(g_ascii_formatd(digits, sizeof digits, "%.2g", value), NULL);
    take_value(self, value);
}

static GtkWidget *
new_drop_down(PtParamRow *self)
{
    GtkStringList *choices = gtk_string_list_new(self->spec->choices);

    if (pt_param_allows_auto(self->spec))
        gtk_string_list_append(choices, "auto");

    GtkWidget *drop_down = gtk_drop_down_new(G_LIST_MODEL(choices), NULL);
    PT_FOLLOW(drop_down, "notify::selected", on_chosen, self);
    return drop_down;
}

static GtkWidget *
new_spin_button(PtParamRow *self)
{
    const PtParamSpec *spec = self->spec;
    GtkWidget *spin =
        gtk_spin_button_new_with_range(lowest_of(spec, spec->minimum), spec->maximum, 1);

    g_object_set(spin, "numeric", FALSE, "width-chars", 4, "max-width-chars", 4, NULL);
    PT_FOLLOW(spin, "value-changed", on_spun, self);
    PT_FOLLOW(spin, "output", print_auto, self);
    PT_FOLLOW(spin, "input", read_auto, self);
    return spin;
}

static GtkWidget *
new_control(PtParamRow *self)
{
    if (self->spec->type == PT_PARAM_CHOICE)
        return new_drop_down(self);
    if (self->spec->type == PT_PARAM_INT)
        return new_spin_button(self);
    if (self->spec->type == PT_PARAM_BOOL) {
        GtkWidget *toggle = gtk_switch_new();

        PT_FOLLOW(toggle, "notify::active", on_switched, self);
        return toggle;
    }

    GtkWidget *entry =
        g_object_new(GTK_TYPE_ENTRY, "width-chars", 6, "max-width-chars", 6, "xalign", 1.0, NULL);
    GtkEventController *focus = gtk_event_controller_focus_new();
    PT_FOLLOW(entry, "activate", on_typed, self);
    PT_FOLLOW(focus, "leave", on_typed, self);
    gtk_widget_add_controller(entry, focus);
    return entry;
}

static GtkWidget *
new_slider(PtParamRow *self)
{
    const PtParamSpec *spec = self->spec;
    double low = to_slider(spec, lowest_of(spec, spec->usual_minimum));
    double high = to_slider(spec, spec->usual_maximum);
    GtkWidget *slider = gtk_scale_new_with_range(
        GTK_ORIENTATION_HORIZONTAL, low, high, spec->type == PT_PARAM_INT ? 1 : (high - low) / 40);

    gtk_range_set_round_digits(GTK_RANGE(slider), -1);
    pt_set_accessible_name(slider, _(spec->label));
    PT_FOLLOW(slider, "value-changed", on_slid, self);
    return slider;
}

/* Scrolling the form must not change whichever value passes under the pointer. */
static void
ignore_scrolling(GtkWidget *widget)
{
    g_autoptr(GListModel) controllers = gtk_widget_observe_controllers(widget);

    for (guint i = 0; i < g_list_model_get_n_items(controllers); i++) {
        g_autoptr(GObject) controller = g_list_model_get_item(controllers, i);

        if (GTK_IS_EVENT_CONTROLLER_SCROLL(controller))
            gtk_event_controller_set_propagation_phase(GTK_EVENT_CONTROLLER(controller),
                                                       GTK_PHASE_NONE);
    }
}

static void
pt_param_row_class_init(PtParamRowClass *klass)
{
    changed_signal = pt_signal_new(klass, "changed");
}

static void
pt_param_row_init(PtParamRow *self)
{
    g_object_set(self, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 3, NULL);
    gtk_widget_add_css_class(GTK_WIDGET(self), "param-row");
}

GtkWidget *
pt_param_row_new(const PtParamSpec *spec, double value)
{
    PtParamRow *self = g_object_new(PT_TYPE_PARAM_ROW, "name", spec->key, NULL);
    GtkWidget *line = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6);
    GtkWidget *label = pt_label_new(_(spec->label), NULL);

    self->spec = spec;
    self->value = value;
    self->updating = TRUE;
    self->control = new_control(self);
    g_object_set(label, "hexpand", TRUE, "wrap", TRUE, "max-width-chars", 1, NULL);
    gtk_label_set_mnemonic_widget(GTK_LABEL(label), self->control);
    gtk_widget_set_valign(self->control, GTK_ALIGN_CENTER);
    pt_set_accessible_name(self->control, _(spec->label));
    ignore_scrolling(self->control);
    gtk_box_append(GTK_BOX(line), label);
    gtk_box_append(GTK_BOX(line), self->control);
    gtk_box_append(GTK_BOX(self), line);

    if (spec->usual_maximum > spec->usual_minimum) {
        self->slider = new_slider(self);
        ignore_scrolling(self->slider);
        gtk_box_append(GTK_BOX(self), self->slider);
    }
    gtk_box_append(GTK_BOX(self), pt_help_label_new(_(spec->help)));
    show_value(self);
    return GTK_WIDGET(self);
}

double
pt_param_row_get_value(PtParamRow *self)
{
    return self->value;
}
