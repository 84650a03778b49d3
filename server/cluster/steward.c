#include "steward.h"

#include "channel.h"
#include "log.h"
#include "text.h"

enum { RENEW_MS = LEASE_MS / 4 };

struct holding *steward_holding(struct steward *steward, const char *name)
{
    return tree_find(&steward->holdings_by_name, name, order_strings);
}

static void forget(struct steward *steward, struct holding *holding)
{
    tdelete(holding, &steward->holdings_by_name, order_strings);
    LIST_REMOVE(holding, link);
    letter_drop(holding->record);
    free(holding);
}

void steward_forget_all(struct steward *steward)
{
    for (struct holding *holding = LIST_FIRST(&steward->holdings), *next; holding; holding = next) {
        next = LIST_NEXT(holding, link);
        forget(steward, holding);
    }
}

// Once NATS has failed to answer, nothing more is tried until the next round.
static bool can_ask(const struct steward *steward)
{
    return !steward->unanswered && bus_connected_ms(steward->bus);
}

static enum ledger_verdict note(struct steward *steward, enum ledger_verdict verdict)
{
    steward->unanswered |= verdict == LEDGER_UNKNOWN;
    return verdict;
}

void steward_release(struct steward *steward, struct holding *holding)
{
    if (can_ask(steward))
        ledger_erase(steward->ledger, BUCKET_LEASES, holding->name, holding->lease_revision);
    forget(steward, holding);
}

static enum ledger_verdict write_lease(struct steward *steward, struct holding *holding)
{
    struct bytes value = {0};
    bytes_put_u32(&value, steward->arcade->node);
    enum ledger_verdict verdict =
        note(steward, ledger_write(steward->ledger, BUCKET_LEASES, holding->name,
                                   &holding->lease_revision, reader_of(value.data, value.size)));
    bytes_destroy(&value);
    if (verdict == LEDGER_DONE)
        holding->renewed_ms = clock_ms();
    return verdict;
}

// A checkpoint is stored as a u64 epoch, the u32 node that wrote it, and the room's record.
struct stamp {
    uint64_t epoch, revision;
    uint32_t node;
};

static enum ledger_verdict read_room(struct steward *steward, const struct holding *holding,
                                     struct stamp *stamp, struct bytes *record)
{
    struct bytes value = {0};
    enum ledger_verdict verdict =
        note(steward,
             ledger_read(steward->ledger, BUCKET_ROOMS, holding->key, &stamp->revision, &value));
    struct reader in = reader_of(value.data, value.size);
    stamp->epoch = read_u64(&in);
    stamp->node = read_u32(&in);
    if (record)
        bytes_put(record, in.data, in.size);
    bytes_destroy(&value);
    return verdict;
}

static enum ledger_verdict write_room(struct steward *steward, struct holding *holding)
{
    struct bytes value = {0};
    if (!holding->closing) {
        bytes_put_u64(&value, holding->epoch);
        bytes_put_u32(&value, steward->arcade->node);
        bytes_put(&value, holding->record->data, holding->record->size);
    }
    enum ledger_verdict verdict =
        note(steward, ledger_write(steward->ledger, BUCKET_ROOMS, holding->key,
                                   &holding->room_revision, reader_of(value.data, value.size)));
    bytes_destroy(&value);
    holding->unwritten = verdict != LEDGER_DONE;
    return verdict;
}

// After a conflict or a lapse, finds out whether anyone else has had the room. A write of ours that
// went unanswered may be the cause, or NATS may have lost its data.
static enum ledger_verdict recheck_room(struct steward *steward, struct holding *holding)
{
    struct stamp stamp;
    enum ledger_verdict verdict = read_room(steward, holding, &stamp, NULL);
    if (verdict == LEDGER_UNKNOWN)
        return verdict;
    if (verdict != LEDGER_ABSENT &&
        (stamp.epoch != holding->epoch || stamp.node != steward->arcade->node))
        return LEDGER_CONFLICT;
    holding->room_revision = stamp.revision;
    holding->unwritten |= verdict == LEDGER_ABSENT;
    return LEDGER_DONE;
}

static enum ledger_verdict save(struct steward *steward, struct holding *holding)
{
    enum ledger_verdict verdict = write_room(steward, holding);
    if (verdict == LEDGER_CONFLICT && (verdict = recheck_room(steward, holding)) == LEDGER_DONE)
        verdict = write_room(steward, holding);
    return verdict;
}

static enum ledger_verdict renew(struct steward *steward, struct holding *holding)
{
    enum ledger_verdict verdict = write_lease(steward, holding);
    if (verdict != LEDGER_CONFLICT)
        return verdict;
    struct bytes value = {0};
    uint64_t revision;
    verdict = note(steward,
                   ledger_read(steward->ledger, BUCKET_LEASES, holding->name, &revision, &value));
    struct reader in = reader_of(value.data, value.size);
    bool ours = read_u32(&in) == steward->arcade->node;
    bytes_destroy(&value);
    if (verdict == LEDGER_UNKNOWN || (verdict == LEDGER_DONE && !ours))
        return verdict == LEDGER_UNKNOWN ? verdict : LEDGER_CONFLICT;
    holding->lease_revision = revision;
    verdict = write_lease(steward, holding);
    if (verdict == LEDGER_DONE && (verdict = recheck_room(steward, holding)) == LEDGER_UNKNOWN)
        holding->unwritten = true; // the write will tell
    return verdict;
}

