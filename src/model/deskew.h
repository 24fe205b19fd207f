#pragma once

#include "core/features.h"

/* Shears each small picture sideways, so that the axis of its ink stands upright. */
PtFeatures *pt_deskew(const PtFeatures *glyphs, int threads);
