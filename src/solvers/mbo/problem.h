/* What the MBO schemes and spectral clustering share: the core of the graph, the number of
 * clusters, the known labels and the eigenpairs, with every `auto` among them resolved. */
#pragma once

#include "solvers/mbo/basis.h"
#include "solvers/mbo/cluster-sums.h"
#include "solvers/mbo/pieces.h"

typedef struct {
    PtSolve *solve;
    PtOperator op;
    PtEffort effort;
    PtPieces pieces;
    int n_nodes;      /* in the core, on which the solvers label nodes */
    int n_clusters;   /* K, in the core */
    int all_clusters; /* with those of the minor components */
    int *known;       /* each node's given class or −1, in the whole graph; may be NULL */
    int *core_known;  /* the same in the core */
    PtBasis *basis;
    int n_vectors; /* m */

    int *labels;          /* on the whole graph, as last scored */
    PtClusterSums factor; /* of a low-rank graph */
} PtProblem;

/* Sets up the problem and calls @method, unless there is nothing to decide or no time left. Reads
 * the parameters `clusters` and `eigenvectors`, and `known` if the solver has it. */
gboolean pt_problem_solve(PtSolve *solve, PtOperator op, void (*method)(PtProblem *problem),
                          GError **error);

/* The same problem on @count @nodes of a low-rank graph, to score labels on but not to keep them.
 */
PtProblem pt_problem_restrict(const PtProblem *problem, const int *nodes, int count);
void pt_problem_clear(PtProblem *problem);

/* Extends @core_labels to problem->labels, and returns their modularity. */
double pt_problem_score(PtProblem *problem, const int *core_labels);

/* The same, and quicker for the first labels after a restart. */
double pt_problem_score_afresh(PtProblem *problem, const int *core_labels);

/* Makes the labels that were last scored the solve's result. */
void pt_problem_keep(PtProblem *problem, double objective);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(PtProblem, pt_problem_clear)
