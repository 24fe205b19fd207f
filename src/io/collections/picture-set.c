/* All the files are gathered and their headers checked before any is decoded, so that a set past a
 * limit is refused quickly. */
#include "io/collections/picture-set.h"

#include <glib/gi18n.h>
#include <string.h>

#include "core/arrays.h"
#include "core/error.h"
#include "io/collections/glyphs.h"
#include "io/collections/path-classes.h"
#include "io/collections/walk.h"
#include "io/images/picture.h"
#include "io/limits.h"

#define MAX_NAMED_FAILURES 5

typedef struct {
    const PtSource *whole;
    GPtrArray *sources;
    GHashTable *files;   /* from a name to its PtGlyphFile */
    GHashTable *links;   /* from a name to another */
    GPtrArray *failures; /* of "name: cause" */
    GPtrArray *strays;   /* of names */
    gint64 n_pixels;
} Set;

static Set
set_new(const PtSource *whole)
{
    return (Set){
        .whole = whole,
        .sources = g_ptr_array_new_with_free_func((GDestroyNotify)pt_source_free),
        .files = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free),
        .links = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free),
        .failures = g_ptr_array_new_with_free_func(g_free),
        .strays = g_ptr_array_new_with_free_func(g_free),
    };
}

static void
set_clear(Set *set)
{
    g_ptr_array_unref(set->sources);
    g_hash_table_unref(set->files);
    g_hash_table_unref(set->links);
    g_ptr_array_unref(set->failures);
    g_ptr_array_unref(set->strays);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Set, set_clear)

static gboolean
wants(const PtSource *head, gpointer data)
{
    if (pt_image_type_of(head) != PT_IMAGE_UNKNOWN ||
        pt_name_has_extension(head->name, PT_IMAGE_EXTENSIONS))
        return TRUE;
    g_ptr_array_add(((Set *)data)->strays, g_strdup(head->name));
    return FALSE;
}

/* Of two files with one name the later stays, as it would on unpacking. */
static gboolean
add_file(Set *set, const char *name, PtGlyphFile file, GError **error)
{
    g_hash_table_replace(set->files, g_strdup(name), g_memdup2(&file, sizeof file));
    set->n_pixels += (gint64)file.width * file.height;
    if (g_hash_table_size(set->files) > PT_MAX_SET_PICTURES)
        return pt_source_fail(set->whole, 0, error,
                              _("it holds more than the limit of %'d pictures"),
                              PT_MAX_SET_PICTURES);
    if (set->n_pixels > PT_MAX_SET_PIXELS)
        return pt_source_fail(set->whole, 0, error,
                              _("its pictures have more than the limit of %'d pixels in all; a set "
                                "is for small pictures"),
                              PT_MAX_SET_PIXELS);
    return TRUE;
}

static gboolean
take(PtSource *source, gpointer data, GError **error)
{
    Set *set = data;
    g_autoptr(GError) failure = NULL;
    PtImageHeader header;

    source->cancellable = set->whole->cancellable;
    g_ptr_array_add(set->sources, source);
    pt_read_image_header(source, &header, &failure);
    if ((double)header.width * (double)header.height > PT_MAX_SET_PICTURE_PIXELS)
        return pt_source_fail(
            set->whole, 0, error,
            _("%s has %.0f × %.0f pixels, more than the limit of %'d for a picture in a set"),
            source->name, (double)header.width, (double)header.height, PT_MAX_SET_PICTURE_PIXELS);
    if (failure) {
        g_ptr_array_add(set->failures, g_strdup(failure->message));
        return TRUE;
    }

    PtGlyphFile file = {source, (int)header.width, (int)header.height};
    if (pt_image_lies_on_its_side(&header))
        PT_SWAP(int, file.width, file.height);
    return add_file(set, source->name, file, error);
}

static void
miss(const char *name, const char *cause, gpointer data)
{
    g_ptr_array_add(((Set *)data)->failures, g_strdup_printf("%s: %s", name, cause));
}

static void
keep_link(const char *name, const char *target, gpointer data)
{
    g_hash_table_replace(((Set *)data)->links, g_strdup(name), g_strdup(target));
}

static const PtVisitor visitor = {wants, take, miss, keep_link};

static gboolean
follow_links(Set *set, GError **error)
{
    GHashTableIter links;
    gpointer name, target;

    g_hash_table_iter_init(&links, set->links);
    while (g_hash_table_iter_next(&links, &name, &target)) {
        for (int i = 0; i < PT_MAX_NESTING && g_hash_table_contains(set->links, target); i++)
            target = g_hash_table_lookup(set->links, target);

        const PtGlyphFile *file = g_hash_table_lookup(set->files, target);
        if (file && !add_file(set, name, *file, error))
            return FALSE;
        if (!file && wants(&(PtSource){name, ""}, set))
            miss(name, _("it is a link that leads to no picture in the archive"), set);
    }
    return TRUE;
}

