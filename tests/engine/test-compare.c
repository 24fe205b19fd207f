/* Statistics, comparisons, sweeps, batches and lessons, without a front end. */
#include "engine/compare.h"
#include "engine/jobs/batch.h"
#include "engine/lessons/lesson.h"
#include "engine/sweep.h"
#include "support/pictures.h"
#include "support/support.h"

static void
test_spread(void)
{
    PtSpread spread = pt_spread((double[]){4, NAN, 1, 2, 9}, 5);

    assert_close(spread.mean, 4, 1e-12);
    assert_close(spread.deviation, sqrt(38 / 3.0), 1e-12);
    g_assert_cmpmem(spread.quartiles, sizeof spread.quartiles, ((double[]){1, 1.75, 3, 5.25, 9}),
                    sizeof spread.quartiles);
    g_assert_true(isnan(pt_spread((double[]){3}, 1).deviation));
    g_assert_true(isnan(pt_spread(NULL, 0).mean));
}

/* The sales of hand lotion that R’s manual takes from W. J. Conover, “Practical Nonparametric
 * Statistics” (1999). F and p were worked out with SciPy.
 */
static void
test_quade_worked_example(void)
{
    const double sales[7][5] = {{5, 4, 7, 10, 12}, {1, 3, 1, 0, 2},    {16, 12, 22, 22, 35},
                                {5, 4, 3, 5, 4},   {10, 9, 7, 13, 10}, {19, 18, 28, 37, 58},
                                {10, 7, 6, 8, 7}};
    double ranks[5];
    PtQuade quade = pt_quade_test((const double *)sales, 7, 5, ranks);

    assert_close(quade.statistic, 3.8293, 1e-4);
    assert_close(quade.p_value, 0.01519, 1e-5);
    g_assert_cmpint(quade.freedoms[0], ==, 4);
    g_assert_cmpint(quade.freedoms[1], ==, 24);
    assert_close(ranks[0] + ranks[1] + ranks[2] + ranks[3] + ranks[4], 15, 1e-12);
    g_assert_true(ranks[1] < ranks[2] && ranks[2] < ranks[4]);
}

static void
test_quade_extremes(void)
{
    double ranks[2];

    g_assert_true(isnan(pt_quade_test((double[]){1, 1, 2, 2}, 2, 2, ranks).p_value));
    assert_close(pt_quade_test((double[]){1, 2, 2, 1}, 2, 2, ranks).p_value, 1, 1e-12);
    assert_close(pt_quade_test((double[]){1, 2, 1, 2}, 2, 2, ranks).p_value, 0, 1e-12);

    /* With one degree of freedom each, p = 1 − (2/π)·atan √F. */
    PtQuade quade = pt_quade_test((double[]){1, 2, 4, 1}, 2, 2, ranks);
    assert_close(quade.p_value, 1 - atan(sqrt(quade.statistic)) / G_PI_2, 1e-12);
}

static void
test_disagreement_and_stability(void)
{
    g_autoptr(PtPartition) first = pt_partition_new((int[]){0, 0, 0, 1, 1, 1}, 6);
    g_autoptr(PtPartition) second = pt_partition_new((int[]){5, 5, 2, 2, 2, 2}, 6);
    g_autoptr(GPtrArray) repeats = g_ptr_array_new();
    int count;
    g_autoptr(GBytes) marks = pt_disagreement(first, second, &count);

    g_assert_cmpint(count, ==, 1);
    g_assert_cmpmem(g_bytes_get_data(marks, NULL), 6, "\0\0\xff\0\0\0", 6);
    g_ptr_array_add(repeats, first);
    g_ptr_array_add(repeats, second);
    g_ptr_array_add(repeats, first);

    g_autoptr(GBytes) stability = pt_stability(repeats);
    const double jaccard[] = {2 / 3.0, 2 / 3.0, 1 / 6.0, 0.75, 0.75, 0.75};
    for (int node = 0; node < 6; node++)
        assert_close(((const guint8 *)g_bytes_get_data(stability, NULL))[node],
                     255 * (1 + jaccard[node]) / 2, 0.51);
}

static PtComparison *
compare(PtDataset *dataset, const char *const *solvers, GPtrArray *groups)
{
    for (; *solvers; solvers++) {
        PtRequest request = request_on(dataset->kind, *solvers, 1);
        GPtrArray *group = pt_runs_new();

        g_ptr_array_add(group, run_request(dataset, &request, TRUE));
        g_ptr_array_add(groups, group);
    }
    return pt_compare(dataset, groups, NULL, NULL, NULL);
}

