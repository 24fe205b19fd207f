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
    GFileMonitor *monitor;  /* of the history, while the strip is on show */
    GCancellable *listing, *restoring;
};

G_DEFINE_FINAL_TYPE(PtRunStrip, pt_run_strip, ADW_TYPE_BIN)

static guint restored_signal;

static PtDocument *
document_of(PtRunStrip *self)
{
    return pt_player_get_document(self->player);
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
restore(PtRunStrip *self, PtRun *run)
{
    pt_player_show_run(self->player, run);
    g_signal_emit(self, restored_signal, 0);
}

/* What a worker needs in order to read the history, and what it finds. */
typedef struct {
    PtStore *store;
    gint64 id; /* of the one run to load */

    char *checksum;
    GHashTable *shown; /* the uuids of the tiles' saved runs; listing leaves those that are gone */
} Lookup;

static Lookup *
new_lookup(PtRunStrip *self, gint64 id)
{
    Lookup lookup = {pt_store_ref(self->store), id,
                     g_strdup(pt_document_get_dataset(document_of(self))->checksum),
                     g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL)};

    return g_memdup2(&lookup, sizeof lookup);
}

static void
free_lookup(gpointer data)
{
    g_autofree Lookup *lookup = data;

    pt_store_unref(lookup->store);
    g_free(lookup->checksum);
    g_hash_table_unref(lookup->shown);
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
        restore(owner, run);
}

static const PtTaskFuncs load_task = {load_run, on_run_loaded, free_lookup,
                                      (GDestroyNotify)pt_run_unref};

static void
on_tile_clicked(PtRunStrip *self, PtRunTile *tile)
{
    PtRun *run = pt_run_tile_get_run(tile);
    GCancellable *cancellable = pt_cancel_and_renew(&self->restoring);

    if (run->steps)
        restore(self, run);
    else
        pt_in_background(&load_task, self, new_lookup(self, run->id), cancellable);
}

static void
draw_tile(PtRunStrip *self, PtRunTile *tile)
{
    if (pt_document_is_settled(document_of(self)))
        pt_run_tile_draw(tile, document_of(self), self->positions);
}

static void
insert_tile(PtRunStrip *self, PtRun *run, PtRunTile *after)
{
    GtkWidget *tile = pt_run_tile_new(run);
    int n_tiles = 0;

    PT_FOLLOW(tile, "clicked", on_tile_clicked, self);
    gtk_box_insert_child_after(GTK_BOX(self->tiles), tile, GTK_WIDGET(after));
    draw_tile(self, PT_RUN_TILE(tile));
    for (PtRunTile *other = NULL; (other = next_tile(self, other));)
        n_tiles++;
    if (n_tiles > MAX_TILES)
        gtk_box_remove(GTK_BOX(self->tiles), gtk_widget_get_last_child(self->tiles));
    mark_current(self);
}

static PtRunTile *
find_alike(PtRunStrip *self, const PtRun *run)
{
    PtRunTile *tile = next_tile(self, NULL);

    while (tile && !pt_run_tile_is_for(tile, run))
        tile = next_tile(self, tile);
    return tile;
}

static void
add_stored(PtRunStrip *self, PtRun *run)
{
    PtRunTile *after = NULL;

    if (find_alike(self, run))
        return;
    for (PtRunTile *tile = NULL; (tile = next_tile(self, tile));)
        if (pt_run_tile_get_run(tile)->created > run->created)
            after = tile;
    insert_tile(self, run, after);
}

/* The latest runs that have no tile yet, with their partitions. Those of a sweep or a comparison
 * would crowd the others out, and runs that are alike share a tile. */
static gpointer
list_runs(gpointer data, GCancellable *cancellable, GError **error)
{
    Lookup *lookup = data;
    g_autoptr(GPtrArray) stored =
        pt_store_list(lookup->store, (PtStoreQuery){lookup->checksum}, error);
    g_autoptr(GPtrArray) chosen = g_ptr_array_new();

    if (!stored)
        return NULL;

    GPtrArray *missing = pt_runs_new();
    for (guint i = 0; i < stored->len && !g_cancellable_is_cancelled(cancellable); i++) {
        PtRun *run = stored->pdata[i];
        gboolean has_tile = g_hash_table_remove(lookup->shown, run->uuid);

        if (chosen->len == MAX_TILES || (!has_tile && run->group.kind != PT_GROUP_NONE) ||
            g_ptr_array_find_with_equal_func(chosen, run, (GEqualFunc)pt_runs_are_alike, NULL))
            continue;
        g_ptr_array_add(chosen, run);

        PtRun *whole =
            has_tile ? NULL : pt_store_load(lookup->store, run->id, PT_STORE_PARTITION, NULL);
        if (whole)
            g_ptr_array_add(missing, whole);
    }
    return missing;
}

