#include "core/features.h"

#include <string.h>

#include "core/arrays.h"

static PtFeatures *
allocate(int n_rows, int n_columns, gboolean as_bytes)
{
    PtFeatures *features = g_atomic_rc_box_new(PtFeatures);

    *features = (PtFeatures){n_rows, n_columns, .full_ink = 1};
    if (as_bytes)
        features->bytes = PT_NEW(guint8, (gsize)n_rows * n_columns);
    else
        features->values = PT_NEW(float, (gsize)n_rows *n_columns);
    return features;
}

PtFeatures *
pt_features_new(int n_rows, int n_columns)
{
    return allocate(n_rows, n_columns, FALSE);
}

PtFeatures *
pt_features_new_bytes(int n_rows, int n_columns)
{
    return allocate(n_rows, n_columns, TRUE);
}

PtFeatures *
pt_features_ref(PtFeatures *features)
{
    return g_atomic_rc_box_acquire(features);
}

static void
clear_features(gpointer data)
{
    g_free(((PtFeatures *)data)->values);
    g_free(((PtFeatures *)data)->bytes);
}

void
pt_features_unref(PtFeatures *features)
{
    g_atomic_rc_box_release_full(features, clear_features);
}

static gsize
row_size(const PtFeatures *features)
{
    return (features->bytes ? 1 : sizeof(float)) * features->n_columns;
}

static guint8 *
row_storage(const PtFeatures *features, int row)
{
    return (features->bytes ? features->bytes : (guint8 *)features->values) +
           row * row_size(features);
}

gsize
pt_features_n_bytes(const PtFeatures *features)
{
    return features->n_rows * row_size(features);
}

PtFeatures *
pt_features_new_like(const PtFeatures *model, int n_rows)
{
    PtFeatures *features = allocate(n_rows, model->n_columns, model->bytes != NULL);

    features->glyph_width = model->glyph_width;
    features->full_ink = model->full_ink;
    return features;
}

PtFeatures *
pt_features_select(const PtFeatures *features, const int *rows, int count)
{
    PtFeatures *selected = pt_features_new_like(features, count);

    for (int i = 0; i < count; i++)
        memcpy(row_storage(selected, i), row_storage(features, rows[i]), row_size(features));
    return selected;
}

PtFeatures *
pt_features_join(const PtFeatures *first, const PtFeatures *second)
{
    PtFeatures *joined = pt_features_new_like(first, first->n_rows + second->n_rows);

    memcpy(row_storage(joined, 0), row_storage(first, 0), pt_features_n_bytes(first));
    memcpy(row_storage(joined, first->n_rows), row_storage(second, 0), pt_features_n_bytes(second));
    return joined;
}

PtFeatures *
pt_features_group_means(const PtFeatures *features, const int *groups, int n_groups, int *sizes)
{
    PtFeatures *means = pt_features_new(n_groups, features->n_columns);

    pt_ints_fill(sizes, n_groups, 0);
    memset(means->values, 0, pt_features_n_bytes(means));
    for (int row = 0; row < features->n_rows; row++) {
        float *mean = pt_features_row(means, groups[row]),
              share = 1.0f / (float)++sizes[groups[row]];
        const float *values = pt_features_row(features, row);

        for (int column = 0; column < features->n_columns; column++)
            mean[column] += share * (values[column] - mean[column]);
    }
    return means;
}

void
pt_features_read_row(const PtFeatures *features, int row, float *values)
{
    const guint8 *storage = row_storage(features, row);
    int n_columns = features->n_columns;

    if (!features->bytes)
        memcpy(values, storage, row_size(features));
    else
        for (int column = 0; column < n_columns; column++)
            values[column] = (float)storage[column] * (1.0f / 255);
}

void
pt_features_write_row(PtFeatures *features, int row, const float *values)
{
    guint8 *storage = row_storage(features, row);
    int n_columns = features->n_columns;

    if (!features->bytes)
        memcpy(storage, values, row_size(features));
    else
        for (int column = 0; column < n_columns; column++)
            storage[column] = (guint8)(255 * values[column] + 0.49f);
}
