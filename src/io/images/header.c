/* Most decoders take a file that ends early and leave the rest of the picture blank, and few read
 * EXIF data. So each format's blocks are followed to their end here. */
#include "io/images/header.h"

#include <glib/gi18n.h>
#include <string.h>

#define EXIF_ORIENTATION_TAG 0x112
#define MAX_BOX_DEPTH 4

/* Whatever lies past the end reads as 0. */
typedef struct {
    const guint8 *data;
    gsize size;
} Bytes;

static Bytes
bytes_of(const PtSource *source)
{
    return (Bytes){(const guint8 *)source->data, source->size};
}

static Bytes
part_of(Bytes bytes, gsize offset, gsize size)
{
    offset = MIN(offset, bytes.size);
    return (Bytes){bytes.data + offset, MIN(size, bytes.size - offset)};
}

static gboolean
has(Bytes bytes, gsize offset, const char *wanted, gsize count)
{
    return bytes.size >= offset + count && memcmp(bytes.data + offset, wanted, count) == 0;
}

static guint32
number_at(Bytes bytes, gsize offset, gsize count, gboolean big_endian)
{
    guint32 value = 0;

    for (gsize i = 0; i < count && offset + count <= bytes.size; i++)
        value = value << 8 | bytes.data[offset + (big_endian ? i : count - 1 - i)];
    return value;
}

static guint32
big(Bytes bytes, gsize offset, gsize count)
{
    return number_at(bytes, offset, count, TRUE);
}

static guint32
little(Bytes bytes, gsize offset, gsize count)
{
    return number_at(bytes, offset, count, FALSE);
}

/* HEIC and AVIF share their container with films, and list what they are as brands. */
static PtImageType
type_by_brands(Bytes file)
{
    Bytes brands = part_of(file, 0, MIN(big(file, 0, 4), 64));
    PtImageType type = PT_IMAGE_UNKNOWN;

    for (gsize at = 8; at < brands.size; at += 4) {
        if (has(brands, at, "avif", 4) || has(brands, at, "avis", 4))
            return PT_IMAGE_AVIF;
        if (has(brands, at, "hei", 3) || has(brands, at, "mif1", 4))
            type = PT_IMAGE_HEIC;
    }
    return type;
}

PtImageType
pt_image_type_of(const PtSource *source)
{
    Bytes file = bytes_of(source);

    if (has(file, 0, "\x89PNG", 4))
        return PT_IMAGE_PNG;
    if (has(file, 0, "\xff\xd8\xff", 3))
        return PT_IMAGE_JPEG;
    if (has(file, 0, "BM", 2) && has(file, 15, "\0\0\0", 3))
        return PT_IMAGE_BMP;
    if (has(file, 0, "II*\0", 4) || has(file, 0, "MM\0*", 4) || has(file, 0, "II+\0", 4) ||
        has(file, 0, "MM\0+", 4))
        return PT_IMAGE_TIFF;
    if (has(file, 0, "RIFF", 4) && has(file, 8, "WEBP", 4))
        return PT_IMAGE_WEBP;
    if (has(file, 0, "GIF87a", 6) || has(file, 0, "GIF89a", 6))
        return PT_IMAGE_GIF;
    return has(file, 0, "\0\0", 2) && has(file, 4, "ftyp", 4) ? type_by_brands(file)
                                                              : PT_IMAGE_UNKNOWN;
}

static int
exif_orientation(Bytes block)
{
    Bytes exif = part_of(block, has(block, 0, "Exif\0\0", 6) ? 6 : 0, G_MAXSIZE);
    gboolean big_endian = has(exif, 0, "MM", 2);
    gsize directory = number_at(exif, 4, 4, big_endian);

    for (gsize i = 0; i < number_at(exif, directory, 2, big_endian); i++) {
        Bytes entry = part_of(exif, directory + 2 + 12 * i, 12);
        gboolean is_long = number_at(entry, 2, 2, big_endian) == 4;
        guint32 value = number_at(entry, 8, is_long ? 4 : 2, big_endian);

        if (entry.size < 12)
            break;
        if (number_at(entry, 0, 2, big_endian) == EXIF_ORIENTATION_TAG)
            return value <= 8 ? (int)value : 0;
    }
    return 0;
}

static gboolean
scan_png(Bytes file, PtImageHeader *header)
{
    if (!has(file, 12, "IHDR", 4))
        return FALSE;
    header->width = big(file, 16, 4);
    header->height = big(file, 20, 4);
    header->is_deep = big(file, 24, 1) == 16;
    for (gsize at = 8; at + 12 <= file.size; at += 12 + (gsize)big(file, at, 4)) {
        if (has(file, at + 4, "IEND", 4))
            return TRUE;
        if (has(file, at + 4, "eXIf", 4))
            header->orientation = exif_orientation(part_of(file, at + 8, big(file, at, 4)));
        header->n_pages += has(file, at + 4, "fcTL", 4);
    }
    return FALSE;
}

static gboolean
scan_jpeg(Bytes file, PtImageHeader *header)
{
    header->is_lossy = TRUE;
    for (gsize at = 2; at + 2 <= file.size; at++) {
        guint8 marker = file.data[at + 1];

        /* Compressed data, padding and restart markers have no length. */
        if (file.data[at] != 0xff || marker < 0xc0 || marker == 0xff ||
            (marker >= 0xd0 && marker <= 0xd8))
            continue;
        if (marker == 0xd9)
            return TRUE;

        Bytes segment = part_of(file, at + 4, MAX(big(file, at + 2, 2), 2) - 2);
        if (marker == 0xe1 && header->orientation == 0 && has(segment, 0, "Exif\0\0", 6))
            header->orientation = exif_orientation(segment);
        if (marker <= 0xcf && marker != 0xc4 && marker != 0xcc && header->width == 0) {
            header->height = big(segment, 1, 2);
            header->width = big(segment, 3, 2);
        }
        at += 3 + segment.size;
    }
    return FALSE;
}

