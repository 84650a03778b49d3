// The MC6803's instructions, interrupts and memory map.
#include "mc6803.h"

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

// Lets in an interrupt that was waiting for the I flag, after one more instruction if `delayed`.
CORE_INLINE void unmasked(struct core *s, bool delayed)
{
    s->cpu->irq_delayed = delayed;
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

// The macros below expand to the cases of one operation in each of its addressing modes. Their
// last argument is the operation, in terms of the operand `m` or its address `ea`.
// clang-format off
#define OP(opcode, size, cycles, ...) \
    case opcode: { s->pc += (size); __VA_ARGS__; s->cycle += (cycles); } break;

#define WORD (code[1] << 8 | code[2])
#define DIRECT(opcode, cycles, ...) OP(opcode, 2, cycles, uint16_t ea = code[1]; __VA_ARGS__)
#define INDEXED(opcode, cycles, ...) OP(opcode, 2, cycles, uint16_t ea = s->x + code[1]; __VA_ARGS__)
#define EXTENDED(opcode, cycles, ...) OP(opcode, 3, cycles, uint16_t ea = WORD; __VA_ARGS__)

// `opcode` and `cycles` are those of the immediate mode.
#define IN_MEMORY(opcode, cycles, ...) \
    DIRECT((opcode) + 0x10, (cycles) + 1, __VA_ARGS__) \
    INDEXED((opcode) + 0x20, (cycles) + 2, __VA_ARGS__) \
    EXTENDED((opcode) + 0x30, (cycles) + 2, __VA_ARGS__)
#define READ8(opcode, ...) \
    OP(opcode, 2, 2, uint8_t m = code[1]; __VA_ARGS__) \
    IN_MEMORY(opcode, 2, uint8_t m = load8(s, ea); __VA_ARGS__)
#define READ16(opcode, cycles, ...) \
    OP(opcode, 3, cycles, uint16_t m = WORD; __VA_ARGS__) \
    IN_MEMORY(opcode, cycles, uint16_t m = load16(s, ea); __VA_ARGS__)
// An immediate store is undefined; it overwrites its own operand.
#define WRITE8(opcode, value) \
    OP(opcode, 2, 2, store8(s, s->pc - 1, move8(s, value))) \
    IN_MEMORY(opcode, 2, store8(s, ea, move8(s, value)))
#define WRITE16(opcode, immediate_cycles, value) \
    OP(opcode, 3, immediate_cycles, store16(s, s->pc - 2, move16(s, value))) \
    IN_MEMORY(opcode, 3, store16(s, ea, move16(s, value)))

#define ACCUMULATOR(row, r) \
    READ8((row) + 0x0, s->r = subtract8(s, s->r, m, 0))    /* SUB */ \
    READ8((row) + 0x1, subtract8(s, s->r, m, 0))           /* CMP */ \
    READ8((row) + 0x2, s->r = subtract8(s, s->r, m, s->c)) /* SBC */ \
    READ8((row) + 0x4, s->r = move8(s, s->r & m))          /* AND */ \
    READ8((row) + 0x5, move8(s, s->r & m))                 /* BIT */ \
    READ8((row) + 0x6, s->r = move8(s, m))                 /* LDA */ \
    WRITE8((row) + 0x7, s->r)                              /* STA */ \
    READ8((row) + 0x8, s->r = move8(s, s->r ^ m))          /* EOR */ \
    READ8((row) + 0x9, s->r = add8(s, s->r, m, s->c))      /* ADC */ \
    READ8((row) + 0xA, s->r = move8(s, s->r | m))          /* ORA */ \
    READ8((row) + 0xB, s->r = add8(s, s->r, m, 0))         /* ADD */

#define MODIFY_MEMORY(opcode, ...) \
    INDEXED((opcode) + 0x20, 6, __VA_ARGS__) \
    EXTENDED((opcode) + 0x30, 6, __VA_ARGS__)
#define MODIFY(opcode, result) \
    OP(opcode, 1, 2, uint8_t m = s->a; s->a = (result)) \
    OP((opcode) + 0x10, 1, 2, uint8_t m = s->b; s->b = (result)) \
    MODIFY_MEMORY(opcode, uint8_t m = load8(s, ea); store8(s, ea, result))

// Each odd opcode has the opposite condition of the one before it.
#define BRANCHES(opcode, condition) \
    OP(opcode, 2, BRANCH_CYCLES, if (condition) branch(s, code[1])) \
    OP((opcode) + 1, 2, BRANCH_CYCLES, if (!(condition)) branch(s, code[1]))

CORE_INLINE void execute(struct core *s, const uint8_t *code)
{
    struct mc6803 *cpu = s->cpu;
    switch (code[0]) {
    OP(0x01, 1, 2, (void)0)                                               // NOP
    OP(0x04, 1, 3, set_d(s, shifted16(s, get_d(s) >> 1, s->b & 1)))       // LSRD
    OP(0x05, 1, 3, set_d(s, shifted16(s, get_d(s) << 1, s->a >> 7)))      // ASLD
    OP(0x06, 1, 2, set_cc(s, s->a); unmasked(s, true))                    // TAP
    OP(0x07, 1, 2, s->a = get_cc(s))                                      // TPA
    OP(0x08, 1, 3, step_x(s, 1))                                          // INX
    OP(0x09, 1, 3, step_x(s, -1))                                         // DEX
    OP(0x0A, 1, 2, s->v = 0)                                              // CLV
    OP(0x0B, 1, 2, s->v = 0x80)                                           // SEV
    OP(0x0C, 1, 2, s->c = 0)                                              // CLC
    OP(0x0D, 1, 2, s->c = 1)                                              // SEC
    OP(0x0E, 1, 2, if (cpu->cc & CC_I) unmasked(s, true); cpu->cc &= ~CC_I) // CLI
    OP(0x0F, 1, 2, cpu->cc |= CC_I)                                       // SEI
    OP(0x10, 1, 2, s->a = subtract8(s, s->a, s->b, 0))                    // SBA
    OP(0x11, 1, 2, subtract8(s, s->a, s->b, 0))                           // CBA
    OP(0x16, 1, 2, s->b = move8(s, s->a))                                 // TAB
    OP(0x17, 1, 2, s->a = move8(s, s->b))                                 // TBA
    OP(0x19, 1, 2, decimal_adjust(s))                                     // DAA
    OP(0x1B, 1, 2, s->a = add8(s, s->a, s->b, 0))                         // ABA

    BRANCHES(0x20, true)                                                  // BRA, BRN
    BRANCHES(0x22, !s->c && !is_zero(s))                                  // BHI, BLS
    BRANCHES(0x24, !s->c)                                                 // BCC, BCS
    BRANCHES(0x26, !is_zero(s))                                           // BNE, BEQ
    BRANCHES(0x28, !(s->v & 0x80))                                        // BVC, BVS
    BRANCHES(0x2A, s->nz >= 0)                                            // BPL, BMI
    BRANCHES(0x2C, !is_less(s))                                           // BGE, BLT
    BRANCHES(0x2E, !is_less(s) && !is_zero(s))                            // BGT, BLE

    OP(0x30, 1, 3, s->x = s->sp + 1)                                      // TSX
    OP(0x31, 1, 3, s->sp++)                                               // INS
    OP(0x32, 1, 4, s->a = pull8(s))                                       // PULA
    OP(0x33, 1, 4, s->b = pull8(s))                                       // PULB
    OP(0x34, 1, 3, s->sp--)                                               // DES
    OP(0x35, 1, 3, s->sp = s->x - 1)                                      // TXS
    OP(0x36, 1, 3, push8(s, s->a))                                        // PSHA
    OP(0x37, 1, 3, push8(s, s->b))                                        // PSHB
    OP(0x38, 1, 5, s->x = pull16(s))                                      // PULX
    OP(0x39, 1, 5, s->pc = pull16(s))                                     // RTS
    OP(0x3A, 1, 3, s->x += s->b)                                          // ABX
    OP(0x3B, 1, 10, unstack_registers(s); unmasked(s, false))             // RTI
    OP(0x3C, 1, 4, push16(s, s->x))                                       // PSHX
    OP(0x3D, 1, 10, set_d(s, s->a * s->b); s->c = s->b >> 7)              // MUL
    OP(0x3E, 1, 9, stack_registers(s); cpu->waiting = true; cpu->pause_cycle = s->cycle) // WAI
    OP(0x3F, 1, 12, stack_registers(s); take_vector(s, MC6803_VECTOR_SWI)) // SWI

    MODIFY(0x40, subtract8(s, 0, m, 0))                                   // NEG
    MODIFY(0x43, complement(s, m))                                        // COM
    MODIFY(0x44, shifted8(s, m >> 1, m & 1))                              // LSR
    MODIFY(0x46, shifted8(s, m >> 1 | s->c << 7, m & 1))                  // ROR
    MODIFY(0x47, shifted8(s, m >> 1 | (m & 0x80), m & 1))                 // ASR
    MODIFY(0x48, shifted8(s, m << 1, m >> 7))                             // ASL
    MODIFY(0x49, shifted8(s, m << 1 | s->c, m >> 7))                      // ROL
    MODIFY(0x4A, decrement(s, m))                                         // DEC
    MODIFY(0x4C, increment(s, m))                                         // INC
    OP(0x4D, 1, 2, test(s, s->a))                                         // TST
    OP(0x5D, 1, 2, test(s, s->b))
    MODIFY_MEMORY(0x4D, test(s, load8(s, ea)))
    OP(0x4F, 1, 2, s->a = test(s, 0))                                     // CLR
    OP(0x5F, 1, 2, s->b = test(s, 0))
    MODIFY_MEMORY(0x4F, store8(s, ea, test(s, 0)))
    INDEXED(0x6E, 3, s->pc = ea)                                          // JMP
    EXTENDED(0x7E, 3, s->pc = ea)

    ACCUMULATOR(0x80, a)
    ACCUMULATOR(0xC0, b)
    READ16(0x83, 4, set_d(s, subtract16(s, get_d(s), m)))                 // SUBD
    READ16(0xC3, 4, set_d(s, add16(s, get_d(s), m)))                      // ADDD
    READ16(0x8C, 4, subtract16(s, s->x, m))                               // CPX
    READ16(0xCC, 3, set_d(s, move16(s, m)))                               // LDD
    READ16(0x8E, 3, s->sp = move16(s, m))                                 // LDS
    READ16(0xCE, 3, s->x = move16(s, m))                                  // LDX
    WRITE16(0xCD, UNDEFINED_CYCLES, get_d(s))                             // STD
    WRITE16(0x8F, 3, s->sp)                                               // STS
    WRITE16(0xCF, 3, s->x)                                                // STX
    OP(0x8D, 2, 6, push16(s, s->pc); s->pc += (int8_t)code[1])            // BSR
    IN_MEMORY(0x8D, 4, push16(s, s->pc); s->pc = ea)                      // JSR

    default: // undefined; as in MAME, it does nothing
        s->pc++;
        s->cycle += UNDEFINED_CYCLES;
    }
}
// clang-format on

// Runs at least one instruction, and on until cpu->pause_cycle.
CORE_INLINE void run_to_pause(struct core *s)
{
    const uint8_t *rom = s->bus->rom;
    const unsigned mask = s->bus->address_mask, rom_start = s->bus->rom_start;
    const unsigned last_offset = mask + 1 - rom_start - LONGEST_INSTRUCTION;
    uint8_t fetched[LONGEST_INSTRUCTION] = {0};
    do {
        unsigned offset = (s->pc & mask) - rom_start;
        const uint8_t *code = fetched;
        if (__builtin_expect(offset <= last_offset, 1)) {
            code = rom + offset;
        } else {
            s->cpu->cycle = s->cycle;
            fetch_slowly(s->cpu, s->bus, s->pc, fetched);
        }
        execute(s, code);
    } while (s->cycle < s->cpu->pause_cycle);
}

static enum mc6803_vector accept_interrupt(struct mc6803 *cpu)
{
    if (cpu->nmi_pending) {
        cpu->nmi_pending = false;
        return MC6803_VECTOR_NMI;
    }
    return (cpu->cc & CC_I) || cpu->irq_delayed ? MC6803_VECTOR_NONE : mc6803_request(cpu);
}

void mc6803_run(struct mc6803 *cpu, const struct mc6803_bus *bus, int32_t end_cycle)
{
    struct core s = {cpu, bus, cpu->cycle, cpu->pc, cpu->sp, cpu->x, cpu->a, cpu->b, 0, 0, 0, 0};
    set_cc(&s, cpu->cc);
    cpu->end_cycle = end_cycle;
    cpu->peripheral_cycle = cpu->cycle;
    for (;;) {
        cpu->cycle = s.cycle;
        int32_t event_cycle = s.cycle + mc6803_catch_up(cpu, bus);
        if (s.cycle >= cpu->end_cycle)
            break;
        cpu->pause_cycle = event_cycle < cpu->end_cycle ? event_cycle : cpu->end_cycle;
        enum mc6803_vector vector = accept_interrupt(cpu);
        if (cpu->irq_delayed) {
            cpu->irq_delayed = false;
            cpu->pause_cycle = s.cycle;
        }
        if (vector != MC6803_VECTOR_NONE) {
            if (!cpu->waiting)
                stack_registers(&s);
            take_vector(&s, vector);
            s.cycle += cpu->waiting ? WAKE_CYCLES : INTERRUPT_CYCLES;
            cpu->waiting = false;
        } else if (cpu->waiting) {
            s.cycle = cpu->pause_cycle;
        } else {
            run_to_pause(&s);
        }
    }
    cpu->pc = s.pc;
    cpu->sp = s.sp;
    cpu->x = s.x;
    cpu->a = s.a;
    cpu->b = s.b;
    cpu->cc = get_cc(&s);
}
