/* The names and values under which an exported graph keeps its nodes' attributes. */
#pragma once

#include "io/write.h"

/* What a format allows. */
typedef struct {
    const char *const *reserved; /* keys that mean something else there, in lower case */
    const char *const *results;  /* those of them that are read back as attributes of the run */
    char *(*make_legal)(const char *name);
    const PtStrings *labels; /* what is written as `label`, if that is not the nodes' names */
    const char *id_key;      /* the key that holds the nodes' ids, if there is one */
} PtKeyRules;

typedef struct {
    GPtrArray *names; /* for each attribute, or NULL where the export replaces or repeats it */
    char *remark;     /* see results-remark.h; NULL without a partition */
} PtKeys;

/* The names are legal and distinct, and none is reserved in any letter case. */
PtKeys pt_keys_choose(const PtAnnotated *annotated, const PtKeyRules *rules);
void pt_keys_clear(PtKeys *keys);

/* How a format writes the values that are not digits. */
typedef struct {
    const char *no, *yes, *nan, *infinity, *minus_infinity;
} PtSpellings;

/* NULL for a node with no value. Text and finite numbers are as they came. */
const char *pt_spell_value(const PtAttribute *attribute, int node, const PtSpellings *spellings);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(PtKeys, pt_keys_clear)
