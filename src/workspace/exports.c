#include "workspace/exports.h"

/* A layout that is still settling is left out, and the export works out where it will end. */
static PtPositions *
dup_settled_positions(PtDocument *document)
{
    const PtPositions *positions = pt_document_get_positions(document);

    return positions && pt_document_is_settled(document) ? pt_positions_copy(positions) : NULL;
}

PtExport *
pt_export_new_for_document(PtSubject subject, PtDocument *document)
{
    PtExport *export = pt_export_new(subject, pt_document_get_dataset(document),
                                     pt_document_get_colours(document));

    export->positions = dup_settled_positions(document);
    return export;
}

static void
add_on_show(PtExport *export, PtPlayer *player)
{
    PtNodeStyles *styles = pt_player_get_styles(player);
    gboolean is_plain_result = pt_player_is_at_end(player) && !styles->certainty;
    PtOnShow on_show = {pt_node_styles_ref(styles), pt_player_get_position(player),
                        is_plain_result ? NULL : g_strdup(pt_player_get_caption(player))};

    g_array_append_val(export->on_show, on_show);
}

PtExport *
pt_export_new_for_player(PtPlayer *player, PtViewpoint *viewpoint, int width, int height)
{
    PtDocument *document = pt_player_get_document(player);
    PtMoment moment = pt_player_get_moment(player);
    PtRun *run = pt_player_get_run(player);

    if (!run)
        return NULL;

    PtExport *export =
        pt_export_new_for_run(moment.dataset, pt_document_get_colours(document), run);
    export->positions = dup_settled_positions(document);
    export->view = *pt_viewpoint_get(viewpoint);
    export->view.view = pt_view_for(export->view.view, &moment);
    export->view.fitted |= width <= 0 || height <= 0;
    export->width = (float)width;
    export->height = (float)height;
    export->segment = -1;
    if (pt_viewpoint_get_selection(viewpoint))
        export->selection = g_bytes_ref(pt_viewpoint_get_selection(viewpoint));
    add_on_show(export, player);
    return export;
}

PtExport *
pt_export_new_for_comparison(PtComparisonRunner *runner, PtLineup *lineup)
{
    PtComparison *comparison = pt_comparison_runner_get_comparison(runner);

    if (!comparison)
        return NULL;

    PtExport *export =
        pt_export_new_for_document(PT_SUBJECT_COMPARISON, pt_lineup_get_document(lineup));
    export->view = *pt_viewpoint_get(pt_lineup_get_viewpoint(lineup));
    g_ptr_array_add(export->comparisons, pt_comparison_ref(comparison));
    pt_export_add_runs(export, pt_comparison_runner_get_runs(runner));
    for (int i = 0; i < comparison->count; i++)
        add_on_show(export, pt_lineup_get_player(lineup, i));
    return export;
}
