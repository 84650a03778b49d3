// Sun Electronics' Arabian: a Z80 at 3 MHz, arabian_video.h, arabian_mcu.h and arabian_sound.h.
//
//   Address    Read       Write
//   0000-7FFF  ROM
//   8000-BFFF             the planes, directly
//   C000-C1FF  IN0
//   C200-C3FF  DSW1
//   D000-DFFF  RAM        RAM, twice; the MCU shares all of it
//   E000-EFFF             the blitter's eight registers, over and over
//
//   Ports C800-C9FF choose one of the AY's registers, and CA00-CBFF write it. Its port A controls
//   the colours, and its port B the MCU's pins.
//
// Everything else reads 00. As in MAME, the picture is made from the state at the end of a frame,
// and the two processors take turns: see arabian_turns.h. The coin counters are not emulated.
#include <string.h>

#include "arabian_sound.h"
#include "arabian_turns.h"
#include "arabian_video.h"

enum { FRAME_CYCLES = 50000, FRAME_NS = 16666667, ROM_SIZE = 0x8000 };
enum { PLANES = 0x8000, INPUTS = 0xC000, RAM = 0xD000, BLITTER = 0xE000, BLOCK_SIZE = 0x1000 };
enum { READ_IN0 = 0xC000, READ_DSW1 = 0xC200, OUT_AY_ADDRESS = 0xC800, OUT_AY_DATA = 0xCA00 };
enum { DEVICE_MASK = 0xFE00, IN0_MASK = 0x0F };

struct arabian_board {
    struct board base;
    uint8_t rom[ROM_SIZE], mcu_rom[MB8841_ROM_SIZE];
    struct arabian_graphics graphics;
    struct band_limit band_limit;
};

struct arabian {
    struct machine base;
    struct z80 cpu;
    uint8_t ram[ARABIAN_RAM_SIZE];
    uint32_t effects; // keeps a loop that draws, sounds or meets the MCU from being skipped
    struct arabian_watch watch;
    struct arabian_turns *turns; // only during a step
    struct arabian_mcu mcu;
    struct arabian_sound sound;
    struct arabian_sound_frame *sound_frame; // only during a step with sound
    struct arabian_video video;
};

static const struct arabian_board *board_of(const struct machine *machine)
{
    return (const struct arabian_board *)machine->board;
}

static void meet_mcu(struct arabian *m, int32_t cycle)
{
    m->effects++;
    arabian_turns_meet(m->turns, cycle);
}

static inline bool is_ram(uint16_t address)
{
    return address - (unsigned)RAM < BLOCK_SIZE;
}

static inline bool is_ram_outside(struct arabian_range watched, uint16_t address)
{
    return is_ram(address) && !arabian_range_has(watched, address % ARABIAN_RAM_SIZE);
}

static uint8_t *ram_byte(struct arabian *m, struct arabian_range watched, uint16_t address,
                         int32_t cycle)
{
    if (!is_ram_outside(watched, address))
        meet_mcu(m, cycle);
    return &m->ram[address % ARABIAN_RAM_SIZE];
}

static __attribute__((noinline)) uint8_t read_device(struct arabian *m, uint16_t address,
                                                     int32_t cycle)
{
    if (is_ram(address))
        return *ram_byte(m, m->watch.reads, address, cycle);
    if ((address & DEVICE_MASK) == READ_IN0)
        return machine_read_port(&m->base, PORT_IN0) & IN0_MASK;
    return (address & DEVICE_MASK) == READ_DSW1 ? machine_read_port(&m->base, PORT_DSW1) : 0;
}

static __attribute__((noinline)) void write_device(struct arabian *m, uint16_t address,
                                                   uint8_t value, int32_t cycle)
{
    if (is_ram(address))
        *ram_byte(m, m->watch.writes, address, cycle) = value;
    else if (address >= PLANES && address < INPUTS)
        arabian_video_write(&m->video, address - PLANES, value);
    else if (address - (unsigned)BLITTER < BLOCK_SIZE)
        arabian_blitter_write(&m->video, &board_of(&m->base)->graphics, address, value);
    else
        return;
    m->effects++;
}

// Whether a write to the AY has set a port's pins: by turning the port round, or as its new value.
static bool port_was_driven(const struct ay8910 *ay, unsigned port, uint8_t mixer_before)
{
    uint8_t mixer = ay->registers[AY8910_MIXER];
    return (ay->address == port ? mixer : mixer ^ mixer_before) & ay8910_output_bit(port);
}

