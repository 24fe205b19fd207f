/* Random graphs with known communities. */
#pragma once

#include "core/dataset.h"
#include "core/params.h"
#include "core/random.h"

/* Edges and classes as a generator makes them. */
typedef struct {
    int n_nodes;
    int *classes;
    PtEdges edges;
} PtPlanted;

typedef struct {
    const char *id;
    const char *name; /* untranslated, as is the summary */
    const char *summary;
    const PtParamSpec *const *params;
    gboolean (*plant)(PtParams *params, PtRandom *random, PtPlanted *planted, GError **error);
} PtGenerator;

const PtGenerator *pt_generator_find(const char *id, GError **error);

/* Nodes are numbered from 0, and their true classes are the attribute `class`. */
PtDataset *pt_generate(const PtGenerator *generator, PtParams *params, guint64 seed,
                       GError **error);

/* For generators: refuses parameters that would give a graph too large to hold. */
gboolean pt_generator_check_size(double n_nodes, double n_edges, GError **error);
