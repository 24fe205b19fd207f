#include "app/explore/run-tile.h"

#include <glib/gi18n.h>

#include "app/canvas/thumbnail.h"
#include "app/common/widgets.h"
#include "core/arrays.h"
#include "core/numbers.h"

struct _PtRunTile {
    GtkButton parent;
    GtkWidget *thumbnail;
    PtRun *run;
    PtColouring *drawn; /* NULL until it has a picture */
};

G_DEFINE_FINAL_TYPE(PtRunTile, pt_run_tile, GTK_TYPE_BUTTON)

static void
pt_run_tile_finalize(GObject *object)
{
    PtRunTile *self = PT_RUN_TILE(object);

    pt_run_unref(self->run);
    g_clear_pointer(&self->drawn, pt_colouring_unref);
    G_OBJECT_CLASS(pt_run_tile_parent_class)->finalize(object);
}

static void
pt_run_tile_class_init(PtRunTileClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = pt_run_tile_finalize;
}

static void
pt_run_tile_init(PtRunTile *self)
{
    gtk_widget_add_css_class(GTK_WIDGET(self), "flat");
    gtk_widget_add_css_class(GTK_WIDGET(self), "run-tile");
}

static GtkWidget *
new_line(const char *text, const char *css_class)
{
    GtkWidget *label = pt_label_new(text, css_class);

    g_object_set(label, "ellipsize", PANGO_ELLIPSIZE_END, "max-width-chars", 1, "xalign", 0.5,
                 NULL);
    return label;
}

GtkWidget *
pt_run_tile_new(PtRun *run)
{
    PtRunTile *self = g_object_new(PT_TYPE_RUN_TILE, NULL);
    GtkWidget *content = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
    g_autofree char *description = pt_run_describe(run);
    g_autofree char *date = pt_run_format_date(run);
    g_autofree char *tooltip = g_strconcat(description, "\n", date, NULL);
    g_autofree char *score = g_strdup_printf(
        "%s · %'d", pt_format_score(run->scores.modularity).text, run->scores.communities);

    self->run = pt_run_ref(run);
    self->thumbnail = pt_thumbnail_new(88, 50);
    pt_run_tile_release_if_saved(self);

    gtk_box_append(GTK_BOX(content), self->thumbnail);
    gtk_box_append(GTK_BOX(content), new_line(_(run->request.solver->name), NULL));
    gtk_box_append(GTK_BOX(content), new_line(score, "dim-label"));
    gtk_button_set_child(GTK_BUTTON(self), content);
    gtk_widget_set_tooltip_text(GTK_WIDGET(self), tooltip);
    pt_set_accessible_name(self, description);
    return GTK_WIDGET(self);
}

void
pt_run_tile_draw(PtRunTile *self, PtDocument *document, PtPositions *positions)
{
    g_autoptr(PtColouring) colouring =
        pt_colour_book_peek(pt_document_get_colours(document), self->run);

    if (self->drawn && memcmp(self->drawn->label_slots, colouring->label_slots,
                              sizeof(int) * colouring->n_labels) == 0)
        return;
    pt_thumbnail_show(PT_THUMBNAIL(self->thumbnail), pt_document_get_dataset(document), positions,
                      colouring);
    PT_SWAP(PtColouring *, self->drawn, colouring);
}

void
pt_run_tile_forget_picture(PtRunTile *self)
{
    g_clear_pointer(&self->drawn, pt_colouring_unref);
}

void
pt_run_tile_set_current(PtRunTile *self, gboolean current)
{
    if (current)
        gtk_widget_add_css_class(GTK_WIDGET(self), "current");
    else
        gtk_widget_remove_css_class(GTK_WIDGET(self), "current");
}

void
pt_run_tile_release_if_saved(PtRunTile *self)
{
    if (self->run->id == 0 || !self->run->steps)
        return;

    g_autoptr(PtRun) whole = self->run;
    self->run = pt_run_copy_result(whole);
}

gboolean
pt_run_tile_is_for(PtRunTile *self, const PtRun *run)
{
    return pt_runs_are_alike(self->run, run);
}

PtRun *
pt_run_tile_get_run(PtRunTile *self)
{
    return self->run;
}
