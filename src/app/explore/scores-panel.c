#include "app/explore/scores-panel.h"

#include <glib/gi18n.h>

#include "app/canvas/chart-area.h"
#include "app/common/widgets.h"
#include "app/explore/bound-row.h"
#include "core/numbers.h"
#include "render/charts/objective-plot.h"

/* Scoring each step of a larger graph would hold up the window. */
#define MAX_SIZE_TO_SCORE_STEPS 400000

enum {
    COMMUNITIES,
    MODULARITY,
    DENSITY,
    NMI,
    ARI,
    PURITY,
    INVERSE_PURITY,
    BRANCH_NODES,
    TIME,
    N_ROWS
};

static const struct {
    const char *label, *help;
} row_texts[N_ROWS] = {
    {N_("Communities"), NULL},
    {N_("Modularity"), N_("The share of edges inside communities, less the share expected by "
                          "chance. Always at resolution 1.")},
    {N_("Density"), N_("Modularity density: each community’s inner degree less its outer degree, "
                       "per node, summed.")},
    {N_("NMI"), N_("Normalised mutual information with the true classes. 1 is a perfect match.")},
    {N_("ARI"),
     N_("Adjusted Rand index against the true classes. 0 is chance, 1 a perfect match.")},
    {N_("Purity"), N_("The share of nodes in the commonest class of their community.")},
    {N_("Inverse purity"), N_("The share of nodes in the commonest community of their class.")},
    {N_("Branch nodes"), N_("The nodes of branch and bound that the proofs took.")},
    {N_("Time"), N_("How long the solver took.")},
};

struct _PtScoresPanel {
    GtkBox parent;
    GtkLabel *objective_name, *objective, *remark, *chart_name;
    GtkGrid *grid;
    GtkWidget *plot, *chart_box;
    PtChartArea *chart;
    PtBoundRow *bound_row;
    GtkWidget *labels[N_ROWS], *values[N_ROWS];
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
    PtScores scores = {0, NAN, NAN, {NAN, NAN, NAN, NAN}};

    if (run && pt_player_is_at_end(player))
        return run->scores;
    if (step && dataset->n_nodes + dataset->graph->n_edges <= MAX_SIZE_TO_SCORE_STEPS) {
        g_autoptr(PtPartition) partition = pt_partition_new(step->labels, step->n_nodes);
        scores = pt_scores(dataset->graph, partition, pt_dataset_classes(dataset));
    }
    if (dataset->kind != PT_DATA_GRAPH)
        scores.density = NAN;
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
    gtk_widget_set_visible(GTK_WIDGET(self->remark), model != NULL);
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
    gboolean by_density = objective == PT_OBJECTIVE_DENSITY, has_truth = dataset->truth != NULL;
    gboolean plain = by_density || objective_is(step, scores.modularity);
    g_autofree char *branch_nodes =
        g_strdup_printf("%'" G_GINT64_FORMAT, run ? run->branch_nodes : 0);
    g_autofree char *count = g_strdup_printf("%'d", scores.communities);

    gtk_label_set_text(self->objective_name,
                       plain ? pt_objective_name(objective) : _("At this resolution"));
    gtk_label_set_text(self->objective, pt_format_score(step ? step->objective : NAN).text);
    set_row(self, COMMUNITIES, TRUE, scores.communities > 0 ? count : "–");
    set_row(self, MODULARITY, by_density || !plain, pt_format_score(scores.modularity).text);
    set_row(self, DENSITY, !by_density, pt_format_score(scores.density).text);
    set_row(self, NMI, has_truth, pt_format_score(scores.agreement.nmi).text);
    set_row(self, ARI, has_truth, pt_format_score(scores.agreement.ari).text);
    set_row(self, PURITY, has_truth, pt_format_score(scores.agreement.purity).text);
    set_row(self, INVERSE_PURITY, has_truth, pt_format_score(scores.agreement.inverse_purity).text);
    set_row(self, BRANCH_NODES, run && run->branch_nodes >= 0, branch_nodes);
    set_row(self, TIME, TRUE,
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
pt_scores_panel_init(PtScoresPanel *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(self->plot), draw_plot, self, NULL);
    pt_on_theme_change(self->plot, G_CALLBACK(gtk_widget_queue_draw));
    for (int row = 0; row < N_ROWS; row++) {
        self->labels[row] = pt_label_new(_(row_texts[row].label), "dim-label");
        self->values[row] = pt_label_new(NULL, "numeric");
        g_object_set(self->values[row], "hexpand", TRUE, "xalign", 1.0, NULL);
        if (row_texts[row].help)
            gtk_widget_set_tooltip_text(self->labels[row], _(row_texts[row].help));
        gtk_grid_attach(self->grid, self->labels[row], 0, row, 1, 1);
        gtk_grid_attach(self->grid, self->values[row], 1, row, 1, 1);
    }
}

void
pt_scores_panel_attach(PtScoresPanel *self, PtPlayer *player, PtStore *store)
{
    pt_bound_row_attach(self->bound_row, player, store);
    self->player = player;
    PT_FOLLOW(player, "changed", show_scores, self);
    show_scores(self);
}
