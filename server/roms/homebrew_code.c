// A program must keep resetting its board's watchdog, whose address tells the boards apart. A first
// try may not know that yet, but does write to the screen. Any three bytes turn up by chance in a
// collection, so they count only in an instruction that the Z80 would come to, or together with a
// second sign of the same board.
#include "homebrew_code.h"

#include <string.h>

#include "homebrew_files.h"

enum {
    TINY_PROGRAM_SIZE = 1024,
    MAX_STEPS = 2048,
    PACMAN_SCREEN = 0x4000,
    PACMAN_SCREEN_SIZE = 0x800,
    LATCH_SIZE = 8,
};

static const struct signs {
    const char *set;
    unsigned program_size, watchdog;
    unsigned latch; // enables the interrupt; on most boards it also reads as an input port
} boards[] = {{"pacman", 0x4000, 0x50C0, 0x5000},
              {"pengo2u", 0x8000, 0x9070, 0x9040},
              {"rallyx", 0x4000, 0xA080, 0xA180}};

static unsigned word_at(const uint8_t *bytes)
{
    return bytes[0] | (unsigned)bytes[1] << 8;
}

// Whether these three bytes store A at an address in the range, or load one into a register pair.
static bool refers_to(const uint8_t *code, unsigned first, unsigned count)
{
    return (*code == 0x32 || (*code & 0xCF) == 0x01) && word_at(code + 1) - first < count;
}

// The same anywhere in the bytes, or a load of A.
static bool mentions(const uint8_t *code, size_t size, unsigned first, unsigned count)
{
    for (size_t at = 0; at + 2 < size; at++)
        if (refers_to(code + at, first, count) ||
            (code[at] == 0x3A && word_at(code + at + 1) - first < count))
            return true;
    return false;
}

static bool jumps_far(uint8_t opcode) // JP or CALL
{
    return opcode == 0xC3 || opcode == 0xCD || (opcode & 0xC7) == 0xC2 || (opcode & 0xC7) == 0xC4;
}

static bool jumps_near(uint8_t opcode) // JR or DJNZ
{
    return opcode == 0x10 || opcode == 0x18 || (opcode & 0xE7) == 0x20;
}

static bool uses_hl_as_address(uint8_t opcode)
{
    bool reads = opcode >= 0x40 && opcode < 0xC0 && (opcode & 7) == 6;
    return opcode != 0x76 &&
           (reads || (opcode & 0xF8) == 0x70 || (opcode >= 0x34 && opcode <= 0x36));
}

static unsigned plain_length(uint8_t opcode)
{
    if (jumps_far(opcode) || (opcode & 0xCF) == 0x01 || (opcode & 0xE7) == 0x22)
        return 3;
    bool has_byte = jumps_near(opcode) || (opcode & 0xC7) == 0x06 || (opcode & 0xC7) == 0xC6 ||
                    opcode == 0xCB || opcode == 0xD3 || opcode == 0xDB;
    return 1 + has_byte;
}

static bool is_index_prefix(uint8_t byte)
{
    return byte == 0xDD || byte == 0xFD;
}

static unsigned instruction_length(const uint8_t code[4])
{
    if (code[0] == 0xED)
        return (code[1] & 0xC7) == 0x43 ? 4 : 2;
    if (is_index_prefix(code[0]))
        return 1 + plain_length(code[1]) + (code[1] == 0xCB || uses_hl_as_address(code[1]));
    return plain_length(code[0]);
}

// The instructions that can be reached from address 0, the nearest first.
struct walk {
    uint16_t places[MAX_STEPS];
    size_t count;
    bool kicks_watchdog, draws;
    bool strays; // it jumps out of the program or writes into it, as bytes that are no code soon do
};

static void reach(struct walk *walk, unsigned place)
{
    for (size_t i = 0; i < walk->count; i++)
        if (walk->places[i] == place)
            return;
    if (walk->count < MAX_STEPS)
        walk->places[walk->count++] = (uint16_t)place;
}

static struct walk walk_code(const uint8_t *data, size_t size, const struct signs *board)
{
    struct walk walk = {.count = 1};
    for (size_t i = 0; i < walk.count && !walk.strays; i++) {
        unsigned at = walk.places[i];
        uint8_t code[4] = {0};
        if (at >= size)
            continue;
        memcpy(code, data + at, size - at < sizeof code ? size - at : sizeof code);
        const uint8_t *plain = code + is_index_prefix(*code), opcode = *plain;
        unsigned next = at + instruction_length(code), target = word_at(plain + 1);
        walk.kicks_watchdog |= refers_to(plain, board->watchdog, 1);
        walk.draws |= refers_to(plain, PACMAN_SCREEN, PACMAN_SCREEN_SIZE);
        walk.strays = (opcode == 0x32 || opcode == 0x22) && target < board->program_size;
        if (jumps_near(opcode))
            target = (next + (unsigned)(int8_t)plain[1]) & 0xFFFF;
        if (jumps_near(opcode) || jumps_far(opcode)) {
            walk.strays = target > size;
            reach(&walk, target);
        }
        if (opcode != 0x18 && opcode != 0xC3 && opcode != 0xC9 && opcode != 0xE9)
            reach(&walk, next);
    }
    return walk;
}

const struct rom_set *board_by_code(const uint8_t *data, size_t size)
{
    // NOP, LD, JR, XOR A, JP, CALL, IM and DI: what a Z80 is most often first told.
    static const uint8_t openings[] = {0x00, 0x01, 0x06, 0x11, 0x18, 0x21, 0x31, 0x32,
                                       0x3A, 0x3E, 0xAF, 0xC3, 0xCD, 0xDD, 0xED, 0xF3};
    bool opens_well = size && memchr(openings, *data, sizeof openings);
    for (const struct signs *board = boards; board < boards + sizeof boards / sizeof *boards;
         board++) {
        size_t fitted = size < board->program_size ? size : board->program_size;
        if (!mentions(data, fitted, board->watchdog, 1))
            continue;
        if ((opens_well && mentions(data, fitted, board->latch, LATCH_SIZE)) ||
            walk_code(data, fitted, board).kicks_watchdog)
            return catalogue_set(board->set);
    }
    size_t used = bytes_used(data, size < boards->program_size ? size : boards->program_size);
    if (!opens_well || used > TINY_PROGRAM_SIZE)
        return NULL;
    struct walk walk = walk_code(data, used, boards);
    return walk.draws && !walk.strays ? catalogue_set(boards->set) : NULL;
}
