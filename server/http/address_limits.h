// Limits for each visitor's address, or for IPv6 its household, shared by all threads.
#pragma once

#include "address.h"
#include "json_text.h"
#include "settings.h"

enum allowance { ALLOW_REQUEST, ALLOW_NEW_ROOM, ALLOW_KEY_FAILURE, ALLOWANCE_COUNT };

struct address_limits;

// On a bad trusted-proxy, returns NULL and explains in `error`.
struct address_limits *address_limits_new(const struct settings *settings,
                                          char error[SENTENCE_SIZE]);
void address_limits_free(struct address_limits *limits);

bool address_limits_is_proxy(const struct address_limits *limits, const struct address *address);
// The visitor behind `peer`: the last address in X-Forwarded-For that a trusted proxy vouches for.
// Alters the header.
struct address address_limits_visitor(const struct address_limits *limits, struct address peer,
                                      char *forwarded_for);

// The address's party. Nodes with the same settings agree on it.
uint32_t address_limits_party(const struct address_limits *limits, const struct address *address);

// Counts a connection; false, without counting, if the address has as many as it may.
bool address_limits_enter(struct address_limits *limits, const struct address *address);
void address_limits_leave(struct address_limits *limits, const struct address *address);
// Whether the address has any of this allowance left; the second also spends one.
bool address_limits_has(struct address_limits *limits, const struct address *address,
                        enum allowance allowance, int64_t now_ns);
bool address_limits_spend(struct address_limits *limits, const struct address *address,
                          enum allowance allowance, int64_t now_ns);
// Spends one even if none is left. The debt must be waited out.
void address_limits_charge(struct address_limits *limits, const struct address *address,
                           enum allowance allowance, int64_t now_ns);
// Forgets the addresses that there is nothing to remember about.
void address_limits_sweep(struct address_limits *limits, int64_t now_ns);
