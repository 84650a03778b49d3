#include "lag.h"

enum {
    UNKNOWN_BASE_MS = 1500,
    SLOWEST_BYTES_PER_SECOND = 2500,
    // A run of slow answers that get slower means a link too narrow. After a stall they get faster.
    SLOW_MS = 120,
    SLOW_RUN = 3,
    GROWTH_MS = 100,
    RELAPSE_MS = 5000, // so does stalling again this soon
    POOR_MS = 5000,
    SHED_MS = 4500, // for the room, which hears of the strain, to run the lead down
    FIRST_MUTE_MS = 15000,
    LONGEST_MUTE_MS = 240000,
    BUNCHED_MS = 60000,
    MAX_WINDOW = 8,
};

bool lag_can_probe(const struct lag *lag)
{
    return lag->waiting < LAG_MAX_PROBES;
}

uint8_t lag_probe(struct lag *lag, int64_t now_ms)
{
    lag->sent_ms[lag->next % LAG_MAX_PROBES] = lag->last_probe_ms = now_ms;
    lag->waiting++;
    return lag->next++;
}

static int64_t oldest_ms(const struct lag *lag)
{
    return lag->sent_ms[(uint8_t)(lag->next - lag->waiting) % LAG_MAX_PROBES];
}

int64_t lag_silence_ms(const struct lag *lag, int64_t now_ms)
{
    return lag->waiting ? now_ms - oldest_ms(lag) : 0;
}

static int patience_ms(const struct lag *lag)
{
    return (lag->base_ms ? lag->base_ms : UNKNOWN_BASE_MS) + LAG_LIMIT_MS;
}

bool lag_admits_sound(const struct lag *lag, int64_t now_ms)
{
    return !lag->muted && lag_silence_ms(lag, now_ms) <= patience_ms(lag);
}

static bool is_shedding(const struct lag *lag, int64_t now_ms)
{
    return lag->shed_ms && now_ms - lag->shed_ms < SHED_MS;
}

bool lag_admit_forecast(struct lag *lag, int64_t now_ms)
{
    if (is_shedding(lag, now_ms))
        return false;
    lag->forecast_ms = now_ms;
    return true;
}

bool lag_is_strained(const struct lag *lag, int64_t now_ms)
{
    return lag_is_poor(lag, now_ms) || lag->bunched || is_shedding(lag, now_ms) ||
           (lag->slow_answers >= 2 && lag->queue_ms - lag->least_queue_ms >= GROWTH_MS / 4);
}

void lag_allow(struct lag *lag, size_t size, int64_t now_ms)
{
    int64_t from_ms = lag->grace_ms > now_ms ? lag->grace_ms : now_ms;
    lag->grace_ms = from_ms + (int64_t)size * 1000 / SLOWEST_BYTES_PER_SECOND;
    lag->slow_answers = 0;
    lag->follows_picture[lag->next % LAG_MAX_PROBES] = true;
}

void lag_excuse(struct lag *lag, size_t size, int64_t now_ms)
{
    lag->excuse_ms = now_ms + LAG_LIMIT_MS + (int64_t)size * 1000 / SLOWEST_BYTES_PER_SECOND;
}

// The sound is tried again later, and after longer each time that this soon fails.
static void mute(struct lag *lag, int64_t now_ms)
{
    if (lag->muted)
        return;
    if (!lag->mute_span_ms || now_ms - lag->unmuted_ms > FIRST_MUTE_MS)
        lag->mute_span_ms = FIRST_MUTE_MS;
    else if (lag->mute_span_ms < LONGEST_MUTE_MS)
        lag->mute_span_ms *= 2;
    lag->muted = true;
    lag->muted_ms = now_ms;
    lag->unmute_ms = now_ms + lag->mute_span_ms;
    lag->unbunch_ms = now_ms + BUNCHED_MS;
}

// One long wait may be a stall. If what was sent after it waits as long, each picture holds the
// sound up for more than a listener's buffer.
static void note_long_wait(struct lag *lag, int64_t sent_ms, int64_t now_ms)
{
    if (lag->queue_ms <= LAG_LIMIT_MS)
        lag->long_wait_ms = 0;
    else if (!lag->long_wait_ms)
        lag->long_wait_ms = now_ms;
    else if (sent_ms >= lag->long_wait_ms)
        mute(lag, now_ms);
}

static bool is_rush(struct lag_trip first, struct lag_trip last)
{
    return 2 * (last.answered_ms - first.answered_ms) < last.sent_ms - first.sent_ms;
}

