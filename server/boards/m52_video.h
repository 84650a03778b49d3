// The Irem M52's picture: a backdrop, two scrolling backgrounds, a text layer and 64 sprites.
#pragma once

#include "board.h"

enum {
    M52_CELLS = 32 * 32,
    M52_SPRITE_RAM_SIZE = 0x400,
    M52_SPRITE_RAM_DRAWN = 0x100,
    M52_SPRITE_IMAGES = 128,
};

enum {
    M52_PLANE_SIZE = 0x1000, // tiles and sprites have two planes, a file each
    M52_BACKGROUND_SIZE = 0x1000,
    M52_BACKGROUNDS = 3,
    M52_TILE_PALETTE_SIZE = 512,
    M52_PALETTE_SIZE = 32,
    M52_LOOKUP_SIZE = 256,
};

// What the scene needs to know of the ROMs.
struct m52_graphics {
    uint32_t backdrop_rgb;
    uint8_t sprite_pens[M52_SPRITE_IMAGES]; // bit n: the image uses pen n
};

struct m52_position {
    uint8_t x, y;
};

struct m52_video {
    uint8_t tile_ram[2 * M52_CELLS]; // codes, then attributes
    uint8_t sprite_ram[M52_SPRITE_RAM_SIZE];
    struct m52_position near, far;
    uint8_t background_control;
    uint8_t scroll;
    bool scroll_written;
    bool flipped;
};

// False without memory.
bool m52_video_fit(struct m52_graphics *graphics, struct artwork *art,
                   const uint8_t *const roms[REGION_COUNT]);
// Whether the two are the same in all that can be seen or read.
bool m52_video_same(const struct m52_video *a, const struct m52_video *b);
void m52_video_scene(const struct m52_video *video, const struct m52_graphics *graphics,
                     const struct artwork *art, struct scene *scene);
