/* Tidies labels on the pixels of a picture. A piece is a connected set of pixels with one label,
 * where a pixel touches the four beside it. */
#pragma once

#include "core/image.h"

/* Straightens ragged borders: each pixel on one takes the label that prevails within @radius, where
 * pixels of its own colour count most. This happens @n_rounds times. */
void pt_straighten_borders(const PtImage *image, int *labels, int radius, int n_rounds);

/* Numbers the pieces from 0 in @pieces, and returns how many there are. */
int pt_find_pieces(const PtImage *image, const int *labels, int *pieces);

/* The pixels with a negative label take those of their neighbours, the most alike in colour first,
 * so that borders fall on edges and no new piece arises. Some pixel must have a label. */
void pt_fill_gaps(const PtImage *image, int *labels);

/* Gives the pieces of fewer than @min_size pixels to their neighbours, unless all are so small. */
void pt_absorb_specks(const PtImage *image, int *labels, int min_size);

/* Gives halos to their neighbours: bands up to twice @radius wide between two other labels. */
void pt_remove_halos(const PtImage *image, int *labels, int radius);
