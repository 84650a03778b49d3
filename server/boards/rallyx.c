// The Rally-X board's bus, frame and state. rallyx.h has the memory map.
#include "rallyx.h"

#include <string.h>

enum {
    VIDEO_RAM = 0x8000,
    WORK_RAM = 0x9800,
    FIRST_COIN = 0x80, // in IN0
    SAMPLE_CYCLES = NAMCO_FRAME_CYCLES / WSG_FRAME_SAMPLES,
};

static size_t region_size(const struct board_variant *variant, enum rom_region region)
{
    (void)variant;
    switch (region) {
    case REGION_PROGRAM: return RALLYX_PROGRAM_SIZE;
    case REGION_GRAPHICS: return 0x1000;
    case REGION_PALETTE: return 20;
    case REGION_LOOKUP: return 0x100;
    case REGION_WAVE: return WSG_PROM_SIZE;
    case REGION_DOTS: return 0x80;
    default: return 0;
    }
}

// The two blocks of RAM lie together in the machine, so leaving out 9000-97FF makes them one.
_Static_assert(offsetof(struct rallyx_machine, work_ram) ==
                   offsetof(struct rallyx_machine, namco.ram) + NAMCO_RAM_SIZE,
               "the work RAM must follow the video RAM");

static inline bool is_ram(uint16_t address)
{
    enum { BLOCK = 0x800, BLOCKS = 3 << VIDEO_RAM / BLOCK | 1 << WORK_RAM / BLOCK };
    return (uint32_t)BLOCKS >> address / BLOCK & 1;
}

static inline uint8_t *ram_byte(struct rallyx_machine *machine, uint16_t address)
{
    size_t offset = address - VIDEO_RAM - (address >> 1 & 0x800);
    return (uint8_t *)machine + offsetof(struct rallyx_machine, namco.ram) + offset;
}

static __attribute__((noinline)) uint8_t read_slowly(struct rallyx_machine *machine,
                                                     uint16_t address)
{
    switch (address) {
    case 0xA000: return machine_read_port(&machine->namco.base, PORT_IN0);
    case 0xA080: return machine_read_port(&machine->namco.base, PORT_IN1);
    case 0xA100: return machine_read_port(&machine->namco.base, PORT_DSW1);
    default: return is_ram(address) ? *ram_byte(machine, address) : 0;
    }
}

static void hold_explosion(struct rallyx_machine *machine, bool held, int32_t cycle)
{
    if (!machine->bang || machine->explosion.held == held)
        return;
    machine->namco.sound_writes++;
    explosion_hold(machine->bang, (unsigned)cycle / SAMPLE_CYCLES, held);
}

static void write_latch(struct rallyx_machine *machine, unsigned output, bool on, int32_t cycle)
{
    static const uint8_t drives[8] = {
        [1] = LATCH_INTERRUPT, [3] = LATCH_FLIP, [6] = LATCH_ACCEPT_COINS};
    if (output == 0)
        hold_explosion(machine, on, cycle);
    else
        namco_drive(&machine->namco, drives[output], on, cycle);
}

static __attribute__((noinline)) void write_io(struct rallyx_machine *machine, uint16_t address,
                                               uint8_t value, int32_t cycle)
{
    if (address >= 0xA100 && address < 0xA120)
        namco_write_sound(&machine->namco, address, value, cycle);
    else if (address >= 0xA000 && address < 0xA010)
        machine->namco.sprite_positions[address - 0xA000] = value;
    else if (address >= 0xA180 && address < 0xA188)
        write_latch(machine, address - 0xA180, value & 1, cycle);
    else if (address == 0xA080)
        namco_timer_kick(&machine->watchdog, cycle);
    else if (address == 0xA130)
        machine->namco.scroll = value;
    else if (address == 0xA140)
        machine->scroll_y = value;
}

struct z80_bus {
    struct rallyx_machine *machine;
    const struct rallyx_board *board;
};

static inline struct z80 *z80_bus_cpu(struct z80_bus bus)
{
    return &bus.machine->namco.cpu;
}

Z80_BUS_INLINE uint8_t z80_bus_opcode(struct z80_bus bus, uint16_t address)
{
    if (__builtin_expect(address < RALLYX_PROGRAM_SIZE, 1))
        return bus.board->program[address];
    return read_slowly(bus.machine, address);
}

