// A Z80 on 64 KiB of RAM that records what it writes.
#pragma once

#include "z80.h"

enum { FLAT_MAX_ACCESSES = 16 };

enum access_kind { ACCESS_WRITE, ACCESS_IN, ACCESS_OUT };

struct access {
    uint16_t kind, address, value;
};

struct access_log {
    struct access entries[FLAT_MAX_ACCESSES];
    unsigned count; // keeps counting when `entries` is full
};

struct flat_z80 {
    struct z80 cpu;
    uint8_t port_value, vector; // what IN and an interrupt read
    unsigned opcode_fetches;
    struct access_log log;
    uint8_t memory[0x10000];
};

void access_log_add(struct access_log *log, enum access_kind kind, uint16_t address, uint8_t value);
void flat_z80_run(struct flat_z80 *flat, int32_t until);
// Runs one instruction or accepts one interrupt, with a fresh log. Returns its T-states.
int flat_z80_step(struct flat_z80 *flat);