static int
compare_texts(gconstpointer a, gconstpointer b)
{
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

static gboolean
check_enough(Set *set, int count, GError **error)
{
    g_ptr_array_sort(set->failures, compare_texts);
    g_ptr_array_sort(set->strays, compare_texts);
    if (count >= 2)
        return TRUE;
    if (set->failures->len > 0)
        return pt_source_fail(set->whole, 0, error, _("too few of its pictures can be read; %s"),
                              (char *)set->failures->pdata[0]);
    if (count == 1)
        return pt_source_fail(set->whole, 0, error,
                              _("it holds only one picture, and a set needs at least two"));
    if (set->strays->len > 0)
        return pt_source_fail(set->whole, 0, error,
                              _("it holds no pictures, only other files such as %s, which have to "
                                "be opened on their own"),
                              (char *)set->strays->pdata[0]);
    return pt_source_fail(set->whole, 0, error, _("it holds no pictures"));
}

static void
note_what_is_left_out(const Set *set, PtDataset *dataset)
{
    int n_failures = (int)set->failures->len, n_strays = (int)set->strays->len;
    int n_unnamed = n_failures - MAX_NAMED_FAILURES;

    for (int i = 0; i < MIN(n_failures, MAX_NAMED_FAILURES); i++)
        pt_dataset_add_note(dataset, _("Left out %s."), (char *)set->failures->pdata[i]);
    if (n_unnamed > 0)
        pt_dataset_add_note(dataset,
                            ngettext("%'d more picture cannot be read, and was left out.",
                                     "%'d more pictures cannot be read, and were left out.",
                                     n_unnamed),
                            n_unnamed);
    if (n_strays > 0)
        pt_dataset_add_note(
            dataset,
            ngettext("%'d file is not a picture, and was left out: %s.",
                     "%'d files are not pictures, and were left out, the first being %s.",
                     n_strays),
            n_strays, (char *)set->strays->pdata[0]);
}

static gboolean
fill_dataset(Set *set, PtDataset *dataset, GError **error)
{
    guint count;
    g_autofree const char **names =
        (const char **)g_hash_table_get_keys_as_array(set->files, &count);

    if (!check_enough(set, (int)count, error))
        return FALSE;

    g_autofree PtGlyphFile *files = PT_NEW(PtGlyphFile, count);
    qsort(names, count, sizeof *names, compare_texts);
    for (guint i = 0; i < count; i++)
        files[i] = *(PtGlyphFile *)g_hash_table_lookup(set->files, names[i]);

    g_autofree GError **failures = PT_NEW0(GError *, count);
    g_autoptr(PtFeatures) glyphs = pt_read_glyphs(files, (int)count, failures, dataset);
    g_autofree int *rows = PT_NEW(int, count);
    int n_read = 0;
    for (int i = 0; i < (int)count; i++) {
        g_autoptr(GError) failure = failures[i];

        if (failure) {
            g_ptr_array_add(set->failures, g_strdup(failure->message));
        } else {
            names[n_read] = names[i];
            rows[n_read++] = i;
        }
    }
    if (g_cancellable_set_error_if_cancelled(set->whole->cancellable, error) ||
        !check_enough(set, n_read, error))
        return FALSE;
    pt_dataset_take_features(dataset, n_read < (int)count ? pt_features_select(glyphs, rows, n_read)
                                                          : pt_features_ref(glyphs));
    pt_name_nodes_by_paths(dataset, names);
    note_what_is_left_out(set, dataset);
    return TRUE;
}

static gboolean
read_archive(PtSource *source, const PtReadOptions *options, PtDataset *dataset, GError **error)
{
    g_auto(Set) set = set_new(source);

    return pt_walk_archive(source, &visitor, &set, error) && follow_links(&set, error) &&
           fill_dataset(&set, dataset, error);
}

const PtFormat pt_format_pictures = {
    "pictures",    N_("Set of pictures"), "zip tar tgz 7z",
    pt_is_archive, read_archive,          .binary = TRUE,
};

PtDataset *
pt_read_picture_folder(const char *path, const PtReadOptions *options, GCancellable *cancellable,
                       GError **error)
{
    g_autofree char *name = g_filename_display_name(path);
    PtSource folder = {name, .cancellable = cancellable};
    g_auto(Set) set = set_new(&folder);
    g_autoptr(PtDataset) dataset = pt_dataset_new();

    if (options->nodes) {
        pt_fail(error, PT_ERROR_USAGE, _("Only a graph takes a node table"));
        return NULL;
    }
    dataset->format = g_strdup(pt_format_pictures.id);
    if (!pt_walk_folder(path, &folder, &visitor, &set, error) ||
        !fill_dataset(&set, dataset, error))
        return NULL;
    return g_steal_pointer(&dataset);
}
