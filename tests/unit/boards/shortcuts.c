// Plans and the skipping of idle loops change nothing: a board with them against one without.
#include <string.h>

#include "board_type.h"
#include "programs.h"
#include "unit.h"

static struct program program;

struct pair {
    struct board *plain_board, *quick_board;
    struct machine *plain, *quick;
};

static struct pair pair_new(unsigned shortcuts)
{
    struct pair pair = {program_board(&program, 0), program_board(&program, shortcuts), NULL, NULL};
    pair.plain = machine_new(pair.plain_board);
    pair.quick = machine_new(pair.quick_board);
    assert_null(pair.plain_board->plans[0]);
    assert_int_equal(pair.quick_board->plans[0] != NULL, Z80_HAS_PLANS &&
                                                             program.kind != BOARD_ARABIAN &&
                                                             shortcuts & BOARD_PLANS_ITS_PROGRAM);
    return pair;
}

static void pair_free(struct pair pair)
{
    assert_int_equal(cpu_of(pair.plain)->skipped_cycles, 0);
    machine_free(pair.plain), machine_free(pair.quick);
    board_free(pair.plain_board), board_free(pair.quick_board);
}

static void step_both(struct pair pair, struct ports ports, bool silent)
{
    static int16_t expected[MACHINE_MAX_SAMPLES], actual[MACHINE_MAX_SAMPLES];
    if (silent) {
        machine_step_silent(pair.plain, ports, NULL);
        machine_step_silent(pair.quick, ports, NULL);
    } else {
        unsigned count = machine_step(pair.plain, ports, NULL, expected);
        machine_step(pair.quick, ports, NULL, actual);
        assert_int_equal(memcmp(expected, actual, count * sizeof *actual), 0);
    }
    assert_same_state(pair.plain, pair.quick);
    struct ports read = machine_ports_read(pair.plain), also = machine_ports_read(pair.quick);
    assert_memory_equal(&read, &also, sizeof read);
}

static void set_random_registers(struct z80 *cpu, uint16_t pc)
{
    uint16_t *const pointers[] = {&cpu->sp, &cpu->bc, &cpu->de, &cpu->hl, &cpu->ix, &cpu->iy};
    for (size_t i = 0; i < sizeof pointers / sizeof pointers[0]; i++)
        *pointers[i] = program_random_address(&program);
    cpu->af = program_random(&program, 0x10000);
    cpu->wz = program_random(&program, 0x10000);
    cpu->after_flags = program_random(&program, 8) == 0;
    cpu->pc = pc;
    cpu->prefix = Z80_NO_PREFIX;
    cpu->halted = cpu->iff1 = cpu->irq = false;
}

// Each few instructions end in a HALT, so that no later one can hide what they did.
static void test_short_runs_of_any_instructions(void **unused)
{
    (void)unused;
    enum { FIRST = 0x100, SPACING = 0x40 };
    for (uint64_t seed = 0; seed < 2 * (uint64_t)BOARD_KIND_COUNT; seed++) {
        program_begin(&program, seed % BOARD_KIND_COUNT, seed);
        for (unsigned start = FIRST; start < PROGRAM_SIZE; start += SPACING) {
            // Its own jump to it makes it an entry even on a board that scrambles the gaps.
            program.here = start - 3;
            program_put(&program, "C3 ww", start);
            for (unsigned count = 1 + program_random(&program, 6); count > 0; count--)
                program_put_random(&program);
            if (program_random(&program, 4) == 0)
                program_put(&program, "CB 46 18 bb", 0); // BIT 0,(HL) shows WZ, and JR replaces it
        }
        struct pair pair = pair_new(BOARD_PLANS_ITS_PROGRAM);
        for (unsigned round = 0; round < 2; round++) {
            for (unsigned start = FIRST; start < PROGRAM_SIZE; start += SPACING) {
                set_random_registers(cpu_of(pair.plain), start);
                *cpu_of(pair.quick) = *cpu_of(pair.plain);
                step_both(pair, random_ports(&program.seed), round || program.kind == BOARD_M52);
            }
        }
        pair_free(pair);
    }
}

