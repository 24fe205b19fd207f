#include "app/explore/node-search.h"

#include <glib/gi18n.h>

#include "app/common/widgets.h"

struct _PtNodeSearch {
    GtkBox parent;
    GtkWidget *entry, *count;
    PtCanvas *canvas;
    GArray *matches;
    guint current;
};

G_DEFINE_FINAL_TYPE(PtNodeSearch, pt_node_search, GTK_TYPE_BOX)

typedef enum {
    MATCH_WHOLE,
    MATCH_START,
    MATCH_INSIDE,
    MATCH_NONE,
} Match;

/* In any letter case. */
static Match
match(const char *text, const char *query)
{
    for (const char *start = text; *start; start = g_utf8_next_char(start)) {
        const char *letter = start, *wanted = query;

        while (*wanted && g_unichar_tolower(g_utf8_get_char(letter)) ==
                              g_unichar_tolower(g_utf8_get_char(wanted))) {
            letter = g_utf8_next_char(letter);
            wanted = g_utf8_next_char(wanted);
        }
        if (*wanted == '\0' && start > text)
            return MATCH_INSIDE;
        if (*wanted == '\0')
            return *letter ? MATCH_START : MATCH_WHOLE;
    }
    return MATCH_NONE;
}

static void
show_current(PtNodeSearch *self)
{
    gboolean searching = *gtk_editable_get_text(GTK_EDITABLE(self->entry)) != '\0';
    g_autofree char *count = g_strdup_printf(_("%u of %'u"), self->current + 1, self->matches->len);

    gtk_label_set_text(GTK_LABEL(self->count), self->matches->len > 0 ? count : _("No match"));
    gtk_widget_set_visible(self->count, searching && self->matches->len != 1);
    if (self->matches->len > 0)
        pt_canvas_reveal(self->canvas, g_array_index(self->matches, int, self->current));
    else
        pt_viewpoint_select(pt_canvas_get_viewpoint(self->canvas), -1);
}

static void
search(PtNodeSearch *self)
{
    PtDocument *document = pt_player_get_document(pt_canvas_get_player(self->canvas));
    const PtGraph *graph = pt_document_get_dataset(document)->graph;
    const char *query = gtk_editable_get_text(GTK_EDITABLE(self->entry));
    g_autofree Match *quality = g_new(Match, graph->n_nodes);
    PtIdBuffer buffer;

    g_array_set_size(self->matches, 0);
    self->current = 0;
    for (int node = 0; node < graph->n_nodes; node++) {
        quality[node] = *query ? match(pt_graph_name(graph, node, &buffer), query) : MATCH_NONE;
        if (graph->names && g_str_equal(pt_graph_id(graph, node, &buffer), query))
            quality[node] = MATCH_WHOLE;
    }
    for (Match wanted = MATCH_WHOLE; wanted < MATCH_NONE; wanted++)
        for (int node = 0; node < graph->n_nodes; node++)
            if (quality[node] == wanted)
                g_array_append_val(self->matches, node);
    show_current(self);
}

static void
show_next(PtNodeSearch *self)
{
    self->current = (self->current + 1) % MAX(self->matches->len, 1);
    show_current(self);
}

static void
stop(PtNodeSearch *self)
{
    gtk_editable_set_text(GTK_EDITABLE(self->entry), "");
    gtk_widget_grab_focus(GTK_WIDGET(self->canvas));
}

static void
pt_node_search_finalize(GObject *object)
{
    g_array_unref(PT_NODE_SEARCH(object)->matches);
    G_OBJECT_CLASS(pt_node_search_parent_class)->finalize(object);
}

static void
pt_node_search_class_init(PtNodeSearchClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = pt_node_search_finalize;
}

static void
pt_node_search_init(PtNodeSearch *self)
{
    self->matches = g_array_new(FALSE, FALSE, sizeof(int));
    self->entry = g_object_new(GTK_TYPE_SEARCH_ENTRY, "placeholder-text", _("Find a node"),
                               "max-width-chars", 14, NULL);
    self->count = pt_label_new(NULL, "dim-label");
    pt_set_accessible_name(self->entry, _("Find a node"));
    gtk_widget_set_visible(self->count, FALSE);
    gtk_box_set_spacing(GTK_BOX(self), 8);
    gtk_box_append(GTK_BOX(self), self->entry);
    gtk_box_append(GTK_BOX(self), self->count);
}

void
pt_node_search_attach(PtNodeSearch *self, PtCanvas *canvas)
{
    self->canvas = canvas;
    PT_FOLLOW(self->entry, "search-changed", search, self);
    PT_FOLLOW(self->entry, "activate", show_next, self);
    PT_FOLLOW(self->entry, "next-match", show_next, self);
    PT_FOLLOW(self->entry, "stop-search", stop, self);
}

void
pt_node_search_focus(PtNodeSearch *self)
{
    gtk_widget_grab_focus(self->entry);
}
