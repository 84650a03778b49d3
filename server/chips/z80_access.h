// Part of z80_core.h: the working state of a run, and its ways to time, registers and memory.
#pragma once

#include "z80.h"

// Every function that takes a `struct z80_run` is inlined, so that its fields can live in the
// host's registers. With a sanitizer's checks in each copy, that would take minutes to compile.
#ifdef COINOP_SANITIZED
#define Z80_INLINE static __attribute__((noinline, unused))
#else
#define Z80_INLINE static inline __attribute__((always_inline))
#endif
#define Z80_CPU (z80_bus_cpu(c->bus))
#ifdef Z80_BUS_TIMES_READS
#define Z80_READ(function, address) function(c->bus, address, z80_now(c))
#else
#define Z80_READ(function, address) function(c->bus, address)
#endif

struct z80_run {
    struct z80_bus bus;
    // Upper bits: the cycle minus `until`, so negative while the run lasts. Lower: opcode fetches.
    int64_t timer;
    int32_t until;
    // Whole words are quicker for the host than parts of one. PC alone may run past 16 bits.
    unsigned pc, bc, de, hl, a, f;
    // The timer when each last happened. This spares all other instructions from clearing a mark.
    uint32_t flags_at, ei_at, ld_ir_at;
};

// An instruction calls this first, so its accesses are dated at its end.
Z80_INLINE void z80_spend(struct z80_run *c, int cycles, int fetches)
{
    c->timer += (int64_t)cycles * (1 << Z80_FETCH_BITS) + fetches;
}

Z80_INLINE int32_t z80_now(const struct z80_run *c)
{
    return c->until + (int32_t)(c->timer >> Z80_FETCH_BITS);
}

Z80_INLINE bool z80_is_latest(const struct z80_run *c, uint32_t mark)
{
    return ((mark ^ (uint32_t)c->timer) & Z80_FETCH_MASK) == 0;
}

// Opcode fetches count in the low seven bits of R only.
Z80_INLINE uint8_t z80_refreshed(uint8_t r, uint32_t fetches)
{
    return (r & 0x80) | ((r + fetches) & 0x7F);
}

Z80_INLINE void z80_enter(struct z80_run *c, struct z80_bus bus, int32_t until)
{
    const struct z80 *cpu = z80_bus_cpu(bus);
    c->bus = bus;
    c->until = until;
    c->timer = (int64_t)(cpu->cycle - until) * (1 << Z80_FETCH_BITS);
    c->pc = cpu->pc;
    c->bc = cpu->bc;
    c->de = cpu->de;
    c->hl = cpu->hl;
    c->a = cpu->af >> 8;
    c->f = (uint8_t)cpu->af;
    c->flags_at = cpu->after_flags ? 0 : Z80_FETCH_MASK;
    c->ei_at = c->ld_ir_at = Z80_FETCH_MASK;
}

Z80_INLINE void z80_leave(const struct z80_run *c)
{
    struct z80 *cpu = Z80_CPU;
    cpu->cycle = z80_now(c);
    cpu->r = z80_refreshed(cpu->r, c->timer & 0x7F);
    cpu->pc = (uint16_t)c->pc;
    cpu->bc = c->bc;
    cpu->de = c->de;
    cpu->hl = c->hl;
    cpu->af = c->a << 8 | c->f;
    cpu->after_flags = z80_is_latest(c, c->flags_at);
    cpu->after_ei = z80_is_latest(c, c->ei_at);
    cpu->after_ld_ir = z80_is_latest(c, c->ld_ir_at);
}

Z80_INLINE void z80_set_flags(struct z80_run *c, unsigned flags)
{
    c->f = flags;
    c->flags_at = (uint32_t)c->timer;
}

Z80_INLINE uint8_t z80_read(struct z80_run *c, uint16_t address)
{
    return Z80_READ(z80_bus_read, address);
}

Z80_INLINE void z80_write(struct z80_run *c, uint16_t address, uint8_t value)
{
    z80_bus_write(c->bus, address, value, z80_now(c));
}

Z80_INLINE uint16_t z80_read_word(struct z80_run *c, uint16_t address)
{
    uint8_t low = z80_read(c, address);
    return low | z80_read(c, address + 1) << 8;
}

Z80_INLINE uint8_t z80_opcode(struct z80_run *c)
{
    return Z80_READ(z80_bus_opcode, (uint16_t)c->pc++);
}

