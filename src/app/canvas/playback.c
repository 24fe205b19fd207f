#include "app/canvas/playback.h"

#include "app/common/widgets.h"

static const struct {
    const char *action, *keys;
    int distance; /* 0 to play or pause */
} moves[] = {
    {"player.play", "space", 0},           {"player.previous", "Left|Page_Up", -1},
    {"player.next", "Right|Page_Down", 1}, {"player.first", "Home", -G_MAXINT / 2},
    {"player.last", "End", G_MAXINT / 2},
};

static const char *
name_of(gsize move)
{
    return strchr(moves[move].action, '.') + 1;
}

static void
activate(PtPlayer *player, GVariant *unused, GAction *action)
{
    gsize move = 0;

    while (!g_str_equal(name_of(move), g_action_get_name(action)))
        move++;
    if (moves[move].distance == 0)
        pt_player_set_playing(player, !pt_player_is_playing(player));
    else
        pt_player_seek(player, pt_player_get_position(player) + moves[move].distance);
}

static void
update(GSimpleAction *action, PtPlayer *player)
{
    g_simple_action_set_enabled(action, pt_player_get_steps(player) != NULL);
}

void
pt_add_playback_actions(gpointer widget, PtPlayer *player, gboolean keys)
{
    g_autoptr(GSimpleActionGroup) group = g_simple_action_group_new();

    for (gsize move = 0; move < G_N_ELEMENTS(moves); move++) {
        g_autoptr(GSimpleAction) action = g_simple_action_new(name_of(move), NULL);

        PT_FOLLOW(action, "activate", activate, player);
        PT_FOLLOW(player, "changed", update, action);
        update(action, player);
        g_action_map_add_action(G_ACTION_MAP(group), G_ACTION(action));
        if (keys)
            pt_add_shortcut(widget, moves[move].keys, moves[move].action);
    }
    gtk_widget_insert_action_group(widget, "player", G_ACTION_GROUP(group));
}
