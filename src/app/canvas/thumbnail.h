/* A small picture of a partition, drawn off the main thread. */
#pragma once

#include <gtk/gtk.h>

#include "core/colouring.h"
#include "core/dataset.h"
#include "layout/positions.h"
#include "workspace/miniatures.h"

#define PT_TYPE_THUMBNAIL (pt_thumbnail_get_type())
G_DECLARE_FINAL_TYPE(PtThumbnail, pt_thumbnail, PT, THUMBNAIL, GtkWidget)

GtkWidget *pt_thumbnail_new(int width, int height);

/* Keeps references to all three, so @positions must not change any more. A photograph has none. */
void pt_thumbnail_show(PtThumbnail *self, PtDataset *dataset, PtPositions *positions,
                       PtColouring *colouring);

/* Keeps references to the parts of @order. */
void pt_thumbnail_show_stored(PtThumbnail *self, PtMiniatureOrder order);
