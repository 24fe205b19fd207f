#include "io/output.h"

#include <errno.h>
#include <fcntl.h>
#include <gio/gio.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <unistd.h>

#include "core/error.h"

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

/* These three return 0, or the number of the error. */
static int
write_all(int descriptor, const char *data, gsize size)
{
    while (size > 0) {
        gssize n_written = write(descriptor, data, size);

        if (n_written < 0 && errno != EINTR)
            return errno;
        data += MAX(n_written, 0);
        size -= MAX(n_written, 0);
    }
    return 0;
}

static int
write_in_place(const char *path, const void *data, gsize size)
{
    int descriptor = g_open(path, O_WRONLY | O_CLOEXEC, 0);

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
    char *resolved = old ? realpath(path, NULL) : NULL;
    g_autofree char *target = g_strdup(resolved ? resolved : path);
    g_autofree char *temporary = g_strconcat(target, ".XXXXXX", NULL);

    free(resolved);
    if (old && g_access(target, W_OK) != 0)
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
    if (problem == 0 && g_rename(temporary, target) != 0)
        problem = errno;
    if (problem != 0)
        g_unlink(temporary);
    return problem;
}

gboolean
pt_write_file(const char *path, const void *data, gsize size, GError **error)
{
    g_autoptr(GBytes) packed = g_str_has_suffix(path, ".gz") ? gzip(data, size) : NULL;
    GStatBuf old;
    gboolean exists = g_stat(path, &old) == 0;
    int problem;

    if (packed)
        data = g_bytes_get_data(packed, &size);
    if (g_str_equal(path, "-"))
        problem = write_all(STDOUT_FILENO, data, size);
    else if (exists && !S_ISREG(old.st_mode))
        problem = write_in_place(path, data, size);
    else
        problem = replace(path, exists ? &old : NULL, data, size);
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
