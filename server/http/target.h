// Reads the parts of a request that libwebsockets reads too strictly, or not at all.
#pragma once

#include <stdbool.h>

// Browsers send "?off=100%" as it was typed, and the library answers a bare 403. Gives the first
// line of `head` with each such % escaped, for the caller to free; or NULL if it has none.
char *target_mend(const char *head);
// Whether this Accept-Encoding header names gzip, with a weight above 0. Alters the header.
bool encodings_have_gzip(char *header);
