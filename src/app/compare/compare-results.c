#include "app/compare/compare-results.h"

#include <glib/gi18n.h>

#include "app/canvas/chart-area.h"
#include "app/common/widgets.h"
#include "app/compare/compare-table.h"
#include "app/forms/measure-chooser.h"
#include "render/charts/standings.h"

static const struct {
    const char *id, *name;
    PtChartFunc draw;
} charts[] = {
    {"table", N_("Scores"), pt_draw_table},
    {"progress", N_("Over Time"), pt_draw_progress},
    {"flow", N_("Flow"), pt_draw_flow},
    {"agreements", N_("NMI of Pairs"), pt_draw_agreements},
    {"spread", N_("Spread"), pt_draw_box_plots},
};

struct _PtCompareResults {
    GtkBox parent;

    GtkBox *tabs;
    GtkWidget *pair_box;
    GtkDropDown *first, *second;
    PtMeasureChooser *measure;
    GtkStack *stack;
    PtCompareTable *table;
    PtChartArea *chart;

    PtComparisonRunner *runner;
    PtLineup *lineup;
    int shown; /* among the charts */
    PtMark mark;
    gboolean updating;
};

G_DEFINE_FINAL_TYPE(PtCompareResults, pt_compare_results, GTK_TYPE_BOX)

static PtStandings *
dup_standings(PtCompareResults *self)
{
    return pt_standings_new((PtStandings){pt_comparison_runner_get_comparison(self->runner),

                                          {(int)gtk_drop_down_get_selected(self->first),
                                           (int)gtk_drop_down_get_selected(self->second)},
                                          pt_measure_chooser_get(self->measure)});
}

void
pt_compare_results_describe_chart(PtCompareResults *self, PtExport *export)
{
    export->chart = charts[self->shown].draw;
    export->pair[0] = (int)gtk_drop_down_get_selected(self->first);
    export->pair[1] = (int)gtk_drop_down_get_selected(self->second);
    export->measure = pt_measure_chooser_get(self->measure);
}

/* Every run is held against the first of the pair, and that one against the second. */
static void
mark_disagreement(PtCompareResults *self, const PtComparison *comparison, guint index,
                  PtPlayer *player)
{
    guint first = gtk_drop_down_get_selected(self->first);
    const PtContender *other =
        &comparison->contenders[index == first ? gtk_drop_down_get_selected(self->second) : first];
    int count;
    g_autoptr(GBytes) marks =
        pt_disagreement(comparison->contenders[index].partition, other->partition, &count);
    g_autofree char *caption =
        g_strdup_printf(ngettext("%'d node differs from %s", "%'d nodes differ from %s", count),
                        count, other->name);

    pt_player_set_emphasis(player, marks, caption);
}

static void
mark_stability(const PtContender *contender, PtPlayer *player)
{
    int n_repeats = (int)contender->values[0]->len;
    const guint8 *shares = g_bytes_get_data(contender->stability, NULL);
    double sum = 0;

    for (int node = 0; node < contender->partition->n_nodes; node++)
        sum += shares[node] / 255.0;

    g_autofree char *caption =
        n_repeats > 1
            ? g_strdup_printf(_("Mean stability %.2f over %d seeds. Grey nodes change company."),
                              sum / MAX(contender->partition->n_nodes, 1), n_repeats)
            : g_strdup(_("Stability needs two repeats or more"));
    pt_player_set_emphasis(player, contender->stability, caption);
}

static void
refresh(PtCompareResults *self)
{
    if (self->updating || !self->runner)
        return;

    const PtComparison *comparison = pt_comparison_runner_get_comparison(self->runner);
    PtChartFunc draw = comparison ? charts[self->shown].draw : pt_draw_table;
    gtk_widget_set_visible(
        self->pair_box, comparison && (draw == pt_draw_flow || self->mark == PT_MARK_DISAGREEMENT));
    gtk_widget_set_visible(GTK_WIDGET(self->measure), draw == pt_draw_box_plots);
    gtk_stack_set_visible_child(self->stack, draw == pt_draw_table ? GTK_WIDGET(self->table)
                                                                   : GTK_WIDGET(self->chart));
    if (draw != pt_draw_table)
        pt_chart_area_draw(self->chart, _(charts[self->shown].name), draw, dup_standings(self),
                           (GDestroyNotify)pt_standings_free);
    for (int i = 0; i < pt_lineup_size(self->lineup); i++) {
        PtPlayer *player = pt_lineup_get_player(self->lineup, i);

        if (!comparison || self->mark == PT_MARK_NOTHING)
            pt_player_set_emphasis(player, NULL, NULL);
        else if (self->mark == PT_MARK_STABILITY)
            mark_stability(&comparison->contenders[i], player);
        else
            mark_disagreement(self, comparison, i, player);
    }
}

