/* Folders and archives of small pictures. */
#include <archive.h>
#include <archive_entry.h>
#include <glib/gstdio.h>
#include <unistd.h>

#include "io/limits.h"
#include "support/cli.h"
#include "support/image-files.h"
#include "support/reading.h"

static const char *
make_room_for(const char *name)
{
    const char *path = scratch_path(name);
    g_autofree char *folder = g_path_get_dirname(path);

    g_assert_no_errno(g_mkdir_with_parents(folder, 0700));
    return path;
}

/* A bar across the middle third, upright or level. */
static void
bar_file(const char *name, int side, gboolean is_level, guint32 ink, guint32 paper)
{
    g_autoptr(PtImage) image = pt_image_new(side, side);

    for (int i = 0; i < side * side; i++)
        image->pixels[i] =
            PT_OPAQUE | ((is_level ? i / side : i % side) * 3 / side == 1 ? ink : paper);
    make_room_for(name);
    image_file(name, image);
}

/* Returns the names of the files, in no sorted order. */
static GStrv
make_bars(const char *folder)
{
    GStrv names = g_new0(char *, 41);

    for (int i = 0; i < 40; i++) {
        names[i] = g_strdup_printf("%s/%s/%02d.png", folder, i % 2 ? "flach" : "höher", 39 - i);
        bar_file(names[i], 6, i % 2, 0x010101 * (200 + i), 0x010101 * (i % 7));
    }
    return names;
}

static struct archive *
archive_new(const char *name)
{
    struct archive *archive = archive_write_new();

    g_assert_cmpint(archive_write_set_format_filter_by_ext(archive, name), ==, ARCHIVE_OK);
    g_assert_cmpint(archive_write_open_filename(archive, scratch_path(name)), ==, ARCHIVE_OK);
    return archive;
}

/* With @content NULL, it is a symbolic link to @target. */
static void
add_entry(struct archive *archive, const char *name, const void *content, gsize size,
          const char *target)
{
    struct archive_entry *entry = archive_entry_new();

    archive_entry_set_pathname(entry, name);
    archive_entry_set_filetype(entry, content ? AE_IFREG : AE_IFLNK);
    archive_entry_set_symlink(entry, target);
    archive_entry_set_size(entry, (la_int64_t)size);
    g_assert_cmpint(archive_write_header(archive, entry), >=, ARCHIVE_WARN);
    if (content)
        archive_write_data(archive, content, size);
    archive_entry_free(entry);
}

static void
add_files(struct archive *archive, GStrv names)
{
    for (int i = 0; names[i]; i++) {
        g_autofree char *content = NULL;
        gsize size;

        g_assert_true(g_file_get_contents(scratch_path(names[i]), &content, &size, NULL));
        add_entry(archive, names[i], content, size, NULL);
    }
}

static void
test_folder_and_archives_agree(void)
{
    static const char *const archives[] = {"b.zip", "b.tar", "b.tar.gz", "b.tar.bz2", "b.tar.xz"};
    g_auto(GStrv) names = make_bars("bars");
    PtIdBuffer buffer;

    scratch_file("bars/README", "Bars\n");
    scratch_file("bars/flach/.DS_Store", "");
    g_assert_no_errno(symlink("00.png", scratch_path("bars/flach/same.png")));

    g_autoptr(PtDataset) folder = load(scratch_path("bars/"));
    g_assert_cmpint(folder->kind, ==, PT_DATA_GLYPHS);
    g_assert_cmpint(folder->n_nodes, ==, 41);
    g_assert_cmpstr(folder->name, ==, "bars");
    g_assert_cmpstr(pt_dataset_id(folder, 1, &buffer), ==, "flach/02.png");
    g_assert_cmpstr(pt_attribute_get(folder->truth, 40), ==, "höher");
    g_assert_cmpint(folder->features->bytes[12], ==, 239);
    assert_notes(folder, "README");
    for (gsize i = 0; i < G_N_ELEMENTS(archives); i++) {
        struct archive *archive = archive_new(archives[i]);

        add_entry(archive, "./bars/flach/same.png", NULL, 0, "00.png");
        add_entry(archive, "__MACOSX/bars/flach/00.png", "fork", 4, NULL);
        add_entry(archive, "LICENSE", "free", 4, NULL);
        add_files(archive, names);
        archive_write_free(archive);

        g_autoptr(PtDataset) packed = load(scratch_path(archives[i]));
        g_assert_cmpstr(packed->checksum, ==, folder->checksum);
        g_assert_cmpmem(packed->truth->codes, 41 * sizeof(int), folder->truth->codes,
                        41 * sizeof(int));
    }
}

static void
test_mixed_pictures(void)
{
    bar_file("mixed/train/a/1.png", 6, TRUE, 0, 0xffffff);
    bar_file("mixed/train/a/more/2.png", 30, TRUE, 0, 0xffffff);
    bar_file("mixed/test/a/3.png", 3, TRUE, 0, 0xffffff);
    bar_file("mixed/test/b/4.png", 6, FALSE, 0x0000ff, 0xffffff);
    scratch_file("mixed/test/b/broken.png", "\x89PNG");

    g_autoptr(PtDataset) dataset = load(scratch_path("mixed"));
    const guint8 *rows = dataset->features->bytes;
    g_assert_cmpint(dataset->n_nodes, ==, 4);
    g_assert_cmpint(dataset->truth->values->count, ==, 2);
    g_assert_cmpstr(pt_attribute_get(pt_dataset_find_attribute(dataset, "split"), 0), ==, "test");
    g_assert_cmpmem(rows, 36, rows + 2 * 36, 36);
    g_assert_cmpmem(rows, 36, rows + 3 * 36, 36);
    g_assert_cmpint(rows[36 + 2], ==, 255 - 29);
    assert_notes(dataset, "scaled to 6 × 6");
    assert_notes(dataset, "made grey");
    assert_notes(dataset, "dark counts as ink");
    assert_notes(dataset, "test/b/broken.png: the image is damaged");
}

