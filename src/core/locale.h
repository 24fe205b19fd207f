#pragma once

/* Takes the user's locale, and finds the translations. */
void pt_locale_init(void);

/* The path @relative to the running program's folder if that exists, and otherwise NULL. It lets a
 * build folder or a moved installation find its own files. */
char *pt_find_beside_program(const char *relative);
