#include "core/arrays.h"

#include <string.h>
#include <sys/mman.h>

#define HUGE_PAGE ((gsize)2 << 20)

gpointer
pt_advise_large(gpointer block, gsize size)
{
#ifdef MADV_HUGEPAGE
    gsize skipped = -(guintptr)block % HUGE_PAGE;

    if (size >= skipped + HUGE_PAGE)
        madvise((char *)block + skipped, (size - skipped) / HUGE_PAGE * HUGE_PAGE, MADV_HUGEPAGE);
#endif
    return block;
}

gpointer
pt_allocate(gsize count, gsize size, gboolean zeroed)
{
    return pt_advise_large(zeroed ? g_malloc0_n(count, size) : g_malloc_n(count, size),
                           count * size);
}

int *
pt_ints_new(int count, int value)
{
    int *items = PT_NEW(int, count);

    pt_ints_fill(items, count, value);
    return items;
}

int *
pt_ints_copy(const int *items, int count)
{
    int *copy = PT_NEW(int, count);

    if (count > 0)
        memcpy(copy, items, sizeof(int) * count);
    return copy;
}

void
pt_ints_fill(int *items, int count, int value)
{
    for (int i = 0; i < count; i++)
        items[i] = value;
}

void
pt_ints_identity(int *items, int count)
{
    for (int i = 0; i < count; i++)
        items[i] = i;
}

int
pt_ints_limit(const int *items, int count)
{
    int largest = -1;

    for (int i = 0; i < count; i++)
        largest = MAX(largest, items[i]);
    return largest + 1;
}

int
pt_ints_renumber(int *labels, int count)
{
    g_autofree int *renamed = pt_ints_new(pt_ints_limit(labels, count), -1);
    int n_labels = 0;

    for (int i = 0; i < count; i++) {
        if (labels[i] < 0)
            continue;
        if (renamed[labels[i]] < 0)
            renamed[labels[i]] = n_labels++;
        labels[i] = renamed[labels[i]];
    }
    return n_labels;
}

/* The bits of @value as an integer that sorts as the doubles do. */
static guint64
sortable_bits(double value)
{
    guint64 bits;

    value += 0.0; /* −0 becomes +0 */
    memcpy(&bits, &value, sizeof bits);
    return bits >> 63 ? ~bits : bits | G_GUINT64_CONSTANT(1) << 63;
}

/* A radix sort, a byte at a time, that skips the bytes in which all keys agree. */
int *
pt_order_by(const double *keys, int count)
{
    g_autofree guint64 *bits = PT_NEW(guint64, count);
    g_autofree guint64 *next_bits = PT_NEW(guint64, count);
    g_autofree int *next_order = PT_NEW(int, count);
    int *order = PT_NEW(int, count);
    guint64 varying = 0;

    for (int i = 0; i < count; i++) {
        bits[i] = sortable_bits(keys[i]);
        varying |= bits[i] ^ bits[0];
        order[i] = i;
    }
    for (int shift = 0; shift < 64; shift += 8) {
        int starts[257] = {0};

        if (((varying >> shift) & 0xff) == 0)
            continue;
        for (int i = 0; i < count; i++)
            starts[((bits[i] >> shift) & 0xff) + 1]++;
        for (int digit = 0; digit < 256; digit++)
            starts[digit + 1] += starts[digit];
        for (int i = 0; i < count; i++) {
            int place = starts[(bits[i] >> shift) & 0xff]++;
            next_bits[place] = bits[i];
            next_order[place] = order[i];
        }
        PT_SWAP(guint64 *, bits, next_bits);
        PT_SWAP(int *, order, next_order);
    }
    return order;
}

int
pt_compare_ints(const void *a, const void *b)
{
    int left = *(const int *)a, right = *(const int *)b;

    return (left > right) - (left < right);
}

int
pt_compare_doubles(const void *a, const void *b)
{
    double left = *(const double *)a, right = *(const double *)b;

    return (left > right) - (left < right);
}

PtBuckets
pt_buckets_new(const int *labels, int count, int n_labels)
{
    PtBuckets buckets = {PT_NEW0(int, n_labels + 1), PT_NEW(int, count)};

    /* Counted two places along, so that filling leaves each start where it belongs. */
    for (int i = 0; i < count; i++)
        if (labels[i] >= 0)
            buckets.starts[labels[i] + 2]++;
    for (int label = 0; label < n_labels; label++)
        buckets.starts[label + 2] += buckets.starts[label + 1];
    for (int i = 0; i < count; i++)
        if (labels[i] >= 0)
            buckets.members[buckets.starts[labels[i] + 1]++] = i;
    return buckets;
}

void
pt_buckets_clear(PtBuckets *buckets)
{
    g_clear_pointer(&buckets->starts, g_free);
    g_clear_pointer(&buckets->members, g_free);
}
