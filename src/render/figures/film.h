/* A playback as an animated GIF, or as numbered pictures. */
#pragma once

#include <gio/gio.h>

#include "render/figures/figure.h"

/* Takes over @bytes, as pt_write_bytes() does. */
typedef gboolean (*PtWriteFunc)(const char *path, GBytes *bytes, GError **error);

/* Shows each step of the figure's moment in turn, with its caption after the subtitle. For
 * "walk.png" the files are "walk-001.png" and so on. */
gboolean pt_film_write(const PtFigure *figure, const PtColouring *colouring, const char *path,
                       PtWriteFunc write, GCancellable *cancellable, GError **error);
