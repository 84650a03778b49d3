#include "art.h"
#include "hardware.h"

static uint8_t x, y, tone_frames;

void on_vblank(void) __critical __interrupt(0)
{
    LATCHES[LATCH_INTERRUPT] = 0;
    WATCHDOG = 0;
    LATCHES[LATCH_INTERRUPT] = 1;
}

void main(void)
{
    for (uint16_t i = 0; i < 0x400; i++) {
        TILE_RAM[i] = TILE_GROUND;
        TILE_RAM[i + TO_PENS] = PENS_WORM;
    }
    LATCHES[LATCH_INTERRUPT] = LATCHES[LATCH_SOUND] = 1;
    x = y = 128;
    for (uint8_t frame = 0;; frame++) {
        __asm__("ei\nhalt");
        uint8_t pressed = ~IN0;
        x += !!(pressed & STICK_LEFT) - !!(pressed & STICK_RIGHT);
        y += !!(pressed & STICK_UP) - !!(pressed & STICK_DOWN);
        if ((pressed & IN0_COIN_1) || !(frame & 63))
            tone_frames = 30;
        SOUND_REGISTERS[0x13] = 1 + (frame >> 7);
        SOUND_REGISTERS[0x15] = tone_frames ? --tone_frames >> 1 : 0;
        SPRITE_LOOKS[1] = SPRITE_LOOKS[3] = PENS_WORM;
        SPRITE_PLACES[0] = x;
        SPRITE_PLACES[1] = y;
        SPRITE_PLACES[2] = frame;
        SPRITE_PLACES[3] = 80;
    }
}
