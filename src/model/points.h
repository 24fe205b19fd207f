/* Pixels and rows as points in a space where distance means unlikeness. */
#pragma once

#include "model/model.h"

extern const PtParamSpec pt_param_colour, pt_param_patch, pt_param_position, pt_param_components,
    pt_param_scaling, pt_param_deskew, pt_param_sigma;

#define PT_PIXEL_PARAMS &pt_param_position, &pt_param_colour, &pt_param_patch
#define PT_ROW_PARAMS &pt_param_components, &pt_param_scaling
#define PT_GLYPH_PARAMS &pt_param_components, &pt_param_deskew

/* Centred, by the parameters above, and through the dataset's cache. */
PtFeatures *pt_model_points(PtModelling *modelling, GError **error);

/* The mean squared distance between two of them, or 1 if they are all the same. */
double pt_points_spread(const PtFeatures *points);

/* Three columns: CIELAB, or else red, green and blue from 0 to 1. */
PtFeatures *pt_image_colours(const PtImage *image, gboolean as_lab);
