#include "render/charts/community-map.h"

#include <glib/gi18n.h>

#include "core/arrays.h"
#include "render/text.h"

#define MAX_DISCS 120
#define LINKS_PER_DISC 2
#define MARGIN 16
#define CAPTION_HEIGHT 26

/* In units in which all nodes together have an area of π. */
#define LEAST_RADIUS 0.012
#define GAP 0.035

/* Width over height. It does not follow the view's, so that an export has the screen's layout. */
#define SHAPE 1.3

typedef struct {
    PtSwatch swatch;
    double x, y, radius;
} Disc;

typedef struct {
    int count, n_communities;
    Disc discs[MAX_DISCS];
    double links[MAX_DISCS][MAX_DISCS];
} Map;

static gboolean
applies(const PtMoment *moment)
{
    return moment->dataset->kind == PT_DATA_GRAPH && moment->steps &&
           moment->dataset->n_nodes > 100;
}

static void
measure(Map *map, const PtMoment *moment)
{
    const PtGraph *graph = moment->dataset->graph;
    const int *slots = moment->styles->slots;
    g_autoptr(GArray) swatches = pt_count_slots(slots, graph->n_nodes);
    g_autofree int *disc_of = pt_ints_new(pt_ints_limit(slots, graph->n_nodes), -1);
    double n_shown = 0;

    map->n_communities = (int)swatches->len;
    map->count = MIN(map->n_communities, MAX_DISCS);
    for (int i = 0; i < map->count; i++) {
        map->discs[i].swatch = g_array_index(swatches, PtSwatch, i);
        disc_of[map->discs[i].swatch.slot] = i;
        n_shown += map->discs[i].swatch.size;
    }
    for (int i = 0; i < map->count; i++)
        map->discs[i].radius = MAX(sqrt(map->discs[i].swatch.size / n_shown), LEAST_RADIUS);
    for (int node = 0; node < graph->n_nodes; node++) {
        int from = disc_of[slots[node]];

        for (int arc = graph->offsets[node]; from >= 0 && arc < graph->offsets[node + 1]; arc++) {
            int to = disc_of[slots[graph->neighbours[arc]]];

            if (to >= 0 && to != from)
                map->links[from][to] += pt_graph_weight(graph, arc);
        }
    }
}

static gboolean
overlaps_earlier(const Map *map, int index)
{
    const Disc *disc = &map->discs[index];

    for (const Disc *other = map->discs; other < disc; other++)
        if (pow(disc->x - other->x, 2) + pow(disc->y - other->y, 2) <
            pow(disc->radius + other->radius + GAP, 2))
            return TRUE;
    return FALSE;
}

/* At the first free place on a spiral round its partners. Squares favour the strongest of them. */
static void
place(Map *map, int index)
{
    Disc *disc = &map->discs[index];
    double x = 0, y = 0, total = DBL_MIN;

    for (int i = 0; i < index; i++) {
        double pull = pow(map->links[index][i] / map->discs[i].swatch.size, 2);

        x += pull * map->discs[i].x;
        y += pull * map->discs[i].y;
        total += pull;
    }
    for (int turn = 0; turn == 0 || overlaps_earlier(map, index); turn++) {
        double distance = 0.02 * sqrt(turn), angle = 2.39996 * turn;

        disc->x = x / total + distance * cos(angle) * sqrt(SHAPE);
        disc->y = y / total + distance * sin(angle) / sqrt(SHAPE);
    }
}

static Map *
map_new(const PtMoment *moment, double width, double height)
{
    Map *map = g_new0(Map, 1);
    double room[] = {MAX(width - 2 * MARGIN, 1), MAX(height - 2 * MARGIN - CAPTION_HEIGHT, 1)};
    double low[] = {0, 0}, high[] = {0, 0};

    measure(map, moment);
    for (int i = 0; i < map->count; i++) {
        const Disc *disc = &map->discs[i];

        place(map, i);
        for (int axis = 0; axis < 2; axis++) {
            low[axis] = MIN(low[axis], (axis ? disc->y : disc->x) - disc->radius);
            high[axis] = MAX(high[axis], (axis ? disc->y : disc->x) + disc->radius);
        }
    }

    double scale = MIN(room[0] / (high[0] - low[0]), room[1] / (high[1] - low[1]));
    for (Disc *disc = map->discs; disc < map->discs + map->count; disc++) {
        disc->x = width / 2 + scale * (disc->x - (low[0] + high[0]) / 2);
        disc->y = (height - CAPTION_HEIGHT) / 2 + scale * (disc->y - (low[1] + high[1]) / 2);
        disc->radius *= scale;
    }
    return map;
}

static void
draw_links(cairo_t *cr, const Map *map, const PtTheme *theme)
{
    double heaviest = 0;

    for (int i = 0; i < map->count; i++)
        for (int j = 0; j < i; j++)
            heaviest = MAX(heaviest, map->links[i][j]);
    for (int i = 0; i < map->count; i++) {
        g_autofree int *order = pt_order_by(map->links[i], map->count);

        for (int rank = MAX(map->count - LINKS_PER_DISC, 0); rank < map->count; rank++) {
            double share = map->links[i][order[rank]] / heaviest;

            if (!(share > 0))
                continue;
            pt_set_colour(cr, theme->ink, 0.22);
            cairo_set_line_width(cr, 0.6 + 6 * share);
            cairo_move_to(cr, map->discs[i].x, map->discs[i].y);
            cairo_line_to(cr, map->discs[order[rank]].x, map->discs[order[rank]].y);
            cairo_stroke(cr);
        }
    }
}

static void
draw(cairo_t *cr, double width, double height, gconstpointer data)
{
    const PtMoment *moment = data;
    g_autofree Map *map = map_new(moment, width, height);
    g_autoptr(PangoLayout) layout = pt_text_new(cr, 11, FALSE, width - 2 * MARGIN);
    g_autofree char *caption =
        g_strdup_printf(_("%'d of %'d communities, with their sizes and their strongest links"),
                        map->count, map->n_communities);
    char size[24];

    draw_links(cr, map, moment->theme);
    for (const Disc *disc = map->discs; disc < map->discs + map->count; disc++) {
        PtColour colour = pt_slot_colour(disc->swatch.slot);

        pt_set_colour(cr, colour, 1);
        cairo_new_path(cr);
        cairo_arc(cr, disc->x, disc->y, disc->radius, 0, 2 * G_PI);
        cairo_fill(cr);
        pt_set_colour(cr, pt_colour_contrasting(colour), 1);
        if (3.6 * g_snprintf(size, sizeof size, "%'d", disc->swatch.size) + 2 < disc->radius)
            pt_text_draw(cr, layout, size, disc->x, disc->y, 0.5);
    }
    pt_set_colour(cr, moment->theme->ink, 0.65);
    pt_text_draw(cr, layout, caption, width / 2, height - CAPTION_HEIGHT / 2.0, 0.5);
}

int
pt_community_map_pick(const PtMoment *moment, double width, double height, double x, double y)
{
    g_autofree Map *map = map_new(moment, width, height);

    for (int i = 0; i < map->count; i++)
        if (hypot(x - map->discs[i].x, y - map->discs[i].y) <= map->discs[i].radius + 2)
            return i;
    return -1;
}

const PtView pt_view_communities = {"communities", N_("Community Map"), applies, draw};
