#include "solvers/multilevel/embedding-narration.h"

#include "core/arrays.h"

static PtStep *
new_soft_step(const PtLevel *level, const PtEmbedding *embedding, PtDetail detail)
{
    g_autofree int *strongest = PT_NEW(int, level->graph.n_nodes);

    pt_embedding_strongest(embedding, strongest);

    PtStep *step = pt_narration_new_step(level, detail, _("Relax"), strongest);
    step->relaxed = pt_embedding_objective(embedding);
    if (step->n_nodes <= PT_STEP_MAX_NODES_WITH_MEMBERSHIPS)
        step->memberships = pt_embedding_memberships(embedding);
    return step;
}

void
pt_narrate_update(PtLevel *level, const PtEmbedding *embedding, int node, int n_held)
{
    PtStep *step = new_soft_step(level, embedding, PT_DETAIL_MOVE);
    g_autofree char *subject = pt_narration_introduce(level, step, node);

    pt_solve_report(level->solve, step,
                    ngettext("%s settles on the %d community that pulls on it",
                             "%s spreads itself over the %d communities that pull on it most",
                             n_held),
                    subject, n_held);
}

void
pt_narrate_round(PtLevel *level, const PtEmbedding *embedding, PtDetail detail, int round,
                 int n_shared)
{
    if (n_shared == 0 && level->depth > 0)
        return;
    pt_solve_report(level->solve, new_soft_step(level, embedding, detail),
                    level->depth > 0
                        ? _("Level %d, round %d: %'d of %'d groups sit in several communities")
                        : _("Level %d, round %d: %'d of %'d nodes sit in several communities"),
                    level->depth + 1, round, n_shared, level->graph.n_nodes);
}
