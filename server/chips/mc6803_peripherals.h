// What the MC6803's core needs of its ports, timer and serial interface. The timer and the serial
// interface lag behind the core, and catch up when they are looked at or have something to report.
#pragma once

#include "mc6803.h"

enum { MC6803_REGISTER_COUNT = 0x15 };

enum mc6803_vector {
    MC6803_VECTOR_NONE = 0,
    MC6803_VECTOR_SERIAL = 0xFFF0,
    MC6803_VECTOR_OVERFLOW = 0xFFF2,
    MC6803_VECTOR_COMPARE = 0xFFF4,
    MC6803_VECTOR_CAPTURE = 0xFFF6,
    MC6803_VECTOR_IRQ = 0xFFF8,
    MC6803_VECTOR_SWI = 0xFFFA,
    MC6803_VECTOR_NMI = 0xFFFC,
    MC6803_VECTOR_RESET = 0xFFFE,
};

void mc6803_reset_peripherals(struct mc6803 *cpu);
uint8_t mc6803_read_register(struct mc6803 *cpu, const struct mc6803_bus *bus, unsigned address);
void mc6803_write_register(struct mc6803 *cpu, const struct mc6803_bus *bus, unsigned address,
                           uint8_t data);
// Brings the peripherals up to cpu->cycle. Returns the cycles until they next do something.
int32_t mc6803_catch_up(struct mc6803 *cpu, const struct mc6803_bus *bus);
// The maskable interrupt of highest priority that is being asked for.
enum mc6803_vector mc6803_request(const struct mc6803 *cpu);
