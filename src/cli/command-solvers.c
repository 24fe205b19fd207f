#include <glib/gi18n.h>
#include <stdio.h>

#include "cli/commands.h"
#include "cli/describe.h"
#include "cli/options.h"
#include "engine/json.h"

static JsonObject *
spec_to_json(const PtParamSpec *spec)
{
    static const char *const types[] = {"integer", "number", "boolean", "choice"};
    JsonObject *object = json_object_new();

    json_object_set_string_member(object, "key", spec->key);
    json_object_set_string_member(object, "type", types[spec->type]);
    json_object_set_member(object, "default", pt_param_value_to_json(spec, spec->initial));
    if (spec->type == PT_PARAM_INT || spec->type == PT_PARAM_REAL) {
        json_object_set_member(object, "minimum", pt_param_value_to_json(spec, spec->minimum));
        json_object_set_member(object, "maximum", pt_param_value_to_json(spec, spec->maximum));
    }
    if (spec->choices)
        pt_json_set_strings(object, "choices", (GStrv)spec->choices);
    json_object_set_boolean_member(object, "auto", pt_param_allows_auto(spec));
    json_object_set_string_member(object, "help", _(spec->help));
    return object;
}

static JsonObject *
solver_to_json(const PtSolver *solver)
{
    JsonObject *object = json_object_new();
    JsonArray *params = json_array_new();

    for (int i = 0; solver->params[i]; i++)
        json_array_add_object_element(params, spec_to_json(solver->params[i]));
    json_object_set_string_member(object, "id", solver->id);
    json_object_set_string_member(object, "name", _(solver->name));
    json_object_set_string_member(object, "summary", _(solver->summary));
    pt_json_set_string(object, "citation", solver->citation);
    json_object_set_string_member(object, "objective", pt_objective(solver->objective)->id);
    pt_json_set_number(object, "max_nodes",
                       solver->max_nodes > 0 ? (double)solver->max_nodes : NAN);
    pt_json_set_number(object, "time_limit", solver->time_limit > 0 ? solver->time_limit : NAN);
    json_object_set_array_member(object, "parameters", params);
    return object;
}

static void
list_solvers(gboolean as_json)
{
    g_autoptr(PtSheet) sheet = pt_sheet_new("ll");
    g_autoptr(JsonArray) array = json_array_new();

    for (const PtSolver *const *solver = pt_solvers(); *solver; solver++) {
        pt_sheet_add_row(sheet, (*solver)->id, _((*solver)->summary), NULL);
        json_array_add_object_element(array, solver_to_json(*solver));
    }
    if (as_json)
        pt_print_array(array);
    else
        pt_sheet_print(sheet);
}

static void
describe_solver(const PtSolver *solver, gboolean as_json)
{
    if (as_json) {
        g_autoptr(JsonObject) object = solver_to_json(solver);

        pt_print_object(object);
        return;
    }
    printf("%s (%s)\n%s\n", _(solver->name), solver->id, _(solver->summary));
    if (solver->citation)
        printf("%s.\n", solver->citation);
    if (solver->max_nodes > 0)
        printf(_("It takes up to %'d nodes.\n"), solver->max_nodes);
    if (solver->time_limit > 0)
        printf(_("It stops after %g seconds, unless --time-limit says otherwise.\n"),
               solver->time_limit);
    if (solver->params[0])
        printf("\n%s\n", _("Parameters for --set, with their defaults:"));
    pt_print_params(solver->params);
}

gboolean
pt_command_solvers(GStrv arguments, GError **error)
{
    PtUsage usage = {_("[ID]"), _("Lists the solvers, or describes one and its parameters."), 0, 1,
                     PT_OPTIONS_JSON};
    g_auto(PtOptions) options = {0};

    if (!pt_options_parse(&options, arguments, &usage, error))
        return FALSE;
    if (!options.operands[0]) {
        list_solvers(options.json);
        return TRUE;
    }

    const PtSolver *solver = pt_solver_find(options.operands[0], error);
    if (solver)
        describe_solver(solver, options.json);
    return solver != NULL;
}
