/* A row of numbers for each node. Immutable once it is shared. */
#pragma once

#include <glib.h>

typedef struct {
    int n_rows, n_columns;
    float *values; /* row by row; NULL when there are bytes instead */
    guint8 *bytes; /* which stand for values from 0 to 1, in a quarter of the memory */

    /* When each row is a small grey picture, such as a digit. Otherwise 0. */
    int glyph_width;
    float full_ink; /* the value of its darkest pixels */
} PtFeatures;

/* The values are not initialised. */
PtFeatures *pt_features_new(int n_rows, int n_columns);
PtFeatures *pt_features_new_bytes(int n_rows, int n_columns);
PtFeatures *pt_features_new_like(const PtFeatures *model, int n_rows);
PtFeatures *pt_features_ref(PtFeatures *features);
void pt_features_unref(PtFeatures *features);
gsize pt_features_n_bytes(const PtFeatures *features);

/* The @count @rows, in that order. */
PtFeatures *pt_features_select(const PtFeatures *features, const int *rows, int count);

/* The rows of @first and then those of @second, which must be alike in columns and storage. */
PtFeatures *pt_features_join(const PtFeatures *first, const PtFeatures *second);

/* For features with values: the mean row of each group, whose size goes to @sizes. */
PtFeatures *pt_features_group_means(const PtFeatures *features, const int *groups, int n_groups,
                                    int *sizes);

/* For either kind of storage. */
void pt_features_read_row(const PtFeatures *features, int row, float *values);
void pt_features_write_row(PtFeatures *features, int row, const float *values);

/* Only for features that have values. */
static inline float *
pt_features_row(const PtFeatures *features, int row)
{
    return features->values + (gsize)row * features->n_columns;
}

static inline float
pt_features_squared_distance(const PtFeatures *features, int row, int other)
{
    const float *from = pt_features_row(features, row), *to = pt_features_row(features, other);
    float sum = 0;

    for (int column = 0; column < features->n_columns; column++)
        sum += (from[column] - to[column]) * (from[column] - to[column]);
    return sum;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PtFeatures, pt_features_unref)
