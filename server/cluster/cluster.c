// Ties the parts together: the arcade's calls and other nodes' parcels each go to their thread.
#include "cluster.h"

#include <unistd.h>

#include "channel.h"
#include "log.h"
#include "steward.h"
#include "text.h"

enum {
    INTRODUCTION_MS = 300, // for the other nodes to answer a hello
    STALL_MS = 3000,       // a gap between rounds this long means that this node was frozen
    SCAN_MS = 60000,
    MAX_WAITING_REPLAYS = 256,
};

static const double announce_period_s = 1, round_period_s = 0.25;

// What a task for the steward carries.
struct errand {
    void (*run)(struct cluster *cluster, struct errand *errand);
    char name[ROOM_NAME_SIZE];
    uint64_t number;
    uint32_t node;
    struct letter *letter; // dropped afterwards, unless the task takes it
    STAILQ_ENTRY(errand) link;
};

struct cluster {
    struct steward steward;
    struct peers peers;
    struct timer announce_timer;
    bool stopped;
    STAILQ_HEAD(, errand) replays; // that wait for NATS
    size_t replay_count;
};

static void run_errand(void *target, void *argument)
{
    struct cluster *cluster = target;
    struct errand *errand = argument;
    if (!cluster->stopped)
        errand->run(cluster, errand);
    letter_drop(errand->letter);
    free(errand);
}

static void ask_steward(struct cluster *cluster, const char *name, struct errand errand)
{
    text_copy(errand.name, name, sizeof errand.name);
    loop_post(cluster->steward.loop, run_errand, cluster,
              memcpy(allocate(sizeof errand), &errand, sizeof errand));
}

static void do_checkpoint(struct cluster *cluster, struct errand *errand)
{
    steward_checkpoint(&cluster->steward, errand->name, errand->number,
                       letter_hold(errand->letter));
}

static void do_close(struct cluster *cluster, struct errand *errand)
{
    steward_close(&cluster->steward, errand->name);
}

static void do_found(struct cluster *cluster, struct errand *errand)
{
    takeover_found(&cluster->steward, errand->letter);
}

static void do_adopt(struct cluster *cluster, struct errand *errand)
{
    struct sighting room = {.checksum = (uint32_t)errand->number, .node = errand->node};
    text_copy(room.name, errand->name, sizeof room.name);
    takeover_adopt(&cluster->steward, &room);
}

static void drop_first_replay(struct cluster *cluster)
{
    struct errand *first = STAILQ_FIRST(&cluster->replays);
    STAILQ_REMOVE_HEAD(&cluster->replays, link);
    cluster->replay_count--;
    letter_drop(first->letter);
    free(first);
}

static void write_replays(struct cluster *cluster)
{
    struct steward *steward = &cluster->steward;
    while (cluster->replay_count && !steward->unanswered && bus_connected_ms(steward->bus)) {
        const struct errand *first = STAILQ_FIRST(&cluster->replays);
        if (!ledger_put_replay(steward->ledger, first->name,
                               reader_of(first->letter->data, first->letter->size)))
            return;
        drop_first_replay(cluster);
    }
}

// One that has to make way is still in this node's own store.
static void do_put_replay(struct cluster *cluster, struct errand *errand)
{
    struct errand *waiting = memcpy(allocate(sizeof *errand), errand, sizeof *errand);
    errand->letter = NULL;
    STAILQ_INSERT_TAIL(&cluster->replays, waiting, link);
    if (++cluster->replay_count > MAX_WAITING_REPLAYS)
        drop_first_replay(cluster);
    write_replays(cluster);
}

static void do_get_replay(struct cluster *cluster, struct errand *errand)
{
    struct steward *steward = &cluster->steward;
    struct letter_head request = {.viewer = (uint32_t)errand->number};
    struct bytes file = {0};
    if (!steward->unanswered && bus_connected_ms(steward->bus) &&
        ledger_get_replay(steward->ledger, errand->name, &file))
        calls_answer(steward->arcade->calls,
                     letter_of_bytes(letter_reply_head(request, 200), &file));
    else
        arcade_get_stored_replay(steward->arcade, errand->name, request.viewer);
    bytes_destroy(&file);
}

static void peer_send(void *cluster, uint32_t node, const char *room, struct letter *letter)
{
    bus_send_letter(((struct cluster *)cluster)->steward.bus, node, room, letter);
}

