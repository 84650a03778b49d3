#include "identify.h"

#include <stdlib.h>
#include <string.h>

#include "homebrew_files.h"

enum {
    TELLING_KEY_SIZE = 6,    // "pacman6e" tells of a set; "u5" and "boot1" are on many boards
    TELLING_NAMES = 4,       // of such short ones together, in the right sizes
    MAX_STRANGERS = 2,       // ROMs beside a set that was recognised only by weak signs
    MAX_NAMELESS_7Z_MIB = 4, // a larger 7z is unpacked only if some name in it is known
    NAMED_BONUS = 5,
    PROGRAM_BONUS = 100,    // one original program file says more of the board than any names
    MAX_NAMELESS_FILES = 4, // in a folder whose large files are read with nothing else to go by
};

static bool has_known_crc(const struct file *file)
{
    return file->has_crc && catalogue_has_size(file->size) && catalogue_has_crc(file->crc);
}

// A quick look that rules out the patterns for nearly all of a large collection.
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

// Which sets' program and graphics files a folder has, by their CRCs and by their names.
struct traces {
    struct sightings crcs, names;
    bool any;
};

static void find_traces(struct traces *traces, struct folder folder)
{
    *traces = (struct traces){0};
    for (const struct file *file = folder.files; file < folder.files + folder.count; file++) {
        if (file->has_crc)
            traces->any |= catalogue_sight_crc(&traces->crcs, file->crc, file->size);
        traces->any |= catalogue_sight_key(&traces->names, file->key, file->size);
    }
}

static bool is_known(const struct file *file)
{
    return file->has_crc && catalogue_knows_file(file->crc, file->size);
}

// Whether it has every file that a split collection keeps in the clone's own archive.
static bool is_split_clone(const struct match *match)
{
    for (size_t i = 0; match->set->roms[i].name; i++) {
        const struct rom *rom = &match->set->roms[i];
        if (rom_is_essential(rom) && match->slots[i].evidence != BY_CRC &&
            !rom_is_shared(match->set, rom))
            return false;
    }
    return true;
}

// Whether this is a sub-folder of a merged archive of the set's family.
static bool lies_among_kin(const struct match *match)
{
    const struct source *source = match->folder.source;
    bool is_below = match->folder.files->name > match->folder.files->path;
    for (size_t i = 0; is_below && i < source->match_count; i++) {
        const struct match *other = &source->matches[i];
        if (other->set == match->set && match_is_original(other))
            return true;
    }
    return false;
}

static bool names_only_the_program(const struct match *match)
{
    for (size_t i = 0; match->set->roms[i].name; i++) {
        const struct rom *rom = &match->set->roms[i];
        if (rom_is_essential(rom) && rom_is_program(rom) != (match->slots[i].evidence == BY_NAME))
            return false;
    }
    return true;
}

// Chip positions alone, or common names, are no sign of a set that is not a pattern. Nor do a few
// shared files make another game a refused one.
static bool is_credible(const struct match *match, bool folder_named, unsigned telling)
{
    if (match->set->pattern)
        return true;
    struct tally tally = match_tally(match);
    bool is_tidy = match_strangers(match) == 0;
    if (tally.by[BY_CRC])
        return !match->set->needs || is_tidy || match->slots[0].evidence == BY_CRC ||
               2 * tally.by[BY_CRC] > tally.essential;
    if (folder_named && !match->set->needs)
        return tally.by[BY_NAME];
    if (tally.by[BY_NAME] == tally.essential)
        return folder_named || (is_tidy && telling);
    // A hack may hold only the files that it changes.
    return !match->set->needs && is_tidy && !tally.by[BY_POSITION] &&
           (telling == tally.by[BY_NAME] || (telling && names_only_the_program(match)));
}

// How strongly the folder suggests this set, or 0. Files that an earlier set has claimed add
// weight, but only unclaimed ones can show that another set is there: Ms. Pac-Man holds Pac-Man's
// program without being Pac-Man too.
static int weigh(const struct match *match)
{
    static const int weights[] = {
        [BY_NOTHING] = -1, [BY_POSITION] = 2, [BY_NAME] = 6, [BY_CRC] = 12};
    bool released = match->folder.source->as_released;
    bool split = !released && is_split_clone(match), among_kin = !released && lies_among_kin(match);
    int weight = SET_MAX_ROMS + among_kin * NAMED_BONUS;
    bool has_own_program = false;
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
        if (file || !split)
            weight += weights[fits || slot->evidence == BY_NAME ? slot->evidence : BY_NOTHING];
        if (!file || file->claimed)
            continue;
        present += fits || slot->evidence == BY_NAME;
        fitting += fits;
        has_own_program |= slot->evidence == BY_CRC && rom_is_program(rom);
        named += fits && slot->evidence == BY_NAME;
        telling += slot->evidence == BY_CRC ||
                   (slot->evidence == BY_NAME && strlen(file->key) >= TELLING_KEY_SIZE);
    }
    bool folder_named = present && folder_is_named(match->folder, match->set->name);
    if (!is_credible(match, folder_named, telling))
        return 0;
    weight += has_own_program && !released ? PROGRAM_BONUS : 0;
    if (folder_named)
        return weight + NAMED_BONUS;
    bool ambiguous = match->slots[0].rivals[0];
    bool likely = 2 * fitting > essential && (ambiguous || match_strangers(match) <= MAX_STRANGERS);
    return telling || named >= (among_kin ? 1 : TELLING_NAMES) || likely ? weight : 0;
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

