#include "core/random.h"

#include "core/arrays.h"

PtRandom
pt_random_new(guint64 seed)
{
    PtRandom scrambler = {seed};

    return (PtRandom){pt_random_next(&scrambler)};
}

void
pt_random_shuffle(PtRandom *random, int *items, int count)
{
    for (int last = count - 1; last > 0; last--) {
        int other = pt_random_below(random, last + 1);
        PT_SWAP(int, items[last], items[other]);
    }
}

void
pt_random_permutation(PtRandom *random, int *items, int count)
{
    pt_ints_identity(items, count);
    pt_random_shuffle(random, items, count);
}
