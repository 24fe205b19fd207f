#include "engine/inputs/input.h"

#include <glib/gi18n.h>
#include <string.h>

#include "core/error.h"
#include "core/numbers.h"
#include "engine/inputs/samples.h"
#include "io/collections/picture-set.h"
#include "io/idx.h"
#include "io/image.h"
#include "io/labels.h"

PtInput *
pt_input_new(const char *path)
{
    PtInput *input = g_atomic_rc_box_new0(PtInput);

    input->subsample_seed = 1;
    if (path)
        input->paths = g_strdupv((char *[]){(char *)path, NULL});
    return input;
}

PtInput *
pt_input_copy(const PtInput *input)
{
    PtInput *copy = g_atomic_rc_box_dup(sizeof *input, (PtInput *)input);

    copy->paths = g_strdupv(input->paths);
    copy->read.format = g_strdup(input->read.format);
    copy->read.columns = g_strdup(input->read.columns);
    copy->read.weight = g_strdup(input->read.weight);
    copy->read.nodes = g_strdup(input->read.nodes);
    copy->truth = g_strdup(input->truth);
    copy->truth_ignore = g_strdupv(input->truth_ignore);
    copy->strokes = g_strdup(input->strokes);
    return copy;
}

PtInput *
pt_input_ref(PtInput *input)
{
    return g_atomic_rc_box_acquire(input);
}

static void
clear_input(gpointer data)
{
    PtInput *input = data;

    g_strfreev(input->paths);
    g_free(input->read.format);
    g_free(input->read.columns);
    g_free(input->read.weight);
    g_free(input->read.nodes);
    g_free(input->truth);
    g_free(input->strokes);
    g_strfreev(input->truth_ignore);
}

void
pt_input_unref(PtInput *input)
{
    g_atomic_rc_box_release_full(input, clear_input);
}

static gboolean
name_has_any(const char *path, const char *const *words)
{
    g_autofree char *base = g_path_get_basename(path);
    g_autofree char *name = g_ascii_strdown(base, -1);

    while (*words && !strstr(name, *words))
        words++;
    return *words != NULL;
}

static int
looks_like_nodes(const char *path)
{
    return name_has_any(path, (const char *[]){"node", "vertex", "vertices", NULL}) -
           name_has_any(path, (const char *[]){"edge", "link", NULL});
}

/* Its index, or −1. */
static int
find_node_table(const char *const *paths, guint count)
{
    if (count != 2 || looks_like_nodes(paths[0]) == looks_like_nodes(paths[1]))
        return -1;

    int index = looks_like_nodes(paths[1]) > looks_like_nodes(paths[0]);
    return looks_like_nodes(paths[index]) > 0 || pt_name_has_extension(paths[index], "csv tsv")
               ? index
               : -1;
}

void
pt_input_set_files(PtInput *input, const char *const *paths, guint count)
{
    g_autoptr(GStrvBuilder) data = g_strv_builder_new();
    int node_table = input->read.nodes ? -1 : find_node_table(paths, count);
    gboolean has_images = FALSE;

    for (guint i = 0; i < count; i++)
        has_images |= name_has_any(paths[i], (const char *[]){"idx3", NULL});
    for (int i = 0; i < (int)count; i++) {
        if (i == node_table)
            input->read.nodes = g_strdup(paths[i]);
        else if (!has_images ||
                 !name_has_any(paths[i], (const char *[]){"labels-idx1", "labels.idx1", NULL}))
            g_strv_builder_add(data, paths[i]);
    }
    g_strfreev(input->paths);
    input->paths = g_strv_builder_end(data);
}

static void
fail_no_labels(const PtDataset *dataset, const char *name, GError **error)
{
    g_autoptr(GString) known = g_string_new(NULL);
    g_autofree char *shown = g_filename_display_name(name);

    for (guint i = 0; i < dataset->attributes->len; i++)
        g_string_append_printf(known, "%s%s", i > 0 ? ", " : "",
                               ((PtAttribute *)dataset->attributes->pdata[i])->name);
    pt_fail(error, PT_ERROR_INPUT,
            _("%s: there is no such file, and no such attribute in %s, which has: %s"), shown,
            dataset->name, known->str);
}

