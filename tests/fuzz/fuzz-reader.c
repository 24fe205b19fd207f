/* A libFuzzer target for each reader: tools/fuzz builds it, and names the reader in PARTITA_FUZZ.
 */
#include <stdint.h>

#include "support/any-input.h"

int
LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) /* NOLINT(readability-identifier-naming) */
{
    const char *reader = g_getenv("PARTITA_FUZZ");

    try_any_input(reader ? reader : "detect", data, size);
    return 0;
}
