#include "app/explore/explore-page-private.h"

#include <glib/gi18n.h>
#include <string.h>

#include "app/canvas/playback.h"
#include "app/common/widgets.h"
#include "render/charts/community-map.h"
#include "workspace/exports.h"
#include "workspace/node-details.h"
#include "workspace/segments.h"

/* With Live on, a slider must rest this long before a run starts. */
#define LIVE_DELAY_MILLISECONDS 120

/* A quicker run does not flash the Stop button. */
#define SECONDS_BEFORE_PROGRESS 0.15

static void exportable_init(PtExportableInterface *iface);

G_DEFINE_FINAL_TYPE_WITH_CODE(PtExplorePage, pt_explore_page, ADW_TYPE_BIN,
                              G_IMPLEMENT_INTERFACE(PT_TYPE_EXPORTABLE, exportable_init))

static void
set_request(PtExplorePage *self, const PtRequest *request)
{
    pt_request_editor_set_request(self->editor, request);
    if (self->is_photograph)
        pt_photograph_panel_set_request(self->photograph_panel, request);
}

void
pt_explore_page_run(PtExplorePage *self, gboolean play)
{
    PtRequest request = pt_explore_page_get_request(self);
    PtRequest in_editor = pt_request_editor_get_request(self->editor);

    g_clear_handle_id(&self->live_timer, g_source_remove);
    if (!pt_request_equal(&request, &in_editor))
        pt_request_editor_set_request(self->editor, &request);
    if (self->is_photograph)
        pt_painting_note_request(self->painting, &request);
    pt_runner_start(self->runner, &request, play);
}

static gboolean
run_live(gpointer data)
{
    PtExplorePage *self = data;

    self->live_timer = 0;
    pt_explore_page_run(self, FALSE);
    return G_SOURCE_REMOVE;
}

static void
on_request_changed(PtExplorePage *self)
{
    PtRequest request = pt_request_editor_get_request(self->editor);

    if (self->is_photograph)
        pt_photograph_panel_set_request(self->photograph_panel, &request);
    g_clear_handle_id(&self->live_timer, g_source_remove);
    if (self->runner && gtk_switch_get_active(self->live_switch))
        self->live_timer = g_timeout_add(LIVE_DELAY_MILLISECONDS, run_live, self);
}

/* A run for the slider's last place would take the picture back there. */
static void
on_panel_changed(PtExplorePage *self)
{
    pt_runner_discard(self->runner);
    g_clear_handle_id(&self->live_timer, g_source_remove);
    self->live_timer = g_timeout_add(LIVE_DELAY_MILLISECONDS, run_live, self);
}

static void
on_markup_edited(PtExplorePage *self)
{
    pt_explore_page_run(self, FALSE);
}

static void
on_request_restored(PtExplorePage *self)
{
    set_request(self, pt_painting_get_request(self->painting));
}

static void
on_player_changed(PtExplorePage *self)
{
    if (pt_player_is_at_end(self->player))
        pt_segments_snap_selection(self->player, self->viewpoint);
    else
        pt_viewpoint_set_selection(self->viewpoint, NULL);
    pt_explore_page_update_actions(self);
}

static void
on_run_restored(PtExplorePage *self)
{
    const PtRun *run = pt_player_get_run(self->player);

    if (self->is_photograph)
        pt_painting_restore(self->painting, run);
    set_request(self, &run->request);
}

void
pt_explore_page_show_run(PtExplorePage *self, PtRun *run)
{
    g_clear_handle_id(&self->live_timer, g_source_remove);
    pt_runner_adopt(self->runner, run);
    on_run_restored(self);
}

PtRequest
pt_explore_page_get_request(PtExplorePage *self)
{
    if (self->is_photograph)
        return pt_photograph_panel_get_request(self->photograph_panel);
    return pt_request_editor_get_request(self->editor);
}

static void
on_classes_toggled(PtExplorePage *self, GtkToggleButton *button)
{
    pt_player_set_shows_classes(self->player, gtk_toggle_button_get_active(button));
}

