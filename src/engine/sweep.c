#include "engine/sweep.h"

#include <glib/gi18n.h>

#include "core/error.h"
#include "core/numbers.h"

#define N_SUGGESTED 4

PtSweep *
pt_sweep_new(const PtRequest *base)
{
    PtSweep sweep = {*base, .size = 1};

    return g_atomic_rc_box_dup(sizeof sweep, &sweep);
}

PtSweep *
pt_sweep_ref(PtSweep *sweep)
{
    return g_atomic_rc_box_acquire(sweep);
}

static void
clear_sweep(gpointer data)
{
    PtSweep *sweep = data;

    for (int i = 0; i < sweep->n_axes; i++) {
        g_free(sweep->axes[i].key);
        g_strfreev(sweep->axes[i].values);
    }
}

void
pt_sweep_unref(PtSweep *sweep)
{
    g_atomic_rc_box_release_full(sweep, clear_sweep);
}

/* Rounded by @format, so that 0.1 + 0.2 is 0.3; whole numbers that repeat are dropped. */
static GStrv
spell_values(const double *values, int count, const char *format)
{
    g_autoptr(GStrvBuilder) texts = g_strv_builder_new();
    double last = NAN;
    char text[G_ASCII_DTOSTR_BUF_SIZE];

    for (int i = 0; i < count; i++) {
        double value = g_ascii_strtod(g_ascii_formatd(text, sizeof text, format, values[i]), NULL);

        if (value != last)
            g_strv_builder_add(texts, pt_format_exact(value).text);
        last = value;
    }
    return g_strv_builder_end(texts);
}

static GStrv
expand_range(const char *text, gboolean whole, GError **error)
{
    g_auto(GStrv) parts = g_strsplit(text, ":", -1);
    gboolean valid = g_strv_length(parts) == 3;
    double numbers[3] = {0};

    for (int i = 0; valid && i < 3; i++)
        valid = pt_parse_number(parts[i], strlen(g_strstrip(parts[i])), &numbers[i]) &&
                isfinite(numbers[i]);
    if (!valid || numbers[2] < 2 || numbers[2] > PT_MAX_SWEEP_SIZE ||
        numbers[2] != floor(numbers[2])) {
        pt_fail(error, PT_ERROR_USAGE,
                _("Expected FROM:TO:COUNT with a count from 2 to %d, not “%s”"), PT_MAX_SWEEP_SIZE,
                text);
        return NULL;
    }

    int count = (int)numbers[2];
    g_autofree double *values = g_new(double, count);
    for (int i = 0; i < count; i++)
        values[i] = numbers[0] + (numbers[1] - numbers[0]) * i / (count - 1);
    return spell_values(values, count, whole ? "%.0f" : "%.10g");
}

static gboolean
check_axis(const PtSweep *sweep, const char *key, GStrv values, GError **error)
{
    if (!values[0])
        return pt_fail(error, PT_ERROR_USAGE, _("Give some values for %s"), key);
    if (sweep->n_axes == PT_MAX_SWEEP_AXES ||
        (double)sweep->size * g_strv_length(values) > PT_MAX_SWEEP_SIZE)
        return pt_fail(error, PT_ERROR_USAGE,
                       _("A sweep can vary %d parameters, in up to %'d runs"), PT_MAX_SWEEP_AXES,
                       PT_MAX_SWEEP_SIZE);
    for (int i = 0; i < sweep->n_axes; i++)
        if (g_str_equal(sweep->axes[i].key, key))
            return pt_fail(error, PT_ERROR_USAGE, _("%s is varied twice"), key);

    /* Another model has other parameters, so each value must suit each cell. */
    for (int cell = 0; cell < sweep->size; cell++) {
        PtRequest request = pt_sweep_request(sweep, cell);

        for (int i = 0; values[i]; i++)
            if (!pt_request_set(&request, key, g_strstrip(values[i]), error))
                return FALSE;
    }
    return TRUE;
}

gboolean
pt_sweep_vary(PtSweep *sweep, const char *key, const char *values, GError **error)
{
    const char *own_key = key;
    const PtParams *params = pt_request_params_for(&sweep->base, &own_key);
    gboolean whole = params ? params->specs[pt_params_find(params, own_key)]->type == PT_PARAM_INT
                            : g_str_equal(key, "seed");
    g_auto(GStrv) texts =
        strchr(values, ':') ? expand_range(values, whole, error) : g_strsplit(values, ",", -1);

    if (!texts || !check_axis(sweep, key, texts, error))
        return FALSE;

    int count = (int)g_strv_length(texts);
    sweep->axes[sweep->n_axes++] = (PtAxis){g_strdup(key), g_steal_pointer(&texts), count};
    sweep->size *= count;
    return TRUE;
}

/* Which of its values @axis has in @cell. */
static int
place_on_axis(const PtSweep *sweep, int cell, int axis)
{
    for (int i = sweep->n_axes - 1; i > axis; i--)
        cell /= sweep->axes[i].count;
    return cell % sweep->axes[axis].count;
}

PtRequest
pt_sweep_request(const PtSweep *sweep, int cell)
{
    PtRequest request = sweep->base;

    for (int i = 0; i < sweep->n_axes; i++)
        pt_request_set(&request, sweep->axes[i].key,
                       sweep->axes[i].values[place_on_axis(sweep, cell, i)], NULL);
    return request;
}

char *
pt_sweep_describe(const PtSweep *sweep, int cell, int left_out)
{
    GString *text = g_string_new(NULL);

    for (int i = 0; i < sweep->n_axes; i++)
        if (i != left_out)
            g_string_append_printf(text, "%s%s=%s", text->len > 0 ? " " : "", sweep->axes[i].key,
                                   sweep->axes[i].values[place_on_axis(sweep, cell, i)]);
    return g_string_free(text, FALSE);
}

/* Doublings round the default, or else the middle of the usual range, whose ends are extremes. */
static double
suggest_value(const PtParamSpec *spec, int index)
{
    double low = spec->usual_minimum, high = spec->usual_maximum,
           share = (double)index / (N_SUGGESTED - 1);

    if (high == 0 || (spec->logarithmic && spec->initial > 0 && spec->type == PT_PARAM_REAL))
        return CLAMP((fabs(spec->initial) > 0 ? spec->initial : 2) * pow(2, index - 1),
                     spec->minimum, spec->maximum);
    if (spec->type == PT_PARAM_INT && low > 0)
        return low * pow(high / low, 0.6 * share);
    if (spec->logarithmic && low > 0)
        return low * pow(high / low, 0.25 + 0.5 * share);
    return low + (high - low) * 0.6 * share;
}

char *
pt_suggest_values(const PtParamSpec *spec)
{
    double values[N_SUGGESTED];

    if (spec->type == PT_PARAM_CHOICE)
        return g_strjoinv(", ", (char **)spec->choices);
    if (spec->type == PT_PARAM_BOOL)
        return g_strdup("false, true");
    for (int i = 0; i < N_SUGGESTED; i++)
        values[i] = suggest_value(spec, i);

    g_auto(GStrv) texts =
        spell_values(values, N_SUGGESTED, spec->type == PT_PARAM_INT ? "%.0f" : "%.2g");
    return g_strjoinv(", ", texts);
}
