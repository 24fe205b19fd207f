/* Text as it is really saved becomes text as the readers expect it, here and nowhere else. */
#include "io/source.h"

#include <glib/gi18n.h>
#include <stdio.h>
#include <string.h>

#include "io/limits.h"

static gboolean
starts_with(const PtSource *source, const char *bytes, gsize length)
{
    return source->size >= length && memcmp(source->data, bytes, length) == 0;
}

/* By its byte-order mark or, without one, by the zero bytes of ASCII characters. */
static const char *
detect_wide_encoding(const PtSource *source)
{
    gsize n_pairs = MIN(source->size, 4096) / 2, zeros[2] = {0, 0};

    if (starts_with(source, "\xff\xfe\0\0", 4))
        return "UTF-32LE";
    if (starts_with(source, "\0\0\xfe\xff", 4))
        return "UTF-32BE";
    for (gsize i = 0; i < 2 * n_pairs; i++)
        zeros[i % 2] += source->data[i] == '\0';
    if (starts_with(source, "\xff\xfe", 2) || (zeros[1] > n_pairs / 4 && zeros[0] < zeros[1] / 8))
        return "UTF-16LE";
    if (starts_with(source, "\xfe\xff", 2) || (zeros[0] > n_pairs / 4 && zeros[1] < zeros[0] / 8))
        return "UTF-16BE";
    return NULL;
}

static gboolean
convert(PtSource *source, const char *encoding)
{
    gsize size = 0;
    char *text =
        g_convert(source->data, (gssize)source->size, "UTF-8", encoding, NULL, &size, NULL);

    if (!text)
        return FALSE;
    g_free(source->data);
    source->data = text;
    source->size = size;
    source->encoding = encoding;
    return TRUE;
}

static gboolean
is_ascii(const char *text, gsize size)
{
    guchar seen = 0;

    for (gsize i = 0; i < size; i++)
        seen |= (guchar)text[i];
    return seen < 0x80;
}

static gboolean
has_utf8_sequence(const char *text)
{
    for (; *text; text++)
        if ((guchar)*text >= 0xc2 && (gint32)g_utf8_get_char_validated(text, -1) > 0)
            return TRUE;
    return FALSE;
}

static gboolean
convert_as_declared(PtSource *source)
{
    g_autofree char *start = g_strndup(source->data, 100);
    const char *declared = g_str_has_prefix(start, "<?xml") ? strstr(start, "encoding=") : NULL;
    char name[32];

    return declared &&
           sscanf(declared + strlen("encoding="), "%*[\"']%31[A-Za-z0-9_-]", name) == 1 &&
           convert(source, g_intern_string(name));
}

static gboolean
convert_to_utf8(PtSource *source, GError **error)
{
    const char *wide = detect_wide_encoding(source), *invalid = NULL;

    source->encoding = "UTF-8";
    if (wide && !convert(source, wide))
        return pt_source_fail(source, 0, error, _("it looks like %s text but is damaged"), wide);
    if (starts_with(source, "PK\3\4", 4))
        return pt_source_fail(source, 0, error,
                              _("it is a ZIP archive or a workbook; unpack it or save it as CSV"));
    if (memchr(source->data, '\0', source->size))
        return pt_source_fail(source, 0, error, _("it holds binary data in no known format"));
    if (is_ascii(source->data, source->size) ||
        g_utf8_validate_len(source->data, source->size, &invalid) || convert_as_declared(source))
        return TRUE;

    /* Text that is partly UTF-8 is damaged, not in another code page. */
    if (has_utf8_sequence(source->data) || !convert(source, "WINDOWS-1252"))
        return pt_source_fail(source, pt_source_line_of(source, invalid), error,
                              _("the text is neither UTF-8 nor Windows-1252; save it as UTF-8"));
    return TRUE;
}

static void
tidy(PtSource *source)
{
    const char *from = source->data, *end = from + source->size;
    char *to = source->data;

    /* A DOS end-of-file mark. */
    if (end > from && end[-1] == '\x1a')
        end--;
    if (!starts_with(source, "\xef\xbb\xbf", 3) && !memchr(from, '\r', source->size)) {
        to += end - from;
        from = end;
    }
    while (from < end) {
        if (*from == '\xef' && g_str_has_prefix(from, "\xef\xbb\xbf") &&
            (to == source->data || to[-1] == '\n')) {
            from += 3;
        } else if (*from == '\r') {
            from += from[1] == '\n' ? 2 : 1;
            *to++ = '\n';
        } else {
            *to++ = *from++;
        }
    }
    *to = '\0';
    source->size = to - source->data;
}

static gboolean
check_line_lengths(const PtSource *source, GError **error)
{
    const char *start = source->data, *end = start + source->size;

    /* Hop a whole limit ahead, then step back to the start of that line. */
    while ((gsize)(end - start) > PT_MAX_LINE_BYTES) {
        const char *next = start + PT_MAX_LINE_BYTES;

        while (next > start && next[-1] != '\n')
            next--;
        if (next == start)
            return pt_source_fail(source, pt_source_line_of(source, start), error,
                                  _("the line is longer than the limit of %d MiB"),
                                  (int)(PT_MAX_LINE_BYTES >> 20));
        start = next;
    }
    return TRUE;
}

gboolean
pt_source_decode_text(PtSource *source, GError **error)
{
    if (source->encoding)
        return TRUE;
    if (!convert_to_utf8(source, error))
        return FALSE;
    tidy(source);

    char first = source->data[strspn(source->data, " \t\n")];
    if (first == '\0')
        return pt_source_fail(source, 0, error, _("the file is empty"));

    /* XML and JSON are often one long line. */
    return first == '<' || first == '{' || check_line_lengths(source, error);
}