static void peer_follow(void *cluster, const char *room, bool following)
{
    bus_follow(((struct cluster *)cluster)->steward.bus, room, following);
}

static void peer_checkpoint(void *cluster, const char *room, uint64_t epoch, struct letter *record)
{
    ask_steward(cluster, room, (struct errand){do_checkpoint, .number = epoch, .letter = record});
}

static void peer_closed(void *cluster, const char *room)
{
    ask_steward(cluster, room, (struct errand){.run = do_close});
}

// If no node has the game, this one says so.
static void peer_create(void *user, struct letter *request)
{
    struct cluster *cluster = user;
    struct steward *steward = &cluster->steward;
    struct reader in = reader_of(request->data, request->size), text = read_block(&in);
    json_t *description = json_loadb((const char *)text.data, text.size, 0, NULL);
    uint32_t node = roster_place(steward->roster, json_get_string(description, "game", ""), 0);
    json_decref(description);
    if (node && node != steward->arcade->node && bus_connected_ms(steward->bus))
        bus_send_letter(steward->bus, node, "", request);
    else
        ask_steward(cluster, "", (struct errand){do_found, .letter = request});
}

static void peer_put_replay(void *cluster, const char *id, struct letter *file)
{
    ask_steward(cluster, id, (struct errand){do_put_replay, .letter = file});
}

static void peer_get_replay(void *cluster, const char *id, uint32_t call)
{
    ask_steward(cluster, id, (struct errand){do_get_replay, .number = call});
}

static void peer_add_games(void *cluster, json_t *games)
{
    roster_add_games(((struct cluster *)cluster)->steward.roster, games);
}

static void take_letter(struct cluster *cluster, struct parcel *parcel)
{
    struct arcade *arcade = cluster->steward.arcade;
    struct letter *letter = letter_decode(&parcel->body);
    if (!letter)
        return;
    struct channel *channel = *parcel->room ? arcade_find(arcade, parcel->room) : NULL;
    if (letter->head.kind == LETTER_REPLY)
        calls_answer(arcade->calls, letter);
    else if (letter->head.kind == LETTER_CREATE)
        ask_steward(cluster, "", (struct errand){do_found, .letter = letter});
    else if (channel)
        channel_deliver(channel, parcel->from, letter);
    else
        letter_drop(letter);
    channel_drop(channel);
}

static void take_closure(struct cluster *cluster, const char *name)
{
    struct channel *channel = arcade_find(cluster->steward.arcade, name);
    if (!channel)
        return;
    struct listing listing = channel_listing(channel);
    letter_drop(listing.summary);
    if (!listing.local) { // else it is a new room of that name
        store_delete_room(cluster->steward.arcade->store, name, listing.checksum);
        channel_end(channel);
    }
    channel_drop(channel);
}

static void announce(void *roster, void *unused)
{
    (void)unused;
    roster_announce(roster);
}

static void on_parcel(void *user, struct parcel *parcel)
{
    struct cluster *cluster = user;
    struct steward *steward = &cluster->steward;
    switch (parcel->kind) {
    case PARCEL_LETTER: take_letter(cluster, parcel); break;
    case PARCEL_HELLO: loop_post(bus_courier(steward->bus), announce, steward->roster, NULL); break;
    case PARCEL_ADOPT:
        if (text_is_slug(parcel->room, ROOM_NAME_LENGTH))
            ask_steward(
                cluster, parcel->room,
                (struct errand){do_adopt, .number = read_u32(&parcel->body), .node = parcel->from});
        break;
    case PARCEL_GONE:
        take_closure(cluster, parcel->room);
        roster_receive(steward->roster, parcel);
        break;
    case PARCEL_NODE:
    case PARCEL_ROOMS:
    case PARCEL_LEAVING: roster_receive(steward->roster, parcel); break;
    default: break;
    }
}

static void do_round(void *target, void *unused)
{
    (void)unused;
    struct cluster *cluster = target;
    struct steward *steward = &cluster->steward;
    int64_t now_ms = clock_ms(), connected_ms = bus_connected_ms(steward->bus);
    bool reconnected = connected_ms && connected_ms != steward->connected_ms;
    // After an outage every lease may have lapsed, and the owners must get theirs back first.
    if (!connected_ms || reconnected || steward->unanswered ||
        now_ms - steward->round_ms > STALL_MS)
        steward->calm_ms = now_ms;
    if (reconnected || (connected_ms && steward->unanswered))
        ledger_repair(steward->ledger);
    steward->connected_ms = connected_ms;
    steward->unanswered = false;

    steward_round(steward);
    write_replays(cluster);
    if (connected_ms && !steward->unanswered &&
        (reconnected || now_ms - steward->scanned_ms > SCAN_MS))
        takeover_scan(steward);
    takeover_round(steward, false);
    steward->round_ms = clock_ms();
}