// Long straight runs that every frame ends inside, with sound and interrupts.
static void test_endless_runs_of_any_instructions(void **unused)
{
    (void)unused;
    for (uint64_t seed = 0; seed < 2 * (uint64_t)BOARD_KIND_COUNT; seed++) {
        program_begin(&program, seed / 2, seed);
        while (program.here < PROGRAM_SIZE - 16) {
            unsigned start = program.here;
            program_put_random(&program);
            // One that goes far away would soon end in a small loop or a HALT.
            bool leaves = false;
            for (unsigned i = start; i < program.here; i++)
                leaves |= program.plain[i] >= 0300 && program.plain[i] != 0313 && seed % 2;
            program.here = leaves ? start : program.here;
        }
        program_put(&program, "C3 ww", 0);
        struct pair pair = pair_new(BOARD_ALL_SHORTCUTS);
        for (unsigned frame = 0; frame < 60; frame++) {
            if (frame % 2) {
                set_random_registers(cpu_of(pair.plain), program_random(&program, PROGRAM_SIZE));
                cpu_of(pair.plain)->iff1 = program_random(&program, 2);
                *cpu_of(pair.quick) = *cpu_of(pair.plain);
            }
            step_both(pair, random_ports(&program.seed), false);
        }
        pair_free(pair);
    }
}

// A plan copies short subroutines to where they are called. These may leave early, change the stack
// or their return address, and be called so often in a row that frames end inside them.
static void test_short_subroutines(void **unused)
{
    (void)unused;
    enum { FIRST = 0x800, SPACING = 0x40, COUNT = 32, CALLS = 200 };
    static const char *const twists[] = {"", "", "D8", "E1 23 E5", "E3", "F1", "F5 08 F1", "37"};
    for (uint64_t seed = 0; seed < BOARD_KIND_COUNT; seed++) {
        program_begin(&program, seed, seed);
        for (unsigned i = 0; i < CALLS; i++)
            program_put(&program, "CD ww 0C", FIRST + SPACING * program_random(&program, COUNT));
        program_put(&program, "C3 ww", 0);
        for (unsigned i = 0; i < COUNT; i++) {
            program.here = FIRST + SPACING * i;
            for (unsigned count = program_random(&program, 4); count > 0 && seed % 2; count--)
                program_put_random(&program);
            program_put(&program, "81 CB 10");
            program_put(&program, twists[program_random(&program, seed % 2 ? 8 : 4)]);
            program_put(&program, "C9");
        }
        struct pair pair = pair_new(BOARD_PLANS_ITS_PROGRAM);
        for (unsigned frame = 0; frame < 12; frame++) {
            set_random_registers(cpu_of(pair.plain), 4 * program_random(&program, CALLS));
            if (frame % 3)
                cpu_of(pair.plain)->sp = program.at->ram + 0x80;
            *cpu_of(pair.quick) = *cpu_of(pair.plain);
            step_both(pair, random_ports(&program.seed), true);
        }
        pair_free(pair);
    }
}

enum { HANDLER = 0x38, SUBROUTINE = 0x60, MAIN = 0x100 };

// Something that leaves the machine the same each time round.
static void put_idle_piece(void)
{
    const struct addresses *at = program.at;
    switch (program_random(&program, 9)) {
    case 0: program_put(&program, "32 ww", at->watchdog); break;
    case 1: program_put(&program, "3A ww E6 bb", at->input, program_random(&program, 256)); break;
    case 2: program_put(&program, "CD ww", SUBROUTINE); break;
    case 3: program_put(&program, "E5 D5 D1 E1"); break;              // PUSH and POP
    case 4: program_put(&program, "21 ww 34 35", at->ram + 4); break; // INC and DEC (HL)
    case 5: program_put(&program, "DD CB bb bb", 1, 0x46); break;     // BIT 0,(IX+1)
    case 6: program_put(&program, "06 bb 10 bb", 3, 0xFE); break;     // a short DJNZ $
    case 7: program_put(&program, "AF 37 D3 bb", 0x41); break;        // SCF after flags; OUT
    default: program_put(&program, "FB"); break;                      // EI
    }
}

// Something that may look idle at a glance.
static void put_busy_piece(void)
{
    const struct addresses *at = program.at;
    switch (program_random(&program, 7)) {
    case 0: program_put(&program, "F5 21 ww 34 F1", at->ram + 5); break; // counts in RAM
    case 1: // counts each time that R is 5
        program_put(&program, "ED 5F FE bb 20 bb 21 ww 34 21 ww AF", 5, 4, at->ram + 6, 0);
        break;
    case 2: program_put(&program, "3E bb ED 4F", 9); break; // LD R,A
    case 3: program_put(&program, "3E bb 32 ww AF 32 ww", 15, at->sound, at->sound); break;
    case 4: // the sound latch, or the M52's flip
        program_put(&program, "AF 32 ww 3C 32 ww", at->others[0], at->others[0]);
        break;
    case 5: program_put(&program, "D9 03 D9"); break; // counts in BC'
    default: program_put_random(&program); break;
    }
}

