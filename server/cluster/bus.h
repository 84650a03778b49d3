// Plain NATS messages between nodes: at most once, and in order from each sender.
//
// Publishing can block while NATS is slow, so it happens on a thread of its own, the courier. What
// cannot be sent promptly is dropped, as a late frame is worthless and everything else is repeated
// or repaired by whoever misses it.
#pragma once

#include <nats/nats.h>

#include "loop.h"
#include "room.h"

// The numbers travel between nodes, so they never change.
enum parcel_kind {
    PARCEL_LETTER = 1,
    PARCEL_NODE = 2,    // a node's load and games, every second
    PARCEL_ROOMS = 3,   // the rooms that it runs, with it
    PARCEL_HELLO = 4,   // asks every node for those two now
    PARCEL_LEAVING = 5, // the sender takes no more rooms
    PARCEL_ADOPT = 6,   // the room's lease is free for the receiver; u32 checksum of its ROMs
    PARCEL_GONE = 7,    // the room was closed
};

struct parcel {
    uint8_t kind;
    uint32_t from;
    char room[ROOM_NAME_SIZE];
    struct reader body;
};

struct bus;

// Called on the NATS library's one delivery thread.
typedef void bus_receiver(void *user, struct parcel *parcel);

// On failure, returns NULL and explains in `error`. Nothing arrives before bus_listen.
struct bus *bus_connect(const struct settings *settings, uint32_t node, char error[SENTENCE_SIZE]);
void bus_listen(struct bus *bus, bus_receiver *receiver, void *user);
// Sends what waits, and returns once no receiver is running. Sending afterwards does nothing.
void bus_close(struct bus *bus);
void bus_free(struct bus *bus);

natsConnection *bus_connection(struct bus *bus);
struct loop *bus_courier(struct bus *bus);
// When the present connection was made, in monotonic milliseconds; 0 while there is none.
int64_t bus_connected_ms(struct bus *bus);

// From any thread. These go to one node; or, for node 0, to every other node. Takes `body`.
void bus_send(struct bus *bus, uint32_t node, enum parcel_kind kind, const char *room,
              struct bytes *body);
// To one node; or, for node 0, to those that follow the room. Takes the letter.
void bus_send_letter(struct bus *bus, uint32_t node, const char *room, struct letter *letter);
void bus_follow(struct bus *bus, const char *room, bool following);
