/* A lesson's pages, over its live runs. */
#pragma once

#include <adwaita.h>

#include "engine/lessons/lesson.h"
#include "workspace/lineup.h"

#define PT_TYPE_LESSON_VIEW (pt_lesson_view_get_type())
G_DECLARE_FINAL_TYPE(PtLessonView, pt_lesson_view, PT, LESSON_VIEW, GtkBox)

/* Whether the lesson's solvers, settings and views are all there for @dataset. Any thread may ask.
 */
gboolean pt_lesson_view_accepts(const PtLesson *lesson, const PtDataset *dataset, GError **error);

/* Its actions are "lesson.next", "lesson.previous", "lesson.play" and "lesson.copy". */
GtkWidget *pt_lesson_view_new(PtLesson *lesson, PtDataset *dataset, PtStore *store);

PtLineup *pt_lesson_view_get_lineup(PtLessonView *self);
const char *pt_lesson_view_get_text(PtLessonView *self);
