/* Runs partita-cli in the scratch folder. */
#pragma once

#include "support/support.h"

typedef struct {
    int status;
    char *out, *err;
} Outcome;

/* @arguments are split as a shell would. */
GSubprocess *cli_start(const char *arguments);

/* @input may be NULL. */
Outcome cli_finish(GSubprocess *process, const char *input);
Outcome cli(const char *arguments);
void outcome_clear(Outcome *outcome);

/* By yajl, since json-glib takes much that is not JSON. */
void assert_strict_json(const char *text);

/* These must succeed. */
void cli_ok(const char *arguments);
JsonNode *cli_json(const char *arguments);

void assert_cli_fails(const char *arguments, int status, const char *message);

/* By a path such as "seconds.solve", or "0.solver" in an array. */
JsonNode *json_at(JsonNode *root, const char *path);
double number_at(JsonNode *root, const char *path);
const char *string_at(JsonNode *root, const char *path);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Outcome, outcome_clear)
