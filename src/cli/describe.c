#include "cli/describe.h"

#include <glib/gi18n.h>
#include <stdio.h>

#include "core/numbers.h"
#include "engine/runs/bounds.h"

void
pt_describe_summary(PtSheet *sheet, const PtSummary *summary)
{
    pt_sheet_add_pair(sheet, _("Input"), "%s", summary->name);
    pt_sheet_add_pair(sheet, _("Nodes"), "%'d", summary->n_nodes);
    if (pt_summary_has_edges(summary))
        pt_sheet_add_pair(sheet, _("Edges"), "%'d", summary->n_edges);
    if (summary->n_loops > 0)
        pt_sheet_add_pair(sheet, _("Loops"), "%'d", summary->n_loops);
    for (int i = 0; summary->notes[i]; i++)
        pt_sheet_add_pair(sheet, i == 0 ? _("Notes") : "", "%s", summary->notes[i]);
}

void
pt_describe_model(PtSheet *sheet, const PtModel *model, const PtParams *params)
{
    if (!model)
        return;

    g_autofree char *settings = pt_params_to_string(params, FALSE);
    pt_sheet_add_pair(sheet, _("Model"), "%s %s", model->id, settings);
    pt_sheet_add_pair(sheet, "", "%s",
                      model->is_low_rank
                          ? _("Modularity and density are estimates for this model’s graph.")
                          : _("Modularity and density refer to this model’s graph."));
}

static void
describe_score(PtSheet *sheet, const char *label, double value)
{
    pt_sheet_add_pair(sheet, label, "%s", pt_format_score(value).text);
}

void
pt_describe_scores(PtSheet *sheet, const PtScores *scores)
{
    pt_sheet_add_pair(sheet, _("Communities"), "%'d", scores->communities);
    for (PtMeasure measure = 0; measure < PT_N_MEASURES; measure++) {
        double value = pt_scores_get(scores, measure);

        if (pt_measure(measure)->score && !(pt_measure(measure)->needs_classes && isnan(value)))
            describe_score(sheet, pt_measure_long_name(measure), value);
    }
}

void
pt_print_run(const PtRun *run)
{
    g_autoptr(PtSheet) sheet = pt_sheet_new("ll");
    g_autofree char *gap = pt_describe_gap(run, run->upper_bound);
    g_autofree char *params = pt_params_to_string(&run->resolved, FALSE);

    pt_describe_summary(sheet, &run->data);
    pt_describe_model(sheet, run->request.model, &run->resolved_model);
    pt_sheet_add_pair(sheet, _("Solver"), "%s", run->request.solver->id);
    pt_sheet_add_pair(sheet, _("Parameters"), "%s", params);
    pt_sheet_add_pair(sheet, _("Seed"), "%" G_GINT64_FORMAT, run->request.seed);
    pt_describe_scores(sheet, &run->scores);
    if (fabs(run->objective -
             pt_run_measure(run, pt_objective(run->request.solver->objective)->measure)) > 1e-9)
        describe_score(sheet, _("Objective"), run->objective);
    if (gap)
        pt_sheet_add_pair(sheet, _("Upper bound"), "%s · %s",
                          pt_format_score(run->upper_bound).text, gap);
    if (run->branch_nodes >= 0)
        pt_sheet_add_pair(sheet, _("Branch nodes"), "%'" G_GINT64_FORMAT, run->branch_nodes);
    pt_sheet_add_pair(sheet, _("Status"), "%s", pt_status_name(run->status));
    pt_sheet_add_pair(sheet, _("Time"), _("%s to solve, %s to load"),
                      pt_format_seconds(run->seconds.solve).text,
                      pt_format_seconds(run->seconds.load).text);
    if (run->request.model)
        pt_sheet_add_pair(sheet, "", _("%s to build the model"),
                          pt_format_seconds(run->seconds.model).text);
    if (run->id > 0)
        pt_sheet_add_pair(sheet, _("Run"), "%" G_GINT64_FORMAT, run->id);
    if (run->note)
        pt_sheet_add_pair(sheet, _("Note"), "%s", run->note);
    pt_sheet_print(sheet);
}

void
pt_print_runs(const GPtrArray *runs)
{
    g_autoptr(PtSheet) sheet = pt_sheet_new("rlllrrrll");

    pt_sheet_add_row(sheet, _("Run"), _("When"), _("Input"), _("Solver"), _("Communities"),
                     _("Modularity"), _("Time"), _("Status"), _("Note"), NULL);
    for (guint i = 0; i < runs->len; i++) {
        const PtRun *run = runs->pdata[i];
        g_autofree char *when = pt_run_format_date(run);
        g_autofree char *params = pt_request_describe_settings(&run->request);

        pt_sheet_add(sheet, "%s%" G_GINT64_FORMAT, run->starred ? "★ " : "", run->id);
        pt_sheet_add_row(sheet, when, run->data.name, NULL);
        pt_sheet_add(sheet, "%s %s", run->request.solver->id, params);
        pt_sheet_add(sheet, "%'d", run->scores.communities);
        pt_sheet_add_row(sheet, pt_format_score(run->scores.modularity).text,
                         pt_format_seconds(run->seconds.solve).text, pt_status_name(run->status),
                         run->note ? run->note : "", NULL);
    }
    if (runs->len > 0)
        pt_sheet_print(sheet);
    else
        puts(_("There are no such runs in the history."));
}

void
pt_print_steps(const GPtrArray *steps)
{
    g_autoptr(PtSheet) sheet = pt_sheet_new("rlrl");

    pt_sheet_add_row(sheet, _("Step"), _("Phase"), _("Objective"), "", NULL);
    for (guint i = 0; i < steps->len; i++) {
        const PtStep *step = steps->pdata[i];

        pt_sheet_add(sheet, "%u", i + 1);
        pt_sheet_add_row(sheet, step->phase, pt_format_score(step->objective).text, step->caption,
                         NULL);
    }
    putchar('\n');
    pt_sheet_print(sheet);
}

void
pt_print_params(const PtParamSpec *const *specs)
{
    g_autoptr(PtSheet) sheet = pt_sheet_new("ll");

    for (; *specs; specs++) {
        const PtParamSpec *spec = *specs;
        g_autofree char *initial = pt_param_format(spec, spec->initial);
        g_autofree char *range = pt_param_describe_range(spec);

        pt_sheet_add(sheet, "  %s=%s", spec->key, initial);
        pt_sheet_add(sheet, "%s", _(spec->help));
        if (spec->only_if)
            pt_sheet_add_pair(sheet, "", _("Takes %s. Only with %s."), range, spec->only_if);
        else
            pt_sheet_add_pair(sheet, "", _("Takes %s."), range);
    }
    pt_sheet_print(sheet);
}
