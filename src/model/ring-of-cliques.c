/* Fortunato and Barthélemy's example of the resolution limit. */
#include <glib/gi18n.h>

#include "core/arrays.h"
#include "model/generator.h"

static gboolean
plant_ring(PtParams *params, PtRandom *random, PtPlanted *planted, GError **error)
{
    int size = pt_params_get_int(params, "size");
    double n_nodes = pt_params_get(params, "cliques") * size;

    if (!pt_generator_check_size(n_nodes, n_nodes * size / 2, error))
        return FALSE;

    planted->n_nodes = (int)n_nodes;
    planted->classes = PT_NEW(int, planted->n_nodes);
    for (int node = 0; node < planted->n_nodes; node++) {
        int end_of_clique = (node / size + 1) * size;

        planted->classes[node] = node / size;
        for (int other = node + 1; other < end_of_clique; other++)
            pt_edges_add(&planted->edges, node, other, 1);
        if (node + 1 == end_of_clique)
            pt_edges_add(&planted->edges, node, end_of_clique % planted->n_nodes, 1);
    }
    return TRUE;
}

const PtGenerator pt_generator_ring = {
    .id = "ring-of-cliques",
    .name = N_("Ring of cliques"),
    .summary = N_("Complete graphs, each joined to the next by one edge."),
    .params =
        (const PtParamSpec *const[]){
            &(const PtParamSpec){"cliques", N_("Cliques"), N_("The number of communities."),
                                 PT_PARAM_INT, .initial = 30, .minimum = 2, .maximum = 1e7},
            &(const PtParamSpec){"size", N_("Size"), N_("The nodes in each clique."), PT_PARAM_INT,
                                 .initial = 5, .minimum = 2, .maximum = 1e4},
            NULL,
        },
    .plant = plant_ring,
};
