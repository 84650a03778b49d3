// Instructions run in stretches, within which the timer, the serial buffer and the interrupts can
// do nothing that a program sees. An instruction that touches one of them ends the stretch.
#include "mb8841.h"

#include "interpreter.h"

enum { DIGIT = 0x0F, PC_MASK = MB8841_ROM_SIZE - 1, PAGE_SIZE = 64 };
enum { PIN_VECTOR = 2, TIMER_VECTOR = 4, SERIAL_VECTOR = 6, INTERRUPT_CYCLES = 3 };
enum { TIMER_RANGE = 256 * MB8841_TIMER_CYCLES };

void mb8841_reset(struct mb8841 *mcu)
{
    mcu->reg = (struct mb8841_registers){.status = true};
}

void mb8841_set_interrupt_pin(struct mb8841 *mcu, bool active)
{
    if (active && !mcu->reg.pin_active)
        mcu->reg.waiting |= mcu->reg.enables & MB8841_PIN_INTERRUPT;
    mcu->reg.pin_active = active;
}

static void push(struct mb8841_registers *reg, unsigned entry)
{
    reg->stack[reg->depth] = (uint16_t)entry;
    reg->depth = (reg->depth + 1) % MB8841_STACK_SIZE;
}

static unsigned pop(struct mb8841_registers *reg)
{
    reg->depth = (reg->depth + MB8841_STACK_SIZE - 1) % MB8841_STACK_SIZE;
    return reg->stack[reg->depth];
}

static unsigned timer_position(const struct mb8841_registers *reg)
{
    return reg->timer * MB8841_TIMER_CYCLES + reg->timer_cycles;
}

static void run_timer(struct mb8841_registers *reg, unsigned cycles)
{
    if (!(reg->enables & MB8841_TIMER_RUNS))
        return;
    unsigned position = timer_position(reg) + cycles;
    reg->timer = (uint8_t)(position / MB8841_TIMER_CYCLES);
    reg->timer_cycles = position % MB8841_TIMER_CYCLES;
    if (position >= TIMER_RANGE) {
        reg->timer_overflowed = true;
        reg->waiting |= MB8841_TIMER_INTERRUPT;
    }
}

static bool serial_is_shifting(const struct mb8841_registers *reg)
{
    return (reg->enables & (MB8841_SERIAL_RUNS | MB8841_SERIAL_FROM_PIN)) == MB8841_SERIAL_RUNS &&
           !reg->serial_full;
}

static void run_serial(struct mb8841_registers *reg, unsigned cycles)
{
    for (; cycles > 0 && serial_is_shifting(reg); cycles--) {
        reg->serial >>= 1;
        reg->serial_shifts = (reg->serial_shifts + 1) % MB8841_SERIAL_BITS;
        if (reg->serial_shifts == 0) {
            reg->serial_full = true;
            reg->waiting |= MB8841_SERIAL_INTERRUPT;
        }
    }
}

static void take_interrupt(struct mb8841 *mcu)
{
    struct mb8841_registers *reg = &mcu->reg;
    unsigned causes = reg->waiting & reg->enables;
    push(reg, reg->pc | reg->carry * MB8841_SAVED_C | reg->zero * MB8841_SAVED_Z |
                  reg->status * MB8841_SAVED_S);
    reg->pc = causes & MB8841_PIN_INTERRUPT     ? PIN_VECTOR
              : causes & MB8841_TIMER_INTERRUPT ? TIMER_VECTOR
                                                : SERIAL_VECTOR;
    reg->enables &= ~(causes & MB8841_PIN_INTERRUPT);
    reg->waiting = 0;
    reg->status = true;
    mcu->cycle += INTERRUPT_CYCLES;
}

static unsigned read_r(const struct mb8841 *mcu, const struct mb8841_bus *bus, unsigned port)
{
    return mcu->r[port] | bus->r_high[port];
}

static void write_r(struct mb8841 *mcu, const struct mb8841_bus *bus, unsigned port, unsigned pins)
{
    mcu->r[port] = (uint8_t)pins;
    if (bus->wrote_r[port])
        bus->wrote_r[port](bus->context);
}

// Each kind of instruction has a label, named as in Fujitsu's mnemonics, and ends with its own jump
// to the next, which the host predicts better than one shared jump.
// clang-format off
// NOLINTBEGIN(bugprone-macro-parentheses)
#define FETCH() (left--, pc = (pc + 1) & PC_MASK, rom[(pc - 1) & PC_MASK])
#define NEXT(new_status)                                                                           \
    status = (new_status);                                                                         \
    if (__builtin_expect(left <= 0, 0))                                                            \
        goto stop;                                                                                 \
    goto *labels[opcode = FETCH()];
#define OP(name, new_status, ...) name: __VA_ARGS__; NEXT(new_status)
// Brings the timer up to the start of the instruction, and ends the stretch after it.
#define LAST_OP(name, new_status, ...)                                                             \
    name: run_timer(reg, (unsigned)(until - left - 1 - timed));                                    \
    timed = until - left - 1; __VA_ARGS__; status = (new_status); goto stop;

