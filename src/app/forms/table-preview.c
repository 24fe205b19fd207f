#include "app/forms/table-preview.h"

#include <glib/gi18n.h>

#include "app/common/widgets.h"

/* An edge list's roles follow those of PtPreview.edge_columns. */
#define IGNORED 0
#define FEATURE 1
#define N_EDGE_ROLES 3

struct _PtTablePreview {
    AdwBin parent;
    GtkGrid *grid;
    GtkDropDown *roles[PT_PREVIEW_COLUMNS];
    int n_choices;
    gboolean lists_edges, updating;
};

G_DEFINE_FINAL_TYPE(PtTablePreview, pt_table_preview, ADW_TYPE_BIN)

static guint changed_signal;

/* A role in an edge list belongs to one column, so the one that had it gives it up. */
static void
on_role_chosen(PtTablePreview *self, GParamSpec *property, GtkDropDown *chosen)
{
    if (self->updating)
        return;
    self->updating = TRUE;
    for (int column = 0; self->lists_edges && column < self->n_choices; column++)
        if (self->roles[column] != chosen &&
            gtk_drop_down_get_selected(self->roles[column]) == gtk_drop_down_get_selected(chosen))
            gtk_drop_down_set_selected(self->roles[column], IGNORED);
    self->updating = FALSE;
    g_signal_emit(self, changed_signal, 0);
}

static guint
role_of(const PtPreview *preview, const PtDataset *dataset, int column)
{
    g_autofree char *number = g_strdup_printf("%d", column + 1);
    const char *name = preview->has_header && preview->cells[0][column].text[0]
                           ? preview->cells[0][column].text
                           : number;

    for (guint role = 0; role < N_EDGE_ROLES; role++)
        if (preview->edge_columns[role] == column)
            return role + 1;
    return dataset && dataset->features && !pt_dataset_find_attribute(dataset, name) ? FEATURE
                                                                                     : IGNORED;
}

static void
add_choice(PtTablePreview *self, int column, guint role)
{
    g_autofree char *name = g_strdup_printf(_("Column %d"), column + 1);
    GtkWidget *choice = gtk_drop_down_new_from_strings(
        self->lists_edges
            ? (const char *[]){_("Ignore"), _("Source"), _("Target"), _("Weight"), NULL}
            : (const char *[]){_("Attribute"), _("Feature"), NULL});

    self->roles[column] = GTK_DROP_DOWN(choice);
    gtk_drop_down_set_selected(self->roles[column], role);
    gtk_widget_set_name(choice, name);
    pt_set_accessible_name(choice, name);
    PT_FOLLOW(choice, "notify::selected", on_role_chosen, self);
    gtk_grid_attach(self->grid, choice, column, 0, 1, 1);
}

void
pt_table_preview_show(PtTablePreview *self, const PtPreview *preview, const PtDataset *dataset)
{
    pt_remove_children(GTK_WIDGET(self->grid));
    self->lists_edges = preview->edge_columns[0] >= 0;

    /* Choosing among the features on show would drop all that are not. */
    gboolean chooses_features = dataset && dataset->features && !preview->has_more_columns;
    self->n_choices = self->lists_edges || chooses_features ? preview->n_columns : 0;
    for (int column = 0; column < self->n_choices; column++)
        add_choice(self, column, role_of(preview, dataset, column));
    for (int row = 0; row < preview->n_rows; row++) {
        for (int column = 0; column < preview->n_columns; column++) {
            GtkWidget *cell = pt_label_new(preview->cells[row][column].text,
                                           row == 0 && preview->has_header ? "heading" : "details");

            gtk_widget_set_margin_start(cell, 8);
            gtk_grid_attach(self->grid, cell, column, row + 1, 1, 1);
        }
    }
}

char *
pt_table_preview_dup_columns(PtTablePreview *self)
{
    g_autoptr(GString) columns = g_string_new(NULL);

    for (guint role = 1; role <= (self->lists_edges ? N_EDGE_ROLES : FEATURE); role++) {
        gsize before = columns->len;

        for (int column = 0; column < self->n_choices; column++)
            if (gtk_drop_down_get_selected(self->roles[column]) == role)
                g_string_append_printf(columns, "%s%d", columns->len > 0 ? "," : "", column + 1);
        if (columns->len == before && role < N_EDGE_ROLES)
            return NULL;
    }
    return g_strdup(columns->str);
}

static void
pt_table_preview_class_init(PtTablePreviewClass *klass)
{
    changed_signal = pt_signal_new(klass, "changed");
}

static void
pt_table_preview_init(PtTablePreview *self)
{
    self->grid = g_object_new(GTK_TYPE_GRID, "column-spacing", 6, "row-spacing", 3, NULL);
    gtk_widget_add_css_class(GTK_WIDGET(self->grid), "panel-content");
    gtk_widget_add_css_class(GTK_WIDGET(self), "card");
    adw_bin_set_child(ADW_BIN(self), g_object_new(GTK_TYPE_SCROLLED_WINDOW, "vscrollbar-policy",
                                                  GTK_POLICY_NEVER, "child", self->grid, NULL));
}
