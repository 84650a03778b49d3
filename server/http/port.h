#pragma once

#include "json_text.h"
#include "settings.h"

// A non-blocking socket that listens where the settings say, or -1 with the reason in `error`.
int port_open(const struct settings *settings, char error[SENTENCE_SIZE]);