/* An unreadable history is reported once, when the first run cannot be saved. */
static void
on_listed(gpointer owner, gpointer data, gpointer result, const GError *error)
{
    PtRunStrip *self = owner;
    const Lookup *lookup = data;
    const GPtrArray *missing = result;

    if (!missing)
        return;
    for (PtRunTile *tile = next_tile(self, NULL), *next; tile; tile = next) {
        next = next_tile(self, tile);
        if (g_hash_table_contains(lookup->shown, pt_run_tile_get_run(tile)->uuid))
            gtk_box_remove(GTK_BOX(self->tiles), GTK_WIDGET(tile));
    }
    for (guint i = 0; i < missing->len; i++)
        add_stored(self, missing->pdata[i]);
}

static const PtTaskFuncs list_task = {list_runs, on_listed, free_lookup,
                                      (GDestroyNotify)g_ptr_array_unref};

static void
follow_history(PtRunStrip *self)
{
    Lookup *lookup = new_lookup(self, 0);

    for (PtRunTile *tile = NULL; (tile = next_tile(self, tile));)
        if (pt_run_tile_get_run(tile)->id > 0)
            g_hash_table_add(lookup->shown, g_strdup(pt_run_tile_get_run(tile)->uuid));
    pt_in_background(&list_task, self, lookup, pt_cancel_and_renew(&self->listing));
}

/* Of runs that are alike, only the newest is shown. */
static void
on_finished(PtRunStrip *self, PtRun *run)
{
    GtkScrolledWindow *scroller = GTK_SCROLLED_WINDOW(adw_bin_get_child(ADW_BIN(self)));
    PtRunTile *alike = find_alike(self, run);

    if (alike)
        gtk_box_remove(GTK_BOX(self->tiles), GTK_WIDGET(alike));
    insert_tile(self, run, NULL);
    gtk_adjustment_set_value(gtk_scrolled_window_get_hadjustment(scroller), 0);
}

static void
on_saved(PtRunStrip *self)
{
    for (PtRunTile *tile = NULL; (tile = next_tile(self, tile));)
        pt_run_tile_release_if_saved(tile);
}

static void
draw_tiles(PtRunStrip *self)
{
    for (PtRunTile *tile = NULL; (tile = next_tile(self, tile));)
        draw_tile(self, tile);
}

static void
on_settled(PtRunStrip *self)
{
    g_clear_pointer(&self->positions, pt_positions_unref);
    self->positions = pt_positions_copy(pt_document_get_positions(document_of(self)));
    for (PtRunTile *tile = NULL; (tile = next_tile(self, tile));)
        pt_run_tile_forget_picture(tile);
    draw_tiles(self);
}

static void
on_history_changed(PtRunStrip *self, GFile *file, GFile *other, GFileMonitorEvent event)
{
    if (event != G_FILE_MONITOR_EVENT_CHANGED)
        follow_history(self);
}

/* Another page may have deleted runs, or decided their colours. */
static void
pt_run_strip_map(GtkWidget *widget)
{
    PtRunStrip *self = PT_RUN_STRIP(widget);

    GTK_WIDGET_CLASS(pt_run_strip_parent_class)->map(widget);
    self->monitor = pt_store_monitor(self->store);
    if (self->monitor)
        PT_FOLLOW(self->monitor, "changed", on_history_changed, self);
    follow_history(self);
    draw_tiles(self);
}

static void
pt_run_strip_unmap(GtkWidget *widget)
{
    PtRunStrip *self = PT_RUN_STRIP(widget);

    if (self->monitor)
        g_file_monitor_cancel(self->monitor);
    g_clear_object(&self->monitor);
    GTK_WIDGET_CLASS(pt_run_strip_parent_class)->unmap(widget);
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
    GTK_WIDGET_CLASS(klass)->map = pt_run_strip_map;
    GTK_WIDGET_CLASS(klass)->unmap = pt_run_strip_unmap;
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
    PT_FOLLOW(document_of(self), "settled", on_settled, self);
}
