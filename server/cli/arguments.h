// Steps through a command line: "--name value", "--name=value" and plain words, in any order.
#pragma once

#include "message.h"

struct arguments {
    char **words;        // those not yet read; ends with NULL
    const char *command; // "coinop-server run", for messages
    bool flags_ended;    // by "--"
    char flag[64];       // the current flag without its dashes; empty for a plain word
    const char *value;   // the plain word, or what follows the flag's '=', or NULL
};

bool arguments_next(struct arguments *arguments);
bool arguments_is(const struct arguments *arguments, const char *flag);
// Takes the current flag's value. NULL, with the problem, if there is none.
const char *arguments_value(struct arguments *arguments, struct problem *problem);
// Whether a flag is among the words not yet read.
bool arguments_have(const struct arguments *arguments, const char *flag);
bool arguments_want_help(const struct arguments *arguments);
// Describes the current flag or word as unwanted, suggesting one of `flags`, a list that ends with
// NULL. Returns false.
bool arguments_reject(const struct arguments *arguments, const char *const *flags,
                      struct problem *problem);
// Says the problem and where the help is. Returns EXIT_USAGE.
int arguments_fail(const struct arguments *arguments, const struct problem *problem);
