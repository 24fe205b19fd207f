/* Loops on several threads, without oversubscribing the cores when several runs go at once. */
#pragma once

#include <glib.h>

typedef void (*PtRangeFunc)(int first, int end, gpointer data);

/* Calls @body for [0, grain), [grain, 2·grain) … up to @count, in any order and on up to @threads
 * threads (0 for one on each core). The ranges do not depend on the threads, so a body that keeps a
 * partial result for each range gives the same answer with any number. */
void pt_parallel_for(int count, int grain, int threads, PtRangeFunc body, gpointer data);
