#include "io/collections/path-classes.h"

#include <glib/gi18n.h>
#include <string.h>

#include "core/arrays.h"

/* The length of the leading folders that all of the paths share. */
static gsize
shared_folders_length(const char *const *paths, int count)
{
    gsize length = strlen(paths[0]);

    for (int i = 1; i < count; i++)
        while (strncmp(paths[0], paths[i], length) != 0)
            length--;
    while (length > 0 && paths[0][length - 1] != '/')
        length--;
    return length;
}

/* These give a length within @path, which is 0 if it is in no folder. */
static gsize
first_folder(const char *path)
{
    return strchr(path, '/') ? strcspn(path, "/") : 0;
}

static gsize
all_folders(const char *path)
{
    return strchr(path, '/') ? (gsize)(strrchr(path, '/') - path) : 0;
}

static PtAttribute *
add_attribute(PtDataset *dataset, const char *name, const char *const *paths,
              gsize (*length_in)(const char *path))
{
    g_autoptr(PtDictionary) values = pt_dictionary_new(NULL);
    g_autofree int *codes = PT_NEW(int, dataset->n_nodes);

    for (int node = 0; node < dataset->n_nodes; node++) {
        gsize length = length_in(paths[node]);

        codes[node] = length > 0 ? pt_dictionary_intern(values, paths[node], length) : -1;
    }
    if (pt_dictionary_strings(values)->count == 0)
        return NULL;

    PtAttribute *attribute =
        pt_attribute_new(name, codes, dataset->n_nodes, pt_dictionary_strings(values));
    g_ptr_array_add(dataset->attributes, attribute);
    return attribute;
}

/* Sets for machine learning have their classes one level down, under these. */
static gboolean
are_splits(const char *const *paths, int count)
{
    static const char *const names[] = {"train", "training", "test",       "testing",
                                        "val",   "valid",    "validation", NULL};

    for (int i = 0; i < count; i++) {
        g_autofree char *top = g_ascii_strdown(paths[i], (gssize)first_folder(paths[i]));

        if (!g_strv_contains(names, top))
            return FALSE;
    }
    return TRUE;
}

void
pt_name_nodes_by_paths(PtDataset *dataset, const char *const *paths)
{
    int count = dataset->n_nodes;
    gsize shared = shared_folders_length(paths, count);
    g_autofree const char **ids = PT_NEW(const char *, count);
    g_autofree const char **from_class = PT_NEW(const char *, count);
    gboolean goes_deeper = FALSE;

    dataset->graph->ids = pt_strings_new();
    for (int node = 0; node < count; node++) {
        ids[node] = paths[node] + shared;
        pt_strings_add(dataset->graph->ids, ids[node], -1);
    }

    gboolean has_splits = are_splits(ids, count);
    for (int node = 0; node < count; node++) {
        from_class[node] = ids[node] + (has_splits ? first_folder(ids[node]) + 1 : 0);
        goes_deeper |= all_folders(from_class[node]) > first_folder(from_class[node]);
    }

    const PtAttribute *classes = add_attribute(dataset, "class", from_class, first_folder);
    int n_loose = classes ? pt_attribute_count_missing(classes) : 0;
    if (has_splits)
        add_attribute(dataset, "split", ids, first_folder);
    if (goes_deeper)
        add_attribute(dataset, "folder", ids, all_folders);
    if (classes)
        pt_dataset_add_note(dataset, _("The subfolders are the true classes."));
    if (n_loose > 0)
        pt_dataset_add_note(dataset,
                            ngettext("%'d picture is in no subfolder, and has no class.",
                                     "%'d pictures are in no subfolder, and have no class.",
                                     n_loose),
                            n_loose);
}
