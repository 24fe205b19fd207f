#include "store/blobs.h"

#include <string.h>

#include "core/arrays.h"
#include "engine/trace.h"

/* No label of a sound trace reaches this, and an array that the labels index stays modest. */
#define LABEL_LIMIT(n_nodes) (MIN(16 * (gint64)(n_nodes), G_MAXINT - 1024) + 1024)

static GBytes *
convert(GBytes *bytes, GConverter *converter)
{
    g_autoptr(GInputStream) source = g_memory_input_stream_new_from_bytes(bytes);
    g_autoptr(GInputStream) converted = g_converter_input_stream_new(source, converter);
    g_autoptr(GOutputStream) sink = g_memory_output_stream_new_resizable();

    if (g_output_stream_splice(sink, converted, G_OUTPUT_STREAM_SPLICE_CLOSE_TARGET, NULL, NULL) <
        0)
        return NULL;
    return g_memory_output_stream_steal_as_bytes(G_MEMORY_OUTPUT_STREAM(sink));
}

static GVariant *
to_or_from_little_endian(GVariant *value)
{
    return G_BYTE_ORDER == G_LITTLE_ENDIAN ? g_variant_ref(value) : g_variant_byteswap(value);
}

static GBytes *
pack(GVariant *floating)
{
    g_autoptr(GZlibCompressor) zlib = g_zlib_compressor_new(G_ZLIB_COMPRESSOR_FORMAT_ZLIB, 1);
    g_autoptr(GVariant) value = g_variant_ref_sink(floating);
    g_autoptr(GVariant) portable = to_or_from_little_endian(value);
    g_autoptr(GBytes) bytes = g_variant_get_data_as_bytes(portable);

    return convert(bytes, G_CONVERTER(zlib));
}

static GVariant *
unpack(GBytes *blob, const char *type)
{
    g_autoptr(GZlibDecompressor) zlib = g_zlib_decompressor_new(G_ZLIB_COMPRESSOR_FORMAT_ZLIB);
    g_autoptr(GBytes) bytes = blob ? convert(blob, G_CONVERTER(zlib)) : NULL;

    if (!bytes)
        return NULL;

    g_autoptr(GVariant) portable =
        g_variant_ref_sink(g_variant_new_from_bytes(G_VARIANT_TYPE(type), bytes, FALSE));
    return to_or_from_little_endian(portable);
}

/* For ints, and for floats by their bits. */
static void
put_words(GVariantDict *dict, const char *key, const void *words, gsize count)
{
    g_variant_dict_insert_value(dict, key,
                                g_variant_new_fixed_array(G_VARIANT_TYPE_INT32, words, count, 4));
}

static gboolean
get_words(GVariant *dict, const char *key, void *words, gsize count)
{
    g_autoptr(GVariant) array = g_variant_lookup_value(dict, key, G_VARIANT_TYPE("ai"));

    if (!array || g_variant_n_children(array) != count)
        return FALSE;
    if (count > 0)
        memcpy(words, g_variant_get_data(array), 4 * count);
    return TRUE;
}

static void
put_bytes(GVariantDict *dict, const char *key, const void *bytes, gsize count)
{
    if (bytes)
        g_variant_dict_insert_value(
            dict, key, g_variant_new_fixed_array(G_VARIANT_TYPE_BYTE, bytes, count, 1));
}

/* NULL unless there are just so many. */
static guint8 *
dup_bytes(GVariant *dict, const char *key, gsize count)
{
    g_autoptr(GVariant) array = g_variant_lookup_value(dict, key, G_VARIANT_TYPE_BYTESTRING);

    return array && g_variant_n_children(array) == count
               ? g_memdup2(g_variant_get_data(array), count)
               : NULL;
}

static void
put_numbers(GVariantDict *dict, const char *key, const GArray *numbers)
{
    if (numbers)
        g_variant_dict_insert_value(dict, key,
                                    g_variant_new_fixed_array(G_VARIANT_TYPE_DOUBLE, numbers->data,
                                                              numbers->len, sizeof(double)));
}

static GArray *
dup_numbers(GVariant *dict, const char *key)
{
    g_autoptr(GVariant) array = g_variant_lookup_value(dict, key, G_VARIANT_TYPE("ad"));

    return array
               ? g_array_append_vals(g_array_new(FALSE, FALSE, sizeof(double)),
                                     g_variant_get_data(array), (guint)g_variant_n_children(array))
               : NULL;
}

static gboolean
labels_are_sound(const int *labels, int n_nodes)
{
    for (int node = 0; node < n_nodes; node++)
        if (labels[node] < 0 || labels[node] >= LABEL_LIMIT(n_nodes))
            return FALSE;
    return TRUE;
}

static void
put_memberships(GVariantDict *dict, const PtMemberships *memberships)
{
    if (memberships)
        put_words(dict, "shares", memberships->shares, 2 * pt_memberships_n_places(memberships));
}

static gboolean
get_memberships(GVariant *dict, int n_nodes, PtMemberships **memberships)
{
    g_autoptr(GVariant) shares = g_variant_lookup_value(dict, "shares", G_VARIANT_TYPE("ai"));

    if (!shares || n_nodes == 0)
        return TRUE;
    *memberships = pt_memberships_new(n_nodes, (int)(g_variant_n_children(shares) / 2 / n_nodes));
    return (*memberships)->width > 0 &&
           get_words(dict, "shares", (*memberships)->shares,
                     2 * pt_memberships_n_places(*memberships)) &&
           pt_memberships_limit(*memberships) <= LABEL_LIMIT(n_nodes);
}

