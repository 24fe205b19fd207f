#include "solvers/regions/cues.h"

#include <math.h>

void
pt_cues_free(PtCues *cues)
{
    g_free(cues->regions);
    g_free(cues->borders);
    g_free(cues);
}

gsize
pt_cues_n_bytes(const PtCues *cues)
{
    return sizeof(PtRegion) * cues->n_regions + sizeof(PtBorder) * cues->n_borders;
}

static void
add_histogram(float *roots, const float *others, int count)
{
    for (int i = 0; i < count; i++)
        roots[i] = sqrtf(roots[i] * roots[i] + others[i] * others[i]);
}

void
pt_region_add(PtRegion *region, const PtRegion *other)
{
    region->area += other->area;
    add_histogram(region->colours, other->colours, PT_N_COLOURS);
    add_histogram(region->textures, other->textures, PT_N_TEXTURES);
}

void
pt_border_add(PtBorder *border, const PtBorder *other)
{
    border->length += other->length;
    for (int kind = 0; kind < PT_N_EDGE_KINDS; kind++)
        border->edges[kind] += other->edges[kind];
}

/* Hellinger's squared distance: 0 for equal histograms, and 1 for ones with nothing in common. */
static double
unlikeness(const float *roots, const float *others, int count, double mean_area)
{
    double overlap = 0;

    for (int i = 0; i < count; i++)
        overlap += roots[i] * others[i];
    return MAX(1 - overlap / mean_area, 0);
}

double
pt_border_contrast(const PtBorder *border, const PtRegion *regions)
{
    const PtRegion *a = &regions[border->ends[0]], *b = &regions[border->ends[1]];
    double mean_area = sqrt(a->area * b->area);
    double colour = unlikeness(a->colours, b->colours, PT_N_COLOURS, mean_area);
    double texture = unlikeness(a->textures, b->textures, PT_N_TEXTURES, mean_area);
    double sharp = border->edges[PT_EDGE_SHARP] / border->length;
    double broad = border->edges[PT_EDGE_BROAD] / border->length;

    return 0.7 * log(colour + 0.05) + 0.75 * log(texture + 0.05) + log(sharp + 0.1) +
           0.6 * log(broad + 0.5);
}

double
pt_border_cost(const PtBorder *border, const PtRegion *regions)
{
    double area = regions[border->ends[0]].area, other_area = regions[border->ends[1]].area;
    double size = area * other_area / (area + other_area);

    return pt_border_contrast(border, regions) + 0.5 * log(size) -
           0.3 * log(border->length / sqrt(size));
}
