/* A photograph with its segments and strokes, worked out for each pixel of the screen. */
#include "render/scenes/scene-layers.h"

#include "core/arrays.h"
#include "core/parallel.h"
#include "render/scenes/pixels.h"
#include "render/scenes/tints.h"

#define ROWS_PER_TASK 64
#define WHITE 0xffffff

/* Along one side of an image: the two pixels that a screen pixel lies between. */
typedef struct {
    int before, after;
    guint32 share; /* of the second, out of 256 */
    gboolean inside;
} Sample;

typedef struct {
    const PtScene *scene;
    PtPixels screen;
    const PtImage *backdrop;
    Sample *on_nodes[2], *on_backdrop[2]; /* for each column, and for each row */
    const int *fills;
    guint32 *tints;
    guint32 brushes[G_MAXUINT8 + 1], accent;
    int first_column; /* right of the wipe */
    gboolean outlined;
} Painter;

/* With one to spare, for the neighbour of the last. */
static Sample *
sample_axis(const PtScene *scene, int axis, int n_screen, const PtImage *image)
{
    const PtCamera *camera = &scene->camera;
    int length = axis == 0 ? image->width : image->height;
    int n_nodes = axis == 0 ? scene->dataset->image->width : scene->dataset->image->height;
    Sample *samples = PT_NEW(Sample, n_screen + 1);

    for (int i = 0; i <= n_screen; i++) {
        double world = camera->centre[axis] +
                       ((i + 0.5) / n_screen - 0.5) * camera->size[axis] / camera->scale;
        double place = CLAMP(world * length / n_nodes - 0.5, 0, length - 1);

        samples[i] =
            (Sample){(int)place, MIN((int)place + 1, length - 1),
                     (guint32)(256 * (place - floor(place))), world >= 0 && world < n_nodes};
    }
    return samples;
}

static inline guint32
backdrop_at(const Painter *painter, int x, int y)
{
    Sample across = painter->on_backdrop[0][x], down = painter->on_backdrop[1][y];
    const guint32 *above =
        painter->backdrop->pixels + (gsize)down.before * painter->backdrop->width;
    const guint32 *below = painter->backdrop->pixels + (gsize)down.after * painter->backdrop->width;

    return pt_rgb_mix(pt_rgb_mix(above[across.before], above[across.after], across.share),
                      pt_rgb_mix(below[across.before], below[across.after], across.share),
                      down.share);
}

/* The four nodes round a screen pixel, with weights that add up to 65,536. */
typedef struct {
    int nodes[4];
    guint32 weights[4];
} Corners;

static inline Corners
corners_at(const Painter *painter, int x, int y)
{
    Sample across = painter->on_nodes[0][x], down = painter->on_nodes[1][y];
    int width = painter->scene->dataset->image->width;

    return (Corners){
        {down.before * width + across.before, down.before * width + across.after,
         down.after * width + across.before, down.after * width + across.after},
        {(256 - down.share) * (256 - across.share), (256 - down.share) * across.share,
         down.share * (256 - across.share), down.share * across.share},
    };
}

/* From 1 for a colour far from @pixel's to 16 for the same. */
static inline guint32
likeness(guint32 pixel, guint32 other)
{
    int distance = 0;

    for (int channel = 0; channel < 3; channel++)
        distance += ABS(pt_pixel_channel(pixel, channel) - pt_pixel_channel(other, channel));
    return 1 + 15 * 48 / (48 + (guint32)distance);
}

/* The corners vote, which rounds off the staircase of an enlarged border. Those that look like the
 * photograph at this place count for more, so the border follows its finer edges. */
static inline int
node_at(const Painter *painter, int x, int y)
{
    Corners corners = corners_at(painter, x, y);
    const int *nodes = corners.nodes, *fills = painter->fills;
    guint32 most = 0;
    int winner = nodes[0];

    if (fills[nodes[0]] == fills[nodes[1]] && fills[nodes[0]] == fills[nodes[2]] &&
        fills[nodes[0]] == fills[nodes[3]])
        return nodes[(painter->on_nodes[0][x].share >> 7) +
                     2 * (painter->on_nodes[1][y].share >> 7)];
    guint32 pixel = backdrop_at(painter, x, y);
    for (int i = 0; i < 4; i++)
        corners.weights[i] *= likeness(pixel, painter->scene->dataset->image->pixels[nodes[i]]);
    for (int i = 0; i < 4; i++) {
        guint32 votes = corners.weights[i] / 1024;

        for (int k = 0; k < 4; k++)
            votes += fills[nodes[k]] == fills[nodes[i]] ? corners.weights[k] : 0;
        if (votes > most) {
            most = votes;
            winner = nodes[i];
        }
    }
    return winner;
}

/* In the brush's colour, with a white rim that sets it off from its own segment. */
static guint32
add_stroke(const Painter *painter, int x, int y, guint32 pixel)
{
    Corners corners = corners_at(painter, x, y);
    guint32 cover = 0;
    int brush = 0;

    for (int i = 0; i < 4; i++) {
        cover += painter->scene->strokes[corners.nodes[i]] > 0 ? corners.weights[i] : 0;
        brush = MAX(brush, painter->scene->strokes[corners.nodes[i]]);
    }
    if (cover < 12000)
        return pixel;
    return PT_OPAQUE | (cover < 50000 ? WHITE : painter->brushes[brush]);
}

