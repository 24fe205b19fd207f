#include "export/exporters.h"

#include <glib/gi18n.h>

#include "core/error.h"
#include "export/batch-pictures.h"
#include "export/cut-out.h"
#include "export/run-files.h"
#include "export/run-pictures.h"
#include "export/run-table.h"
#include "io/output.h"
#include "render/figures/segments.h"
#include "store/upkeep.h"

static gboolean
has_nodes(const PtDataset *dataset, const PtSolver *solver, GError **error)
{
    if (dataset->photograph)
        return pt_fail(error, PT_ERROR_USAGE,
                       _("a photograph cannot be written as a graph; try .png or .csv"));
    return TRUE;
}

static gboolean
has_segments(const PtDataset *dataset, const PtSolver *solver, GError **error)
{
    if (!dataset->photograph)
        return pt_fail(error, PT_ERROR_USAGE,
                       _("only a photograph has segments to write as an image; try --picture"));
    return TRUE;
}

static gboolean
has_memberships(const PtDataset *dataset, const PtSolver *solver, GError **error)
{
    if (!solver->has_memberships || dataset->markup.strokes || dataset->markup.pins)
        return pt_fail(error, PT_ERROR_USAGE,
                       _("%s gives no overlapping memberships; “partita-cli solvers” lists one "
                         "that keeps the overlaps"),
                       solver->id);
    return TRUE;
}

/* A file that is there already gets them added. */
static gboolean
write_history(PtExport *export, const char *path, GError **error)
{
    g_autoptr(PtStore) target = pt_store_new(path);
    g_autoptr(GArray) ids = pt_run_ids(export->runs);

    return pt_store_merge(target, export->store, ids, error) >= 0;
}

