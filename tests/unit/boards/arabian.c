// What the oracle cannot check of Arabian's board: its bound, its hints, its shortcut, its state.
#include <string.h>

#include "arabian_turns.h"
#include "arabian_video.h"
#include "programs.h"
#include "random_board.h"
#include "unit.h"

enum { RAM = 0xD000, BLITTER = 0xE000, FRONT = 1, BACK = 4, SIDE = 256 };

static struct program program;
static uint8_t graphics[ARABIAN_GRAPHICS_SIZE], mcu_rom[MB8841_ROM_SIZE];
static struct scene scene;

static void begin(uint64_t seed)
{
    program_begin(&program, BOARD_ARABIAN, seed);
    for (size_t i = 0; i < sizeof graphics; i++)
        graphics[i] = (uint8_t)program_random(&program, 256);
    memset(mcu_rom, 0, sizeof mcu_rom);
}

static struct board *make_board(unsigned shortcuts)
{
    struct rom_regions roms = {
        .data = {program.rom, [REGION_GRAPHICS] = graphics, [REGION_MCU] = mcu_rom},
        .size = {PROGRAM_SIZE, [REGION_GRAPHICS] = sizeof graphics, [REGION_MCU] = sizeof mcu_rom}};
    return board_new_with(BOARD_ARABIAN, &roms, shortcuts);
}

struct order {
    unsigned select, source, line, group, lines, groups;
};

// Leaves HL at the register that starts a blit, and in A what to write there.
static void put_registers(struct order blit)
{
    const unsigned values[] = {blit.select, blit.source % 256, blit.source / 256,
                               blit.line,   blit.group,        blit.lines - 1};
    for (unsigned i = 0; i < 6; i++)
        program_put(&program, "3E bb 32 ww", values[i], BLITTER + i);
    program_put(&program, "21 ww 3E bb", BLITTER + 6, blit.groups - 1);
}

static void put_blit(struct order blit)
{
    put_registers(blit);
    program_put(&program, "77");
}

// A pixel at a time, as the hardware is described.
static void draw(uint8_t *pixels, struct order blit)
{
    for (unsigned i = 0; i < blit.groups * blit.lines * 4; i++) {
        unsigned k = i % 4, source = (blit.source + i / 4) % 0x4000;
        unsigned y = (blit.line + i / 4 % blit.lines) % SIDE;
        unsigned x = (blit.group + i / 4 / blit.lines) % 64 * 4 + k;
        unsigned low = graphics[source] >> k, high = graphics[0x4000 + source] >> k;
        unsigned pen = (high & 16) >> 1 | (high & 1) << 2 | (low & 16) >> 3 | (low & 1);
        uint8_t *pixel = &pixels[SIDE * y + x];
        if (pen != 8 && blit.select & FRONT)
            *pixel = (uint8_t)(pen << 4 | (*pixel & 0x0F));
        if (pen != 8 && blit.select & BACK)
            *pixel = (uint8_t)((*pixel & 0xF0) | pen);
    }
}

static struct order random_blit(unsigned most_lines, unsigned most_groups)
{
    struct order blit;
    blit.select = program_random(&program, 256);
    blit.source = program_random(&program, 2) ? program_random(&program, 0x10000) : 0x3FF0;
    blit.line = program_random(&program, 256);
    blit.group = program_random(&program, 256);
    blit.lines = 1 + program_random(&program, most_lines);
    blit.groups = 1 + program_random(&program, most_groups);
    return blit;
}

// Sources run past the ROM's end here, where MAME defines nothing.
static void test_blits_and_their_hints_draw_what_is_described(void **unused)
{
    (void)unused;
    for (uint64_t seed = 1; seed <= 20; seed++) {
        static uint8_t expected[SIDE * SIDE];
        memset(expected, 0, sizeof expected);
        begin(seed);
        bool laps = seed % 2;
        for (int i = 0; i < 12; i++) {
            struct order blit = random_blit(i % 2 ? 256 : 20, laps ? 256 : 64);
            put_blit(blit);
            draw(expected, blit);
        }
        struct board *board = make_board(BOARD_ALL_SHORTCUTS);
        struct machine *machine = machine_new(board);
        machine_step(machine, (struct ports){0}, &scene, NULL);
        assert_int_equal(memcmp(scene.bitmap.pixels, expected, sizeof expected), 0);

        struct bitmap hinted = {0};
        assert_true(bitmap_clear(&hinted, SIDE, SIDE, 8));
        hinted.art = board_artwork(board);
        for (unsigned i = 0; i < scene.bitmap.log->count; i++) {
            assert_true(blit_fits(&scene.bitmap.log->blits[i], &hinted));
            blit_draw(&scene.bitmap.log->blits[i], &hinted);
        }
        assert_true(laps || memcmp(hinted.pixels, expected, sizeof expected) == 0);
        bitmap_destroy(&hinted), machine_free(machine), board_free(board);
    }
}

