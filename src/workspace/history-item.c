#include "workspace/history-item.h"

#include <glib/gi18n.h>

#include "workspace/signals.h"

struct _PtHistoryItem {
    GObject parent;
    PtRun *run; /* NULL for a group */
    char *search_text, *title;
    PtHistoryItem *group; /* a weak pointer */

    GPtrArray *members;
    PtHistoryItem *best; /* among them */
    gboolean open;
};

G_DEFINE_FINAL_TYPE(PtHistoryItem, pt_history_item, G_TYPE_OBJECT)

static guint changed_signal;

static void
pt_history_item_finalize(GObject *object)
{
    PtHistoryItem *self = PT_HISTORY_ITEM(object);

    g_clear_pointer(&self->run, pt_run_unref);
    g_clear_pointer(&self->members, g_ptr_array_unref);
    g_clear_weak_pointer(&self->group);
    g_free(self->search_text);
    g_free(self->title);
    G_OBJECT_CLASS(pt_history_item_parent_class)->finalize(object);
}

static void
pt_history_item_class_init(PtHistoryItemClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = pt_history_item_finalize;
    changed_signal = pt_signal_new(klass, "changed");
}

static void
pt_history_item_init(PtHistoryItem *self)
{
}

PtHistoryItem *
pt_history_item_new(PtRun *run)
{
    PtHistoryItem *self = g_object_new(PT_TYPE_HISTORY_ITEM, NULL);

    self->run = pt_run_ref(run);
    self->search_text = pt_run_search_text(run);
    self->title = pt_request_describe_with_seed(&run->request, 1);
    return self;
}

PtRun *
pt_history_item_get_run(PtHistoryItem *self)
{
    return self->members ? self->best->run : self->run;
}

const char *
pt_history_item_get_search_text(PtHistoryItem *self)
{
    return self->search_text;
}

const char *
pt_history_item_get_title(PtHistoryItem *self)
{
    return self->title;
}

gboolean
pt_history_item_has_star(PtHistoryItem *self)
{
    for (guint i = 0; self->members && i < self->members->len; i++)
        if (pt_history_item_has_star(self->members->pdata[i]))
            return TRUE;
    return self->run && self->run->starred;
}

int
pt_history_item_count_unfinished(PtHistoryItem *self)
{
    int count = self->run && self->run->status != PT_STATUS_FINISHED;

    for (guint i = 0; self->members && i < self->members->len; i++)
        count += pt_history_item_count_unfinished(self->members->pdata[i]);
    return count;
}

/* An export may be reading the run on another thread, so the item gets a new one. */
void
pt_history_item_annotate(PtHistoryItem *self, gboolean starred, const char *note)
{
    g_autoptr(PtRun) old = self->run;

    if (starred == old->starred && g_strcmp0(note, old->note) == 0) {
        self->run = g_steal_pointer(&old);
        return;
    }
    self->run = pt_run_copy_summary(old);
    self->run->starred = starred;
    self->run->note = g_strdup(note);
    g_free(self->search_text);
    self->search_text = pt_run_search_text(self->run);
    g_signal_emit(self, changed_signal, 0);
    if (self->group)
        g_signal_emit(self->group, changed_signal, 0);
}

const GPtrArray *
pt_history_item_get_members(PtHistoryItem *self)
{
    return self->members;
}

PtHistoryItem *
pt_history_item_get_group(PtHistoryItem *self)
{
    return self->group;
}

gboolean
pt_history_item_is_open(PtHistoryItem *self)
{
    return self->open;
}

void
pt_history_item_set_open(PtHistoryItem *self, gboolean open)
{
    self->open = open;
    g_signal_emit(self, changed_signal, 0);
}

static GPtrArray *
items_new(void)
{
    return g_ptr_array_new_with_free_func(g_object_unref);
}

/* By the objective of the first solver, so that all are held to the same. */
static PtHistoryItem *
find_best(const GPtrArray *members)
{
    PtHistoryItem *best = members->pdata[members->len - 1];
    const PtObjectiveSpec *objective = pt_objective(best->run->request.solver->objective);

    for (int i = (int)members->len - 2; i >= 0; i--) {
        PtHistoryItem *item = members->pdata[i];
        double lead = pt_run_measure(item->run, objective->measure) -
                      pt_run_measure(best->run, objective->measure);

        if (objective->sense * lead > 0)
            best = item;
    }
    return best;
}

