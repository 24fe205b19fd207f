#include "export/export.h"

#include "layout/layout.h"

static void
clear_on_show(gpointer data)
{
    PtOnShow *on_show = data;

    pt_node_styles_unref(on_show->styles);
    g_free(on_show->caption);
}

PtExport *
pt_export_new(PtSubject subject, PtDataset *dataset, PtColourBook *colours)
{
    PtExport export = {
        .subject = subject,
        .runs = pt_runs_new(),
        .dataset = dataset ? pt_dataset_ref(dataset) : NULL,
        .colours = colours ? pt_colour_book_ref(colours) : pt_colour_book_new(),
        .view = pt_view_state_new(),
        .on_show = g_array_new(FALSE, FALSE, sizeof(PtOnShow)),
        .comparisons = g_ptr_array_new_with_free_func((GDestroyNotify)pt_comparison_unref),
        .pair = {0, 1},
        .stride = 1,
    };

    /* Panels are too small for names. */
    export.view.labelled = subject == PT_SUBJECT_RUN;
    g_array_set_clear_func(export.on_show, clear_on_show);
    return g_memdup2(&export, sizeof export);
}

PtExport *
pt_export_new_for_run(PtDataset *dataset, PtColourBook *colours, PtRun *run)
{
    g_autoptr(PtDataset) painted = pt_dataset_with_markup(dataset, run->markup);
    PtExport *export = pt_export_new(PT_SUBJECT_RUN, painted, colours);

    g_ptr_array_add(export->runs, pt_run_ref(run));
    return export;
}

void
pt_export_free(PtExport *export)
{
    g_ptr_array_unref(export->runs);
    g_clear_pointer(&export->dataset, pt_dataset_unref);
    pt_colour_book_unref(export->colours);
    g_clear_pointer(&export->positions, pt_positions_unref);
    g_array_unref(export->on_show);
    g_clear_pointer(&export->selection, g_bytes_unref);
    g_ptr_array_unref(export->comparisons);
    g_clear_pointer(&export->sweep, pt_sweep_unref);
    g_clear_pointer(&export->store, pt_store_unref);
    g_free(export);
}

void
pt_export_add_runs(PtExport *export, const GPtrArray *runs)
{
    for (guint i = 0; i < runs->len; i++)
        g_ptr_array_add(export->runs, runs->pdata[i] ? pt_run_ref(runs->pdata[i]) : NULL);
}

gboolean
pt_export_lay_out(PtExport *export, GError **error)
{
    if (export->positions || export->dataset->image)
        return TRUE;

    g_autoptr(PtGraph) graph = pt_graph_to_lay_out(export->dataset, export->cancellable, error);
    if (!graph)
        return FALSE;
    export->positions = pt_layout(graph, export->cancellable, NULL, NULL);
    return !g_cancellable_set_error_if_cancelled(export->cancellable, error);
}