static void test_a_frame_draws_32_planes_and_no_more(void **unused)
{
    (void)unused;
    static uint8_t expected[SIDE * SIDE];
    const struct order dot = {FRONT | BACK, 77, 5, 5, 1, 1};
    begin(1);
    program_put(&program, "C3 ww", 0x100);
    program.here = 0x100;
    for (unsigned i = 0; i < 32; i++) {
        struct order plane = {i % 2 ? FRONT : BACK, 100 * i, 0, 0, 256, 64};
        put_blit(plane);
        draw(expected, plane);
    }
    put_blit(dot);
    program_put(&program, "ED 56 FB"); // IM 1; EI
    program.here = 0x38;
    put_blit(dot);

    struct board *board = make_board(BOARD_ALL_SHORTCUTS);
    struct machine *machine = machine_new(board);
    machine_step(machine, (struct ports){0}, &scene, NULL);
    assert_int_equal(memcmp(scene.bitmap.pixels, expected, sizeof expected), 0);
    draw(expected, dot);
    assert_int_not_equal(memcmp(scene.bitmap.pixels, expected, sizeof expected), 0);
    machine_step(machine, (struct ports){0}, &scene, NULL);
    assert_int_equal(memcmp(scene.bitmap.pixels, expected, sizeof expected), 0);
    machine_free(machine), board_free(board);
}

// Each blit that is drawn is logged, so the log counts the work. 131,072 spans are to be had.
static void test_endless_blits_of_any_shape_stop_at_the_bound(void **unused)
{
    (void)unused;
    static const struct {
        struct order blit;
        unsigned drawn;
    } cases[] = {
        {{FRONT | BACK, 0, 0, 0, 256, 256}, 8}, // 64 spans wide
        {{FRONT, 0, 0, 1, 256, 256}, 7},        // 65
        {{BACK, 0, 0, 0, 256, 1}, 512},         // a single group costs a span
        {{BACK, 0, 0, 3, 256, 2}, 256},         // two that straddle
        {{FRONT, 0, 0, 0, 1, 256},
         256}, // one line costs eight       {{2 | 8, 0, 0, 0, 256, 256}, 0},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        begin(1);
        put_registers(cases[i].blit);
        program_put(&program, "77 77 77 77 18 bb", 0xFA);
        struct board *board = make_board(BOARD_ALL_SHORTCUTS);
        struct machine *machine = machine_new(board);
        for (unsigned frame = 1; frame <= 3; frame++) {
            machine_step_silent(machine, (struct ports){0}, &scene);
            assert_int_equal(scene.bitmap.log->count, frame * cases[i].drawn);
        }
        machine_free(machine), board_free(board);
    }
}

