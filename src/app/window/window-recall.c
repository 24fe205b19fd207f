/* From stored runs to a document that shows them. */
#include <glib/gi18n.h>

#include "app/common/file-dialog.h"
#include "app/common/widgets.h"
#include "app/window/window-private.h"
#include "core/error.h"
#include "workspace/background.h"

typedef struct {
    PtStore *store;
    GVariant *ids;
    GStrv paths;         /* may be NULL */
    PtInput *open_input; /* these two are the document's, if there is one */
    char *open_checksum;
    GPtrArray *runs;
    PtDataset *dataset; /* stays NULL if the document will do */
} Recall;

static void
free_recall(gpointer data)
{
    g_autofree Recall *recall = data;

    pt_store_unref(recall->store);
    g_variant_unref(recall->ids);
    g_strfreev(recall->paths);
    g_clear_pointer(&recall->open_input, pt_input_unref);
    g_free(recall->open_checksum);
    g_ptr_array_unref(recall->runs);
    g_clear_pointer(&recall->dataset, pt_dataset_unref);
}

/* The input's options matter too, since they choose the true classes. */
static gboolean
is_open(const Recall *recall, const PtRun *run)
{
    g_autoptr(JsonNode) open = recall->open_input ? pt_input_to_json(recall->open_input) : NULL;
    g_autoptr(JsonNode) stored = pt_input_to_json(run->input);

    return open && g_str_equal(recall->open_checksum, run->data.checksum) &&
           json_node_equal(open, stored);
}

static gpointer
load(gpointer data, GCancellable *cancellable, GError **error)
{
    Recall *recall = data;
    gsize count;
    const gint64 *ids = g_variant_get_fixed_array(recall->ids, &count, sizeof(gint64));

    for (gsize i = 0; i < count; i++) {
        PtRun *run = pt_store_load(recall->store, ids[i], PT_STORE_STEPS, error);

        if (!run)
            return NULL;
        g_ptr_array_add(recall->runs, run);
    }
    if (!is_open(recall, recall->runs->pdata[0]))
        recall->dataset = pt_store_load_dataset(recall->store, recall->runs->pdata[0],
                                                recall->paths, cancellable, error);
    return NULL;
}

static void start(PtWindow *self, GStrv paths);

static void
on_files_found(GtkWidget *window, GSList *files)
{
    start(PT_WINDOW(window), pt_paths_of_files(files));
}

static void
ask_for_files(GtkWidget *window)
{
    pt_ask_to_open_several(window, _("Find the Run’s Data"), on_files_found);
}

static void
show_failure(PtWindow *self, const GError *error)
{
    AdwMessageDialog *dialog =
        pt_show_error(GTK_WIDGET(self), _("The Run Could Not Be Restored"), error->message);

    if (g_error_matches(error, PT_ERROR, PT_ERROR_MISSING)) {
        adw_message_dialog_add_response(dialog, "find", _("_Find the File…"));
        PT_FOLLOW(dialog, "response::find", ask_for_files, self);
    }
}

static void
show_runs(PtWindow *self, const GPtrArray *runs)
{
    PtExplorePage *explore = pt_window_get_explore_page(self);
    PtRun *first = runs->pdata[0];

    pt_explore_page_show_run(explore, first);
    if (self->recalled_for == PT_RECALL_REPLAY)
        pt_player_set_playing(pt_explore_page_get_player(explore), TRUE);
    if (self->recalled_for == PT_RECALL_REPEAT)
        pt_explore_page_run(explore, TRUE);
    if (self->recalled_for == PT_RECALL_COMPARE)
        pt_lineup_set_runs(pt_compare_page_get_lineup(pt_window_ensure_compare_page(self)), runs);
    if (self->recalled_for == PT_RECALL_COMPARE && runs->len == 1)
        pt_compare_page_start(pt_window_ensure_compare_page(self), &first->request,
                              pt_explore_page_get_runner(explore));
    pt_window_show_page(self, self->recalled_for == PT_RECALL_COMPARE ? "compare" : "explore");
}

static void
on_loaded(gpointer owner, gpointer data, gpointer result, const GError *error)
{
    PtWindow *self = owner;
    const Recall *recall = data;
    g_autoptr(PtDocument) document = recall->dataset
                                         ? pt_document_new(((PtRun *)recall->runs->pdata[0])->input,
                                                           recall->dataset, self->activity)
                                         : NULL;

    if (document)
        pt_window_set_document(self, document);
    pt_window_end_loading(self);
    if (error)
        show_failure(self, error);
    else
        show_runs(self, recall->runs);
}

static const PtTaskFuncs recall_task = {load, on_loaded, free_recall};

/* Takes over @paths. A sweep's run is at hand, so it does not flash the spinner. */
static void
start(PtWindow *self, GStrv paths)
{
    Recall recall = {pt_store_ref(self->store), g_variant_ref(self->recalled_ids), paths,
                     .runs = pt_runs_new()};

    if (self->document) {
        recall.open_input = pt_input_ref(pt_document_get_input(self->document));
        recall.open_checksum = g_strdup(pt_document_get_dataset(self->document)->checksum);
    }
    pt_in_background(&recall_task, self, g_memdup2(&recall, sizeof recall),
                     self->recalled_for == PT_RECALL_SHOW
                         ? pt_cancel_and_renew(&self->loading)
                         : pt_window_begin_loading(self, _("the run")));
}

void
pt_window_recall(PtWindow *self, GVariant *ids, PtRecall purpose)
{
    g_return_if_fail(g_variant_n_children(ids) > 0);

    g_clear_pointer(&self->recalled_ids, g_variant_unref);
    self->recalled_ids = g_variant_ref_sink(ids);
    self->recalled_for = purpose;
    start(self, NULL);
}
