// The rope along the foot of the view, which burns from both ends, and the count of its last cells.
#pragma once

#include <stdbool.h>

void fuse_light(void);
// Returns false once it has burnt away.
bool fuse_burn(void);
void fuse_clear(void);
