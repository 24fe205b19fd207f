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

int *
pt_strings_order(const PtStrings *strings)
{
    g_autofree double *keys = PT_NEW(double, strings->count);

    for (int i = 0; i < strings->count; i++)
        keys[i] = sort_key(pt_strings_get(strings, i));

    int *order = pt_order_by(keys, strings->count);
    for (int first = 0, end = 0; first < strings->count; first = end) {
        while (end < strings->count && keys[order[end]] == keys[order[first]])
            end++;
        if (end - first > 1)
            g_qsort_with_data(order + first, end - first, sizeof(int), compare_by_bytes,
                              (gpointer)strings);
    }
    return order;
}

/* A string of up to eight bytes is its own key, so most look-ups touch one cache line. */
typedef struct {
    guint64 key;
    guint32 length;
    int number; /* index + 1; 0 in an empty slot */
} Slot;

struct PtDictionary {
    PtStrings *strings;
    Slot *slots;
    int bits;
};

static guint64
key_of(const char *text, gsize length)
{
    guint64 key = 0;

    if (length <= sizeof key) {
        for (gsize i = 0; i < length; i++)
            key = key << 8 | (guchar)text[i];
        return key;
    }
    for (gsize i = 0; i < length; i++)
        key = (key ^ (guchar)text[i]) * 0x100000001b3U;
    return key;
}

static Slot *
find_slot(const PtDictionary *dictionary, const char *text, gsize length, guint64 key)
{
    gsize mask = ((gsize)1 << dictionary->bits) - 1;
    gsize place = ((key ^ key >> 29) * 0x9e3779b97f4a7c15U) >> (64 - dictionary->bits);

    for (;; place = (place + 1) & mask) {
        Slot *slot = &dictionary->slots[place];

        if (slot->number == 0)
            return slot;
        if (slot->key == key && slot->length == length &&
            (length <= sizeof key ||
             memcmp(pt_strings_get(dictionary->strings, slot->number - 1), text, length) == 0))
            return slot;
    }
}

static void
rebuild_slots(PtDictionary *dictionary)
{
    const PtStrings *strings = dictionary->strings;

    dictionary->bits = (int)g_bit_storage(MAX(strings->count, 16)) + 1;
    g_free(dictionary->slots);
    dictionary->slots = g_new0(Slot, (gsize)1 << dictionary->bits);
    for (int i = 0; i < strings->count; i++) {
        const char *text = pt_strings_get(strings, i);
        gsize length = strlen(text);
        guint64 key = key_of(text, length);

        *find_slot(dictionary, text, length, key) = (Slot){key, (guint32)length, i + 1};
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
    guint64 key = key_of(text, length);
    Slot *slot = find_slot(dictionary, text, length, key);

    if (slot->number > 0)
        return slot->number - 1;

    int index = pt_strings_add(dictionary->strings, text, (gssize)length);
    *slot = (Slot){key, (guint32)length, index + 1};
    if ((index + 1) >> (dictionary->bits - 1))
        rebuild_slots(dictionary);
    return index;
}
