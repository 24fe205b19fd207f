/* Immutable results under keys that spell out all that they depend on. Any thread may use it. A
 * result must be the same whether it was built or found, so that a cache never changes a run. */
#pragma once

#include <gio/gio.h>

#define PT_CACHE_BUDGET ((gsize)384 << 20)

typedef struct PtCache PtCache;

typedef struct {
    /* Returns a new reference, or NULL on failure or when told to stop. */
    gpointer (*build)(gpointer recipe, GError **error);
    GBoxedCopyFunc ref;
    GDestroyNotify unref;
    gsize (*n_bytes)(gconstpointer value);
} PtCacheKind;

/* Past @budget bytes, the results that were used longest ago are dropped. */
PtCache *pt_cache_new(gsize budget);
PtCache *pt_cache_ref(PtCache *cache);
void pt_cache_unref(PtCache *cache);

/* A new reference to the result under @key, built from @recipe if need be. If another thread is
 * building it, waits for that, or until @cancellable is cancelled. With no @cache, only builds. */
gpointer pt_cache_get(PtCache *cache, const PtCacheKind *kind, const char *key, gpointer recipe,
                      GCancellable *cancellable, GError **error);

/* How often this thread has found a result that it did not build since its last call. */
int pt_cache_take_reuses(void);

gsize pt_cache_n_bytes(PtCache *cache);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PtCache, pt_cache_unref)
