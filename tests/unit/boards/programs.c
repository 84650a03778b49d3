#include "programs.h"

#include <stdlib.h>
#include <string.h>

#include "board_type.h"
#include "unit.h"

void program_begin(struct program *program, enum board_kind kind, uint64_t seed)
{
    *program = (struct program){.kind = kind, .at = addresses_of(kind), .seed = seed};
    while (program->here < PROGRAM_SIZE)
        program_put(program, "76");
    program->here = 0;
}

unsigned program_random(struct program *program, unsigned limit)
{
    return unit_random(&program->seed) % limit;
}

uint16_t program_random_address(struct program *program)
{
    const struct addresses *at = program->at;
    switch (program_random(program, 12)) {
    case 0: return program_random(program, 0x10000);
    case 1: return program_random(program, PROGRAM_SIZE);
    case 2: return at->others[program_random(program, 4)] + program_random(program, 12);
    case 3:
        return (program_random(program, 2) ? at->input : at->sound) + program_random(program, 2);
    case 4: return at->tiles + program_random(program, 0x800);
    case 5: return at->ram + 0xFC + program_random(program, 8);
    default: return at->ram + 0x180 + program_random(program, 0x20);
    }
}

static void put(struct program *program, uint8_t wanted, bool opcode)
{
    assert_true(program->here < PROGRAM_SIZE);
    program->plain[program->here] = wanted;
    encipher(program->kind, program->rom, program->here++, wanted, opcode);
}

void program_put(struct program *program, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    for (const char *next = format; *next; next += 2 + (next[2] == ' ')) {
        bool given = *next == 'w' || *next == 'b';
        unsigned value = given ? va_arg(arguments, unsigned) : (unsigned)strtoul(next, NULL, 16);
        put(program, (uint8_t)value, !given);
        if (*next == 'w')
            put(program, (uint8_t)(value >> 8), false);
    }
    va_end(arguments);
}

static unsigned random_byte(struct program *program)
{
    static const uint8_t edges[] = {0, 1, 0x0F, 0x10, 0x7F, 0x80, 0x99, 0xFF};
    return program_random(program, 3) ? program_random(program, 256)
                                      : edges[program_random(program, sizeof edges)];
}

static void put_extended(struct program *program)
{
    unsigned opcode = program_random(program, 3) ? 0100 + program_random(program, 0100)
                                                 : 0240 + program_random(program, 040);
    if (opcode >= 0260 && program_random(program, 8))
        program_put(program, "01 ww", 1 + program_random(program, 6));
    put(program, 0355, true);
    put(program, opcode, true);
    if ((opcode & 0307) == 0103)
        program_put(program, "ww", program_random_address(program));
}

void program_put_random(struct program *program)
{
    unsigned pick = program_random(program, 16), opcode = program_random(program, 256);
    if (pick == 0) {
        put_extended(program);
        return;
    }
    opcode = pick < 3 ? 0313 : opcode == 0166 || opcode == 0355 ? 0041 : opcode;
    bool indexed = program_random(program, 5) == 0;
    if (indexed)
        program_put(program, program_random(program, 2) ? "DD" : "FD");
    put(program, opcode, true);

    unsigned x = opcode >> 6, y = opcode >> 3 & 7, z = opcode & 7;
    bool at_hl = x == 0 ? y == 6 && z >= 4 && z <= 6 : x < 3 && (z == 6 || (x == 1 && y == 6));
    if (indexed && (at_hl || opcode == 0313))
        program_put(program, "bb", random_byte(program));
    if (opcode == 0313)
        put(program, program_random(program, 256), !indexed);
    else if (x == 0 && z == 0 && y >= 2)
        program_put(program, "bb", program_random(program, 4));
    else if (((x == 0 || x == 3) && z == 6) || opcode == 0323 || opcode == 0333)
        program_put(program, "bb", random_byte(program));
    else if (x == 0 && ((z == 1 && y % 2 == 0) || (z == 2 && y >= 4)))
        program_put(program, "ww", program_random_address(program));
    else if (x == 3 && (z == 2 || z == 4 || opcode == 0303 || opcode == 0315))
        program_put(program, "ww", program->here + 2 + program_random(program, 4));
}

struct board *program_board(const struct program *program, unsigned shortcuts)
{
    // clang-format off
    static const uint8_t sound[PROGRAM_SIZE] = {
        0xCC, 0xFF, 0xFF, 0xDD, 0x00,                   // both ports are outputs
        0xCC, 0x0E, 0x0D, 0xDD, 0x02, 0x5A, 0xD7, 0x03, // AY 0, register 14
        0x4F, 0x97, 0x00,                               // port 1 is an input
        0x96, 0x02, 0x9B, 0x80, 0x97, 0x80, 0x20, 0xF8, // add it to the byte at 80, and again
        [0xFFC] = 0xF0, 0x10, 0xF0, 0x00,               // NMI, reset
    };
    // clang-format on
    static uint8_t others[PROGRAM_SIZE];
    uint64_t seed = 1;
    for (size_t i = 0; i < sizeof others; i++)
        others[i] = (uint8_t)unit_random(&seed);
    struct rom_regions roms;
    for (int region = 0; region < REGION_COUNT; region++) {
        roms.data[region] = region == REGION_PROGRAM ? program->rom : others;
        roms.size[region] = region == REGION_PROGRAM ? sizeof program->rom : sizeof others;
    }
    roms.data[REGION_SOUND_PROGRAM] = sound;
    roms.data[REGION_MCU] = NULL;
    return board_new_with(program->kind, &roms, shortcuts);
}

struct z80 *cpu_of(struct machine *machine)
{
    return (struct z80 *)(machine + 1);
}

void assert_same_state(const struct machine *a, const struct machine *b)
{
    struct bytes one = {0}, other = {0};
    machine_save(a, &one);
    machine_save(b, &other);
    assert_int_equal(one.size, other.size);
    if (memcmp(one.data, other.data, one.size) != 0)
        assert_memory_equal(one.data, other.data, one.size);
    bytes_destroy(&one), bytes_destroy(&other);
}

#define ASSERT_SAME_ITEMS(a, b, count) assert_int_equal(memcmp(a, b, (count) * sizeof *(a)), 0)

void assert_same_scene(const struct scene *a, const struct scene *b)
{
    assert_true(bitmap_equals(&a->bitmap, &b->bitmap));
    assert_memory_equal(&a->width, &b->width,
                        offsetof(struct scene, layers) - offsetof(struct scene, width));
    assert_memory_equal(a->layers, b->layers, a->layer_count * sizeof a->layers[0]);
    ASSERT_SAME_ITEMS(a->maps, b->maps, a->map_count);
    ASSERT_SAME_ITEMS(a->sprites, b->sprites, a->sprite_count);
    ASSERT_SAME_ITEMS(a->cells, b->cells, scene_cell_count(a));
}

struct ports random_ports(uint64_t *seed)
{
    struct ports ports;
    for (int i = 0; i < PORT_COUNT; i++)
        ports.value[i] = (uint8_t)unit_random(seed);
    return ports;
}
