/* A part of a photograph on a transparent background, with a soft outline that holds none of the
 * background's colour. */
#pragma once

#include "core/image.h"

/* @chosen has a byte for each pixel of @working, which is @photograph at a smaller size or the
 * same. The result has the size of @photograph, or with @crop that of what can be seen in it. */
PtImage *pt_cut_out(PtImage *photograph, const PtImage *working, const guint8 *chosen,
                    gboolean crop);
