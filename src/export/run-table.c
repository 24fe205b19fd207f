#include "export/run-table.h"

#include "engine/json.h"
#include "engine/runs/run-json.h"
#include "io/csv.h"

static JsonObject *
compared_to_json(const PtContender *contender, guint repeat)
{
    static const PtMeasure measures[] = {PT_MEASURE_MODULARITY, PT_MEASURE_DENSITY, PT_MEASURE_GAP};
    JsonObject *object = json_object_new();

    json_object_set_string_member(object, "name", contender->name);
    for (gsize i = 0; i < G_N_ELEMENTS(measures); i++)
        pt_json_set_number(object, pt_measure(measures[i])->id,
                           g_array_index(contender->values[measures[i]], double, repeat));
    return object;
}

static JsonObject *
ranking_to_json(const PtRanking *ranking, PtMeasure measure, int contender)
{
    JsonObject *test = json_object_new();

    json_object_set_string_member(test, "score", pt_measure(measure)->id);
    json_object_set_int_member(test, "inputs", ranking->n_inputs);
    pt_json_set_number(test, "rank", ranking->ranks[contender]);
    pt_json_set_number(test, "statistic", ranking->quade.statistic);
    pt_json_set_number(test, "p", ranking->quade.p_value);
    return test;
}

/* Gives each run in @table the scores that it has in its comparison. */
static void
add_comparisons(JsonArray *table, const PtExport *export)
{
    g_auto(PtRanking) ranking =
        export->ranked ? pt_rank_contenders(export->comparisons, export->measure) : (PtRanking){0};
    guint next = 0;

    for (guint input = 0; input < export->comparisons->len; input++) {
        const PtComparison *comparison = export->comparisons->pdata[input];

        for (int i = 0; i < comparison->count; i++) {
            for (guint repeat = 0; repeat < comparison->contenders[i].values[0]->len; repeat++) {
                JsonObject *compared = compared_to_json(&comparison->contenders[i], repeat);

                if (export->ranked)
                    json_object_set_object_member(compared, "quade",
                                                  ranking_to_json(&ranking, export->measure, i));
                json_object_set_object_member(json_array_get_object_element(table, next++),
                                              "compared", compared);
            }
        }
    }
}

typedef struct {
    PtDictionary *columns;
    GPtrArray *cells; /* of the row, by column */
    const char *prefix;
} Flattening;

static char *
value_to_text(JsonNode *node)
{
    GType type = json_node_get_value_type(node);

    if (type == G_TYPE_STRING)
        return json_node_dup_string(node);
    return type == G_TYPE_DOUBLE ? g_strdup(pt_format_exact(json_node_get_double(node)).text)
                                 : pt_json_format(node, FALSE);
}

/* "seconds": {"solve": 1} becomes the column "seconds.solve". Lists are left out. */
static void
flatten_member(JsonObject *object, const char *key, JsonNode *node, gpointer data)
{
    const Flattening *flattening = data;
    g_autofree char *column =
        g_strconcat(flattening->prefix, key, JSON_NODE_HOLDS_OBJECT(node) ? "." : "", NULL);

    if (JSON_NODE_HOLDS_OBJECT(node))
        json_object_foreach_member(json_node_get_object(node), flatten_member,
                                   &(Flattening){flattening->columns, flattening->cells, column});
    if (!JSON_NODE_HOLDS_VALUE(node) && !JSON_NODE_HOLDS_NULL(node))
        return;

    int index = pt_dictionary_intern(flattening->columns, column, strlen(column));
    g_ptr_array_set_size(flattening->cells, MAX((int)flattening->cells->len, index + 1));
    flattening->cells->pdata[index] = JSON_NODE_HOLDS_NULL(node) ? NULL : value_to_text(node);
}

static const char *
cell_at(const GPtrArray *rows, int row, int column)
{
    const GPtrArray *cells = rows->pdata[row];

    return column < (int)cells->len ? cells->pdata[column] : NULL;
}

static gboolean
has_any_value(const GPtrArray *rows, int column)
{
    for (int row = 0; row < (int)rows->len; row++)
        if (cell_at(rows, row, column))
            return TRUE;
    return FALSE;
}

/* Columns that the first release lacked come last, and only if some run has them, so that the
 * others keep their places and an old history its table. */
static GArray *
order_columns(const PtStrings *names, const GPtrArray *rows)
{
    static const char *const later[] = {"version", NULL};
    GArray *order = g_array_new(FALSE, FALSE, sizeof(int));

    for (int column = 0; column < names->count; column++)
        if (!g_strv_contains(later, pt_strings_get(names, column)))
            g_array_append_val(order, column);
    for (int column = 0; column < names->count; column++)
        if (g_strv_contains(later, pt_strings_get(names, column)) && has_any_value(rows, column))
            g_array_append_val(order, column);
    return order;
}

static GString *
to_csv(JsonArray *table)
{
    g_autoptr(PtDictionary) columns = pt_dictionary_new(NULL);
    g_autoptr(GPtrArray) rows = g_ptr_array_new_with_free_func((GDestroyNotify)g_ptr_array_unref);
    const PtStrings *names = pt_dictionary_strings(columns);
    GString *csv = g_string_new(NULL);

    pt_dictionary_intern(columns, "run_id", strlen("run_id"));
    for (guint i = 0; i < json_array_get_length(table); i++) {
        g_ptr_array_add(rows, g_ptr_array_new_with_free_func(g_free));
        json_object_foreach_member(json_array_get_object_element(table, i), flatten_member,
                                   &(Flattening){columns, rows->pdata[i], ""});
    }
    g_autoptr(GArray) order = order_columns(names, rows);
    for (int row = -1; row < (int)rows->len; row++) {
        for (guint i = 0; i < order->len; i++) {
            int column = g_array_index(order, int, i);
            const char *text = row < 0 ? pt_strings_get(names, column) : cell_at(rows, row, column);

            if (text)
                pt_csv_append(csv, text);
            g_string_append_c(csv, i + 1 < order->len ? ',' : '\n');
        }
    }
    return csv;
}

GBytes *
pt_render_table(PtExport *export, int table_format, GError **error)
{
    g_autoptr(JsonArray) table = json_array_new();

    for (guint i = 0; i < export->runs->len; i++)
        if (export->runs->pdata[i])
            json_array_add_object_element(table, pt_run_to_json(export->runs->pdata[i]));
    add_comparisons(table, export);
    if (table_format == PT_TABLE_CSV)
        return g_string_free_to_bytes(to_csv(table));

    g_autoptr(JsonNode) node = json_node_init_array(json_node_alloc(), table);
    return pt_json_to_file(node);
}
