#include "core/heap.h"

static gboolean
comes_before(PtHeapEntry a, PtHeapEntry b)
{
    return a.key > b.key || (a.key == b.key && a.item < b.item);
}

GArray *
pt_heap_new(void)
{
    return g_array_new(FALSE, FALSE, sizeof(PtHeapEntry));
}

void
pt_heap_push(GArray *heap, PtHeapEntry entry)
{
    guint place = heap->len;
    PtHeapEntry *entries = (PtHeapEntry *)g_array_set_size(heap, place + 1)->data;

    for (; place > 0 && comes_before(entry, entries[(place - 1) / 2]); place = (place - 1) / 2)
        entries[place] = entries[(place - 1) / 2];
    entries[place] = entry;
}

void
pt_heap_replace_top(GArray *heap, PtHeapEntry entry)
{
    PtHeapEntry *entries = (PtHeapEntry *)heap->data;
    guint place = 0;

    for (guint child = 1; child < heap->len; place = child, child = 2 * place + 1) {
        child += child + 1 < heap->len && comes_before(entries[child + 1], entries[child]);
        if (!comes_before(entries[child], entry))
            break;
        entries[place] = entries[child];
    }
    entries[place] = entry;
}

PtHeapEntry
pt_heap_pop(GArray *heap)
{
    PtHeapEntry top = g_array_index(heap, PtHeapEntry, 0),
                last = g_array_index(heap, PtHeapEntry, heap->len - 1);

    g_array_set_size(heap, heap->len - 1);
    pt_heap_replace_top(heap, last);
    return top;
}
