#include "cli/standings.h"

#include <glib/gi18n.h>
#include <math.h>
#include <stdio.h>

#include "cli/print.h"
#include "core/arrays.h"
#include "engine/json.h"

void
pt_print_comparison(const PtComparison *comparison, const char *input_name)
{
    g_autoptr(GString) alignment = g_string_new("ll");

    for (PtMeasure measure = 0; measure < PT_N_MEASURES; measure++)
        if (pt_comparison_has(comparison, measure))
            g_string_insert_c(alignment, 1, 'r');

    g_autoptr(PtSheet) sheet = pt_sheet_new(alignment->str);
    for (int row = -1; row < comparison->count; row++) {
        pt_sheet_add(sheet, "%s", row < 0 ? input_name : comparison->contenders[row].name);
        for (PtMeasure measure = 0; measure < PT_N_MEASURES; measure++) {
            g_autofree char *text =
                row < 0 ? g_strdup(pt_measure_name(measure))
                        : pt_contender_format(&comparison->contenders[row], measure);

            if (pt_comparison_has(comparison, measure))
                pt_sheet_add(sheet, "%s%c", text,
                             row >= 0 && pt_comparison_is_best(comparison, row, measure) ? '*'
                                                                                         : ' ');
        }
        pt_sheet_add(sheet, "%s", row < 0 ? "" : comparison->contenders[row].caveats);
    }
    pt_sheet_print(sheet);
    if (comparison->model_note)
        puts(comparison->model_note);
}

/* Inputs on which some contender has no value are left out. The best has rank 1. */
static PtQuade
rank(const GPtrArray *comparisons, PtMeasure measure, double *ranks, int *n_inputs)
{
    int count = ((PtComparison *)comparisons->pdata[0])->count;
    g_autofree double *values = PT_NEW0(double, (gsize)count * comparisons->len);

    *n_inputs = 0;
    for (guint i = 0; i < comparisons->len; i++) {
        const PtComparison *comparison = comparisons->pdata[i];
        double *row = values + (gsize)*n_inputs * count, sum = 0;

        for (int j = 0; j < count; j++)
            sum += row[j] = pt_contender_spread(&comparison->contenders[j], measure).mean *
                            (pt_measure(measure)->sense > 0 ? -1 : 1);
        *n_inputs += isfinite(sum) != 0;
    }
    return pt_quade_test(values, *n_inputs, count, ranks);
}

void
pt_print_ranking(const GPtrArray *comparisons, PtMeasure measure)
{
    const PtComparison *first = comparisons->pdata[0];
    g_autofree double *ranks = PT_NEW0(double, first->count);
    g_autoptr(PtSheet) sheet = pt_sheet_new("lr");
    int n_inputs;
    PtQuade quade = rank(comparisons, measure, ranks, &n_inputs);
    g_autofree int *order = pt_order_by(ranks, first->count);

    pt_sheet_add_row(sheet, pt_measure_name(measure), _("Weighted mean rank"), NULL);
    for (int i = 0; i < first->count; i++)
        pt_sheet_add_pair(sheet, first->contenders[order[i]].name, "%.2f", ranks[order[i]]);
    if (n_inputs > 0)
        pt_sheet_print(sheet);
    if (isnan(quade.statistic))
        puts(
            _("The Quade test needs this score on two inputs or more, and some difference in it."));
    else
        printf(_("Quade test over %d inputs: F(%d, %d) = %.3f, p = %.2g. %s\n"), n_inputs,
               quade.freedoms[0], quade.freedoms[1], quade.statistic, quade.p_value,
               quade.p_value < 0.05 ? _("The solvers differ (p < 0.05).")
                                    : _("That shows no difference."));
}

void
pt_add_ranking(JsonArray *table, const GPtrArray *comparisons, PtMeasure measure)
{
    int count = ((PtComparison *)comparisons->pdata[0])->count, n_inputs;
    g_autofree double *ranks = PT_NEW0(double, count);
    PtQuade quade = rank(comparisons, measure, ranks, &n_inputs);

    for (guint i = 0, next = 0; i < comparisons->len * count; i++) {
        const PtContender *contender =
            &((PtComparison *)comparisons->pdata[i / count])->contenders[i % count];

        for (guint repeat = 0; repeat < contender->values[0]->len; repeat++) {
            JsonObject *test = json_object_new(),
                       *run = json_array_get_object_element(table, next++);

            json_object_set_string_member(test, "score", pt_measure(measure)->id);
            json_object_set_int_member(test, "inputs", n_inputs);
            pt_json_set_number(test, "rank", ranks[i % count]);
            pt_json_set_number(test, "statistic", quade.statistic);
            pt_json_set_number(test, "p", quade.p_value);
            json_object_set_object_member(json_object_get_object_member(run, "compared"), "quade",
                                          test);
        }
    }
}
