/* The tables of the two papers on modularity density. */
#include "support/support.h"

static const struct {
    const char *name;
    double optimum, divisive, plain_bound, strengthened_bound;
} graphs[] = {
    {"strike.txt", 8.8611, 8.86111, 9.5808, 9.3049},
    {"galesburg_f.txt", 8.2857, 8.28571, 9.4170, 9.0781},
    {"galesburg_d.txt", 6.9269, 6.92692, 8.3980, 8.1511},
    {"karate.gml", 7.8451, 7.84242, 8.9548, 8.4822},
    {"korea1.txt", 10.9667, 10.9667, 12.3216, 11.9196},
    {"korea2.txt", 11.1430, 11.143, 12.5689, 12.1114},
    {"mexico.txt", 8.7181, 8.55797, 10.3151, 9.9570},
    {"sawmill.txt", 8.6234, 8.52929, 10.5048, 10.0718},
    {"graph.txt", 9.7524, 9.57875, 12.5626, 12.1532},
    {"dolphins.gml", 12.1252, 12.1252, 15.0218, 14.3559},
    {"lesmis.gml", 24.5474, 24.5339, 28.0957, 27.4276},
    {"a00_main.txt", 13.4825, 13.3731, 16.7035, 16.1569},
    {"polbooks.gml", 21.9652, 21.9652, 26.5387, 24.7788},
    {"adjnoun.gml", 7.8250, NAN, 10.2341, 9.6807},
    {"football.gml", 44.3880, NAN, 46.5359, 45.9165},
};

static PtDataset *
load_graph(const char *name)
{
    g_autofree char *path = g_strconcat("graphs/small/", name, NULL);

    g_test_message("%s", name);
    return data_path(path) ? load_simple(data_path(path)) : NULL;
}

static double
objective_of(PtDataset *dataset, const char *solver)
{
    g_autoptr(PtRun) run = run_solver(dataset, solver, 1);

    return run->objective;
}

static double
bound_of(PtDataset *dataset, const char *solver)
{
    g_autoptr(PtRun) run = run_solver(dataset, solver, 1);

    return run->upper_bound;
}

static void
test_tables(void)
{
    for (gsize i = 0; i < G_N_ELEMENTS(graphs); i++) {
        g_autoptr(PtDataset) dataset = load_graph(graphs[i].name);

        if (!dataset)
            return;
        assert_close(objective_of(dataset, "density-local"), graphs[i].optimum, 1e-4);
        assert_close(bound_of(dataset, "density-dnn strengthen=false"), graphs[i].plain_bound,
                     0.002);
        g_assert_cmpfloat(bound_of(dataset, "density-dnn"), <=,
                          graphs[i].strengthened_bound + 0.001);
        if (!isnan(graphs[i].divisive))
            assert_close(objective_of(dataset, "density-divisive"), graphs[i].divisive, 1e-4);
        if (i < 6) {
            assert_close(objective_of(dataset, "density-divisive formulation=fortet"),
                         graphs[i].divisive, 1e-4);
            assert_close(objective_of(dataset, "density-divisive formulation=dual"),
                         graphs[i].divisive, 1e-4);
        }
        if (!g_str_has_prefix(graphs[i].name, "adjnoun"))
            assert_close(bound_of(dataset, "density-exact"), graphs[i].optimum, 1e-4);
    }
}

/* Too large for brute force, so the published values judge what the proofs find unaided. */
static void
test_proofs_without_warm_start(void)
{
    for (gsize i = 0; i < 8; i++) {
        g_autoptr(PtDataset) dataset = load_graph(graphs[i].name);

        if (!dataset)
            return;

        g_autoptr(PtRun) exact = run_solver(dataset, "density-exact warm-start=false", 1);
        assert_close(exact->objective, graphs[i].optimum, 1e-4);
        g_assert_true(pt_run_is_optimal(exact));
        assert_close(objective_of(dataset, "density-divisive warm-start=false"), graphs[i].divisive,
                     1e-4);
    }
}

static void
test_modularity_bounds(void)
{
    static const struct {
        const char *name;
        double bound;
    } bounds[] = {{"karate.gml", 0.43879},
                  {"dolphins.gml", 0.55544},
                  {"polbooks.gml", 0.55901},
                  {"football.gml", 0.61929}};

    for (gsize i = 0; i < G_N_ELEMENTS(bounds); i++) {
        g_autoptr(PtDataset) dataset = load_graph(bounds[i].name);

        if (dataset)
            assert_close(bound_of(dataset, "modularity-sdp"), bounds[i].bound, 0.0005);
    }
}

int
main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/data-density/tables", test_tables);
    g_test_add_func("/data-density/proofs-without-warm-start", test_proofs_without_warm_start);
    g_test_add_func("/data-density/modularity-bounds", test_modularity_bounds);
    return test_run();
}