PtAttribute *
pt_load_labels(const PtDataset *dataset, const char *file_or_attribute, GPtrArray *notes,
               GError **error)
{
    gboolean is_file = g_str_equal(file_or_attribute, "-") ||
                       (g_file_test(file_or_attribute, G_FILE_TEST_EXISTS) &&
                        !g_file_test(file_or_attribute, G_FILE_TEST_IS_DIR));

    if (!is_file && dataset->attributes->len > 0) {
        PtAttribute *attribute = pt_dataset_find_attribute(dataset, file_or_attribute);

        if (!attribute)
            fail_no_labels(dataset, file_or_attribute, error);
        return attribute ? pt_attribute_ref(attribute) : NULL;
    }

    g_autoptr(PtSource) source = pt_source_open(file_or_attribute, NULL, error);
    return source ? pt_read_labels(source, dataset, notes, error) : NULL;
}

static PtAttribute *
find_usual_truth(const PtDataset *dataset)
{
    static const char *const names[] = {"class", "gt", "truth", "ground_truth"};
    PtAttribute *attribute = NULL;

    for (gsize i = 0; i < G_N_ELEMENTS(names) && !attribute; i++)
        attribute = pt_dataset_find_attribute(dataset, names[i]);
    return attribute;
}

static PtAttribute *
without_ignored(const PtAttribute *truth, GStrv ignored, PtDataset *dataset)
{
    g_auto(GStrv) values = g_strdupv(ignored);
    g_autoptr(PtDictionary) classes = pt_dictionary_new(truth->values);

    for (int i = 0; values[i]; i++) {
        for (char *digit = values[i]; values[i][0] == '#' && dataset->photograph && *digit; digit++)
            *digit = g_ascii_tolower(*digit);
        if (pt_dictionary_find(classes, values[i], strlen(values[i])) < 0)
            pt_dataset_add_note(dataset, _("There is no class “%s” to ignore."), values[i]);
    }
    return pt_attribute_without(truth, (const char *const *)values);
}

static gboolean
choose_truth(const PtInput *input, PtDataset *dataset, GError **error)
{
    g_autoptr(PtAttribute) truth = NULL;
    PtAttribute *usual = dataset->truth ? dataset->truth : find_usual_truth(dataset);

    /* A table's reader finds a column by its number too. */
    gboolean is_column_number =
        dataset->truth && input->truth && input->truth[strspn(input->truth, "0123456789")] == '\0';

    if (input->truth && !is_column_number) {
        truth = pt_load_labels(dataset, input->truth, dataset->notes, error);
        if (!truth)
            return FALSE;
    } else if (usual) {
        truth = pt_attribute_ref(usual);
    }
    g_clear_pointer(&dataset->truth, pt_attribute_unref);
    if (truth && input->truth_ignore)
        dataset->truth = without_ignored(truth, input->truth_ignore, dataset);
    else
        dataset->truth = g_steal_pointer(&truth);
    return TRUE;
}

static gboolean
is_picture_folder(const char *path, const PtReadOptions *options)
{
    if (options->format && pt_format_find(options->format, NULL) != &pt_format_pictures)
        return FALSE;
    return !g_str_equal(path, "-") && g_file_test(path, G_FILE_TEST_IS_DIR);
}

static PtDataset *
load_folder(const char *path, const PtReadOptions *options, GCancellable *cancellable,
            GError **error)
{
    PtDataset *dataset = pt_read_picture_folder(path, options, cancellable, error);
    g_autofree char *absolute = g_canonicalize_filename(path, NULL);

    if (dataset)
        dataset->name = g_filename_display_basename(absolute);
    return dataset;
}

