#include "core/measure.h"

#include <glib/gi18n.h>
#include <math.h>

#include "core/error.h"

/* The mean over repeats need not be whole. */
static PtNumberText
format_count(double value)
{
    PtNumberText number;

    g_snprintf(number.text, sizeof number.text, "%'.*f", value != floor(value), value);
    return number;
}

/* Rounded up, so that it stays true. */
static PtNumberText
format_gap(double value)
{
    PtNumberText number;

    g_snprintf(number.text, sizeof number.text, "%.1f%%", ceil(1000 * value) / 10);
    return number;
}

static const PtMeasureSpec measures[PT_N_MEASURES] = {
    [PT_MEASURE_MODULARITY] = {"modularity", N_("Modularity"),
                               .help = N_("The share of edges inside communities, less the share "
                                          "expected by chance. Always at resolution 1."),
                               .sense = 1, .in_lists = TRUE, .score = pt_score_modularity,
                               .offset = offsetof(PtScores, modularity)},
    [PT_MEASURE_DENSITY] = {"modularity_density", N_("Density"), N_("Modularity density"),
                            .help = N_("Modularity density: each community’s inner degree less its "
                                       "outer degree, per node, summed."),
                            .sense = 1, .in_lists = TRUE, .score = pt_score_density,
                            .offset = offsetof(PtScores, density)},
    [PT_MEASURE_NMI] =
        {"nmi", N_("NMI"),
         .help = N_("Normalised mutual information with the true classes. 1 is a perfect match."),
         .sense = 1, .needs_classes = TRUE, .in_lists = TRUE, .score = pt_score_nmi,
         .offset = offsetof(PtScores, agreement.nmi)},
    [PT_MEASURE_ARI] =
        {"ari", N_("ARI"),
         .help =
             N_("Adjusted Rand index against the true classes. 0 is chance, 1 a perfect match."),
         .sense = 1, .needs_classes = TRUE, .in_lists = TRUE, .score = pt_score_ari,
         .offset = offsetof(PtScores, agreement.ari)},
    [PT_MEASURE_PURITY] = {"purity", N_("Purity"),
                           .help =
                               N_("The share of nodes in the commonest class of their community."),
                           .sense = 1, .needs_classes = TRUE, .in_lists = TRUE,
                           .score = pt_score_purity,
                           .offset = offsetof(PtScores, agreement.purity)},
    [PT_MEASURE_INVERSE_PURITY] =
        {"inverse_purity", N_("Inverse purity"),
         .help = N_("The share of nodes in the commonest community of their class."), .sense = 1,
         .needs_classes = TRUE, .score = pt_score_inverse_purity,
         .offset = offsetof(PtScores, agreement.inverse_purity)},
    [PT_MEASURE_COMMUNITIES] = {"communities", N_("Communities"), .format = format_count},
    [PT_MEASURE_SECONDS] = {"seconds", N_("Time"), .help = N_("How long the solver took."),
                            .sense = -1, .format = pt_format_seconds},
    [PT_MEASURE_GAP] = {"gap", N_("Gap"), .sense = -1, .format = format_gap},
};

const PtMeasureSpec *
pt_measure(PtMeasure measure)
{
    return &measures[measure];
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

const char *
pt_measure_long_name(PtMeasure measure)
{
    return measures[measure].long_name ? _(measures[measure].long_name) : pt_measure_name(measure);
}

PtNumberText
pt_measure_format(PtMeasure measure, double value)
{
    if (isnan(value) || !measures[measure].format)
        return pt_format_score(value);
    return measures[measure].format(value);
}

int
pt_list_measures(gboolean has_classes, PtMeasure *listed)
{
    int count = 0;

    listed[count++] = PT_MEASURE_COMMUNITIES;
    for (PtMeasure measure = 0; measure < PT_N_MEASURES; measure++)
        if (measures[measure].in_lists && !measures[measure].needs_classes)
            listed[count++] = measure;
    listed[count++] = PT_MEASURE_SECONDS;
    for (PtMeasure measure = 0; has_classes && measure < PT_N_MEASURES; measure++)
        if (measures[measure].in_lists && measures[measure].needs_classes)
            listed[count++] = measure;
    return count;
}

double
pt_scores_get(const PtScores *scores, PtMeasure measure)
{
    if (measures[measure].score)
        return G_STRUCT_MEMBER(double, scores, measures[measure].offset);
    return measure == PT_MEASURE_COMMUNITIES ? (double)scores->communities : NAN;
}

void
pt_scores_set(PtScores *scores, PtMeasure measure, double value)
{
    g_return_if_fail(measures[measure].score);

    G_STRUCT_MEMBER(double, scores, measures[measure].offset) = value;
}

PtScores
pt_scores_none(void)
{
    PtScores scores = {0};

    for (PtMeasure measure = 0; measure < PT_N_MEASURES; measure++)
        if (measures[measure].score)
            pt_scores_set(&scores, measure, NAN);
    return scores;
}

PtScores
pt_scores_from(const PtScoring *scoring, int n_communities)
{
    PtScores scores = pt_scores_none();

    scores.communities = n_communities;
    for (PtMeasure measure = 0; measure < PT_N_MEASURES; measure++)
        if (measures[measure].score && (scoring->overlap || !measures[measure].needs_classes))
            pt_scores_set(&scores, measure, measures[measure].score(scoring));
    return scores;
}

PtScores
pt_scores(const PtGraph *graph, const PtPartition *partition, const int *classes)
{
    g_auto(PtScoring) scoring = pt_scoring_new(graph, partition->labels);

    pt_scoring_add_classes(&scoring, partition->labels, classes, partition->n_nodes);
    return pt_scores_from(&scoring, partition->n_communities);
}
