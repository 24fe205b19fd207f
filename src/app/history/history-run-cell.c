#include "app/history/history-run-cell.h"

#include <glib/gi18n.h>

#include "app/canvas/thumbnail.h"
#include "app/common/widgets.h"

#define MEMBER_INDENT 14

struct _PtHistoryRunCell {
    GtkBox parent;
    GtkWidget *arrow, *thumbnail, *title, *remark;
    PtHistoryCellFuncs funcs;
    PtHistoryItem *item;
};

G_DEFINE_FINAL_TYPE(PtHistoryRunCell, pt_history_run_cell, GTK_TYPE_BOX)

/* A list keeps many more rows than it shows, so a picture waits until its row is on screen. */
static void
draw_picture(PtHistoryRunCell *self)
{
    if (self->item && gtk_widget_get_mapped(GTK_WIDGET(self)))
        pt_thumbnail_show_stored(
            PT_THUMBNAIL(self->thumbnail),
            self->funcs.order_miniature(self->funcs.page, pt_history_item_get_run(self->item)));
}

static void
on_arrow_clicked(PtHistoryRunCell *self)
{
    self->funcs.toggle(self->funcs.page, self->item);
}

static void
pt_history_run_cell_dispose(GObject *object)
{
    g_clear_object(&PT_HISTORY_RUN_CELL(object)->item);
    G_OBJECT_CLASS(pt_history_run_cell_parent_class)->dispose(object);
}

static void
pt_history_run_cell_class_init(PtHistoryRunCellClass *klass)
{
    G_OBJECT_CLASS(klass)->dispose = pt_history_run_cell_dispose;
}

static void
pt_history_run_cell_init(PtHistoryRunCell *self)
{
    GtkWidget *texts = g_object_new(GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "valign",
                                    GTK_ALIGN_CENTER, "margin-start", 8, NULL);

    self->arrow = g_object_new(GTK_TYPE_BUTTON, "has-frame", FALSE, "valign", GTK_ALIGN_CENTER,
                               "name", "open-group", NULL);
    self->thumbnail = pt_thumbnail_new(56, 36);
    self->title = pt_label_new(NULL, NULL);
    self->remark = pt_label_new(NULL, NULL);
    gtk_widget_add_css_class(self->arrow, "row-arrow");
    gtk_label_set_ellipsize(GTK_LABEL(self->title), PANGO_ELLIPSIZE_END);
    gtk_label_set_ellipsize(GTK_LABEL(self->remark), PANGO_ELLIPSIZE_END);
    gtk_box_append(GTK_BOX(texts), self->title);
    gtk_box_append(GTK_BOX(texts), self->remark);
    gtk_box_append(GTK_BOX(self), self->arrow);
    gtk_box_append(GTK_BOX(self), self->thumbnail);
    gtk_box_append(GTK_BOX(self), texts);
    PT_FOLLOW(self->arrow, "clicked", on_arrow_clicked, self);
    g_signal_connect(self, "map", G_CALLBACK(draw_picture), NULL);
}

GtkWidget *
pt_history_run_cell_new(const PtHistoryCellFuncs *funcs)
{
    PtHistoryRunCell *self = g_object_new(PT_TYPE_HISTORY_RUN_CELL, NULL);

    self->funcs = *funcs;
    return GTK_WIDGET(self);
}

/* NULL for a run that finished. */
static char *
describe_state(PtHistoryItem *item)
{
    const PtRun *run = pt_history_item_get_run(item);
    int n_unfinished = pt_history_item_count_unfinished(item);

    if (!pt_history_item_get_members(item))
        return n_unfinished > 0 ? g_strdup(pt_status_name(run->status)) : NULL;
    if (n_unfinished > 0)
        return g_strdup_printf(ngettext("%'d did not finish", "%'d did not finish", n_unfinished),
                               n_unfinished);

    g_autofree char *best = pt_request_describe(&run->request);
    return g_strdup_printf(_("Best: %s"), best);
}

void
pt_history_run_cell_show(PtHistoryRunCell *self, PtHistoryItem *item)
{
    gboolean is_group = pt_history_item_get_members(item) != NULL,
             is_open = pt_history_item_is_open(item);
    const char *action = is_open ? _("Hide Its Runs") : _("Show Its Runs");
    g_autofree char *state = describe_state(item);

    g_set_object(&self->item, item);
    g_object_set(self->arrow, "icon-name", is_open ? "pan-down-symbolic" : "pan-end-symbolic",
                 "opacity", is_group ? 1.0 : 0.0, "sensitive", is_group, "can-target", is_group,
                 "tooltip-text", action, NULL);
    pt_set_accessible_name(self->arrow, action);
    gtk_widget_set_margin_start(self->thumbnail,
                                pt_history_item_get_group(item) ? MEMBER_INDENT : 0);
    gtk_label_set_text(GTK_LABEL(self->title), pt_history_item_get_title(item));
    gtk_widget_set_tooltip_text(self->title, pt_history_item_get_title(item));
    gtk_widget_set_css_classes(self->title, (const char *[]){is_group ? "heading" : NULL, NULL});
    gtk_label_set_text(GTK_LABEL(self->remark), state ? state : "");
    gtk_widget_set_visible(self->remark, state != NULL);
    gtk_widget_set_css_classes(
        self->remark,
        (const char *[]){
            "caption", pt_history_item_count_unfinished(item) > 0 ? "warning" : "dim-label", NULL});
    draw_picture(self);
}
