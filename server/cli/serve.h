#pragma once

#include "settings.h"

// Runs the server until it is told to stop. Returns the exit status.
int serve(const struct settings *settings);
