// The MC6803's instructions, interrupts and memory map.
#include "mc6803.h"

#include "interpreter.h"
#include "mc6803_core.h"

enum { INTERRUPT_CYCLES = 12, WAKE_CYCLES = 4, BRANCH_CYCLES = 3, UNDEFINED_CYCLES = 5 };
enum { LONGEST_INSTRUCTION = 3 };

uint8_t mc6803_read(struct mc6803 *cpu, const struct mc6803_bus *bus, uint16_t address)
{
    address &= bus->address_mask;
    if (address >= bus->rom_start)
        return bus->rom[address - bus->rom_start];
    if (address < MC6803_REGISTER_COUNT)
        return mc6803_read_register(cpu, bus, address);
    if (is_ram(address))
        return cpu->ram[address - MC6803_RAM_START];
    return bus->read(bus->context, address);
}

void mc6803_write(struct mc6803 *cpu, const struct mc6803_bus *bus, uint16_t address, uint8_t data)
{
    address &= bus->address_mask;
    if (address < MC6803_REGISTER_COUNT)
        mc6803_write_register(cpu, bus, address, data);
    else if (is_ram(address))
        cpu->ram[address - MC6803_RAM_START] = data;
    else
        bus->write(bus->context, address, data);
}

void mc6803_reset(struct mc6803 *cpu, const struct mc6803_bus *bus)
{
    *cpu = (struct mc6803){.cc = CC_UNUSED | CC_I};
    mc6803_reset_peripherals(cpu);
    cpu->pc = mc6803_read(cpu, bus, MC6803_VECTOR_RESET) << 8;
    cpu->pc |= mc6803_read(cpu, bus, MC6803_VECTOR_RESET + 1);
}

static unsigned instruction_size(uint8_t opcode)
{
    static const uint8_t by_row[16] = {1, 1, 2, 1, 1, 1, 2, 3, 2, 2, 2, 3, 2, 2, 2, 3};
    enum { WORD_COLUMNS = 1 << 0x3 | 1 << 0xC | 1 << 0xE };
    bool immediate_word = (opcode & 0xB0) == 0x80 && (WORD_COLUMNS >> (opcode & 15) & 1);
    return by_row[opcode >> 4] + immediate_word;
}

// For code outside the ROM. Reads can have effects, so none goes beyond the instruction.
static void fetch_slowly(struct mc6803 *cpu, const struct mc6803_bus *bus, uint16_t pc,
                         uint8_t code[LONGEST_INSTRUCTION])
{
    code[0] = mc6803_read(cpu, bus, pc);
    for (unsigned i = 1; i < instruction_size(code[0]); i++)
        code[i] = mc6803_read(cpu, bus, pc + i);
}

// Whatever is waiting for the I flag to clear gets in after one more instruction.
CORE_INLINE void delay_interrupts(struct core *s)
{
    s->cpu->irq_delayed = true;
    s->cpu->pause_cycle = s->cycle;
}

CORE_INLINE void admit_interrupts(struct core *s)
{
    if (mc6803_request(s->cpu) != MC6803_VECTOR_NONE)
        s->cpu->pause_cycle = s->cycle;
}

CORE_INLINE void clear_mask(struct core *s)
{
    if (s->cpu->cc & CC_I)
        delay_interrupts(s);
    s->cpu->cc &= ~CC_I;
}

CORE_INLINE void wait_for_interrupt(struct core *s)
{
    stack_registers(s);
    s->cpu->waiting = true;
    s->cpu->pause_cycle = s->cycle;
}

// A branch to itself can only be left by an interrupt, so all its turns up to the pause are taken
// at once.
CORE_INLINE void branch(struct core *s, uint8_t offset)
{
    s->pc += (int8_t)offset;
    if (__builtin_expect(offset == 0xFE, 0) && s->cpu->pause_cycle > s->cycle)
        s->cycle += (s->cpu->pause_cycle - s->cycle - 1) / BRANCH_CYCLES * BRANCH_CYCLES;
}

