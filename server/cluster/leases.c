#include "leases.h"

#include "channel.h"
#include "log.h"
#include "record_parts.h"
#include "store.h"
#include "text.h"

enum { RENEW_MS = LEASE_MS / 4 };

struct holding *leases_holding(struct leases *leases, const char *name)
{
    return tree_find(&leases->holdings_by_name, name, order_strings);
}

static void forget(struct leases *leases, struct holding *holding)
{
    tdelete(holding, &leases->holdings_by_name, order_strings);
    LIST_REMOVE(holding, link);
    blob_drop(holding->record);
    free(holding);
}

void leases_forget_all(struct leases *leases)
{
    for (struct holding *holding = LIST_FIRST(&leases->holdings), *next; holding; holding = next) {
        next = LIST_NEXT(holding, link);
        forget(leases, holding);
    }
}

bool leases_can_ask(const struct leases *leases)
{
    return !leases->unanswered && bus_connected_ms(leases->bus);
}

static enum jetstream_verdict note(struct leases *leases, enum jetstream_verdict verdict)
{
    leases->unanswered |= verdict == JETSTREAM_UNKNOWN;
    return verdict;
}

void leases_release(struct leases *leases, struct holding *holding)
{
    if (leases_can_ask(leases))
        jetstream_erase(leases->jetstream, BUCKET_LEASES, holding->name, holding->lease_revision);
    forget(leases, holding);
}

static enum jetstream_verdict write_lease(struct leases *leases, struct holding *holding)
{
    struct bytes value = {0};
    bytes_put_u32(&value, leases->arcade->node);
    enum jetstream_verdict verdict =
        note(leases, jetstream_write(leases->jetstream, BUCKET_LEASES, holding->name,
                                     &holding->lease_revision, reader_of(value.data, value.size)));
    bytes_destroy(&value);
    if (verdict == JETSTREAM_DONE)
        holding->renewed_ms = clock_ms();
    return verdict;
}

// A checkpoint is stored as a u64 epoch, the u32 node that wrote it, and the room's record.
struct stamp {
    uint64_t epoch, revision, last_part;
    uint32_t node;
};

// Parts go missing when the owner writes again meanwhile. If the checkpoint is still the same, they
// are lost, and the list is given as the record, which is then one that cannot be opened.
static enum jetstream_verdict read_room(struct leases *leases, const struct holding *holding,
                                        struct stamp *stamp, struct bytes *record)
{
    enum { ATTEMPTS = 4 };
    for (uint64_t attempt = 0, tried = 0; attempt < ATTEMPTS; attempt++, tried = stamp->revision) {
        struct bytes value = {0};
        enum jetstream_verdict verdict =
            jetstream_read(leases->jetstream, BUCKET_ROOMS, holding->key, &stamp->revision, &value);
        struct reader in = reader_of(value.data, value.size);
        stamp->epoch = read_u64(&in);
        stamp->node = read_u32(&in);
        stamp->last_part = record_parts_last(in);
        enum jetstream_verdict parts = JETSTREAM_DONE;
        if (record && attempt && stamp->revision == tried)
            bytes_put(record, in.data, in.size);
        else if (record)
            parts = record_parts_read(leases->jetstream, holding->key, in, record);
        bytes_destroy(&value);
        if (parts != JETSTREAM_ABSENT)
            return note(leases, parts == JETSTREAM_DONE ? verdict : parts);
    }
    return note(leases, JETSTREAM_UNKNOWN);
}

