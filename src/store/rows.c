#include "store/rows.h"

#include "engine/json.h"
#include "engine/runs/run-json.h"

/* Takes over @node. */
static void
bind_json(sqlite3_stmt *statement, const char *name, JsonNode *node)
{
    g_autofree char *text = pt_json_format(node, FALSE);

    pt_sql_bind_text(statement, name, text);
    json_node_unref(node);
}

/* What no query needs as a column. All scores are here too, so a new one needs no column. */
static JsonNode *
details_to_json(const PtRun *run)
{
    g_autoptr(JsonObject) details = json_object_new();
    JsonObject *scores = json_object_new();

    pt_json_add_scores(scores, &run->scores);
    json_object_set_object_member(details, "scores", scores);
    pt_json_set_strings(details, "notes", run->data.notes);
    json_object_set_int_member(details, "bound_clusters", run->bound_clusters);
    json_object_set_int_member(details, "branch_nodes", run->branch_nodes);
    json_object_set_boolean_member(details, "painted", run->painted);
    json_object_set_boolean_member(details, "edited", run->edited);
    json_object_set_boolean_member(details, "shared_cores", run->shared_cores);
    json_object_set_boolean_member(details, "reused_cache", run->reused_cache);
    if (run->version)
        json_object_set_string_member(details, "version", run->version);
    if (run->group.kind != PT_GROUP_NONE)
        json_object_set_string_member(
            details, run->group.kind == PT_GROUP_SWEEP ? "sweep" : "comparison", run->group.uuid);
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
