#pragma once

#include <adwaita.h>

#define PT_TYPE_APPLICATION (pt_application_get_type())
G_DECLARE_FINAL_TYPE(PtApplication, pt_application, PT, APPLICATION, AdwApplication)

/* Uses the history at the default path. */
PtApplication *pt_application_new(void);
