// Part of z80_handlers.c: what each of a plan's actions does. z80_plan_parts.h lists their
// operands.
#pragma once

#include <string.h>

#include "z80_plan_parts.h"

// Of the interpreter, only its arithmetic is used, so this bus has no memory.
struct z80_bus {
    struct z80 *cpu;
};

static inline struct z80 *z80_bus_cpu(struct z80_bus bus)
{
    return bus.cpu;
}

#define z80_bus_opcode(bus, address) ((void)(bus), (void)(address), 0)
#define z80_bus_read z80_bus_opcode
#define z80_bus_write(bus, address, value, cycle) ((void)(address), (void)(value), (void)(cycle))

#include "z80_alu.h"

struct z80_context {
    const struct z80_plan *plan;
    const struct z80_group *groups;
    const uint8_t *bases[Z80_PAGE_RAM + 1]; // by kind of page
    int32_t pause, last;
    enum z80_plan_end end;
    struct z80_group exit; // has only a site
};

// One action under way.
struct work {
    struct z80 *cpu;
    const struct z80_group *group;
    int64_t timer;
    unsigned slot;
    const char *next; // as in z80_next
};

#define PLACE(offset) (((uint8_t *)w->cpu)[offset])
#define CONTEXT (w->cpu->context)
#define OPERAND(name) (w->group->actions[w->slot].name)

// A is written only by set_byte. Whatever takes AF as a word comes between store_f and load_af.
#if Z80_HAS_HOT_REGISTERS
#define A z80_hot_a
#define F z80_hot_f
#else
#define A PLACE(Z80_PLACE_A)
#define F PLACE(Z80_PLACE(af))
#endif

Z80_INLINE void store_f(const struct work *w)
{
    PLACE(Z80_PLACE(af)) = F;
}

Z80_INLINE void load_af(const struct work *w)
{
    A = PLACE(Z80_PLACE_A);
    F = PLACE(Z80_PLACE(af));
}

Z80_INLINE void set_byte(const struct work *w, size_t place, uint8_t value)
{
    PLACE(place) = value;
    A = place == Z80_PLACE_A ? value : A;
}

Z80_INLINE uint16_t word_at(const struct work *w, size_t place)
{
    uint16_t word;
    memcpy(&word, &PLACE(place), sizeof word);
    return word;
}

Z80_INLINE void set_word(const struct work *w, size_t place, uint16_t value)
{
    memcpy(&PLACE(place), &value, sizeof value);
}

Z80_INLINE uint8_t source(const struct work *w)
{
    return PLACE(OPERAND(b)) + OPERAND(n);
}

Z80_INLINE uint16_t source_word(const struct work *w)
{
    return word_at(w, OPERAND(b)) + OPERAND(n);
}

// Whether `size` bytes can be read directly, and where.
Z80_INLINE bool readable(const struct work *w, size_t address, unsigned size, const uint8_t **at)
{
    const struct z80_page *page = &CONTEXT->plan->map.reads[address / Z80_PAGE_SIZE];
    size_t within = address % Z80_PAGE_SIZE, kind = page->kind;
    if (__builtin_expect(kind < Z80_PAGE_ROM || within + size > Z80_PAGE_SIZE, 0))
        return false;
    *at = CONTEXT->bases[kind] + page->offset + within;
    return true;
}

Z80_INLINE bool writable(const struct work *w, size_t address, unsigned size, uint8_t **at)
{
    const struct z80_page *page = &CONTEXT->plan->map.writes[address / Z80_PAGE_SIZE];
    size_t within = address % Z80_PAGE_SIZE;
    if (__builtin_expect(page->kind != Z80_PAGE_RAM || within + size > Z80_PAGE_SIZE, 0))
        return false;
    *at = &PLACE(page->offset + within);
    return true;
}

Z80_INLINE bool push(struct work *w, uint16_t value)
{
    uint16_t sp = w->cpu->sp - 2;
    uint8_t *top;
    if (!writable(w, sp, 2, &top))
        return false;
    w->cpu->sp = sp;
    memcpy(top, &value, sizeof value);
    return true;
}

Z80_INLINE bool pop(struct work *w, uint16_t *value)
{
    const uint8_t *top;
    if (!readable(w, w->cpu->sp, 2, &top))
        return false;
    memcpy(value, top, sizeof *value);
    w->cpu->sp += 2;
    return true;
}

Z80_INLINE bool go_to(struct work *w, uint16_t address)
{
    size_t entry = CONTEXT->plan->entries[address];
    w->next = (const char *)&CONTEXT->groups[entry] + 1;
    if (__builtin_expect(w->timer >= 0 || entry == 0, 0)) {
        w->cpu->pc = address;
        w->next = (const char *)&CONTEXT->exit + 1;
    }
    return true;
}

