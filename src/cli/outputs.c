#include "cli/outputs.h"

#include <glib/gi18n.h>

#include "cli/options.h"
#include "cli/picture.h"
#include "core/error.h"
#include "engine/export.h"
#include "render/figures/film.h"

GOptionEntry *
pt_outputs_entries(PtOutputs *outputs)
{
    const GOptionEntry entries[] = {
        {"output", 'o', 0, G_OPTION_ARG_FILENAME, &outputs->output,
         N_("Write the result, in the format of the name’s extension"), N_("FILE")},
        {"memberships", 0, 0, G_OPTION_ARG_FILENAME, &outputs->memberships,
         N_("Write overlapping memberships as CSV"), N_("FILE")},
        {"picture", 0, 0, G_OPTION_ARG_FILENAME, &outputs->picture,
         N_("Draw the result as PNG, SVG or PDF"), N_("FILE")},
        {"film", 0, 0, G_OPTION_ARG_FILENAME, &outputs->film,
         N_("Draw every step, as a GIF or as numbered pictures"), N_("FILE")},
        {"view", 0, 0, G_OPTION_ARG_STRING, &outputs->view, N_("What the picture shows"),
         N_("VIEW")},
        {"file-positions", 0, 0, G_OPTION_ARG_NONE, &outputs->file_positions,
         N_("Draw the nodes where the input file has them")},
        {"overlay", 0, 0, G_OPTION_ARG_FILENAME, &outputs->overlay,
         N_("Write a photograph with its segments over it, as PNG"), N_("FILE")},
        {"cut-out", 0, 0, G_OPTION_ARG_FILENAME, &outputs->cut_out,
         N_("Write one segment on a transparent background, as PNG"), N_("FILE")},
        {"segment", 0, 0, G_OPTION_ARG_STRING, &outputs->segment,
         N_("The segment to cut out (default 0, the largest)"), "N"},
        G_OPTION_ENTRY_NULL,
    };

    return g_memdup2(entries, sizeof entries);
}

void
pt_outputs_clear(PtOutputs *outputs)
{
    g_free(outputs->output);
    g_free(outputs->memberships);
    g_free(outputs->picture);
    g_free(outputs->film);
    g_free(outputs->view);
    g_free(outputs->overlay);
    g_free(outputs->cut_out);
    g_free(outputs->segment);
}

static gboolean
is_png(const char *path)
{
    return path && pt_name_has_extension(path, "png");
}

static gboolean
check_segments(const char *path, const PtDataset *dataset, GError **error)
{
    g_autofree char *name = path ? g_filename_display_name(path) : NULL;

    if (path && !dataset->photograph)
        return pt_fail(error, PT_ERROR_USAGE,
                       _("%s: only a photograph has segments to write as an image; try --picture"),
                       name);
    return !path || is_png(path) || pt_fail_ending(error, path, ".png");
}

static gboolean
parse_segment(const PtOutputs *outputs, gint64 *segment, GError **error)
{
    *segment = 0;
    return !outputs->segment ||
           pt_parse_whole_option("--segment", outputs->segment, 0, G_MAXINT, segment, error);
}

gboolean
pt_outputs_check(const PtOutputs *outputs, const PtDataset *dataset, const PtSolver *solver,
                 GError **error)
{
    PtPictureFormat format;
    gint64 segment;

    if (outputs->view && !outputs->picture && !outputs->film)
        return pt_fail(error, PT_ERROR_USAGE, _("--view needs --picture or --film"));
    if (outputs->file_positions && !dataset->places)
        return pt_fail(error, PT_ERROR_USAGE, _("%s does not give every node a position"),
                       dataset->name);
    if (outputs->memberships && (!solver->has_memberships || dataset->strokes))
        return pt_fail(error, PT_ERROR_USAGE,
                       _("%s gives no overlapping memberships; “partita-cli solvers” lists one "
                         "that keeps the overlaps"),
                       solver->id);
    return (is_png(outputs->output)
                ? check_segments(outputs->output, dataset, error)
                : !outputs->output || pt_exporter_for(outputs->output, error)) &&
           (!outputs->picture || pt_picture_format_for(outputs->picture, &format, error)) &&
           (!outputs->film || pt_film_check_path(outputs->film, error)) &&
           pt_check_view(outputs->view, error) &&
           check_segments(outputs->overlay, dataset, error) &&
           check_segments(outputs->cut_out, dataset, error) &&
           parse_segment(outputs, &segment, error);
}

static gboolean
needs_positions(const PtOutputs *outputs)
{
    const PtExporter *exporter = outputs->output ? pt_exporter_for(outputs->output, NULL) : NULL;
    const PtView *view = pt_view_find(outputs->view);

    return outputs->film || (exporter && exporter->write_graph) ||
           (outputs->picture && !(view && view->draw));
}

gboolean
pt_outputs_write(const PtOutputs *outputs, PtDataset *dataset, const PtRun *run, GError **error)
{
    g_autoptr(PtPositions) positions =
        needs_positions(outputs) ? pt_lay_out_dataset(dataset, outputs->file_positions) : NULL;
    g_autoptr(PtColouring) colouring =
        positions ? pt_colouring_new(run->partition->labels, dataset->n_nodes, NULL) : NULL;
    g_autofree guint32 *colours = colouring ? pt_colouring_to_rgb(colouring) : NULL;
    PtExport export = {dataset, run, colours, positions ? positions->points : NULL};
    gint64 segment;

    return (is_png(outputs->output)
                ? pt_write_segments(PT_SEGMENTS_LABELS, dataset, run, 0, outputs->output, error)
                : !outputs->output || pt_export(pt_exporter_for(outputs->output, NULL), &export,
                                                outputs->output, error)) &&
           (!outputs->memberships ||
            pt_export(pt_exporter_find("memberships"), &export, outputs->memberships, error)) &&
           (!outputs->picture || pt_write_run_picture(dataset, run, outputs->view, positions,
                                                      outputs->picture, FALSE, error)) &&
           (!outputs->film || pt_write_run_picture(dataset, run, outputs->view, positions,
                                                   outputs->film, TRUE, error)) &&
           (!outputs->overlay ||
            pt_write_segments(PT_SEGMENTS_OVERLAY, dataset, run, 0, outputs->overlay, error)) &&
           parse_segment(outputs, &segment, error) &&
           (!outputs->cut_out || pt_write_segments(PT_SEGMENTS_CUT_OUT, dataset, run, (int)segment,
                                                   outputs->cut_out, error));
}

gboolean
pt_outputs_need_steps(const PtOutputs *outputs)
{
    return outputs->picture || outputs->film;
}

gboolean
pt_outputs_use_stdout(const PtOutputs *outputs)
{
    return g_strcmp0(outputs->output, "-") == 0 || g_strcmp0(outputs->memberships, "-") == 0;
}
