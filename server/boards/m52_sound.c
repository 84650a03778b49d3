#include "m52_sound.h"

#include <string.h>

enum { ADDRESS_MASK = 0x7FFF, ROM_START = 0x7000, ADPCM_END = 0x1000, ACKNOWLEDGE_END = 0x2000 };
enum { COMMAND_QUIET = 0x80 }; // a command with this bit asks for no interrupt
enum { AY_STROBE = 0x01, AY_REGISTER_NUMBER = 0x04, AY_SELECT_FIRST = 0x08 };
enum { ADPCM_HELD = 0x01, ADPCM_RATE_SHIFT = 2, ADPCM_FOUR_BITS = 0x10 };
enum { MAIN_CYCLES_PER_ADPCM_CLOCK = 8 };
enum { FRAME_ADPCM_CLOCKS = M52_FRAME_SAMPLES * M52_ADPCM_CLOCKS_PER_SAMPLE };

static const uint64_t FRAME_TIME = (uint64_t)M52_FRAME_SAMPLES * M52_TIME_PER_SAMPLE;

// The first cycle that is not before an ADPCM clock.
static int64_t cycle_at(const struct m52_sound *sound, int32_t adpcm_clock)
{
    uint64_t time = (uint64_t)adpcm_clock * M52_TIME_PER_ADPCM_CLOCK + sound->start_time;
    return (int64_t)((time + M52_TIME_PER_CYCLE - 1) / M52_TIME_PER_CYCLE);
}

static int32_t adpcm_clock_now(const struct m52_sound *sound)
{
    int64_t time = (int64_t)sound->cpu.cycle * M52_TIME_PER_CYCLE - sound->start_time;
    int64_t clock = time / M52_TIME_PER_ADPCM_CLOCK;
    return clock < FRAME_ADPCM_CLOCKS ? (int32_t)clock : FRAME_ADPCM_CLOCKS;
}

static void run_adpcm(struct m52_sound_frame *frame, int32_t until_clock)
{
    struct msm5205 *adpcm = &frame->sound->adpcm;
    while (frame->adpcm_clock < until_clock) {
        int32_t clocks = msm5205_clocks_to_event(adpcm), left = until_clock - frame->adpcm_clock;
        clocks = clocks < left ? clocks : left;
        int before = msm5205_output(adpcm);
        if (msm5205_run(adpcm, clocks))
            mc6803_nmi(&frame->sound->cpu);
        frame->adpcm_clock += clocks;
        frame->signals.adpcm_changes[frame->adpcm_clock / M52_ADPCM_CLOCKS_PER_SAMPLE] +=
            msm5205_output(adpcm) - before;
    }
}

static void control_adpcm(struct m52_sound_frame *frame, uint8_t pins)
{
    struct m52_sound *sound = frame->sound;
    enum msm5205_rate rate = pins >> ADPCM_RATE_SHIFT & 3;
    run_adpcm(frame, adpcm_clock_now(sound));
    if (rate != sound->adpcm.rate)
        mc6803_stop(&sound->cpu); // the next NMI has moved
    msm5205_control(&sound->adpcm, rate, pins & ADPCM_FOUR_BITS, pins & ADPCM_HELD);
}

static void run_ay(struct m52_sound_frame *frame, unsigned chip, uint32_t until_tick)
{
    struct m52_signals *signals = &frame->signals;
    uint32_t from = frame->ay_ticks[chip];
    until_tick = until_tick < signals->ticks ? until_tick : signals->ticks;
    signals->ay_changed |=
        ay8910_render(&frame->sound->ays[chip], signals->ay_changes + from, until_tick - from);
    frame->ay_ticks[chip] = until_tick;
}

static void write_ay(struct m52_sound_frame *frame, unsigned chip, uint8_t data)
{
    struct ay8910 *ay = &frame->sound->ays[chip];
    if (ay8910_write_is_audible(ay, data))
        run_ay(frame, chip, frame->sound->cpu.cycle / AY8910_CLOCKS_PER_TICK);
    ay8910_write(ay, data);
    if (chip == 0 && (ay->address == AY8910_MIXER || ay->address == AY8910_PORT_B))
        control_adpcm(frame, ay8910_port_output(ay, AY8910_PORT_B));
}

static void write_port(void *context, enum mc6803_port port, uint8_t pins)
{
    struct m52_sound_frame *frame = context;
    struct m52_sound *sound = frame->sound;
    if (port == MC6803_PORT1) {
        sound->ay_bus = pins;
        return;
    }
    // The strobe acts as it falls, on the other pins as they were before.
    uint8_t before = sound->ay_control;
    sound->ay_control = pins;
    if (!(before & ~pins & AY_STROBE))
        return;
    for (unsigned chip = 0; chip < M52_AYS; chip++) {
        if (!(before & AY_SELECT_FIRST << chip))
            continue;
        if (before & AY_REGISTER_NUMBER)
            sound->ays[chip].address = sound->ay_bus;
        else
            write_ay(frame, chip, sound->ay_bus);
    }
}

