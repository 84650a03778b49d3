// Everything that passes between a room and those who watch it is a letter: immutable, counted
// and flat, so it serves any number of threads and crosses to another host as it is.
//
// An audience is one thread's viewers of one room. It has an id whose upper half names its node,
// and it numbers its viewers itself.
#pragma once

#include <stdatomic.h>

#include "bytes.h"
#include "json_text.h"

// The numbers travel between nodes, so they never change.
enum letter_kind {
    // To a room.
    LETTER_PRESENT = 1,  // every second; number: viewers joined; u32 stream readers, u8 is lost
    LETTER_DEPART = 2,   // the audience is gone
    LETTER_JOIN = 3,     // number: 1 for the operator; key digest, token and name as blocks
    LETTER_LEAVE = 4,    // the viewer is gone
    LETTER_CONTROLS = 5, // number: control bits, and the tag from bit 16
    LETTER_SAY = 6,      // the viewer's JSON message
    LETTER_CALL = 7,     // viewer: call id; number: 1 for the operator; key digest, verb and body
    // From a room, to every audience if `audience` is 0.
    LETTER_SNAPSHOT =
        32,              // number: frame; u8 must rejoin, u32 frame_ns, artwork and scene as blocks
    LETTER_FRAME = 33,   // number: frame; DELTA and APPLIED records, then the sound's
    LETTER_HUSH = 34,    // a QUIET record outside a frame
    LETTER_STATUS = 35,  // the `room` message
    LETTER_CHAT = 36,    // a `chat` message
    LETTER_WELCOME = 37, // a `welcome` message: the viewer is let in
    LETTER_YOU = 38,     // a `you` message; number: 1 if the viewer's controls count
    LETTER_TEXT = 39,    // any other message for one viewer
    LETTER_BYE = 40,     // a `bye` message, for everyone if `viewer` is 0; number: enum bye_code
    LETTER_REPLY = 41,   // viewer: call id; number: HTTP status; the body
    // Between nodes.
    LETTER_CREATE = 64, // viewer: call id; the room's description and any replay as blocks
};

enum bye_code {
    BYE_NO_ROOM,
    BYE_BAD_KEY,
    BYE_REMOVED,
    BYE_CLOSED,
    BYE_REPLACED,
    BYE_BAD_MESSAGE,
    BYE_TOO_FAST,
    BYE_FULL,
    BYE_UNAVAILABLE,
    BYE_TIMEOUT,
    BYE_RESTARTING,
};

struct letter_head {
    uint8_t kind;
    uint64_t epoch; // from a room: rises each time the room is resumed on another node
    uint64_t audience;
    uint32_t viewer, number;
};

struct letter {
    atomic_uint holders;
    struct letter_head head;
    size_t size;
    uint8_t data[];
};

struct letter *letter_new(struct letter_head head, const void *data, size_t size);
// These two use up their second argument.
struct letter *letter_of_bytes(struct letter_head head, struct bytes *body);
struct letter *letter_of_json(struct letter_head head, json_t *body);
struct letter *letter_hold(struct letter *letter);
// NULL is fine.
void letter_drop(struct letter *letter);
// Drops what `slot` holds, and holds `letter` there instead. Either may be NULL.
void letter_keep(struct letter **slot, struct letter *letter);

void letter_encode(const struct letter *letter, struct bytes *out);
// NULL if it is cut off or of another version.
struct letter *letter_decode(struct reader *in);

// The answer to a LETTER_CALL or LETTER_CREATE; the second makes {"error": sentence}.
struct letter_head letter_reply_head(struct letter_head request, int status);
__attribute__((format(printf, 3, 4))) struct letter *
letter_refusal(struct letter_head request, int status, const char *format, ...);

json_t *bye_message(enum bye_code code, const char *reason);

static inline uint32_t audience_node(uint64_t audience)
{
    return (uint32_t)(audience >> 32);
}
