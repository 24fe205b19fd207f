/* One community of a graph as a document of its own, and the way back. */
#include <glib/gi18n.h>

#include "app/window/window-private.h"
#include "render/charts/community-map.h"
#include "workspace/background.h"

typedef struct {
    PtMoment *moment;
    PtMapClick click;
} Order;

static void
free_order(gpointer order)
{
    pt_moment_free(((Order *)order)->moment);
    g_free(order);
}

static gpointer
extract(gpointer data, GCancellable *cancellable, GError **error)
{
    const Order *order = data;
    const PtMoment *moment = order->moment;
    int rank = pt_community_map_pick(moment, order->click.width, order->click.height,
                                     order->click.x, order->click.y);
    g_autoptr(GArray) swatches = pt_count_slots(moment->styles->slots, moment->styles->n_nodes);

    if (rank < 0)
        return NULL;

    PtDataset *part = pt_dataset_new_part(moment->dataset, moment->styles->slots,
                                          g_array_index(swatches, PtSwatch, rank).slot);
    part->name = g_strdup_printf(_("Community %d of %s"), rank, moment->dataset->name);
    return part;
}

/* Like standard input, it has no file, and the history keeps it. */
static void
on_extracted(gpointer owner, gpointer order, gpointer dataset, const GError *error)
{
    PtWindow *self = owner;
    g_autoptr(PtInput) input = pt_input_new("-");
    g_autoptr(PtDocument) document =
        dataset ? pt_document_new(input, dataset, self->activity) : NULL;

    if (!document)
        return;
    g_ptr_array_add(self->outer_pages, g_object_ref(pt_window_get_explore_page(self)));
    pt_window_set_explore_page(self, pt_window_new_explore_page(self, document));
    pt_explore_page_run(pt_window_get_explore_page(self), FALSE);
}

static const PtTaskFuncs extract_task = {extract, on_extracted, free_order,
                                         (GDestroyNotify)pt_dataset_unref};

void
pt_window_open_community(PtWindow *self, const PtMapClick *click)
{
    Order order = {pt_moment_new(pt_player_get_moment(
                       pt_explore_page_get_player(pt_window_get_explore_page(self)))),
                   *click};

    pt_in_background(&extract_task, self, g_memdup2(&order, sizeof order),
                     pt_cancel_and_renew(&self->loading));
}

void
pt_window_go_back(PtWindow *self)
{
    GPtrArray *outer = self->outer_pages;
    g_autoptr(GtkWidget) page =
        outer->len > 0 ? g_ptr_array_steal_index(outer, outer->len - 1) : NULL;

    pt_window_set_explore_page(self, page);
}
