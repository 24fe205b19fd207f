#pragma once

#include "workspace/player.h"

/* Plain text: the node's name, then a line for each thing known about it at the step on show. */
char *pt_describe_node(PtPlayer *player, int node);
