#include "room_expiry.h"

#include "room_recording.h"
#include "room_send.h"
#include "room_tenure.h"

enum { PLAYBACK_EXPIRY_SECONDS = 60, RETURN_GRACE_SECONDS = 12 * 3600, IDLE_RECORD_MS = 3600000 };

static int64_t room_expiry(const struct room *room)
{
    int seconds = room->timeline.playback ? PLAYBACK_EXPIRY_SECONDS : room_keeping_seconds(room);
    if (!seconds || room->standing || room->kept || room->trouble || !LIST_EMPTY(&room->audiences))
        return 0;
    return room->used_ms + seconds * INT64_C(1000);
}

// The two clocks turn their seconds at different moments. So that the date stays the same from one
// look to the next, it is counted from the last use for as long as the clocks agree on that.
int64_t room_expiry_date(const struct room *room)
{
    int64_t expiry_ms = room_expiry(room);
    int64_t used_at = room->now.unix_s - (room->now.ms - room->used_ms) / 1000;
    if (room->used_at >= used_at - 1 && room->used_at <= used_at + 1)
        used_at = room->used_at;
    return expiry_ms ? used_at + (expiry_ms - room->used_ms) / 1000 : 0;
}

int64_t room_idle_seconds(const struct room *room)
{
    return LIST_EMPTY(&room->audiences) ? (room->now.ms - room->used_ms) / 1000 : 0;
}

// Visitors may have given up while the server was down or the ROMs were gone, so a room that comes
// back is given some time before it can expire.
static int64_t most_idle_on_return(const struct room *room)
{
    int expiry_s = room_keeping_seconds(room);
    return expiry_s > RETURN_GRACE_SECONDS ? expiry_s - RETURN_GRACE_SECONDS : 0;
}

void room_resume_idling(struct room *room, int64_t idle_s)
{
    int64_t most = most_idle_on_return(room);
    room->used_ms = room->now.ms - 1000 * (idle_s < 0 ? 0 : idle_s > most ? most : idle_s);
}

bool room_owes_idle_time(const struct room *room)
{
    return room_expiry(room) && !room->timeline.playback && most_idle_on_return(room);
}

int64_t room_review_ms(const struct room *room)
{
    int64_t expiry_ms = room_expiry(room), record_ms = room->record_ms + IDLE_RECORD_MS;
    return room_owes_idle_time(room) && record_ms < expiry_ms ? record_ms : expiry_ms;
}

void room_close(struct room *room, const char *reason)
{
    recordings_end(room);
    room->closed = true;
    room_send(room, letter_of_bye((struct addressee){0}, BYE_CLOSED, reason));
}

void room_expire(struct room *room, struct moment now)
{
    room->now = now;
    int64_t expiry_ms = room_expiry(room);
    if (expiry_ms && now.ms >= expiry_ms) {
        room_close(room, "The room was abandoned, and has expired.");
        return;
    }
    if (expiry_ms && now.ms >= room_review_ms(room) && !room_is_awake(room)) {
        room->record_ms = now.ms;
        room->outlet.checkpoint(room->outlet.user, room_checkpoint(room));
    }
    room->outlet.changed(room->outlet.user);
}
