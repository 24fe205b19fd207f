#include "store/datasets.h"

#include "store/data-blobs.h"
#include "store/packing.h"

static gboolean
has(sqlite3 *db, const char *key)
{
    g_autoptr(GBytes) found = pt_sql_look_up(db, "SELECT key FROM data WHERE key = :key", key);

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