static void lose(struct steward *steward, struct holding *holding)
{
    log_warning("Another node has taken over a room while this one was out of reach. Its viewers "
                "here now follow that node.");
    struct channel *channel = arcade_find(steward->arcade, holding->name);
    if (channel)
        channel_surrender(channel);
    channel_drop(channel);
    roster_expect(steward->roster, holding->name, holding->checksum);
    steward_release(steward, holding);
}

static void tend(struct steward *steward, struct holding *holding)
{
    enum ledger_verdict verdict = can_ask(steward) ? LEDGER_DONE : LEDGER_UNKNOWN;
    if (verdict == LEDGER_DONE && clock_ms() - holding->renewed_ms >= RENEW_MS)
        verdict = renew(steward, holding);
    if (verdict == LEDGER_DONE && holding->unwritten)
        verdict = save(steward, holding);
    if (verdict == LEDGER_CONFLICT) {
        lose(steward, holding);
    } else if (verdict == LEDGER_DONE && holding->closing) {
        bus_send(steward->bus, 0, PARCEL_GONE, holding->name, &(struct bytes){0});
        steward_release(steward, holding);
    }
}

void steward_round(struct steward *steward)
{
    for (struct holding *holding = LIST_FIRST(&steward->holdings), *next; holding; holding = next) {
        next = LIST_NEXT(holding, link);
        tend(steward, holding);
    }
}

void steward_checkpoint(struct steward *steward, const char *name, uint64_t epoch,
                        struct letter *record)
{
    struct holding *holding = steward_holding(steward, name);
    if (holding && holding->epoch == epoch) {
        letter_keep(&holding->record, record);
        holding->unwritten = true;
        if (!steward->leaving)
            tend(steward, holding);
    }
    letter_drop(record);
}

void steward_close(struct steward *steward, const char *name)
{
    struct holding *holding = steward_holding(steward, name);
    roster_forget(steward->roster, name);
    if (!holding) { // a replay's room has no lease
        bus_send(steward->bus, 0, PARCEL_GONE, name, &(struct bytes){0});
        return;
    }
    holding->closing = holding->unwritten = true;
    tend(steward, holding);
}

struct holding *steward_claim(struct steward *steward, const char *name, uint32_t checksum,
                              enum ledger_verdict *stored, struct bytes *record)
{
    *stored = steward_holding(steward, name) ? LEDGER_CONFLICT : LEDGER_UNKNOWN;
    if (*stored == LEDGER_CONFLICT || !can_ask(steward) || steward->leaving)
        return NULL;
    struct holding *holding = allocate(sizeof *holding);
    text_copy(holding->name, name, sizeof holding->name);
    snprintf(holding->key, sizeof holding->key, "%s.%08x", name, checksum);
    holding->checksum = checksum;
    tree_add(&steward->holdings_by_name, holding, order_strings);
    LIST_INSERT_HEAD(&steward->holdings, holding, link);

    struct stamp stamp = {0};
    *stored = write_lease(steward, holding);
    if (*stored == LEDGER_DONE)
        *stored = read_room(steward, holding, &stamp, record);
    if (*stored == LEDGER_CONFLICT || *stored == LEDGER_UNKNOWN) {
        forget(steward, holding);
        return NULL;
    }
    // The clock keeps epochs rising even across a closed room, or a ledger that was lost.
    struct timespec now;
    clock_gettime(CLOCK_REALTIME, &now);
    uint64_t now_ms = (uint64_t)now.tv_sec * 1000 + (uint64_t)now.tv_nsec / 1000000;
    holding->epoch = stamp.epoch < now_ms ? now_ms : stamp.epoch + 1;
    holding->room_revision = stamp.revision;
    return holding;
}

bool steward_confirm(struct steward *steward, struct holding *holding, const struct room *room)
{
    holding->record = room_record(room);
    if (write_room(steward, holding) == LEDGER_DONE)
        return true;
    steward_release(steward, holding);
    return false;
}

// Rooms with people in them go first, so that their pause does not depend on how many sleep.
static void hand_over(struct steward *steward, bool unwritten)
{
    for (struct holding *holding = LIST_FIRST(&steward->holdings), *next; holding; holding = next) {
        next = LIST_NEXT(holding, link);
        if (holding->unwritten != unwritten)
            continue;
        bool saved = can_ask(steward) && (!unwritten || save(steward, holding) == LEDGER_DONE);
        uint32_t heir =
            saved && !holding->closing ? roster_place(steward->roster, NULL, holding->checksum) : 0;
        char name[ROOM_NAME_SIZE];
        struct bytes body = {0};
        text_copy(name, holding->name, sizeof name);
        bytes_put_u32(&body, holding->checksum);
        steward_release(steward, holding);
        if (heir)
            bus_send(steward->bus, heir, PARCEL_ADOPT, name, &body);
        bytes_destroy(&body);
    }
}

void steward_hand_over(struct steward *steward)
{
    steward->unanswered = false;
    hand_over(steward, true);
    hand_over(steward, false);
    if (!can_ask(steward))
        log_warning("NATS is out of reach, so the rooms were not handed over. Other nodes will "
                    "resume them from their last checkpoints.");
}
