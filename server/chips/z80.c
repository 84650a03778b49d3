#include "z80.h"

#include <string.h>

#define PLAIN(n) (((n) & (Z80_S | Z80_Y | Z80_X)) | ((n) == 0 ? Z80_Z : 0))
// Bit n of 0x9669 says whether the digit n has an even number of ones.
#define PARITY(n) (PLAIN(n) | (0x9669 >> ((n) % 16 ^ (n) / 16) & 1 ? Z80_PV : 0))
#define INC(n) (PLAIN(n) | ((n) == 0x80 ? Z80_PV : 0) | ((n) % 16 == 0 ? Z80_H : 0))
#define DEC(n) (PLAIN(n) | ((n) == 0x7F ? Z80_PV : 0) | ((n) % 16 == 15 ? Z80_H : 0) | Z80_N)

// A signed overflow is a carry into bit 7 that differs from the one out of it.
#define CARRIES(n) (((n)&Z80_H) | ((n) >> 8 & Z80_C) | (((n) + 0x80) >> 6 & Z80_PV))
#define CARRIES_OUT(n) CARRIES((n) + 0x100)

#define ROW(G, h)                                                                                  \
    G(h##0), G(h##1), G(h##2), G(h##3), G(h##4), G(h##5), G(h##6), G(h##7), G(h##8), G(h##9),      \
        G(h##A), G(h##B), G(h##C), G(h##D), G(h##E), G(h##F)
#define TABLE(G)                                                                                   \
    ROW(G, 0x0), ROW(G, 0x1), ROW(G, 0x2), ROW(G, 0x3), ROW(G, 0x4), ROW(G, 0x5), ROW(G, 0x6),     \
        ROW(G, 0x7), ROW(G, 0x8), ROW(G, 0x9), ROW(G, 0xA), ROW(G, 0xB), ROW(G, 0xC), ROW(G, 0xD), \
        ROW(G, 0xE), ROW(G, 0xF)

const struct z80_flag_tables z80_flags_of = {
    .plain = {TABLE(PLAIN)},
    .parity = {TABLE(PARITY)},
    .inc = {TABLE(INC)},
    .dec = {TABLE(DEC)},
    .carries = {TABLE(CARRIES), TABLE(CARRIES_OUT)},
};

void z80_power_on(struct z80 *cpu)
{
    *cpu = (struct z80){.af = Z80_Z, .ix = 0xFFFF, .iy = 0xFFFF};
}

bool z80_same(const struct z80 *a, const struct z80 *b)
{
    // Padding comes only between `nmi` and `cycle`.
    return a->cycle == b->cycle && memcmp(a, b, offsetof(struct z80, nmi) + sizeof a->nmi) == 0;
}

void z80_reset(struct z80 *cpu)
{
    cpu->pc = cpu->wz = 0;
    cpu->i = cpu->r = cpu->im = 0;
    cpu->prefix = Z80_NO_PREFIX;
    cpu->iff1 = cpu->iff2 = cpu->halted = cpu->nmi = false;
    cpu->after_flags = cpu->after_ei = cpu->after_ld_ir = false;
}
