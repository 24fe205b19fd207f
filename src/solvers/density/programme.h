/* An integer programme to maximise, as data: to solve with GLPK, to write as a file, or to check.
 */
#pragma once

#include <glib.h>

typedef struct {
    char name[32];
    double lower, upper; /* may be infinite */
    gboolean is_binary;
    double profit;
} PtVariable;

typedef struct {
    int variable;
    double factor;
} PtTerm;

typedef struct {
    int first_term, n_terms;
    double lower, upper;
} PtConstraint;

typedef struct {
    int first, second;
    double factor;
} PtProduct;

typedef struct {
    GArray *variables, *constraints, *terms;
    GArray *products; /* in the objective; GLPK takes none */
    double constant;
} PtProgramme;

PtProgramme *pt_programme_new(void);
void pt_programme_free(PtProgramme *programme);

/* Returns its index. */
int pt_programme_add_variable(PtProgramme *programme, PtVariable variable, const char *name_format,
                              ...) G_GNUC_PRINTF(3, 4);

/* Starts a constraint, to which pt_programme_add_term() adds. */
void pt_programme_constrain(PtProgramme *programme, double lower, double upper);
void pt_programme_add_term(PtProgramme *programme, int variable, double factor);

/* A whole constraint of two terms. */
void pt_programme_relate(PtProgramme *programme, double lower, PtTerm first, PtTerm second,
                         double upper);

static inline PtVariable *
pt_programme_variable(const PtProgramme *programme, int index)
{
    return &g_array_index(programme->variables, PtVariable, index);
}

/* The objective at @values, or NAN if they break a constraint. */
double pt_programme_evaluate(const PtProgramme *programme, const double *values);

/* In CPLEX's LP format, which Gurobi reads too. */
GString *pt_programme_to_lp(const PtProgramme *programme, const char *title);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PtProgramme, pt_programme_free)
