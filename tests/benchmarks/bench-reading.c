/* Ten times the input should cost about ten times the time and the memory, in every format; and an
 * edge list against igraph's NCOL reader. */
#include <stdio.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "benchmarks/measure.h"
#include "support/peer.h"

#define SMALL_NODES 20000
#define DEGREE 5

/* Each node is joined to the next DEGREE round a ring. `%1$d` and `%2$d` are nodes, or the counts.
 */
static const struct {
    const char *name, *head, *node, *middle, *edge, *tail;
} forms[] = {
    {"edge list", "", "", "", "%1$d %2$d 1.5\n", ""},
    {"CSV", "Source,Target,Weight\n", "", "", "\"n %1$d\",\"n %2$d\",1.5\n", ""},
    {"GraphML", "<graphml><graph>", "<node id='%1$d'><data key='label'>n%1$d</data></node>", "",
     "<edge source='%1$d' target='%2$d'/>", "</graph></graphml>"},
    {"GEXF", "<gexf><graph>", "<node id='%1$d' label='n%1$d'/>\n", "",
     "<edge source='%1$d' target='%2$d'/>\n", "</graph></gexf>"},
    {"GML", "graph [", "node [ id %1$d label \"n%1$d\" ]\n", "",
     "edge [ source %1$d target %2$d ]\n", "]"},
    {"Pajek", "*Vertices %1$d\n", "%1$d \"n%1$d\"\n", "*Edges\n", "%1$d %2$d 1.5\n", ""},
    {"Matrix Market", "%%%%MatrixMarket matrix coordinate real general\n%1$d %1$d %2$d\n", "", "",
     "%1$d %2$d 1.5\n", ""},
    {"SIF", "", "", "", "n%1$d pp n%2$d\n", ""},
    {"DOT", "graph {", "%1$d [label=n%1$d]\n", "", "%1$d -- %2$d\n", "}"},
    {"node-link JSON", "{\"nodes\": [0", ", {\"id\": %1$d}",
     "], \"links\": [{\"source\": 0, \"target\": 1}", ", {\"source\": %1$d, \"target\": %2$d}",
     "]}"},
};

static void
write_form(FILE *file, int form, int n_nodes)
{
    fprintf(file, forms[form].head, n_nodes, DEGREE * n_nodes);
    for (int node = 1; node <= n_nodes; node++)
        fprintf(file, forms[form].node, node);
    fputs(forms[form].middle, file);
    for (int i = 0; i < DEGREE * n_nodes; i++)
        fprintf(file, forms[form].edge, 1 + i / DEGREE,
                1 + (i / DEGREE + 1 + i % DEGREE) % n_nodes);
    fputs(forms[form].tail, file);
}

static void
write_metis(FILE *file, int unused, int n_nodes)
{
    fprintf(file, "%d %d\n", n_nodes, DEGREE * n_nodes);
    for (int node = 0; node < n_nodes; node++)
        for (int step = -DEGREE; step <= DEGREE; step += 1 + (step == -1))
            fprintf(file, "%d%c", 1 + (node + n_nodes + step) % n_nodes,
                    step < DEGREE ? ' ' : '\n');
}

static void
write_matrix(FILE *file, int unused, int n_nodes)
{
    int size = (int)sqrt(50.0 * n_nodes);

    for (int i = 0; i < size * size; i++)
        fprintf(file, "%d%c", i % 11 == 0, (i + 1) % size > 0 ? ',' : '\n');
}

typedef struct {
    double seconds, megabytes;
} Cost;

/* In a process of its own, so that its peak memory is the reader's. */
static Cost
measure(const char *path, void (*write)(FILE *, int, int), int form, int n_nodes)
{
    FILE *file = fopen(path, "w");
    Cost cost = {INFINITY};
    struct rusage usage;

    write(file, form, n_nodes);
    fclose(file);
    for (int trial = 0; trial < N_TRIALS; trial++) {
        double started = pt_now();
        pid_t child = fork();

        if (child == 0)
            _exit(load(path) == NULL);
        wait4(child, NULL, 0, &usage);
        cost = (Cost){MIN(cost.seconds, pt_now() - started), usage.ru_maxrss / 1024.0};
    }
    remove(path);
    return cost;
}

static void
compare_sizes(const char *name, void (*write)(FILE *, int, int), int form)
{
    g_autofree char *folder = g_dir_make_tmp("partita-XXXXXX", NULL);
    g_autofree char *path = g_build_filename(folder, "input", NULL);
    Cost small = measure(path, write, form, SMALL_NODES),
         large = measure(path, write, form, 10 * SMALL_NODES);

    printf("%-16s %6.2f s %6.0f MB   %4.1f times the time and %4.1f times the memory of a tenth\n",
           name, large.seconds, large.megabytes, large.seconds / small.seconds,
           large.megabytes / small.megabytes);
    fflush(stdout);
    remove(folder);
}

/* In a random order, with ids that are names or plain numbers. */
static void
compare_with_igraph(const char *prefix)
{
    g_autofree char *folder = g_dir_make_tmp("partita-XXXXXX", NULL);
    g_autofree char *path = g_build_filename(folder, "edges.ncol", NULL);
    FILE *file = fopen(path, "w+");
    PtRandom random = pt_random_new(1);
    double ours = INFINITY, theirs = INFINITY;

    for (int i = 0; i < 2000000; i++)
        fprintf(file, "%s%d%c", prefix, pt_random_below(&random, 300000), i % 2 ? '\n' : ' ');
    for (int trial = 0; trial < N_TRIALS; trial++) {
        igraph_t graph;

        rewind(file);

        double started = pt_now();
        igraph_read_graph_ncol(&graph, file, NULL, FALSE, IGRAPH_ADD_WEIGHTS_IF_PRESENT,
                               IGRAPH_UNDIRECTED);
        theirs = MIN(theirs, pt_now() - started);
        igraph_destroy(&graph);

        g_autoptr(PtDataset) dataset = load(path);
        ours = MIN(ours, dataset->load_seconds);
    }
    printf("A million edges with ids such as %s123: %.2f s; igraph %.2f s\n", prefix, ours, theirs);
    report_at_least("  speed, over igraph's", theirs / ours, "×", 3);
    fclose(file);
    remove(path);
    remove(folder);
}

int
main(void)
{
    for (gsize i = 0; i < G_N_ELEMENTS(forms); i++)
        compare_sizes(forms[i].name, write_form, i);
    compare_sizes("METIS", write_metis, 0);
    compare_sizes("adjacency matrix", write_matrix, 0);
    compare_with_igraph("");
    compare_with_igraph("node");
    return 0;
}
