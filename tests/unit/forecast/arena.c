#include "arena.h"

#include <zlib.h>

#include "client_message.h"
#include "forecaster.h"
#include "wire.h"

enum { STEP_US = 250, REFRESH_US = 16667, SPARE_NS = 8000000 };

uint32_t arena_scene_crc(const struct scene *scene)
{
    uLong crc = crc32_z(scene->turns, (const Bytef *)scene->layers,
                        scene->layer_count * sizeof *scene->layers);
    crc = crc32_z(crc, (const Bytef *)scene->sprites, scene->sprite_count * sizeof *scene->sprites);
    return (uint32_t)crc32_z(crc, (const Bytef *)scene->cells,
                             scene_cell_count(scene) * sizeof *scene->cells);
}

// Half of the trip and of the jitter falls on each way.
static void transmit(struct arena *arena, struct player *player, struct pipe *pipe, bool binary,
                     struct reader message)
{
    int64_t jitter_us = (int64_t)(unit_random(&arena->seed) % (uint64_t)(player->jitter_us + 1));
    int64_t due_us = arena->now_us + (player->trip_us + jitter_us) / 2;
    due_us = due_us > player->stalled_until_us ? due_us : player->stalled_until_us;
    pipe->last_us = due_us > pipe->last_us ? due_us : pipe->last_us;
    bytes_put_u64(&pipe->queue, (uint64_t)pipe->last_us);
    bytes_put_u8(&pipe->queue, binary);
    bytes_put_block(&pipe->queue, message.data, message.size);
}

static bool take_due(struct pipe *pipe, int64_t now_us, bool *binary, struct reader *message)
{
    if (pipe->start == pipe->queue.size) {
        pipe->start = pipe->queue.size = 0;
        return false;
    }
    struct reader in = reader_of(pipe->queue.data + pipe->start, pipe->queue.size - pipe->start);
    if ((int64_t)read_u64(&in) > now_us)
        return false;
    *binary = read_u8(&in);
    *message = read_block(&in);
    pipe->start = pipe->queue.size - in.size;
    return true;
}

static void flush(struct arena *arena, struct player *player)
{
    if (player->message.size)
        transmit(arena, player, &player->down, true,
                 reader_of(player->message.data, player->message.size));
    player->message.size = 0;
}

static void judge(struct arena *arena, struct player *player, uint32_t frame)
{
    size_t at = frame % ARENA_HISTORY;
    if (player->seen[at].frame != frame || arena->settled[at].frame != frame)
        return;
    player->tally.shown++;
    player->tally.exact += player->seen[at].crc == arena->settled[at].crc;
    player->seen[at].frame = 0;
}

static void pass_frame(struct arena *arena, int index, struct letter_frame frame)
{
    struct player *player = &arena->players[index];
    struct record record;
    for (struct reader in = blob_reader(frame.records); wire_next(&in, &record);) {
        if (record.type == RECORD_DELTA)
            wire_put(&player->message, RECORD_DELTA, record.payload.data, record.payload.size);
        if (record.type != RECORD_APPLIED)
            continue;
        const struct person *person = room_seated(arena->rig->room, read_u8(&record.payload));
        if (person->viewer == (uint32_t)index + 1) {
            player->tally.presses++;
            player->tally.on_stamp += player->stamps[read_u8(&record.payload)] == frame.number;
        }
    }
    judge(arena, player, frame.number);
}

static void on_letter(void *user, const struct letter *letter)
{
    struct arena *arena = user;
    if (letter->kind == LETTER_FRAME) {
        arena->settled[letter->frame.number % ARENA_HISTORY].frame = letter->frame.number;
        arena->settled[letter->frame.number % ARENA_HISTORY].crc =
            arena_scene_crc(arena->rig->room->feed.shown);
    }
    for (int i = 0; i < ARENA_PLAYERS; i++) {
        struct player *player = &arena->players[i];
        if (!player->screen || (letter->who.viewer && letter->who.viewer != (uint32_t)i + 1))
            continue;
        if (letter->kind == LETTER_FRAME) {
            pass_frame(arena, i, letter->frame);
        } else if (letter->kind == LETTER_FORECAST && player->losses) {
            player->losses--;
        } else if (letter->kind == LETTER_FORECAST) {
            const struct blob *payload = letter->forecast.payload;
            size_t before = player->message.size;
            wire_put(&player->message, RECORD_FORECAST, payload->data, payload->size);
            player->tally.forecast_bytes += player->message.size - before;
            player->tally.forecasts++;
        } else if (letter_message(letter)) {
            transmit(arena, player, &player->down, false, blob_reader(letter_message(letter)));
        }
    }
}

struct arena *arena_new(struct rig *rig, const char *game, uint64_t seed)
{
    char description[80];
    snprintf(description, sizeof description, "{'game': '%s'}", game);
    rig_open(rig, description);
    struct arena *arena = allocate(sizeof *arena);
    arena->rig = rig;
    arena->seed = seed;
    arena->now_us = arena->tick_us = rig->now_ms * 1000;
    rig->listener = on_letter;
    rig->listener_user = arena;
    return arena;
}

void arena_free(struct arena *arena)
{
    for (struct player *player = arena->players; player < arena->players + ARENA_PLAYERS;
         player++) {
        if (player->screen)
            screen_free(player->screen);
        bytes_destroy(&player->up.queue);
        bytes_destroy(&player->down.queue);
        bytes_destroy(&player->message);
    }
    arena->rig->listener = NULL;
    arena->rig->replay_listener = NULL;
    free(arena);
}

