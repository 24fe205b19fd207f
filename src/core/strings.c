#include "core/strings.h"

#include <math.h>
#include <string.h>

#include "core/arrays.h"

PtStrings *
pt_strings_new(void)
{
    PtStrings *strings = g_atomic_rc_box_new0(PtStrings);

    strings->text = g_string_new(NULL);
    strings->starts = g_array_new(FALSE, FALSE, sizeof(gsize));
    return strings;
}

PtStrings *
pt_strings_ref(PtStrings *strings)
{
    return g_atomic_rc_box_acquire(strings);
}

static void
clear_strings(gpointer data)
{
    PtStrings *strings = data;

    g_string_free(strings->text, TRUE);
    g_array_unref(strings->starts);
}

void
pt_strings_unref(PtStrings *strings)
{
    g_atomic_rc_box_release_full(strings, clear_strings);
}

int
pt_strings_add(PtStrings *strings, const char *text, gssize length)
{
    g_array_append_val(strings->starts, strings->text->len);
    g_string_append_len(strings->text, text, length);
    g_string_append_c(strings->text, '\0');
    return strings->count++;
}

#define KEY_BYTES 6

/* The value of a whole number that a double holds exactly, and infinity for other text. */
static double
sort_key(const char *text)
{
    gsize digits = strspn(text, "0123456789");

    if (digits == 0 || digits > 15 || text[digits] != '\0')
        return INFINITY;
    return (double)g_ascii_strtoull(text, NULL, 10);
}

static int
compare_by_bytes(gconstpointer a, gconstpointer b, gpointer strings)
{
    return strcmp(pt_strings_get(strings, *(const int *)a),
                  pt_strings_get(strings, *(const int *)b));
}

/* The six bytes from @offset on, as a number. */
static double
bytes_key(const char *text, gsize offset)
{
    double key = 0;

    text += strnlen(text, offset);
    for (int i = 0; i < KEY_BYTES; i++)
        key = 256 * key + (*text ? (guchar)*text++ : 0);
    return key;
}

/* By number for an @offset of −KEY_BYTES, and then each run of ties by its next bytes. */
static void
sort_indices(const PtStrings *strings, int *indices, int count, int offset)
{
    if (offset >= 0 && (count < 200 || offset > 10 * KEY_BYTES)) {
        g_qsort_with_data(indices, count, sizeof(int), compare_by_bytes, (gpointer)strings);
        return;
    }

    g_autofree int *unsorted = pt_ints_copy(indices, count);
    g_autofree double *keys = PT_NEW0(double, count);
    for (int i = 0; i < count; i++)
        keys[i] = offset < 0 ? sort_key(pt_strings_get(strings, indices[i]))
                             : bytes_key(pt_strings_get(strings, indices[i]), offset);

    g_autofree int *order = pt_order_by(keys, count);
    for (int first = 0, end = 0; first < count; first = end) {
        for (; end < count && keys[order[end]] == keys[order[first]]; end++)
            indices[end] = unsorted[order[end]];
        if (end - first > 1)
            sort_indices(strings, indices + first, end - first, offset + KEY_BYTES);
    }
}

int *
pt_strings_order(const PtStrings *strings)
{
    int *order = PT_NEW(int, strings->count);

    pt_ints_identity(order, strings->count);
    sort_indices(strings, order, strings->count, -KEY_BYTES);
    return order;
}

/* A short string is its own key, so most look-ups touch one cache line. A longer one has a hash,
 * and a tail that no UTF-8 text has. */
typedef struct {
    guint64 head;
    guint32 tail;
    int number; /* index + 1; 0 in an empty slot */
} Slot;

#define LONG_TAIL G_MAXUINT32

struct PtDictionary {
    PtStrings *strings;
    Slot *slots;
    int bits;
};

static inline Slot
key_of(const char *text, gsize length)
{
    gboolean is_long = length > sizeof(guint64) + sizeof(guint32);
    Slot key = {0, is_long ? LONG_TAIL : 0};

    for (gsize i = 0; is_long && i < length; i++)
        key.head = (key.head ^ (guchar)text[i]) * 0x100000001b3U;
    for (gsize i = 0; !is_long && i < length; i++) {
        key.tail = key.tail << 8 | (guint32)(key.head >> 56);
        key.head = key.head << 8 | (guchar)text[i];
    }
    return key;
}

static inline Slot *
find_slot(const PtDictionary *dictionary, const char *text, gsize length, Slot key)
{
    gsize mask = ((gsize)1 << dictionary->bits) - 1;
    guint64 mixed = key.head + key.tail * 0xbf58476d1ce4e5b9U;

    for (gsize place = ((mixed ^ mixed >> 29) * 0x9e3779b97f4a7c15U) >> (64 - dictionary->bits);;
         place = (place + 1) & mask) {
        Slot *slot = &dictionary->slots[place];

        if (slot->number == 0)
            return slot;
        if (slot->head != key.head || slot->tail != key.tail)
            continue;

        const char *known =
            key.tail == LONG_TAIL ? pt_strings_get(dictionary->strings, slot->number - 1) : NULL;
        if (!known || (strncmp(known, text, length) == 0 && known[length] == '\0'))
            return slot;
    }
}

static void
rebuild_slots(PtDictionary *dictionary)
{
    const PtStrings *strings = dictionary->strings;

    dictionary->bits = (int)g_bit_storage(MAX(strings->count, 16)) + 1;
    g_free(dictionary->slots);
    dictionary->slots = PT_NEW0(Slot, (gsize)1 << dictionary->bits);
    for (int i = 0; i < strings->count; i++) {
        const char *text = pt_strings_get(strings, i);
        gsize length = strlen(text);
        Slot key = key_of(text, length);

        *find_slot(dictionary, text, length, key) = (Slot){key.head, key.tail, i + 1};
    }
}

PtDictionary *
pt_dictionary_new(PtStrings *strings)
{
    PtDictionary *dictionary = g_new0(PtDictionary, 1);

    dictionary->strings = strings ? pt_strings_ref(strings) : pt_strings_new();
    rebuild_slots(dictionary);
    return dictionary;
}

void
pt_dictionary_free(PtDictionary *dictionary)
{
    pt_strings_unref(dictionary->strings);
    g_free(dictionary->slots);
    g_free(dictionary);
}

PtStrings *
pt_dictionary_strings(const PtDictionary *dictionary)
{
    return dictionary->strings;
}

int
pt_dictionary_find(const PtDictionary *dictionary, const char *text, gsize length)
{
    return find_slot(dictionary, text, length, key_of(text, length))->number - 1;
}

int
pt_dictionary_intern(PtDictionary *dictionary, const char *text, gsize length)
{
    Slot key = key_of(text, length);
    Slot *slot = find_slot(dictionary, text, length, key);

    if (slot->number > 0)
        return slot->number - 1;

    int index = pt_strings_add(dictionary->strings, text, (gssize)length);
    *slot = (Slot){key.head, key.tail, index + 1};
    if ((index + 1) >> (dictionary->bits - 1))
        rebuild_slots(dictionary);
    return index;
}
