// Turns one Z80 instruction into a plan's actions. Opcodes are in octal: x, y and z are the digits.
#include "z80_plan_parts.h"

enum {
    A = Z80_PLACE_A,
    BC = Z80_PLACE(bc),
    DE = Z80_PLACE(de),
    HL = Z80_PLACE(hl),
    WZ = Z80_PLACE(wz),
    ZERO = Z80_PLACE(zero),
    SPARE = Z80_PLACE(spare),
};
enum { AT_HL = 6, ALWAYS = 0 };

struct decoder {
    const struct z80_map *map;
    uint16_t address;
    uint16_t hl; // the place of HL, IX or IY
    bool refused;
    struct z80_instruction out;
};

static int code_at(const struct z80_map *map, unsigned address, bool opcode)
{
    if (address >= map->code_size)
        return Z80_NOT_CODE;
    bool is_code = map->is_code ? map->is_code(map, address)
                                : map->reads[address / Z80_PAGE_SIZE].kind == Z80_PAGE_ROM;
    return is_code ? (opcode ? map->opcodes : map->rom)[address] : Z80_NOT_CODE;
}

static uint8_t fetch(struct decoder *d, bool opcode)
{
    int byte = code_at(d->map, d->address + d->out.length++, opcode);
    d->out.fetches += opcode;
    d->refused |= byte == Z80_NOT_CODE;
    return byte == Z80_NOT_CODE ? 0 : byte;
}

static uint8_t operand(struct decoder *d)
{
    return fetch(d, false);
}

static uint16_t operand_word(struct decoder *d)
{
    uint8_t low = operand(d);
    return low | operand(d) << 8;
}

static void spend(struct decoder *d, unsigned cycles)
{
    d->out.cycles += cycles;
}

static void act(struct decoder *d, enum z80_action_kind kind, unsigned a, unsigned b, int n)
{
    d->out.kinds[d->out.count] = kind;
    d->out.actions[d->out.count++] = (struct z80_action){a, b, (uint16_t)n};
}

static void compute(struct decoder *d, enum z80_action_kind kind, unsigned a, unsigned b, int n)
{
    act(d, kind, a, b, n);
    d->out.sets_flags = true;
}

// Before any other action.
static void set_wz(struct decoder *d, unsigned word, int plus)
{
    act(d, word == ZERO ? Z80_DO_SET_WORD : Z80_DO_MOVE_WORD, WZ, word, plus);
    d->out.wz_count = d->out.count;
    d->out.sets_wz = true;
}

static void set_wz_under_a(struct decoder *d, unsigned word, int plus)
{
    set_wz(d, word, plus);
    act(d, Z80_DO_MOVE, WZ + 1, A, 0);
    d->out.wz_count = d->out.count;
}

static unsigned register_of(unsigned number, unsigned hl)
{
    return number == 7 ? A : (number < 2 ? BC : number < 4 ? DE : hl) + !(number & 1);
}

static unsigned pair_of(const struct decoder *d, unsigned y)
{
    return y < 2 ? BC : y < 4 ? DE : y < 6 ? d->hl : Z80_PLACE(sp);
}

static unsigned condition_of(unsigned y)
{
    unsigned flag = y < 2 ? Z80_Z : y < 4 ? Z80_C : y < 6 ? Z80_PV : Z80_S;
    return flag | (y & 1 ? flag << 8 : 0);
}

// The d of (IX+d), or 0 for (HL).
static int displacement(struct decoder *d, unsigned cycles)
{
    if (d->hl == HL)
        return 0;
    int offset = (operand(d) ^ 0x80) - 0x80;
    spend(d, cycles);
    set_wz(d, d->hl, offset);
    return offset;
}

// `size` bytes between a register and a known address.
static void transfer(struct decoder *d, unsigned place, uint16_t address, unsigned size, bool store)
{
    const struct z80_page *pages = store ? d->map->writes : d->map->reads;
    struct z80_page page = pages[address / Z80_PAGE_SIZE];
    unsigned within = address % Z80_PAGE_SIZE, ram = page.offset + within;
    if (page.kind == Z80_PAGE_RAM && within + size <= Z80_PAGE_SIZE) {
        act(d, size == 1 ? Z80_DO_MOVE : Z80_DO_MOVE_WORD, store ? ram : place, store ? place : ram,
            0);
        return;
    }
    for (unsigned i = 0; i < size; i++, address++) {
        d->refused |= pages[address / Z80_PAGE_SIZE].kind == Z80_PAGE_INTERPRETED;
        act(d, store ? Z80_DO_STORE : Z80_DO_LOAD, place + i, ZERO, address);
    }
}

static void transfer_word(struct decoder *d, unsigned place, bool store)
{
    uint16_t address = operand_word(d);
    spend(d, 12);
    set_wz(d, ZERO, address + 1);
    transfer(d, place, address, 2, store);
}