// Each opcode has a label, `op_` and its two hexadecimal digits, and ends with its own jump to the
// next, which the host predicts better than one shared jump. The macros expand to one operation in
// each of its addressing modes; their last argument is that operation, in terms of the operand `m`
// or its address `ea`.
// clang-format off
// NOLINTBEGIN(bugprone-macro-parentheses)
#define DISPATCH \
    offset = (uint16_t)(s->pc - window); \
    if (__builtin_expect(offset > last_offset, 0)) \
        goto leave_window; \
    code = rom + offset; \
    goto *labels[code[0]];
#ifdef COINOP_SANITIZED // one shared jump compiles many times faster there
#define NEXT goto dispatch;
#else
#define NEXT DISPATCH
#endif
#define OP(digits, size, cycles, ...) \
    op_##digits: { s->pc += size; __VA_ARGS__; s->cycle += cycles; } \
    if (__builtin_expect(s->cycle >= cpu->pause_cycle, 0)) \
        goto pause; \
    NEXT

#define LABELS(row) \
    &&op_##row##0, &&op_##row##1, &&op_##row##2, &&op_##row##3, \
    &&op_##row##4, &&op_##row##5, &&op_##row##6, &&op_##row##7, \
    &&op_##row##8, &&op_##row##9, &&op_##row##A, &&op_##row##B, \
    &&op_##row##C, &&op_##row##D, &&op_##row##E, &&op_##row##F,

#define WORD (code[1] << 8 | code[2])
#define IMMEDIATE(digits, ...) OP(digits, __VA_ARGS__)
#define DIRECT(digits, cycles, ...) OP(digits, 2, cycles, uint16_t ea = code[1]; __VA_ARGS__)
#define INDEXED(digits, cycles, ...) OP(digits, 2, cycles, uint16_t ea = s->x + code[1]; __VA_ARGS__)
#define EXTENDED(digits, cycles, ...) OP(digits, 3, cycles, uint16_t ea = WORD; __VA_ARGS__)

// From 80 on, the first digit gives the accumulator and the mode, and the second the operation.
#define A_ROWS(mode, column) A_##mode(column)
#define B_ROWS(mode, column) B_##mode(column)
#define A_IMMEDIATE(column) 8##column
#define A_DIRECT(column) 9##column
#define A_INDEXED(column) A##column
#define A_EXTENDED(column) B##column
#define B_IMMEDIATE(column) C##column
#define B_DIRECT(column) D##column
#define B_INDEXED(column) E##column
#define B_EXTENDED(column) F##column

// `cycles` are those of the immediate mode.
#define IN_MEMORY(rows, column, cycles, ...) \
    DIRECT(rows(DIRECT, column), cycles + 1, __VA_ARGS__) \
    INDEXED(rows(INDEXED, column), cycles + 2, __VA_ARGS__) \
    EXTENDED(rows(EXTENDED, column), cycles + 2, __VA_ARGS__)
#define READ8(rows, column, ...) \
    IMMEDIATE(rows(IMMEDIATE, column), 2, 2, uint8_t m = code[1]; __VA_ARGS__) \
    IN_MEMORY(rows, column, 2, uint8_t m = load8(s, ea); __VA_ARGS__)
#define READ16(rows, column, cycles, ...) \
    IMMEDIATE(rows(IMMEDIATE, column), 3, cycles, uint16_t m = WORD; __VA_ARGS__) \
    IN_MEMORY(rows, column, cycles, uint16_t m = load16(s, ea); __VA_ARGS__)
// An immediate store is undefined; it overwrites its own operand.
#define WRITE8(rows, column, value) \
    IMMEDIATE(rows(IMMEDIATE, column), 2, 2, store8(s, s->pc - 1, move8(s, value))) \
    IN_MEMORY(rows, column, 2, store8(s, ea, move8(s, value)))
