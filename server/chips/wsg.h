// Namco's three-voice waveform sound generator, as on the Pac-Man and Pengo boards.
//
// At 96 kHz each voice adds its step to a 20-bit phase, whose top five bits pick a 4-bit sample
// from one of eight waveforms in a PROM. The sum is filtered down to 48 kHz in integers.
//
// A frame is wsg_begin, any number of writes in the order of their ticks, and wsg_end.
// Not emulated: the cabinet's amplifier, and writes to the phase counters, which MAME ignores too.
#pragma once

#include <stdbool.h>
#include <stdint.h>

enum {
    WSG_VOICES = 3,
    WSG_WAVEFORMS = 8,
    WSG_WAVE_LENGTH = 32,
    WSG_PROM_SIZE = WSG_WAVEFORMS * WSG_WAVE_LENGTH,
    WSG_MAX_VOLUME = 15,
    WSG_PHASE_MASK = 0xFFFFF,
    WSG_MAX_LEVEL = WSG_VOICES * 8 * WSG_MAX_VOLUME, // of the three voices' sum, either way
    WSG_FRAME_TICKS = 1584,
    WSG_FRAME_SAMPLES = WSG_FRAME_TICKS / 2,
    WSG_HISTORY = 62, // ticks that the filter needs from the frame before
    WSG_LEVELS = WSG_HISTORY + WSG_FRAME_TICKS + 2, // padded to whole vectors
};

// The PROM multiplied out by every volume. Constant, and shared by any number of chips.
struct wsg_waves {
    int8_t levels[WSG_WAVEFORMS][WSG_MAX_VOLUME + 1][WSG_WAVE_LENGTH];
};

struct wsg_voice {
    uint32_t phase, step;
    uint8_t waveform, volume;
};

// All zeros at power-on.
struct wsg {
    struct wsg_voice voices[WSG_VOICES];
    bool enabled;
    int16_t history[WSG_HISTORY];
};

// Scratch space for one frame.
struct wsg_frame {
    struct wsg *chip;
    const struct wsg_waves *waves;
    unsigned done_ticks;
    bool sounding; // until it is, `levels` is not even cleared
    int16_t levels[WSG_LEVELS];
};

void wsg_waves_init(struct wsg_waves *waves, const uint8_t prom[WSG_PROM_SIZE]);

void wsg_begin(struct wsg_frame *frame, struct wsg *chip, const struct wsg_waves *waves);
// `tick` counts from the start of the frame; one past its end counts as the end.
void wsg_write(struct wsg_frame *frame, unsigned tick, unsigned offset, uint8_t value);
void wsg_enable(struct wsg_frame *frame, unsigned tick, bool enabled);
// Writes WSG_FRAME_SAMPLES samples, unless `samples` is NULL.
void wsg_end(struct wsg_frame *frame, int16_t *samples);