static bool has_unclaimed_rom(struct folder folder)
{
    for (size_t i = 0; i < folder.count; i++) {
        if (!folder.files[i].claimed && file_looks_like_rom(&folder.files[i]))
            return true;
    }
    return false;
}

// The sets that are worth trying on a folder, in the catalogue's order. Returns how many.
static size_t list_candidates(const struct rom_set **candidates, struct folder folder)
{
    const struct source *source = folder.source;
    struct traces traces = {0};
    char *inner = file_folder_label(folder.files);
    const struct rom_set *outer = catalogue_set(source->label), *namesake = catalogue_set(inner);
    free(inner);
    if (!source->as_released)
        find_traces(&traces, folder);
    bool patterns = (outer && (outer->pattern || !source->as_released)) || may_hold_a_set(folder);
    size_t count = 0;
    for (const struct rom_set *set = catalogue_sets; set->name; set++) {
        bool named = !source->as_released && (set == outer || set == namesake);
        if ((set->pattern && patterns) || named || sighted_any(&traces.crcs, set) ||
            sighted_any(&traces.names, set))
            candidates[count++] = set;
    }
    return count;
}

// One folder may hold several sets. The best is taken until none is left.
static void identify_folder(struct folder folder)
{
    const struct rom_set *candidates[CATALOGUE_MAX_SETS];
    size_t count = list_candidates(candidates, folder), found = folder.source->match_count;
    while (!has_ambiguous_match(folder)) {
        if (found && !folder.source->as_released && !has_unclaimed_rom(folder))
            return;
        struct match best = {0}, match;
        int best_weight = 0;
        for (size_t i = 0; i < count; i++) {
            if (folder_holds(candidates[i], folder))
                continue;
            match_folder(&match, candidates[i], folder);
            int weight = weigh(&match);
            if (weight > best_weight) {
                best_weight = weight;
                best = match;
            }
        }
        if (!best.set)
            return;
        accept_match(folder.source, &best);
        found++;
        if (best.set->needs && !match_is_original(&best) && folder.source->kind != SOURCE_FOLDER)
            return; // the other files are the variant's
    }
}

// A merged archive stores each file once, in the sub-folder of whichever clone came first, so an
// original set may be strewn over all of them.
static void identify_strewn_sets(struct source *source)
{
    struct traces traces;
    find_traces(&traces, source_files(source));
    for (const struct rom_set *set = catalogue_sets; traces.any && set->name; set++) {
        if (!sighted_all(&traces.crcs, set) || (source->as_released && !set->pattern))
            continue;
        bool known = false;
        for (size_t i = 0; i < source->match_count; i++)
            known |= source->matches[i].set == set && match_is_original(&source->matches[i]);
        struct match match = {.set = set, .folder = source_files(source)};
        match_by_crc(&match, match.folder);
        if (!known)
            accept_match(source, &match);
    }
}

// Some merged archives repeat a file in the folder of each clone that has it. Beside an unknown
// file, though, such a copy is a sign of a hack.
static void claim_copies(struct folder folder)
{
    struct file *end = folder.files + folder.count;
    for (const struct file *file = folder.files; file < end; file++) {
        if (file_looks_like_rom(file) && !is_known(file))
            return;
    }
    const struct source *source = folder.source;
    for (struct file *file = folder.files; file < end; file++) {
        for (size_t i = 0; i < source->file_count && !file->claimed && is_known(file); i++)
            file->claimed = source->files[i].claimed && source->files[i].crc == file->crc;
    }
}

// Sets of which every program and graphics file is there need no weighing.
static void identify_originals(struct source *source)
{
    for (struct folder folder = {0}; source_next_folder(source, &folder);) {
        struct traces traces;
        find_traces(&traces, folder);
        for (const struct rom_set *set = catalogue_sets; traces.any && set->name; set++) {
            struct match match;
            if (!sighted_all(&traces.crcs, set))
                continue;
            match_folder(&match, set, folder);
            accept_match(source, &match);
        }
    }
    identify_strewn_sets(source);
    for (struct folder folder = {0}; source->match_count && source_next_folder(source, &folder);)
        claim_copies(folder);
}

