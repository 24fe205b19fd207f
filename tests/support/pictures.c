#include "support/pictures.h"

int
region_at(int x, int y, int width, int height)
{
    if (y < height / 4)
        return 1;
    return hypot(x - 0.6 * width, y - 0.62 * height) < 0.28 * height ? 2 : 0;
}

void
set_pixel(GdkPixbuf *pixbuf, int x, int y, guint32 rgba)
{
    int n_channels = gdk_pixbuf_get_n_channels(pixbuf);
    guint8 *pixel = gdk_pixbuf_get_pixels(pixbuf) + (gsize)y * gdk_pixbuf_get_rowstride(pixbuf) +
                    (gsize)x * n_channels;

    for (int channel = 0; channel < n_channels; channel++)
        pixel[channel] = rgba >> (24 - 8 * channel);
}

GdkPixbuf *
scene_new(int width, int height, int noise)
{
    static const guint32 colours[] = {0x30a030ff, 0x6080d0ff, 0xc03020ff};
    GdkPixbuf *pixbuf = gdk_pixbuf_new(GDK_COLORSPACE_RGB, FALSE, 8, width, height);
    PtRandom random = pt_random_new(1);

    for (int y = 0; y < height; y++)
        for (int x = 0; x < width; x++)
            set_pixel(pixbuf, x, y,
                      colours[region_at(x, y, width, height)] +
                          0x01010100 * pt_random_below(&random, noise + 1));
    return pixbuf;
}

PtGraph *
pixel_grid(const PtImage *image)
{
    g_auto(PtEdges) edges = {0};

    for (int pixel = 0; pixel < pt_image_n_pixels(image); pixel++) {
        if (pixel % image->width > 0)
            pt_edges_add(&edges, pixel - 1, pixel, 1);
        if (pixel >= image->width)
            pt_edges_add(&edges, pixel - image->width, pixel, 1);
    }
    return pt_graph_new(pt_image_n_pixels(image), &edges);
}

const char *
save_pixbuf(GdkPixbuf *pixbuf, const char *name, const char *type)
{
    const char *path = scratch_path(name);

    g_assert_true(gdk_pixbuf_save(pixbuf, path, type, NULL, NULL));
    return path;
}

const char *
scene_file(const char *name, int width, int height, int noise)
{
    g_autoptr(GdkPixbuf) pixbuf = scene_new(width, height, noise);

    return save_pixbuf(pixbuf, name, "png");
}

const char *
binary_file(const char *name, const void *data, gsize size)
{
    const char *path = scratch_path(name);

    g_assert_true(
        g_file_set_contents_full(path, data, size, G_FILE_SET_CONTENTS_CONSISTENT, 0600, NULL));
    return path;
}

const char *
bars_file(const char *prefix, int count)
{
    g_autoptr(GByteArray) images = g_byte_array_new();
    g_autoptr(GByteArray) labels = g_byte_array_new();
    g_autofree char *images_name = g_strconcat(prefix, "-images-idx3-ubyte", NULL);
    g_autofree char *labels_name = g_strconcat(prefix, "-labels-idx1-ubyte", NULL);
    PtRandom random = pt_random_new(count);

    g_byte_array_append(
        images, (guint8[]){0, 0, 8, 3, 0, 0, count >> 8, count, 0, 0, 0, 6, 0, 0, 0, 6}, 16);
    g_byte_array_append(labels, (guint8[]){0, 0, 8, 1, 0, 0, count >> 8, count}, 8);
    for (int i = 0; i < count; i++) {
        g_byte_array_append(labels, (guint8[]){i % 2}, 1);
        for (int pixel = 0; pixel < 36; pixel++)
            g_byte_array_append(images,
                                (guint8[]){200 * ((i % 2 ? pixel / 6 : pixel % 6) == 3) +
                                           pt_random_below(&random, 20)},
                                1);
    }
    binary_file(labels_name, labels->data, labels->len);
    return binary_file(images_name, images->data, images->len);
}

PtDataset *
load_labelled(const char *path, const char *truth, const char *ignore)
{
    g_autoptr(PtInput) input = pt_input_new(path);
    g_autoptr(GError) error = NULL;

    input->truth = g_strdup(truth);
    input->truth_ignore = ignore ? g_strsplit(ignore, ",", -1) : NULL;

    PtDataset *dataset = pt_input_load(input, NULL, &error);
    g_assert_no_error(error);
    return dataset;
}

void
assert_input_refused(PtInput *input, const char *cause)
{
    g_autoptr(GError) error = NULL;

    g_assert_null(pt_input_load(input, NULL, &error));
    assert_contains(error->message, cause);
    pt_input_unref(input);
}
