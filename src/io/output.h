#pragma once

#include <glib.h>

/* Replaces the regular file that @path names or links to in one step, so that a failed write leaves
 * the old one whole. "-" is standard output. That and other open descriptors, such as /dev/stderr
 * and /dev/fd/3, are written where they stand, as are pipes and devices. A name that ends in ".gz"
 * is gzipped. */
gboolean pt_write_file(const char *path, const void *data, gsize size, GError **error);

/* The same for @bytes, which it takes over. For NULL, it passes on the failure that made them so.
 */
gboolean pt_write_bytes(const char *path, GBytes *bytes, GError **error);

/* Whether what is written to @path would mix with standard output. FALSE for NULL. */
gboolean pt_output_is_stdout(const char *path);

/* Whether @path is a descriptor, a pipe or a device, beside which no other files belong. */
gboolean pt_output_is_stream(const char *path);
