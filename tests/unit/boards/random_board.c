#include "random_board.h"

#include <string.h>
#include <zlib.h>

#include "seeded.h"
#include "wiring.h"

enum { REGION_SIZE = 0x4000, HANDLER = 0x38, MAIN = 0x50, MAIN_END = 0x380 };

struct assembler {
    enum board_kind kind;
    uint8_t *rom;
    unsigned address;
};

static void put(struct assembler *to, uint8_t wanted, bool opcode)
{
    encipher(to->kind, to->rom, to->address++, wanted, opcode);
}

static void put_opcodes(struct assembler *to, const char *opcodes)
{
    while (*opcodes)
        put(to, (uint8_t)*opcodes++, true);
}

static void put_with_word(struct assembler *to, uint8_t opcode, uint16_t word)
{
    put(to, opcode, true);
    put(to, (uint8_t)word, false);
    put(to, word >> 8, false);
}

// Of D, to one of the registers of Arabian's AY. Its ports make the colours and work the MCU's
// pins.
static void put_ay_write(struct assembler *to, unsigned number)
{
    enum { LD_BC = 0x01 };
    put_with_word(to, LD_BC, 0xC800 | number);
    put_opcodes(to, "\xED\x49\x04\x04\xED\x51"); // OUT (C),C; INC B; INC B; OUT (C),D
}

static void write_program(struct assembler *to, const struct addresses *wiring, uint64_t *seed)
{
    enum { JP = 0xC3, LD_SP = 0x31, STORE_A = 0x32, OUT_A = 0xD3 };
    bool feeds_watchdog = *seed % 2;
    put_with_word(to, LD_SP, wiring->ram + 0x100);
    put_opcodes(to, "\xED\x56\xFB"); // IM 1; EI
    put_with_word(to, STORE_A, wiring->watchdog);
    put_with_word(to, JP, MAIN);

    to->address = HANDLER;
    put_opcodes(to, "\xF5\xAF"); // PUSH AF; XOR A
    put_with_word(to, STORE_A, wiring->interrupt_latch);
    put_opcodes(to, "\xF1\x14\xFB\xC9"); // POP AF; INC D; EI; RET

    to->address = MAIN;
    while (to->address < MAIN_END) {
        struct target target = wiring->targets[unit_random(seed) % 6];
        put_opcodes(to, "\xED\x5F\x8E\x23\x82\x57"); // LD A,R; ADC (HL); INC HL; ADD D; LD D,A
        put_with_word(to, STORE_A, target.base | (unit_random(seed) & target.mask));
        if (to->kind == BOARD_M52) {
            put(to, OUT_A, true);
            put(to, (uint8_t)unit_random(seed), false);
        } else if (to->kind == BOARD_ARABIAN) {
            put_ay_write(to, unit_random(seed) % 16);
        }
    }
    put_with_word(to, STORE_A, wiring->interrupt_latch);
    put_with_word(to, STORE_A, feeds_watchdog ? wiring->watchdog : 0);
    put_with_word(to, JP, MAIN);
}

void free_the_mcu(uint8_t *rom)
{
    enum { ROM_SIZE = 0x800, OUTP = 0x02, RTS = 0x2C, RTI = 0x3C, JPA = 0x3D, JPL = 0x68 };
    static const uint8_t opening[] = {JPL, 8, RTI, 0, RTI, 0, RTI, 0, 0x97, OUTP}; // P = 7
    for (uint8_t *byte = rom; byte < rom + ROM_SIZE; byte++)
        if (*byte >= 0xC0 || *byte >> 4 == 6 || *byte == OUTP || *byte == RTS || *byte == RTI ||
            *byte == JPA)
            *byte = 0x40 | *byte % 32; // ports, and exchanges with the RAM
    memcpy(rom, opening, sizeof opening);
}

struct board *random_board_new(enum board_kind kind, uint64_t seed)
{
    static uint8_t data[REGION_COUNT][PROGRAM_REGION_SIZE];
    struct rom_regions roms;
    uint64_t rom_seed = seed;
    for (int region = 0; region < REGION_COUNT; region++) {
        roms.size[region] = region == REGION_PROGRAM ? PROGRAM_REGION_SIZE : REGION_SIZE;
        for (size_t i = 0; i < roms.size[region]; i++)
            data[region][i] = (uint8_t)unit_random(&rom_seed);
        roms.data[region] = data[region];
    }
    free_the_mcu(data[REGION_MCU]);
    write_program(&(struct assembler){kind, data[REGION_PROGRAM], 0}, addresses_of(kind), &seed);
    return board_new(kind, &roms);
}

void reseal_state(uint8_t *state, size_t size)
{
    if (size < 4)
        return;
    uint32_t crc = (uint32_t)crc32_z(0, state, size - 4);
    for (size_t i = 0; i < 4; i++)
        state[size - 4 + i] = (uint8_t)(crc >> 8 * i);
}
