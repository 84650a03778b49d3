#include "room_private.h"
#include "wire.h"

enum {
    SHORTEST_REPLAY_FRAMES = 60,
    // Replays run on a thread of their own, where a slice this long delays only other replays.
    SEEK_FRAMES_PER_TICK = 600,
    // Voters beyond this many are served like spectators, and get no hints about coins.
    PROMPT_VOTERS = 64,
};

static struct person *seated(const struct room *room, int seat)
{
    return room->seats.seat[seat].claim.who;
}

static bool both_seated(const struct room *room)
{
    return seated(room, 0) && seated(room, 1);
}

static const char *next_step(const struct room *room, const struct person *person)
{
    if (person->voting || seats_seat_of(&room->seats, person) >= 0)
        return room->credits < 1u + both_seated(room) ? "coin" : "start";
    bool may_sit = person->role != ROLE_WATCHER && !room->playback;
    return may_sit && seats_place_of(&room->seats, person) < 0 ? "sit" : NULL;
}

void play_tell_you(struct room *room, const struct person *person)
{
    int seat = seats_seat_of(&room->seats, person);
    json_t *where = person->voting ? json_string("crowd")
                    : seat >= 0    ? json_integer(seat)
                                   : json_null();
    room_tell(room, person, LETTER_YOU,
              seat >= 0 || (person->voting && room->voter_count <= PROMPT_VOTERS),
              json_pack("{ss so sb ss? ss}", "type", "you", "seat", where, "queued",
                        seats_place_of(&room->seats, person) >= 0, "next", next_step(room, person),
                        "name", person->name));
}

static void tell_players(struct room *room)
{
    for (int i = 0; i < SEAT_COUNT; i++)
        if (seated(room, i))
            play_tell_you(room, seated(room, i));
    const struct person *voter;
    if (room->voter_count <= PROMPT_VOTERS)
        LIST_FOREACH (voter, &room->voters, voter_link)
            play_tell_you(room, voter);
}

void play_tell_warning(struct room *room, const struct person *person)
{
    int index = seats_seat_of(&room->seats, person);
    if (index < 0 || !room->seats.seat[index].warning)
        return;
    const struct seat *seat = &room->seats.seat[index];
    room_tell(room, person, LETTER_TEXT, 0,
              json_pack("{ss ss sI}", "type", "warning", "reason",
                        seat->warning == CAUSE_TURN ? "turn" : "idle", "seconds",
                        (json_int_t)(seat->ends_ms - room->seats.now_ms + 999) / 1000));
}

// Keeps the recording of a seat, or of the crowd if `player` is NULL, if anything happened in it.
static void end_recording(struct room *room, int seat, const struct person *player)
{
    struct recorder *recorder = &room->recorders[seat];
    if (!recorder->played || recorder->frames < SHORTEST_REPLAY_FRAMES) {
        recorder_discard(recorder);
        return;
    }
    struct replay_info info = {.checksum = room->checksum,
                               .time = room->now.unix_s,
                               .frame_ns = room_frame_ns(room),
                               .upright = room->cabinet.upright};
    text_copy(info.game, room->game, sizeof info.game);
    text_copy(info.player, player ? player->name : "The crowd", sizeof info.player);
    char id[SECRET_SIZE];
    secret_new(id);
    json_t *entry = json_pack("{ss ss sI}", "id", id, "player", info.player, "seconds",
                              (json_int_t)recorder->frames * info.frame_ns / 1000000000);
    struct bytes file = {0};
    recorder_finish(recorder, info, &file);
    room->outlet.replay(room->outlet.user, id, letter_of_bytes((struct letter_head){0}, &file));

    json_array_insert_new(room->replays, 0, json_copy(entry));
    json_array_remove(room->replays, LISTED_REPLAYS);
    room_changed(room);
    json_object_set_new(entry, "type", json_string("replay"));
    if (player)
        room_tell(room, player, LETTER_TEXT, 0, entry);
    else
        json_decref(entry);
}

void play_end_recordings(struct room *room)
{
    for (int i = 0; i < SEAT_COUNT; i++)
        end_recording(room, i, seated(room, i));
}

