// The land from the left fort to the middle fence, drawn in letters.
#include "map.h"

#include "screen.h"

#define KEY(letter, tile, pens) [letter - ' '] = {tile, PENS_##pens}

// clang-format off
const struct cell map_legend[] = {
    KEY(' ', TILE_BLANK, SKY), KEY('*', TILE_TWINKLE, SKY), KEY('A', TILE_CLOUD, SKY),
    KEY('B', TILE_CLOUD + 1, SKY), KEY('C', TILE_CLOUD + 2, SKY), KEY('D', TILE_CLOUD + 3, SKY),
    KEY('E', TILE_CLOUD + 4, SKY), KEY('F', TILE_CLOUD + 5, SKY), KEY('G', TILE_CLOUD + 6, SKY),
    KEY('H', TILE_CLOUD + 7, SKY), KEY('I', TILE_CLOUD + 8, SKY), KEY('J', TILE_CLOUD + 9, SKY),
    KEY('K', TILE_WISP, SKY), KEY('L', TILE_WISP + 1, SKY), KEY('M', TILE_WISP + 2, SKY),
    KEY('N', TILE_PEAK + 1, PEAKS), KEY('O', TILE_PEAK + 2, PEAKS), KEY('P', TILE_PEAK + 4, PEAKS),
    KEY('Q', TILE_PEAK + 5, PEAKS), KEY('R', TILE_PEAK + 6, PEAKS), KEY('S', TILE_PEAK + 7, PEAKS),
    KEY('(', TILE_SLOPE, PEAKS), KEY(')', TILE_SLOPE + 1, PEAKS), KEY('r', TILE_SLOPE + 2, PEAKS),
    KEY('#', TILE_SOLID, PEAKS), KEY(':', TILE_SOLID + 1, PEAKS), KEY('.', TILE_SOLID + 1, LAWN),
    KEY('h', TILE_HILL, LAWN), KEY('i', TILE_HILL + 1, LAWN), KEY('j', TILE_HILL + 2, LAWN),
    KEY('k', TILE_HILL + 3, LAWN), KEY('l', TILE_HILL + 3, LAWN | MIRROR_X),
    KEY('m', TILE_HILL + 2, LAWN | MIRROR_X), KEY('n', TILE_HILL + 1, LAWN | MIRROR_X),
    KEY('o', TILE_HILL, LAWN | MIRROR_X), KEY('a', TILE_TREE, LAWN), KEY('b', TILE_TREE + 1, LAWN),
    KEY('c', TILE_TREE + 2, LAWN), KEY('d', TILE_TREE + 3, LAWN), KEY('e', TILE_TREE + 4, LAWN),
    KEY('f', TILE_TREE + 5, LAWN), KEY('g', TILE_TREE + 6, LAWN), KEY('p', TILE_TREE + 7, LAWN),
    KEY('u', TILE_BUSH, LAWN), KEY('v', TILE_BUSH + 1, LAWN), KEY(',', TILE_TUFT, LAWN),
    KEY(';', TILE_TUFT + 1, LAWN), KEY('t', TILE_RAIL, LAWN), KEY('=', TILE_TURF, TURF),
    KEY('T', TILE_PLANKS, TURF), KEY('+', TILE_EARTH, EARTH), KEY('_', TILE_EARTH + 1, EARTH),
    KEY('~', TILE_WATER, WATER), KEY('!', TILE_FENCE, FENCE), KEY('|', TILE_FENCE + 1, FENCE),
    KEY('%', TILE_BRICK, LEFT), KEY('^', TILE_BATTLEMENT, LEFT), KEY('1', TILE_ROOF, LEFT),
    KEY('2', TILE_ROOF + 1, LEFT), KEY('3', TILE_ROOF + 1, LEFT | MIRROR_X),
    KEY('4', TILE_ROOF, LEFT | MIRROR_X), KEY('5', TILE_ROOF + 2, LEFT),
    KEY('6', TILE_ROOF + 3, LEFT), KEY('7', TILE_ROOF + 3, LEFT | MIRROR_X),
    KEY('8', TILE_ROOF + 2, LEFT | MIRROR_X), KEY('W', TILE_WINDOW, LEFT),
    KEY('<', TILE_GATE, LEFT), KEY('>', TILE_GATE, LEFT | MIRROR_X), KEY('[', TILE_GATEPOST, LEFT),
    KEY(']', TILE_GATEPOST, LEFT | MIRROR_X), KEY('x', TILE_RUBBLE, TURF),
};

static const char sky[] =
    "                                                                   ";

const char *const map_rows[MAP_ROWS] = {
    "        ABCDE  *          ABCDE  *           ABCDE      ABCDE  *   ",
    "   *    FGHIJ      KLM *  FGHIJ      KLM  *  FGHIJ   *  FGHIJ      ",
    sky, sky, sky, sky, sky, sky, sky, sky, sky,
    " 1234        KLM      KLM         KLM               KLM  *   KLM * ",
    " 5678     *        *         NO*         *      *        NO        ",
    " %%%%      NO               PQRS       *       NO       PQRS       ",
    " %WW%     PQRS     NO    * (::r#)     NO      PQRS     (::r#)      ",
    " %%%%^^^ (::r#)   PQRS    (::::r#)   PQRS    (::r#)   (::::r#)     ",
    "^%%%%%%%(::::r#) (::r#)  (::::::r#) (::r#)  (::::r#) (::::::r#)    ",
    "%%%%%%W%ab:::::::::::ab:ab:::::::::::::::::::::::::ab:ab:::::::::::",
    "%%W%%%%%cdhijklmno!::cd:cd:hijklmno::::::::hijklmnocd:cd:hijklmno:!",
    "%%%%%%%%ef........|uvef.ef..........uv....!........ef.ef..........|",
    "%%%%%%%%gp...uv...|..gp.gp.;.....,........|...uv...gp.gp....uv.;..|",
    "%%%%<>%%.......;..|.........uv..........;.|.,.....;.......,.......|",
    "%W%%[]%%..,.......|..;....................|.............;.....,...|",
    "%%%%[]%%....;.....|......,.....ttttttttttt|ttttttttttt..........;.|",
    "==================|============TTTTTTTTTTT|TTTTTTTTTTT============|",
    "+_+__+_+_+__+_+_+__+_+_+__+_+_+~~~~|~~~~~~|~~~~~~|~~~~+_+_+__+_+_+_",
    "_+__+_+__+_+__+_+__+_+__+_+__+_~~~~|~~~~~~|~~~~~~|~~~~+_+__+_+__+_+",
};

const char *const ruin_rows[FORT_ROWS] = {
    "        ",
    "        ",
    "        ",
    "        ",
    "        ",
    "        ",
    "::::::::",
    "::::::::",
    "........",
    "........",
    "x......x",
    "%x.x..x%",
    "%%x%xx%%",
};
// clang-format on
