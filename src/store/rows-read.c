#include <glib/gi18n.h>

#include "core/error.h"
#include "engine/json.h"
#include "store/rows.h"

/* Release 0.1.0 stored 1e-8 as “1e-08.0”. */
static char *
mend_exponents(const char *json)
{
    GString *mended = g_string_new(NULL);
    gboolean in_string = FALSE, in_exponent = FALSE;

    for (const char *next = json; *next; next++) {
        if (in_exponent && g_str_has_prefix(next, ".0")) {
            next++;
            continue;
        }
        g_string_append_c(mended, *next);
        if (in_string && *next == '\\' && next[1])
            g_string_append_c(mended, *++next);
        else if (*next == '"')
            in_string = !in_string;
        in_exponent =
            !in_string && (*next == 'e' || (in_exponent && strchr("+-0123456789", *next)));
    }
    return g_string_free(mended, FALSE);
}

static JsonObject *
read_object(sqlite3_stmt *row, const char *column, GError **error)
{
    g_autofree char *text = mend_exponents(pt_sql_text(row, column));

    return pt_json_parse_object(text, error);
}

static gboolean
read_input(sqlite3_stmt *row, PtRun *run, GError **error)
{
    g_autoptr(JsonObject) object = read_object(row, "input", error);

    run->input = object ? pt_input_from_json(object, error) : NULL;
    return run->input != NULL;
}

static gboolean
read_solver(sqlite3_stmt *row, PtRun *run, GError **error)
{
    run->request.solver = pt_solver_find(pt_sql_text(row, "solver"), NULL);
    if (!run->request.solver)
        return pt_fail(error, PT_ERROR_STORE, _("this release has no “%s”"),
                       pt_sql_text(row, "solver"));
    run->request.params = run->resolved = pt_params_new(run->request.solver->params);
    return TRUE;
}

static gboolean
read_requested(sqlite3_stmt *row, PtRun *run, GError **error)
{
    g_autoptr(JsonObject) object = read_object(row, "requested", error);

    return object && pt_params_from_json(&run->request.params, object, FALSE, error);
}

static gboolean
read_resolved(sqlite3_stmt *row, PtRun *run, GError **error)
{
    g_autoptr(JsonObject) object = read_object(row, "parameters", error);

    return object && pt_params_from_json(&run->resolved, object, TRUE, error);
}

static gboolean
read_status(sqlite3_stmt *row, PtRun *run, GError **error)
{
    const char *id = pt_sql_text(row, "status");

    run->status = pt_status_from_id(id);
    if (!g_str_equal(pt_status_id(run->status), id))
        return pt_fail(error, PT_ERROR_STORE, _("this release has no “%s”"), id);
    return TRUE;
}

static gboolean
read_model(JsonObject *details, PtRun *run, GError **error)
{
    gint64 kind = pt_json_get_int(details, "kind", PT_DATA_GRAPH);
    const char *id = pt_json_get_string(details, "model", "");
    JsonObject *requested = pt_json_get_object(details, "model_requested");
    JsonObject *resolved = pt_json_get_object(details, "model_parameters");

    if (kind == PT_DATA_GRAPH && !*id)
        return TRUE;
    run->data.kind = (PtDataKind)CLAMP(kind, PT_DATA_GRAPH, PT_DATA_GLYPHS);
    pt_request_change_model(&run->request, pt_model_find(id, run->data.kind, NULL));
    if (!run->request.model || run->data.kind != kind)
        return pt_fail(error, PT_ERROR_STORE, _("this release has no “%s”"), id);
    if (!requested || !resolved)
        return pt_fail(error, PT_ERROR_STORE, _("“%s” is missing"),
                       requested ? "model_parameters" : "model_requested");
    run->resolved_model = run->request.model_params;
    return pt_params_from_json(&run->request.model_params, requested, FALSE, error) &&
           pt_params_from_json(&run->resolved_model, resolved, TRUE, error);
}

/* From its column if it has one. A run from before a score existed has NAN for it. */
static gboolean
read_scores(sqlite3_stmt *row, JsonObject *stored, PtScores *scores, GError **error)
{
    scores->communities = (int)pt_sql_int(row, "communities");
    for (PtMeasure measure = 0; measure < PT_N_MEASURES; measure++) {
        const char *id = pt_measure(measure)->id,
                   *column = measure == PT_MEASURE_DENSITY ? "density" : id;
        JsonNode *node = stored ? json_object_get_member(stored, id) : NULL;

        if (!pt_measure(measure)->score)
            continue;
        if (pt_sql_has_column(row, column))
            pt_scores_set(scores, measure, pt_sql_real(row, column));
        else if (!node || JSON_NODE_HOLDS_NULL(node))
            pt_scores_set(scores, measure, NAN);
        else if (pt_json_check_types(stored, G_TYPE_DOUBLE, id, error))
            pt_scores_set(scores, measure, json_node_get_double(node));
        else
            return FALSE;
    }
    return TRUE;
}

