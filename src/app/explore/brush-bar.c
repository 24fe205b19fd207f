#include "app/explore/brush-bar.h"

#include <glib/gi18n.h>

#include "app/common/widgets.h"

struct _PtBrushBar {
    GtkBox parent;
    GtkBox *paints;
    GtkRange *size;
    GtkCheckButton *islands;
    GtkToggleButton *eraser, *buttons[PT_N_BRUSHES];
    PtPainting *painting;
};

G_DEFINE_FINAL_TYPE(PtBrushBar, pt_brush_bar, GTK_TYPE_BOX)

static void
on_brush_changed(PtBrushBar *self)
{
    if (!self->painting)
        return;

    PtBrush brush = {pt_painting_get_brush(self->painting).in_hand, PT_ERASER,
                     (float)gtk_range_get_value(self->size)};
    for (int i = 0; i < PT_N_BRUSHES; i++)
        if (gtk_toggle_button_get_active(self->buttons[i]))
            brush.paint = i + 1;
    pt_painting_set_brush(self->painting, brush);
}

static void
on_islands_toggled(PtBrushBar *self)
{
    pt_painting_set_islands(self->painting, gtk_check_button_get_active(self->islands));
}

static void
show_painting(PtBrushBar *self)
{
    gtk_widget_set_visible(GTK_WIDGET(self), pt_painting_get_brush(self->painting).in_hand);
    gtk_check_button_set_active(self->islands, pt_painting_get_markup(self->painting).islands);
}

static void
pt_brush_bar_class_init(PtBrushBarClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    gtk_widget_class_set_template_from_resource(widget_class, PT_RESOURCE("explore/brush-bar.ui"));
    gtk_widget_class_bind_template_child(widget_class, PtBrushBar, paints);
    gtk_widget_class_bind_template_child(widget_class, PtBrushBar, size);
    gtk_widget_class_bind_template_child(widget_class, PtBrushBar, eraser);
    gtk_widget_class_bind_template_child(widget_class, PtBrushBar, islands);
    gtk_widget_class_bind_template_callback(widget_class, on_brush_changed);
    gtk_widget_class_bind_template_callback(widget_class, on_islands_toggled);
}

static void
pt_brush_bar_init(PtBrushBar *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    for (int i = 0; i < PT_N_BRUSHES; i++) {
        g_autofree char *name = g_strdup_printf(_("Paint Class %d"), i + 1);
        GtkWidget *swatch = pt_swatch_new();

        pt_swatch_set_slot(swatch, i);
        self->buttons[i] = g_object_new(GTK_TYPE_TOGGLE_BUTTON, "child", swatch, "group",
                                        self->eraser, "tooltip-text", name, "name", name,
                                        "has-frame", FALSE, "active", i == 0, NULL);
        pt_set_accessible_name(self->buttons[i], name);
        PT_FOLLOW(self->buttons[i], "toggled", on_brush_changed, self);
        gtk_box_insert_child_after(self->paints, GTK_WIDGET(self->buttons[i]),
                                   i > 0 ? GTK_WIDGET(self->buttons[i - 1]) : NULL);
    }
}

void
pt_brush_bar_attach(PtBrushBar *self, PtPainting *painting)
{
    gtk_range_set_value(self->size, pt_painting_get_brush(painting).radius);
    self->painting = painting;
    PT_FOLLOW(painting, "changed", show_painting, self);
    show_painting(self);
}
