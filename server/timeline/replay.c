#include "replay.h"

#include <zlib.h>

#include "basics.h"

// Version 2 differs only in holding more than a turn's frames, and is written only then.
enum { REPLAY_VERSION = 2, MAX_BODY_BYTES = 1 << 20 };

static const char magic[4] = {'C', 'N', 'R', 'P'};
static const char damaged[] = "The replay is cut short or damaged. Download it again.";

void recorder_start(struct recorder *recorder, const struct machine *machine)
{
    struct bytes state = {0};
    machine_save(machine, &state);
    recorder_discard(recorder);
    bytes_put_block(&recorder->body, state.data, state.size);
    bytes_destroy(&state);
}

bool recorder_frame(struct recorder *recorder, struct ports ports)
{
    unsigned changed = 0;
    for (unsigned i = 0; i < PORT_COUNT; i++)
        changed |= (unsigned)(ports.value[i] != recorder->ports.value[i]) << i;
    if (changed) {
        bytes_put_varint(&recorder->body,
                         (recorder->frames - recorder->changed_at) << PORT_COUNT | changed);
        for (unsigned i = 0; i < PORT_COUNT; i++)
            if (changed >> i & 1)
                bytes_put_u8(&recorder->body, ports.value[i]);
        recorder->ports = ports;
        recorder->changed_at = recorder->frames;
        recorder->played = recorder->frames > 0;
    }
    struct reader inputs = reader_of(recorder->body.data, recorder->body.size);
    read_block(&inputs); // the state
    return ++recorder->frames < REPLAY_MAX_FRAMES && inputs.size < REPLAY_MAX_INPUT_BYTES;
}

// Takes one change, and returns the frames since the one before.
static uint32_t read_change(struct reader *inputs, struct ports *ports)
{
    uint32_t changed = read_varint(inputs);
    for (unsigned i = 0; i < PORT_COUNT; i++)
        if (changed >> i & 1)
            ports->value[i] = read_u8(inputs);
    return changed >> PORT_COUNT;
}

bool recorder_resume(struct recorder *recorder, struct reader body, uint32_t frames)
{
    recorder_discard(recorder);
    struct recorder resumed = {.frames = frames, .played = true};
    struct reader inputs = body;
    read_block(&inputs);
    while (inputs.size && !inputs.failed && resumed.changed_at < frames)
        resumed.changed_at += read_change(&inputs, &resumed.ports);
    if (inputs.failed || resumed.changed_at >= frames || frames > REPLAY_MAX_FRAMES)
        return false;
    bytes_put(&resumed.body, body.data, body.size);
    *recorder = resumed;
    return true;
}

void recorder_write(const struct recorder *recorder, struct replay_info info, struct bytes *file)
{
    size_t start = file->size;
    bytes_put(file, magic, sizeof magic);
    bytes_put_u16(file, recorder->frames > REPLAY_TURN_FRAMES ? REPLAY_VERSION : 1);
    bytes_put_block(file, info.game, strlen(info.game));
    bytes_put_u32(file, info.checksum);
    bytes_put_block(file, info.player, strlen(info.player));
    bytes_put_u64(file, (uint64_t)info.time);
    bytes_put_u32(file, recorder->frames);
    bytes_put_u32(file, info.frame_ns);
    bytes_put_u8(file, info.upright);
    bytes_put_u32(file, (uint32_t)recorder->body.size);
    uLongf bound = compressBound(recorder->body.size), size = bound;
    uint8_t *packed = must(bytes_extend(file, bound));
    must(compress(packed, &size, recorder->body.data, recorder->body.size) == Z_OK ? packed : NULL);
    file->size -= bound - size;
    bytes_put_u32(file, (uint32_t)crc32_z(0, file->data + start, file->size - start));
}

void recorder_discard(struct recorder *recorder)
{
    bytes_destroy(&recorder->body);
    *recorder = (struct recorder){0};
}

static void read_text(struct reader *in, char *to, size_t size)
{
    read_string(in, to, size);
    text_neutralise(to);
}

// Leaves `in` at the body's size, without the checksum at the end.
static const char *read_header(struct replay_info *info, struct reader *in)
{
    *info = (struct replay_info){0};
    struct reader whole = *in;
    const uint8_t *mark = read_bytes(in, sizeof magic);
    if (!mark || memcmp(mark, magic, sizeof magic) != 0)
        return "This is not a Coinop replay file.";
    if (read_u16(in) > REPLAY_VERSION)
        return "The replay is from a newer Coinop. Upgrade to play it.";
    if (in->size < 4)
        return damaged;
    in->size -= 4;
    struct reader tail = reader_of(in->data + in->size, 4);
    if (read_u32(&tail) != crc32_z(0, whole.data, whole.size - 4))
        return damaged;
    read_text(in, info->game, sizeof info->game);
    info->checksum = read_u32(in);
    read_text(in, info->player, sizeof info->player);
    info->time = (int64_t)read_u64(in);
    info->frames = read_u32(in);
    info->frame_ns = read_u32(in);
    info->upright = read_u8(in) & 1;
    // `run` looks the game up by this name, which therefore must not be a path.
    bool good = !in->failed && text_is_slug(info->game, GAME_ID_SIZE - 1) && info->frames &&
                info->frames <= REPLAY_MAX_FRAMES;
    return good ? NULL : damaged;
}

const char *replay_read_info(struct replay_info *info, const uint8_t *data, size_t size)
{
    struct reader in = reader_of(data, size);
    return read_header(info, &in);
}

const char *replay_open(struct replay *replay, const uint8_t *data, size_t size)
{
    *replay = (struct replay){0};
    struct reader in = reader_of(data, size);
    const char *fault = read_header(&replay->info, &in);
    if (fault)
        return fault;
    uLongf unpacked = read_u32(&in);
    if (in.failed || !unpacked || unpacked > MAX_BODY_BYTES)
        return damaged;
    uint8_t *body = must(bytes_extend(&replay->body, unpacked));
    if (uncompress(body, &unpacked, in.data, in.size) != Z_OK || unpacked != replay->body.size)
        return damaged;
    replay->all_inputs = reader_of(body, unpacked);
    replay->state = read_block(&replay->all_inputs);
    return replay->state.failed ? damaged : NULL;
}

// Looks at when the next change is due, without taking it.
static void find_next_change(struct replay *replay)
{
    struct reader peek = replay->inputs;
    uint32_t gap = read_varint(&peek) >> PORT_COUNT;
    replay->next_change = peek.failed ? UINT32_MAX : replay->position + gap;
}

const char *replay_rewind(struct replay *replay, struct machine *machine)
{
    replay->inputs = replay->all_inputs;
    replay->ports = (struct ports){0};
    replay->position = 0;
    find_next_change(replay);
    return machine_load(machine, replay->state.data, replay->state.size);
}

bool replay_next(struct replay *replay, struct ports *ports)
{
    if (replay->position >= replay->info.frames)
        return false;
    if (replay->position == replay->next_change) {
        read_change(&replay->inputs, &replay->ports);
        find_next_change(replay);
    }
    replay->position++;
    *ports = replay->ports;
    return true;
}

void replay_close(struct replay *replay)
{
    bytes_destroy(&replay->body);
}
