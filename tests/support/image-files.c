#include "support/image-files.h"

#include <png.h>
#include <tiffio.h>

#define TILE_SIDE 16

static void
put_sample(const ImageLayout *layout, void *block, int index, double value)
{
    if (layout->format == SAMPLEFORMAT_IEEEFP && layout->bits == 32)
        ((float *)block)[index] = (float)value;
    else if (layout->format == SAMPLEFORMAT_IEEEFP)
        ((double *)block)[index] = value;
    else if (layout->bits == 8)
        ((guint8 *)block)[index] = (guint8)(gint64)value;
    else if (layout->bits == 16)
        ((guint16 *)block)[index] = (guint16)(gint64)value;
    else
        ((guint32 *)block)[index] = (guint32)(gint64)value;
}

static void
write_block(TIFF *tiff, const ImageLayout *layout, int left, int top, int plane)
{
    int width = layout->is_tiled ? TILE_SIDE : layout->width;
    int height = layout->is_tiled ? TILE_SIDE : 1;
    int n_channels = layout->is_planar ? 1 : layout->n_channels, index = 0;
    g_autofree double *block = g_new(double, width *height *n_channels);

    for (int y = top; y < top + height; y++)
        for (int x = left; x < left + width; x++)
            for (int channel = plane; channel < plane + n_channels; channel++)
                put_sample(layout, block, index++, layout->sample(x, y, channel));
    if (layout->is_tiled)
        g_assert_cmpint(TIFFWriteTile(tiff, block, left, top, 0, plane), >, 0);
    else
        g_assert_cmpint(TIFFWriteScanline(tiff, block, top, plane), >, 0);
}

static void
write_page(TIFF *tiff, const ImageLayout *layout)
{
    TIFFSetField(tiff, TIFFTAG_IMAGEWIDTH, layout->width);
    TIFFSetField(tiff, TIFFTAG_IMAGELENGTH, layout->height);
    TIFFSetField(tiff, TIFFTAG_SAMPLESPERPIXEL, layout->n_channels);
    TIFFSetField(tiff, TIFFTAG_BITSPERSAMPLE, layout->bits);
    TIFFSetField(tiff, TIFFTAG_SAMPLEFORMAT, MAX(layout->format, SAMPLEFORMAT_UINT));
    TIFFSetField(tiff, TIFFTAG_ORIENTATION, MAX(layout->orientation, 1));
    TIFFSetField(tiff, TIFFTAG_COMPRESSION, COMPRESSION_LZW);
    TIFFSetField(tiff, TIFFTAG_PHOTOMETRIC,
                 layout->n_channels > 2 ? PHOTOMETRIC_RGB : PHOTOMETRIC_MINISBLACK);
    TIFFSetField(tiff, TIFFTAG_PLANARCONFIG,
                 layout->is_planar ? PLANARCONFIG_SEPARATE : PLANARCONFIG_CONTIG);
    if (layout->n_channels % 2 == 0)
        TIFFSetField(tiff, TIFFTAG_EXTRASAMPLES, 1, (guint16[]){layout->alpha});
    if (layout->is_tiled) {
        TIFFSetField(tiff, TIFFTAG_TILEWIDTH, TILE_SIDE);
        TIFFSetField(tiff, TIFFTAG_TILELENGTH, TILE_SIDE);
    } else {
        TIFFSetField(tiff, TIFFTAG_ROWSPERSTRIP, 7);
    }
    for (int plane = 0; plane < (layout->is_planar ? layout->n_channels : 1); plane++)
        for (int y = 0; y < layout->height; y += layout->is_tiled ? TILE_SIDE : 1)
            for (int x = 0; x < layout->width; x += layout->is_tiled ? TILE_SIDE : layout->width)
                write_block(tiff, layout, x, y, plane);
    g_assert_true(TIFFWriteDirectory(tiff));
}

const char *
tiff_file(const char *name, ImageLayout layout)
{
    const char *path = scratch_path(name);
    TIFF *tiff = TIFFOpen(path, layout.mode ? layout.mode : "w");

    for (int page = 0; page < MAX(layout.n_pages, 1); page++)
        write_page(tiff, &layout);
    TIFFClose(tiff);
    return path;
}

const char *
deep_png_file(const char *name, ImageLayout layout)
{
    static const int types[] = {0, PNG_COLOR_TYPE_GRAY, PNG_COLOR_TYPE_GA, PNG_COLOR_TYPE_RGB,
                                PNG_COLOR_TYPE_RGBA};
    guint8 exif[26] = {'I', 'I', 42,   0, 8, 0, 0, 0,
                       1,   0,   0x12, 1, 3, 0, 1, [18] = layout.orientation};
    const char *path = scratch_path(name);
    FILE *stream = fopen(path, "wb");
    png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, NULL, NULL, NULL);
    png_infop info = png_create_info_struct(png);
    g_autofree guint16 *row = g_new(guint16, layout.width * layout.n_channels);

    png_init_io(png, stream);
    png_set_IHDR(png, info, layout.width, layout.height, 16, types[layout.n_channels],
                 PNG_INTERLACE_ADAM7, 0, 0);
    png_write_info(png, info);
    png_write_chunk(png, (png_const_bytep) "eXIf", exif, sizeof exif);
    for (int pass = png_set_interlace_handling(png); pass > 0; pass--) {
        for (int y = 0; y < layout.height; y++) {
            for (int i = 0; i < layout.width * layout.n_channels; i++) {
                guint16 value =
                    (guint16)layout.sample(i / layout.n_channels, y, i % layout.n_channels);

                row[i] = GUINT16_TO_BE(value);
            }
            png_write_row(png, (png_bytep)row);
        }
    }
    png_write_end(png, NULL);
    png_destroy_write_struct(&png, &info);
    fclose(stream);
    return path;
}

const char *
image_file(const char *name, const PtImage *image)
{
    gboolean is_jpeg = g_str_has_suffix(name, ".jpg");
    g_autoptr(GdkPixbuf) pixbuf =
        gdk_pixbuf_new(GDK_COLORSPACE_RGB, !is_jpeg, 8, image->width, image->height);

    for (int i = 0; i < pt_image_n_pixels(image); i++)
        set_pixel(pixbuf, i % image->width, i / image->width,
                  image->pixels[i] << 8 | image->pixels[i] >> 24);
    return save_pixbuf(pixbuf, name, is_jpeg ? "jpeg" : "png");
}
