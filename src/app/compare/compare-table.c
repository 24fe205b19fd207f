#include "app/compare/compare-table.h"

#include <glib/gi18n.h>

#include "app/common/widgets.h"
#include "core/arrays.h"

struct _PtCompareTable {
    AdwBin parent;

    GtkGrid *grid;
    GtkWidget *headings[PT_N_MEASURES];
    GPtrArray *cells; /* borrowed from the grid */
    PtComparison *comparison;
    PtMeasure sorted_by; /* PT_N_MEASURES for the lineup's order */
    gboolean descending;
};

G_DEFINE_FINAL_TYPE(PtCompareTable, pt_compare_table, ADW_TYPE_BIN)

static void
attach(PtCompareTable *self, GtkWidget *cell, int column, int row, int width)
{
    gtk_grid_attach(self->grid, cell, column, row, width, 1);
    g_ptr_array_add(self->cells, cell);
}

static void
add_value(PtCompareTable *self, int index, PtMeasure measure, int row)
{
    const PtContender *contender = &self->comparison->contenders[index];
    g_autofree char *text = pt_contender_format(contender, measure);
    const char *spread = strstr(text, " ±");

    GtkWidget *label = pt_label_new(text, "numeric");
    g_object_set(label, "xalign", 1.0, "halign", GTK_ALIGN_END, "valign", GTK_ALIGN_CENTER, NULL);
    if (spread) {
        g_autoptr(PangoAttrList) attributes = pango_attr_list_new();
        PangoAttribute *smaller = pango_attr_scale_new(0.75);

        smaller->start_index = (guint)(spread - text);
        pango_attr_list_insert(attributes, smaller);
        gtk_label_set_attributes(GTK_LABEL(label), attributes);
    }
    if (pt_comparison_is_best(self->comparison, index, measure)) {
        gtk_widget_add_css_class(label, "best");
        gtk_widget_set_tooltip_text(label, _("The best in this column"));
    }
    if (measure == PT_MEASURE_SECONDS && *contender->caveats)
        gtk_widget_set_tooltip_text(label, contender->caveats);
    attach(self, label, 1 + (int)measure, row, 1);
}

static void
add_row(PtCompareTable *self, int index, int row)
{
    const PtContender *contender = &self->comparison->contenders[index];
    GtkWidget *name = pt_label_new(contender->name, NULL),
              *caveats = pt_label_new(contender->caveats, "help");

    g_object_set(name, "ellipsize", PANGO_ELLIPSIZE_END, "width-chars", 14, "margin-end", 24,
                 "tooltip-text", contender->name, NULL);
    g_object_set(caveats, "hexpand", TRUE, "ellipsize", PANGO_ELLIPSIZE_END, "tooltip-text",
                 contender->caveats, NULL);
    attach(self, name, 0, row, 1);
    for (PtMeasure measure = 0; measure < PT_N_MEASURES; measure++)
        if (pt_comparison_has(self->comparison, measure))
            add_value(self, index, measure, row);
    attach(self, caveats, PT_N_MEASURES + 1, row, 1);
}

static void
fill(PtCompareTable *self)
{
    const PtComparison *comparison = self->comparison;
    int count = comparison ? comparison->count : 0;
    g_autofree double *keys = PT_NEW0(double, count);

    for (guint i = 0; i < self->cells->len; i++)
        gtk_grid_remove(self->grid, self->cells->pdata[i]);
    g_ptr_array_set_size(self->cells, 0);
    for (PtMeasure measure = 0; measure < PT_N_MEASURES; measure++) {
        const char *arrow = self->descending ? " ▾" : " ▴";
        g_autofree char *label =
            g_strconcat(pt_measure_name(measure), measure == self->sorted_by ? arrow : "", NULL);

        g_object_set(self->headings[measure], "label", label, "visible",
                     comparison && pt_comparison_has(comparison, measure), NULL);
    }
    for (int i = 0; i < count && self->sorted_by < PT_N_MEASURES; i++)
        keys[i] = fmin(pt_contender_spread(&comparison->contenders[i], self->sorted_by).mean *
                           (self->descending ? -1 : 1),
                       INFINITY);

    g_autofree int *order = pt_order_by(keys, count);
    for (int i = 0; i < count; i++)
        add_row(self, order[i], i + 1);
    if (!comparison || comparison->model_note)
        attach(self,
               pt_help_label_new(comparison
                                     ? comparison->model_note
                                     : _("The scores appear when every solver has a result.")),
               0, count + 1, PT_N_MEASURES + 2);
    gtk_widget_set_hexpand(self->cells->pdata[self->cells->len - 1], !comparison);
}

static void
on_heading_clicked(PtCompareTable *self, GtkWidget *heading)
{
    PtMeasure measure;

    pt_measure_find(gtk_widget_get_name(heading), &measure, NULL);
    self->descending =
        measure == self->sorted_by ? !self->descending : pt_measure(measure)->sense >= 0;
    self->sorted_by = measure;
    fill(self);
}

static void
pt_compare_table_finalize(GObject *object)
{
    PtCompareTable *self = PT_COMPARE_TABLE(object);

    g_clear_pointer(&self->comparison, pt_comparison_unref);
    g_ptr_array_unref(self->cells);
    G_OBJECT_CLASS(pt_compare_table_parent_class)->finalize(object);
}

static void
pt_compare_table_class_init(PtCompareTableClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = pt_compare_table_finalize;
}

static void
pt_compare_table_init(PtCompareTable *self)
{
    self->grid = g_object_new(GTK_TYPE_GRID, "row-spacing", 2, "column-spacing", 4, NULL);
    self->cells = g_ptr_array_new();
    self->sorted_by = PT_N_MEASURES;
    gtk_widget_add_css_class(GTK_WIDGET(self->grid), "compare-table");
    adw_bin_set_child(ADW_BIN(self), g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", self->grid,
                                                  "overlay-scrolling", FALSE, NULL));
    for (PtMeasure measure = 0; measure < PT_N_MEASURES; measure++) {
        self->headings[measure] = g_object_new(GTK_TYPE_BUTTON, "name", pt_measure(measure)->id,
                                               "has-frame", FALSE, "halign", GTK_ALIGN_END, NULL);
        PT_FOLLOW(self->headings[measure], "clicked", on_heading_clicked, self);
        gtk_grid_attach(self->grid, self->headings[measure], 1 + (int)measure, 0, 1, 1);
    }
    fill(self);
}

void
pt_compare_table_show(PtCompareTable *self, PtComparison *comparison)
{
    g_clear_pointer(&self->comparison, pt_comparison_unref);
    self->comparison = comparison ? pt_comparison_ref(comparison) : NULL;
    fill(self);
}
