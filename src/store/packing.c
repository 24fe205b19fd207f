#include "store/packing.h"

#include <gio/gio.h>
#include <string.h>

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

GBytes *
pt_pack(GVariant *floating)
{
    g_autoptr(GZlibCompressor) zlib = g_zlib_compressor_new(G_ZLIB_COMPRESSOR_FORMAT_ZLIB, 1);
    g_autoptr(GVariant) value = g_variant_ref_sink(floating);
    g_autoptr(GVariant) portable = to_or_from_little_endian(value);
    g_autoptr(GBytes) bytes = g_variant_get_data_as_bytes(portable);

    return convert(bytes, G_CONVERTER(zlib));
}

GVariant *
pt_unpack(GBytes *blob, const char *type)
{
    g_autoptr(GZlibDecompressor) zlib = g_zlib_decompressor_new(G_ZLIB_COMPRESSOR_FORMAT_ZLIB);
    g_autoptr(GBytes) bytes = blob ? convert(blob, G_CONVERTER(zlib)) : NULL;

    if (!bytes)
        return NULL;

    g_autoptr(GVariant) portable =
        g_variant_ref_sink(g_variant_new_from_bytes(G_VARIANT_TYPE(type), bytes, FALSE));
    return to_or_from_little_endian(portable);
}

void
pt_put_words(GVariantDict *dict, const char *key, const void *words, gsize count)
{
    g_variant_dict_insert_value(dict, key,
                                g_variant_new_fixed_array(G_VARIANT_TYPE_INT32, words, count, 4));
}

gboolean
pt_get_words(GVariant *dict, const char *key, void *words, gsize count)
{
    g_autoptr(GVariant) array = g_variant_lookup_value(dict, key, G_VARIANT_TYPE("ai"));

    if (!array || g_variant_n_children(array) != count)
        return FALSE;
    if (count > 0)
        memcpy(words, g_variant_get_data(array), 4 * count);
    return TRUE;
}

void
pt_put_bytes(GVariantDict *dict, const char *key, const void *bytes, gsize count)
{
    if (bytes)
        g_variant_dict_insert_value(
            dict, key, g_variant_new_fixed_array(G_VARIANT_TYPE_BYTE, bytes, count, 1));
}

guint8 *
pt_dup_bytes(GVariant *dict, const char *key, gsize count)
{
    g_autoptr(GVariant) array = g_variant_lookup_value(dict, key, G_VARIANT_TYPE_BYTESTRING);

    return array && g_variant_n_children(array) == count
               ? g_memdup2(g_variant_get_data(array), count)
               : NULL;
}

void
pt_put_numbers(GVariantDict *dict, const char *key, const GArray *numbers)
{
    if (numbers)
        g_variant_dict_insert_value(dict, key,
                                    g_variant_new_fixed_array(G_VARIANT_TYPE_DOUBLE, numbers->data,
                                                              numbers->len, sizeof(double)));
}

GArray *
pt_dup_numbers(GVariant *dict, const char *key)
{
    g_autoptr(GVariant) array = g_variant_lookup_value(dict, key, G_VARIANT_TYPE("ad"));

    return array
               ? g_array_append_vals(g_array_new(FALSE, FALSE, sizeof(double)),
                                     g_variant_get_data(array), (guint)g_variant_n_children(array))
               : NULL;
}
