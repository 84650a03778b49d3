// What machine.h promises, on every kind of board and on the built-in games.
#include <string.h>

#include "board_type.h"
#include "controls.h"
#include "library.h"
#include "programs.h"
#include "random_board.h"
#include "unit.h"

enum { PAST_THE_FIRST_FRAMES = 50 }; // in which the M52's sound matters

static struct scene expected, actual;
static struct program program;

static void assert_same_pictures(struct machine *a, struct machine *b)
{
    struct bytes one = {0}, other = {0};
    machine_dump_ram(a, &one);
    machine_dump_ram(b, &other);
    assert_int_equal(memcmp(one.data, other.data, one.size), 0);
    bytes_destroy(&one), bytes_destroy(&other);
    assert_true(z80_same(cpu_of(a), cpu_of(b)));
    assert_same_scene(&expected, &actual);
}

// The silent machine moves into a stale one at every frame.
static void check_silent_steps(const struct board *board, const struct game *game, unsigned frames)
{
    struct machine *heard = machine_new(board),
                   *silent[2] = {machine_new(board), machine_new(board)};
    uint64_t seed = frames;
    unsigned held = 0;
    for (unsigned frame = 0; frame < frames; frame++) {
        struct machine *now = silent[frame % 2];
        if (frame % 8 == 0)
            held = unit_random(&seed) & (CONTROL_STICK | CONTROL_BUTTON1 | CONTROL_BUTTON2);
        unsigned extra = frame / 5 == 40 ? CONTROL_COIN : frame / 5 == 50 ? CONTROL_START1 : 0;
        struct ports ports =
            game ? game_press(game, game->idle, held | extra, 0) : random_ports(&seed);
        machine_step(heard, ports, &expected, NULL);
        machine_step_silent(now, ports, &actual);
        assert_same_pictures(heard, now);
        struct ports read = machine_ports_read(heard), also = machine_ports_read(now);
        assert_memory_equal(&read, &also, sizeof read);
        assert_true(machine_alike(heard, now));
        machine_copy_silent(silent[!(frame % 2)], frame % 100 == 99 ? heard : now);
    }
    machine_free(heard), machine_free(silent[0]), machine_free(silent[1]);
}

static void test_silent_steps_of_random_roms(void **unused)
{
    (void)unused;
    for (uint64_t seed = 0; seed < 2 * (uint64_t)BOARD_KIND_COUNT; seed++) {
        struct board *board = random_board_new(seed / 2, seed);
        check_silent_steps(board, NULL, 200); // past Pengo's watchdog
        board_free(board);
    }
}

static void ignore(void *user, const char *sentence)
{
    (void)user, (void)sentence;
}

static void test_silent_steps_of_the_built_in_games(void **unused)
{
    (void)unused;
    static const char *const names[] = {"glowworm", "glowworm-pengo", "dunerun", "shortfuse"};
    for (size_t i = 0; i < sizeof names / sizeof names[0]; i++) {
        struct library *library = library_open_one(names[i], NULL, 0, ignore, NULL);
        assert_non_null(library);
        const struct game *game = library_game(library, 0);
        check_silent_steps(game->board, game, 1500);
        library_close(library);
    }
}

// Some of the M52's first frames are a cycle longer while the ADPCM clock stands still. The main
// CPU's rounds take 35 cycles, so that an instruction sometimes ends on that cycle.
static void test_the_first_frames_of_the_m52_follow_its_adpcm_clock(void **unused)
{
    (void)unused;
    // clang-format off
    static uint8_t sound[0x1000] = {
        0xCC, 0xFF, 0xFF, 0xDD, 0x00,                   // both ports are outputs
        0xCC, 0x07, 0x0D, 0xDD, 0x02, 0x5A, 0xD7, 0x03, // AY 0, register 7:
        0xCC, 0x80, 0x09, 0xDD, 0x02, 0x5A, 0xD7, 0x03, // port B is an output
        0xCC, 0x0F, 0x0D, 0xDD, 0x02, 0x5A, 0xD7, 0x03, // register 15:
        0xCC, 0x00, 0x09, 0xDD, 0x02, 0x5A, 0xD7, 0x03, // the clock's rate, patched below
        0x20, 0xFE,                                     // BRA *
        [0xFFC] = 0xF0, 0x25, 0xF0, 0x00,               // NMI, reset
    };
    // clang-format on
    enum { RATE = 30, STOPPED = 0x0C };
    unsigned differences = 0;
    for (unsigned nops = 0; nops < 24; nops++) {
        uint8_t rom[32] = {0};
        static const uint8_t loop[] = {0x03, 0x00, 0x3E, 0x00, 0x03, 0x18, 0xF9};
        memcpy(rom + nops, loop, sizeof loop);
        struct rom_regions roms = {.data = {rom, [REGION_SOUND_PROGRAM] = sound},
                                   .size = {sizeof rom, [REGION_SOUND_PROGRAM] = sizeof sound}};
        struct board *boards[2];
        struct machine *machines[2];
        for (int i = 0; i < 2; i++) {
            sound[RATE] = i ? STOPPED : 0;
            machines[i] = machine_new(boards[i] = board_new(BOARD_M52, &roms));
            check_silent_steps(boards[i], NULL, PAST_THE_FIRST_FRAMES);
        }
        for (unsigned frame = 0; frame < PAST_THE_FIRST_FRAMES; frame++) {
            machine_step_silent(machines[0], (struct ports){0}, NULL);
            machine_step_silent(machines[1], (struct ports){0}, NULL);
            differences += !z80_same(cpu_of(machines[0]), cpu_of(machines[1]));
        }
        for (int i = 0; i < 2; i++)
            machine_free(machines[i]), board_free(boards[i]);
    }
    assert_true(differences > 0);
}

