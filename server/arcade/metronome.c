#include "metronome.h"

#include <sys/timerfd.h>
#include <unistd.h>

#include "log.h"
#include "metrics.h"

enum {
    LANES = 22,
    // A wake-up costs about as much as a room, so a lane takes this many before the next opens.
    LANE_COMPANY = 8,
    MAX_CATCH_UP = 4, // frames, after a stall
    LATE_NS = 4000000,
    EARLY_PARTS = 32, // a tick may be this part of its period early: half a millisecond
    ARREARS_A_MISS = 8,
    MOST_ARREARS = 64,
    SLICE_NS = 200000, // of spare time; a socket waits no longer than this for it
};

struct lane {
    struct metronome *metronome;
    int64_t period_ns, phase_ns, due_ns;
    size_t count;
    TAILQ_HEAD(, beat) beats;
    SLIST_ENTRY(lane) link;
};

struct metronome {
    struct loop *loop;
    bool measured;
    ev_io watcher;
    SLIST_HEAD(, lane) lanes;
    ev_idle spare_watcher;
    TAILQ_HEAD(beats, beat) wanting; // spare time
};

static struct lane *earliest(const struct metronome *metronome)
{
    struct lane *first = NULL;
    for (struct lane *lane = SLIST_FIRST(&metronome->lanes); lane; lane = SLIST_NEXT(lane, link))
        if (lane->count && (!first || lane->due_ns < first->due_ns))
            first = lane;
    return first;
}

// Setting the timer also clears its expiry, which saves reading it.
static void arm(struct metronome *metronome)
{
    const struct lane *lane = earliest(metronome);
    int64_t due_ns = lane ? lane->due_ns : 0;
    struct itimerspec when = {.it_value = {due_ns / 1000000000, due_ns % 1000000000}};
    timerfd_settime(metronome->watcher.fd, TFD_TIMER_ABSTIME, &when, NULL);
}

static void set_wanting(struct beat *beat, bool wanting)
{
    struct metronome *metronome = beat->lane->metronome;
    if (wanting == beat->wants_spare_time)
        return;
    beat->wants_spare_time = wanting;
    if (wanting) {
        struct beat *ahead = TAILQ_LAST(&metronome->wanting, beats);
        while (ahead && ahead->arrears > beat->arrears)
            ahead = TAILQ_PREV(ahead, beats, spare_link);
        if (ahead)
            TAILQ_INSERT_AFTER(&metronome->wanting, ahead, beat, spare_link);
        else
            TAILQ_INSERT_HEAD(&metronome->wanting, beat, spare_link);
        ev_idle_start(loop_events(metronome->loop), &metronome->spare_watcher);
        return;
    }
    TAILQ_REMOVE(&metronome->wanting, beat, spare_link);
    if (TAILQ_EMPTY(&metronome->wanting))
        ev_idle_stop(loop_events(metronome->loop), &metronome->spare_watcher);
}

// One that got no time at all, as in a stall, is not to blame.
static void review_arrears(struct beat *beat)
{
    if (!beat->wants_spare_time) {
        beat->arrears -= beat->arrears > 0;
    } else if (beat->had_spare_time) {
        set_wanting(beat, false);
        beat->arrears += beat->arrears < MOST_ARREARS ? ARREARS_A_MISS : 0;
        set_wanting(beat, true);
    }
    beat->had_spare_time = false;
}

static void run_lane(struct metronome *metronome, struct lane *lane, int64_t now_ns)
{
    int64_t dropped = (now_ns - lane->due_ns) / lane->period_ns - MAX_CATCH_UP;
    if (dropped > 0) {
        lane->due_ns += dropped * lane->period_ns;
        if (metronome->measured)
            metric_add(METRIC_DROPPED_TICKS, dropped * (int64_t)lane->count);
    }
    int64_t due_ns = lane->due_ns;
    lane->due_ns += lane->period_ns;
    for (struct beat *beat = TAILQ_FIRST(&lane->beats), *next; beat; beat = next) {
        next = TAILQ_NEXT(beat, link);
        int64_t start_ns = now_ns;
        review_arrears(beat);
        beat->tick(beat);
        now_ns = clock_ns();
        if (!metronome->measured)
            continue;
        metric_add(METRIC_TICKS, 1);
        if (start_ns - due_ns > LATE_NS)
            metric_add(METRIC_LATE_TICKS, 1);
        metric_observe(HISTOGRAM_TICK_DELAY, start_ns > due_ns ? start_ns - due_ns : 0);
        metric_observe(HISTOGRAM_TICK_TIME, now_ns - start_ns);
    }
}