static void start_steward(void *target, void *unused)
{
    (void)unused;
    struct cluster *cluster = target;
    struct steward *steward = &cluster->steward;
    steward->connected_ms = bus_connected_ms(steward->bus);
    takeover_scan(steward);
    takeover_round(steward, true);
    steward->round_ms = steward->calm_ms = clock_ms();
    timer_start(&steward->timer, steward->loop, round_period_s, round_period_s, do_round, cluster);
}

static void start_announcing(void *target, void *unused)
{
    (void)unused;
    struct cluster *cluster = target;
    struct steward *steward = &cluster->steward;
    timer_start(&cluster->announce_timer, bus_courier(steward->bus), 0, announce_period_s, announce,
                steward->roster);
}

struct cluster *cluster_join(struct arcade *arcade, struct seeds *seeds, char error[SENTENCE_SIZE])
{
    struct bus *bus = bus_connect(arcade->settings, arcade->node, error);
    struct ledger *ledger = bus ? ledger_open(bus_connection(bus), arcade->settings, error) : NULL;
    if (!ledger) {
        if (bus)
            bus_free(bus);
        return NULL;
    }
    struct cluster *cluster = allocate(sizeof *cluster);
    struct steward *steward = &cluster->steward;
    *steward = (struct steward){.arcade = arcade,
                                .bus = bus,
                                .ledger = ledger,
                                .roster = roster_new(arcade, bus),
                                .loop = loop_new("steward"),
                                .seeds = *seeds};
    *seeds = (struct seeds){0};
    for (struct seed *seed = steward->seeds.items;
         seed < steward->seeds.items + steward->seeds.count; seed++) {
        if (seed->room && room_trouble(seed->room)) { // another node may have its ROMs
            room_free(seed->room);
            seed->room = NULL;
        }
    }
    STAILQ_INIT(&cluster->replays);
    cluster->peers =
        (struct peers){cluster,     peer_send,       peer_follow,     peer_checkpoint, peer_closed,
                       peer_create, peer_put_replay, peer_get_replay, peer_add_games};
    arcade->peers = &cluster->peers;

    bus_listen(bus, on_parcel, cluster);
    bus_send(bus, 0, PARCEL_HELLO, "", &(struct bytes){0});
    usleep(INTRODUCTION_MS * 1000);
    loop_start(steward->loop, 0);
    loop_post(bus_courier(bus), start_announcing, cluster, NULL);
    loop_call(steward->loop, start_steward, cluster, NULL);
    log_info("Joined the cluster as node %08x.", arcade->node);
    return cluster;
}

static void retire(void *target, void *unused)
{
    (void)unused;
    struct steward *steward = target;
    steward->leaving = true;
    timer_stop(&steward->timer, steward->loop);
    roster_retire(steward->roster);
}

static void hand_over(void *target, void *unused)
{
    (void)unused;
    struct cluster *cluster = target;
    steward_hand_over(&cluster->steward);
    write_replays(cluster);
}

void cluster_hand_over(struct cluster *cluster)
{
    struct steward *steward = &cluster->steward;
    loop_call(steward->loop, retire, steward, NULL);
    arcade_suspend(steward->arcade);
    loop_call(steward->loop, hand_over, cluster, NULL);
}

void cluster_disconnect(struct cluster *cluster)
{
    loop_stop(cluster->steward.loop);
    cluster->stopped = true;
    bus_close(cluster->steward.bus);
}

void cluster_free(struct cluster *cluster)
{
    struct steward *steward = &cluster->steward;
    loop_drain(steward->loop);
    while (cluster->replay_count)
        drop_first_replay(cluster);
    steward_forget_all(steward);
    seeds_destroy(&steward->seeds);
    ledger_close(steward->ledger);
    bus_free(steward->bus);
    roster_free(steward->roster);
    loop_free(steward->loop);
    free(cluster);
}
