#include "solvers/density/programme.h"

#include <math.h>

#include "core/numbers.h"

#define SLACK 1e-9

PtProgramme *
pt_programme_new(void)
{
    PtProgramme programme = {g_array_new(FALSE, FALSE, sizeof(PtVariable)),
                             g_array_new(FALSE, FALSE, sizeof(PtConstraint)),
                             g_array_new(FALSE, FALSE, sizeof(PtTerm)),
                             g_array_new(FALSE, FALSE, sizeof(PtProduct))};

    return g_memdup2(&programme, sizeof programme);
}

void
pt_programme_free(PtProgramme *programme)
{
    g_array_unref(programme->variables);
    g_array_unref(programme->constraints);
    g_array_unref(programme->terms);
    g_array_unref(programme->products);
    g_free(programme);
}

int
pt_programme_add_variable(PtProgramme *programme, PtVariable variable, const char *name_format, ...)
{
    va_list arguments;

    va_start(arguments, name_format);
    g_vsnprintf(variable.name, sizeof variable.name, name_format, arguments);
    va_end(arguments);
    g_array_append_val(programme->variables, variable);
    return (int)programme->variables->len - 1;
}

void
pt_programme_constrain(PtProgramme *programme, double lower, double upper)
{
    g_array_append_vals(programme->constraints,
                        &(PtConstraint){(int)programme->terms->len, 0, lower, upper}, 1);
}

void
pt_programme_add_term(PtProgramme *programme, int variable, double factor)
{
    if (factor == 0)
        return;
    g_array_append_vals(programme->terms, &(PtTerm){variable, factor}, 1);
    g_array_index(programme->constraints, PtConstraint, programme->constraints->len - 1).n_terms++;
}

void
pt_programme_relate(PtProgramme *programme, double lower, PtTerm first, PtTerm second, double upper)
{
    pt_programme_constrain(programme, lower, upper);
    pt_programme_add_term(programme, first.variable, first.factor);
    pt_programme_add_term(programme, second.variable, second.factor);
}

static PtTerm
term_of(const PtProgramme *programme, PtConstraint constraint, int index)
{
    return g_array_index(programme->terms, PtTerm, constraint.first_term + index);
}

double
pt_programme_evaluate(const PtProgramme *programme, const double *values)
{
    double objective = programme->constant;

    for (int i = 0; i < (int)programme->variables->len; i++) {
        const PtVariable *variable = pt_programme_variable(programme, i);

        if (values[i] < variable->lower - SLACK || values[i] > variable->upper + SLACK)
            return NAN;
        objective += variable->profit * values[i];
    }
    for (guint i = 0; i < programme->constraints->len; i++) {
        PtConstraint constraint = g_array_index(programme->constraints, PtConstraint, i);
        double sum = 0;

        for (int k = 0; k < constraint.n_terms; k++)
            sum += term_of(programme, constraint, k).factor *
                   values[term_of(programme, constraint, k).variable];
        if (sum < constraint.lower - SLACK || sum > constraint.upper + SLACK)
            return NAN;
    }
    for (guint i = 0; i < programme->products->len; i++) {
        PtProduct product = g_array_index(programme->products, PtProduct, i);
        objective += product.factor * values[product.first] * values[product.second];
    }
    return objective;
}

/* A line each, since readers limit their length. */
static void
append_term(GString *text, double factor, const char *name)
{
    g_string_append_printf(text, "\n  %c %s %s", factor < 0 ? '-' : '+',
                           pt_format_exact(fabs(factor)).text, name);
}

/* Not every reader takes a constant, so it is the factor of a variable fixed at 1. The format
 * halves what stands in brackets. */
static void
append_objective(GString *text, const PtProgramme *programme)
{
    g_string_append(text, "Maximize\n density:");
    append_term(text, programme->constant, "one");
    for (int i = 0; i < (int)programme->variables->len; i++)
        append_term(text, pt_programme_variable(programme, i)->profit,
                    pt_programme_variable(programme, i)->name);
    for (guint i = 0; i < programme->products->len; i++) {
        PtProduct product = g_array_index(programme->products, PtProduct, i);

        g_string_append(text, i == 0 ? "\n  + [" : "");
        append_term(text, 2 * product.factor,
                    pt_programme_variable(programme, product.first)->name);
        if (product.first == product.second)
            g_string_append(text, " ^ 2");
        else
            g_string_append_printf(text, " * %s",
                                   pt_programme_variable(programme, product.second)->name);
    }
    g_string_append(text, programme->products->len > 0 ? "\n  ] / 2\n" : "\n");
}

static void
append_constraint(GString *text, const PtProgramme *programme, guint index, const char *relation,
                  double limit)
{
    PtConstraint constraint = g_array_index(programme->constraints, PtConstraint, index);

    if (!isfinite(limit))
        return;
    g_string_append_printf(text, " %c%u:", *relation == '>' ? 'b' : 'c', index + 1);
    for (int k = 0; k < constraint.n_terms; k++)
        append_term(
            text, term_of(programme, constraint, k).factor,
            pt_programme_variable(programme, term_of(programme, constraint, k).variable)->name);
    g_string_append_printf(text, " %s %s\n", relation, pt_format_exact(limit).text);
}

GString *
pt_programme_to_lp(const PtProgramme *programme, const char *title)
{
    GString *text = g_string_new(NULL);

    g_string_printf(text, "\\ %s\n", title);
    append_objective(text, programme);
    g_string_append(text, "Subject To\n");
    for (guint i = 0; i < programme->constraints->len; i++) {
        PtConstraint constraint = g_array_index(programme->constraints, PtConstraint, i);

        append_constraint(text, programme, i,
                          constraint.lower == constraint.upper ? "=" : "<=", constraint.upper);
        if (constraint.lower != constraint.upper)
            append_constraint(text, programme, i, ">=", constraint.lower);
    }
    g_string_append(text, "Bounds\n one = 1\n");
    for (int i = 0; i < (int)programme->variables->len; i++) {
        const PtVariable *variable = pt_programme_variable(programme, i);

        if (!variable->is_binary)
            g_string_append_printf(
                text, " %s <= %s <= %s\n",
                isfinite(variable->lower) ? pt_format_exact(variable->lower).text : "-inf",
                variable->name,
                isfinite(variable->upper) ? pt_format_exact(variable->upper).text : "+inf");
    }
    g_string_append(text, "Binaries\n");
    for (int i = 0; i < (int)programme->variables->len; i++)
        if (pt_programme_variable(programme, i)->is_binary)
            g_string_append_printf(text, " %s\n", pt_programme_variable(programme, i)->name);
    return g_string_append(text, "End\n");
}
