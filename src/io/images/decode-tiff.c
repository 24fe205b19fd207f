/* Grey and RGB samples are copied as they are. libtiff converts the rest, such as palettes and
 * CMYK, to 8 bits. */
#include <glib/gi18n.h>
#include <string.h>

#include "io/images/decoders.h"
#include "io/images/tiff-file.h"
#include "io/limits.h"

gboolean
pt_scan_tiff_header(const PtSource *source, PtImageHeader *header)
{
    g_autoptr(PtTiffFile) file = pt_tiff_open(source);

    if (!file)
        return FALSE;

    int compression = pt_tiff_short(file, TIFFTAG_COMPRESSION);
    header->width = pt_tiff_long(file, TIFFTAG_IMAGEWIDTH);
    header->height = pt_tiff_long(file, TIFFTAG_IMAGELENGTH);
    header->orientation = pt_tiff_short(file, TIFFTAG_ORIENTATION);
    header->is_lossy = compression == COMPRESSION_JPEG || compression == COMPRESSION_OJPEG;
    header->n_pages = pt_tiff_count_pages(file);
    return header->n_pages > 0;
}

static void
describe_alpha(const PtTiffFile *file, PtSamples *layout)
{
    int n_channels = pt_tiff_short(file, TIFFTAG_SAMPLESPERPIXEL);
    guint16 n_extra = 0, *extra = NULL;

    TIFFGetFieldDefaulted(file->tiff, TIFFTAG_EXTRASAMPLES, &n_extra, &extra);

    int meaning = n_extra > 0 ? extra[0] : EXTRASAMPLE_UNSPECIFIED;
    /* Paint programs do not always say that a fourth byte is alpha. */
    gboolean is_rgba = layout->n_colours == 3 && n_channels == 4 && layout->bits == 8;
    layout->has_alpha =
        n_channels > layout->n_colours && (meaning != EXTRASAMPLE_UNSPECIFIED || is_rgba);
    layout->is_premultiplied = layout->has_alpha && meaning == EXTRASAMPLE_ASSOCALPHA;
}

/* FALSE for samples that cannot be copied. */
static gboolean
describe_samples(const PtTiffFile *file, PtSamples *layout)
{
    int bits = pt_tiff_short(file, TIFFTAG_BITSPERSAMPLE);
    int format = pt_tiff_short(file, TIFFTAG_SAMPLEFORMAT);
    int n_channels = pt_tiff_short(file, TIFFTAG_SAMPLESPERPIXEL);
    guint16 colours = n_channels >= 3 ? PHOTOMETRIC_RGB : PHOTOMETRIC_MINISBLACK;

    TIFFGetField(file->tiff, TIFFTAG_PHOTOMETRIC, &colours);
    *layout = (PtSamples){
        .width = (int)pt_tiff_long(file, TIFFTAG_IMAGEWIDTH),
        .height = (int)pt_tiff_long(file, TIFFTAG_IMAGELENGTH),
        .n_colours = colours == PHOTOMETRIC_RGB ? 3 : 1,
        .type = format == SAMPLEFORMAT_INT ? PT_SAMPLE_SIGNED : PT_SAMPLE_UNSIGNED,
        .bits = bits,
        .white_is_zero = colours == PHOTOMETRIC_MINISWHITE,
        .rounds = colours == PHOTOMETRIC_RGB,
    };
    describe_alpha(file, layout);

    /* A palette of more than 256 colours belongs to labels, which are its indices. */
    gboolean is_plain = colours <= PHOTOMETRIC_RGB || (colours == PHOTOMETRIC_PALETTE && bits > 8);
    if (!is_plain || n_channels < layout->n_colours || format > SAMPLEFORMAT_VOID)
        return FALSE;
    if (format == SAMPLEFORMAT_IEEEFP) {
        layout->type = PT_SAMPLE_FLOAT;
        return bits == 16 || bits == 32 || bits == 64;
    }
    return (bits >= 8 && bits <= 16) || bits == 32 || bits == 64;
}

/* Strips or tiles, each with all channels or with one. */
typedef struct {
    guint32 width, height;
    int n_channels;
    gsize row_size;
    guint8 *data;
} Block;

/* Samples of 9 to 15 bits follow each other without gaps, highest bit first. */
static guint16
unpack_sample(const guint8 *row, gsize index, int bits)
{
    guint32 value = 0;

    for (gsize bit = index * bits; bit < (index + 1) * bits; bit++)
        value = value << 1 | (row[bit / 8] >> (7 - bit % 8) & 1);
    return (guint16)value;
}

static void
copy_block(const Block *block, gsize left, gsize top, int plane, PtSamples *samples)
{
    gsize size = pt_sample_size(samples), pixel_size = pt_samples_pixel_size(samples);
    gsize width = MIN(block->width, samples->width - left);
    gsize n_kept = MIN((gsize)block->n_channels, pixel_size / size);

    for (gsize y = 0; y < MIN(block->height, samples->height - top); y++) {
        const guint8 *row = block->data + y * block->row_size;
        guint8 *to =
            samples->data + ((top + y) * samples->width + left) * pixel_size + plane * size;

        for (gsize x = 0, first = 0; x < width; x++, first += block->n_channels, to += pixel_size) {
            if (samples->bits % 8 == 0)
                memcpy(to, row + first * size, n_kept * size);
            else
                for (gsize i = 0; i < n_kept; i++)
                    ((guint16 *)to)[i] = unpack_sample(row, first + i, samples->bits);
        }
    }
}

