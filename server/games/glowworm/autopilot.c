// Plays the demonstration: walks to the nearest dark bed, circles it and keeps away from bugs.
#include "cabinet.h"
#include "game.h"

enum { NO_BLOCK = 0, WARY_BLOCKS = 3, THINKING_KILOCYCLES = 4 };

static uint8_t goal; // a plot of the bed being circled
// The crossing in hand. Its ways out are weighed one a frame, as the worm comes up to it.
static uint8_t crossing, ways_weighed, best_way, best_appeal;

void autopilot_reset(void)
{
    goal = crossing = NO_BLOCK;
}

// On a stretch of path: keeps to the bed being circled if it is alongside, or else takes up one
// that is.
static void adopt_bed_beside(uint8_t path, uint8_t facing)
{
    uint8_t one = NEIGHBOUR(path, facing ^ DOWN), other = NEIGHBOUR(path, facing ^ UP);
    if (garden_is_dark_bed(goal) && (blocks[one] == blocks[goal] || blocks[other] == blocks[goal]))
        return;
    if (garden_is_dark_bed(one))
        goal = one;
    else if (garden_is_dark_bed(other))
        goal = other;
}

// Looks at one row of plots a frame, and changes to any dark one that is clearly nearer.
static void consider_goals(uint8_t from)
{
    static uint8_t row_block;
    row_block += 2 * ROW_STEP;
    uint8_t nearest = garden_is_dark_bed(goal) ? block_distance(from, goal) : UINT8_MAX;
    if (nearest < 7)
        return;
    for (uint8_t plot = row_block + BLOCK(2, 1); plot & 15; plot += 2) {
        if (!garden_is_dark_bed(plot))
            continue;
        uint8_t distance = block_distance(from, plot);
        if (distance < nearest) {
            nearest = distance;
            goal = plot;
        }
    }
}

static uint8_t appeal_of(uint8_t direction)
{
    static const uint8_t fears[WARY_BLOCKS] = {90, 70, 6};
    uint8_t path = NEIGHBOUR(crossing, direction), next = NEIGHBOUR(path, direction);
    if (blocks[path] & SOLID)
        return 0;
    uint8_t appeal = 150 - block_distance(next, goal), side = direction ^ DOWN;
    uint8_t one = NEIGHBOUR(path, side), other = NEIGHBOUR(path, REVERSE(side));
    if (garden_is_dark_bed(goal) && (blocks[one] == blocks[goal] || blocks[other] == blocks[goal]))
        appeal += 20;
    else if (garden_is_dark_bed(one) || garden_is_dark_bed(other))
        appeal += 8;
    if ((blocks[path] | blocks[next]) & DEW)
        appeal += 6;
    if (!(blocks[path] & LIT))
        appeal += 3;
    uint8_t danger = bugs_distance(next);
    if (danger < WARY_BLOCKS)
        appeal -= fears[danger];
    return appeal;
}

uint8_t autopilot_steer(const struct worm *worm)
{
    FRAME_SPEND(THINKING_KILOCYCLES);
    uint8_t block = block_at(worm->x, worm->y), back = REVERSE(worm->facing);
    if ((block & BLOCK(1, 1)) != BLOCK(1, 0)) {
        crossing = NO_BLOCK;
        uint8_t room = bugs_distance(NEIGHBOUR(block, worm->facing));
        if (room < 2 && bugs_distance(NEIGHBOUR(block, back)) > room)
            return back;
        adopt_bed_beside(block, worm->facing);
        consider_goals(block);
        return worm->facing;
    }
    if (block != crossing) {
        crossing = block;
        ways_weighed = best_appeal = 0;
    }
    if (ways_weighed == DIRECTIONS) {
        consider_goals(block);
        return best_way;
    }
    uint8_t appeal = appeal_of(ways_weighed);
    if (appeal && ways_weighed == back)
        appeal -= 30;
    if (appeal > best_appeal) {
        best_appeal = appeal;
        best_way = ways_weighed;
    }
    ways_weighed++;
    return worm->facing;
}