static enum jetstream_verdict write_room(struct leases *leases, struct holding *holding)
{
    struct bytes value = {0};
    struct record_parts parts = {0};
    bool ready = true;
    if (!holding->closing) {
        bytes_put_u64(&value, holding->epoch);
        bytes_put_u32(&value, leases->arcade->node);
        ready = record_parts_write(leases->jetstream, holding->key, blob_reader(holding->record),
                                   &value, &parts);
    }
    enum jetstream_verdict verdict = note(
        leases, ready ? jetstream_write(leases->jetstream, BUCKET_ROOMS, holding->key,
                                        &holding->room_revision, reader_of(value.data, value.size))
                      : JETSTREAM_UNKNOWN);
    bytes_destroy(&value);
    if (verdict == JETSTREAM_DONE)
        record_parts_erase(leases->jetstream, holding->key,
                           parts.first ? parts.first - 1 : holding->last_part);
    if (verdict == JETSTREAM_DONE || parts.last)
        holding->last_part = parts.last;
    holding->unwritten = verdict != JETSTREAM_DONE;
    holding->moved &= holding->unwritten;
    return verdict;
}

// After a conflict or a lapse, finds out whether anyone else has had the room. A write of ours that
// went unanswered may be the cause, or NATS may have lost its data.
static enum jetstream_verdict recheck_room(struct leases *leases, struct holding *holding)
{
    struct stamp stamp;
    enum jetstream_verdict verdict = read_room(leases, holding, &stamp, NULL);
    if (verdict == JETSTREAM_UNKNOWN)
        return verdict;
    if (verdict != JETSTREAM_ABSENT && !(holding->moved && stamp.epoch < holding->epoch) &&
        (stamp.epoch != holding->epoch || stamp.node != leases->arcade->node))
        return JETSTREAM_CONFLICT;
    holding->room_revision = stamp.revision;
    holding->last_part = stamp.last_part ? stamp.last_part : holding->last_part;
    holding->unwritten |= verdict == JETSTREAM_ABSENT;
    return JETSTREAM_DONE;
}

static enum jetstream_verdict save(struct leases *leases, struct holding *holding)
{
    enum jetstream_verdict verdict = write_room(leases, holding);
    if (verdict == JETSTREAM_CONFLICT &&
        (verdict = recheck_room(leases, holding)) == JETSTREAM_DONE)
        verdict = write_room(leases, holding);
    return verdict;
}

static enum jetstream_verdict renew(struct leases *leases, struct holding *holding)
{
    enum jetstream_verdict verdict = write_lease(leases, holding);
    if (verdict != JETSTREAM_CONFLICT)
        return verdict;
    struct bytes value = {0};
    uint64_t revision;
    verdict = note(
        leases, jetstream_read(leases->jetstream, BUCKET_LEASES, holding->name, &revision, &value));
    struct reader in = reader_of(value.data, value.size);
    bool ours = read_u32(&in) == leases->arcade->node;
    bytes_destroy(&value);
    if (verdict == JETSTREAM_UNKNOWN || (verdict == JETSTREAM_DONE && !ours))
        return verdict == JETSTREAM_UNKNOWN ? verdict : JETSTREAM_CONFLICT;
    holding->lease_revision = revision;
    verdict = write_lease(leases, holding);
    if (verdict == JETSTREAM_DONE && (verdict = recheck_room(leases, holding)) == JETSTREAM_UNKNOWN)
        holding->unwritten = true; // the write will tell
    return verdict;
}

static void lose(struct leases *leases, struct holding *holding)
{
    log_warning("Another node has taken over a room while this one was out of reach. Its viewers "
                "here now follow that node.");
    struct channel *channel = arcade_find(leases->arcade, holding->name);
    if (channel)
        channel_surrender(channel);
    channel_drop(channel);
    roster_expect(leases->roster, holding->name, holding->checksum);
    if (!holding->closing)
        offers_add(leases, blob_hold(holding->record));
    leases_release(leases, holding);
}

// After a loss of JetStream, a former owner's epoch may be above this one's, and its word then
// stops the room here.
static bool is_outranked(struct leases *leases, const struct holding *holding)
{
    struct channel *channel = arcade_find(leases->arcade, holding->name);
    struct listing listing = channel ? channel_listing(channel) : (struct listing){0};
    blob_drop(listing.summary);
    channel_drop(channel);
    return !holding->closing && listing.epoch > holding->epoch;
}

