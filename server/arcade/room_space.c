#include "room_space.h"

#include "channel.h"
#include "log.h"
#include "metrics.h"

// Closing a room that has been used loses something, so a party may keep this part of max-rooms.
// Otherwise someone with many addresses could delete everyone's second room.
enum { SAFE_PART = 20 };

struct tenant {
    struct channel *channel;
    struct room_tenure tenure;
};

struct survey {
    bool playback;
    struct bytes tenants;
};

static void note_tenant(void *user, struct channel *channel)
{
    struct survey *survey = user;
    struct listing listing = channel_listing(channel);
    blob_drop(listing.summary);
    if (!listing.local || listing.temporary != survey->playback || channel->giving_way)
        return;
    struct tenant tenant = {channel_hold(channel), listing.tenure};
    memcpy(must(bytes_extend(&survey->tenants, sizeof tenant)), &tenant, sizeof tenant);
}

// By party, and within one, the room that would be missed least comes first.
static int order_tenants(const void *a, const void *b)
{
    const struct room_tenure *x = &((const struct tenant *)a)->tenure,
                             *y = &((const struct tenant *)b)->tenure;
    if (x->party != y->party)
        return order_u32(&x->party, &y->party);
    if (x->worth != y->worth)
        return x->worth < y->worth ? -1 : 1;
    return (x->used_ms > y->used_ms) - (x->used_ms < y->used_ms);
}

// The room that gives way to this party, to be dropped by the caller; or NULL.
static struct channel *find_loser(struct arcade *arcade, uint32_t party, bool playback)
{
    struct survey survey = {.playback = playback};
    arcade_each(arcade, note_tenant, &survey);
    struct tenant *tenants = (struct tenant *)survey.tenants.data;
    int count = (int)(survey.tenants.size / sizeof *tenants), own = 0, most = 0;
    if (count)
        qsort(tenants, (size_t)count, sizeof *tenants, order_tenants);
    int safe = playback ? 0 : arcade->settings->max_rooms / SAFE_PART;
    struct channel *loser = NULL;
    for (int first = 0, held; first < count; first += held) {
        struct room_tenure least = tenants[first].tenure;
        for (held = 1; first + held < count && tenants[first + held].tenure.party == least.party;)
            held++;
        if (least.party == party) {
            own = held;
        } else if (least.party & PARTY_ADDRESS && held > most &&
                   (least.worth == WORTH_UNVISITED || held > safe)) {
            most = held;
            loser = tenants[first].channel;
        }
    }
    loser = loser && party_gives_way(most, own) ? channel_hold(loser) : NULL;
    for (int i = 0; i < count; i++)
        channel_drop(tenants[i].channel);
    bytes_destroy(&survey.tenants);
    return loser;
}

static bool is_full(struct arcade *arcade, bool playback)
{
    pthread_mutex_lock(&arcade->lock);
    bool full = playback ? arcade->playback_count >= arcade->settings->max_replay_rooms
                         : arcade->room_count >= arcade->settings->max_rooms;
    pthread_mutex_unlock(&arcade->lock);
    return full;
}

bool room_space_exists(struct arcade *arcade, uint32_t party, bool playback)
{
    if (!is_full(arcade, playback))
        return true;
    if (party == PARTY_OPERATOR)
        return !playback || arcade->settings->max_replay_rooms > 0;
    struct channel *loser = find_loser(arcade, party, playback);
    channel_drop(loser);
    return loser != NULL;
}

void room_space_make(struct arcade *arcade, uint32_t party, bool playback)
{
    struct channel *loser = party != PARTY_OPERATOR && is_full(arcade, playback)
                                ? find_loser(arcade, party, playback)
                                : NULL;
    if (!loser)
        return;
    if (!playback)
        log_info(
            "The server is full (max-rooms), so a room of the address with the most makes way.");
    metric_add(METRIC_REFUSED_ROOMS, 1);
    loser->giving_way = true;
    struct letter_call call = {
        .caller.node = arcade->node, .is_operator = true, .verb = ":give-way"};
    channel_send(loser, letter_new((struct letter){LETTER_CALL, .call = call}));
    channel_drop(loser);
}
