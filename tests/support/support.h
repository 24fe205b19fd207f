/* What many tests need: small graphs, files, and brute force. */
#pragma once

#include <math.h>

#include "core/arrays.h"
#include "core/error.h"
#include "engine/jobs/job.h"

#define assert_close(a, b, tolerance) g_assert_cmpfloat_with_epsilon(a, b, tolerance)

#define assert_contains(text, part)                                                                \
    do {                                                                                           \
        if (!strstr(text, part))                                                                   \
            g_error("%s: “%s” lacks “%s”", G_STRLOC, text, part);                                  \
    } while (0)

/* Also gives the tests a scratch folder, which is the user's data folder too. */
void test_init(int *argc, char ***argv);
int test_run(void);

/* Paths in the scratch folder, which last until the tests end. */
const char *scratch_path(const char *name);
const char *scratch_file(const char *name, const char *content);
char *file_content(const char *path);

/* A file under PARTITA_TEST_DATA. Without that folder, skips the test and returns NULL. */
const char *data_path(const char *name);

/* From text such as "0-1 1-2:2.5 2-2". */
PtGraph *graph_from(int n_nodes, const char *edges);

typedef struct {
    int n_nodes;
    double density;
    gboolean weighted, looped;
} Shape;

PtGraph *random_graph(PtRandom *random, Shape shape);

/* Of up to @max_nodes, with weights, loops, isolated nodes or no edges now and then. */
PtGraph *varied_graph(PtRandom *random, int max_nodes);
int *random_labels(PtRandom *random, int n_nodes, int n_labels);

/* The weight between two nodes, with a loop counted twice. */
double adjacency(const PtGraph *graph, int from, int to);

/* Takes over @graph. */
PtDataset *dataset_of(PtGraph *graph);
PtDataset *load(const char *path);

/* Unweighted and without loops, as the reference values are. */
PtDataset *load_simple(const char *path);

/* @solver is an id, then any KEY=VALUE, model=ID or model.KEY=VALUE, separated by spaces. */
PtRequest request_on(PtDataKind kind, const char *solver, gint64 seed);
PtRequest request_for(const char *solver, gint64 seed);
PtRun *run_request(PtDataset *dataset, const PtRequest *request, gboolean traced);
PtRun *run_solver(PtDataset *dataset, const char *solver, gint64 seed);

/* The least and the greatest, or each choice. */
GArray *extreme_values(const PtParamSpec *spec);

/* The highest objective over all partitions, for up to about ten nodes. */
double brute_force_optimum(const PtGraph *graph, PtObjective objective);

typedef struct {
    int n_communities, min_size; /* 0 for any */
} Limits;

double brute_force_within(const PtGraph *graph, PtObjective objective, Limits limits);

void assert_same_graph(const PtGraph *a, const PtGraph *b);
