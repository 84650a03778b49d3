#include "board_type.h"

#include <stdlib.h>
#include <string.h>
#include <zlib.h>

static const uint8_t STATE_MAGIC[4] = {'C', 'O', 'S', 'T'};
enum { STATE_CRC_SIZE = 4 };

struct machine *machine_new(const struct board *board)
{
    struct machine *machine = malloc(board->type->machine_size);
    if (!machine)
        return NULL;
    machine->board = board;
    machine_power_on(machine);
    return machine;
}

void machine_free(struct machine *machine)
{
    free(machine);
}

void machine_power_on(struct machine *machine)
{
    const struct board *board = machine->board;
    memset(machine, 0, board->type->machine_size);
    machine->board = board;
    board->type->power_on(machine);
}

void machine_copy(struct machine *to, const struct machine *from)
{
    memmove(to, from, from->board->type->machine_size);
}

void machine_copy_silent(struct machine *to, const struct machine *from)
{
    memmove(to, from, from->board->type->silent_size(from));
}

bool ram_alike(const struct z80 *a_cpu, const uint8_t *a, const struct z80 *b_cpu, const uint8_t *b,
               size_t size)
{
    enum { DEAD_STACK = 48 };
    size_t top = ((a_cpu->sp - 1u) & (size - 1)) + 1,
           dead = top > DEAD_STACK ? top - DEAD_STACK : 0;
    return a_cpu->sp == b_cpu->sp && a_cpu->iff1 == b_cpu->iff1 &&
           memcmp(a + top, b + top, size - top) == 0 && memcmp(a, b, dead) == 0;
}

bool machine_alike(const struct machine *a, const struct machine *b)
{
    return a->frame == b->frame && a->board->type->alike(a, b);
}

static void begin_step(struct machine *machine, struct ports ports)
{
    machine->ports = ports;
    machine->ports_read = (struct ports){0};
}

static void end_step(struct machine *machine, struct scene *scene)
{
    machine->frame++;
    if (scene)
        machine_scene(machine, scene);
}

unsigned machine_step(struct machine *machine, struct ports ports, struct scene *scene,
                      int16_t *samples)
{
    begin_step(machine, ports);
    unsigned sample_count = machine->board->type->step(machine, samples);
    end_step(machine, scene);
    return sample_count;
}

void machine_step_silent(struct machine *machine, struct ports ports, struct scene *scene)
{
    begin_step(machine, ports);
    machine->board->type->step_silent(machine);
    end_step(machine, scene);
}

struct ports machine_ports_read(const struct machine *machine)
{
    return machine->ports_read;
}

void machine_scene(const struct machine *machine, struct scene *scene)
{
    scene->bitmap = (struct bitmap){0};
    machine->board->type->scene(machine, scene);
}

bool machine_flipped(const struct machine *machine)
{
    return machine->board->type->flipped(machine);
}

uint32_t machine_frame(const struct machine *machine)
{
    return machine->frame;
}

int machine_peek(const struct machine *machine, uint16_t address)
{
    const uint8_t *byte = machine->board->type->ram((struct machine *)machine, address);
    return byte ? *byte : -1;
}

void machine_poke(struct machine *machine, uint16_t address, uint8_t value)
{
    uint8_t *byte = machine->board->type->ram(machine, address);
    if (byte)
        *byte = value;
}

void machine_dump_ram(const struct machine *machine, struct bytes *out)
{
    machine->board->type->dump_ram(machine, out);
}

void machine_save(const struct machine *machine, struct bytes *out)
{
    size_t start = out->size;
    struct state state = {.out = out, .version = machine->board->state_version};
    bytes_put(out, STATE_MAGIC, sizeof STATE_MAGIC);
    bytes_put_u16(out, machine->board->state_version);
    bytes_put_u32(out, machine->board->checksum);
    bytes_put_u32(out, machine->frame);
    machine->board->type->state((struct machine *)machine, &state);
    if (!out->failed)
        bytes_put_u32(out, (uint32_t)crc32_z(0, out->data + start, out->size - start));
}

static bool crc_matches(const uint8_t *data, size_t size)
{
    struct reader trailer = reader_of(data + size - STATE_CRC_SIZE, STATE_CRC_SIZE);
    return read_u32(&trailer) == crc32_z(0, data, size - STATE_CRC_SIZE);
}

uint32_t state_checksum(const uint8_t *data, size_t size)
{
    struct reader in = reader_of(data, size);
    read_bytes(&in, sizeof STATE_MAGIC + sizeof(uint16_t));
    return read_u32(&in);
}

const char *machine_load(struct machine *machine, const uint8_t *data, size_t size)
{
    struct state state = {.in = reader_of(data, size)};
    const uint8_t *magic = read_bytes(&state.in, sizeof STATE_MAGIC);
    if (!magic || memcmp(magic, STATE_MAGIC, sizeof STATE_MAGIC) != 0)
        return "This is not a Coinop saved state.";
    state.version = read_u16(&state.in);
    bool has_version = !state.in.failed;
    uint32_t checksum = read_u32(&state.in);
    uint32_t frame = read_u32(&state.in);
    bool whole = state.in.size >= STATE_CRC_SIZE && crc_matches(data, size);
    // Another board's versions are its own, so this comes first.
    if (whole && checksum != machine->board->checksum && checksum != machine->board->accepted)
        return "The state was saved from another game, or from other ROMs of this one.";
    if (has_version && state.version > machine->board->state_version)
        return "The state was saved by another version of Coinop, a newer one; upgrade to load it.";
    if (!whole || state.version == 0)
        return "The saved state is damaged or cut short.";

    struct machine *loaded = machine_new(machine->board);
    if (!loaded)
        return "There is not enough memory to load the state.";
    loaded->frame = frame;
    state.in.size -= STATE_CRC_SIZE;
    machine->board->type->state(loaded, &state);
    bool valid = !state.in.failed && state.in.size == 0;
    if (valid)
        machine_copy(machine, loaded);
    machine_free(loaded);
    return valid ? NULL : "The saved state holds values that this machine cannot have.";
}
