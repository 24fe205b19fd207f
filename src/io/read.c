#include "io/read.h"

#include <glib/gi18n.h>

#include "core/error.h"

extern const PtFormat pt_format_graphml, pt_format_gexf, pt_format_node_link, pt_format_pajek,
    pt_format_matrix_market, pt_format_dot, pt_format_gml, pt_format_metis, pt_format_sif,
    pt_format_adjacency, pt_format_edge_list, pt_format_features, pt_format_image, pt_format_idx,
    pt_format_pictures;

/* Those with the surest signatures come first. */
static const PtFormat *const formats[] = {
    &pt_format_graphml,       &pt_format_gexf,      &pt_format_node_link, &pt_format_pajek,
    &pt_format_matrix_market, &pt_format_dot,       &pt_format_gml,       &pt_format_metis,
    &pt_format_sif,           &pt_format_adjacency, &pt_format_edge_list, &pt_format_features,
    &pt_format_image,         &pt_format_idx,       &pt_format_pictures,  NULL,
};

const PtFormat *const *
pt_formats(void)
{
    return formats;
}

const PtFormat *
pt_format_find(const char *id, GError **error)
{
    g_autoptr(GString) known = g_string_new(NULL);

    for (int i = 0; formats[i]; i++) {
        if (g_ascii_strcasecmp(formats[i]->id, id) == 0)
            return formats[i];
        g_string_append_printf(known, "%s%s", i > 0 ? ", " : "", formats[i]->id);
    }
    for (int i = 0; formats[i]; i++) {
        g_autofree char *as_name = g_strconcat(".", id, NULL);

        if (pt_name_has_extension(as_name, formats[i]->extensions))
            return formats[i];
    }
    pt_fail(error, PT_ERROR_USAGE, _("Unknown format “%s”. Choose from: %s"), id, known->str);
    return NULL;
}

/* Content first, because names lie; then the name, so that a damaged file gets its own reader's
 * message. */
static const PtFormat *
detect_format(const PtSource *source, gboolean binary)
{
    for (int i = 0; formats[i]; i++)
        if (formats[i]->binary == binary && formats[i]->recognise && formats[i]->recognise(source))
            return formats[i];
    for (int i = 0; formats[i]; i++)
        if (formats[i]->binary == binary &&
            pt_name_has_extension(source->name, formats[i]->extensions))
            return formats[i];
    return binary ? NULL : &pt_format_edge_list;
}

const PtFormat *
pt_choose_format(PtSource *source, const PtReadOptions *options, GError **error)
{
    const PtFormat *format =
        options->format ? pt_format_find(options->format, error) : detect_format(source, TRUE);

    if (options->format && !format)
        return NULL;
    if (!(format && format->binary) && !pt_source_decode_text(source, error))
        return NULL;
    if (!format && options->columns &&
        !pt_name_has_extension(source->name, pt_format_features.extensions))
        return &pt_format_edge_list;
    return format ? format : detect_format(source, FALSE);
}

PtDataset *
pt_read_dataset(PtSource *source, const PtReadOptions *options, GError **error)
{
    const PtFormat *format = pt_choose_format(source, options, error);
    g_autoptr(PtDataset) dataset = pt_dataset_new();

    if (!format)
        return NULL;
    if (g_strcmp0(source->encoding, "WINDOWS-1252") == 0)
        pt_dataset_add_note(dataset, _("The text is not UTF-8, and was read as Windows-1252."));
    dataset->format = g_strdup(format->id);
    if (!format->read(source, options, dataset, error))
        return NULL;
    if (options->nodes && dataset->kind != PT_DATA_GRAPH) {
        pt_fail(error, PT_ERROR_USAGE, _("Only a graph takes a node table"));
        return NULL;
    }
    return g_steal_pointer(&dataset);
}