static void
set_members(PtHistoryItem *group, GPtrArray *members)
{
    guint count = members->len;

    if (group->members && group->members->len == count &&
        memcmp(group->members->pdata, members->pdata, sizeof(gpointer) * count) == 0)
        return;
    g_clear_pointer(&group->members, g_ptr_array_unref);
    group->members = g_ptr_array_ref(members);
    group->best = find_best(members);
    g_free(group->title);
    group->title =
        g_strdup_printf(group->best->run->group.kind == PT_GROUP_SWEEP
                            ? ngettext("Sweep of %'u run", "Sweep of %'u runs", count)
                            : ngettext("Comparison of %'u run", "Comparison of %'u runs", count),
                        count);
    g_signal_emit(group, changed_signal, 0);
}

/* The items of @list, borrowed: runs by their uuid, and groups by theirs. */
static GHashTable *
index_items(GListStore *list)
{
    GHashTable *known = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);

    for (guint i = 0; i < g_list_model_get_n_items(G_LIST_MODEL(list)); i++) {
        g_autoptr(PtHistoryItem) item = g_list_model_get_item(G_LIST_MODEL(list), i);

        g_hash_table_insert(
            known, g_strdup(item->run ? item->run->uuid : item->best->run->group.uuid), item);
    }
    return known;
}

/* @fresh, or the item that stands for its run already. */
static PtHistoryItem *
reuse(GHashTable *known, PtHistoryItem *fresh)
{
    PtHistoryItem *item = g_hash_table_lookup(known, fresh->run->uuid);

    if (!item || !item->run || item->run->id != fresh->run->id)
        return fresh;
    pt_history_item_annotate(item, fresh->run->starred, fresh->run->note);
    return item;
}

/* A group of one run is just that run. */
static void
add_family(GPtrArray *rows, GHashTable *known, GPtrArray *members)
{
    PtHistoryItem *group = NULL;

    if (members->len > 1) {
        group = g_hash_table_lookup(known, ((PtHistoryItem *)members->pdata[0])->run->group.uuid);
        group = group && group->members ? g_object_ref(group)
                                        : g_object_new(PT_TYPE_HISTORY_ITEM, NULL);
        set_members(group, members);
        g_ptr_array_add(rows, group);
    }
    for (guint i = 0; i < members->len; i++) {
        PtHistoryItem *item = members->pdata[i];

        if (g_set_weak_pointer(&item->group, group))
            g_signal_emit(item, changed_signal, 0);
        g_ptr_array_add(rows, g_object_ref(item));
    }
}

static gboolean
holds_at(GListStore *list, guint position, gconstpointer item)
{
    g_autoptr(PtHistoryItem) held = g_list_model_get_item(G_LIST_MODEL(list), position);

    return held == item;
}

/* Only the stretch that differs, so that the view keeps its place. */
static void
replace_rows(GListStore *list, const GPtrArray *rows)
{
    guint first = 0, old_end = g_list_model_get_n_items(G_LIST_MODEL(list)), new_end = rows->len;

    while (first < MIN(old_end, new_end) && holds_at(list, first, rows->pdata[first]))
        first++;
    while (first < MIN(old_end, new_end) && holds_at(list, old_end - 1, rows->pdata[new_end - 1])) {
        old_end--;
        new_end--;
    }
    if (first < MAX(old_end, new_end))
        g_list_store_splice(list, first, old_end - first,
                            new_end > first ? rows->pdata + first : NULL, new_end - first);
}

int
pt_history_items_update(GListStore *list, const GPtrArray *items)
{
    g_autoptr(GHashTable) known = index_items(list);
    g_autoptr(GHashTable) by_group = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GPtrArray) families =
        g_ptr_array_new_with_free_func((GDestroyNotify)g_ptr_array_unref);
    g_autoptr(GPtrArray) rows = items_new();
    int n_new = 0;

    for (guint i = 0; i < items->len; i++) {
        PtHistoryItem *item = reuse(known, items->pdata[i]);
        PtGroup *group = &item->run->group;
        GPtrArray *family = g_hash_table_lookup(by_group, group->uuid);

        if (!family) {
            family = items_new();
            g_ptr_array_add(families, family);
        }
        if (group->kind != PT_GROUP_NONE)
            g_hash_table_insert(by_group, group->uuid, family);
        g_ptr_array_add(family, g_object_ref(item));
        n_new += item == items->pdata[i];
    }
    for (guint i = 0; i < families->len; i++)
        add_family(rows, known, families->pdata[i]);
    replace_rows(list, rows);
    return n_new;
}