struct player *arena_join(struct arena *arena, int index, int trip_ms, int jitter_ms, bool forecast)
{
    struct player *player = &arena->players[index];
    player->screen = screen_new(arena->now_us, forecast);
    player->trip_us = trip_ms * INT64_C(1000);
    player->jitter_us = jitter_ms * INT64_C(1000);
    player->period_us = REFRESH_US;
    player->refresh_us = arena->now_us + (int64_t)(unit_random(&arena->seed) % REFRESH_US);
    const struct room *room = arena->rig->room;
    struct blob *scene = feed_full_scene(&room->feed);
    wire_put_frame(&player->message, RECORD_SCENE, room->timeline.frame, scene->data, scene->size);
    blob_drop(scene);
    rig_sit(arena->rig, (uint32_t)index + 1, index);
    return player;
}

void arena_hold(struct arena *arena, struct player *player, unsigned controls)
{
    player->held = controls;
    screen_hold(player->screen, controls, arena->now_us);
}

// A number near the frame, or anywhere.
static uint32_t any_frame(struct arena *arena, uint32_t frame)
{
    uint64_t dice = unit_random(&arena->seed);
    return dice % 4 ? frame + (uint32_t)(dice >> 8) % 81 - 40 : (uint32_t)(dice >> 8);
}

static void take_record(struct arena *arena, int index, struct client_record record)
{
    struct player *player = &arena->players[index];
    uint32_t viewer = (uint32_t)index + 1;
    if (record.type == RECORD_PING) {
        wire_put_frame(&player->message, RECORD_PONG, record.ping, NULL, 0);
        flush(arena, player);
    } else if (record.type == RECORD_SHOWN) {
        record.shown.strained = player->strained;
        if (player->tampers)
            record.shown.frame = any_frame(arena, record.shown.frame);
        rig_post(arena->rig, viewer, (struct letter){LETTER_SHOWN, .shown = record.shown});
    } else if (record.type == RECORD_CONTROLS) {
        // The serial stays the same in a repeat. As a tag, it has the room say where a change
        // landed.
        if (record.controls.stamped && record.controls.serial != player->tag) {
            record.controls.tag = player->tag = record.controls.serial;
            player->stamps[player->tag] = record.controls.frame;
        }
        if (player->tampers)
            record.controls.frame = any_frame(arena, record.controls.frame);
        rig_post(arena->rig, viewer, (struct letter){LETTER_CONTROLS, .controls = record.controls});
    }
}

static void mash(struct arena *arena, struct player *player)
{
    if (!player->mash_ms || unit_random(&arena->seed) % (player->mash_ms * 1000 / STEP_US))
        return;
    const struct game *game = game_of(arena->rig->room);
    unsigned choices[MOVE_COUNT], count = 0, ways = panel_ways(game->stick_ways);
    for (unsigned move = 0; move < MOVE_COUNT; move++) {
        unsigned held = move_apply(move, player->held);
        bool exists = move <= MOVE_RIGHT ? !(held & CONTROL_STICK & ~ways)
                                         : game->buttons[(move - MOVE_PRESS1) / 2] != NULL;
        if (exists && held != player->held)
            choices[count++] = held;
    }
    if (count)
        arena_hold(arena, player, choices[unit_random(&arena->seed) % count]);
}

static void refresh(struct arena *arena, int index)
{
    struct player *player = &arena->players[index];
    uint32_t frame;
    const struct scene *scene = screen_refresh(player->screen, arena->now_us, &frame);
    assert_true(frame >= player->frame);
    if (scene)
        player->crc = arena_scene_crc(scene);
    player->tally.refreshes++;
    if (frame != player->frame) {
        player->tally.fresh++;
        player->frame = player->seen[frame % ARENA_HISTORY].frame = frame;
        player->seen[frame % ARENA_HISTORY].crc = player->crc;
        judge(arena, player, frame);
    }
    if (arena->on_refresh)
        arena->on_refresh(arena, index);
}

static void run_player(struct arena *arena, int index)
{
    struct player *player = &arena->players[index];
    bool binary;
    struct reader message;
    while (take_due(&player->down, arena->now_us, &binary, &message))
        screen_receive(player->screen, binary, message, arena->now_us);
    if (arena->now_us >= player->refresh_us) {
        player->refresh_us += player->period_us;
        refresh(arena, index);
    }
    mash(arena, player);
    while (screen_next_message(player->screen, &binary, &message))
        transmit(arena, player, &player->up, binary, message);
    while (take_due(&player->up, arena->now_us, &binary, &message))
        for (struct client_record record; binary && client_record_next(&message, &record);)
            take_record(arena, index, record);
}

static int64_t spare_clock_ns, spare_step_ns;

// The forecast looks at the clock once a step.
static int64_t spare_clock(void)
{
    return spare_clock_ns += spare_step_ns;
}

static void run_room(struct arena *arena)
{
    struct room *room = arena->rig->room;
    if (arena->now_us >= arena->tick_us) {
        arena->tick_us += room_frame_ns(room) / 1000;
        room_tick(room, rig_now(arena->rig));
        spare_clock_ns = 0;
    }
    spare_step_ns = arena->step_ns;
    // In slices, as the metronome gives it.
    while (room_wants_spare_time(room) && spare_clock_ns < SPARE_NS)
        room_use_spare_time(room, spare_clock_ns + 200000, spare_clock);
    for (int i = 0; i < ARENA_PLAYERS; i++)
        if (arena->players[i].screen)
            flush(arena, &arena->players[i]);
}

void arena_run(struct arena *arena, int ms)
{
    for (int64_t end_us = arena->now_us + ms * INT64_C(1000); arena->now_us < end_us;) {
        arena->now_us += STEP_US;
        arena->rig->now_ms = arena->now_us / 1000;
        for (int i = 0; i < ARENA_PLAYERS; i++)
            if (arena->players[i].screen)
                run_player(arena, i);
        run_room(arena);
    }
}
