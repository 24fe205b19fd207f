#include "io/output.h"

#include <errno.h>
#include <fcntl.h>
#include <gio/gio.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <poll.h>
#include <unistd.h>

#include "core/error.h"

#define MAX_LINKS 40

/* Where a path leads. */
typedef struct {
    char *path;       /* past its symbolic links, though not past one that is a descriptor */
    int descriptor;   /* one of this process, or −1 */
    gboolean is_open; /* it names a descriptor of this or another process */
    gboolean exists;
    GStatBuf status;
    int problem; /* the number of the error in looking for it, or 0 */
} Target;

static void
target_clear(Target *target)
{
    g_free(target->path);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Target, target_clear)

/* Free of links, if @path exists. */
static char *
resolve(const char *path)
{
    char *resolved = realpath(path, NULL), *copy = g_strdup(resolved ? resolved : path);

    free(resolved);
    return copy;
}

/* Sets the descriptor if the target's path is an entry in a folder of descriptors. */
static void
recognise_descriptor(Target *target)
{
    g_autofree char *written = g_path_get_dirname(target->path), *folder = resolve(written);
    g_autofree char *name = g_path_get_basename(target->path);
    g_autofree char *process = resolve("/proc/self"), *own = g_strconcat(process, "/", NULL);
    gboolean is_own = g_str_equal(folder, "/dev/fd") || g_str_has_prefix(folder, own);
    guint64 number;

    target->is_open =
        (g_str_equal(folder, "/dev/fd") || g_pattern_match_simple("/proc/*/fd", folder)) &&
        g_ascii_string_to_unsigned(name, 10, 0, G_MAXINT, &number, NULL);
    if (target->is_open && is_own)
        target->descriptor = (int)number;
}

/* Links are followed one at a time, because /dev/stdout leads on to the file that the shell opened,
 * and that must not be replaced. */
static Target
find_target(const char *path)
{
    Target target = {g_strdup(path), .descriptor = -1};

    if (g_str_equal(path, "-"))
        return (Target){target.path, STDOUT_FILENO, .is_open = TRUE};
    target.exists = g_stat(path, &target.status) == 0;
    target.problem = target.exists || errno == ENOENT ? 0 : errno;
    for (int i = 0; i < MAX_LINKS; i++) {
        recognise_descriptor(&target);

        g_autofree char *link = target.is_open ? NULL : g_file_read_link(target.path, NULL);
        if (!link)
            break;

        g_autofree char *folder = g_path_get_dirname(target.path);
        g_free(target.path);
        target.path =
            g_path_is_absolute(link) ? g_strdup(link) : g_build_filename(folder, link, NULL);
    }
    return target;
}

static gboolean
is_stream(const Target *target)
{
    return target->is_open || (target->exists && !S_ISREG(target->status.st_mode));
}

gboolean
pt_output_is_stream(const char *path)
{
    g_auto(Target) target = find_target(path);

    return is_stream(&target);
}

gboolean
pt_output_is_stdout(const char *path)
{
    if (!path)
        return FALSE;

    g_auto(Target) target = find_target(path);
    GStatBuf out;

    if (target.descriptor == STDOUT_FILENO)
        return TRUE;

    /* Nothing parses what goes to a terminal or to /dev/null, so sharing those does no harm. */
    return is_stream(&target) && target.exists && !S_ISCHR(target.status.st_mode) &&
           fstat(STDOUT_FILENO, &out) == 0 && out.st_dev == target.status.st_dev &&
           out.st_ino == target.status.st_ino;
}

static GBytes *
gzip(const void *data, gsize size)
{
    g_autoptr(GZlibCompressor) zlib = g_zlib_compressor_new(G_ZLIB_COMPRESSOR_FORMAT_GZIP, -1);
    g_autoptr(GOutputStream) memory = g_memory_output_stream_new_resizable();
    g_autoptr(GOutputStream) packer = g_converter_output_stream_new(memory, G_CONVERTER(zlib));

    g_output_stream_write_all(packer, data, size, NULL, NULL, NULL);
    g_output_stream_close(packer, NULL, NULL);
    return g_memory_output_stream_steal_as_bytes(G_MEMORY_OUTPUT_STREAM(memory));
}

/* These four return 0, or the number of the error. */
static int
write_all(int descriptor, const char *data, gsize size)
{
    while (size > 0) {
        gssize n_written = write(descriptor, data, size);

        /* Whoever opened the descriptor may have made it non-blocking. */
        if (n_written < 0 && errno == EAGAIN)
            poll(&(struct pollfd){descriptor, POLLOUT}, 1, -1);
        else if (n_written < 0 && errno != EINTR)
            return errno;
        data += MAX(n_written, 0);
        size -= MAX(n_written, 0);
    }
    return 0;
}

static int
write_to_descriptor(int descriptor, const void *data, gsize size)
{
    int flags = fcntl(descriptor, F_GETFD);

    /* One that closes on exec was not handed to us. It is our own, such as the history's. */
    if (flags < 0 || flags & FD_CLOEXEC)
        return EBADF;

    /* What was printed earlier comes first. */
    fflush(stdout);
    return write_all(descriptor, data, size);
}

/* A regular file gets here only as the descriptor of another process, and is added to. */
static int
write_in_place(const Target *target, const void *data, gsize size)
{
    int append = S_ISREG(target->status.st_mode) ? O_APPEND : 0;
    int descriptor = g_open(target->path, O_WRONLY | O_NOCTTY | O_CLOEXEC | append, 0);

    if (descriptor < 0)
        return errno;

    int problem = write_all(descriptor, data, size);
    close(descriptor);
    return problem;
}

/* @old is NULL when there is no file yet. */
static int
replace(const char *path, const GStatBuf *old, const void *data, gsize size)
{
    g_autofree char *temporary = g_strconcat(path, ".XXXXXX", NULL);

    if (old && g_access(path, W_OK) != 0)
        return errno;

    int descriptor = g_mkstemp_full(temporary, O_WRONLY | O_CLOEXEC, 0666);
    if (descriptor < 0)
        return errno;
    if (old)
        fchmod(descriptor, old->st_mode & 0777);

    int problem = write_all(descriptor, data, size);
    if (problem == 0 && fsync(descriptor) != 0)
        problem = errno;
    if (close(descriptor) != 0 && problem == 0)
        problem = errno;
    if (problem == 0 && g_rename(temporary, path) != 0)
        problem = errno;
    if (problem != 0)
        g_unlink(temporary);
    return problem;
}

gboolean
pt_write_file(const char *path, const void *data, gsize size, GError **error)
{
    g_autoptr(GBytes) packed = g_str_has_suffix(path, ".gz") ? gzip(data, size) : NULL;
    g_auto(Target) target = find_target(path);
    int problem;

    if (packed)
        data = g_bytes_get_data(packed, &size);
    if (target.descriptor >= 0)
        problem = write_to_descriptor(target.descriptor, data, size);
    else if (target.problem != 0)
        problem = target.problem;
    else if (is_stream(&target))
        problem = write_in_place(&target, data, size);
    else
        problem = replace(target.path, target.exists ? &target.status : NULL, data, size);
    if (problem == 0)
        return TRUE;

    g_autofree char *name = g_filename_display_name(path);
    return pt_fail(error, PT_ERROR_OUTPUT, _("Cannot write %s: %s"), name, g_strerror(problem));
}

gboolean
pt_write_bytes(const char *path, GBytes *bytes, GError **error)
{
    g_autoptr(GBytes) owned = bytes;

    return owned &&
           pt_write_file(path, g_bytes_get_data(owned, NULL), g_bytes_get_size(owned), error);
}
