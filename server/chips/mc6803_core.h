// The MC6803's working registers, with the memory accesses and the arithmetic that its
// instructions are made of. A `core` is a local whose address reaches only inlined functions, so
// the compiler can keep it in the host's registers.
#pragma once

#include "mc6803_peripherals.h"

#ifdef COINOP_SANITIZED // where a copy of each check in each opcode would be slow to compile
#define CORE_INLINE static __attribute__((noinline, unused))
#else
#define CORE_INLINE static inline __attribute__((always_inline))
#endif

enum { CC_C = 0x01, CC_V = 0x02, CC_Z = 0x04, CC_N = 0x08, CC_I = 0x10, CC_H = 0x20 };
enum { CC_UNUSED = 0xC0 }; // these read as ones

struct core {
    struct mc6803 *cpu; // its `cc` holds the I flag
    const struct mc6803_bus *bus;
    int32_t cycle;
    uint16_t pc, sp, x;
    uint8_t a, b;
    // Flags stay in the form in which arithmetic yields them.
    int32_t nz; // N: negative. Z: the low 16 bits are 0.
    uint8_t v;  // bit 7
    uint8_t h;  // bit 4
    uint8_t c;  // 0 or 1
};

// Any address, by way of the whole memory map.
uint8_t mc6803_read(struct mc6803 *cpu, const struct mc6803_bus *bus, uint16_t address);
void mc6803_write(struct mc6803 *cpu, const struct mc6803_bus *bus, uint16_t address, uint8_t data);

CORE_INLINE bool is_ram(uint16_t address)
{
    return (unsigned)(address - MC6803_RAM_START) < MC6803_RAM_SIZE;
}

CORE_INLINE uint8_t load8(struct core *s, uint16_t address)
{
    if (__builtin_expect(is_ram(address), 1))
        return s->cpu->ram[address - MC6803_RAM_START];
    s->cpu->cycle = s->cycle;
    return mc6803_read(s->cpu, s->bus, address);
}

CORE_INLINE void store8(struct core *s, uint16_t address, uint8_t data)
{
    if (__builtin_expect(is_ram(address), 1)) {
        s->cpu->ram[address - MC6803_RAM_START] = data;
        return;
    }
    s->cpu->cycle = s->cycle;
    mc6803_write(s->cpu, s->bus, address, data);
}

CORE_INLINE uint16_t load16(struct core *s, uint16_t address)
{
    uint8_t high = load8(s, address);
    return high << 8 | load8(s, address + 1);
}

CORE_INLINE void store16(struct core *s, uint16_t address, uint16_t data)
{
    store8(s, address, data >> 8);
    store8(s, address + 1, data & 0xFF);
}

CORE_INLINE void push8(struct core *s, uint8_t data)
{
    store8(s, s->sp--, data);
}

CORE_INLINE uint8_t pull8(struct core *s)
{
    return load8(s, ++s->sp);
}

CORE_INLINE void push16(struct core *s, uint16_t data)
{
    push8(s, data & 0xFF);
    push8(s, data >> 8);
}

CORE_INLINE uint16_t pull16(struct core *s)
{
    s->sp += 2;
    return load16(s, s->sp - 1);
}

CORE_INLINE uint16_t get_d(const struct core *s)
{
    return s->a << 8 | s->b;
}

CORE_INLINE void set_d(struct core *s, uint16_t value)
{
    s->a = value >> 8;
    s->b = value & 0xFF;
}

CORE_INLINE bool is_zero(const struct core *s)
{
    return (uint16_t)s->nz == 0;
}

// N differs from V.
CORE_INLINE bool is_less(const struct core *s)
{
    return (s->nz < 0) != (s->v >> 7);
}

CORE_INLINE uint8_t get_cc(const struct core *s)
{
    return CC_UNUSED | (s->h & 0x10 ? CC_H : 0) | (s->cpu->cc & CC_I) | (s->nz < 0 ? CC_N : 0) |
           (is_zero(s) ? CC_Z : 0) | (s->v & 0x80 ? CC_V : 0) | s->c;
}

CORE_INLINE void set_cc(struct core *s, uint8_t cc)
{
    s->cpu->cc = cc;
    s->h = cc & CC_H ? 0x10 : 0;
    s->nz = (cc & CC_N ? INT32_MIN : 0) | !(cc & CC_Z);
    s->v = cc & CC_V ? 0x80 : 0;
    s->c = cc & CC_C;
}

CORE_INLINE void open_core(struct core *s, struct mc6803 *cpu, const struct mc6803_bus *bus)
{
    *s = (struct core){.cpu = cpu, .bus = bus, .cycle = cpu->cycle};
    s->pc = cpu->pc;
    s->sp = cpu->sp;
    s->x = cpu->x;
    s->a = cpu->a;
    s->b = cpu->b;
    set_cc(s, cpu->cc);
}