Z80_BUS_INLINE uint8_t z80_bus_read(struct z80_bus bus, uint16_t address)
{
    if (address < RALLYX_PROGRAM_SIZE)
        return bus.board->program[address];
    if (__builtin_expect(is_ram(address), 1))
        return *ram_byte(bus.machine, address);
    return read_slowly(bus.machine, address);
}

Z80_BUS_INLINE void z80_bus_write(struct z80_bus bus, uint16_t address, uint8_t value,
                                  int32_t cycle)
{
    if (__builtin_expect(is_ram(address), 1))
        *ram_byte(bus.machine, address) = value;
    else
        write_io(bus.machine, address, value, cycle);
}

static inline uint8_t z80_bus_in(struct z80_bus bus, uint16_t port)
{
    (void)bus, (void)port;
    return 0;
}

static inline void z80_bus_out(struct z80_bus bus, uint16_t port, uint8_t value, int32_t cycle)
{
    (void)cycle;
    if ((port & 0xFF) == 0)
        bus.machine->vector = value;
}

static inline uint8_t z80_bus_acknowledge(struct z80_bus bus)
{
    return bus.machine->vector;
}

static inline const struct z80_plan *z80_bus_plan(struct z80_bus bus)
{
    return bus.board->namco.base.plans[0];
}

// Without the time of the last kick, so that a loop that kicks the watchdog is idle.
static inline struct z80_span z80_bus_state(struct z80_bus bus)
{
    _Static_assert(sizeof *bus.machine <= Z80_MAX_SPAN, "the span must fit");
    return machine_span(&bus.machine->namco.base, z80_bus_cpu(bus), &bus.machine->watchdog.cycle);
}

#include "z80_core.h"

static struct rallyx_machine *machine_of(struct z80 *cpu)
{
    return MACHINE_AROUND(cpu, struct rallyx_machine, namco.cpu);
}

static uint8_t plan_read(struct z80 *cpu, uint16_t address)
{
    return read_slowly(machine_of(cpu), address);
}

static void plan_write(struct z80 *cpu, uint16_t address, uint8_t value, int32_t cycle)
{
    write_io(machine_of(cpu), address, value, cycle);
}

static void plan_out(struct z80 *cpu, uint16_t port, uint8_t value, int32_t cycle)
{
    z80_bus_out((struct z80_bus){.machine = machine_of(cpu)}, port, value, cycle);
}

static void map_ram(struct z80_page *pages)
{
    z80_map_pages(pages, VIDEO_RAM, NAMCO_RAM_SIZE, Z80_PAGE_RAM, NAMCO_RAM_PLACE);
    z80_map_pages(pages, WORK_RAM, RALLYX_WORK_RAM_SIZE, Z80_PAGE_RAM,
                  NAMCO_RAM_PLACE + NAMCO_RAM_SIZE);
}

static void make_plan(struct rallyx_board *board)
{
    struct z80_map map = {.rom = board->program,
                          .opcodes = board->program,
                          .code_size = RALLYX_PROGRAM_SIZE,
                          .read = plan_read,
                          .write = plan_write,
                          .out = plan_out};
    z80_map_pages(map.reads, 0, RALLYX_PROGRAM_SIZE, Z80_PAGE_ROM, 0);
    map_ram(map.reads);
    map_ram(map.writes);
    board_plan(&board->namco.base, 0, &map);
}

static bool fit(struct board *base, const uint8_t *const roms[REGION_COUNT])
{
    struct rallyx_board *board = (struct rallyx_board *)base;
    memcpy(board->program, roms[REGION_PROGRAM], sizeof board->program);
    make_plan(board);
    wsg_waves_init(&board->namco.waves, roms[REGION_WAVE]);
    return rallyx_decode_artwork(board, roms);
}

// No output of the latch drives LATCH_SOUND: as in MAME, the WSG is always on.
static void power_on(struct machine *base)
{
    struct rallyx_machine *machine = (struct rallyx_machine *)base;
    z80_power_on(&machine->namco.cpu);
    machine->namco.latch = LATCH_SOUND;
    machine->namco.wsg.enabled = true;
    explosion_power_on(&machine->explosion);
}