/* Whether all its rows are there shows only in decoding. The loader would allocate all that is said
 * to lie before them. */
static gboolean
scan_bmp(Bytes file, PtImageHeader *header)
{
    gboolean is_os2 = little(file, 14, 4) == 12;
    gint64 height = (gint32)(is_os2 ? little(file, 20, 2) : little(file, 22, 4));

    header->width = little(file, 18, is_os2 ? 2 : 4);
    header->height = ABS(height);
    return little(file, 10, 4) <= file.size;
}

static void
note_webp_size(Bytes chunk, PtImageHeader *header)
{
    if (has(chunk, 0, "VP8X", 4)) {
        header->width = 1 + little(chunk, 12, 3);
        header->height = 1 + little(chunk, 15, 3);
    } else if (has(chunk, 0, "VP8L", 4)) {
        header->width = 1 + (little(chunk, 9, 4) & 0x3fff);
        header->height = 1 + (little(chunk, 9, 4) >> 14 & 0x3fff);
    } else if (has(chunk, 0, "VP8 ", 4)) {
        header->width = little(chunk, 14, 2) & 0x3fff;
        header->height = little(chunk, 16, 2) & 0x3fff;
    }
}

static gboolean
scan_webp(Bytes file, PtImageHeader *header)
{
    gsize end = 8 + (gsize)little(file, 4, 4);

    note_webp_size(part_of(file, 12, G_MAXSIZE), header);
    for (gsize at = 12, size; at + 8 <= end; at += 8 + size + size % 2) {
        size = little(file, at + 4, 4);
        if (at + 8 + size > file.size)
            return FALSE;
        if (has(file, at, "EXIF", 4))
            header->orientation = exif_orientation(part_of(file, at + 8, size));
        header->is_lossy |= has(file, at, "VP8 ", 4);
        header->n_pages += has(file, at, "ANMF", 4);
    }
    return TRUE;
}

static gsize
gif_palette_size(guint32 flags)
{
    return flags & 0x80 ? (gsize)6 << (flags & 7) : 0;
}

static gboolean
scan_gif(Bytes file, PtImageHeader *header)
{
    gsize at = 13 + gif_palette_size(big(file, 10, 1));

    header->width = little(file, 6, 2);
    header->height = little(file, 8, 2);
    while (has(file, at, ",", 1) || has(file, at, "!", 1)) {
        gboolean is_frame = file.data[at] == ',';

        header->n_pages += is_frame;
        at += is_frame ? 11 + gif_palette_size(big(file, at + 9, 1)) : 2;
        while (big(file, at, 1) > 0)
            at += 1 + big(file, at, 1);
        at++;
    }
    /* Some programs leave out the byte that ends the file. */
    return header->n_pages > 0 && at <= file.size;
}

/* The largest size is the picture's, and the others are those of its tiles and thumbnails. Its
 * loader turns it, by properties that overrule any EXIF data. */
static gboolean
scan_boxes(Bytes boxes, int depth, PtImageHeader *header)
{
    for (gsize at = 0, size; at + 8 <= boxes.size; at += size) {
        size = big(boxes, at, 4);
        if (size == 1)
            size = big(boxes, at + 8, 4) == 0 ? big(boxes, at + 12, 4) : G_MAXSIZE;
        else if (size == 0)
            size = boxes.size - at;
        if (size < 8 || size > boxes.size - at)
            return FALSE;

        Bytes box = part_of(boxes, at, size);
        gboolean is_meta = has(box, 4, "meta", 4);
        if ((is_meta || has(box, 4, "iprp", 4) || has(box, 4, "ipco", 4)) && depth < MAX_BOX_DEPTH)
            scan_boxes(part_of(box, is_meta ? 12 : 8, size), depth + 1, header);
        if (has(box, 4, "ispe", 4) && (double)big(box, 12, 4) * big(box, 16, 4) >
                                          (double)header->width * (double)header->height) {
            header->width = big(box, 12, 4);
            header->height = big(box, 16, 4);
        }
    }
    return TRUE;
}

gboolean
pt_scan_image_header(const PtSource *source, PtImageHeader *header)
{
    Bytes file = bytes_of(source);

    switch (header->type) {
    case PT_IMAGE_PNG:
        return scan_png(file, header);
    case PT_IMAGE_JPEG:
        return scan_jpeg(file, header);
    case PT_IMAGE_BMP:
        return scan_bmp(file, header);
    case PT_IMAGE_WEBP:
        return scan_webp(file, header);
    case PT_IMAGE_GIF:
        return scan_gif(file, header);
    default:
        header->is_lossy = TRUE;
        return scan_boxes(file, 0, header);
    }
}

gboolean
pt_fail_damaged_image(const PtSource *source, const char *detail, GError **error)
{
    if (!detail || !*detail)
        return pt_source_fail(source, 0, error, _("the image is damaged or cut short"));

    g_autofree char *valid = g_utf8_make_valid(detail, -1);
    return pt_source_fail(source, 0, error, _("the image is damaged or cut short (%s)"),
                          g_strstrip(valid));
}
