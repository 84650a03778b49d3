#include "visitor.h"

#include "basics.h"
#include "controls.h"
#include "wire.h"

// Random play soon loses, so a coin and a start follow each other this often.
static const int64_t coin_period_ns = 4000000000;

static int64_t random_below(int64_t limit)
{
    static unsigned short state[3] = {1, 2, 3};
    return (int64_t)(erand48(state) * (double)limit);
}

static void send_text(struct visitor *visitor, const char *text)
{
    websocket_send(&visitor->socket, OPCODE_TEXT, text, strlen(text));
}

static void send_records(struct visitor *visitor, const uint8_t *records, size_t size)
{
    if (visitor->distance)
        distance_hold_back(visitor->distance, records, size);
    else
        websocket_send(&visitor->socket, OPCODE_BINARY, records, size);
}

static void on_opened(struct websocket *socket)
{
    struct visitor *visitor = OWNER_OF(socket, struct visitor, socket);
    send_text(visitor,
              visitor->patient ? "{\"type\":\"hello\"}" : "{\"type\":\"hello\",\"acks\":true}");
    if (visitor->pause_ms)
        send_text(visitor, "{\"type\":\"sit\"}");
}

static unsigned choose_controls(struct visitor *visitor, int64_t now_ns)
{
    if (visitor->controls == CONTROL_COIN)
        return CONTROL_START1;
    if (now_ns >= visitor->coin_ns) {
        visitor->coin_ns = now_ns + coin_period_ns / 2 + random_below(coin_period_ns);
        return CONTROL_COIN;
    }
    return CONTROL_UP << random_below(4) | CONTROL_BUTTON1 * (unsigned)random_below(4);
}

void visitor_play(struct visitor *visitor)
{
    visitor->sent_ns = clock_ns();
    visitor->due_ns = INT64_MAX;
    visitor->controls = (uint16_t)choose_controls(visitor, visitor->sent_ns);
    visitor->tag = visitor->tag % 255 + 1;
    if (visitor->distance) {
        distance_press(visitor->distance, visitor->controls, visitor->tag);
        return;
    }
    uint8_t press[] = {RECORD_CONTROLS, 3, visitor->controls & 255, visitor->controls >> 8,
                       visitor->tag};
    uint8_t message[sizeof press + 4] = {[sizeof press] = RECORD_CONTROLS, 2, 0, 0};
    memcpy(message, press, sizeof press);
    websocket_send(&visitor->socket, OPCODE_BINARY, message,
                   visitor->patient ? sizeof message : sizeof press);
}

// The last term makes every phase of the server's tick equally likely.
static void plan_control(struct visitor *visitor, int64_t now_ns)
{
    int64_t pause_ns = visitor->pause_ms * INT64_C(1000000);
    visitor->due_ns =
        now_ns + pause_ns / 2 + random_below(pause_ns) + random_below(visitor->party->frame_ns);
}

static void note_press(struct visitor *visitor, uint16_t controls)
{
    bytes_put_u32(&visitor->party->history.presses, visitor->frame);
    bytes_put_u16(&visitor->party->history.presses, controls);
}

static void take_applied(struct visitor *visitor, struct reader payload, int64_t now_ns)
{
    read_u8(&payload);
    if (!visitor->pause_ms || read_u8(&payload) != visitor->tag)
        return;
    delays_add(&visitor->tally->control, now_ns - visitor->sent_ns);
    note_press(visitor, visitor->controls);
    if (visitor->patient)
        note_press(visitor, 0);
    // A far player's pause includes the wait for this.
    plan_control(visitor, visitor->distance ? visitor->sent_ns : now_ns);
}

static void take_scene(struct visitor *visitor, struct reader payload, int64_t now_ns)
{
    visitor->tally->skips += visitor->has_scene;
    visitor->has_scene = true;
    visitor->frame = read_u32(&payload);
    if (visitor->pause_ms)
        plan_control(visitor, now_ns);
}

static void take_delta(struct visitor *visitor)
{
    visitor->tally->faults += !visitor->has_scene;
    visitor->frame++;
    // A player who skips may miss an APPLIED, so the history ends there.
    struct history *history = &visitor->party->history;
    if (visitor->pause_ms && (!history->known_until || history->known_until + 1 == visitor->frame))
        history->known_until = visitor->frame;
}

static void note_arrival(struct visitor *visitor, unsigned frames, int64_t now_ns)
{
    struct party *party = visitor->party;
    int64_t origin_ns = now_ns - visitor->frame * party->frame_ns;
    if (origin_ns < party->origin_ns)
        party->origin_ns = origin_ns;
    visitor->tally->frames += frames;
    if (visitor->pause_ms)
        visitor->tally->batched_player_messages += frames > 1;
    else
        delays_add(&visitor->tally->late,
                   origin_ns - party->origin_ns + (frames - 1) * party->frame_ns);
}

static void take_records(struct visitor *visitor, struct reader in)
{
    struct tally *tally = visitor->tally;
    int64_t now_ns = clock_ns();
    unsigned frames = 0;
    for (struct record record; wire_next(&in, &record);) {
        if (visitor->sampled && (record.type == RECORD_SCENE || record.type == RECORD_DELTA))
            wire_put(&visitor->recording, record.type, record.payload.data, record.payload.size);
        if (visitor->distance)
            distance_take(visitor->distance, record, &tally->forecasts);
        switch (record.type) {
        case RECORD_SCENE: take_scene(visitor, record.payload, now_ns); break;
        case RECORD_DELTA:
            take_delta(visitor);
            frames++;
            break;
        case RECORD_APPLIED: take_applied(visitor, record.payload, now_ns); break;
        case RECORD_SOUND: tally->sound_packets++; break;
        case RECORD_PROBE:
            tally->probes++;
            send_records(visitor, (uint8_t[]){RECORD_ACK, 1, read_u8(&record.payload)}, 3);
            break;
        default: break;
        }
    }
    tally->faults += in.failed;
    if (visitor->distance)
        distance_send_due(visitor->distance, &visitor->socket);
    if (frames)
        note_arrival(visitor, frames, now_ns);
}

static void on_message(struct websocket *socket, unsigned opcode, struct reader payload)
{
    struct visitor *visitor = OWNER_OF(socket, struct visitor, socket);
    visitor->tally->messages++;
    visitor->tally->bytes += payload.size;
    if (opcode == OPCODE_BINARY) {
        visitor->joined = true;
        take_records(visitor, payload);
    } else if (memmem(payload.data, payload.size, "\"bye\"", 5)) {
        fprintf(stderr, "The server said %.*s\n", (int)payload.size, (const char *)payload.data);
    }
}

bool visitor_read(struct visitor *visitor)
{
    static const struct websocket_callbacks callbacks = {on_opened, on_message};
    return websocket_read(&visitor->socket, &callbacks);
}
