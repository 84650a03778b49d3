// The Rally-X board's addresses and wiring.
#pragma once

#include <stdbool.h>
#include <stdint.h>

#define REGISTERS(address) ((volatile uint8_t *)(address))

#define PANEL_CELLS ((uint8_t *)0x8000)
#define FIELD_CELLS ((uint8_t *)0x8400)
#define SPRITES ((uint8_t *)0x8014)
#define DOT_PLACES ((uint8_t *)0x8034)
#define DOT_LOOKS REGISTERS(0xA004)
#define SOUND_REGISTERS REGISTERS(0xA100)
#define SCROLL_X (*REGISTERS(0xA130))
#define SCROLL_Y (*REGISTERS(0xA140))
#define LATCHES REGISTERS(0xA180)
#define WATCHDOG (*REGISTERS(0xA080))
#define IN0 (*REGISTERS(0xA000))
#define IN1 (*REGISTERS(0xA080))
#define DSW (*REGISTERS(0xA100))

// From a cell's tile to its pens, and likewise to the second half of a sprite or a dot.
enum { TO_PENS = 0x800 };
enum { IN0_SERVICE = 1, IN_BUTTON = 2, IN_LEFT = 4, IN_RIGHT = 8, IN_START = 0x40, IN_COIN = 0x80 };
enum { LATCH_EXPLOSION, LATCH_INTERRUPT, LATCH_SOUND, LATCH_ACCEPT_COINS = 6, LATCH_COIN_COUNTER };
