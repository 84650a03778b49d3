// Arabian's video: two planes of 256 x 256 pens, which the Z80 writes directly or by a blitter. A
// group is four pixels of a line. Lines 11 to 244 show.
//
//   Register  Blitter
//   0         select. A blit draws in front with bit 0, and behind with bit 2. A direct write
//             replaces half a pen for each bit: front high, front low, back high, back low
//   1, 2      source, in groups
//   3, 4      first line; first group
//   5, 6      lines - 1; groups - 1, whose write starts the blit
//
// As in MAME a blit takes no time, so one write could cost as much as a frame and a program could
// ask for 7,000 of them in each. Hence ARABIAN_FRAME_SPANS.
#pragma once

#include "board_type.h"

enum { ARABIAN_SIDE = 256, ARABIAN_SOURCE_GROUPS = 0x4000, ARABIAN_GROUP = 4 };
enum { ARABIAN_GRAPHICS_SIZE = 2 * ARABIAN_SOURCE_GROUPS, ARABIAN_BLITTER_REGISTERS = 7 };
enum { ARABIAN_CONTROLS = 32, ARABIAN_CONTROL_SHIFT = 3 };

// A line is 16 spans of 16 pixels. A blit is charged for each span that it touches, as if it were
// at least 8 lines high. One that would take a frame beyond this many, 32 whole planes, draws
// nothing.
enum { ARABIAN_SPAN = 16, ARABIAN_FRAME_SPANS = 32 * ARABIAN_SIDE * ARABIAN_SIDE / ARABIAN_SPAN };

// What never changes.
struct arabian_graphics {
    // Each pen is in both halves of its byte. The start is repeated at the end, for a wrapping
    // strip.
    uint8_t source[ARABIAN_SOURCE_GROUPS + ARABIAN_SIDE][ARABIAN_GROUP];
    uint32_t colours[ARABIAN_CONTROLS][256]; // by colour control and pixel
};

struct arabian_video {
    uint8_t registers[ARABIAN_BLITTER_REGISTERS];
    uint8_t colour_control; // front on, back on, dim blue, dim green, dim red
    // The front pen is the high half of a pixel, and the back pen the low.
    _Alignas(8) uint8_t pixels[ARABIAN_SIDE][ARABIAN_SIDE];

    // No part of the state.
    uint32_t spans; // drawn in this frame
    struct blit_log log;
};

bool arabian_video_fit(struct arabian_graphics *graphics, struct artwork *art,
                       const uint8_t rom[ARABIAN_GRAPHICS_SIZE]);

static inline void arabian_video_begin_frame(struct arabian_video *video)
{
    video->spans = 0;
}

// A direct write. The offset's high byte is the group, and its low byte the line.
void arabian_video_write(struct arabian_video *video, unsigned offset, uint8_t data);
// Only the address's low three bits count.
void arabian_blitter_write(struct arabian_video *video, const struct arabian_graphics *graphics,
                           unsigned address, uint8_t data);

void arabian_video_scene(const struct arabian_video *video, const struct arabian_graphics *graphics,
                         const struct board *board, struct scene *scene);
bool arabian_video_same(const struct arabian_video *a, const struct arabian_video *b);
void arabian_video_state(struct arabian_video *video, struct state *state);
