// Plain NATS messages between nodes: at most once, and in order from each sender.
//
// Publishing can block while NATS is slow, so it happens on a thread of its own, the publisher.
// What cannot be sent promptly is dropped, as a late frame is worthless and everything else is
// repeated or repaired by whoever misses it.
#pragma once

#include <nats/nats.h>

#include "letter.h"
#include "loop.h"
#include "parcel.h"
#include "settings.h"

struct bus;

// Called on the NATS library's one delivery thread.
typedef void bus_receiver(void *user, struct parcel *parcel);

// On failure, returns NULL and explains in `error`. Nothing arrives before bus_listen.
struct bus *bus_connect(const struct settings *settings, uint32_t node, char error[SENTENCE_SIZE]);
void bus_listen(struct bus *bus, bus_receiver *receiver, void *user);
// Sends what waits, and returns once no receiver is running. Sending afterwards does nothing.
void bus_close(struct bus *bus);
void bus_free(struct bus *bus);

// The library gives up for good if NATS refuses the password twice, or sends an error that it does
// not know. This then tries a new connection, about once a second, and says whether there is one.
// It may block, and only the thread that uses bus_connection may call it.
bool bus_revive(struct bus *bus);
natsConnection *bus_connection(struct bus *bus);
struct loop *bus_publisher(struct bus *bus);
// When the present connection was made, in monotonic milliseconds; 0 while there is none.
int64_t bus_connected_ms(struct bus *bus);

// From any thread. These go to one node; or, for node 0, to every other node. Takes `body`.
void bus_send(struct bus *bus, uint32_t node, enum parcel_kind kind, const char *room,
              struct bytes *body);
// To one node; or, for node 0, to those that follow the room. Takes the letter.
void bus_send_letter(struct bus *bus, uint32_t node, const char *room, struct letter *letter);
void bus_follow(struct bus *bus, const char *room, bool following);
