// Fills the settings from, in rising order of precedence: defaults, one INI file, the environment
// and flags.
#pragma once

#include <stdio.h>

#include "arguments.h"
#include "settings.h"

// `check` says whether --check was given. Destroy the settings whether or not this succeeds.
bool settings_load(struct settings *settings, struct arguments *arguments, bool *check,
                   struct problem *problem);
void settings_destroy(struct settings *settings);

// The defaults alone.
void settings_init(struct settings *settings);
// Applies the text of a file, cutting it up. `path` is for messages and relative paths.
bool settings_read_ini(struct settings *settings, char *text, const char *path,
                       struct problem *problem);

// The settings as a file that gives them again, but for the secrets.
void settings_print(const struct settings *settings, FILE *out);
// The flags, for --help.
void settings_print_help(FILE *out);
