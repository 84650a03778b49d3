// Decides which sets a source holds.
#pragma once

#include "match.h"

// Fills source->matches. It touches no other source, so threads may do one each. A source that
// can be of no use keeps only a sample of its file names.
void identify_source(struct source *source);
// Takes a folder in which nothing was recognised for this set, if all of the program's chips are
// there by name or position.
void identify_folder_as(struct folder folder, const struct rom_set *set);
// Replaces the source's matches with what release 1.0 found there, which knew only the patterns.
void identify_as_released(struct source *source);
