#include "workspace/signals.h"

guint
pt_signal_new(gpointer object_class, const char *name)
{
    return g_signal_new(name, G_TYPE_FROM_CLASS(object_class), G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                        NULL, G_TYPE_NONE, 0);
}

guint
pt_signal_new_with_pointer(gpointer object_class, const char *name)
{
    return g_signal_new(name, G_TYPE_FROM_CLASS(object_class), G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                        NULL, G_TYPE_NONE, 1, G_TYPE_POINTER);
}

guint
pt_failure_signal_new(gpointer object_class)
{
    return g_signal_new("failed", G_TYPE_FROM_CLASS(object_class), G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                        NULL, G_TYPE_NONE, 2, G_TYPE_STRING, G_TYPE_STRING);
}
