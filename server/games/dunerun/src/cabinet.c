#include "cabinet.h"

enum { MAX_CREDITS = 99, QUEUE_MASK = 7, COMMAND_READY = 0x80 };

uint8_t controls, controls_pressed, credits, players_starting;
bool free_play, screen_flipped;

static uint8_t controls_before, system_before, coins, facing_player_2;
static uint8_t queue[QUEUE_MASK + 1], queue_in, queue_out;

void sound_play(uint8_t cue)
{
    if ((uint8_t)(queue_in - queue_out) <= QUEUE_MASK)
        queue[queue_in++ & QUEUE_MASK] = cue;
}

// The first write interrupts the sound CPU and the second lets it go on. Cue 0 does nothing.
static void send_cue(uint8_t cue)
{
    SOUND_COMMAND = cue;
    SOUND_COMMAND = cue | COMMAND_READY;
}

static void add_credits(uint8_t count)
{
    credits += count;
    if (credits > MAX_CREDITS)
        credits = MAX_CREDITS;
    sound_play(CUE_COIN);
}

static void take_coin(uint8_t coins_per_credit)
{
    uint8_t bought = 0;
    if (++coins >= coins_per_credit) {
        coins = 0;
        bought = 1;
    }
    add_credits(bought);
}

static void count_coins(uint8_t pressed)
{
    static const uint8_t slot_2_credits[] = {6, 5, 3, 2};
    uint8_t coinage = SWITCHES_1 >> 4;
    if (SWITCHES_2 & SWITCH_ONE_SLOT) {
        free_play = !coinage;
        for (uint8_t slot = COIN_1; slot <= COIN_2; slot <<= 1) {
            if (!(pressed & slot))
                continue;
            if (coinage > 8)
                take_coin(16 - coinage);
            else
                add_credits(9 - coinage);
        }
    } else {
        free_play = !(coinage & 3);
        if (pressed & COIN_1)
            take_coin(4 - (coinage & 3));
        if (pressed & COIN_2)
            add_credits(slot_2_credits[coinage >> 2]);
    }
    if (pressed & SERVICE)
        add_credits(1);
}

static void read_system(void)
{
    uint8_t held = (~SYSTEM_INPUTS & (START_1 | START_2 | SERVICE | COIN_1)) | (~PANEL_2 & COIN_2);
    count_coins(held & ~system_before);
    system_before = held;

    uint8_t wanted = held & START_2 ? 2 : held & START_1;
    if (!players_starting && (free_play || credits >= wanted))
        players_starting = wanted;

    uint8_t outputs = facing_player_2;
    if (held & COIN_1)
        outputs |= OUTPUT_COUNTER_1;
    if (held & COIN_2)
        outputs |= OUTPUT_COUNTER_2;
    OUTPUTS = outputs;
    screen_flipped = facing_player_2 == (SWITCHES_2 & SWITCH_UNFLIPPED);
}

void cabinet_steer(uint8_t held)
{
    controls = held;
    controls_pressed = held & ~controls_before;
}

void cabinet_wait(void)
{
    if (queue_out != queue_in)
        send_cue(queue[queue_out++ & QUEUE_MASK]);
    __asm__("halt");
    frames++;
    read_system();
    controls_before = controls;
    cabinet_steer(~(facing_player_2 ? PANEL_2 : PANEL_1) & (RIGHT | LEFT | JUMP | FIRE));
}

void cabinet_face(uint8_t player)
{
    facing_player_2 = SWITCHES_2 & SWITCH_COCKTAIL ? player : 0;
}
