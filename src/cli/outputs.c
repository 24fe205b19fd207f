#include "cli/outputs.h"

#include <glib/gi18n.h>

#include "cli/options.h"
#include "core/error.h"
#include "io/output.h"

GOptionEntry *
pt_outputs_entries(PtOutputs *outputs)
{
    const GOptionEntry of_run[] = {
        {"view", 0, 0, G_OPTION_ARG_STRING, &outputs->view, N_("What the picture shows"),
         N_("VIEW")},
        {"file-positions", 0, 0, G_OPTION_ARG_NONE, &outputs->file_positions,
         N_("Draw the nodes where the input file has them")},
        {"segment", 0, 0, G_OPTION_ARG_STRING, &outputs->segment,
         N_("The segment to cut out (default 0, the largest)"), "N"},
    };
    const PtExportOption *options = pt_export_options();
    GArray *entries = g_array_new(TRUE, FALSE, sizeof(GOptionEntry));

    for (int i = 0; options[i].name; i++) {
        GOptionEntry entry = {options[i].name,
                              g_str_equal(options[i].name, "output") ? 'o' : 0,
                              0,
                              G_OPTION_ARG_FILENAME,
                              &outputs->paths[i],
                              options[i].help,
                              N_("FILE")};

        if (options[i].subject == outputs->subject)
            g_array_append_val(entries, entry);
    }
    if (outputs->subject == PT_SUBJECT_RUN)
        g_array_append_vals(entries, of_run, G_N_ELEMENTS(of_run));
    return (GOptionEntry *)g_array_free(entries, FALSE);
}

void
pt_outputs_clear(PtOutputs *outputs)
{
    for (int i = 0; i < PT_MAX_EXPORT_OPTIONS; i++)
        g_free(outputs->paths[i]);
    g_free(outputs->view);
    g_free(outputs->segment);
}

const char *
pt_outputs_path(const PtOutputs *outputs, const char *option)
{
    for (int i = 0; i < PT_MAX_EXPORT_OPTIONS; i++)
        if (outputs->paths[i] && g_str_equal(pt_export_options()[i].name, option))
            return outputs->paths[i];
    return NULL;
}

/* NULL, with no error, if that option was not given. */
static const PtExporter *
exporter_at(const PtOutputs *outputs, int index, GError **error)
{
    if (!outputs->paths[index])
        return NULL;
    return pt_exporter_for(outputs->subject, pt_export_options()[index].name, outputs->paths[index],
                           error);
}

static gboolean
parse_segment(const PtOutputs *outputs, int *segment, GError **error)
{
    gint64 number = 0;

    if (outputs->segment &&
        !pt_parse_whole_option("--segment", outputs->segment, 0, G_MAXINT, &number, error))
        return FALSE;
    *segment = (int)number;
    return TRUE;
}

static gboolean
check_path(const PtOutputs *outputs, int index, const PtDataset *dataset, const PtSolver *solver,
           GError **error)
{
    const PtExporter *exporter = exporter_at(outputs, index, error);
    g_autofree char *name = g_filename_display_name(outputs->paths[index]);

    if (!exporter)
        return FALSE;
    if (!exporter->suits || exporter->suits(dataset, solver, error))
        return TRUE;
    g_prefix_error(error, "%s: ", name);
    return FALSE;
}

gboolean
pt_outputs_check(const PtOutputs *outputs, const PtDataset *dataset, const PtSolver *solver,
                 GError **error)
{
    int segment;

    for (int i = 0; i < PT_MAX_EXPORT_OPTIONS; i++)
        if (outputs->paths[i] && !check_path(outputs, i, dataset, solver, error))
            return FALSE;
    if (outputs->view && !pt_outputs_need_steps(outputs))
        return pt_fail(error, PT_ERROR_USAGE, _("--view needs --picture or --film"));
    if (outputs->file_positions && !dataset->places)
        return pt_fail(error, PT_ERROR_USAGE, _("%s does not give every node a position"),
                       dataset->name);
    return pt_check_view(outputs->view, error) && parse_segment(outputs, &segment, error);
}

gboolean
pt_outputs_write(const PtOutputs *outputs, PtExport *export, GError **error)
{
    for (int i = 0; i < PT_MAX_EXPORT_OPTIONS; i++) {
        const PtExporter *exporter = exporter_at(outputs, i, NULL);

        if (exporter && !pt_exporter_write(exporter, export, outputs->paths[i], error))
            return FALSE;
    }
    return TRUE;
}

gboolean
pt_outputs_write_run(const PtOutputs *outputs, PtDataset *dataset, PtRun *run, GError **error)
{
    g_autoptr(PtExport) export = pt_export_new_for_run(dataset, NULL, run);

    export->view.view = pt_view_find(outputs->view);
    if (outputs->file_positions)
        export->positions = pt_positions_from_places(dataset->graph, dataset->places);
    return parse_segment(outputs, &export->segment, error) &&
           pt_outputs_write(outputs, export, error);
}

gboolean
pt_outputs_are_any(const PtOutputs *outputs)
{
    for (int i = 0; i < PT_MAX_EXPORT_OPTIONS; i++)
        if (outputs->paths[i])
            return TRUE;
    return FALSE;
}

gboolean
pt_outputs_need_steps(const PtOutputs *outputs)
{
    for (int i = 0; i < PT_MAX_EXPORT_OPTIONS; i++) {
        const PtExporter *exporter = exporter_at(outputs, i, NULL);

        if (exporter && exporter->needs_steps)
            return TRUE;
    }
    return FALSE;
}

gboolean
pt_outputs_draw(const PtOutputs *outputs)
{
    for (int i = 0; i < PT_MAX_EXPORT_OPTIONS; i++) {
        const PtExporter *exporter = exporter_at(outputs, i, NULL);

        if (exporter && exporter->section != PT_SECTION_DATA)
            return TRUE;
    }
    return FALSE;
}

const char *
pt_outputs_on_stdout(const PtOutputs *outputs)
{
    for (int i = 0; i < PT_MAX_EXPORT_OPTIONS; i++)
        if (pt_output_is_stdout(outputs->paths[i]))
            return pt_export_options()[i].name;
    return NULL;
}
