// The M52's sound board: an MC6803 driving two AY-3-8910 and an MSM5205. The main CPU only ever
// writes its command latch, so the board runs behind it and catches up at each command.
//
//   6803 address (A15 is ignored)
//   0000-0FFF  on-chip registers and RAM; elsewhere, a write to an odd address is an ADPCM code
//   1000-1FFF  a write releases the IRQ, if bit 7 of the command is set
//   7000-7FFF  ROM
//
//   Port 1     the AYs' data bus
//   Port 2     bit 0 strobe, bit 2 register number rather than data, bits 3 and 4 select AY 0 and 1
//   AY 0       port A reads the command; port B controls the MSM5205, whose clock is the NMI
#pragma once

#include "ay8910.h"
#include "m52_mixer.h"
#include "mc6803.h"
#include "msm5205.h"

enum { M52_SOUND_ROM_SIZE = 0x1000, M52_AYS = 2 };

// What never changes.
struct m52_sound_parts {
    struct band_limit kernel;
    uint8_t rom[M52_SOUND_ROM_SIZE];
};

struct m52_sound {
    struct mc6803 cpu; // its cycle 0 is the last AY tick before the frame starts
    struct ay8910 ays[M52_AYS];
    struct msm5205 adpcm;
    struct m52_mixer mixer;
    uint32_t start_time; // from that cycle to the frame's start
    uint8_t command;
    uint8_t ay_bus, ay_control; // ports 1 and 2
};

// A frame in the making.
struct m52_sound_frame {
    struct m52_sound *sound;
    const struct band_limit *kernel;
    struct mc6803_bus bus;
    // How far each chip has got.
    uint32_t ay_ticks[M52_AYS];
    int32_t adpcm_clock;
    struct m52_signals signals;
};

void m52_sound_fit(struct m52_sound_parts *parts, const uint8_t rom[M52_SOUND_ROM_SIZE]);
void m52_sound_power_on(struct m52_sound *sound, const struct m52_sound_parts *parts);

// A frame is begun, run and given commands any number of times in order of time, and ended.
void m52_sound_begin(struct m52_sound_frame *frame, struct m52_sound *sound,
                     const struct m52_sound_parts *parts);
// `main_cycle` counts the main CPU's 3.072 MHz from the frame's start.
void m52_sound_run(struct m52_sound_frame *frame, int32_t main_cycle);
void m52_sound_command(struct m52_sound_frame *frame, uint8_t command, int32_t main_cycle);
void m52_sound_end(struct m52_sound_frame *frame, int16_t samples[M52_FRAME_SAMPLES]);

void m52_sound_state(struct m52_sound *sound, struct state *state);