// Whether the sizes alone suit the set: at most one of its own files lacking, and few to spare.
static bool sizes_suit(struct folder folder, const struct rom_set *set)
{
    unsigned spare = 0, lacking = 0, of_size[64] = {0}; // by the power of two
    for (size_t i = 0; i < folder.count; i++) {
        if (file_looks_like_rom(&folder.files[i])) {
            spare++;
            of_size[__builtin_ctzll(folder.files[i].size)]++;
        }
    }
    for (const struct rom *rom = set->roms; rom->name; rom++) {
        unsigned *left = &of_size[__builtin_ctz(rom->size)];
        if (*left) {
            --*left;
            spare--;
        } else {
            lacking += rom_is_essential(rom) && !rom_is_shared(set, rom);
        }
    }
    return set->pattern ? lacking <= 1 && spare <= MAX_STRANGERS : !lacking && !spare;
}

// Whether the source's name, or the names and sizes of its files, are those of any set.
static bool has_known_names(struct source *source)
{
    struct traces traces;
    find_traces(&traces, source_files(source));
    for (const struct rom_set *set = catalogue_sets; traces.any && set->name; set++) {
        if (sighted_all(&traces.names, set))
            return true;
    }
    return catalogue_set(source->label);
}

static bool is_worth_unpacking(struct source *source)
{
    if (has_known_names(source) || glance_at(source_files(source)).known_names >= 2)
        return true;
    if (source->unpacked_size > (uint64_t)MAX_NAMELESS_7Z_MIB << 20)
        return false;
    for (struct folder folder = {0}; source_next_folder(source, &folder);) {
        struct glance glance = glance_at(folder);
        bool patterns = may_hold_a_set(folder);
        if (!glance.fitting_roms && !glance.other_roms)
            continue;
        for (const struct rom_set *set = catalogue_sets; set->name; set++) {
            if ((patterns || !set->pattern) && !set->needs && sizes_suit(folder, set))
                return true;
        }
    }
    return false;
}

// Large files are common, so they are read only where something else suggests a set.
static void read_folder(struct source *source)
{
    bool likely = source->file_count <= MAX_NAMELESS_FILES || has_known_names(source);
    for (int large = 0; large < 1 + likely; large++) {
        for (size_t i = 0; i < source->file_count; i++) {
            struct file *file = &source->files[i];
            if ((file->size > PATTERN_ROM_MAX_SIZE) == large && catalogue_knows_size(file->size))
                likely |= file_read(file) && is_known(file);
        }
    }
}

void identify_source(struct source *source)
{
    source_sort(source);
    if (!source->fault) {
        // A folder's and a 7z's CRCs cost a read, so they are taken only where a set may be.
        if (source->kind == SOURCE_FOLDER)
            read_folder(source);
        else if (source->kind == SOURCE_7Z && is_worth_unpacking(source))
            archive_unpack(source);
        bool has_originals = false;
        for (size_t i = 0; i < source->file_count; i++)
            has_originals |= is_known(&source->files[i]);
        if (has_originals)
            identify_originals(source);
        for (struct folder folder = {0}; source_next_folder(source, &folder);)
            identify_folder(folder);
        bool is_top_folder = source->kind == SOURCE_FOLDER && !source->outer;
        source->serves_sets =
            source->match_count || catalogue_set(source->label) || has_originals || is_top_folder;
        if (source->serves_sets || homebrew_may_lie_in(source))
            return;
    }
    if (source->file_count)
        source_drop_files(source);
}

void identify_folder_as(struct folder folder, const struct rom_set *set)
{
    struct source *source = folder.source;
    for (size_t i = 0; i < source->match_count; i++)
        if (source->matches[i].folder.files == folder.files)
            return;
    struct match match;
    match_folder(&match, set, folder);
    for (size_t i = 0; set->roms[i].name; i++) {
        const struct file *file = match.slots[i].file;
        if (rom_is_program(&set->roms[i]) && (!file || file->size != set->roms[i].size))
            return;
    }
    accept_match(source, &match);
}

void identify_as_released(struct source *source)
{
    source->as_released = true;
    source->match_count = 0;
    for (size_t i = 0; i < source->file_count; i++)
        source->files[i].claimed = false;
    for (struct folder folder = {0}; !source->fault && source_next_folder(source, &folder);)
        identify_folder(folder);
    if (!source->fault && source->file_count)
        identify_strewn_sets(source);
}
