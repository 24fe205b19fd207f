#include "io/images/picture.h"

#include <glib/gi18n.h>
#include <string.h>

#include "core/arrays.h"
#include "io/images/stretch.h"
#include "io/limits.h"

gboolean
pt_read_image_header(const PtSource *source, PtImageHeader *header, GError **error)
{
    *header = (PtImageHeader){pt_image_type_of(source)};
    if (header->type == PT_IMAGE_UNKNOWN)
        return pt_source_fail(source, 0, error,
                              _("it is not a PNG, JPEG, BMP, TIFF, WebP, GIF, HEIC or AVIF image"));

    gboolean is_whole = header->type == PT_IMAGE_TIFF ? pt_scan_tiff_header(source, header)
                                                      : pt_scan_image_header(source, header);
    double width = (double)header->width, height = (double)header->height;
    if (width * height > PT_MAX_PIXELS)
        return pt_source_fail(source, 0, error,
                              _("its %.0f × %.0f pixels are more than the limit of %'d"), width,
                              height, PT_MAX_PIXELS);
    if (!is_whole || width * height == 0)
        return pt_fail_damaged_image(source, NULL, error);
    return TRUE;
}

gboolean
pt_image_lies_on_its_side(const PtImageHeader *header)
{
    return header->orientation >= 5;
}

/* Returns the turned pixels, of @size bytes each, and frees the @stored ones. */
static gpointer
turn_upright(gpointer stored, gsize size, int *width, int *height, const PtImageHeader *header)
{
    int orientation = header->orientation;
    gboolean from_right = orientation == 2 || orientation == 3 || orientation >= 7;
    gboolean from_bottom =
        orientation == 3 || orientation == 4 || orientation == 6 || orientation == 7;
    gssize across = from_right ? -1 : 1, down = from_bottom ? -*width : *width;
    gssize first = (from_right ? *width - 1 : 0) + (from_bottom ? (*height - 1) * *width : 0);
    guint8 *turned = g_malloc((gsize)*width * *height * size), *to = turned;

    if (pt_image_lies_on_its_side(header)) {
        PT_SWAP(gssize, across, down);
        PT_SWAP(int, *width, *height);
    }
    for (int y = 0; y < *height; y++)
        for (int x = 0; x < *width; x++, to += size)
            memcpy(to, (guint8 *)stored + (first + y * down + x * across) * size, size);
    g_free(stored);
    return turned;
}

static gboolean
decode(const PtSource *source, PtPicture *picture, GError **error)
{
    if (picture->header.type == PT_IMAGE_TIFF)
        return pt_decode_tiff(source, &picture->decoded, error);
    if (picture->header.is_deep)
        return pt_decode_deep_png(source, &picture->decoded, error);
    return pt_decode_with_pixbuf(source, &picture->header, &picture->decoded, error);
}

PtPicture *
pt_read_picture(const PtSource *source, GError **error)
{
    g_autoptr(PtPicture) picture = g_new0(PtPicture, 1);
    PtImageHeader *header = &picture->header;

    if (!pt_read_image_header(source, header, error) || !decode(source, picture, error))
        return NULL;

    PtImage *image = picture->decoded.image;
    PtSamples *samples = picture->decoded.samples;
    if (header->orientation > 1 && image)
        image->pixels =
            turn_upright(image->pixels, sizeof(guint32), &image->width, &image->height, header);
    else if (header->orientation > 1)
        samples->data = turn_upright(samples->data, pt_samples_pixel_size(samples), &samples->width,
                                     &samples->height, header);
    return g_steal_pointer(&picture);
}

void
pt_picture_free(PtPicture *picture)
{
    g_clear_pointer(&picture->decoded.image, pt_image_unref);
    g_clear_pointer(&picture->decoded.samples, pt_samples_free);
    g_free(picture);
}

PtImage *
pt_picture_to_image(const PtPicture *picture, GPtrArray *notes)
{
    g_autoptr(GPtrArray) kept = notes ? g_ptr_array_ref(notes) : g_ptr_array_new_full(0, g_free);
    int n_pages = picture->header.n_pages, n_unread = picture->decoded.n_unread_channels;

    if (n_pages > 1)
        g_ptr_array_add(kept, g_strdup_printf(picture->header.type == PT_IMAGE_TIFF
                                                  ? _("It has %'d pages, and the first was read.")
                                                  : _("It has %'d frames, and the first was read."),
                                              n_pages));
    if (n_unread > 0)
        g_ptr_array_add(
            kept,
            g_strdup_printf(ngettext("It has %'d more channel, which was not read.",
                                     "It has %'d more channels, which were not read.", n_unread),
                            n_unread));
    return picture->decoded.image ? pt_image_ref(picture->decoded.image)
                                  : pt_stretch_samples(picture->decoded.samples, kept);
}

gboolean
pt_lay_on_white(PtImage *image)
{
    gboolean any_changed = FALSE;

    for (int i = 0; i < pt_image_n_pixels(image); i++) {
        guint32 alpha = image->pixels[i] >> 24, mixed = 0xff;

        if (alpha == 255)
            continue;
        for (int channel = 0; channel < 3; channel++)
            mixed = mixed << 8 |
                    (255 - (255 - pt_pixel_channel(image->pixels[i], channel)) * alpha / 255);
        image->pixels[i] = mixed;
        any_changed = TRUE;
    }
    return any_changed;
}
