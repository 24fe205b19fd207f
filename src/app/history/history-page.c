#include <glib/gi18n.h>

#include "app/common/widgets.h"
#include "app/history/history-columns.h"
#include "app/history/history-page-private.h"
#include "store/upkeep.h"
#include "workspace/background.h"

static void exportable_init(PtExportableInterface *iface);

G_DEFINE_FINAL_TYPE_WITH_CODE(PtHistoryPage, pt_history_page, ADW_TYPE_BIN,
                              G_IMPLEMENT_INTERFACE(PT_TYPE_EXPORTABLE, exportable_init))

static gboolean
passes_filters(PtHistoryPage *self, PtHistoryItem *item)
{
    const PtRun *run = pt_history_item_get_run(item);
    guint solver = gtk_drop_down_get_selected(self->solver_filter);
    const char *query = gtk_editable_get_text(self->search);

    if (!run->starred && gtk_toggle_button_get_active(self->starred_filter))
        return FALSE;
    if (solver > 0 && run->request.solver != pt_solvers()[solver - 1])
        return FALSE;
    return !*query || pt_words_match(query, pt_history_item_get_search_text(item));
}

/* The items of the runs that the rows at @places stand for, each once. */
static GPtrArray *
dup_items_at(PtHistoryPage *self, const GtkBitset *places)
{
    GPtrArray *items = g_ptr_array_new();
    const PtHistoryItem *last_group = NULL;
    GtkBitsetIter places_left;
    guint place;

    for (gboolean more = gtk_bitset_iter_init_first(&places_left, places, &place); more;
         more = gtk_bitset_iter_next(&places_left, &place)) {
        g_autoptr(PtHistoryItem) item = g_list_model_get_item(G_LIST_MODEL(self->selection), place);
        const GPtrArray *members = pt_history_item_get_members(item);

        if (members)
            last_group = item;
        else if (!last_group || pt_history_item_get_group(item) != last_group)
            g_ptr_array_add(items, item);
        for (guint i = 0; members && i < members->len; i++)
            if (passes_filters(self, members->pdata[i]))
                g_ptr_array_add(items, members->pdata[i]);
    }
    return items;
}

static GPtrArray *
dup_listed(PtHistoryPage *self)
{
    g_autoptr(GtkBitset) places =
        gtk_bitset_new_range(0, g_list_model_get_n_items(G_LIST_MODEL(self->selection)));

    return dup_items_at(self, places);
}

GPtrArray *
pt_history_page_dup_selected(PtHistoryPage *self)
{
    g_autoptr(GtkBitset) places = gtk_selection_model_get_selection(self->selection);

    return dup_items_at(self, places);
}

GPtrArray *
pt_history_page_dup_chosen_runs(PtHistoryPage *self)
{
    g_autoptr(GPtrArray) items = gtk_revealer_get_reveal_child(self->selection_bar)
                                     ? pt_history_page_dup_selected(self)
                                     : dup_listed(self);
    GPtrArray *runs = pt_runs_new();

    for (guint i = 0; i < items->len; i++)
        g_ptr_array_add(runs, pt_run_ref(pt_history_item_get_run(items->pdata[i])));
    return runs;
}

static void
show_selected(PtHistoryPage *self)
{
    g_autoptr(GPtrArray) selected = pt_history_page_dup_selected(self);
    PtHistoryItem *only = selected->len == 1 ? selected->pdata[0] : NULL;
    const PtRun *run = only ? pt_history_item_get_run(only) : NULL;
    g_autofree char *heading =
        run ? g_strdup_printf(_("Run %lld on %s"), (long long)run->id, run->data.name)
            : g_strdup_printf(ngettext("%'u run", "%'u runs", selected->len), selected->len);
    g_autofree char *details = run ? pt_run_describe(run) : NULL;

    if (only != self->noted) {
        pt_history_page_save_note(self);
        g_set_object(&self->noted, only);
        gtk_editable_set_text(self->note, run && run->note ? run->note : "");
    }
    gtk_label_set_text(self->heading, heading);
    gtk_label_set_text(self->details,
                       details ? details : _("Two to six runs on the same data can be compared."));
    gtk_widget_set_sensitive(GTK_WIDGET(self->note), only != NULL);
    gtk_revealer_set_reveal_child(self->selection_bar, selected->len > 0);
    pt_history_page_update_actions(self, selected);
}