static const PtExporter exporters[] = {
    {PT_SUBJECT_RUN, "csv", N_("Partition as CSV"), PT_SECTION_DATA, "output", "csv txt labels -",
     "communities", pt_render_partition},
    {PT_SUBJECT_RUN, "json", N_("Partition and Scores as JSON"), PT_SECTION_DATA, "output", "json",
     "communities", pt_render_run_json},
    {PT_SUBJECT_RUN, "clu", N_("Partition for Pajek"), PT_SECTION_DATA, "output", "clu",
     "communities", pt_render_clu, .suits = has_nodes},
    {PT_SUBJECT_RUN, "memberships", N_("Overlapping Memberships as CSV"), PT_SECTION_DATA,
     "memberships", "csv *", "memberships", pt_render_memberships, .suits = has_memberships},
    {PT_SUBJECT_RUN, "graphml", N_("Graph as GraphML"), PT_SECTION_GRAPH, "output", "graphml",
     "communities", pt_render_graph, .variant = PT_GRAPH_GRAPHML, .suits = has_nodes},
    {PT_SUBJECT_RUN, "gexf", N_("Graph as GEXF"), PT_SECTION_GRAPH, "output", "gexf", "communities",
     pt_render_graph, .variant = PT_GRAPH_GEXF, .suits = has_nodes},
    {PT_SUBJECT_RUN, "gml", N_("Graph as GML"), PT_SECTION_GRAPH, "output", "gml", "communities",
     pt_render_graph, .variant = PT_GRAPH_GML, .suits = has_nodes},
    {PT_SUBJECT_RUN, "labels", N_("Label Image"), PT_SECTION_SEGMENTS, "output", "png", "labels",
     pt_render_segments, .variant = PT_SEGMENTS_LABELS, .suits = has_segments},
    {PT_SUBJECT_RUN, "overlay", N_("Photograph with Overlay"), PT_SECTION_SEGMENTS, "overlay",
     "png", "overlay", pt_render_segments, .variant = PT_SEGMENTS_OVERLAY, .suits = has_segments},
    {PT_SUBJECT_RUN, "cut-out", N_("Cut-Out"), PT_SECTION_SEGMENTS, "cut-out", "png", "cut-out",
     pt_render_cut_out, .suits = has_segments, .needs_segment = TRUE},
    {PT_SUBJECT_RUN, "cropped-cut-out", N_("Cropped Cut-Out"), PT_SECTION_SEGMENTS, NULL, "png",
     "cut-out", pt_render_cut_out, .variant = TRUE, .suits = has_segments, .needs_segment = TRUE},
    {PT_SUBJECT_RUN, "png", N_("Picture as PNG"), PT_SECTION_PICTURE, "picture", "png",
     "communities", pt_render_figure, .variant = PT_PICTURE_PNG, .needs_steps = TRUE},
    {PT_SUBJECT_RUN, "svg", N_("Picture as SVG"), PT_SECTION_PICTURE, "picture", "svg",
     "communities", pt_render_figure, .variant = PT_PICTURE_SVG, .needs_steps = TRUE},
    {PT_SUBJECT_RUN, "pdf", N_("Picture as PDF"), PT_SECTION_PICTURE, "picture", "pdf",
     "communities", pt_render_figure, .variant = PT_PICTURE_PDF, .needs_steps = TRUE},
    {PT_SUBJECT_RUN, "gif", N_("Playback as Animated GIF"), PT_SECTION_PICTURE, "film", "gif",
     "playback", .write = pt_write_film, .needs_steps = TRUE},
    {PT_SUBJECT_RUN, "frames", N_("Playback as Numbered Frames"), PT_SECTION_PICTURE, "film",
     "png svg pdf", "step", .write = pt_write_film, .needs_steps = TRUE},

    {PT_SUBJECT_COMPARISON, "scores.csv", N_("Scores as CSV"), PT_SECTION_DATA, "output", "csv",
     "scores", pt_render_table, .variant = PT_TABLE_CSV},
    {PT_SUBJECT_COMPARISON, "scores.json", N_("Scores as JSON"), PT_SECTION_DATA, "output", "json",
     "scores", pt_render_table, .variant = PT_TABLE_JSON},
    {PT_SUBJECT_COMPARISON, "report.pdf", N_("Report as PDF"), PT_SECTION_REPORT, "report", "pdf",
     "report", pt_render_report, .needs_steps = TRUE},
    {PT_SUBJECT_COMPARISON, "panels.png", N_("Panels as PNG"), PT_SECTION_PICTURE, "picture", "png",
     "panels", pt_render_panels, .variant = PT_PICTURE_PNG},
    {PT_SUBJECT_COMPARISON, "panels.svg", N_("Panels as SVG"), PT_SECTION_PICTURE, "picture", "svg",
     "panels", pt_render_panels, .variant = PT_PICTURE_SVG},
    {PT_SUBJECT_COMPARISON, "panels.pdf", N_("Panels as PDF"), PT_SECTION_PICTURE, "picture", "pdf",
     "panels", pt_render_panels, .variant = PT_PICTURE_PDF},
    {PT_SUBJECT_COMPARISON, "chart.png", N_("Chart as PNG"), PT_SECTION_CHART, NULL, "png", "chart",
     pt_render_standings, .variant = PT_PICTURE_PNG},
    {PT_SUBJECT_COMPARISON, "chart.svg", N_("Chart as SVG"), PT_SECTION_CHART, NULL, "svg", "chart",
     pt_render_standings, .variant = PT_PICTURE_SVG},
    {PT_SUBJECT_COMPARISON, "chart.pdf", N_("Chart as PDF"), PT_SECTION_CHART, NULL, "pdf", "chart",
     pt_render_standings, .variant = PT_PICTURE_PDF},

    {PT_SUBJECT_SWEEP, "sweep.csv", N_("Scores as CSV"), PT_SECTION_DATA, "output", "csv", "sweep",
     pt_render_table, .variant = PT_TABLE_CSV},
    {PT_SUBJECT_SWEEP, "sweep.json", N_("Scores as JSON"), PT_SECTION_DATA, "output", "json",
     "sweep", pt_render_table, .variant = PT_TABLE_JSON},
    {PT_SUBJECT_SWEEP, "sheet.png", N_("Contact Sheet as PNG"), PT_SECTION_PICTURE, "picture",
     "png", "sheet", pt_render_contact_sheet, .variant = PT_PICTURE_PNG},
    {PT_SUBJECT_SWEEP, "sheet.svg", N_("Contact Sheet as SVG"), PT_SECTION_PICTURE, "picture",
     "svg", "sheet", pt_render_contact_sheet, .variant = PT_PICTURE_SVG},
    {PT_SUBJECT_SWEEP, "sheet.pdf", N_("Contact Sheet as PDF"), PT_SECTION_PICTURE, "picture",
     "pdf", "sheet", pt_render_contact_sheet, .variant = PT_PICTURE_PDF},
    {PT_SUBJECT_SWEEP, "chart.png", N_("Chart as PNG"), PT_SECTION_CHART, NULL, "png", "chart",
     pt_render_sweep_chart, .variant = PT_PICTURE_PNG},
    {PT_SUBJECT_SWEEP, "chart.svg", N_("Chart as SVG"), PT_SECTION_CHART, NULL, "svg", "chart",
     pt_render_sweep_chart, .variant = PT_PICTURE_SVG},
    {PT_SUBJECT_SWEEP, "chart.pdf", N_("Chart as PDF"), PT_SECTION_CHART, NULL, "pdf", "chart",
     pt_render_sweep_chart, .variant = PT_PICTURE_PDF},

    {PT_SUBJECT_HISTORY, "runs.csv", N_("Scores as CSV"), PT_SECTION_DATA, "output", "csv", "runs",
     pt_render_table, .variant = PT_TABLE_CSV},
    {PT_SUBJECT_HISTORY, "runs.json", N_("Scores as JSON"), PT_SECTION_DATA, "output", "json",
     "runs", pt_render_table, .variant = PT_TABLE_JSON},
    {PT_SUBJECT_HISTORY, "runs.db", N_("Whole Runs as a History File"), PT_SECTION_DATA, "output",
     "db", "runs", .write = write_history},
    {.id = NULL},
};

