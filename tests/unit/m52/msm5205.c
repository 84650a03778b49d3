#include "unit.h"

#include <math.h>

#include "msm5205.h"

static struct msm5205 running(enum msm5205_rate rate, bool four_bits)
{
    struct msm5205 msm;
    msm5205_reset(&msm);
    msm5205_control(&msm, rate, four_bits, false);
    return msm;
}

static int clocks_to_rise(struct msm5205 *msm)
{
    int clocks = 1;
    while (!msm5205_run(msm, 1))
        clocks++;
    return clocks;
}

// Call just after VCK has risen.
static int decode(struct msm5205 *msm, uint8_t code)
{
    msm5205_write(msm, code);
    clocks_to_rise(msm);
    return msm->signal;
}

static void the_clock_rises_after_half_a_period_and_then_every_period(void **state)
{
    (void)state;
    static const int periods[] = {[MSM5205_4KHZ] = 96, [MSM5205_8KHZ] = 48, [MSM5205_6KHZ] = 64};
    for (int rate = 0; rate < MSM5205_STOPPED; rate++) {
        struct msm5205 msm = running(rate, true);
        assert_int_equal(msm5205_clocks_to_request(&msm), periods[rate] / 2);
        assert_int_equal(clocks_to_rise(&msm), periods[rate] / 2);
        msm5205_control(&msm, rate, true, true);
        assert_int_equal(msm5205_clocks_to_request(&msm), periods[rate]);
        assert_int_equal(clocks_to_rise(&msm), periods[rate]);
    }
    struct msm5205 stopped = running(MSM5205_STOPPED, true);
    assert_int_equal(msm5205_clocks_to_event(&stopped), MSM5205_NEVER);
}

static void a_code_is_taken_six_clocks_after_the_fall(void **state)
{
    (void)state;
    struct msm5205 msm = running(MSM5205_8KHZ, true);
    clocks_to_rise(&msm);
    msm5205_run(&msm, 24);
    msm5205_run(&msm, 5);
    msm5205_write(&msm, 0xF7);
    assert_int_equal(msm.signal, 0);
    msm5205_run(&msm, 1);
    assert_int_equal(msm.signal, 30);
    assert_int_equal(msm5205_output(&msm), 28);
}

static void codes_move_the_signal_and_the_step(void **state)
{
    (void)state;
    struct msm5205 msm = running(MSM5205_4KHZ, true);
    clocks_to_rise(&msm);
    assert_int_equal(decode(&msm, 0x0), 2);               // step 16
    assert_int_equal(decode(&msm, 0x7), 2 + 30);          // step 16
    assert_int_equal(decode(&msm, 0xD), 32 - 4 - 34 - 8); // step 34
    assert_int_equal(decode(&msm, 0x2), -14 + 6 + 25);    // step 50
    for (int i = 0; i < 10; i++)
        decode(&msm, 0x7);
    assert_int_equal(msm.signal, 2047);
    assert_int_equal(decode(&msm, 0xF), 2047 - 194 - 1552 - 776 - 388);
    assert_int_equal(decode(&msm, 0xF), -2048);
    msm5205_control(&msm, MSM5205_4KHZ, false, true);
    assert_int_equal(decode(&msm, 0x7), 0);
    msm5205_control(&msm, MSM5205_4KHZ, false, false);
    assert_int_equal(decode(&msm, 0x7), -(2 + 16 + 8)); // three bits: as E
}

static void steps_grow_by_a_tenth(void **state)
{
    (void)state;
    for (int index = 0; index <= MSM5205_MAX_INDEX; index++) {
        struct msm5205 msm = running(MSM5205_8KHZ, true);
        clocks_to_rise(&msm);
        msm.index = index;
        int step = (int)(16 * pow(1.1, index));
        assert_int_equal(decode(&msm, 0x4), step + step / 8);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_clock_rises_after_half_a_period_and_then_every_period),
        cmocka_unit_test(a_code_is_taken_six_clocks_after_the_fall),
        cmocka_unit_test(codes_move_the_signal_and_the_step),
        cmocka_unit_test(steps_grow_by_a_tenth),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
