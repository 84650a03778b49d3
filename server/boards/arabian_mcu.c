#include "arabian_mcu.h"

#include <string.h>

enum { R0_READS_ROWS = 1, R0_KEEPS_RAM = 2, R0_ALWAYS_HIGH = 4, R0_FLIPS = 8 };
enum { PIN_RUNS = 0x10, PIN_NO_INTERRUPT = 0x20 };
enum { DIGIT = 0x0F, ROWS = 6 };

static void take_in(struct arabian_range *range, uint32_t offset)
{
    if (range->count == 0)
        *range = (struct arabian_range){offset, 1};
    else if (offset < range->first)
        *range = (struct arabian_range){offset, range->first + range->count - offset};
    else if (!arabian_range_has(*range, offset))
        range->count = offset - range->first + 1;
}

static inline uint32_t use_shared_byte(struct arabian_mcu_links *links)
{
    const struct mb8841 *chip = &links->mcu->chip;
    uint32_t offset = (chip->p << 8 | chip->o) % ARABIAN_RAM_SIZE;
    if (!arabian_range_has(links->used, offset))
        take_in(&links->used, offset);
    return offset;
}

static uint8_t read_k(void *context)
{
    static const struct {
        uint8_t port, shift;
    } rows[ROWS] = {{PORT_IN0, 4}, {PORT_IN1, 0}, {PORT_IN1, 4},
                    {PORT_IN2, 0}, {PORT_IN2, 4}, {PORT_DSW2, 0}};
    struct arabian_mcu_links *links = context;
    const uint8_t *r = links->mcu->chip.r;
    if (!(r[0] & R0_READS_ROWS))
        return links->ram[use_shared_byte(links)];
    unsigned row = __builtin_ctz(~(r[1] | r[2] << 4));
    return row < ROWS ? machine_read_port(links->machine, rows[row].port) >> rows[row].shift
                      : DIGIT;
}

static void wrote_r0(void *context)
{
    struct arabian_mcu_links *links = context;
    const uint8_t *r = links->mcu->chip.r;
    if (r[0] & R0_KEEPS_RAM)
        return;
    uint32_t offset = use_shared_byte(links);
    if (links->ram[offset] != (0xF0 | r[3])) {
        links->ram[offset] = 0xF0 | r[3];
        take_in(&links->changed, offset);
    }
}

void arabian_mcu_power_on(struct arabian_mcu *mcu)
{
    mb8841_reset(&mcu->chip);
}

void arabian_mcu_run(struct arabian_mcu_links *links, int32_t cycle)
{
    struct mb8841 *chip = &links->mcu->chip;
    int32_t until = (cycle + links->mcu->lead) / ARABIAN_CYCLES_PER_MCU_CYCLE;
    const struct mb8841_bus bus = {.rom = links->rom,
                                   .r_high = {R0_ALWAYS_HIGH},
                                   .context = links,
                                   .read_k = read_k,
                                   .wrote_r = {wrote_r0}};
    if (!links->mcu->held)
        mb8841_run(chip, &bus, until);
    else if (chip->cycle < until)
        chip->cycle = until;
}

bool arabian_mcu_heeds_pins(const struct arabian_mcu *mcu, uint8_t pins)
{
    return mcu->held != !(pins & PIN_RUNS) ||
           mcu->chip.reg.pin_active != !(pins & PIN_NO_INTERRUPT);
}

void arabian_mcu_set_pins(struct arabian_mcu *mcu, uint8_t pins)
{
    mb8841_set_interrupt_pin(&mcu->chip, !(pins & PIN_NO_INTERRUPT));
    if (mcu->held && pins & PIN_RUNS)
        mb8841_reset(&mcu->chip);
    mcu->held = !(pins & PIN_RUNS);
}

void arabian_mcu_end_frame(struct arabian_mcu *mcu, int32_t frame_cycles)
{
    mcu->chip.cycle -= (frame_cycles + mcu->lead) / ARABIAN_CYCLES_PER_MCU_CYCLE;
    mcu->lead = (frame_cycles + mcu->lead) % ARABIAN_CYCLES_PER_MCU_CYCLE;
}

bool arabian_mcu_flips(const struct arabian_mcu *mcu)
{
    return mcu->chip.r[0] & R0_FLIPS;
}

bool arabian_mcu_alike(const struct arabian_mcu *a, const struct arabian_mcu *b)
{
    return a->held == b->held && arabian_mcu_flips(a) == arabian_mcu_flips(b) &&
           memcmp(a->chip.ram, b->chip.ram, sizeof a->chip.ram) == 0;
}

static void state_registers(struct mb8841_registers *reg, struct state *state)
{
    uint8_t *const digits[] = {&reg->a, &reg->x, &reg->y, &reg->serial};
    bool *const bits[] = {
        &reg->carry,      &reg->zero, &reg->status, &reg->pin_active, &reg->timer_overflowed,
        &reg->serial_full};
    state_u16(state, &reg->pc, MB8841_ROM_SIZE - 1);
    for (unsigned i = 0; i < MB8841_STACK_SIZE; i++)
        state_u16(state, &reg->stack[i], MB8841_MAX_STACK_ENTRY);
    state_u8(state, &reg->depth, MB8841_STACK_SIZE - 1);
    for (size_t i = 0; i < sizeof digits / sizeof *digits; i++)
        state_u8(state, digits[i], DIGIT);
    for (size_t i = 0; i < sizeof bits / sizeof *bits; i++)
        state_bool(state, bits[i]);
    state_u8(state, &reg->enables, UINT8_MAX);
    state_u8(state, &reg->waiting, MB8841_INTERRUPTS);
    state_u8(state, &reg->timer, UINT8_MAX);
    state_u8(state, &reg->timer_cycles, MB8841_TIMER_CYCLES - 1);
    state_u8(state, &reg->serial_shifts, MB8841_SERIAL_BITS - 1);
}

void arabian_mcu_state(struct arabian_mcu *mcu, struct state *state)
{
    struct mb8841 *chip = &mcu->chip;
    state_registers(&chip->reg, state);
    state_memory(state, chip->ram, sizeof chip->ram);
    for (unsigned i = 0; state_loading(state) && i < MB8841_RAM_SIZE; i++)
        state_require(state, chip->ram[i] <= DIGIT);
    state_u8(state, &chip->o, UINT8_MAX);
    state_u8(state, &chip->p, DIGIT);
    for (unsigned port = 0; port < MB8841_R_PORTS; port++)
        state_u8(state, &chip->r[port], DIGIT);
    state_i32(state, &chip->cycle, 0, MB8841_MAX_OVERSHOOT);
    state_u8(state, &mcu->lead, ARABIAN_CYCLES_PER_MCU_CYCLE - 1);
    state_bool(state, &mcu->held);
}
