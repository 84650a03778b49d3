#include "state.h"

#include <string.h>

// A shorter run costs no less than its bytes do.
enum { SHORTEST_RUN = 4 };

static uint32_t exchange(struct state *state, uint32_t value, uint32_t max)
{
    if (!state_loading(state)) {
        bytes_put_varint(state->out, value);
        return value;
    }
    uint32_t loaded = read_varint(&state->in);
    state_require(state, loaded <= max);
    return state->in.failed ? value : loaded;
}

// Signed numbers are interleaved (0, -1, 1, -2...) so that small ones stay short.
static int32_t exchange_signed(struct state *state, int32_t value, int32_t min, int32_t max)
{
    uint32_t code = value < 0 ? ~((uint32_t)value << 1) : (uint32_t)value << 1;
    code = exchange(state, code, UINT32_MAX);
    int32_t loaded = code & 1 ? -(int32_t)(code >> 1) - 1 : (int32_t)(code >> 1);
    state_require(state, loaded >= min && loaded <= max);
    return state->in.failed ? value : loaded;
}

// Saving never stores, as the machine is then the caller's constant.
#define UPDATE(state, field, value)                                                                \
    do {                                                                                           \
        int64_t exchanged = (value);                                                               \
        if (state_loading(state))                                                                  \
            *(field) = exchanged;                                                                  \
    } while (0)

void state_bool(struct state *state, bool *field)
{
    UPDATE(state, field, exchange(state, *field, 1));
}

void state_u8(struct state *state, uint8_t *field, uint8_t max)
{
    UPDATE(state, field, exchange(state, *field, max));
}

void state_u16(struct state *state, uint16_t *field, uint16_t max)
{
    UPDATE(state, field, exchange(state, *field, max));
}

void state_u32(struct state *state, uint32_t *field, uint32_t max)
{
    UPDATE(state, field, exchange(state, *field, max));
}

void state_i16(struct state *state, int16_t *field, int16_t min, int16_t max)
{
    UPDATE(state, field, exchange_signed(state, *field, min, max));
}

void state_i32(struct state *state, int32_t *field, int32_t min, int32_t max)
{
    UPDATE(state, field, exchange_signed(state, *field, min, max));
}

static void put_literals(struct bytes *out, const uint8_t *from, size_t count)
{
    if (count == 0)
        return;
    bytes_put_varint(out, (uint32_t)count * 2);
    bytes_put(out, from, count);
}

static void save_memory(struct bytes *out, const uint8_t *memory, size_t size)
{
    size_t saved = 0;
    for (size_t start = 0, end = 0; start < size; start = end) {
        while (end < size && memory[end] == memory[start])
            end++;
        if (end - start < SHORTEST_RUN)
            continue;
        put_literals(out, memory + saved, start - saved);
        bytes_put_varint(out, (uint32_t)(end - start) * 2 + 1);
        bytes_put_u8(out, memory[start]);
        saved = end;
    }
    put_literals(out, memory + saved, size - saved);
}

static void load_memory(struct state *state, uint8_t *memory, size_t size)
{
    while (size > 0) {
        uint32_t head = read_varint(&state->in);
        size_t count = head / 2;
        state_require(state, count > 0 && count <= size);
        const uint8_t *from = read_bytes(&state->in, head & 1 ? 1 : count);
        if (!from)
            return;
        if (head & 1)
            memset(memory, *from, count);
        else
            memcpy(memory, from, count);
        memory += count;
        size -= count;
    }
}

void state_memory(struct state *state, uint8_t *memory, size_t size)
{
    if (state_loading(state))
        load_memory(state, memory, size);
    else
        save_memory(state->out, memory, size);
}

void state_z80(struct state *state, struct z80 *cpu)
{
    uint16_t *const words[] = {&cpu->pc,  &cpu->sp,  &cpu->af, &cpu->bc,  &cpu->de,
                               &cpu->hl,  &cpu->ix,  &cpu->iy, &cpu->af2, &cpu->bc2,
                               &cpu->de2, &cpu->hl2, &cpu->wz};
    bool *const bits[] = {&cpu->iff1,     &cpu->iff2,        &cpu->halted, &cpu->after_flags,
                          &cpu->after_ei, &cpu->after_ld_ir, &cpu->irq,    &cpu->nmi};
    for (size_t i = 0; i < sizeof words / sizeof words[0]; i++)
        state_u16(state, words[i], UINT16_MAX);
    state_u8(state, &cpu->i, UINT8_MAX);
    state_u8(state, &cpu->r, UINT8_MAX);
    state_u8(state, &cpu->im, 2);
    state_u8(state, &cpu->prefix, Z80_PREFIX_IY);
    for (size_t i = 0; i < sizeof bits / sizeof bits[0]; i++)
        state_bool(state, bits[i]);
    state_i32(state, &cpu->cycle, 0, Z80_MAX_OVERSHOOT - 1);
    state_require(state, !cpu->halted || cpu->prefix == Z80_NO_PREFIX);
}

void state_ay8910(struct state *state, struct ay8910 *ay, int16_t max_level)
{
    for (unsigned i = 0; i < AY8910_REGISTER_COUNT; i++)
        state_u8(state, &ay->registers[i], ay8910_register_masks[i]);
    state_u8(state, &ay->address, UINT8_MAX);
    state_u8(state, &ay->tones, (1 << AY8910_CHANNELS) - 1);
    state_u8(state, &ay->envelope_step, AY8910_ENVELOPE_STEPS - 1);
    state_u32(state, &ay->noise, (1 << AY8910_NOISE_BITS) - 1);
    state_require(state, ay->noise != 0);
    for (unsigned i = 0; i < AY8910_DIVIDERS; i++)
        state_u32(state, &ay->elapsed[i], AY8910_LONGEST_PERIOD - 1);
    state_i16(state, &ay->level, 0, max_level);
}
