/* A source as libtiff reads it, with its errors kept and not printed. */
#pragma once

#include <tiffio.h>

#include "io/source.h"

typedef struct {
    TIFF *tiff;
    const PtSource *source;
    guint64 position;
    char failure[200]; /* libtiff's first error */
} PtTiffFile;

/* At the first page that is not a thumbnail. NULL if the file is damaged. */
PtTiffFile *pt_tiff_open(const PtSource *source);
void pt_tiff_close(PtTiffFile *file);

/* A tag with one number of 16 or 32 bits, or its default, or 0. */
int pt_tiff_short(const PtTiffFile *file, guint32 tag);
guint32 pt_tiff_long(const PtTiffFile *file, guint32 tag);

/* Reads on to the last page. 0 if the file ends before the data of any page does. */
int pt_tiff_count_pages(PtTiffFile *file);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PtTiffFile, pt_tiff_close)
