#include "app/explore/photograph-panel.h"

#include <glib/gi18n.h>

#include "app/common/exportable.h"
#include "app/common/widgets.h"
#include "app/explore/brush-bar.h"
#include "workspace/segmenting.h"
#include "workspace/segments.h"

struct _PtPhotographPanel {
    GtkBox parent;
    GtkToggleButton *objects, *colours, *brush_button;
    GtkLabel *way_help, *count, *selection_help;
    GtkRange *detail; /* its value is the logarithm of the number of segments, to base 2 */
    AdwSplitButton *cut_out;
    PtBrushBar *brush_bar;

    PtPlayer *player;
    PtViewpoint *viewpoint;
    PtPainting *painting;
    PtRequest request;
    PtRequest last_of_way[PT_SEGMENTING_OTHER]; /* so that each keeps its own detail */
    const char *cut_out_id;
    gboolean updating;
};

G_DEFINE_FINAL_TYPE(PtPhotographPanel, pt_photograph_panel, GTK_TYPE_BOX)

static guint changed_signal;

static const char *
describe_way(PtPhotographPanel *self, gboolean strokes_decide)
{
    PtSegmenting way = pt_segmenting_of(&self->request);

    if (strokes_decide)
        return _("Your strokes decide the segments, so these settings have no effect.");
    if (way == PT_SEGMENTING_OBJECTS)
        return _("Finds things by their colour, texture and outlines.");
    if (way == PT_SEGMENTING_COLOURS)
        return _("Groups pixels of like colour, wherever they are.");
    return _("The solver under Advanced decides.");
}

static void
show_detail(PtPhotographPanel *self, gboolean adjustable)
{
    int most = pt_request_most_detail(&self->request),
        count = pt_player_count_communities(self->player);
    double asked = most > 0 ? pt_params_get(&self->request.params, "clusters") : NAN;
    double shown = isnan(asked) ? MAX(count, 1) : asked;
    g_autofree char *text = pt_describe_count(count, PT_DATA_PHOTOGRAPH);

    gtk_label_set_text(self->count, count > 0 ? text : "");
    gtk_widget_set_sensitive(GTK_WIDGET(self->detail), adjustable && most > 0);
    self->updating = TRUE;
    gtk_range_set_range(self->detail, 1, log2(MAX(most, 4)));
    if (round(exp2(gtk_range_get_value(self->detail))) != shown)
        gtk_range_set_value(self->detail, log2(shown));
    self->updating = FALSE;
}

static void
show_selection(PtPhotographPanel *self)
{
    int count = pt_segments_count_selected(self->player, self->viewpoint);
    gboolean painted = pt_painting_get_markup(self->painting).strokes != NULL;
    g_autofree char *selected =
        g_strdup_printf(ngettext("%'d segment is selected. Shift+click adds another.",
                                 "%'d segments are selected. Shift+click adds another.", count),
                        count);

    if (count > 0)
        gtk_label_set_text(self->selection_help, selected);
    else if (painted)
        gtk_label_set_text(self->selection_help,
                           _("With nothing selected, what you painted is cut out."));
    else
        gtk_label_set_text(self->selection_help,
                           _("Click a segment in the picture. Shift+click adds another."));
    gtk_widget_set_sensitive(GTK_WIDGET(self->cut_out), count > 0 || painted);
}

static void
refresh(PtPhotographPanel *self)
{
    PtSegmenting way = pt_segmenting_of(&self->request);
    gboolean strokes_decide = pt_strokes_decide_all(pt_painting_get_markup(self->painting).strokes);

    gtk_toggle_button_set_active(self->objects, way == PT_SEGMENTING_OBJECTS);
    gtk_toggle_button_set_active(self->colours, way == PT_SEGMENTING_COLOURS);
    gtk_label_set_text(self->way_help, describe_way(self, strokes_decide));
    show_detail(self, !strokes_decide);
    show_selection(self);
}

void
pt_photograph_panel_set_request(PtPhotographPanel *self, const PtRequest *request)
{
    PtSegmenting way = pt_segmenting_of(request);

    self->request = *request;
    if (way != PT_SEGMENTING_OTHER)
        self->last_of_way[way] = *request;
    refresh(self);
}

PtRequest
pt_photograph_panel_get_request(PtPhotographPanel *self)
{
    return self->request;
}

static void
on_way_clicked(PtPhotographPanel *self, GtkToggleButton *button)
{
    PtRequest request =
        self->last_of_way[button == self->objects ? PT_SEGMENTING_OBJECTS : PT_SEGMENTING_COLOURS];
    gboolean differs = !pt_request_equal(&request, &self->request);

    pt_photograph_panel_set_request(self, &request);
    if (differs)
        g_signal_emit(self, changed_signal, 0);
}

