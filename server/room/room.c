#include "room_private.h"

enum {
    CHORES_MS = 100,
    AUDIENCE_SILENCE_MS = 4000, // an audience reports every second
    // A checkpoint must be on disk within 5 s, and in the cluster's store within 2 s.
    RECORD_MS = 3000,
    CLUSTER_RECORD_MS = 1500,
    CHANGE_RECORD_MS = 250,
    // Everyone gets each `room` message, so a larger room gets fewer of them.
    STATUS_MS = 50,
    STATUS_MS_PER_PEOPLE = 4,
    SMALL_ROOM = 50,
    SMALL_COUNT_MS = 500,
    COUNT_MS = 5000,
};

void room_send(struct room *room, struct letter *letter)
{
    letter->head.epoch = room->epoch;
    room->outlet.send(room->outlet.user, letter);
}

void room_tell(struct room *room, const struct person *person, enum letter_kind kind,
               uint32_t number, json_t *message)
{
    if (!person->audience) {
        json_decref(message);
        return;
    }
    struct letter_head head = {
        .kind = kind, .audience = person->audience->id, .viewer = person->viewer, .number = number};
    room_send(room, letter_of_json(head, message));
}

void room_changed(struct room *room)
{
    room->status_stale = room->record_stale = true;
}

uint32_t room_headcount(const struct room *room)
{
    uint32_t count = 0;
    const struct room_audience *audience;
    LIST_FOREACH (audience, &room->audiences, link)
        count += audience->joined + audience->readers;
    return count;
}

void room_send_frame(struct room *room)
{
    bytes_put(&room->picture, room->sound.data, room->sound.size);
    struct letter_head head = {.kind = LETTER_FRAME, .number = room->cabinet.frame};
    room_send(room, letter_new(head, room->picture.data, room->picture.size));
    room->picture.size = room->sound.size = 0;
    room->ran_since_record = true;
}

void room_redraw(struct room *room)
{
    cabinet_redraw(&room->cabinet, &room->picture);
    room_send_frame(room);
}

void room_hush(struct room *room)
{
    struct bytes quiet = {0};
    cabinet_rest(&room->cabinet, &quiet);
    if (quiet.size)
        room_send(room, letter_of_bytes((struct letter_head){.kind = LETTER_HUSH}, &quiet));
}

static void send_status(struct room *room, uint64_t audience)
{
    room_send(room,
              letter_of_json((struct letter_head){.kind = LETTER_STATUS, .audience = audience},
                             json_pack("{ss so}", "type", "room", "room", room_json(room))));
}

static void send_snapshot(struct room *room, uint64_t audience, bool must_rejoin)
{
    const struct bytes *artwork = &room->cabinet.title->artwork;
    struct bytes body = {0};
    bytes_put_u8(&body, must_rejoin);
    bytes_put_u32(&body, room_frame_ns(room));
    bytes_put_block(&body, artwork->data, artwork->size);
    cabinet_put_scene(&room->cabinet, &body);
    struct letter_head head = {
        .kind = LETTER_SNAPSHOT, .audience = audience, .number = room->cabinet.frame};
    room_send(room, letter_of_bytes(head, &body));
    send_status(room, audience);
}

static void send_record(struct room *room)
{
    room->record_stale = room->ran_since_record = false;
    room->record_ms = room->now.ms;
    if (!room->playback && !room->trouble && !room->closed)
        room->outlet.checkpoint(room->outlet.user, room_record(room));
}

