#include "store/rows.h"

#include "engine/json.h"

/* Takes over @node. */
static void
bind_json(sqlite3_stmt *statement, const char *name, JsonNode *node)
{
    g_autofree char *text = pt_json_format(node, FALSE);

    pt_sql_bind_text(statement, name, text);
    json_node_unref(node);
}

/* What no query needs as a column. */
static JsonNode *
details_to_json(const PtRun *run)
{
    g_autoptr(JsonObject) details = json_object_new();

    pt_json_set_strings(details, "notes", run->data.notes);
    json_object_set_int_member(details, "bound_clusters", run->bound_clusters);
    json_object_set_int_member(details, "branch_nodes", run->branch_nodes);
    json_object_set_boolean_member(details, "painted", run->painted);
    json_object_set_boolean_member(details, "shared_cores", run->shared_cores);
    json_object_set_boolean_member(details, "reused_cache", run->reused_cache);
    if (run->request.model) {
        json_object_set_int_member(details, "kind", run->data.kind);
        json_object_set_string_member(details, "model", run->request.model->id);
        json_object_set_member(details, "model_requested",
                               pt_params_to_json(&run->request.model_params));
        json_object_set_member(details, "model_parameters",
                               pt_params_to_json(&run->resolved_model));
    }
    return json_node_init_object(json_node_alloc(), details);
}

static void
bind_scores(sqlite3_stmt *insert, const PtRun *run)
{
    pt_sql_bind_int(insert, ":communities", run->scores.communities);
    pt_sql_bind_real(insert, ":modularity", run->scores.modularity);
    pt_sql_bind_real(insert, ":density", run->scores.density);
    pt_sql_bind_real(insert, ":nmi", run->scores.agreement.nmi);
    pt_sql_bind_real(insert, ":ari", run->scores.agreement.ari);
    pt_sql_bind_real(insert, ":purity", run->scores.agreement.purity);
    pt_sql_bind_real(insert, ":inverse_purity", run->scores.agreement.inverse_purity);
    pt_sql_bind_real(insert, ":objective", run->objective);
    pt_sql_bind_real(insert, ":upper_bound", run->upper_bound);
    pt_sql_bind_real(insert, ":load_seconds", run->seconds.load);
    pt_sql_bind_real(insert, ":model_seconds", run->seconds.model);
    pt_sql_bind_real(insert, ":solve_seconds", run->seconds.solve);
}

gboolean
pt_insert_run_row(sqlite3 *db, const PtRun *run, const char *annotations, GError **error)
{
    g_autoptr(sqlite3_stmt) insert = pt_sql_prepare(
        db,
        "INSERT INTO runs (" PT_RUN_COLUMNS ") "
        "VALUES (:uuid, :created, :input, :name, :checksum, :nodes, :edges, :loops, :details,"
        "  :solver, :requested, :parameters, :seed, :time_limit, :threads, :status, :communities,"
        "  :modularity, :density, :nmi, :ari, :purity, :inverse_purity, :objective, :upper_bound,"
        "  :load_seconds, :model_seconds, :solve_seconds, :annotations, 0, '')",
        error);

    if (!insert)
        return FALSE;
    pt_sql_bind_text(insert, ":uuid", run->uuid);
    pt_sql_bind_int(insert, ":created", run->created);
    bind_json(insert, ":input", pt_input_to_json(run->input));
    pt_sql_bind_text(insert, ":name", run->data.name);
    pt_sql_bind_text(insert, ":checksum", run->data.checksum);
    pt_sql_bind_int(insert, ":nodes", run->data.n_nodes);
    pt_sql_bind_int(insert, ":edges", run->data.n_edges);
    pt_sql_bind_int(insert, ":loops", run->data.n_loops);
    bind_json(insert, ":details", details_to_json(run));
    pt_sql_bind_text(insert, ":solver", run->request.solver->id);
    bind_json(insert, ":requested", pt_params_to_json(&run->request.params));
    bind_json(insert, ":parameters", pt_params_to_json(&run->resolved));
    pt_sql_bind_int(insert, ":seed", run->request.seed);
    pt_sql_bind_real(insert, ":time_limit", run->request.time_limit);
    pt_sql_bind_int(insert, ":threads", run->request.threads);
    pt_sql_bind_text(insert, ":status", pt_status_id(run->status));
    pt_sql_bind_text(insert, ":annotations", annotations);
    bind_scores(insert, run);
    return pt_sql_run(insert, error);
}

