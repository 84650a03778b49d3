// The sets that Coinop knows, as data. listing/make.mjs makes it from MAME's listing and a table.
#pragma once

#include "cabinets.h"

enum {
    SET_MAX_ROMS = 24,
    CATALOGUE_MAX_SETS = 512,
    PATTERN_ROM_MAX_SIZE = 0x2000,
    REGION_UNUSED = REGION_COUNT, // such as a timing PROM: part of the set, but nothing reads it
};

// Part of a file, and where it goes in its region.
struct piece {
    uint32_t from, size, at;
};

struct rom {
    const char *name; // MAME's; it usually ends in the chip's position on the board
    uint32_t crc;
    uint8_t region;
    uint32_t offset, size;
    const struct piece *pieces; // instead of `offset`, ending with size 0; or NULL
};

// A byte of the program that is wrong in the only dump.
struct repair {
    uint16_t address;
    uint8_t value;
};

struct rom_set {
    const char *name, *title;
    const char *parent;     // the set whose archive may hold the files that both share, or NULL
    const char *later_name; // from MAME 0.252 on, or NULL
    const struct rom *roms; // ends with a NULL name
    // What Coinop lacks for it, to follow "needs"; or NULL. Such a set has nothing below, and its
    // files, which serve only to know it by, all count as program.
    const char *needs;

    // Homebrew may imitate it by chip positions alone. Its files are all loaded whole.
    bool pattern;
    enum board_kind kind;
    const struct cabinet_spec *cabinet;
    uint8_t turns; // for board_turn
    bool take_turns;
    uint16_t boot_frames;
    const char *ram;              // lines for ram_map_parse, or NULL
    const struct repair *repairs; // ends with address 0; or NULL
};

struct built_in_game {
    const char *id, *title, *set;
    const struct game_switch *switches;
    const char *buttons[2];
    bool take_turns;
    uint8_t stick_ways; // 0 for the set's
};

// Both end with a NULL name. The patterns come first, and where files fit two sets equally well,
// the earlier set wins.
extern const struct rom_set catalogue_sets[];
extern const struct built_in_game catalogue_built_ins[];
extern const size_t catalogue_set_count;
extern const struct cabinet_spec catalogue_cabinets[];

// These ignore letter case, and give NULL for an unknown name.
const struct rom_set *catalogue_set(const char *name);
const struct rom_set *catalogue_pattern(const char *name);
const struct built_in_game *catalogue_built_in(const char *id);
// The name of its parent, or else its own.
const char *set_family(const struct rom_set *set);

// Whether some pattern has such a file.
bool catalogue_has_size(uint64_t size);
bool catalogue_has_crc(uint32_t crc);
// The same for a program or graphics file, by the phrase_key() of its name.
bool catalogue_has_key(const char *key);

// Whether any set has such a file.
bool catalogue_knows_size(uint64_t size);
bool catalogue_knows_file(uint32_t crc, uint64_t size);
// Whether an older MAME listed this PROM in place of a present one, and it serves as well.
bool catalogue_is_older_dump(uint32_t crc);

// For each set, a bit for each of its program and graphics files that has been seen.
struct sightings {
    uint32_t slots[CATALOGUE_MAX_SETS];
};
// These return whether any set has such a program or graphics file.
bool catalogue_sight_crc(struct sightings *seen, uint32_t crc, uint64_t size);
bool catalogue_sight_key(struct sightings *seen, const char *key, uint64_t size);
bool sighted_any(const struct sightings *seen, const struct rom_set *set);
bool sighted_all(const struct sightings *seen, const struct rom_set *set);

// Program and graphics are essential. Colour and sound PROMs can be stood in for.
bool rom_is_essential(const struct rom *rom);
bool rom_is_program(const struct rom *rom);
// Whether the set's parent has the same file.
bool rom_is_shared(const struct rom_set *set, const struct rom *rom);
// What the file is for, in words: "program", "colour PROM".
const char *rom_purpose(const struct rom *rom);
// The phrase_key() of the name of one of the catalogue's files.
const char *rom_key(const struct rom_set *set, size_t slot);
