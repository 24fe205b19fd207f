#include "core/measure.h"

#include <glib/gi18n.h>
#include <math.h>

#include "core/error.h"

static const struct {
    const char *id, *name;
    int sense;
} measures[PT_N_MEASURES] = {
    {"modularity", N_("Modularity"), 1},
    {"modularity_density", N_("Density"), 1},
    {"nmi", N_("NMI"), 1},
    {"ari", N_("ARI"), 1},
    {"purity", N_("Purity"), 1},
    {"inverse_purity", N_("Inverse purity"), 1},
    {"communities", N_("Communities"), 0},
    {"seconds", N_("Time"), -1},
    {"gap", N_("Gap"), -1},
};

const char *
pt_measure_id(PtMeasure measure)
{
    return measures[measure].id;
}

gboolean
pt_measure_find(const char *id, PtMeasure *measure, GError **error)
{
    g_autoptr(GString) known = g_string_new(NULL);

    for (*measure = 0; *measure < PT_N_MEASURES; ++*measure) {
        if (g_str_equal(measures[*measure].id, id))
            return TRUE;
        g_string_append_printf(known, "%s%s", known->len > 0 ? ", " : "", measures[*measure].id);
    }
    return pt_fail(error, PT_ERROR_USAGE, _("Unknown score “%s”. Choose from: %s"), id, known->str);
}

const char *
pt_measure_name(PtMeasure measure)
{
    return _(measures[measure].name);
}

int
pt_measure_sense(PtMeasure measure)
{
    return measures[measure].sense;
}

PtNumberText
pt_measure_format(PtMeasure measure, double value)
{
    PtNumberText number = pt_format_score(value);

    if (isnan(value))
        return number;
    if (measure == PT_MEASURE_SECONDS)
        return pt_format_seconds(value);
    if (measure == PT_MEASURE_COMMUNITIES)
        g_snprintf(number.text, sizeof number.text, "%'.*f", value != floor(value), value);
    else if (measure == PT_MEASURE_GAP)
        g_snprintf(number.text, sizeof number.text, "%.1f%%", ceil(1000 * value) / 10);
    return number;
}