static void
on_labels_toggled(PtExplorePage *self, GtkToggleButton *button)
{
    pt_viewpoint_set_labelled(self->viewpoint, gtk_toggle_button_get_active(button));
}

static void
on_wipe_toggled(PtExplorePage *self, GtkToggleButton *button)
{
    pt_viewpoint_set_wipe(self->viewpoint, gtk_toggle_button_get_active(button) ? 0.5f : 0);
}

static void
on_places_toggled(PtExplorePage *self)
{
    gtk_widget_set_sensitive(self->places_button, FALSE);
    pt_document_swap_positions(pt_player_get_document(self->player));
    pt_viewpoint_set_camera(self->viewpoint, NULL);
}

static void
show_progress(PtExplorePage *self)
{
    PtProgress progress = {0};
    gboolean busy =
        pt_runner_is_running(self->runner, &progress) && progress.seconds > SECONDS_BEFORE_PROGRESS;

    gtk_stack_set_visible_child_name(self->run_buttons, busy ? "stop" : "run");
    pt_show_progress(self->progress_bar, busy, progress.fraction);
    pt_explore_page_update_actions(self);
}

static void
show_selected_node(PtExplorePage *self)
{
    int node = pt_viewpoint_get(self->viewpoint)->selected;

    gtk_widget_set_visible(self->node_box, node >= 0);
    if (node < 0)
        return;

    g_autofree char *text = pt_describe_node(self->player, node);
    char *details = strchr(text, '\n');
    if (details)
        *details++ = '\0';
    gtk_label_set_text(self->node_name, text);
    gtk_label_set_text(self->node_details, details ? details : "");
}

/* Nearly every photograph is shrunk to the usual size, so that note alone is no news. */
static gboolean
has_news(const PtDataset *dataset, GStrv notes)
{
    gboolean is_shrunk_as_usual =
        dataset->image != dataset->photograph &&
        MAX(dataset->image->width, dataset->image->height) == PT_USUAL_WORKING_SIZE;

    return g_strv_length(notes) > (is_shrunk_as_usual ? 1 : 0);
}

static void
show_notes(PtExplorePage *self, const PtDataset *dataset)
{
    g_auto(PtSummary) summary = pt_summary_of(dataset);
    g_autofree char *paragraph = g_strjoinv(" ", summary.notes);
    g_autofree char *lines = g_strjoinv("\n", summary.notes);

    gtk_widget_set_visible(self->notes_bar, has_news(dataset, summary.notes));
    gtk_widget_set_tooltip_text(self->notes_bar, lines);
    gtk_label_set_text(self->notes, paragraph);
}

static void
on_settled(PtExplorePage *self)
{
    gtk_widget_set_visible(self->layout_spinner, FALSE);
    gtk_widget_set_sensitive(self->places_button, TRUE);
}

static PtExport *
dup_export(PtExportable *page)
{
    PtExplorePage *self = PT_EXPLORE_PAGE(page);
    GtkWidget *canvas = GTK_WIDGET(pt_stage_get_canvas(self->stage));

    return pt_export_new_for_player(self->player, self->viewpoint, gtk_widget_get_width(canvas),
                                    gtk_widget_get_height(canvas));
}

/* The run on show is about to be replaced by one with the latest stroke or detail. */
static gboolean
is_catching_up(PtExportable *page)
{
    PtExplorePage *self = PT_EXPLORE_PAGE(page);

    return self->is_photograph &&
           (self->live_timer != 0 || pt_runner_is_running(self->runner, NULL));
}

static void
exportable_init(PtExportableInterface *iface)
{
    iface->dup_export = dup_export;
    iface->is_catching_up = is_catching_up;
}

static void
pt_explore_page_dispose(GObject *object)
{
    PtExplorePage *self = PT_EXPLORE_PAGE(object);

    /* The children go first: they borrow the rest. */
    G_OBJECT_CLASS(pt_explore_page_parent_class)->dispose(object);
    g_clear_handle_id(&self->live_timer, g_source_remove);
    g_clear_object(&self->runner);
    g_clear_object(&self->player);
    g_clear_object(&self->viewpoint);
    g_clear_pointer(&self->store, pt_store_unref);
}

