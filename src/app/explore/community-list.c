#include "app/explore/community-list.h"

#include <glib/gi18n.h>

#include "app/common/widgets.h"
#include "workspace/segments.h"

#define MAX_CHIPS 24
#define CHIPS_PER_ROW 3
#define MAX_CLASSES 16

typedef struct {
    GtkWidget *button, *swatch, *label;
    int slot;
} Chip;

struct _PtCommunityList {
    GtkBox parent;
    GtkWidget *legend, *heading, *more;
    Chip chips[MAX_CHIPS];
    PtPlayer *player;
    PtViewpoint *viewpoint;
};

G_DEFINE_FINAL_TYPE(PtCommunityList, pt_community_list, GTK_TYPE_BOX)

static gboolean
is_photograph(PtCommunityList *self)
{
    return pt_document_get_dataset(pt_player_get_document(self->player))->image != NULL;
}

static void
show_highlight(PtCommunityList *self)
{
    int highlighted = pt_viewpoint_get(self->viewpoint)->highlighted, n_slots = 0;
    g_autofree gboolean *selected =
        pt_viewpoint_get_selection(self->viewpoint)
            ? pt_segments_selected_slots(self->player, self->viewpoint, &n_slots)
            : NULL;

    for (int i = 0; i < MAX_CHIPS; i++) {
        int slot = self->chips[i].slot;

        gtk_toggle_button_set_active(
            GTK_TOGGLE_BUTTON(self->chips[i].button),
            slot >= 0 && (slot == highlighted || (slot < n_slots && selected[slot])));
    }
}

static void
add_legend_row(PtCommunityList *self, int slot, const char *name)
{
    GtkWidget *row = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 8), *swatch = pt_swatch_new();
    GtkWidget *label = pt_label_new(name, NULL);

    pt_swatch_set_slot(swatch, slot);
    g_object_set(label, "ellipsize", PANGO_ELLIPSIZE_END, "max-width-chars", 1, "hexpand", TRUE,
                 NULL);
    gtk_box_append(GTK_BOX(row), swatch);
    gtk_box_append(GTK_BOX(row), label);
    gtk_box_append(GTK_BOX(self->legend), row);
}

static void
show_legend(PtCommunityList *self, const PtNodeStyles *styles)
{
    const PtAttribute *truth = pt_document_get_dataset(pt_player_get_document(self->player))->truth;

    pt_remove_children(self->legend);
    gtk_widget_set_visible(self->legend, styles->classes != NULL);
    if (!styles->classes)
        return;

    g_autofree char *verdict = g_strdup_printf(
        ngettext("%'d node, marked in red, is in a community of mostly another class.",
                 "%'d nodes, marked in red, are in a community of mostly another class.",
                 styles->n_disagreeing),
        styles->n_disagreeing);
    gtk_box_append(GTK_BOX(self->legend), pt_label_new(_("True classes"), "heading"));
    gtk_box_append(GTK_BOX(self->legend), pt_help_label_new(verdict));
    for (int code = 0; code < MIN(truth->values->count, MAX_CLASSES); code++)
        add_legend_row(self, pt_colouring_slot(styles->classes, code),
                       pt_strings_get(truth->values, code));
}

static void
show_chip(Chip *chip, const GArray *swatches, guint rank, gboolean of_pixels)
{
    gtk_widget_set_visible(chip->button, rank < MAX(swatches->len, CHIPS_PER_ROW));
    gtk_widget_set_opacity(chip->button, rank < swatches->len);
    gtk_widget_set_sensitive(chip->button, rank < swatches->len);
    chip->slot = -1;
    if (rank >= swatches->len)
        return;

    PtSwatch swatch = g_array_index(swatches, PtSwatch, rank);
    g_autofree char *size = g_strdup_printf("%'d", swatch.size);
    g_autofree char *tooltip =
        g_strdup_printf(of_pixels ? ngettext("Select segment %u, of %'d pixel",
                                             "Select segment %u, of %'d pixels", swatch.size)
                                  : ngettext("Highlight community %u, of %'d node",
                                             "Highlight community %u, of %'d nodes", swatch.size),
                        rank, swatch.size);

    chip->slot = swatch.slot;
    pt_swatch_set_slot(chip->swatch, swatch.slot);
    gtk_label_set_text(GTK_LABEL(chip->label), size);
    gtk_widget_set_tooltip_text(chip->button, tooltip);
    pt_set_accessible_name(chip->button, tooltip);
}

