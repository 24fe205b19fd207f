#include "solvers/mbo/narration.h"

#include <glib/gi18n.h>
#include <string.h>

#include "core/arrays.h"

/* Later iterations change little, so large inputs skip them. */
#define N_MAIN_ITERATIONS 4

#define NODES_AT_ONCE 256
#define N_SLICES 4

/* A cluster that trails by the typical lead gets e^−SHARPNESS of the leader's slice. */
#define SHARPNESS 3

static PtDetail
detail_of(int iteration)
{
    return iteration <= N_MAIN_ITERATIONS ? PT_DETAIL_PHASE : PT_DETAIL_SWEEP;
}

void
pt_narrate_mbo_start(PtProblem *problem, PtStart start, double objective)
{
    PtSolve *solve = problem->solve;

    if (!pt_solve_wants(solve, PT_DETAIL_STAGE))
        return;

    PtStep *step =
        pt_solve_new_step(solve, PT_DETAIL_STAGE, _("Start"), problem->labels, objective);
    if (problem->known && start == PT_START_RANDOM)
        pt_solve_report(solve, step, _("Known nodes start in their class, and the rest at random"));
    else if (problem->known)
        pt_solve_report(solve, step, _("Each node starts in the known class that reaches it most"));
    else if (start == PT_START_RANDOM)
        pt_solve_report(solve, step, _("Each node starts in a random cluster"));
    else
        pt_solve_report(solve, step,
                        _("Nodes that the eigenvectors place together start together"));
}

/* How far each core node's own cluster is ahead of the best other. Returns the mean distance. */
static double
measure_leads(const PtProblem *problem, const PtDiffusion *diffusion, float *leads)
{
    int n_clusters = problem->n_clusters;
    g_autofree float *values = PT_NEW(float, (gsize)NODES_AT_ONCE *n_clusters);
    double total = 0;

    for (int first = 0; first < problem->n_nodes && !pt_effort_is_over(&problem->effort);
         first += NODES_AT_ONCE) {
        int count = MIN(NODES_AT_ONCE, problem->n_nodes - first);

        pt_diffusion_values(diffusion, first, count, values);
        for (int i = 0; i < count; i++) {
            float *row = values + (gsize)i * n_clusters, rival = -INFINITY;
            int label = diffusion->start.labels[first + i];
            float own = row[label];

            row[label] = -INFINITY;
            for (int k = 0; k < n_clusters; k++)
                rival = MAX(row[k], rival);
            leads[first + i] = own - rival;
            total += fabsf(own - rival);
        }
    }
    return total / problem->n_nodes;
}

static void
slice_pie(float *values, int n_clusters, double typical_lead, PtShare *shares)
{
    int n_slices = MIN(N_SLICES, n_clusters);
    float highest = 0, total = 0;

    for (int slice = 0; slice < n_slices; slice++) {
        int best = 0;

        for (int k = 1; k < n_clusters; k++)
            best = values[k] > values[best] ? k : best;
        highest = slice == 0 ? values[best] : highest;
        shares[slice] =
            (PtShare){best, (float)exp(SHARPNESS * (values[best] - highest) / typical_lead)};
        total += shares[slice].share;
        values[best] = -INFINITY;
    }
    for (int slice = 0; slice < n_slices; slice++)
        shares[slice].share /= total;
}

static PtMemberships *
slice_pies(const PtProblem *problem, const PtDiffusion *diffusion, double typical_lead)
{
    PtMemberships *pies = pt_memberships_new(problem->solve->graph->n_nodes, N_SLICES);
    g_autofree float *values = PT_NEW(float, problem->n_clusters);

    for (int node = 0; node < pies->n_nodes; node++)
        *pt_memberships_of(pies, node) = (PtShare){problem->labels[node], 1};
    for (int i = 0; i < problem->n_nodes && !pt_effort_is_over(&problem->effort); i++) {
        pt_diffusion_values(diffusion, i, 1, values);
        slice_pie(values, problem->n_clusters, typical_lead,
                  pt_memberships_of(pies, problem->pieces.core_nodes[i]));
    }
    return pies;
}

static void
add_soft_values(PtStep *step, const PtProblem *problem, const PtDiffusion *diffusion)
{
    g_autofree float *leads = PT_NEW0(float, problem->n_nodes);
    double typical_lead = measure_leads(problem, diffusion, leads);

    step->certainty = memset(PT_NEW(guint8, step->n_nodes), G_MAXUINT8, step->n_nodes);
    if (typical_lead <= 0 || !isfinite(typical_lead))
        return;
    for (int i = 0; i < problem->n_nodes; i++) {
        double firmness = leads[i] / typical_lead;
        step->certainty[problem->pieces.core_nodes[i]] =
            (guint8)(G_MAXUINT8 * CLAMP(firmness, 0, 1));
    }
    if (step->n_nodes <= PT_STEP_MAX_NODES_WITH_MEMBERSHIPS)
        step->memberships = slice_pies(problem, diffusion, typical_lead);
}

void
pt_narrate_diffusion(PtProblem *problem, const PtDiffusion *diffusion, int iteration,
                     double objective)
{
    PtSolve *solve = problem->solve;

    if (!pt_solve_wants(solve, detail_of(iteration)))
        return;

    PtStep *step =
        pt_solve_new_step(solve, detail_of(iteration), _("Diffuse"), problem->labels, objective);
    add_soft_values(step, problem, diffusion);
    pt_solve_report(solve, step, _("Round %d: each cluster's colour spreads to similar nodes"),
                    iteration);
}

void
pt_narrate_threshold(PtProblem *problem, int iteration, int n_moved, double objective)
{
    PtSolve *solve = problem->solve;

    if (!pt_solve_wants(solve, detail_of(iteration)))
        return;

    PtStep *step =
        pt_solve_new_step(solve, detail_of(iteration), _("Threshold"), problem->labels, objective);
    if (n_moved == 0)
        pt_solve_report(solve, step, _("Round %d: every node already has its strongest colour"),
                        iteration);
    else
        pt_solve_report(solve, step,
                        ngettext("Round %d: nodes take their strongest colour, and %'d changes",
                                 "Round %d: nodes take their strongest colour, and %'d change",
                                 n_moved),
                        iteration, n_moved);
}

void
pt_narrate_better_start(PtProblem *problem, int restart, double objective)
{
    PtSolve *solve = problem->solve;

    if (pt_solve_wants(solve, PT_DETAIL_STAGE))
        pt_solve_report(
            solve,
            pt_solve_new_step(solve, PT_DETAIL_STAGE, _("Restart"), problem->labels, objective),
            _("Start %d ends better than those before it"), restart + 1);
}
