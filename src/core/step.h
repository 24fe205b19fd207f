/* One moment of a solver's work, as it is shown. Immutable once it is in a trace. */
#pragma once

#include "core/memberships.h"

/* Beyond this, pies are too small to read and too costly to keep for each step. */
#define PT_STEP_MAX_NODES_WITH_MEMBERSHIPS 6000

/* From coarse to fine. A trace keeps the finer kinds only for smaller inputs. */
typedef enum {
    PT_DETAIL_STAGE, /* the start, an iteration's end, the result */
    PT_DETAIL_PHASE, /* a named part of the algorithm is complete */
    PT_DETAIL_SWEEP, /* one pass within a phase */
    PT_DETAIL_MOVE,  /* a single node */
} PtDetail;

typedef struct {
    int number; /* rises along a trace, with gaps where steps were thinned out */
    PtDetail detail;
    char *phase;
    char *caption;
    double seconds;   /* since the solver began */
    double objective; /* of the labels */
    double relaxed;   /* of the soft values, or NAN */
    double bound;     /* a proven upper bound on the objective, or NAN */
    int n_nodes;
    int *labels; /* on the original nodes; in a trace a community keeps its label between steps */
    int *groups; /* the nodes that the solver now moves as one; may be NULL */
    int focus;   /* the node that the caption is about, or −1 */
    PtMemberships *memberships; /* may be NULL */
    guint8 *certainty; /* how firmly each node holds its label, from 0 to 255; may be NULL */
    guint8 *pairs; /* n_nodes × n_nodes: how far two nodes belong together, to 255; may be NULL */
    gboolean divides; /* it only splits communities of the step before */

    /* For a solver that splits at a threshold; may be NULL. Points of three doubles: the share of
     * the nodes up to there in sorted order, the value, and what that threshold gains. The best one
     * comes first, and again in its place. */
    GArray *curve;
} PtStep;

/* With room for the labels, and nothing optional set. */
PtStep *pt_step_new(PtDetail detail, const char *phase, int n_nodes);
PtStep *pt_step_ref(PtStep *step);
void pt_step_unref(PtStep *step);

gsize pt_step_n_bytes(const PtStep *step);

/* How long playback rests on a step: finer ones pass sooner, and so do those of a long trace. */
double pt_seconds_on_step(const GPtrArray *steps, int index);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PtStep, pt_step_unref)
