#include <gdk-pixbuf/gdk-pixbuf.h>
#include <glib/gi18n.h>

#include "io/images/decoders.h"
#include "io/limits.h"

#define CHUNK_BYTES ((gsize)1 << 18)

/* gdk-pixbuf's other loaders are never tried. */
static const struct {
    const char *name, *package;
    const char *loaders[2];
} formats[] = {
    [PT_IMAGE_PNG] = {"PNG", "libgdk-pixbuf-2.0-0", {"png"}},
    [PT_IMAGE_JPEG] = {"JPEG", "libgdk-pixbuf-2.0-0", {"jpeg"}},
    [PT_IMAGE_BMP] = {"BMP", "libgdk-pixbuf-2.0-0", {"bmp"}},
    [PT_IMAGE_GIF] = {"GIF", "libgdk-pixbuf-2.0-0", {"gif"}},
    [PT_IMAGE_WEBP] = {"WebP", "webp-pixbuf-loader", {"webp"}},
    [PT_IMAGE_HEIC] = {"HEIC (HEIF)", "heif-gdk-pixbuf", {"heif/avif", "heic"}},
    [PT_IMAGE_AVIF] = {"AVIF", "libavif-gdk-pixbuf", {"avif", "heif/avif"}},
};

typedef struct {
    gint64 n_pixels;
    gint64 n_decoded; /* some of them more than once if the image is interlaced */
} Progress;

/* A damaged file may tell its loader another size than its header gave. */
static void
on_size_known(GdkPixbufLoader *loader, int width, int height, Progress *progress)
{
    *progress = (Progress){(gint64)width * height};
    if (progress->n_pixels > PT_MAX_PIXELS)
        gdk_pixbuf_loader_set_size(loader, 0, 0);
}

static void
on_area_decoded(GdkPixbufLoader *loader, int x, int y, int width, int height, Progress *progress)
{
    progress->n_decoded += (gint64)width * height;
}

static GdkPixbufLoader *
find_loader(const PtSource *source, PtImageType type, GError **error)
{
    GdkPixbufLoader *loader = NULL;

    for (int i = 0; i < 2 && !loader && formats[type].loaders[i]; i++)
        loader = gdk_pixbuf_loader_new_with_type(formats[type].loaders[i], NULL);
    if (!loader)
        pt_source_fail(source, 0, error,
                       _("its format is %s, whose loader is not installed; install the package "
                         "%s, or convert the image to another format"),
                       formats[type].name, formats[type].package);
    return loader;
}

static PtImage *
copy_pixels(GdkPixbuf *pixbuf, PtImageType type)
{
    PtImage *image = pt_image_new(gdk_pixbuf_get_width(pixbuf), gdk_pixbuf_get_height(pixbuf));
    int n_channels = gdk_pixbuf_get_n_channels(pixbuf);
    guint32 *to = image->pixels, any = 0;

    for (int y = 0; y < image->height; y++) {
        const guint8 *from =
            gdk_pixbuf_read_pixels(pixbuf) + (gsize)y * gdk_pixbuf_get_rowstride(pixbuf);

        for (int x = 0; x < image->width; x++, from += n_channels) {
            *to = (n_channels > 3 ? (guint32)from[3] << 24 : PT_OPAQUE) | (guint32)from[0] << 16 |
                  (guint32)from[1] << 8 | from[2];
            any |= *to++;
        }
    }
    /* Many BMP files have a fourth byte that is 0 throughout. */
    if (type == PT_IMAGE_BMP && (any & PT_OPAQUE) == 0)
        for (int i = 0; i < pt_image_n_pixels(image); i++)
            image->pixels[i] |= PT_OPAQUE;
    return image;
}

gboolean
pt_decode_with_pixbuf(const PtSource *source, const PtImageHeader *header, PtDecoded *decoded,
                      GError **error)
{
    g_autoptr(GdkPixbufLoader) loader = find_loader(source, header->type, error);
    g_autoptr(GError) failure = NULL;
    Progress progress = {0};

    if (!loader)
        return FALSE;
    g_signal_connect(loader, "size-prepared", G_CALLBACK(on_size_known), &progress);
    g_signal_connect(loader, "area-updated", G_CALLBACK(on_area_decoded), &progress);
    for (gsize done = 0; done < source->size && !failure && progress.n_pixels <= PT_MAX_PIXELS &&
                         !g_cancellable_is_cancelled(source->cancellable);
         done += CHUNK_BYTES)
        gdk_pixbuf_loader_write(loader, (const guchar *)source->data + done,
                                MIN(CHUNK_BYTES, source->size - done), &failure);
    gdk_pixbuf_loader_close(loader, failure ? NULL : &failure);
    if (g_cancellable_set_error_if_cancelled(source->cancellable, error))
        return FALSE;

    GdkPixbuf *pixbuf = failure ? NULL : gdk_pixbuf_loader_get_pixbuf(loader);
    gboolean reports_rows = header->type == PT_IMAGE_PNG || header->type == PT_IMAGE_BMP;
    if (!pixbuf || progress.n_pixels > PT_MAX_PIXELS ||
        (reports_rows && progress.n_decoded < progress.n_pixels))
        return pt_fail_damaged_image(source, failure ? failure->message : NULL, error);
    decoded->image = copy_pixels(pixbuf, header->type);
    return TRUE;
}
