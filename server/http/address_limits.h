// Limits for each visitor's address, or for IPv6 its household, shared by all threads.
#pragma once

#include "address.h"
#include "json_text.h"
#include "settings.h"

enum allowance { ALLOW_REQUEST, ALLOW_NEW_ROOM, ALLOW_KEY_FAILURE, ALLOWANCE_COUNT };

struct gate;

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
bool gate_has(struct gate *gate, const struct address *address, enum allowance allowance,
              int64_t now_ns);
bool gate_spend(struct gate *gate, const struct address *address, enum allowance allowance,
                int64_t now_ns);
// Spends one even if none is left. The debt must be waited out.
void gate_charge(struct gate *gate, const struct address *address, enum allowance allowance,
                 int64_t now_ns);
// Forgets the addresses that there is nothing to remember about.
void gate_sweep(struct gate *gate, int64_t now_ns);
