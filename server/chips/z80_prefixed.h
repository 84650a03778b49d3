// Part of z80_core.h: the instructions behind the prefixes CB, ED, DD and FD.
//
// Opcodes are written in octal, in which their three fields are one digit each.
#pragma once

#include "z80_alu.h"

Z80_INLINE bool z80_is_bit_test(uint8_t opcode)
{
    return opcode >> 6 == 1;
}

// A CB instruction's work on `value`. BIT takes its X and Y flags from `hidden`.
Z80_INLINE uint8_t z80_bit_operation(struct z80_run *c, uint8_t opcode, uint8_t value,
                                     uint8_t hidden)
{
    unsigned y = opcode >> 3 & 7;
    switch (opcode >> 6) {
    case 0: {
        unsigned result = z80_shifted(y, value, c->f & Z80_C);
        z80_set_flags(c, z80_flags_of.parity[result & 0xFF] | result >> 8);
        return (uint8_t)result;
    }
    case 1:
        z80_set_flags(c, (z80_flags_of.parity[value & 1 << y] & Z80_SZP) | (hidden & Z80_XY) |
                             Z80_H | (c->f & Z80_C));
        return value;
    case 2: return value & ~(1 << y);
    default: return value | 1 << y;
    }
}

// With an index prefix, the undocumented forms also copy the result to a register.
Z80_INLINE void z80_bits_in_memory(struct z80_run *c, uint8_t opcode, uint16_t address)
{
    uint8_t result = z80_bit_operation(c, opcode, z80_read(c, address), Z80_CPU->wz >> 8);
    if (z80_is_bit_test(opcode))
        return;
    z80_spend(c, 3, 0);
    z80_write(c, address, result);
    z80_set_register(c, opcode & 7, result);
}

Z80_INLINE void z80_bits(struct z80_run *c)
{
    uint8_t opcode = z80_opcode(c);
    if ((opcode & 7) == Z80_AT_HL) {
        z80_spend(c, 12, 2);
        z80_bits_in_memory(c, opcode, c->hl);
    } else {
        uint8_t value = z80_register(c, opcode & 7);
        z80_spend(c, 8, 2);
        z80_set_register(c, opcode & 7, z80_bit_operation(c, opcode, value, value));
    }
}

// Block instructions take X and Y from bits 3 and 1 of an internal sum.
Z80_INLINE unsigned z80_block_xy(unsigned sum)
{
    return (sum & Z80_X) | (sum << 4 & Z80_Y);
}

// The flags of INI, IND, OUTI and OUTD, which moved `value` and added `addend` to it internally.
Z80_INLINE void z80_block_io_flags(struct z80_run *c, uint8_t value, uint8_t addend, bool repeats)
{
    unsigned b = c->bc >> 8, sum = value + addend;
    unsigned parity_of = (sum & 7) ^ b;
    unsigned flags = z80_flags_of.plain[b] | (value >> 6 & Z80_N);
    if (sum > 0xFF)
        flags |= Z80_H | Z80_C;
    if (repeats && b != 0) {
        // The five cycles that step back send B through the ALU once more.
        unsigned stepped = sum <= 0xFF ? b : value & 0x80 ? b - 1 : b + 1;
        parity_of ^= stepped & 7;
        flags = (flags & ~Z80_H) | ((b ^ stepped) & Z80_H);
    }
    z80_set_flags(c, flags | (z80_flags_of.parity[parity_of] & Z80_PV));
}

// One round of LDI, CPI, INI or OUTI, or of their decrementing and repeating forms.
Z80_INLINE void z80_block(struct z80_run *c, uint8_t opcode)
{
    int step = opcode & 010 ? -1 : 1;
    bool repeats = opcode & 020, unfinished;
    uint16_t address = c->hl;
    uint8_t value;
    c->hl = z80_plus(c->hl, step);
    z80_spend(c, 8, 0);
    switch (opcode & 3) {
    case 0:
        value = z80_read(c, address);
        z80_write(c, c->de, value);
        c->de = z80_plus(c->de, step);
        c->bc = z80_plus(c->bc, -1);
        unfinished = c->bc != 0;
        z80_set_flags(c, (c->f & (Z80_S | Z80_Z | Z80_C)) | z80_block_xy(c->a + value) |
                             (unfinished ? Z80_PV : 0));
        break;
    case 1: {
        unsigned carry = c->f & Z80_C;
        value = z80_subtract(c, c->a, z80_read(c, address), 0);
        Z80_CPU->wz += step;
        c->bc = z80_plus(c->bc, -1);
        unfinished = c->bc != 0 && value != 0;
        c->f = (c->f & (Z80_S | Z80_Z | Z80_H | Z80_N)) | carry | (c->bc ? Z80_PV : 0) |
               z80_block_xy(value - (c->f & Z80_H ? 1u : 0u));
        break;
    }
    case 2:
        value = z80_bus_in(c->bus, c->bc);
        z80_write(c, address, value);
        Z80_CPU->wz = c->bc + step;
        c->bc = z80_plus(c->bc, -0x100);
        unfinished = c->bc >> 8;
        z80_block_io_flags(c, value, (uint8_t)(c->bc + step), repeats);
        break;
    default:
        value = z80_read(c, address);
        c->bc = z80_plus(c->bc, -0x100);
        z80_bus_out(c->bus, c->bc, value, z80_now(c));
        Z80_CPU->wz = c->bc + step;
        unfinished = c->bc >> 8;
        z80_block_io_flags(c, value, (uint8_t)c->hl, repeats);
        break;
    }
    if (repeats && unfinished) {
        z80_spend(c, 5, 0);
        c->pc -= 2;
        Z80_CPU->wz = c->pc + 1;
        c->f = (c->f & ~Z80_XY) | (c->pc >> 8 & Z80_XY);
    }
}

