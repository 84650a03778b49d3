// The bitmap's part of a delta, as laid out in docs/protocol.md. It follows the rest, where readers
// from before bitmaps do not look.
#pragma once

#include "bitmap.h"
#include "bits.h"

enum { BITMAP_VERSION = 1 };

// The shape, and then all of it as changes to zeros.
void bitmap_encode_full(const struct bitmap *bitmap, struct bit_writer *w);
// Writes what turns `known` into `next`, of the same shape, and brings `known` up to date.
void bitmap_encode_changes(struct bitmap *known, const struct bitmap *next, struct bit_writer *w);

// These read untrusted bits, and set `failed` if they are wrong. The first leaves no bitmap where
// there is none or it is of a later version.
void bitmap_decode_full(struct bitmap *bitmap, struct bit_reader *r);
void bitmap_decode_changes(struct bitmap *bitmap, struct bit_reader *r);