static bool is_imminent(const struct lane *lane, int64_t now_ns)
{
    return lane && lane->due_ns - now_ns <= lane->period_ns / EARLY_PARTS;
}

// One lane a turn, so that sockets are served between lanes even when the loop is behind. Setting
// the timer and sleeping cost as much as a room, so for an imminent lane it is left expired.
static void on_timer(struct ev_loop *events, ev_io *watcher, int flags)
{
    (void)events, (void)flags;
    struct metronome *metronome = OWNER_OF(watcher, struct metronome, watcher);
    struct lane *lane = earliest(metronome);
    int64_t now_ns = clock_ns();
    if (is_imminent(lane, now_ns))
        run_lane(metronome, lane, now_ns);
    if (!is_imminent(earliest(metronome), clock_ns()))
        arm(metronome);
}

// Runs only in a turn of the loop in which nothing else had anything to do.
static void on_spare_time(struct ev_loop *events, ev_idle *watcher, int flags)
{
    (void)events, (void)flags;
    struct metronome *metronome = OWNER_OF(watcher, struct metronome, spare_watcher);
    int64_t now_ns = clock_ns(), due_ns = earliest(metronome)->due_ns;
    int64_t until_ns = now_ns + SLICE_NS < due_ns ? now_ns + SLICE_NS : due_ns;
    struct beat *beat = TAILQ_FIRST(&metronome->wanting);
    if (now_ns >= until_ns)
        return;
    beat->had_spare_time = true;
    if (!beat->use_spare_time(beat, until_ns))
        set_wanting(beat, false);
}

void metronome_ask_spare_time(struct beat *beat)
{
    set_wanting(beat, true);
}

struct metronome *metronome_new(struct loop *loop, bool measured)
{
    int fd = timerfd_create(CLOCK_MONOTONIC, TFD_NONBLOCK | TFD_CLOEXEC);
    if (fd < 0) {
        log_error("Cannot make a timer. Raise the limit on open files, or lower --threads.");
        _exit(1);
    }
    struct metronome *metronome = allocate(sizeof *metronome);
    metronome->loop = loop;
    metronome->measured = measured;
    ev_io_init(&metronome->watcher, on_timer, fd, EV_READ);
    // Controls that have already arrived are read first, and so make this frame.
    ev_set_priority(&metronome->watcher, -1);
    ev_io_start(loop_events(loop), &metronome->watcher);
    TAILQ_INIT(&metronome->wanting);
    ev_idle_init(&metronome->spare_watcher, on_spare_time);
    ev_set_priority(&metronome->spare_watcher, EV_MINPRI);
    return metronome;
}

void metronome_free(struct metronome *metronome)
{
    for (struct lane *lane = SLIST_FIRST(&metronome->lanes), *next; lane; lane = next) {
        next = SLIST_NEXT(lane, link);
        free(lane);
    }
    ev_io_stop(loop_events(metronome->loop), &metronome->watcher);
    close(metronome->watcher.fd);
    free(metronome);
}

static struct lane *choose_lane(struct metronome *metronome, int64_t period_ns)
{
    struct lane *best = NULL;
    int64_t lanes = 0;
    for (struct lane *lane = SLIST_FIRST(&metronome->lanes); lane; lane = SLIST_NEXT(lane, link)) {
        if (lane->period_ns != period_ns)
            continue;
        if (lane->count && lane->count < LANE_COMPANY)
            return lane;
        if (!best || lane->count < best->count)
            best = lane;
        lanes++;
    }
    if (best && (!best->count || lanes == LANES))
        return best;
    struct lane *lane = allocate(sizeof *lane);
    lane->metronome = metronome;
    lane->period_ns = period_ns;
    lane->phase_ns = period_ns * (lanes * 9 % LANES) / LANES; // far from those made before it
    TAILQ_INIT(&lane->beats);
    SLIST_INSERT_HEAD(&metronome->lanes, lane, link);
    return lane;
}

void metronome_start(struct metronome *metronome, struct beat *beat, int64_t period_ns)
{
    struct lane *lane = beat->lane = choose_lane(metronome, period_ns);
    TAILQ_INSERT_TAIL(&lane->beats, beat, link);
    if (lane->count++ == 0) {
        int64_t now_ns = clock_ns();
        lane->due_ns = now_ns - (now_ns - lane->phase_ns) % period_ns + period_ns;
        arm(metronome);
    }
}

void metronome_stop(struct beat *beat)
{
    set_wanting(beat, false);
    TAILQ_REMOVE(&beat->lane->beats, beat, link);
    beat->lane->count--;
    beat->lane = NULL;
}
