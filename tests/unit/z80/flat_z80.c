#include "flat_z80.h"

struct z80_bus {
    struct flat_z80 *flat;
};

__attribute__((noinline)) void access_log_add(struct access_log *log, enum access_kind kind,
                                              uint16_t address, uint8_t value)
{
    if (log->count < FLAT_MAX_ACCESSES)
        log->entries[log->count] = (struct access){kind, address, value};
    log->count++;
}

static inline struct z80 *z80_bus_cpu(struct z80_bus bus)
{
    return &bus.flat->cpu;
}

static __attribute__((noinline)) uint8_t z80_bus_opcode(struct z80_bus bus, uint16_t address)
{
    bus.flat->opcode_fetches++;
    return bus.flat->memory[address];
}

static __attribute__((noinline)) uint8_t z80_bus_read(struct z80_bus bus, uint16_t address)
{
    return bus.flat->memory[address];
}

static __attribute__((noinline)) void z80_bus_write(struct z80_bus bus, uint16_t address,
                                                    uint8_t value, int32_t cycle)
{
    (void)cycle;
    bus.flat->memory[address] = value;
    access_log_add(&bus.flat->log, ACCESS_WRITE, address, value);
}

static inline uint8_t z80_bus_in(struct z80_bus bus, uint16_t port)
{
    access_log_add(&bus.flat->log, ACCESS_IN, port, bus.flat->port_value);
    return bus.flat->port_value;
}

static inline void z80_bus_out(struct z80_bus bus, uint16_t port, uint8_t value, int32_t cycle)
{
    (void)cycle;
    access_log_add(&bus.flat->log, ACCESS_OUT, port, value);
}

static inline uint8_t z80_bus_acknowledge(struct z80_bus bus)
{
    return bus.flat->vector;
}

static inline const struct z80_plan *z80_bus_plan(struct z80_bus bus)
{
    (void)bus;
    return NULL;
}

static inline struct z80_span z80_bus_state(struct z80_bus bus)
{
    return (struct z80_span){bus.flat, 0};
}

#include "z80_core.h"

void flat_z80_run(struct flat_z80 *flat, int32_t until)
{
    z80_run((struct z80_bus){flat}, until);
}

int flat_z80_step(struct flat_z80 *flat)
{
    flat->log.count = flat->opcode_fetches = 0;
    flat->cpu.cycle = 0;
    do
        flat_z80_run(flat, flat->cpu.cycle + 1);
    while (flat->cpu.prefix != Z80_NO_PREFIX);
    return flat->cpu.cycle;
}