static void
show_totals(PtHistoryPage *self)
{
    g_autoptr(GPtrArray) listed = dup_listed(self);
    guint n_runs = self->n_runs, n_shown = listed->len;
    g_autofree char *size = g_format_size(self->size);
    g_autofree char *totals = g_strdup_printf(
        ngettext("%'u of %'u run · %s", "%'u of %'u runs · %s", n_runs), n_shown, n_runs, size);
    g_autofree char *failure = self->failure ? g_markup_escape_text(self->failure, -1) : NULL;

    gtk_label_set_text(self->totals, totals);
    gtk_stack_set_visible_child_name(self->stack, n_shown > 0 || self->loading ? "runs" : "empty");
    if (failure)
        g_object_set(self->empty, "title", _("The History Could Not Be Read"), "description",
                     failure, NULL);
    else if (n_runs == 0)
        g_object_set(self->empty, "title", _("No Runs Yet"), "description",
                     _("Every run, from this window or the command line, is kept here."), NULL);
    else
        g_object_set(self->empty, "title", _("No Runs Match"), "description",
                     _("Try other words, or fewer filters."), NULL);
    show_selected(self);
}

typedef struct {
    PtStore *store;
    GPtrArray *problems;
    gboolean has_classes;
} Listing;

static void
free_listing(gpointer data)
{
    g_autofree Listing *listing = data;

    pt_store_unref(listing->store);
    g_ptr_array_unref(listing->problems);
}

static gpointer
list_items(gpointer data, GCancellable *cancellable, GError **error)
{
    Listing *listing = data;
    g_autoptr(GPtrArray) runs =
        pt_store_list(listing->store, (PtStoreQuery){.problems = listing->problems}, error);
    GPtrArray *items = g_ptr_array_new_with_free_func(g_object_unref);

    for (guint i = 0; runs && i < runs->len; i++) {
        g_ptr_array_add(items, pt_history_item_new(runs->pdata[i]));
        listing->has_classes |= !isnan(pt_run_measure(runs->pdata[i], PT_MEASURE_NMI));
    }
    return items;
}

static void
show_problems(PtHistoryPage *self, const GPtrArray *problems)
{
    g_autofree char *count =
        g_strdup_printf(ngettext("%'u run could not be read, and was left out",
                                 "%'u runs could not be read, and were left out", problems->len),
                        problems->len);
    g_autofree char *text =
        g_strconcat(count, ". ", problems->len > 0 ? problems->pdata[0] : NULL, NULL);

    gtk_label_set_text(self->problem, text);
    gtk_widget_set_visible(GTK_WIDGET(self->problem), problems->len > 0);
}

static GtkAdjustment *
scroll_position(PtHistoryPage *self)
{
    return gtk_scrollable_get_vadjustment(GTK_SCROLLABLE(self->view));
}

/* The view holds on to its top row as others come in above, and so scrolls on its next frame. */
static gboolean
scroll_to_top(GtkWidget *page, GdkFrameClock *clock, gpointer unused)
{
    PtHistoryPage *self = PT_HISTORY_PAGE(page);

    gtk_adjustment_set_value(scroll_position(self), 0);
    return --self->frames_at_top > 0;
}

static void
show_new_runs(PtHistoryPage *self)
{
    if (self->frames_at_top == 0)
        gtk_widget_add_tick_callback(GTK_WIDGET(self), scroll_to_top, NULL, NULL);
    self->frames_at_top = 2;
}

static void
on_listed(gpointer owner, gpointer data, gpointer items, const GError *error)
{
    PtHistoryPage *self = owner;
    const Listing *listing = data;
    gboolean is_browsing = !self->just_shown && gtk_adjustment_get_value(scroll_position(self)) > 0;

    g_clear_object(&self->loading);
    g_free(self->failure);
    self->failure = error ? g_strdup(error->message) : NULL;
    self->size = pt_store_size(listing->store);
    self->n_runs = ((GPtrArray *)items)->len;
    self->just_shown = FALSE;
    if (pt_history_items_update(self->items, items) > 0 && !is_browsing)
        show_new_runs(self);

    /* A run may have joined a group, or a group have another best run. */
    gtk_filter_changed(self->filter, GTK_FILTER_CHANGE_DIFFERENT);
    gtk_sorter_changed(self->sorter, GTK_SORTER_CHANGE_DIFFERENT);
    pt_history_show_class_columns(self->view, listing->has_classes);
    show_problems(self, listing->problems);
    if (self->outdated)
        pt_history_page_reload(self);
    show_totals(self);
}

