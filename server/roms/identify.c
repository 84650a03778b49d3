#include "identify.h"

#include <string.h>

enum {
    TELLING_KEY_SIZE = 6,    // "pacman6e" tells of a set; "u5" and "boot1" are on many boards
    TELLING_NAMES = 4,       // of such short ones together, in the right sizes
    MAX_STRANGERS = 2,       // ROMs beside a set that was recognised only by weak signs
    MAX_NAMELESS_7Z_MIB = 4, // a larger 7z is unpacked only if some name in it is known
    NAMED_BONUS = 5,
};

static bool has_known_crc(const struct file *file)
{
    return file->has_crc && catalogue_has_size(file->size) && catalogue_has_crc(file->crc);
}

// A quick look that rules out nearly all of a large collection.
struct glance {
    unsigned known_crcs, known_names, fitting_roms, other_roms;
};

static struct glance glance_at(struct folder folder)
{
    struct glance glance = {0};
    for (size_t i = 0; i < folder.count; i++) {
        const struct file *file = &folder.files[i];
        glance.known_crcs += has_known_crc(file);
        glance.known_names += catalogue_has_key(file->key);
        if (file_looks_like_rom(file))
            ++*(catalogue_has_size(file->size) ? &glance.fitting_roms : &glance.other_roms);
    }
    return glance;
}

static bool may_hold_a_set(struct folder folder)
{
    struct glance glance = glance_at(folder);
    return glance.known_crcs || glance.known_names ||
           (glance.fitting_roms >= 3 && glance.other_roms <= MAX_STRANGERS);
}

// How strongly the folder suggests this set, or 0. Files that an earlier set has claimed add
// weight, but only unclaimed ones can show that another set is there: Ms. Pac-Man holds Pac-Man's
// program without being Pac-Man too.
static int weigh(const struct match *match)
{
    static const int weights[] = {
        [BY_NOTHING] = -1, [BY_POSITION] = 2, [BY_NAME] = 6, [BY_CRC] = 12};
    int weight = SET_MAX_ROMS;
    unsigned essential = 0, telling = 0, named = 0, fitting = 0, present = 0;
    for (size_t i = 0; match->set->roms[i].name; i++) {
        const struct rom *rom = &match->set->roms[i];
        const struct slot *slot = &match->slots[i];
        if (!rom_is_essential(rom)) {
            weight += slot->evidence == BY_CRC; // settles a tie between boards with like positions
            continue;
        }
        essential++;
        const struct file *file = slot->file ? slot->file : slot->rivals[0];
        bool fits = file && file->size == rom->size;
        weight += weights[fits || slot->evidence == BY_NAME ? slot->evidence : BY_NOTHING];
        if (!file || file->claimed)
            continue;
        present += fits || slot->evidence == BY_NAME;
        fitting += fits;
        named += fits && slot->evidence == BY_NAME;
        telling += slot->evidence == BY_CRC ||
                   (slot->evidence == BY_NAME && strlen(file->key) >= TELLING_KEY_SIZE);
    }
    if (present && folder_is_named(match->folder, match->set->name))
        return weight + NAMED_BONUS;
    bool ambiguous = match->slots[0].rivals[0];
    bool likely = 2 * fitting > essential && (ambiguous || match_strangers(match) <= MAX_STRANGERS);
    return telling || named >= TELLING_NAMES || likely ? weight : 0;
}

static void accept_match(struct source *source, const struct match *match)
{
    for (size_t i = 0; match->set->roms[i].name; i++) {
        if (match->slots[i].file)
            match->slots[i].file->claimed = true;
    }
    source->matches = grow_or_exit(source->matches, source->match_count, sizeof *match);
    source->matches[source->match_count++] = *match;
}

static bool has_ambiguous_match(struct folder folder)
{
    const struct source *source = folder.source;
    const struct match *last =
        source->match_count ? &source->matches[source->match_count - 1] : NULL;
    return last && last->folder.files == folder.files && last->slots[0].rivals[0];
}

