/* Image files of the kinds that gdk-pixbuf cannot write. They go to the scratch folder. */
#pragma once

#include "support/pictures.h"

typedef double (*SampleFunc)(int x, int y, int channel);

typedef struct {
    int width, height, n_channels, bits;
    SampleFunc sample;

    /* For TIFF. */
    int format; /* libtiff's SAMPLEFORMAT; 0 for unsigned */
    int alpha;  /* libtiff's EXTRASAMPLE, for the last channel */
    int orientation, n_pages;
    gboolean is_tiled, is_planar;
    const char *mode; /* of TIFFOpen(), if not "w" */
} ImageLayout;

const char *tiff_file(const char *name, ImageLayout layout);

/* With 16 bits, interlaced, and with an orientation as EXIF data. */
const char *deep_png_file(const char *name, ImageLayout layout);

/* A PNG, or a JPEG if its name says so. */
const char *image_file(const char *name, const PtImage *image);
