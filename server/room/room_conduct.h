// What a host does about people: listing, muting and removing them.
//
// The room's `bans` and `mutes` are objects, oldest first. A key is the digest in hexadecimal of a
// token or a browser, with true; or "party-N", with the Unix time at which it lapses.
#pragma once

#include "room_actions.h"

// Whether one of those two lists holds this visitor. A host is not to be checked.
bool conduct_lists(const struct room *room, const json_t *list, const struct digest *token,
                   const struct digest *browser, uint32_t party);
bool conduct_is_muted(const struct room *room, const struct person *person);

struct outcome do_people(struct room *room, json_t *fields);
struct outcome do_mute(struct room *room, json_t *fields);
struct outcome do_remove(struct room *room, json_t *fields);
struct outcome do_pardon(struct room *room, json_t *fields);

extern const char conduct_removed[], conduct_muted[];
