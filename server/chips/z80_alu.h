// Part of z80_core.h: arithmetic and its flags.
#pragma once

#include "z80_access.h"

enum { Z80_XY = Z80_X | Z80_Y, Z80_SZP = Z80_S | Z80_Z | Z80_PV };

// `carries` is both operands and the 9-bit result XORed: bit n is the carry or borrow into bit n.
Z80_INLINE unsigned z80_carry_flags(unsigned carries)
{
    return z80_flags_of.carries[carries];
}

Z80_INLINE void z80_add(struct z80_run *c, uint8_t value, unsigned carry)
{
    unsigned sum = c->a + value + carry;
    z80_set_flags(c, z80_flags_of.plain[sum & 0xFF] | z80_carry_flags(c->a ^ value ^ sum));
    c->a = (uint8_t)sum;
}

Z80_INLINE uint8_t z80_subtract(struct z80_run *c, uint8_t from, uint8_t value, unsigned borrow)
{
    unsigned difference = (from - value - borrow) & 0x1FF;
    z80_set_flags(c, z80_flags_of.plain[difference & 0xFF] | Z80_N |
                         z80_carry_flags(from ^ value ^ difference));
    return (uint8_t)difference;
}

// Operations as opcodes number them: ADD ADC SUB SBC AND XOR OR CP.
Z80_INLINE void z80_alu(struct z80_run *c, unsigned operation, uint8_t value)
{
    switch (operation) {
    case 0: z80_add(c, value, 0); break;
    case 1: z80_add(c, value, c->f & Z80_C); break;
    case 2: c->a = z80_subtract(c, c->a, value, 0); break;
    case 3: c->a = z80_subtract(c, c->a, value, c->f & Z80_C); break;
    case 4: z80_set_flags(c, z80_flags_of.parity[c->a &= value] | Z80_H); break;
    case 5: z80_set_flags(c, z80_flags_of.parity[c->a ^= value]); break;
    case 6: z80_set_flags(c, z80_flags_of.parity[c->a |= value]); break;
    default:
        z80_subtract(c, c->a, value, 0);
        c->f = (c->f & ~Z80_XY) | (value & Z80_XY);
        break;
    }
}

Z80_INLINE uint8_t z80_increment(struct z80_run *c, uint8_t value)
{
    z80_set_flags(c, (c->f & Z80_C) | z80_flags_of.inc[++value]);
    return value;
}

Z80_INLINE uint8_t z80_decrement(struct z80_run *c, uint8_t value)
{
    z80_set_flags(c, (c->f & Z80_C) | z80_flags_of.dec[--value]);
    return value;
}

Z80_INLINE unsigned z80_word_sum_flags(unsigned flags, unsigned to, unsigned value)
{
    unsigned sum = to + value;
    return (flags & Z80_SZP) | (sum >> 8 & Z80_XY) | ((to ^ value ^ sum) >> 8 & Z80_H) | sum >> 16;
}

Z80_INLINE uint16_t z80_add_words(struct z80_run *c, uint16_t to, uint16_t value)
{
    Z80_CPU->wz = to + 1;
    z80_set_flags(c, z80_word_sum_flags(c->f, to, value));
    return (uint16_t)(to + value);
}

// ADC HL,rr and SBC HL,rr
Z80_INLINE void z80_carry_words(struct z80_run *c, uint16_t value, bool subtract)
{
    unsigned operand = value + (c->f & Z80_C);
    unsigned result = (subtract ? c->hl - operand : c->hl + operand) & 0x1FFFF;
    Z80_CPU->wz = c->hl + 1;
    z80_set_flags(c, z80_carry_flags((c->hl ^ value ^ result) >> 8) | (subtract ? Z80_N : 0) |
                         (result >> 8 & (Z80_S | Z80_XY)) | (result & 0xFFFF ? 0 : Z80_Z));
    c->hl = (uint16_t)result;
}

// Shifts as opcodes number them: RLC RRC RL RR SLA SRA SLL SRL. Bit 8 of the result is the carry.
Z80_INLINE unsigned z80_shifted(unsigned operation, unsigned value, unsigned carry)
{
    unsigned right = value >> 1 | (value & 1) << 8;
    switch (operation) {
    case 0: return value << 1 | value >> 7;
    case 1: return right | (value & 1) << 7;
    case 2: return value << 1 | carry;
    case 3: return right | carry << 7;
    case 4: return value << 1;
    case 5: return right | (value & 0x80);
    case 6: return value << 1 | 1;
    default: return right;
    }
}

Z80_INLINE void z80_set_rotated_a(struct z80_run *c, unsigned result)
{
    c->a = (uint8_t)result;
    z80_set_flags(c, (c->f & Z80_SZP) | (result & Z80_XY) | result >> 8);
}

// RLCA RRCA RLA RRA
Z80_INLINE void z80_rotate_a(struct z80_run *c, unsigned operation)
{
    z80_set_rotated_a(c, z80_shifted(operation, c->a, c->f & Z80_C));
}

Z80_INLINE void z80_complement(struct z80_run *c)
{
    c->a ^= 0xFF;
    z80_set_flags(c, (c->f & ~Z80_XY) | (c->a & Z80_XY) | Z80_H | Z80_N);
}

Z80_INLINE void z80_decimal_adjust(struct z80_run *c)
{
    unsigned carry = (c->f & Z80_C) || c->a > 0x99;
    unsigned adjustment = (carry ? 0x60 : 0) | ((c->f & Z80_H) || (c->a & 0x0F) > 9 ? 0x06 : 0);
    uint8_t result = (uint8_t)(c->f & Z80_N ? c->a - adjustment : c->a + adjustment);
    z80_set_flags(c,
                  z80_flags_of.parity[result] | (c->f & Z80_N) | ((c->a ^ result) & Z80_H) | carry);
    c->a = result;
}

// SCF and CCF. X and Y keep their old ones too, unless the instruction before computed flags.
Z80_INLINE void z80_set_carry(struct z80_run *c, unsigned h_and_c)
{
    unsigned hidden = z80_is_latest(c, c->flags_at) ? c->a : c->a | c->f;
    z80_spend(c, 4, 1);
    z80_set_flags(c, (c->f & Z80_SZP) | (hidden & Z80_XY) | h_and_c);
}
