// Tiles, sprites and helper programs for a program that comes without. These bytes are part of such
// a game's checksum, so changing one would part the game from its saves, replays and scores.
#include <string.h>

#include "stand_ins.h"

enum { GLYPH_WIDTH = 5, GLYPH_HEIGHT = 7, TILE = 8, SPRITE = 16, CHIP_SIZE = 0x1000, INK = 3 };

// ASCII 20 to 5F. Each row is a digit in base 32, with the leftmost pixel highest.
static const char glyphs[][GLYPH_HEIGHT + 1] = {
    "0000000", "4444404", "AA00000", "0AVAVA0", "4FKE5U4", "PP248JJ", "8KK8LID", "4400000",
    "2488842", "8422248", "0LEVEL0", "044V440", "0000448", "000V000", "00000CC", "11248GG",
    "EHJLPHE", "4CK444V", "EH168GV", "U11E11U", "IIIV222", "VGGU11U", "EGGUHHE", "V124444",
    "EHHEHHE", "EHHF11E", "0400040", "0400448", "0248420", "00V0V00", "0842480", "EH16404",
    "0000000", "4AHHVHH", "UHHUHHU", "FGGGGGF", "UHHHHHU", "VGGUGGV", "VGGUGGG", "FGGJHHF",
    "HHHVHHH", "V44444V", "11111HE", "HIKOKIH", "GGGGGGV", "HRLLHHH", "HPPLJJH", "EHHHHHE",
    "UHHUGGG", "EHHHLID", "UHHUIHH", "FGGE11U", "V444444", "HHHHHHE", "HHHAA44", "HHHLLRH",
    "HHA4AHH", "HHA4444", "V1248GV", "E88888E", "GG84211", "E22222E", "4AH0000", "000000V",
};

static bool glyph_pixel(unsigned code, int x, int y)
{
    if (x < 0 || x >= GLYPH_WIDTH || y < 0 || y >= GLYPH_HEIGHT)
        return false;
    char digit = glyphs[code - ' '][y];
    return (digit <= '9' ? digit - '0' : digit - 'A' + 10) >> (GLYPH_WIDTH - 1 - x) & 1;
}

static unsigned hex_digit(unsigned value)
{
    return (unsigned char)"0123456789ABCDEF"[value % 16];
}

static bool in_disc(int x, int y, int side, int diameter)
{
    int across = 2 * x + 1 - side, down = 2 * y + 1 - side;
    return across * across + down * down <= diameter * diameter;
}

// Programs clear the screen with 00, 20 or 40, so all three are blank.
static unsigned tile_pen(unsigned code, int x, int y)
{
    if (code == 0)
        return 0;
    if (code < 0x10)
        return INK * glyph_pixel(hex_digit(code), x - 1, y);
    if (code < 0x20)
        return INK * in_disc(x, y, TILE, code < 0x14 ? 3 : TILE);
    if (code < 0x80)
        return INK * glyph_pixel(code < 0x60 ? code : code - 0x20, x - 1, y);
    bool edge = x == 0 || y == 0 || x == TILE - 1 || y == TILE - 1;
    return edge ? INK : code % 4;
}

// A ball with its number on it.
static unsigned sprite_pen(unsigned code, int x, int y)
{
    if (glyph_pixel(hex_digit(code / 16), x - 2, y - 4) ||
        glyph_pixel(hex_digit(code), x - 8, y - 4))
        return INK;
    return in_disc(x, y, SPRITE, SPRITE);
}

enum posture { UPRIGHT, MIRRORED, ON_ITS_SIDE };

// A shape is stored in strips of 4 x 8 pixels, the rightmost first.
static void put_namco_shape(uint8_t *rom, int side, unsigned code, enum posture posture)
{
    int strips = side / 4;
    for (int y = 0; y < side; y++) {
        for (int x = 0; x < side; x++) {
            int across = posture == UPRIGHT ? x : side - 1 - (posture == MIRRORED ? x : y);
            int down = posture == ON_ITS_SIDE ? x : y;
            unsigned pen = (side == TILE ? tile_pen : sprite_pen)(code, across, down);
            int strip = (x / 4 + 1) % strips + y / 8 * strips;
            rom[8 * strip + y % 8] |= (uint8_t)(((pen & 2) << 6 | (pen & 1) << 3) >> x % 4);
        }
    }
}

