/* A libFuzzer target for each reader: tools/fuzz builds it, and names the reader in PARTITA_FUZZ.
 */
#include <stdint.h>

#include "support/any-input.h"

/* The system's image loaders log a warning about some damaged files before they refuse them. */
static gboolean
is_fatal(const char *domain, GLogLevelFlags level, const char *message, gpointer data)
{
    return domain && !g_str_equal(domain, "GdkPixbuf");
}

int
LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) /* NOLINT(readability-identifier-naming) */
{
    const char *reader = g_getenv("PARTITA_FUZZ");

    g_test_log_set_fatal_handler(is_fatal, NULL);
    try_any_input(reader ? reader : "detect", data, size);
    return 0;
}
