#pragma once

/* Takes up the user's locale and translations. Call it first, before any thread starts. */
void pt_locale_init(void);
