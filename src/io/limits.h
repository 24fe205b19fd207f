/* What the readers refuse, well above real use. docs/formats.md states the same figures. */
#pragma once

#include "core/graph.h"

#include <glib.h>

#define PT_MAX_EDGES 500000000
#define PT_MAX_ATTRIBUTES 1000
#define PT_MAX_ATTRIBUTE_CELLS 200000000
#define PT_MAX_COLUMNS 1000000
#define PT_MAX_PIXELS 120000000
#define PT_MAX_NESTING 64
#define PT_MAX_LINE_BYTES ((gsize)64 << 20)
#define PT_MAX_FILE_BYTES ((gsize)2 << 30) /* after unpacking */

/* For a folder or an archive, and the pictures in it. */
#define PT_MAX_ENTRIES 300000
#define PT_MAX_SET_PICTURES 100000
#define PT_MAX_SET_PICTURE_PIXELS 16000000
#define PT_MAX_SET_PIXELS 500000000

/* A header may announce this many nodes, and one more for each byte of its file. */
#define PT_MAX_NODES_ON_TRUST 100000

/* Sums and products of weights within these bounds neither overflow nor vanish. */
#define PT_MIN_WEIGHT 1e-100
#define PT_MAX_WEIGHT 1e100

/* Features are kept in single precision, in which their squares must not overflow. */
#define PT_MAX_FEATURE 1e15
