// Collections hold thousands of small files for other boards, so a file is taken for a program only
// if its author says so, or if its code plainly is one.
#include "homebrew_search.h"

#include <stdlib.h>
#include <strings.h>

#include "claims.h"
#include "homebrew_code.h"
#include "homebrew_files.h"

enum {
    MAX_PROGRAMS = 256, // in one folder
    LEAST_CHIP_SIZE = 256,
};

struct search {
    struct folder folder;
    const struct game_ini *ini;
    char **remarks;
    struct file *programs[MAX_PROGRAMS];
    size_t program_count;
};

// An archive, or a sub-folder with no others in it.
static bool is_one_games(struct folder folder)
{
    const struct source *source = folder.source;
    return source->kind != SOURCE_FOLDER || (source->outer && !source->holds_sources);
}

static bool is_binary(struct file *file)
{
    return file_read(file) && !bytes_are_text(file->data, file->size) && !file_is_commercial(file);
}

static struct file *find_named(struct folder folder, const char *name)
{
    struct file *found = NULL;
    name += strncmp(name, "./", 2) == 0 ? 2 : 0;
    for (struct file *file = folder.files; file < folder.files + folder.count; file++)
        if (strcmp(file->name, name) == 0 || (!found && strcasecmp(file->name, name) == 0))
            found = file;
    return found;
}

static bool is_named_by_ini(const struct search *search, const struct file *file)
{
    for (enum part part = 0; search->ini && part < PART_COUNT; part++)
        if (strcasecmp(search->ini->files[part].name, file->name) == 0)
            return true;
    return false;
}

static bool is_program(const struct search *search, const struct file *file)
{
    for (size_t i = 0; i < search->program_count; i++)
        if (search->programs[i] == file)
            return true;
    return false;
}

// A binary file that nothing accounts for.
static bool is_unexplained(const struct search *search, struct file *file)
{
    return file_is_nameless(file) && !is_program(search, file) && !file_belongs_to_a_set(file) &&
           !is_named_by_ini(search, file) &&
           (file->size > FILE_MAX_SIZE || !file_read(file) ||
            !bytes_are_text(file->data, file->size));
}

static bool is_stranger(const struct search *search, struct file *file)
{
    return file_looks_like_rom(file) && is_unexplained(search, file);
}

static size_t count_strangers(const struct search *search, const struct file *except,
                              struct file **first)
{
    size_t count = 0;
    for (size_t i = 0; i < search->folder.count; i++) {
        struct file *file = &search->folder.files[i];
        if (file != except && is_stranger(search, file) && !count++ && first)
            *first = file;
    }
    return count;
}

static const struct rom_set *board_of(const struct search *search, const struct file *program)
{
    const struct rom_set *set = search->ini ? search->ini->board : NULL;
    if (!set && program->data)
        set = board_by_code(program->data, program->size);
    if (!set && chip_by_name(catalogue_set("mpatrol"), program))
        set = catalogue_set("mpatrol");
    if (!set && chip_by_name(catalogue_set("pengo2u"), program))
        set = catalogue_set("pengo2u");
    return set ? set : catalogue_set("pacman");
}

// The first chip of a longer program looks just like a program, but has others beside it.
static bool may_be_one_chip(const struct search *search, const struct file *file)
{
    if (file->size < LEAST_CHIP_SIZE || file->size >= 0x4000 || file->size & (file->size - 1))
        return false;
    for (size_t i = 0; i < search->folder.count; i++) {
        struct file *other = &search->folder.files[i];
        if (other != file && other->size == file->size && is_unexplained(search, other))
            return true;
    }
    return false;
}

// With no code to go by: its name or its graphics' are those of the Pac-Man board's chips.
static bool has_telling_names(const struct search *search, const struct file *file)
{
    const struct rom_set *pacman = catalogue_set("pacman");
    bool telling = chip_by_name(pacman, file) == pacman->roms && file->size != pacman->roms->size;
    for (size_t i = 0; i < search->folder.count; i++) {
        const struct file *other = &search->folder.files[i];
        const struct rom *chip = chip_by_name(pacman, other);
        telling |= chip && chip->region == REGION_GRAPHICS && other->size == chip->size &&
                   !file_is_commercial(other) && !file_belongs_to_a_set(other);
    }
    return telling && !count_strangers(search, file, NULL);
}

static void find_programs_by_code(struct search *search)
{
    struct file *first = search->folder.files, *end = first + search->folder.count;
    for (struct file *file = first; file < end && search->program_count < MAX_PROGRAMS; file++) {
        if (file_may_be_program(file) && !file_belongs_to_a_set(file) &&
            !is_named_by_ini(search, file) && is_binary(file) &&
            board_by_code(file->data, file->size) && !file_is_uncut_set(file))
            search->programs[search->program_count++] = file;
    }
    for (size_t i = search->program_count; i--;) {
        if (may_be_one_chip(search, search->programs[i]))
            search->programs[i] = search->programs[--search->program_count];
    }
}

