#include "core/params.h"

#include <glib/gi18n.h>
#include <string.h>

#include "core/error.h"
#include "core/numbers.h"

PtParams
pt_params_new(const PtParamSpec *const *specs)
{
    PtParams params = {.specs = specs};

    for (; specs[params.count]; params.count++) {
        g_assert(params.count < PT_MAX_PARAMS);
        params.values[params.count] = params.defaults[params.count] = specs[params.count]->initial;
    }
    return params;
}

int
pt_params_find(const PtParams *params, const char *key)
{
    for (int i = 0; i < params->count; i++)
        if (g_str_equal(params->specs[i]->key, key))
            return i;
    return -1;
}

static int
index_of_known(const PtParams *params, const char *key)
{
    int index = pt_params_find(params, key);

    g_assert(index >= 0);
    return index;
}

double
pt_params_get(const PtParams *params, const char *key)
{
    return params->values[index_of_known(params, key)];
}

int
pt_params_get_int(const PtParams *params, const char *key)
{
    return (int)pt_params_get(params, key);
}

gboolean
pt_params_is(const PtParams *params, const char *key, const char *choice)
{
    int index = index_of_known(params, key);
    g_autofree char *text = pt_param_format(params->specs[index], params->values[index]);

    return g_str_equal(text, choice);
}

void
pt_params_set(PtParams *params, const char *key, double value)
{
    params->values[index_of_known(params, key)] = value;
}

void
pt_params_take_shared(PtParams *params, const PtParams *other)
{
    for (int i = 0; i < params->count; i++) {
        for (int k = 0; k < other->count; k++) {
            if (params->specs[i] != other->specs[k])
                continue;
            params->values[i] = other->values[k];
            params->defaults[i] = other->defaults[k];
            params->given |= (other->given >> k & 1) << i;
        }
    }
}

void
pt_params_set_default(PtParams *params, const char *key, double value)
{
    int index = index_of_known(params, key);

    if (!(params->given & 1U << index) && params->values[index] == params->defaults[index])
        params->values[index] = value;
    params->defaults[index] = value;
}

double
pt_params_resolve(PtParams *params, const char *key, double automatic)
{
    double *value = &params->values[index_of_known(params, key)];

    if (isnan(*value))
        *value = automatic;
    return *value;
}

gboolean
pt_param_allows_auto(const PtParamSpec *spec)
{
    return spec->allows_auto || isnan(spec->initial);
}

static gboolean
find_word(const char *const *words, const char *text, double *index)
{
    for (int i = 0; words[i]; i++) {
        if (g_ascii_strcasecmp(words[i], text) == 0) {
            *index = i;
            return TRUE;
        }
    }
    return FALSE;
}

static gboolean
parse_value(const PtParamSpec *spec, const char *text, double *value)
{
    static const char *const booleans[] = {"false", "true", "no", "yes", "off",
                                           "on",    "0",    "1",  NULL};

    if (pt_param_allows_auto(spec) && g_ascii_strcasecmp(text, "auto") == 0) {
        *value = PT_AUTO;
        return TRUE;
    }
    if (spec->type == PT_PARAM_CHOICE)
        return find_word(spec->choices, text, value);
    if (spec->type == PT_PARAM_BOOL) {
        gboolean found = find_word(booleans, text, value);

        *value = fmod(*value, 2);
        return found;
    }
    return pt_parse_number(text, strlen(text), value) && *value >= spec->minimum &&
           *value <= spec->maximum && (spec->type == PT_PARAM_REAL || *value == floor(*value));
}

static gboolean
fail_unknown_key(const PtParams *params, const char *key, GError **error)
{
    g_autoptr(GString) known = g_string_new(NULL);

    if (params->count == 0)
        return pt_fail(error, PT_ERROR_USAGE, _("Unknown parameter “%s”: there are none to set"),
                       key);
    for (int i = 0; i < params->count; i++)
        g_string_append_printf(known, "%s%s", i > 0 ? ", " : "", params->specs[i]->key);
    return pt_fail(error, PT_ERROR_USAGE, _("Unknown parameter “%s”. Choose from: %s"), key,
                   known->str);
}

