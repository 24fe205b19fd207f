#include "app/canvas/pane-grid.h"

#include "app/canvas/pane.h"
#include "app/common/widgets.h"

#define GAP 6
#define LEAST_HEIGHT 200

/* Roughly what a pane's heading and caption take. */
#define TEXT_HEIGHT 70

struct _PtPaneGrid {
    GtkWidget parent;

    int count;
};

G_DEFINE_FINAL_TYPE(PtPaneGrid, pt_pane_grid, GTK_TYPE_WIDGET)

static int
count_rows(const PtPaneGrid *self, int n_columns)
{
    return MAX((self->count + n_columns - 1) / n_columns, 1);
}

static PtDocument *
document_of(GtkWidget *pane)
{
    return pt_player_get_document(pt_pane_get_player(PT_PANE(pane)));
}

/* Width over height. */
static double
shape_of_pictures(const PtPaneGrid *self)
{
    PtDocument *document = document_of(gtk_widget_get_first_child((GtkWidget *)self));
    const PtImage *image = pt_document_get_dataset(document)->image;

    if (image)
        return (double)image->width / image->height;
    if (!pt_document_is_settled(document) || !pt_document_get_positions(document))
        return 1;

    PtBox box = pt_positions_bounds(pt_document_get_positions(document));
    return (box.high[0] - box.low[0] + 1) / (box.high[1] - box.low[1] + 1);
}

static int
choose_columns(const PtPaneGrid *self, double width, double height)
{
    double largest = -INFINITY, shape = self->count > 0 ? shape_of_pictures(self) : 1;
    int best = 1;

    for (int n_columns = 1; n_columns <= self->count; n_columns++) {
        double size =
            MIN(width / n_columns / shape, height / count_rows(self, n_columns) - TEXT_HEIGHT);

        best = size > largest ? n_columns : best;
        largest = MAX(largest, size);
    }
    return best;
}

static void
pt_pane_grid_size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
    const PtPaneGrid *self = PT_PANE_GRID(widget);
    int n_columns = choose_columns(self, width, height), index = 0;
    int cell_width = (width + GAP) / n_columns,
        cell_height = (height + GAP) / count_rows(self, n_columns);

    for (GtkWidget *pane = gtk_widget_get_first_child(widget); pane;
         pane = gtk_widget_get_next_sibling(pane), index++) {
        GtkAllocation cell = {index % n_columns * cell_width, index / n_columns * cell_height};

        gtk_widget_measure(pane, GTK_ORIENTATION_HORIZONTAL, -1, &cell.width, NULL, NULL, NULL);
        cell.width = MAX(cell.width, cell_width - GAP);
        gtk_widget_measure(pane, GTK_ORIENTATION_VERTICAL, cell.width, &cell.height, NULL, NULL,
                           NULL);
        cell.height = MAX(cell.height, cell_height - GAP);
        gtk_widget_size_allocate(pane, &cell, -1);
    }
}

static void
pt_pane_grid_dispose(GObject *object)
{
    pt_pane_grid_clear(PT_PANE_GRID(object));
    G_OBJECT_CLASS(pt_pane_grid_parent_class)->dispose(object);
}

static void
pt_pane_grid_class_init(PtPaneGridClass *klass)
{
    G_OBJECT_CLASS(klass)->dispose = pt_pane_grid_dispose;
    GTK_WIDGET_CLASS(klass)->size_allocate = pt_pane_grid_size_allocate;
    gtk_widget_class_set_css_name(GTK_WIDGET_CLASS(klass), "panes");
}

static void
pt_pane_grid_init(PtPaneGrid *self)
{
    g_object_set(self, "height-request", LEAST_HEIGHT, "overflow", GTK_OVERFLOW_HIDDEN, NULL);
}

void
pt_pane_grid_append(PtPaneGrid *self, GtkWidget *pane)
{
    gtk_widget_set_parent(pane, GTK_WIDGET(self));
    PT_FOLLOW(document_of(pane), "settled", gtk_widget_queue_resize, self);
    self->count++;
}

void
pt_pane_grid_clear(PtPaneGrid *self)
{
    pt_remove_children(GTK_WIDGET(self));
    self->count = 0;
}
