#include "io/source.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <string.h>

#include "core/error.h"
#include "io/limits.h"

#define CHUNK_BYTES ((gsize)1 << 20)

/* Real files pack far less tightly than this, and a file built to exhaust memory packs more. */
#define MAX_PACKING_RATIO 600
#define ANY_RATIO_BELOW_BYTES ((gsize)256 << 20)

gboolean
pt_source_fail_too_large(const PtSource *source, GError **error)
{
    return pt_source_fail(source, 0, error, _("it is larger than the limit of %d GiB, unpacked"),
                          (int)(PT_MAX_FILE_BYTES >> 30));
}

gboolean
pt_source_check_unpacked(const PtSource *source, gsize n_unpacked, gsize n_packed, GError **error)
{
    if (n_unpacked > PT_MAX_FILE_BYTES)
        return pt_source_fail_too_large(source, error);
    if (n_unpacked > ANY_RATIO_BELOW_BYTES && n_unpacked / MAX_PACKING_RATIO > n_packed)
        return pt_source_fail(source, 0, error,
                              _("it unpacks to more than %d times its size; if that is "
                                "intended, unpack it first"),
                              MAX_PACKING_RATIO);
    return !g_cancellable_set_error_if_cancelled(source->cancellable, error);
}

static void
take_content(PtSource *source, GString *content)
{
    g_free(source->data);
    source->size = content->len;
    source->data = g_string_free(content, FALSE);
}

/* Makes room for one more chunk and returns where it goes. */
static char *
grow(GString *content)
{
    gsize used = content->len;

    g_string_set_size(content, used + CHUNK_BYTES);
    g_string_set_size(content, used);
    return content->str + used;
}

static gboolean
read_stream(PtSource *source, FILE *stream, GError **error)
{
    g_autoptr(GString) content = g_string_new(NULL);

    while (!feof(stream)) {
        gsize n_read = fread(grow(content), 1, CHUNK_BYTES, stream);

        if (ferror(stream))
            return pt_source_fail(source, 0, error, "%s", g_strerror(errno));
        g_string_set_size(content, content->len + n_read);
        if (content->len > PT_MAX_FILE_BYTES)
            return pt_source_fail_too_large(source, error);
        if (g_cancellable_set_error_if_cancelled(source->cancellable, error))
            return FALSE;
    }
    take_content(source, g_steal_pointer(&content));
    return TRUE;
}

static gboolean
is_gzip(const char *data, gsize size)
{
    return size >= 2 && memcmp(data, "\x1f\x8b", 2) == 0;
}

static gboolean
unpack(PtSource *source, GError **error)
{
    if (!is_gzip(source->data, source->size))
        return TRUE;

    g_autoptr(GZlibDecompressor) zlib = g_zlib_decompressor_new(G_ZLIB_COMPRESSOR_FORMAT_GZIP);
    g_autoptr(GString) content = g_string_new(NULL);
    for (gsize used = 0;;) {
        gsize n_read = 0, n_written = 0;
        GConverterResult result = g_converter_convert(
            G_CONVERTER(zlib), source->data + used, source->size - used, grow(content), CHUNK_BYTES,
            G_CONVERTER_INPUT_AT_END, &n_read, &n_written, NULL);

        if (result == G_CONVERTER_ERROR)
            return pt_source_fail(source, 0, error, _("the gzip data is damaged or cut short"));
        used += n_read;
        g_string_set_size(content, content->len + n_written);
        if (!pt_source_check_unpacked(source, content->len, used, error))
            return FALSE;
        if (result != G_CONVERTER_FINISHED)
            continue;
        /* Files joined with cat have several members. */
        if (!is_gzip(source->data + used, source->size - used))
            break;
        g_converter_reset(G_CONVERTER(zlib));
    }
    take_content(source, g_steal_pointer(&content));
    return TRUE;
}

static gboolean
read_file(PtSource *source, const char *path, GError **error)
{
    GStatBuf status;

    if (g_stat(path, &status) == 0 && (guint64)status.st_size > PT_MAX_FILE_BYTES)
        return pt_source_fail_too_large(source, error);

    FILE *stream = g_fopen(path, "rb");
    if (!stream)
        return pt_source_fail(source, 0, error, "%s", g_strerror(errno));

    gboolean read = read_stream(source, stream, error);
    fclose(stream);
    return read;
}

PtSource *
pt_source_open(const char *path, GCancellable *cancellable, GError **error)
{
    g_autoptr(PtSource) source = g_new0(PtSource, 1);
    gboolean standard_input = g_str_equal(path, "-");

    source->name = standard_input ? g_strdup(_("standard input")) : g_filename_display_name(path);
    source->cancellable = cancellable;
    if (!(standard_input ? read_stream(source, stdin, error) : read_file(source, path, error)))
        return NULL;
    return unpack(source, error) ? g_steal_pointer(&source) : NULL;
}

PtSource *
pt_source_new(const char *name, const void *data, gsize size, GError **error)
{
    g_autoptr(PtSource) source = g_new0(PtSource, 1);

    source->name = g_strdup(name);
    take_content(source, g_string_new_len(data, (gssize)size));
    return unpack(source, error) ? g_steal_pointer(&source) : NULL;
}

PtSource *
pt_source_new_take(const char *name, char *data, gsize size)
{
    PtSource source = {g_strdup(name), data, size};

    data[size] = '\0';
    return g_memdup2(&source, sizeof source);
}

void
pt_source_free(PtSource *source)
{
    g_free(source->name);
    g_free(source->data);
    g_free(source);
}

gboolean
pt_source_fail(const PtSource *source, int line, GError **error, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    g_autofree char *cause = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    if (line > 0)
        return pt_fail(error, PT_ERROR_INPUT, _("%s, line %d: %s"), source->name, line, cause);
    return pt_fail(error, PT_ERROR_INPUT, "%s: %s", source->name, cause);
}

int
pt_source_line_of(const PtSource *source, const char *position)
{
    int line = 1;

    for (const char *byte = source->data; byte < position; byte++)
        line += *byte == '\n';
    return line;
}

gboolean
pt_name_has_extension(const char *name, const char *extensions)
{
    g_autofree char *lower = g_ascii_strdown(name, -1);
    g_auto(GStrv) wanted = g_strsplit(extensions, " ", -1);

    if (g_str_has_suffix(lower, ".gz"))
        lower[strlen(lower) - 3] = '\0';

    const char *dot = strrchr(lower, '.');
    return dot && g_strv_contains((const char *const *)wanted, dot + 1);
}

PtExcerpt
pt_excerpt(const char *text, gsize length)
{
    g_autofree char *valid = g_utf8_make_valid(text, (gssize)MIN(length, 200));
    PtExcerpt excerpt = {{0}};
    const char *next = valid;
    char *end = excerpt.text;

    for (int i = 0; *next && i < 40; i++, next = g_utf8_next_char(next)) {
        gunichar character = g_utf8_get_char(next);
        end += g_unichar_to_utf8(g_unichar_iscntrl(character) ? ' ' : character, end);
    }
    if (*next)
        g_unichar_to_utf8(0x2026, end);
    return excerpt;
}