// ED 47 to ED 7F in steps of 8: LD I,A; LD R,A; LD A,I; LD A,R; RRD; RLD; two that do nothing.
Z80_INLINE void z80_special(struct z80_run *c, unsigned y)
{
    struct z80 *cpu = Z80_CPU;
    unsigned fetches = c->timer & 0x7F;
    if (y < 4)
        z80_spend(c, 1, 0);
    cpu->used_r |= y == 1 || y == 3;
    if (y == 0) {
        cpu->i = c->a;
    } else if (y == 1) {
        cpu->r = z80_refreshed(c->a, 0x80 - fetches); // z80_leave adds them again
    } else if (y < 4) {
        c->a = y == 2 ? cpu->i : z80_refreshed(cpu->r, fetches);
        z80_set_flags(c, (c->f & Z80_C) | z80_flags_of.plain[c->a] | (cpu->iff2 ? Z80_PV : 0));
        c->ld_ir_at = (uint32_t)c->timer;
    } else if (y < 6) {
        uint8_t value = z80_read(c, c->hl), digit = c->a & 0x0F;
        z80_spend(c, 10, 0);
        z80_write(c, c->hl, (uint8_t)(y == 4 ? digit << 4 | value >> 4 : value << 4 | digit));
        c->a = (c->a & 0xF0) | (y == 4 ? value & 0x0F : value >> 4);
        cpu->wz = c->hl + 1;
        z80_set_flags(c, (c->f & Z80_C) | z80_flags_of.parity[c->a]);
    }
}

// An ED instruction. True if it may have let an interrupt in.
Z80_INLINE bool z80_extended(struct z80_run *c)
{
    uint8_t opcode = z80_opcode(c);
    unsigned y = opcode >> 3 & 7;
    z80_spend(c, 8, 2);
    if ((opcode & 0344) == 0240)
        z80_block(c, opcode);
    if (opcode >> 6 != 1)
        return false;

    switch (opcode & 7) {
    case 0: { // IN r,(C)
        uint8_t value = z80_bus_in(c->bus, c->bc);
        z80_spend(c, 4, 0);
        Z80_CPU->wz = c->bc + 1;
        z80_set_register(c, y, value);
        z80_set_flags(c, (c->f & Z80_C) | z80_flags_of.parity[value]);
        break;
    }
    case 1: // OUT (C),r
        z80_spend(c, 4, 0);
        Z80_CPU->wz = c->bc + 1;
        z80_bus_out(c->bus, c->bc, z80_register(c, y), z80_now(c));
        break;
    case 2: // SBC HL,rr and ADC HL,rr
        z80_spend(c, 7, 0);
        z80_carry_words(c, z80_pair(c, y >> 1), !(y & 1));
        break;
    case 3: // LD (nn),rr and LD rr,(nn)
        z80_spend(c, 12, 0);
        if (y & 1)
            z80_set_pair(c, y >> 1, z80_load_direct(c));
        else
            z80_store_direct(c, z80_pair(c, y >> 1));
        break;
    case 4: c->a = z80_subtract(c, 0, c->a, 0); break; // NEG
    case 5:                                            // RETN and RETI
        z80_spend(c, 6, 0);
        Z80_CPU->iff1 = Z80_CPU->iff2;
        z80_jump(c, z80_pop(c));
        return true;
    case 6: Z80_CPU->im = y & 2 ? (y & 3) - 1 : 0; break; // IM 0, 0, 1, 2
    default: z80_special(c, y); break;
    }
    return false;
}

// The address IX+d or IY+d, for an instruction that takes `cycles` after its prefix.
Z80_INLINE uint16_t z80_displaced(struct z80_run *c, uint16_t index, int cycles)
{
    z80_spend(c, cycles, 1);
    return Z80_CPU->wz = index + (int8_t)z80_operand(c);
}

