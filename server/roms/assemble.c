#include "assemble.h"

#include <stdlib.h>
#include <string.h>

#include "built_in.h"
#include "stand_ins.h"

// The set's regions while they are being filled.
struct fitting {
    uint8_t *data[REGION_COUNT];
    struct rom_regions regions;
};

static void fitting_init(struct fitting *fitting, const struct rom_set *set)
{
    *fitting = (struct fitting){0};
    size_t *sizes = fitting->regions.size;
    for (const struct rom *rom = set->roms; rom->name; rom++) {
        size_t end = rom->pieces ? 0 : (size_t)rom->offset + rom->size;
        for (const struct piece *piece = rom->pieces; piece && piece->size; piece++)
            end = piece->at + piece->size > end ? piece->at + piece->size : end;
        if (rom->region != REGION_UNUSED && end > sizes[rom->region])
            sizes[rom->region] = end;
    }
    for (int region = 0; region < REGION_COUNT; region++) {
        fitting->data[region] = or_exit(calloc(1, sizes[region] + 1));
        fitting->regions.data[region] = fitting->data[region];
    }
}

static uint8_t *socket_of(struct fitting *fitting, const struct rom *rom)
{
    return fitting->data[rom->region] + rom->offset;
}

static void fit(struct fitting *fitting, const struct rom *rom, const uint8_t *data, size_t size)
{
    if (!rom->pieces)
        memcpy(socket_of(fitting, rom), data, size < rom->size ? size : rom->size);
    for (const struct piece *piece = rom->pieces; piece && piece->size; piece++)
        memcpy(fitting->data[rom->region] + piece->at, data + piece->from, piece->size);
}

static struct board *fitting_finish(struct fitting *fitting, const struct rom_set *set, bool good,
                                    unsigned shortcuts)
{
    for (const struct repair *repair = set->repairs; repair && repair->address; repair++)
        fitting->data[REGION_PROGRAM][repair->address] = repair->value;
    struct board *board =
        good ? or_exit(board_new_with(set->kind, &fitting->regions, shortcuts)) : NULL;
    if (board)
        board_turn(board, set->turns);
    for (int region = 0; region < REGION_COUNT; region++)
        free(fitting->data[region]);
    return board;
}

const uint8_t *built_in_rom(const struct built_in_game *game, const struct rom *rom, size_t *size)
{
    for (const struct built_in_file *file = built_in_files; file->game; file++) {
        if (strcmp(file->game, game->id) == 0 && strcmp(file->name, rom->name) == 0) {
            *size = file->size;
            return file->data;
        }
    }
    return NULL;
}

struct board *assemble_built_in(const struct built_in_game *game)
{
    const struct rom_set *set = catalogue_set(game->set);
    struct fitting fitting;
    fitting_init(&fitting, set);
    bool whole = true;
    for (const struct rom *rom = set->roms; rom->name; rom++) {
        if (rom->region == REGION_UNUSED)
            continue;
        size_t size;
        const uint8_t *data = built_in_rom(game, rom, &size);
        if (data)
            fit(&fitting, rom, data, size);
        else
            whole = false;
    }
    return fitting_finish(&fitting, set, whole, BOARD_ALL_SHORTCUTS);
}

// What there is to say about a set, gathered slot by slot.
struct check {
    char *faults, *missing, *unknown, *stood_in, *warnings;
    bool lacks_mcu, parent_would_help;
};

static void note_absence(struct check *check, const struct rom_set *set, const struct rom *rom,
                         const struct slot *slot)
{
    // Where MAME has renamed a family, it has also made another set the parent.
    check->parent_would_help |=
        rom_is_shared(set, rom) || (set->later_name && !rom_is_program(rom));
    check->lacks_mcu |= rom->region == REGION_MCU;
    if (!rom_is_essential(rom))
        phrase_add(&check->stood_in, ", ", "%s (%s)", rom->name, rom_purpose(rom));
    else if (!slot->rivals[0])
        phrase_add(&check->missing, ", ", "%s (%s, %u bytes, CRC-32 %08x)", rom->name,
                   rom_purpose(rom), rom->size, rom->crc);
    else if (!check->faults)
        phrase_add(&check->faults, " ",
                   "Expected one file for %s, found %s and %s. Give each game a folder of its own.",
                   rom->name, slot->rivals[0]->name, slot->rivals[1]->name);
}

