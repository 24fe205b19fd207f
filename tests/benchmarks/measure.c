#include "benchmarks/measure.h"

#include <stdio.h>
#include <sys/resource.h>

char *
public_data(const char *name)
{
    const char *folder = g_getenv("PARTITA_TEST_DATA");

    if (folder && *folder)
        return g_build_filename(folder, name, NULL);
    printf("%s: left out, since PARTITA_TEST_DATA is not set\n", name);
    return NULL;
}

static void
report(const char *name, double value, const char *unit, const char *relation, double target,
       gboolean met)
{
    printf("%-58s %9.4g %-6s", name, value, unit);
    if (!isnan(target))
        printf(" %s %.4g: %s", relation, target, met ? "met" : "MISSED");
    printf("\n");
    fflush(stdout);
}

void
report_at_most(const char *name, double value, const char *unit, double target)
{
    report(name, value, unit, "at most", target, value <= target);
}

void
report_at_least(const char *name, double value, const char *unit, double target)
{
    report(name, value, unit, "at least", target, value >= target);
}

double
peak_megabytes(void)
{
    struct rusage usage;

    getrusage(RUSAGE_SELF, &usage);
    return usage.ru_maxrss / 1024.0;
}
