#include "distance.h"

#include "basics.h"
#include "forecast_codec.h"
#include "scene_codec.h"

enum { REPORT_FRAMES = 4, MAX_HELD = 64, MAX_MESSAGE = 10 };

struct held_message {
    int64_t due_ns;
    size_t size;
    uint8_t data[MAX_MESSAGE];
};

struct distance {
    int64_t trip_ns;
    uint32_t settled_frame, shown, reported;
    bool lost;
    unsigned first, count;
    struct held_message held[MAX_HELD];
    struct scene settled;
    struct forecast forecast;
};

struct distance *distance_new(unsigned trip_ms)
{
    struct distance *distance = allocate(sizeof *distance);
    distance->trip_ns = trip_ms * INT64_C(1000000);
    return distance;
}

void distance_hold_back(struct distance *distance, const uint8_t *records, size_t size)
{
    if (distance->count == MAX_HELD || size > MAX_MESSAGE)
        abort();
    struct held_message *message =
        &distance->held[(distance->first + distance->count++) % MAX_HELD];
    *message = (struct held_message){clock_ns() + distance->trip_ns, size, {0}};
    memcpy(message->data, records, size);
}

void distance_press(struct distance *distance, uint16_t controls, uint8_t tag)
{
    uint32_t stamp = distance->shown + 1;
    uint8_t record[] = {RECORD_CONTROLS,
                        8,
                        controls & 255,
                        controls >> 8,
                        tag,
                        tag,
                        stamp & 255,
                        stamp >> 8 & 255,
                        stamp >> 16 & 255,
                        stamp >> 24};
    distance_hold_back(distance, record, sizeof record);
}

static void report(struct distance *distance)
{
    uint32_t frame = distance->shown;
    uint8_t record[] = {
        RECORD_SHOWN,      6,           FORECAST_VERSION, frame & 255, frame >> 8 & 255,
        frame >> 16 & 255, frame >> 24, distance->lost};
    distance_hold_back(distance, record, sizeof record);
    distance->reported = distance->settled_frame;
    distance->lost = false;
}

void distance_send_due(struct distance *distance, struct websocket *socket)
{
    if (distance->settled_frame - distance->reported >= REPORT_FRAMES)
        report(distance);
    for (int64_t now_ns = clock_ns(); distance->count; distance->count--) {
        const struct held_message *message = &distance->held[distance->first];
        if (message->due_ns > now_ns)
            break;
        websocket_send(socket, OPCODE_BINARY, message->data, message->size);
        distance->first = (distance->first + 1) % MAX_HELD;
    }
}

static void show(struct distance *distance, uint32_t frame)
{
    if (frame > distance->shown)
        distance->shown = frame;
}

static bool any_move_shows(const struct forecast *forecast)
{
    for (unsigned move = 0; move < MOVE_COUNT; move++)
        for (unsigned age = 0; forecast->head.moves >> move & 1 && age < forecast->head.depth;
             age++)
            if (forecast->branches[move][age].count)
                return true;
    return false;
}

static void take_forecast(struct distance *distance, struct reader payload,
                          struct forecast_tally *tally)
{
    distance->lost = !forecast_decode(&distance->forecast, &distance->settled, payload);
    if (distance->lost)
        return;
    const struct forecast_head *head = &distance->forecast.head;
    show(distance, distance->settled_frame + head->lead);
    tally->count++;
    tally->leads += head->lead;
    tally->branched += head->moves && head->depth;
    tally->mattering += any_move_shows(&distance->forecast);
}

void distance_take(struct distance *distance, struct record record, struct forecast_tally *tally)
{
    if (record.type == RECORD_FORECAST)
        take_forecast(distance, record.payload, tally);
    if (record.type != RECORD_SCENE && record.type != RECORD_DELTA)
        return;
    distance->settled_frame =
        record.type == RECORD_SCENE ? read_u32(&record.payload) : distance->settled_frame + 1;
    scene_apply(&distance->settled, record.payload.data, record.payload.size);
    show(distance, distance->settled_frame);
}
