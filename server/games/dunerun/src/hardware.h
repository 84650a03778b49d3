// The Irem M52 as its Z80 sees it.
#pragma once

#include <stdbool.h>
#include <stdint.h>

#define TILE_CODES ((uint8_t *)0x8000)
#define TILE_COLOURS_OFFSET 0x400
#define SPRITE_RAM ((uint8_t *)0xC800)

// Controls read 0 when pressed.
#define SYSTEM_INPUTS (*(volatile uint8_t *)0xD000)
#define PANEL_1 (*(volatile uint8_t *)0xD001)
#define PANEL_2 (*(volatile uint8_t *)0xD002)
#define SWITCHES_1 (*(volatile uint8_t *)0xD003)
#define SWITCHES_2 (*(volatile uint8_t *)0xD004)
#define SOUND_COMMAND (*(volatile uint8_t *)0xD000)
#define OUTPUTS (*(volatile uint8_t *)0xD001)

enum { START_1 = 0x01, START_2 = 0x02, SERVICE = 0x04, COIN_1 = 0x08, COIN_2 = 0x10 };
enum { RIGHT = 0x01, LEFT = 0x02, JUMP = 0x20, FIRE = 0x80 };
enum { SWITCH_UNFLIPPED = 0x01, SWITCH_COCKTAIL = 0x02, SWITCH_ONE_SLOT = 0x04 };
enum { SWITCH_MORTAL = 0x40 };
enum { OUTPUT_FLIP = 0x01, OUTPUT_COUNTER_1 = 0x02, OUTPUT_COUNTER_2 = 0x20 };
enum { MIRROR_Y = 0x80 };
enum { SHOW_DUNES = 0x04, SHOW_CITY = 0x02, HIDE_MESAS = 0x10 };

__sfr __at(0x00) GROUND_SCROLL;
__sfr __at(0x40) NEAR_X;
__sfr __at(0x60) NEAR_Y;
__sfr __at(0x80) FAR_X;
__sfr __at(0xA0) FAR_Y;
__sfr __at(0xC0) BACKGROUNDS;

// A position with a fraction. Every x is as sprites count it, 7 more than the picture's, so that
// a byte spans the screen and a little on each side.
union position {
    uint16_t exact;
    struct {
        uint8_t fraction, pixel;
    };
};

// Whether two coordinates are less than `reach` apart.
#define NEAR(a, b, reach) ((uint8_t)((a) - (b) + (reach)-1) < (uint8_t)(2 * (reach)-1))
