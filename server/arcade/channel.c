#include "channel.h"

#include "log.h"
#include "metrics.h"
#include "text.h"

// After a room arrives from another node, its frames are published for this long even if no other
// node has asked yet, so that those who were following lose none.
enum { ARRIVAL_PUBLISH_MS = 1500 };

// What a task for the home loop carries. It holds the channel meanwhile.
struct visit {
    void (*run)(struct channel *channel, const struct visit *visit);
    struct tap *tap;
    struct letter *letter;
    struct room *room;
    uint32_t node;
    struct listing listing;
};

static void on_beat(struct beat *beat);

struct channel *channel_new(struct arcade *arcade, const char *name, struct stage *home)
{
    struct channel *channel = allocate(sizeof *channel);
    text_copy(channel->name, name, sizeof channel->name);
    channel->arcade = arcade;
    channel->home = home;
    channel->beat.tick = on_beat;
    atomic_init(&channel->holders, 1);
    pthread_mutex_init(&channel->lock, NULL);
    return channel;
}

struct channel *channel_hold(struct channel *channel)
{
    atomic_fetch_add_explicit(&channel->holders, 1, memory_order_relaxed);
    return channel;
}

void channel_drop(struct channel *channel)
{
    if (!channel || atomic_fetch_sub_explicit(&channel->holders, 1, memory_order_acq_rel) != 1)
        return;
    letter_drop(channel->listing.summary);
    pthread_mutex_destroy(&channel->lock);
    free(channel);
}

struct listing channel_listing(struct channel *channel)
{
    pthread_mutex_lock(&channel->lock);
    struct listing listing = channel->listing;
    if (listing.summary)
        letter_hold(listing.summary);
    pthread_mutex_unlock(&channel->lock);
    listing.frame = atomic_load_explicit(&channel->frame, memory_order_relaxed);
    return listing;
}

static void set_listing(struct channel *channel, struct listing listing)
{
    pthread_mutex_lock(&channel->lock);
    struct letter *old = channel->listing.summary;
    channel->listing = listing;
    pthread_mutex_unlock(&channel->lock);
    atomic_store_explicit(&channel->frame, listing.frame, memory_order_relaxed);
    letter_drop(old);
    if (listing.local && listing.expires_at)
        arcade_note_expiry(channel->arcade, listing.expires_at);
}

static void pass_to_taps(struct channel *channel, struct letter *letter)
{
    struct tap *tap;
    LIST_FOREACH (tap, &channel->taps, link)
        if (!letter->head.audience || letter->head.audience == tap->id)
            loop_post(tap->loop, tap->receive, tap, letter_hold(letter));
}

static void on_room_letter(void *user, struct letter *letter)
{
    struct channel *channel = user;
    struct arcade *arcade = channel->arcade;
    if (letter->head.kind == LETTER_REPLY) {
        arcade_answer(arcade, letter);
        return;
    }
    pass_to_taps(channel, letter);
    uint32_t node = audience_node(letter->head.audience);
    if (arcade->peers && node != arcade->node &&
        (node || room_has_remote_audience(channel->room) || clock_ms() < channel->publish_until_ms))
        arcade->peers->send(arcade->peers->user, node, channel->name, letter);
    else
        letter_drop(letter);
}

static void list_room(struct channel *channel, const struct room *room, uint64_t epoch)
{
    struct room_summary summary = room_summarise(room);
    set_listing(channel,
                (struct listing){.local = true,
                                 .listed = summary.listed,
                                 .temporary = room_is_playback(room),
                                 .checksum = room_checksum(room),
                                 .frame = room_frame(room),
                                 .epoch = epoch,
                                 .expires_at = summary.expires_at,
                                 .summary = letter_of_json((struct letter_head){0}, summary.json)});
}

static void on_room_change(void *user)
{
    struct channel *channel = user;
    list_room(channel, channel->room, channel->epoch);
}

static void on_room_checkpoint(void *user, struct letter *record)
{
    struct channel *channel = user;
    struct arcade *arcade = channel->arcade;
    store_put_room(arcade->store, channel->name, record->head.number,
                   reader_of(record->data, record->size));
    if (arcade->peers)
        arcade->peers->checkpoint(arcade->peers->user, channel->name, channel->epoch, record);
    else
        letter_drop(record);
}

static void on_room_replay(void *user, const char *id, struct letter *file)
{
    struct arcade *arcade = ((struct channel *)user)->arcade;
    store_put_replay(arcade->store, id, reader_of(file->data, file->size));
    if (arcade->peers)
        arcade->peers->put_replay(arcade->peers->user, id, file);
    else
        letter_drop(file);
}

