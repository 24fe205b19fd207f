/* Which slot of the palette each community has, so that it keeps its colour from run to run. */
#pragma once

#include "core/partition.h"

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

/* With a slot for each community. */
PtColouring *pt_colouring_new_from_slots(const PtPartition *partition, const int *slots);

/* The same colours under other @labels for the same communities, such as a run's last step has. */
PtColouring *pt_colouring_relabel(const PtColouring *colouring, const int *labels);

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
