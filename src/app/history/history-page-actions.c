#include <glib/gi18n.h>

#include "app/common/widgets.h"
#include "app/history/history-page-private.h"
#include "engine/runs/run-command.h"
#include "store/upkeep.h"
#include "workspace/background.h"
#include "workspace/lineup.h"

/* A change to the file. It outlives the page, so that none is lost. */
typedef struct {
    PtHistoryPage *page; /* a weak pointer */
    PtStore *store;
    PtEdit edit;
    GArray *ids; /* NULL to reclaim space */
    char *note;
} Change;

static void
free_change(gpointer data)
{
    g_autofree Change *change = data;

    g_clear_weak_pointer(&change->page);
    pt_store_unref(change->store);
    g_clear_pointer(&change->ids, g_array_unref);
    g_free(change->note);
}

static gpointer
make_change(gpointer data, GCancellable *cancellable, GError **error)
{
    const Change *change = data;

    if (change->ids)
        pt_store_edit(change->store, change->edit, change->ids, change->note, error);
    else
        pt_store_reclaim(change->store, error);
    return NULL;
}

static void on_changed(gpointer owner, gpointer data, gpointer result, const GError *error);

static const PtTaskFuncs change_task = {make_change, on_changed, free_change};

static Change *
new_change(PtHistoryPage *self, PtEdit edit, GArray *ids)
{
    Change *change = g_new(Change, 1);

    *change = (Change){NULL, pt_store_ref(self->store), edit, ids ? g_array_ref(ids) : NULL};
    g_set_weak_pointer(&change->page, self);
    return change;
}

static void
undo_deletion(PtHistoryPage *self, AdwToast *toast)
{
    pt_in_background(&change_task, NULL,
                     new_change(self, PT_EDIT_RESTORE, g_object_get_data(G_OBJECT(toast), "ids")),
                     NULL);
}

static void
on_undo_dismissed(PtHistoryPage *self)
{
    g_clear_object(&self->undo_toast);
}

/* A deletion joins the toast on show: its own would wait behind that, and Undo would mislead. */
static void
offer_undo(PtHistoryPage *self, GArray *ids)
{
    if (!self->undo_toast) {
        self->undo_toast = g_object_ref(pt_show_toast(GTK_WIDGET(self), ""));
        g_object_set(self->undo_toast, "button-label", _("_Undo"), "timeout", 10, NULL);
        g_object_set_data_full(G_OBJECT(self->undo_toast), "ids",
                               g_array_new(FALSE, FALSE, sizeof(gint64)),
                               (GDestroyNotify)g_array_unref);
        PT_FOLLOW(self->undo_toast, "button-clicked", undo_deletion, self);
        PT_FOLLOW(self->undo_toast, "dismissed", on_undo_dismissed, self);
    }

    GArray *all = g_array_append_vals(g_object_get_data(G_OBJECT(self->undo_toast), "ids"),
                                      ids->data, ids->len);
    g_autofree char *text =
        g_strdup_printf(ngettext("Deleted %'u run", "Deleted %'u runs", all->len), all->len);
    adw_toast_set_title(self->undo_toast, text);
}

static void
on_changed(gpointer owner, gpointer data, gpointer result, const GError *error)
{
    const Change *change = data;
    GtkWidget *page = GTK_WIDGET(change->page);

    if (!page || !gtk_widget_get_root(page))
        return;
    pt_history_page_reload(change->page);
    gtk_widget_action_set_enabled(page, "history.reclaim", TRUE);
    if (error)
        pt_show_error(page, _("The History Could Not Be Changed"), error->message);
    else if (!change->ids)
        pt_show_toast(page, _("Space reclaimed"));
    else if (change->edit == PT_EDIT_DELETE)
        offer_undo(change->page, change->ids);
}

void
pt_history_page_save_note(PtHistoryPage *self)
{
    PtRun *run = self->noted ? pt_history_item_get_run(self->noted) : NULL;
    const char *note = run ? gtk_editable_get_text(self->note) : NULL;

    if (!run || g_str_equal(note, run->note ? run->note : ""))
        return;

    g_autoptr(GArray) ids = g_array_append_val(g_array_new(FALSE, FALSE, sizeof(gint64)), run->id);
    Change *change = new_change(self, PT_EDIT_NOTE, ids);
    change->note = g_strdup(note);
    pt_history_item_annotate(self->noted, run->starred, *note ? note : NULL);
    pt_in_background(&change_task, NULL, change, NULL);
}

static gboolean
are_starred(const GPtrArray *items)
{
    for (guint i = 0; i < items->len; i++)
        if (!pt_history_item_get_run(items->pdata[i])->starred)
            return FALSE;
    return TRUE;
}

static void
edit_selected(GtkWidget *page, const char *action, GVariant *unused)
{
    PtHistoryPage *self = PT_HISTORY_PAGE(page);
    g_autoptr(GPtrArray) items = pt_history_page_dup_selected(self);
    g_autoptr(GPtrArray) runs = pt_history_page_dup_chosen_runs(self);
    g_autoptr(GArray) ids = pt_run_ids(runs);
    PtEdit edit = are_starred(items) ? PT_EDIT_UNSTAR : PT_EDIT_STAR;

    if (g_str_equal(action, "history.delete"))
        edit = PT_EDIT_DELETE;
    for (guint i = 0; edit != PT_EDIT_DELETE && i < items->len; i++)
        pt_history_item_annotate(items->pdata[i], edit == PT_EDIT_STAR,
                                 ((PtRun *)runs->pdata[i])->note);
    pt_history_page_update_actions(self, items);
    pt_in_background(&change_task, NULL, new_change(self, edit, ids), NULL);
}

