// Limits for each visitor's address, shared by all threads. IPv6 addresses count by their /64,
// since one household has a whole one.
#pragma once

#include <sys/socket.h>

#include "json_text.h"
#include "settings.h"

// IPv6, or IPv4 mapped into it.
struct address {
    uint8_t bytes[16];
};

enum allowance { ALLOW_REQUEST, ALLOW_NEW_ROOM, ALLOW_KEY_FAILURE, ALLOWANCE_COUNT };

struct gate;

struct address address_of(const struct sockaddr *socket_address);
// Takes IPv4 and IPv6, also with a port or in brackets.
bool address_parse(struct address *address, const char *text);
bool address_is_loopback(const struct address *address);

// On a bad trusted-proxy, returns NULL and explains in `error`.
struct gate *gate_new(const struct settings *settings, char error[SENTENCE_SIZE]);
void gate_free(struct gate *gate);

bool gate_is_proxy(const struct gate *gate, const struct address *address);
// The visitor behind `peer`: the last address in X-Forwarded-For that a trusted proxy vouches for.
// Alters the header.
struct address gate_visitor(const struct gate *gate, struct address peer, char *forwarded_for);

// Counts a connection; false, without counting, if the address has as many as it may.
bool gate_enter(struct gate *gate, const struct address *address);
void gate_leave(struct gate *gate, const struct address *address);
// Whether the address has any of this allowance left; the second also spends one.
bool gate_has(struct gate *gate, const struct address *address, enum allowance allowance);
bool gate_spend(struct gate *gate, const struct address *address, enum allowance allowance);
// Forgets the addresses that there is nothing to remember about.
void gate_sweep(struct gate *gate);