static void run_frame(struct machine *base)
{
    struct rallyx_machine *machine = (struct rallyx_machine *)base;
    struct namco_machine *namco = &machine->namco;
    struct z80_bus bus = {machine, (const struct rallyx_board *)base->board};

    namco_lock_out_coins(namco, FIRST_COIN);
    namco_begin_frame(namco);
    if (namco_timer_is_due(&machine->watchdog, namco))
        z80_run(bus, machine->watchdog.cycle);
    if (namco_timer_bite(&machine->watchdog, namco)) {
        namco_drive(namco, LATCH_SOUND, true, namco->cpu.cycle);
        hold_explosion(machine, false, namco->cpu.cycle);
    }
    z80_run(bus, namco->frame_cycles);
    namco_timer_end_frame(&machine->watchdog, namco);
    namco_end_frame(namco);
}

static unsigned step(struct machine *base, int16_t *samples)
{
    struct rallyx_machine *machine = (struct rallyx_machine *)base;
    struct explosion_frame bang;
    explosion_begin(&bang, &machine->explosion);
    machine->bang = &bang;
    unsigned count = namco_step(base, samples);
    machine->bang = NULL;
    explosion_end(&bang, samples);
    return count;
}

// Whichever block holds the stack has bytes below it that do not count.
static bool memory_alike(const struct rallyx_machine *a, const struct rallyx_machine *b)
{
    const struct z80 *a_cpu = &a->namco.cpu, *b_cpu = &b->namco.cpu;
    if (a_cpu->sp > WORK_RAM)
        return ram_alike(a_cpu, a->work_ram, b_cpu, b->work_ram, sizeof a->work_ram) &&
               memcmp(a->namco.ram, b->namco.ram, sizeof a->namco.ram) == 0;
    return ram_alike(a_cpu, a->namco.ram, b_cpu, b->namco.ram, sizeof a->namco.ram) &&
           memcmp(a->work_ram, b->work_ram, sizeof a->work_ram) == 0;
}

static bool alike(const struct machine *one, const struct machine *other)
{
    const struct rallyx_machine *a = (const struct rallyx_machine *)one;
    const struct rallyx_machine *b = (const struct rallyx_machine *)other;
    return a->watchdog.running == b->watchdog.running && a->vector == b->vector &&
           a->scroll_y == b->scroll_y && namco_registers_alike(&a->namco, &b->namco) &&
           memory_alike(a, b);
}

static uint8_t *ram_at(struct machine *machine, uint16_t address)
{
    return is_ram(address) ? ram_byte((struct rallyx_machine *)machine, address) : NULL;
}

static void dump_ram(const struct machine *machine, struct bytes *out)
{
    namco_dump_ram(machine, out);
    bytes_put(out, ((const struct rallyx_machine *)machine)->work_ram, RALLYX_WORK_RAM_SIZE);
}

static void exchange_state(struct machine *base, struct state *state)
{
    struct rallyx_machine *machine = (struct rallyx_machine *)base;
    namco_state(&machine->namco, state);
    state_require(state, machine->namco.latch & LATCH_SOUND);
    state_u8(state, &machine->vector, UINT8_MAX);
    state_u8(state, &machine->namco.scroll, UINT8_MAX);
    state_u8(state, &machine->scroll_y, UINT8_MAX);
    namco_timer_state(&machine->watchdog, state);
    explosion_state(&machine->explosion, state);
    state_memory(state, machine->namco.ram, NAMCO_RAM_SIZE);
    state_memory(state, machine->work_ram, RALLYX_WORK_RAM_SIZE);
}

const struct board_type rallyx_board_type = {
    .board_size = sizeof(struct rallyx_board),
    .machine_size = sizeof(struct rallyx_machine),
    .frame_ns = NAMCO_FRAME_NS,
    .region_size = region_size,
    .fit = fit,
    .power_on = power_on,
    .step = step,
    .step_silent = run_frame,
    .silent_size = namco_silent_size,
    .alike = alike,
    .scene = rallyx_scene,
    .flipped = namco_flipped,
    .ram = ram_at,
    .dump_ram = dump_ram,
    .state = exchange_state,
};
