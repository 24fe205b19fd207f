/* The ways to show a run: its scene, in some style, or a chart. A chart is one descriptor and one
 * file, and both front ends offer it where it applies. */
#pragma once

#include "core/hierarchy.h"
#include "render/picture.h"
#include "render/scenes/scene.h"

/* One step of a run, with all that a chart draws from. Immutable, so any thread may draw it. */
typedef struct {
    PtDataset *dataset;
    PtNodeStyles *styles;
    GPtrArray *steps; /* may be NULL */
    int position;
    GArray *spectrum; /* may be NULL */
    const PtTheme *theme;
    PtHierarchy *hierarchy; /* may be NULL */
} PtMoment;

static inline const PtStep *
pt_moment_step(const PtMoment *moment, int index)
{
    return moment->steps ? moment->steps->pdata[index] : NULL;
}

/* Takes references to what @borrowed points to. */
PtMoment *pt_moment_new(PtMoment borrowed);
void pt_moment_free(PtMoment *moment);

typedef struct {
    const char *id;
    const char *name; /* untranslated */
    gboolean (*applies)(const PtMoment *moment);
    PtDrawFunc draw; /* for a PtMoment, on any background; NULL for the scene */

    /* The height below which it has to scroll. May be NULL. */
    double (*least_height)(const PtMoment *moment);
    PtStyle style;
    gboolean fits_a_panel; /* it reads well when small, too */
} PtView;

/* NULL-terminated. */
const PtView *const *pt_views(void);
const PtView *pt_view_find(const char *id);

/* Whether @id is NULL or a view's. */
gboolean pt_check_view(const char *id, GError **error);

/* @wanted if that is not NULL and applies, and otherwise the first view that does. */
const PtView *pt_view_for(const PtView *wanted, const PtMoment *moment);
double pt_view_least_height(const PtView *view, const PtMoment *moment);

/* Where the user is looking, and what they have singled out. */
typedef struct {
    gboolean fitted; /* the camera follows the whole picture, and `centre` and `scale` rest */
    vec2 centre;
    float scale;
    int hovered, selected; /* nodes, or −1 */
    int highlighted;       /* a community's slot, or −1 */
    gboolean labelled;
    const PtView *view; /* NULL for the first that applies */
    float wipe;         /* as in a scene */
} PtViewState;

/* The whole picture with its names, and nothing singled out. */
PtViewState pt_view_state_new(void);

/* For a @scene that shows the whole picture. */
void pt_view_state_apply(const PtViewState *state, PtScene *scene);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PtMoment, pt_moment_free)
