#include "io/write-attributes.h"

#include <math.h>

#include "io/results-remark.h"

/* Whether the export already has all of the attribute's values, as the labels or the ids. */
static gboolean
is_repeated(const PtAttribute *attribute, const PtGraph *graph, const PtKeyRules *rules)
{
    gboolean is_label = g_ascii_strcasecmp(attribute->name, "label") == 0;
    PtIdBuffer buffer;

    if (!is_label && g_strcmp0(attribute->name, rules->id_key) != 0)
        return FALSE;
    for (int node = 0; node < attribute->n_nodes; node++) {
        const char *value = pt_attribute_get(attribute, node);
        const char *written = !is_label       ? pt_graph_id(graph, node, &buffer)
                              : rules->labels ? pt_strings_get(rules->labels, node)
                                              : pt_graph_name(graph, node, &buffer);

        if (value && !g_str_equal(value, written))
            return FALSE;
    }
    return TRUE;
}

/* Of an earlier export's results only the communities stay, and only until the next export, so
 * that a file does not grow each time that it is opened and written. */
static gboolean
is_replaced(const PtAttribute *attribute, const PtAnnotated *annotated)
{
    return annotated->partition && attribute->is_result &&
           !g_str_equal(attribute->name, "community");
}

/* Some tools ignore letter case, so a name is in the way in any. `Id` and `ID` both become
 * `former_id`, but the case of a single letter tends to mean something, and is kept. */
static char *
preferred_name(const char *name, const PtKeyRules *rules)
{
    g_autofree char *legal = rules->make_legal(name);
    g_autofree char *lower = g_ascii_strdown(legal, -1);

    if (!g_strv_contains(rules->reserved, lower))
        return g_steal_pointer(&legal);
    return g_strconcat("former_", lower[1] ? lower : legal, NULL);
}

static char *
take_free_name(GHashTable *taken, const char *preferred)
{
    char *name = g_strdup(preferred);

    for (int number = 2; g_hash_table_contains(taken, name); number++) {
        g_free(name);
        name = g_strdup_printf("%s_%d", preferred, number);
    }
    g_hash_table_add(taken, name);
    return name;
}

static char *
list_results(const GPtrArray *attributes, const GPtrArray *names, const PtKeyRules *rules)
{
    GString *remark = g_string_new(PT_RESULTS_REMARK);

    for (int i = 0; rules->results[i]; i++)
        g_string_append_printf(remark, "%s%s", i > 0 ? " " : "", rules->results[i]);
    for (guint i = 0; i < attributes->len; i++)
        if (names->pdata[i] && ((const PtAttribute *)attributes->pdata[i])->is_result)
            g_string_append_printf(remark, " %s", (const char *)names->pdata[i]);
    return g_string_free(remark, FALSE);
}

PtKeys
pt_keys_choose(const PtAnnotated *annotated, const PtKeyRules *rules)
{
    const GPtrArray *attributes = annotated->dataset->attributes;
    g_autoptr(GHashTable) taken = g_hash_table_new(g_str_hash, g_str_equal);
    GPtrArray *names = g_ptr_array_new_with_free_func(g_free);

    /* Attributes that can keep their own names choose first. */
    g_ptr_array_set_size(names, (int)attributes->len);
    for (int pass = 0; pass < 2; pass++) {
        for (guint i = 0; i < attributes->len; i++) {
            const PtAttribute *attribute = attributes->pdata[i];

            if (names->pdata[i] || is_replaced(attribute, annotated) ||
                is_repeated(attribute, annotated->dataset->graph, rules))
                continue;

            g_autofree char *preferred = preferred_name(attribute->name, rules);
            if (pass == 1 || (g_str_equal(preferred, attribute->name) &&
                              !g_hash_table_contains(taken, preferred)))
                names->pdata[i] = take_free_name(taken, preferred);
        }
    }
    return (PtKeys){names, annotated->partition ? list_results(attributes, names, rules) : NULL};
}

void
pt_keys_clear(PtKeys *keys)
{
    g_ptr_array_unref(keys->names);
    g_free(keys->remark);
}

const char *
pt_spell_value(const PtAttribute *attribute, int node, const PtSpellings *spellings)
{
    const char *text = pt_attribute_get(attribute, node);
    double number = pt_attribute_get_number(attribute, node);

    if (!text || attribute->type == PT_ATTRIBUTE_TEXT)
        return text;
    if (attribute->type == PT_ATTRIBUTE_BOOLEAN)
        return number == 0 ? spellings->no : spellings->yes;
    if (isinf(number))
        return number > 0 ? spellings->infinity : spellings->minus_infinity;
    return isnan(number) ? spellings->nan : text;
}
