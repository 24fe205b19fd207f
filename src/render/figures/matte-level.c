#include "render/figures/matte-level.h"

#include <math.h>

#include "core/arrays.h"
#include "core/parallel.h"

#define BLUR_RADIUS 3

/* Of the window in which a side's colour is looked for. With no coarser level it is wider. */
#define REACH 3
#define FIRST_REACH 6

/* A pixel is well inside its side where the blurred alpha is this close to that of the side. */
#define PURE_MARGIN 20

/* Beside that of a pixel well inside. A thin thing has only pixels at its rim, or only mixed ones.
 */
#define SAY_OF_RIM 0.002f
#define SAY_OF_MIX 0.000001f
#define SAY_OF_COARSER 0.01f

/* Of the coarser level's. Close up a texture looks smooth, and its grain would pass for outline. */
#define KEPT_DEVIATION 0.85f

/* The weights are binomial, and sum to 64. */
static int
weigh(int far, int middle, int near, int own)
{
    return far + 6 * middle + 15 * near + 20 * own;
}

guint8 *
pt_blur_alpha(const guint8 *alpha, int width, int height)
{
    guint8 *blurred = PT_NEW(guint8, (gsize)width * height);
    g_autofree guint16 *padded = PT_NEW0(guint16, width + 2 * BLUR_RADIUS);
    guint16 *sums = padded + BLUR_RADIUS;

    for (int y = 0; y < height; y++) {
        const guint8 *rows[2 * BLUR_RADIUS + 1];
        guint8 *row = blurred + (gsize)y * width;

        for (int i = 0; i <= 2 * BLUR_RADIUS; i++)
            rows[i] = alpha + (gsize)CLAMP(y + i - BLUR_RADIUS, 0, height - 1) * width;
        for (int x = 0; x < width; x++)
            sums[x] = (guint16)weigh(rows[0][x] + rows[6][x], rows[1][x] + rows[5][x],
                                     rows[2][x] + rows[4][x], rows[3][x]);
        for (int i = 1; i <= BLUR_RADIUS; i++) {
            sums[-i] = sums[0];
            sums[width - 1 + i] = sums[width - 1];
        }
        for (int x = 0; x < width; x++) {
            int sum = weigh(sums[x - 3] + sums[x + 3], sums[x - 2] + sums[x + 2],
                            sums[x - 1] + sums[x + 1], sums[x]);

            row[x] = (guint8)((sum + 64 * 32) / (64 * 64));
        }
    }
    return blurred;
}

static void
add_side(PtSide *sum, guint32 packed, float weight)
{
    for (int channel = 0; channel < 3; channel++)
        sum->colour[channel] += weight * (float)pt_pixel_channel(packed, channel);
    sum->deviation += weight * (float)(packed >> 24);
}

PtMatteSample
pt_matte_level_sample(const PtMatteLevel *level, const PtImage *image, int x, int y)
{
    int width = level->image->width, height = level->image->height;
    float across = ((float)x + 0.5f) * (float)width / (float)image->width + 0.5f;
    float down = ((float)y + 0.5f) * (float)height / (float)image->height + 0.5f;
    int right = (int)across, below = (int)down;
    const int columns[] = {MAX(right - 1, 0), MIN(right, width - 1)};
    const int rows[] = {MAX(below - 1, 0), MIN(below, height - 1)};
    const float column_weights[] = {(float)right + 1 - across, across - (float)right};
    const float row_weights[] = {(float)below + 1 - down, down - (float)below};
    float weights[4], in_band = 0;
    PtMatteSample sample = {0};

    for (int i = 0; i < 4; i++) {
        int pixel = rows[i / 2] * width + columns[i % 2];
        float weight = row_weights[i / 2] * column_weights[i % 2];

        sample.alpha += weight * (float)level->alpha[pixel] / 255;
        sample.blurred += weight * (float)level->blurred[pixel] / 255;
        weights[i] = pt_is_in_band(level->blurred[pixel]) ? weight : 0;
        in_band += weights[i];
    }
    for (int i = 0; i < 4; i++)
        for (int side = 0; weights[i] > 0 && side < 2; side++)
            add_side(&sample.sides[side], level->sides[side][rows[i / 2] * width + columns[i % 2]],
                     weights[i] / in_band);
    sample.has_sides = in_band > 0;
    return sample;
}

typedef struct {
    float weight, colour[3], square;
} Moments;

