#include "app/explore/scores-panel.h"

#include <glib/gi18n.h>

#include "app/canvas/chart-area.h"
#include "app/common/widgets.h"
#include "app/explore/bound-row.h"
#include "core/numbers.h"
#include "render/charts/objective-plot.h"

/* Scoring each step of a larger graph would hold up the window. */
#define MAX_SIZE_TO_SCORE_STEPS 400000

/* A row for each measure, and one more. */
#define BRANCH_NODES PT_N_MEASURES
#define N_ROWS (PT_N_MEASURES + 1)

struct _PtScoresPanel {
    GtkBox parent;
    GtkLabel *objective_name, *objective, *remark, *chart_name;
    GtkGrid *grid;
    GtkWidget *plot, *chart_box;
    PtChartArea *chart;
    PtBoundRow *bound_row;
    GtkWidget *labels[N_ROWS], *values[N_ROWS];
    int n_rows_added;
    PtPlayer *player;
};

G_DEFINE_FINAL_TYPE(PtScoresPanel, pt_scores_panel, GTK_TYPE_BOX)

static void
set_row(PtScoresPanel *self, int row, gboolean visible, const char *text)
{
    gtk_widget_set_visible(self->labels[row], visible);
    gtk_widget_set_visible(self->values[row], visible);
    gtk_label_set_text(GTK_LABEL(self->values[row]), text);
}

static PtScores
scores_on_show(PtPlayer *player, const PtDataset *dataset)
{
    const PtStep *step = pt_player_get_step(player);
    const PtRun *run = pt_player_get_run(player);
    PtScores scores = pt_scores_none();

    if (run && pt_player_is_at_end(player))
        return run->scores;
    if (!step || dataset->n_nodes + dataset->graph->n_edges > MAX_SIZE_TO_SCORE_STEPS)
        return scores;

    g_autoptr(PtPartition) partition = pt_partition_new(step->labels, step->n_nodes);
    scores = pt_scores(dataset->graph, partition, pt_dataset_classes(dataset));

    /* The graph of other data is its model's, which is not at hand. */
    for (PtMeasure measure = 0; dataset->kind != PT_DATA_GRAPH && measure < PT_N_MEASURES;
         measure++)
        if (pt_measure(measure)->score && !pt_measure(measure)->needs_classes)
            pt_scores_set(&scores, measure, NAN);
    return scores;
}

/* At another resolution the solver's objective is not the modularity that the list gives. */
static gboolean
objective_is(const PtStep *step, double score)
{
    return !step || isnan(score) || fabs(step->objective - score) <= 1e-9 * MAX(1, fabs(score));
}

static void
show_run_details(PtScoresPanel *self, const PtRun *run)
{
    const PtModel *model = run->request.model;
    const PtView *chart = NULL;
    PtMoment moment = pt_player_get_moment(self->player);
    g_autofree char *remark = g_strdup_printf(
        pt_run_is_estimated(run) ? _("Estimated on the model “%s”") : _("On the model “%s”"),
        model ? _(model->name) : "");

    gtk_label_set_text(self->remark, remark);
    gtk_widget_set_visible(GTK_WIDGET(self->remark),
                           model && !run->request.solver->ignores_objective);
    for (const PtView *const *view = pt_views(); *view && !chart; view++)
        chart = (*view)->fits_a_panel && (*view)->applies(&moment) ? *view : NULL;
    gtk_widget_set_visible(self->chart_box, chart != NULL);
    if (chart) {
        gtk_label_set_text(self->chart_name, _(chart->name));
        pt_chart_area_show(self->chart, chart, moment);
    }
}

static void
show_scores(PtScoresPanel *self)
{
    const PtDataset *dataset = pt_document_get_dataset(pt_player_get_document(self->player));
    const PtSolver *solver = pt_player_get_solver(self->player);
    const PtStep *step = pt_player_get_step(self->player);
    const PtRun *run = pt_player_get_run(self->player);
    PtObjective objective = solver ? solver->objective : PT_OBJECTIVE_MODULARITY;
    PtScores scores = scores_on_show(self->player, dataset);
    gboolean leads_with_count = solver && solver->ignores_objective;
    PtMeasure headline = pt_objective(objective)->measure;
    gboolean plain = objective_is(step, pt_scores_get(&scores, headline));
    g_autofree char *branch_nodes =
        g_strdup_printf("%'" G_GINT64_FORMAT, run ? run->branch_nodes : 0);
    g_autofree char *count =
        scores.communities > 0 ? g_strdup_printf("%'d", scores.communities) : g_strdup("–");

    if (leads_with_count) {
        gtk_label_set_text(self->objective_name,
                           gtk_label_get_text(GTK_LABEL(self->labels[PT_MEASURE_COMMUNITIES])));
        gtk_label_set_text(self->objective, count);
    } else {
        gtk_label_set_text(self->objective_name,
                           plain ? pt_objective_name(objective) : _("At this resolution"));
        gtk_label_set_text(self->objective, pt_format_score(step ? step->objective : NAN).text);
    }
    gtk_widget_set_visible(self->plot, !leads_with_count);
    set_row(self, PT_MEASURE_COMMUNITIES, !leads_with_count, count);
    for (PtMeasure measure = 0; measure < PT_N_MEASURES; measure++) {
        gboolean applies =
            pt_measure(measure)->needs_classes ? dataset->truth != NULL : !leads_with_count;

        if (pt_measure(measure)->score)
            set_row(self, (int)measure, applies && (measure != headline || !plain),
                    pt_measure_format(measure, pt_scores_get(&scores, measure)).text);
    }
    set_row(self, BRANCH_NODES, run && run->branch_nodes >= 0, branch_nodes);
    set_row(self, PT_MEASURE_SECONDS, TRUE,
            pt_format_seconds(run ? run->seconds.solve : (step ? step->seconds : NAN)).text);
    gtk_widget_queue_draw(self->plot);
    if (run)
        show_run_details(self, run);
}