static void tell_notice(struct room *room, const struct person *person, const char *text)
{
    room_tell(room, person, LETTER_TEXT, 0, json_pack("{ss ss}", "type", "notice", "text", text));
}

static void on_seat_event(void *user, enum seat_event event, enum seat_cause cause, void *who,
                          int seat)
{
    struct room *room = user;
    struct person *person = who;
    if (event == EVENT_WARNED && cause) {
        play_tell_warning(room, person);
        return;
    }
    if (event == EVENT_WARNED || (event == EVENT_UNSEATED && cause >= CAUSE_IDLE))
        room_tell(room, person, LETTER_TEXT, 0, json_pack("{ss sn}", "type", "warning", "reason"));
    if (event == EVENT_WARNED)
        return;

    room_changed(room);
    person->panel = (struct panel){0};
    if (event == EVENT_UNSEATED)
        end_recording(room, seat, person);
    if (event != EVENT_SEATED)
        play_tell_you(room, person);
    if (seat >= 0)
        tell_players(room);
    if (cause == CAUSE_IDLE)
        tell_notice(room, person, "You were idle, so your seat was freed.");
    else if (cause == CAUSE_TURN)
        tell_notice(room, person, "Your turn is over. Join the queue to play again.");
    if (!person->audience && cause != CAUSE_NONE)
        people_forget(room, person);
}

void play_init(struct room *room)
{
    room->seats.idle_ms = room->settings->idle_seconds * INT64_C(1000);
    room->seats.hold_ms = room->settings->seat_hold_seconds * INT64_C(1000);
    room->seats.now_ms = room->now.ms;
    room->seats.listener = on_seat_event;
    room->seats.user = room;
}

const char *play_sit(struct room *room, struct person *person, int wish)
{
    if (room->playback)
        return "This is a replay, so there is no seat.";
    if (person->role == ROLE_WATCHER)
        return "This link only watches. Ask the host for one that may play.";
    if (!room->crowd)
        return seats_request(&room->seats, person, wish) ? NULL
                                                         : "The queue is full. Try again later.";
    if (!person->voting) {
        person->voting = true;
        LIST_INSERT_HEAD(&room->voters, person, voter_link);
        room->voter_count++;
        room->count_stale = true;
    }
    play_tell_you(room, person);
    return NULL;
}

void play_leave(struct room *room, struct person *person)
{
    if (!person->voting) {
        seats_release(&room->seats, person);
        return;
    }
    person->voting = false;
    person->panel = (struct panel){0};
    LIST_REMOVE(person, voter_link);
    room->count_stale = true;
    if (--room->voter_count == 0)
        end_recording(room, 0, NULL);
    play_tell_you(room, person);
}

void play_set_crowd(struct room *room, bool crowd)
{
    if (crowd == room->crowd)
        return;
    // The queue goes first, or its people would move up as the seats empty.
    while (room->seats.waiting)
        play_leave(room, room->seats.queue[room->seats.waiting - 1].who);
    for (int i = 0; i < SEAT_COUNT; i++)
        if (seated(room, i))
            play_leave(room, seated(room, i));
    while (!LIST_EMPTY(&room->voters))
        play_leave(room, LIST_FIRST(&room->voters));
    room->crowd = crowd;
}

// A one-player game listens to the first seat, so a newcomer there would take it over.
static void move_to_first_seat(struct room *room)
{
    seats_swap(&room->seats);
    struct recorder unused = room->recorders[0];
    room->recorders[0] = room->recorders[1];
    room->recorders[1] = unused;
    room_changed(room);
    tell_players(room);
}

// The games do not tell their credits, so `go` counts coins since the last start.
static void note_presses(struct room *room, const struct person *person, unsigned pressed)
{
    int seat = seats_seat_of(&room->seats, person);
    if (pressed & (CONTROL_START1 | CONTROL_START2))
        room->seats.alternating = pressed & CONTROL_START2 && room->cabinet.title->game->take_turns;
    if (seat >= 0)
        seats_touch(&room->seats, seat);
    if (seat == 1 && pressed & CONTROL_START1 && !seated(room, 0))
        move_to_first_seat(room);
    unsigned before = room->credits;
    if (pressed & (CONTROL_START1 | CONTROL_START2))
        room->credits = 0;
    else if (pressed & CONTROL_COIN && room->credits < SEAT_COUNT)
        room->credits++;
    if (room->credits != before)
        tell_players(room);
}

