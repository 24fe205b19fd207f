#include "engine/runs/run-json.h"

#include "engine/json.h"

void
pt_json_add_summary(JsonObject *object, const PtSummary *summary)
{
    json_object_set_string_member(object, "name", summary->name);
    json_object_set_string_member(object, "checksum", summary->checksum);
    json_object_set_int_member(object, "nodes", summary->n_nodes);
    if (pt_summary_has_edges(summary)) {
        json_object_set_int_member(object, "edges", summary->n_edges);
        json_object_set_int_member(object, "loops", summary->n_loops);
    } else {
        json_object_set_null_member(object, "edges");
        json_object_set_null_member(object, "loops");
    }
    pt_json_set_strings(object, "notes", summary->notes);
}

void
pt_json_add_scores(JsonObject *object, const PtScores *scores)
{
    json_object_set_int_member(object, "communities", scores->communities);
    for (PtMeasure measure = 0; measure < PT_N_MEASURES; measure++)
        if (pt_measure(measure)->score)
            pt_json_set_number(object, pt_measure(measure)->id, pt_scores_get(scores, measure));
}

void
pt_json_add_model(JsonObject *object, const PtModel *model, const PtParams *params)
{
    if (!model) {
        json_object_set_null_member(object, "model");
        return;
    }

    JsonObject *entry = json_object_new();
    json_object_set_string_member(entry, "id", model->id);
    json_object_set_member(entry, "parameters", pt_params_to_json(params));
    json_object_set_boolean_member(entry, "estimated", model->is_low_rank);
    json_object_set_object_member(object, "model", entry);
}

static JsonObject *
seconds_to_json(const PtRun *run)
{
    JsonObject *seconds = json_object_new();

    pt_json_set_number(seconds, "load", run->seconds.load);
    pt_json_set_number(seconds, "model", run->seconds.model);
    pt_json_set_number(seconds, "solve", run->seconds.solve);
    return seconds;
}

JsonObject *
pt_run_to_json(const PtRun *run)
{
    JsonObject *object = json_object_new();
    g_autoptr(GDateTime) created = g_date_time_new_from_unix_utc(run->created / G_USEC_PER_SEC);
    g_autofree char *date = created ? g_date_time_format_iso8601(created) : NULL;

    if (run->id > 0)
        json_object_set_int_member(object, "run_id", run->id);
    else
        json_object_set_null_member(object, "run_id");
    pt_json_set_string(object, "created", date);
    json_object_set_member(object, "input", pt_input_to_json(run->input));
    pt_json_add_summary(object, &run->data);

    json_object_set_string_member(object, "solver", run->request.solver->id);
    json_object_set_member(object, "parameters", pt_params_to_json(&run->resolved));
    pt_json_add_model(object, run->request.model, &run->resolved_model);
    json_object_set_int_member(object, "seed", run->request.seed);
    json_object_set_string_member(object, "status", pt_status_id(run->status));

    pt_json_add_scores(object, &run->scores);
    pt_json_set_number(object, "objective", run->objective);
    pt_json_set_number(object, "upper_bound", run->upper_bound);
    if (isnan(run->upper_bound))
        json_object_set_null_member(object, "optimal");
    else
        json_object_set_boolean_member(object, "optimal", pt_run_is_optimal(run));
    if (run->bound_clusters > 0)
        json_object_set_int_member(object, "bound_clusters", run->bound_clusters);
    if (run->branch_nodes >= 0)
        json_object_set_int_member(object, "branch_nodes", run->branch_nodes);
    if (run->spectrum)
        pt_json_set_numbers(object, "spectrum", (double *)run->spectrum->data,
                            (int)run->spectrum->len);
    json_object_set_boolean_member(object, "shared_cores", run->shared_cores);
    json_object_set_boolean_member(object, "reused_cache", run->reused_cache);
    json_object_set_boolean_member(object, "starred", run->starred);
    pt_json_set_string(object, "note", run->note);
    json_object_set_object_member(object, "seconds", seconds_to_json(run));
    pt_json_set_string(object, "version", run->version);
    return object;
}

void
pt_json_add_steps(JsonObject *object, const GPtrArray *steps)
{
    JsonArray *array = json_array_new();

    for (guint i = 0; i < steps->len; i++) {
        const PtStep *step = steps->pdata[i];
        JsonObject *entry = json_object_new();

        json_object_set_string_member(entry, "phase", step->phase);
        json_object_set_string_member(entry, "caption", step->caption);
        pt_json_set_number(entry, "objective", step->objective);
        pt_json_set_number(entry, "upper_bound", step->bound);
        pt_json_set_number(entry, "seconds", step->seconds);
        json_array_add_object_element(array, entry);
    }
    json_object_set_array_member(object, "steps", array);
}

void
pt_json_add_partition(JsonObject *object, const PtDataset *dataset, const PtPartition *partition)
{
    JsonObject *communities = json_object_new();
    PtIdBuffer buffer;

    for (int node = 0; node < partition->n_nodes; node++)
        json_object_set_int_member(communities, pt_dataset_id(dataset, node, &buffer),
                                   partition->labels[node]);
    json_object_set_object_member(object, "partition", communities);
}
