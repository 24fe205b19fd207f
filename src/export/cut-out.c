#include "export/cut-out.h"

#include <glib/gi18n.h>

#include "core/arrays.h"
#include "core/error.h"
#include "render/figures/matte.h"
#include "render/figures/png.h"

#define N_PAINTS (G_MAXUINT8 + 1)

static const PtRun *
run_of(const PtExport *export)
{
    return export->runs->pdata[0];
}

static GBytes *
select_segments(const PtPartition *partition, const int *segments, int count, GError **error)
{
    g_autofree guint8 *is_chosen = PT_NEW0(guint8, partition->n_communities);

    for (int i = 0; i < count; i++) {
        if (segments[i] < 0 || segments[i] >= partition->n_communities) {
            pt_fail(error, PT_ERROR_USAGE,
                    _("There is no segment %d: they count from 0 to %d, largest first"),
                    segments[i], partition->n_communities - 1);
            return NULL;
        }
        is_chosen[segments[i]] = TRUE;
    }

    guint8 *selection = PT_NEW(guint8, partition->n_nodes);
    for (int pixel = 0; pixel < partition->n_nodes; pixel++)
        selection[pixel] = is_chosen[partition->labels[pixel]];
    return g_bytes_new_take(selection, partition->n_nodes);
}

/* For each segment, the paint that it holds most of, or 0. */
static guint8 *
paints_of_segments(const PtPartition *partition, const guint8 *strokes)
{
    g_auto(PtBuckets) segments =
        pt_buckets_new(partition->labels, partition->n_nodes, partition->n_communities);
    guint8 *paints = PT_NEW0(guint8, partition->n_communities);

    for (int segment = 0; segment < partition->n_communities; segment++) {
        int counts[N_PAINTS] = {0};

        for (int i = segments.starts[segment]; i < segments.starts[segment + 1]; i++) {
            guint8 paint = strokes[segments.members[i]];

            if (paint > 0 && ++counts[paint] > counts[paints[segment]])
                paints[segment] = paint;
        }
    }
    return paints;
}

/* The paint whose segments hold most of the picture's border, or 0 if there is only one paint. */
static int
background_paint(const PtImage *image, const int *labels, const guint8 *paints)
{
    gint64 claims[N_PAINTS] = {0};
    int background = 1, n_paints = 0, n_pixels = pt_image_n_pixels(image);

    /* Area settles a tie. */
    for (int pixel = 0; pixel < n_pixels; pixel++) {
        int x = pixel % image->width, y = pixel / image->width;
        gboolean on_border = x == 0 || y == 0 || x == image->width - 1 || y == image->height - 1;

        claims[paints[labels[pixel]]] += on_border ? n_pixels : 1;
    }
    for (int paint = 1; paint < N_PAINTS; paint++) {
        n_paints += claims[paint] > 0;
        if (claims[paint] > claims[background])
            background = paint;
    }
    return n_paints > 1 ? background : 0;
}

static GBytes *
select_painted(const PtImage *image, const PtRun *run)
{
    const PtPartition *partition = run->partition;
    g_autofree guint8 *paints =
        paints_of_segments(partition, g_bytes_get_data(run->markup.strokes, NULL));
    int background = background_paint(image, partition->labels, paints);
    guint8 *selection = PT_NEW(guint8, partition->n_nodes);

    for (int pixel = 0; pixel < partition->n_nodes; pixel++) {
        int paint = paints[partition->labels[pixel]];

        selection[pixel] = paint > 0 && paint != background;
    }
    return g_bytes_new_take(selection, partition->n_nodes);
}

static gboolean
holds_any(GBytes *marks)
{
    gsize size = 0;
    const guint8 *bytes = marks ? g_bytes_get_data(marks, &size) : NULL;

    for (gsize i = 0; i < size; i++)
        if (bytes[i])
            return TRUE;
    return FALSE;
}

gboolean
pt_export_has_cut_out(const PtExport *export)
{
    if (export->subject != PT_SUBJECT_RUN || !export->dataset->photograph)
        return FALSE;
    return holds_any(export->selection) || export->segment >= 0 ||
           holds_any(run_of(export)->markup.strokes);
}

gboolean
pt_export_select_segments(PtExport *export, const int *segments, int count, GError **error)
{
    g_clear_pointer(&export->selection, g_bytes_unref);
    export->selection = select_segments(run_of(export)->partition, segments, count, error);
    return export->selection != NULL;
}

static GBytes *
choose_pixels(const PtExport *export, GError **error)
{
    if (!pt_export_has_cut_out(export)) {
        pt_fail(error, PT_ERROR_USAGE,
                _("There is nothing to cut out: choose a segment, or paint strokes"));
        return NULL;
    }
    if (holds_any(export->selection))
        return g_bytes_ref(export->selection);
    if (export->segment >= 0)
        return select_segments(run_of(export)->partition, &export->segment, 1, error);
    return select_painted(export->dataset->image, run_of(export));
}

static PtImage *
cut_out(const PtExport *export, gboolean crop, GError **error)
{
    const PtDataset *dataset = export->dataset;
    g_autoptr(GBytes) chosen = choose_pixels(export, error);

    if (!chosen)
        return NULL;
    g_return_val_if_fail(g_bytes_get_size(chosen) == (gsize)dataset->n_nodes, NULL);
    return pt_cut_out(dataset->photograph, dataset->image, g_bytes_get_data(chosen, NULL), crop);
}

PtImage *
pt_export_cut_out(const PtExport *export, GError **error)
{
    return cut_out(export, export->crop, error);
}

GBytes *
pt_render_cut_out(PtExport *export, int crop, GError **error)
{
    g_autoptr(PtImage) image = cut_out(export, crop || export->crop, error);

    return image ? pt_image_to_png(image) : NULL;
}
