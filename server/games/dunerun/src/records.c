#include "records.h"

#include <string.h>

#include "cabinet.h"
#include "scenery.h"
#include "screen.h"

enum { FIRST_ROW = 9, INITIALS_COLUMN = 20, SIGNING_FRAMES = 15 * 57, REPEAT_FRAMES = 10 };

struct record records[RECORD_COUNT];

void records_reset(void)
{
    static const struct record defaults[RECORD_COUNT] = {
        {300, "SUN"}, {200, "SKY"}, {150, "DRY"}, {100, "ERG"}, {50, "DEW"}};
    memcpy(records, defaults, sizeof records);
}

static void draw_initials(uint8_t rank)
{
    cursor = CELL(INITIALS_COLUMN, FIRST_ROW) + rank * 64;
    print(records[rank].initials);
}

void records_show(void)
{
    scenery_paint_page();
    cabinet_wait();
    ink = TILES_GOLD;
    print_centred(5, "BEST RIDERS");
    for (uint8_t rank = 0; rank < RECORD_COUNT; rank++) {
        ink = rank ? TILES_WHITE : TILES_GOLD;
        cursor = CELL(8, FIRST_ROW) + rank * 64;
        print_character('1' + rank);
        cursor += 2;
        print_score(records[rank].hundreds);
        draw_initials(rank);
    }
}

static char turn_letter(char letter)
{
    static uint8_t repeat_frames;
    if (!(controls & (LEFT | RIGHT)) || (!controls_pressed && --repeat_frames))
        return letter;
    repeat_frames = controls_pressed ? 2 * REPEAT_FRAMES : REPEAT_FRAMES / 2;
    sound_play(CUE_CLINK);
    if (controls & RIGHT)
        return letter == 'Z' ? 'A' : letter + 1;
    return letter == 'A' ? 'Z' : letter - 1;
}

// A start button ends the signing at once, so that nobody has to wait for another game.
static void sign(uint8_t rank)
{
    char *letter = records[rank].initials;
    *letter = 'A';
    players_starting = 0;
    for (uint16_t left = SIGNING_FRAMES; left && *letter && !players_starting; left--) {
        cabinet_wait();
        *letter = turn_letter(*letter);
        if (controls_pressed & (FIRE | JUMP)) {
            sound_play(CUE_DROP);
            left = SIGNING_FRAMES;
            if (*++letter)
                *letter = 'A';
        }
        ink = frames & 8 ? TILES_BLUE : TILES_RED;
        draw_initials(rank);
    }
}

void records_offer(uint16_t hundreds)
{
    uint8_t rank = RECORD_COUNT;
    for (; rank && hundreds > records[rank - 1].hundreds; rank--)
        if (rank < RECORD_COUNT)
            memcpy(&records[rank], &records[rank - 1], sizeof *records);
    if (rank == RECORD_COUNT)
        return;
    records[rank].hundreds = hundreds;
    memset(records[rank].initials, '-', INITIALS);
    records_show();
    sound_play(CUE_MIRAGE);
    ink = TILES_BLUE;
    print_centred(20, "STEER TO A LETTER");
    print_centred(22, "FIRE TO SIGN");
    sign(rank);
    sound_play(CUE_HUSH);
}
