// A patch's last slots hold a few blits, which draw a branch's bitmap over the line's.
#pragma once

#include "patch.h"

// Adds to a patch the blits that turn `from` into `to`, of one shape. False, with the patch empty,
// if so few cannot. `scratch` is a bitmap to work in, which the caller keeps and destroys.
bool patch_add_blits(struct patch *patch, const struct bitmap *from, const struct bitmap *to,
                     struct bitmap *scratch);
