// Binary WebSocket messages: a run of records, each a type byte, a varint size and a payload.
// docs/protocol.md describes the payloads. Readers skip the types that they do not know.
#pragma once

#include "bytes.h"

#define WIRE_SUBPROTOCOL "coinop.v1"

enum record_type {
    // From the server.
    RECORD_ARTWORK = 1,
    RECORD_SCENE = 2,
    RECORD_DELTA = 3,
    RECORD_SOUND = 4,
    RECORD_QUIET = 5,
    RECORD_JPEG = 6,
    RECORD_PROBE = 7,
    RECORD_PONG = 8,
    RECORD_APPLIED = 9,
    RECORD_FORECAST = 10,
    // From a client.
    RECORD_CONTROLS = 64,
    RECORD_ACK = 65,
    RECORD_WANT_SCENE = 66,
    RECORD_PING = 67,
    RECORD_SHOWN = 68,
};

enum {
    WIRE_MAX_MESSAGE = 2 << 20, // from the server
    WIRE_SAMPLE_RATE = 48000,
    WIRE_PACKET_SAMPLES = 480,
};

struct record {
    uint8_t type;
    struct reader payload;
};

static inline void wire_put(struct bytes *out, enum record_type type, const void *payload,
                            size_t size)
{
    bytes_put_u8(out, (uint8_t)type);
    bytes_put_block(out, payload, size);
}

// A record whose payload is a frame number and then `data`.
static inline void wire_put_frame(struct bytes *out, enum record_type type, uint32_t frame,
                                  const void *data, size_t size)
{
    bytes_put_u8(out, (uint8_t)type);
    bytes_put_varint(out, (uint32_t)size + 4);
    bytes_put_u32(out, frame);
    bytes_put(out, data, size);
}

// Takes the next record. False at the end, and also, with `failed` set, if the record is cut off.
static inline bool wire_next(struct reader *message, struct record *record)
{
    if (message->size == 0)
        return false;
    record->type = read_u8(message);
    record->payload = read_block(message);
    return !message->failed;
}
