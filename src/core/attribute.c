#include "core/attribute.h"

#include <string.h>

#include "core/arrays.h"
#include "core/numbers.h"

PtAttribute *
pt_attribute_new(const char *name, const int *codes, int n_nodes, const PtStrings *values)
{
    PtAttribute *attribute = g_atomic_rc_box_new0(PtAttribute);
    g_autofree int *order = pt_strings_order(values);
    g_autofree gboolean *used = PT_NEW0(gboolean, values->count);
    g_autofree int *renamed = PT_NEW0(int, values->count);

    attribute->name = g_strdup(name);
    attribute->n_nodes = n_nodes;
    attribute->codes = PT_NEW(int, n_nodes);
    attribute->values = pt_strings_new();

    for (int node = 0; node < n_nodes; node++)
        if (codes[node] >= 0)
            used[codes[node]] = TRUE;
    for (int i = 0; i < values->count; i++)
        if (used[order[i]])
            renamed[order[i]] =
                pt_strings_add(attribute->values, pt_strings_get(values, order[i]), -1);
    for (int node = 0; node < n_nodes; node++)
        attribute->codes[node] = codes[node] >= 0 ? renamed[codes[node]] : -1;
    return attribute;
}

PtAttribute *
pt_attribute_new_numbered(const char *name, const int *codes, int n_nodes)
{
    g_autoptr(PtStrings) values = pt_strings_new();
    int n_values = pt_ints_limit(codes, n_nodes);

    for (int code = 0; code < n_values; code++)
        pt_strings_add(values, pt_format_exact(code).text, -1);
    return pt_attribute_new(name, codes, n_nodes, values);
}

PtAttribute *
pt_attribute_without(const PtAttribute *attribute, const char *const *ignored)
{
    g_autofree int *codes = pt_ints_copy(attribute->codes, attribute->n_nodes);

    for (int node = 0; node < attribute->n_nodes; node++)
        if (codes[node] >= 0 && g_strv_contains(ignored, pt_attribute_get(attribute, node)))
            codes[node] = -1;
    return pt_attribute_new(attribute->name, codes, attribute->n_nodes, attribute->values);
}

PtAttribute *
pt_attribute_join(const PtAttribute *first, int n_first, const PtAttribute *second, int n_second)
{
    g_autoptr(PtDictionary) values = pt_dictionary_new(NULL);
    g_autofree int *codes = PT_NEW0(int, n_first + n_second);

    for (int node = 0; node < n_first + n_second; node++) {
        const PtAttribute *part = node < n_first ? first : second;
        const char *value =
            part ? pt_attribute_get(part, node < n_first ? node : node - n_first) : NULL;

        codes[node] = value ? pt_dictionary_intern(values, value, strlen(value)) : -1;
    }
    g_assert(first || second);
    return pt_attribute_new((first ? first : second)->name, codes, n_first + n_second,
                            pt_dictionary_strings(values));
}

PtAttribute *
pt_attribute_ref(PtAttribute *attribute)
{
    return g_atomic_rc_box_acquire(attribute);
}

static void
clear_attribute(gpointer data)
{
    PtAttribute *attribute = data;

    g_free(attribute->name);
    g_free(attribute->codes);
    pt_strings_unref(attribute->values);
}

void
pt_attribute_unref(PtAttribute *attribute)
{
    g_atomic_rc_box_release_full(attribute, clear_attribute);
}

const char *
pt_attribute_get(const PtAttribute *attribute, int node)
{
    int code = attribute->codes[node];

    return code >= 0 ? pt_strings_get(attribute->values, code) : NULL;
}

int
pt_attribute_count_missing(const PtAttribute *attribute)
{
    int missing = 0;

    for (int node = 0; node < attribute->n_nodes; node++)
        missing += attribute->codes[node] < 0;
    return missing;
}
