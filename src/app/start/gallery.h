/* The first page: the samples, and a way to open a file. */
#pragma once

#include <adwaita.h>

#define PT_TYPE_GALLERY (pt_gallery_get_type())
G_DECLARE_FINAL_TYPE(PtGallery, pt_gallery, PT, GALLERY, AdwBin)
