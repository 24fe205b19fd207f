#pragma once

#include <gtk/gtk.h>

#include "engine/inputs/samples.h"

/* A button whose picture is the real result of a quick run. Cancel @cancellable before it goes. */
GtkWidget *pt_sample_card_new(const PtSample *sample, GCancellable *cancellable);
