#include "io/collections/glyphs.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

#include "core/arrays.h"
#include "core/parallel.h"
#include "io/images/picture.h"

typedef struct {
    const PtGlyphFile *files;
    GError **failures;
    PtFeatures *glyphs;
    int n_coloured, n_transparent, n_deep, n_paged;
} Work;

/* The middle one by area, which is the usual size if most pictures have one. */
static const PtGlyphFile *
find_usual_size(const PtGlyphFile *files, int count)
{
    g_autofree double *areas = PT_NEW(double, count);

    for (int i = 0; i < count; i++)
        areas[i] = (double)files[i].width * files[i].height + 0.5 / files[i].height;

    g_autofree int *order = pt_order_by(areas, count);
    return &files[order[(count - 1) / 2]];
}

/* By the weights of ITU-R BT.601. */
static int
lightness(guint32 pixel)
{
    return (299 * pt_pixel_channel(pixel, 0) + 587 * pt_pixel_channel(pixel, 1) +
            114 * pt_pixel_channel(pixel, 2) + 500) /
           1000;
}

static gboolean
has_colour(const PtImage *image)
{
    for (int i = 0; i < pt_image_n_pixels(image); i++)
        if ((image->pixels[i] ^ image->pixels[i] >> 8) & 0xffff)
            return TRUE;
    return FALSE;
}

/* Along one side, how much old pixel @from and new pixel @to have in common, in units of which the
 * whole side has @n_from · @n_to. */
static gint64
overlap(gint64 from, gint64 n_from, gint64 to, gint64 n_to)
{
    return MIN((from + 1) * n_to, (to + 1) * n_from) - MAX(from * n_to, to * n_from);
}

/* Each new pixel is the mean of the area that it covers. */
static void
resample(const PtImage *image, int width, int height, guint8 *glyph)
{
    gint64 old_width = image->width, old_height = image->height, area = old_width * old_height;

    for (int y = 0; y < height; y++) {
        for (int x = 0; x < width; x++) {
            gint64 sum = 0;

            for (gint64 row = y * old_height / height; row * height < (y + 1) * old_height; row++)
                for (gint64 column = x * old_width / width; column * width < (x + 1) * old_width;
                     column++)
                    sum += overlap(row, old_height, y, height) *
                           overlap(column, old_width, x, width) *
                           lightness(image->pixels[row * old_width + column]);
            *glyph++ = (guint8)((sum + area / 2) / area);
        }
    }
}

static void
read_rows(int first, int end, gpointer data)
{
    Work *work = data;
    int width = work->glyphs->glyph_width, size = work->glyphs->n_columns;

    for (int row = first; row < end; row++) {
        const PtSource *source = work->files[row].source;

        if (g_cancellable_set_error_if_cancelled(source->cancellable, &work->failures[row]))
            continue;

        g_autoptr(PtPicture) picture = pt_read_picture(source, &work->failures[row]);
        g_autoptr(PtImage) image = picture ? pt_picture_to_image(picture, NULL) : NULL;
        if (!image)
            continue;
        g_atomic_int_add(&work->n_transparent, pt_lay_on_white(image));
        g_atomic_int_add(&work->n_coloured, has_colour(image));
        g_atomic_int_add(&work->n_deep, picture->decoded.samples != NULL);
        g_atomic_int_add(&work->n_paged, picture->header.n_pages > 1);
        resample(image, width, size / width, work->glyphs->bytes + (gsize)row * size);
    }
}

/* High values are ink, which the models straighten and the views draw dark. So the pictures are
 * inverted if their edges are light, and lighter than the rest. */
static gboolean
is_on_light_paper(const Work *work)
{
    const PtFeatures *glyphs = work->glyphs;
    int width = glyphs->glyph_width, size = glyphs->n_columns;
    double sum = 0, count = 0, edge_sum = 0, edge_count = 0;

    for (int row = 0; row < glyphs->n_rows; row++) {
        for (int i = 0; i < size && !work->failures[row]; i++) {
            gboolean is_edge = i < width || i >= size - width || (i + 1) % width < 2;
            int value = glyphs->bytes[(gsize)row * size + i];

            sum += value;
            count++;
            edge_sum += is_edge ? value : 0;
            edge_count += is_edge;
        }
    }
    return edge_sum > 160 * edge_count && edge_sum * count > sum * edge_count;
}

static void
add_notes(const Work *work, const PtGlyphFile *usual, PtDataset *dataset)
{
    int width = work->glyphs->glyph_width, height = work->glyphs->n_columns / width, n_unusual = 0;

    for (int i = 0; i < work->glyphs->n_rows; i++)
        n_unusual += work->files[i].width != usual->width || work->files[i].height != usual->height;
    if (n_unusual > 0)
        pt_dataset_add_note(dataset,
                            _("The pictures differ in size, and all were scaled to %d × %d."),
                            width, height);
    else if (width != usual->width || height != usual->height)
        pt_dataset_add_note(dataset, _("The pictures were reduced from %d × %d to %d × %d."),
                            usual->width, usual->height, width, height);
    if (work->n_coloured > 0)
        pt_dataset_add_note(dataset, _("Pictures in colour were made grey."));
    if (work->n_transparent > 0)
        pt_dataset_add_note(dataset, _("Transparent parts count as white."));
    if (work->n_deep > 0)
        pt_dataset_add_note(dataset,
                            _("Pictures with more than 8 bits were each brought to 256 levels."));
    if (work->n_paged > 0)
        pt_dataset_add_note(dataset, _("Of pictures with several pages, the first was read."));
}

PtFeatures *
pt_read_glyphs(const PtGlyphFile *files, int count, GError **failures, PtDataset *dataset)
{
    const PtGlyphFile *usual = find_usual_size(files, count);
    double scale = MIN((double)PT_MAX_GLYPH_SIDE / MAX(usual->width, usual->height), 1);
    int width = MAX((int)lround(scale * usual->width), 1);
    int height = MAX((int)lround(scale * usual->height), 1);
    Work work = {files, failures, pt_features_new_bytes(count, width * height)};
    gsize n_bytes = pt_features_n_bytes(work.glyphs);

    work.glyphs->glyph_width = width;
    memset(work.glyphs->bytes, 0, n_bytes);
    pt_parallel_for(count, 32, 0, read_rows, &work);
    add_notes(&work, usual, dataset);
    if (is_on_light_paper(&work)) {
        for (gsize i = 0; i < n_bytes; i++)
            work.glyphs->bytes[i] = (guint8)(255 - work.glyphs->bytes[i]);
        pt_dataset_add_note(dataset, _("The pictures have a light ground, so dark counts as ink."));
    }
    return work.glyphs;
}
