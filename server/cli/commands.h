// The commands. Each takes the words after its name and returns the exit status.
#pragma once

#include "arguments.h"

int command_run(struct arguments *arguments);
int command_export(struct arguments *arguments);
int command_roms(struct arguments *arguments);
