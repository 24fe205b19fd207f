#include "render/figures/film.h"

#include <gif_lib.h>
#include <glib/gi18n.h>

#include "core/error.h"
#include "render/figures/quantise.h"

#define GIF_SCALE 0.8
#define GIF_WIDTH ((int)(GIF_SCALE * PT_FIGURE_WIDTH))
#define GIF_HEIGHT ((int)(GIF_SCALE * PT_FIGURE_HEIGHT))
#define N_PIXELS ((gsize)GIF_WIDTH * GIF_HEIGHT)
#define SECONDS_ON_RESULT 3

typedef struct {
    PtFigure figure;
    PtMoment moment;
    PtScene scene;
    char *subtitle;
} Frame;

static void
frame_init(Frame *frame, const PtFigure *figure, const PtColouring *colouring, int index)
{
    const PtStep *step = pt_moment_step(figure->moment, index);

    *frame = (Frame){*figure, *figure->moment, *figure->scene,
                     g_strconcat(figure->subtitle, " · ", step->caption, NULL)};
    frame->moment.position = index;
    frame->scene.styles = frame->moment.styles = pt_node_styles_new_for_step(step, colouring);
    frame->figure =
        (PtFigure){figure->title, frame->subtitle, pt_view_for(figure->view, &frame->moment),
                   &frame->moment, &frame->scene};
}

static void
frame_clear(Frame *frame)
{
    pt_node_styles_unref(frame->moment.styles);
    g_free(frame->subtitle);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Frame, frame_clear)

static gboolean
put_frame(GifFileType *gif, const PtFigure *figure, double seconds)
{
    g_autoptr(cairo_surface_t) image =
        cairo_image_surface_create(CAIRO_FORMAT_RGB24, GIF_WIDTH, GIF_HEIGHT);
    g_autofree guint8 *indices = g_new0(guint8, N_PIXELS);
    guint32 colours[PT_PALETTE_SIZE];
    GifColorType palette[PT_PALETTE_SIZE];
    GifByteType control[4];

    cairo_surface_set_device_scale(image, GIF_SCALE, GIF_SCALE);

    g_autoptr(cairo_t) cr = cairo_create(image);
    pt_figure_draw(cr, PT_FIGURE_WIDTH, PT_FIGURE_HEIGHT, figure);
    cairo_surface_flush(image);
    pt_quantise((guint32 *)cairo_image_surface_get_data(image), GIF_WIDTH, GIF_HEIGHT, indices,
                colours);
    for (int i = 0; i < PT_PALETTE_SIZE; i++)
        palette[i] = (GifColorType){(guint8)pt_pixel_channel(colours[i], 0),
                                    (guint8)pt_pixel_channel(colours[i], 1),
                                    (guint8)pt_pixel_channel(colours[i], 2)};
    EGifGCBToExtension(&(GraphicsControlBlock){DISPOSE_DO_NOT, false, MAX((int)(100 * seconds), 2),
                                               NO_TRANSPARENT_COLOR},
                       control);

    /* giflib 5.2 would leak the last frame's colours. */
    g_clear_pointer(&gif->Image.ColorMap, GifFreeMapObject);
    return EGifPutExtension(gif, GRAPHICS_EXT_FUNC_CODE, sizeof control, control) &&
           EGifPutImageDesc(gif, 0, 0, GIF_WIDTH, GIF_HEIGHT, false,
                            &(ColorMapObject){PT_PALETTE_SIZE, 8, false, palette}) &&
           EGifPutLine(gif, indices, (int)N_PIXELS);
}

static int
append_bytes(GifFileType *gif, const GifByteType *data, int length)
{
    g_byte_array_append(gif->UserData, data, length);
    return length;
}

static gboolean
begin_endless_gif(GifFileType *gif)
{
    EGifSetGifVersion(gif, true);
    return EGifPutScreenDesc(gif, GIF_WIDTH, GIF_HEIGHT, 8, 0, NULL) &&
           EGifPutExtensionLeader(gif, APPLICATION_EXT_FUNC_CODE) &&
           EGifPutExtensionBlock(gif, 11, "NETSCAPE2.0") &&
           EGifPutExtensionBlock(gif, 3, (guint8[]){1, 0, 0}) && EGifPutExtensionTrailer(gif);
}

static GBytes *
render_gif(const PtFigure *figure, const PtColouring *colouring, GCancellable *cancellable,
           GError **error)
{
    const GPtrArray *steps = figure->moment->steps;
    g_autoptr(GByteArray) bytes = g_byte_array_new();
    int status = 0;
    GifFileType *gif = EGifOpen(bytes, append_bytes, &status);
    gboolean sound = gif && begin_endless_gif(gif);

    for (int i = 0; sound && i < (int)steps->len && !g_cancellable_is_cancelled(cancellable); i++) {
        g_auto(Frame) frame = {0};

        frame_init(&frame, figure, colouring, i);
        sound =
            put_frame(gif, &frame.figure,
                      i + 1 < (int)steps->len ? pt_seconds_on_step(steps, i) : SECONDS_ON_RESULT);
    }
    status = gif ? gif->Error : status;
    EGifCloseFile(gif, NULL);
    if (!sound)
        pt_fail(error, PT_ERROR_OUTPUT, _("Cannot draw the picture: %s"), GifErrorString(status));
    else if (!g_cancellable_set_error_if_cancelled(cancellable, error))
        return g_byte_array_free_to_bytes(g_steal_pointer(&bytes));
    return NULL;
}

static gboolean
is_gif(const char *path)
{
    const char *dot = strrchr(path, '.');

    return dot && g_ascii_strcasecmp(dot, ".gif") == 0;
}

static gboolean
check_path(const char *path, GError **error)
{
    PtPictureFormat format;

    return is_gif(path) || pt_picture_format_for(path, &format, NULL) ||
           pt_fail_ending(error, path, ".gif, .png, .svg, .pdf");
}

gboolean
pt_film_write(const PtFigure *figure, const PtColouring *colouring, const char *path,
              PtWriteFunc write, GCancellable *cancellable, GError **error)
{
    const char *extension = strrchr(path, '.');
    PtPictureFormat format = PT_PICTURE_PNG;

    if (!check_path(path, error))
        return FALSE;
    if (is_gif(path))
        return write(path, render_gif(figure, colouring, cancellable, error), error);
    pt_picture_format_for(path, &format, NULL);
    for (int i = 0; i < (int)figure->moment->steps->len; i++) {
        g_autofree char *numbered =
            g_strdup_printf("%.*s-%03d%s", (int)(extension - path), path, i + 1, extension);
        g_auto(Frame) frame = {0};

        frame_init(&frame, figure, colouring, i);
        if (g_cancellable_set_error_if_cancelled(cancellable, error) ||
            !write(numbered, pt_figure_render(&frame.figure, format, error), error))
            return FALSE;
    }
    return TRUE;
}
