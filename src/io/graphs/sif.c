/* Cytoscape's simple interaction format: a node, a relation, and any number of other nodes. */
#include <glib/gi18n.h>

#include "io/graphs/builder.h"
#include "io/words.h"

#define SAMPLE_ROWS 300

/* If there is a tab anywhere, spaces belong to names. */
static PtTable
table_of(const PtSource *source)
{
    return pt_table_new(source, strchr(source->data, '\t') ? '\t' : ' ', 0);
}

static gboolean
is_usual_relation(PtField field)
{
    static const char *const relations[] = {"pp",
                                            "pd",
                                            "pr",
                                            "rc",
                                            "cr",
                                            "gl",
                                            "pm",
                                            "mp",
                                            "interacts",
                                            "interacts with",
                                            "interactswith",
                                            "interacts-with"};

    for (gsize i = 0; i < G_N_ELEMENTS(relations); i++)
        if (pt_field_is(field, relations[i]))
            return TRUE;
    return FALSE;
}

/* The second column holds a few words that are never nodes, while the first and third share theirs.
 */
static gboolean
recognise_sif(const PtSource *source)
{
    g_auto(PtTable) table = table_of(source);
    g_autoptr(PtDictionary) firsts = pt_dictionary_new(NULL);
    g_autoptr(PtDictionary) relations = pt_dictionary_new(NULL);
    int n_rows = 0, n_usual = 0, n_shared = 0;

    for (int row = 0; row < SAMPLE_ROWS && pt_table_next(&table, NULL); row++) {
        if (table.n_fields == 2 || pt_field_is_number(pt_table_field(&table, 1)) ||
            (row == 0 && pt_table_find_column(&table, "source from") >= 0))
            return FALSE;
        pt_dictionary_intern(firsts, table.fields[0].text, table.fields[0].length);
    }
    pt_table_rewind(&table);
    for (int row = 0; row < SAMPLE_ROWS && pt_table_next(&table, NULL); row++) {
        PtField relation = pt_table_field(&table, 1), other = pt_table_field(&table, 2);

        if (table.n_fields < 3)
            continue;
        if (pt_dictionary_find(firsts, relation.text, relation.length) >= 0)
            return FALSE;
        pt_dictionary_intern(relations, relation.text, relation.length);
        n_rows++;
        n_usual += is_usual_relation(relation);
        n_shared +=
            !pt_field_is_number(other) && pt_dictionary_find(firsts, other.text, other.length) >= 0;
    }
    return 2 * n_usual > n_rows ||
           (n_shared > 0 && 3 * pt_dictionary_strings(relations)->count <= n_rows);
}

static gboolean
read_sif(PtSource *source, const PtReadOptions *options, PtDataset *dataset, GError **error)
{
    g_auto(PtTable) table = table_of(source);
    g_autoptr(PtBuilder) builder = pt_builder_new(source, options, dataset);

    if (!options->format && !pt_name_has_extension(source->name, "sif"))
        pt_dataset_add_note(dataset,
                            _("Column 2 was read as a relation between the others, as in SIF."));
    while (pt_table_next(&table, error)) {
        if (table.n_fields == 2 || table.fields[0].length == 0)
            return pt_source_fail(source, table.line, error,
                                  _("expected a node alone, or a node, a relation and more nodes"));

        int from = pt_builder_node(builder, table.fields[0].text, table.fields[0].length);
        for (const PtField *id = table.fields + 2; id < table.fields + table.n_fields; id++)
            if (id->length > 0 &&
                !pt_builder_edge(builder, from, pt_builder_node(builder, id->text, id->length),
                                 NULL, table.line, error))
                return FALSE;
    }
    return !table.failed && pt_builder_finish(builder, error);
}

const PtFormat pt_format_sif = {"sif", N_("SIF"), "sif", recognise_sif, read_sif};
