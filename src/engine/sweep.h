/* A request in every combination of some parameters' values. */
#pragma once

#include "engine/runs/request.h"

#define PT_MAX_SWEEP_AXES 4
#define PT_MAX_SWEEP_SIZE 100000

typedef struct {
    char *key; /* as pt_request_set() takes it */
    GStrv values;
    int count;
} PtAxis;

/* Its cells count through the last axis first. */
typedef struct {
    PtRequest base;
    int n_axes, size;
    PtAxis axes[PT_MAX_SWEEP_AXES];
} PtSweep;

PtSweep *pt_sweep_new(const PtRequest *base);
PtSweep *pt_sweep_ref(PtSweep *sweep);
void pt_sweep_unref(PtSweep *sweep);

/* @values is "A,B,C" or "FROM:TO:COUNT", and each is checked. Only before it is shared. */
gboolean pt_sweep_vary(PtSweep *sweep, const char *key, const char *values, GError **error);

PtRequest pt_sweep_request(const PtSweep *sweep, int cell);

/* "clusters=3 resolution=0.5", without the axis @left_out unless that is −1. */
char *pt_sweep_describe(const PtSweep *sweep, int cell, int left_out);

/* A few values worth trying, as pt_sweep_vary() takes them. */
char *pt_suggest_values(const PtParamSpec *spec);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PtSweep, pt_sweep_unref)
