/* Made-up photographs and IDX files. */
#pragma once

#include <gdk-pixbuf/gdk-pixbuf.h>

#include "support/support.h"

/* 0 for the noisy green ground, 1 for a blue band along the top and 2 for a red disc. */
int region_at(int x, int y, int width, int height);

/* Those three regions. With @noise 0 it is their mask. */
GdkPixbuf *scene_new(int width, int height, int noise);

/* Joins each pixel to the four beside it, so that its components are connected pieces. */
PtGraph *pixel_grid(const PtImage *image);

/* These return a path in the scratch folder. @type is gdk-pixbuf's. */
const char *save_pixbuf(GdkPixbuf *pixbuf, const char *name, const char *type);
const char *scene_file(const char *name, int width, int height, int noise);
const char *binary_file(const char *name, const void *data, gsize size);

/* Writes PREFIX-images-idx3-ubyte with 6 × 6 images of an upright (0) or level (1) bar, and their
 * labels beside it. */
const char *bars_file(const char *prefix, int count);

void set_pixel(GdkPixbuf *pixbuf, int x, int y, guint32 rgba);

/* With @truth and any class to @ignore. */
PtDataset *load_labelled(const char *path, const char *truth, const char *ignore);

/* The input must be refused with a message that contains @cause. */
void assert_input_refused(PtInput *input, const char *cause);
