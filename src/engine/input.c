#include "engine/input.h"

#include <glib/gi18n.h>

#include "core/error.h"
#include "core/numbers.h"
#include "engine/samples.h"
#include "io/labels.h"

PtInput *
pt_input_new(const char *path)
{
    PtInput *input = g_atomic_rc_box_new0(PtInput);

    if (path)
        input->paths = g_strdupv((char *[]){(char *)path, NULL});
    return input;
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
    g_free(input->truth);
    g_strfreev(input->truth_ignore);
}

void
pt_input_unref(PtInput *input)
{
    g_atomic_rc_box_release_full(input, clear_input);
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

static gboolean
choose_truth(const PtInput *input, PtDataset *dataset, GError **error)
{
    g_autoptr(PtAttribute) truth = NULL;
    PtAttribute *usual = dataset->truth ? dataset->truth : find_usual_truth(dataset);

    if (input->truth) {
        truth = pt_load_labels(dataset, input->truth, dataset->notes, error);
        if (!truth)
            return FALSE;
    } else if (usual) {
        truth = pt_attribute_ref(usual);
    }
    g_clear_pointer(&dataset->truth, pt_attribute_unref);
    if (truth && input->truth_ignore)
        dataset->truth = pt_attribute_without(truth, (const char *const *)input->truth_ignore);
    else
        dataset->truth = g_steal_pointer(&truth);
    return TRUE;
}

static PtDataset *
load_file(const PtInput *input, GCancellable *cancellable, GError **error)
{
    g_autoptr(PtSource) source = pt_source_open(input->paths[0], cancellable, error);
    PtDataset *dataset = source ? pt_read_dataset(source, &input->read, error) : NULL;

    if (dataset)
        dataset->name = g_path_get_basename(source->name);
    return dataset;
}

PtDataset *
pt_input_load(const PtInput *input, GCancellable *cancellable, GError **error)
{
    g_autoptr(PtDataset) dataset = NULL;
    double started = pt_now();

    if (g_strv_length(input->paths) != 1) {
        pt_fail(error, PT_ERROR_USAGE, _("Expected one input, but got %u"),
                g_strv_length(input->paths));
        return NULL;
    }
    if (g_str_has_prefix(input->paths[0], PT_SAMPLE_PREFIX))
        dataset = pt_sample_load(input->paths[0], &input->read, error);
    else
        dataset = load_file(input, cancellable, error);
    if (!dataset || !choose_truth(input, dataset, error))
        return NULL;

    dataset->checksum = pt_dataset_compute_checksum(dataset);
    dataset->load_seconds = pt_now() - started;
    return g_steal_pointer(&dataset);
}