static const PtExportOption options[] = {
    {PT_SUBJECT_RUN, "output", N_("Write the result, in the format of the name’s extension")},
    {PT_SUBJECT_RUN, "memberships", N_("Write overlapping memberships as CSV")},
    {PT_SUBJECT_RUN, "picture", N_("Draw the result as PNG, SVG or PDF")},
    {PT_SUBJECT_RUN, "film", N_("Draw every step, as a GIF or as numbered pictures")},
    {PT_SUBJECT_RUN, "overlay", N_("Write a photograph with its segments over it, as PNG")},
    {PT_SUBJECT_RUN, "cut-out",
     N_("Write the chosen segments on a transparent background, as PNG")},
    {PT_SUBJECT_COMPARISON, "output", N_("Write the runs as CSV or JSON")},
    {PT_SUBJECT_COMPARISON, "picture", N_("Draw the results side by side, as PNG, SVG or PDF")},
    {PT_SUBJECT_COMPARISON, "report", N_("Write a report as PDF")},
    {PT_SUBJECT_SWEEP, "output", N_("Write the runs as CSV or JSON")},
    {PT_SUBJECT_SWEEP, "picture", N_("Draw the results side by side, as PNG, SVG or PDF")},
    {.name = NULL},
};

G_STATIC_ASSERT(G_N_ELEMENTS(options) <= PT_MAX_EXPORT_OPTIONS);

const PtExporter *
pt_exporters(void)
{
    return exporters;
}

const PtExportOption *
pt_export_options(void)
{
    return options;
}

const PtExporter *
pt_exporter_find(PtSubject subject, const char *id)
{
    for (const PtExporter *exporter = exporters; exporter->id; exporter++)
        if (exporter->subject == subject && g_str_equal(exporter->id, id))
            return exporter;
    return NULL;
}

static gboolean
takes_name(const PtExporter *exporter, const char *name)
{
    if (strchr(exporter->endings, '*'))
        return TRUE;
    if (!strchr(name, '.'))
        return strchr(exporter->endings, '-') != NULL;
    return pt_name_has_extension(name, exporter->endings);
}

static int
length_of_usual_ending(const PtExporter *exporter)
{
    return (int)strcspn(exporter->endings, " ");
}

/* A stream such as standard output has no name to go by, so it gets the option's first row. */
const PtExporter *
pt_exporter_for(PtSubject subject, const char *option, const char *path, GError **error)
{
    g_autofree char *name = g_filename_display_basename(path);
    g_autoptr(GString) known = g_string_new(NULL);
    gboolean is_nameless = !strchr(name, '.') && pt_output_is_stream(path);

    for (const PtExporter *exporter = exporters; exporter->id; exporter++) {
        if (exporter->subject != subject || g_strcmp0(exporter->option, option) != 0)
            continue;
        if (is_nameless || takes_name(exporter, name))
            return exporter;
        g_string_append_printf(known, "%s.%.*s", known->len > 0 ? ", " : "",
                               length_of_usual_ending(exporter), exporter->endings);
    }
    pt_fail_ending(error, path, known->str);
    return NULL;
}

static gboolean
suits(const PtExporter *exporter, const PtExport *export, GError **error)
{
    if (!exporter->suits)
        return TRUE;
    return exporter->suits(export->dataset, ((PtRun *)export->runs->pdata[0])->request.solver,
                           error);
}

gboolean
pt_exporter_applies(const PtExporter *exporter, const PtExport *export)
{
    return exporter->subject == export->subject && suits(exporter, export, NULL);
}

char *
pt_exporter_suggest_name(const PtExporter *exporter, const PtExport *export)
{
    const char *name = export->dataset ? export->dataset->name : "";

    return g_strdup_printf("%.*s%s%s.%.*s", (int)strcspn(name, "."), name, *name ? "-" : "",
                           exporter->suffix, length_of_usual_ending(exporter), exporter->endings);
}

gboolean
pt_exporter_write(const PtExporter *exporter, PtExport *export, const char *path, GError **error)
{
    g_return_val_if_fail(exporter->subject == export->subject, FALSE);

    if (!suits(exporter, export, error))
        return FALSE;
    if (exporter->write)
        return exporter->write(export, path, error);

    g_autoptr(GBytes) bytes = exporter->render(export, exporter->variant, error);
    if (!bytes || g_cancellable_set_error_if_cancelled(export->cancellable, error))
        return FALSE;
    return pt_write_bytes(path, g_steal_pointer(&bytes), error);
}
