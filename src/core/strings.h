/* A list of strings in one block of memory, and an index that finds a string's place in one. */
#pragma once

#include <glib.h>

typedef struct {
    int count;
    GString *text; /* each string with its terminator */
    GArray *starts;
} PtStrings;

PtStrings *pt_strings_new(void);
PtStrings *pt_strings_ref(PtStrings *strings);
void pt_strings_unref(PtStrings *strings);

/* Appends @length bytes of @text, or all of it for −1, and returns the new string's index. */
int pt_strings_add(PtStrings *strings, const char *text, gssize length);

static inline const char *
pt_strings_get(const PtStrings *strings, int index)
{
    return strings->text->str + g_array_index(strings->starts, gsize, index);
}

/* The indices in the order that ids are listed: whole numbers by value, then other text by byte. */
int *pt_strings_order(const PtStrings *strings);

typedef struct PtDictionary PtDictionary;

/* Indexes @strings, or a new empty list for NULL. */
PtDictionary *pt_dictionary_new(PtStrings *strings);
void pt_dictionary_free(PtDictionary *dictionary);
PtStrings *pt_dictionary_strings(const PtDictionary *dictionary);

/* The index of @text, or −1. */
int pt_dictionary_find(const PtDictionary *dictionary, const char *text, gsize length);

/* The index of @text, which is appended when it is new. */
int pt_dictionary_intern(PtDictionary *dictionary, const char *text, gsize length);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PtStrings, pt_strings_unref)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PtDictionary, pt_dictionary_free)
