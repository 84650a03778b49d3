#include "audience.h"

#include "dismissal.h"
#include "keys.h"
#include "viewer_send.h"
#include "wire.h"

enum {
    REPORT_MS = 1000,
    LOST_REPORT_MS = 250,
    STILL_MS = 80, // without a frame for this long, the room is paused or far away
};

static void report(struct audience *audience, int64_t now_ms)
{
    struct letter_present present = {audience->joined, audience->readers, !audience->in_step};
    channel_send(audience->channel,
                 letter_new((struct letter){
                     LETTER_PRESENT, {.audience = audience->tap.id}, .present = present}));
    audience->report_ms = now_ms;
}

static void set_busy(struct audience *audience, bool busy)
{
    struct stream_worker *worker = audience->worker;
    if (audience->is_busy)
        TAILQ_REMOVE(&worker->busy, audience, busy_link);
    audience->is_busy = busy;
    if (busy) {
        TAILQ_INSERT_TAIL(&worker->busy, audience, busy_link);
        ev_check_start(loop_events(worker->loop), &worker->each_turn);
        ev_idle_start(loop_events(worker->loop), &worker->keep_awake);
    }
}

// A crowd does not fit in the cache, and every send would wait for four misses in a row. Fetching a
// slice's viewers step by step lets those misses overlap.
static void warm_slice(const struct audience *audience, int count)
{
    const struct viewer *slice[SLICE_VIEWERS], *viewer = TAILQ_FIRST(&audience->spectators);
    int size = 0;
    for (; size < count && size < SLICE_VIEWERS; viewer = TAILQ_NEXT(viewer, spectator_link)) {
        slice[size++] = viewer;
        prefetch(viewer, offsetof(struct viewer, join));
    }
    for (int i = 0; i < size; i++)
        prefetch(slice[i]->connection, sizeof(struct connection));
    for (int i = 0; i < size; i++)
        connection_prefetch(slice[i]->connection);
    for (int i = 0; i < size; i++)
        connection_is_blocked(slice[i]->connection);
}

int audience_serve_spectators(struct audience *audience, int budget)
{
    int64_t now_ms = clock_ms();
    int served = 0;
    if (audience->owed > audience->spectator_count)
        audience->owed = audience->spectator_count;
    if (budget > FEW_SPECTATORS)
        warm_slice(audience, budget < audience->owed ? budget : audience->owed);
    for (; served < budget && audience->owed > 0; served++, audience->owed--) {
        struct viewer *viewer = TAILQ_FIRST(&audience->spectators);
        TAILQ_REMOVE(&audience->spectators, viewer, spectator_link);
        TAILQ_INSERT_TAIL(&audience->spectators, viewer, spectator_link);
        viewer_serve(viewer, now_ms);
    }
    set_busy(audience, audience->owed > 0);
    return served ? served : 1;
}

// A forecast comes a moment after its frame, and one message takes both. If none does, the next
// frame or sweep takes this one along.
static bool awaits_forecast(const struct viewer *viewer, int64_t now_ms)
{
    const struct audience *audience = viewer->audience;
    return viewer->forecast_frame && viewer->forecast_frame + 1 == audience->frame &&
           now_ms - audience->frame_ms < STILL_MS;
}

static void serve_players(struct audience *audience, int64_t now_ms)
{
    struct viewer *viewer;
    LIST_FOREACH (viewer, &audience->players, player_link)
        if (!awaits_forecast(viewer, now_ms))
            viewer_serve(viewer, now_ms);
}

// Serves the players now, and one spectator in `batch` soon.
static void serve(struct audience *audience, int batch, int64_t now_ms)
{
    serve_players(audience, now_ms);
    // A large crowd's sends take most of a tick. Going round half a frame faster gives those served
    // late in a tick one frame fewer, which keeps everyone further inside the 100 ms.
    int half_frames = batch < CROWD_BATCH ? 2 * batch : 2 * batch - 1;
    audience->owed_fraction += 2 * audience->spectator_count;
    audience->owed += audience->owed_fraction / half_frames;
    audience->owed_fraction %= half_frames;
    if (audience->owed)
        audience_serve_spectators(audience, audience->owed <= FEW_SPECTATORS ? FEW_SPECTATORS : 0);
}

// Players get a new JPEG now; the rest in slices, like any frame.
static void serve_jpeg(struct audience *audience)
{
    int64_t now_ms = clock_ms();
    struct viewer *viewer;
    int spectators = 0;
    LIST_FOREACH (viewer, &audience->jpeg_viewers, jpeg_link)
        if (viewer->is_player || spectators++ < FEW_SPECTATORS)
            viewer_serve(viewer, now_ms);
    if (spectators > FEW_SPECTATORS && audience_batch(audience) == 1)
        serve(audience, 1, now_ms);
}

static void append(struct audience *audience, struct blob *records, size_t picture_size)
{
    struct log_entry *entry = &audience->log[audience->log_end++ % LOG_LENGTH];
    blob_keep(&entry->records, records);
    entry->picture_size = picture_size;
}

