#include "io/graphs/lookalikes.h"

#include <glib/gi18n.h>
#include <string.h>

#include "core/numbers.h"
#include "io/source.h"

#define MAX_IDS_TO_CHECK 200000

/* What is left of @id without the differences that people overlook. */
static char *
skeleton_of(const char *id)
{
    g_autofree char *normal = g_utf8_normalize(id, -1, G_NORMALIZE_NFKC);
    char *folded = g_utf8_casefold(normal ? normal : "", -1), *end = folded;
    double number;

    for (const char *next = folded; *next; next++)
        if (*next != ' ' && (*next != '.' || next[1] != '\0'))
            *end++ = *next;
    *end = '\0';
    if (!strpbrk(folded, ".+") || !pt_parse_number(folded, end - folded, &number))
        return folded;
    g_free(folded);
    return g_strdup(pt_format_exact(number).text);
}

static gboolean
is_plain_number(const char *id)
{
    return id[strspn(id, "0123456789")] == '\0';
}

void
pt_note_lookalike_ids(PtDataset *dataset)
{
    const PtStrings *ids = dataset->graph->ids;
    g_autoptr(GHashTable) seen = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);

    /* Plain numbers sort first, and no two of them are alike. */
    if (is_plain_number(pt_strings_get(ids, ids->count - 1)))
        return;
    for (int node = ids->count - 1; node >= MAX(ids->count - MAX_IDS_TO_CHECK, 0); node--) {
        const char *id = pt_strings_get(ids, node);
        g_autofree char *skeleton = skeleton_of(id);
        const char *twin = g_hash_table_lookup(seen, skeleton);

        if (twin) {
            pt_dataset_add_note(
                dataset, _("Some ids look alike but are different nodes, such as “%s” and “%s”."),
                pt_excerpt(id, strlen(id)).text, pt_excerpt(twin, strlen(twin)).text);
            return;
        }
        g_hash_table_insert(seen, g_steal_pointer(&skeleton), (gpointer)id);
    }
}
