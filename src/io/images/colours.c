#include "io/images/colours.h"

#include <math.h>

void
pt_colour_index_clear(PtColourIndex *index)
{
    for (gsize page = 0; page < G_N_ELEMENTS(index->pages); page++)
        g_free(index->pages[page]);
}

int
pt_colour_index_add(PtColourIndex *index, guint32 colour)
{
    int **page = &index->pages[(colour & PT_RGB_BITS) / PT_COLOURS_PER_PAGE];

    if (!*page)
        *page = g_new0(int, PT_COLOURS_PER_PAGE);

    int *place = *page + colour % PT_COLOURS_PER_PAGE;
    if (*place == 0)
        *place = ++index->count;
    return *place - 1;
}

PtMixture
pt_nearest_mixture(guint32 colour, guint32 first, guint32 second)
{
    int offsets[3], way[3], along = 0, length = 0;

    for (int channel = 0; channel < 3; channel++) {
        offsets[channel] = pt_pixel_channel(colour, channel) - pt_pixel_channel(first, channel);
        way[channel] = pt_pixel_channel(second, channel) - pt_pixel_channel(first, channel);
        along += offsets[channel] * way[channel];
        length += way[channel] * way[channel];
    }

    PtMixture mixture = {(float)CLAMP(along, 0, length) / (float)MAX(length, 1)};
    for (int channel = 0; channel < 3; channel++) {
        float error = fabsf((float)offsets[channel] - mixture.share * (float)way[channel]);

        mixture.error = MAX(mixture.error, error);
    }
    return mixture;
}