static void take_frame(struct audience *audience, struct letter *letter)
{
    struct blob *records = letter->frame.records;
    struct reader in = blob_reader(records);
    struct record record = {0};
    if (!audience->in_step || letter->epoch != audience->epoch ||
        letter->frame.number != audience->frame + 1 || !wire_next(&in, &record) ||
        !audience_apply(audience, record.payload)) {
        audience->in_step = false;
        return;
    }
    audience->frame++;
    audience->picture_serial += record.payload.size > 0;
    while (in.size && in.data[0] == RECORD_APPLIED)
        wire_next(&in, &record);
    append(audience, records, records->size - in.size);
    audience->frame_ms = clock_ms();
    serve(audience, audience_batch(audience), audience->frame_ms);
}

static void each_viewer(struct audience *audience, void (*visit)(struct viewer *, struct letter *),
                        struct letter *letter)
{
    struct viewer *viewer;
    LIST_FOREACH (viewer, &audience->players, player_link)
        visit(viewer, letter);
    TAILQ_FOREACH (viewer, &audience->spectators, spectator_link)
        visit(viewer, letter);
}

static void rejoin(struct viewer *viewer, struct letter *unused)
{
    (void)unused;
    if (viewer->join)
        channel_send(viewer->audience->channel, letter_hold(viewer->join));
}

static void take_snapshot(struct audience *audience, struct letter *letter)
{
    const struct letter_snapshot *snapshot = &letter->snapshot;
    struct reader scene = blob_reader(snapshot->scene);
    if (!scene.size)
        return;
    if (!audience->artwork || !blob_equals(audience->artwork, snapshot->artwork)) {
        audience->artwork_serial++;
        audience_drop_sheets(audience);
    }
    // A room that was handed over goes on from the very scene that the viewers have.
    const struct bytes *known = audience->in_step ? audience_full_scene(audience) : NULL;
    if (!known || snapshot->frame != audience->frame ||
        !reader_equals(reader_of(known->data, known->size), scene)) {
        audience->snapshot_serial++;
        audience->picture_serial++;
    }
    blob_keep(&audience->artwork, snapshot->artwork);
    audience->epoch = letter->epoch;
    audience->frame = snapshot->frame;
    audience->frame_ns = snapshot->frame_ns;
    audience->in_step = audience_apply(audience, scene);
    if (snapshot->must_rejoin) {
        each_viewer(audience, rejoin, NULL);
        report(audience, clock_ms());
    }
}

static void dismiss(struct viewer *viewer, struct letter *letter)
{
    key_note_verdict(viewer->connection, letter->bye.code != BYE_BAD_KEY);
    // What was said just before, such as the link to a finished turn, goes out first.
    viewer_serve(viewer, clock_ms());
    viewer_part(viewer);
    connection_dismiss(viewer->connection, letter->bye);
}

static void enlist(struct viewer *viewer)
{
    struct audience *audience = viewer->audience;
    if (viewer->is_player) {
        LIST_INSERT_HEAD(&audience->players, viewer, player_link);
    } else {
        TAILQ_INSERT_TAIL(&audience->spectators, viewer, spectator_link);
        audience->spectator_count++;
        audience->worker->spectator_count++;
    }
}

static void delist(struct viewer *viewer)
{
    struct audience *audience = viewer->audience;
    if (viewer->is_player) {
        LIST_REMOVE(viewer, player_link);
    } else {
        TAILQ_REMOVE(&audience->spectators, viewer, spectator_link);
        audience->spectator_count--;
        audience->worker->spectator_count--;
    }
}

static void set_player(struct viewer *viewer, bool is_player)
{
    if (viewer->is_player == is_player)
        return;
    delist(viewer);
    viewer->is_player = is_player;
    enlist(viewer);
}

static void take_personal(struct audience *audience, struct letter *letter)
{
    struct viewer *viewer = tree_find(&audience->viewers, &letter->who.viewer, order_u32);
    if (!viewer || !letter_message(letter))
        return;
    if (letter->kind == LETTER_BYE) {
        dismiss(viewer, letter);
        return;
    }
    if (letter->kind == LETTER_WELCOME)
        viewer_admit(viewer);
    else if (letter->kind == LETTER_YOU)
        set_player(viewer, letter->you.is_player);
    viewer_tell(viewer, letter_message(letter));
    // A `you` follows each welcome, so the two can go out together.
    if (letter->kind != LETTER_WELCOME)
        viewer_serve(viewer, clock_ms());
}

static void take_forecast(struct audience *audience, const struct letter *letter)
{
    struct viewer *viewer = tree_find(&audience->viewers, &letter->who.viewer, order_u32);
    if (!viewer || !audience->in_step || letter->epoch != audience->epoch)
        return;
    blob_keep(&viewer->forecast, letter->forecast.payload);
    viewer->forecast_frame = letter->forecast.frame;
    viewer_serve(viewer, clock_ms());
}

