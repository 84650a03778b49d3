// Letters as they cross between nodes. docs/nodes.md has the layout.
#pragma once

#include "letter.h"

void letter_encode(const struct letter *letter, struct bytes *out);
// Reads untrusted bytes. NULL if they are cut off, or of a version or kind that is not known here.
struct letter *letter_decode(struct reader *in);
