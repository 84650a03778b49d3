#include "room_private.h"

enum { PLAYBACK_EXPIRY_SECONDS = 60 };

const char *room_name(const struct room *room)
{
    return room->name;
}

const char *room_game(const struct room *room)
{
    return room->game;
}

uint32_t room_checksum(const struct room *room)
{
    return room->checksum;
}

bool room_is_standing(const struct room *room)
{
    return room->standing;
}

bool room_is_listed(const struct room *room)
{
    return room->listed;
}

bool room_is_playback(const struct room *room)
{
    return room->playback != NULL;
}

bool room_is_closed(const struct room *room)
{
    return room->closed;
}

const char *room_trouble(const struct room *room)
{
    return room->trouble;
}

uint32_t room_frame(const struct room *room)
{
    return room->cabinet.frame;
}

uint32_t room_frame_ns(const struct room *room)
{
    return board_frame_ns(room->cabinet.title->game->board);
}

int64_t room_expiry(const struct room *room)
{
    int seconds = room->playback ? PLAYBACK_EXPIRY_SECONDS : room->settings->room_expiry_seconds;
    if (!seconds || room->standing || room->trouble || !LIST_EMPTY(&room->audiences))
        return 0;
    return room->used_at + seconds;
}

static json_t *claim_json(const struct claim *claim)
{
    const struct person *person = claim->who;
    if (!person)
        return json_null();
    return json_pack("{sI ss sb}", "id", (json_int_t)person->id, "name", person->name, "away",
                     claim->away);
}

static json_t *short_json(const struct room *room)
{
    const struct seats *seats = &room->seats;
    int players = (int)room->voter_count, present = players;
    for (int i = 0; i < SEAT_COUNT; i++) {
        players += seats->seat[i].claim.who != NULL;
        present += seats->seat[i].claim.who && !seats->seat[i].claim.away;
    }
    const struct title *title = room->cabinet.title;
    return json_pack("{ss ss ss ss si si si s[oo] sb sb ss sb sb}", "name", room->name, "title",
                     room->title, "game", room->game, "game_title",
                     title ? title->game->title : room->game, "players", players, "spectators",
                     (int)room_headcount(room) - present, "queued", seats->waiting, "seats",
                     claim_json(&seats->seat[0].claim), claim_json(&seats->seat[1].claim), "listed",
                     room->listed, "open", room->open, "mode", room->crowd ? "crowd" : "turns",
                     "paused", room->paused, "standing", room->standing);
}

struct room_summary room_summarise(const struct room *room)
{
    return (struct room_summary){.listed = room->listed && !room->trouble,
                                 .expires_at = room_expiry(room),
                                 .json = short_json(room)};
}

json_t *room_json(const struct room *room)
{
    const struct title *title = room->cabinet.title;
    json_t *queue = json_array(), *saves = json_array(), *json = short_json(room);
    for (int i = 0; i < room->seats.waiting; i++)
        json_array_append_new(queue, claim_json(&room->seats.queue[i]));
    for (int i = 0; i < SAVE_SLOTS; i++)
        json_array_append_new(saves, room->saves[i].state.size ? json_integer(room->saves[i].time)
                                                               : json_null());
    json_object_update_new(
        json,
        json_pack("{sI so si so so so sI si si si so sb}", "frame", (json_int_t)room->cabinet.frame,
                  "queue", queue, "turn_seconds", room->turn_seconds, "switches",
                  title_switches_json(title, room->idle), "saves", saves, "replays",
                  json_deep_copy(room->replays), "frame_ns", (json_int_t)room_frame_ns(room),
                  "width", (int)scene_picture_width(room->cabinet.shown), "height",
                  (int)scene_picture_height(room->cabinet.shown), "stick_ways",
                  title->game->stick_ways, "buttons", title_buttons_json(title), "take_turns",
                  title->game->take_turns));
    const struct playback *playback = room->playback;
    if (playback) {
        uint32_t position = playback->seeking ? playback->target : playback->replay.position;
        json_object_set_new(json, "playback",
                            json_pack("{ss ss si si sb}", "id", playback->id, "player",
                                      playback->replay.info.player, "frames",
                                      (int)playback->replay.info.frames, "position", (int)position,
                                      "seeking", playback->seeking));
    }
    return json;
}