// The MCU copies D700 to D701 in a loop of 8 of its cycles. The Z80 changes the one, and counts
// rounds of 23 cycles until the other follows. That is at the end of the turn.
static void test_the_mcu_answers_at_the_end_of_a_turn(void **unused)
{
    (void)unused;
    static const uint8_t echo[] = {
        0x97, 0x02, 0x83,       // P = 7; Y = 3
        0x90, 0x01, 0x12, 0x03, // O = 0; R3 = K
        0x91, 0x01, 0x45, 0xC3, // O = 1; store; again
    };
    for (unsigned delay = 1; delay < 250; delay += 31) {
        begin(1);
        memcpy(mcu_rom, echo, sizeof echo);
        program_put(&program, "06 bb 10 bb 21 ww 3E bb 32 ww", delay, 0xFE, 0xD701, 0xF5, 0xD700);
        program_put(&program, "0C BE 20 bb 79 32 ww", 0xFC, RAM); // INC C; CP (HL); JR NZ
        struct board *board = make_board(BOARD_ALL_SHORTCUTS);
        struct machine *machine = machine_new(board);
        machine_step(machine, (struct ports){0}, NULL, NULL);
        unsigned written = 7 + 13 * delay - 5 + 10 + 7 + 13;
        unsigned answered =
            written / ARABIAN_TURN_CYCLES * ARABIAN_TURN_CYCLES + ARABIAN_TURN_CYCLES;
        unsigned first_look = written + 11, round = 23;
        assert_int_equal(
            machine_peek(machine, RAM),
            1 + (answered > first_look ? (answered - first_look + round - 1) / round : 0));
        machine_free(machine), board_free(board);
    }
}

static void put_contact(void)
{
    unsigned shared =
        0xD700 + program_random(&program, 4) * 0x55 + 0x800 * program_random(&program, 2);
    switch (program_random(&program, 6)) {
    case 0: program_put(&program, "3A ww 83 5F", shared); break; // adds it to E
    case 1: program_put(&program, "7B 32 ww", shared); break;
    case 2: program_put(&program, "2A ww 19 EB", shared); break;
    case 3: program_put(&program, "3A ww 21 ww BE 28 bb", shared, shared, 0xFD); break; // waits
    case 4: // the pins, with the reset seldom active
        program_put(&program, "01 ww ED 49 06 bb 7B F6 bb ED 79", 0xC80F, 0xCA,
                    program_random(&program, 4) ? 0x10 : 0);
        break;
    default: program_put(&program, "06 bb 10 bb", program_random(&program, 256), 0xFE); break;
    }
    for (unsigned pauses = program_random(&program, 4); pauses > 0; pauses--)
        program_put(&program, "06 bb 10 bb", program_random(&program, 256), 0xFE);
}

static void test_running_the_mcu_ahead_changes_nothing(void **unused)
{
    (void)unused;
    enum { MAIN = 0x40, SCAN_END = 200 };
    for (uint64_t seed = 1; seed <= 60; seed++) {
        begin(seed);
        for (size_t i = 0; i < sizeof mcu_rom; i++)
            mcu_rom[i] = (uint8_t)program_random(&program, 256);
        free_the_mcu(mcu_rom);
        if (seed % 2) // a short loop soon changes little
            memcpy(mcu_rom + SCAN_END, (uint8_t[]){0, 0, 0x68, 8}, 4);
        program_put(&program, "01 ww ED 49 01 ww ED 49 ED 56 C3 ww", 0xC807, 0xCA80, MAIN);
        program.here = 0x38; // each frame starts afresh, even if the last was left waiting
        program_put(&program, "00 00 00 00 00 00 00 00 31 ww FB", RAM + 0x100);
        program_put(&program, "01 ww ED 49 01 ww ED 49", 0xC80F, 0xCA30);
        for (unsigned count = 1 + program_random(&program, 20); count > 0; count--)
            put_contact();
        program_put(&program, "18 bb", 0xFE);

        struct board *plain_board = make_board(0), *quick_board = make_board(BOARD_ALL_SHORTCUTS);
        struct machine *plain = machine_new(plain_board), *quick = machine_new(quick_board);
        for (unsigned frame = 0; frame < 15; frame++) {
            struct ports ports = random_ports(&program.seed);
            machine_step_silent(plain, ports, NULL);
            machine_step_silent(quick, ports, NULL);
            assert_same_state(plain, quick);
            struct ports read = machine_ports_read(plain), also = machine_ports_read(quick);
            assert_memory_equal(&read, &also, sizeof read);
        }
        machine_free(plain), machine_free(quick), board_free(plain_board), board_free(quick_board);
    }
}