GBytes *
pt_encode_partition(const PtRun *run)
{
    g_auto(GVariantDict) dict = G_VARIANT_DICT_INIT(NULL);

    put_words(&dict, "labels", run->partition->labels, run->partition->n_nodes);
    put_memberships(&dict, run->memberships);
    put_numbers(&dict, "spectrum", run->spectrum);
    put_bytes(&dict, "strokes", run->strokes ? g_bytes_get_data(run->strokes, NULL) : NULL,
              run->partition->n_nodes);
    return pack(g_variant_dict_end(&dict));
}

gboolean
pt_decode_partition(GBytes *blob, PtRun *run)
{
    g_autoptr(GVariant) dict = unpack(blob, "a{sv}");
    int n_nodes = run->data.n_nodes;

    if (!dict || n_nodes < 0 || (gsize)n_nodes > g_variant_get_size(dict))
        return FALSE;

    g_autofree int *labels = PT_NEW0(int, n_nodes);
    if (!get_words(dict, "labels", labels, n_nodes) || !labels_are_sound(labels, n_nodes))
        return FALSE;
    run->partition = pt_partition_new(labels, n_nodes);
    run->spectrum = dup_numbers(dict, "spectrum");

    guint8 *strokes = dup_bytes(dict, "strokes", n_nodes);
    run->strokes = strokes ? g_bytes_new_take(strokes, n_nodes) : NULL;
    return get_memberships(dict, n_nodes, &run->memberships);
}

/* Few labels change from one step to the next, and runs of zeros pack well. */
static void
toggle_differences(int *labels, const PtStep *previous)
{
    for (int node = 0; previous && node < previous->n_nodes; node++)
        labels[node] ^= previous->labels[node];
}

static GVariant *
encode_step(const PtStep *step, const PtStep *previous)
{
    g_auto(GVariantDict) dict = G_VARIANT_DICT_INIT(NULL);
    g_autofree int *changes = pt_ints_copy(step->labels, step->n_nodes);

    toggle_differences(changes, previous);
    put_words(&dict, "changes", changes, step->n_nodes);
    g_variant_dict_insert(&dict, "step", "(iissddddi)", step->number, (int)step->detail,
                          step->phase, step->caption, step->seconds, step->objective, step->relaxed,
                          step->bound, step->focus);
    if (step->groups)
        put_words(&dict, "groups", step->groups, step->n_nodes);
    put_memberships(&dict, step->memberships);
    put_numbers(&dict, "curve", step->curve);
    put_bytes(&dict, "pairs", step->pairs, (gsize)step->n_nodes * step->n_nodes);
    if (step->divides)
        g_variant_dict_insert(&dict, "divides", "b", TRUE);
    put_bytes(&dict, "certainty", step->certainty, step->n_nodes);
    return g_variant_dict_end(&dict);
}

static PtStep *
decode_step(GVariant *dict, int n_nodes, const PtStep *previous)
{
    g_autoptr(PtStep) step = pt_step_new(PT_DETAIL_STAGE, NULL, n_nodes);
    int detail = 0;

    if (!g_variant_lookup(dict, "step", "(iissddddi)", &step->number, &detail, &step->phase,
                          &step->caption, &step->seconds, &step->objective, &step->relaxed,
                          &step->bound, &step->focus) ||
        !get_words(dict, "changes", step->labels, n_nodes))
        return NULL;
    step->detail = (PtDetail)CLAMP(detail, PT_DETAIL_STAGE, PT_DETAIL_MOVE);
    toggle_differences(step->labels, previous);

    g_variant_lookup(dict, "divides", "b", &step->divides);
    step->curve = dup_numbers(dict, "curve");
    step->pairs = dup_bytes(dict, "pairs", (gsize)n_nodes * n_nodes);
    step->certainty = dup_bytes(dict, "certainty", n_nodes);
    step->groups = PT_NEW0(int, n_nodes);
    if (!get_words(dict, "groups", step->groups, n_nodes))
        g_clear_pointer(&step->groups, g_free);
    if (step->focus >= n_nodes || !labels_are_sound(step->labels, n_nodes) ||
        (step->groups && !labels_are_sound(step->groups, n_nodes)) ||
        !get_memberships(dict, n_nodes, &step->memberships))
        return NULL;
    return g_steal_pointer(&step);
}

GBytes *
pt_encode_steps(const GPtrArray *steps)
{
    g_auto(GVariantBuilder) list = G_VARIANT_BUILDER_INIT(G_VARIANT_TYPE("aa{sv}"));

    for (guint i = 0; i < steps->len; i++)
        g_variant_builder_add_value(
            &list, encode_step(steps->pdata[i], i > 0 ? steps->pdata[i - 1] : NULL));
    return pack(g_variant_builder_end(&list));
}

gboolean
pt_decode_steps(GBytes *blob, PtRun *run)
{
    g_autoptr(GVariant) list = unpack(blob, "aa{sv}");
    PtStep *step = NULL;

    run->steps = pt_steps_new();
    for (gsize i = 0; list && i < g_variant_n_children(list); i++) {
        g_autoptr(GVariant) dict = g_variant_get_child_value(list, i);

        step = decode_step(dict, run->data.n_nodes, step);
        if (!step)
            return FALSE;
        g_ptr_array_add(run->steps, step);
    }
    return step != NULL;
}
