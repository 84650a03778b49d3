#include "crush.h"

enum { PULSES_A_PLACE = 60, PLACES = 30, SWITCH_BITS = 0x3F };

// The two bits above the switches at 5080-50BF.
static uint8_t low_answer(const struct crush *crush, uint16_t address)
{
    static const uint8_t sequence[PLACES / 3] = {0x00, 0xC0, 0x00, 0x40, 0xC0,
                                                 0x40, 0x00, 0xC0, 0x00, 0x40};
    if (!crush->idle)
        return sequence[crush->place % sizeof sequence];
    switch (address) {
    case 0x5081:
    case 0x5084: return 0x40;
    case 0x5085:
    case 0x508E:
    case 0x5090: return 0xC0;
    default: return 0x00;
    }
}

// The byte at 50C0-50FF. Its upper digit goes through ten values for each of three lower digits.
static uint8_t high_answer(const struct crush *crush, uint16_t address)
{
    static const uint8_t upper[PLACES / 3] = {1, 3, 2, 2, 0, 0, 0, 3, 0, 0};
    static const uint8_t lower[3] = {0xF, 0xC, 0x1};
    if (!crush->idle)
        return upper[crush->place % sizeof upper] << 4 | lower[crush->place / sizeof upper];
    switch (address) {
    case 0x50C0: return 0x1F;
    case 0x50C9: return 0x30;
    case 0x50CC: return 0x00;
    default: return 0x20;
    }
}

uint8_t crush_read(const struct crush *crush, uint16_t address, uint8_t plain)
{
    switch (address & 0xFFC0) {
    case 0x5080: return (plain & SWITCH_BITS) | low_answer(crush, address);
    case 0x50C0: return high_answer(crush, address);
    default: return plain;
    }
}

void crush_write(struct crush *crush, uint8_t value)
{
    if (value == 0) {
        *crush = (struct crush){.idle = true};
    } else if (value == 1) {
        crush->idle = false;
        crush->pulses = (crush->pulses + 1) % PULSES_A_PLACE;
        if (crush->pulses == 0)
            crush->place = (crush->place + 1) % PLACES;
    }
}

void crush_state(struct crush *crush, struct state *state)
{
    state_u8(state, &crush->pulses, PULSES_A_PLACE - 1);
    state_u8(state, &crush->place, PLACES - 1);
    state_bool(state, &crush->idle);
}
