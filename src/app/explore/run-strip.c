#include "app/explore/run-strip.h"

#include <glib/gi18n.h>

#include "app/common/widgets.h"
#include "app/explore/run-tile.h"
#include "workspace/background.h"

#define MAX_TILES 24

struct _PtRunStrip {
    AdwBin parent;
    GtkWidget *tiles;
    PtPlayer *player;
    PtStore *store;
    PtPositions *positions; /* a copy for the thumbnails, once the layout has settled */
    GCancellable *listing, *restoring;
};

G_DEFINE_FINAL_TYPE(PtRunStrip, pt_run_strip, ADW_TYPE_BIN)

static guint restored_signal;

/* What a worker needs in order to read the history, and what it finds. */
typedef struct {
    PtStore *store;
    char *checksum;
    gint64 id;
    GPtrArray *colourings;
} Lookup;

static Lookup *
new_lookup(PtRunStrip *self, gint64 id)
{
    const PtDataset *dataset = pt_document_get_dataset(pt_player_get_document(self->player));
    Lookup *lookup = g_new(Lookup, 1);

    *lookup = (Lookup){pt_store_ref(self->store), g_strdup(dataset->checksum), id,
                       g_ptr_array_new_with_free_func((GDestroyNotify)pt_colouring_unref)};
    return lookup;
}

static void
free_lookup(gpointer data)
{
    g_autofree Lookup *lookup = data;

    pt_store_unref(lookup->store);
    g_free(lookup->checksum);
    g_ptr_array_unref(lookup->colourings);
}

static PtRunTile *
next_tile(PtRunStrip *self, PtRunTile *tile)
{
    return PT_RUN_TILE(tile ? gtk_widget_get_next_sibling(GTK_WIDGET(tile))
                            : gtk_widget_get_first_child(self->tiles));
}

static void
mark_current(PtRunStrip *self)
{
    const PtRun *run = pt_player_get_run(self->player);

    for (PtRunTile *tile = NULL; (tile = next_tile(self, tile));)
        pt_run_tile_set_current(tile, run && pt_run_tile_is_for(tile, run));
}

static void
restore(PtRunStrip *self, PtRun *run, PtColouring *colouring)
{
    pt_player_show_run(self->player, run, colouring);
    g_signal_emit(self, restored_signal, 0);
}

static gpointer
load_run(gpointer data, GCancellable *cancellable, GError **error)
{
    Lookup *lookup = data;

    return pt_store_load(lookup->store, lookup->id, PT_STORE_STEPS, error);
}

static void
on_run_loaded(gpointer owner, gpointer lookup, gpointer run, const GError *error)
{
    if (error)
        pt_show_error(owner, _("The Run Could Not Be Restored"), error->message);
    else
        restore(owner, run, ((Lookup *)lookup)->colourings->pdata[0]);
}

static const PtTaskFuncs load_task = {load_run, on_run_loaded, free_lookup,
                                      (GDestroyNotify)pt_run_unref};

static void
on_tile_clicked(PtRunStrip *self, PtRunTile *tile)
{
    PtRun *unsaved = pt_run_tile_get_unsaved_run(tile);
    GCancellable *cancellable = pt_cancel_and_renew(&self->restoring);

    if (unsaved) {
        restore(self, unsaved, pt_run_tile_get_colouring(tile));
        return;
    }

    Lookup *lookup = new_lookup(self, pt_run_tile_get_id(tile));
    g_ptr_array_add(lookup->colourings, pt_colouring_ref(pt_run_tile_get_colouring(tile)));
    pt_in_background(&load_task, self, lookup, cancellable);
}

static void
draw_tile(PtRunStrip *self, PtRunTile *tile)
{
    if (pt_document_is_settled(pt_player_get_document(self->player)))
        pt_run_tile_draw(tile, pt_document_get_dataset(pt_player_get_document(self->player)),
                         self->positions);
}

