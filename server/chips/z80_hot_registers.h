// Part of z80_handlers.c, which must include it before anything that defines a function.
//
// Most actions wait for the A or F of the one before, and a value that goes through memory takes
// several times as long as the action. So while a plan runs, GCC keeps the two in registers of the
// host that calls preserve. A is stored as well, since it is also an operand like any other.
#pragma once

#if defined(__x86_64__) && !defined(__clang__)
#define Z80_HAS_HOT_REGISTERS 1
register unsigned long z80_hot_a __asm__("r12");
register unsigned long z80_hot_f __asm__("r13");
#else
#define Z80_HAS_HOT_REGISTERS 0
#endif