// A node subscribes to a room once, for as long as it has any viewer of it.
static void review_following(struct channel *channel)
{
    struct peers *peers = channel->arcade->peers;
    bool wanted = peers && !channel->room && !channel->gone && !LIST_EMPTY(&channel->taps);
    if (peers && wanted != channel->following)
        peers->follow(peers->user, channel->name, wanted);
    channel->following = wanted;
}

static void set_awake(struct channel *channel, bool awake)
{
    if (awake == (channel->beat.lane != NULL))
        return;
    if (awake)
        metronome_start(channel->home->metronome, &channel->beat, room_frame_ns(channel->room));
    else
        metronome_stop(&channel->beat);
    metric_add(METRIC_ROOMS_AWAKE, awake ? 1 : -1);
}

static void drop_room(struct channel *channel)
{
    struct arcade *arcade = channel->arcade;
    set_awake(channel, false);
    pthread_mutex_lock(&arcade->lock);
    *(room_is_playback(channel->room) ? &arcade->playback_count : &arcade->room_count) -= 1;
    pthread_mutex_unlock(&arcade->lock);
    metric_add(METRIC_ROOMS, -1);
    room_free(channel->room);
    channel->room = NULL;
    pthread_mutex_lock(&channel->lock);
    channel->listing.local = false;
    pthread_mutex_unlock(&channel->lock);
    review_following(channel);
}

// Follows up on whatever the room just did.
static void review_room(struct channel *channel)
{
    struct arcade *arcade = channel->arcade;
    const struct room *room = channel->room;
    atomic_store_explicit(&channel->frame, room_frame(room), memory_order_relaxed);
    set_awake(channel, room_is_awake(room));
    if (!room_is_closed(room))
        return;
    if (!room_is_playback(room)) {
        log_info("Closed %s%s.", room_is_listed(room) ? "the room " : "an unlisted room",
                 room_is_listed(room) ? channel->name : "");
        store_delete_room(arcade->store, channel->name, room_checksum(room));
    }
    channel->gone = true;
    drop_room(channel);
    if (arcade->peers)
        arcade->peers->closed(arcade->peers->user, channel->name);
    arcade_remove(arcade, channel);
}

static void on_beat(struct beat *beat)
{
    struct channel *channel = OWNER_OF(beat, struct channel, beat);
    room_tick(channel->room, moment_now());
    review_room(channel);
}

static void say_gone(struct channel *channel, uint64_t audience)
{
    struct letter *bye = letter_of_json(
        (struct letter_head){.kind = LETTER_BYE, .audience = audience, .number = BYE_CLOSED},
        bye_message(BYE_CLOSED, "This room has been closed."));
    pass_to_taps(channel, bye);
    letter_drop(bye);
}

// Does not take the letter. One from another node is never passed on, so none can go in circles.
static void take_letter(struct channel *channel, struct letter *letter)
{
    struct arcade *arcade = channel->arcade;
    struct letter_head head = letter->head;
    if (channel->room) {
        room_receive(channel->room, letter, moment_now());
        review_room(channel);
    } else if (channel->owner && !channel->gone && audience_node(head.audience) == arcade->node) {
        arcade->peers->send(arcade->peers->user, channel->owner, channel->name,
                            letter_hold(letter));
    } else if (head.kind == LETTER_CALL) {
        arcade_answer(arcade, channel->gone
                                  ? letter_refusal(head, 404, "This room has been closed.")
                                  : letter_refusal(head, 503,
                                                   "The room is moving or restarting. "
                                                   "Try again in a few seconds."));
    } else if (channel->gone) {
        say_gone(channel, head.audience);
    }
}

static void on_letter(void *channel, void *letter)
{
    take_letter(channel, letter);
    letter_drop(letter);
    channel_drop(channel);
}

void channel_send(struct channel *channel, struct letter *letter)
{
    loop_post(channel->home->loop, on_letter, channel_hold(channel), letter);
}

static void on_visit(void *channel, void *argument)
{
    struct visit *visit = argument;
    visit->run(channel, visit);
    letter_drop(visit->letter);
    free(visit);
    channel_drop(channel);
}

static void visit_home(struct channel *channel, struct visit visit)
{
    struct visit *copy = memcpy(allocate(sizeof visit), &visit, sizeof visit);
    loop_post(channel->home->loop, on_visit, channel_hold(channel), copy);
}

static void attach(struct channel *channel, const struct visit *visit)
{
    LIST_INSERT_HEAD(&channel->taps, visit->tap, link);
    review_following(channel);
}

