/* Which slot of the palette each community has, so that it keeps its colour from run to run. */
#pragma once

#include <glib.h>

/* The first slots are colours that colour-blind readers can tell apart. */
#define PT_N_CHOSEN_COLOURS 14

typedef struct {
    int n_nodes;
    int *node_slots;
    int n_labels;
    int *label_slots; /* −1 for a label that no node has */
    int first_spare;  /* above every slot in use */
} PtColouring;

/* Each community takes the slot of the one in @previous that it overlaps most, and the others take
 * the free slots, largest first. @previous may be NULL. Nodes with a negative label are grey. */
PtColouring *pt_colouring_new(const int *labels, int n_nodes, const PtColouring *previous);

/* Each community takes the colour of the brush that painted it. */
PtColouring *pt_colouring_new_painted(const int *labels, int n_nodes, GBytes *strokes);
PtColouring *pt_colouring_ref(PtColouring *colouring);
void pt_colouring_unref(PtColouring *colouring);

/* Also for the labels of earlier steps, whose communities did not last. */
static inline int
pt_colouring_slot(const PtColouring *colouring, int label)
{
    if (label < 0)
        return -1;
    if (label < colouring->n_labels && colouring->label_slots[label] >= 0)
        return colouring->label_slots[label];
    return colouring->first_spare + label;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PtColouring, pt_colouring_unref)

/* Whether it uses more colours than @other, which may be NULL. Runs side by side follow the richest
 * so far, because a split in two cannot settle the colours of finer partitions. */
static inline gboolean
pt_colouring_is_richer(const PtColouring *colouring, const PtColouring *other)
{
    return !other || colouring->first_spare > other->first_spare;
}
