// Reads what a WebSocket client says about its own connection. Everything else in its text
// messages is the room's business.
#pragma once

#include "json_text.h"
#include "replay.h"
#include "secret.h"

enum video { VIDEO_SCENE, VIDEO_JPEG, VIDEO_NONE };

enum { MAX_FPS = 60, MAX_TOKEN_LENGTH = 64 };

struct wishes {
    enum video video;
    int fps; // for JPEG
    bool sound;
};

struct hello {
    struct wishes wishes;
    bool acks;
    struct digest key;
    char token[MAX_TOKEN_LENGTH + 1]; // a new one, if the client brought none that will do
    char name[TEXT_SIZE(PERSON_NAME_LENGTH)];
};

// What a binary message's record says. `value` is the controls with their tag from bit 16, a
// probe's number or a ping's.
struct client_record {
    uint8_t type;
    uint32_t value;
};

// Takes the next record. False at the end, and also, with `failed` set, if it is cut short.
bool client_record_next(struct reader *message, struct client_record *record);

// These return NULL, or a sentence that says what is wrong.
// Changes the wishes that `message` names, all of them or none.
const char *wishes_read(struct wishes *wishes, const json_t *message);
const char *hello_read(struct hello *hello, const json_t *message);
// Appends the body of a LETTER_JOIN.
void hello_write_join(const struct hello *hello, struct bytes *out);
