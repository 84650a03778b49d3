// Rooms' rows in this server's own store. A room is stored under its name; what must not be opened
// or overwritten under that name has a row called NAME/KIND/TAG, which no room can be.
#pragma once

#include "room_copy.h"

struct store;

enum { ROW_NAME_SIZE = ROOM_NAME_SIZE + 28 };

struct stored_room {
    char row[ROW_NAME_SIZE];
    struct room_copy copy;
    bool placed; // while seeds are gathered
};

// The mark of a room that was closed in a cluster.
struct closure {
    char name[ROOM_NAME_SIZE], id[ROOM_ID_SIZE];
    uint32_t checksum;
};

enum row_kind { ROW_ROOM, ROW_DORMANT, ROW_CLOSED, ROW_OTHER };

// Fills in the closure's name for the first three, and its id for ROW_CLOSED.
enum row_kind rows_read(const char *row, struct closure *closure);
// Moves a record to a row of this kind: "dormant" or "unreadable".
void rows_move(struct store *store, const char *row, uint32_t checksum, struct reader record,
               const char *kind);
// Stores the copy under its own name, and deletes any other row that it had.
void rows_put(struct store *store, struct stored_room *room);
// Renames and stores the room as room_copy_set_aside does, and logs that with the `reason`.
void rows_set_aside(struct store *store, struct stored_room *room, const struct room_copy *twin,
                    bool listed, const char *reason);
void rows_put_closure(struct store *store, const struct closure *closure);
void rows_delete_closure(struct store *store, const struct closure *closure);
