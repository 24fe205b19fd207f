#include "solvers/density/glpk.h"

#include <glib/gi18n.h>
#include <setjmp.h>

#include "core/arrays.h"
#include "core/error.h"

#define ITERATIONS_BETWEEN_CHECKS 150

typedef struct {
    jmp_buf escape;
    char complaint[160];
} Guard;

static int
swallow_output(void *data, const char *text)
{
    Guard *guard = data;

    if (glp_at_error() && !guard->complaint[0])
        g_strlcpy(guard->complaint, text, sizeof guard->complaint);
    return 1;
}

static void
escape(void *data)
{
    longjmp(((Guard *)data)->escape, 1);
}

gboolean
pt_glpk_guard(void (*work)(gpointer data), gpointer data, GError **error)
{
    g_autofree Guard *guard = g_new0(Guard, 1);

    glp_term_hook(swallow_output, guard);
    glp_error_hook(escape, guard);
    if (setjmp(guard->escape) != 0) {
        glp_free_env();
        return pt_fail(error, PT_ERROR_NUMERIC, _("GLPK failed: %s"), g_strchomp(guard->complaint));
    }
    work(data);
    glp_free_env();
    return TRUE;
}

gboolean
pt_glpk_simplex(glp_prob *problem, PtSolve *solve)
{
    glp_smcp settings;
    gboolean restarted = FALSE;

    glp_init_smcp(&settings);
    settings.msg_lev = GLP_MSG_OFF;
    settings.it_lim = ITERATIONS_BETWEEN_CHECKS;
    while (!pt_solve_should_stop(solve)) {
        int status = glp_simplex(problem, &settings);

        if (status == 0 || (status != GLP_EITLIM && restarted))
            return status == 0 && glp_get_status(problem) == GLP_OPT;

        /* Longer slices get past a degenerate vertex on which short ones would stall. */
        settings.it_lim = MIN(settings.it_lim + 10, 8 * ITERATIONS_BETWEEN_CHECKS);
        if (status != GLP_EITLIM) {
            glp_std_basis(problem);
            restarted = TRUE;
        }
    }
    return FALSE;
}

typedef struct {
    PtMip *mip;
    PtSolve *solve;
    int *indices;
    double *values; /* scratch, from index 1 */
    int n_tree_nodes;
    double reported_bound;
} Session;

static int
kind_of_range(double lower, double upper)
{
    if (isfinite(lower) && isfinite(upper))
        return lower == upper ? GLP_FX : GLP_DB;
    if (isfinite(lower))
        return GLP_LO;
    return isfinite(upper) ? GLP_UP : GLP_FR;
}

static glp_prob *
load(const Session *session)
{
    const PtProgramme *programme = session->mip->programme;
    int n_variables = (int)programme->variables->len;
    glp_prob *problem = glp_create_prob();

    glp_set_obj_dir(problem, GLP_MAX);
    glp_set_obj_coef(problem, 0, programme->constant);
    glp_add_cols(problem, n_variables);
    for (int i = 1; i <= n_variables; i++) {
        const PtVariable *variable = pt_programme_variable(programme, i - 1);

        glp_set_col_kind(problem, i, variable->is_binary ? GLP_IV : GLP_CV);
        glp_set_col_bnds(problem, i, kind_of_range(variable->lower, variable->upper),
                         variable->lower, variable->upper);
        glp_set_obj_coef(problem, i, variable->profit);
    }
    for (guint i = 0; i < programme->constraints->len; i++) {
        PtConstraint constraint = g_array_index(programme->constraints, PtConstraint, i);
        int row = glp_add_rows(problem, 1);

        for (int k = 0; k < constraint.n_terms; k++) {
            PtTerm term = g_array_index(programme->terms, PtTerm, constraint.first_term + k);

            session->indices[k + 1] = term.variable + 1;
            session->values[k + 1] = term.factor;
        }
        glp_set_row_bnds(problem, row, kind_of_range(constraint.lower, constraint.upper),
                         constraint.lower, constraint.upper);
        glp_set_mat_row(problem, row, constraint.n_terms, session->indices, session->values);
    }
    return problem;
}

/* As a constraint, since GLPK has no cut-off. */
static void
add_floor(const Session *session, glp_prob *problem)
{
    const PtProgramme *programme = session->mip->programme;
    int row = glp_add_rows(problem, 1), count = (int)programme->variables->len;

    for (int i = 1; i <= count; i++) {
        session->indices[i] = i;
        session->values[i] = pt_programme_variable(programme, i - 1)->profit;
    }
    glp_set_row_bnds(problem, row, GLP_LO, session->mip->floor - programme->constant, 0);
    glp_set_mat_row(problem, row, count, session->indices, session->values);
}

static void
pass_on_solution(const Session *session, glp_prob *problem)
{
    for (int i = 1; i <= glp_get_num_cols(problem); i++)
        session->values[i] = glp_mip_col_val(problem, i);
    session->mip->best = MAX(session->mip->best, glp_mip_obj_val(problem));
    if (session->mip->found)
        session->mip->found(session->values + 1, session->mip->data);
}

static void
pass_on_bound(Session *session, double bound)
{
    if (session->mip->bounded && bound < session->reported_bound)
        session->mip->bounded(bound, session->mip->data);
    session->reported_bound = MIN(session->reported_bound, bound);
}

/* A branch's bound says nothing of the solutions that the floor or a better one has cut off. */
static void
on_event(glp_tree *tree, void *data)
{
    Session *session = data;

    glp_ios_tree_size(tree, NULL, NULL, &session->n_tree_nodes);
    if (glp_ios_reason(tree) == GLP_IBINGO)
        pass_on_solution(session, glp_ios_get_prob(tree));
    if (glp_ios_reason(tree) == GLP_ISELECT && glp_ios_best_node(tree) != 0)
        pass_on_bound(session,
                      fmax(glp_ios_node_bound(tree, glp_ios_best_node(tree)), session->mip->best));
    if (pt_solve_should_stop(session->solve))
        glp_ios_terminate(tree);
}

static void
branch_and_cut(gpointer data)
{
    Session *session = data;
    PtMip *mip = session->mip;
    glp_prob *problem = load(session);
    glp_iocp settings;

    if (!pt_glpk_simplex(problem, session->solve))
        return;
    pass_on_bound(session, glp_get_obj_val(problem));
    mip->completed = glp_get_obj_val(problem) <= mip->floor;
    if (mip->completed)
        return;
    if (isfinite(mip->floor)) {
        add_floor(session, problem);
        if (!pt_glpk_simplex(problem, session->solve))
            return;
    }
    glp_init_iocp(&settings);
    settings.msg_lev = GLP_MSG_OFF;
    settings.cb_func = on_event;
    settings.cb_info = session;
    settings.br_tech = GLP_BR_FFV;
    settings.tol_obj = 1e-9;
    settings.tol_int = 1e-7;
    mip->completed = glp_intopt(problem, &settings) == 0;
    if (glp_mip_status(problem) == GLP_OPT || glp_mip_status(problem) == GLP_FEAS)
        pass_on_solution(session, problem);
}

gboolean
pt_glpk_solve_mip(PtMip *mip, PtSolve *solve, GError **error)
{
    g_autofree int *indices = PT_NEW(int, mip->programme->variables->len + 1);
    g_autofree double *values = PT_NEW(double, mip->programme->variables->len + 1);
    Session session = {mip, solve, indices, values, 1, INFINITY};

    mip->best = mip->floor;
    mip->completed = FALSE;

    gboolean survived = pt_glpk_guard(branch_and_cut, &session, error);
    solve->branch_nodes += session.n_tree_nodes;
    return survived;
}
