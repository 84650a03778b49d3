#include "random_board.h"

#include <zlib.h>

#include "scramble.h"
#include "seeded.h"

enum { REGION_SIZE = 0x4000, HANDLER = 0x38, MAIN = 0x50, MAIN_END = 0x380 };

// An address to write to is `base` with random bits under `mask`.
struct target {
    uint16_t base, mask;
};

struct wiring {
    uint16_t stack, interrupt_latch, watchdog;
    struct target targets[6];
};

// clang-format off
static const struct wiring pacman = {0x4D00, 0x5000, 0x50C0,
    {{0x4000, 0x7FF}, {0x4FF0, 0x0F}, {0x5001, 0x06}, {0x5040, 0x1F}, {0x5060, 0x0F}, {0x5004, 2}}};
static const struct wiring pengo = {0x8D00, 0x9040, 0x9070,
    {{0x8000, 0x7FF}, {0x8FF0, 0x0F}, {0x9041, 0x06}, {0x9000, 0x1F}, {0x9020, 0x0F}, {0x9042, 4}}};
static const struct wiring m52 = {0xE100, 0, 0,
    {{0x8000, 0x7FF}, {0xC800, 0xFF}, {0xC800, 0x3FF}, {0xD000, 0}, {0xD001, 0}, {0xE400, 0x3FF}}};
// clang-format on

struct assembler {
    enum board_kind kind;
    uint8_t *rom;
    unsigned address;
};

// Stores the byte that the board will decrypt to `wanted`.
static void put(struct assembler *to, uint8_t wanted, bool opcode)
{
    uint8_t stored = to->kind == BOARD_EYES ? eyes_decrypt(wanted) : wanted;
    while (to->kind == BOARD_PENGO && pengo_decrypt(stored, to->address, opcode) != wanted)
        stored++;
    to->rom[to->address++] = stored;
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

static void write_program(struct assembler *to, const struct wiring *wiring, uint64_t *seed)
{
    enum { JP = 0xC3, LD_SP = 0x31, STORE_A = 0x32, OUT_A = 0xD3 };
    bool feeds_watchdog = *seed % 2;
    put_with_word(to, LD_SP, wiring->stack);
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
        }
    }
    put_with_word(to, STORE_A, wiring->interrupt_latch);
    put_with_word(to, STORE_A, feeds_watchdog ? wiring->watchdog : 0);
    put_with_word(to, JP, MAIN);
}

struct board *random_board_new(enum board_kind kind, uint64_t seed)
{
    static uint8_t data[REGION_COUNT][REGION_SIZE];
    struct rom_regions roms;
    uint64_t rom_seed = seed;
    for (int region = 0; region < REGION_COUNT; region++) {
        for (size_t i = 0; i < REGION_SIZE; i++)
            data[region][i] = (uint8_t)unit_random(&rom_seed);
        roms.data[region] = data[region];
        roms.size[region] = REGION_SIZE;
    }
    bool is_pengo = kind == BOARD_PENGO || kind == BOARD_PENGO_PLAIN;
    const struct wiring *wiring = kind == BOARD_M52 ? &m52 : is_pengo ? &pengo : &pacman;
    write_program(&(struct assembler){kind, data[REGION_PROGRAM], 0}, wiring, &seed);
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
