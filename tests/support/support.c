#include "support/support.h"

#include <glib/gstdio.h>
#include <stdio.h>

static char *scratch_folder;

void
test_init(int *argc, char ***argv)
{
    scratch_folder = g_dir_make_tmp("partita-test-XXXXXX", NULL);
    g_setenv("XDG_DATA_HOME", scratch_folder, TRUE);
    g_setenv("XDG_CACHE_HOME", scratch_folder, TRUE);
    g_setenv("LC_ALL", "C.UTF-8", TRUE);
    g_unsetenv("LANGUAGE");
    g_test_init(argc, argv, NULL);
}

static void
remove_tree(const char *path)
{
    g_autoptr(GDir) folder =
        g_file_test(path, G_FILE_TEST_IS_SYMLINK) ? NULL : g_dir_open(path, 0, NULL);

    for (const char *name; folder && (name = g_dir_read_name(folder));) {
        g_autofree char *child = g_build_filename(path, name, NULL);
        remove_tree(child);
    }
    g_remove(path);
}

int
test_run(void)
{
    int status = g_test_run();

    remove_tree(scratch_folder);
    return status;
}

const char *
scratch_path(const char *name)
{
    g_autofree char *path = g_build_filename(scratch_folder, name, NULL);

    return g_intern_string(path);
}

const char *
scratch_file(const char *name, const char *content)
{
    g_assert_true(g_file_set_contents_full(scratch_path(name), content, -1,
                                           G_FILE_SET_CONTENTS_CONSISTENT, 0666, NULL));
    return scratch_path(name);
}

char *
file_content(const char *path)
{
    char *content = NULL;

    g_assert_true(g_file_get_contents(path, &content, NULL, NULL));
    return content;
}

const char *
data_path(const char *name)
{
    const char *folder = g_getenv("PARTITA_TEST_DATA");

    if (!folder || !*folder) {
        g_test_skip("PARTITA_TEST_DATA does not name the folder of public data sets");
        return NULL;
    }

    g_autofree char *path = g_build_filename(folder, name, NULL);
    return g_intern_string(path);
}

PtGraph *
graph_from(int n_nodes, const char *edges)
{
    g_auto(GStrv) words = g_strsplit(edges, " ", -1);
    g_auto(PtEdges) list = {0};

    for (int i = 0; words[i]; i++) {
        char *end;
        int from = (int)strtol(words[i], &end, 10), to = (int)strtol(end + 1, &end, 10);

        pt_edges_add(&list, from, to, *end == ':' ? g_ascii_strtod(end + 1, NULL) : 1);
    }
    return pt_graph_new(n_nodes, &list);
}

PtGraph *
random_graph(PtRandom *random, Shape shape)
{
    g_auto(PtEdges) edges = {0};

    for (int from = 0; from < shape.n_nodes; from++)
        for (int to = from + !shape.looped; to < shape.n_nodes; to++)
            if (pt_random_uniform(random) < shape.density)
                pt_edges_add(&edges, from, to,
                             shape.weighted ? 0.1 + 4 * pt_random_uniform(random) : 1);
    return pt_graph_new(shape.n_nodes, &edges);
}

PtGraph *
varied_graph(PtRandom *random, int max_nodes)
{
    static const double mean_degrees[] = {0, 0.8, 1.5, 2.5, 3, 4, 6, 9};
    Shape shape = {.n_nodes = 1 + pt_random_below(random, max_nodes)};

    shape.density =
        mean_degrees[pt_random_below(random, G_N_ELEMENTS(mean_degrees))] / shape.n_nodes;
    shape.weighted = pt_random_below(random, 2);
    shape.looped = pt_random_below(random, 3) == 0;
    return random_graph(random, shape);
}

int *
random_labels(PtRandom *random, int n_nodes, int n_labels)
{
    int *labels = PT_NEW(int, n_nodes);

    for (int node = 0; node < n_nodes; node++)
        labels[node] = pt_random_below(random, n_labels);
    return labels;
}

double
adjacency(const PtGraph *graph, int from, int to)
{
    for (int arc = graph->offsets[from]; arc < graph->offsets[from + 1]; arc++)
        if (graph->neighbours[arc] == to)
            return pt_graph_weight(graph, arc);
    return from == to ? 2 * pt_graph_loop(graph, from) : 0;
}

PtDataset *
dataset_of(PtGraph *graph)
{
    PtDataset *dataset = pt_dataset_new();

    pt_dataset_take_graph(dataset, graph);
    dataset->name = g_strdup("test");
    dataset->checksum = pt_dataset_compute_checksum(dataset);
    return dataset;
}

static PtDataset *
load_with(const char *path, gboolean simple)
{
    g_autoptr(PtInput) input = pt_input_new(path);
    g_autoptr(GError) error = NULL;

    input->read.unweighted = input->read.no_loops = simple;

    PtDataset *dataset = pt_input_load(input, NULL, &error);
    g_assert_no_error(error);
    return dataset;
}