#define M (mcu->ram[(16 * x + y) % MB8841_RAM_SIZE])
#define N (opcode % 16)
#define K (opcode % 4)
// `wide` keeps a result's carry or borrow above its digit, and `result` is what Z tells of.
#define SET(place, value) (wide = (value), place = result = wide & DIGIT)
#define CARRY (carry = wide >> 4 & 1)
#define SWAP(one, other) (wide = other, other = (uint8_t)one, one = result = wide)
#define COMPARE(value) (wide = (value), result = wide & DIGIT, CARRY)
#define ADJUST(by) (wide = carry || a > 9 ? a + by : a, a = wide & DIGIT, CARRY)

#define TIMES_4(name) &&name, &&name, &&name, &&name
#define TIMES_8(name) TIMES_4(name), TIMES_4(name)
#define TIMES_16(name) TIMES_8(name), TIMES_8(name)
// NOLINTEND(bugprone-macro-parentheses)

// Runs at least one instruction. Returns the cycle that the timer has been brought up to.
static CPU_INTERPRETER int32_t run_stretch(struct mb8841 *mcu, const struct mb8841_bus *bus,
                                           int32_t until)
{
    static const void *const labels[256] = {
        &&nop,  &&outo, &&outp, &&out,  &&tay,  &&tath, &&tatl, &&tas,
        &&icy,  &&icm,  &&stic, &&x,    &&rol,  &&l,    &&adc,  &&and,
        &&daa,  &&das,  &&ink,  &&in,   &&tya,  &&ttha, &&ttla, &&tsa,
        &&dcy,  &&dcm,  &&stdc, &&xx,   &&ror,  &&st,   &&sbc,  &&or,
        &&setr, &&setc, &&rstr, &&rstc, &&tstr, &&tsti, &&tstv, &&tsts,
        &&tstc, &&tstz, &&sts,  &&ls,   &&rts,  &&neg,  &&c,    &&eor,
        TIMES_4(sbit), TIMES_4(rbit), TIMES_4(tbit), &&rti, &&jpa, &&en, &&dis,
        TIMES_4(setd), TIMES_4(rstd), TIMES_4(tstd), TIMES_4(tba),
        TIMES_4(xd), TIMES_4(xyd), TIMES_8(lxi), TIMES_8(call), TIMES_8(jpl),
        TIMES_16(ai), TIMES_16(lyi), TIMES_16(li), TIMES_16(cyi), TIMES_16(ci),
        TIMES_16(jmp), TIMES_16(jmp), TIMES_16(jmp), TIMES_16(jmp),
    };
    struct mb8841_registers *reg = &mcu->reg;
    const uint8_t *rom = bus->rom;
    unsigned pc = reg->pc, a = reg->a, x = reg->x, y = reg->y, carry = reg->carry;
    unsigned result = !reg->zero, status = reg->status, opcode, wide;
    int32_t left = until - mcu->cycle, timed = mcu->cycle;
    goto *labels[opcode = FETCH()];

    // name   status            effect
    OP(nop,   1,                (void)0)
    OP(li,    1,                SET(a, N))
    OP(lxi,   1,                SET(x, opcode % 8))
    OP(lyi,   1,                SET(y, N))
    OP(l,     1,                SET(a, M))
    OP(st,    1,                M = a)
    OP(stic,  y != 0,           M = a; SET(y, y + 1))
    OP(stdc,  y != DIGIT,       M = a; SET(y, y - 1))
    OP(tay,   1,                y = a)
    OP(tya,   1,                SET(a, y))
    OP(x,     1,                SWAP(a, M))
    OP(xx,    1,                SWAP(a, x))
    OP(xd,    1,                SWAP(a, mcu->ram[K]))
    OP(xyd,   1,                SWAP(y, mcu->ram[4 + K]))

    OP(icy,   y != 0,           SET(y, y + 1))
    OP(dcy,   y != DIGIT,       y = (y - 1) & DIGIT)
    OP(icm,   result != 0,      SET(M, M + 1))
    OP(dcm,   result != DIGIT,  SET(M, M - 1))
    OP(ai,    !CARRY,           SET(a, a + N))
    OP(adc,   !CARRY,           SET(a, M + a + carry))
    OP(sbc,   !CARRY,           SET(a, M - a - carry))
    OP(rol,   !CARRY,           SET(a, a << 1 | carry))
    OP(ror,   !CARRY,           SET(a, (a & 1) << 4 | carry << 3 | a >> 1))
    OP(daa,   !carry,           ADJUST(6))
    OP(das,   !carry,           ADJUST(10))
    OP(neg,   a != 0,           a = -a & DIGIT)
    OP(and,   a != 0,           SET(a, a & M))
    OP(or,    a != 0,           SET(a, a | M))
    OP(eor,   a != 0,           SET(a, a ^ M))
    OP(c,     result != 0,      COMPARE(M - a))
    OP(ci,    result != 0,      COMPARE(N - a))
    OP(cyi,   result != 0,      COMPARE(N - y))

    OP(setc,  1,                carry = 1)
    OP(rstc,  1,                carry = 0)
    OP(sbit,  1,                M |= 1 << K)
    OP(rbit,  1,                M &= ~(1 << K))
    OP(tbit,  ~M >> K & 1,      (void)0)
    OP(tba,   ~a >> K & 1,      (void)0)
    OP(tstc,  !carry,           (void)0)
    OP(tstz,  result != 0,      (void)0)
    OP(tsti,  !reg->pin_active, (void)0)
    OP(tstv,  !wide,            wide = reg->timer_overflowed; reg->timer_overflowed = false)

    OP(ink,   1,                SET(a, bus->read_k(bus->context)))
    OP(in,    1,                SET(a, read_r(mcu, bus, y % 4)))
    OP(outo,  1,                mcu->o = carry ? (mcu->o & DIGIT) | a << 4 : (mcu->o & ~DIGIT) | a)
    OP(outp,  1,                mcu->p = a)
    OP(out,   1,                write_r(mcu, bus, y % 4, a))
    OP(setr,  1,                write_r(mcu, bus, y / 4, read_r(mcu, bus, y / 4) | 1 << y % 4))
    OP(rstr,  1,                write_r(mcu, bus, y / 4, read_r(mcu, bus, y / 4) & ~(1 << y % 4)))
    OP(setd,  1,                write_r(mcu, bus, 0, read_r(mcu, bus, 0) | 1 << K))
    OP(rstd,  1,                write_r(mcu, bus, 0, read_r(mcu, bus, 0) & ~(1 << K)))
    OP(tstr,  ~wide & 1,        wide = read_r(mcu, bus, y / 4) >> y % 4)
    OP(tstd,  ~wide & 1,        wide = read_r(mcu, bus, 2) >> K)
    OP(tas,   1,                reg->serial = a)
    OP(tsa,   1,                SET(a, reg->serial))
    OP(sts,   1,                SET(M, reg->serial))
    OP(ls,    1,                SET(reg->serial, M))

    OP(jpa,   1,                wide = FETCH(); pc = wide % 32 * PAGE_SIZE + 4 * a)
    OP(rts,   1,                pc = pop(reg) & PC_MASK)
    OP(rti,   (wide & MB8841_SAVED_S) != 0,
                                wide = pop(reg); pc = wide & PC_MASK;
                                carry = (wide & MB8841_SAVED_C) != 0; result = ~wide & MB8841_SAVED_Z)
    OP(jmp,   1,                if (status) { pc += opcode % PAGE_SIZE - pc % PAGE_SIZE; NEXT(1) })
    OP(jpl,   1,                wide = FETCH(); if (status) { pc = opcode % 8 << 8 | wide; NEXT(1) })
    OP(call,  1,                wide = FETCH();
                                if (status) { push(reg, pc); pc = opcode % 8 << 8 | wide; NEXT(1) })

    LAST_OP(tath, 1,            reg->timer = a << 4 | (reg->timer & DIGIT))
    LAST_OP(tatl, 1,            reg->timer = (reg->timer & ~DIGIT) | a)
    LAST_OP(ttha, 1,            SET(a, reg->timer >> 4))
    LAST_OP(ttla, 1,            SET(a, reg->timer))
    LAST_OP(tsts, !wide,        wide = reg->serial_full; reg->serial_full = false)
    LAST_OP(en,   1,            reg->enables |= FETCH())
    LAST_OP(dis,  1,            reg->enables &= ~FETCH())
    // clang-format on

stop:
    mcu->cycle = until - left;
    reg->pc = (uint16_t)pc;
    reg->a = (uint8_t)a;
    reg->x = (uint8_t)x;
    reg->y = (uint8_t)y;
    reg->carry = carry;
    reg->zero = result == 0;
    reg->status = status;
    return timed;
}

void mb8841_run(struct mb8841 *mcu, const struct mb8841_bus *bus, int32_t until)
{
    struct mb8841_registers *reg = &mcu->reg;
    while (mcu->cycle < until) {
        int32_t cycles = until - mcu->cycle;
        int32_t to_overflow = TIMER_RANGE - (int32_t)timer_position(reg);
        if (serial_is_shifting(reg) || reg->waiting & reg->enables)
            cycles = 1;
        else if (reg->enables & MB8841_TIMER_RUNS && to_overflow < cycles)
            cycles = to_overflow;
        int32_t timed = run_stretch(mcu, bus, mcu->cycle + cycles);
        // Both count an instruction if it leaves them running. The timer misses an interrupt's
        // cycles, and the serial buffer's own interrupt comes an instruction late.
        run_timer(reg, (unsigned)(mcu->cycle - timed));
        if (reg->waiting & reg->enables)
            take_interrupt(mcu);
        run_serial(reg, (unsigned)(mcu->cycle - timed));
    }
}
