#include "room_expiry.h"

#include "room_recording.h"
#include "room_send.h"
#include "room_tenure.h"

enum { PLAYBACK_EXPIRY_SECONDS = 60, RETURN_GRACE_SECONDS = 12 * 3600 };

int64_t room_expiry(const struct room *room)
{
    int seconds = room->timeline.playback ? PLAYBACK_EXPIRY_SECONDS : room_keeping_seconds(room);
    if (!seconds || room->standing || room->trouble || !LIST_EMPTY(&room->audiences))
        return 0;
    return room->used_at + seconds;
}

// Nobody could visit while the server was down or the ROMs were gone, so a room that comes back is
// given some time before it can expire.
int64_t room_used_at_on_return(const struct room *room, int64_t stored)
{
    int expiry_s = room_keeping_seconds(room);
    int64_t now = room->now.unix_s;
    int64_t earliest =
        now - (expiry_s > RETURN_GRACE_SECONDS ? expiry_s - RETURN_GRACE_SECONDS : 0);
    return stored < earliest ? earliest : stored > now ? now : stored;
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
    int64_t expires_at = room_expiry(room);
    if (expires_at && now.unix_s >= expires_at)
        room_close(room, "The room was abandoned, and has expired.");
}
