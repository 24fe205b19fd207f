/* What a lesson's pages say of its runs. */
#include <glib/gi18n.h>

#include "core/error.h"
#include "engine/lessons/lesson.h"

int
pt_lesson_find_run(const PtLesson *lesson, const char *id, GError **error)
{
    for (int i = 0; i < lesson->n_runs; i++)
        if (g_str_equal(lesson->runs[i].id, id))
            return i;
    pt_fail(error, PT_ERROR_INPUT, _("No [Run %s] comes before it"), id);
    return -1;
}

int
pt_lesson_find_step(const PtLessonPage *page, const GPtrArray *steps)
{
    const char *wanted = page->step ? page->step : "last";
    int last = (int)steps->len - 1, found = last;
    gint64 number;

    if (g_str_equal(wanted, "play") || g_str_equal(wanted, "first"))
        return *wanted == 'p' ? -1 : 0;
    if (g_ascii_string_to_signed(wanted, 10, 1, G_MAXINT, &number, NULL))
        return MIN((int)number - 1, last);

    /* The end of the first stretch in that phase. */
    for (int i = 0; i <= last && (found == last || found == i - 1); i++)
        if (g_str_equal(((PtStep *)steps->pdata[i])->phase, _(wanted)))
            found = i;
    return found;
}

/* With no @runs, it only checks the names. */
static char *
spell_figure(const PtLesson *lesson, const PtLessonPage *page, PtRun *const *runs, const char *name,
             GError **error)
{
    static const char *const others[] = {"now", "bound", "nodes", "edges", NULL};
    g_auto(GStrv) parts = g_strsplit(name, ".", 2);
    const char *figure = parts[0] && parts[1] ? parts[1] : "";
    int index = pt_lesson_find_run(lesson, parts[0] ? parts[0] : "", error);
    PtMeasure measure = PT_N_MEASURES;

    if (index < 0 || !(g_strv_contains(others, figure) || pt_measure_find(figure, &measure, error)))
        return NULL;
    if (!runs)
        return g_strdup("");

    const PtRun *run = runs[index];
    int position = pt_lesson_find_step(page, run->steps);
    const PtStep *step = run->steps->pdata[position < 0 ? (int)run->steps->len - 1 : position];
    if (measure != PT_N_MEASURES)
        return g_strdup(pt_measure_format(measure, pt_run_measure(run, measure)).text);
    if (g_str_equal(figure, "nodes") || g_str_equal(figure, "edges"))
        return g_strdup_printf("%'d", *figure == 'n' ? run->data.n_nodes : run->data.n_edges);
    return g_strdup(pt_format_score(*figure == 'n' ? step->objective : step->bound).text);
}

char *
pt_lesson_fill(const PtLesson *lesson, const PtLessonPage *page, PtRun *const *runs, GError **error)
{
    g_autoptr(GString) text = g_string_new(NULL);
    const char *rest = page->text;

    for (const char *open, *close; (open = strchr(rest, '{')) && (close = strchr(open, '}'));
         rest = close + 1) {
        g_autofree char *name = g_strndup(open + 1, close - open - 1);
        g_autofree char *figure = spell_figure(lesson, page, runs, name, error);

        if (!figure)
            return NULL;
        g_string_append(g_string_append_len(text, rest, open - rest), figure);
    }
    return g_strconcat(text->str, rest, NULL);
}
