#include "io/image.h"

#include <gdk-pixbuf/gdk-pixbuf.h>
#include <glib/gi18n.h>
#include <string.h>

#include "io/limits.h"

#define CHUNK_BYTES ((gsize)1 << 18)

static gboolean
has_bytes(const PtSource *source, gsize offset, const char *bytes, gsize count)
{
    return source->size >= offset + count && memcmp(source->data + offset, bytes, count) == 0;
}

/* gdk-pixbuf's name for the format, or NULL. Its other loaders are never tried. */
static const char *
image_type(const PtSource *source)
{
    if (has_bytes(source, 0, "\x89PNG", 4))
        return "png";
    if (has_bytes(source, 0, "\xff\xd8\xff", 3))
        return "jpeg";
    if (has_bytes(source, 0, "BM", 2) && has_bytes(source, 15, "\0\0\0", 3))
        return "bmp";
    if (has_bytes(source, 0, "II*\0", 4) || has_bytes(source, 0, "MM\0*", 4))
        return "tiff";
    if (has_bytes(source, 0, "RIFF", 4) && has_bytes(source, 8, "WEBP", 4))
        return "webp";
    return has_bytes(source, 0, "GIF87a", 6) || has_bytes(source, 0, "GIF89a", 6) ? "gif" : NULL;
}

gboolean
pt_is_image(const PtSource *source)
{
    return image_type(source) != NULL;
}

typedef struct {
    int width, height;
    gint64 n_decoded; /* pixels, some of them more than once if the image is interlaced */
} Progress;

static gboolean
is_too_large(const Progress *progress)
{
    return (gint64)progress->width * progress->height > PT_MAX_PIXELS;
}

static void
on_size_known(GdkPixbufLoader *loader, int width, int height, Progress *progress)
{
    *progress = (Progress){width, height};
    if (is_too_large(progress))
        gdk_pixbuf_loader_set_size(loader, 0, 0);
}

static void
on_area_decoded(GdkPixbufLoader *loader, int x, int y, int width, int height, Progress *progress)
{
    progress->n_decoded += (gint64)width * height;
}

/* Most loaders take a file that ends early, and leave the rest of the picture blank. */
static gboolean
is_cut_short(const PtSource *source, const Progress *progress)
{
    const char *type = image_type(source);

    if (g_str_equal(type, "jpeg")) {
        for (gsize end = source->size; end >= 2; end--) {
            if (has_bytes(source, end - 2, "\xff\xd9", 2))
                return FALSE;
            if (has_bytes(source, end - 2, "\xff\xda", 2) &&
                progress->n_decoded < (gint64)progress->width * progress->height)
                return TRUE;
        }
        return TRUE;
    }
    return (g_str_equal(type, "png") || g_str_equal(type, "bmp")) &&
           progress->n_decoded < (gint64)progress->width * progress->height;
}

static GdkPixbuf *
decode(const PtSource *source, GError **error)
{
    g_autoptr(GError) failure = NULL;
    g_autoptr(GdkPixbufLoader) loader =
        gdk_pixbuf_loader_new_with_type(image_type(source), &failure);
    Progress progress = {0};

    if (!loader) {
        pt_source_fail(source, 0, error, "%s", failure->message);
        return NULL;
    }
    g_signal_connect(loader, "size-prepared", G_CALLBACK(on_size_known), &progress);
    g_signal_connect(loader, "area-updated", G_CALLBACK(on_area_decoded), &progress);
    for (gsize done = 0; done < source->size && !failure && !is_too_large(&progress) &&
                         !g_cancellable_is_cancelled(source->cancellable);
         done += CHUNK_BYTES)
        gdk_pixbuf_loader_write(loader, (const guchar *)source->data + done,
                                MIN(CHUNK_BYTES, source->size - done), &failure);
    gdk_pixbuf_loader_close(loader, failure ? NULL : &failure);

    GdkPixbuf *pixbuf = gdk_pixbuf_loader_get_pixbuf(loader);
    if (g_cancellable_set_error_if_cancelled(source->cancellable, error))
        return NULL;
    if (is_too_large(&progress))
        pt_source_fail(source, 0, error, _("its %d × %d pixels are more than the limit of %'d"),
                       progress.width, progress.height, PT_MAX_PIXELS);
    else if (failure)
        pt_source_fail(source, 0, error, _("the image is damaged or cut short (%s)"),
                       failure->message);
    else if (!pixbuf || is_cut_short(source, &progress))
        pt_source_fail(source, 0, error, _("the image is damaged or cut short"));
    else
        return gdk_pixbuf_apply_embedded_orientation(pixbuf);
    return NULL;
}

PtImage *
pt_read_image(const PtSource *source, GError **error)
{
    if (!pt_is_image(source)) {
        pt_source_fail(source, 0, error, _("it is not a PNG, JPEG, BMP, TIFF, WebP or GIF image"));
        return NULL;
    }

    g_autoptr(GdkPixbuf) pixbuf = decode(source, error);
    if (!pixbuf)
        return NULL;

    PtImage *image = pt_image_new(gdk_pixbuf_get_width(pixbuf), gdk_pixbuf_get_height(pixbuf));
    int n_channels = gdk_pixbuf_get_n_channels(pixbuf);
    for (int y = 0; y < image->height; y++) {
        const guint8 *from =
            gdk_pixbuf_read_pixels(pixbuf) + (gsize)y * gdk_pixbuf_get_rowstride(pixbuf);

        for (int x = 0; x < image->width; x++, from += n_channels)
            image->pixels[y * image->width + x] =
                (n_channels > 3 ? (guint32)from[3] << 24 : PT_OPAQUE) | (guint32)from[0] << 16 |
                (guint32)from[1] << 8 | from[2];
    }
    return image;
}

/* Returns whether that changed any colour. Many BMP files have a fourth byte that is 0 throughout.
 */
static gboolean
lay_on_white(PtImage *image)
{
    guint32 any = 0, all = PT_OPAQUE;

    for (int i = 0; i < pt_image_n_pixels(image); i++) {
        any |= image->pixels[i];
        all &= image->pixels[i];
    }
    for (int i = 0; i < pt_image_n_pixels(image) && all != PT_OPAQUE; i++) {
        guint32 alpha = any & PT_OPAQUE ? image->pixels[i] >> 24 : 255, mixed = 0xff;

        for (int channel = 0; channel < 3; channel++)
            mixed = mixed << 8 |
                    (255 - (255 - pt_pixel_channel(image->pixels[i], channel)) * alpha / 255);
        image->pixels[i] = mixed;
    }
    return all != PT_OPAQUE && (any & PT_OPAQUE) != 0;
}

static gboolean
read_photograph(PtSource *source, const PtReadOptions *options, PtDataset *dataset, GError **error)
{
    PtImage *photograph = pt_read_image(source, error);

    if (!photograph)
        return FALSE;
    if (lay_on_white(photograph))
        pt_dataset_add_note(dataset, _("Transparent parts count as white."));
    pt_dataset_take_photograph(dataset, photograph,
                               options->working_size > 0 ? options->working_size
                                                         : PT_USUAL_WORKING_SIZE);
    if (dataset->image != photograph)
        pt_dataset_add_note(
            dataset, _("It is solved at %d × %d pixels, and results are written at full size."),
            dataset->image->width, dataset->image->height);
    return TRUE;
}

const PtFormat pt_format_image = {
    "image",     N_("Photograph"), "png jpg jpeg bmp tif tiff webp gif",
    pt_is_image, read_photograph,  .binary = TRUE,
};