static void
bind_children(GtkWidgetClass *widget_class)
{
    gtk_widget_class_bind_template_child(widget_class, PtExplorePage, solver_revealer);
    gtk_widget_class_bind_template_child(widget_class, PtExplorePage, scores_revealer);
    gtk_widget_class_bind_template_child(widget_class, PtExplorePage, editor);
    gtk_widget_class_bind_template_child(widget_class, PtExplorePage, run_buttons);
    gtk_widget_class_bind_template_child(widget_class, PtExplorePage, progress_bar);
    gtk_widget_class_bind_template_child(widget_class, PtExplorePage, live_switch);
    gtk_widget_class_bind_template_child(widget_class, PtExplorePage, notes_bar);
    gtk_widget_class_bind_template_child(widget_class, PtExplorePage, notes);
    gtk_widget_class_bind_template_child(widget_class, PtExplorePage, classes_button);
    gtk_widget_class_bind_template_child(widget_class, PtExplorePage, layout_spinner);
    gtk_widget_class_bind_template_child(widget_class, PtExplorePage, node_box);
    gtk_widget_class_bind_template_child(widget_class, PtExplorePage, node_name);
    gtk_widget_class_bind_template_child(widget_class, PtExplorePage, node_details);
    gtk_widget_class_bind_template_child(widget_class, PtExplorePage, search);
    gtk_widget_class_bind_template_child(widget_class, PtExplorePage, stage);
    gtk_widget_class_bind_template_child(widget_class, PtExplorePage, photograph_tools);
    gtk_widget_class_bind_template_child(widget_class, PtExplorePage, names_button);
    gtk_widget_class_bind_template_child(widget_class, PtExplorePage, places_button);
    gtk_widget_class_bind_template_child(widget_class, PtExplorePage, advanced);
    gtk_widget_class_bind_template_child(widget_class, PtExplorePage, view_chooser);
    gtk_widget_class_bind_template_child(widget_class, PtExplorePage, photograph_panel);
    gtk_widget_class_bind_template_child(widget_class, PtExplorePage, transport);
    gtk_widget_class_bind_template_child(widget_class, PtExplorePage, strip);
    gtk_widget_class_bind_template_child(widget_class, PtExplorePage, scores);
    gtk_widget_class_bind_template_child(widget_class, PtExplorePage, communities);
}

static void
pt_explore_page_class_init(PtExplorePageClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    GType child_types[] = {
        PT_TYPE_REQUEST_EDITOR, PT_TYPE_NODE_SEARCH,      PT_TYPE_STAGE,
        PT_TYPE_VIEW_CHOOSER,   PT_TYPE_PHOTOGRAPH_PANEL, PT_TYPE_TRANSPORT_BAR,
        PT_TYPE_RUN_STRIP,      PT_TYPE_SCORES_PANEL,     PT_TYPE_COMMUNITY_LIST};

    for (gsize i = 0; i < G_N_ELEMENTS(child_types); i++)
        g_type_ensure(child_types[i]);
    G_OBJECT_CLASS(klass)->dispose = pt_explore_page_dispose;
    gtk_widget_class_set_template_from_resource(widget_class,
                                                PT_RESOURCE("explore/explore-page.ui"));
    bind_children(widget_class);
    gtk_widget_class_bind_template_callback(widget_class, on_request_changed);
    gtk_widget_class_bind_template_callback(widget_class, on_run_restored);
    gtk_widget_class_bind_template_callback(widget_class, on_classes_toggled);
    gtk_widget_class_bind_template_callback(widget_class, on_labels_toggled);
    gtk_widget_class_bind_template_callback(widget_class, on_panel_changed);
    gtk_widget_class_bind_template_callback(widget_class, on_wipe_toggled);
    gtk_widget_class_bind_template_callback(widget_class, on_places_toggled);
    pt_explore_page_install_actions(widget_class);
}

static void
pt_explore_page_init(PtExplorePage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));

    pt_explore_page_add_shortcuts(self);
}

