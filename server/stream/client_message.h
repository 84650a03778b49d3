// Reads what a WebSocket client says about its own connection. Everything else in its text
// messages is the room's business.
#pragma once

#include "letter.h"

enum video { VIDEO_SCENE, VIDEO_JPEG, VIDEO_NONE };

enum { MAX_FPS = 60 };

struct wishes {
    enum video video;
    int fps; // for JPEG
    bool sound;
};

struct hello {
    struct wishes wishes;
    bool acks, reads_bitmaps;
    struct letter_join join; // with a new token, if the client brought none that will do
};

// What a binary message's record says.
struct client_record {
    uint8_t type;
    union {
        struct letter_controls controls;
        struct letter_shown shown;
        uint8_t probe;
        uint32_t ping;
    };
};

// Takes the next record. False at the end, and also, with `failed` set, if it is cut short.
bool client_record_next(struct reader *message, struct client_record *record);

// These return NULL, or a sentence that says what is wrong.
// Changes the wishes that `message` names, all of them or none.
const char *wishes_read(struct wishes *wishes, const json_t *message);
const char *hello_read(struct hello *hello, const json_t *message);
