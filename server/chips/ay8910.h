// General Instrument AY-3-8910: three square waves, a noise source, an envelope and two ports.
//
// Time is counted in ticks of 8 clocks. On Irem's boards the three outputs are tied together over
// one 470 ohm load, so they do not add linearly. On Arabian's they do.
#pragma once

#include <stdbool.h>
#include <stdint.h>

enum {
    AY8910_TONE = 0, // two registers a channel, low byte first
    AY8910_NOISE = 6,
    AY8910_MIXER = 7,
    AY8910_VOLUME = 8, // one a channel
    AY8910_ENVELOPE = 11,
    AY8910_SHAPE = 13,
    AY8910_PORT_A = 14,
    AY8910_PORT_B = 15,
    AY8910_REGISTER_COUNT = 16,
};

enum { AY8910_CHANNELS = 3, AY8910_CLOCKS_PER_TICK = 8 };
enum { AY8910_ENVELOPE_STEPS = 32, AY8910_NOISE_BITS = 17, AY8910_LONGEST_PERIOD = 2 * 0xFFFF };
// The output never exceeds these, with its channels tied and with them added.
enum { AY8910_MAX_LEVEL = 15200, AY8910_MAX_LINEAR_LEVEL = 3 * 8190 };

// The five dividers: one a tone, then these.
enum { AY8910_NOISE_DIVIDER = AY8910_CHANNELS, AY8910_ENVELOPE_DIVIDER, AY8910_DIVIDERS };

struct ay8910 {
    uint8_t registers[AY8910_REGISTER_COUNT];
    uint8_t address;                   // above 15, the chip is deselected
    uint8_t tones;                     // bit n: the square wave of channel n is high
    uint8_t envelope_step;             // 0 to 31: two ramps since the restart
    uint32_t noise;                    // 17-bit shift register
    uint32_t elapsed[AY8910_DIVIDERS]; // ticks since each divider last fired
    int16_t level;                     // the output as last rendered; silence is 0
};

// The bits that each register has.
extern const uint8_t ay8910_register_masks[AY8910_REGISTER_COUNT];

void ay8910_reset(struct ay8910 *ay);
// Writes the addressed register. The sound up to this moment must have been rendered.
void ay8910_write(struct ay8910 *ay, uint8_t data);
// Whether that write would make any difference to the sound.
bool ay8910_write_is_audible(const struct ay8910 *ay, uint8_t data);
// Reads the addressed register. A board that drives a port's pins answers for that port itself.
uint8_t ay8910_read(const struct ay8910 *ay);
// The bit of AY8910_MIXER that makes AY8910_PORT_A or AY8910_PORT_B an output.
static inline uint8_t ay8910_output_bit(unsigned port)
{
    return 0x40 << (port - AY8910_PORT_A);
}
// What AY8910_PORT_A or AY8910_PORT_B drives. As an input it floats high.
uint8_t ay8910_port_output(const struct ay8910 *ay, unsigned port);
// Runs `ticks` ticks, and adds to changes[i] the step that the output takes as tick i begins, for
// i from 0 to `ticks` inclusive. Returns false if the output stayed as it was.
bool ay8910_render(struct ay8910 *ay, int16_t *changes, uint32_t ticks);
// The same with the channels added. A board keeps to one of the two.
bool ay8910_render_linear(struct ay8910 *ay, int16_t *changes, uint32_t ticks);