static void
on_compared(PtCompareResults *self)
{
    PtComparison *comparison = pt_comparison_runner_get_comparison(self->runner);
    g_autoptr(GPtrArray) names = g_ptr_array_new_with_free_func(g_free);

    pt_compare_table_show(self->table, comparison);
    for (int i = 0; comparison && i < comparison->count; i++)
        g_ptr_array_add(names,
                        g_strdup_printf("%d. %s", i + 1,
                                        _(pt_lineup_get_request(self->lineup, i)->solver->name)));
    self->updating = TRUE;
    if (comparison) {
        pt_drop_down_set_names(self->first, names);
        pt_drop_down_set_names(self->second, names);
        if (gtk_drop_down_get_selected(self->first) == gtk_drop_down_get_selected(self->second))
            gtk_drop_down_set_selected(self->second,
                                       (gtk_drop_down_get_selected(self->first) + names->len - 1) %
                                           names->len);
    }
    self->updating = FALSE;
    refresh(self);
}

static void
on_tab_toggled(PtCompareResults *self, GtkToggleButton *tab)
{
    for (int i = 0; gtk_toggle_button_get_active(tab) && i < (int)G_N_ELEMENTS(charts); i++)
        if (g_str_equal(charts[i].id, gtk_widget_get_name(GTK_WIDGET(tab))))
            self->shown = i;
    refresh(self);
}

static void
pt_compare_results_class_init(PtCompareResultsClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    g_type_ensure(PT_TYPE_MEASURE_CHOOSER);
    g_type_ensure(PT_TYPE_COMPARE_TABLE);
    g_type_ensure(PT_TYPE_CHART_AREA);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                PT_RESOURCE("compare/compare-results.ui"));
    gtk_widget_class_bind_template_child(widget_class, PtCompareResults, tabs);
    gtk_widget_class_bind_template_child(widget_class, PtCompareResults, pair_box);
    gtk_widget_class_bind_template_child(widget_class, PtCompareResults, first);
    gtk_widget_class_bind_template_child(widget_class, PtCompareResults, second);
    gtk_widget_class_bind_template_child(widget_class, PtCompareResults, measure);
    gtk_widget_class_bind_template_child(widget_class, PtCompareResults, stack);
    gtk_widget_class_bind_template_child(widget_class, PtCompareResults, table);
    gtk_widget_class_bind_template_child(widget_class, PtCompareResults, chart);
    gtk_widget_class_bind_template_callback(widget_class, refresh);
}

static void
pt_compare_results_init(PtCompareResults *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    for (gsize i = 0; i < G_N_ELEMENTS(charts); i++) {
        GtkWidget *tab = g_object_new(GTK_TYPE_TOGGLE_BUTTON, "label", _(charts[i].name), "name",
                                      charts[i].id, "has-frame", FALSE, "active", i == 0, "group",
                                      gtk_widget_get_first_child(GTK_WIDGET(self->tabs)), NULL);

        PT_FOLLOW(tab, "toggled", on_tab_toggled, self);
        gtk_box_append(self->tabs, tab);
    }
}

void
pt_compare_results_attach(PtCompareResults *self, PtComparisonRunner *runner, PtLineup *lineup)
{
    pt_measure_chooser_fill(self->measure,
                            pt_document_get_dataset(pt_lineup_get_document(lineup))->truth != NULL);
    self->runner = runner;
    self->lineup = lineup;
    PT_FOLLOW(runner, "changed", on_compared, self);
    on_compared(self);
}

void
pt_compare_results_mark(PtCompareResults *self, PtMark mark)
{
    self->mark = mark;
    refresh(self);
}
