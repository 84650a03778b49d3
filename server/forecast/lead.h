// Chooses how far ahead of the settled timeline a player's picture runs.
//
// The client reports each few frames as it shows them. A report that arrives n ticks after its
// frame was sent means that a press needs a lead of n + 1 to arrive in time, whatever the network,
// the relays and the client's own buffer each took of that. The lead follows the second worst
// quarter second of the last eight seconds, so that jitter counts and one stall does not.
//
// Under strain, from a narrow link or a busy thread, the branches go first and then the lead. Each
// comes back after a calm, which has to be longer each time that coming back failed.
#pragma once

#include <stdbool.h>
#include <stdint.h>

enum { LEAD_PERIODS = 32, LEAD_HISTORY = 128 };

enum retreat { RETREAT_NONE, RETREAT_NO_BRANCHES, RETREAT_NO_LEAD };

struct lead {
    unsigned frames; // the lead itself; 0 for no forecast
    enum retreat retreat;

    unsigned most;
    uint32_t settled, ticks;
    uint32_t sent_at[LEAD_HISTORY]; // by frame: the settled frame with which it was first sent
    uint8_t needs[LEAD_PERIODS];    // the worst of each period
    uint32_t reported_at, changed_at, strained_at, retreated_at, returned_at; // in ticks
    uint32_t calm_ticks;
    uint32_t missed; // a bit for each of the latest ticks whose forecast was not ready in time
};

void lead_init(struct lead *lead, unsigned most, uint32_t settled);
// The client had just begun to show this frame.
void lead_report(struct lead *lead, uint32_t shown);
void lead_strain(struct lead *lead);
// The room has made its next frame. `missed` if the forecast of the one before was never finished.
void lead_tick(struct lead *lead, bool missed);

// The furthest frame that the player has been sent, or is about to be.
static inline uint32_t lead_head(const struct lead *lead)
{
    return lead->settled + lead->frames;
}