#define WRITE16(rows, column, cycles, value) \
    IMMEDIATE(rows(IMMEDIATE, column), 3, cycles, store16(s, s->pc - 2, move16(s, value))) \
    IN_MEMORY(rows, column, 3, store16(s, ea, move16(s, value)))

#define ACCUMULATOR(rows, r) \
    READ8(rows, 0, s->r = subtract8(s, s->r, m, 0))    /* SUB */ \
    READ8(rows, 1, subtract8(s, s->r, m, 0))           /* CMP */ \
    READ8(rows, 2, s->r = subtract8(s, s->r, m, s->c)) /* SBC */ \
    READ8(rows, 4, s->r = move8(s, s->r & m))          /* AND */ \
    READ8(rows, 5, move8(s, s->r & m))                 /* BIT */ \
    READ8(rows, 6, s->r = move8(s, m))                 /* LDA */ \
    WRITE8(rows, 7, s->r)                              /* STA */ \
    READ8(rows, 8, s->r = move8(s, s->r ^ m))          /* EOR */ \
    READ8(rows, 9, s->r = add8(s, s->r, m, s->c))      /* ADC */ \
    READ8(rows, A, s->r = move8(s, s->r | m))          /* ORA */ \
    READ8(rows, B, s->r = add8(s, s->r, m, 0))         /* ADD */

