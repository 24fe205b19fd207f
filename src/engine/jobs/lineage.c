#include "engine/jobs/lineage.h"

#include "core/arrays.h"
#include "core/overlap.h"

struct PtLineage {
    PtStep *last;
    int *renamed; /* from the solver's labels in the last step to ours, or −1 */
    int n_renamed;
};

PtLineage *
pt_lineage_new(void)
{
    return g_new0(PtLineage, 1);
}

void
pt_lineage_free(PtLineage *lineage)
{
    g_clear_pointer(&lineage->last, pt_step_unref);
    g_free(lineage->renamed);
    g_free(lineage);
}

static int
label_limit(const PtStep *step)
{
    return MAX(pt_ints_limit(step->labels, step->n_nodes),
               step->memberships ? pt_memberships_limit(step->memberships) : 0);
}

static gboolean *
labels_in_use(const PtStep *step, int limit)
{
    gboolean *in_use = PT_NEW0(gboolean, limit);

    for (int node = 0; node < step->n_nodes; node++)
        in_use[step->labels[node]] = TRUE;
    for (gsize i = 0; step->memberships && i < pt_memberships_n_places(step->memberships); i++)
        if (step->memberships->shares[i].community >= 0)
            in_use[step->memberships->shares[i].community] = TRUE;
    return in_use;
}

/* What is left unmatched keeps its former name if that is free, or takes one that neither step
 * uses, so that a new community never passes for an old one. */
static void
name_the_rest(const PtLineage *lineage, const PtStep *step, const int *former, int *renamed,
              int limit)
{
    int n_names = limit + (lineage->last ? label_limit(lineage->last) : 0), fresh = 0;
    g_autofree gboolean *in_use = labels_in_use(step, limit);
    g_autofree gboolean *taken = PT_NEW0(gboolean, n_names);
    g_autofree gboolean *was_used =
        lineage->last ? labels_in_use(lineage->last, n_names) : PT_NEW0(gboolean, n_names);

    for (int label = 0; label < limit; label++)
        if (renamed[label] >= 0)
            taken[renamed[label]] = TRUE;
    for (int label = 0; label < limit; label++) {
        if (!in_use[label] || renamed[label] >= 0)
            continue;
        while (taken[fresh] || was_used[fresh])
            fresh++;
        renamed[label] = former[label] >= 0 && !taken[former[label]] ? former[label] : fresh;
        taken[renamed[label]] = TRUE;
    }
}

void
pt_lineage_follow(PtLineage *lineage, PtStep *step)
{
    int limit = label_limit(step), *renamed = pt_ints_new(limit, -1);
    g_autofree int *former = pt_ints_new(limit, -1);

    for (int label = 0; label < MIN(limit, lineage->n_renamed); label++)
        former[label] = lineage->renamed[label];
    if (lineage->last) {
        g_autoptr(PtOverlap) overlap =
            pt_overlap_new(step->labels, lineage->last->labels, step->n_nodes);
        g_autofree int *match = pt_overlap_match(overlap, former);

        for (int label = 0; label < overlap->n_rows; label++)
            renamed[label] = match[label];
    }
    name_the_rest(lineage, step, former, renamed, limit);

    for (int node = 0; node < step->n_nodes; node++)
        step->labels[node] = renamed[step->labels[node]];
    if (step->memberships)
        pt_memberships_rename(step->memberships, renamed);

    g_clear_pointer(&lineage->last, pt_step_unref);
    g_free(lineage->renamed);
    *lineage = (PtLineage){pt_step_ref(step), renamed, limit};
}
