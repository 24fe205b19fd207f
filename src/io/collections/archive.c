#include <archive.h>
#include <archive_entry.h>
#include <glib/gi18n.h>
#include <locale.h>
#include <string.h>

#include "io/collections/entries.h"
#include "io/collections/walk.h"
#include "io/limits.h"

#define CHUNK_BYTES ((gsize)1 << 16)

typedef struct {
    const PtSource *source;
    struct archive *archive;
    const PtVisitor *visitor;
    gpointer data;
    int n_entries;
    gsize n_bytes; /* unpacked */
} Walk;

static gboolean
has_bytes(const PtSource *source, gsize offset, const char *bytes, gsize count)
{
    return source->size >= offset + count && memcmp(source->data + offset, bytes, count) == 0;
}

/* The name of a compression that the source has not been freed of, or NULL. */
static const char *
compression_of(const PtSource *source)
{
    if (has_bytes(source, 0, "BZh", 3) && has_bytes(source, 4, "1AY&SY", 6))
        return "bzip2";
    if (has_bytes(source, 0, "\3757zXZ\0", 6))
        return "xz";
    return has_bytes(source, 0, "\x28\xb5\x2f\xfd", 4) ? "zstd" : NULL;
}

gboolean
pt_is_archive(const PtSource *source)
{
    gboolean is_zip = has_bytes(source, 0, "PK\3\4", 4) || has_bytes(source, 0, "PK\5\6", 4);
    gboolean is_tar =
        has_bytes(source, 257, "ustar\0", 6) || has_bytes(source, 257, "ustar  \0", 8);

    return is_zip || is_tar || has_bytes(source, 0, "7z\xbc\xaf\x27\x1c", 6) ||
           compression_of(source);
}

static gboolean
fail_damaged(const Walk *walk, GError **error)
{
    const char *detail = archive_error_string(walk->archive);
    g_autofree char *valid = g_strstrip(g_utf8_make_valid(detail ? detail : "?", -1));

    if (walk->n_entries == 0 && compression_of(walk->source))
        return pt_source_fail(walk->source, 0, error,
                              _("it is compressed with %s, and is damaged or is no tar archive; "
                                "unpack it first"),
                              compression_of(walk->source));
    return pt_source_fail(walk->source, 0, error, _("the archive is damaged or cut short (%s)"),
                          valid);
}

static gboolean
check_room(const Walk *walk, gsize more, GError **error)
{
    return pt_source_check_unpacked(walk->source, walk->n_bytes + MIN(more, PT_MAX_FILE_BYTES + 1),
                                    walk->source->size, error);
}

/* Unpacks until @content has @limit bytes or the entry ends. A NULL @content drops them. The size
 * that an entry announces may be false, so what comes is counted. */
static gboolean
unpack(Walk *walk, GString *content, gsize limit, GError **error)
{
    char chunk[CHUNK_BYTES];

    for (gsize left = limit; left > 0;) {
        la_ssize_t count = archive_read_data(walk->archive, chunk, MIN(left, sizeof chunk));

        if (count <= 0)
            return count == 0 || fail_damaged(walk, error);
        if (!check_room(walk, count, error))
            return FALSE;
        if (content)
            g_string_append_len(content, chunk, count);
        walk->n_bytes += count;
        left -= count;
    }
    return TRUE;
}

static gboolean
visit_file(Walk *walk, char *name, GError **error)
{
    g_autoptr(GString) content = g_string_new(NULL);

    if (!unpack(walk, content, PT_HEAD_BYTES, error))
        return FALSE;
    if (!walk->visitor->wants(&(PtSource){name, content->str, content->len}, walk->data))
        return unpack(walk, NULL, G_MAXSIZE, error);
    if (!unpack(walk, content, G_MAXSIZE, error))
        return FALSE;

    gsize size = content->len;
    char *data = g_realloc(g_string_free(g_steal_pointer(&content), FALSE), size + 1);
    return walk->visitor->take(pt_source_new_take(name, data, size), walk->data, error);
}

/* A hard link names its target from the top, and a symbolic one from its own folder. */
static char *
find_link_target(struct archive_entry *entry, const char *name)
{
    const char *hard = archive_entry_hardlink(entry), *symbolic = archive_entry_symlink(entry);

    if (hard || !symbolic)
        return hard ? pt_entry_name(hard) : NULL;

    g_autofree char *path = g_strconcat(name, "/../", symbolic, NULL);
    return pt_entry_name(symbolic[0] == '/' ? "" : path);
}

static gboolean
visit_entry(Walk *walk, struct archive_entry *entry, GError **error)
{
    const char *path = archive_entry_pathname(entry);
    g_autofree char *name = pt_entry_name(path ? path : "");
    g_autofree char *target = find_link_target(entry, name);
    la_int64_t size = archive_entry_size(entry);

    if (!pt_count_entry(walk->source, name, &walk->n_entries, error) ||
        !check_room(walk, (gsize)MAX(size, 0), error))
        return FALSE;
    if (archive_entry_is_encrypted(entry))
        return pt_source_fail(walk->source, 0, error,
                              _("it is protected by a password; unpack it first"));
    if (!path)
        return fail_damaged(walk, error);

    gboolean is_shown = *name && !pt_entry_is_hidden(name);
    if (is_shown && target)
        walk->visitor->link(name, target, walk->data);
    else if (is_shown && archive_entry_filetype(entry) == AE_IFREG)
        return visit_file(walk, name, error);
    return archive_entry_filetype(entry) != AE_IFREG || unpack(walk, NULL, G_MAXSIZE, error);
}

static gboolean
visit_entries(Walk *walk, GError **error)
{
    struct archive *archive = walk->archive;
    struct archive_entry *entry;

    archive_read_support_format_zip(archive);
    archive_read_support_format_tar(archive);
    archive_read_support_format_7zip(archive);

    /* Without its own library for one of these, libarchive would start another program. */
    if (archive_bzlib_version())
        archive_read_support_filter_bzip2(archive);
    if (archive_liblzma_version())
        archive_read_support_filter_xz(archive);
    if (archive_libzstd_version())
        archive_read_support_filter_zstd(archive);
    if (archive_read_open_memory(archive, walk->source->data, walk->source->size) != ARCHIVE_OK)
        return fail_damaged(walk, error);
    for (;;) {
        int status = archive_read_next_header(archive, &entry);

        if (status == ARCHIVE_EOF)
            return TRUE;
        if (status != ARCHIVE_OK && status != ARCHIVE_WARN)
            return fail_damaged(walk, error);
        if (!visit_entry(walk, entry, error))
            return FALSE;
    }
}

gboolean
pt_walk_archive(const PtSource *source, const PtVisitor *visitor, gpointer data, GError **error)
{
    /* libarchive gives names in the locale's encoding, and none if they do not fit it. */
    locale_t copy = duplocale(uselocale((locale_t)0));
    locale_t utf8 = newlocale(LC_CTYPE_MASK, "C.UTF-8", copy);
    locale_t before = uselocale(utf8);
    Walk walk = {source, archive_read_new(), visitor, data};
    gboolean is_done = visit_entries(&walk, error);

    archive_read_free(walk.archive);
    uselocale(before);
    if (utf8 || copy)
        freelocale(utf8 ? utf8 : copy);
    return is_done;
}
