#include "cli/standings.h"

#include <glib/gi18n.h>
#include <math.h>
#include <stdio.h>

#include "cli/print.h"
#include "core/arrays.h"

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

void
pt_print_ranking(const GPtrArray *comparisons, PtMeasure measure)
{
    const PtComparison *first = comparisons->pdata[0];
    g_auto(PtRanking) ranking = pt_rank_contenders(comparisons, measure);
    const double *ranks = ranking.ranks;
    g_autoptr(PtSheet) sheet = pt_sheet_new("lr");
    int n_inputs = ranking.n_inputs;
    PtQuade quade = ranking.quade;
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
