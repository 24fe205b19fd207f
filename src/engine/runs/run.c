#include "engine/runs/run.h"

#include <glib/gi18n.h>

#include "core/arrays.h"
#include "core/numbers.h"

PtSummary
pt_summary_of(const PtDataset *dataset)
{
    PtSummary summary = {
        .name = g_strdup(dataset->name),
        .checksum = g_strdup(dataset->checksum),
        .kind = dataset->kind,
        .n_nodes = dataset->n_nodes,
        .n_edges = dataset->graph->n_edges,
        .n_loops = dataset->graph->n_loops,
        .notes = g_new0(char *, dataset->notes->len + 1),
    };

    for (guint i = 0; i < dataset->notes->len; i++)
        summary.notes[i] = g_strdup(dataset->notes->pdata[i]);
    return summary;
}

void
pt_summary_clear(PtSummary *summary)
{
    g_free(summary->name);
    g_free(summary->checksum);
    g_strfreev(summary->notes);
}

PtGroup
pt_group_new(PtGroupKind kind)
{
    g_autofree char *uuid = g_uuid_string_random();
    PtGroup group = {kind};

    g_strlcpy(group.uuid, uuid, sizeof group.uuid);
    return group;
}

PtRun *
pt_run_new(void)
{
    PtRun *run = g_atomic_rc_box_new0(PtRun);

    run->objective = run->upper_bound = NAN;
    run->branch_nodes = -1;
    return run;
}

PtRun *
pt_run_copy_summary(const PtRun *run)
{
    PtRun *copy = pt_run_new();

    *copy = *run;
    copy->uuid = g_strdup(run->uuid);
    pt_input_ref(copy->input);
    copy->data.name = g_strdup(run->data.name);
    copy->data.checksum = g_strdup(run->data.checksum);
    copy->data.notes = g_strdupv(run->data.notes);
    copy->note = NULL;
    copy->partition = NULL;
    copy->slots = NULL;
    copy->memberships = NULL;
    copy->hierarchy = NULL;
    copy->spectrum = NULL;
    copy->markup = (PtMarkup){0};
    copy->steps = NULL;
    return copy;
}

PtRun *
pt_run_copy_result(const PtRun *run)
{
    PtRun *copy = pt_run_copy_summary(run);

    copy->partition = pt_partition_ref(run->partition);
    copy->slots = run->slots ? pt_ints_copy(run->slots, run->partition->n_communities) : NULL;
    copy->markup = pt_markup_copy(run->markup);
    return copy;
}

PtRun *
pt_run_ref(PtRun *run)
{
    return g_atomic_rc_box_acquire(run);
}

static void
clear_run(gpointer data)
{
    PtRun *run = data;

    g_free(run->uuid);
    g_free(run->note);
    g_free(run->slots);
    g_clear_pointer(&run->input, pt_input_unref);
    pt_summary_clear(&run->data);
    g_clear_pointer(&run->partition, pt_partition_unref);
    g_clear_pointer(&run->memberships, pt_memberships_unref);
    g_clear_pointer(&run->hierarchy, pt_hierarchy_unref);
    g_clear_pointer(&run->spectrum, g_array_unref);
    pt_markup_clear(&run->markup);
    g_clear_pointer(&run->steps, g_ptr_array_unref);
}

void
pt_run_unref(PtRun *run)
{
    g_atomic_rc_box_release_full(run, clear_run);
}

gboolean
pt_run_is_overruled(const PtRun *run)
{
    return run->painted || run->edited;
}

gboolean
pt_runs_are_alike(const PtRun *a, const PtRun *b)
{
    return pt_request_equal(&a->request, &b->request) &&
           a->scores.communities == b->scores.communities && a->scores.density == b->scores.density;
}

double
pt_gap(double objective, double bound)
{
    double gap = bound - objective;

    return gap <= 1e-7 * fabs(bound) ? 0 : gap / fabs(bound);
}