Z80_INLINE uint8_t z80_operand(struct z80_run *c)
{
    return z80_read(c, (uint16_t)c->pc++);
}

Z80_INLINE uint16_t z80_operand_word(struct z80_run *c)
{
    uint8_t low = z80_operand(c);
    return low | z80_operand(c) << 8;
}

// LD rr,(nn)
Z80_INLINE uint16_t z80_load_direct(struct z80_run *c)
{
    uint16_t address = z80_operand_word(c);
    Z80_CPU->wz = address + 1;
    return z80_read_word(c, address);
}

// LD (nn),rr
Z80_INLINE void z80_store_direct(struct z80_run *c, uint16_t value)
{
    uint16_t address = z80_operand_word(c);
    Z80_CPU->wz = address + 1;
    z80_write(c, address, (uint8_t)value);
    z80_write(c, address + 1, value >> 8);
}

Z80_INLINE void z80_push(struct z80_run *c, uint16_t value)
{
    uint16_t sp = Z80_CPU->sp -= 2;
    z80_write(c, sp + 1, value >> 8);
    z80_write(c, sp, (uint8_t)value);
}

Z80_INLINE uint16_t z80_pop(struct z80_run *c)
{
    uint16_t sp = Z80_CPU->sp;
    Z80_CPU->sp = sp + 2;
    return z80_read_word(c, sp);
}

// EX (SP),rr
Z80_INLINE uint16_t z80_exchange_top(struct z80_run *c, uint16_t value)
{
    uint16_t top = z80_pop(c);
    z80_push(c, value);
    return Z80_CPU->wz = top;
}

Z80_INLINE void z80_jump(struct z80_run *c, uint16_t target)
{
    c->pc = Z80_CPU->wz = target;
}

Z80_INLINE uint16_t z80_plus(unsigned pair, int step)
{
    return (uint16_t)(pair + step);
}

Z80_INLINE uint16_t z80_with_high(uint16_t pair, uint8_t value)
{
    return (pair & 0x00FF) | value << 8;
}

Z80_INLINE uint16_t z80_with_low(uint16_t pair, uint8_t value)
{
    return (pair & 0xFF00) | value;
}

// Registers as opcodes number them: B C D E H L (HL) A. Number 6 is left to the caller.
enum { Z80_AT_HL = 6 };

Z80_INLINE uint8_t z80_register(const struct z80_run *c, unsigned number)
{
    switch (number) {
    case 0: return c->bc >> 8;
    case 1: return (uint8_t)c->bc;
    case 2: return c->de >> 8;
    case 3: return (uint8_t)c->de;
    case 4: return c->hl >> 8;
    case 5: return (uint8_t)c->hl;
    case 7: return c->a;
    default: return 0;
    }
}

Z80_INLINE void z80_set_register(struct z80_run *c, unsigned number, uint8_t value)
{
    switch (number) {
    case 0: c->bc = z80_with_high(c->bc, value); break;
    case 1: c->bc = z80_with_low(c->bc, value); break;
    case 2: c->de = z80_with_high(c->de, value); break;
    case 3: c->de = z80_with_low(c->de, value); break;
    case 4: c->hl = z80_with_high(c->hl, value); break;
    case 5: c->hl = z80_with_low(c->hl, value); break;
    case 7: c->a = value; break;
    default: break;
    }
}

// Pairs as opcodes number them: BC DE HL SP.
Z80_INLINE uint16_t z80_pair(const struct z80_run *c, unsigned number)
{
    return number == 0 ? c->bc : number == 1 ? c->de : number == 2 ? c->hl : Z80_CPU->sp;
}

Z80_INLINE void z80_set_pair(struct z80_run *c, unsigned number, uint16_t value)
{
    switch (number) {
    case 0: c->bc = value; break;
    case 1: c->de = value; break;
    case 2: c->hl = value; break;
    default: Z80_CPU->sp = value; break;
    }
}

// Conditions as opcodes number them: NZ Z NC C PO PE P M.
Z80_INLINE bool z80_condition(const struct z80_run *c, unsigned number)
{
    unsigned flag = number < 2 ? Z80_Z : number < 4 ? Z80_C : number < 6 ? Z80_PV : Z80_S;
    return ((c->f & flag) != 0) == (number & 1);
}
