// Judges one viewer's link. A writable socket says nothing at our bit rates, as the buffers on the
// way hold many seconds, so the viewer is sent numbered probes to acknowledge. Whatever a round
// trip takes beyond the quickest one is time spent in a queue.
//
// A queue that keeps growing costs the viewer its forecast, and then its sound, which is most of
// the stream. A long one stops everything until it has drained, after which the viewer skips to a
// fresh scene. If that keeps happening without sound, frames are bunched: sixty TCP headers a
// second are 25 kbit/s.
//
// A wide link also stalls, when a phone is busy or a packet is lost, and giving anything up would
// not help it. It is known by its backlog, which is answered far faster than it was sent.
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { LAG_MAX_PROBES = 16, LAG_LIMIT_MS = 400 };

struct lag_trip {
    int64_t sent_ms, answered_ms;
};

// Starts zeroed. Times are monotonic milliseconds.
struct lag {
    int64_t sent_ms[LAG_MAX_PROBES]; // by the probe's number
    bool follows_picture[LAG_MAX_PROBES];
    uint8_t next, waiting;
    int64_t last_probe_ms;
    int base_ms;       // the quickest round trip, plus one; 0 until there is one
    int queue_ms;      // in the latest answer
    int64_t grace_ms;  // until when a picture may still hold others up
    int64_t excuse_ms; // until when a stall may be the artwork's doing

    int slow_answers, least_queue_ms; // the present run of slow answers
    int64_t long_wait_ms;             // when the present run of pictures beyond the limit began
    struct lag_trip latest, first_drained;
    bool draining, excused, relapsed, muted, bunched;
    int64_t resumed_ms, muted_ms, unmute_ms, unmuted_ms, unbunch_ms, poor_until_ms;
    int64_t forecast_ms, shed_ms; // when a forecast was last sent; when it was last given up
    int mute_span_ms;
    int window; // JPEG frames that may be under way, less one
};

bool lag_can_probe(const struct lag *lag);
// Returns the number to send.
uint8_t lag_probe(struct lag *lag, int64_t now_ms);
void lag_answer(struct lag *lag, uint8_t number, int64_t now_ms);
// Allows for a message of this size to cross the slowest link that we support.
void lag_allow(struct lag *lag, size_t size, int64_t now_ms);
// For the artwork, which may take seconds. Nothing should pile up behind it, so a stall comes as
// usual, but is not held against the link.
void lag_excuse(struct lag *lag, size_t size, int64_t now_ms);
// How long the oldest probe has gone unanswered; 0 if none has.
int64_t lag_silence_ms(const struct lag *lag, int64_t now_ms);
// False without sound, and while sound would only pile up behind a picture.
bool lag_admits_sound(const struct lag *lag, int64_t now_ms);

// Whether more is being sent than the link carries. It shows before the sound is given up.
bool lag_is_strained(const struct lag *lag, int64_t now_ms);
// Whether a FORECAST may be sent now, as it then must be. The room gives its forecast up in steps,
// and a queue that grows faster than that takes it away at once.
bool lag_admit_forecast(struct lag *lag, int64_t now_ms);

enum lag_verdict {
    LAG_FLOWING,
    LAG_STALLED,  // from now on send nothing but one last probe
    LAG_DRAINING, // keep waiting
    LAG_DRAINED,  // send a probe, then a fresh scene
};

enum lag_verdict lag_judge(struct lag *lag, int64_t now_ms);

static inline bool lag_is_poor(const struct lag *lag, int64_t now_ms)
{
    return lag->muted || now_ms < lag->poor_until_ms;
}