static gboolean
read_block(TIFF *tiff, const Block *block, guint32 left, guint32 top, guint16 plane, gsize size)
{
    tmsize_t n_read = TIFFIsTiled(tiff)
                          ? TIFFReadEncodedTile(tiff, TIFFComputeTile(tiff, left, top, 0, plane),
                                                block->data, (tmsize_t)size)
                          : TIFFReadEncodedStrip(tiff, TIFFComputeStrip(tiff, top, plane),
                                                 block->data, (tmsize_t)size);

    return n_read == (tmsize_t)size;
}

static gboolean
read_blocks(const PtTiffFile *file, PtSamples *samples, GError **error)
{
    gboolean is_tiled = TIFFIsTiled(file->tiff);
    gboolean is_planar = pt_tiff_short(file, TIFFTAG_PLANARCONFIG) == PLANARCONFIG_SEPARATE;
    int n_planes = is_planar ? samples->n_colours + samples->has_alpha : 1;
    guint32 width = samples->width, height = samples->height;
    Block block = {
        .width = is_tiled ? pt_tiff_long(file, TIFFTAG_TILEWIDTH) : width,
        .height = is_tiled ? pt_tiff_long(file, TIFFTAG_TILELENGTH)
                           : MIN(pt_tiff_long(file, TIFFTAG_ROWSPERSTRIP), height),
        .n_channels = is_planar ? 1 : pt_tiff_short(file, TIFFTAG_SAMPLESPERPIXEL),
    };

    block.row_size = ((gsize)block.width * block.n_channels * samples->bits + 7) / 8;
    if (block.row_size == 0 || block.height == 0)
        return pt_fail_damaged_image(file->source, NULL, error);
    if ((double)block.row_size * block.height >= (double)PT_MAX_FILE_BYTES)
        return pt_source_fail_too_large(file->source, error);

    g_autofree guint8 *data = block.data = g_malloc0(block.row_size * block.height);
    for (int plane = 0; plane < n_planes; plane++) {
        for (guint32 top = 0; top < height; top += block.height) {
            gsize size =
                block.row_size * (is_tiled ? block.height : MIN(block.height, height - top));

            if (g_cancellable_set_error_if_cancelled(file->source->cancellable, error))
                return FALSE;
            for (guint32 left = 0; left < width; left += block.width) {
                if (!read_block(file->tiff, &block, left, top, (guint16)plane, size))
                    return pt_fail_damaged_image(file->source, file->failure, error);
                copy_block(&block, left, top, plane, samples);
            }
        }
    }
    return TRUE;
}

/* libtiff's pixels have red in the lowest byte, and alpha multiplied in. */
static guint32
from_tiff_pixel(guint32 pixel)
{
    guint32 alpha = TIFFGetA(pixel), result = alpha;

    for (int shift = 0; shift < 24; shift += 8)
        result =
            result << 8 | MIN(((pixel >> shift & 0xff) * 255 + alpha / 2) / MAX(alpha, 1), 255);
    return result;
}

static gboolean
read_converted(const PtTiffFile *file, const PtSamples *layout, PtDecoded *decoded, GError **error)
{
    char reason[1024];

    if (!TIFFRGBAImageOK(file->tiff, reason))
        return pt_source_fail(file->source, 0, error,
                              _("this kind of TIFF cannot be read (%s); save it as grey or RGB"),
                              reason);

    /* Asked for the orientation that the file has, libtiff turns nothing. */
    g_autoptr(PtImage) image = pt_image_new(layout->width, layout->height);
    if (!TIFFReadRGBAImageOriented(file->tiff, layout->width, layout->height, image->pixels,
                                   pt_tiff_short(file, TIFFTAG_ORIENTATION), 1))
        return pt_fail_damaged_image(file->source, file->failure, error);
    for (int i = 0; i < pt_image_n_pixels(image); i++)
        image->pixels[i] = from_tiff_pixel(image->pixels[i]);
    decoded->image = g_steal_pointer(&image);
    return TRUE;
}

gboolean
pt_decode_tiff(const PtSource *source, PtDecoded *decoded, GError **error)
{
    g_autoptr(PtTiffFile) file = pt_tiff_open(source);
    PtSamples layout;

    if (!file)
        return pt_fail_damaged_image(source, NULL, error);
    if (!describe_samples(file, &layout))
        return read_converted(file, &layout, decoded, error);

    g_autoptr(PtSamples) samples = pt_samples_new(&layout, source, error);
    if (!samples || !read_blocks(file, samples, error))
        return FALSE;
    decoded->n_unread_channels =
        pt_tiff_short(file, TIFFTAG_SAMPLESPERPIXEL) - layout.n_colours - layout.has_alpha;
    if (layout.bits == 8 && layout.type == PT_SAMPLE_UNSIGNED)
        decoded->image = pt_samples_to_plain_image(samples);
    else
        decoded->samples = g_steal_pointer(&samples);
    return TRUE;
}
