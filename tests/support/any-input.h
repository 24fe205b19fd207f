/* Feeds arbitrary bytes to a reader, for the fuzzer and for the mutation test. */
#pragma once

#include <glib.h>

/* @reader is a format's id, "detect", "labels" or "nodes". It aborts unless the bytes are either
 * refused with a message that names the file, or read as a sound dataset. Returns which. */
gboolean try_any_input(const char *reader, const void *data, gsize size);
