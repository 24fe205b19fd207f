
#include <glib/gi18n.h>

#include "core/error.h"
#include "render/charts/community-map.h"
#include "render/view.h"

extern const PtView pt_view_gallery, pt_view_classes, pt_view_spectrum, pt_view_matrix,
    pt_view_splits, pt_view_thresholds;

static gboolean
is_photograph(const PtMoment *moment)
{
    return moment->dataset->kind == PT_DATA_PHOTOGRAPH;
}

static gboolean
has_positions(const PtMoment *moment)
{
    return !is_photograph(moment);
}

static const PtView *const views[] = {
    &(const PtView){"map", N_("Map"), has_positions},
    &(const PtView){"overlay", N_("Overlay"), is_photograph, .style = PT_STYLE_OVERLAY},
    &(const PtView){"outlines", N_("Outlines"), is_photograph, .style = PT_STYLE_OUTLINES},
    &(const PtView){"mean", N_("Mean Colours"), is_photograph, .style = PT_STYLE_MEAN_COLOURS},
    &(const PtView){"flat", N_("Flat Colours"), is_photograph, .style = PT_STYLE_FLAT_COLOURS},
    &pt_view_communities,
    &pt_view_matrix,
    &pt_view_splits,
    &pt_view_thresholds,
    &pt_view_gallery,
    &pt_view_classes,
    &pt_view_spectrum,
    NULL,
};

const PtView *const *
pt_views(void)
{
    return views;
}

const PtView *
pt_view_find(const char *id)
{
    for (int i = 0; views[i]; i++)
        if (g_strcmp0(views[i]->id, id) == 0)
            return views[i];
    return NULL;
}

gboolean
pt_check_view(const char *id, GError **error)
{
    g_autoptr(GString) known = g_string_new(NULL);

    for (const PtView *const *view = pt_views(); *view; view++)
        g_string_append_printf(known, "%s%s", known->len > 0 ? ", " : "", (*view)->id);
    return !id || pt_view_find(id) ||
           pt_fail(error, PT_ERROR_USAGE, _("Unknown view “%s”. Choose from: %s"), id, known->str);
}

const PtView *
pt_view_for(const PtView *wanted, const PtMoment *moment)
{
    for (int i = 0; !wanted || !wanted->applies(moment); i++)
        wanted = views[i];
    return wanted;
}
