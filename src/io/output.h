#pragma once

#include <glib.h>

/* Replaces the file at @path in one step, so that a failed write leaves the old one whole. "-" is
 * standard output, and a name that ends in ".gz" is gzipped. */
gboolean pt_write_file(const char *path, const void *data, gsize size, GError **error);

/* The same for @bytes, which it takes over. For NULL, it passes on the failure that made them so.
 */
gboolean pt_write_bytes(const char *path, GBytes *bytes, GError **error);