PtDataset *
load(const char *path)
{
    return load_with(path, FALSE);
}

PtDataset *
load_simple(const char *path)
{
    return load_with(path, TRUE);
}

PtRequest
request_on(PtDataKind kind, const char *solver, gint64 seed)
{
    g_auto(GStrv) words = g_strsplit(solver, " ", -1);
    g_autoptr(GError) error = NULL;
    const PtSolver *descriptor = pt_solver_find(words[0], &error);

    g_assert_no_error(error);

    PtRequest request = pt_request_new(descriptor, kind);
    request.seed = seed;
    for (int i = 1; words[i]; i++) {
        if (g_str_has_prefix(words[i], "model="))
            pt_request_change_model(&request, pt_model_find(words[i] + 6, kind, &error));
        else if (g_str_has_prefix(words[i], "model."))
            pt_params_parse_assignment(&request.model_params, words[i] + 6, &error);
        else
            pt_params_parse_assignment(&request.params, words[i], &error);
        g_assert_no_error(error);
    }
    return request;
}

PtRequest
request_for(const char *solver, gint64 seed)
{
    return request_on(PT_DATA_GRAPH, solver, seed);
}

PtRun *
run_request(PtDataset *dataset, const PtRequest *request, gboolean traced)
{
    g_autoptr(PtInput) input = pt_input_new("test");
    g_autoptr(PtJob) job = pt_job_new(input, dataset, request, traced);
    g_autoptr(GError) error = NULL;
    PtRun *run = pt_job_run(job, &error);

    g_assert_no_error(error);
    return run;
}

PtRun *
run_solver(PtDataset *dataset, const char *solver, gint64 seed)
{
    PtRequest request = request_on(dataset->kind, solver, seed);

    return run_request(dataset, &request, FALSE);
}

static double
best_completion(const PtGraph *graph, PtObjective objective, int *labels, int node, int n_used,
                Limits limits)
{
    double best = -INFINITY;

    if (node == graph->n_nodes) {
        int sizes[16] = {0}, smallest = G_MAXINT;

        for (int i = 0; i < node; i++)
            sizes[labels[i]]++;
        for (int i = 0; i < n_used; i++)
            smallest = MIN(smallest, sizes[i]);
        if ((limits.n_communities > 0 && n_used != limits.n_communities) ||
            smallest < limits.min_size)
            return best;
        return objective == PT_OBJECTIVE_DENSITY ? pt_modularity_density(graph, labels)
                                                 : pt_modularity(graph, labels, 1);
    }
    for (labels[node] = 0; labels[node] <= n_used; labels[node]++)
        if (limits.n_communities == 0 || labels[node] < limits.n_communities)
            best = fmax(best, best_completion(graph, objective, labels, node + 1,
                                              MAX(n_used, labels[node] + 1), limits));
    return best;
}

double
brute_force_within(const PtGraph *graph, PtObjective objective, Limits limits)
{
    g_autofree int *labels = PT_NEW0(int, graph->n_nodes);

    return best_completion(graph, objective, labels, 0, 0, limits);
}

double
brute_force_optimum(const PtGraph *graph, PtObjective objective)
{
    return brute_force_within(graph, objective, (Limits){0});
}

void
assert_same_graph(const PtGraph *a, const PtGraph *b)
{
    g_assert_cmpint(a->n_nodes, ==, b->n_nodes);
    g_assert_cmpint(a->n_edges, ==, b->n_edges);
    for (int node = 0; node < a->n_nodes; node++) {
        PtIdBuffer buffers[2];

        g_assert_cmpstr(pt_graph_id(a, node, &buffers[0]), ==, pt_graph_id(b, node, &buffers[1]));
        g_assert_cmpint(a->offsets[node + 1], ==, b->offsets[node + 1]);
        g_assert_cmpfloat(pt_graph_loop(a, node), ==, pt_graph_loop(b, node));
    }
    for (int arc = 0; arc < 2 * a->n_edges; arc++) {
        g_assert_cmpint(a->neighbours[arc], ==, b->neighbours[arc]);
        g_assert_cmpfloat(pt_graph_weight(a, arc), ==, pt_graph_weight(b, arc));
    }
}

GArray *
extreme_values(const PtParamSpec *spec)
{
    GArray *values = g_array_new(FALSE, FALSE, sizeof(double));

    for (int i = 0; spec->choices && spec->choices[i]; i++)
        g_array_append_vals(values, &(double){i}, 1);
    if (!spec->choices)
        g_array_append_vals(
            values, (double[]){spec->minimum, spec->type == PT_PARAM_BOOL ? 1 : spec->maximum}, 2);
    return values;
}
