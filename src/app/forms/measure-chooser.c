#include "app/forms/measure-chooser.h"

#include <glib/gi18n.h>

#include "app/common/widgets.h"

struct _PtMeasureChooser {
    AdwBin parent;

    GtkDropDown *drop_down;
    PtMeasure measures[PT_N_MEASURES];
};

G_DEFINE_FINAL_TYPE(PtMeasureChooser, pt_measure_chooser, ADW_TYPE_BIN)

static guint changed_signal;

static void
on_selected(PtMeasureChooser *self)
{
    g_signal_emit(self, changed_signal, 0);
}

static void
pt_measure_chooser_class_init(PtMeasureChooserClass *klass)
{
    changed_signal = pt_signal_new(klass, "changed");
}

static void
pt_measure_chooser_init(PtMeasureChooser *self)
{
    self->drop_down = g_object_new(GTK_TYPE_DROP_DOWN, "tooltip-text", _("Score"), NULL);
    pt_set_accessible_name(self->drop_down, _("Score"));
    gtk_widget_add_css_class(GTK_WIDGET(self->drop_down), "flat-choice");
    adw_bin_set_child(ADW_BIN(self), GTK_WIDGET(self->drop_down));
}

void
pt_measure_chooser_fill(PtMeasureChooser *self, gboolean has_classes)
{
    g_autoptr(GPtrArray) names = g_ptr_array_new();

    for (PtMeasure measure = 0; measure < PT_MEASURE_GAP; measure++) {
        if (!has_classes && pt_measure(measure)->needs_classes)
            continue;
        self->measures[names->len] = measure;
        g_ptr_array_add(names, (gpointer)pt_measure_name(measure));
    }
    pt_drop_down_set_names(self->drop_down, names);
    PT_FOLLOW(self->drop_down, "notify::selected", on_selected, self);
}

PtMeasure
pt_measure_chooser_get(PtMeasureChooser *self)
{
    return self->measures[MIN(gtk_drop_down_get_selected(self->drop_down), PT_N_MEASURES - 1)];
}