static void
on_detail_changed(PtPhotographPanel *self)
{
    PtRequest request = self->request;

    if (self->updating || !self->player || pt_request_most_detail(&request) == 0)
        return;

    int count = (int)lround(exp2(gtk_range_get_value(self->detail)));
    if (count == pt_params_get(&request.params, "clusters"))
        return;
    pt_params_set(&request.params, "clusters", count);
    pt_photograph_panel_set_request(self, &request);
    if (pt_request_cuts_run(&request, pt_player_get_run(self->player)))
        pt_player_show_cut(self->player, count);
    g_signal_emit(self, changed_signal, 0);
}

static void
on_brush_toggled(PtPhotographPanel *self)
{
    PtBrush brush = pt_painting_get_brush(self->painting);

    brush.in_hand = gtk_toggle_button_get_active(self->brush_button);
    pt_painting_set_brush(self->painting, brush);
    pt_viewpoint_set_selection(self->viewpoint, NULL);
}

void
pt_photograph_panel_toggle_brush(PtPhotographPanel *self)
{
    gtk_toggle_button_set_active(self->brush_button,
                                 !gtk_toggle_button_get_active(self->brush_button));
}

static void
on_cut_out_clicked(PtPhotographPanel *self)
{
    gtk_widget_activate_action(GTK_WIDGET(self), "win.export", "s", self->cut_out_id);
}

static void
pt_photograph_panel_class_init(PtPhotographPanelClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    changed_signal = pt_signal_new(klass, "changed");
    g_type_ensure(PT_TYPE_BRUSH_BAR);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                PT_RESOURCE("explore/photograph-panel.ui"));
    gtk_widget_class_bind_template_child(widget_class, PtPhotographPanel, objects);
    gtk_widget_class_bind_template_child(widget_class, PtPhotographPanel, colours);
    gtk_widget_class_bind_template_child(widget_class, PtPhotographPanel, brush_button);
    gtk_widget_class_bind_template_child(widget_class, PtPhotographPanel, way_help);
    gtk_widget_class_bind_template_child(widget_class, PtPhotographPanel, count);
    gtk_widget_class_bind_template_child(widget_class, PtPhotographPanel, selection_help);
    gtk_widget_class_bind_template_child(widget_class, PtPhotographPanel, detail);
    gtk_widget_class_bind_template_child(widget_class, PtPhotographPanel, cut_out);
    gtk_widget_class_bind_template_child(widget_class, PtPhotographPanel, brush_bar);
    gtk_widget_class_bind_template_callback(widget_class, on_way_clicked);
    gtk_widget_class_bind_template_callback(widget_class, on_detail_changed);
    gtk_widget_class_bind_template_callback(widget_class, on_brush_toggled);
    gtk_widget_class_bind_template_callback(widget_class, on_cut_out_clicked);
}

/* The button has the first way to write a cut-out, and its menu the others. */
static void
pt_photograph_panel_init(PtPhotographPanel *self)
{
    g_autoptr(GMenu) menu = g_menu_new();

    gtk_widget_init_template(GTK_WIDGET(self));
    for (const PtExporter *exporter = pt_exporters(); exporter->id; exporter++) {
        if (exporter->needs_segment && self->cut_out_id)
            pt_export_menu_append(menu, exporter);
        else if (exporter->needs_segment)
            self->cut_out_id = exporter->id;
    }
    g_menu_append(menu, _("Copy to the Clipboard"), "page.copy");
    adw_split_button_set_menu_model(self->cut_out, G_MENU_MODEL(menu));
}

void
pt_photograph_panel_attach(PtPhotographPanel *self, PtPlayer *player, PtViewpoint *viewpoint)
{
    self->player = player;
    self->viewpoint = viewpoint;
    self->painting = pt_document_get_painting(pt_player_get_document(player));
    for (PtSegmenting way = 0; way < PT_SEGMENTING_OTHER; way++)
        self->last_of_way[way] = pt_request_for_segmenting(way);
    pt_brush_bar_attach(self->brush_bar, self->painting);
    PT_FOLLOW(player, "changed", refresh, self);
    PT_FOLLOW(self->painting, "edited", refresh, self);
    PT_FOLLOW(viewpoint, "highlighted", show_selection, self);
    pt_photograph_panel_set_request(self, &self->last_of_way[PT_SEGMENTING_OBJECTS]);
}