gboolean
pt_params_parse(PtParams *params, const char *key, const char *text, GError **error)
{
    int index = pt_params_find(params, key);
    double value = 0;

    if (index < 0)
        return fail_unknown_key(params, key, error);
    if (!parse_value(params->specs[index], text, &value)) {
        g_autofree char *range = pt_param_describe_range(params->specs[index]);
        return pt_fail(error, PT_ERROR_USAGE, _("%s must be %s, not “%s”"), key, range, text);
    }
    params->values[index] = value;
    params->given |= 1U << index;
    return TRUE;
}

gboolean
pt_params_parse_assignment(PtParams *params, const char *assignment, GError **error)
{
    g_auto(GStrv) parts = g_strsplit(assignment, "=", 2);

    if (g_strv_length(parts) != 2)
        return pt_fail(error, PT_ERROR_USAGE, _("Expected KEY=VALUE, not “%s”"), assignment);
    return pt_params_parse(params, g_strstrip(parts[0]), g_strstrip(parts[1]), error);
}

gboolean
pt_params_applies(const PtParams *params, int index)
{
    const char *condition = params->specs[index]->only_if;

    if (!condition)
        return TRUE;

    g_autofree char *key = g_strndup(condition, strcspn(condition, "!="));
    g_auto(GStrv) wanted = g_strsplit(strchr(condition, '=') + 1, "|", -1);
    gboolean matches = FALSE;

    for (int i = 0; wanted[i]; i++)
        matches |= pt_params_is(params, key, wanted[i]);
    return matches != (condition[strlen(key)] == '!');
}

gboolean
pt_params_has_value(const PtParams *params, int index)
{
    return pt_params_applies(params, index) && !(params->unrecorded & 1U << index);
}

gboolean
pt_params_equal(const PtParams *a, const PtParams *b)
{
    gboolean equal = a->specs == b->specs;

    for (int i = 0; equal && i < a->count; i++)
        equal = a->values[i] == b->values[i] || (isnan(a->values[i]) && isnan(b->values[i])) ||
                !pt_params_applies(a, i);
    return equal;
}

char *
pt_params_to_string(const PtParams *params, gboolean only_changed)
{
    GString *text = g_string_new(NULL);

    for (int i = 0; i < params->count; i++) {
        const PtParamSpec *spec = params->specs[i];
        g_autofree char *value = pt_param_format(spec, params->values[i]);
        g_autofree char *initial = pt_param_format(spec, params->defaults[i]);

        if (pt_params_has_value(params, i) && !(only_changed && g_str_equal(value, initial)))
            g_string_append_printf(text, "%s%s=%s", text->len > 0 ? " " : "", spec->key, value);
    }
    return g_string_free(text, FALSE);
}

char *
pt_param_format(const PtParamSpec *spec, double value)
{
    if (isnan(value))
        return g_strdup("auto");
    if (spec->type == PT_PARAM_CHOICE)
        return g_strdup(spec->choices[(int)value]);
    if (spec->type == PT_PARAM_BOOL)
        return g_strdup(value != 0 ? "true" : "false");
    return g_strdup(pt_format_exact(value).text);
}

char *
pt_param_describe_range(const PtParamSpec *spec)
{
    g_autofree char *range = NULL;

    if (spec->type == PT_PARAM_BOOL) {
        range = g_strdup_printf(_("%s or %s"), "true", "false");
    } else if (spec->type == PT_PARAM_CHOICE) {
        g_autofree char *choices = g_strjoinv(", ", (char **)spec->choices);
        range = g_strdup_printf(_("one of %s"), choices);
    } else {
        range = g_strdup_printf(spec->type == PT_PARAM_INT ? _("a whole number from %s to %s")
                                                           : _("a number from %s to %s"),
                                pt_format_exact(spec->minimum).text,
                                pt_format_exact(spec->maximum).text);
    }
    if (pt_param_allows_auto(spec))
        return g_strdup_printf(_("%s, or %s"), range, "auto");
    return g_steal_pointer(&range);
}