static double
mean_of(const PtComparison *comparison, int index, PtMeasure measure)
{
    return pt_contender_spread(&comparison->contenders[index], measure).mean;
}

static void
test_runs_on_other_models_are_rescored(void)
{
    g_autoptr(PtDataset) dataset = load(scene_file("scene.png", 40, 30, 30));
    g_autoptr(GPtrArray) groups = g_ptr_array_new_with_free_func((GDestroyNotify)g_ptr_array_unref);
    g_autoptr(PtComparison) comparison = compare(
        dataset, (const char *[]){"leiden model=superpixels", "leiden model=grid", NULL}, groups);
    const PtRun *coarse = ((GPtrArray *)groups->pdata[0])->pdata[0],
                *fine = ((GPtrArray *)groups->pdata[1])->pdata[0];
    g_autoptr(PtModelGraph) grid = pt_request_build_model(&fine->request, dataset, NULL, NULL);

    assert_contains(comparison->model_note, "re-scored on “grid”");
    assert_close(mean_of(comparison, 0, PT_MEASURE_MODULARITY),
                 pt_modularity(grid->graph, coarse->partition->labels, 1), 1e-12);
    assert_close(mean_of(comparison, 1, PT_MEASURE_MODULARITY), fine->scores.modularity, 1e-12);
    assert_close(g_array_index(comparison->contenders[0].progress, PtPoint,
                               comparison->contenders[0].progress->len - 1)
                     .y,
                 mean_of(comparison, 0, PT_MEASURE_MODULARITY), 1e-12);
}

static void
test_gaps_caveats_and_the_best(void)
{
    g_autoptr(PtDataset) karate = load("sample:karate");
    g_autoptr(GPtrArray) groups = g_ptr_array_new_with_free_func((GDestroyNotify)g_ptr_array_unref);
    g_autoptr(PtComparison) comparison =
        compare(karate, (const char *[]){"density-divisive", "density-exact", "mmbo", "mmbo", NULL},
                groups);

    assert_close(mean_of(comparison, 0, PT_MEASURE_GAP), 1 - 7.84242 / 7.8451, 1e-5);
    g_assert_cmpfloat(mean_of(comparison, 1, PT_MEASURE_GAP), ==, 0);
    g_assert_true(isnan(mean_of(comparison, 2, PT_MEASURE_GAP)));
    g_assert_true(pt_comparison_is_best(comparison, 1, PT_MEASURE_DENSITY));
    g_assert_false(pt_comparison_is_best(comparison, 0, PT_MEASURE_DENSITY));
    g_assert_false(pt_comparison_is_best(comparison, 2, PT_MEASURE_GAP));
    g_assert_cmpstr(comparison->contenders[2].caveats, ==, "");
    g_assert_cmpstr(comparison->contenders[3].caveats, ==, "reused a cache");
    assert_close(comparison->agreements[2 * 4 + 3], 1, 1e-12);
    g_assert_null(comparison->model_note);
}

static void
test_sweep_cells(void)
{
    PtRequest base = pt_request_new(NULL, PT_DATA_PHOTOGRAPH);
    g_autoptr(PtSweep) sweep = pt_sweep_new(&base);
    const char *const refused[][3] = {
        {"clusters", "2", "varied twice"},  {"resolution", "1:2", "FROM:TO:COUNT"},
        {"resolution", "1,-1", "not “-1”"}, {"colur", "1", "colur"},
        {"seed", "", "some values"},        {"seed", "1:99999:99999", "up to"}};

    g_assert_true(pt_sweep_vary(sweep, "clusters", "2:4:9", NULL));
    g_assert_true(pt_sweep_vary(sweep, "position", "0.1:0.4:4", NULL));
    g_assert_cmpint(sweep->size, ==, 12);

    PtRequest cell = pt_sweep_request(sweep, 6);
    g_autofree char *name = pt_sweep_describe(sweep, 6, -1);
    g_assert_cmpstr(name, ==, "clusters=3 position=0.3");
    g_assert_cmpfloat(pt_params_get(&cell.model_params, "position"), ==, 0.3);
    for (gsize i = 0; i < G_N_ELEMENTS(refused); i++) {
        g_autoptr(GError) error = NULL;

        g_assert_false(pt_sweep_vary(sweep, refused[i][0], refused[i][1], &error));
        assert_contains(error->message, refused[i][2]);
    }
}

