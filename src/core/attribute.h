/* One value for each node, or none: a column of a node table, or the true classes. Values keep the
 * text that they came as, and the type says what all of them stand for. */
#pragma once

#include "core/strings.h"

typedef enum {
    PT_ATTRIBUTE_UNDECLARED, /* asks for the type to be inferred; no attribute has it */
    PT_ATTRIBUTE_TEXT,
    PT_ATTRIBUTE_INTEGER, /* of up to 64 bits */
    PT_ATTRIBUTE_REAL,
    PT_ATTRIBUTE_BOOLEAN,
} PtAttributeType;

typedef struct {
    char *name;
    PtAttributeType type;
    gboolean is_result; /* Partita added it to the file in an export, so a new one may replace it */
    int n_nodes;
    int *codes;        /* each node's index into the values, or −1 */
    PtStrings *values; /* distinct and sorted */
    double *numbers;   /* for each of the values; NULL for text */
} PtAttribute;

/* Copies @codes, which index @values, keeping only the values in use. The type is inferred: it is
 * text unless no value would be damaged by another, as "007" or an id of 20 digits would. */
PtAttribute *pt_attribute_new(const char *name, const int *codes, int n_nodes,
                              const PtStrings *values);

/* The same for a @declared type. If a value does not fit, it is widened to real or to text. */
PtAttribute *pt_attribute_new_typed(const char *name, PtAttributeType declared, const int *codes,
                                    int n_nodes, const PtStrings *values);

/* With the name, type and values of @model, for other nodes. */
PtAttribute *pt_attribute_new_like(const PtAttribute *model, const int *codes, int n_nodes);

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

/* False is 0 and true is 1. NAN for a node with no value, and for all nodes if the type is text.
 * A file may declare reals that are infinite or NAN themselves. */
double pt_attribute_get_number(const PtAttribute *attribute, int node);

/* The narrowest type that holds the values of both. Undeclared goes with any. */
PtAttributeType pt_attribute_type_join(PtAttributeType first, PtAttributeType second);

/* "text", "integer", "real" or "boolean", and back. Any other id is undeclared. */
const char *pt_attribute_type_id(PtAttributeType type);
PtAttributeType pt_attribute_type_from_id(const char *id);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PtAttribute, pt_attribute_unref)
