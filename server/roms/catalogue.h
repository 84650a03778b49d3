// The sets that Coinop knows, as data. Another clone on a known board is one more row.
#pragma once

#include "cabinets.h"

enum {
    SET_MAX_ROMS = 20,
    ROM_MAX_SIZE = 0x2000,
    REGION_UNUSED = REGION_COUNT, // a timing PROM: part of the set, but nothing reads it
};

struct rom {
    const char *name; // MAME's; it usually ends in the chip's position on the board
    uint32_t crc;
    uint8_t region;
    uint16_t offset, size;
};

struct rom_set {
    const char *name, *title;
    const char *parent; // the set whose archive may hold the files that both share, or NULL
    enum board_kind kind;
    const struct cabinet_spec *cabinet;
    struct rom roms[SET_MAX_ROMS + 1]; // ends with a NULL name
};

struct built_in_game {
    const char *id, *title, *set;
    const struct game_switch *switches;
    const char *buttons[2];
    bool take_turns;
};

// A game whose files fit one of our sets, but whose board has something that ours lacks.
struct look_alike {
    const char *title, *needs;
    uint32_t crc; // of its first program file
};

// All end with a NULL name. Where files fit two sets equally well, the earlier set wins.
extern const struct rom_set catalogue_sets[];
extern const struct built_in_game catalogue_built_ins[];
extern const struct look_alike catalogue_look_alikes[];
extern const size_t catalogue_set_count;

// These ignore letter case, and give NULL for an unknown name.
const struct rom_set *catalogue_set(const char *name);
const struct built_in_game *catalogue_built_in(const char *id);

// Whether some set has such a file.
bool catalogue_has_size(uint64_t size);
bool catalogue_has_crc(uint32_t crc);
// The same for a program or graphics file, by the phrase_key() of its name.
bool catalogue_has_key(const char *key);

// Program and graphics are essential. Colour and sound PROMs can be stood in for.
bool rom_is_essential(const struct rom *rom);
// Whether the set's parent has the same file.
bool rom_is_shared(const struct rom_set *set, const struct rom *rom);
// What the file is for, in words: "program", "colour PROM".
const char *rom_purpose(const struct rom *rom);
// The phrase_key() of the name of one of the catalogue's files.
const char *rom_key(const struct rom_set *set, size_t slot);
