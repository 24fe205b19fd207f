/* One text value for each node, or none: a column of a node table, or the true classes. */
#pragma once

#include "core/strings.h"

typedef struct {
    char *name;
    int n_nodes;
    int *codes;        /* each node's index into the values, or −1 */
    PtStrings *values; /* distinct and sorted */
} PtAttribute;

/* Copies @codes, which index @values, keeping only the values in use. */
PtAttribute *pt_attribute_new(const char *name, const int *codes, int n_nodes,
                              const PtStrings *values);

/* Values are the codes themselves, as text. */
PtAttribute *pt_attribute_new_numbered(const char *name, const int *codes, int n_nodes);

/* A copy in which nodes with one of the NULL-terminated @ignored values have none. */
PtAttribute *pt_attribute_without(const PtAttribute *attribute, const char *const *ignored);

/* For the nodes of @first and then those of @second. One of them may be NULL. */
PtAttribute *pt_attribute_join(const PtAttribute *first, int n_first, const PtAttribute *second,
                               int n_second);

PtAttribute *pt_attribute_ref(PtAttribute *attribute);
void pt_attribute_unref(PtAttribute *attribute);

/* NULL for a node with no value. */
const char *pt_attribute_get(const PtAttribute *attribute, int node);
int pt_attribute_count_missing(const PtAttribute *attribute);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PtAttribute, pt_attribute_unref)