// Sends what has become due. A room about to sleep sends everything, as no tick will follow.
static void catch_up(struct room *room)
{
    if (room->closed)
        return;
    bool sleeping = !room_is_awake(room);
    if (room->status_stale || room->count_stale) {
        uint32_t people = room_headcount(room);
        int64_t wait_ms = room->status_stale    ? STATUS_MS + people / STATUS_MS_PER_PEOPLE
                          : people < SMALL_ROOM ? SMALL_COUNT_MS
                                                : COUNT_MS;
        if (sleeping || room->now.ms - room->status_ms >= wait_ms) {
            room->status_stale = room->count_stale = false;
            room->status_ms = room->now.ms;
            if (!LIST_EMPTY(&room->audiences))
                send_status(room, 0);
            room->outlet.changed(room->outlet.user);
        }
    }
    if (room->record_stale || room->ran_since_record) {
        int64_t wait_ms = room->record_stale     ? CHANGE_RECORD_MS
                          : room->settings->nats ? CLUSTER_RECORD_MS
                                                 : RECORD_MS;
        if (sleeping || room->now.ms - room->record_ms >= wait_ms)
            send_record(room);
    }
}

static struct room_audience *find_audience(const struct room *room, uint64_t id)
{
    struct room_audience *audience;
    LIST_FOREACH (audience, &room->audiences, link)
        if (audience->id == id)
            break;
    return audience;
}

static struct room_audience *add_audience(struct room *room, uint64_t id)
{
    struct room_audience *audience = allocate(sizeof *audience);
    audience->id = id;
    audience->heard_ms = room->now.ms;
    LIST_INSERT_HEAD(&room->audiences, audience, link);
    room->count_stale = true;
    send_snapshot(room, id, true);
    return audience;
}

static void drop_audience(struct room *room, struct room_audience *audience)
{
    while (audience->people)
        people_disconnect(room, *(struct person **)audience->people);
    LIST_REMOVE(audience, link);
    free(audience);
    room->count_stale = true;
    room->used_at = room->now.unix_s;
    if (LIST_EMPTY(&room->audiences)) {
        room->record_stale = true;
        room_hush(room);
    }
}

// A report whose count is not ours means that a letter was lost between nodes. Starting the
// audience afresh repairs that, and its players' seats are held meanwhile.
static void take_report(struct room *room, struct room_audience *audience,
                        const struct letter *letter)
{
    struct reader in = reader_of(letter->data, letter->size);
    uint32_t readers = read_u32(&in);
    bool lost = read_u8(&in);
    bool remote = audience_node(letter->head.audience) != room->node;
    if (audience && remote && audience->joined != letter->head.number &&
        ++audience->miscounts >= 3) {
        drop_audience(room, audience);
        audience = NULL;
    }
    if (!audience)
        audience = add_audience(room, letter->head.audience);
    else if (lost)
        send_snapshot(room, audience->id, false);
    if (audience->joined == letter->head.number)
        audience->miscounts = 0;
    room->count_stale |= audience->readers != readers;
    audience->readers = readers;
    audience->heard_ms = room->now.ms;
}

static void take_audience_letter(struct room *room, const struct letter *letter)
{
    struct letter_head head = letter->head;
    struct room_audience *audience = find_audience(room, head.audience);
    struct person *person = audience ? people_find(audience, head.viewer) : NULL;
    if (head.kind == LETTER_PRESENT)
        take_report(room, audience, letter);
    else if (head.kind == LETTER_DEPART && audience)
        drop_audience(room, audience);
    else if (head.kind == LETTER_JOIN && !person)
        people_join(room, audience ? audience : add_audience(room, head.audience), letter);
    else if (head.kind == LETTER_LEAVE && person)
        people_disconnect(room, person);
    else if (head.kind == LETTER_CONTROLS && person)
        play_controls(room, person, head.number & 0xFFFF, (uint8_t)(head.number >> 16));
    else if (head.kind == LETTER_SAY && person)
        people_say(room, person, letter);
}

static bool is_running(const struct room *room)
{
    return !room->paused && !LIST_EMPTY(&room->audiences);
}

void room_receive(struct room *room, const struct letter *letter, struct moment now)
{
    room->now = now;
    if (letter->head.kind != LETTER_CONTROLS)
        seats_advance(&room->seats, now.ms, !is_running(room));
    if (letter->head.kind == LETTER_CALL) {
        action_answer_call(room, letter);
    } else if (!room->trouble) {
        take_audience_letter(room, letter);
    } else if (letter->head.kind == LETTER_PRESENT || letter->head.kind == LETTER_JOIN) {
        struct letter_head head = {
            .kind = LETTER_BYE, .audience = letter->head.audience, .number = BYE_UNAVAILABLE};
        room_send(room, letter_of_json(head, bye_message(BYE_UNAVAILABLE, room->trouble)));
    }
    catch_up(room);
}