/* Each of the @count entries has the same content. */
static void
assert_archive_refused(const char *stem, int count, const void *content, gsize size,
                       const char *cause)
{
    struct archive *archive = archive_new("bad.tar");

    for (int i = 0; i < count; i++) {
        g_autofree char *name = g_strdup_printf("%s%d", stem, i);

        add_entry(archive, name, content, size, NULL);
    }
    archive_write_free(archive);
    assert_input_refused(pt_input_new(scratch_path("bad.tar")), cause);
}

static void
test_limits(void)
{
    /* These have no pixels, so a refusal for any other cause shows that they were decoded. */
    guint8 bmp[54] = {'B', 'M', [10] = 54, [14] = 40, [18] = 1, [22] = 1, [26] = 1, [28] = 24};
    g_autoptr(GString) deep = g_string_new(NULL);

    assert_archive_refused("", 2, bmp, sizeof bmp, "too few of its pictures can be read; 0: ");
    assert_archive_refused("", PT_MAX_SET_PICTURES + 1, bmp, sizeof bmp, "000 pictures");
    assert_archive_refused("", PT_MAX_ENTRIES + 1, "", 0, "files and folders");
    bmp[19] = bmp[23] = 8;
    assert_archive_refused("", 200, bmp, sizeof bmp, "pixels in all");
    bmp[19] = bmp[23] = 80;
    assert_archive_refused("large", 2, bmp, sizeof bmp, "large0 has 20481 × 20481 pixels");
    for (int i = 0; i <= PT_MAX_NESTING; i++)
        g_string_append(deep, "a/");
    assert_archive_refused(deep->str, 1, "", 0, "nested deeper");

    make_room_for("loop/a/b");
    g_assert_no_errno(symlink("..", scratch_path("loop/a/b")));
    assert_input_refused(pt_input_new(scratch_path("loop")), "a/b leads back");
    g_assert_no_errno(g_unlink(scratch_path("loop/a/b")));
}

static void
test_announced_size_is_refused(void)
{
    char start[4096];
    struct archive *archive = archive_write_new();
    struct archive_entry *entry = archive_entry_new();
    gsize used;

    archive_write_set_format_ustar(archive);
    archive_write_set_bytes_per_block(archive, 0);
    archive_write_open_memory(archive, start, sizeof start, &used);
    archive_entry_set_pathname(entry, "huge.png");
    archive_entry_set_filetype(entry, AE_IFREG);
    archive_entry_set_size(entry, 2 * PT_MAX_FILE_BYTES);
    archive_write_header(archive, entry);
    archive_entry_free(entry);
    assert_input_refused(pt_input_new(binary_file("huge.tar", start, used)), "GiB, unpacked");
    archive_write_free(archive);
}

static void
test_refusals(void)
{
    g_auto(GStrv) names = make_bars("cut");
    struct archive *archive = archive_new("whole.zip");
    g_autofree char *content = NULL;
    gsize size;

    add_files(archive, names);
    archive_write_free(archive);
    g_assert_true(g_file_get_contents(scratch_path("whole.zip"), &content, &size, NULL));
    for (gsize kept = 30; kept < size / 2; kept += 13)
        assert_input_refused(pt_input_new(binary_file("cut.zip", content, kept)), "cut short");
    assert_archive_refused("edges", 2, "1 2\n", 4, "no pictures, only other files such as edges0");
    make_room_for("empty/nothing");
    assert_input_refused(pt_input_new(scratch_path("empty")), "empty: it holds no pictures");
    bar_file("empty/one.png", 6, TRUE, 0, 0);
    assert_input_refused(pt_input_new(scratch_path("empty")), "only one picture");
}

static void
test_runs_are_saved_and_exported(void)
{
    g_auto(GStrv) names = make_bars("saved");
    g_autoptr(JsonNode) run = cli_json("run saved --solver leiden --json --output saved.csv");
    g_autoptr(JsonNode) score = cli_json("score saved saved.csv --json");
    g_autofree char *table = file_content(scratch_path("saved.csv"));

    g_assert_cmpfloat(number_at(run, "purity"), ==, 1);
    assert_close(number_at(score, "modularity"), number_at(run, "modularity"), 1e-12);
    assert_contains(table, "höher/39.png,");
    g_assert_no_errno(g_rename(scratch_path("saved"), scratch_path("moved")));
    cli_ok("history rerun 1");
}

int
main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/picture-sets/folder-and-archives-agree", test_folder_and_archives_agree);
    g_test_add_func("/picture-sets/mixed-pictures", test_mixed_pictures);
    g_test_add_func("/picture-sets/limits", test_limits);
    g_test_add_func("/picture-sets/announced-size-is-refused", test_announced_size_is_refused);
    g_test_add_func("/picture-sets/refusals", test_refusals);
    g_test_add_func("/picture-sets/runs-are-saved-and-exported", test_runs_are_saved_and_exported);
    return test_run();
}
