#include "workspace/history-item.h"

#include "workspace/signals.h"

struct _PtHistoryItem {
    GObject parent;

    PtRun *run;
    char *search_text, *request_text;
};

G_DEFINE_FINAL_TYPE(PtHistoryItem, pt_history_item, G_TYPE_OBJECT)

static guint changed_signal;

static void
pt_history_item_finalize(GObject *object)
{
    PtHistoryItem *self = PT_HISTORY_ITEM(object);

    pt_run_unref(self->run);
    g_free(self->search_text);
    g_free(self->request_text);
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
    self->request_text = pt_request_describe_with_seed(&run->request, 1);
    return self;
}

PtRun *
pt_history_item_get_run(PtHistoryItem *self)
{
    return self->run;
}

const char *
pt_history_item_get_search_text(PtHistoryItem *self)
{
    return self->search_text;
}

const char *
pt_history_item_get_request_text(PtHistoryItem *self)
{
    return self->request_text;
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
}

static PtHistoryItem *
borrow(GListStore *list, guint position)
{
    g_autoptr(PtHistoryItem) item = g_list_model_get_item(G_LIST_MODEL(list), position);

    return item;
}

static gint64
id_of(const PtHistoryItem *item)
{
    return item ? item->run->id : -1;
}

void
pt_history_items_update(GListStore *list, const GPtrArray *items)
{
    for (guint next = 0; next < items->len || borrow(list, next);) {
        guint n_gone = 0, n_new = 0;
        PtHistoryItem *fresh = next < items->len ? items->pdata[next] : NULL;

        while (id_of(borrow(list, next + n_gone)) > id_of(fresh))
            n_gone++;
        while (next + n_new < items->len &&
               id_of(items->pdata[next + n_new]) > id_of(borrow(list, next + n_gone)))
            n_new++;
        if (n_gone > 0 || n_new > 0) {
            g_list_store_splice(list, next, n_gone, n_new > 0 ? items->pdata + next : NULL, n_new);
            next += n_new;
        } else if (fresh && g_str_equal(borrow(list, next)->run->uuid, fresh->run->uuid)) {
            pt_history_item_annotate(borrow(list, next++), fresh->run->starred, fresh->run->note);
        } else {
            g_list_store_remove(list, next);
        }
    }
}
