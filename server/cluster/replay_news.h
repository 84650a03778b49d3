// What nodes say to each other about the replays in their own stores.
//
// The cluster's stream drops its oldest replays, whoever made them. The node that recorded one
// keeps it by the rule in party.h, so that is where it is looked for next.
#pragma once

#include "arcade.h"
#include "bus.h"

void replay_news_seek(struct bus *bus, const char *id, uint32_t call);
// `ids` is a run of them, each with a NUL.
void replay_news_gone(struct bus *bus, struct reader ids, bool deleted);
// Takes PARCEL_SEEK_REPLAY and PARCEL_REPLAYS_GONE.
void replay_news_receive(struct arcade *arcade, struct parcel *parcel);
