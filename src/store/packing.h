/* Every blob is a little-endian GVariant, packed with zlib. A reader ignores keys that it does not
 * know, so a new key needs no new version of the history. */
#pragma once

#include <glib.h>

GBytes *pt_pack(GVariant *floating);

/* NULL if @blob is NULL or damaged. */
GVariant *pt_unpack(GBytes *blob, const char *type);

/* Ints, and floats by their bits. Reading fails unless there are just @count. */
void pt_put_words(GVariantDict *dict, const char *key, const void *words, gsize count);
gboolean pt_get_words(GVariant *dict, const char *key, void *words, gsize count);

/* NULL is left out, and is what comes back for a missing key or another @count. */
void pt_put_bytes(GVariantDict *dict, const char *key, const void *bytes, gsize count);
guint8 *pt_dup_bytes(GVariant *dict, const char *key, gsize count);
void pt_put_numbers(GVariantDict *dict, const char *key, const GArray *numbers);
GArray *pt_dup_numbers(GVariant *dict, const char *key);
