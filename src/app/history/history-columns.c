#include "app/history/history-columns.h"

#include <glib/gi18n.h>

#include "app/common/widgets.h"
#include "workspace/history-item.h"

typedef enum {
    STAR,
    DATE,
    INPUT,
    SOLVER,
    NOTE,
    SCORE
} Kind;

typedef struct {
    Kind kind;
    const char *title; /* NULL for a score's own */
    int width;
    PtMeasure measure;
} Column;

static const Column columns[] = {
    {STAR, "★", 34},
    {DATE, N_("When"), 136},
    {INPUT, N_("Input"), 104},
    {SOLVER, N_("Solver"), 214},
    {SCORE, NULL, 120, PT_MEASURE_COMMUNITIES},
    {SCORE, NULL, 88, PT_MEASURE_MODULARITY},
    {SCORE, NULL, 104, PT_MEASURE_DENSITY},
    {SCORE, NULL, 68, PT_MEASURE_NMI},
    {SCORE, NULL, 72, PT_MEASURE_SECONDS},
    {NOTE, N_("Note"), 70},
};

/* NULL for a column that sorts by a number. */
static const char *
text_of(const Column *column, PtHistoryItem *item)
{
    const PtRun *run = pt_history_item_get_run(item);

    if (column->kind == NOTE)
        return run->note ? run->note : "";
    if (column->kind == SOLVER)
        return pt_history_item_get_request_text(item);
    return column->kind == INPUT ? run->data.name : NULL;
}

static double
number_of(const Column *column, PtHistoryItem *item)
{
    const PtRun *run = pt_history_item_get_run(item);

    if (column->kind == SCORE)
        return pt_run_measure(run, column->measure);
    return column->kind == STAR ? !run->starred : (double)run->created;
}

static int
compare(gconstpointer a, gconstpointer b, gpointer column)
{
    PtHistoryItem *left = (PtHistoryItem *)a, *right = (PtHistoryItem *)b;

    if (text_of(column, left))
        return g_ascii_strcasecmp(text_of(column, left), text_of(column, right));

    double first = fmax(number_of(column, left), -INFINITY),
           second = fmax(number_of(column, right), -INFINITY);
    return (first > second) - (first < second);
}

static void
show_cell(GtkLabel *label, PtHistoryItem *item)
{
    const Column *column = g_object_get_data(G_OBJECT(label), "column");
    const PtRun *run = pt_history_item_get_run(item);
    g_autofree char *date = column->kind == DATE ? pt_run_format_date(run) : NULL;

    if (column->kind == SCORE)
        gtk_label_set_text(label, pt_measure_format(column->measure, number_of(column, item)).text);
    else if (column->kind == STAR)
        gtk_label_set_text(label, run->starred ? "★" : "");
    else
        gtk_label_set_text(label, date ? date : text_of(column, item));
}

static void
set_up(GtkListItemFactory *factory, GtkListItem *cell, gpointer column)
{
    GtkWidget *label = pt_label_new("", "numeric");

    gtk_label_set_ellipsize(GTK_LABEL(label), PANGO_ELLIPSIZE_END);
    g_object_set_data(G_OBJECT(label), "column", column);
    gtk_list_item_set_child(cell, label);
}

static void
bind_cell(GtkListItemFactory *factory, GtkListItem *cell)
{
    PT_FOLLOW(gtk_list_item_get_item(cell), "changed", show_cell, gtk_list_item_get_child(cell));
    show_cell(GTK_LABEL(gtk_list_item_get_child(cell)), gtk_list_item_get_item(cell));
}

static void
unbind_cell(GtkListItemFactory *factory, GtkListItem *cell)
{
    g_signal_handlers_disconnect_by_data(gtk_list_item_get_item(cell),
                                         gtk_list_item_get_child(cell));
}

void
pt_history_add_columns(GtkColumnView *view)
{
    for (const Column *column = columns; column < columns + G_N_ELEMENTS(columns); column++) {
        GtkListItemFactory *factory = gtk_signal_list_item_factory_new();
        g_autoptr(GtkColumnViewColumn) widget = gtk_column_view_column_new(
            column->title ? _(column->title) : pt_measure_name(column->measure), factory);
        g_autoptr(GtkSorter) sorter =
            GTK_SORTER(gtk_custom_sorter_new(compare, (gpointer)column, NULL));

        g_signal_connect(factory, "setup", G_CALLBACK(set_up), (gpointer)column);
        g_signal_connect(factory, "bind", G_CALLBACK(bind_cell), NULL);
        g_signal_connect(factory, "unbind", G_CALLBACK(unbind_cell), NULL);
        g_object_set(widget, "sorter", sorter, "fixed-width", column->width, "resizable", TRUE,
                     "expand", column->kind >= INPUT && column->kind <= NOTE, NULL);
        gtk_column_view_append_column(view, widget);
    }
}
