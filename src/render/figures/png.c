/* Strips of rows are filtered and compressed apart, on all cores. Each ends on a whole byte, so
 * that one after the other they make a single zlib stream. */
#include "render/figures/png.h"

#include <string.h>
#include <zlib.h>

#include "core/arrays.h"
#include "core/parallel.h"

#define PIXELS_IN_A_STRIP (1 << 19)

/* A flush adds an empty block, for which deflateBound() does not allow. */
#define FLUSH_BYTES 16

enum {
    FILTER_UP = 2,
    FILTER_PAETH = 4
};
enum {
    TYPE_RGB = 2,
    TYPE_RGBA = 6
};

typedef struct {
    guint8 *bytes;
    gsize n_bytes, n_filtered;
    uLong checksum; /* of the filtered rows */
} Strip;

typedef struct {
    const PtImage *image;
    int n_channels, rows_in_strip;
    Strip *strips;
} Encoding;

static gboolean
is_opaque(const PtImage *image)
{
    guint32 common = PT_OPAQUE;

    for (int i = 0; i < pt_image_n_pixels(image); i++)
        common &= image->pixels[i];
    return common == PT_OPAQUE;
}

static void
unpack_row(const PtImage *image, int y, int n_channels, guint8 *bytes)
{
    const guint32 *row = image->pixels + (gsize)y * image->width;

    /* Without an alpha channel, the next pixel overwrites the fourth byte. */
    for (int x = 0; x < image->width; x++, bytes += n_channels) {
        guint32 rgba = GUINT32_TO_BE(row[x] << 8 | row[x] >> 24);

        memcpy(bytes, &rgba, sizeof rgba);
    }
}

/* A pixel of zeros stands before @row and before @above. */
static void
filter_row(const guint8 *row, const guint8 *above, int n_bytes, int n_channels,
           guint8 *restrict filtered)
{
    if (memcmp(row, above, n_bytes) == 0) {
        *filtered = FILTER_UP;
        memset(filtered + 1, 0, n_bytes);
        return;
    }
    *filtered++ = FILTER_PAETH;
    for (int i = 0; i < n_bytes; i++) {
        gint16 left = row[i - n_channels], up = above[i], corner = above[i - n_channels];
        gint16 down = (gint16)(up - corner), across = (gint16)(left - corner);
        gint16 both = (gint16)(down + across);
        gint16 to_left = (gint16)ABS(down), to_up = (gint16)ABS(across);
        gint16 to_corner = (gint16)ABS(both);
        gint16 other = (gint16)(to_up <= to_corner ? up : corner);

        filtered[i] = (guint8)(row[i] - (to_left <= MIN(to_up, to_corner) ? left : other));
    }
}

/* After the filter, a photograph has few repeats other than runs, and a search for them takes
 * several times as long. */
static Strip
compress_strip(guint8 *filtered, gsize n_filtered, gboolean is_last)
{
    z_stream stream = {.next_in = filtered, .avail_in = (uInt)n_filtered};

    if (deflateInit2(&stream, Z_BEST_SPEED, Z_DEFLATED, -MAX_WBITS, MAX_MEM_LEVEL, Z_RLE) != Z_OK)
        g_error("There is no memory left to compress a picture");

    gsize room = deflateBound(&stream, n_filtered) + FLUSH_BYTES;
    guint8 *bytes = g_malloc(room);
    stream.next_out = bytes;
    stream.avail_out = (uInt)room;
    deflate(&stream, is_last ? Z_FINISH : Z_SYNC_FLUSH);
    deflateEnd(&stream);
    return (Strip){g_realloc(bytes, stream.total_out), stream.total_out, n_filtered,
                   adler32(1, filtered, (uInt)n_filtered)};
}

static void
encode_strip(int first, int end, gpointer data)
{
    const Encoding *encoding = data;
    const PtImage *image = encoding->image;
    int n_channels = encoding->n_channels, n_bytes = n_channels * image->width;
    gsize padded = (gsize)n_bytes + 2 * sizeof(guint32), stride = (gsize)n_bytes + 1;
    g_autofree guint8 *rows = PT_NEW0(guint8, 2 * padded);
    g_autofree guint8 *filtered = PT_NEW(guint8, stride * (end - first));
    guint8 *row = rows + sizeof(guint32), *above = row + padded;

    if (first > 0)
        unpack_row(image, first - 1, n_channels, above);
    for (int y = first; y < end; y++) {
        unpack_row(image, y, n_channels, row);
        filter_row(row, above, n_bytes, n_channels, filtered + stride * (y - first));
        PT_SWAP(guint8 *, row, above);
    }
    encoding->strips[first / encoding->rows_in_strip] =
        compress_strip(filtered, stride * (end - first), end == image->height);
}

static void
append_number(GString *file, gsize number)
{
    guint32 bytes = GUINT32_TO_BE((guint32)number);

    g_string_append_len(file, (const char *)&bytes, sizeof bytes);
}

static void
append_chunk(GString *file, const char *type, gconstpointer data, gsize size)
{
    append_number(file, size);

    gsize start = file->len;
    g_string_append(file, type);
    g_string_append_len(file, data, (gssize)size);
    append_number(file, crc32(0, (const guint8 *)file->str + start, (uInt)(file->len - start)));
}

static void
append_header(GString *file, const PtImage *image, int n_channels)
{
    const char format[] = {8, n_channels == 3 ? TYPE_RGB : TYPE_RGBA, 0, 0, 0};
    g_autoptr(GString) header = g_string_new(NULL);

    append_number(header, image->width);
    append_number(header, image->height);
    g_string_append_len(header, format, sizeof format);
    g_string_append(file, "\x89PNG\r\n\x1a\n");
    append_chunk(file, "IHDR", header->str, header->len);
}

GBytes *
pt_image_to_png(const PtImage *image)
{
    static const guint8 zlib_header[] = {0x78, 0x01};
    int rows_in_strip = MAX(PIXELS_IN_A_STRIP / image->width, 1);
    int n_strips = (image->height + rows_in_strip - 1) / rows_in_strip;
    g_autofree Strip *strips = PT_NEW0(Strip, n_strips);
    Encoding encoding = {image, is_opaque(image) ? 3 : 4, rows_in_strip, strips};
    GString *file = g_string_new(NULL);
    uLong checksum = 1;

    pt_parallel_for(image->height, rows_in_strip, 0, encode_strip, &encoding);
    append_header(file, image, encoding.n_channels);
    append_chunk(file, "IDAT", zlib_header, sizeof zlib_header);
    for (int i = 0; i < n_strips; i++) {
        append_chunk(file, "IDAT", strips[i].bytes, strips[i].n_bytes);
        checksum = adler32_combine(checksum, strips[i].checksum, (z_off_t)strips[i].n_filtered);
        g_free(strips[i].bytes);
    }

    guint32 trailer = GUINT32_TO_BE((guint32)checksum);
    append_chunk(file, "IDAT", &trailer, sizeof trailer);
    append_chunk(file, "IEND", "", 0);
    return g_string_free_to_bytes(file);
}
