#include "app/start/sample-card.h"

#include <glib/gi18n.h>

#include "app/canvas/thumbnail.h"
#include "app/common/widgets.h"
#include "engine/jobs/job.h"
#include "layout/layout.h"
#include "workspace/background.h"
#include "workspace/segmenting.h"

#define PREVIEW_WORKING_SIZE 128

typedef struct {
    PtDataset *dataset;
    PtPositions *positions;
    PtColouring *colouring;
} Preview;

typedef struct {
    const PtSample *sample;
    GtkWidget *thumbnail, *size;
} Card;

static void
clear_preview(gpointer data)
{
    Preview *preview = data;

    pt_dataset_unref(preview->dataset);
    g_clear_pointer(&preview->positions, pt_positions_unref);
    pt_colouring_unref(preview->colouring);
}

static gpointer
ref_preview(gpointer preview)
{
    return g_atomic_rc_box_acquire(preview);
}

static void
unref_preview(gpointer preview)
{
    g_atomic_rc_box_release_full(preview, clear_preview);
}

static gsize
measure_preview(gconstpointer preview)
{
    return pt_cache_n_bytes(((const Preview *)preview)->dataset->cache);
}

static gpointer
make_preview(gpointer sample, GError **error)
{
    g_autoptr(PtInput) input = pt_input_new(((const PtSample *)sample)->path);

    input->read.working_size = PREVIEW_WORKING_SIZE;

    g_autoptr(PtDataset) dataset = pt_input_load(input, NULL, error);
    if (!dataset)
        return NULL;

    PtRequest request = pt_request_to_offer(NULL, dataset->kind);
    g_autoptr(PtJob) job = pt_job_new(input, dataset, &request, FALSE);
    g_autoptr(PtRun) run = pt_job_run(job, error);
    if (!run)
        return NULL;

    g_autoptr(PtGraph) graph = dataset->image ? NULL : pt_graph_to_lay_out(dataset, NULL, NULL);
    Preview preview = {g_steal_pointer(&dataset), graph ? pt_layout(graph, NULL, NULL, NULL) : NULL,
                       pt_colouring_new(run->partition->labels, run->partition->n_nodes, NULL)};
    return g_atomic_rc_box_dup(sizeof preview, &preview);
}

static gpointer
new_cache(gpointer unused)
{
    return pt_cache_new(PT_CACHE_BUDGET);
}

/* All windows share the previews. */
static gpointer
find_preview(gpointer card, GCancellable *cancellable, GError **error)
{
    static const PtCacheKind kind = {make_preview, ref_preview, unref_preview, measure_preview};
    static GOnce cache = G_ONCE_INIT;
    const PtSample *sample = ((Card *)card)->sample;

    if (g_cancellable_set_error_if_cancelled(cancellable, error))
        return NULL;
    return pt_cache_get(g_once(&cache, new_cache, NULL), &kind, sample->path, (gpointer)sample,
                        cancellable, error);
}

static void
on_previewed(gpointer owner, gpointer data, gpointer result, const GError *error)
{
    const Card *card = data;
    const Preview *preview = result;
    g_autofree char *size =
        error ? g_strdup(error->message) : pt_dataset_describe_size(preview->dataset);

    gtk_label_set_text(GTK_LABEL(card->size), size);
    if (!error)
        pt_thumbnail_show(PT_THUMBNAIL(card->thumbnail), preview->dataset, preview->positions,
                          preview->colouring);
}

static const PtTaskFuncs preview_task = {find_preview, on_previewed, g_free, unref_preview};

GtkWidget *
pt_sample_card_new(const PtSample *sample, GCancellable *cancellable)
{
    GtkWidget *content = gtk_box_new(GTK_ORIENTATION_VERTICAL, 2);
    GtkWidget *button =
        g_object_new(GTK_TYPE_BUTTON, "name", sample->path, "tooltip-text", sample->credit, "child",
                     content, "css-classes", (const char *[]){"card", "sample", NULL}, NULL);
    Card card = {sample, pt_thumbnail_new(204, 132), pt_help_label_new("")};

    gtk_box_append(GTK_BOX(content), card.thumbnail);
    gtk_box_append(GTK_BOX(content), pt_label_new(_(sample->name), "heading"));
    gtk_box_append(GTK_BOX(content), pt_help_label_new(_(sample->summary)));
    gtk_box_append(GTK_BOX(content), card.size);
    pt_set_accessible_name(button, _(sample->name));
    pt_in_background(&preview_task, button, g_memdup2(&card, sizeof card), cancellable);
    return button;
}
