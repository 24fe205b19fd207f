#include <glib/gi18n.h>

#include "app/history/history-page-private.h"
#include "store/upkeep.h"

typedef struct {
    PtStore *store;
    GPtrArray *runs;
} Order;

static void
free_order(gpointer order)
{
    pt_store_unref(((Order *)order)->store);
    g_ptr_array_unref(((Order *)order)->runs);
    g_free(order);
}

static gboolean
write_order(gpointer data, const char *path, GCancellable *cancellable, GError **error)
{
    return pt_store_export(((Order *)data)->store, ((Order *)data)->runs, path, error);
}

static void
export_to(PtExportable *page, const char *id, const char *path)
{
    Order order = {pt_store_ref(PT_HISTORY_PAGE(page)->store),
                   pt_history_page_dup_chosen_runs(PT_HISTORY_PAGE(page))};

    pt_export_in_background(page, path, write_order, g_memdup2(&order, sizeof order), free_order);
}

static char *
suggest_name(PtExportable *page, const char *id)
{
    return g_strdup(id);
}

static void
fill_menu(PtExportable *page, GMenu *menu)
{
    g_autoptr(GMenu) section = g_menu_new();

    pt_export_menu_append(section, _("Scores as CSV"), "runs.csv");
    pt_export_menu_append(section, _("Scores as JSON"), "runs.json");
    pt_export_menu_append(section, _("Whole Runs as a History File"), "runs.db");
    g_menu_append_section(menu,
                          gtk_revealer_get_reveal_child(PT_HISTORY_PAGE(page)->selection_bar)
                              ? _("The selected runs")
                              : _("All runs in the list"),
                          G_MENU_MODEL(section));
}

void
pt_history_page_exportable_init(PtExportableInterface *iface)
{
    iface->fill_menu = fill_menu;
    iface->suggest_name = suggest_name;
    iface->export_to = export_to;
}