void lag_answer(struct lag *lag, uint8_t number, int64_t now_ms)
{
    uint8_t later = (uint8_t)(lag->next - 1 - number);
    if (later >= lag->waiting)
        return;
    lag->waiting = later;
    int64_t sent_ms = lag->sent_ms[number % LAG_MAX_PROBES];
    int trip_ms = (int)(now_ms - sent_ms) + 1;
    if (!lag->base_ms || trip_ms < lag->base_ms)
        lag->base_ms = trip_ms;
    int before_ms = lag->queue_ms;
    lag->queue_ms = trip_ms - lag->base_ms;
    struct lag_trip trip = {sent_ms, now_ms};
    if (is_rush(lag->latest, trip))
        lag->slow_answers = 0;
    lag->latest = trip;
    if (lag->draining && !lag->first_drained.answered_ms)
        lag->first_drained = trip;

    // A probe that travelled alone says nothing of the link's width.
    bool followed_picture = lag->follows_picture[number % LAG_MAX_PROBES];
    lag->follows_picture[number % LAG_MAX_PROBES] = false;
    if (followed_picture)
        note_long_wait(lag, sent_ms, now_ms);
    if (followed_picture && lag->queue_ms < SLOW_MS / 3 && lag->window < MAX_WINDOW)
        lag->window++;
    else if (lag->queue_ms > SLOW_MS)
        lag->window /= 2;

    // Only what was sent after the last forecast tells whether the link carries the rest.
    if (lag->shed_ms && sent_ms <= lag->shed_ms)
        return;
    if (lag->queue_ms < SLOW_MS) {
        lag->slow_answers = 0;
        return;
    }
    if (lag->slow_answers++ == 0 || lag->queue_ms < lag->least_queue_ms)
        lag->least_queue_ms = lag->queue_ms;
    if (lag->slow_answers < SLOW_RUN || lag->queue_ms <= before_ms ||
        lag->queue_ms - lag->least_queue_ms < GROWTH_MS)
        return;
    if (lag->forecast_ms && sent_ms - lag->forecast_ms < RELAPSE_MS &&
        lag->forecast_ms > lag->shed_ms) {
        lag->shed_ms = now_ms;
        lag->slow_answers = 0;
    } else {
        mute(lag, now_ms);
    }
}

// A link that carries the sound also carries the headers, which are less.
static void relent(struct lag *lag, int64_t now_ms)
{
    if (lag->muted && now_ms >= lag->unmute_ms) {
        lag->muted = false;
        lag->unmuted_ms = now_ms;
    }
    if (lag->muted ? now_ms >= lag->unbunch_ms : now_ms - lag->unmuted_ms >= RELAPSE_MS)
        lag->bunched = false;
}

static void note_stall(struct lag *lag, int64_t now_ms)
{
    lag->draining = true;
    lag->excused = oldest_ms(lag) < lag->excuse_ms;
    lag->excuse_ms = 0;
    lag->relapsed = lag->resumed_ms && now_ms - lag->resumed_ms < RELAPSE_MS;
    lag->first_drained = (struct lag_trip){0};
}

// After a backlog that drained slowly.
static void lighten(struct lag *lag, int64_t now_ms)
{
    bool started_without_sound = lag->muted && lag->resumed_ms >= lag->muted_ms;
    if (started_without_sound) {
        lag->bunched = true;
        lag->unbunch_ms = now_ms + BUNCHED_MS;
    } else if (lag->relapsed) {
        mute(lag, now_ms);
    }
}

enum lag_verdict lag_judge(struct lag *lag, int64_t now_ms)
{
    if (lag->draining) {
        if (lag->waiting)
            return LAG_DRAINING;
        if (!is_rush(lag->first_drained, lag->latest))
            lighten(lag, now_ms);
        // The link is empty, so the next probe measures it anew: the route may have changed.
        lag->draining = false;
        lag->base_ms = 0;
        lag->resumed_ms = now_ms;
        if (!lag->excused)
            lag->poor_until_ms = now_ms + POOR_MS;
        return LAG_DRAINED;
    }
    relent(lag, now_ms);
    if (!lag->waiting)
        return LAG_FLOWING;
    int64_t start_ms = oldest_ms(lag) > lag->grace_ms ? oldest_ms(lag) : lag->grace_ms;
    if (now_ms - start_ms <= patience_ms(lag))
        return LAG_FLOWING;
    note_stall(lag, now_ms);
    return LAG_STALLED;
}
