#include "room_forecasts.h"

#include "forecaster.h"
#include "room_send.h"

static struct forecaster *forecaster_at(const struct room *room, int seat)
{
    const struct person *person = room_seated(room, seat);
    return person ? person->forecaster : NULL;
}

void forecasts_report(struct room *room, struct person *person, struct letter_shown shown)
{
    if (!person->forecaster && seats_seat_of(&room->seats, person) >= 0)
        person->forecaster =
            forecaster_new(&room->timeline, room->settings->forecast_ms, person->serial);
    if (person->forecaster)
        forecaster_report(person->forecaster, shown.frame, shown.lost, shown.strained);
}

void forecasts_tick(struct room *room, bool jumped)
{
    for (int seat = 0; seat < SEAT_COUNT; seat++)
        if (forecaster_at(room, seat))
            forecaster_tick(forecaster_at(room, seat), jumped);
}

void forecasts_rest(struct room *room)
{
    for (int seat = 0; seat < SEAT_COUNT; seat++)
        if (forecaster_at(room, seat))
            forecaster_rest(forecaster_at(room, seat));
}

// The first seat whose forecast is owed, or -1.
static int seat_owed(const struct room *room)
{
    for (int seat = 0; seat < SEAT_COUNT && !room->closed; seat++)
        if (forecaster_at(room, seat) && forecaster_at(room, seat)->owed)
            return seat;
    return -1;
}

bool room_wants_spare_time(const struct room *room)
{
    return seat_owed(room) >= 0;
}

void room_use_spare_time(struct room *room, int64_t until_ns, int64_t (*clock)(void))
{
    int seat = seat_owed(room);
    if (seat < 0)
        return;
    struct seat_outlook seats[SEAT_COUNT] = {0};
    for (int i = 0; i < SEAT_COUNT; i++) {
        const struct person *person = room_seated(room, i);
        if (person)
            seats[i] = (struct seat_outlook){
                &person->panel, person->forecaster ? &person->forecaster->stamps : NULL};
    }
    const struct person *player = room_seated(room, seat);
    struct bytes payload = {0};
    if (!forecaster_work(player->forecaster, &room->timeline, room->feed.shown, seats, seat,
                         room->now.ms, (struct spare_time){until_ns, clock}, &payload))
        return;
    struct letter_forecast forecast = {room->timeline.frame, blob_of_bytes(&payload)};
    room_send(room, letter_new((struct letter){LETTER_FORECAST, person_address(player),
                                               .forecast = forecast}));
    if (room->paused)
        forecaster_rest(player->forecaster);
}