// Rows 4 to 7 do the same to A, to B, and to memory in two modes.
#define MODIFY_MEMORY(column, ...) \
    INDEXED(6##column, 6, __VA_ARGS__) \
    EXTENDED(7##column, 6, __VA_ARGS__)
#define MODIFY(column, result) \
    OP(4##column, 1, 2, uint8_t m = s->a; s->a = result) \
    OP(5##column, 1, 2, uint8_t m = s->b; s->b = result) \
    MODIFY_MEMORY(column, uint8_t m = load8(s, ea); store8(s, ea, result))

#define BRANCHES(if_true, if_false, condition) \
    OP(if_true, 2, BRANCH_CYCLES, if (condition) branch(s, code[1])) \
    OP(if_false, 2, BRANCH_CYCLES, if (!(condition)) branch(s, code[1]))
// NOLINTEND(bugprone-macro-parentheses)
// clang-format on

static enum mc6803_vector accept_interrupt(struct mc6803 *cpu)
{
    if (cpu->nmi_pending) {
        cpu->nmi_pending = false;
        return MC6803_VECTOR_NMI;
    }
    return (cpu->cc & CC_I) || cpu->irq_delayed ? MC6803_VECTOR_NONE : mc6803_request(cpu);
}

// Serves the peripherals and interrupts, and sets the next pause. False at the end of the run.
CORE_INLINE bool resume(struct core *s)
{
    struct mc6803 *cpu = s->cpu;
    for (;;) {
        cpu->cycle = s->cycle;
        int32_t event_cycle = s->cycle + mc6803_catch_up(cpu, s->bus);
        if (s->cycle >= cpu->end_cycle)
            return false;
        cpu->pause_cycle = event_cycle < cpu->end_cycle ? event_cycle : cpu->end_cycle;
        enum mc6803_vector vector = accept_interrupt(cpu);
        if (cpu->irq_delayed) {
            cpu->irq_delayed = false;
            cpu->pause_cycle = s->cycle;
        }
        if (vector != MC6803_VECTOR_NONE) {
            if (!cpu->waiting)
                stack_registers(s);
            take_vector(s, vector);
            s->cycle += cpu->waiting ? WAKE_CYCLES : INTERRUPT_CYCLES;
            cpu->waiting = false;
            if (s->cycle < cpu->pause_cycle)
                return true;
        } else if (cpu->waiting) {
            s->cycle = cpu->pause_cycle;
        } else {
            return true;
        }
    }
}

// clang-format off
CPU_INTERPRETER void mc6803_run(struct mc6803 *cpu, const struct mc6803_bus *bus, int32_t end_cycle)
{
    static const void *const labels[256] = {
        LABELS(0) LABELS(1) LABELS(2) LABELS(3) LABELS(4) LABELS(5) LABELS(6) LABELS(7)
        LABELS(8) LABELS(9) LABELS(A) LABELS(B) LABELS(C) LABELS(D) LABELS(E) LABELS(F)};
    struct core core, *const s = &core;
    open_core(s, cpu, bus);
    cpu->end_cycle = end_cycle;
    cpu->peripheral_cycle = cpu->cycle;

    // Instructions come straight from the ROM while they lie wholly in `window`, one of its mirrors.
    const uint8_t *const rom = bus->rom, *code;
    const unsigned last_offset = bus->address_mask + 1 - bus->rom_start - LONGEST_INSTRUCTION;
    unsigned window = (s->pc & ~bus->address_mask) | bus->rom_start, offset;
    uint8_t fetched[LONGEST_INSTRUCTION] = {0};

pause:
    if (!resume(s)) {
        close_core(s);
        return;
    }
dispatch: __attribute__((unused));
    DISPATCH

leave_window:
    window = (s->pc & ~bus->address_mask) | bus->rom_start;
    cpu->cycle = s->cycle;
    fetch_slowly(cpu, bus, s->pc, fetched);
    code = fetched;
    goto *labels[code[0]];

    OP(01, 1, 2, (void)0)                                                  // NOP
    OP(04, 1, 3, set_d(s, shifted16(s, get_d(s) >> 1, s->b & 1)))          // LSRD
    OP(05, 1, 3, set_d(s, shifted16(s, get_d(s) << 1, s->a >> 7)))         // ASLD
    OP(06, 1, 2, set_cc(s, s->a); delay_interrupts(s))                     // TAP
    OP(07, 1, 2, s->a = get_cc(s))                                         // TPA
    OP(08, 1, 3, step_x(s, 1))                                             // INX
    OP(09, 1, 3, step_x(s, -1))                                            // DEX
    OP(0A, 1, 2, s->v = 0)                                                 // CLV
    OP(0B, 1, 2, s->v = 0x80)                                              // SEV
    OP(0C, 1, 2, s->c = 0)                                                 // CLC
    OP(0D, 1, 2, s->c = 1)                                                 // SEC
    OP(0E, 1, 2, clear_mask(s))                                            // CLI
    OP(0F, 1, 2, cpu->cc |= CC_I)                                          // SEI
    OP(10, 1, 2, s->a = subtract8(s, s->a, s->b, 0))                       // SBA
    OP(11, 1, 2, subtract8(s, s->a, s->b, 0))                              // CBA
    OP(16, 1, 2, s->b = move8(s, s->a))                                    // TAB
    OP(17, 1, 2, s->a = move8(s, s->b))                                    // TBA
    OP(19, 1, 2, decimal_adjust(s))                                        // DAA
    OP(1B, 1, 2, s->a = add8(s, s->a, s->b, 0))                            // ABA

    BRANCHES(20, 21, true)                                                 // BRA, BRN
    BRANCHES(22, 23, !s->c && !is_zero(s))                                 // BHI, BLS
    BRANCHES(24, 25, !s->c)                                                // BCC, BCS
    BRANCHES(26, 27, !is_zero(s))                                          // BNE, BEQ
    BRANCHES(28, 29, !(s->v & 0x80))                                       // BVC, BVS
    BRANCHES(2A, 2B, s->nz >= 0)                                           // BPL, BMI
    BRANCHES(2C, 2D, !is_less(s))                                          // BGE, BLT
    BRANCHES(2E, 2F, !is_less(s) && !is_zero(s))                           // BGT, BLE

    OP(30, 1, 3, s->x = s->sp + 1)                                         // TSX
    OP(31, 1, 3, s->sp++)                                                  // INS
    OP(32, 1, 4, s->a = pull8(s))                                          // PULA
    OP(33, 1, 4, s->b = pull8(s))                                          // PULB
    OP(34, 1, 3, s->sp--)                                                  // DES
    OP(35, 1, 3, s->sp = s->x - 1)                                         // TXS
    OP(36, 1, 3, push8(s, s->a))                                           // PSHA
    OP(37, 1, 3, push8(s, s->b))                                           // PSHB
    OP(38, 1, 5, s->x = pull16(s))                                         // PULX
    OP(39, 1, 5, s->pc = pull16(s))                                        // RTS
    OP(3A, 1, 3, s->x += s->b)                                             // ABX
    OP(3B, 1, 10, unstack_registers(s); admit_interrupts(s))               // RTI
    OP(3C, 1, 4, push16(s, s->x))                                          // PSHX
    OP(3D, 1, 10, set_d(s, s->a * s->b); s->c = s->b >> 7)                 // MUL
    OP(3E, 1, 9, wait_for_interrupt(s))                                    // WAI
    OP(3F, 1, 12, stack_registers(s); take_vector(s, MC6803_VECTOR_SWI))   // SWI

    MODIFY(0, subtract8(s, 0, m, 0))                                       // NEG
    MODIFY(3, complement(s, m))                                            // COM
    MODIFY(4, shifted8(s, m >> 1, m & 1))                                  // LSR
    MODIFY(6, shifted8(s, m >> 1 | s->c << 7, m & 1))                      // ROR
    MODIFY(7, shifted8(s, m >> 1 | (m & 0x80), m & 1))                     // ASR
    MODIFY(8, shifted8(s, m << 1, m >> 7))                                 // ASL
    MODIFY(9, shifted8(s, m << 1 | s->c, m >> 7))                          // ROL
    MODIFY(A, decrement(s, m))                                             // DEC
    MODIFY(C, increment(s, m))                                             // INC
    OP(4D, 1, 2, test(s, s->a))                                            // TST
    OP(5D, 1, 2, test(s, s->b))
    MODIFY_MEMORY(D, test(s, load8(s, ea)))
    OP(4F, 1, 2, s->a = test(s, 0))                                        // CLR
    OP(5F, 1, 2, s->b = test(s, 0))
    MODIFY_MEMORY(F, store8(s, ea, test(s, 0)))
    INDEXED(6E, 3, s->pc = ea)                                             // JMP
    EXTENDED(7E, 3, s->pc = ea)

    ACCUMULATOR(A_ROWS, a)
    ACCUMULATOR(B_ROWS, b)
    READ16(A_ROWS, 3, 4, set_d(s, subtract16(s, get_d(s), m)))             // SUBD
    READ16(B_ROWS, 3, 4, set_d(s, add16(s, get_d(s), m)))                  // ADDD
    READ16(A_ROWS, C, 4, subtract16(s, s->x, m))                           // CPX
    READ16(B_ROWS, C, 3, set_d(s, move16(s, m)))                           // LDD
    READ16(A_ROWS, E, 3, s->sp = move16(s, m))                             // LDS
    READ16(B_ROWS, E, 3, s->x = move16(s, m))                              // LDX
    WRITE16(B_ROWS, D, UNDEFINED_CYCLES, get_d(s))                         // STD
    WRITE16(A_ROWS, F, 3, s->sp)                                           // STS
    WRITE16(B_ROWS, F, 3, s->x)                                            // STX
    OP(8D, 2, 6, push16(s, s->pc); s->pc += (int8_t)code[1])               // BSR
    IN_MEMORY(A_ROWS, D, 4, push16(s, s->pc); s->pc = ea)                  // JSR

    // Undefined. As in MAME, they are one byte long and do nothing.
    op_02: op_03: op_12: op_13: op_14: op_15: op_18: op_1A: op_1C: op_1D: op_1E: op_1F:
    op_41: op_42: op_45: op_4B: op_4E: op_51: op_52: op_55: op_5B: op_5E:
    op_61: op_62: op_65: op_6B: op_71: op_72: op_75: op_7B:
    OP(00, 1, UNDEFINED_CYCLES, (void)0)
}
// clang-format on