Z80_INLINE bool jump(struct work *w, uint16_t address, unsigned cycles)
{
    w->timer += z80_time_of(cycles, 0);
    return go_to(w, w->cpu->wz = address);
}

Z80_INLINE bool holds(const struct work *w)
{
    const uint8_t *condition = (const uint8_t *)&OPERAND(a);
    return (F & condition[0]) == condition[1];
}

// Bit 8 of the result is the carry.
Z80_INLINE unsigned shifted(const struct work *w, unsigned value, bool left)
{
    unsigned in = (value | F << Z80_IN_CARRY | 1 << Z80_IN_ONE) >> OPERAND(n) & 1;
    return left ? value << 1 | in : value >> 1 | in << 7 | (value & 1) << 8;
}

Z80_INLINE bool shift_place(struct work *w, bool left)
{
    unsigned result = shifted(w, PLACE(OPERAND(a)), left);
    set_byte(w, OPERAND(a), (uint8_t)result);
    F = z80_flags_of.parity[result & 0xFF] | result >> 8;
    return true;
}

Z80_INLINE bool carry_words(struct work *w, bool subtract)
{
    struct z80_run run = {.bus = {w->cpu}, .f = F, .hl = w->cpu->hl};
    z80_carry_words(&run, word_at(w, OPERAND(b)), subtract);
    w->cpu->hl = run.hl;
    F = run.f;
    return true;
}

Z80_INLINE bool set_carry(struct work *w __attribute__((unused)), unsigned h_and_c)
{
    F = (F & Z80_SZP) | ((A | F) & Z80_XY) | h_and_c;
    return true;
}

static const struct z80_origin *origin_of(const struct work *w)
{
    return &CONTEXT->plan->origins[w->group - CONTEXT->groups][w->slot];
}

// The cycle at which the action's instruction ends.
static int32_t cycle_of(const struct work *w)
{
    return CONTEXT->pause + (int32_t)(w->timer >> Z80_FETCH_BITS) - origin_of(w)->later_cycles;
}

// An action returns false, with nothing done, if it needs a device or the interpreter.
// clang-format off
#define ACTION(name) Z80_INLINE bool do_##name(struct work *w __attribute__((unused)))
#define ON_A_AND_F(name, ...)                                                                      \
    ACTION(name)                                                                                   \
    {                                                                                              \
        struct z80_run run = {.a = A, .f = F}, *c = &run;                                          \
        __VA_ARGS__;                                                                               \
        set_byte(w, Z80_PLACE_A, c->a);                                                            \
        F = c->f;                                                                                  \
        return true;                                                                               \
    }

ON_A_AND_F(ADD, z80_alu(c, 0, source(w)))
ON_A_AND_F(ADC, z80_alu(c, 1, source(w)))
ON_A_AND_F(SUBTRACT, z80_alu(c, 2, source(w)))
ON_A_AND_F(SBC, z80_alu(c, 3, source(w)))
ON_A_AND_F(AND, z80_alu(c, 4, source(w)))
ON_A_AND_F(XOR, z80_alu(c, 5, source(w)))
ON_A_AND_F(OR, z80_alu(c, 6, source(w)))
ON_A_AND_F(COMPARE, z80_alu(c, 7, source(w)))
ON_A_AND_F(NEGATE, c->a = z80_subtract(c, 0, c->a, 0))
ON_A_AND_F(DAA, z80_decimal_adjust(c))
ON_A_AND_F(CPL, z80_complement(c))
ON_A_AND_F(LEFT_A, z80_set_rotated_a(c, shifted(w, c->a, true)))
ON_A_AND_F(RIGHT_A, z80_set_rotated_a(c, shifted(w, c->a, false)))

ACTION(NOTHING) { return true; }
ACTION(LEAVE) { return false; }
ACTION(LEFT) { return shift_place(w, true); }
ACTION(RIGHT) { return shift_place(w, false); }
ACTION(ADC_WORD) { return carry_words(w, false); }
ACTION(SBC_WORD) { return carry_words(w, true); }
ACTION(SCF) { return set_carry(w, Z80_C); }
ACTION(CCF) { return set_carry(w, F & Z80_C ? Z80_H : Z80_C); }
ACTION(JUMP) { return !holds(w) || jump(w, OPERAND(n), OPERAND(b)); }
ACTION(CALL) { return !holds(w) || (push(w, OPERAND(b)) && jump(w, OPERAND(n), 7)); }
ACTION(JUMP_TO) { return go_to(w, source_word(w)); }
ACTION(DJNZ) { return --PLACE(Z80_PLACE(bc) + 1) == 0 || jump(w, OPERAND(n), 5); }
// clang-format on

ACTION(RETURN)
{
    uint16_t address;
    return !holds(w) || (pop(w, &address) && jump(w, address, 6));
}

ACTION(RESUME)
{
    uint16_t address;
    if (!pop(w, &address))
        return false;
    w->cpu->wz = address;
    return __builtin_expect(address == OPERAND(n), 1) || go_to(w, address);
}

