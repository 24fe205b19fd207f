#include "benchmarks/measure.h"

#include <malloc.h>
#include <stdio.h>

#include "model/generator.h"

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

PtInput *
mnist_input(void)
{
    char *train = public_data("mnist/train-images-idx3-ubyte.gz");
    PtInput *input = train ? pt_input_new(NULL) : NULL;

    if (input)
        input->paths =
            g_memdup2((char *[]){train, public_data("mnist/t10k-images-idx3-ubyte.gz"), NULL},
                      3 * sizeof(char *));
    return input;
}

PtDataset *
generate_lfr(int n_nodes)
{
    const PtGenerator *generator = pt_generator_find("lfr", NULL);
    PtParams params = pt_params_new(generator->params);

    pt_params_set(&params, "nodes", n_nodes);
    return pt_generate(generator, &params, 1, NULL);
}

double
restart_peak(void)
{
    FILE *control = fopen("/proc/self/clear_refs", "w");

    malloc_trim(0);
    if (control) {
        fputs("5", control);
        fclose(control);
    }
    return peak_megabytes();
}

double
peak_megabytes(void)
{
    g_autofree char *status = NULL;

    g_file_get_contents("/proc/self/status", &status, NULL, NULL);
    return status ? g_ascii_strtod(strstr(status, "VmHWM:") + strlen("VmHWM:"), NULL) / 1024 : NAN;
}
