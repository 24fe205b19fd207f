#include "export/batch-pictures.h"

#include "render/figures/report.h"

#define CHART_WIDTH 1000
#define CHART_HEIGHT 480

static PtPanels *
new_panels(PtExport *export, GError **error)
{
    if (!pt_export_lay_out(export, error))
        return NULL;

    PtPanels *panels = pt_panels_new(export->dataset, export->positions);
    panels->style = export->view.view ? export->view.view->style : PT_STYLE_OVERLAY;
    panels->labelled = export->view.labelled;
    return panels;
}

static PtStandings
standings_of(const PtExport *export)
{
    PtComparison *comparison = export->comparisons->pdata[0];
    int last = comparison->count - 1;

    return (PtStandings){
        comparison, {MIN(export->pair[0], last), MIN(export->pair[1], last)}, export->measure};
}

/* With @of_results, whatever the players show. */
static PtPanels *
panels_of_contenders(PtExport *export, gboolean of_results, GError **error)
{
    const PtComparison *comparison = export->comparisons->pdata[0];
    PtPanels *panels = new_panels(export, error);

    for (int i = 0; panels && i < comparison->count; i++) {
        const PtContender *contender = &comparison->contenders[i];
        g_autofree char *result =
            pt_describe_result(contender->partition->n_communities, export->dataset->kind,
                               g_array_index(contender->values[PT_MEASURE_MODULARITY], double, 0));

        if (of_results || export->on_show->len == 0) {
            pt_panels_add_result(panels, contender->name, result, contender->colouring);
            continue;
        }

        const PtOnShow *on_show = &g_array_index(export->on_show, PtOnShow, i);
        pt_panels_add(panels, contender->name, on_show->caption ? on_show->caption : result,
                      on_show->styles);
    }
    return panels;
}

GBytes *
pt_render_panels(PtExport *export, int picture_format, GError **error)
{
    g_autoptr(PtPanels) panels = panels_of_contenders(export, FALSE, error);

    return panels ? pt_panels_render(panels, (PtPictureFormat)picture_format, error) : NULL;
}

GBytes *
pt_render_standings(PtExport *export, int picture_format, GError **error)
{
    PtStandings standings = standings_of(export);

    return pt_chart_render((PtPictureFormat)picture_format, CHART_WIDTH, CHART_HEIGHT,
                           export->chart ? export->chart : pt_draw_table, &standings, error);
}

GBytes *
pt_render_report(PtExport *export, int unused, GError **error)
{
    g_autoptr(PtPanels) panels = panels_of_contenders(export, TRUE, error);
    PtStandings standings = standings_of(export);

    return panels ? pt_report_render(&standings, panels, error) : NULL;
}

GBytes *
pt_render_contact_sheet(PtExport *export, int picture_format, GError **error)
{
    const PtSweep *sweep = export->sweep;
    g_autoptr(PtPanels) panels = new_panels(export, error);

    if (!panels)
        return NULL;
    if (sweep->n_axes > 1 && export->stride == 1)
        panels->n_columns = sweep->axes[sweep->n_axes - 1].count;
    for (int i = 0; i < (int)export->runs->len; i++) {
        const PtRun *run = export->runs->pdata[i];
        g_autofree char *title =
            pt_sweep_describe(sweep, export->first_cell + i * export->stride, -1);
        g_autofree char *result = run ? pt_describe_result(run->scores.communities, run->data.kind,
                                                           run->scores.modularity)
                                      : NULL;
        g_autoptr(PtColouring) colouring = run ? pt_colour_book_match(export->colours, run) : NULL;

        pt_panels_add_result(panels, title, result ? result : "", colouring);
    }
    return pt_panels_render(panels, (PtPictureFormat)picture_format, error);
}

PtLines *
pt_sweep_lines(const PtSweep *sweep, const GPtrArray *runs, PtMeasure measure)
{
    PtLines *lines = pt_lines_new(sweep->axes[0].key, pt_measure_name(measure));
    int n_lines = sweep->size / sweep->axes[0].count;

    lines->x_labels = g_strdupv(sweep->axes[0].values);
    for (int line = 0; line < n_lines; line++) {
        g_autofree char *name = pt_sweep_describe(sweep, line, 0);
        GArray *points = pt_lines_add(lines, name);

        for (int place = 0; place < sweep->axes[0].count; place++) {
            const PtRun *run = runs->pdata[place * n_lines + line];

            g_array_append_vals(points, &(PtPoint){place, run ? pt_run_measure(run, measure) : NAN},
                                1);
        }
    }
    return lines;
}

GBytes *
pt_render_sweep_chart(PtExport *export, int picture_format, GError **error)
{
    g_return_val_if_fail((int)export->runs->len == export->sweep->size, NULL);

    g_autoptr(PtLines) lines = pt_sweep_lines(export->sweep, export->runs, export->measure);
    return pt_chart_render((PtPictureFormat)picture_format, CHART_WIDTH, CHART_HEIGHT,
                           pt_lines_draw, lines, error);
}
