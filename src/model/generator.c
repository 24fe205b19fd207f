#include "model/generator.h"

#include <glib/gi18n.h>

#include "core/error.h"

#define MAX_NODES 50e6
#define MAX_EDGES 200e6

extern const PtGenerator pt_generator_sbm, pt_generator_lfr, pt_generator_ring;

static const PtGenerator *const generators[] = {
    &pt_generator_sbm,
    &pt_generator_lfr,
    &pt_generator_ring,
    NULL,
};

const PtGenerator *
pt_generator_find(const char *id, GError **error)
{
    g_autoptr(GString) known = g_string_new(NULL);

    for (int i = 0; generators[i]; i++) {
        if (g_str_equal(generators[i]->id, id))
            return generators[i];
        g_string_append_printf(known, "%s%s", i > 0 ? ", " : "", generators[i]->id);
    }
    pt_fail(error, PT_ERROR_USAGE, _("Unknown generator “%s”. Choose from: %s"), id, known->str);
    return NULL;
}

PtDataset *
pt_generate(const PtGenerator *generator, PtParams *params, guint64 seed, GError **error)
{
    PtRandom random = pt_random_new(seed);
    PtPlanted planted = {0};
    PtDataset *dataset = NULL;

    if (generator->plant(params, &random, &planted, error)) {
        dataset = pt_dataset_new();
        dataset->name = g_strdup(_(generator->name));
        dataset->format = g_strdup(generator->id);
        dataset->truth = pt_attribute_new_numbered("class", planted.classes, planted.n_nodes);
        g_ptr_array_add(dataset->attributes, pt_attribute_ref(dataset->truth));
        pt_dataset_take_graph(dataset, pt_graph_new(planted.n_nodes, &planted.edges));
    }
    g_free(planted.classes);
    pt_edges_clear(&planted.edges);
    return dataset;
}

gboolean
pt_generator_check_size(double n_nodes, double n_edges, GError **error)
{
    if (n_nodes <= MAX_NODES && n_edges <= MAX_EDGES)
        return TRUE;
    return pt_fail(error, PT_ERROR_USAGE,
                   _("These parameters give %'.0f nodes and about %'.0f edges. The limits are "
                     "%'.0f and %'.0f."),
                   n_nodes, n_edges, MAX_NODES, MAX_EDGES);
}
