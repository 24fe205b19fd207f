#include "app/canvas/transport-bar.h"

#include <glib/gi18n.h>

#include "app/common/widgets.h"

/* In the order of the template's list. */
static const double speeds[] = {0.25, 0.5, 1, 2, 4};
#define USUAL_SPEED 2

struct _PtTransportBar {
    GtkBox parent;
    GtkLabel *phase, *caption, *counter;
    GtkButton *play_button;
    GtkRange *scrubber;
    GtkDropDown *speed;
    PtPlayer *player;
};

G_DEFINE_FINAL_TYPE(PtTransportBar, pt_transport_bar, GTK_TYPE_BOX)

static void
show_step(PtTransportBar *self)
{
    const PtStep *step = pt_player_get_step(self->player);
    int n_steps = step ? (int)pt_player_get_steps(self->player)->len : 0;
    int position = pt_player_get_position(self->player);
    g_autofree char *counter = g_strdup_printf("%d / %d", step ? position + 1 : 0, n_steps);

    gtk_label_set_text(self->phase, step ? step->phase : "");
    gtk_widget_set_visible(GTK_WIDGET(self->phase), step != NULL);
    gtk_label_set_text(self->caption, step ? step->caption : "");
    gtk_label_set_text(self->counter, counter);
    gtk_range_set_range(self->scrubber, 0, MAX(n_steps - 1, 1));
    gtk_range_set_value(self->scrubber, position);
    gtk_widget_set_sensitive(GTK_WIDGET(self->scrubber), n_steps > 1);
}

static void
show_playing(PtTransportBar *self)
{
    gboolean playing = pt_player_is_playing(self->player);

    gtk_button_set_icon_name(self->play_button, playing ? "media-playback-pause-symbolic"
                                                        : "media-playback-start-symbolic");
    gtk_widget_set_tooltip_text(GTK_WIDGET(self->play_button), playing ? _("Pause") : _("Play"));
    pt_set_accessible_name(self->play_button, playing ? _("Pause") : _("Play"));
}

static gboolean
on_scrubbed(PtTransportBar *self, GtkScrollType scroll, double value)
{
    pt_player_seek(self->player, (int)lround(value));
    return GDK_EVENT_STOP;
}

static void
on_speed_chosen(PtTransportBar *self)
{
    guint index = gtk_drop_down_get_selected(self->speed);

    if (self->player && index < G_N_ELEMENTS(speeds))
        pt_player_set_speed(self->player, speeds[index]);
}

static void
pt_transport_bar_class_init(PtTransportBarClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    gtk_widget_class_set_template_from_resource(widget_class,
                                                PT_RESOURCE("canvas/transport-bar.ui"));
    gtk_widget_class_bind_template_child(widget_class, PtTransportBar, phase);
    gtk_widget_class_bind_template_child(widget_class, PtTransportBar, caption);
    gtk_widget_class_bind_template_child(widget_class, PtTransportBar, counter);
    gtk_widget_class_bind_template_child(widget_class, PtTransportBar, play_button);
    gtk_widget_class_bind_template_child(widget_class, PtTransportBar, scrubber);
    gtk_widget_class_bind_template_child(widget_class, PtTransportBar, speed);
    gtk_widget_class_bind_template_callback(widget_class, on_scrubbed);
    gtk_widget_class_bind_template_callback(widget_class, on_speed_chosen);
}

static void
pt_transport_bar_init(PtTransportBar *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_drop_down_set_selected(self->speed, USUAL_SPEED);
}

void
pt_transport_bar_attach(PtTransportBar *self, PtPlayer *player)
{
    self->player = player;
    PT_FOLLOW(player, "changed", show_step, self);
    PT_FOLLOW(player, "playing-changed", show_playing, self);
    show_step(self);
    show_playing(self);
}

void
pt_transport_bar_hide_caption(PtTransportBar *self)
{
    gtk_widget_set_visible(gtk_widget_get_parent(GTK_WIDGET(self->caption)), FALSE);
}
