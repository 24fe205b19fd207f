#include "cli/outputs.h"

#include <glib/gi18n.h>

#include "cli/options.h"
#include "core/error.h"
#include "export/cut-out.h"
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
         N_("What to cut out: segments such as 1,4 (0 is the largest), or “painted”"), N_("LIST")},
        {"crop", 0, 0, G_OPTION_ARG_NONE, &outputs->crop, N_("Trim the cut-out’s empty margins")},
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

/* The numbers of the segments to cut out, of which there are none for what was painted. */
static GArray *
parse_segments(const PtOutputs *outputs, gboolean has_strokes, GError **error)
{
    const char *usual = outputs->cuts_painted && has_strokes ? "painted" : "0";
    const char *text = outputs->segment ? outputs->segment : usual;
    g_autoptr(GArray) segments = g_array_new(FALSE, FALSE, sizeof(int));

    if (g_str_equal(text, "painted")) {
        if (has_strokes)
            return g_steal_pointer(&segments);
        pt_fail(error, PT_ERROR_USAGE, _("--segment painted needs --strokes"));
        return NULL;
    }

    g_auto(GStrv) items = g_strsplit(text, ",", -1);
    for (int i = 0; i == 0 || items[i]; i++) {
        gint64 number;

        if (!pt_parse_whole_option("--segment", items[i] ? g_strstrip(items[i]) : "", 0, G_MAXINT,
                                   &number, error))
            return NULL;
        g_array_append_vals(segments, &(int){(int)number}, 1);
    }
    return g_steal_pointer(&segments);
}

static gboolean
choose_cut_out(const PtOutputs *outputs, PtExport *export, GError **error)
{
    g_autoptr(GArray) segments =
        parse_segments(outputs, export->dataset->markup.strokes != NULL, error);

    if (!segments)
        return FALSE;
    export->crop = outputs->crop;
    export->segment = -1;
    return segments->len == 0 || pt_export_select_segments(export, &g_array_index(segments, int, 0),
                                                           (int)segments->len, error);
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
    for (int i = 0; i < PT_MAX_EXPORT_OPTIONS; i++)
        if (outputs->paths[i] && !check_path(outputs, i, dataset, solver, error))
            return FALSE;
    if (outputs->view && !pt_outputs_need_steps(outputs))
        return pt_fail(error, PT_ERROR_USAGE, _("--view needs --picture or --film"));
    if (outputs->file_positions && !dataset->places)
        return pt_fail(error, PT_ERROR_USAGE, _("%s does not give every node a position"),
                       dataset->name);
    if (outputs->crop && !pt_outputs_path(outputs, "cut-out"))
        return pt_fail(error, PT_ERROR_USAGE, _("--crop needs --cut-out"));

    g_autoptr(GArray) segments = parse_segments(outputs, dataset && dataset->markup.strokes, error);
    return segments && pt_check_view(outputs->view, error);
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
    if (pt_outputs_path(outputs, "cut-out") && !choose_cut_out(outputs, export, error))
        return FALSE;
    return pt_outputs_write(outputs, export, error);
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