// The only file that could be a program, or NULL.
static struct file *only_candidate(const struct search *search)
{
    struct file *only = NULL;
    for (size_t i = 0; i < search->folder.count; i++) {
        struct file *file = &search->folder.files[i];
        if (!file_may_be_program(file) || part_by_name(file->name) < PART_COUNT ||
            file_belongs_to_a_set(file) || is_named_by_ini(search, file) || !is_binary(file))
            continue;
        if (only)
            return NULL;
        only = file;
    }
    return only;
}

static struct file *find_part(struct search *search, enum part part)
{
    const char *name = search->ini->files[part].name;
    struct file *file = find_named(search->folder, name);
    if (!file)
        phrase_add(search->remarks, " ", "coinop.ini:%u: There is no file %s beside it.%s",
                   search->ini->files[part].line, name,
                   strpbrk(name, "/\\") ? " Put coinop.ini and the game's files in one folder."
                                        : "");
    return file;
}

// "maze-tiles.bin" and "maze.5e" go with "maze.bin". "tiles.bin" and "pacman.5e" go with any.
static bool goes_with(const struct search *search, const struct file *file,
                      const struct file *program, bool by_stem)
{
    for (size_t i = 0; i < search->program_count; i++) {
        const char *name = search->programs[i]->name;
        size_t stem = name_stem_size(name);
        if (strncasecmp(file->name, name, stem) == 0 && file->name[stem] &&
            strchr(".-_ ", file->name[stem]) && (search->programs[i] == program) == by_stem)
            return by_stem;
    }
    return !by_stem;
}

static void add_companions(const struct search *search, struct kit *kit, bool by_stem)
{
    for (size_t i = 0; i < search->folder.count; i++) {
        struct file *file = &search->folder.files[i];
        const struct rom *chip = chip_by_name(kit->set, file);
        enum part part = part_by_name(file->name);
        struct socket socket = chip ? (struct socket){chip->region, chip->offset, chip->size}
                               : part < PART_COUNT ? kit_socket(kit->set, part)
                                                   : (struct socket){0};
        if (!socket.size || socket.region == REGION_PROGRAM || socket.region == REGION_UNUSED ||
            is_program(search, file) || file_belongs_to_a_set(file) ||
            !goes_with(search, file, kit->program, by_stem))
            continue;
        // Editors keep palettes as text, under the same endings.
        if (!file->size || !file_read(file) || file->size == socket.size ||
            !bytes_are_text(file->data, file->size))
            kit_add(kit, file, socket);
    }
}

static void complete_kit(struct search *search, struct kit *kit, const struct game_ini *ini)
{
    for (enum part part = PART_GRAPHICS; ini && part < PART_COUNT; part++) {
        struct file *file = ini->files[part].line ? find_part(search, part) : NULL;
        struct socket socket = kit_socket(kit->set, part);
        if (file && socket.size)
            kit_add(kit, file, socket);
        else if (file)
            phrase_add(search->remarks, " ", "coinop.ini:%u: The %s board has no %s.",
                       ini->files[part].line, kit->set->name, part_names[part]);
    }
    add_companions(search, kit, true);
    add_companions(search, kit, false);
    struct file *stranger = NULL;
    struct socket graphics = kit_socket(kit->set, PART_GRAPHICS);
    if (is_one_games(search->folder) && search->program_count == 1 &&
        count_strangers(search, NULL, &stranger) == 1 && stranger->size == graphics.size)
        kit_add(kit, stranger, graphics);
}

static struct kit *new_kit(struct kit **kits, size_t *count, const struct rom_set *set)
{
    *kits = grow_or_exit(*kits, *count, sizeof **kits);
    (*kits)[*count] = (struct kit){.set = set};
    return &(*kits)[(*count)++];
}

// A program in all its chips, with no graphics at all.
static bool take_bare_set(struct search *search, struct kit **kits, size_t *kit_count)
{
    struct match *match = folder_only_match(search->folder);
    if (!match || !kit_takes_board(match->set) || match_strangers(match))
        return false;
    struct kit kit = {.set = match->set, .has_ini = search->ini};
    bool is_code = search->ini;
    for (size_t i = 0; match->set->roms[i].name; i++) {
        const struct rom *rom = &match->set->roms[i];
        struct file *file = match->slots[i].file;
        if (rom->region == REGION_PROGRAM
                ? !file || file->size != rom->size || rom->pieces || file_is_commercial(file)
                : file && rom_is_essential(rom) && !rom_is_program(rom))
            return false;
        if (file && rom->region != REGION_UNUSED)
            kit_add(&kit, file, (struct socket){rom->region, rom->offset, rom->size});
        is_code |= i == 0 && file && file_read(file) && board_by_code(file->data, file->size);
    }
    if (!is_code)
        return false;
    complete_kit(search, &kit, search->ini);
    match->superseded = true;
    *new_kit(kits, kit_count, kit.set) = kit;
    return true;
}