static void
test_suggested_values_are_valid(void)
{
    for (const PtSolver *const *solver = pt_solvers(); *solver; solver++) {
        PtRequest base = pt_request_new(*solver, (solver - pt_solvers()) % 2 ? PT_DATA_PHOTOGRAPH
                                                                             : PT_DATA_GLYPHS);

        g_assert_true((*solver)->idea && (*solver)->watch);
        for (int i = 0; i < base.params.count + base.model_params.count; i++) {
            const PtParamSpec *spec = i < base.params.count
                                          ? base.params.specs[i]
                                          : base.model_params.specs[i - base.params.count];
            g_autofree char *key =
                g_strconcat(i < base.params.count ? "" : "model.", spec->key, NULL);
            g_autofree char *values = pt_suggest_values(spec);
            g_autoptr(PtSweep) sweep = pt_sweep_new(&base);
            g_autoptr(GError) error = NULL;

            pt_sweep_vary(sweep, key, values, &error);
            g_assert_no_error(error);
            g_assert_cmpint(sweep->size, >=, 2);
        }
    }
}

static void
cancel_batch(PtRun *run, const PtDataset *dataset, gpointer batch)
{
    pt_batch_cancel(batch);
}

static void
test_batch(void)
{
    g_autoptr(PtInput) input = pt_input_new("sample:football");
    g_autoptr(PtDataset) dataset = load("sample:football");
    g_autoptr(PtBatch) together = pt_batch_new(input, dataset);
    g_autoptr(PtBatch) stopped = pt_batch_new(input, dataset);

    for (int seed = 0; seed < 12; seed++) {
        PtRequest request = request_for(seed % 2 ? "mmbo start=random" : "louvain", seed);

        pt_batch_add(together, &request, seed % 3 == 0);
        pt_batch_add(stopped, &request, FALSE);
    }
    pt_batch_run(together, 4, NULL, NULL);
    for (int seed = 0; seed < 12; seed++) {
        g_autoptr(PtRun) alone =
            run_request(dataset, &pt_batch_get_run(together, seed)->request, FALSE);

        g_assert_true(
            pt_partition_equal(alone->partition, pt_batch_get_run(together, seed)->partition));
        g_assert_false(alone->shared_cores);
    }
    pt_batch_run(stopped, 1, cancel_batch, stopped);
    g_assert_cmpint(pt_batch_count_ended(stopped), ==, 1);
    g_assert_null(pt_batch_get_run(stopped, 1));
}

static GPtrArray *
run_lesson(const char *path)
{
    g_autoptr(PtLesson) lesson = pt_lesson_load(path, NULL);
    g_autoptr(PtDataset) dataset = pt_input_load(lesson->input, NULL, NULL);
    GPtrArray *runs = pt_runs_new();
    PtRequest request;

    for (int i = 0; i < lesson->n_runs; i++) {
        g_assert_true(pt_lesson_request(lesson, i, dataset, &request, NULL));
        g_ptr_array_add(runs, run_request(dataset, &request, TRUE));
    }
    for (const PtLessonPage *page = lesson->pages; page < lesson->pages + lesson->n_pages; page++) {
        g_autofree char *text = pt_lesson_fill(lesson, page, (PtRun **)runs->pdata, NULL);
        const GPtrArray *steps = ((PtRun *)runs->pdata[g_bit_nth_lsf(page->shown, -1)])->steps;

        g_assert_true(!strchr(text, '{') && !strstr(text, "–"));
        if (page->step && g_ascii_isupper(*page->step))
            g_assert_cmpstr(((PtStep *)steps->pdata[pt_lesson_find_step(page, steps)])->phase, ==,
                            page->step);
    }
    return runs;
}

#define SCORES(runs, index) (((PtRun *)(runs)->pdata[index])->scores)

