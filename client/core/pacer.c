#include "pacer.h"

enum {
    MARGIN_US = 20000, // how early a frame should be
    ROUND_FRAMES = 64,
    MAX_STRETCH = 16, // a frame is shown longer or shorter by at most one part in this many
};

void pacer_restart(struct pacer *pacer)
{
    *pacer = (struct pacer){.period_us = pacer->period_us};
}

int64_t pacer_schedule(struct pacer *pacer, int64_t now_us)
{
    int64_t due_us = pacer->due_us + pacer->period_us;
    if (due_us < now_us)
        due_us = pacer->due_us ? now_us : now_us + MARGIN_US;
    int64_t spare_us = due_us - now_us - MARGIN_US;
    if (pacer->shift_us < -spare_us)
        pacer->shift_us = -spare_us;
    if (!pacer->counted || spare_us < pacer->least_spare_us)
        pacer->least_spare_us = spare_us;
    if (++pacer->counted == ROUND_FRAMES) {
        // Only a part, as the next round may be rougher than this one.
        if (pacer->least_spare_us > 0)
            pacer->shift_us = -pacer->least_spare_us / 2;
        pacer->counted = 0;
    }
    int64_t most_us = pacer->period_us / MAX_STRETCH, step_us = pacer->shift_us;
    step_us = step_us > most_us ? most_us : step_us < -most_us ? -most_us : step_us;
    pacer->shift_us -= step_us;
    return pacer->due_us = due_us + step_us;
}