void channel_attach(struct channel *channel, struct tap *tap)
{
    visit_home(channel, (struct visit){attach, .tap = tap});
}

static void detach(struct channel *channel, const struct visit *visit)
{
    LIST_REMOVE(visit->tap, link);
    take_letter(channel, visit->letter);
    review_following(channel);
    loop_post(visit->tap->loop, visit->tap->released, visit->tap, NULL);
}

void channel_detach(struct channel *channel, struct tap *tap)
{
    struct letter_head head = {.kind = LETTER_DEPART, .audience = tap->id};
    visit_home(channel, (struct visit){detach, .tap = tap, .letter = letter_new(head, NULL, 0)});
}

static void host(struct channel *channel, const struct visit *visit)
{
    if (channel->room)
        drop_room(channel);
    channel->room = visit->room;
    channel->epoch = visit->listing.epoch;
    channel->owner = 0;
    channel->publish_until_ms = clock_ms() + ARRIVAL_PUBLISH_MS;
    metric_add(METRIC_ROOMS, 1);
    review_following(channel);
    struct room_outlet outlet = {channel, on_room_letter, on_room_change, on_room_checkpoint,
                                 on_room_replay};
    room_start(channel->room, outlet, channel->arcade->node, channel->epoch, moment_now());
    review_room(channel);
}

void channel_host(struct channel *channel, struct room *room, uint64_t epoch)
{
    struct arcade *arcade = channel->arcade;
    pthread_mutex_lock(&arcade->lock);
    *(room_is_playback(room) ? &arcade->playback_count : &arcade->room_count) += 1;
    pthread_mutex_unlock(&arcade->lock);
    // Listed at once, so that whoever is told of the room finds it.
    list_room(channel, room, epoch);
    visit_home(channel, (struct visit){host, .room = room, .listing.epoch = epoch});
}

static void surrender(struct channel *channel, const struct visit *visit)
{
    (void)visit;
    if (channel->room)
        drop_room(channel);
}

void channel_surrender(struct channel *channel)
{
    visit_home(channel, (struct visit){.run = surrender});
}

static void suspend(struct channel *channel, const struct visit *visit)
{
    if (channel->room)
        room_suspend(channel->room, moment_now());
    surrender(channel, visit);
}

void channel_suspend(struct channel *channel)
{
    visit_home(channel, (struct visit){.run = suspend});
}

static void expire(struct channel *channel, const struct visit *visit)
{
    (void)visit;
    if (!channel->room)
        return;
    room_expire(channel->room, moment_now());
    review_room(channel);
}

void channel_check_expiry(struct channel *channel, int64_t now_s)
{
    struct listing listing = channel_listing(channel);
    letter_drop(listing.summary);
    if (!listing.local || !listing.expires_at)
        return;
    arcade_note_expiry(channel->arcade, listing.expires_at);
    if (now_s >= listing.expires_at)
        visit_home(channel, (struct visit){.run = expire});
}

// The highest epoch is the room's one true timeline. False for word from an earlier one.
static bool note_owner(struct channel *channel, uint32_t node, uint64_t epoch)
{
    if (epoch < channel->epoch || (channel->room && epoch == channel->epoch))
        return false;
    if (channel->room)
        drop_room(channel);
    channel->owner = node;
    channel->epoch = epoch;
    return true;
}

static void deliver(struct channel *channel, const struct visit *visit)
{
    struct letter *letter = visit->letter;
    if (letter->head.kind < LETTER_SNAPSHOT)
        take_letter(channel, letter);
    else if (note_owner(channel, visit->node, letter->head.epoch))
        pass_to_taps(channel, letter);
}

void channel_deliver(struct channel *channel, uint32_t node, struct letter *letter)
{
    visit_home(channel, (struct visit){deliver, .node = node, .letter = letter});
}

static void locate(struct channel *channel, const struct visit *visit)
{
    if (note_owner(channel, visit->node, visit->listing.epoch))
        set_listing(channel, visit->listing);
    else
        letter_drop(visit->listing.summary);
}

void channel_locate(struct channel *channel, uint32_t node, struct listing listing)
{
    visit_home(channel, (struct visit){locate, .node = node, .listing = listing});
}

static void end(struct channel *channel, const struct visit *visit)
{
    channel->gone = true;
    surrender(channel, visit);
    review_following(channel);
    say_gone(channel, 0);
}

void channel_end(struct channel *channel)
{
    visit_home(channel, (struct visit){.run = end});
    arcade_remove(channel->arcade, channel);
}