/* The figures are live, but the words round them make claims. */
static void
test_lessons_tell_the_truth(void)
{
    g_autoptr(GPtrArray) modularity = run_lesson("lesson:modularity");
    g_autoptr(GPtrArray) locale = run_lesson("lesson:locale");
    g_autoptr(GPtrArray) resolution = run_lesson("lesson:resolution");
    g_autoptr(GPtrArray) diffusion = run_lesson("lesson:diffusion");
    g_autoptr(GPtrArray) relaxation = run_lesson("lesson:relaxation");
    g_autoptr(GPtrArray) bounds = run_lesson("lesson:bounds");

    g_assert_cmpint(SCORES(modularity, 1).communities, ==, 1);
    g_assert_cmpfloat(SCORES(modularity, 2).agreement.purity, >, 0.9);
    g_assert_cmpint(SCORES(modularity, 3).communities, ==, 4);
    g_assert_cmpfloat(SCORES(locale, 1).modularity, >, SCORES(locale, 0).modularity + 0.001);
    g_assert_cmpint(SCORES(resolution, 1).communities, <, 20);
    g_assert_cmpint(SCORES(resolution, 2).communities, ==, 30);
    g_assert_cmpint(SCORES(resolution, 3).communities, ==, 30);
    g_assert_cmpfloat(fabs(SCORES(diffusion, 1).modularity - SCORES(diffusion, 0).modularity), >,
                      0.001);
    g_assert_cmpfloat(SCORES(relaxation, 1).modularity, >, SCORES(relaxation, 0).modularity);
    g_assert_cmpfloat(SCORES(bounds, 2).density, >, SCORES(bounds, 0).density + 0.001);
    g_assert_true(!pt_run_is_optimal(bounds->pdata[1]) && pt_run_is_optimal(bounds->pdata[2]));
}

static void
test_own_lessons(void)
{
    const char *head =
        "\xef\xbb\xbf[Lesson]\r\nTitle=Mine \r\nInput=mine.txt\r\n[Run a]\r\nSolver=leiden\r\n";
    const char *const faults[][2] = {{"", "needs a [Run NAME] and a [Page"},
                                     {"[Page 1]\nText={b.nmi}", "[Page 1]: No [Run b]"},
                                     {"[Page 1]\nText={a.mood}", "Unknown score “mood”"},
                                     {"[Page 1]\nText=x\nShwo=a", "cannot have “Shwo”"},
                                     {"[Page 1]\nShow=a", "needs a line “Text=…”"},
                                     {"[Slide 1]", "not [Slide 1]"},
                                     {"nonsense", "nonsense"}};
    g_autofree char *sound = g_strconcat(head, "[Page 1]\r\nText={a.nodes} nodes", NULL);

    scratch_file("mine.txt", "a b\nb c\n");

    g_autoptr(GPtrArray) runs = run_lesson(scratch_file("mine.lesson", sound));
    g_assert_cmpint(((PtRun *)runs->pdata[0])->data.n_nodes, ==, 3);
    for (gsize i = 0; i < G_N_ELEMENTS(faults); i++) {
        g_autofree char *text = g_strconcat(head, faults[i][0], NULL);
        g_autoptr(GError) error = NULL;

        g_assert_null(pt_lesson_load(scratch_file("bad.lesson", text), &error));
        assert_contains(error->message, "bad.lesson: ");
        assert_contains(error->message, faults[i][1]);
    }
}

static void
test_another_null_model_has_no_gap(void)
{
    g_autoptr(PtDataset) karate = load("sample:karate");
    g_autoptr(GPtrArray) groups = g_ptr_array_new_with_free_func((GDestroyNotify)g_ptr_array_unref);
    g_autoptr(PtComparison) comparison = compare(
        karate, (const char *[]){"modularity-sdp", "mmbo", "mmbo null-model=erdos-renyi", NULL},
        groups);

    g_assert_cmpfloat(mean_of(comparison, 1, PT_MEASURE_GAP), >, 0);
    g_assert_true(isnan(mean_of(comparison, 2, PT_MEASURE_GAP)));
}

int
main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/compare/spread", test_spread);
    g_test_add_func("/compare/quade-worked-example", test_quade_worked_example);
    g_test_add_func("/compare/quade-extremes", test_quade_extremes);
    g_test_add_func("/compare/disagreement-and-stability", test_disagreement_and_stability);
    g_test_add_func("/compare/runs-on-other-models-are-rescored",
                    test_runs_on_other_models_are_rescored);
    g_test_add_func("/compare/gaps-caveats-and-the-best", test_gaps_caveats_and_the_best);
    g_test_add_func("/compare/sweep-cells", test_sweep_cells);
    g_test_add_func("/compare/suggested-values-are-valid", test_suggested_values_are_valid);
    g_test_add_func("/compare/batch", test_batch);
    g_test_add_func("/compare/lessons-tell-the-truth", test_lessons_tell_the_truth);
    g_test_add_func("/compare/own-lessons", test_own_lessons);
    g_test_add_func("/compare/another-null-model-has-no-gap", test_another_null_model_has_no_gap);
    return test_run();
}
