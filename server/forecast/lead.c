#include "lead.h"

#include "metrics.h"

// Times are in ticks.
enum {
    PERIOD = 16,
    NEAR_NEED = 2, // a round trip of a frame or so is not worth hiding
    SILENCE = 60,  // a client that stops reporting wants no forecast
    // A change skips or repeats a frame on the player's screen, so they are spread out.
    CHANGE_GAP = 4,
    // A stalled thread makes up four ticks in a row, with no time between them. That is no strain.
    MISSES_IN_32 = 10,
    SECOND_STEP = 120, // for giving up the branches to help
    FIRST_CALM = 300,
    LONGEST_CALM = 16 * FIRST_CALM,
};

void lead_init(struct lead *lead, unsigned most, uint32_t settled)
{
    *lead = (struct lead){.most = most, .settled = settled, .calm_ticks = FIRST_CALM};
    for (uint32_t frame = settled - LEAD_HISTORY + 1; frame != settled + 1; frame++)
        lead->sent_at[frame % LEAD_HISTORY] = frame;
}

void lead_report(struct lead *lead, uint32_t shown)
{
    lead->reported_at = lead->ticks;
    if (lead_head(lead) - shown >= LEAD_HISTORY)
        return;
    uint32_t need = lead->settled - lead->sent_at[shown % LEAD_HISTORY] + 1;
    uint8_t *worst = &lead->needs[lead->ticks / PERIOD % LEAD_PERIODS];
    if (need > *worst)
        *worst = need < UINT8_MAX ? (uint8_t)need : UINT8_MAX;
}

void lead_strain(struct lead *lead)
{
    lead->strained_at = lead->ticks;
    if (lead->retreat == RETREAT_NO_LEAD ||
        (lead->retreat && lead->ticks - lead->retreated_at < SECOND_STEP))
        return;
    if (!lead->returned_at || lead->ticks - lead->returned_at > LONGEST_CALM)
        lead->calm_ticks = FIRST_CALM;
    else if (lead->ticks - lead->returned_at < FIRST_CALM && lead->calm_ticks < LONGEST_CALM)
        lead->calm_ticks *= 2;
    metric_add(METRIC_FORECAST_RETREATS, 1);
    lead->retreat++;
    lead->retreated_at = lead->ticks;
}

// It rises when two periods needed more, and falls when none needed as much.
static unsigned wanted(const struct lead *lead)
{
    unsigned worst = 0, second = 0;
    for (unsigned i = 0; i < LEAD_PERIODS; i++) {
        unsigned need = lead->needs[i], lesser = need < worst ? need : worst;
        second = lesser > second ? lesser : second;
        worst = need > worst ? need : worst;
    }
    if (second <= NEAR_NEED || lead->retreat == RETREAT_NO_LEAD ||
        lead->ticks - lead->reported_at > SILENCE)
        return 0;
    unsigned frames = second < lead->frames && worst >= lead->frames ? second + 1 : second;
    return frames < lead->most ? frames : lead->most;
}

void lead_tick(struct lead *lead, bool missed)
{
    uint32_t head = lead_head(lead);
    lead->settled++;
    if (++lead->ticks % PERIOD == 0)
        lead->needs[lead->ticks / PERIOD % LEAD_PERIODS] = 0;

    lead->missed = lead->missed << 1 | missed;
    if (missed && __builtin_popcount(lead->missed) >= MISSES_IN_32)
        lead_strain(lead);
    if (lead->retreat && lead->ticks - lead->strained_at >= lead->calm_ticks) {
        lead->retreat--;
        lead->strained_at = lead->returned_at = lead->ticks;
    }

    if (lead->ticks - lead->changed_at >= CHANGE_GAP) {
        unsigned goal = wanted(lead);
        if (goal != lead->frames)
            lead->changed_at = lead->ticks;
        lead->frames = lead->frames + (goal > lead->frames) - (goal < lead->frames);
    }
    while (head != lead_head(lead))
        lead->sent_at[++head % LEAD_HISTORY] = lead->settled;
}