// One folder may hold several sets. The best is taken until none is left.
static void identify_folder(struct folder folder)
{
    while (!has_ambiguous_match(folder)) {
        struct match best = {0}, match;
        int best_weight = 0;
        for (const struct rom_set *set = catalogue_sets; set->name; set++) {
            if (folder_holds(set, folder))
                continue;
            match_folder(&match, set, folder);
            int weight = weigh(&match);
            if (weight > best_weight) {
                best_weight = weight;
                best = match;
            }
        }
        if (!best.set)
            return;
        accept_match(folder.source, &best);
    }
}

// A merged archive stores each file once, in the sub-folder of whichever clone came first, so an
// original set may be strewn over all of them.
static void identify_strewn_sets(struct source *source)
{
    for (const struct rom_set *set = catalogue_sets; set->name; set++) {
        struct match match = {.set = set, .folder = source_files(source)};
        match_by_crc(&match, match.folder);
        bool known = false;
        for (size_t i = 0; i < source->match_count; i++) {

            known |= source->matches[i].set == set && match_is_original(&source->matches[i]);
        }
        if (!known && match_tally(&match).by[BY_NOTHING] == 0)
            accept_match(source, &match);
    }
}

// Whether the sizes alone suit the set: at most one of its own files lacking, and few to spare.
static bool sizes_suit(struct folder folder, const struct rom_set *set)
{
    unsigned spare = 0, lacking = 0, of_size[ROM_MAX_SIZE / ROM_LEAST_SIZE + 1] = {0};
    for (size_t i = 0; i < folder.count; i++) {
        const struct file *file = &folder.files[i];
        spare += file_looks_like_rom(file);
        if (file_looks_like_rom(file) && file->size <= ROM_MAX_SIZE)
            of_size[file->size / ROM_LEAST_SIZE]++;
    }
    for (const struct rom *rom = set->roms; rom->name; rom++) {
        unsigned *left = &of_size[rom->size / ROM_LEAST_SIZE];
        if (*left) {
            --*left;
            spare--;
        } else {
            lacking += rom_is_essential(rom) && !rom_is_shared(set, rom);
        }
    }
    return lacking <= 1 && spare <= MAX_STRANGERS;
}

static bool is_worth_unpacking(struct source *source)
{
    if (catalogue_set(source->label) || glance_at(source_files(source)).known_names >= 2)
        return true;
    if (source->unpacked_size > (uint64_t)MAX_NAMELESS_7Z_MIB << 20)
        return false;
    for (struct folder folder = {0}; source_next_folder(source, &folder);) {
        if (!may_hold_a_set(folder))
            continue;
        for (const struct rom_set *set = catalogue_sets; set->name; set++) {
            if (sizes_suit(folder, set))
                return true;
        }
    }
    return false;
}

// A folder's and a 7z's CRCs cost a read, so they are taken only where a set may be.
static void take_crcs(struct source *source)
{
    if (source->kind == SOURCE_FOLDER) {
        for (size_t i = 0; i < source->file_count; i++) {
            if (catalogue_has_size(source->files[i].size))
                file_read(&source->files[i]);
        }
    } else if (source->kind == SOURCE_7Z && is_worth_unpacking(source)) {
        archive_unpack(source);
    }
}

void identify_source(struct source *source)
{
    source_sort(source);
    if (!source->fault) {
        take_crcs(source);
        bool named = catalogue_set(source->label);
        for (struct folder folder = {0}; source_next_folder(source, &folder);) {
            if (named || may_hold_a_set(folder))
                identify_folder(folder);
        }
        bool has_originals = glance_at(source_files(source)).known_crcs;
        if (has_originals)
            identify_strewn_sets(source);
        bool is_top_folder = source->kind == SOURCE_FOLDER && !source->outer;
        if (source->match_count || named || has_originals || is_top_folder)
            return;
    }
    if (source->file_count)
        source_drop_files(source);
}