static const PtTaskFuncs list_task = {list_items, on_listed, free_listing,
                                      (GDestroyNotify)g_ptr_array_unref};

void
pt_history_page_reload(PtHistoryPage *self)
{
    self->outdated = self->loading != NULL;
    if (self->loading || !self->store)
        return;

    Listing listing = {pt_store_ref(self->store), g_ptr_array_new_with_free_func(g_free)};
    pt_in_background(&list_task, self, g_memdup2(&listing, sizeof listing),
                     pt_cancel_and_renew(&self->loading));
}

static gboolean
is_listed(gpointer item, gpointer page)
{
    const GPtrArray *members = pt_history_item_get_members(item);
    PtHistoryItem *group = pt_history_item_get_group(item);

    if (!members)
        return (!group || pt_history_item_is_open(group)) && passes_filters(page, item);
    for (guint i = 0; i < members->len; i++)
        if (passes_filters(page, members->pdata[i]))
            return TRUE;
    return FALSE;
}

static void
on_filter_changed(PtHistoryPage *self)
{
    if (!self->filter)
        return;
    gtk_filter_changed(self->filter, GTK_FILTER_CHANGE_DIFFERENT);
    show_totals(self);
}

static void
toggle_group(gpointer page, PtHistoryItem *group)
{
    pt_history_item_set_open(group, !pt_history_item_is_open(group));
    on_filter_changed(page);
}

static PtMiniatureOrder
order_miniature(gpointer page, const PtRun *run)
{
    PtHistoryPage *self = page;
    gboolean is_open =
        self->document &&
        g_str_equal(pt_document_get_dataset(self->document)->checksum, run->data.checksum);

    return (PtMiniatureOrder){self->store, self->miniatures,
                              is_open ? pt_document_get_colours(self->document) : NULL, run->id};
}

static void
on_row_activated(PtHistoryPage *self, guint position)
{
    g_autoptr(PtHistoryItem) item = g_list_model_get_item(G_LIST_MODEL(self->selection), position);

    gtk_selection_model_select_item(self->selection, position, TRUE);
    if (pt_history_item_get_members(item))
        toggle_group(self, item);
    else
        gtk_widget_activate_action(GTK_WIDGET(self), "history.replay", NULL);
}

static void
pt_history_page_map(GtkWidget *widget)
{
    PtHistoryPage *self = PT_HISTORY_PAGE(widget);

    GTK_WIDGET_CLASS(pt_history_page_parent_class)->map(widget);
    self->just_shown = TRUE;
    self->monitor = pt_store_monitor(self->store);
    if (self->monitor)
        PT_FOLLOW(self->monitor, "changed", pt_history_page_reload, self);
    pt_history_page_reload(self);
}

static void
pt_history_page_unmap(GtkWidget *widget)
{
    PtHistoryPage *self = PT_HISTORY_PAGE(widget);

    pt_history_page_save_note(self);
    if (self->monitor)
        g_file_monitor_cancel(self->monitor);
    g_clear_object(&self->monitor);
    GTK_WIDGET_CLASS(pt_history_page_parent_class)->unmap(widget);
}

static PtExport *
dup_export(PtExportable *page)
{
    PtHistoryPage *self = PT_HISTORY_PAGE(page);
    PtExport *export = pt_export_new(PT_SUBJECT_HISTORY, NULL, NULL);
    g_autoptr(GPtrArray) runs = pt_history_page_dup_chosen_runs(self);

    pt_export_add_runs(export, runs);
    export->store = pt_store_ref(self->store);
    return export;
}

static const char *
get_heading(PtExportable *page)
{
    return gtk_revealer_get_reveal_child(PT_HISTORY_PAGE(page)->selection_bar)
               ? _("The selected runs")
               : _("All runs in the list");
}

static void
exportable_init(PtExportableInterface *iface)
{
    iface->dup_export = dup_export;
    iface->get_heading = get_heading;
}

static void
pt_history_page_dispose(GObject *object)
{
    PtHistoryPage *self = PT_HISTORY_PAGE(object);

    if (self->selection)
        g_signal_handlers_disconnect_by_data(self->selection, self);
    pt_cancel_and_clear(&self->loading);
    g_clear_object(&self->noted);
    g_clear_object(&self->undo_toast);
    g_clear_object(&self->filter);
    g_clear_object(&self->sorter);
    g_clear_weak_pointer(&self->document);
    g_clear_pointer(&self->miniatures, pt_cache_unref);
    g_clear_object(&self->selection);
    g_clear_object(&self->items);
    g_clear_pointer(&self->store, pt_store_unref);
    g_clear_pointer(&self->failure, g_free);
    G_OBJECT_CLASS(pt_history_page_parent_class)->dispose(object);
}