static void jump(struct decoder *d, enum z80_action_kind kind, unsigned condition, unsigned b,
                 int target)
{
    act(d, kind, condition, b, target);
    d->out.target = target;
    d->out.returns = kind == Z80_DO_CALL;
    d->out.ends = condition == ALWAYS && kind != Z80_DO_DJNZ;
    d->out.sets_wz |= d->out.ends;
}

static uint16_t next_address(const struct decoder *d)
{
    return d->address + d->out.length;
}

static void alu(struct decoder *d, unsigned y, unsigned place, uint8_t constant)
{
    static const uint8_t kinds[8] = {Z80_DO_ADD, Z80_DO_ADC, Z80_DO_SUBTRACT, Z80_DO_SBC,
                                     Z80_DO_AND, Z80_DO_XOR, Z80_DO_OR,       Z80_DO_COMPARE};
    compute(d, kinds[y], 0, place, constant);
}

static unsigned shift_in(unsigned y)
{
    static const uint8_t bits[8] = {Z80_IN_BIT_7, Z80_IN_BIT_0, Z80_IN_CARRY, Z80_IN_CARRY,
                                    Z80_IN_ZERO,  Z80_IN_BIT_7, Z80_IN_ONE,   Z80_IN_ZERO};
    return bits[y];
}

static void decode_relative(struct decoder *d, unsigned y)
{
    int offset = (operand(d) ^ 0x80) - 0x80;
    spend(d, y == 2 ? 4 : 3);
    jump(d, y == 2 ? Z80_DO_DJNZ : Z80_DO_JUMP, y < 4 ? ALWAYS : condition_of(y - 4), 5,
         (uint16_t)(next_address(d) + offset));
}

// A or HL to or from (BC), (DE) or (nn).
static void decode_indirect(struct decoder *d, unsigned y)
{
    bool store = !(y & 1);
    if (y == 4 || y == 5) {
        transfer_word(d, d->hl, store);
        return;
    }
    unsigned base = y < 4 ? pair_of(d, y) : ZERO;
    uint16_t address = y < 4 ? 0 : operand_word(d);
    spend(d, y < 4 ? 3 : 9);
    (store ? set_wz_under_a : set_wz)(d, base, address + 1);
    if (y < 4)
        act(d, store ? Z80_DO_STORE : Z80_DO_LOAD, A, base, 0);
    else
        transfer(d, A, address, 1, store);
}

static void decode_count(struct decoder *d, unsigned y, bool down)
{
    unsigned flags =
        down ? offsetof(struct z80_flag_tables, dec) : offsetof(struct z80_flag_tables, inc);
    if (y != AT_HL) {
        compute(d, Z80_DO_COUNT, register_of(y, d->hl), flags, down ? -1 : 1);
        return;
    }
    int offset = displacement(d, 8);
    spend(d, 7);
    act(d, Z80_DO_LOAD, SPARE, d->hl, offset);
    compute(d, Z80_DO_COUNT, SPARE, flags, down ? -1 : 1);
    act(d, Z80_DO_STORE, SPARE, d->hl, offset);
}

static void decode_first_quarter(struct decoder *d, unsigned y, unsigned z)
{
    static const uint8_t on_a[8] = {Z80_DO_LEFT_A, Z80_DO_RIGHT_A, Z80_DO_LEFT_A, Z80_DO_RIGHT_A,
                                    Z80_DO_DAA,    Z80_DO_CPL,     Z80_DO_SCF,    Z80_DO_CCF};
    switch (z) {
    case 0:
        if (y == 0)
            act(d, Z80_DO_MOVE, SPARE, ZERO, 0);
        else if (y == 1)
            act(d, Z80_DO_SWAP, Z80_PLACE(af), Z80_PLACE(af2), 0);
        else
            decode_relative(d, y);
        break;
    case 1:
        spend(d, y & 1 ? 7 : 6);
        if (y & 1) {
            set_wz(d, d->hl, 1);
            compute(d, Z80_DO_ADD_WORD, d->hl, pair_of(d, y), 0);
        } else {
            act(d, Z80_DO_SET_WORD, pair_of(d, y), ZERO, operand_word(d));
        }
        break;
    case 2: decode_indirect(d, y); break;
    case 3:
        spend(d, 2);
        act(d, Z80_DO_MOVE_WORD, pair_of(d, y), pair_of(d, y), y & 1 ? -1 : 1);
        break;
    case 4:
    case 5: decode_count(d, y, z == 5); break;
    case 6:
        if (y == AT_HL) {
            int offset = displacement(d, 5);
            spend(d, 6);
            act(d, Z80_DO_MOVE, SPARE, ZERO, operand(d));
            act(d, Z80_DO_STORE, SPARE, d->hl, offset);
        } else {
            spend(d, 3);
            act(d, Z80_DO_MOVE, register_of(y, d->hl), ZERO, operand(d));
        }
        break;
    default: compute(d, on_a[y], 0, 0, shift_in(y)); break;
    }
}

