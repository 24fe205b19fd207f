/* PNG with 16 bits in a sample, of which gdk-pixbuf keeps only the upper 8. */
#include <png.h>
#include <string.h>

#include "io/images/decoders.h"

typedef struct {
    const PtSource *source;
    gsize position;
    PtSamples *samples;
    GError **error;
} Reader;

static void
on_error(png_structp png, png_const_charp message)
{
    Reader *reader = png_get_error_ptr(png);

    pt_fail_damaged_image(reader->source, message, reader->error);
    png_longjmp(png, 1);
}

static void
on_warning(png_structp png, png_const_charp message)
{
}

static void
read_bytes(png_structp png, png_bytep to, size_t count)
{
    Reader *reader = png_get_io_ptr(png);

    if (count > reader->source->size - reader->position)
        png_error(png, "");
    memcpy(to, reader->source->data + reader->position, count);
    reader->position += count;
}

/* libpng may jump out of this, so all that has to be freed is in @reader. */
static gboolean
read_rows(png_structp png, png_infop info, Reader *reader)
{
    png_set_read_fn(png, reader, read_bytes);
    png_read_info(png, info);
    png_set_expand_16(png);
    if (G_BYTE_ORDER == G_LITTLE_ENDIAN)
        png_set_swap(png);

    int n_passes = png_set_interlace_handling(png);
    png_read_update_info(png, info);

    int n_channels = png_get_channels(png, info);
    PtSamples layout = {
        .width = (int)png_get_image_width(png, info),
        .height = (int)png_get_image_height(png, info),
        .n_colours = n_channels > 2 ? 3 : 1,
        .has_alpha = n_channels % 2 == 0,
        .bits = 16,
    };
    reader->samples = pt_samples_new(&layout, reader->source, reader->error);
    if (!reader->samples)
        return FALSE;

    gsize row_size = layout.width * pt_samples_pixel_size(&layout);
    for (int pass = 0; pass < n_passes; pass++) {
        for (int y = 0; y < layout.height; y++) {
            if (g_cancellable_set_error_if_cancelled(reader->source->cancellable, reader->error))
                return FALSE;
            png_read_row(png, reader->samples->data + y * row_size, NULL);
        }
    }
    return TRUE;
}

static gboolean
try_reading(png_structp png, png_infop info, Reader *reader)
{
    if (setjmp(png_jmpbuf(png)))
        return FALSE;
    return read_rows(png, info, reader);
}

gboolean
pt_decode_deep_png(const PtSource *source, PtDecoded *decoded, GError **error)
{
    Reader reader = {source, .error = error};
    png_structp png = png_create_read_struct(PNG_LIBPNG_VER_STRING, &reader, on_error, on_warning);
    png_infop info = png_create_info_struct(png);
    gboolean is_read =
        info ? try_reading(png, info, &reader) : pt_fail_damaged_image(source, NULL, error);

    png_destroy_read_struct(&png, &info, NULL);
    if (is_read)
        decoded->samples = g_steal_pointer(&reader.samples);
    g_clear_pointer(&reader.samples, pt_samples_free);
    return is_read;
}
