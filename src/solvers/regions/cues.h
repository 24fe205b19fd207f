/* What tells the parts of a photograph apart: their colours, their textures and the edges between
 * them. A model measures the cues, and the solver `regions` merges by them. Areas are shares of the
 * picture and lengths are in the same unit, so nothing depends on the number of pixels. */
#pragma once

#include <glib.h>

#define PT_N_COLOURS 64
#define PT_N_TEXTURES 32

typedef enum {
    PT_EDGE_SHARP, /* fine, and discounted in clutter */
    PT_EDGE_BROAD,
    PT_N_EDGE_KINDS,
} PtEdgeKind;

/* The histograms hold square roots, so that comparing two is a dot product. Their squares add up
 * to the area. */
typedef struct {
    double area;
    float colours[PT_N_COLOURS];
    float textures[PT_N_TEXTURES];
} PtRegion;

typedef struct {
    int ends[2];
    double length;
    double edges[PT_N_EDGE_KINDS]; /* strengths, summed along it */
} PtBorder;

/* Immutable once it is shared. The borders connect all the regions, and no two have equal ends. */
typedef struct {
    int n_regions, n_borders;
    PtRegion *regions;
    PtBorder *borders;
} PtCues;

void pt_cues_free(PtCues *cues);
gsize pt_cues_n_bytes(const PtCues *cues);

void pt_region_add(PtRegion *region, const PtRegion *other);
void pt_border_add(PtBorder *border, const PtBorder *other);

/* How much speaks for keeping the two @regions at the ends of @border apart, whatever their size.
 * It is a sum of logarithms, so each cue multiplies the others. */
double pt_border_contrast(const PtBorder *border, const PtRegion *regions);

/* The contrast, raised for large regions and lowered for ones that share much of their outline. */
double pt_border_cost(const PtBorder *border, const PtRegion *regions);

/* Regions whose merge costs more than this are usually different things. */
#define PT_COST_BETWEEN_THINGS (-2.1)

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PtCues, pt_cues_free)
