/* The colours of the runs on one dataset. A partition's colours are decided once, and every view,
 * legend and file takes them from here. Any thread may use it. */
#pragma once

#include "core/colouring.h"
#include "engine/runs/run.h"

typedef struct PtColourBook PtColourBook;

PtColourBook *pt_colour_book_new(void);
PtColourBook *pt_colour_book_ref(PtColourBook *book);
void pt_colour_book_unref(PtColourBook *book);

/* The next three take a run that has its partition, and give the colours that the book has for that
 * partition, or those of the brushes if it was painted. They differ for one that it has not seen.
 */

/* Those that were stored with the run, or else the palette's in order. It decides nothing, and
 * @book may be NULL. */
PtColouring *pt_colour_book_peek(PtColourBook *book, const PtRun *run);

/* The same, and from now on they stand. */
PtColouring *pt_colour_book_adopt(PtColourBook *book, const PtRun *run);

/* Those of the most similar recent partition, as far as they go, and from now on they stand. */
PtColouring *pt_colour_book_match(PtColourBook *book, const PtRun *run);

/* Matches a @run that is not shared yet, and gives it its colours to be stored with it. */
void pt_colour_book_colour_run(PtColourBook *book, PtRun *run);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PtColourBook, pt_colour_book_unref)
