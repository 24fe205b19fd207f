#include "core/cache.h"

#define CHECK_FOR_CANCEL_MICROSECONDS 20000

typedef struct {
    char *key;
    const PtCacheKind *kind;
    gpointer value; /* NULL while it is being built */
    gsize n_bytes;
    int tally; /* its builder's */
} Entry;

/* A tally runs on one thread, from one call of pt_cache_take_reuses() to the next. */
static int n_tallies;
static _Thread_local int tally, n_reuses;

struct PtCache {
    GMutex lock;
    GCond built;
    GQueue entries; /* few enough to search; the latest used comes first */
    gsize n_bytes, budget;
};

PtCache *
pt_cache_new(gsize budget)
{
    PtCache *cache = g_atomic_rc_box_new0(PtCache);

    g_mutex_init(&cache->lock);
    g_cond_init(&cache->built);
    cache->budget = budget;
    return cache;
}

PtCache *
pt_cache_ref(PtCache *cache)
{
    return g_atomic_rc_box_acquire(cache);
}

static void
drop(PtCache *cache, GList *link)
{
    g_autofree Entry *entry = link->data;

    g_queue_delete_link(&cache->entries, link);
    cache->n_bytes -= entry->n_bytes;
    g_clear_pointer(&entry->value, entry->kind->unref);
    g_free(entry->key);
}

static void
clear_cache(gpointer data)
{
    PtCache *cache = data;

    while (cache->entries.head)
        drop(cache, cache->entries.head);
    g_mutex_clear(&cache->lock);
    g_cond_clear(&cache->built);
}

void
pt_cache_unref(PtCache *cache)
{
    g_atomic_rc_box_release_full(cache, clear_cache);
}

/* Also marks the entry as the latest used. */
static Entry *
find(PtCache *cache, const PtCacheKind *kind, const char *key)
{
    for (GList *link = cache->entries.head; link; link = link->next) {
        Entry *entry = link->data;

        if (entry->kind == kind && g_str_equal(entry->key, key)) {
            g_queue_unlink(&cache->entries, link);
            g_queue_push_head_link(&cache->entries, link);
            return entry;
        }
    }
    return NULL;
}

static void
store(PtCache *cache, const PtCacheKind *kind, const char *key, gpointer value)
{
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&cache->lock);
    Entry *entry = find(cache, kind, key);

    g_cond_broadcast(&cache->built);
    if (!value) {
        drop(cache, cache->entries.head);
        return;
    }
    entry->value = kind->ref(value);
    entry->n_bytes = kind->n_bytes(value) + 1024;
    cache->n_bytes += entry->n_bytes;
    for (GList *link = cache->entries.tail, *newer; link && cache->n_bytes > cache->budget;
         link = newer) {
        newer = link->prev;
        if (((Entry *)link->data)->value)
            drop(cache, link);
    }
}

gpointer
pt_cache_get(PtCache *cache, const PtCacheKind *kind, const char *key, gpointer recipe,
             GCancellable *cancellable, GError **error)
{
    if (!cache)
        return kind->build(recipe, error);

    g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&cache->lock);
    for (Entry *entry; (entry = find(cache, kind, key));) {
        n_reuses += entry->tally != tally;
        if (entry->value)
            return kind->ref(entry->value);
        if (g_cancellable_set_error_if_cancelled(cancellable, error))
            return NULL;
        g_cond_wait_until(&cache->built, &cache->lock,
                          g_get_monotonic_time() + CHECK_FOR_CANCEL_MICROSECONDS);
    }
    g_queue_push_head(&cache->entries,
                      g_memdup2(&(Entry){g_strdup(key), kind, .tally = tally}, sizeof(Entry)));
    g_clear_pointer(&locker, g_mutex_locker_free);

    gpointer value = kind->build(recipe, error);
    store(cache, kind, key, value);
    return value;
}

gsize
pt_cache_n_bytes(PtCache *cache)
{
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&cache->lock);

    return cache->n_bytes;
}

int
pt_cache_take_reuses(void)
{
    int count = n_reuses;

    n_reuses = 0;
    tally = g_atomic_int_add(&n_tallies, 1) + 1;
    return count;
}