static void decode_load(struct decoder *d, unsigned y, unsigned z)
{
    if (y == AT_HL && z == AT_HL) { // HALT
        d->refused = true;
    } else if (y == AT_HL || z == AT_HL) {
        int offset = displacement(d, 8);
        spend(d, 3);
        act(d, y == AT_HL ? Z80_DO_STORE : Z80_DO_LOAD, register_of(y == AT_HL ? z : y, HL), d->hl,
            offset);
    } else {
        act(d, Z80_DO_MOVE, register_of(y, d->hl), register_of(z, d->hl), 0);
    }
}

static void decode_alu(struct decoder *d, unsigned y, unsigned z)
{
    if (z == AT_HL) {
        int offset = displacement(d, 8);
        spend(d, 3);
        act(d, Z80_DO_LOAD, SPARE, d->hl, offset);
    }
    alu(d, y, z == AT_HL ? SPARE : register_of(z, d->hl), 0);
}

static void decode_bits(struct decoder *d)
{
    bool indexed = d->hl != HL;
    int offset = displacement(d, 4);
    uint8_t opcode = fetch(d, !indexed);
    unsigned x = opcode >> 6, y = opcode >> 3 & 7, z = opcode & 7;
    bool in_memory = indexed || z == AT_HL;
    unsigned place = in_memory ? SPARE : register_of(z, HL);
    spend(d, !in_memory ? 4 : x == 1 ? 8 : 11);
    if (in_memory)
        act(d, Z80_DO_LOAD, SPARE, d->hl, offset);
    if (x == 1) {
        compute(d, Z80_DO_BIT, place, in_memory ? WZ + 1 : place, 1 << y);
        d->out.needs_wz = in_memory && !indexed;
        d->out.wz_count = 0; // its own WZ is needed at once
        return;
    }
    if (x == 0)
        compute(d, y & 1 ? Z80_DO_RIGHT : Z80_DO_LEFT, place, 0, shift_in(y));
    else
        act(d, Z80_DO_MASK, place, 0xFF ^ 1 << y, x == 3 ? 1 << y : 0);
    if (in_memory)
        act(d, Z80_DO_STORE, SPARE, d->hl, offset);
    if (indexed && z != AT_HL)
        act(d, Z80_DO_MOVE, register_of(z, HL), SPARE, 0);
}

static void decode_extended(struct decoder *d)
{
    uint8_t opcode = fetch(d, true);
    unsigned y = opcode >> 3 & 7;
    spend(d, 4);
    if ((opcode & 0307) == 0102) {
        spend(d, 7);
        compute(d, y & 1 ? Z80_DO_ADC_WORD : Z80_DO_SBC_WORD, 0, pair_of(d, y), 0);
        d->out.sets_wz = true;
    } else if ((opcode & 0307) == 0103) {
        transfer_word(d, pair_of(d, y), !(y & 1));
    } else if ((opcode & 0307) == 0104) {
        compute(d, Z80_DO_NEGATE, 0, 0, 0);
    } else if (opcode == 0137) {
        spend(d, 1);
        compute(d, Z80_DO_READ_R, 0, 0, 0);
    } else if ((opcode & 0347) == 0240) {
        spend(d, 8);
        compute(d, Z80_DO_COPY, y >= 6, d->address, y & 1 ? -1 : 1);
        d->out.needs_wz = y >= 6; // the run may end in it
    } else {
        d->refused = true;
    }
}

static void decode_absolute(struct decoder *d, enum z80_action_kind kind, unsigned condition)
{
    uint16_t target = operand_word(d);
    spend(d, 6);
    if (condition != ALWAYS)
        set_wz(d, ZERO, target);
    jump(d, kind, condition, kind == Z80_DO_CALL ? next_address(d) : 0, target);
}

