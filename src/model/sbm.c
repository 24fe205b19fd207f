/* The stochastic block model, with the presets of the MMBO paper's experiments. */
#include <glib/gi18n.h>

#include "core/arrays.h"
#include "model/generator.h"

/* Joins @node to each node in [first, end) with @probability, jumping from one hit to the next. */
static void
join_at_random(PtEdges *edges, PtRandom *random, int node, int first, int end, double probability)
{
    if (probability <= 0)
        return;
    for (int other = first;; other++) {
        double misses = floor(log1p(-pt_random_uniform(random)) / log1p(-probability));

        if (misses >= end - other)
            return;
        other += (int)misses;
        pt_edges_add(edges, node, other, 1);
    }
}

static gboolean
plant_blocks(PtParams *params, PtRandom *random, PtPlanted *planted, GError **error)
{
    gboolean strong = pt_params_is(params, "preset", "strong");
    int size = pt_params_get_int(params, "size");
    double n_nodes = pt_params_get(params, "blocks") * size;
    double inside = pt_params_resolve(params, "p-in", strong ? 0.95 : 0.3);
    double between = pt_params_resolve(params, "p-out", strong ? 0.01 : 0.1);

    if (!pt_generator_check_size(
            n_nodes, n_nodes * (inside * (size - 1) + between * (n_nodes - size)) / 2, error))
        return FALSE;

    planted->n_nodes = (int)n_nodes;
    planted->classes = PT_NEW(int, planted->n_nodes);
    for (int node = 0; node < planted->n_nodes; node++) {
        int end_of_block = (node / size + 1) * size;

        planted->classes[node] = node / size;
        join_at_random(&planted->edges, random, node, node + 1, end_of_block, inside);
        join_at_random(&planted->edges, random, node, end_of_block, planted->n_nodes, between);
    }
    return TRUE;
}

const PtGenerator pt_generator_sbm = {
    .id = "sbm",
    .name = N_("Stochastic block model"),
    .summary = N_("Equal blocks, with one chance of an edge inside a block and another between."),
    .params =
        (const PtParamSpec *const[]){
            &(const PtParamSpec){
                "preset", N_("Preset"),
                N_("Sets both chances: strong is 0.95 and 0.01, weak 0.3 and 0.1."),
                PT_PARAM_CHOICE, .choices = (const char *const[]){"strong", "weak", NULL}},
            &(const PtParamSpec){"blocks", N_("Blocks"), N_("The number of communities."),
                                 PT_PARAM_INT, .initial = 10, .minimum = 1, .maximum = 1e7},
            &(const PtParamSpec){"size", N_("Size"), N_("The nodes in each block."), PT_PARAM_INT,
                                 .initial = 300, .minimum = 1, .maximum = 1e7},
            &(const PtParamSpec){"p-in", N_("Chance inside"),
                                 N_("Higher makes the blocks easier to find."), PT_PARAM_REAL,
                                 .initial = PT_AUTO, .maximum = 1},
            &(const PtParamSpec){"p-out", N_("Chance between"),
                                 N_("Higher makes the blocks harder to find."), PT_PARAM_REAL,
                                 .initial = PT_AUTO, .maximum = 1},
            NULL,
        },
    .plant = plant_blocks,
};
