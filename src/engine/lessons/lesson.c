#include "engine/lessons/lesson.h"

#include <glib/gi18n.h>

#include "core/arrays.h"
#include "core/error.h"
#include "data/sample-resources.h"
#include "engine/inputs/samples.h"

#define BUNDLED_FOLDER "/org/partita/Partita/lessons/"
#define EXTENSION ".lesson"

/* In the order in which they build on each other. */
static const char *const bundled[] = {"modularity", "locale",     "resolution",
                                      "diffusion",  "relaxation", "bounds"};

static char *
user_folder(void)
{
    return g_build_filename(g_get_user_data_dir(), "partita", "lessons", NULL);
}

static int
compare_names(gconstpointer a, gconstpointer b)
{
    return strcmp(*(char *const *)a, *(char *const *)b);
}

GStrv
pt_lesson_paths(void)
{
    g_autofree char *folder = user_folder();
    g_autoptr(GDir) entries = g_dir_open(folder, 0, NULL);
    GPtrArray *paths = g_ptr_array_new();

    for (const char *name; entries && (name = g_dir_read_name(entries));)
        if (g_str_has_suffix(name, EXTENSION))
            g_ptr_array_add(paths, g_build_filename(folder, name, NULL));
    g_ptr_array_sort(paths, compare_names);
    for (int i = 0; i < (int)G_N_ELEMENTS(bundled); i++)
        g_ptr_array_insert(paths, i, g_strconcat(PT_LESSON_PREFIX, bundled[i], NULL));
    g_ptr_array_add(paths, NULL);
    return (GStrv)g_ptr_array_free(paths, FALSE);
}

gboolean
pt_is_lesson_path(const char *path)
{
    return g_str_has_prefix(path, PT_LESSON_PREFIX) || g_str_has_suffix(path, EXTENSION);
}

PtLesson *
pt_lesson_ref(PtLesson *lesson)
{
    return g_atomic_rc_box_acquire(lesson);
}

static void
clear_lesson(gpointer data)
{
    PtLesson *lesson = data;

    for (int i = 0; i < lesson->n_runs; i++) {
        g_free(lesson->runs[i].id);
        g_free(lesson->runs[i].title);
        g_free(lesson->runs[i].solver);
    }
    for (int i = 0; i < lesson->n_pages; i++) {
        g_free(lesson->pages[i].text);
        g_free(lesson->pages[i].step);
        g_free(lesson->pages[i].view);
    }
    g_free(lesson->pages);
    g_free(lesson->name);
    g_free(lesson->title);
    g_free(lesson->summary);
    g_clear_pointer(&lesson->input, pt_input_unref);
    g_clear_pointer(&lesson->source, g_bytes_unref);
}

void
pt_lesson_unref(PtLesson *lesson)
{
    g_atomic_rc_box_release_full(lesson, clear_lesson);
}

/* Without spaces at its end, which no one sees. */
static char *
get_text(GKeyFile *file, const char *group, const char *key, GError **error)
{
    char *text = g_key_file_get_locale_string(file, group, key, NULL, NULL);

    if (!text)
        pt_fail(error, PT_ERROR_INPUT, _("[%s] needs a line “%s=…”"), group, key);
    return text ? g_strstrip(text) : NULL;
}

static gboolean
check_keys(GKeyFile *file, const char *group, const char *known, GError **error)
{
    g_auto(GStrv) keys = g_key_file_get_keys(file, group, NULL, NULL);
    g_auto(GStrv) names = g_strsplit(known, ", ", -1);

    for (int i = 0; keys && keys[i]; i++)
        if (!strchr(keys[i], '[') && !g_strv_contains((const char *const *)names, keys[i]))
            return pt_fail(error, PT_ERROR_INPUT, _("[%s] cannot have “%s”. Choose from: %s"),
                           group, keys[i], known);
    return TRUE;
}

static gboolean
read_head(GKeyFile *file, const char *folder, PtLesson *lesson, GError **error)
{
    g_autofree char *input = get_text(file, "Lesson", "Input", error);

    if (!input || !check_keys(file, "Lesson", "Title, Summary, Input, Truth", error))
        return FALSE;

    g_autofree char *path = g_str_has_prefix(input, PT_SAMPLE_PREFIX)
                                ? g_strdup(input)
                                : g_canonicalize_filename(input, folder);
    g_autofree char *truth = get_text(file, "Lesson", "Truth", NULL);
    g_autofree char *truth_path = truth ? g_canonicalize_filename(truth, folder) : NULL;
    lesson->input = pt_input_new(path);
    lesson->input->truth =
        g_strdup(truth && g_file_test(truth_path, G_FILE_TEST_EXISTS) ? truth_path : truth);
    lesson->summary = get_text(file, "Lesson", "Summary", NULL);
    lesson->title = get_text(file, "Lesson", "Title", error);
    return lesson->title != NULL;
}