/* Of runs that are alike in request and result, only the newest is shown. */
static void
add_tile(PtRunStrip *self, PtRun *run, PtColouring *colouring, gboolean newest)
{
    int n_tiles = 0;

    for (PtRunTile *tile = next_tile(self, NULL), *next; tile; tile = next) {
        gboolean alike = pt_run_tile_is_for(tile, run);

        next = next_tile(self, tile);
        if (!newest && (alike || n_tiles + 1 >= MAX_TILES))
            return;
        if (alike || ++n_tiles >= MAX_TILES)
            gtk_box_remove(GTK_BOX(self->tiles), GTK_WIDGET(tile));
    }

    GtkWidget *tile = pt_run_tile_new(run, colouring);
    PT_FOLLOW(tile, "clicked", on_tile_clicked, self);
    gtk_box_insert_child_after(GTK_BOX(self->tiles), tile,
                               newest ? NULL : gtk_widget_get_last_child(self->tiles));
    draw_tile(self, PT_RUN_TILE(tile));
    mark_current(self);
}

static gpointer
list_runs(gpointer data, GCancellable *cancellable, GError **error)
{
    Lookup *lookup = data;
    PtStoreQuery query = {lookup->checksum, 2 * MAX_TILES, PT_STORE_PARTITION};
    GPtrArray *runs = pt_store_list(lookup->store, query, error);
    PtColouring *colouring = NULL;

    for (guint i = 0; runs && i < runs->len;) {
        const PtPartition *partition = ((PtRun *)runs->pdata[i])->partition;

        if (!partition) {
            g_ptr_array_remove_index(runs, i);
            continue;
        }
        colouring = pt_colouring_new(partition->labels, partition->n_nodes, colouring);
        g_ptr_array_add(lookup->colourings, colouring);
        i++;
    }
    return runs;
}

/* An unreadable history is reported once, when the first run cannot be saved. */
static void
on_listed(gpointer owner, gpointer lookup, gpointer result, const GError *error)
{
    const GPtrArray *runs = result;

    for (guint i = 0; runs && i < runs->len; i++)
        add_tile(owner, runs->pdata[i], ((Lookup *)lookup)->colourings->pdata[i], FALSE);
}

static const PtTaskFuncs list_task = {list_runs, on_listed, free_lookup,
                                      (GDestroyNotify)g_ptr_array_unref};

static void
on_finished(PtRunStrip *self, PtRun *run)
{
    GtkScrolledWindow *scroller = GTK_SCROLLED_WINDOW(adw_bin_get_child(ADW_BIN(self)));

    add_tile(self, run, pt_player_get_colouring(self->player), TRUE);
    gtk_adjustment_set_value(gtk_scrolled_window_get_hadjustment(scroller), 0);
}

static void
on_saved(PtRunStrip *self)
{
    for (PtRunTile *tile = NULL; (tile = next_tile(self, tile));)
        pt_run_tile_release_if_saved(tile);
}

static void
on_settled(PtRunStrip *self)
{
    g_clear_pointer(&self->positions, pt_positions_unref);
    self->positions =
        pt_positions_copy(pt_document_get_positions(pt_player_get_document(self->player)));
    for (PtRunTile *tile = NULL; (tile = next_tile(self, tile));)
        draw_tile(self, tile);
}

static void
pt_run_strip_dispose(GObject *object)
{
    PtRunStrip *self = PT_RUN_STRIP(object);

    pt_cancel_and_clear(&self->listing);
    pt_cancel_and_clear(&self->restoring);
    g_clear_pointer(&self->positions, pt_positions_unref);
    G_OBJECT_CLASS(pt_run_strip_parent_class)->dispose(object);
}

static void
pt_run_strip_class_init(PtRunStripClass *klass)
{
    G_OBJECT_CLASS(klass)->dispose = pt_run_strip_dispose;
    restored_signal = pt_signal_new(klass, "restored");
}

static void
pt_run_strip_init(PtRunStrip *self)
{
    self->tiles = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 4);
    gtk_widget_add_css_class(self->tiles, "run-strip");
    adw_bin_set_child(ADW_BIN(self), g_object_new(GTK_TYPE_SCROLLED_WINDOW, "vscrollbar-policy",
                                                  GTK_POLICY_NEVER, "child", self->tiles, NULL));
}

void
pt_run_strip_attach(PtRunStrip *self, PtRunner *runner, PtPlayer *player, PtStore *store)
{
    self->player = player;
    self->store = store;
    PT_FOLLOW(runner, "finished", on_finished, self);
    PT_FOLLOW(runner, "saved", on_saved, self);
    PT_FOLLOW(player, "changed", mark_current, self);
    PT_FOLLOW(pt_player_get_document(player), "settled", on_settled, self);
    pt_in_background(&list_task, self, new_lookup(self, 0), pt_cancel_and_renew(&self->listing));
}
