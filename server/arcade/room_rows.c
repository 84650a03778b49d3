#include "room_rows.h"

#include <zlib.h>

#include "basics.h"
#include "log.h"
#include "store.h"
#include "text.h"

enum row_kind rows_read(const char *row, struct closure *closure)
{
    char text[ROW_NAME_SIZE], *tag = text;
    text_copy(text, row ? row : "", sizeof text);
    const char *name = strsep(&tag, "/"), *kind = strsep(&tag, "/");
    if (!text_is_slug(name, ROOM_NAME_LENGTH))
        return ROW_OTHER;
    text_copy(closure->name, name, sizeof closure->name);
    if (!kind)
        return ROW_ROOM;
    if (!tag || !text_is_slug(tag, ROOM_ID_SIZE - 1))
        return ROW_OTHER;
    text_copy(closure->id, tag, sizeof closure->id);
    return strcmp(kind, "closed") == 0    ? ROW_CLOSED
           : strcmp(kind, "dormant") == 0 ? ROW_DORMANT
                                          : ROW_OTHER;
}

void rows_move(struct store *store, const char *row, uint32_t checksum, struct reader record,
               const char *kind)
{
    char aside[ROW_NAME_SIZE];
    snprintf(aside, sizeof aside, "%.*s/%s/%08x", (int)strcspn(row, "/"), row, kind,
             (unsigned)crc32_z(0, record.data, record.size));
    if (strcmp(aside, row) == 0)
        return;
    store_put_room(store, aside, checksum, record);
    store_delete_room(store, row, checksum);
}

void rows_put(struct store *store, struct stored_room *room)
{
    const struct room_copy *copy = &room->copy;
    store_put_room(store, copy->name, copy->checksum, blob_reader(copy->record));
    if (strcmp(room->row, copy->name) != 0)
        store_delete_room(store, room->row, copy->checksum);
    text_copy(room->row, copy->name, sizeof room->row);
}

void rows_set_aside(struct store *store, struct stored_room *room, const struct room_copy *twin,
                    bool listed, const char *reason)
{
    char name[ROOM_NAME_SIZE];
    bool loggable = room->copy.listed;
    text_copy(name, room->copy.name, sizeof name);
    room_copy_set_aside(&room->copy, twin, listed);
    rows_put(store, room);
    if (loggable)
        log_warning("Room %s: %s This server's is kept as %s, with its keys, saves and replays.",
                    name, reason, room->copy.name);
    else
        log_warning("An unlisted room: %s This server's is kept with \"%s\" at the end of its "
                    "name, and with its keys, saves and replays.",
                    reason, strrchr(room->copy.name, '-'));
}

void rows_put_closure(struct store *store, const struct closure *closure)
{
    char row[ROW_NAME_SIZE];
    snprintf(row, sizeof row, "%s/closed/%s", closure->name, closure->id);
    store_put_room(store, row, closure->checksum, (struct reader){0});
}

void rows_delete_closure(struct store *store, const struct closure *closure)
{
    char row[ROW_NAME_SIZE];
    snprintf(row, sizeof row, "%s/closed/%s", closure->name, closure->id);
    store_delete_room(store, row, closure->checksum);
}
