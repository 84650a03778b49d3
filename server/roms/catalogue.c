// Look-ups in the catalogue. A scan asks about every file it meets, so the answers are indexed.
#include "catalogue.h"

#include <pthread.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "phrases.h"

static struct {
    char (*keys)[KEY_SIZE]; // SET_MAX_ROMS for each set
    char (*sorted_keys)[KEY_SIZE];
    uint32_t *sorted_crcs;
    size_t key_count, crc_count;
    bool sizes[ROM_MAX_SIZE + 1];
} known;
static pthread_once_t known_once = PTHREAD_ONCE_INIT;

static int compare_crcs(const void *a, const void *b)
{
    uint32_t left = *(const uint32_t *)a, right = *(const uint32_t *)b;
    return (left > right) - (left < right);
}

static int compare_keys(const void *a, const void *b)
{
    return strcmp(a, b);
}

static void build_index(void)
{
    size_t most = catalogue_set_count * SET_MAX_ROMS;
    known.keys = or_exit(calloc(most, KEY_SIZE));
    known.sorted_keys = or_exit(calloc(most, KEY_SIZE));
    known.sorted_crcs = or_exit(calloc(most, sizeof(uint32_t)));
    for (size_t set = 0; set < catalogue_set_count; set++) {
        for (size_t slot = 0; catalogue_sets[set].roms[slot].name; slot++) {
            const struct rom *rom = &catalogue_sets[set].roms[slot];
            phrase_key(rom->name, known.keys[set * SET_MAX_ROMS + slot]);
            if (rom_is_essential(rom))
                phrase_key(rom->name, known.sorted_keys[known.key_count++]);
            known.sorted_crcs[known.crc_count++] = rom->crc;
            known.sizes[rom->size] = true;
        }
    }
    qsort(known.sorted_keys, known.key_count, KEY_SIZE, compare_keys);
    qsort(known.sorted_crcs, known.crc_count, sizeof(uint32_t), compare_crcs);
}

bool catalogue_has_size(uint64_t size)
{
    pthread_once(&known_once, build_index);
    return size <= ROM_MAX_SIZE && known.sizes[size];
}

bool catalogue_has_crc(uint32_t crc)
{
    pthread_once(&known_once, build_index);
    return bsearch(&crc, known.sorted_crcs, known.crc_count, sizeof crc, compare_crcs);
}

bool catalogue_has_key(const char *key)
{
    pthread_once(&known_once, build_index);
    return bsearch(key, known.sorted_keys, known.key_count, KEY_SIZE, compare_keys);
}

const char *rom_key(const struct rom_set *set, size_t slot)
{
    pthread_once(&known_once, build_index);
    return known.keys[(size_t)(set - catalogue_sets) * SET_MAX_ROMS + slot];
}

const struct rom_set *catalogue_set(const char *name)
{
    for (const struct rom_set *set = catalogue_sets; name && set->name; set++) {
        if (strcasecmp(set->name, name) == 0)
            return set;
    }
    return NULL;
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
    [REGION_GRAPHICS] = {"graphics", true},
    [REGION_SPRITES] = {"graphics", true},
    [REGION_BACKGROUNDS] = {"graphics", true},
    [REGION_PALETTE] = {"colour PROM", false},
    [REGION_BACK_PALETTE] = {"colour PROM", false},
    [REGION_SPRITE_PALETTE] = {"colour PROM", false},
    [REGION_LOOKUP] = {"colour lookup PROM", false},
    [REGION_WAVE] = {"sound PROM", false},
    [REGION_UNUSED] = {"timing PROM", false},
};

bool rom_is_essential(const struct rom *rom)
{
    return regions[rom->region].essential;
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
