#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <unistd.h>

#include "io/collections/entries.h"
#include "io/collections/walk.h"
#include "io/limits.h"

G_DEFINE_AUTOPTR_CLEANUP_FUNC(DIR, closedir)

typedef struct {
    const PtSource *top;
    const PtVisitor *visitor;
    gpointer data;
    int n_entries;
    gsize n_bytes;
} Walk;

typedef struct Folder {
    const char *name;
    struct stat status;
    const struct Folder *parent;
} Folder;

/* The first @size bytes, or all if the file has fewer. NULL, with errno set, after an error. */
static PtSource *
read_start(int descriptor, const char *name, gsize size)
{
    g_autofree char *data = g_malloc(size + 1);
    gsize done = 0;

    for (gssize n_read = 1; n_read > 0 && done < size; done += n_read) {
        n_read = pread(descriptor, data + done, size - done, (off_t)done);
        if (n_read < 0)
            return NULL;
    }
    return pt_source_new_take(name, g_steal_pointer(&data), done);
}

static gboolean
pass_unreadable(Walk *walk, const char *name, int code)
{
    g_autoptr(PtSource) head = pt_source_new_take(name, g_strdup(""), 0);

    if (walk->visitor->wants(head, walk->data))
        walk->visitor->miss(name, g_strerror(code), walk->data);
    return TRUE;
}

static gboolean
visit_file(Walk *walk, int descriptor, const char *name, gsize size, GError **error)
{
    g_autoptr(PtSource) head = read_start(descriptor, name, PT_HEAD_BYTES);

    if (!head)
        return pass_unreadable(walk, name, errno);
    if (!walk->visitor->wants(head, walk->data))
        return TRUE;
    walk->n_bytes += size;
    if (walk->n_bytes > PT_MAX_FILE_BYTES)
        return pt_source_fail_too_large(walk->top, error);

    PtSource *file = read_start(descriptor, name, size);
    if (file)
        return walk->visitor->take(file, walk->data, error);
    walk->visitor->miss(name, g_strerror(errno), walk->data);
    return TRUE;
}

static gboolean visit_folder(Walk *walk, int at, const char *path, const Folder *folder,
                             GError **error);

static gboolean
visit_entry(Walk *walk, int at, const char *base, const Folder *parent, GError **error)
{
    g_autofree char *own = pt_entry_name(base);
    g_autofree char *name = g_build_path("/", parent->name, own, NULL);
    Folder entry = {name, .parent = parent};

    if (!pt_count_entry(walk->top, name, &walk->n_entries, error))
        return FALSE;
    if (pt_entry_is_hidden(name))
        return TRUE;
    if (fstatat(at, base, &entry.status, 0) != 0)
        return pass_unreadable(walk, name, errno);
    if (S_ISDIR(entry.status.st_mode))
        return visit_folder(walk, at, base, &entry, error);

    /* Opening a pipe or a device may never end. */
    if (!S_ISREG(entry.status.st_mode))
        return TRUE;

    int descriptor = openat(at, base, O_RDONLY | O_CLOEXEC | O_NONBLOCK);
    if (descriptor < 0)
        return pass_unreadable(walk, name, errno);

    gboolean goes_on = visit_file(walk, descriptor, name, entry.status.st_size, error);
    close(descriptor);
    return goes_on;
}

static gboolean
fail_to_list(const Walk *walk, const Folder *folder, int code, GError **error)
{
    return pt_source_fail(walk->top, 0, error, "%s%s%s", folder->name, folder->parent ? ": " : "",
                          g_strerror(code));
}

static gboolean
visit_folder(Walk *walk, int at, const char *path, const Folder *folder, GError **error)
{
    for (const Folder *above = folder->parent; above; above = above->parent)
        if (above->status.st_dev == folder->status.st_dev &&
            above->status.st_ino == folder->status.st_ino)
            return pt_source_fail(
                walk->top, 0, error,
                _("its links form a loop: %s leads back to a folder that holds it"), folder->name);

    int descriptor = openat(at, path, O_RDONLY | O_CLOEXEC | O_DIRECTORY);
    g_autoptr(DIR) listing = descriptor >= 0 ? fdopendir(descriptor) : NULL;
    if (!listing) {
        fail_to_list(walk, folder, errno, error);
        if (descriptor >= 0)
            close(descriptor);
        return FALSE;
    }
    for (;;) {
        errno = 0;

        const struct dirent *entry = readdir(listing);
        if (!entry)
            return errno == 0 || fail_to_list(walk, folder, errno, error);
        if (entry->d_name[0] != '.' && !visit_entry(walk, descriptor, entry->d_name, folder, error))
            return FALSE;
    }
}

gboolean
pt_walk_folder(const char *path, const PtSource *folder, const PtVisitor *visitor, gpointer data,
               GError **error)
{
    Walk walk = {folder, visitor, data};
    Folder top = {""};

    if (g_stat(path, &top.status) != 0)
        return fail_to_list(&walk, &top, errno, error);
    return visit_folder(&walk, AT_FDCWD, path, &top, error);
}
