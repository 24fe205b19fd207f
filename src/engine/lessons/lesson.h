/* A lesson: an input, some runs on it, and pages that walk through them. It is read from a key
 * file, as docs/teaching.md describes. Immutable. */
#pragma once

#include "engine/runs/run.h"

#define PT_LESSON_PREFIX "lesson:"
#define PT_MAX_LESSON_RUNS 6

typedef struct {
    char *id, *title;
    char *solver; /* as pt_request_parse() takes it */
} PtLessonRun;

typedef struct {
    char *text;  /* with {run.figure} still in it */
    guint shown; /* a bit for each run */
    char *step, *view;
    gboolean shows_classes;
} PtLessonPage;

typedef struct {
    char *name; /* of its file, for messages */
    char *title, *summary;
    PtInput *input;
    GBytes *source;
    int n_runs, n_pages;
    PtLessonRun runs[PT_MAX_LESSON_RUNS];
    PtLessonPage *pages;
} PtLesson;

/* The bundled ones as "lesson:NAME", then the files in the user's folder of lessons. */
GStrv pt_lesson_paths(void);

gboolean pt_is_lesson_path(const char *path);

PtLesson *pt_lesson_load(const char *path, GError **error);
PtLesson *pt_lesson_ref(PtLesson *lesson);
void pt_lesson_unref(PtLesson *lesson);

gboolean pt_lesson_request(const PtLesson *lesson, int run, const PtDataset *dataset,
                           PtRequest *request, GError **error);

int pt_lesson_find_run(const PtLesson *lesson, const char *id, GError **error);

/* The index of the step that @page shows, or −1 to play them all. */
int pt_lesson_find_step(const PtLessonPage *page, const GPtrArray *steps);

/* The page's text with its figures from @runs, which have steps and are in the lesson's order. With
 * no @runs it only checks the figures' names, and only that can fail. */
char *pt_lesson_fill(const PtLesson *lesson, const PtLessonPage *page, PtRun *const *runs,
                     GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PtLesson, pt_lesson_unref)