// The program leaves a port's value in a register and at one address near its stack.
static void test_machines_are_alike_in_all_but_their_path(void **unused)
{
    (void)unused;
    static const int offsets[] = {-256, -49, -48, -1, 0, 255};
    for (int kind = 0; kind < BOARD_KIND_COUNT; kind++) {
        for (size_t i = 0; i < sizeof offsets / sizeof *offsets; i++) {
            program_begin(&program, kind, 1);
            int stack = program.at->ram + 256;
            program_put(&program, "31 ww 3A ww 32 ww", stack, program.at->input,
                        stack + offsets[i]);
            struct board *board = program_board(&program, BOARD_ALL_SHORTCUTS);
            struct machine *a = machine_new(board), *b = machine_new(board);
            for (int frame = 0; frame < 2; frame++) {
                machine_step_silent(a, (struct ports){{1, 1, 1, 1, 1}}, NULL);
                machine_step_silent(b, (struct ports){{3, 3, 3, 3, 3}}, NULL);
            }
            assert_false(z80_same(cpu_of(a), cpu_of(b)));
            assert_int_equal(machine_alike(a, b), offsets[i] >= -48 && offsets[i] < 0);
            machine_free(a), machine_free(b), board_free(board);
        }
    }
}

// Changes a bit of a saved state at a time.
static void test_machines_that_are_alike_have_one_picture(void **unused)
{
    (void)unused;
    enum { HEADER = 10, ENDS = 250 }; // the registers and devices are at the ends
    for (int kind = 0; kind < BOARD_KIND_COUNT; kind++) {
        struct board *board = random_board_new(kind, 2);
        struct machine *a = machine_new(board), *b = machine_new(board);
        uint64_t seed = kind;
        for (unsigned frame = 0; frame < PAST_THE_FIRST_FRAMES; frame++)
            machine_step(a, random_ports(&seed), &expected, NULL);
        struct bytes state = {0};
        machine_save(a, &state);
        unsigned alike = 0, different = 0;
        for (size_t i = HEADER; i < state.size - 4;
             i += i < ENDS || i + ENDS > state.size ? 1 : 37) {
            state.data[i] ^= 1;
            reseal_state(state.data, state.size);
            bool loaded = !machine_load(b, state.data, state.size);
            state.data[i] ^= 1;
            different += loaded && !machine_alike(a, b);
            if (!loaded || !machine_alike(a, b))
                continue;
            alike++;
            machine_scene(b, &actual);
            assert_same_scene(&expected, &actual);
        }
        assert_true(alike > 30 && different > 30); // registers do not count, and memory does
        bytes_destroy(&state);
        machine_free(a), machine_free(b), board_free(board);
    }
}

// The program stores each port that it reads. The M52's flip reads a switch by itself.
static void test_ports_that_were_not_read_make_no_difference(void **unused)
{
    (void)unused;
    for (uint64_t seed = 0; seed < 6 * (uint64_t)BOARD_KIND_COUNT; seed++) {
        program_begin(&program, seed % BOARD_KIND_COUNT, seed);
        const struct addresses *at = program.at;
        bool is_m52 = program.kind == BOARD_M52, flips = is_m52 && program_random(&program, 2);
        unsigned wanted = program_random(&program, is_m52 ? 32 : 16);
        for (unsigned i = 0; i < PORT_COUNT; i++)
            if (wanted >> i & 1)
                program_put(&program, "3A ww 32 ww", (at->input & 0xFF00) + (is_m52 ? i : 0x40 * i),
                            at->ram + i);
        if (flips)
            program_put(&program, "32 ww", at->others[0]);
        struct board *board = program_board(&program, BOARD_ALL_SHORTCUTS);
        struct machine *a = machine_new(board), *b = machine_new(board);

        struct ports ports = random_ports(&program.seed), others = ports;
        machine_step(a, ports, NULL, NULL);
        int count = 0;
        for (int i = 0; i < PORT_COUNT; i++) {
            others.value[i] ^= (uint8_t)~machine_ports_read(a).value[i];
            count += machine_ports_read(a).value[i] != 0;
        }
        if (program.kind <= BOARD_M52) // later kinds have fewer ports, or several at one address
            assert_int_equal(count, __builtin_popcount(wanted | flips << PORT_DSW2));
        machine_step(b, others, NULL, NULL);
        assert_same_state(a, b);

        machine_step_silent(a, ports, NULL); // it has halted
        struct ports read = machine_ports_read(a), none = {0};
        assert_memory_equal(&read, &none, sizeof read);
        machine_free(a), machine_free(b), board_free(board);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(test_silent_steps_of_random_roms),
        cmocka_unit_test(test_silent_steps_of_the_built_in_games),
        cmocka_unit_test(test_the_first_frames_of_the_m52_follow_its_adpcm_clock),
        cmocka_unit_test(test_machines_are_alike_in_all_but_their_path),
        cmocka_unit_test(test_machines_that_are_alike_have_one_picture),
        cmocka_unit_test(test_ports_that_were_not_read_make_no_difference),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