void leases_say_gone(struct leases *leases, const char *name, const struct closure *closure)
{
    struct bytes body = {0};
    if (closure) {
        bytes_put_u32(&body, closure->checksum);
        bytes_put_block(&body, closure->id, strlen(closure->id));
    }
    bus_send(leases->bus, 0, PARCEL_GONE, name, &body);
}

// A room that expired is marked only now, as a node that was cut off may not be its owner.
static void finish_closing(struct leases *leases, struct holding *holding)
{
    struct closure closure;
    bool marked = closure_of(&closure, holding->record);
    if (marked && holding->expired)
        offers_note_closure(leases, &closure, true);
    leases_say_gone(leases, holding->name, marked ? &closure : NULL);
}

static void tend(struct leases *leases, struct holding *holding)
{
    enum jetstream_verdict verdict = leases_can_ask(leases) ? JETSTREAM_DONE : JETSTREAM_UNKNOWN;
    if (verdict == JETSTREAM_DONE && clock_ms() - holding->renewed_ms >= RENEW_MS)
        verdict = is_outranked(leases, holding) ? JETSTREAM_CONFLICT : renew(leases, holding);
    if (verdict == JETSTREAM_DONE && holding->unwritten)
        verdict = save(leases, holding);
    if (verdict == JETSTREAM_CONFLICT) {
        lose(leases, holding);
    } else if (verdict == JETSTREAM_DONE && holding->closing) {
        finish_closing(leases, holding);
        leases_release(leases, holding);
    }
}

void leases_round(struct leases *leases)
{
    for (struct holding *holding = LIST_FIRST(&leases->holdings), *next; holding; holding = next) {
        next = LIST_NEXT(holding, link);
        tend(leases, holding);
    }
}

static struct holding holding_of(const char *name, uint32_t checksum)
{
    struct holding holding = {.checksum = checksum};
    text_copy(holding.name, name, sizeof holding.name);
    snprintf(holding.key, sizeof holding.key, "%s.%08x", name, checksum);
    return holding;
}

static void move_key(struct leases *leases, struct holding *holding, uint32_t checksum)
{
    if (holding->unwritten && leases_can_ask(leases))
        save(leases, holding);
    text_copy(holding->key, holding_of(holding->name, checksum).key, sizeof holding->key);
    holding->checksum = checksum;
    holding->room_revision = holding->last_part = 0;
    holding->moved = true;
    // At once, or an heir might resume the old build.
    struct channel *channel = arcade_find(leases->arcade, holding->name);
    if (channel)
        roster_announce_room(leases->roster, channel);
    channel_drop(channel);
}

void leases_checkpoint(struct leases *leases, const char *name, uint64_t epoch, uint32_t checksum,
                       struct blob *record)
{
    struct holding *holding = leases_holding(leases, name);
    if (holding && holding->epoch == epoch) {
        if (holding->checksum != checksum)
            move_key(leases, holding, checksum);
        blob_keep(&holding->record, record);
        holding->unwritten = true;
        if (!leases->leaving)
            tend(leases, holding);
    }
    blob_drop(record);
}

void leases_forget_build(struct leases *leases, const char *name, uint32_t checksum)
{
    const struct holding *holding = leases_holding(leases, name);
    struct holding old = holding_of(name, checksum);
    struct stamp stamp;
    if (holding && !holding->moved && holding->checksum != checksum && leases_can_ask(leases) &&
        read_room(leases, &old, &stamp, NULL) == JETSTREAM_DONE && stamp.epoch <= holding->epoch) {
        jetstream_erase(leases->jetstream, BUCKET_ROOMS, old.key, stamp.revision);
        record_parts_erase(leases->jetstream, old.key, stamp.last_part);
    }
}

