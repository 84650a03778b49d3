#include "shortfuse_bots.h"

#include "controls.h"
#include "seeded.h"
#include "unit.h"

#include <stdlib.h>

enum { PLAYER_BYTES = 16, LAND_WINTER = 2, LAND_NIGHT = 3 };

// A person takes about 15 frames to react.
const struct style novice = {"novice", HABIT_PLAY, 28, 20, 10, 25, 10, 0};
const struct style regular = {"regular", HABIT_PLAY, 21, 12, 6, 55, 50, 0};
const struct style expert = {"expert", HABIT_PLAY, 15, 6, 3, 85, 90, 0};

// In pixels from the fence and from the ground.
struct body {
    double x, y, speed_back, speed_up;
};

struct bomb {
    struct body body;
    double gravity;
    int side, flight_frames, receiver, target, is_smash, hits;
};

static int word_at(const struct machine *machine, int at)
{
    return machine_peek(machine, at) | machine_peek(machine, at + 1) << 8;
}

static struct body body_at(const struct machine *machine, int at)
{
    return (struct body){word_at(machine, at) / 256.0, word_at(machine, at + 2) / 256.0,
                         (int16_t)word_at(machine, at + 4) / 256.0,
                         (int16_t)word_at(machine, at + 6) / 256.0};
}

static struct body player_of(const struct machine *machine, int side)
{
    return body_at(machine, AT_PLAYERS + side * PLAYER_BYTES);
}

static struct bomb bomb_of(const struct machine *machine)
{
    return (struct bomb){.body = body_at(machine, AT_BOMB),
                         .side = machine_peek(machine, AT_BOMB + 8),
                         .gravity = machine_peek(machine, AT_BOMB + 9) / 256.0,
                         .flight_frames = machine_peek(machine, AT_BOMB + 11),
                         .receiver = machine_peek(machine, AT_BOMB + 12),
                         .target = machine_peek(machine, AT_BOMB + 13),
                         .is_smash = machine_peek(machine, AT_BOMB + 14),
                         .hits = machine_peek(machine, AT_BOMB + 15)};
}

static int depth_of(const struct machine *machine, int side)
{
    return machine_peek(machine, AT_COURT) == 4 * side ? 86 : 112;
}

int points_of(const struct machine *machine, int side)
{
    return machine_peek(machine, AT_PLAYERS + side * PLAYER_BYTES + 10);
}

int score_of(const struct machine *machine, int side)
{
    return 10 * word_at(machine, AT_SCORES + 2 * side);
}

void assert_all_in_order(const struct machine *machine)
{
    assert_int_equal(machine_peek(machine, AT_LATE_FRAMES), 0);
    if (!machine_peek(machine, AT_IN_RALLY))
        return;
    struct bomb bomb = bomb_of(machine);
    assert_in_range((int)bomb.body.x, 0, 104 + 15);
    assert_in_range((int)bomb.body.y, 0, 196);
    for (int side = 0; side < 2; side++) {
        assert_in_range((int)player_of(machine, side).x, 12, depth_of(machine, side) - 8);
        assert_in_range((int)player_of(machine, side).y, 0, 60);
    }
}

struct bot bot_new(struct style style, int side, uint32_t seed)
{
    return (struct bot){.style = style, .side = side, .chance = 2 * seed + side, .hits = -1};
}

static int below(struct bot *bot, int limit)
{
    return (int)(unit_random(&bot->chance) % (unsigned)limit);
}

// Small errors are the more usual.
static int error_within(struct bot *bot, int most)
{
    int first = below(bot, most + 1);
    return first - below(bot, most + 1);
}

static void plan_smash(struct bot *bot, struct bomb bomb, int rise_frames)
{
    struct body at = bomb.body;
    int frames = 0;
    for (; at.speed_up > 0 || at.y > 68; frames++) {
        at.y += at.speed_up;
        at.speed_up -= bomb.gravity;
    }
    double speed = at.speed_back < 0 ? -at.speed_back : at.speed_back;
    int x = (int)(bomb.target - speed * (bomb.flight_frames - frames));
    if (x < 0 || frames < rise_frames)
        return;
    bot->goal = x + 3;
    bot->jump_at =
        bomb.flight_frames - frames + rise_frames + error_within(bot, bot->style.error_frames);
}

static void plan(struct bot *bot, const struct machine *machine, struct bomb bomb)
{
    if (bomb.receiver != bot->side) {
        bot->goal = depth_of(machine, bot->side) / 2;
    } else {
        bot->goal = bomb.target - 5;
        if (!bomb.is_smash && below(bot, 100) < bot->style.smash_percent)
            plan_smash(bot, bomb, machine_peek(machine, AT_LAND) == LAND_NIGHT ? 24 : 18);
        bot->aims = below(bot, 100) < bot->style.aim_percent;
    }
    bot->goal += error_within(bot, bot->style.error_pixels);
}

static unsigned play(struct bot *bot, const struct machine *machine, unsigned forward,
                     unsigned back)
{
    if (!machine_peek(machine, AT_IN_RALLY)) {
        bot->hits = -1;
        bot->goal = 58;
        return 0;
    }
    struct bomb bomb = bomb_of(machine);
    struct body me = player_of(machine, bot->side), other = player_of(machine, !bot->side);
    int others_pad = machine_peek(machine, AT_PLAYERS + !bot->side * PLAYER_BYTES + 12);
    bot->others_steady_frames = others_pad == bot->others_pad ? bot->others_steady_frames + 1 : 0;
    bot->others_pad = others_pad;
    if (bomb.hits != bot->hits) {
        bot->hits = bomb.hits;
        bot->wait_frames = bot->style.reaction_frames + error_within(bot, 4);
        // A forecast shows the shot rightly unless the other has just moved.
        if (bot->others_steady_frames < bot->style.unseen_frames)
            bot->wait_frames += bot->style.unseen_frames - bot->others_steady_frames;
        bot->jump_at = -1;
        bot->aims = false;
    } else if (--bot->wait_frames == 0) {
        plan(bot, machine, bomb);
    }
    unsigned jump = bomb.flight_frames == bot->jump_at ? CONTROL_BUTTON1 : 0;
    if (bot->aims && bomb.side == bot->side && bomb.body.y - me.y < 40 &&
        abs((int)(bomb.body.x - me.x)) < 12)
        return me.y > 0 && other.x > depth_of(machine, !bot->side) / 2.0 ? back : forward;
    double x = me.x + me.speed_back * (machine_peek(machine, AT_LAND) == LAND_WINTER ? 5 : 1);
    return jump | (x > bot->goal + 2 ? forward : x < bot->goal - 2 ? back : 0);
}

unsigned bot_controls(struct bot *bot, const struct machine *machine)
{
    unsigned forward = bot->side ? CONTROL_LEFT : CONTROL_RIGHT;
    unsigned back = bot->side ? CONTROL_RIGHT : CONTROL_LEFT;
    unsigned mash = machine_frame(machine) % 8 < 4 ? CONTROL_BUTTON1 : 0;
    switch (bot->style.habit) {
    case HABIT_PLAY: return play(bot, machine, forward, back);
    case HABIT_STAND: return 0;
    case HABIT_FORWARD: return forward;
    case HABIT_BACK: return back;
    case HABIT_MASH: return mash | (play(bot, machine, forward, back) & ~CONTROL_BUTTON1);
    case HABIT_MASH_AT_FENCE: return mash | forward;
    case HABIT_RANDOM: break;
    }
    if (!below(bot, 12))
        bot->held = (unsigned)below(bot, 256) & (CONTROL_STICK | CONTROL_BUTTON1);
    return bot->held;
}
