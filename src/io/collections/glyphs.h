/* Image files as rows of grey pixels, all of one size. */
#pragma once

#include "core/dataset.h"
#include "io/source.h"

/* The longest side of a row's picture. */
#define PT_MAX_GLYPH_SIDE 64

typedef struct {
    PtSource *source;
    int width, height; /* upright, from its header */
} PtGlyphFile;

/* A row for each of the @count @files, with sentences about what was changed added to the notes of
 * @dataset. A file that cannot be decoded leaves its row blank, and gets an entry in @failures. */
PtFeatures *pt_read_glyphs(const PtGlyphFile *files, int count, GError **failures,
                           PtDataset *dataset);
