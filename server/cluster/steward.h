// Owning rooms. The steward is a thread that holds this node's leases, writes its checkpoints and
// takes over abandoned rooms. Everything here runs on its loop.
//
// A node gets a room by creating its lease, and then writes the room's checkpoint with a higher
// epoch. Every later write names the revision that it replaces, so from then on a former owner's
// writes fail, and its letters, which carry its epoch, are ignored.
#pragma once

#include "founding.h"
#include "ledger.h"
#include "roster.h"

struct holding {
    char name[ROOM_NAME_SIZE]; // first, as the key
    char key[LEDGER_KEY_SIZE]; // of its checkpoint: the name and its ROMs' checksum
    uint32_t checksum;
    uint64_t epoch, lease_revision, room_revision;
    int64_t renewed_ms;
    struct letter *record; // the latest checkpoint
    bool unwritten, closing;
    LIST_ENTRY(holding) link;
};

struct steward {
    struct arcade *arcade;
    struct bus *bus;
    struct ledger *ledger;
    struct roster *roster;
    struct loop *loop;
    struct timer timer;
    bool leaving, unanswered;

    void *holdings_by_name;
    LIST_HEAD(, holding) holdings;

    struct seeds seeds;
    int64_t round_ms, calm_ms, connected_ms, scanned_ms;
};

// steward.c
// Looks after leases and checkpoints; to be called a few times a second.
void steward_round(struct steward *steward);
// Takes the letter.
void steward_checkpoint(struct steward *steward, const char *name, uint64_t epoch,
                        struct letter *record);
void steward_close(struct steward *steward, const char *name);
// Gives every room, already suspended, to another node.
void steward_hand_over(struct steward *steward);
void steward_forget_all(struct steward *steward);

struct holding *steward_holding(struct steward *steward, const char *name);
// Wins the room's lease, and reads its checkpoint: `stored` is LEDGER_DONE, with the record
// appended, or LEDGER_ABSENT or LEDGER_DELETED. On failure, returns NULL with `stored` at
// LEDGER_CONFLICT if another node has the lease, or at LEDGER_UNKNOWN.
struct holding *steward_claim(struct steward *steward, const char *name, uint32_t checksum,
                              enum ledger_verdict *stored, struct bytes *record);
// Ends a claim: the first by writing the room's checkpoint, and releasing it if that fails.
bool steward_confirm(struct steward *steward, struct holding *holding, const struct room *room);
void steward_release(struct steward *steward, struct holding *holding);

// takeover.c
// Notes every room in the ledger and among the seeds, so that those without an owner get one.
void takeover_scan(struct steward *steward);
// At the start, nobody is waited for.
void takeover_round(struct steward *steward, bool starting);
void takeover_adopt(struct steward *steward, const struct sighting *sighting);
// Makes the room of a LETTER_CREATE here.
void takeover_found(struct steward *steward, const struct letter *request);
