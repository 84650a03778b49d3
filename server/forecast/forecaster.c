#include "forecaster.h"

#include "basics.h"
#include "metrics.h"

struct forecaster *forecaster_new(const struct timeline *timeline, int most_ms, uint8_t heard)
{
    int64_t most = most_ms * INT64_C(1000000) / board_frame_ns(timeline->prepared->game->board);
    if (most < 1)
        return NULL;
    struct forecaster *forecaster = allocate(sizeof *forecaster);
    forecaster->heard = heard;
    lead_init(&forecaster->lead, most < FORECAST_MAX_LEAD ? (unsigned)most : FORECAST_MAX_LEAD,
              timeline->frame);
    return forecaster;
}

void forecaster_rest(struct forecaster *forecaster)
{
    metric_add(METRIC_FORECASTS, forecaster->lookahead ? -1 : 0);
    lookahead_free(forecaster->lookahead);
    free(forecaster->plan);
    if (forecaster->sent)
        scene_destroy(&forecaster->sent->line);
    free(forecaster->sent);
    forecaster->lookahead = NULL;
    forecaster->plan = NULL;
    forecaster->sent = NULL;
    forecaster->aimed = false;
}

void forecaster_free(struct forecaster *forecaster)
{
    if (forecaster)
        forecaster_rest(forecaster);
    free(forecaster);
}

void forecaster_report(struct forecaster *forecaster, uint32_t shown, bool lost, bool strained)
{
    // What a client shows while it is lost says nothing of its distance.
    if (!lost)
        lead_report(&forecaster->lead, shown);
    if (strained)
        lead_strain(&forecaster->lead);
    if (lost && forecaster->sent)
        forecaster->sent->serial = 0;
}

void forecaster_hear(struct forecaster *forecaster, struct panel *panel, struct stamp stamp,
                     uint8_t serial, int64_t now_ms)
{
    struct stamps *stamps = &forecaster->stamps;
    uint32_t next = forecaster->lead.settled + 1;
    unsigned held = stamps->count ? stamps->items[stamps->count - 1].held : panel->held;
    stamp.held &= CONTROL_ALL;
    panel->heard_ms = now_ms;
    forecaster->heard = serial;
    if (stamp.held == held && !stamp.tag)
        return;
    if (stamp.held != held && forecaster->lead.frames) {
        bool late = frames_after(stamp.frame, next) < 0;
        metric_add(METRIC_STAMPS, 1);
        metric_add(METRIC_LATE_STAMPS, late);
        forecaster->moved = true;
        forecaster->late |= late;
    }
    stamps_add(stamps, stamp, next, lead_head(&forecaster->lead) + 1);
}

void forecaster_tick(struct forecaster *forecaster, bool jumped)
{
    lead_tick(&forecaster->lead, forecaster->owed);
    forecaster->jumped |= jumped;
    forecaster->aimed = false;
    forecaster->owed = forecaster->lead.frames > 0;
    if (!forecaster->owed && forecaster->lookahead)
        forecaster_rest(forecaster);
}

static void aim(struct forecaster *forecaster, const struct timeline *timeline,
                const struct seat_outlook seats[SEAT_COUNT], int seat, int64_t now_ms)
{
    if (!forecaster->lookahead) {
        forecaster->lookahead = lookahead_new();
        forecaster->plan = allocate(sizeof *forecaster->plan);
        forecaster->sent = allocate(sizeof *forecaster->sent);
        metric_add(METRIC_FORECASTS, 1);
    }
    plan_make(forecaster->plan, timeline, seats, seat, forecaster->lead.frames, now_ms);
    if (forecaster->lead.retreat)
        forecaster->plan->moves = 0;
    bool wrong = lookahead_aim(forecaster->lookahead, forecaster->plan,
                               forecaster->moved || forecaster->jumped);
    // The player's own move, heard in time, was on their screen already as a branch.
    bool foreseen = forecaster->moved && !forecaster->late && !forecaster->lead.retreat;
    metric_add(METRIC_CORRECTIONS, wrong && !foreseen && !forecaster->jumped);
    forecaster->moved = forecaster->late = forecaster->jumped = false;
    forecaster->planned_heard = forecaster->heard;
    forecaster->aimed = true;
}

bool forecaster_work(struct forecaster *forecaster, const struct timeline *timeline,
                     const struct scene *settled, const struct seat_outlook seats[SEAT_COUNT],
                     int seat, int64_t now_ms, struct spare_time time, struct bytes *out)
{
    if (!forecaster->aimed)
        aim(forecaster, timeline, seats, seat, now_ms);
    struct lookahead *lookahead = forecaster->lookahead;
    while (lookahead_step(lookahead))
        if (time.clock_ns() >= time.until_ns)
            return false;
    struct forecast_head head = {.lead = forecaster->lead.frames,
                                 .heard = forecaster->planned_heard,
                                 .moves = forecaster->plan->moves,
                                 .depth = lookahead_depth(lookahead),
                                 .ways = panel_ways(timeline->prepared->game->stick_ways)};
    forecast_encode(forecaster->sent, settled, head, lookahead_line(lookahead), lookahead_branch,
                    lookahead, out);
    forecaster->owed = false;
    return true;
}
