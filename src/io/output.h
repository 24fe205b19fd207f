#pragma once

#include <glib.h>

/* Replaces the file at @path in one step, so that a failed write leaves the old one whole. "-" is
 * standard output, and a name that ends in ".gz" is gzipped. */
gboolean pt_write_file(const char *path, const void *data, gsize size, GError **error);
