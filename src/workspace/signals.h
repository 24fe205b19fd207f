/* The few shapes of signal that our objects have. */
#pragma once

#include <glib-object.h>

/* Calls @callback with @object first, whenever @source emits @signal and while both live. */
#define PT_FOLLOW(source, signal, callback, object)                                                \
    g_signal_connect_object(source, signal, G_CALLBACK(callback), object, G_CONNECT_SWAPPED)

/* Adds a signal that has no arguments, or one pointer. */
guint pt_signal_new(gpointer object_class, const char *name);
guint pt_signal_new_with_pointer(gpointer object_class, const char *name);

/* Adds "failed" (heading, message). */
guint pt_failure_signal_new(gpointer object_class);