static inline gboolean
is_on_rim(const guint8 *selection, int node, int one, int other)
{
    return selection && (selection[node] != selection[one] || selection[node] != selection[other]);
}

static void
paint_rows(int first, int end, gpointer data)
{
    const Painter *painter = data;
    int width = painter->screen.width;
    guint32 background = PT_OPAQUE | pt_colour_to_rgb(painter->scene->theme->background);
    g_autofree int *nodes = PT_NEW0(int, width + 1);
    g_autofree int *below = PT_NEW0(int, width + 1);

    for (int y = first - 1; y < end; y++) {
        PT_SWAP(int *, nodes, below);
        for (int x = 0; x <= width; x++)
            below[x] = node_at(painter, x, y + 1);
        for (int x = 0; x < width && y >= first; x++) {
            guint32 *pixel = &painter->screen.data[y * painter->screen.stride + x];
            gboolean inside = painter->on_nodes[0][x].inside && painter->on_nodes[1][y].inside;
            int fill = painter->fills[nodes[x]];

            *pixel = inside ? backdrop_at(painter, x, y) : background;
            if (!inside || x < painter->first_column)
                continue;
            *pixel = pt_apply_tint(*pixel, painter->tints[nodes[x]]);
            if (is_on_rim(painter->scene->selection, nodes[x], nodes[x + 1], below[x]) ||
                is_on_rim(painter->scene->selection, nodes[x], nodes[MAX(x - 1, 0)],
                          nodes[MIN(x + 2, width)]))
                *pixel = painter->accent;
            else if (painter->outlined &&
                     (fill != painter->fills[nodes[x + 1]] || fill != painter->fills[below[x]]))
                *pixel = pt_rgb_mix(*pixel, WHITE,
                                    painter->scene->style == PT_STYLE_OUTLINES ? 256 : 210);
            if (painter->scene->strokes && !painter->scene->selection)
                *pixel = add_stroke(painter, x, y, *pixel);
        }
    }
}

/* The smallest copy that the screen does not enlarge much. */
static const PtImage *
choose_backdrop(const PtDataset *dataset, double screen_width)
{
    if (screen_width <= 1.1 * dataset->image->width)
        return dataset->image;
    return screen_width <= 1.1 * dataset->preview->width ? dataset->preview : dataset->photograph;
}

static void
draw_wipe(const PtScene *scene, cairo_t *cr)
{
    double x = scene->wipe * scene->camera.size[0], y = scene->camera.size[1] / 2;

    pt_set_colour(cr, scene->theme->accent, 1);
    cairo_rectangle(cr, x - 1, 0, 2, 2 * y);
    cairo_arc(cr, x, y, 13, 0, 2 * G_PI);
    cairo_fill(cr);
    cairo_set_source_rgb(cr, 1, 1, 1);
    for (int side = -1; side <= 1; side += 2) {
        cairo_move_to(cr, x + 9 * side, y);
        cairo_line_to(cr, x + 3 * side, y - 5);
        cairo_line_to(cr, x + 3 * side, y + 5);
        cairo_fill(cr);
    }
}

void
pt_draw_photograph(const PtScene *scene, cairo_t *cr)
{
    const PtNodeStyles *styles = scene->styles;
    cairo_surface_t *target = cairo_get_target(cr);
    double ratio = 2;

    if (cairo_surface_get_type(target) == CAIRO_SURFACE_TYPE_IMAGE)
        cairo_surface_get_device_scale(target, &ratio, &ratio);

    int size[] = {(int)ceil(scene->camera.size[0] * ratio),
                  (int)ceil(scene->camera.size[1] * ratio)};
    g_autoptr(cairo_surface_t) image =
        cairo_image_surface_create(CAIRO_FORMAT_RGB24, size[0], size[1]);
    g_autofree guint32 *tints = pt_scene_tints(scene);
    Painter painter = {
        scene,
        pt_pixels_of(image),
        choose_backdrop(scene->dataset, ratio * scene->camera.scale * scene->dataset->image->width),
        .fills = styles->classes ? styles->classes->node_slots : styles->slots,
        .tints = tints,
        .accent = PT_OPAQUE | pt_colour_to_rgb(scene->theme->accent),
        .first_column = (int)(scene->wipe * (float)size[0]),
        .outlined = scene->style <= PT_STYLE_OUTLINES && !styles->certainty,
    };

    for (int brush = 1; scene->strokes && brush <= G_MAXUINT8; brush++)
        painter.brushes[brush] = pt_colour_to_rgb(pt_slot_colour(brush - 1));
    for (int axis = 0; axis < 2; axis++) {
        painter.on_nodes[axis] = sample_axis(scene, axis, size[axis], scene->dataset->image);
        painter.on_backdrop[axis] = sample_axis(scene, axis, size[axis], painter.backdrop);
    }
    pt_parallel_for(size[1], ROWS_PER_TASK, 0, paint_rows, &painter);
    for (int axis = 0; axis < 2; axis++) {
        g_free(painter.on_nodes[axis]);
        g_free(painter.on_backdrop[axis]);
    }
    cairo_surface_mark_dirty(image);
    cairo_surface_set_device_scale(image, ratio, ratio);
    cairo_set_source_surface(cr, image, 0, 0);
    cairo_paint(cr);
    if (scene->wipe > 0)
        draw_wipe(scene, cr);
}