// A few files of a set's names are taken for a broken set, until they turn out to be a kit's.
static void supersede_matches(struct folder folder, const struct kit *kit)
{
    for (size_t i = 0; i < folder.source->match_count; i++) {
        struct match *match = &folder.source->matches[i];
        for (size_t n = 0; match->folder.files == folder.files && match->set->roms[n].name; n++) {
            const struct file *file = match->slots[n].file;
            match->superseded |= file && kit_has(kit, file) && !file_belongs_to_a_set(file);
        }
    }
}

// The ini is dropped from the search if it is about some other program than the one given.
static void choose_programs(struct search *search)
{
    const struct game_ini *ini = search->ini;
    const char *given = search->folder.source->given;
    bool named = ini && ini->files[PART_PROGRAM].line;
    struct file *chosen = given ? find_named(search->folder, given) : NULL;
    if (named && !given) {
        chosen = find_part(search, PART_PROGRAM);
    } else if (named && chosen != find_named(search->folder, ini->files[PART_PROGRAM].name)) {
        search->ini = NULL;
    }
    find_programs_by_code(search);
    if (!chosen && !named && !search->program_count && !folder_holds_a_set(search->folder)) {
        chosen = only_candidate(search);
        if (chosen &&
            (may_be_one_chip(search, chosen) || (!ini && !has_telling_names(search, chosen))))
            chosen = NULL;
    }
    if (chosen && given && !(named && search->ini) &&
        (!is_binary(chosen) || may_be_one_chip(search, chosen)))
        chosen = NULL;
    if (chosen && !is_program(search, chosen) && search->program_count < MAX_PROGRAMS)
        search->programs[search->program_count++] = chosen;
}

static void advise(const struct search *search, const struct kit *kits, size_t count)
{
    for (size_t i = 0; i < search->folder.count; i++) {
        struct file *file = &search->folder.files[i];
        if (!count && file_is_intel_hex(file)) {
            phrase_add(search->remarks, " ",
                       "If %s is a homebrew program, make a .bin of it with makebin or objcopy.",
                       file->name);
            return;
        }
        bool placed = false;
        for (size_t n = 0; n < count; n++)
            placed |= kit_has(&kits[n], file);
        if (placed || file->claimed ||
            !(count ? is_stranger(search, file) : file_may_be_program(file) && is_binary(file)))
            continue;
        if (count)
            phrase_add(search->remarks, " ",
                       "%s is not used. Name it for what it holds: graphics.bin, tiles.bin, "
                       "sprites.bin, colours.bin, lookup.bin or waves.bin.",
                       file->name);
        else if (part_by_name(file->name) < PART_COUNT)
            phrase_add(search->remarks, " ",
                       "If %s is part of a homebrew game, put it beside the program.", file->name);
        else
            phrase_add(search->remarks, " ",
                       "If %s is a whole homebrew program, put a coinop.ini beside it that says "
                       "\"program = %s\" and names any board but Pac-Man's, as in "
                       "\"board = arabian\". %s",
                       file->name, file->name, homebrew_chip_advice);
        return;
    }
}

void homebrew_search(struct folder folder, const struct game_ini *ini, struct kit **kits,
                     size_t *kit_count, char **remarks)
{
    struct search search = {.folder = folder, .ini = ini, .remarks = remarks};
    const char *given = folder.source->given;
    bool named = ini && ini->files[PART_PROGRAM].line;
    if ((!named && take_bare_set(&search, kits, kit_count)) ||
        (!given && !folder_may_hold_homebrew(folder)))
        return;
    bool beside_a_set = folder_holds_a_set(folder);
    if (beside_a_set && !named && is_one_games(folder))
        return;
    choose_programs(&search);
    ini = search.ini;
    const struct file *named_file = ini ? find_named(folder, ini->files[PART_PROGRAM].name) : NULL;
    size_t first = *kit_count;
    for (size_t i = 0; i < search.program_count; i++) {
        struct file *program = search.programs[i];
        if (given ? strcmp(program->name, given) != 0
                  : named_file && program != named_file && is_one_games(folder))
            continue;
        bool has_ini = ini && (named_file ? program == named_file
                                          : search.program_count == 1 && !beside_a_set);
        search.ini = has_ini ? ini : NULL;
        const struct rom_set *set = board_of(&search, program);
        if (!kit_takes_board(set)) {
            phrase_add(remarks, " ",
                       "coinop.ini:%u: A program in one file can be for pacman, pengo, mpatrol, "
                       "rallyx or arabian. For %s, give its files that set's names and sizes.",
                       ini ? ini->board_line : 0, set->name);
            continue;
        }
        struct kit *kit = new_kit(kits, kit_count, set);
        kit->program = program;
        kit->has_ini = has_ini;
        complete_kit(&search, kit, search.ini);
        supersede_matches(folder, kit);
    }
    search.ini = ini;
    if (!given && !beside_a_set)
        advise(&search, *kit_count > first ? *kits + first : NULL, *kit_count - first);
}
