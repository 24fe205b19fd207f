#include "io/images/overlay.h"

#include <glib/gi18n.h>

PtPicture *
pt_read_overlay(const PtSource *source, const PtDataset *dataset, GError **error)
{
    const PtImage *photograph = dataset->photograph;

    if (!photograph) {
        pt_source_fail(source, 0, error, _("an image can label a photograph, but %s is not one"),
                       dataset->name);
        return NULL;
    }

    g_autoptr(PtPicture) picture = pt_read_picture(source, error);
    if (!picture)
        return NULL;

    const PtDecoded *decoded = &picture->decoded;
    int width = decoded->image ? decoded->image->width : decoded->samples->width;
    int height = decoded->image ? decoded->image->height : decoded->samples->height;
    if (width != photograph->width || height != photograph->height) {
        pt_source_fail(source, 0, error, _("it has %d × %d pixels, but the photograph has %d × %d"),
                       width, height, photograph->width, photograph->height);
        return NULL;
    }
    return g_steal_pointer(&picture);
}