static void
show_communities(PtCommunityList *self)
{
    const PtNodeStyles *styles = pt_player_get_styles(self->player);
    g_autoptr(GArray) swatches = pt_count_slots(styles->slots, styles->n_nodes);
    int n_hidden = (int)swatches->len - MAX_CHIPS;
    g_autofree char *more = g_strdup_printf(
        ngettext("and %'d smaller one", "and %'d smaller ones", n_hidden), n_hidden);
    gboolean highlight_exists = FALSE;

    for (guint rank = 0; rank < MAX_CHIPS; rank++)
        show_chip(&self->chips[rank], swatches, rank, is_photograph(self));
    gtk_label_set_text(GTK_LABEL(self->more), more);
    gtk_widget_set_visible(self->more, n_hidden > 0);
    show_legend(self, styles);

    for (guint rank = 0; rank < swatches->len; rank++)
        highlight_exists |= g_array_index(swatches, PtSwatch, rank).slot ==
                            pt_viewpoint_get(self->viewpoint)->highlighted;
    if (!highlight_exists)
        pt_viewpoint_highlight(self->viewpoint, -1);
    show_highlight(self);
}

static void
on_chip_clicked(PtCommunityList *self, GtkToggleButton *button)
{
    int slot = -1;

    for (int i = 0; i < MAX_CHIPS; i++)
        slot = self->chips[i].button == GTK_WIDGET(button) ? self->chips[i].slot : slot;
    if (is_photograph(self))
        pt_segments_select(self->player, self->viewpoint, slot, TRUE);
    else
        pt_viewpoint_highlight(self->viewpoint,
                               slot == pt_viewpoint_get(self->viewpoint)->highlighted ? -1 : slot);
}

static Chip
new_chip(PtCommunityList *self)
{
    Chip chip = {gtk_toggle_button_new(), pt_swatch_new(), pt_label_new(NULL, "numeric"), -1};
    GtkWidget *content = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6);

    gtk_box_append(GTK_BOX(content), chip.swatch);
    gtk_box_append(GTK_BOX(content), chip.label);
    gtk_button_set_child(GTK_BUTTON(chip.button), content);
    gtk_widget_add_css_class(chip.button, "flat");
    gtk_widget_add_css_class(chip.button, "chip");
    g_signal_connect_object(chip.button, "clicked", G_CALLBACK(on_chip_clicked), self,
                            G_CONNECT_SWAPPED | G_CONNECT_AFTER);
    return chip;
}

static void
pt_community_list_class_init(PtCommunityListClass *klass)
{
}

static void
pt_community_list_init(PtCommunityList *self)
{
    GtkWidget *grid = g_object_new(GTK_TYPE_GRID, "column-homogeneous", TRUE, NULL);

    g_object_set(self, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 4, NULL);
    for (int i = 0; i < MAX_CHIPS; i++) {
        self->chips[i] = new_chip(self);
        gtk_grid_attach(GTK_GRID(grid), self->chips[i].button, i % CHIPS_PER_ROW, i / CHIPS_PER_ROW,
                        1, 1);
    }
    self->legend = g_object_new(GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 4,
                                "margin-bottom", 12, NULL);
    self->heading = pt_label_new(_("Communities, by size"), "heading");
    self->more = pt_help_label_new(NULL);
    gtk_box_append(GTK_BOX(self), self->legend);
    gtk_box_append(GTK_BOX(self), self->heading);
    gtk_box_append(GTK_BOX(self), grid);
    gtk_box_append(GTK_BOX(self), self->more);
}

void
pt_community_list_attach(PtCommunityList *self, PtPlayer *player, PtViewpoint *viewpoint)
{
    self->player = player;
    self->viewpoint = viewpoint;
    if (is_photograph(self))
        gtk_label_set_text(GTK_LABEL(self->heading), _("Segments, by size"));
    PT_FOLLOW(player, "changed", show_communities, self);
    PT_FOLLOW(viewpoint, "highlighted", show_highlight, self);
    show_communities(self);
}
