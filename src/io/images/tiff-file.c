#include "io/images/tiff-file.h"

#include <string.h>

#include "io/limits.h"

static tmsize_t
read_bytes(thandle_t handle, void *to, tmsize_t wanted)
{
    PtTiffFile *file = handle;
    gsize start = MIN(file->position, file->source->size);
    gsize count = MIN((gsize)wanted, file->source->size - start);

    if (count > 0)
        memcpy(to, file->source->data + start, count);
    file->position += count;
    return (tmsize_t)count;
}

static tmsize_t
refuse_writing(thandle_t handle, void *from, tmsize_t count)
{
    return -1;
}

static toff_t
seek(thandle_t handle, toff_t offset, int whence)
{
    PtTiffFile *file = handle;

    if (whence == SEEK_SET)
        file->position = offset;
    else
        file->position = offset + (whence == SEEK_CUR ? file->position : file->source->size);
    return file->position;
}

static int
leave_open(thandle_t handle)
{
    return 0;
}

static toff_t
get_size(thandle_t handle)
{
    return ((PtTiffFile *)handle)->source->size;
}

G_GNUC_PRINTF(4, 0)
static int
keep_error(TIFF *tiff, void *data, const char *module, const char *format, va_list arguments)
{
    PtTiffFile *file = data;

    if (!file->failure[0])
        g_vsnprintf(file->failure, sizeof file->failure, format, arguments);
    return 1;
}

/* Nearly all are about tags that libtiff does not know. */
static int
ignore_warning(TIFF *tiff, void *data, const char *module, const char *format, va_list arguments)
{
    return 1;
}

static gboolean
is_page(const PtTiffFile *file)
{
    return !(pt_tiff_long(file, TIFFTAG_SUBFILETYPE) & (FILETYPE_REDUCEDIMAGE | FILETYPE_MASK));
}

PtTiffFile *
pt_tiff_open(const PtSource *source)
{
    g_autoptr(PtTiffFile) file = g_new0(PtTiffFile, 1);
    TIFFOpenOptions *options = TIFFOpenOptionsAlloc();

    file->source = source;
    TIFFOpenOptionsSetMaxSingleMemAlloc(options, (tmsize_t)(PT_MAX_FILE_BYTES - 1));
    TIFFOpenOptionsSetErrorHandlerExtR(options, keep_error, file);
    TIFFOpenOptionsSetWarningHandlerExtR(options, ignore_warning, NULL);
    file->tiff = TIFFClientOpenExt("TIFF", "rm", file, read_bytes, refuse_writing, seek, leave_open,
                                   get_size, NULL, NULL, options);
    TIFFOpenOptionsFree(options);
    if (!file->tiff)
        return NULL;
    while (!is_page(file) && !TIFFLastDirectory(file->tiff))
        if (!TIFFReadDirectory(file->tiff))
            return NULL;
    if (!is_page(file) && !TIFFSetDirectory(file->tiff, 0))
        return NULL;
    file->failure[0] = '\0';
    return g_steal_pointer(&file);
}

void
pt_tiff_close(PtTiffFile *file)
{
    g_clear_pointer(&file->tiff, TIFFClose);
    g_free(file);
}

int
pt_tiff_short(const PtTiffFile *file, guint32 tag)
{
    guint16 value = 0;

    TIFFGetFieldDefaulted(file->tiff, tag, &value);
    return value;
}

guint32
pt_tiff_long(const PtTiffFile *file, guint32 tag)
{
    guint32 value = 0;

    TIFFGetFieldDefaulted(file->tiff, tag, &value);
    return value;
}

static gboolean
holds_all_blocks(const PtTiffFile *file)
{
    TIFF *tiff = file->tiff;
    guint32 n_blocks = TIFFIsTiled(tiff) ? TIFFNumberOfTiles(tiff) : TIFFNumberOfStrips(tiff);
    gsize size = file->source->size;

    for (guint32 block = 0; block < MIN(n_blocks, size); block++) {
        guint64 offset = TIFFGetStrileOffset(tiff, block);

        if (offset > size || TIFFGetStrileByteCount(tiff, block) > size - offset)
            return FALSE;
    }
    return TRUE;
}

int
pt_tiff_count_pages(PtTiffFile *file)
{
    int count = 1;

    while (holds_all_blocks(file)) {
        if (TIFFLastDirectory(file->tiff))
            return count;
        if (!TIFFReadDirectory(file->tiff))
            break;
        count += is_page(file);
    }
    return 0;
}
