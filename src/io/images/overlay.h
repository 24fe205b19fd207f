/* What masks and strokes have in common. */
#pragma once

#include "core/dataset.h"
#include "io/images/picture.h"

/* A picture that must have the size of the photograph in @dataset. */
PtPicture *pt_read_overlay(const PtSource *source, const PtDataset *dataset, GError **error);