static uint8_t read_port(void *context, enum mc6803_port port)
{
    const struct m52_sound *sound = ((struct m52_sound_frame *)context)->sound;
    if (port != MC6803_PORT1)
        return 0;
    if (sound->ay_control & AY_SELECT_FIRST)
        return sound->ays[0].address == AY8910_PORT_A ? sound->command : ay8910_read(sound->ays);
    return sound->ay_control & AY_SELECT_FIRST << 1 ? ay8910_read(&sound->ays[1]) : 0xFF;
}

static uint8_t read_memory(void *context, uint16_t address)
{
    (void)context;
    (void)address;
    return 0;
}

static void write_memory(void *context, uint16_t address, uint8_t data)
{
    struct m52_sound_frame *frame = context;
    struct m52_sound *sound = frame->sound;
    if (address < ADPCM_END && (address & 1)) {
        run_adpcm(frame, adpcm_clock_now(sound));
        msm5205_write(&sound->adpcm, data);
    } else if (address >= ADPCM_END && address < ACKNOWLEDGE_END &&
               (sound->command & COMMAND_QUIET)) {
        mc6803_set_irq(&sound->cpu, false);
    }
}

static struct mc6803_bus bus_of(const struct m52_sound_parts *parts, struct m52_sound_frame *frame)
{
    return (struct mc6803_bus){
        .address_mask = ADDRESS_MASK,
        .rom_start = ROM_START,
        .rom = parts->rom,
        .context = frame,
        .read = read_memory,
        .write = write_memory,
        .read_port = read_port,
        .write_port = write_port,
    };
}

// Runs the CPU from one NMI to the next.
static void run_cpu(struct m52_sound_frame *frame, int64_t until_cycle)
{
    struct m52_sound *sound = frame->sound;
    int32_t frame_cycles = (int32_t)frame->signals.ticks * AY8910_CLOCKS_PER_TICK;
    until_cycle = until_cycle < frame_cycles ? until_cycle : frame_cycles;
    while (sound->cpu.cycle < until_cycle) {
        int32_t nmi_clock = frame->adpcm_clock + msm5205_clocks_to_request(&sound->adpcm);
        int64_t nmi_cycle = cycle_at(sound, nmi_clock);
        mc6803_run(&sound->cpu, &frame->bus,
                   (int32_t)(nmi_cycle < until_cycle ? nmi_cycle : until_cycle));
        run_adpcm(frame, adpcm_clock_now(sound));
    }
}

void m52_sound_fit(struct m52_sound_parts *parts, const uint8_t rom[M52_SOUND_ROM_SIZE])
{
    memcpy(parts->rom, rom, sizeof parts->rom);
    m52_kernel_init(&parts->kernel);
}

void m52_sound_power_on(struct m52_sound *sound, const struct m52_sound_parts *parts)
{
    *sound = (struct m52_sound){0};
    struct mc6803_bus bus = bus_of(parts, NULL);
    mc6803_reset(&sound->cpu, &bus);
    mc6803_set_irq(&sound->cpu, true); // the latch holds command 00
    for (unsigned chip = 0; chip < M52_AYS; chip++)
        ay8910_reset(&sound->ays[chip]);
    msm5205_reset(&sound->adpcm);
}

void m52_sound_begin(struct m52_sound_frame *frame, struct m52_sound *sound,
                     const struct m52_sound_parts *parts)
{
    memset(frame, 0, sizeof *frame);
    frame->sound = sound;
    frame->kernel = &parts->kernel;
    frame->bus = bus_of(parts, frame);
    frame->signals.ticks = (sound->start_time + FRAME_TIME) / M52_TIME_PER_TICK;
    frame->signals.start_time = sound->start_time;
    frame->signals.ay_level = sound->ays[0].level + sound->ays[1].level;
    frame->signals.adpcm_level = msm5205_output(&sound->adpcm);
}

void m52_sound_run(struct m52_sound_frame *frame, int32_t main_cycle)
{
    run_cpu(frame, cycle_at(frame->sound, main_cycle / MAIN_CYCLES_PER_ADPCM_CLOCK));
}

void m52_sound_command(struct m52_sound_frame *frame, uint8_t command, int32_t main_cycle)
{
    // Repeating a command changes nothing, as the IRQ stays asserted while one asks for it.
    struct m52_sound *sound = frame->sound;
    if (command == sound->command)
        return;
    m52_sound_run(frame, main_cycle);
    sound->command = command;
    if (!(command & COMMAND_QUIET))
        mc6803_set_irq(&sound->cpu, true);
}

void m52_sound_end(struct m52_sound_frame *frame, int16_t samples[M52_FRAME_SAMPLES])
{
    struct m52_sound *sound = frame->sound;
    uint32_t ticks = frame->signals.ticks;
    run_cpu(frame, INT32_MAX);
    run_adpcm(frame, FRAME_ADPCM_CLOCKS);
    for (unsigned chip = 0; chip < M52_AYS; chip++)
        run_ay(frame, chip, ticks);
    m52_mix(&sound->mixer, frame->kernel, &frame->signals, samples);
    sound->cpu.cycle -= (int32_t)ticks * AY8910_CLOCKS_PER_TICK;
    sound->start_time = (sound->start_time + FRAME_TIME) % M52_TIME_PER_TICK;
}