CORE_INLINE void close_core(const struct core *s)
{
    struct mc6803 *cpu = s->cpu;
    cpu->pc = s->pc;
    cpu->sp = s->sp;
    cpu->x = s->x;
    cpu->a = s->a;
    cpu->b = s->b;
    cpu->cc = get_cc(s);
}

CORE_INLINE uint8_t set_nz8(struct core *s, uint8_t value)
{
    s->nz = (value ^ 0x80) - 0x80;
    return value;
}

CORE_INLINE uint16_t set_nz16(struct core *s, uint16_t value)
{
    s->nz = (int16_t)value;
    return value;
}

// Loads, stores and logic set N and Z and clear V.
CORE_INLINE uint8_t move8(struct core *s, uint8_t value)
{
    s->v = 0;
    return set_nz8(s, value);
}

CORE_INLINE uint16_t move16(struct core *s, uint16_t value)
{
    s->v = 0;
    return set_nz16(s, value);
}

CORE_INLINE uint8_t add8(struct core *s, unsigned left, unsigned right, unsigned carry)
{
    unsigned sum = left + right + carry;
    s->h = left ^ right ^ sum;
    s->v = (left ^ sum) & (right ^ sum);
    s->c = sum >> 8;
    return set_nz8(s, sum);
}

CORE_INLINE uint8_t subtract8(struct core *s, unsigned left, unsigned right, unsigned borrow)
{
    unsigned difference = left - right - borrow;
    s->v = (left ^ right) & (left ^ difference);
    s->c = difference >> 31;
    return set_nz8(s, difference);
}

CORE_INLINE uint16_t add16(struct core *s, unsigned left, unsigned right)
{
    unsigned sum = left + right;
    s->v = ((left ^ sum) & (right ^ sum)) >> 8;
    s->c = sum >> 16;
    return set_nz16(s, sum);
}

CORE_INLINE uint16_t subtract16(struct core *s, unsigned left, unsigned right)
{
    unsigned difference = left - right;
    s->v = ((left ^ right) & (left ^ difference)) >> 8;
    s->c = difference >> 31;
    return set_nz16(s, difference);
}

// After any shift, V is N exclusive-or C.
CORE_INLINE uint8_t shifted8(struct core *s, uint8_t result, unsigned carry)
{
    s->c = carry;
    s->v = result ^ carry << 7;
    return set_nz8(s, result);
}

CORE_INLINE uint16_t shifted16(struct core *s, uint16_t result, unsigned carry)
{
    s->c = carry;
    s->v = result >> 8 ^ carry << 7;
    return set_nz16(s, result);
}

CORE_INLINE uint8_t complement(struct core *s, uint8_t value)
{
    s->c = 1;
    return move8(s, ~value);
}

CORE_INLINE uint8_t test(struct core *s, uint8_t value)
{
    s->c = 0;
    return move8(s, value);
}

CORE_INLINE uint8_t increment(struct core *s, uint8_t value)
{
    s->v = ~value & (value + 1);
    return set_nz8(s, value + 1);
}

CORE_INLINE uint8_t decrement(struct core *s, uint8_t value)
{
    s->v = value & ~(value - 1);
    return set_nz8(s, value - 1);
}

// INX and DEX change no flag but Z.
CORE_INLINE void step_x(struct core *s, int step)
{
    s->x += step;
    s->nz = (s->nz & INT32_MIN) | s->x;
}

CORE_INLINE void decimal_adjust(struct core *s)
{
    unsigned low = (s->a & 0x0F) > 9 || (s->h & 0x10) ? 0x06 : 0;
    s->c |= s->a > 0x99;
    s->a = move8(s, s->a + low + (s->c ? 0x60 : 0));
}

// Sound programs take thousands of interrupts a second, so a stack that is in the RAM skips the
// seven separate checks.
CORE_INLINE void stack_registers(struct core *s)
{
    if (__builtin_expect(is_ram(s->sp) && is_ram(s->sp - 6), 1)) {
        s->sp -= 7;
        uint8_t *stack = &s->cpu->ram[s->sp + 1 - MC6803_RAM_START];
        stack[0] = get_cc(s);
        stack[1] = s->b;
        stack[2] = s->a;
        stack[3] = s->x >> 8;
        stack[4] = s->x & 0xFF;
        stack[5] = s->pc >> 8;
        stack[6] = s->pc & 0xFF;
        return;
    }
    push16(s, s->pc);
    push16(s, s->x);
    push8(s, s->a);
    push8(s, s->b);
    push8(s, get_cc(s));
}

CORE_INLINE void unstack_registers(struct core *s)
{
    set_cc(s, pull8(s));
    s->b = pull8(s);
    s->a = pull8(s);
    s->x = pull16(s);
    s->pc = pull16(s);
}

CORE_INLINE void take_vector(struct core *s, enum mc6803_vector vector)
{
    s->cpu->cc |= CC_I;
    s->pc = load16(s, vector);
}
