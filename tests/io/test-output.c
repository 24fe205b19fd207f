/* Regular files are replaced in one step, and all else is written where it stands. */
#include <fcntl.h>
#include <glib/gstdio.h>
#include <unistd.h>

#include "io/output.h"
#include "support/support.h"

static void
write_text(const char *path, const char *text)
{
    g_autoptr(GError) error = NULL;

    pt_write_file(path, text, strlen(text), &error);
    g_assert_no_error(error);
}

static void
assert_unwritable(const char *path)
{
    g_autoptr(GError) error = NULL;

    g_assert_false(pt_write_file(path, "new", 3, &error));
    assert_contains(error->message, path);
}

static void
assert_holds(const char *name, const char *expected)
{
    g_autofree char *content = file_content(scratch_path(name));

    g_assert_cmpstr(content, ==, expected);
}

static const char *
link_to(const char *target, const char *name)
{
    g_assert_no_errno(symlink(target, scratch_path(name)));
    return scratch_path(name);
}

static const char *
entry_in(const char *folder, int descriptor)
{
    g_autofree char *path = g_strdup_printf("%s/%d", folder, descriptor);

    return g_intern_string(path);
}

static void
test_descriptors(void)
{
    int log = g_open(scratch_file("log", "old "), O_WRONLY, 0);

    link_to(entry_in("/dev/fd", log), "near");
    lseek(log, 0, SEEK_END);
    write_text(entry_in("/dev/fd", log), "1");
    write_text(entry_in("/proc/self/fd", log), "2");
    write_text(entry_in("/proc/thread-self/fd", log), "3");
    write_text(entry_in("/dev/../dev//fd/.", log), "4");
    write_text(entry_in(link_to("/dev/fd", "folder"), log), "5");
    write_text(link_to("near", "far"), "6");
    g_assert_cmpint(write(log, " end", 4), ==, 4);
    assert_holds("log", "old 123456 end");
    g_assert_true(pt_output_is_stream(scratch_path("far")));
    g_assert_false(pt_output_is_stream(scratch_path("log")));
    close(log);
    assert_unwritable(entry_in("/dev/fd", log));
}

static void
test_descriptors_not_for_writing(void)
{
    int input = g_open(scratch_file("kept", "old"), O_RDONLY, 0);
    int own = g_open(scratch_path("kept"), O_WRONLY | O_CLOEXEC, 0);

    assert_unwritable(entry_in("/dev/fd", input));
    assert_unwritable(entry_in("/dev/fd", own));
    assert_holds("kept", "old");
    close(input);
    close(own);
}

static void
test_what_is_stdout(void)
{
    int copy = dup(STDOUT_FILENO), log = g_open(scratch_file("out", ""), O_WRONLY, 0);

    g_assert_true(pt_output_is_stdout("-"));
    g_assert_true(pt_output_is_stdout("/dev/stdout"));
    g_assert_true(pt_output_is_stdout("/proc/self/fd/1"));
    g_assert_true(pt_output_is_stdout(link_to("/dev/stdout", "out.csv")));
    g_assert_false(pt_output_is_stdout(NULL));
    g_assert_false(pt_output_is_stdout("/dev/null"));
    g_assert_false(pt_output_is_stdout(scratch_path("1")));
    g_assert_false(pt_output_is_stdout(entry_in("/dev/fd", log)));

    dup2(log, STDOUT_FILENO);
    gboolean is_shared = pt_output_is_stdout(entry_in("/dev/fd", log));
    dup2(copy, STDOUT_FILENO);
    g_assert_true(is_shared);
    close(copy);
    close(log);
}

/* The shell has the log as its descriptor 7, which to partita-cli is that of another process. */
static void
test_shell_redirections(void)
{
    const char *script =
        "run() { \"$PARTITA_CLI\" run pair.txt --no-history --output \"$1\"; }; set -e;"
        "run /dev/stdout >> shell.log; run /dev/stderr 2>> shell.log > /dev/null;"
        "exec 7>> shell.log; run /proc/$$/fd/7 > /dev/null; echo end >&7";
    int status;

    scratch_file("pair.txt", "a b\n");
    scratch_file("shell.log", "old\n");
    g_assert_true(g_spawn_sync(scratch_path("."), (char *[]){"/bin/sh", "-c", (char *)script, NULL},
                               NULL, G_SPAWN_DEFAULT, NULL, NULL, NULL, NULL, &status, NULL));
    g_assert_cmpint(status, ==, 0);

    g_autofree char *log = file_content(scratch_path("shell.log"));
    g_auto(GStrv) around = g_strsplit(log, "node,community\na,0\nb,0\n", -1);
    g_assert_cmpuint(g_strv_length(around), ==, 4);
    g_assert_cmpstr(around[0], ==, "old\n");
    g_assert_cmpstr(around[3], ==, "end\n");
}

static gpointer
count_bytes(gpointer descriptor)
{
    char buffer[4096];
    gsize total = 0;

    for (gssize count; (count = read(GPOINTER_TO_INT(descriptor), buffer, sizeof buffer)) > 0;)
        total += count;
    return GSIZE_TO_POINTER(total);
}

static void
test_pipes_and_devices(void)
{
    g_autofree char *more_than_fits = g_strnfill(4 << 20, 'x');
    char text[8] = "";
    int ends[2];

    g_assert_no_errno(pipe(ends));
    fcntl(ends[1], F_SETFL, O_NONBLOCK);

    GThread *reader = g_thread_new(NULL, count_bytes, GINT_TO_POINTER(ends[0]));
    write_text(entry_in("/dev/fd", ends[1]), more_than_fits);
    close(ends[1]);
    g_assert_cmpuint(GPOINTER_TO_SIZE(g_thread_join(reader)), ==, 4 << 20);
    close(ends[0]);

    g_assert_no_errno(mkfifo(scratch_path("fifo"), 0600));

    int fifo = g_open(scratch_path("fifo"), O_RDONLY | O_NONBLOCK, 0);
    write_text(link_to("fifo", "to-fifo"), "new");
    g_assert_cmpint(read(fifo, text, sizeof text), ==, 3);
    close(fifo);
    g_assert_true(pt_output_is_stream("/dev/null"));
}

static void
test_regular_files(void)
{
    int before = g_open(scratch_file("file", "old"), O_RDONLY, 0);
    char text[4] = "";
    GStatBuf status;

    g_chmod(scratch_path("file"), 0640);
    write_text(link_to("file", "link"), "newer");
    assert_holds("file", "newer");
    g_assert_true(g_file_test(scratch_path("link"), G_FILE_TEST_IS_SYMLINK));
    g_assert_no_errno(g_stat(scratch_path("file"), &status));
    g_assert_cmpint(status.st_mode & 0777, ==, 0640);

    /* Whoever has the old file open still finds it whole. */
    g_assert_cmpint(read(before, text, 3), ==, 3);
    g_assert_cmpstr(text, ==, "old");
    close(before);

    write_text(link_to("not-yet", "dangling"), "new");
    assert_holds("not-yet", "new");
    assert_unwritable(link_to("circle", "circle"));
    g_assert_true(g_file_test(scratch_path("circle"), G_FILE_TEST_IS_SYMLINK));
}

int
main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/output/descriptors", test_descriptors);
    g_test_add_func("/output/descriptors-not-for-writing", test_descriptors_not_for_writing);
    g_test_add_func("/output/what-is-stdout", test_what_is_stdout);
    g_test_add_func("/output/shell-redirections", test_shell_redirections);
    g_test_add_func("/output/pipes-and-devices", test_pipes_and_devices);
    g_test_add_func("/output/regular-files", test_regular_files);
    return test_run();
}