gboolean
pt_run_is_optimal(const PtRun *run)
{
    return run->upper_bound - run->objective <= 1e-7 * fabs(run->upper_bound);
}

gboolean
pt_run_has_usual_null_model(const PtRun *run)
{
    return pt_run_is_overruled(run) || pt_request_smooths(&run->request) ||
           pt_params_find(&run->resolved, "null-model") < 0 ||
           pt_params_is(&run->resolved, "null-model", "newman-girvan");
}

gboolean
pt_run_is_estimated(const PtRun *run)
{
    return run->request.model && run->request.model->is_low_rank;
}

char *
pt_describe_count(int count, PtDataKind kind)
{
    return g_strdup_printf(kind == PT_DATA_PHOTOGRAPH
                               ? ngettext("%'d segment", "%'d segments", count)
                               : ngettext("%'d community", "%'d communities", count),
                           count);
}

char *
pt_run_describe(const PtRun *run)
{
    g_autofree char *request = pt_request_describe(&run->request);
    g_autofree char *parts = pt_describe_count(run->scores.communities, run->data.kind);
    GString *text = g_string_new(request);

    g_string_append_printf(text, " · %s · ", parts);
    g_string_append_printf(text,
                           pt_run_is_estimated(run) ? _("modularity about %s") : _("modularity %s"),
                           pt_format_score(run->scores.modularity).text);
    if (run->status != PT_STATUS_FINISHED)
        g_string_append_printf(text, " · %s", pt_status_name(run->status));
    return g_string_free(text, FALSE);
}

char *
pt_describe_result(int count, PtDataKind kind, double modularity)
{
    g_autofree char *parts = pt_describe_count(count, kind);

    return g_strdup_printf(_("%s · modularity %s"), parts, pt_format_score(modularity).text);
}

double
pt_run_measure(const PtRun *run, PtMeasure measure)
{
    if (measure == PT_MEASURE_SECONDS)
        return run->seconds.solve;
    if (measure == PT_MEASURE_GAP)
        return pt_gap(run->objective, run->upper_bound);
    return pt_scores_get(&run->scores, measure);
}

/* Without case or accents. */
static char *
fold(const char *text)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    g_autofree char *lower = g_utf8_casefold(valid, -1);
    g_autofree char *decomposed = g_utf8_normalize(lower, -1, G_NORMALIZE_ALL);
    GString *folded = g_string_new(NULL);

    for (const char *at = decomposed; *at; at = g_utf8_next_char(at))
        if (!g_unichar_ismark(g_utf8_get_char(at)))
            g_string_append_unichar(folded, g_utf8_get_char(at));
    return g_string_free(folded, FALSE);
}

char *
pt_run_search_text(const PtRun *run)
{
    g_autofree char *settings = pt_request_describe_settings(&run->request);
    g_autofree char *date = pt_run_format_date(run);
    g_autofree char *text =
        g_strjoin(" ", run->data.name, run->request.solver->id, _(run->request.solver->name),
                  settings, date, run->note, NULL);

    return fold(text);
}

gboolean
pt_words_match(const char *query, const char *search_text)
{
    g_autofree char *folded = fold(query);
    g_auto(GStrv) words = g_strsplit(folded, " ", -1);

    for (int i = 0; words[i]; i++)
        if (!strstr(search_text, words[i]))
            return FALSE;
    return TRUE;
}

static void
release_run(gpointer run)
{
    if (run)
        pt_run_unref(run);
}

GPtrArray *
pt_runs_new(void)
{
    return g_ptr_array_new_with_free_func(release_run);
}

char *
pt_run_format_date(const PtRun *run)
{
    g_autoptr(GDateTime) created = g_date_time_new_from_unix_local(run->created / G_USEC_PER_SEC);

    return created ? g_date_time_format(created, "%F %R") : g_strdup("");
}

const char *
pt_status_name(PtStatus status)
{
    if (status == PT_STATUS_FINISHED)
        return _("Finished");
    return status == PT_STATUS_TIME_LIMIT ? _("Out of time") : _("Stopped");
}