// The undocumented loads and arithmetic (100 to 277) with an index register's halves for H and L.
Z80_INLINE void z80_index_halves(struct z80_run *c, uint8_t opcode, uint16_t *index)
{
    uint16_t hl = c->hl;
    c->hl = *index;
    z80_spend(c, 4, 1);
    uint8_t value = z80_register(c, opcode & 7);
    if (opcode < 0200)
        z80_set_register(c, opcode >> 3 & 7, value);
    else
        z80_alu(c, opcode >> 3 & 7, value);
    *index = c->hl;
    c->hl = hl;
}

// clang-format off
#define Z80_INDEXED_REGISTER(r)                                                                    \
    case 01##r##6: z80_set_register(c, r, z80_read(c, z80_displaced(c, *index, 15))); break;       \
    case 016##r: z80_write(c, z80_displaced(c, *index, 15), z80_register(c, r)); break;
#define Z80_INDEXED_ALU(y)                                                                         \
    case 02##y##6: z80_alu(c, y, z80_read(c, z80_displaced(c, *index, 15))); break;

// The instruction after DD or FD. False if the prefix makes no difference to it.
Z80_INLINE bool z80_indexed(struct z80_run *c, uint8_t opcode, uint16_t *index)
{
    uint16_t address;
    uint8_t value;
    switch (opcode) {
    Z80_INDEXED_REGISTER(0) Z80_INDEXED_REGISTER(1) Z80_INDEXED_REGISTER(2) Z80_INDEXED_REGISTER(3)
    Z80_INDEXED_REGISTER(4) Z80_INDEXED_REGISTER(5) Z80_INDEXED_REGISTER(7)
    Z80_INDEXED_ALU(0) Z80_INDEXED_ALU(1) Z80_INDEXED_ALU(2) Z80_INDEXED_ALU(3)
    Z80_INDEXED_ALU(4) Z80_INDEXED_ALU(5) Z80_INDEXED_ALU(6) Z80_INDEXED_ALU(7)

    case 0011: z80_spend(c, 11, 1); *index = z80_add_words(c, *index, c->bc); break;
    case 0031: z80_spend(c, 11, 1); *index = z80_add_words(c, *index, c->de); break;
    case 0051: z80_spend(c, 11, 1); *index = z80_add_words(c, *index, *index); break;
    case 0071: z80_spend(c, 11, 1); *index = z80_add_words(c, *index, Z80_CPU->sp); break;
    case 0041: z80_spend(c, 10, 1); *index = z80_operand_word(c); break;
    case 0042: z80_spend(c, 16, 1); z80_store_direct(c, *index); break;
    case 0052: z80_spend(c, 16, 1); *index = z80_load_direct(c); break;
    case 0043: z80_spend(c, 6, 1); ++*index; break;
    case 0053: z80_spend(c, 6, 1); --*index; break;
    case 0044: z80_spend(c, 4, 1); *index = z80_with_high(*index, z80_increment(c, *index >> 8)); break;
    case 0045: z80_spend(c, 4, 1); *index = z80_with_high(*index, z80_decrement(c, *index >> 8)); break;
    case 0046: z80_spend(c, 7, 1); *index = z80_with_high(*index, z80_operand(c)); break;
    case 0054: z80_spend(c, 4, 1); *index = z80_with_low(*index, z80_increment(c, *index)); break;
    case 0055: z80_spend(c, 4, 1); *index = z80_with_low(*index, z80_decrement(c, *index)); break;
    case 0056: z80_spend(c, 7, 1); *index = z80_with_low(*index, z80_operand(c)); break;
    case 0341: z80_spend(c, 10, 1); *index = z80_pop(c); break;
    case 0343: z80_spend(c, 19, 1); *index = z80_exchange_top(c, *index); break;
    case 0345: z80_spend(c, 11, 1); z80_push(c, *index); break;
    case 0351: z80_spend(c, 4, 1); c->pc = *index; break;
    case 0371: z80_spend(c, 6, 1); Z80_CPU->sp = *index; break;
    // clang-format on
    case 0064: // INC (IX+d)
    case 0065: // DEC (IX+d)
        address = z80_displaced(c, *index, 19);
        value = z80_read(c, address);
        z80_write(c, address, opcode & 1 ? z80_decrement(c, value) : z80_increment(c, value));
        break;
    case 0066: // LD (IX+d),n
        address = z80_displaced(c, *index, 15);
        z80_write(c, address, z80_operand(c));
        break;
    case 0313: // The last byte of DD CB d op is read as an operand, not fetched as an opcode.
        address = z80_displaced(c, *index, 16);
        z80_bits_in_memory(c, z80_operand(c), address);
        break;
    default:
        if (opcode < 0100 || opcode >= 0300 || opcode == 0166)
            return false;
        z80_index_halves(c, opcode, index);
        break;
    }
    return true;
}