static PtDataset *
load_path(const PtInput *input, const char *path, GCancellable *cancellable, GError **error)
{
    PtReadOptions options = input->read;

    options.class_column = input->truth;
    if (g_str_has_prefix(path, PT_SAMPLE_PREFIX))
        return pt_sample_load(path, &options, error);
    if (is_picture_folder(path, &options))
        return load_folder(path, &options, cancellable, error);

    g_autoptr(PtSource) source = pt_source_open(path, cancellable, error);
    g_autoptr(PtDataset) dataset = source ? pt_read_dataset(source, &options, error) : NULL;
    if (!dataset)
        return NULL;
    dataset->name = g_path_get_basename(source->name);

    g_autofree char *labels =
        g_str_equal(dataset->format, "idx") && !input->truth ? pt_idx_find_labels(path) : NULL;
    if (labels) {
        dataset->truth = pt_load_labels(dataset, labels, dataset->notes, error);
        if (!dataset->truth)
            return NULL;
    }
    return g_steal_pointer(&dataset);
}

static gboolean
append_images(PtDataset *dataset, const PtDataset *more, GError **error)
{
    if (!g_str_equal(dataset->format, "idx") || !g_str_equal(more->format, "idx"))
        return pt_fail(error, PT_ERROR_USAGE,
                       _("Expected one input: only IDX image files can be joined, or a table of "
                         "edges with one that has “nodes” in its name"));
    if (more->features->n_columns != dataset->features->n_columns ||
        !more->features->bytes != !dataset->features->bytes)
        return pt_fail(error, PT_ERROR_INPUT,
                       _("%s: its images differ in size or type from those of %s"), more->name,
                       dataset->name);

    g_autoptr(PtAttribute) truth = dataset->truth;
    g_autofree char *name = dataset->name;
    if (truth || more->truth)
        dataset->truth = pt_attribute_join(truth, dataset->n_nodes, more->truth, more->n_nodes);
    dataset->name = g_strconcat(name, " + ", more->name, NULL);
    pt_dataset_take_features(dataset, pt_features_join(dataset->features, more->features));
    return TRUE;
}

static gboolean
take_subsample(const PtInput *input, PtDataset *dataset, GError **error)
{
    if (input->subsample > 0 && !dataset->features)
        return pt_fail(error, PT_ERROR_USAGE,
                       _("Only sets of pictures and tables of features can be subsampled"));
    if (input->subsample > 0 && input->subsample < dataset->n_nodes) {
        pt_dataset_add_note(dataset, _("%'d of the %'d rows were drawn at random."),
                            input->subsample, dataset->n_nodes);
        pt_dataset_subsample(dataset, input->subsample, input->subsample_seed);
    }
    return TRUE;
}

static gboolean
load_strokes(const PtInput *input, PtDataset *dataset, GCancellable *cancellable, GError **error)
{
    g_autoptr(PtSource) source =
        input->strokes ? pt_source_open(input->strokes, cancellable, error) : NULL;

    dataset->markup.strokes = source ? pt_read_strokes(source, dataset, error) : NULL;
    dataset->markup.islands = input->islands;
    return !input->strokes || dataset->markup.strokes;
}

PtDataset *
pt_input_load(const PtInput *input, GCancellable *cancellable, GError **error)
{
    double started = pt_now();
    g_autoptr(PtDataset) dataset =
        load_path(input, input->paths[0] ? input->paths[0] : "", cancellable, error);

    for (int i = 1; dataset && input->paths[i]; i++) {
        g_autoptr(PtDataset) more = load_path(input, input->paths[i], cancellable, error);

        if (!more || !append_images(dataset, more, error))
            return NULL;
    }
    if (!dataset || !choose_truth(input, dataset, error) ||
        !take_subsample(input, dataset, error) || !load_strokes(input, dataset, cancellable, error))
        return NULL;

    dataset->checksum = pt_dataset_compute_checksum(dataset);
    dataset->load_seconds = pt_now() - started;
    return g_steal_pointer(&dataset);
}

gboolean
pt_is_idx_file(const char *path)
{
    g_autoptr(PtSource) source =
        g_file_test(path, G_FILE_TEST_IS_REGULAR) ? pt_source_open(path, NULL, NULL) : NULL;

    return source && pt_format_find("idx", NULL)->recognise(source);
}
