#include "forecast_pacer.h"

enum { SPAN_US = 250000, MARGIN_US = 1000, SLIDE_US = 250, MAX_WAIT_US = 120000 };

static int64_t second_worst_us(const struct forecast_pacer *pacer)
{
    int64_t worst = INT64_MIN, second = INT64_MIN;
    for (unsigned i = 0; i < pacer->spans && i < FORECAST_PACER_SPANS; i++) {
        int64_t late = pacer->worst_us[i], lesser = late < worst ? late : worst;
        second = lesser > second ? lesser : second;
        worst = late > worst ? late : worst;
    }
    return pacer->spans > 1 ? second : worst;
}

int64_t forecast_pacer_schedule(struct forecast_pacer *pacer, int64_t now_us, int64_t period_us)
{
    pacer->beat_us = pacer->spans ? pacer->beat_us + period_us : now_us;
    int64_t late_us = now_us - pacer->beat_us;
    if (!pacer->spans || now_us - pacer->span_us >= SPAN_US) {
        pacer->span_us = now_us;
        pacer->worst_us[pacer->spans++ % FORECAST_PACER_SPANS] = late_us;
    }
    int64_t *worst_us = &pacer->worst_us[(pacer->spans - 1) % FORECAST_PACER_SPANS];
    if (late_us > *worst_us)
        *worst_us = late_us;

    int64_t goal_us = second_worst_us(pacer) + MARGIN_US;
    pacer->wait_us = goal_us > pacer->wait_us - SLIDE_US ? goal_us : pacer->wait_us - SLIDE_US;
    if (pacer->wait_us > late_us + MAX_WAIT_US)
        pacer->wait_us = late_us + MAX_WAIT_US;
    return pacer->beat_us + pacer->wait_us;
}
