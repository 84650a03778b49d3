// Fujitsu MB8841: a four-bit microcomputer with 2 KiB of ROM, 128 digits of RAM, a timer and a
// serial buffer. Time is counted in cycles of six clocks, one for each byte of an instruction.
//
//   K   4 inputs     O   8 outputs, written a half at a time
//   P   4 outputs    R   four ports of 4 pins, which read back what they drive
//
// The timing is MAME's, which is in part a guess. Not emulated: standby, the mask options for port
// O, and the counter, serial clock and serial data pins, which are taken to stay low.
#pragma once

#include <stdbool.h>
#include <stdint.h>

enum { MB8841_ROM_SIZE = 0x800, MB8841_RAM_SIZE = 128, MB8841_STACK_SIZE = 4, MB8841_R_PORTS = 4 };
enum { MB8841_TIMER_CYCLES = 32, MB8841_SERIAL_BITS = 4 };
// A run ends at most this many cycles after the one it was asked to stop at.
enum { MB8841_MAX_OVERSHOOT = 4 };

// Bits of `enables`. The first three are also those of `waiting`.
enum {
    MB8841_SERIAL_INTERRUPT = 0x01,
    MB8841_TIMER_INTERRUPT = 0x02,
    MB8841_PIN_INTERRUPT = 0x04,
    MB8841_INTERRUPTS = 0x07,
    MB8841_SERIAL_FROM_PIN = 0x10,
    MB8841_SERIAL_RUNS = 0x20,
    MB8841_TIMER_RUNS = 0x80,
};

// A stack entry is a PC under these flags.
enum { MB8841_SAVED_S = 0x800, MB8841_SAVED_Z = 0x1000, MB8841_SAVED_C = 0x2000 };
enum { MB8841_MAX_STACK_ENTRY = 0x3FFF };

// Starts zeroed and then reset. Holds no pointers, so it can be copied.
struct mb8841 {
    struct mb8841_registers {
        uint16_t pc, stack[MB8841_STACK_SIZE];
        uint8_t depth; // the stack is a ring, and this is its next entry
        uint8_t a, x, y;
        bool carry, zero, status; // jumps and calls act only with `status`
        uint8_t enables, waiting;
        bool pin_active;
        uint8_t timer, timer_cycles; // TH and TL; cycles towards the next count
        bool timer_overflowed;
        uint8_t serial, serial_shifts;
        bool serial_full;
    } reg;
    uint8_t ram[MB8841_RAM_SIZE];
    uint8_t o, p, r[MB8841_R_PORTS];
    int32_t cycle; // a board takes off a frame's worth after each frame
};

// The callbacks may look at the chip's ports, and at nothing else of it.
struct mb8841_bus {
    const uint8_t *rom;
    uint8_t r_high[MB8841_R_PORTS]; // pins that read 1 whatever is written
    void *context;
    uint8_t (*read_k)(void *context);               // only the low four bits count
    void (*wrote_r[MB8841_R_PORTS])(void *context); // each may be NULL
};

// Keeps the RAM, the ports and `cycle`.
void mb8841_reset(struct mb8841 *mcu);
// Between runs.
void mb8841_set_interrupt_pin(struct mb8841 *mcu, bool active);
// Runs whole instructions until `cycle` has reached `until`.
void mb8841_run(struct mb8841 *mcu, const struct mb8841_bus *bus, int32_t until);