/* The solver and the model fold away behind the panel. */
static void
set_up_for_photograph(PtExplorePage *self)
{
    self->is_photograph = TRUE;
    pt_photograph_panel_attach(self->photograph_panel, self->player, self->viewpoint);
    gtk_widget_set_visible(GTK_WIDGET(self->photograph_panel), TRUE);
    gtk_widget_set_visible(self->photograph_tools, TRUE);
    gtk_widget_set_visible(self->advanced, TRUE);
    g_object_bind_property(self->advanced, "expanded", self->editor, "visible",
                           G_BINDING_SYNC_CREATE);
    pt_request_editor_set_expander_label(self->editor, _("More Settings"));
    PT_FOLLOW(self->painting, "edited", on_markup_edited, self);
    PT_FOLLOW(self->painting, "request-restored", on_request_restored, self);
    PT_FOLLOW(self->painting, "changed", pt_explore_page_update_actions, self);
    PT_FOLLOW(self->viewpoint, "highlighted", pt_explore_page_update_actions, self);
}

GtkWidget *
pt_explore_page_new(PtDocument *document, PtStore *store)
{
    PtExplorePage *self = g_object_new(PT_TYPE_EXPLORE_PAGE, NULL);
    PtDataset *dataset = pt_document_get_dataset(document);

    self->store = pt_store_ref(store);
    self->player = pt_player_new(document);
    self->runner = pt_runner_new(self->player, store);
    self->viewpoint = pt_viewpoint_new();
    self->painting = pt_document_get_painting(document);

    if (dataset->kind == PT_DATA_GRAPH && dataset->n_nodes >= PT_NODES_FOR_COMMUNITY_MAP)
        pt_viewpoint_set_view(self->viewpoint, &pt_view_communities);
    pt_request_editor_set_dataset(self->editor, dataset);
    pt_stage_attach(self->stage, self->player, self->viewpoint);
    pt_view_chooser_attach(self->view_chooser, self->player, self->viewpoint);

    pt_node_search_attach(self->search, pt_stage_get_canvas(self->stage));
    pt_transport_bar_attach(self->transport, self->player);
    pt_run_strip_attach(self->strip, self->runner, self->player, store);
    pt_scores_panel_attach(self->scores, self->player, store);
    pt_community_list_attach(self->communities, self->player, self->viewpoint);
    gtk_widget_set_visible(self->classes_button, dataset->truth != NULL);

    gtk_widget_set_visible(GTK_WIDGET(self->search), dataset->kind == PT_DATA_GRAPH);
    gtk_widget_set_visible(self->names_button,
                           dataset->kind == PT_DATA_GRAPH || dataset->kind == PT_DATA_GLYPHS);
    gtk_widget_set_visible(self->layout_spinner, !pt_document_is_settled(document));
    gtk_widget_set_visible(self->places_button, dataset->places != NULL);
    show_notes(self, dataset);
    if (dataset->kind == PT_DATA_PHOTOGRAPH)
        set_up_for_photograph(self);

    PT_FOLLOW(document, "settled", on_settled, self);

    PT_FOLLOW(self->runner, "progressed", show_progress, self);
    PT_FOLLOW(self->runner, "failed", pt_show_error, self);
    PT_FOLLOW(self->player, "changed", on_player_changed, self);
    PT_FOLLOW(self->player, "changed", show_selected_node, self);
    PT_FOLLOW(self->viewpoint, "selected", show_selected_node, self);
    pt_add_playback_actions(self, self->player, TRUE);
    return GTK_WIDGET(self);
}

PtPlayer *
pt_explore_page_get_player(PtExplorePage *self)
{
    return self->player;
}

PtRunner *
pt_explore_page_get_runner(PtExplorePage *self)
{
    return self->runner;
}

PtCanvas *
pt_explore_page_get_canvas(PtExplorePage *self)
{
    return pt_stage_get_canvas(self->stage);
}

PtStage *
pt_explore_page_get_stage(PtExplorePage *self)
{
    return self->stage;
}

void
pt_explore_page_show_panels(PtExplorePage *self, gboolean solver, gboolean scores)
{
    gtk_revealer_set_reveal_child(self->solver_revealer, solver);
    gtk_revealer_set_reveal_child(self->scores_revealer, scores);
}
