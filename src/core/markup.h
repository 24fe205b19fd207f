/* What the user has added to the data by hand, which overrules any solver. */
#pragma once

#include <glib.h>

typedef struct {
    GBytes *strokes;  /* for each pixel 0, or its painted class from 1; may be NULL */
    gboolean islands; /* unpainted things that look like a painted one come along with it */

    /* For each node an int: 0, or the number of a community that was made by hand. Those stand
     * whatever the solver does with the other nodes. May be NULL. */
    GBytes *pins;
} PtMarkup;

/* With references of its own. */
PtMarkup pt_markup_copy(PtMarkup markup);
void pt_markup_clear(PtMarkup *markup);
gboolean pt_markup_equal(PtMarkup a, PtMarkup b);

/* Gives each set of pinned nodes a label of its own. */
void pt_pins_apply(GBytes *pins, int *labels);

/* @pins, which may be NULL, and a new pin for each of the @groups. A node whose group is negative
 * keeps the pin that it had. */
GBytes *pt_pins_add(GBytes *pins, const int *groups, int n_nodes);

/* Without the pins that hold a node which is @marked. NULL if none is left. */
GBytes *pt_pins_release(GBytes *pins, const guint8 *marked);
