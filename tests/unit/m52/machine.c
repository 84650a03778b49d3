// The whole M52 through board.h: saved states, silence and the shape of its scenes.
#include "unit.h"

#include <string.h>
#include <zlib.h>

#include "board.h"
#include "scene_codec.h"

enum { REGION_SIZE = 0x4000, SAMPLES = 846 };

static const struct ports IDLE = {{0xFF, 0xFF, 0xFF, 0xFE, 0xFD}};

// Copies its own random bytes over the video RAM and the ports, and sends them as sound commands.
static const uint8_t main_program[] = {
    0x21, 0x00, 0x01, // LD HL,0100
    0x4E, 0x23,       // loop: LD C,(HL); INC HL
    0x5E, 0x23,       // LD E,(HL); INC HL
    0x7E, 0x23,       // LD A,(HL); INC HL
    0xED, 0x79,       // OUT (C),A
    0x16, 0x81, 0x12, // LD D,81; LD (DE),A
    0x16, 0xC8, 0x12, // LD D,C8; LD (DE),A
    0x16, 0xD0, 0x12, // LD D,D0; LD (DE),A
    0x10, 0xFE,       // DJNZ $
    0xCB, 0xB4,       // RES 6,H
    0x18, 0xE9,       // JR loop
};

// Writes its own random bytes to the AYs, which also sets the ADPCM going, and to the timer and
// the serial interface. Every interrupt feeds the ADPCM and disturbs that sequence.
static const uint8_t sound_program[] = {
    0x8E, 0x00, 0xFF,             // LDS #00FF
    0xCC, 0xFF, 0xFF, 0xDD, 0x00, // both ports are outputs
    0xDC, 0x80, 0xC3, 0x00, 0x05, // loop: LDD 80; ADDD #5
    0x8A, 0xF0, 0xDD, 0x80,       // ORAA #F0; STD 80
    0xDE, 0x80,                   // LDX 80
    0xA6, 0x00, 0x84, 0x0F,       // LDAA 0,X; ANDA #0F
    0xC6, 0x1D, 0xDD, 0x02,       // the register's number, to both AYs
    0x7F, 0x00, 0x03,             // CLR 03
    0xEC, 0x01, 0xC4, 0x18, 0x5C, // LDD 1,X; ANDB #18; INCB
    0xDD, 0x02, 0x7F, 0x00, 0x03, // the data, to either
    0xEC, 0x03, 0x97, 0x08,       // LDD 3,X; STAA TCSR
    0x84, 0x0F, 0xC4, 0x0D,       // the serial sender stays off, as its pin selects an AY
    0xDD, 0x10,                   // STD RMCR
    0x0E, 0x5A, 0x26, 0xFD, 0x0F, // CLI; DECB; BNE; SEI
    0x20, 0xCF,                   // BRA loop
};
static const uint8_t sound_handler[] = {
    0xDC, 0x08, 0xDB, 0x0A,       // LDD TCSR; ADDB counter
    0xD7, 0x21, 0xF7, 0x10, 0x00, // STAB ADPCM; STAB acknowledge
    0x7C, 0x00, 0x81,             // INC 81
    0x30, 0x86, 0x10, 0xAA, 0x00, // return with interrupts masked
    0xA7, 0x00, 0x3B,
};

static uint8_t roms[REGION_COUNT][REGION_SIZE];

static struct board *board_of_roms(void)
{
    struct rom_regions regions;
    for (int region = 0; region < REGION_COUNT; region++) {
        regions.data[region] = roms[region];
        regions.size[region] = REGION_SIZE;
    }
    struct board *board = board_new(BOARD_M52, &regions);
    assert_non_null(board);
    return board;
}

// Odd seeds run the programs above; even ones run noise.
static struct board *random_board(uint64_t seed)
{
    bool programmed = seed % 2;
    for (int region = 0; region < REGION_COUNT; region++)
        for (int i = 0; i < REGION_SIZE; i++)
            roms[region][i] = unit_random(&seed);
    if (programmed) {
        uint8_t *sound = roms[REGION_SOUND_PROGRAM];
        memcpy(roms[REGION_PROGRAM], main_program, sizeof main_program);
        memcpy(sound, sound_program, sizeof sound_program);
        memcpy(sound + 0x100, sound_handler, sizeof sound_handler);
        for (int vector = 0xFF0; vector < 0x1000; vector += 2) {
            sound[vector] = vector == 0xFFE ? 0xF0 : 0xF1;
            sound[vector + 1] = 0;
        }
    }
    return board_of_roms();
}

static void assert_same_scene(const struct scene *a, const struct scene *b)
{
    assert_memory_equal(a, b, offsetof(struct scene, layers));
    assert_memory_equal(a->layers, b->layers, a->layer_count * sizeof a->layers[0]);
    assert_memory_equal(a->maps, b->maps, a->map_count * sizeof a->maps[0]);
    assert_memory_equal(a->sprites, b->sprites, a->sprite_count * sizeof a->sprites[0]);
    assert_memory_equal(a->cells, b->cells, scene_cell_count(a) * sizeof a->cells[0]);
}

