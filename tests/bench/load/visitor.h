// One connection of the load: a player or a spectator.
#pragma once

#include "delays.h"
#include "distance.h"
#include "reference.h"
#include "websocket.h"

// What the visitors of one room share.
struct party {
    char room[64];
    const struct game *game; // what the room is believed to run
    int64_t frame_ns;
    // When frame 0 would have arrived, going by the promptest frame since the tally began.
    int64_t origin_ns;
    struct history history;
};

// What all visitors saw since the last `start`.
struct tally {
    uint64_t messages, bytes, frames, sound_packets, probes, skips, faults;
    uint64_t batched_player_messages;
    struct forecast_tally forecasts;
    struct delays control; // from sending CONTROLS to receiving their frame
    struct delays late;    // of the oldest frame in each message to a spectator
};

struct visitor {
    struct websocket socket;
    struct party *party;
    struct tally *tally;
    unsigned port;
    bool joined; // a binary message has come
    bool has_scene;
    bool sampled; // keeps a recording, to be compared
    // For tests: nothing depends on time, as it holds no control down and is never asked to skip.
    bool patient;
    uint32_t frame;
    struct bytes recording;

    // Players only. One CONTROLS is under way at a time, so each APPLIED has one meaning.
    unsigned pause_ms;        // the mean time between controls; 0 for a spectator
    int64_t due_ns;           // of the next control, or INT64_MAX
    int64_t sent_ns, coin_ns; // of the latest control; of the next coin
    uint16_t controls;
    uint8_t tag;
    struct distance *distance; // NULL unless it acts as if it were far away
};

// Reads what has arrived. False once the connection has ended.
bool visitor_read(struct visitor *visitor);
// Sends a player's next control.
void visitor_play(struct visitor *visitor);
