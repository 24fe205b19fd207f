/* An exported graph lists the attributes that Partita added to it, so that a later export can
 * replace those and keep all others. The list is this text and then the names, between spaces. */
#pragma once

#define PT_RESULTS_REMARK "Partita, which added the attributes "
