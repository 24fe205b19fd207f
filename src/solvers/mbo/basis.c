#include "solvers/mbo/basis.h"

#include "core/arrays.h"

static void
clear_basis(gpointer data)
{
    PtBasis *basis = data;

    g_free(basis->values);
    g_free(basis->vectors);
    g_free(basis->roots);
}

void
pt_basis_unref(PtBasis *basis)
{
    g_atomic_rc_box_release_full(basis, clear_basis);
}

PtBasis *
pt_basis_restrict(const PtBasis *basis, const int *nodes, int count)
{
    PtBasis *part = g_atomic_rc_box_new(PtBasis);

    *part = *basis;
    part->n_nodes = count;
    part->values = g_memdup2(basis->values, sizeof(double) * basis->n_values);
    part->vectors = pt_points_gather(pt_basis_points(basis, basis->count), nodes, count);
    part->roots = PT_NEW(double, count);
    for (int i = 0; i < count; i++)
        part->roots[i] = basis->roots[nodes[i]];
    return part;
}

static int
find_constant(const PtBasis *basis)
{
    g_autofree double *overlaps = PT_NEW0(double, basis->count);
    double mass = 0, spanned = 0;

    for (int node = 0; node < basis->n_nodes; node++) {
        const float *row = basis->vectors + (gsize)node * basis->count;
        double root = basis->roots[node];

        mass += root * root;
        for (int k = 0; k < basis->count; k++)
            overlaps[k] += root * row[k];
    }
    for (int k = 0; k < basis->count; k++) {
        spanned += overlaps[k] * overlaps[k];
        if (spanned > mass / 2)
            return k;
    }
    return basis->count;
}

static gpointer
build_basis(gpointer data, GError **error)
{
    const PtBasisRecipe *recipe = data;
    g_autoptr(PtBasis) basis = g_atomic_rc_box_new0(PtBasis);

    basis->op = recipe->op;
    basis->n_nodes = recipe->graph->n_nodes;
    if (!(recipe->graph->rank > 0 ? pt_basis_fill_low_rank(basis, recipe, error)
                                  : pt_basis_fill_sparse(basis, recipe, error)))
        return NULL;
    basis->constant = find_constant(basis);
    return g_steal_pointer(&basis);
}

static gsize
count_bytes(gconstpointer value)
{
    const PtBasis *basis = value;

    return basis->n_nodes * (sizeof(float) * basis->count + sizeof(double));
}

PtBasis *
pt_basis_get(PtBasisRecipe *recipe, GError **error)
{
    static const PtCacheKind kind = {build_basis, g_atomic_rc_box_acquire,
                                     (GDestroyNotify)pt_basis_unref, count_bytes};
    PtOperator op = recipe->op;
    g_autofree char *key =
        g_strdup_printf("%s basis %d %d %d %a %d", recipe->graph_key, op.form, op.normalisation,
                        op.null_model, op.resolution, recipe->count);

    return pt_cache_get(recipe->cache, &kind, key, recipe, recipe->effort->cancellable, error);
}
