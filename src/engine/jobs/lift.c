#include "engine/jobs/lift.h"

#include <string.h>

#include "core/arrays.h"

PtStep *
pt_lift_step(const PtModelGraph *model_graph, PtStep *step)
{
    if (!model_graph->nodes)
        return step;

    PtStep *lifted = pt_step_new(step->detail, step->phase, model_graph->n_items);
    lifted->caption = g_steal_pointer(&step->caption);
    lifted->seconds = step->seconds;
    lifted->objective = step->objective;
    lifted->relaxed = step->relaxed;
    lifted->bound = step->bound;
    lifted->divides = step->divides;
    lifted->curve = g_steal_pointer(&step->curve);
    lifted->certainty =
        step->certainty || step->memberships ? PT_NEW(guint8, lifted->n_nodes) : NULL;
    for (int item = 0; item < lifted->n_nodes; item++) {
        int node = model_graph->nodes[item];

        lifted->labels[item] = step->labels[node];
        if (step->certainty)
            lifted->certainty[item] = step->certainty[node];
        else if (step->memberships)
            lifted->certainty[item] =
                (guint8)(255 * pt_memberships_of(step->memberships, node)->share);
    }
    pt_step_unref(step);
    return lifted;
}

PtMemberships *
pt_lift_memberships(const PtModelGraph *model_graph, PtMemberships *memberships)
{
    if (!model_graph->nodes)
        return memberships;

    PtMemberships *lifted = pt_memberships_new(model_graph->n_items, memberships->width);
    for (int item = 0; item < model_graph->n_items; item++)
        memcpy(pt_memberships_of(lifted, item),
               pt_memberships_of(memberships, model_graph->nodes[item]),
               sizeof(PtShare) * memberships->width);
    pt_memberships_unref(memberships);
    return lifted;
}
