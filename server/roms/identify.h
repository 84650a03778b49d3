// Decides which sets a source holds, and finds the files that a clone shares with its parent.
#pragma once

#include "match.h"

// Fills source->matches. It touches no other source, so threads may do one each. A source that
// can be of no use keeps only a sample of its file names.
void identify_source(struct source *source);
// Fills what `match` lacks from the other sources, where that cannot mix up two games.
void identify_shared_files(struct match *match, struct source *const *sources, size_t count);
