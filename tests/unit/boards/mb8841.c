// The oracle compares the MB8841 with MAME one instruction at a time. Long runs must be the same.
#include <string.h>

#include "mb8841.h"
#include "seeded.h"
#include "unit.h"

struct rig {
    struct mb8841 mcu;
    uint32_t traffic; // a hash of all that the ports showed
};

static void note_ports(void *context)
{
    struct rig *rig = context;
    const uint8_t *r = rig->mcu.r;
    rig->traffic = 31 * rig->traffic + rig->mcu.o + rig->mcu.p + r[0] + r[1] + r[2] + r[3];
}

static uint8_t read_k(void *context)
{
    note_ports(context);
    return (uint8_t)(((struct rig *)context)->traffic >> 8);
}

static void run(struct rig *rig, const uint8_t *rom, int32_t until)
{
    struct mb8841_bus bus = {
        .rom = rom, .context = rig, .read_k = read_k, .wrote_r = {note_ports, NULL, note_ports}};
    mb8841_run(&rig->mcu, &bus, until);
}

// Some programs touch the timer so seldom that it overflows in the middle of a long stretch.
static void write_program(uint8_t *rom, uint64_t *seed)
{
    enum { TATH = 0x05, TATL = 0x06, RTI = 0x3C, EN = 0x3E, DIS = 0x3F, JPL = 0x68 };
    bool calm = unit_random(seed) % 2;
    for (unsigned i = 0; i < MB8841_ROM_SIZE; i++) {
        rom[i] = (uint8_t)unit_random(seed);
        bool jumps = rom[i] >= 0xC0 || rom[i] >> 4 == 6;
        if ((jumps && unit_random(seed) % 16) ||
            (calm && (rom[i] == TATH || rom[i] == TATL || rom[i] == DIS)))
            rom[i] = 0x70 | rom[i] % 16;
    }
    memcpy(rom, (uint8_t[]){JPL, 8, RTI, 0, RTI, 0, RTI, 0, EN, 0x86}, 10);
}

static void test_a_long_run_equals_single_instructions(void **unused)
{
    (void)unused;
    static uint8_t rom[MB8841_ROM_SIZE];
    static struct rig whole, stepped;
    unsigned overflows = 0;
    for (uint64_t program = 1; program <= 100; program++) {
        uint64_t seed = program;
        write_program(rom, &seed);
        memset(&whole, 0, sizeof whole);
        mb8841_reset(&whole.mcu);
        memcpy(&stepped, &whole, sizeof whole);
        for (int32_t until = 0; until < 30000; until += (int32_t)(unit_random(&seed) % 600)) {
            bool overflowed = whole.mcu.reg.timer_overflowed, pin = unit_random(&seed) % 2;
            run(&whole, rom, until);
            while (stepped.mcu.cycle < until)
                run(&stepped, rom, stepped.mcu.cycle + 1);
            assert_memory_equal(&whole, &stepped, sizeof whole);
            assert_in_range(whole.mcu.cycle, until, until + MB8841_MAX_OVERSHOOT);
            overflows += !overflowed && whole.mcu.reg.timer_overflowed;
            mb8841_set_interrupt_pin(&whole.mcu, pin);
            mb8841_set_interrupt_pin(&stepped.mcu, pin);
        }
    }
    assert_true(overflows > 50);
}

// MAME stops with an error here.
static void test_the_serial_buffer_waits_for_a_clock_from_its_pin(void **unused)
{
    (void)unused;
    static const uint8_t rom[MB8841_ROM_SIZE] = {0x9F, 0x07, 0x3E, 0x31}; // LI 15; TAS; EN 31
    struct rig rig = {0};
    mb8841_reset(&rig.mcu);
    run(&rig, rom, 100);
    assert_int_equal(rig.mcu.reg.pc, 100);
    assert_int_equal(rig.mcu.reg.serial, 15);
    assert_false(rig.mcu.reg.serial_full);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(test_a_long_run_equals_single_instructions),
        cmocka_unit_test(test_the_serial_buffer_waits_for_a_clock_from_its_pin),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
