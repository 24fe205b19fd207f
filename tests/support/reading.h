/* Reading from memory, for the tests of each format. */
#pragma once

#include "support/support.h"

PtDataset *try_read(const char *name, const void *data, gsize size, PtReadOptions options,
                    GError **error);
PtDataset *read_text(const char *name, const char *text, PtReadOptions options);

/* The graph as "a-b b-c:2.5 c-c lone", in node order. */
char *spell_graph(const PtGraph *graph);

void assert_reads(const char *name, const char *text, PtReadOptions options, const char *spelled);

/* The message must name the file and contain @cause. */
void assert_refused(const char *name, const char *text, PtReadOptions options, const char *cause);
void assert_notes(const PtDataset *dataset, const char *part);

#define PLAIN ((PtReadOptions){0})
#define WITH(...) ((PtReadOptions){__VA_ARGS__})
