/* A row for each community of small pictures: their mean, and members from all through the data. */
#include <glib/gi18n.h>

#include "core/arrays.h"
#include "render/scenes/glyph.h"
#include "render/text.h"
#include "render/view.h"

#define MAX_ROWS 60
#define MARGIN 16
#define HEADER_HEIGHT 34
#define ROW_HEIGHT 66
#define MEMBER_SIZE 28
#define MEMBERS_LEFT 190

static gboolean
applies(const PtMoment *moment)
{
    return moment->dataset->kind == PT_DATA_GLYPHS;
}

static double
least_height(const PtMoment *moment)
{
    g_autoptr(GArray) swatches = pt_count_slots(moment->styles->slots, moment->styles->n_nodes);

    return HEADER_HEIGHT + ROW_HEIGHT * MIN(swatches->len, MAX_ROWS) + 2 * MARGIN;
}

static void
draw_pictures(cairo_t *cr, const PtMoment *moment, const int *members, PtSwatch swatch,
              double width, double y)
{
    const PtFeatures *features = moment->dataset->features;
    g_autofree float *mean = PT_NEW0(float, features->n_columns);
    g_autofree float *values = PT_NEW0(float, features->n_columns);
    int per_line = MAX((int)(width - MEMBERS_LEFT - MARGIN) / (MEMBER_SIZE + 2), 1);
    int n_shown = MIN(swatch.size, 2 * per_line);
    PtColour paper = pt_colour_mix(moment->theme->background, pt_slot_colour(swatch.slot), 0.16f);

    for (int i = 0; i < swatch.size; i++) {
        pt_features_read_row(features, members[i], values);
        for (int column = 0; column < features->n_columns; column++)
            mean[column] += values[column] / (float)swatch.size;
    }
    pt_draw_glyph(cr, features, mean, MARGIN + MEMBER_SIZE + 1, y, 2 * MEMBER_SIZE + 2,
                  pt_slot_colour(swatch.slot));
    for (int i = 0; i < n_shown; i++) {
        pt_features_read_row(features, members[(gint64)i * swatch.size / n_shown], values);
        pt_draw_glyph(cr, features, values, MEMBERS_LEFT + (MEMBER_SIZE + 2) * (i % per_line + 0.5),
                      y + (MEMBER_SIZE + 2) * (i < per_line ? -0.5 : 0.5), MEMBER_SIZE, paper);
    }
}

/* "97% “4”", or nothing. */
static char *
describe_majority(const PtAttribute *truth, const int *members, int size)
{
    g_autofree int *counts = PT_NEW0(int, truth ? truth->values->count : 0);
    int commonest = 0, n_labelled = 0;

    for (int i = 0; truth && i < size; i++) {
        int code = truth->codes[members[i]];

        n_labelled += code >= 0;
        if (code >= 0 && ++counts[code] > counts[commonest])
            commonest = code;
    }
    if (!truth || n_labelled == 0)
        return g_strdup("");
    return g_strdup_printf(_("%.0f%% “%s”"), 100.0 * counts[commonest] / n_labelled,
                           pt_strings_get(truth->values, commonest));
}

static void
draw(cairo_t *cr, double width, double height, gconstpointer data)
{
    const PtMoment *moment = data;
    const PtNodeStyles *styles = moment->styles;
    g_autoptr(GArray) swatches = pt_count_slots(styles->slots, styles->n_nodes);
    g_auto(PtBuckets) by_slot = pt_buckets_new(styles->slots, styles->n_nodes,
                                               pt_ints_limit(styles->slots, styles->n_nodes));
    g_autoptr(PangoLayout) layout =
        pt_text_new(cr, 13, FALSE, MEMBERS_LEFT - MARGIN - ROW_HEIGHT - 8);
    g_autoptr(PangoLayout) wide = pt_text_new(cr, 13, FALSE, 0);
    int n_rows = MIN((int)swatches->len, MAX_ROWS), n_hidden = (int)swatches->len - n_rows;
    double y = HEADER_HEIGHT + ROW_HEIGHT / 2.0;

    pt_set_colour(cr, moment->theme->ink, 0.65);
    pt_text_draw(cr, wide, _("Mean"), MARGIN, HEADER_HEIGHT / 2.0 + 4, 0);
    pt_text_draw(cr, wide, _("Members"), MEMBERS_LEFT, HEADER_HEIGHT / 2.0 + 4, 0);
    for (int row = 0; row < n_rows; row++) {
        PtSwatch swatch = g_array_index(swatches, PtSwatch, row);
        const int *members = by_slot.members + by_slot.starts[swatch.slot];
        g_autofree char *size =
            g_strdup_printf(ngettext("%'d image", "%'d images", swatch.size), swatch.size);
        g_autofree char *majority = describe_majority(moment->dataset->truth, members, swatch.size);

        draw_pictures(cr, moment, members, swatch, width, y);
        pt_set_colour(cr, moment->theme->ink, 1);
        pt_text_draw(cr, layout, size, MARGIN + ROW_HEIGHT + 2, y - (*majority ? 9 : 0), 0);
        pt_set_colour(cr, moment->theme->ink, 0.65);
        pt_text_draw(cr, layout, majority, MARGIN + ROW_HEIGHT + 2, y + 9, 0);
        y += ROW_HEIGHT;
    }
    if (n_hidden > 0) {
        g_autofree char *text = g_strdup_printf(
            ngettext("and %'d smaller one", "and %'d smaller ones", n_hidden), n_hidden);

        pt_text_draw(cr, wide, text, MARGIN, y - ROW_HEIGHT / 2.0 + MARGIN, 0);
    }
}

const PtView pt_view_gallery = {"gallery", N_("Gallery"), applies, draw, least_height};
