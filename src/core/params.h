/* Parameters of solvers, models and generators. A list of specs is all that forms, help,
 * validation and storage need. */
#pragma once

#include <glib.h>
#include <math.h>

/* The value of a parameter that its owner chooses from the input. */
#define PT_AUTO NAN

#define PT_MAX_PARAMS 24

typedef enum {
    PT_PARAM_INT,
    PT_PARAM_REAL,
    PT_PARAM_BOOL,
    PT_PARAM_CHOICE,
} PtParamType;

typedef struct {
    const char *key;
    const char *label; /* untranslated, as is the help */
    const char *help;  /* says which way the parameter works */
    PtParamType type;
    double initial; /* for a choice its index; PT_AUTO also allows `auto` as a value */
    double minimum, maximum;
    double usual_minimum, usual_maximum; /* a slider's range; both 0 for no slider */
    gboolean logarithmic;
    gboolean allows_auto; /* though the initial value is a number */
    gboolean advanced;
    gboolean only_for_photographs; /* it has no effect on other data */
    const char *const *choices;    /* NULL-terminated */
    const char *only_if;           /* "key=a|b" or "key!=a|b": when the parameter has any effect */
} PtParamSpec;

/* A plain value: copy it by assignment. */
typedef struct {
    const PtParamSpec *const *specs; /* NULL-terminated */
    int count;
    double values[PT_MAX_PARAMS];
    double
        defaults[PT_MAX_PARAMS]; /* the initial values, unless pt_params_set_default() moved them */
    guint32 given;               /* a bit for each parameter that was parsed from text */

    /* Of a stored run: a bit for each parameter that its release did not have yet. */
    guint32 unrecorded;
} PtParams;

PtParams pt_params_new(const PtParamSpec *const *specs);

/* The index of @key, or −1. */
int pt_params_find(const PtParams *params, const char *key);

/* For the owner of the specs, who knows that @key is among them. */
double pt_params_get(const PtParams *params, const char *key);
int pt_params_get_int(const PtParams *params, const char *key);
gboolean pt_params_is(const PtParams *params, const char *key, const char *choice);
void pt_params_set(PtParams *params, const char *key, double value);

/* The value follows the default, unless it was given as text or differs from the old default. */
void pt_params_set_default(PtParams *params, const char *key, double value);

/* Replaces `auto` by @automatic, and returns the value either way. */
double pt_params_resolve(PtParams *params, const char *key, double automatic);

/* Takes the values that @other has for the same specs. */
void pt_params_take_shared(PtParams *params, const PtParams *other);

/* Checks and takes a user's text. */
gboolean pt_params_parse(PtParams *params, const char *key, const char *text, GError **error);
gboolean pt_params_parse_assignment(PtParams *params, const char *assignment, GError **error);

/* Whether parameter @index has any effect, given the others. */
gboolean pt_params_applies(const PtParams *params, int index);

/* Whether it applies, and is not one that a stored run never had. */
gboolean pt_params_has_value(const PtParams *params, int index);

/* In the parameters that apply. */
gboolean pt_params_equal(const PtParams *a, const PtParams *b);

/* "resolution=2 rounds=4": the values that differ from the defaults, or all that apply. */
char *pt_params_to_string(const PtParams *params, gboolean only_changed);

gboolean pt_param_allows_auto(const PtParamSpec *spec);

/* As pt_params_parse() reads it, in any locale. */
char *pt_param_format(const PtParamSpec *spec, double value);

/* "a whole number from 1 to 64, or auto" */
char *pt_param_describe_range(const PtParamSpec *spec);
