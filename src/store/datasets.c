#include "store/datasets.h"

#include <glib/gi18n.h>

#include "core/error.h"
#include "store/connection.h"
#include "store/data-blobs.h"
#include "store/packing.h"

/* The first column of what @sql finds for @key, or NULL. */
static GBytes *
look_up(sqlite3 *db, const char *sql, const char *key)
{
    g_autoptr(sqlite3_stmt) select = pt_sql_prepare(db, sql, NULL);

    if (!select)
        return NULL;
    pt_sql_bind_text(select, ":key", key);
    return sqlite3_step(select) == SQLITE_ROW ? pt_sql_bytes(select, sqlite3_column_name(select, 0))
                                              : NULL;
}

static gboolean
has(sqlite3 *db, const char *key)
{
    g_autoptr(GBytes) found = look_up(db, "SELECT key FROM data WHERE key = :key", key);

    return found != NULL;
}

PtPackedDataset
pt_pack_dataset(sqlite3 *db, const PtDataset *dataset)
{
    g_autoptr(GVariant) annotations = g_variant_ref_sink(pt_annotations_to_variant(dataset));
    PtPackedDataset packed = {dataset->checksum};

    if (g_variant_get_size(annotations) <= PT_STORE_MAX_DATA_BYTES) {
        packed.annotations_key = g_compute_checksum_for_data(
            G_CHECKSUM_SHA256, g_variant_get_data(annotations), g_variant_get_size(annotations));
        packed.annotations = has(db, packed.annotations_key) ? NULL : pt_pack(annotations);
    }
    if (pt_content_n_bytes(dataset) <= PT_STORE_MAX_DATA_BYTES && !has(db, packed.checksum))
        packed.content = pt_pack(pt_content_to_variant(dataset));
    return packed;
}

void
pt_packed_dataset_clear(PtPackedDataset *packed)
{
    g_free(packed->annotations_key);
    g_clear_pointer(&packed->content, g_bytes_unref);
    g_clear_pointer(&packed->annotations, g_bytes_unref);
}

static gboolean
insert_blob(sqlite3 *db, const char *key, GBytes *blob, GError **error)
{
    g_autoptr(sqlite3_stmt) insert =
        blob ? pt_sql_prepare(db, "INSERT OR IGNORE INTO data VALUES (:key, :content)", error)
             : NULL;

    if (!insert)
        return !blob;
    pt_sql_bind_text(insert, ":key", key);
    pt_sql_bind_bytes(insert, ":content", blob);
    return pt_sql_run(insert, error);
}

gboolean
pt_insert_dataset(sqlite3 *db, const PtPackedDataset *packed, GError **error)
{
    return insert_blob(db, packed->checksum, packed->content, error) &&
           insert_blob(db, packed->annotations_key, packed->annotations, error);
}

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
        look_up(db, "SELECT content FROM data WHERE key = :key", run->data.checksum);
    g_autoptr(GBytes) annotations = look_up(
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
    dataset->strokes = run->strokes ? g_bytes_ref(run->strokes) : NULL;
    dataset->load_seconds = pt_now() - started;
    return g_steal_pointer(&dataset);
}
