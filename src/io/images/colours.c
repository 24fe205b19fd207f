#include "io/images/colours.h"

#include <math.h>

PtColourIndex
pt_colour_index_new(void)
{
    /* Only the pages that are written take up memory. */
    return (PtColourIndex){g_array_new(FALSE, FALSE, sizeof(guint32)),
                           g_new0(int, PT_RGB_BITS + 1)};
}

void
pt_colour_index_clear(PtColourIndex *index)
{
    g_clear_pointer(&index->colours, g_array_unref);
    g_clear_pointer(&index->places, g_free);
}

int
pt_colour_index_add(PtColourIndex *index, guint32 colour)
{
    colour &= PT_RGB_BITS;
    if (index->places[colour] == 0)
        index->places[colour] = (int)g_array_append_val(index->colours, colour)->len;
    return index->places[colour] - 1;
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