static gboolean
read_run(GKeyFile *file, const char *group, PtLesson *lesson, GError **error)
{
    if (lesson->n_runs == PT_MAX_LESSON_RUNS)
        return pt_fail(error, PT_ERROR_INPUT, _("A lesson can have %d runs"), PT_MAX_LESSON_RUNS);

    PtLessonRun *run = &lesson->runs[lesson->n_runs++];
    *run = (PtLessonRun){g_strdup(group + strlen("Run ")), get_text(file, group, "Title", NULL),
                         get_text(file, group, "Solver", error)};
    return run->solver && check_keys(file, group, "Title, Solver", error);
}

static gboolean
read_page(GKeyFile *file, const char *group, PtLesson *lesson, GError **error)
{
    PtLessonPage *page = &lesson->pages[lesson->n_pages++];
    g_auto(GStrv) shown = g_key_file_get_string_list(file, group, "Show", NULL, NULL);

    *page = (PtLessonPage){get_text(file, group, "Text", error),
                           .step = get_text(file, group, "Step", NULL),
                           .view = get_text(file, group, "View", NULL),
                           .shows_classes = g_key_file_get_boolean(file, group, "Classes", NULL)};
    if (!page->text || !check_keys(file, group, "Text, Show, Step, View, Classes", error))
        return FALSE;

    g_autofree char *checked = pt_lesson_fill(lesson, page, NULL, error);
    gboolean sound = checked != NULL;
    for (int i = 0; sound && shown && shown[i]; i++) {
        int index = pt_lesson_find_run(lesson, g_strstrip(shown[i]), error);

        sound = index >= 0;
        page->shown |= sound ? 1U << index : 0;
    }
    page->shown = page->shown ? page->shown : ~0U;
    if (!sound)
        g_prefix_error(error, "[%s]: ", group);
    return sound;
}

static gboolean
parse(PtLesson *lesson, const char *folder, GError **error)
{
    g_autoptr(GKeyFile) file = g_key_file_new();
    gsize size = g_bytes_get_size(lesson->source), n_groups;
    const char *text = size > 0 ? g_bytes_get_data(lesson->source, NULL) : "";

    if (!g_key_file_load_from_data(file, text, size, G_KEY_FILE_NONE, error) ||
        !read_head(file, folder, lesson, error))
        return FALSE;

    g_auto(GStrv) groups = g_key_file_get_groups(file, &n_groups);
    lesson->pages = PT_NEW0(PtLessonPage, n_groups);
    for (gsize i = 0; i < n_groups; i++) {
        gboolean is_run = g_str_has_prefix(groups[i], "Run "),
                 is_page = g_str_has_prefix(groups[i], "Page ");

        if (!is_run && !is_page && !g_str_equal(groups[i], "Lesson"))
            return pt_fail(error, PT_ERROR_INPUT,
                           _("Expected [Lesson], [Run NAME] or [Page NAME], not [%s]"), groups[i]);
        if ((is_run || is_page) && !(is_run ? read_run : read_page)(file, groups[i], lesson, error))
            return FALSE;
    }
    return (lesson->n_runs > 0 && lesson->n_pages > 0) ||
           pt_fail(error, PT_ERROR_INPUT, _("A lesson needs a [Run NAME] and a [Page NAME]"));
}

static GBytes *
read_source(const char *path, GError **error)
{
    if (g_str_has_prefix(path, PT_LESSON_PREFIX)) {
        g_autofree char *name =
            g_strconcat(BUNDLED_FOLDER, path + strlen(PT_LESSON_PREFIX), EXTENSION, NULL);
        GBytes *bytes = g_resource_lookup_data(pt_samples_get_resource(), name, 0, NULL);

        if (!bytes)
            pt_fail(error, PT_ERROR_INPUT, _("There is no lesson “%s”"), path);
        return bytes;
    }

    g_autoptr(PtSource) source = pt_source_open(path, NULL, error);
    return source && pt_source_decode_text(source, error) ? g_bytes_new(source->data, source->size)
                                                          : NULL;
}

PtLesson *
pt_lesson_load(const char *path, GError **error)
{
    g_autoptr(PtLesson) lesson = g_atomic_rc_box_new0(PtLesson);
    g_autofree char *absolute = g_canonicalize_filename(path, NULL);
    g_autofree char *folder = g_path_get_dirname(absolute);

    lesson->name = g_filename_display_name(path);
    lesson->source = read_source(path, error);
    if (!lesson->source)
        return NULL;
    if (parse(lesson, folder, error))
        return g_steal_pointer(&lesson);
    g_prefix_error(error, "%s: ", lesson->name);
    return NULL;
}

gboolean
pt_lesson_request(const PtLesson *lesson, int run, const PtDataset *dataset, PtRequest *request,
                  GError **error)
{
    *request = pt_request_new(NULL, dataset->kind);
    if (pt_request_parse(request, lesson->runs[run].solver, error) &&
        pt_request_suits(request, dataset, error))
        return TRUE;
    g_prefix_error(error, "%s: [Run %s]: ", lesson->name, lesson->runs[run].id);
    return FALSE;
}