static void test_a_row_that_the_mcu_reads_counts_as_read(void **unused)
{
    (void)unused;
    static const enum port ports[] = {PORT_IN0, PORT_IN1, PORT_IN1, PORT_IN2, PORT_IN2, PORT_DSW2};
    for (unsigned row = 0; row < 6; row++) {
        begin(1);
        uint8_t others = (uint8_t) ~(1u << row); // go to R1 and R2; then R0 bits 0 and 1; K
        const uint8_t code[] = {
            0x81, 0x90 | others % 16, 0x03, 0x82, 0x90 | others / 16, 0x03, 0x80, 0x93, 0x03, 0x12,
            0xCA};
        memcpy(mcu_rom, code, sizeof code);
        struct board *board = make_board(BOARD_ALL_SHORTCUTS);
        struct machine *machine = machine_new(board);
        machine_step_silent(machine, (struct ports){0}, NULL);
        struct ports read = machine_ports_read(machine), expected = {0};
        expected.value[ports[row]] = 0xFF;
        assert_memory_equal(&read, &expected, sizeof read);
        machine_free(machine), board_free(board);
    }
}

// Holds the format still: states in users' databases must go on loading.
static void test_a_state_written_out_by_hand(void **unused)
{
    (void)unused;
    // clang-format off
    uint8_t state[] = {
        'C', 'O', 'S', 'T', 1, 0,
        0, 0, 0, 0,                         // the board's checksum, filled in below
        9, 0, 0, 0,                         // frame
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, // the Z80's words
        0, 0, 0, 0,                         // I, R, IM, prefix
        0, 0, 1, 0, 0, 0, 0, 0, 0,          // halted
        0, 0, 0, 0, 0, 0,                   // the MCU's PC, stack and depth
        0, 1, 2, 0,                         // A, X, Y, SB
        0, 0, 1, 0, 0, 0,                   // C, Z, S, I, V, F
        0, 0, 0, 0, 0,                      // E, waiting, timer, its cycles, shifts
        0x81, 0x02, 6,                      // 128 times the digit 6
        0x34, 2, 8, 0, 0, 0,                // O, P; R0 flips
        0, 0, 0,                            // cycle, lead, held
        0x81, 0x20, 0x55,                   // the RAM
        0, 0, 0, 0, 0, 0, 0,                // the blitter
        0x18,                               // both planes on
        0x81, 0x80, 0x08, 0x43,             // 65,536 times red in front of green
        [105] = 0, 0, 1,                    // after the AY's registers and address: tones, envelope, noise
        [108 + 6 + 32 + 1] = 0, 0, 0, 0,    // after dividers, level, history and bias: CRC-32
    };
    // clang-format on
    enum { DIGIT = 63 };
    static const uint8_t store_m[] = {0x0D, 0x83, 0x03, 0x45, 0xC4}; // R3 = M; store
    begin(1);
    memcpy(mcu_rom, store_m, sizeof store_m);
    struct board *board = make_board(BOARD_ALL_SHORTCUTS);
    struct machine *machine = machine_new(board);
    for (int i = 0; i < 4; i++)
        state[6 + i] = (uint8_t)(board_checksum(board) >> 8 * i);
    reseal_state(state, sizeof state);
    assert_null(machine_load(machine, state, sizeof state));
    machine_step(machine, (struct ports){0}, &scene, NULL);
    assert_int_equal(machine_peek(machine, RAM + 0x234), 0xF6);
    assert_int_equal(machine_peek(machine, RAM + 0x7FF), 0x55);
    assert_int_equal(scene.turns, 1);
    assert_int_equal(scene.bitmap.colours[scene.bitmap.pixels[SIDE * SIDE - 1]], 0xFF0000);

    assert_int_equal(state[DIGIT], 6);
    state[DIGIT] = 16;
    reseal_state(state, sizeof state);
    assert_non_null(strstr(machine_load(machine, state, sizeof state), "cannot have"));
    machine_free(machine), board_free(board);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(test_blits_and_their_hints_draw_what_is_described),
        cmocka_unit_test(test_a_frame_draws_32_planes_and_no_more),
        cmocka_unit_test(test_endless_blits_of_any_shape_stop_at_the_bound),
        cmocka_unit_test(test_the_mcu_answers_at_the_end_of_a_turn),
        cmocka_unit_test(test_running_the_mcu_ahead_changes_nothing),
        cmocka_unit_test(test_a_row_that_the_mcu_reads_counts_as_read),
        cmocka_unit_test(test_a_state_written_out_by_hand),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
