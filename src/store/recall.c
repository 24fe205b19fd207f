/* A stored run's data: from the history, or else from its files. */
#include <glib/gi18n.h>

#include "core/error.h"
#include "store/connection.h"
#include "store/data-blobs.h"
#include "store/store.h"

static PtDataset *
read_again(const PtRun *run, GStrv paths, gboolean has_annotations, GCancellable *cancellable,
           GError **error)
{
    g_autoptr(PtInput) input = pt_input_copy(run->input);
    g_autoptr(GError) failure = NULL;

    if (paths) {
        g_strfreev(input->paths);
        input->paths = g_strdupv(paths);
    }
    g_clear_pointer(&input->strokes, g_free);
    if (has_annotations && input->truth && g_path_is_absolute(input->truth))
        g_clear_pointer(&input->truth, g_free);

    gboolean was_piped = !paths && g_strv_contains((const char *const *)input->paths, "-");
    g_autoptr(PtDataset) dataset = was_piped ? NULL : pt_input_load(input, cancellable, &failure);
    if (dataset && g_str_equal(dataset->checksum, run->data.checksum))
        return g_steal_pointer(&dataset);

    g_autofree char *name = g_filename_display_name(input->paths[0] ? input->paths[0] : "");
    g_autofree char *cause =
        failure ? g_strdup(failure->message)
                : g_strdup_printf(_("%s does not hold the data that the run was made on"), name);
    pt_fail(error, PT_ERROR_MISSING, _("The history has no copy of %s. %s"), run->data.name, cause);
    return NULL;
}

PtDataset *
pt_store_load_dataset(PtStore *store, const PtRun *run, GStrv paths, GCancellable *cancellable,
                      GError **error)
{
    double started = pt_now();
    g_autoptr(sqlite3) db = pt_store_connect(store, FALSE, error);

    if (!db)
        return NULL;

    g_autoptr(GBytes) content =
        pt_sql_look_up(db, "SELECT content FROM data WHERE key = :key", run->data.checksum);
    g_autoptr(GBytes) annotations = pt_sql_look_up(
        db, "SELECT content FROM data, runs WHERE key = annotations AND uuid = :key", run->uuid);
    g_autoptr(PtDataset) dataset = pt_decode_content(content);
    if (!dataset || !g_str_equal(dataset->checksum, run->data.checksum)) {
        g_clear_pointer(&dataset, pt_dataset_unref);
        dataset = read_again(run, paths, annotations != NULL, cancellable, error);
    }
    if (!dataset)
        return NULL;
    pt_decode_annotations(annotations, dataset);
    g_free(dataset->name);
    dataset->name = g_strdup(run->data.name);
    g_ptr_array_set_size(dataset->notes, 0);
    for (int i = 0; run->data.notes[i]; i++)
        pt_dataset_add_note(dataset, "%s", run->data.notes[i]);
    dataset->markup = pt_markup_copy(run->markup);
    dataset->load_seconds = pt_now() - started;
    return g_steal_pointer(&dataset);
}
