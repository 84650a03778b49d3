// The Z80's interpreter, compiled anew into each board so that its memory map is inlined.
//
// A source file defines the following, static or Z80_BUS_INLINE, and then includes this header:
//
//   struct z80_bus                        one or two pointers, passed by value
//   struct z80 *z80_bus_cpu(bus)
//   uint8_t z80_bus_opcode(bus, address)  an opcode or prefix fetch (M1)
//   uint8_t z80_bus_read(bus, address)    any other read
//   void z80_bus_write(bus, address, value, cycle)
//   uint8_t z80_bus_in(bus, port)
//   void z80_bus_out(bus, port, value, cycle)
//   uint8_t z80_bus_acknowledge(bus)      an interrupt is accepted: the byte on the data bus
//   const struct z80_plan *z80_bus_plan(bus)  of the ROM as it is mapped now, or NULL
//   struct z80_span z80_bus_state(bus)    see below; a size of 0 turns off skipping idle loops
//
// If it defines Z80_BUS_TIMES_READS, fetches and reads get a `cycle` too. It can then have no plan.
//
// The state is all that the CPU's accesses depend on or change, besides `struct z80`. A write whose
// time matters, as to a sound chip, must change it. Only what each round of a loop overwrites and
// nothing reads during the run may be left out.
//
// It gets z80_run(bus, until). The three memory functions are inlined some hundred times, so they
// should handle ROM and RAM and call out of line for the rest. `cycle` is the end of the
// instruction. During a run they may use no field of `struct z80` but `irq`.
#pragma once

#include "interpreter.h"
#include "z80_plan.h"
#include "z80_prefixed.h"

enum { Z80_FROM_MEMORY = -1 };

// Each opcode has a label, `op_` and its three octal digits, and ends with its own jump to the
// next, which the host predicts far better than one shared jump.
// clang-format off
// NOLINTBEGIN(bugprone-macro-parentheses)
#define Z80_DISPATCH                                                                                 \
    if (__builtin_expect(c->timer >= 0, 0))                                                        \
        goto stop;                                                                                 \
    goto *labels[z80_opcode(c)];
#ifdef COINOP_SANITIZED
#define Z80_NEXT goto next;
#define Z80_FETCH goto next;
#else
#define Z80_NEXT Z80_DISPATCH
#define Z80_FETCH goto *labels[z80_opcode(c)];
#endif
#define Z80_JUMPED                                                                                 \
    if (__builtin_expect(c->timer >= pause_at, 0))                                                 \
        goto stop;                                                                                 \
    Z80_FETCH
#define Z80_JUMP_OP(octal, cycles, ...) op_##octal: z80_spend(c, cycles, 1); __VA_ARGS__; Z80_JUMPED
#define Z80_OP(octal, cycles, ...) op_##octal: z80_spend(c, cycles, 1); __VA_ARGS__; Z80_NEXT

#define Z80_EIGHT(M) M(0) M(1) M(2) M(3) M(4) M(5) M(6) M(7)
#define Z80_LABEL_ROW(xy)                                                                          \
    &&op_##xy##0, &&op_##xy##1, &&op_##xy##2, &&op_##xy##3,                                        \
    &&op_##xy##4, &&op_##xy##5, &&op_##xy##6, &&op_##xy##7,
