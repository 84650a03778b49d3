// The least of a WebSocket client, for loopback only. Frames are read where they arrive, so a
// connection holds memory only for a part of one.
#pragma once

#include "bytes.h"

enum { OPCODE_TEXT = 1, OPCODE_BINARY = 2 };

struct websocket {
    int fd;
    bool upgraded, broken;
    uint8_t fragmented_opcode;
    struct bytes unread, fragments;
};

struct websocket_callbacks {
    void (*opened)(struct websocket *socket);
    void (*message)(struct websocket *socket, unsigned opcode, struct reader payload);
};

// Connects and asks for the room's socket. False, with errno set, if it cannot.
bool websocket_open(struct websocket *socket, unsigned port, const char *room);
// Reads what has arrived. False once the connection has ended.
bool websocket_read(struct websocket *socket, const struct websocket_callbacks *callbacks);
// `size` is under 126. A socket that has no room for it counts as ended.
void websocket_send(struct websocket *socket, unsigned opcode, const void *data, size_t size);
void websocket_close(struct websocket *socket);
