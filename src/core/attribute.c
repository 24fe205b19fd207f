#include "core/attribute.h"

#include <math.h>
#include <string.h>

#include "core/arrays.h"
#include "core/numbers.h"

#define DIGITS "0123456789"

/* Many tools keep all numbers as doubles, which skip whole numbers from here on. */
#define FIRST_INEXACT 0x1p53

static const char *const type_ids[] = {"", "text", "integer", "real", "boolean"};

const char *
pt_attribute_type_id(PtAttributeType type)
{
    return type_ids[type];
}

PtAttributeType
pt_attribute_type_from_id(const char *id)
{
    for (gsize type = 0; type < G_N_ELEMENTS(type_ids); type++)
        if (g_str_equal(id, type_ids[type]))
            return (PtAttributeType)type;
    return PT_ATTRIBUTE_UNDECLARED;
}

PtAttributeType
pt_attribute_type_join(PtAttributeType first, PtAttributeType second)
{
    if (first == second || second == PT_ATTRIBUTE_UNDECLARED)
        return first;
    if (first == PT_ATTRIBUTE_UNDECLARED)
        return second;
    if (MIN(first, second) == PT_ATTRIBUTE_INTEGER && MAX(first, second) == PT_ATTRIBUTE_REAL)
        return PT_ATTRIBUTE_REAL;
    return PT_ATTRIBUTE_TEXT;
}

static gboolean
parse_boolean(const char *text, double *number)
{
    *number = g_ascii_strcasecmp(text, "true") == 0;
    return *number == 1 || g_ascii_strcasecmp(text, "false") == 0;
}

/* Only numbers as programs write them count. 007, +4930123 and 2310009E13 are codes. */
static PtAttributeType
infer_value(const char *text, double *number)
{
    const char *digits = text + (*text == '-'), *rest = digits + strspn(digits, DIGITS);

    if (parse_boolean(text, number))
        return PT_ATTRIBUTE_BOOLEAN;
    if (!pt_parse_number(text, strlen(text), number) || !isfinite(*number) || *text == '+' ||
        (digits[0] == '0' && g_ascii_isdigit(digits[1])))
        return PT_ATTRIBUTE_TEXT;
    if (*rest == '\0')
        return fabs(*number) < FIRST_INEXACT ? PT_ATTRIBUTE_INTEGER : PT_ATTRIBUTE_TEXT;
    if (*rest == '.')
        return g_ascii_isdigit(rest[1]) ? PT_ATTRIBUTE_REAL : PT_ATTRIBUTE_TEXT;
    return rest[1] == '-' || rest[1] == '+' ? PT_ATTRIBUTE_REAL : PT_ATTRIBUTE_TEXT;
}

/* The narrowest type that is at least the @declared one and holds @text. */
static PtAttributeType
fit_value(const char *text, PtAttributeType declared, double *number)
{
    const char *digits = text + (*text == '-' || *text == '+');

    if (declared == PT_ATTRIBUTE_UNDECLARED)
        return infer_value(text, number);
    if (declared == PT_ATTRIBUTE_BOOLEAN && parse_boolean(text, number))
        return declared;
    if (declared == PT_ATTRIBUTE_TEXT || !pt_parse_number(text, strlen(text), number))
        return PT_ATTRIBUTE_TEXT;
    if (declared == PT_ATTRIBUTE_BOOLEAN)
        return *number == 0 || *number == 1 ? declared : PT_ATTRIBUTE_TEXT;
    if (declared == PT_ATTRIBUTE_REAL || digits[strspn(digits, DIGITS)] != '\0')
        return PT_ATTRIBUTE_REAL;
    return g_ascii_string_to_signed(text, 10, G_MININT64, G_MAXINT64, NULL, NULL)
               ? declared
               : PT_ATTRIBUTE_TEXT;
}

/* 1.1 and 1.10 in one column are sections or versions, which numbers would not tell apart. */
static gboolean
has_equal_decimals(const PtAttribute *attribute)
{
    g_autofree double *decimals = PT_NEW(double, attribute->values->count);
    int count = 0;

    for (int i = 0; i < attribute->values->count; i++)
        if (attribute->numbers[i] != 0 && strchr(pt_strings_get(attribute->values, i), '.'))
            decimals[count++] = attribute->numbers[i];
    qsort(decimals, count, sizeof *decimals, pt_compare_doubles);
    for (int i = 1; i < count; i++)
        if (decimals[i] == decimals[i - 1])
            return TRUE;
    return FALSE;
}

static void
settle_type(PtAttribute *attribute, PtAttributeType declared)
{
    const PtStrings *values = attribute->values;
    PtAttributeType type = declared;

    attribute->numbers = PT_NEW0(double, values->count);
    for (int i = 0; i < values->count && type != PT_ATTRIBUTE_TEXT; i++)
        type = pt_attribute_type_join(
            type, fit_value(pt_strings_get(values, i), declared, &attribute->numbers[i]));
    if (declared == PT_ATTRIBUTE_UNDECLARED &&
        (values->count == 0 || (type == PT_ATTRIBUTE_REAL && has_equal_decimals(attribute))))
        type = PT_ATTRIBUTE_TEXT;
    attribute->type = type;
    if (type == PT_ATTRIBUTE_TEXT)
        g_clear_pointer(&attribute->numbers, g_free);
}