static void decode_last_quarter(struct decoder *d, uint8_t opcode, unsigned y, unsigned z)
{
    unsigned stacked = y == 6 ? Z80_PLACE(af) : pair_of(d, y);
    switch (z == 0 || z == 2 || z == 4 || z >= 6 || (z != 3 && !(y & 1)) ? z : opcode) {
    case 0:
        spend(d, 1);
        jump(d, Z80_DO_RETURN, condition_of(y), 0, Z80_NO_TARGET);
        break;
    case 1:
        spend(d, 6);
        act(d, Z80_DO_POP, stacked, 0, 0);
        break;
    case 2: decode_absolute(d, Z80_DO_JUMP, condition_of(y)); break;
    case 4: decode_absolute(d, Z80_DO_CALL, condition_of(y)); break;
    case 5:
        spend(d, 7);
        act(d, Z80_DO_PUSH, stacked, 0, 0);
        break;
    case 6:
        spend(d, 3);
        alu(d, y, ZERO, operand(d));
        break;
    case 7: jump(d, Z80_DO_CALL, ALWAYS, next_address(d), 8 * (int)y); break;
    case 0303: decode_absolute(d, Z80_DO_JUMP, ALWAYS); break;
    case 0311: jump(d, Z80_DO_RETURN, ALWAYS, 0, Z80_NO_TARGET); break;
    case 0313: decode_bits(d); break;
    case 0315: decode_absolute(d, Z80_DO_CALL, ALWAYS); break;
    case 0323: {
        uint8_t port = operand(d);
        spend(d, 7);
        set_wz_under_a(d, ZERO, port + 1);
        act(d, Z80_DO_OUT, 0, 0, port);
        break;
    }
    case 0331:
        act(d, Z80_DO_SWAP, BC, Z80_PLACE(bc2), 0);
        act(d, Z80_DO_SWAP, DE, Z80_PLACE(de2), 0);
        act(d, Z80_DO_SWAP, HL, Z80_PLACE(hl2), 0);
        break;
    case 0333: // IN A,(n)
        operand(d);
        d->refused = true;
        break;
    case 0343:
        spend(d, 15);
        act(d, Z80_DO_SWAP_TOP, d->hl, 0, 0);
        d->out.sets_wz = true;
        break;
    case 0351:
        act(d, Z80_DO_JUMP_TO, 0, d->hl, 0);
        d->out.ends = d->out.needs_wz = true;
        break;
    case 0353: act(d, Z80_DO_SWAP, DE, HL, 0); break;
    case 0355:
        if (d->hl == HL)
            decode_extended(d);
        else
            d->refused = true;
        break;
    case 0363:
        act(d, Z80_DO_MOVE, Z80_PLACE(iff1), ZERO, 0);
        act(d, Z80_DO_MOVE, Z80_PLACE(iff2), ZERO, 0);
        break;
    case 0371:
        spend(d, 2);
        act(d, Z80_DO_MOVE_WORD, Z80_PLACE(sp), d->hl, 0);
        break;
    default: d->refused = true; break; // EI, or a second prefix
    }
}

// Unused ROM is full of NOP or RST 38, and not worth a plan's memory.
static bool is_padding(const struct z80_map *map, unsigned address)
{
    int first = code_at(map, address, true);
    for (unsigned i = 1; i < 4; i++)
        if (code_at(map, address + i, true) != first)
            return false;
    return first == 0x00 || first == 0xFF;
}

struct z80_instruction z80_decode(const struct z80_map *map, uint16_t address)
{
    struct decoder decoder = {
        map, address, HL, is_padding(map, address), {.target = Z80_NO_TARGET}};
    struct decoder *d = &decoder;
    uint8_t opcode = fetch(d, true);
    if (opcode == 0335 || opcode == 0375) {
        d->hl = opcode == 0335 ? Z80_PLACE(ix) : Z80_PLACE(iy);
        spend(d, 4);
        opcode = fetch(d, true);
    }
    spend(d, 4);
    unsigned y = opcode >> 3 & 7, z = opcode & 7;
    switch (opcode >> 6) {
    case 0: decode_first_quarter(d, y, z); break;
    case 1: decode_load(d, y, z); break;
    case 2: decode_alu(d, y, z); break;
    default: decode_last_quarter(d, opcode, y, z); break;
    }

    // A plan does not keep Q, so the interpreter runs an instruction whose Q may be looked at.
    int next = code_at(map, address + d->out.length, true);
    d->refused |= d->out.sets_flags && (next == 067 || next == 077 || next == Z80_NOT_CODE);
    if (!d->refused)
        return d->out;
    return (struct z80_instruction){.length = d->out.length,
                                    .count = 1,
                                    .needs_wz = true,
                                    .ends = true,
                                    .target = Z80_NO_TARGET,
                                    .kinds = {Z80_DO_LEAVE}};
}

void z80_call_in_line(struct z80_instruction *call)
{
    uint16_t next = call->actions[0].b;
    struct decoder d = {.out = *call};
    d.out.count = 0;
    d.out.ends = false;
    spend(&d, 7);
    set_wz(&d, ZERO, call->target);
    act(&d, Z80_DO_PUSH, ZERO, 0, next);
    *call = d.out;
}

void z80_return_in_line(struct z80_instruction *ret, uint16_t address)
{
    ret->cycles += 6;
    ret->ends = false;
    ret->kinds[0] = Z80_DO_RESUME;
    ret->actions[0].n = address;
}
