#include "app/sweep/contact-sheet.h"

#include <glib/gi18n.h>

#include "app/canvas/thumbnail.h"
#include "app/common/widgets.h"

#define LEAST_WIDTH 104
#define LEAST_HEIGHT 56

typedef struct {
    GtkWidget *button, *thumbnail, *result;
    gboolean drawn;
} Tile;

struct _PtContactSheet {
    AdwBin parent;

    GtkScrolledWindow *scroller;
    GArray *tiles;
    PtDocument *document;
    PtBatch *batch;
    PtPositions *positions;
};

G_DEFINE_FINAL_TYPE(PtContactSheet, pt_contact_sheet, ADW_TYPE_BIN)

static guint chosen_signal;

static void
on_clicked(PtContactSheet *self, GtkWidget *button)
{
    for (guint i = 0; i < self->tiles->len; i++)
        if (g_array_index(self->tiles, Tile, i).button == button)
            g_signal_emit(self, chosen_signal, 0, pt_batch_get_run(self->batch, (int)i));
}

static GtkWidget *
add_tile(PtContactSheet *self, const char *name, int n_columns)
{
    const PtImage *image = pt_document_get_dataset(self->document)->image;
    int width = CLAMP(800 / n_columns, LEAST_WIDTH, 320);
    int height = image ? CLAMP(width * image->height / image->width, 8, 2 * width) : width * 3 / 4;
    GtkWidget *content = gtk_box_new(GTK_ORIENTATION_VERTICAL, 2);
    Tile tile = {g_object_new(GTK_TYPE_BUTTON, "child", content, "has-frame", FALSE, "sensitive",
                              FALSE, "hexpand", TRUE, "vexpand", TRUE, "name", name, NULL),
                 pt_thumbnail_new(width, height), pt_label_new("…", "numeric")};

    g_object_set(tile.thumbnail, "width-request", LEAST_WIDTH, "height-request", LEAST_HEIGHT,
                 "vexpand", TRUE, NULL);
    g_object_set(tile.result, "xalign", 0.5, "ellipsize", PANGO_ELLIPSIZE_END, "max-width-chars", 1,
                 NULL);
    gtk_box_append(GTK_BOX(content), tile.thumbnail);
    gtk_box_append(GTK_BOX(content), tile.result);
    gtk_widget_add_css_class(tile.button, "sweep-tile");
    pt_set_accessible_name(tile.button, name);
    PT_FOLLOW(tile.button, "clicked", on_clicked, self);
    g_array_append_val(self->tiles, tile);
    return tile.button;
}

static GtkWidget *
new_heading(const PtAxis *axis, int place, const char *separator)
{
    g_autofree char *text = g_strconcat(axis->key, separator, axis->values[place], NULL);

    return g_object_new(GTK_TYPE_LABEL, "label", text, "justify", GTK_JUSTIFY_CENTER, "css-classes",
                        (const char *[]){"caption-heading", NULL}, NULL);
}

static void
forget(PtContactSheet *self)
{
    g_clear_pointer(&self->batch, pt_batch_unref);
    g_clear_pointer(&self->positions, pt_positions_unref);
}

/* One axis wraps into about a square, with a heading above each tile. */
void
pt_contact_sheet_begin(PtContactSheet *self, PtDocument *document, const PtSweep *sweep,
                       PtBatch *batch)
{
    GtkGrid *grid = g_object_new(GTK_TYPE_GRID, "margin-start", 10, "margin-end", 10, "margin-top",
                                 8, "margin-bottom", 6, "column-spacing", 2, NULL);
    gboolean is_flat = sweep->n_axes == 1;
    int n_columns = is_flat ? (int)ceil(sqrt(sweep->size)) : sweep->axes[1].count;

    forget(self);
    self->document = document;
    self->batch = pt_batch_ref(batch);
    g_array_set_size(self->tiles, 0);
    for (int cell = 0; cell < sweep->size; cell++) {
        g_autofree char *name = pt_sweep_describe(sweep, cell, -1);
        int column = cell % n_columns, row = cell / n_columns;

        gtk_grid_attach(grid, add_tile(self, name, n_columns), column + 1, 2 * row + 1, 1, 1);
        if (is_flat || row == 0)
            gtk_grid_attach(grid, new_heading(&sweep->axes[!is_flat], cell, " "), column + 1,
                            2 * row, 1, 1);
        if (!is_flat && column == 0)
            gtk_grid_attach(grid, new_heading(&sweep->axes[0], row, "\n"), 0, 2 * row + 1, 1, 1);
    }
    gtk_scrolled_window_set_child(self->scroller, GTK_WIDGET(grid));
}

void
pt_contact_sheet_wait(PtContactSheet *self)
{
    GtkWidget *status = g_object_new(
        ADW_TYPE_STATUS_PAGE, "title", _("Ready to Sweep"), "description",
        _("These runs will take a while. Choose what to vary, then click Run Sweep."), NULL);

    gtk_scrolled_window_set_child(self->scroller, status);
}

static void
draw_tile(PtContactSheet *self, Tile *tile, const PtRun *run)
{
    const PtPartition *partition = run->partition;
    g_autoptr(PtColouring) colours =
        pt_colour_book_peek(pt_document_get_colours(self->document), run);
    g_autofree char *description = pt_run_describe(run);
    g_autofree char *result =
        g_strdup_printf(ngettext("%'d part · %s", "%'d parts · %s", partition->n_communities),
                        partition->n_communities, pt_format_score(run->scores.modularity).text);

    pt_thumbnail_show(PT_THUMBNAIL(tile->thumbnail), pt_document_get_dataset(self->document),
                      self->positions, colours);
    gtk_label_set_text(GTK_LABEL(tile->result), result);
    g_object_set(tile->button, "sensitive", TRUE, "tooltip-text", description, NULL);

    tile->drawn = TRUE;
}

void
pt_contact_sheet_update(PtContactSheet *self)
{
    if (!self->batch || !pt_document_is_settled(self->document))
        return;
    if (!self->positions && pt_document_get_positions(self->document))
        self->positions = pt_positions_copy(pt_document_get_positions(self->document));
    for (int i = 0; i < (int)self->tiles->len; i++) {
        Tile *tile = &g_array_index(self->tiles, Tile, i);

        if (!tile->drawn && pt_batch_get_run(self->batch, i))
            draw_tile(self, tile, pt_batch_get_run(self->batch, i));
        else if (pt_batch_get_error(self->batch, i))
            gtk_label_set_text(GTK_LABEL(tile->result), _("Failed"));
    }
}

static void
pt_contact_sheet_finalize(GObject *object)
{
    forget(PT_CONTACT_SHEET(object));
    g_array_unref(PT_CONTACT_SHEET(object)->tiles);
    G_OBJECT_CLASS(pt_contact_sheet_parent_class)->finalize(object);
}

static void
pt_contact_sheet_class_init(PtContactSheetClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = pt_contact_sheet_finalize;
    chosen_signal = pt_signal_new_with_pointer(klass, "chosen");
}

static void
pt_contact_sheet_init(PtContactSheet *self)
{
    self->tiles = g_array_new(FALSE, FALSE, sizeof(Tile));
    self->scroller = GTK_SCROLLED_WINDOW(gtk_scrolled_window_new());
    adw_bin_set_child(ADW_BIN(self), GTK_WIDGET(self->scroller));
}