// The second machine is reloaded into a fresh one every frame, and is often not listened to.
static void reloading_and_not_listening_change_nothing(void **state)
{
    (void)state;
    static struct scene expected_scene, scene;
    struct bytes saved = {0};
    for (uint64_t seed = 0; seed < 10; seed++) {
        struct board *board = random_board(seed);
        struct machine *steady = machine_new(board), *reloaded = machine_new(board);
        int loud_frames = 0;
        for (int frame = 0; frame < 90; frame++) {
            int16_t expected[MACHINE_MAX_SAMPLES], samples[MACHINE_MAX_SAMPLES];
            assert_int_equal(machine_step(steady, IDLE, &expected_scene, expected), SAMPLES);
            loud_frames += expected[100] != expected[700];
            if (frame % 3 == 0) {
                assert_int_equal(machine_step(reloaded, IDLE, NULL, NULL), SAMPLES);
            } else {
                memset(&scene, frame, sizeof scene);
                machine_step(reloaded, IDLE, &scene, samples);
                assert_memory_equal(samples, expected, SAMPLES * sizeof samples[0]);
                assert_same_scene(&scene, &expected_scene);
            }
            saved.size = 0;
            machine_save(reloaded, &saved);
            machine_power_on(reloaded);
            assert_null(machine_load(reloaded, saved.data, saved.size));
        }
        assert_true(seed % 2 == 0 || loud_frames > 80);
        machine_free(steady);
        machine_free(reloaded);
        board_free(board);
    }
    bytes_destroy(&saved);
}

// Whatever is accepted must run, and lead to a state that is accepted too.
static void altered_sound_fields_are_refused_or_harmless(void **state)
{
    (void)state;
    enum { CRC_SIZE = 4, SOUND_FIELDS = 400 };
    struct board *board = random_board(1);
    struct machine *original = machine_new(board), *machine = machine_new(board);
    struct bytes saved = {0};
    uint64_t seed = 5;
    int refused = 0;
    for (int round = 0; round < 1200; round++) {
        if (round % 50 == 0)
            machine_step(original, IDLE, NULL, NULL);
        saved.size = 0;
        machine_save(original, &saved);
        saved.size -= CRC_SIZE;
        saved.data[saved.size - 1 - round % SOUND_FIELDS] ^= 1 + unit_random(&seed) % 127;
        bytes_put_u32(&saved, (uint32_t)crc32_z(0, saved.data, saved.size));
        if (machine_load(machine, saved.data, saved.size)) {
            refused++;
            continue;
        }
        machine_step(machine, IDLE, NULL, NULL);
        saved.size = 0;
        machine_save(machine, &saved);
        assert_null(machine_load(machine, saved.data, saved.size));
    }
    assert_in_range(refused, 50, 600);
    bytes_destroy(&saved);
    machine_free(original);
    machine_free(machine);
    board_free(board);
}

static void scenes_keep_their_shape_and_zero_what_is_unseen(void **state)
{
    (void)state;
    static struct scene first, scene;
    struct board *board = random_board(3);
    struct machine *machine = machine_new(board);
    machine_scene(machine, &first);
    int unseen = 0;
    for (int frame = 0; frame < 100; frame++) {
        machine_step(machine, IDLE, &scene, NULL);
        assert_int_equal(scene.turns, machine_flipped(machine) ? 2 : 0);
        assert_int_equal(scene.layer_count, first.layer_count);
        assert_int_equal(scene.sprite_count, first.sprite_count);
        for (unsigned i = 0; i < scene.layer_count; i++) {
            assert_int_equal(scene.layers[i].kind, first.layers[i].kind);
            assert_int_equal(scene.layers[i].first, first.layers[i].first);
        }
        for (unsigned i = 0; i < scene.sprite_count; i++) {
            const struct sprite *sprite = &scene.sprites[i], zero = {0};
            if (sprite->flags & SPRITE_VISIBLE) {
                assert_true(sprite->x < scene.width && sprite->y > -16);
            } else {
                assert_memory_equal(sprite, &zero, sizeof zero);
                unseen++;
            }
        }
    }
    assert_true(unseen > 100);
    machine_free(machine);
    board_free(board);
}

static void scenes_reach_a_viewer_unchanged(void **state)
{
    (void)state;
    static struct scene scene, sent, received;
    struct board *board = random_board(7);
    struct machine *machine = machine_new(board);
    struct bytes delta = {0};
    for (int frame = 0; frame < 200; frame++) {
        machine_step(machine, IDLE, &scene, NULL);
        delta.size = 0;
        scene_encode_delta(&sent, &scene, &delta);
        assert_true(scene_apply(&received, delta.data, delta.size));
        assert_same_scene(&received, &scene);
    }
    bytes_destroy(&delta);
    machine_free(machine);
    board_free(board);
}

static void power_on_is_silent(void **state)
{
    (void)state;
    memset(roms, 0, sizeof roms);
    struct board *board = board_of_roms();
    struct machine *machine = machine_new(board);
    int16_t samples[MACHINE_MAX_SAMPLES];
    const int16_t silence[SAMPLES] = {0};
    for (int frame = 0; frame < 3; frame++) {
        memset(samples, 1, sizeof samples);
        machine_step(machine, IDLE, NULL, samples);
        assert_memory_equal(samples, silence, sizeof silence);
    }
    machine_free(machine);
    board_free(board);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(reloading_and_not_listening_change_nothing),
        cmocka_unit_test(altered_sound_fields_are_refused_or_harmless),
        cmocka_unit_test(scenes_keep_their_shape_and_zero_what_is_unseen),
        cmocka_unit_test(scenes_reach_a_viewer_unchanged),
        cmocka_unit_test(power_on_is_silent),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
