#include "solvers/mbo/scheme.h"
#include "solvers/solver.h"

static const PtParamSpec operator_choice = {
    .key = "operator",
    .label = N_("Operator"),
    .help =
        N_("How diffusion allows for degrees: rw as a random walk, sym symmetrically, and plain "
           "not at all, which does worse and needs a sparse graph. The split ones diffuse along "
           "only those edges that are heavier than expected."),
    .type = PT_PARAM_CHOICE,
    .choices =
        (const char *const[]){"rw", "sym", "plain", "split-rw", "split-sym", "split-plain", NULL},
};

static const PtParamSpec scheme = {
    .key = "scheme",
    .label = N_("Scheme"),
    .help =
        N_("Diffuse by the exact solution, or by five Euler steps, which smooth a little less."),
    .type = PT_PARAM_CHOICE,
    .choices = (const char *const[]){"exact", "euler", NULL},
    .advanced = TRUE,
};

static const PtParamSpec null_model = {
    .key = "null-model",
    .label = N_("Null model"),
    .help = N_("Newman-Girvan favours communities of equal total degree, and Erdős-Rényi those of "
               "equal size."),
    .type = PT_PARAM_CHOICE,
    .choices = (const char *const[]){"newman-girvan", "erdos-renyi", NULL},
    .advanced = TRUE,
};

static gboolean
solve_mmbo(PtSolve *solve, GError **error)
{
    int choice = pt_params_get_int(&solve->params, "operator");
    PtOperator op = {
        .form = choice < PT_N_NORMALISATIONS ? PT_FORM_MIXED : PT_FORM_SPLIT,
        .normalisation = (PtNormalisation)(choice % PT_N_NORMALISATIONS),
        .null_model = (PtNullModel)pt_params_get_int(&solve->params, "null-model"),
        .resolution = pt_params_get(&solve->params, "resolution"),
    };

    return pt_mbo_solve(solve, op, error);
}

const PtSolver pt_solver_mmbo = {
    .id = "mmbo",
    .name = N_("Modularity MBO"),
    .summary = N_("Lets each cluster's colour spread for a moment, gives every node its strongest "
                  "colour, and repeats."),
    .idea = N_("Each cluster’s colour diffuses for a moment, under an operator that holds both the "
               "graph and modularity’s null model. Every node then takes its strongest colour. A "
               "few eigenvectors make each round cheap."),
    .watch = N_("Borders blur in diffusion and snap back at the threshold. Fewer nodes change in "
                "each round."),
    .citation =
        "Z. Li, Y. van Gennip and V. John, “An MBO method for modularity optimisation based "
        "on total variation and signless total variation”, European Journal of Applied "
        "Mathematics, 2024",
    .objective = PT_OBJECTIVE_MODULARITY,
    .takes_low_rank = TRUE,
    .params =
        (const PtParamSpec *const[]){
            &pt_param_clusters,
            &pt_param_resolution,
            &operator_choice,
            PT_MBO_PARAMS,
            &scheme,
            &null_model,
            &pt_param_smooth,
            NULL,
        },
    .solve = solve_mmbo,
};
