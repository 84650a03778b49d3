// Motorola MC6803: the 6801 instruction set, 128 bytes of RAM, the ports, the 16-bit timer and the
// serial interface.
//
//   0000-0014 registers    0080-00FF RAM    the rest is the board's
//
// Time is exact at instruction boundaries: every access of an instruction happens at its first
// cycle. Not emulated: the mode pins, standby, switching the RAM off, and the serial line's
// bi-phase coding and external clock.
#pragma once

#include <stdbool.h>
#include <stdint.h>

enum { MC6803_RAM_START = 0x80, MC6803_RAM_SIZE = 128 };
enum mc6803_port { MC6803_PORT1, MC6803_PORT2, MC6803_PORT3, MC6803_PORT4, MC6803_PORT_COUNT };

// Callbacks may read `cycle` and call mc6803_set_irq, mc6803_nmi and mc6803_stop. They are given
// addresses after `address_mask`, and ports 1 and 2 only.
struct mc6803_bus {
    uint16_t address_mask; // the lines that the board decodes
    uint16_t rom_start;    // `rom` reaches from here to address_mask
    const uint8_t *rom;
    void *context;
    uint8_t (*read)(void *context, uint16_t address);
    void (*write)(void *context, uint16_t address, uint8_t data);
    uint8_t (*read_port)(void *context, enum mc6803_port port);
    void (*write_port)(void *context, enum mc6803_port port, uint8_t pins);
};

struct mc6803_timer {
    uint16_t counter, compare, capture;
    uint8_t status; // TCSR
    uint8_t seen;   // flags that a read of TCSR has shown; only those can be cleared
};

struct mc6803_serial {
    uint8_t mode, status; // RMCR, TRCSR
    uint8_t seen;         // as the timer's
    uint8_t received, to_send;
    uint8_t receive_shift, receive_bits; // bits of a frame so far, or ones in a row when asleep
    uint16_t send_shift;                 // bits to go, lowest first, below a marking 1; 0 if idle
    bool send_level;
};

// Holds no pointers, so it can be copied.
struct mc6803 {
    uint16_t pc, sp, x;
    uint8_t a, b, cc;
    bool irq;         // the IRQ1 line is asserted
    bool nmi_pending; // an edge has not been served yet
    bool irq_delayed; // one more instruction runs after CLI or TAP
    bool waiting;     // in WAI, with the registers already stacked
    uint8_t direction[MC6803_PORT_COUNT], data[MC6803_PORT_COUNT];
    uint8_t port2_pins; // as last driven
    uint8_t port3_control, ram_control;
    struct mc6803_timer timer;
    struct mc6803_serial serial;
    uint8_t ram[MC6803_RAM_SIZE];
    int32_t cycle; // the present; the owner may shift it between runs to keep it small

    // These mean something only during mc6803_run.
    int32_t end_cycle;        // where the run ends
    int32_t pause_cycle;      // where interrupts must next be looked at
    int32_t peripheral_cycle; // how far the timer and the serial interface have got
};

// The state after power-on, with the RAM cleared and `cycle` 0.
void mc6803_reset(struct mc6803 *cpu, const struct mc6803_bus *bus);
// Runs whole instructions until `cycle` is at least `end_cycle`.
void mc6803_run(struct mc6803 *cpu, const struct mc6803_bus *bus, int32_t end_cycle);

// The most by which a run can overshoot.
enum { MC6803_MAX_OVERSHOOT = 12 };

static inline void mc6803_set_irq(struct mc6803 *cpu, bool asserted)
{
    cpu->irq = asserted;
    cpu->pause_cycle = cpu->cycle;
}

// An active edge on the NMI pin.
static inline void mc6803_nmi(struct mc6803 *cpu)
{
    cpu->nmi_pending = true;
    cpu->pause_cycle = cpu->cycle;
}

// Ends the run after the present instruction.
static inline void mc6803_stop(struct mc6803 *cpu)
{
    cpu->end_cycle = cpu->pause_cycle = cpu->cycle;
}