PtAttribute *
pt_attribute_new_typed(const char *name, PtAttributeType declared, const int *codes, int n_nodes,
                       const PtStrings *values)
{
    PtAttribute *attribute = g_atomic_rc_box_new0(PtAttribute);
    g_autofree int *order = pt_strings_order(values);
    g_autofree gboolean *used = PT_NEW0(gboolean, values->count);
    g_autofree int *renamed = PT_NEW0(int, values->count);

    attribute->name = g_strdup(name);
    attribute->n_nodes = n_nodes;
    attribute->codes = PT_NEW(int, n_nodes);
    attribute->values = pt_strings_new();

    for (int node = 0; node < n_nodes; node++)
        if (codes[node] >= 0)
            used[codes[node]] = TRUE;
    for (int i = 0; i < values->count; i++)
        if (used[order[i]])
            renamed[order[i]] =
                pt_strings_add(attribute->values, pt_strings_get(values, order[i]), -1);
    for (int node = 0; node < n_nodes; node++)
        attribute->codes[node] = codes[node] >= 0 ? renamed[codes[node]] : -1;
    settle_type(attribute, declared);
    return attribute;
}

PtAttribute *
pt_attribute_new(const char *name, const int *codes, int n_nodes, const PtStrings *values)
{
    return pt_attribute_new_typed(name, PT_ATTRIBUTE_UNDECLARED, codes, n_nodes, values);
}

PtAttribute *
pt_attribute_new_like(const PtAttribute *model, const int *codes, int n_nodes)
{
    PtAttribute *attribute =
        pt_attribute_new_typed(model->name, model->type, codes, n_nodes, model->values);

    attribute->is_result = model->is_result;
    return attribute;
}

PtAttribute *
pt_attribute_new_numbered(const char *name, const int *codes, int n_nodes)
{
    g_autoptr(PtStrings) values = pt_strings_new();
    int n_values = pt_ints_limit(codes, n_nodes);

    for (int code = 0; code < n_values; code++)
        pt_strings_add(values, pt_format_exact(code).text, -1);
    return pt_attribute_new(name, codes, n_nodes, values);
}

PtAttribute *
pt_attribute_without(const PtAttribute *attribute, const char *const *ignored)
{
    g_autofree int *codes = pt_ints_copy(attribute->codes, attribute->n_nodes);

    for (int node = 0; node < attribute->n_nodes; node++)
        if (codes[node] >= 0 && g_strv_contains(ignored, pt_attribute_get(attribute, node)))
            codes[node] = -1;
    return pt_attribute_new_like(attribute, codes, attribute->n_nodes);
}

PtAttribute *
pt_attribute_join(const PtAttribute *first, int n_first, const PtAttribute *second, int n_second)
{
    g_autoptr(PtDictionary) values = pt_dictionary_new(NULL);
    g_autofree int *codes = PT_NEW0(int, n_first + n_second);

    for (int node = 0; node < n_first + n_second; node++) {
        const PtAttribute *part = node < n_first ? first : second;
        const char *value =
            part ? pt_attribute_get(part, node < n_first ? node : node - n_first) : NULL;

        codes[node] = value ? pt_dictionary_intern(values, value, strlen(value)) : -1;
    }
    g_assert(first || second);

    const PtAttribute *one = first ? first : second, *other = second ? second : first;
    PtAttribute *joined =
        pt_attribute_new_typed(one->name, pt_attribute_type_join(one->type, other->type), codes,
                               n_first + n_second, pt_dictionary_strings(values));

    joined->is_result = one->is_result && other->is_result;
    return joined;
}

PtAttribute *
pt_attribute_ref(PtAttribute *attribute)
{
    return g_atomic_rc_box_acquire(attribute);
}

static void
clear_attribute(gpointer data)
{
    PtAttribute *attribute = data;

    g_free(attribute->name);
    g_free(attribute->codes);
    g_free(attribute->numbers);
    pt_strings_unref(attribute->values);
}

void
pt_attribute_unref(PtAttribute *attribute)
{
    g_atomic_rc_box_release_full(attribute, clear_attribute);
}

const char *
pt_attribute_get(const PtAttribute *attribute, int node)
{
    int code = attribute->codes[node];

    return code >= 0 ? pt_strings_get(attribute->values, code) : NULL;
}

double
pt_attribute_get_number(const PtAttribute *attribute, int node)
{
    int code = attribute->codes[node];

    return code >= 0 && attribute->numbers ? attribute->numbers[code] : NAN;
}

int
pt_attribute_count_missing(const PtAttribute *attribute)
{
    int missing = 0;

    for (int node = 0; node < attribute->n_nodes; node++)
        missing += attribute->codes[node] < 0;
    return missing;
}
