/* The solver in docs/architecture.md, which the build takes from that page. */
#include "support/support.h"

extern const PtSolver pt_solver_components;

static void
test_it_runs_like_any_other(void)
{
    g_autoptr(PtDataset) dataset = dataset_of(graph_from(5, "0-1 1-2 3-4"));
    PtRequest request = pt_request_new(&pt_solver_components, PT_DATA_GRAPH);
    g_autoptr(PtRun) run = run_request(dataset, &request, TRUE);

    g_assert_cmpint(run->scores.communities, ==, 2);
    assert_close(run->objective, 4.0 / 9, 1e-12);
    g_assert_cmpuint(run->steps->len, ==, 2);
}

int
main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/example/it-runs-like-any-other", test_it_runs_like_any_other);
    return test_run();
}
