#include "cabinet.h"

#include "game.h"
#include "panel.h"
#include "sound.h"

enum { MAX_CREDITS = 99, COIN_SLOTS = 2, COUNTER_PULSE_FRAMES = 8, START_HOLD_FRAMES = 12 };

struct switches switches;
uint8_t frame_kilocycles, frame_count, sticks[2], start_buttons;

static volatile bool working;
static uint8_t previous_in0, start_frames, counter_frames, uncounted_coins;
static uint16_t random_state;

// A slot's price is the credits that each coin in turn earns, as digits: "01" is two coins a
// credit.
static const char *prices[COIN_SLOTS];
static uint8_t coins_paid[COIN_SLOTS];

#ifdef PENGO
static void read_switches(void)
{
    static const char *const coinage[] = {"0001", "6",     "2", "1112", "01", "0102",  "4", "22223",
                                          "001",  "01011", "3", "12",   "1",  "11112", "5", "2223"};
    static const uint8_t paces[] = {6, 4, 1, 0};
    prices[0] = coinage[DSW1 & 0x0F];
    prices[1] = coinage[DSW1 >> 4];
    switches.bonus_life_tens = DSW0 & 0x01 ? 5000 : 3000;
    switches.demo_sounds = !(DSW0 & 0x02);
    switches.lives = 5 - (DSW0 >> 3 & 3);
    switches.pace = paces[DSW0 >> 6];
}

void cabinet_set_season(uint8_t season)
{
    LATCHES[LATCH_PALETTE_BANK] = season == WINTER || season == DUSK;
    LATCHES[LATCH_LOOKUP_BANK] = season == WINTER || season == FROST;
    LATCHES[LATCH_GRAPHICS_BANK] = season == WINTER || season == FROST;
}
#else
static void read_switches(void)
{
    static const char *const coinage[] = {"0", "1", "2", "01"};
    static const uint8_t lives[] = {1, 2, 3, 5};
    static const uint16_t bonus_tens[] = {1000, 1500, 2000, 0};
    prices[0] = prices[1] = coinage[DSW1 & 3];
    switches.free_play = !(DSW1 & 3);
    switches.lives = lives[DSW1 >> 2 & 3];
    switches.bonus_life_tens = bonus_tens[DSW1 >> 4 & 3];
    switches.pace = DSW1 & 0x40 ? 1 : 4;
    switches.demo_sounds = true;
}

void cabinet_set_season(uint8_t season)
{
    (void)season;
}
#endif

// The request stays up until its latch is cleared. Naming an interrupt number makes SDCC keep
// interrupts off until the end and return with EI, RETI.
void on_vblank(void) __critical __interrupt(0)
{
    LATCHES[LATCH_INTERRUPT] = 0;
    if (working)
        game.late_frames++;
    LATCHES[LATCH_INTERRUPT] = 1;
}

void cabinet_init(void)
{
    read_switches();
    LATCHES[LATCH_SOUND] = 1;
    LATCHES[LATCH_INTERRUPT] = 1;
}

static void add_credits(uint8_t credits)
{
    if (switches.free_play)
        return;
    game.credits += credits;
    if (game.credits > MAX_CREDITS)
        game.credits = MAX_CREDITS;
    sound_mute(false);
    sound_effect(TUNE_COIN);
    panel_refresh(PANEL_STATUS);
}

static void accept_coin(uint8_t slot)
{
    const char *price = prices[slot];
    add_credits(price[coins_paid[slot]++] - '0');
    if (!price[coins_paid[slot]])
        coins_paid[slot] = 0;
    uncounted_coins++;
}

// The counter is a solenoid, which needs time to pull and as long to let go.
static void drive_coin_counter(void)
{
    if (counter_frames) {
        LATCHES[LATCH_COIN_COUNTER] = --counter_frames >= COUNTER_PULSE_FRAMES;
    } else if (uncounted_coins) {
        uncounted_coins--;
        counter_frames = 2 * COUNTER_PULSE_FRAMES;
    }
}

static void read_controls(void)
{
    uint8_t in0 = ~IN0, in1 = ~IN1;
    uint8_t pressed = in0 & ~previous_in0;
    previous_in0 = in0;
    sticks[0] = in0 & STICK_ANY;
    sticks[1] = in1 & STICK_ANY;
    in1 &= IN1_START_1 | IN1_START_2;
    if (in1) {
        start_buttons = in1;
        start_frames = START_HOLD_FRAMES;
    } else if (!--start_frames) {
        start_buttons = 0;
    }
    if (pressed & IN0_COIN_1)
        accept_coin(0);
    if (pressed & IN0_COIN_2)
        accept_coin(1);
    if (pressed & IN0_SERVICE)
        add_credits(1);
}

void next_frame(void)
{
    sound_update();
    drive_coin_counter();
    // Kicked here and not by the interrupt, so that the watchdog notices a stuck game.
    WATCHDOG = 0;
    working = false;
    __asm__("ei\nhalt");
    working = true;
    frame_kilocycles = 0;
    frame_count++;
    read_controls();
}

bool cabinet_has_credit(void)
{
    return switches.free_play || game.credits;
}

bool cabinet_take_credit(void)
{
    if (!cabinet_has_credit())
        return false;
    if (!switches.free_play)
        game.credits--;
    panel_refresh(PANEL_STATUS);
    return true;
}

void random_seed(uint8_t seed)
{
    random_state = 0x5A00 | seed;
}

// A 16-bit xorshift generator.
uint8_t random_byte(void)
{
    random_state ^= random_state << 7;
    random_state ^= random_state >> 9;
    random_state ^= random_state << 8;
    return (uint8_t)random_state;
}