static void do_chores(struct room *room)
{
    room->chores_ms = room->now.ms;
    seats_advance(&room->seats, room->now.ms, !is_running(room));
    struct room_audience *next;
    for (struct room_audience *audience = LIST_FIRST(&room->audiences); audience; audience = next) {
        next = LIST_NEXT(audience, link);
        room->used_at = room->now.unix_s;
        if (audience_node(audience->id) != room->node &&
            room->now.ms - audience->heard_ms > AUDIENCE_SILENCE_MS)
            drop_audience(room, audience);
    }
}

void room_tick(struct room *room, struct moment now)
{
    room->now = now;
    if (is_running(room) || (room->playback && room->playback->seeking))
        play_frame(room);
    if (now.ms - room->chores_ms >= CHORES_MS)
        do_chores(room);
    catch_up(room);
}

bool room_is_awake(const struct room *room)
{
    return !room->closed && (!LIST_EMPTY(&room->audiences) || seats_holding(&room->seats) ||
                             (room->playback && room->playback->seeking));
}

bool room_has_remote_audience(const struct room *room)
{
    const struct room_audience *audience;
    LIST_FOREACH (audience, &room->audiences, link)
        if (audience_node(audience->id) != room->node)
            return true;
    return false;
}

void room_start(struct room *room, struct room_outlet outlet, uint32_t node, uint64_t epoch,
                struct moment now)
{
    room->outlet = outlet;
    room->node = node;
    room->epoch = epoch;
    room->now = now;
    // Rooms that start together would otherwise all be checkpointed in the same tick.
    room->record_ms = now.ms - (int64_t)(((uintptr_t)room >> 4) % CLUSTER_RECORD_MS);
    if (!room->trouble && epoch)
        send_snapshot(room, 0, true);
    room->status_stale = false;
    catch_up(room);
}

void room_suspend(struct room *room, struct moment now)
{
    room->now = now;
    play_end_recordings(room);
    if (room->record_stale || room->ran_since_record || room_is_awake(room))
        send_record(room);
}

void room_close(struct room *room, const char *reason)
{
    play_end_recordings(room);
    room->closed = true;
    room_send(room, letter_of_json((struct letter_head){.kind = LETTER_BYE, .number = BYE_CLOSED},
                                   bye_message(BYE_CLOSED, reason)));
}

void room_expire(struct room *room, struct moment now)
{
    room->now = now;
    int64_t expires_at = room_expiry(room);
    if (expires_at && now.unix_s >= expires_at)
        room_close(room, "The room was abandoned, and has expired.");
}

static void keep_key(void *key)
{
    (void)key;
}

void room_free(struct room *room)
{
    if (!room)
        return;
    tdestroy(room->people_by_token, keep_key);
    for (struct person *person = TAILQ_FIRST(&room->people), *next; person; person = next) {
        next = TAILQ_NEXT(person, link);
        free(person);
    }
    for (struct room_audience *a = LIST_FIRST(&room->audiences), *next; a; a = next) {
        next = LIST_NEXT(a, link);
        tdestroy(a->people, keep_key);
        free(a);
    }
    for (size_t i = 0; i < SEAT_COUNT; i++)
        recorder_discard(&room->recorders[i]);
    for (size_t i = 0; i < SAVE_SLOTS; i++)
        bytes_destroy(&room->saves[i].state);
    if (room->playback)
        replay_close(&room->playback->replay);
    json_decref(room->invites);
    json_decref(room->bans);
    json_decref(room->declared);
    json_decref(room->chat);
    json_decref(room->replays);
    cabinet_destroy(&room->cabinet);
    bytes_destroy(&room->picture);
    bytes_destroy(&room->sound);
    free(room->playback);
    free(room->trouble);
    free(room);
}