void leases_close(struct leases *leases, const char *name, bool expired)
{
    struct holding *holding = leases_holding(leases, name);
    roster_forget(leases->roster, name);
    if (!holding) { // a replay's room has no lease
        leases_say_gone(leases, name, NULL);
        return;
    }
    struct closure closure;
    if (!expired && closure_of(&closure, holding->record))
        offers_note_closure(leases, &closure, true);
    holding->closing = holding->unwritten = true;
    holding->expired = expired;
    tend(leases, holding);
}

void leases_take_closure(struct leases *leases, const struct closure *closure)
{
    offers_note_closure(leases, closure, false);
    struct holding *holding = leases_holding(leases, closure->name);
    struct closure held;
    if (!holding || !closure_of(&held, holding->record) || strcmp(held.id, closure->id) != 0)
        return;
    takeover_end(leases, closure->name);
    store_delete_room(leases->arcade->store, closure->name, holding->checksum);
    leases_release(leases, holding);
}

enum jetstream_verdict leases_peek(struct leases *leases, const char *name, uint32_t checksum,
                                   struct blob **record)
{
    struct holding holding = holding_of(name, checksum);
    struct stamp stamp;
    struct bytes bytes = {0};
    enum jetstream_verdict verdict = read_room(leases, &holding, &stamp, &bytes);
    *record = verdict == JETSTREAM_DONE ? blob_of_bytes(&bytes) : NULL;
    bytes_destroy(&bytes);
    return verdict;
}

struct needs needs_of(struct blob *record, uint32_t checksum)
{
    struct room_copy copy;
    struct needs needs = {.roms = checksum};
    if (room_copy_open(&copy, blob_hold(record)))
        needs = (struct needs){copy.roms, copy.has_shelf ? NODE_KNOWS_SHELVES : 0, copy.standing};
    room_copy_close(&copy);
    return needs;
}

uint64_t leases_peek_epoch(struct leases *leases, const char *name, uint32_t checksum)
{
    struct holding holding = holding_of(name, checksum);
    struct stamp stamp;
    return read_room(leases, &holding, &stamp, NULL) == JETSTREAM_DONE ? stamp.epoch : 0;
}

// Above every epoch that this node knows, so that it rises across a closed room or a lost store
// whatever the date. The date is only a floor, which nodes that have heard nothing yet share.
static uint64_t next_epoch(struct leases *leases, uint64_t stored)
{
    const uint64_t known[] = {stored, roster_highest_epoch(leases->roster),
                              (uint64_t)time(NULL) * 1000};
    for (size_t i = 0; i < COUNT_OF(known); i++)
        if (known[i] > leases->highest_epoch)
            leases->highest_epoch = known[i];
    return ++leases->highest_epoch;
}

bool leases_replace(struct leases *leases, const char *name, uint32_t checksum, struct blob *old,
                    struct blob *record)
{
    struct holding holding = holding_of(name, checksum);
    struct stamp stamp;
    struct bytes now = {0};
    enum jetstream_verdict verdict = read_room(leases, &holding, &stamp, &now);
    bool unchanged =
        verdict == JETSTREAM_DONE
            ? now.size && reader_equals(blob_reader(old), reader_of(now.data, now.size))
            : verdict != JETSTREAM_UNKNOWN && !old;
    bytes_destroy(&now);
    // An owner that is about to write its room anew, after a loss of the store, goes first.
    uint64_t lease = 0;
    enum jetstream_verdict leased =
        note(leases, jetstream_read(leases->jetstream, BUCKET_LEASES, name, &lease, &now));
    bytes_destroy(&now);
    struct sighting running;
    bool elsewhere = roster_find(leases->roster, name, &running) && running.node;
    if (!unchanged || leased == JETSTREAM_UNKNOWN ||
        (!old && elsewhere && running.checksum == checksum &&
         clock_ms() - running.seen_ms < LEASE_MS))
        return false;
    holding.epoch = next_epoch(leases, stamp.epoch);
    holding.room_revision = stamp.revision;
    holding.last_part = stamp.last_part;
    holding.record = record;
    holding.closing = !record;
    if (write_room(leases, &holding) != JETSTREAM_DONE)
        return false;
    // The write has fenced the owner off, and without its lease it soon finds that out.
    if (old && leased == JETSTREAM_DONE && !(elsewhere && running.checksum != checksum))
        jetstream_erase(leases->jetstream, BUCKET_LEASES, name, lease);
    return true;
}

