#include "unit.h"

#include <string.h>

#include "ay8910.h"

enum { TICKS = 2000 };
enum { TONE_A_ONLY = 0x3E, NOISE_A_ONLY = 0x37, STEADY = 0x3F };

// One channel's swing at each volume, worked out from the resistor network.
static const int swings[16] = {0,   75,   98,   128,  175,  243,  326,  534,
                               660, 1093, 1530, 2057, 2797, 3611, 4924, 6420};

static void set(struct ay8910 *ay, uint8_t address, uint8_t data)
{
    ay->address = address;
    ay8910_write(ay, data);
}

static void render(struct ay8910 *ay, int *levels, uint32_t ticks)
{
    int16_t changes[TICKS + 1] = {0};
    int level = ay->level;
    ay8910_render(ay, changes, ticks);
    for (uint32_t tick = 0; tick < ticks; tick++)
        levels[tick] = level += changes[tick];
}

static struct ay8910 playing(uint8_t mixer, uint8_t volume)
{
    struct ay8910 ay;
    ay8910_reset(&ay);
    set(&ay, AY8910_MIXER, mixer);
    set(&ay, AY8910_VOLUME, volume);
    return ay;
}

static void assert_near(int value, int expected, int tolerance)
{
    assert_in_range(value + 100, expected + 100 - tolerance, expected + 100 + tolerance);
}

static void volumes_follow_the_resistor_network(void **state)
{
    (void)state;
    int level;
    struct ay8910 ay;
    for (uint8_t volume = 0; volume < 16; volume++) {
        ay = playing(STEADY, volume);
        render(&ay, &level, 1);
        assert_near(level, swings[volume], volume ? 2 : 0);
    }
    set(&ay, AY8910_VOLUME + 1, 15);
    render(&ay, &level, 1);
    assert_near(level, 11300, 10);
    set(&ay, AY8910_VOLUME + 2, 15);
    render(&ay, &level, 1);
    assert_near(level, 15140, 10);
}

static void a_tone_changes_every_period(void **state)
{
    (void)state;
    static const unsigned periods[] = {0, 1, 7, 0x123};
    for (size_t i = 0; i < sizeof periods / sizeof periods[0]; i++) {
        int levels[TICKS];
        struct ay8910 ay = playing(TONE_A_ONLY, 15);
        set(&ay, AY8910_TONE, periods[i] & 0xFF);
        set(&ay, AY8910_TONE + 1, 0xF0 | periods[i] >> 8);
        render(&ay, levels, TICKS);
        for (unsigned tick = 0; tick < TICKS; tick++)
            assert_int_equal(levels[tick] > 0, tick / (periods[i] ? periods[i] : 1) % 2);
    }
}

static void noise_is_the_17_bit_sequence(void **state)
{
    (void)state;
    int levels[TICKS];
    struct ay8910 ay = playing(NOISE_A_ONLY, 15);
    set(&ay, AY8910_NOISE, 3);
    render(&ay, levels, TICKS);
    // The first 1 comes round after 17 shifts; then it meets the tap after 14 and the end after 17.
    const char *expected = "1000000000000000010000000000000100100000000001000001";
    for (size_t tick = 0; tick < 6 * strlen(expected); tick++)
        assert_int_equal(levels[tick] > 0, expected[tick / 6] == '1');
}

static void envelopes_have_their_sixteen_shapes(void **state)
{
    (void)state;
    // A character a ramp: falling, rising, low, high.
    static const char *const shapes[16] = {"f___", "f___", "f___", "f___", "r___", "r___",
                                           "r___", "r___", "ffff", "f___", "frfr", "f^^^",
                                           "rrrr", "r^^^", "rfrf", "r___"};
    struct ay8910 ay = playing(STEADY, 0x10);
    set(&ay, AY8910_ENVELOPE, 5);
    for (uint8_t shape = 0; shape < 16; shape++) {
        int levels[TICKS];
        set(&ay, AY8910_SHAPE, shape);
        render(&ay, levels, 643);
        for (unsigned tick = 0; tick < 640; tick++) {
            char ramp = shapes[shape][tick / 160];
            unsigned step = tick / 10 % 16;
            unsigned volume = ramp == 'f' ? 15 - step : ramp == 'r' ? step : ramp == '^' ? 15 : 0;
            assert_near(levels[tick], volume ? swings[volume] : 25, 2);
        }
    }
}

static void registers_read_back_their_own_bits(void **state)
{
    (void)state;
    static const uint8_t bits[16] = {8, 4, 8, 4, 8, 4, 5, 8, 5, 5, 5, 8, 8, 4, 8, 8};
    struct ay8910 ay = playing(STEADY, 0);
    set(&ay, 0x10, 0x55);
    assert_int_equal(ay8910_read(&ay), 0xFF);
    assert_int_equal(ay.registers[0], 0);
    set(&ay, AY8910_PORT_B, 0x12);
    assert_int_equal(ay8910_port_output(&ay, AY8910_PORT_B), 0xFF);
    set(&ay, AY8910_MIXER, 0x80);
    assert_int_equal(ay8910_port_output(&ay, AY8910_PORT_B), 0x12);
    assert_int_equal(ay8910_port_output(&ay, AY8910_PORT_A), 0xFF);
    for (uint8_t address = 0; address < 16; address++) {
        set(&ay, address, 0xFF);
        assert_int_equal(ay8910_read(&ay), (1 << bits[address]) - 1);
    }
}

// Unheard dividers are moved on by another route than heard ones, and must end up the same.
static void muting_and_splitting_do_not_disturb_the_dividers(void **state)
{
    (void)state;
    uint64_t seed = 1;
    struct ay8910 whole = playing(0, 0), split = whole, muted = whole;
    for (int round = 0; round < 3000; round++) {
        uint8_t address = unit_random(&seed) % 14, data = unit_random(&seed) >> (24 + round % 8);
        set(&whole, address, data);
        set(&split, address, data);
        set(&muted, address, address >= AY8910_VOLUME && address < AY8910_ENVELOPE ? 0 : data);
        int expected[TICKS], levels[TICKS];
        uint32_t ticks = 1 + unit_random(&seed) % 500, first = unit_random(&seed) % ticks;
        render(&whole, expected, ticks);
        render(&split, levels, first);
        render(&split, levels + first, ticks - first);
        assert_memory_equal(levels, expected, ticks * sizeof levels[0]);
        render(&muted, levels, ticks);
        assert_int_equal(muted.tones, whole.tones);
        assert_int_equal(muted.noise, whole.noise);
        assert_int_equal(muted.envelope_step, whole.envelope_step);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(volumes_follow_the_resistor_network),
        cmocka_unit_test(a_tone_changes_every_period),
        cmocka_unit_test(noise_is_the_17_bit_sequence),
        cmocka_unit_test(envelopes_have_their_sixteen_shapes),
        cmocka_unit_test(registers_read_back_their_own_bits),
        cmocka_unit_test(muting_and_splitting_do_not_disturb_the_dividers),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
