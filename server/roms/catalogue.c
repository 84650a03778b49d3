// Look-ups in the catalogue. A scan asks about every file it meets, so the answers are indexed.
#include "catalogue.h"

#include <pthread.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "phrases.h"

// One file of one set.
struct entry {
    const struct rom *rom;
    const struct rom_set *set;
    const char *key;
};

typedef int entry_order(const void *a, const void *b);

static struct {
    char (*keys)[KEY_SIZE]; // SET_MAX_ROMS for each set
    struct entry *by_crc, *by_key, *by_size;
    size_t count;
    uint32_t essentials[CATALOGUE_MAX_SETS]; // a bit for each slot
} known;
static pthread_once_t known_once = PTHREAD_ONCE_INIT;

static int compare_crcs(const void *a, const void *b)
{
    const struct entry *left = a, *right = b;
    return (left->rom->crc > right->rom->crc) - (left->rom->crc < right->rom->crc);
}

static int compare_sizes(const void *a, const void *b)
{
    const struct entry *left = a, *right = b;
    return (left->rom->size > right->rom->size) - (left->rom->size < right->rom->size);
}

static int compare_keys(const void *a, const void *b)
{
    return strcmp(((const struct entry *)a)->key, ((const struct entry *)b)->key);
}

// Among equals, the patterns come first.
static int compare_in_order(const void *a, const void *b, void *order)
{
    int result = (*(entry_order **)order)(a, b);
    return result ? result : (int)(((const struct entry *)a)->set - ((const struct entry *)b)->set);
}

static struct entry *sorted_copy(const struct entry *entries, entry_order *order)
{
    size_t size = known.count * sizeof *entries;
    struct entry *copy = memcpy(or_exit(malloc(size + 1)), entries, size);
    qsort_r(copy, known.count, sizeof *copy, compare_in_order, &order);
    return copy;
}

static void build_index(void)
{
    size_t most = catalogue_set_count * SET_MAX_ROMS;
    known.keys = or_exit(calloc(most, KEY_SIZE));
    struct entry *entries = or_exit(calloc(most, sizeof *entries));
    for (size_t set = 0; set < catalogue_set_count; set++) {
        for (size_t slot = 0; catalogue_sets[set].roms[slot].name; slot++) {
            const struct rom *rom = &catalogue_sets[set].roms[slot];
            char *key = known.keys[set * SET_MAX_ROMS + slot];
            phrase_key(rom->name, key);
            entries[known.count++] = (struct entry){rom, &catalogue_sets[set], key};
            known.essentials[set] |= (uint32_t)rom_is_essential(rom) << slot;
        }
    }
    known.by_crc = sorted_copy(entries, compare_crcs);
    known.by_key = sorted_copy(entries, compare_keys);
    known.by_size = sorted_copy(entries, compare_sizes);
    free(entries);
}

// The entries of one index that equal a wanted one.
struct run {
    const struct entry *at, *end;
};

static struct run find(struct entry *const *index, entry_order *order, struct entry wanted)
{
    pthread_once(&known_once, build_index);
    size_t bounds[2];
    for (int upper = 0; upper < 2; upper++) {
        size_t low = upper ? bounds[0] : 0, high = known.count;
        while (low < high) {
            size_t middle = (low + high) / 2;
            if (order(&(*index)[middle], &wanted) < upper)
                low = middle + 1;
            else
                high = middle;
        }
        bounds[upper] = low;
    }
    return (struct run){*index + bounds[0], *index + bounds[1]};
}

static struct run find_crc(uint32_t crc)
{
    return find(&known.by_crc, compare_crcs, (struct entry){.rom = &(struct rom){.crc = crc}});
}

static struct run find_key(const char *key)
{
    return find(&known.by_key, compare_keys, (struct entry){.key = key});
}

static struct run find_size(uint64_t size)
{
    struct rom wanted = {.size = size <= UINT32_MAX ? (uint32_t)size : 0};
    return find(&known.by_size, compare_sizes, (struct entry){.rom = &wanted});
}

static bool has_pattern(struct run run)
{
    return run.at < run.end && run.at->set->pattern;
}

bool catalogue_has_size(uint64_t size)
{
    return size <= PATTERN_ROM_MAX_SIZE && has_pattern(find_size(size));
}

bool catalogue_has_crc(uint32_t crc)
{
    return has_pattern(find_crc(crc));
}