void stand_in_namco_graphics(uint8_t *bank)
{
    memset(bank, 0, 2 * (size_t)CHIP_SIZE);
    for (size_t code = 0; code < 256; code++)
        put_namco_shape(bank + 16 * code, TILE, (unsigned)code, ON_ITS_SIDE);
    for (size_t code = 0; code < 64; code++)
        put_namco_shape(bank + CHIP_SIZE + 64 * code, SPRITE, (unsigned)code, ON_ITS_SIDE);
}

// Tiles and sprites share the chip, so each gets half. The board mirrors a tile whose attribute
// is 0, and that is the one that should read well.
void stand_in_rallyx_graphics(uint8_t *rom)
{
    memset(rom, 0, CHIP_SIZE);
    for (size_t code = 0; code < 128; code++)
        put_namco_shape(rom + 16 * code, TILE, (unsigned)code, MIRRORED);
    for (size_t code = 32; code < 64; code++)
        put_namco_shape(rom + 64 * code, SPRITE, (unsigned)code, UPRIGHT);
}

// Columns eight pixels wide, a byte a row, with a chip for each bit of the pen. Image 0 is blank,
// as the board shows it wherever the program has put nothing.
static void put_m52_images(uint8_t *rom, int side)
{
    memset(rom, 0, 2 * (size_t)CHIP_SIZE);
    int size = side * side / 8;
    for (int at = size; at < CHIP_SIZE; at++) {
        for (int bit = 0; bit < 8; bit++) {
            unsigned code = (unsigned)(at / size) % 256;
            unsigned pen =
                (side == TILE ? tile_pen : sprite_pen)(code, at % size / side * 8 + bit, at % side);
            rom[at] |= (uint8_t)(pen >> 1 << (7 - bit));
            rom[CHIP_SIZE + at] |= (uint8_t)((pen & 1) << (7 - bit));
        }
    }
}

void stand_in_m52_graphics(uint8_t *tiles, uint8_t *sprites)
{
    put_m52_images(tiles, TILE);
    put_m52_images(sprites, SPRITE);
}

// Every vector leads to a branch to itself.
void stand_in_m52_sound(uint8_t *program)
{
    memset(program, 0, CHIP_SIZE);
    program[0] = 0x20;
    program[1] = 0xFE;
    for (int at = CHIP_SIZE - 16; at < CHIP_SIZE; at += 2)
        program[at] = 0xF0;
}

// The plane lies on its side, so a tile is two strips of 8 lines, with its bottom row first.
void stand_in_arabian_graphics(uint8_t *rom)
{
    enum { HALF = 0x4000, WHITE = 7 };
    memset(rom, 0, (size_t)2 * HALF);
    for (unsigned source = 0; source < 256 * 2 * TILE; source++) {
        for (int pixel = 0; pixel < 4; pixel++) {
            int x = (int)(source % TILE), y = TILE - 1 - (int)(source / TILE % 2 * 4) - pixel;
            unsigned pen = tile_pen(source / (2 * TILE), x, y);
            pen = pen == INK ? WHITE : pen;
            rom[source] |= (uint8_t)((pen & 1) << pixel | (pen & 2) << (3 + pixel));
            rom[HALF + source] |= (uint8_t)(pen >> 2 << pixel);
        }
    }
}

void stand_in_arabian_mcu(uint8_t *program)
{
    enum { SIZE = 0x800, ROWS = 6, LI = 0x90, JPL = 0x68 };
    // clang-format off
    static const uint8_t opening[] = {
        0x97, 0x02, 0x9F, 0x21, 0x01, 0x23,             // the address is 7Fx
        0x80, 0x93, 0x03,                               // R0: read the rows, and store nothing
    };
    uint8_t *next = (uint8_t *)memcpy(memset(program, 0, SIZE), opening, sizeof opening) + sizeof opening;
    for (unsigned row = 0; row < ROWS; row++) {
        uint8_t others = (uint8_t)~(1u << row);
        const uint8_t copy[] = {
            LI | others % 16, 0x81, 0x03,               // R1 and R2 choose the row
            LI | others / 16, 0x82, 0x03,
            0x12, 0x83, 0x03,                           // R3 = K
            LI | row, 0x01, 0x45, 0x41,                 // store it
        };
        next = (uint8_t *)memcpy(next, copy, sizeof copy) + sizeof copy;
    }
    static const uint8_t ending[] = {
        0x96, 0x01, 0x44, 0x12, 0x80,                   // A = the byte at 7F6
        0x1C, 0x96, 0x1C, 0x03,                         // its bit 0 goes through C to bit 3 of R0
        JPL, sizeof opening,
    };
    // clang-format on
    memcpy(next, ending, sizeof ending);
}
