// The Z80 against the SingleStepTests vectors, one instruction a line. They are read from the
// folder in Z80_VECTORS, or else from z80-vectors in the shared folder.
#include "flat_z80.h"
#include "unit.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { SKIPPED = 77, MAX_RAM = 8, MAX_REPORTS = 10 };

// clang-format off
enum field { PC, SP, AF, BC, DE, HL, IX, IY, AF2, BC2, DE2, HL2, WZ, I, R, Q, P, EI, IM, IFF1, IFF2,
             FIELD_COUNT };
static const char *const field_names[FIELD_COUNT] = {
    "pc", "sp", "af", "bc", "de", "hl", "ix", "iy", "af'", "bc'", "de'", "hl'", "wz", "i", "r", "q",
    "p", "ei", "im", "iff1", "iff2"};
// clang-format on

struct snapshot {
    unsigned fields[FIELD_COUNT];
    unsigned ram_count;
    struct access ram[MAX_RAM];
};

struct vector {
    char name[32];
    struct snapshot before, after;
    unsigned port_count, cycles;
    struct access port;
};

static char folder[4096];
static struct flat_z80 flat;

static unsigned next_number(char **text)
{
    char *start = *text;
    unsigned number = strtoul(start, text, 16);
    assert_ptr_not_equal(start, *text);
    return number;
}

static void parse_snapshot(char **text, struct snapshot *snapshot)
{
    for (int i = 0; i < FIELD_COUNT; i++)
        snapshot->fields[i] = next_number(text);
    snapshot->ram_count = next_number(text);
    assert_in_range(snapshot->ram_count, 0, MAX_RAM);
    for (unsigned i = 0; i < snapshot->ram_count; i++) {
        snapshot->ram[i].address = next_number(text);
        snapshot->ram[i].value = next_number(text);
    }
}

static void parse_vector(char *text, struct vector *vector)
{
    int length = 0;
    *vector = (struct vector){0};
    assert_int_equal(sscanf(text, "%31s%n", vector->name, &length), 1);
    text += length;
    parse_snapshot(&text, &vector->before);
    vector->port_count = next_number(&text);
    if (vector->port_count) {
        vector->port.address = next_number(&text);
        vector->port.value = next_number(&text);
        vector->port.kind = next_number(&text) ? ACCESS_OUT : ACCESS_IN;
    }
    parse_snapshot(&text, &vector->after);
    vector->cycles = next_number(&text);
}

static void set_up(const struct vector *vector)
{
    const unsigned *f = vector->before.fields;
    // clang-format off
    flat.cpu = (struct z80){
        .pc = f[PC], .sp = f[SP], .af = f[AF], .bc = f[BC], .de = f[DE], .hl = f[HL], .ix = f[IX],
        .iy = f[IY], .af2 = f[AF2], .bc2 = f[BC2], .de2 = f[DE2], .hl2 = f[HL2], .wz = f[WZ],
        .i = f[I], .r = f[R], .after_flags = f[Q], .after_ld_ir = f[P], .after_ei = f[EI],
        .im = f[IM], .iff1 = f[IFF1], .iff2 = f[IFF2]};
    // clang-format on
    for (unsigned i = 0; i < vector->before.ram_count; i++)
        flat.memory[vector->before.ram[i].address] = vector->before.ram[i].value;
    flat.port_value = vector->port.value;
}

// The vectors let Q outlive a prefix; other research has the prefix clear it, as ours does.
static bool is_prefixed_carry_opcode(const char *name)
{
    return !strncmp(name, "dd37", 4) || !strncmp(name, "dd3f", 4) || !strncmp(name, "fd37", 4) ||
           !strncmp(name, "fd3f", 4);
}

static bool lists_address(const struct snapshot *snapshot, uint16_t address)
{
    for (unsigned i = 0; i < snapshot->ram_count; i++)
        if (snapshot->ram[i].address == address)
            return true;
    return false;
}

// The name of the first thing that differs, or NULL.
static const char *run_vector(const struct vector *vector)
{
    set_up(vector);
    if ((unsigned)flat_z80_step(&flat) != vector->cycles)
        return "T-states";

    const struct z80 *z = &flat.cpu;
    // clang-format off
    const unsigned got[FIELD_COUNT] = {
        z->pc, z->sp, z->af, z->bc, z->de, z->hl, z->ix, z->iy, z->af2, z->bc2, z->de2, z->hl2,
        z->wz, z->i, z->r, z->after_flags ? z->af & 0xFF : 0, z->after_ld_ir, z->after_ei, z->im,
        z->iff1, z->iff2};
    // clang-format on
    unsigned excused = is_prefixed_carry_opcode(vector->name) ? Z80_X | Z80_Y : 0;
    for (int i = 0; i < FIELD_COUNT; i++)
        if ((got[i] ^ vector->after.fields[i]) & ~(i == AF || i == Q ? excused : 0))
            return field_names[i];
    for (unsigned i = 0; i < vector->after.ram_count; i++)
        if (flat.memory[vector->after.ram[i].address] != vector->after.ram[i].value)
            return "memory";

    unsigned port_count = 0;
    for (unsigned i = 0; i < flat.log.count; i++) {
        const struct access *access = &flat.log.entries[i];
        if (access->kind == ACCESS_WRITE) {
            if (!lists_address(&vector->after, access->address))
                return "memory that it should leave alone";
        } else if (port_count++ || memcmp(access, &vector->port, sizeof *access) != 0) {
            return "port access";
        }
    }
    return port_count == vector->port_count ? NULL : "number of port accesses";
}

static void test_file(void **file_name)
{
    char path[sizeof folder + 16], line[1024];
    snprintf(path, sizeof path, "%s/%s", folder, (const char *)*file_name);
    FILE *file = fopen(path, "r");
    if (!file) {
        fail_msg("cannot read %s", path);
        return;
    }
    unsigned count = 0, failures = 0;
    for (; fgets(line, sizeof line, file); count++) {
        struct vector vector;
        parse_vector(line, &vector);
        const char *wrong = run_vector(&vector);
        if (wrong && failures++ < MAX_REPORTS)
            print_error("%s: wrong %s\n", vector.name, wrong);
    }
    fclose(file);
    print_message("%u of %u cases pass\n", count - failures, count);
    assert_true(count > 0);
    assert_int_equal(failures, 0);
}

#define FILE_TEST(file)                                                                            \
    {                                                                                              \
        .name = (file), .test_func = test_file, .initial_state = (file)                            \
    }

int main(void)
{
    const char *chosen = getenv("Z80_VECTORS"), *shared = getenv("COINOP_SHARED");
    if (chosen && *chosen) {
        snprintf(folder, sizeof folder, "%s", chosen);
    } else {
        snprintf(folder, sizeof folder, "%s/z80-vectors", shared ? shared : "../shared");
        if (access(folder, F_OK) != 0) {
            printf("Skipped: there is no %s. Z80_VECTORS names another folder.\n", folder);
            return SKIPPED;
        }
    }
    const struct CMUnitTest tests[] = {
        FILE_TEST("base.txt"), FILE_TEST("cb.txt"),   FILE_TEST("ed.txt"),   FILE_TEST("dd.txt"),
        FILE_TEST("fd.txt"),   FILE_TEST("ddcb.txt"), FILE_TEST("fdcb.txt"),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
