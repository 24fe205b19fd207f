/* The rules that folders and archives share, so that both give the same files. */
#pragma once

#include "io/source.h"

/* As a PtVisitor gets it, without any "." or ".." parts. */
char *pt_entry_name(const char *path);

gboolean pt_entry_is_hidden(const char *name);

/* Adds the entry to @count, and refuses @whole if it has too many or they lie too deep. */
gboolean pt_count_entry(const PtSource *whole, const char *name, int *count, GError **error);
