#include "cabinet.h"

#include "game.h"
#include "panel.h"
#include "sound.h"

enum { MAX_HALF_CREDITS = 18, COUNTER_PULSE_FRAMES = 4 };

struct switches switches;
uint8_t frame_kilocycles, frame_count, controls[2];

static volatile bool working;
static bool muted;
static uint8_t half_credits_a_coin, half_credit, counter_frames;
static uint16_t chance;

// The request stays up until its latch is cleared.
void on_vblank(void) __critical __interrupt(0)
{
    game.late_frames += working;
    LATCHES[LATCH_INTERRUPT] = 0;
    LATCHES[LATCH_INTERRUPT] = 1;
}

void cabinet_init(void)
{
    static const uint8_t coinage[] = {0, 1, 4, 2};
    half_credits_a_coin = coinage[DSW >> 6];
    switches.free_play = !half_credits_a_coin;
    switches.points = 3 + (DSW & 0x06);
    switches.demo_sounds = DSW & 0x08;
    switches.hard = DSW & 0x10;
    LATCHES[LATCH_ACCEPT_COINS] = LATCHES[LATCH_SOUND] = LATCHES[LATCH_INTERRUPT] = 1;
}

static void add_half_credits(uint8_t halves)
{
    if (switches.free_play)
        return;
    halves += half_credit + 2 * game.credits;
    if (halves > MAX_HALF_CREDITS)
        halves = MAX_HALF_CREDITS;
    game.credits = halves >> 1;
    half_credit = halves & 1;
    cabinet_mute(false);
    sound_effect(TUNE_COIN);
    panel_refresh(PANEL_CREDITS);
}

// Returns the controls that have just been pressed.
static uint8_t read_panel(uint8_t side, uint8_t held)
{
    uint8_t pressed = held & ~controls[side];
    controls[side] = held;
    if (pressed & IN_COIN) {
        add_half_credits(half_credits_a_coin);
        counter_frames += 2 * COUNTER_PULSE_FRAMES;
    }
    return pressed;
}

void cabinet_wait(void)
{
    sound_update();
    if (counter_frames)
        LATCHES[LATCH_COIN_COUNTER] = (--counter_frames & COUNTER_PULSE_FRAMES) != 0;
    WATCHDOG = 0;
    working = false;
    __asm__("ei\nhalt");
    working = true;
    frame_kilocycles = 0;
    frame_count++;
    if (read_panel(0, ~IN0) & IN0_SERVICE)
        add_half_credits(2);
    read_panel(1, ~IN1);
}

bool cabinet_take_credits(uint8_t count)
{
    if (switches.free_play)
        return true;
    if (game.credits < count)
        return false;
    game.credits -= count;
    return true;
}

void cabinet_mute(bool mute)
{
    muted = mute;
    sound_mute(mute);
}

void cabinet_explode(bool held)
{
    LATCHES[LATCH_EXPLOSION] = held && !muted;
}

// A congruential generator, stirred by the moment at which it is asked.
uint8_t random_byte(void)
{
    chance = chance * 141 + 0x3619 + frame_count;
    return chance >> 8;
}

int8_t random_around(uint8_t spread)
{
    uint8_t span = 2 * spread + 1;
    return (uint8_t)((uint16_t)(random_byte() * span) >> 8) - spread;
}
