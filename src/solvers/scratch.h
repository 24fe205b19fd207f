/* What the inner loops of local searches work in. */
#pragma once

#include <glib.h>

/* Sums of weights by community, for one node at a time. */
typedef struct {
    double *sums; /* zero between uses */
    int *touched;
    int count;
} PtTally;

/* In place of TRUE, for a node that a queue must not take. A push turns it to TRUE. */
#define PT_QUEUE_BARRED 2

/* The nodes that wait to be looked at, each at most once. */
typedef struct {
    int *ring;
    guint8 *waiting;
    int size, head, count;
} PtQueue;

/* @weight must be positive. Written without a branch, which could not be predicted. */
static inline void
pt_tally_add(PtTally *tally, int community, double weight)
{
    tally->touched[tally->count] = community;
    tally->count += tally->sums[community] == 0;
    tally->sums[community] += weight;
}

/* Returns a community's sum and zeroes it for the next node. */
static inline double
pt_tally_take(PtTally *tally, int community)
{
    double sum = tally->sums[community];

    tally->sums[community] = 0;
    return sum;
}

static inline void
pt_queue_push(PtQueue *queue, int node)
{
    int tail = queue->head + queue->count;
    guint8 was_waiting = queue->waiting[node];

    queue->waiting[node] = TRUE;
    if (was_waiting)
        return;
    queue->ring[tail < queue->size ? tail : tail - queue->size] = node;
    queue->count++;
}

static inline int
pt_queue_pop(PtQueue *queue)
{
    int node = queue->ring[queue->head];

    queue->head = queue->head + 1 < queue->size ? queue->head + 1 : 0;
    queue->waiting[node] = FALSE;
    queue->count--;
    return node;
}