const char *play_go(struct room *room, struct person *person)
{
    if (!person->voting && seats_seat_of(&room->seats, person) < 0)
        return play_sit(room, person, -1);
    unsigned control = strcmp(next_step(room, person), "coin") == 0 ? CONTROL_COIN
                       : both_seated(room)                          ? CONTROL_START2
                                                                    : CONTROL_START1;
    panel_tap(&person->panel, control);
    note_presses(room, person, control);
    return NULL;
}

void play_controls(struct room *room, struct person *person, unsigned held, uint8_t tag)
{
    if (!person->voting && seats_seat_of(&room->seats, person) < 0)
        return;
    unsigned pressed = panel_set(&person->panel, held, room->now.ms);
    if (tag)
        person->tag = tag;
    if (pressed)
        note_presses(room, person, pressed);
}

static unsigned read_panel(struct room *room, struct person *person)
{
    const struct game *game = room->cabinet.title->game;
    return panel_frame(&person->panel, game->stick_ways, game->coin_frames, room->now.ms);
}

static struct ports read_ports(struct room *room)
{
    unsigned controls[SEAT_COUNT] = {0};
    if (room->crowd) {
        struct ballot ballot = {0};
        struct person *voter;
        LIST_FOREACH (voter, &room->voters, voter_link)
            ballot_add(&ballot, read_panel(room, voter));
        controls[0] = room->crowd_controls = ballot_result(&ballot, room->crowd_controls);
    }
    for (int i = 0; i < SEAT_COUNT; i++)
        if (seated(room, i))
            controls[i] = read_panel(room, seated(room, i));
    if (!both_seated(room))
        controls[0] = controls[1] = controls[0] | controls[1];
    // The second slot may have another price, so every coin goes into the first.
    return game_press(room->cabinet.title->game, room->idle,
                      controls[0] | (controls[1] & CONTROL_COIN), controls[1] & ~CONTROL_COIN);
}

static void play_back(struct room *room)
{
    struct playback *playback = room->playback;
    struct replay *replay = &playback->replay;
    struct ports ports;
    if (playback->seeking) {
        for (int i = 0; i < SEEK_FRAMES_PER_TICK && replay->position < playback->target; i++)
            if (replay_next(replay, &ports))
                machine_step(room->cabinet.machine, ports, NULL, NULL);
        playback->seeking = replay->position < playback->target;
        room->status_stale |= !playback->seeking;
        if (!playback->seeking)
            room_redraw(room);
    } else if (replay_next(replay, &ports)) {
        cabinet_step(&room->cabinet, ports, &room->picture, &room->sound);
        room_send_frame(room);
    } else {
        room->paused = room->status_stale = true;
        room_hush(room);
    }
}

void play_frame(struct room *room)
{
    if (room->playback) {
        play_back(room);
        return;
    }
    struct ports ports = read_ports(room);
    for (int i = 0; i < SEAT_COUNT && room->settings->replay_megabytes; i++) {
        if (!seated(room, i) && !(i == 0 && room->voter_count))
            continue;
        if (!room->recorders[i].body.size)
            recorder_start(&room->recorders[i], room->cabinet.machine);
        if (!recorder_frame(&room->recorders[i], ports))
            end_recording(room, i, seated(room, i));
    }
    cabinet_step(&room->cabinet, ports, &room->picture, &room->sound);
    for (int i = 0; i < SEAT_COUNT; i++) {
        struct person *person = seated(room, i);
        if (person && person->tag) {
            wire_put(&room->picture, RECORD_APPLIED, (uint8_t[]){(uint8_t)i, person->tag}, 2);
            person->tag = 0;
        }
    }
    room_send_frame(room);
}
