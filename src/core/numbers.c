#include "core/numbers.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

gboolean
pt_parse_number(const char *text, gsize length, double *value)
{
    char copy[128], *end;
    gsize digits = 0;
    double whole = 0;

    if (length == 0 || length >= sizeof copy)
        return FALSE;

    /* Most numbers in graph files are small and whole. */
    for (; digits < length && digits < 15 && g_ascii_isdigit(text[digits]); digits++)
        whole = 10 * whole + (text[digits] - '0');
    if (digits == length) {
        *value = whole;
        return TRUE;
    }

    memcpy(copy, text, length);
    copy[length] = '\0';
    if (g_ascii_isspace(copy[0]) || strpbrk(copy, "xX("))
        return FALSE;
    *value = g_ascii_strtod(copy, &end);
    return end == copy + length;
}

PtNumberText
pt_format_exact(double value)
{
    static const char *const formats[] = {"%.15g", "%.16g", "%.17g"};
    PtNumberText number;

    for (gsize i = 0; i < G_N_ELEMENTS(formats); i++) {
        g_ascii_formatd(number.text, sizeof number.text, formats[i], value);
        if (g_ascii_strtod(number.text, NULL) == value)
            break;
    }
    return number;
}

PtNumberText
pt_format_score(double value)
{
    PtNumberText number = {"–"};

    if (fabs(value) >= 1e7)
        g_snprintf(number.text, sizeof number.text, "%.4e", value);
    else if (!isnan(value))
        g_snprintf(number.text, sizeof number.text, "%.4f", fabs(value) < 5e-5 ? 0.0 : value);
    return number;
}

PtNumberText
pt_format_seconds(double seconds)
{
    PtNumberText number = {"–"};

    if (seconds < 0.01)
        g_snprintf(number.text, sizeof number.text, _("%.1f ms"), 1000 * seconds);
    else if (seconds < 1)
        g_snprintf(number.text, sizeof number.text, _("%.0f ms"), 1000 * seconds);
    else if (!isnan(seconds))
        g_snprintf(number.text, sizeof number.text, _("%.2f s"), seconds);
    return number;
}

double
pt_now(void)
{
    return (double)g_get_monotonic_time() / G_USEC_PER_SEC;
}
