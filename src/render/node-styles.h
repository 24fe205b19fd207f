/* How each node is painted at one moment. Immutable once it is shared. */
#pragma once

#include "core/colouring.h"
#include "core/step.h"
#include "render/colour.h"

typedef struct {
    int n_nodes;
    int *slots;          /* of each node's community, or −1 */
    PtMemberships *pies; /* by slot; may be NULL */
    int *groups;         /* may be NULL */
    guint8 *certainty;   /* may be NULL */
    int focus;           /* a node, or −1 */

    /* While true classes are shown, and otherwise NULL. */
    PtColouring *classes;
    gboolean *disagrees; /* the node's class is not the commonest in its community */
    int n_disagreeing;
} PtNodeStyles;

/* All grey. */
PtNodeStyles *pt_node_styles_new(int n_nodes);
PtNodeStyles *pt_node_styles_new_for_colouring(const PtColouring *colouring);
PtNodeStyles *pt_node_styles_new_for_step(const PtStep *step, const PtColouring *colouring);
PtNodeStyles *pt_node_styles_ref(PtNodeStyles *styles);
void pt_node_styles_unref(PtNodeStyles *styles);

/* Fades each node by its byte of @strengths. */
void pt_node_styles_emphasise(PtNodeStyles *styles, const guint8 *strengths);

/* Paints nodes by @classes instead. Each takes the colour of its closest community in @result,
 * which may be NULL. */
void pt_node_styles_show_classes(PtNodeStyles *styles, const int *classes,
                                 const PtColouring *result);

static inline int
pt_node_styles_fill(const PtNodeStyles *styles, int node)
{
    return styles->classes ? styles->classes->node_slots[node] : styles->slots[node];
}

/* From 0 to 1. */
static inline float
pt_node_styles_certainty(const PtNodeStyles *styles, int node)
{
    return styles->certainty ? (float)styles->certainty[node] / 255 : 1;
}

/* A colour, and the number of nodes that have it. */
typedef struct {
    int slot, size;
} PtSwatch;

/* Of the slots that are not negative, in the order of a PtPartition: a swatch's index is its
 * community's number in every table and file. */
GArray *pt_count_slots(const int *slots, int n_nodes);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PtNodeStyles, pt_node_styles_unref)