// Whether the file's bytes can be used.
static bool check_file(struct check *check, const struct match *match, const struct rom *rom,
                       struct file *file)
{
    const struct source *source = file->source;
    bool is_elsewhere = source != match->folder.source;
    char *name =
        phrase("%s%s%s", file->path, is_elsewhere ? " in " : "", is_elsewhere ? source->path : "");
    unsigned long long size = file->size;
    bool usable = false;
    if (rom_is_essential(rom) && size != rom->size) {
        phrase_add(&check->faults, " ", "%s (%s) is %s: expected %u bytes, found %llu.", name,
                   rom_purpose(rom), size < rom->size ? "truncated" : "too long", rom->size, size);
    } else if (size == 0 || (size > PROM_MAX_SIZE && size != rom->size)) {
        phrase_add(&check->stood_in, ", ", "%s (%s: expected %u bytes, found %llu)", name,
                   rom_purpose(rom), rom->size, size);
    } else if (!file_read(file)) {
        char *why = file_explain_failure(file, name);
        if (source->kind == SOURCE_FOLDER || !check->faults)
            phrase_add(&check->faults, " ", "%s", why);
        free(why);
    } else if (!rom_is_essential(rom) && catalogue_is_older_dump(file->crc)) {
        usable = true;
    } else {
        usable = true;
        if (size != rom->size)
            phrase_add(&check->warnings, " ", "The %s %s has %llu bytes instead of %u: %s.",
                       rom_purpose(rom), name, size, rom->size,
                       size < rom->size ? "padded with zeros" : "the rest is ignored");
        if (file->crc != rom->crc)
            phrase_add(&check->unknown, ", ", "%s (expected CRC-32 %08x, found %08x)", name,
                       rom->crc, file->crc);
    }
    free(name);
    return usable;
}

static char *explain_faults(const struct check *check, const struct match *match)
{
    char *text = check->faults ? phrase("%s", check->faults) : NULL;
    if (check->missing) {
        char *sample = folder_sample(match->folder);
        phrase_add(&text, " ", "Missing %s; found %s.", check->missing, sample);
        free(sample);
        if (check->lacks_mcu)
            phrase_add(
                &text, " ",
                "Older collections lack the microcontroller's program, but the controls work "
                "only through it: a set for MAME 0.251 has it.");
        if (check->parent_would_help)
            phrase_add(&text, " ",
                       "A split collection keeps some of its files in %s.zip: put that "
                       "beside it.",
                       set_family(match->set));
        else if (!check->lacks_mcu)
            phrase_add(&text, " ", "Add what is missing, or copy the set again.");
    }
    return text;
}

// ROMs for which the board has no socket suggest that the game was made for another.
static void warn_of_leftovers(char **text, const struct match *match)
{
    const struct file *first = NULL;
    size_t count = 0;
    for (size_t i = 0; i < match->folder.count; i++) {
        const struct file *file = &match->folder.files[i];
        if (!file->claimed && file_looks_like_rom(file) && count++ == 0)
            first = file;
    }
    if (first)
        phrase_add(text, " ", "That board has no place for %s%s, so the game may need another.",
                   first->name, count > 1 ? " and more" : "");
}

static char *explain_warnings(const struct check *check, const struct match *match)
{
    char *text = NULL;
    struct tally tally = match_tally(match);
    if (tally.by[BY_CRC] == 0)
        phrase_add(&text, " ", "Unknown checksums, so it runs as homebrew on the %s board.",
                   match->set->name);
    else if (check->unknown && tally.by[BY_CRC] == tally.essential)
        phrase_add(&text, " ", "The program and graphics are the original's, but not %s.",
                   check->unknown);
    else if (check->unknown)
        phrase_add(&text, " ", "Unknown checksums, so it runs as homebrew or a hack of %s: %s.",
                   match->set->name, check->unknown);
    if (tally.by[BY_CRC] < tally.essential)
        warn_of_leftovers(&text, match);
    if (check->warnings)
        phrase_add(&text, " ", "%s", check->warnings);
    if (check->stood_in) {
        phrase_add(&text, " ", "Missing %s: using Coinop's own, so colours or sound will differ.",
                   check->stood_in);
        if (check->parent_would_help && tally.by[BY_CRC])
            phrase_add(&text, " ", "A split collection keeps them in %s.zip.",
                       set_family(match->set));
    }
    return text;
}

struct assembly assemble_match(const struct match *match)
{
    const struct rom_set *set = match->set;
    struct check check = {0};
    struct fitting fitting;
    fitting_init(&fitting, set);
    for (size_t i = 0; set->roms[i].name; i++) {
        const struct rom *rom = &set->roms[i];
        struct file *file = match->slots[i].file;
        if (rom->region == REGION_UNUSED)
            continue;
        if (!file)
            note_absence(&check, set, rom, &match->slots[i]);
        if (file && check_file(&check, match, rom, file))
            fit(&fitting, rom, file->data, file->size);
        else if (!rom_is_essential(rom))
            stand_in_prom(set, rom, socket_of(&fitting, rom));
    }
    bool good = !check.faults && !check.missing;
    struct tally tally = match_tally(match);
    // Planning a program is most of the work, and is wasted on a board that will hardly run.
    const struct source *source = match->folder.source;
    unsigned shortcuts =
        source->only_surveyed || source->as_released ? BOARD_SKIPS_IDLE_LOOPS : BOARD_ALL_SHORTCUTS;
    struct assembly assembly = {
        .board = fitting_finish(&fitting, set, good, shortcuts),
        .remarks = good ? explain_warnings(&check, match) : explain_faults(&check, match),
        .original = tally.by[BY_CRC] == tally.essential,
    };
    free(check.faults);
    free(check.missing);
    free(check.unknown);
    free(check.stood_in);
    free(check.warnings);
    return assembly;
}
