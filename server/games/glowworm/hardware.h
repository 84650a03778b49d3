// The two boards' addresses and wiring. PENGO selects the board.
#pragma once

#include <stdbool.h>
#include <stdint.h>

#define REGISTERS(address) ((volatile uint8_t *)(address))

#ifdef PENGO
#define TILE_RAM ((uint8_t *)0x8000)
#define SPRITE_LOOKS REGISTERS(0x8FF0)
#define SOUND_REGISTERS REGISTERS(0x9000)
#define SPRITE_PLACES REGISTERS(0x9020)
#define LATCHES REGISTERS(0x9040)
#define WATCHDOG (*REGISTERS(0x9070))
#define DSW1 (*REGISTERS(0x9000))
#define DSW0 (*REGISTERS(0x9040))
#define IN1 (*REGISTERS(0x9080))
#define IN0 (*REGISTERS(0x90C0))
enum { STICK_UP = 1, STICK_DOWN = 2, STICK_LEFT = 4, STICK_RIGHT = 8 };
enum { IN0_COIN_1 = 0x10, IN0_COIN_2 = 0x20, IN0_SERVICE = 0x40 };
enum { LATCH_PALETTE_BANK = 2, LATCH_COIN_COUNTER = 4, LATCH_LOOKUP_BANK = 6, LATCH_GRAPHICS_BANK };
#else
#define TILE_RAM ((uint8_t *)0x4000)
#define SPRITE_LOOKS REGISTERS(0x4FF0)
#define LATCHES REGISTERS(0x5000)
#define SOUND_REGISTERS REGISTERS(0x5040)
#define SPRITE_PLACES REGISTERS(0x5060)
#define WATCHDOG (*REGISTERS(0x50C0))
#define IN0 (*REGISTERS(0x5000))
#define IN1 (*REGISTERS(0x5040))
#define DSW1 (*REGISTERS(0x5080))
enum { STICK_UP = 1, STICK_LEFT = 2, STICK_RIGHT = 4, STICK_DOWN = 8 };
enum { IN0_COIN_1 = 0x20, IN0_COIN_2 = 0x40, IN0_SERVICE = 0x80 };
enum { LATCH_COIN_COUNTER = 7 };
#endif

enum { STICK_ANY = 0x0F };
enum { IN1_START_1 = 0x20, IN1_START_2 = 0x40 };
enum { LATCH_INTERRUPT = 0, LATCH_SOUND = 1 };

// From a cell's tile number to its pens, and to the cell on its right. The cell below is the next.
enum { TO_PENS = 0x400, TO_RIGHT = -32 };
