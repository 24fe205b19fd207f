#include "model/deskew.h"

#include <math.h>

#include "core/arrays.h"
#include "core/parallel.h"

/* A flat dash has no upright to return to. */
#define MAX_SLANT 1.0f

typedef struct {
    const PtFeatures *glyphs;
    PtFeatures *upright;
} Work;

/* How far the ink moves right from one row to the next, and the row of its centre. */
static float
measure_slant(const float *glyph, int width, int height, float *centre)
{
    float total = 0, sum_x = 0, sum_y = 0, sum_xy = 0, sum_yy = 0;

    for (int y = 0; y < height; y++) {
        float ink = 0, moment = 0;

        for (int x = 0; x < width; x++) {
            ink += glyph[y * width + x];
            moment += glyph[y * width + x] * (float)x;
        }
        total += ink;
        sum_x += moment;
        sum_y += ink * (float)y;
        sum_xy += moment * (float)y;
        sum_yy += ink * (float)(y * y);
    }
    *centre = total > 0 ? CLAMP(sum_y / total, 0, (float)height) : 0;

    float spread = sum_yy - sum_y * *centre;
    return total > 0 && spread > 0
               ? CLAMP((sum_xy - sum_x * *centre) / spread, -MAX_SLANT, MAX_SLANT)
               : 0;
}

static void
shift_row(const float *from, int width, float shift, float *to)
{
    int whole = (int)floorf(shift);
    float share = shift - (float)whole;

    for (int x = 0; x < width; x++)
        to[x] = 0;
    for (int x = MAX(-whole, 0); x < MIN(width - whole, width); x++)
        to[x] += (1 - share) * from[x + whole];
    for (int x = MAX(-whole - 1, 0); x < MIN(width - whole - 1, width); x++)
        to[x] += share * from[x + whole + 1];
}

static void
deskew_rows(int first, int end, gpointer data)
{
    const Work *work = data;
    int size = work->glyphs->n_columns, width = work->glyphs->glyph_width;
    g_autofree float *glyph = PT_NEW0(float, size);
    g_autofree float *sheared = PT_NEW0(float, size);

    for (int row = first; row < end; row++) {
        float centre;

        pt_features_read_row(work->glyphs, row, glyph);

        float slant = measure_slant(glyph, width, size / width, &centre);
        for (int y = 0, start = 0; start < size; y++, start += width)
            shift_row(glyph + start, width, slant * ((float)y - centre), sheared + start);
        pt_features_write_row(work->upright, row, sheared);
    }
}

PtFeatures *
pt_deskew(const PtFeatures *glyphs, int threads)
{
    Work work = {glyphs, pt_features_new_like(glyphs, glyphs->n_rows)};

    pt_parallel_for(glyphs->n_rows, 1024, threads, deskew_rows, &work);
    return work.upright;
}
