/* The real window: how soon it opens, how long its main thread is ever held, and what it uses idle.
 */
#include <time.h>

#include "app/common/exportable.h"
#include "benchmarks/measure.h"
#include "support/window.h"
#include "workspace/background.h"

/* Drawing is measured apart, since here it is done in software. */
static double longest_turn, painting, paint_started;

static void
before_paint(void)
{
    paint_started = pt_now();
}

static void
after_paint(void)
{
    painting += pt_now() - paint_started;
}

static void
turn(void)
{
    double started = pt_now();

    painting = 0;
    if (g_main_context_iteration(NULL, FALSE))
        longest_turn = MAX(longest_turn, pt_now() - started - painting);
    else
        g_usleep(1000);
}

static void
report_longest_turn(const char *name)
{
    while (pt_background_pending() > 0)
        turn();
    report_at_most(name, 1000 * longest_turn, "ms", 50);
    longest_turn = 0;
}

static void
measure_document(PtWindow *window, const char *name, PtInput *input)
{
    g_print("The longest hold of the main thread, on %s\n", name);
    pt_window_open(window, input);
    report_longest_turn("  loading, solving, laying out and saving");

    PtExplorePage *page = pt_window_get_explore_page(window);
    while (!pt_document_is_settled(pt_player_get_document(pt_explore_page_get_player(page))))
        turn();
    pt_player_set_playing(pt_explore_page_get_player(page), FALSE);

    double started = pt_now();
    pt_export_to(PT_EXPORTABLE(page), "csv", scratch_path("export.csv"));
    pt_export_to(PT_EXPORTABLE(page), "png", scratch_path("export.png"));
    longest_turn = pt_now() - started;
    report_longest_turn("  exporting");
    pt_input_unref(input);
}

static gboolean
ring(gpointer rung)
{
    *(gboolean *)rung = TRUE;
    return G_SOURCE_REMOVE;
}

/* Returns the processor's seconds. */
static double
rest(guint seconds)
{
    gboolean rung = FALSE;
    clock_t started = clock();

    g_timeout_add(1000 * seconds, ring, &rung);
    while (!rung)
        g_main_context_iteration(NULL, TRUE);
    return (double)(clock() - started) / CLOCKS_PER_SEC;
}

int
main(int argc, char **argv)
{
    double started = pt_now();

    window_test_init(&argc, &argv);
    set_animated(TRUE);

    PtWindow *window = window_new("window.db");
    GdkFrameClock *clock = gtk_widget_get_frame_clock(GTK_WIDGET(window));
    g_signal_connect(clock, "before-paint", before_paint, NULL);
    g_signal_connect(clock, "after-paint", after_paint, NULL);
    gtk_widget_queue_draw(GTK_WIDGET(window));
    wait_until(painting > 0);
    report_at_most("From the start to the first frame", pt_now() - started, "s", 0.5);
    wait_until(pt_background_pending() == 0);

    g_autofree char *dblp = public_data("graphs/large/out.com-dblp.gz");
    measure_document(window, "a photograph", pt_input_new("sample:coffee"));
    if (dblp) {
        measure_document(window, "MNIST", mnist_input());
        measure_document(window, "DBLP", pt_input_new(dblp));
    }
    /* Until the last toast has gone. */
    while (shows_text(window, "Exported"))
        rest(1);
    rest(2);
    report_at_most("Processor time in five idle seconds", 1000 * rest(5), "ms", 5);
    window_close(window);
    return test_run();
}
