#include "model/smooth.h"

#include <math.h>

#include "model/tidy.h"

/* A piece with less than this share of the picture is a speck. */
#define SPECK_SHARE 1e-3

/* A halo is at most twice this wide, as a share of the side of a square with the picture's area. */
#define HALO_RADIUS 0.006

#define MAX_STRAIGHTENING_RADIUS 4

void
pt_smooth_labels(const PtImage *image, int *labels)
{
    int n_pixels = pt_image_n_pixels(image), min_size = (int)(SPECK_SHARE * n_pixels);
    int radius = MAX((int)lround(HALO_RADIUS * sqrt(n_pixels)), 1);

    /* Specks go first, since a window with one in it would make its surroundings look thin. */
    pt_absorb_specks(image, labels, min_size);
    pt_remove_halos(image, labels, radius);
    pt_straighten_borders(image, labels, MIN(radius + 1, MAX_STRAIGHTENING_RADIUS), 3);
    pt_absorb_specks(image, labels, min_size);
}