/* Oldest first, as they were made. A comparison's further seeds are left out, so that it opens as
 * its panels. */
static GPtrArray *
runs_to_open(const GPtrArray *items)
{
    GPtrArray *runs = g_ptr_array_new();

    for (int i = (int)items->len - 1; i >= 0 && runs->len <= PT_MAX_LINEUP; i--) {
        PtRun *run = pt_history_item_get_run(items->pdata[i]);
        gboolean is_repeat = FALSE;

        for (guint j = 0; items->len > PT_MAX_LINEUP && j < runs->len; j++) {
            const PtRun *earlier = runs->pdata[j];
            PtRequest reseeded = run->request;

            reseeded.seed = earlier->request.seed;
            is_repeat |= run->group.kind == PT_GROUP_COMPARISON &&
                         g_str_equal(run->group.uuid, earlier->group.uuid) &&
                         pt_request_equal(&reseeded, &earlier->request);
        }
        if (!is_repeat)
            g_ptr_array_add(runs, run);
    }
    return runs;
}

static void
open_selected(GtkWidget *page, const char *action, GVariant *unused)
{
    g_autoptr(GPtrArray) items = pt_history_page_dup_selected(PT_HISTORY_PAGE(page));
    g_autoptr(GPtrArray) runs = runs_to_open(items);
    g_autoptr(GArray) ids = pt_run_ids(runs);
    g_autofree char *window_action = g_strconcat("win", strchr(action, '.'), NULL);

    gtk_widget_activate_action(
        page, window_action, "@ax",
        g_variant_new_fixed_array(G_VARIANT_TYPE_INT64, ids->data, ids->len, sizeof(gint64)));
}

static void
copy_command(GtkWidget *page, const char *action, GVariant *unused)
{
    g_autofree char *command =
        pt_run_to_command(pt_history_item_get_run(PT_HISTORY_PAGE(page)->noted));
    g_autofree char *text = g_utf8_make_valid(command, -1);

    gdk_clipboard_set_text(gtk_widget_get_clipboard(page), text);
    pt_show_toast(page, _("Command copied"));
}

static void
on_reclaim_confirmed(PtHistoryPage *self)
{
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "history.reclaim", FALSE);
    pt_in_background(&change_task, NULL, new_change(self, PT_EDIT_DELETE, NULL), NULL);
}

static void
reclaim(GtkWidget *page, const char *action, GVariant *unused)
{
    AdwMessageDialog *dialog =
        pt_show_error(page, _("Reclaim Space?"),
                      _("Deleted runs are then gone for good, with any data that only they used."));

    adw_message_dialog_set_response_label(dialog, "close", _("_Cancel"));
    adw_message_dialog_add_response(dialog, "reclaim", _("_Reclaim"));
    adw_message_dialog_set_response_appearance(dialog, "reclaim", ADW_RESPONSE_DESTRUCTIVE);
    PT_FOLLOW(dialog, "response::reclaim", on_reclaim_confirmed, page);
}

static void
find(GtkWidget *page, const char *action, GVariant *unused)
{
    gtk_widget_grab_focus(GTK_WIDGET(PT_HISTORY_PAGE(page)->search));
}

void
pt_history_page_install_actions(GtkWidgetClass *widget_class)
{
    gtk_widget_class_install_action(widget_class, "history.replay", NULL, open_selected);
    gtk_widget_class_install_action(widget_class, "history.repeat", NULL, open_selected);
    gtk_widget_class_install_action(widget_class, "history.compare-runs", NULL, open_selected);
    gtk_widget_class_install_action(widget_class, "history.copy-command", NULL, copy_command);
    gtk_widget_class_install_action(widget_class, "history.star", NULL, edit_selected);
    gtk_widget_class_install_action(widget_class, "history.delete", NULL, edit_selected);
    gtk_widget_class_install_action(widget_class, "history.reclaim", NULL, reclaim);
    gtk_widget_class_install_action(widget_class, "history.find", NULL, find);
}

void
pt_history_page_update_actions(PtHistoryPage *self, const GPtrArray *selected)
{
    GtkWidget *page = GTK_WIDGET(self);
    g_autoptr(GPtrArray) to_open = runs_to_open(selected);
    gboolean comparable = to_open->len > 0 && to_open->len <= PT_MAX_LINEUP,
             starred = selected->len > 0 && are_starred(selected);

    for (guint i = 1; comparable && i < selected->len; i++)
        comparable = g_str_equal(pt_history_item_get_run(selected->pdata[i])->data.checksum,
                                 pt_history_item_get_run(selected->pdata[0])->data.checksum);
    gtk_widget_action_set_enabled(page, "history.replay", selected->len == 1);
    gtk_widget_action_set_enabled(page, "history.repeat", selected->len == 1);
    gtk_widget_action_set_enabled(page, "history.copy-command", selected->len == 1);
    gtk_widget_action_set_enabled(page, "history.compare-runs", comparable);
    gtk_widget_action_set_enabled(page, "history.star", selected->len > 0);
    gtk_widget_action_set_enabled(page, "history.delete", selected->len > 0);
    g_object_set(self->star_button, "icon-name",
                 starred ? "starred-symbolic" : "non-starred-symbolic", "tooltip-text",
                 starred ? _("Remove the Star") : _("Star"), NULL);
}
