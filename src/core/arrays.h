/* Small helpers for the flat arrays that all numerical code here works on. */
#pragma once

#include <glib.h>

#define PT_SWAP(type, a, b)                                                                        \
    do {                                                                                           \
        type swapped = (a);                                                                        \
        (a) = (b);                                                                                 \
        (b) = swapped;                                                                             \
    } while (0)

/* These never return NULL, even for no items, so memcpy and qsort are safe on the result. */
#define PT_NEW(type, count) ((type *)pt_allocate((gsize)(count) + 1, sizeof(type), FALSE))
#define PT_NEW0(type, count) ((type *)pt_allocate((gsize)(count) + 1, sizeof(type), TRUE))

/* For g_free(). */
gpointer pt_allocate(gsize count, gsize size, gboolean zeroed) G_GNUC_MALLOC
    G_GNUC_ALLOC_SIZE2(1, 2);

/* Asks for huge pages if the block is large, which spares random access most of its TLB misses.
 * Returns @block. */
gpointer pt_advise_large(gpointer block, gsize size);

int *pt_ints_new(int count, int value);
int *pt_ints_copy(const int *items, int count);
void pt_ints_fill(int *items, int count, int value);
void pt_ints_identity(int *items, int count);

/* Of @item in a union-find forest, where a root links to itself. It halves the path on its way. */
static inline int
pt_find_root(int *links, int item)
{
    for (; links[item] != item; item = links[item])
        links[item] = links[links[item]];
    return item;
}

/* One more than the largest item: the size of an array that the items can index. */
int pt_ints_limit(const int *items, int count);

/* Renames labels to 0, 1, 2 … in order of first appearance and returns how many there are.
 * Negative labels stay as they are. */
int pt_ints_renumber(int *labels, int count);

/* The indices 0 … count − 1 by ascending key; equal keys keep their order. */
int *pt_order_by(const double *keys, int count);

int pt_compare_ints(const void *a, const void *b);
int pt_compare_doubles(const void *a, const void *b);

/* Items grouped by label: those labelled c are members[starts[c]] … members[starts[c + 1] − 1],
 * ascending. Items with a negative label are left out. */
typedef struct {
    int *starts;
    int *members;
} PtBuckets;

PtBuckets pt_buckets_new(const int *labels, int count, int n_labels);
void pt_buckets_clear(PtBuckets *buckets);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(PtBuckets, pt_buckets_clear)