static void write_ay(struct arabian *m, uint8_t value, int32_t cycle)
{
    const struct ay8910 *ay = &m->sound.ay;
    uint8_t mixer = ay->registers[AY8910_MIXER];
    arabian_sound_write(&m->sound, m->sound_frame, value, cycle);
    if (port_was_driven(ay, AY8910_PORT_A, mixer))
        m->video.colour_control = ay8910_port_output(ay, AY8910_PORT_A) >> ARABIAN_CONTROL_SHIFT;
    uint8_t pins = ay8910_port_output(ay, AY8910_PORT_B);
    if (port_was_driven(ay, AY8910_PORT_B, mixer) && arabian_mcu_heeds_pins(&m->mcu, pins)) {
        meet_mcu(m, cycle);
        arabian_mcu_run(&m->turns->links, cycle < FRAME_CYCLES ? cycle : FRAME_CYCLES);
        arabian_mcu_set_pins(&m->mcu, pins);
    }
}

struct z80_bus {
    struct arabian *m;
    const uint8_t *rom;
};

static inline struct z80 *z80_bus_cpu(struct z80_bus bus)
{
    return &bus.m->cpu;
}

Z80_BUS_INLINE uint8_t z80_bus_opcode(struct z80_bus bus, uint16_t address, int32_t cycle)
{
    return __builtin_expect(address < ROM_SIZE, 1) ? bus.rom[address]
                                                   : read_device(bus.m, address, cycle);
}

Z80_BUS_INLINE uint8_t z80_bus_read(struct z80_bus bus, uint16_t address, int32_t cycle)
{
    if (address < ROM_SIZE)
        return bus.rom[address];
    return __builtin_expect(is_ram_outside(bus.m->watch.reads, address), 1)
               ? bus.m->ram[address % ARABIAN_RAM_SIZE]
               : read_device(bus.m, address, cycle);
}

Z80_BUS_INLINE void z80_bus_write(struct z80_bus bus, uint16_t address, uint8_t value,
                                  int32_t cycle)
{
    if (__builtin_expect(is_ram_outside(bus.m->watch.writes, address), 1))
        bus.m->ram[address % ARABIAN_RAM_SIZE] = value;
    else
        write_device(bus.m, address, value, cycle);
}

static inline uint8_t z80_bus_in(struct z80_bus bus, uint16_t port)
{
    (void)bus, (void)port;
    return 0;
}

static void z80_bus_out(struct z80_bus bus, uint16_t port, uint8_t value, int32_t cycle)
{
    if ((port & DEVICE_MASK) == OUT_AY_ADDRESS)
        bus.m->sound.ay.address = value;
    else if ((port & DEVICE_MASK) == OUT_AY_DATA)
        write_ay(bus.m, value, cycle);
    else
        return;
    bus.m->effects++;
}

// The interrupt waits until it is accepted, which clears it. The bus floats high.
static inline uint8_t z80_bus_acknowledge(struct z80_bus bus)
{
    bus.m->cpu.irq = false;
    return 0xFF;
}

// A plan would use the RAM unwatched.
static inline const struct z80_plan *z80_bus_plan(struct z80_bus bus)
{
    (void)bus;
    return NULL;
}

static inline struct z80_span z80_bus_state(struct z80_bus bus)
{
    return machine_span(&bus.m->base, &bus.m->cpu, &bus.m->watch);
}

#define Z80_BUS_TIMES_READS
#include "z80_core.h"

static size_t region_size(const struct board_variant *variant, enum rom_region region)
{
    (void)variant;
    switch (region) {
    case REGION_PROGRAM: return ROM_SIZE;
    case REGION_GRAPHICS: return ARABIAN_GRAPHICS_SIZE;
    case REGION_MCU: return MB8841_ROM_SIZE;
    default: return 0;
    }
}

static bool fit(struct board *base, const uint8_t *const roms[REGION_COUNT])
{
    struct arabian_board *board = (struct arabian_board *)base;
    base->turns = 3;
    memcpy(board->rom, roms[REGION_PROGRAM], sizeof board->rom);
    memcpy(board->mcu_rom, roms[REGION_MCU], sizeof board->mcu_rom);
    arabian_sound_fit(&board->band_limit);
    return arabian_video_fit(&board->graphics, &base->artwork, roms[REGION_GRAPHICS]);
}

static void power_on(struct machine *machine)
{
    struct arabian *m = (struct arabian *)machine;
    z80_power_on(&m->cpu);
    arabian_mcu_power_on(&m->mcu);
    ay8910_reset(&m->sound.ay);
}