struct holding *leases_claim(struct leases *leases, const char *name, uint32_t checksum,
                             enum jetstream_verdict *stored, struct bytes *record)
{
    *stored = leases_holding(leases, name) ? JETSTREAM_CONFLICT : JETSTREAM_UNKNOWN;
    if (*stored == JETSTREAM_CONFLICT || !leases_can_ask(leases) || leases->leaving ||
        offers_waiting(leases, name, checksum))
        return NULL;
    struct holding *holding = allocate(sizeof *holding);
    *holding = holding_of(name, checksum);
    tree_add(&leases->holdings_by_name, holding, order_strings);
    LIST_INSERT_HEAD(&leases->holdings, holding, link);

    struct stamp stamp = {0};
    *stored = write_lease(leases, holding);
    if (*stored == JETSTREAM_DONE)
        *stored = read_room(leases, holding, &stamp, record);
    if (*stored == JETSTREAM_CONFLICT || *stored == JETSTREAM_UNKNOWN) {
        forget(leases, holding);
        return NULL;
    }
    holding->epoch = next_epoch(leases, stamp.epoch);
    holding->room_revision = stamp.revision;
    holding->last_part = stamp.last_part;
    return holding;
}

bool leases_confirm(struct leases *leases, struct holding *holding, const struct room *room)
{
    holding->record = room_checkpoint(room);
    if (write_room(leases, holding) == JETSTREAM_DONE) {
        store_put_room(leases->arcade->store, holding->name, holding->checksum,
                       blob_reader(holding->record));
        return true;
    }
    leases_release(leases, holding);
    return false;
}

// `heir` may be 0.
static void release_to(struct leases *leases, struct holding *holding, uint32_t heir)
{
    char name[ROOM_NAME_SIZE];
    struct bytes body = {0};
    text_copy(name, holding->name, sizeof name);
    adoption_encode((struct adoption){holding->checksum}, &body);
    leases_release(leases, holding);
    if (heir)
        bus_send(leases->bus, heir, PARCEL_ADOPT, name, &body);
    bytes_destroy(&body);
}

void leases_pass_on(struct leases *leases, const char *name, const char *game)
{
    struct holding *holding = leases_holding(leases, name);
    if (!holding)
        return;
    uint32_t roms = needs_of(holding->record, holding->checksum).roms;
    uint32_t heir = holding->unwritten ? 0 : roster_place_for(leases->roster, game, roms);
    if (holding->unwritten)
        offers_add(leases, blob_hold(holding->record));
    roster_note_heir(leases->roster, name, holding->checksum, heir ? heir : leases->arcade->node);
    release_to(leases, holding, heir);
}

// Rooms with people in them go first, so that their pause does not depend on how many sleep.
static void hand_over(struct leases *leases, bool unwritten)
{
    for (struct holding *holding = LIST_FIRST(&leases->holdings), *next; holding; holding = next) {
        next = LIST_NEXT(holding, link);
        if (holding->unwritten != unwritten)
            continue;
        bool saved =
            leases_can_ask(leases) && (!unwritten || save(leases, holding) == JETSTREAM_DONE);
        uint32_t heir =
            saved && !holding->closing
                ? roster_place(leases->roster, NULL, needs_of(holding->record, holding->checksum))
                : 0;
        release_to(leases, holding, heir);
    }
}

void leases_hand_over(struct leases *leases)
{
    leases->unanswered = false;
    hand_over(leases, true);
    hand_over(leases, false);
    if (!leases_can_ask(leases))
        log_warning("NATS is out of reach, so the rooms were not handed over. Other nodes will "
                    "resume them from their last checkpoints.");
}