static PtPlot
plot_of(PtScoresPanel *self, const GPtrArray *steps)
{
    return pt_objective_plot_new(steps, pt_current_theme(), gtk_widget_get_width(self->plot),
                                 gtk_widget_get_height(self->plot));
}

static void
draw_plot(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
    PtScoresPanel *self = data;
    const GPtrArray *steps = self->player ? pt_player_get_steps(self->player) : NULL;

    if (!steps)
        return;

    PtPlot plot = plot_of(self, steps);
    pt_objective_plot_draw(&plot, cr, steps, pt_player_get_position(self->player));
}

static void
on_plot_dragged(PtScoresPanel *self, double unused_x, double unused_y, GtkGesture *gesture)
{
    const GPtrArray *steps = pt_player_get_steps(self->player);
    double x, y;

    if (!steps || !gtk_gesture_get_point(gesture, NULL, &x, &y))
        return;

    PtPlot plot = plot_of(self, steps);
    pt_player_seek(self->player, (int)lround(pt_plot_value_at_x(&plot, x)));
}

static void
pt_scores_panel_class_init(PtScoresPanelClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    g_type_ensure(PT_TYPE_CHART_AREA);
    g_type_ensure(PT_TYPE_BOUND_ROW);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                PT_RESOURCE("explore/scores-panel.ui"));
    gtk_widget_class_bind_template_child(widget_class, PtScoresPanel, objective_name);
    gtk_widget_class_bind_template_child(widget_class, PtScoresPanel, objective);
    gtk_widget_class_bind_template_child(widget_class, PtScoresPanel, grid);
    gtk_widget_class_bind_template_child(widget_class, PtScoresPanel, plot);
    gtk_widget_class_bind_template_child(widget_class, PtScoresPanel, remark);
    gtk_widget_class_bind_template_child(widget_class, PtScoresPanel, chart_name);
    gtk_widget_class_bind_template_child(widget_class, PtScoresPanel, bound_row);
    gtk_widget_class_bind_template_child(widget_class, PtScoresPanel, chart_box);
    gtk_widget_class_bind_template_child(widget_class, PtScoresPanel, chart);
    gtk_widget_class_bind_template_callback(widget_class, on_plot_dragged);
}

static void
add_row(PtScoresPanel *self, int row, const char *label, const char *help)
{
    self->labels[row] = pt_label_new(label, "dim-label");
    self->values[row] = pt_label_new(NULL, "numeric");
    g_object_set(self->values[row], "hexpand", TRUE, "xalign", 1.0, NULL);
    gtk_widget_set_tooltip_text(self->labels[row], help);
    gtk_grid_attach(self->grid, self->labels[row], 0, self->n_rows_added, 1, 1);
    gtk_grid_attach(self->grid, self->values[row], 1, self->n_rows_added++, 1, 1);
}

static void
add_measure_row(PtScoresPanel *self, PtMeasure measure)
{
    const char *help = pt_measure(measure)->help;

    add_row(self, (int)measure, pt_measure_name(measure), help ? _(help) : NULL);
}

static void
pt_scores_panel_init(PtScoresPanel *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(self->plot), draw_plot, self, NULL);
    pt_on_theme_change(self->plot, G_CALLBACK(gtk_widget_queue_draw));
    add_measure_row(self, PT_MEASURE_COMMUNITIES);
    for (PtMeasure measure = 0; measure < PT_N_MEASURES; measure++)
        if (pt_measure(measure)->score)
            add_measure_row(self, measure);
    add_row(self, BRANCH_NODES, _("Branch nodes"),
            _("The nodes of branch and bound that the proofs took."));
    add_measure_row(self, PT_MEASURE_SECONDS);
}

void
pt_scores_panel_attach(PtScoresPanel *self, PtPlayer *player, PtStore *store)
{
    pt_bound_row_attach(self->bound_row, player, store);
    self->player = player;
    if (pt_player_get_moment(player).dataset->image)
        gtk_label_set_text(GTK_LABEL(self->labels[PT_MEASURE_COMMUNITIES]), _("Segments"));
    PT_FOLLOW(player, "changed", show_scores, self);
    show_scores(self);
}