// Stretches grow for as long as the two processors keep apart. If they keep meeting, the MCU is not
// run ahead any more in this frame.
static void run_processors(struct arabian *m)
{
    enum { SHORTEST_STRETCH = 5 * ARABIAN_TURN_CYCLES, MOST_MEETINGS = 3 };
    const struct arabian_board *board = board_of(&m->base);
    int tries = board->base.shortcuts & BOARD_RUNS_ITS_MCU_AHEAD ? MOST_MEETINGS : 0;
    struct arabian_mcu_links links = {
        .mcu = &m->mcu, .rom = board->mcu_rom, .ram = m->ram, .machine = &m->base};
    struct arabian_turns turns;
    arabian_turns_init(&turns, links, &m->watch);
    m->turns = &turns;
    for (int32_t end = 0, stretch = SHORTEST_STRETCH; end < FRAME_CYCLES;) {
        end = tries > 0 && end + stretch < FRAME_CYCLES ? end + stretch : FRAME_CYCLES;
        arabian_turns_begin(&turns, end, tries > 0);
        z80_run((struct z80_bus){m, board->rom}, end);
        bool apart = arabian_turns_end(&turns);
        stretch = apart ? 4 * stretch : SHORTEST_STRETCH;
        tries -= !apart;
    }
    m->turns = NULL;
}

static void run_frame(struct machine *machine)
{
    struct arabian *m = (struct arabian *)machine;
    arabian_video_begin_frame(&m->video);
    run_processors(m);
    arabian_mcu_end_frame(&m->mcu, FRAME_CYCLES);
    m->cpu.cycle -= FRAME_CYCLES;
    m->cpu.irq = true;
}

static unsigned step(struct machine *machine, int16_t *samples)
{
    struct arabian *m = (struct arabian *)machine;
    struct arabian_sound_frame sound_frame;
    arabian_sound_begin(&m->sound, &sound_frame);
    m->sound_frame = &sound_frame;
    run_frame(machine);
    m->sound_frame = NULL;

    // The filters need every sample, whether or not anyone listens.
    int16_t unheard[ARABIAN_FRAME_SAMPLES];
    arabian_sound_end(&m->sound, &sound_frame, &board_of(machine)->band_limit,
                      samples ? samples : unheard);
    return ARABIAN_FRAME_SAMPLES;
}

// The AY's ports belong to the picture, and the rest of the sound is too small to leave out.
static size_t silent_size(const struct machine *machine)
{
    (void)machine;
    return sizeof(struct arabian);
}

static bool same_ports(const struct ay8910 *a, const struct ay8910 *b)
{
    return ay8910_port_output(a, AY8910_PORT_A) == ay8910_port_output(b, AY8910_PORT_A) &&
           ay8910_port_output(a, AY8910_PORT_B) == ay8910_port_output(b, AY8910_PORT_B);
}

static bool alike(const struct machine *one, const struct machine *other)
{
    const struct arabian *a = (const struct arabian *)one, *b = (const struct arabian *)other;
    return ram_alike(&a->cpu, a->ram, &b->cpu, b->ram, sizeof a->ram) &&
           arabian_mcu_alike(&a->mcu, &b->mcu) && same_ports(&a->sound.ay, &b->sound.ay) &&
           arabian_video_same(&a->video, &b->video);
}

static bool flipped(const struct machine *machine)
{
    return arabian_mcu_flips(&((const struct arabian *)machine)->mcu);
}

static void describe(const struct machine *machine, struct scene *scene)
{
    arabian_video_scene(&((const struct arabian *)machine)->video, &board_of(machine)->graphics,
                        machine->board, scene);
    scene->turns = (scene->turns + 2 * flipped(machine)) % 4;
}

static uint8_t *ram_at(struct machine *machine, uint16_t address)
{
    unsigned offset = address - (unsigned)RAM;
    return offset < ARABIAN_RAM_SIZE ? &((struct arabian *)machine)->ram[offset] : NULL;
}

static void dump_ram(const struct machine *machine, struct bytes *out)
{
    bytes_put(out, ((const struct arabian *)machine)->ram, ARABIAN_RAM_SIZE);
}

static void exchange_state(struct machine *machine, struct state *state)
{
    struct arabian *m = (struct arabian *)machine;
    state_z80(state, &m->cpu);
    arabian_mcu_state(&m->mcu, state);
    state_memory(state, m->ram, sizeof m->ram);
    arabian_video_state(&m->video, state);
    arabian_sound_state(&m->sound, state);
}

const struct board_type arabian_board_type = {
    .board_size = sizeof(struct arabian_board),
    .machine_size = sizeof(struct arabian),
    .frame_ns = FRAME_NS,
    .region_size = region_size,
    .fit = fit,
    .power_on = power_on,
    .step = step,
    .step_silent = run_frame,
    .silent_size = silent_size,
    .alike = alike,
    .scene = describe,
    .flipped = flipped,
    .ram = ram_at,
    .dump_ram = dump_ram,
    .state = exchange_state,
};
