#include "course.h"

#include "actors.h"
#include "cabinet.h"
#include "ground.h"
#include "scenery.h"

enum { PIECES_TO_PASS_A_FLAG = 6, NO_FLAG = 0 };

const uint8_t *course_next, *course_end, *course_checkpoint;
uint8_t course_speed, course_moved;

// In the order of air_key in tools/courses.cmake. A height of 0 is on the ground.
static const struct arrival {
    uint8_t kind, y;
} arrivals[] = {
    {NOBODY, 0},   {DROP, 191},     {DROP, 165},        {DROP, 148},        {DROP, 112},
    {SCARAB, 0},   {WASP, 160},     {WASP, 186},        {THORNBALL, 150},   {VULTURE, 120},
    {SCORPION, 0}, {SANDFISH, 232}, {SHIELD_GIFT, 172}, {SPREAD_GIFT, 172},
};

static uint8_t piece, pieces_to_flag;
static const uint8_t *flag;

static void choose_piece(void)
{
    static const uint8_t desert[8] = {0, PIECE_SCRUB, 0, 0, 0, PIECE_BONES, 0, 0};
    if (pieces_to_flag != NO_FLAG && !--pieces_to_flag)
        course_checkpoint = flag;
    if (course_next == course_end) {
        piece = desert[GROUND_COLUMN(0) >> 2];
        return;
    }
    piece = *course_next;
    if ((piece & 15) == PIECE_FLAG) {
        flag = course_next;
        pieces_to_flag = PIECES_TO_PASS_A_FLAG;
    }
    course_next++;
}

static void lay_column(void)
{
    uint8_t quarter = GROUND_COLUMN(0) & 3;
    if (!quarter)
        choose_piece();
    ground_lay(piece & 15);
    if (quarter == 1 && piece >> 4) {
        const struct arrival *arrival = &arrivals[piece >> 4];
        actor_place(255, arrival->y ? arrival->y : ground_top(0) - 16);
        actor_add(arrival->kind);
    }
}

static void show(void)
{
    // This offset makes a column's place in the map the sum of its x and the distance.
    GROUND_SCROLL = 1 - (uint8_t)ground_distance;
    scenery_scroll(ground_distance);
}

void course_clear(void)
{
    course_next = course_end;
    pieces_to_flag = NO_FLAG;
    ground_distance = 0;
    do {
        if (!(ground_distance & 63))
            cabinet_wait();
        lay_column();
        ground_distance += 8;
    } while ((uint8_t)ground_distance);
    show();
}

void course_advance(void)
{
    course_moved = (uint8_t)(course_speed + (frames & 1)) >> 1;
    for (uint8_t left = course_moved; left; left--) {
        if (!((uint8_t)ground_distance & 7))
            lay_column();
        ground_distance++;
    }
    show();
}
