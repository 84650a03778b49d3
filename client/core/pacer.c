#include "pacer.h"

enum {
    MARGIN_US = 20000, // how early a frame should be
    SURPLUS_US = 30000,
    ROUND_FRAMES = 32,
};

void pacer_restart(struct pacer *pacer)
{
    *pacer = (struct pacer){.period_us = pacer->period_us};
}

int64_t pacer_schedule(struct pacer *pacer, int64_t now_us)
{
    int64_t period = pacer->period_us, due = pacer->due_us + period;
    if (due < now_us + MARGIN_US)
        due += period / 16;
    else if (pacer->spare_us > MARGIN_US + SURPLUS_US)
        due -= period / 16;
    else
        due -= period / 100; // more than any clock's drift
    if (due < now_us)
        due = pacer->due_us ? now_us : now_us + MARGIN_US;

    if (!pacer->counted || due - now_us < pacer->least_spare_us)
        pacer->least_spare_us = due - now_us;
    if (++pacer->counted == ROUND_FRAMES) {
        pacer->spare_us = pacer->least_spare_us;
        pacer->counted = 0;
    }
    return pacer->due_us = due;
}
