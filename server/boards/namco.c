#include "namco.h"

#include <string.h>

#include "frame_end.h"

enum { TIMER_CYCLES = 3 * 3072000 };

size_t namco_region_size(const struct board_variant *variant, enum rom_region region)
{
    const struct namco_video *video = variant->video;
    size_t banks = video->sprite_bank ? 2 : 1;
    switch (region) {
    case REGION_PROGRAM: return variant->program_size;
    case REGION_GRAPHICS: return (video->split_planes ? 2 : banks) * NAMCO_GRAPHICS_BANK_SIZE;
    case REGION_PALETTE: return banks * 0x10 + (video->split_palette ? NAMCO_HIGH_DIGITS : 0);
    case REGION_LOOKUP: return banks * 0x80;
    case REGION_WAVE: return WSG_PROM_SIZE;
    default: return 0;
    }
}

bool namco_fit(struct namco_board *board, const uint8_t *const roms[REGION_COUNT])
{
    wsg_waves_init(&board->waves, roms[REGION_WAVE]);
    return namco_decode_artwork(board, roms);
}

static bool ends_a_cycle_early(uint32_t frame)
{
    enum { VISIBLE_CYCLES = 43008 };
    return frame_ends_a_cycle_early(frame, NAMCO_FRAME_CYCLES, VISIBLE_CYCLES);
}

unsigned namco_step(struct machine *base, int16_t *samples)
{
    struct namco_machine *machine = (struct namco_machine *)base;
    struct wsg_frame sound;
    wsg_begin(&sound, &machine->wsg, &((const struct namco_board *)base->board)->waves);
    machine->sound = &sound;
    base->board->type->step_silent(base);
    machine->sound = NULL;
    wsg_end(&sound, samples);
    return WSG_FRAME_SAMPLES;
}

size_t namco_silent_size(const struct machine *machine)
{
    return machine->board->type->machine_size;
}

bool namco_registers_alike(const struct namco_machine *a, const struct namco_machine *b)
{
    return ((a->latch ^ b->latch) & ~LATCH_SOUND) == 0 && a->scroll == b->scroll &&
           a->unwatched_frames == b->unwatched_frames &&
           memcmp(a->sprite_positions, b->sprite_positions, sizeof a->sprite_positions) == 0;
}

bool namco_alike(const struct namco_machine *a, const struct namco_machine *b)
{
    return namco_registers_alike(a, b) &&
           ram_alike(&a->cpu, a->ram, &b->cpu, b->ram, sizeof a->ram);
}

bool namco_begin_frame(struct namco_machine *machine)
{
    uint32_t frame = machine->base.frame;
    machine->frame_cycles = NAMCO_FRAME_CYCLES;
    if (!((const struct namco_board *)machine->base.board)->even_frames)
        machine->frame_cycles += ends_a_cycle_early(frame) - ends_a_cycle_early(frame + 1);
    if (machine->latch & LATCH_INTERRUPT)
        machine->cpu.irq = true;
    return frame != 0;
}

void namco_end_frame(struct namco_machine *machine)
{
    machine->cpu.cycle -= machine->frame_cycles;
}

static void set_latch(struct namco_machine *machine, uint8_t latch, int32_t cycle)
{
    machine->sound_writes += machine->sound && (machine->latch ^ latch) & LATCH_SOUND;
    machine->latch = latch;
    // Nothing else clears the request: not DI, and not the CPU accepting it.
    if (!(latch & LATCH_INTERRUPT))
        machine->cpu.irq = false;
    if (machine->sound)
        wsg_enable(machine->sound, (unsigned)cycle / NAMCO_TICK_CYCLES, latch & LATCH_SOUND);
}

void namco_drive(struct namco_machine *machine, unsigned bits, bool on, int32_t cycle)
{
    set_latch(machine, on ? machine->latch | bits : machine->latch & ~bits, cycle);
}

void namco_write_latch(struct namco_machine *machine, unsigned address, uint8_t value,
                       int32_t cycle)
{
    namco_drive(machine, 1u << (address & 7), value & 1, cycle);
}

void namco_write_sound(struct namco_machine *machine, unsigned address, uint8_t value,
                       int32_t cycle)
{
    if (!machine->sound)
        return;
    machine->sound_writes++;
    wsg_write(machine->sound, (unsigned)cycle / NAMCO_TICK_CYCLES, address & 0x1F, value);
}

void namco_lock_out_coins(struct namco_machine *machine, uint8_t coins)
{
    if (!(machine->latch & LATCH_ACCEPT_COINS))
        machine->base.ports.value[PORT_IN0] |= coins;
}

static void reset(struct namco_machine *machine)
{
    z80_reset(&machine->cpu);
    set_latch(machine, 0, machine->cpu.cycle);
}

bool namco_count_frame(struct namco_machine *machine)
{
    if (++machine->unwatched_frames < NAMCO_WATCHDOG_FRAMES)
        return false;
    machine->unwatched_frames = 0;
    reset(machine);
    return true;
}

void namco_timer_kick(struct namco_timer *timer, int32_t cycle)
{
    enum { WRITE_CYCLES = 3 }; // from an instruction's write to its end
    timer->running = true;
    timer->cycle = cycle - WRITE_CYCLES + TIMER_CYCLES;
}

bool namco_timer_is_due(const struct namco_timer *timer, const struct namco_machine *machine)
{
    return timer->running && timer->cycle < machine->frame_cycles;
}

bool namco_timer_bite(struct namco_timer *timer, struct namco_machine *machine)
{
    if (!namco_timer_is_due(timer, machine))
        return false;
    timer->running = false;
    reset(machine);
    return true;
}

void namco_timer_end_frame(struct namco_timer *timer, const struct namco_machine *machine)
{
    timer->cycle = timer->running ? timer->cycle - machine->frame_cycles : 0;
}

void namco_timer_state(struct namco_timer *timer, struct state *state)
{
    state_bool(state, &timer->running);
    state_i32(state, &timer->cycle, 0, TIMER_CYCLES + Z80_MAX_OVERSHOOT);
}

bool namco_flipped(const struct machine *machine)
{
    return ((const struct namco_machine *)machine)->latch & LATCH_FLIP;
}

void namco_dump_ram(const struct machine *machine, struct bytes *out)
{
    bytes_put(out, ((const struct namco_machine *)machine)->ram, NAMCO_RAM_SIZE);
}

void namco_state(struct namco_machine *machine, struct state *state)
{
    state_z80(state, &machine->cpu);
    state_u8(state, &machine->latch, UINT8_MAX);
    state_memory(state, machine->sprite_positions, sizeof machine->sprite_positions);
    for (int i = 0; i < WSG_VOICES; i++) {
        struct wsg_voice *voice = &machine->wsg.voices[i];
        state_u32(state, &voice->phase, WSG_PHASE_MASK);
        state_u32(state, &voice->step, WSG_PHASE_MASK);
        state_u8(state, &voice->waveform, WSG_WAVEFORMS - 1);
        state_u8(state, &voice->volume, WSG_MAX_VOLUME);
    }
    for (int i = 0; i < WSG_HISTORY; i++)
        state_i16(state, &machine->wsg.history[i], -WSG_MAX_LEVEL, WSG_MAX_LEVEL);
    if (state_loading(state))
        machine->wsg.enabled = machine->latch & LATCH_SOUND;
}
