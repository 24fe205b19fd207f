#include "io/image.h"

#include <glib/gi18n.h>

#include "io/images/picture.h"

gboolean
pt_is_image(const PtSource *source)
{
    return pt_image_type_of(source) != PT_IMAGE_UNKNOWN;
}

PtImage *
pt_read_image(const PtSource *source, GError **error)
{
    g_autoptr(PtPicture) picture = pt_read_picture(source, error);

    return picture ? pt_picture_to_image(picture, NULL) : NULL;
}

static gboolean
read_photograph(PtSource *source, const PtReadOptions *options, PtDataset *dataset, GError **error)
{
    g_autoptr(PtPicture) picture = pt_read_picture(source, error);

    if (!picture)
        return FALSE;

    PtImage *photograph = pt_picture_to_image(picture, dataset->notes);
    if (pt_lay_on_white(photograph))
        pt_dataset_add_note(dataset, _("Transparent parts count as white."));
    pt_dataset_take_photograph(dataset, photograph,
                               options->working_size > 0 ? options->working_size
                                                         : PT_USUAL_WORKING_SIZE);
    if (dataset->image != photograph)
        pt_dataset_add_note(
            dataset, _("It is solved at %d × %d pixels, and results are written at full size."),
            dataset->image->width, dataset->image->height);
    return TRUE;
}

const PtFormat pt_format_image = {
    "image", N_("Photograph"), PT_IMAGE_EXTENSIONS, pt_is_image, read_photograph, .binary = TRUE,
};
