/* The files in a folder or an archive, one after another and in no fixed order. Nothing is written
 * to disk, and the limits on entries, depth and unpacked bytes hold for all that is passed. */
#pragma once

#include "io/source.h"

/* Enough to tell a format by. */
#define PT_HEAD_BYTES 64

/* A file is named by its path from the top, in composed UTF-8 and with "/" between the parts.
 * Hidden files and the resource forks of macOS are passed over. */
typedef struct {
    /* @head has the file's first bytes, and none if it cannot be opened. */
    gboolean (*wants)(const PtSource *head, gpointer data);

    /* Takes over @file. Returning FALSE ends the walk. */
    gboolean (*take)(PtSource *file, gpointer data, GError **error);

    /* For a wanted file that cannot be read. */
    void (*miss)(const char *name, const char *cause, gpointer data);

    /* For a name in an archive that stands for another, which may come later or never. */
    void (*link)(const char *name, const char *target, gpointer data);
} PtVisitor;

/* Zip, 7z or tar, by its first bytes, or anything that is compressed as a tar may be. */
gboolean pt_is_archive(const PtSource *source);
gboolean pt_walk_archive(const PtSource *source, const PtVisitor *visitor, gpointer data,
                         GError **error);

/* Follows links. @folder has no content: it gives the name for messages, and the cancellable. */
gboolean pt_walk_folder(const char *path, const PtSource *folder, const PtVisitor *visitor,
                        gpointer data, GError **error);
