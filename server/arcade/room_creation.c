#include "room_creation.h"

#include "channel.h"
#include "log.h"
#include "metrics.h"
#include "room_space.h"

static bool has_space(struct arcade *arcade, const struct letter_create *request, bool playback)
{
    if (room_space_exists(arcade, request->party, playback))
        return true;
    metric_add(METRIC_REFUSED_ROOMS, 1);
    arcade_refuse(arcade, request->caller, 503,
                  refusal_json(playback ? "Too many replays are being watched "
                                          "(max-replay-rooms). Try again in a minute."
                                        : "The server has as many rooms as it may "
                                          "(max-rooms). Close one, or try again later."));
    return false;
}

struct room *room_creation_build(struct arcade *arcade, const struct letter_create *request)
{
    struct reader text = blob_reader(request->description), replay = blob_reader(request->replay);
    if (!has_space(arcade, request, replay.size > 0))
        return NULL;
    char error[SENTENCE_SIZE];
    json_t *description =
        json_parse_object(text.data, text.size, arcade->settings->max_json_depth, error);
    struct room *room = description ? room_create(arcade->settings, arcade->games, description,
                                                  replay, moment_now(), error)
                                    : NULL;
    json_decref(description);
    if (room)
        room_set_party(room, request->party);
    else
        arcade_refuse(arcade, request->caller, replay.size ? 409 : 400, refusal_json("%s", error));
    return room;
}

void room_creation_refuse_name(struct arcade *arcade, const struct letter_create *request,
                               struct room *room)
{
    arcade_refuse(arcade, request->caller, 409,
                  refusal_json("The name \"%s\" is taken. Choose another.", room_name(room)));
    room_free(room);
}

struct letter *room_creation_open(struct channel *channel, const struct letter_create *request,
                                  struct room *room, uint64_t epoch)
{
    room_space_make(channel->arcade, request->party, room_is_playback(room));
    if (!room_is_playback(room))
        log_info("Opened the room %s for %s.", room_loggable_name(room), room_game(room));
    struct letter *reply = letter_of_reply(request->caller, 201, blob_of_json(room_json(room)));
    channel_host(channel, room, epoch);
    channel_drop(channel);
    return reply;
}

static void create_here(void *target, void *letter)
{
    const struct letter_create *request = &((struct letter *)letter)->create;
    struct arcade *arcade = target;
    struct room *room = room_creation_build(arcade, request);
    if (room) {
        bool made;
        struct channel *channel =
            arcade_obtain(arcade, room_name(room), room_is_playback(room), &made);
        if (made) {
            arcade_answer(arcade, room_creation_open(channel, request, room, 0));
        } else {
            room_creation_refuse_name(arcade, request, room);
            channel_drop(channel);
        }
    }
    letter_drop(letter);
}

void room_creation_request(struct arcade *arcade, struct letter *request)
{
    // One thread makes every room, so the limit on their number is exact.
    if (arcade->peers)
        arcade->peers->create(arcade->peers->user, request);
    else
        loop_post(arcade->stages[arcade->thread_count].loop, create_here, arcade, request);
}
