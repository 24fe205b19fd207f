#include "solvers/multilevel/narration.h"

#include <glib/gi18n.h>

#include "core/arrays.h"
#include "core/numbers.h"

/* Outlines round groups help only while single nodes can be told apart. */
#define MAX_NODES_WITH_GROUPS 600

PtStep *
pt_narration_new_step(const PtLevel *level, PtDetail detail, const char *phase, const int *by_node)
{
    PtStep *step = pt_step_new(detail, phase, level->solve->graph->n_nodes);

    pt_level_project(level, by_node, step->labels);
    step->objective = pt_level_modularity(level, by_node);
    if (level->depth > 0 && step->n_nodes <= MAX_NODES_WITH_GROUPS)
        step->groups = pt_ints_copy(level->node_of, step->n_nodes);
    return step;
}

char *
pt_narration_introduce(const PtLevel *level, PtStep *step, int node)
{
    const PtGraph *graph = level->solve->graph;
    PtIdBuffer buffer;
    int size = 0;

    for (int member = 0; member < graph->n_nodes; member++)
        if (level->node_of[member] == node &&
            (size++ == 0 || graph->degrees[member] > graph->degrees[step->focus]))
            step->focus = member;

    const char *name = pt_graph_name(graph, step->focus, &buffer);
    if (size > 1)
        return g_strdup_printf(_("The group of %d around “%s”"), size, name);
    return g_strdup_printf(_("Node “%s”"), name);
}

void
pt_narrate_start(PtLevel *level)
{
    if (pt_narrates(level, PT_DETAIL_STAGE))
        pt_solve_report(
            level->solve,
            pt_narration_new_step(level, PT_DETAIL_STAGE, _("Start"), level->communities),
            _("Every node starts in a community of its own"));
}

void
pt_narrate_move(PtLevel *level, int node)
{
    PtStep *step = pt_narration_new_step(level, PT_DETAIL_MOVE, _("Move"), level->communities);
    g_autofree char *subject = pt_narration_introduce(level, step, node);

    if (level->sizes[level->communities[node]] == 1)
        pt_solve_report(level->solve, step, _("%s leaves to start a community of its own"),
                        subject);
    else
        pt_solve_report(level->solve, step,
                        _("%s joins the community where it raises modularity most"), subject);
}

void
pt_narrate_rounding(PtLevel *level)
{
    if (level->depth == 0 && pt_narrates(level, PT_DETAIL_PHASE))
        pt_solve_report(
            level->solve,
            pt_narration_new_step(level, PT_DETAIL_PHASE, _("Round"), level->communities),
            _("Each node in turn commits to the one community that pulls on it most"));
}

void
pt_narrate_sweep(PtLevel *level, int sweep, int n_moved)
{
    if (n_moved == 0 || !pt_narrates(level, PT_DETAIL_SWEEP) || pt_narrates(level, PT_DETAIL_MOVE))
        return;
    pt_solve_report(level->solve,
                    pt_narration_new_step(level, PT_DETAIL_SWEEP, _("Move"), level->communities),
                    ngettext("Level %d, pass %d: %'d move to a better community",
                             "Level %d, pass %d: %'d moves to better communities", n_moved),
                    level->depth + 1, sweep, n_moved);
}

void
pt_narrate_settled(PtLevel *level, int n_communities)
{
    if (!pt_narrates(level, PT_DETAIL_PHASE) || pt_solve_should_stop(level->solve))
        return;
    pt_solve_report(
        level->solve, pt_narration_new_step(level, PT_DETAIL_PHASE, _("Move"), level->communities),
        ngettext("Level %d: no single move improves on this %'d community",
                 "Level %d: no single move improves on these %'d communities", n_communities),
        level->depth + 1, n_communities);
}

void
pt_narrate_aggregation(PtLevel *level, int n_before, gboolean refined)
{
    if (!pt_narrates(level, PT_DETAIL_SWEEP))
        return;

    PtStep *step = pt_narration_new_step(
        level, PT_DETAIL_PHASE, refined ? _("Refine") : _("Aggregate"), level->communities);
    if (refined)
        pt_solve_report(
            level->solve, step,
            _("Level %d: %'d pieces merge into %'d connected groups, each inside one community"),
            level->depth + 1, n_before, level->graph.n_nodes);
    else
        pt_solve_report(level->solve, step,
                        _("Level %d: %'d pieces merge into %'d groups, one for each community"),
                        level->depth + 1, n_before, level->graph.n_nodes);
}

void
pt_narrate_improvement(PtSolve *solve, int restart, int iteration, double before)
{
    if (!pt_solve_wants(solve, PT_DETAIL_STAGE))
        return;

    PtStep *step =
        pt_solve_new_step(solve, PT_DETAIL_STAGE, restart > 0 ? _("Restart") : _("Iterate"),
                          solve->labels, solve->objective);
    if (restart > 0)
        pt_solve_report(solve, step, _("Start %d, in another order, does better: from %s to %s"),
                        restart + 1, pt_format_score(before).text,
                        pt_format_score(solve->objective).text);
    else
        pt_solve_report(solve, step, _("Iteration %d builds on the last one: from %s to %s"),
                        iteration + 1, pt_format_score(before).text,
                        pt_format_score(solve->objective).text);
}
