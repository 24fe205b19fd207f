#include "app/history/history-columns.h"

#include <glib/gi18n.h>

#include "app/common/widgets.h"

/* Enough for a score such as 0.4198, or for a heading of that many letters. */
#define LEAST_SCORE_WIDTH 64
#define WIDTH_PER_LETTER 7

typedef enum {
    STAR,
    RUN,
    INPUT,
    DATE,
    SCORE,
    NOTE,
} Kind;

typedef struct {
    Kind kind;
    PtMeasure measure;
    const PtHistoryCellFuncs *funcs;
} Column;

/* NULL for a column that sorts by a number. */
static const char *
text_of(const Column *column, PtHistoryItem *item)
{
    const PtRun *run = pt_history_item_get_run(item);

    if (column->kind == NOTE)
        return run->note && !pt_history_item_get_members(item) ? run->note : "";
    if (column->kind == RUN)
        return pt_history_item_get_title(item);
    return column->kind == INPUT ? run->data.name : NULL;
}

static double
number_of(const Column *column, PtHistoryItem *item)
{
    const PtRun *run = pt_history_item_get_run(item);

    if (column->kind == SCORE)
        return pt_run_measure(run, column->measure);
    return column->kind == STAR ? !pt_history_item_has_star(item) : (double)run->created;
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

/* A large score gives up its decimals. */
static PtNumberText
format_to_fit(PtMeasure measure, double value)
{
    PtNumberText number = pt_measure_format(measure, value);

    if (!pt_measure(measure)->format && fabs(value) >= 100)
        g_snprintf(number.text, sizeof number.text, "%.*f", fabs(value) < 1000 ? 2 : 0, value);
    return number;
}

static void
show_cell(GtkWidget *cell, PtHistoryItem *item)
{
    const Column *column = g_object_get_data(G_OBJECT(cell), "column");

    if (column->kind == RUN) {
        pt_history_run_cell_show(PT_HISTORY_RUN_CELL(cell), item);
    } else if (column->kind == DATE) {
        g_autofree char *date = pt_run_format_date(pt_history_item_get_run(item));

        gtk_label_set_text(GTK_LABEL(cell), g_strdelimit(date, " ", '\n'));
    } else if (column->kind == SCORE) {
        gtk_label_set_text(GTK_LABEL(cell),
                           format_to_fit(column->measure, number_of(column, item)).text);
    } else if (column->kind == STAR) {
        gtk_label_set_text(GTK_LABEL(cell), pt_history_item_has_star(item) ? "★" : "");
    } else {
        gtk_label_set_text(GTK_LABEL(cell), text_of(column, item));
        gtk_widget_set_tooltip_text(cell, text_of(column, item));
    }
}

static void
set_up(GtkListItemFactory *factory, GtkListItem *list_item, gpointer data)
{
    const Column *column = data;
    GtkWidget *cell =
        column->kind == RUN ? pt_history_run_cell_new(column->funcs) : pt_label_new("", "numeric");

    if (column->kind != RUN)
        gtk_label_set_ellipsize(GTK_LABEL(cell), PANGO_ELLIPSIZE_END);
    if (column->kind == DATE)
        gtk_widget_add_css_class(cell, "caption");
    g_object_set_data(G_OBJECT(cell), "column", data);
    gtk_list_item_set_child(list_item, cell);
}

static void
bind_cell(GtkListItemFactory *factory, GtkListItem *cell)
{
    PT_FOLLOW(gtk_list_item_get_item(cell), "changed", show_cell, gtk_list_item_get_child(cell));
    show_cell(gtk_list_item_get_child(cell), gtk_list_item_get_item(cell));
}

static void
unbind_cell(GtkListItemFactory *factory, GtkListItem *cell)
{
    g_signal_handlers_disconnect_by_data(gtk_list_item_get_item(cell),
                                         gtk_list_item_get_child(cell));
}

static void
add_column(GtkColumnView *view, const char *title, int width, Column description)
{
    Column *column = g_memdup2(&description, sizeof description);
    GtkListItemFactory *factory = gtk_signal_list_item_factory_new();
    g_autoptr(GtkColumnViewColumn) widget = gtk_column_view_column_new(title, factory);
    g_autoptr(GtkSorter) sorter = GTK_SORTER(gtk_custom_sorter_new(compare, column, NULL));
    gboolean holds_text = column->kind == RUN || column->kind == INPUT || column->kind == NOTE;

    g_signal_connect(factory, "setup", G_CALLBACK(set_up), column);
    g_signal_connect(factory, "bind", G_CALLBACK(bind_cell), NULL);
    g_signal_connect(factory, "unbind", G_CALLBACK(unbind_cell), NULL);
    g_object_set_data_full(G_OBJECT(widget), "column", column, g_free);
    g_object_set(widget, "sorter", sorter, "fixed-width", width, "resizable", TRUE, "expand",
                 holds_text, NULL);
    gtk_column_view_append_column(view, widget);
}

void
pt_history_add_columns(GtkColumnView *view, const PtHistoryCellFuncs *funcs)
{
    PtMeasure measures[PT_N_MEASURES];
    int n_measures = pt_list_measures(TRUE, measures);

    add_column(view, "★", 28, (Column){STAR});
    add_column(view, _("Run"), 240, (Column){RUN, .funcs = funcs});
    add_column(view, _("Input"), 84, (Column){INPUT});
    add_column(view, _("When"), 92, (Column){DATE});
    for (int i = 0; i < n_measures; i++) {
        const char *name = pt_measure_name(measures[i]);
        int width = MAX(WIDTH_PER_LETTER * ((int)g_utf8_strlen(name, -1) + 3), LEAST_SCORE_WIDTH);

        add_column(view, name, width, (Column){SCORE, measures[i]});
    }
    add_column(view, _("Note"), 52, (Column){NOTE});
}

void
pt_history_show_class_columns(GtkColumnView *view, gboolean shown)
{
    GListModel *columns = gtk_column_view_get_columns(view);

    for (guint i = 0; i < g_list_model_get_n_items(columns); i++) {
        g_autoptr(GtkColumnViewColumn) widget = g_list_model_get_item(columns, i);
        const Column *column = g_object_get_data(G_OBJECT(widget), "column");

        if (column->kind == SCORE && pt_measure(column->measure)->needs_classes)
            gtk_column_view_column_set_visible(widget, shown);
    }
}

static gint64
newest_id(PtHistoryItem *item)
{
    const GPtrArray *members = pt_history_item_get_members(item);

    return pt_history_item_get_run(members ? members->pdata[0] : item)->id;
}

static int
compare_rows(gconstpointer a, gconstpointer b, gpointer by_columns)
{
    PtHistoryItem *left = (PtHistoryItem *)a, *right = (PtHistoryItem *)b;
    PtHistoryItem *left_group = pt_history_item_get_group(left),
                  *right_group = pt_history_item_get_group(right);

    if (left_group == right || right_group == left)
        return left_group == right ? 1 : -1;
    if (left_group != right_group) {
        left = left_group ? left_group : left;
        right = right_group ? right_group : right;
    }

    int order = gtk_sorter_compare(by_columns, left, right);
    return order != 0 ? order
                      : (newest_id(left) < newest_id(right)) - (newest_id(left) > newest_id(right));
}

static void
sort_again(GtkSorter *sorter)
{
    gtk_sorter_changed(sorter, GTK_SORTER_CHANGE_DIFFERENT);
}

GtkSorter *
pt_history_sorter_new(GtkColumnView *view)
{
    GtkSorter *by_columns = gtk_column_view_get_sorter(view);
    GtkSorter *sorter =
        GTK_SORTER(gtk_custom_sorter_new(compare_rows, g_object_ref(by_columns), g_object_unref));

    PT_FOLLOW(by_columns, "changed", sort_again, sorter);
    return sorter;
}
