// Owning rooms. One thread holds this node's leases, writes its checkpoints and takes over
// abandoned rooms. Everything here runs on its loop.
//
// A node gets a room by creating its lease, and then writes the room's checkpoint with a higher
// epoch. Every later write names the revision that it replaces, so from then on a former owner's
// writes fail, and its letters, which carry its epoch, are ignored.
#pragma once

#include "jetstream.h"
#include "roster.h"
#include "seeds.h"

struct holding {
    char name[ROOM_NAME_SIZE];    // first, as the key
    char key[JETSTREAM_KEY_SIZE]; // of its checkpoint: the name and its ROMs' checksum
    uint32_t checksum;
    uint64_t epoch, lease_revision, room_revision;
    int64_t renewed_ms;
    struct blob *record; // the latest checkpoint
    bool unwritten, closing;
    LIST_ENTRY(holding) link;
};

struct leases {
    struct arcade *arcade;
    struct bus *bus;
    struct jetstream *jetstream;
    struct roster *roster;
    struct loop *loop;
    struct timer timer;
    bool leaving, unanswered;

    void *holdings_by_name;
    LIST_HEAD(, holding) holdings;

    struct seeds seeds;
    int64_t round_ms, calm_ms, connected_ms, scanned_ms;
};

// leases.c
// Looks after leases and checkpoints; to be called a few times a second.
void leases_round(struct leases *leases);
// Takes the record.
void leases_checkpoint(struct leases *leases, const char *name, uint64_t epoch,
                       struct blob *record);
void leases_close(struct leases *leases, const char *name);
// Gives every room, already suspended, to another node.
void leases_hand_over(struct leases *leases);
void leases_forget_all(struct leases *leases);

struct holding *leases_holding(struct leases *leases, const char *name);
// Wins the room's lease, and reads its checkpoint: `stored` is JETSTREAM_DONE, with the record
// appended, or JETSTREAM_ABSENT or JETSTREAM_DELETED. On failure, returns NULL with `stored` at
// JETSTREAM_CONFLICT if another node has the lease, or at JETSTREAM_UNKNOWN.
struct holding *leases_claim(struct leases *leases, const char *name, uint32_t checksum,
                             enum jetstream_verdict *stored, struct bytes *record);
// Ends a claim: the first by writing the room's checkpoint, and releasing it if that fails.
bool leases_confirm(struct leases *leases, struct holding *holding, const struct room *room);
void leases_release(struct leases *leases, struct holding *holding);

// takeover.c
// Notes every room in JetStream and among the seeds, so that those without an owner get one.
void takeover_scan(struct leases *leases);
// At the start, nobody is waited for.
void takeover_round(struct leases *leases, bool starting);
void takeover_adopt(struct leases *leases, const struct sighting *sighting);
// Makes the room of a LETTER_CREATE here.
void takeover_create(struct leases *leases, const struct letter_create *request);
