#include "io/idx.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

#include "core/arrays.h"
#include "core/numbers.h"
#include "io/limits.h"

#define MAX_DIMENSIONS 4

enum {
    UNSIGNED_BYTE = 0x08,
    SIGNED_BYTE = 0x09,
    SHORT = 0x0b,
    INT = 0x0c,
    FLOAT = 0x0d,
    DOUBLE = 0x0e,
};

typedef struct {
    int type, n_dimensions;
    int n_rows, n_columns, last_side;
    const guint8 *items;
} Array;

static gsize
item_size(int type)
{
    static const guint8 sizes[] = {
        [UNSIGNED_BYTE] = 1, [SIGNED_BYTE] = 1, [SHORT] = 2, [INT] = 4, [FLOAT] = 4, [DOUBLE] = 8};

    return type >= 0 && type <= DOUBLE ? sizes[type] : 0;
}

gboolean
pt_is_idx(const PtSource *source)
{
    const char *magic = source->data;

    return source->size >= 4 && magic[0] == 0 && magic[1] == 0 && item_size(magic[2]) > 0 &&
           magic[3] >= 1 && magic[3] <= MAX_DIMENSIONS;
}

static guint64
big_endian(const guint8 *bytes, gsize size)
{
    guint64 value = 0;

    for (gsize i = 0; i < size; i++)
        value = value << 8 | bytes[i];
    return value;
}

static double
item_at(const Array *array, gsize index)
{
    guint64 bits =
        big_endian(array->items + index * item_size(array->type), item_size(array->type));

    switch (array->type) {
    case SIGNED_BYTE:
        return (gint8)bits;
    case SHORT:
        return (gint16)bits;
    case FLOAT:
        return (union {
                   guint32 bits;
                   float value;
               }){(guint32)bits}
            .value;
    case DOUBLE:
        return (union {
                   guint64 bits;
                   double value;
               }){bits}
            .value;
    default:
        return (gint32)bits;
    }
}

static gboolean
read_header(const PtSource *source, Array *array, GError **error)
{
    const guint8 *bytes = (const guint8 *)source->data;
    double n_rows = 0, n_columns = 1, side = 0;

    if (!pt_is_idx(source) || source->size < 4 + 4 * (gsize)bytes[3])
        return pt_source_fail(source, 0, error, _("it does not start with a whole IDX header"));
    *array = (Array){bytes[2], bytes[3], .items = bytes + 4 + 4 * (gsize)bytes[3]};
    for (gsize i = 0; i < bytes[3]; i++) {
        side = (double)big_endian(bytes + 4 + 4 * i, 4);
        if (i == 0)
            n_rows = side;
        else
            n_columns *= side;
    }
    if (n_rows < 1 || n_columns < 1 || n_rows > PT_MAX_NODES || n_columns > PT_MAX_COLUMNS)
        return pt_source_fail(
            source, 0, error,
            _("its header gives %.0f items of %.0f values; the limits are 1 to %'d and 1 to %'d"),
            n_rows, n_columns, PT_MAX_NODES, PT_MAX_COLUMNS);

    double n_held = (double)(source->size - (array->items - bytes)) /
                    (n_columns * (double)item_size(array->type));
    if (n_held != n_rows)
        return pt_source_fail(
            source, 0, error,
            n_held < n_rows
                ? _("it is cut short: its header promises %'.0f items, and it holds %'.0f")
                : _("it is longer than its header says: %'.0f items, and not %'.0f"),
            n_held < n_rows ? n_rows : ceil(n_held), n_held < n_rows ? floor(n_held) : n_rows);
    array->n_rows = (int)n_rows;
    array->n_columns = (int)n_columns;
    array->last_side = (int)side;
    return TRUE;
}

static gboolean
read_values(const PtSource *source, const Array *array, PtFeatures *features, GError **error)
{
    features->full_ink = FLT_MIN;
    for (gsize i = 0; i < (gsize)array->n_rows * array->n_columns; i++) {
        double value = item_at(array, i);

        if (!(fabs(value) <= PT_MAX_FEATURE))
            return pt_source_fail(source, 0, error,
                                  _("item %d holds %g, which is not a number within ±%g"),
                                  (int)(i / array->n_columns), value, PT_MAX_FEATURE);
        features->values[i] = (float)value;
        features->full_ink = MAX(features->full_ink, features->values[i]);
    }
    return TRUE;
}

static gboolean
read_images(PtSource *source, const PtReadOptions *options, PtDataset *dataset, GError **error)
{
    Array array = {0};

    if (!read_header(source, &array, error))
        return FALSE;
    if (array.n_dimensions == 1)
        return pt_source_fail(
            source, 0, error,
            _("it holds labels, not images; open the image file, and these are found beside it"));

    PtFeatures *features = array.type == UNSIGNED_BYTE
                               ? pt_features_new_bytes(array.n_rows, array.n_columns)
                               : pt_features_new(array.n_rows, array.n_columns);
    features->glyph_width = array.n_dimensions == 3 ? array.last_side : 0;
    pt_dataset_take_features(dataset, features);
    if (!features->bytes)
        return read_values(source, &array, features, error);
    memcpy(features->bytes, array.items, pt_features_n_bytes(features));
    return TRUE;
}

PtAttribute *
pt_read_idx_labels(const PtSource *source, int n_nodes, GError **error)
{
    Array array = {0};

    if (!read_header(source, &array, error))
        return NULL;
    if (array.n_columns != 1 || array.n_rows != n_nodes) {
        pt_source_fail(source, 0, error,
                       _("it holds %'.0f values, not one label for each of %'d images"),
                       (double)array.n_rows * array.n_columns, n_nodes);
        return NULL;
    }

    g_autoptr(PtDictionary) names = pt_dictionary_new(NULL);
    g_autofree int *codes = PT_NEW(int, n_nodes);
    g_autofree char *name = g_path_get_basename(source->name);
    for (int node = 0; node < n_nodes; node++) {
        PtNumberText label = pt_format_exact(item_at(&array, node));
        codes[node] = pt_dictionary_intern(names, label.text, strlen(label.text));
    }
    return pt_attribute_new(name, codes, n_nodes, pt_dictionary_strings(names));
}

char *
pt_idx_find_labels(const char *path)
{
    g_autofree char *folder = g_path_get_dirname(path);
    g_autofree char *base = g_path_get_basename(path);
    g_autoptr(GString) name = g_string_new(base);

    if (g_string_replace(name, "images", "labels", 0) == 0)
        return NULL;
    g_string_replace(name, "idx3", "idx1", 0);
    for (int attempt = 0; attempt < 2; attempt++) {
        g_autofree char *candidate = g_build_filename(folder, name->str, NULL);

        if (g_file_test(candidate, G_FILE_TEST_IS_REGULAR))
            return g_steal_pointer(&candidate);
        if (g_str_has_suffix(name->str, ".gz"))
            g_string_truncate(name, name->len - 3);
        else
            g_string_append(name, ".gz");
    }
    return NULL;
}

const PtFormat pt_format_idx = {
    "idx", N_("IDX images"), "idx idx3-ubyte", pt_is_idx, read_images, .binary = TRUE,
};
