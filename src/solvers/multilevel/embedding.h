/* The Locale algorithm. Each node is a non-negative unit vector with few non-zero coordinates, one
 * for each community that it partly belongs to. Equation numbers are those of the paper below. */
#pragma once

#include "solvers/common-params.h"
#include "solvers/multilevel/level.h"

#define PT_LOCALE_CITATION                                                                         \
    "P.-W. Wang and J. Z. Kolter, “Community detection using fast low-cardinality semidefinite " \
    "programming”, NeurIPS, 2020"

#define PT_MAX_CARDINALITY 64

typedef struct PtEmbedding PtEmbedding;

extern const PtParamSpec pt_param_cardinality;

/* Works on whichever level @level is at, and shares its scratch space. */
PtEmbedding *pt_embedding_new(PtLevel *level, int cardinality);
void pt_embedding_free(PtEmbedding *embedding);

/* Starts from the level's partition and updates up to @rounds times as many nodes as there are.
 * Ends sooner when a round raises the relaxed modularity by less than @tolerance. */
void pt_embedding_optimise(PtEmbedding *embedding, int rounds, double tolerance);

/* Forces each node in turn into one community, and makes that the level's partition. Its ids still
 * have to be renumbered. */
void pt_embedding_round(PtEmbedding *embedding);

/* The squared coordinates, for the original nodes. */
PtMemberships *pt_embedding_memberships(const PtEmbedding *embedding);

/* Each of the level's nodes' community with the largest coordinate. */
void pt_embedding_strongest(const PtEmbedding *embedding, int *by_node);

/* Q(V), equation 5: modularity with v_i·v_j in place of "in the same community". */
double pt_embedding_objective(const PtEmbedding *embedding);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PtEmbedding, pt_embedding_free)
