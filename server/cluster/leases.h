// Owning rooms. One thread holds this node's leases, writes its checkpoints and takes over
// abandoned rooms. Everything here runs on its loop.
//
// A node gets a room by creating its lease, and then writes the room's checkpoint with a higher
// epoch. Every later write names the revision that it replaces, so from then on a former owner's
// writes fail, and its letters, which carry its epoch, are ignored.
#pragma once

#include "jetstream.h"
#include "replay_finder.h"
#include "roster.h"
#include "seeds.h"

struct holding {
    char name[ROOM_NAME_SIZE];    // first, as the key
    char key[JETSTREAM_KEY_SIZE]; // of its checkpoint: the name and its ROMs' checksum
    uint32_t checksum;
    uint64_t epoch, lease_revision, room_revision;
    uint64_t last_part; // the revision of the latest that may be stored, or 0: see record_parts.h
    int64_t renewed_ms;
    struct blob *record; // the latest checkpoint
    bool unwritten, closing, expired;
    bool moved; // to a key that it has yet to write, and that may hold an earlier build's record
    LIST_ENTRY(holding) link;
};

struct leases {
    struct arcade *arcade;
    struct bus *bus;
    struct jetstream *jetstream;
    struct roster *roster;
    struct replay_finder *finder;
    struct loop *loop;
    struct timer timer;
    bool leaving, unanswered, games_changed;

    void *holdings_by_name;
    LIST_HEAD(, holding) holdings;

    struct seeds seeds;
    LIST_HEAD(, offer) offers;
    TAILQ_HEAD(marks, mark) marks; // the latest first
    size_t mark_count;
    uint64_t highest_epoch; // that this node has taken
    int64_t round_ms, calm_ms, connected_ms, scanned_ms;
};

// leases.c
// Looks after leases and checkpoints; to be called a few times a second.
void leases_round(struct leases *leases);
// Takes the record. The checksum is another than before if the room's game was rebuilt.
void leases_checkpoint(struct leases *leases, const char *name, uint64_t epoch, uint32_t checksum,
                       struct blob *record);
// Erases what a room that is held here has stored under ROMs that it no longer runs.
void leases_forget_build(struct leases *leases, const char *name, uint32_t checksum);
void leases_close(struct leases *leases, const char *name, bool expired);
// Tells the other nodes. `closure` is NULL for a room that leaves no mark.
void leases_say_gone(struct leases *leases, const char *name, const struct closure *closure);
// Another node says that it has closed this room.
void leases_take_closure(struct leases *leases, const struct closure *closure);
// Gives a room, already suspended, to a node with this game. If that fails it is resumed as any
// abandoned room is.
void leases_pass_on(struct leases *leases, const char *name, const char *game);
// Gives every room, already suspended, to another node.
void leases_hand_over(struct leases *leases);
void leases_forget_all(struct leases *leases);

// Once NATS has failed to answer, nothing more is tried until the next round.
bool leases_can_ask(const struct leases *leases);
// Reads a checkpoint without the lease. `record` is NULL unless the verdict is JETSTREAM_DONE.
enum jetstream_verdict leases_peek(struct leases *leases, const char *name, uint32_t checksum,
                                   struct blob **record);
// Of the room with this record, which may be NULL, and this room_checksum.
struct needs needs_of(struct blob *record, uint32_t checksum);
// The epoch of a room's checkpoint, or 0.
uint64_t leases_peek_epoch(struct leases *leases, const char *name, uint32_t checksum);
// Replaces the checkpoint `old` with `record`, either of which may be NULL for none. Whoever runs
// the old one loses it. False if it was not done, as when the checkpoint is no longer `old`.
bool leases_replace(struct leases *leases, const char *name, uint32_t checksum, struct blob *old,
                    struct blob *record);

struct holding *leases_holding(struct leases *leases, const char *name);
// Wins the room's lease, and reads its checkpoint: `stored` is JETSTREAM_DONE, with the record
// appended, or JETSTREAM_ABSENT or JETSTREAM_DELETED. On failure, returns NULL with `stored` at
// JETSTREAM_CONFLICT if another node has the lease, or at JETSTREAM_UNKNOWN.
struct holding *leases_claim(struct leases *leases, const char *name, uint32_t checksum,
                             enum jetstream_verdict *stored, struct bytes *record);
// Ends a claim: the first by writing the room's checkpoint, and releasing it if that fails.
bool leases_confirm(struct leases *leases, struct holding *holding, const struct room *room);
void leases_release(struct leases *leases, struct holding *holding);

// offers.c
// Takes the seeds' stored rooms and closures.
void offers_init(struct leases *leases);
void offers_destroy(struct leases *leases);
// Does a slice of the comparing; at the start, all of it.
void offers_round(struct leases *leases, bool starting);
// Takes this node's last record of a room that another node has run since.
void offers_add(struct leases *leases, struct blob *record);
// Until this is false the room may not run here, as it would overwrite this node's own copy.
bool offers_waiting(const struct leases *leases, const char *name, uint32_t checksum);
// The cluster has a room of this name.
void offers_note_room(struct leases *leases, const char *name, uint32_t checksum);
// Keeps the mark. That of a room which this node closed also goes to JetStream.
void offers_note_closure(struct leases *leases, const struct closure *closure, bool own);
// For when JetStream may have lost them.
void offers_repeat_closures(struct leases *leases);
// JETSTREAM_DONE if this record's room was closed, JETSTREAM_ABSENT if not.
enum jetstream_verdict offers_find_closure(struct leases *leases, struct blob *record);
// False for a standing room, which leaves no mark.
bool closure_of(struct closure *closure, struct blob *record);

// takeover.c
void takeover_expect(struct leases *leases, const char *name, uint32_t checksum);
// Adopts the room now, if this node has its ROMs.
void takeover_resume(struct leases *leases, struct sighting sighting);
// The room no longer exists.
void takeover_end(struct leases *leases, const char *name);
// Notes every room in JetStream and among the seeds, so that those without an owner get one.
void takeover_scan(struct leases *leases);
// This node has other games. False if it must be tried again.
bool takeover_follow_games(struct leases *leases);
// At the start, nobody is waited for.
void takeover_round(struct leases *leases, bool starting);
void takeover_adopt(struct leases *leases, const struct sighting *sighting);
// Makes the room of a LETTER_CREATE here.
void takeover_create(struct leases *leases, const struct letter_create *request);