static void
pt_history_page_class_init(PtHistoryPageClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->dispose = pt_history_page_dispose;
    widget_class->map = pt_history_page_map;
    widget_class->unmap = pt_history_page_unmap;
    gtk_widget_class_set_template_from_resource(widget_class,
                                                PT_RESOURCE("history/history-page.ui"));
    gtk_widget_class_bind_template_child(widget_class, PtHistoryPage, search);
    gtk_widget_class_bind_template_child(widget_class, PtHistoryPage, note);
    gtk_widget_class_bind_template_child(widget_class, PtHistoryPage, starred_filter);
    gtk_widget_class_bind_template_child(widget_class, PtHistoryPage, solver_filter);
    gtk_widget_class_bind_template_child(widget_class, PtHistoryPage, totals);
    gtk_widget_class_bind_template_child(widget_class, PtHistoryPage, problem);
    gtk_widget_class_bind_template_child(widget_class, PtHistoryPage, heading);
    gtk_widget_class_bind_template_child(widget_class, PtHistoryPage, details);
    gtk_widget_class_bind_template_child(widget_class, PtHistoryPage, stack);
    gtk_widget_class_bind_template_child(widget_class, PtHistoryPage, empty);
    gtk_widget_class_bind_template_child(widget_class, PtHistoryPage, view);
    gtk_widget_class_bind_template_child(widget_class, PtHistoryPage, selection_bar);
    gtk_widget_class_bind_template_child(widget_class, PtHistoryPage, star_button);
    gtk_widget_class_bind_template_callback(widget_class, on_filter_changed);
    gtk_widget_class_bind_template_callback(widget_class, on_row_activated);
    gtk_widget_class_bind_template_callback(widget_class, pt_history_page_save_note);
    pt_history_page_install_actions(widget_class);
}

static void
pt_history_page_init(PtHistoryPage *self)
{
    g_autoptr(GPtrArray) solvers = g_ptr_array_new();

    gtk_widget_init_template(GTK_WIDGET(self));
    g_ptr_array_add(solvers, _("All Solvers"));
    for (const PtSolver *const *solver = pt_solvers(); *solver; solver++)
        g_ptr_array_add(solvers, _((*solver)->name));
    pt_drop_down_set_names(self->solver_filter, solvers);
    self->miniatures = pt_cache_new(PT_MINIATURE_CACHE_BUDGET);
    self->cell_funcs = (PtHistoryCellFuncs){order_miniature, toggle_group, self};
    pt_history_add_columns(self->view, &self->cell_funcs);
    self->sorter = pt_history_sorter_new(self->view);
    self->items = g_list_store_new(PT_TYPE_HISTORY_ITEM);
    self->filter = GTK_FILTER(gtk_custom_filter_new(is_listed, self, NULL));

    GtkFilterListModel *filtered = gtk_filter_list_model_new(
        g_object_ref(G_LIST_MODEL(self->items)), g_object_ref(self->filter));
    GtkSortListModel *sorted =
        gtk_sort_list_model_new(G_LIST_MODEL(filtered), g_object_ref(self->sorter));
    self->selection = GTK_SELECTION_MODEL(gtk_multi_selection_new(G_LIST_MODEL(sorted)));
    gtk_column_view_set_model(self->view, self->selection);
    PT_FOLLOW(self->selection, "selection-changed", show_selected, self);
    PT_FOLLOW(self->selection, "items-changed", show_totals, self);
    pt_add_shortcut(self, "Delete", "history.delete");
    pt_add_shortcut(self, "<Control>f", "history.find");
}

GtkWidget *
pt_history_page_new(PtStore *store)
{
    PtHistoryPage *self = g_object_new(PT_TYPE_HISTORY_PAGE, NULL);

    self->store = pt_store_ref(store);
    return GTK_WIDGET(self);
}

void
pt_history_page_set_document(PtHistoryPage *self, PtDocument *document)
{
    g_set_weak_pointer(&self->document, document);
}

GtkSelectionModel *
pt_history_page_get_selection(PtHistoryPage *self)
{
    return self->selection;
}
