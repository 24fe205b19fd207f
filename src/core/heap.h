/* A priority queue: the highest key comes first, and among equal keys the lowest item. */
#pragma once

#include <glib.h>

typedef struct {
    double key;
    int item;
} PtHeapEntry;

/* The heap is a GArray of entries, whose first is the top. */
GArray *pt_heap_new(void);

void pt_heap_push(GArray *heap, PtHeapEntry entry);

/* The heap must not be empty. */
PtHeapEntry pt_heap_pop(GArray *heap);
void pt_heap_replace_top(GArray *heap, PtHeapEntry entry);