// Sets a tone going, and then for ever waits in a loop for the interrupt, a port, or nothing.
static void put_waiting_program(bool idle)
{
    const struct addresses *at = program.at;
    program_put(&program, "C3 ww", MAIN);
    program.here = HANDLER;
    program_put(&program, "F5 AF 32 ww 3C 32 ww 32 ww F1 FB C9", at->interrupt_latch,
                at->interrupt_latch, at->ram);
    program.here = SUBROUTINE;
    program_put(&program, "3A ww B7 C8 C9", at->ram + 1);

    program.here = MAIN;
    program_put(&program, "31 ww ED 56 3E bb 32 ww 32 ww", at->ram + 0x80, 1, at->interrupt_latch,
                at->others[0]);
    program_put(&program, "3E bb 32 ww FB", 7, at->sound);
    unsigned frame = program.here;
    program_put(&program, "AF 32 ww 21 ww 34 46 10 bb", at->ram, at->tiles + 0x50, 0xFE);
    unsigned loop = program.here;
    for (unsigned count = program_random(&program, 4); count > 0; count--)
        put_idle_piece();
    if (!idle)
        put_busy_piece();
    switch (program_random(&program, 4)) {
    case 0: program_put(&program, "18 bb", loop - program.here - 2); break;
    case 1: program_put(&program, "3A ww 0F DA ww", at->input, loop); break;
    case 2: program_put(&program, "2A ww 7D A7 CA ww", at->ram, loop); break;
    default: program_put(&program, "3A ww B7 28 bb", at->ram, loop - program.here - 6); break;
    }
    program_put(&program, "C3 ww", frame);
}

static void test_waiting_loops(void **unused)
{
    (void)unused;
    enum { PROGRAMS = 12 * BOARD_KIND_COUNT, FRAMES = 20, HALF_A_FRAME = 25000 };
    for (uint64_t seed = 0; seed < PROGRAMS; seed++) {
        program_begin(&program, seed / 2 % BOARD_KIND_COUNT, seed);
        bool idle = program_random(&program, 2), silent = program_random(&program, 3) == 0;
        put_waiting_program(idle);
        struct pair pair =
            pair_new(BOARD_ALL_SHORTCUTS & ~(seed % 2 ? 0 : BOARD_PLANS_ITS_PROGRAM));
        for (unsigned frame = 0; frame < FRAMES; frame++) {
            struct ports ports = random_ports(&program.seed);
            for (int port = 0; port < PORT_COUNT; port++)
                ports.value[port] |= frame % 8 != 7;
            step_both(pair, ports, silent);
        }
        if (idle && cpu_of(pair.quick)->skipped_cycles < FRAMES * HALF_A_FRAME / 2)
            fail_msg("program %u was hardly skipped", (unsigned)seed);
        pair_free(pair);
    }
}

// Pengo's watchdog counts cycles from the last kick, and bites after 182 frames.
static void test_the_watchdog_bites_on_time_after_a_loop_that_kicked_it(void **unused)
{
    (void)unused;
    program_begin(&program, BOARD_PENGO_PLAIN, 1);
    const struct addresses *at = program.at;
    program_put(&program, "21 ww 34 32 ww 3A ww 0F 38 bb 18 bb", at->ram, at->watchdog, at->input,
                0xF7, 0xFE);
    struct pair pair = pair_new(BOARD_ALL_SHORTCUTS);
    for (unsigned frame = 0; frame < 200; frame++)
        step_both(pair, (struct ports){{frame < 5}}, false);
    struct bytes ram = {0};
    machine_dump_ram(pair.quick, &ram);
    assert_int_equal(ram.data[at->ram - at->tiles], 2); // starts
    assert_true(cpu_of(pair.quick)->skipped_cycles > 200 * 40000);
    bytes_destroy(&ram);
    pair_free(pair);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(test_short_runs_of_any_instructions),
        cmocka_unit_test(test_endless_runs_of_any_instructions),
        cmocka_unit_test(test_short_subroutines),
        cmocka_unit_test(test_waiting_loops),
        cmocka_unit_test(test_the_watchdog_bites_on_time_after_a_loop_that_kicked_it),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
