#include "panel.h"

enum {
    // Games debounce their buttons over a few frames, but act on a stick at once.
    BUTTON_FRAMES = 3,
    START_FRAMES = 6,
    RELEASE_FRAMES = 2,
    STARTS = CONTROL_START1 | CONTROL_START2,
    MAX_WAITING_COINS = 4,
};

void panel_tap(struct panel *panel, unsigned controls)
{
    for (unsigned i = 0; i < CONTROL_COUNT; i++) {
        unsigned bit = 1u << i;
        if (!(controls & bit))
            continue;
        if (bit == CONTROL_COIN) {
            panel->coins += panel->coins < MAX_WAITING_COINS;
        } else if (bit & CONTROL_STICK) {
            directions_press(panel->directions, bit);
            panel->owed[i] = 1;
        } else {
            panel->owed[i] = bit >= CONTROL_START1 ? START_FRAMES : BUTTON_FRAMES;
            // A release and a press that arrive together would look like one long press.
            if (panel->shown & bit)
                panel->gap[i] = RELEASE_FRAMES;
        }
    }
}

unsigned panel_set(struct panel *panel, unsigned held, int64_t now_ms)
{
    unsigned pressed = held & ~panel->held & CONTROL_ALL;
    panel_tap(panel, pressed);
    panel->held = held & CONTROL_ALL;
    panel->heard_ms = now_ms;
    return pressed;
}

unsigned panel_frame(struct panel *panel, unsigned stick_ways, unsigned coin_frames, int64_t now_ms)
{
    if (now_ms - panel->heard_ms > PANEL_SILENCE_MS)
        panel->held = 0;
    unsigned down = panel->held;
    // A start waits for the coins before it, or the game would have no credit for it yet.
    unsigned waiting = panel->coins || panel->coin_clock ? STARTS : 0;
    for (unsigned i = 0; i < CONTROL_COUNT; i++) {
        if (panel->gap[i] || waiting >> i & 1) {
            panel->gap[i] -= panel->gap[i] > 0;
            down &= ~(1u << i);
        } else if (panel->owed[i]) {
            panel->owed[i]--;
            down |= 1u << i;
        }
    }

    unsigned result = down & ~(CONTROL_STICK | CONTROL_COIN);
    result |= directions_latest(panel->directions, down & panel_ways(stick_ways));

    if (!panel->coin_clock && panel->coins) {
        panel->coins--;
        panel->coin_clock = (uint8_t)(2 * coin_frames);
    }
    if (panel->coin_clock && panel->coin_clock-- > coin_frames)
        result |= CONTROL_COIN;
    panel->shown = (uint16_t)result;
    return result;
}

void ballot_add(struct ballot *ballot, unsigned controls)
{
    ballot->voters += controls != 0;
    for (unsigned i = 0; controls >> i; i++)
        ballot->votes[i] += controls >> i & 1;
}

unsigned ballot_result(const struct ballot *ballot, unsigned previous)
{
    unsigned result = 0, most = 0;
    for (unsigned i = 0; i < CONTROL_COUNT; i++) {
        unsigned bit = 1u << i, votes = ballot->votes[i];
        if (!votes)
            continue;
        if (bit & CONTROL_STICK) {
            if (votes > most || (votes == most && (previous & bit))) {
                most = votes;
                result = bit;
            }
        } else if (bit >= CONTROL_COIN || 2 * votes >= ballot->voters) {
            result |= bit;
        }
    }
    return result;
}
