/* The whole content of an input, unpacked, with the name that messages call it by. */
#pragma once

#include <gio/gio.h>

typedef struct {
    char *name;
    char *data; /* with a NUL after the last byte */
    gsize size;
    const char *encoding; /* set by pt_source_decode_text() */
    GCancellable *cancellable;
} PtSource;

/* Reads a file, or standard input for "-", and unpacks it if it is gzipped. */
PtSource *pt_source_open(const char *path, GCancellable *cancellable, GError **error);

/* The same for a copy of bytes in memory. */
PtSource *pt_source_new(const char *name, const void *data, gsize size, GError **error);

/* Takes over @data as it is, which must have room for one more byte. */
PtSource *pt_source_new_take(const char *name, char *data, gsize size);
void pt_source_free(PtSource *source);

/* Makes the content UTF-8 with "\n" line ends and no byte-order mark, or refuses it as binary. */
gboolean pt_source_decode_text(PtSource *source, GError **error);

/* Sets "name, line 3: cause", or "name: cause" for line 0, and returns FALSE. */
gboolean pt_source_fail(const PtSource *source, int line, GError **error, const char *format, ...)
    G_GNUC_PRINTF(4, 5);

/* The same for what unpacks to more than a file may hold. */
gboolean pt_source_fail_too_large(const PtSource *source, GError **error);

/* Whether unpacking may go on: it is within the limits, and has not been cancelled. */
gboolean pt_source_check_unpacked(const PtSource *source, gsize n_unpacked, gsize n_packed,
                                  GError **error);

/* The line on which @position stands, counted from 1. */
int pt_source_line_of(const PtSource *source, const char *position);

/* Whether @name ends in one of the space-separated @extensions, in any case and before any ".gz".
 */
gboolean pt_name_has_extension(const char *name, const char *extensions);

/* Up to 40 characters of an input, safe to quote in a message. */
typedef struct {
    char text[176];
} PtExcerpt;

PtExcerpt pt_excerpt(const char *text, gsize length);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PtSource, pt_source_free)