#define Z80_LABELS(x)                                                                              \
    Z80_LABEL_ROW(x##0) Z80_LABEL_ROW(x##1) Z80_LABEL_ROW(x##2) Z80_LABEL_ROW(x##3)                \
    Z80_LABEL_ROW(x##4) Z80_LABEL_ROW(x##5) Z80_LABEL_ROW(x##6) Z80_LABEL_ROW(x##7)

// One operation on each of B C D E H L (HL) A.
#define Z80_EACH_SOURCE(xy, operation, y)                                                          \
    Z80_OP(xy##0, 4, operation(c, y, c->bc >> 8))                                                  \
    Z80_OP(xy##1, 4, operation(c, y, (uint8_t)c->bc))                                              \
    Z80_OP(xy##2, 4, operation(c, y, c->de >> 8))                                                  \
    Z80_OP(xy##3, 4, operation(c, y, (uint8_t)c->de))                                              \
    Z80_OP(xy##4, 4, operation(c, y, c->hl >> 8))                                                  \
    Z80_OP(xy##5, 4, operation(c, y, (uint8_t)c->hl))                                              \
    Z80_OP(xy##6, 7, operation(c, y, z80_read(c, c->hl)))                                          \
    Z80_OP(xy##7, 4, operation(c, y, c->a))

// INC r; DEC r; LD r,n; LD (HL),r; LD r,r'
#define Z80_REGISTER_OPS(r)                                                                        \
    Z80_OP(0##r##4, 4, z80_set_register(c, r, z80_increment(c, z80_register(c, r))))               \
    Z80_OP(0##r##5, 4, z80_set_register(c, r, z80_decrement(c, z80_register(c, r))))               \
    Z80_OP(0##r##6, 7, z80_set_register(c, r, z80_operand(c)))                                     \
    Z80_OP(16##r, 7, z80_write(c, c->hl, z80_register(c, r)))                                      \
    Z80_EACH_SOURCE(1##r, z80_set_register, r)

// LD rr,nn; ADD HL,rr; INC rr; DEC rr
#define Z80_PAIR_OPS(even, odd, pair)                                                              \
    Z80_OP(0##even##1, 10, pair = z80_operand_word(c))                                             \
    Z80_OP(0##odd##1, 11, c->hl = z80_add_words(c, c->hl, pair))                                   \
    Z80_OP(0##even##3, 6, pair = z80_plus(pair, 1))                                                                  \
    Z80_OP(0##odd##3, 6, pair = z80_plus(pair, -1))

#define Z80_ALU_OPS(y)                                                                             \
    Z80_EACH_SOURCE(2##y, z80_alu, y)                                                              \
    Z80_OP(3##y##6, 7, z80_alu(c, y, z80_operand(c)))

// RET cc; JP cc,nn; CALL cc,nn; RST
#define Z80_FLOW_OPS(y)                                                                            \
    Z80_OP(3##y##0, 5, if (z80_condition(c, y)) { z80_spend(c, 6, 0);                              \
                                                  z80_jump(c, z80_pop(c)); Z80_JUMPED })           \
    Z80_OP(3##y##2, 10, Z80_CPU->wz = word = z80_operand_word(c);                                  \
                        if (z80_condition(c, y)) { c->pc = word; Z80_JUMPED })                     \
    Z80_OP(3##y##4, 10, word = z80_operand_word(c);                                                \
                        if (z80_condition(c, y)) { z80_spend(c, 7, 0); goto call; }                \
                        Z80_CPU->wz = word)                                                        \
    op_3##y##7: z80_spend(c, 11, 1); word = 8 * y; goto call;

#define Z80_RELATIVE(octal, cycles, condition)                                                     \
    Z80_OP(octal, cycles, word = (uint16_t)(int8_t)z80_operand(c);                                 \
                          if (condition) { z80_spend(c, 5, 0); z80_jump(c, c->pc + word); Z80_JUMPED })
#define Z80_SWAP(one, other) word = one; one = other; other = word
// NOLINTEND(bugprone-macro-parentheses)
// clang-format on

Z80_INLINE void z80_load_a(struct z80_run *c, uint16_t address)
{
    Z80_CPU->wz = address + 1;
    c->a = z80_read(c, address);
}

Z80_INLINE void z80_store_a(struct z80_run *c, uint16_t address)
{
    Z80_CPU->wz = z80_with_high(address + 1, c->a);
    z80_write(c, address, c->a);
}

// Runs at least one instruction, starting with `first_opcode` or Z80_FROM_MEMORY. Stops at cycle
// `until`, at a jump from cycle `pause` on, at a HALT, or where a waiting interrupt may have
// become acceptable. `pause` is not after `until`.
static CPU_INTERPRETER void z80_execute(struct z80_bus bus, int32_t until, int32_t pause,
                                        int first_opcode)
{
    static const void *const labels[256] = {Z80_LABELS(0) Z80_LABELS(1) Z80_LABELS(2)
                                                Z80_LABELS(3)};
    struct z80_run run, *const c = &run;
    uint16_t word, *index;
    uint8_t opcode;
    int64_t pause_at = (int64_t)(pause - until) * (1 << Z80_FETCH_BITS);

    z80_enter(c, bus, until);
    if (Z80_CPU->prefix != Z80_NO_PREFIX) {
        index = Z80_CPU->prefix == Z80_PREFIX_IX ? &Z80_CPU->ix : &Z80_CPU->iy;
        Z80_CPU->prefix = Z80_NO_PREFIX;
        goto indexed;
    }
    // clang-format off
    goto *labels[first_opcode == Z80_FROM_MEMORY ? z80_opcode(c) : first_opcode];

    next: Z80_DISPATCH

    Z80_REGISTER_OPS(0) Z80_REGISTER_OPS(1) Z80_REGISTER_OPS(2) Z80_REGISTER_OPS(3)
    Z80_REGISTER_OPS(4) Z80_REGISTER_OPS(5) Z80_REGISTER_OPS(7)
    Z80_PAIR_OPS(0, 1, c->bc) Z80_PAIR_OPS(2, 3, c->de)
    Z80_PAIR_OPS(4, 5, c->hl) Z80_PAIR_OPS(6, 7, Z80_CPU->sp)
    Z80_EIGHT(Z80_ALU_OPS)
    Z80_EIGHT(Z80_FLOW_OPS)

    Z80_OP(000, 4, (void)0)                                                       // NOP
    Z80_RELATIVE(020, 8, (c->bc = z80_plus(c->bc, -0x100)) >> 8)                    // DJNZ
    Z80_RELATIVE(030, 7, true)                                                    // JR
    Z80_RELATIVE(040, 7, z80_condition(c, 0))                                     // JR NZ
    Z80_RELATIVE(050, 7, z80_condition(c, 1))                                     // JR Z
    Z80_RELATIVE(060, 7, z80_condition(c, 2))                                     // JR NC
    Z80_RELATIVE(070, 7, z80_condition(c, 3))                                     // JR C
    Z80_JUMP_OP(303, 10, z80_jump(c, z80_operand_word(c)))                        // JP nn
    Z80_JUMP_OP(351, 4, c->pc = c->hl)                                            // JP (HL)
    Z80_JUMP_OP(311, 10, z80_jump(c, z80_pop(c)))                                 // RET

    Z80_OP(002, 7, z80_store_a(c, c->bc))                                         // LD (BC),A
    Z80_OP(012, 7, z80_load_a(c, c->bc))                                          // LD A,(BC)
    Z80_OP(022, 7, z80_store_a(c, c->de))                                         // LD (DE),A
    Z80_OP(032, 7, z80_load_a(c, c->de))                                          // LD A,(DE)
    Z80_OP(042, 16, z80_store_direct(c, c->hl))                                   // LD (nn),HL
    Z80_OP(052, 16, c->hl = z80_load_direct(c))                                   // LD HL,(nn)
    Z80_OP(062, 13, z80_store_a(c, z80_operand_word(c)))                          // LD (nn),A
    Z80_OP(072, 13, z80_load_a(c, z80_operand_word(c)))                           // LD A,(nn)
    Z80_OP(064, 11, z80_write(c, c->hl, z80_increment(c, z80_read(c, c->hl))))    // INC (HL)
    Z80_OP(065, 11, z80_write(c, c->hl, z80_decrement(c, z80_read(c, c->hl))))    // DEC (HL)
    Z80_OP(066, 10, z80_write(c, c->hl, z80_operand(c)))                          // LD (HL),n
    Z80_OP(371, 6, Z80_CPU->sp = c->hl)                                           // LD SP,HL

    Z80_OP(007, 4, z80_rotate_a(c, 0))                                            // RLCA
    Z80_OP(017, 4, z80_rotate_a(c, 1))                                            // RRCA
    Z80_OP(027, 4, z80_rotate_a(c, 2))                                            // RLA
    Z80_OP(037, 4, z80_rotate_a(c, 3))                                            // RRA
    Z80_OP(047, 4, z80_decimal_adjust(c))                                         // DAA
    Z80_OP(057, 4, z80_complement(c))                                             // CPL
    op_067: z80_set_carry(c, Z80_C); Z80_NEXT                                     // SCF
    op_077: z80_set_carry(c, c->f & Z80_C ? Z80_H : Z80_C); Z80_NEXT              // CCF

    Z80_OP(301, 10, c->bc = z80_pop(c))
    Z80_OP(321, 10, c->de = z80_pop(c))
    Z80_OP(341, 10, c->hl = z80_pop(c))
    Z80_OP(361, 10, word = z80_pop(c); c->a = word >> 8; c->f = (uint8_t)word)
    Z80_OP(305, 11, z80_push(c, c->bc))
    Z80_OP(325, 11, z80_push(c, c->de))
    Z80_OP(345, 11, z80_push(c, c->hl))
    Z80_OP(365, 11, z80_push(c, c->a << 8 | c->f))

    Z80_OP(010, 4, word = Z80_CPU->af2; Z80_CPU->af2 = c->a << 8 | c->f;          // EX AF,AF'
                   c->a = word >> 8; c->f = (uint8_t)word)
    Z80_OP(331, 4, Z80_SWAP(c->bc, Z80_CPU->bc2); Z80_SWAP(c->de, Z80_CPU->de2);  // EXX
                   Z80_SWAP(c->hl, Z80_CPU->hl2))
    Z80_OP(343, 19, c->hl = z80_exchange_top(c, c->hl))                           // EX (SP),HL
    Z80_OP(353, 4, Z80_SWAP(c->de, c->hl))                                        // EX DE,HL

    Z80_OP(323, 11, word = c->a << 8 | z80_operand(c);                            // OUT (n),A
                    Z80_CPU->wz = z80_with_high(word + 1, c->a);
                    z80_bus_out(c->bus, word, c->a, z80_now(c)))
    Z80_OP(333, 11, word = c->a << 8 | z80_operand(c); Z80_CPU->wz = word + 1;    // IN A,(n)
                    c->a = z80_bus_in(c->bus, word))
    Z80_OP(363, 4, Z80_CPU->iff1 = Z80_CPU->iff2 = false)                         // DI
    Z80_OP(373, 4, Z80_CPU->iff1 = Z80_CPU->iff2 = true;                          // EI
                   c->ei_at = (uint32_t)c->timer; if (Z80_CPU->irq) goto stop)

    op_313: z80_bits(c); goto next;                                               // CB
    op_355: if (z80_extended(c) && Z80_CPU->irq) goto stop; Z80_NEXT              // ED
    op_335: z80_spend(c, 4, 1); index = &Z80_CPU->ix; goto indexed;               // DD
    op_375: z80_spend(c, 4, 1); index = &Z80_CPU->iy; goto indexed;               // FD
    op_166: z80_spend(c, 4, 1); Z80_CPU->halted = true; goto stop;                // HALT
    op_315: z80_spend(c, 17, 1); word = z80_operand_word(c);                      // CALL nn
    call: z80_push(c, c->pc); z80_jump(c, word); Z80_JUMPED

    indexed:
    opcode = z80_opcode(c);
    if (z80_indexed(c, opcode, index)) { Z80_NEXT }
    // clang-format on
    // Memory full of prefixes is one endless instruction, so a run must be able to end inside it.
    if ((opcode != 0335 && opcode != 0375) || c->timer < 0)
        goto *labels[opcode];
    z80_spend(c, 4, 1);
    Z80_CPU->prefix = opcode == 0335 ? Z80_PREFIX_IX : Z80_PREFIX_IY;
stop:
    z80_leave(c);
}

// Accepts the NMI if there is one, or else the IRQ.
static __attribute__((noinline)) void z80_interrupt(struct z80_bus bus)
{
    struct z80 *cpu = z80_bus_cpu(bus);
    struct z80_run run, *const c = &run;
    bool nmi = cpu->nmi;
    uint8_t vector = 0;

    cpu->halted = cpu->iff1 = cpu->nmi = false;
    if (!nmi) {
        vector = z80_bus_acknowledge(bus);
        cpu->iff2 = false;
        // An NMOS flaw: LD A,I and LD A,R see IFF2 only after the interrupt has cleared it.
        if (cpu->after_ld_ir)
            cpu->af &= ~Z80_PV;
        if (cpu->im == 0) {
            cpu->cycle += 2;
            z80_execute(bus, cpu->cycle, cpu->cycle, vector);
            return;
        }
    }
    z80_enter(c, bus, cpu->cycle);
    z80_spend(c, nmi ? 11 : cpu->im == 1 ? 13 : 19, 1);
    z80_push(c, c->pc);
    z80_jump(c, nmi ? 0x66 : cpu->im == 1 ? 0x38 : z80_read_word(c, cpu->i << 8 | vector));
    z80_leave(c);
}

#include "z80_run.h"