bool catalogue_has_key(const char *key)
{
    for (struct run run = find_key(key); has_pattern(run); run.at++) {
        if (rom_is_essential(run.at->rom))
            return true;
    }
    return false;
}

bool catalogue_knows_size(uint64_t size)
{
    struct run run = find_size(size);
    return run.at < run.end;
}

bool catalogue_knows_file(uint32_t crc, uint64_t size)
{
    struct run run = find_crc(crc);
    return run.at < run.end && run.at->rom->size == size;
}

bool catalogue_is_older_dump(uint32_t crc)
{
    return crc == 0x0f193a50; // Moon Patrol's 2a in 0.37b5: the half that the board reads
}

static bool sight(struct sightings *seen, struct run run, uint64_t size)
{
    bool any = false;
    for (; run.at < run.end; run.at++) {
        const struct rom_set *set = run.at->set;
        if (run.at->rom->size == size && rom_is_essential(run.at->rom)) {
            seen->slots[set - catalogue_sets] |= 1u << (run.at->rom - set->roms);
            any = true;
        }
    }
    return any;
}

bool catalogue_sight_crc(struct sightings *seen, uint32_t crc, uint64_t size)
{
    return sight(seen, find_crc(crc), size);
}

bool catalogue_sight_key(struct sightings *seen, const char *key, uint64_t size)
{
    return *key && sight(seen, find_key(key), size);
}

bool sighted_any(const struct sightings *seen, const struct rom_set *set)
{
    return seen->slots[set - catalogue_sets];
}

bool sighted_all(const struct sightings *seen, const struct rom_set *set)
{
    return sighted_any(seen, set) &&
           seen->slots[set - catalogue_sets] == known.essentials[set - catalogue_sets];
}

const char *rom_key(const struct rom_set *set, size_t slot)
{
    pthread_once(&known_once, build_index);
    return known.keys[(size_t)(set - catalogue_sets) * SET_MAX_ROMS + slot];
}

const struct rom_set *catalogue_set(const char *name)
{
    for (const struct rom_set *set = catalogue_sets; name && set->name; set++) {
        if (set->name[0] == (name[0] | 0x20) && strcasecmp(set->name, name) == 0)
            return set;
    }
    return NULL;
}

const struct rom_set *catalogue_pattern(const char *name)
{
    const struct rom_set *set = catalogue_set(name);
    return set && set->pattern ? set : NULL;
}

const char *set_family(const struct rom_set *set)
{
    return set->parent ? set->parent : set->name;
}

const struct built_in_game *catalogue_built_in(const char *id)
{
    for (const struct built_in_game *game = catalogue_built_ins; game->id; game++) {
        if (strcasecmp(game->id, id) == 0)
            return game;
    }
    return NULL;
}

static const struct {
    const char *purpose;
    bool essential;
} regions[REGION_COUNT + 1] = {
    [REGION_PROGRAM] = {"program", true},
    [REGION_AUX] = {"program", true},
    [REGION_SOUND_PROGRAM] = {"sound program", true},
    [REGION_MCU] = {"microcontroller program", true},
    [REGION_GRAPHICS] = {"graphics", true},
    [REGION_SPRITES] = {"graphics", true},
    [REGION_BACKGROUNDS] = {"graphics", true},
    [REGION_PALETTE] = {"colour PROM", false},
    [REGION_BACK_PALETTE] = {"colour PROM", false},
    [REGION_SPRITE_PALETTE] = {"colour PROM", false},
    [REGION_LOOKUP] = {"colour lookup PROM", false},
    [REGION_DOTS] = {"radar dot PROM", false},
    [REGION_WAVE] = {"sound PROM", false},
    [REGION_UNUSED] = {"timing PROM", false},
};

bool rom_is_essential(const struct rom *rom)
{
    return regions[rom->region].essential;
}

bool rom_is_program(const struct rom *rom)
{
    return rom->region == REGION_PROGRAM || rom->region == REGION_AUX;
}

const char *rom_purpose(const struct rom *rom)
{
    return regions[rom->region].purpose;
}

bool rom_is_shared(const struct rom_set *set, const struct rom *rom)
{
    const struct rom_set *parent = catalogue_set(set->parent);
    for (size_t i = 0; parent && parent->roms[i].name; i++) {
        if (parent->roms[i].crc == rom->crc)
            return true;
    }
    return false;
}