static PtGroup
read_group(JsonObject *details)
{
    const char *sweep = pt_json_get_string(details, "sweep", NULL);
    const char *uuid = pt_json_get_string(details, "comparison", sweep);
    PtGroup group = {PT_GROUP_NONE};

    if (uuid) {
        group.kind = sweep ? PT_GROUP_SWEEP : PT_GROUP_COMPARISON;
        g_strlcpy(group.uuid, uuid, sizeof group.uuid);
    }
    return group;
}

static gboolean
read_details(sqlite3_stmt *row, PtRun *run, GError **error)
{
    g_autoptr(JsonObject) details = read_object(row, "details", error);

    if (!details ||
        !pt_json_check_types(details, G_TYPE_INT64, "bound_clusters branch_nodes kind", error) ||
        !pt_json_check_types(details, G_TYPE_BOOLEAN, "painted edited shared_cores reused_cache",
                             error) ||
        !pt_json_check_types(details, G_TYPE_STRING, "version sweep comparison model", error) ||
        !pt_json_check_types(details, JSON_TYPE_ARRAY, "notes", error))
        return FALSE;
    run->version = g_intern_string(pt_json_get_string(details, "version", NULL));
    run->group = read_group(details);
    run->data.notes = pt_json_get_strings(details, "notes");
    run->bound_clusters = (int)pt_json_get_int(details, "bound_clusters", 0);
    run->branch_nodes = pt_json_get_int(details, "branch_nodes", -1);
    run->painted = pt_json_get_boolean(details, "painted");
    run->edited = pt_json_get_boolean(details, "edited");
    run->shared_cores = pt_json_get_boolean(details, "shared_cores");
    run->reused_cache = pt_json_get_boolean(details, "reused_cache");
    return read_scores(row, pt_json_get_object(details, "scores"), &run->scores, error) &&
           read_model(details, run, error);
}

/* SQLite lets any column hold text, and would read that as the number 0. */
static gboolean
check_numbers(sqlite3_stmt *row, GError **error)
{
    for (int i = 0; i < sqlite3_column_count(row); i++) {
        int type = sqlite3_column_type(row, i);

        if ((type == SQLITE_TEXT || type == SQLITE_BLOB) &&
            g_strcmp0(sqlite3_column_decltype(row, i), "TEXT") != 0)
            return pt_fail(error, PT_ERROR_STORE, _("“%s” has a value of the wrong type"),
                           sqlite3_column_name(row, i));
    }
    return TRUE;
}

static void
read_plain_columns(sqlite3_stmt *row, PtRun *run)
{
    run->id = pt_sql_int(row, "id");
    run->uuid = g_strdup(pt_sql_text(row, "uuid"));
    run->created = pt_sql_int(row, "created");
    run->data.name = g_strdup(pt_sql_text(row, "name"));
    run->data.checksum = g_strdup(pt_sql_text(row, "checksum"));
    run->data.n_nodes = (int)pt_sql_int(row, "nodes");
    run->data.n_edges = (int)pt_sql_int(row, "edges");
    run->data.n_loops = (int)pt_sql_int(row, "loops");
    run->request.seed = pt_sql_int(row, "seed");
    run->request.time_limit = pt_sql_real(row, "time_limit");
    run->request.threads = (int)pt_sql_int(row, "threads");

    run->objective = pt_sql_real(row, "objective");
    run->upper_bound = pt_sql_real(row, "upper_bound");
    run->seconds.load = pt_sql_real(row, "load_seconds");
    run->seconds.model = pt_sql_real(row, "model_seconds");
    run->seconds.solve = pt_sql_real(row, "solve_seconds");
    run->starred = pt_sql_int(row, "starred") != 0;
    run->note = *pt_sql_text(row, "note") ? g_strdup(pt_sql_text(row, "note")) : NULL;
}

PtRun *
pt_run_from_row(sqlite3_stmt *row, GError **error)
{
    static const struct {
        const char *column;
        gboolean (*read)(sqlite3_stmt *row, PtRun *run, GError **error);
    } readers[] = {
        {"input", read_input},         {"solver", read_solver}, {"requested", read_requested},
        {"parameters", read_resolved}, {"status", read_status}, {"details", read_details},
    };
    g_autoptr(PtRun) run = pt_run_new();

    if (!check_numbers(row, error))
        return NULL;
    read_plain_columns(row, run);
    for (gsize i = 0; i < G_N_ELEMENTS(readers); i++) {
        if (!readers[i].read(row, run, error)) {
            g_prefix_error(error, _("in its column “%s”, "), readers[i].column);
            return NULL;
        }
    }
    return g_steal_pointer(&run);
}
