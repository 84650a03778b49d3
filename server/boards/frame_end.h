// The cycle at which a frame ends, on a board with a 3.072 MHz CPU.
//
// MAME rounds its clocks so that VBLANK number `frame` comes a hair before its cycle, and the CPU
// stops one cycle short of it. In the first second another rounding error can make up for that, if
// the CPU has run long enough since the first visible line and since MAME last mixed sound (every
// 20 ms). A real board's phase is arbitrary and no game can tell, but following MAME keeps even
// programs that count cycles comparable byte for byte.
#pragma once

#include <stdbool.h>
#include <stdint.h>

enum { FRAME_END_ERROR_RATIO = 53 };

// Whether this frame and all after it end a cycle early.
static inline bool frame_ends_have_settled(uint32_t frame, uint32_t frame_cycles,
                                           uint32_t visible_cycles)
{
    return (uint64_t)frame * frame_cycles > (uint64_t)FRAME_END_ERROR_RATIO * visible_cycles;
}

static inline bool frame_ends_a_cycle_early(uint32_t frame, uint32_t frame_cycles,
                                            uint32_t visible_cycles)
{
    enum { MIXER_CYCLES = 61440 };
    uint64_t cycle = (uint64_t)frame * frame_cycles;
    uint64_t since_mixer = (cycle - 1) % MIXER_CYCLES + 1;
    uint64_t last_run = since_mixer < visible_cycles ? since_mixer : visible_cycles;
    return cycle > FRAME_END_ERROR_RATIO * last_run;
}