static PtParams
read_params(sqlite3_stmt *row, const char *column, const PtParamSpec *const *specs)
{
    g_autoptr(JsonObject) object = pt_json_parse_object(pt_sql_text(row, column));
    PtParams params = pt_params_new(specs);

    pt_params_from_json(&params, object);
    return params;
}

static void
read_model(JsonObject *details, PtRun *run)
{
    gint64 kind = pt_json_get_int(details, "kind", PT_DATA_GRAPH);
    JsonObject *requested = pt_json_get_object(details, "model_requested");
    JsonObject *resolved = pt_json_get_object(details, "model_parameters");

    run->data.kind = (PtDataKind)CLAMP(kind, PT_DATA_GRAPH, PT_DATA_GLYPHS);
    pt_request_change_model(&run->request, pt_model_find(pt_json_get_string(details, "model", ""),
                                                         run->data.kind, NULL));
    run->resolved_model = run->request.model_params;
    if (requested && resolved) {
        pt_params_from_json(&run->request.model_params, requested);
        pt_params_from_json(&run->resolved_model, resolved);
    }
}

static void
read_scores(sqlite3_stmt *row, PtRun *run)
{
    run->scores = (PtScores){
        .communities = (int)pt_sql_int(row, "communities"),
        .modularity = pt_sql_real(row, "modularity"),
        .density = pt_sql_real(row, "density"),
        .agreement = {pt_sql_real(row, "nmi"), pt_sql_real(row, "ari"), pt_sql_real(row, "purity"),
                      pt_sql_real(row, "inverse_purity")},
    };
    run->objective = pt_sql_real(row, "objective");
    run->upper_bound = pt_sql_real(row, "upper_bound");
    run->seconds.load = pt_sql_real(row, "load_seconds");
    run->seconds.model = pt_sql_real(row, "model_seconds");
    run->seconds.solve = pt_sql_real(row, "solve_seconds");
}

PtRun *
pt_run_from_row(sqlite3_stmt *row)
{
    const PtSolver *solver = pt_solver_find(pt_sql_text(row, "solver"), NULL);

    if (!solver)
        return NULL;

    g_autoptr(JsonObject) input = pt_json_parse_object(pt_sql_text(row, "input"));
    g_autoptr(JsonObject) details = pt_json_parse_object(pt_sql_text(row, "details"));
    PtRun *run = pt_run_new();

    run->id = pt_sql_int(row, "id");
    run->uuid = g_strdup(pt_sql_text(row, "uuid"));
    run->created = pt_sql_int(row, "created");
    run->input = pt_input_from_json(input);
    run->data = (PtSummary){
        .name = g_strdup(pt_sql_text(row, "name")),
        .checksum = g_strdup(pt_sql_text(row, "checksum")),
        .n_nodes = (int)pt_sql_int(row, "nodes"),
        .n_edges = (int)pt_sql_int(row, "edges"),
        .n_loops = (int)pt_sql_int(row, "loops"),
        .notes = pt_json_get_strings(details, "notes"),
    };
    run->request = (PtRequest){
        .solver = solver,
        .params = read_params(row, "requested", solver->params),
        .seed = pt_sql_int(row, "seed"),
        .time_limit = pt_sql_real(row, "time_limit"),
        .threads = (int)pt_sql_int(row, "threads"),
    };
    run->resolved = read_params(row, "parameters", solver->params);
    read_model(details, run);
    run->bound_clusters = (int)pt_json_get_int(details, "bound_clusters", 0);
    run->branch_nodes = pt_json_get_int(details, "branch_nodes", -1);
    run->status = pt_status_from_id(pt_sql_text(row, "status"));
    run->painted = pt_json_get_boolean(details, "painted");
    run->shared_cores = pt_json_get_boolean(details, "shared_cores");
    run->reused_cache = pt_json_get_boolean(details, "reused_cache");
    run->starred = pt_sql_int(row, "starred") != 0;
    run->note = *pt_sql_text(row, "note") ? g_strdup(pt_sql_text(row, "note")) : NULL;
    read_scores(row, run);
    return run;
}