ACTION(MOVE)
{
    set_byte(w, OPERAND(a), source(w));
    return true;
}

ACTION(MOVE_WORD)
{
    set_word(w, OPERAND(a), source_word(w));
    return true;
}

ACTION(SET_WORD)
{
    set_word(w, OPERAND(a), OPERAND(n));
    return true;
}

ACTION(LOAD)
{
    const uint8_t *from;
    if (!readable(w, source_word(w), 1, &from))
        return false;
    set_byte(w, OPERAND(a), *from);
    return true;
}

ACTION(STORE)
{
    uint8_t *to;
    if (!writable(w, source_word(w), 1, &to))
        return false;
    *to = PLACE(OPERAND(a));
    return true;
}

ACTION(PUSH)
{
    store_f(w);
    return push(w, word_at(w, OPERAND(a)) + OPERAND(n));
}

ACTION(POP)
{
    uint16_t word;
    if (!pop(w, &word))
        return false;
    set_word(w, OPERAND(a), word);
    if (OPERAND(a) == Z80_PLACE(af))
        load_af(w);
    return true;
}

ACTION(SWAP)
{
    store_f(w);
    uint16_t word = word_at(w, OPERAND(a));
    set_word(w, OPERAND(a), word_at(w, OPERAND(b)));
    set_word(w, OPERAND(b), word);
    if (OPERAND(a) == Z80_PLACE(af))
        load_af(w);
    return true;
}

ACTION(SWAP_TOP)
{
    uint8_t *top;
    uint16_t word;
    if (!writable(w, w->cpu->sp, 2, &top) || !pop(w, &word))
        return false;
    push(w, word_at(w, OPERAND(a)));
    set_word(w, OPERAND(a), w->cpu->wz = word);
    return true;
}

ACTION(MASK)
{
    set_byte(w, OPERAND(a), (PLACE(OPERAND(a)) & OPERAND(b)) | OPERAND(n));
    return true;
}

ACTION(BIT)
{
    F = (z80_flags_of.parity[PLACE(OPERAND(a)) & OPERAND(n)] & Z80_SZP) |
        (PLACE(OPERAND(b)) & Z80_XY) | Z80_H | (F & Z80_C);
    return true;
}

ACTION(COUNT)
{
    size_t result = (uint8_t)(PLACE(OPERAND(a)) + OPERAND(n));
    set_byte(w, OPERAND(a), result);
    F = (F & Z80_C) | ((const uint8_t *)&z80_flags_of)[OPERAND(b) + result];
    return true;
}

ACTION(ADD_WORD)
{
    unsigned one = word_at(w, OPERAND(a)), other = word_at(w, OPERAND(b));
    set_word(w, OPERAND(a), (uint16_t)(one + other));
    F = z80_word_sum_flags(F, one, other);
    return true;
}

ACTION(READ_R)
{
    set_byte(w, Z80_PLACE_A, z80_refreshed(w->cpu->r, w->timer & 0x7F));
    F = (F & Z80_C) | z80_flags_of.plain[A] | (w->cpu->iff2 ? Z80_PV : 0);
    w->cpu->used_r = true;
    return true;
}

ACTION(OUT)
{
    CONTEXT->plan->map.out(w->cpu, A << 8 | OPERAND(n), A, cycle_of(w));
    return true;
}

// LDI, LDD, LDIR or LDDR, for as long as memory is plain and the margin is kept. Unlike
// other actions it may leave with some rounds done.
ACTION(COPY)
{
    enum { ROUND_CYCLES = 21 };
    struct z80 *cpu = w->cpu;
    uint16_t from = word_at(w, Z80_PLACE(hl)), to = word_at(w, Z80_PLACE(de));
    uint16_t count = word_at(w, Z80_PLACE(bc)), step = OPERAND(n);
    int32_t spare_cycles = CONTEXT->last - CONTEXT->pause - (int32_t)(w->timer >> Z80_FETCH_BITS);
    bool repeats = OPERAND(a), done = false;
    for (;;) {
        const uint8_t *byte;
        uint8_t *place;
        if (!readable(w, from, 1, &byte) || !writable(w, to, 1, &place) ||
            (repeats && (spare_cycles -= ROUND_CYCLES) < 0))
            break;
        uint8_t value = *place = *byte;
        from += step, to += step;
        if (--count == 0 || !repeats) {
            unsigned sum = A + value;
            F = (F & (Z80_S | Z80_Z | Z80_C)) | (sum & Z80_X) | (sum << 4 & Z80_Y) |
                (count ? Z80_PV : 0);
            done = true;
            break;
        }
        w->timer += z80_time_of(ROUND_CYCLES, 2);
        cpu->wz = OPERAND(b) + 1;
    }
    cpu->hl = from, cpu->de = to, cpu->bc = count;
    return done;
}