static void
add_colour(Moments *moments, const float colour[3], float deviation, float weight)
{
    float square = deviation * deviation;

    for (int channel = 0; channel < 3; channel++) {
        moments->colour[channel] += weight * colour[channel];
        square += colour[channel] * colour[channel];
    }
    moments->square += weight * square;
    moments->weight += weight;
}

/* A side that was not seen at all takes the pixel's @own colour, and is in the deepest doubt. */
static guint32
pack_side(const Moments *moments, guint32 own, float least_deviation)
{
    if (moments->weight <= 0)
        return own | PT_OPAQUE;

    float variance = moments->square / moments->weight;
    guint32 packed = 0;
    for (int channel = 0; channel < 3; channel++) {
        float mean = moments->colour[channel] / moments->weight;

        variance -= mean * mean;
        packed = packed << 8 | (guint32)(mean + 0.5f);
    }
    return packed | (guint32)sqrtf(CLAMP(variance, least_deviation * least_deviation, 255 * 255))
                        << 24;
}

static float
say_of(const PtMatteLevel *level, int pixel)
{
    if (pt_is_in_band(level->alpha[pixel]))
        return SAY_OF_MIX;
    return ABS(level->alpha[pixel] - level->blurred[pixel]) <= PURE_MARGIN ? 1 : SAY_OF_RIM;
}

typedef struct {
    PtMatteLevel *level;
    const PtMatteLevel *coarser;
    int reach;
    float nearness[FIRST_REACH + 1][FIRST_REACH + 1];
} Survey;

static void
survey_pixel(const Survey *survey, int x, int y)
{
    const PtMatteLevel *level = survey->level;
    const PtImage *image = level->image;
    int left = MAX(x - survey->reach, 0), right = MIN(x + survey->reach, image->width - 1);
    int top = MAX(y - survey->reach, 0), bottom = MIN(y + survey->reach, image->height - 1);
    Moments moments[2] = {0};

    for (int row = top; row <= bottom; row++) {
        for (int column = left, pixel = row * image->width + left; column <= right;
             column++, pixel++) {
            float colour[3];

            for (int channel = 0; channel < 3; channel++)
                colour[channel] = (float)pt_pixel_channel(image->pixels[pixel], channel);
            add_colour(&moments[level->alpha[pixel] > 127 ? PT_INSIDE : PT_OUTSIDE], colour, 0,
                       survey->nearness[ABS(row - y)][ABS(column - x)] * say_of(level, pixel));
        }
    }

    PtMatteSample coarse =
        survey->coarser ? pt_matte_level_sample(survey->coarser, image, x, y) : (PtMatteSample){0};
    for (int side = 0, pixel = y * image->width + x; side < 2; side++) {
        if (coarse.has_sides)
            add_colour(&moments[side], coarse.sides[side].colour, coarse.sides[side].deviation,
                       SAY_OF_COARSER);
        level->sides[side][pixel] = pack_side(&moments[side], image->pixels[pixel],
                                              KEPT_DEVIATION * coarse.sides[side].deviation);
    }
}

static void
survey_rows(int first, int end, gpointer data)
{
    const Survey *survey = data;
    int width = survey->level->image->width;

    for (int y = first; y < end; y++)
        for (int x = 0; x < width; x++)
            if (pt_is_in_band(survey->level->blurred[y * width + x]))
                survey_pixel(survey, x, y);
}

PtMatteLevel *
pt_matte_level_new(const PtImage *image, guint8 *alpha, const PtMatteLevel *coarser)
{
    int n_pixels = pt_image_n_pixels(image);
    PtMatteLevel *level = g_new(PtMatteLevel, 1);
    Survey survey = {level, coarser, coarser ? REACH : FIRST_REACH};

    *level = (PtMatteLevel){image,
                            alpha,
                            pt_blur_alpha(alpha, image->width, image->height),
                            {PT_NEW(guint32, n_pixels), PT_NEW(guint32, n_pixels)}};
    for (int down = 0; down <= FIRST_REACH; down++)
        for (int across = 0; across <= FIRST_REACH; across++)
            survey.nearness[down][across] =
                powf(1 + (float)(down * down + across * across) / 4, -2);
    pt_parallel_for(image->height, 32, 0, survey_rows, &survey);
    return level;
}

void
pt_matte_level_free(PtMatteLevel *level)
{
    g_free(level->alpha);
    g_free(level->blurred);
    g_free(level->sides[PT_OUTSIDE]);
    g_free(level->sides[PT_INSIDE]);
    g_free(level);
}