static void take(struct audience *audience, struct letter *letter)
{
    switch (letter->kind) {
    case LETTER_FRAME: take_frame(audience, letter); return;
    case LETTER_FORECAST: take_forecast(audience, letter); return;
    case LETTER_SNAPSHOT: take_snapshot(audience, letter); return;
    case LETTER_HUSH: append(audience, letter->hush.records, 0); break;
    case LETTER_STATUS:
        blob_keep(&audience->status, letter->text.json);
        audience->status_serial++;
        break;
    case LETTER_VOTES:
        blob_keep(&audience->votes, letter->text.json);
        audience->votes_serial++;
        break;
    case LETTER_CHAT:
        blob_keep(&audience->chat[audience->chat_end++ % CHAT_LOG_LENGTH], letter->text.json);
        break;
    default:
        if (letter->who.viewer)
            take_personal(audience, letter);
        else if (letter->kind == LETTER_BYE)
            each_viewer(audience, dismiss, letter);
        return;
    }
    // While frames come, spectators get the news with their next one.
    int64_t now_ms = clock_ms();
    if (now_ms - audience->frame_ms < STILL_MS)
        serve_players(audience, now_ms);
    else
        serve(audience, 1, now_ms);
}

static void on_letter(void *tap, void *letter)
{
    struct audience *audience = OWNER_OF(tap, struct audience, tap);
    if (!audience->ended)
        take(audience, letter);
    letter_drop(letter);
}

static void on_released(void *tap, void *unused)
{
    (void)unused;
    struct audience *audience = OWNER_OF(tap, struct audience, tap);
    for (size_t i = 0; i < LOG_LENGTH; i++)
        blob_drop(audience->log[i].records);
    for (size_t i = 0; i < CHAT_LOG_LENGTH; i++)
        blob_drop(audience->chat[i]);
    blob_drop(audience->artwork);
    blob_drop(audience->status);
    blob_drop(audience->votes);
    blob_drop(audience->jpeg);
    bytes_destroy(&audience->full_scene);
    channel_drop(audience->channel);
    audience_drop_sheets(audience);
    scene_destroy(audience->scene);
    free(audience->scene);
    free(audience);
}

// A room may be closed and another opened under its name, so audiences go by the channel.
static int order_channels(const void *a, const void *b)
{
    uintptr_t x = (uintptr_t) * (struct channel *const *)a,
              y = (uintptr_t) * (struct channel *const *)b;
    return (x > y) - (x < y);
}

static struct audience *obtain(struct stream_worker *worker, struct channel *channel)
{
    struct channel **found = tree_find(&worker->audiences_by_channel, &channel, order_channels);
    if (found)
        return OWNER_OF(found, struct audience, channel);
    struct stream_net *net = worker->net;
    struct audience *audience = allocate(sizeof *audience);
    audience->worker = worker;
    audience->on_jpeg = serve_jpeg;
    audience->channel = channel_hold(channel);
    audience->scene = allocate(sizeof *audience->scene);
    audience->tap = (struct tap){.id = (uint64_t)net->arcade->node << 32 | ++net->last_audience,
                                 .loop = worker->loop,
                                 .receive = on_letter,
                                 .released = on_released};
    TAILQ_INIT(&audience->spectators);
    tree_add(&worker->audiences_by_channel, &audience->channel, order_channels);
    LIST_INSERT_HEAD(&worker->audiences, audience, link);
    channel_attach(channel, &audience->tap);
    report(audience, clock_ms());
    return audience;
}

struct viewer *audience_add(struct connection *connection, struct channel *channel,
                            enum viewer_kind kind)
{
    struct audience *audience = obtain(connection->worker->stream, channel);
    struct viewer *viewer = viewer_new(connection, audience, kind);
    viewer->number = ++audience->last_number;
    tree_add(&audience->viewers, viewer, order_u32);
    enlist(viewer);
    channel->viewers++;
    if (viewer->kind != VIEWER_SOCKET) {
        audience->readers++;
        report(audience, clock_ms());
    }
    return viewer;
}

void audience_remove(struct viewer *viewer)
{
    struct audience *audience = viewer->audience;
    struct stream_worker *worker = audience->worker;
    viewer_part(viewer);
    tdelete(viewer, &audience->viewers, order_u32);
    delist(viewer);
    audience->channel->viewers--;
    audience->readers -= viewer->kind != VIEWER_SOCKET;
    viewer_free(viewer);
    if (audience->viewers)
        return;
    audience->ended = true;
    set_busy(audience, false);
    calls_cancel(worker->net->arcade->calls, audience->paint_call);
    tdelete(&audience->channel, &worker->audiences_by_channel, order_channels);
    LIST_REMOVE(audience, link);
    channel_detach(audience->channel, &audience->tap);
}

void audience_sweep(struct audience *audience, int64_t now_ms)
{
    if (now_ms - audience->report_ms >= (audience->in_step ? REPORT_MS : LOST_REPORT_MS))
        report(audience, now_ms);
    if (now_ms - audience->frame_ms >= STILL_MS)
        serve(audience, 1, now_ms);
}
