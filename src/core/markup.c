#include "core/markup.h"

#include "core/arrays.h"

PtMarkup
pt_markup_copy(PtMarkup markup)
{
    if (markup.strokes)
        g_bytes_ref(markup.strokes);
    if (markup.pins)
        g_bytes_ref(markup.pins);
    return markup;
}

void
pt_markup_clear(PtMarkup *markup)
{
    g_clear_pointer(&markup->strokes, g_bytes_unref);
    g_clear_pointer(&markup->pins, g_bytes_unref);
}

static gboolean
bytes_equal(GBytes *a, GBytes *b)
{
    return a == b || (a && b && g_bytes_equal(a, b));
}

gboolean
pt_markup_equal(PtMarkup a, PtMarkup b)
{
    return bytes_equal(a.strokes, b.strokes) && a.islands == b.islands &&
           bytes_equal(a.pins, b.pins);
}

static int
count_nodes(GBytes *pins)
{
    return (int)(g_bytes_get_size(pins) / sizeof(int));
}

void
pt_pins_apply(GBytes *pins, int *labels)
{
    const int *numbers = g_bytes_get_data(pins, NULL);
    int n_nodes = count_nodes(pins), n_labels = pt_ints_limit(labels, n_nodes);

    for (int node = 0; node < n_nodes; node++)
        if (numbers[node] > 0)
            labels[node] = n_labels + numbers[node] - 1;
}

/* Takes over @numbers, in which a free node has −1. Equal pins get equal bytes. */
static GBytes *
pins_from(int *numbers, int n_nodes)
{
    if (pt_ints_renumber(numbers, n_nodes) == 0) {
        g_free(numbers);
        return NULL;
    }
    for (int node = 0; node < n_nodes; node++)
        numbers[node]++;
    return g_bytes_new_take(numbers, sizeof(int) * n_nodes);
}

GBytes *
pt_pins_add(GBytes *pins, const int *groups, int n_nodes)
{
    const int *old = pins ? g_bytes_get_data(pins, NULL) : NULL;
    int first_new = old ? pt_ints_limit(old, n_nodes) : 0;
    int *numbers = PT_NEW(int, n_nodes);

    for (int node = 0; node < n_nodes; node++) {
        if (groups[node] >= 0)
            numbers[node] = first_new + groups[node];
        else
            numbers[node] = old ? old[node] - 1 : -1;
    }
    return pins_from(numbers, n_nodes);
}

GBytes *
pt_pins_release(GBytes *pins, const guint8 *marked)
{
    const int *old = g_bytes_get_data(pins, NULL);
    int n_nodes = count_nodes(pins), *numbers = PT_NEW(int, n_nodes);
    g_autofree gboolean *released = PT_NEW0(gboolean, pt_ints_limit(old, n_nodes));

    for (int node = 0; node < n_nodes; node++)
        released[old[node]] |= marked[node] != 0;
    for (int node = 0; node < n_nodes; node++)
        numbers[node] = released[old[node]] ? -1 : old[node] - 1;
    return pins_from(numbers, n_nodes);
}
