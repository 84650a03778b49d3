#include "homebrew.h"

#include <stdlib.h>
#include <strings.h>

#include "borrow.h"
#include "claims.h"
#include "homebrew_files.h"
#include "homebrew_search.h"
#include "identify.h"

enum { BOOT_FRAMES = 120 }; // there is no long test of the memory to wait for

// A folder that has a coinop.ini, a kit, or something to say.
struct workshop {
    struct folder folder;
    struct game_ini *ini;
    struct kit *kits;
    size_t kit_count;
    char *remarks;
};

struct homebrew {
    struct workshop *workshops;
    size_t count;
};

static struct game_ini *read_ini(struct folder folder, char **remarks)
{
    for (struct file *file = folder.files; file < folder.files + folder.count; file++) {
        if (!file_is_game_ini(file) || !file->size)
            continue;
        if (file->size <= GAME_INI_MAX_SIZE && file_read(file))
            return game_ini_read(file->data, file->size, remarks);
        char *why = file->size > GAME_INI_MAX_SIZE ? phrase("%s passes the limit of %d KiB.",
                                                            file->name, GAME_INI_MAX_SIZE >> 10)
                                                   : file_explain_failure(file, file->name);
        phrase_add(remarks, " ", "%s", why);
        free(why);
        break;
    }
    return NULL;
}

// Files in chips go to the board that the ini names, if they fit its sockets.
static void change_board(struct workshop *shop, const struct scan *scan)
{
    const struct rom_set *board = shop->ini ? shop->ini->board : NULL;
    if (board && !shop->ini->files[PART_PROGRAM].line)
        identify_folder_as(shop->folder, board);
    struct match *match = folder_only_match(shop->folder), other;
    if (!board || !match || match->set == board || match_tally(match).original_programs)
        return;
    for (size_t i = 0; i < shop->folder.count; i++)
        shop->folder.files[i].claimed = false;
    match_folder(&other, board, shop->folder);
    borrow_missing_files(&other, scan->sources, scan->source_count);
    if (match_can_run(&other))
        *match = other;
    else if (match_can_run(match))
        phrase_add(&shop->remarks, " ",
                   "coinop.ini:%u: The files have the names of %s's. For %s, name them as that set "
                   "does, from %s on.",
                   shop->ini->board_line, match->set->name, board->name, board->roms->name);
    for (size_t i = 0; match->set->roms[i].name; i++)
        if (match->slots[i].file)
            match->slots[i].file->claimed = true;
}

struct homebrew *homebrew_find(struct scan *scan)
{
    struct homebrew *homebrew = or_exit(calloc(1, sizeof *homebrew));
    for (size_t i = 0; i < scan->source_count; i++) {
        struct source *source = scan->sources[i];
        for (struct folder folder = {0};
             !source->lends_only && !source->fault && source_next_folder(source, &folder);) {
            struct workshop shop = {.folder = folder};
            shop.ini = read_ini(folder, &shop.remarks);
            change_board(&shop, scan);
            homebrew_search(folder, shop.ini, &shop.kits, &shop.kit_count, &shop.remarks);
            if (!shop.ini && !shop.kit_count && !shop.remarks)
                continue;
            source->kit_count += shop.kit_count;
            homebrew->workshops = grow_or_exit(homebrew->workshops, homebrew->count, sizeof shop);
            homebrew->workshops[homebrew->count++] = shop;
        }
    }
    return homebrew;
}

static bool is_build_folder(const struct source *source)
{
    static const char *const names[] = {"build", "bin",   "out",    "output",
                                        "dist",  "debug", "release"};
    for (size_t i = 0; source->kind == SOURCE_FOLDER && i < sizeof names / sizeof *names; i++)
        if (strcasecmp(source->label, names[i]) == 0)
            return true;
    return false;
}

// Whether the game shares its folder with others, or that folder's name is not its author's choice.
static bool is_loose(const struct workshop *shop)
{
    const struct source *source = shop->folder.source;
    const struct match *match = folder_only_match(shop->folder);
    return shop->kit_count > 1 || (match && match_can_run(match)) ||
           (source->kind == SOURCE_FOLDER && !source->outer) ||
           (shop->kits->program && is_build_folder(source));
}

static char *name_of(const struct workshop *shop, const struct kit *kit)
{
    const struct source *source = shop->folder.source;
    if (is_loose(shop) && !kit->program)
        return phrase("%s", kit->set->name);
    if (is_loose(shop))
        return phrase("%.*s", (int)name_stem_size(kit->program->name), kit->program->name);
    char *inner = file_folder_label(shop->folder.files);
    size_t games = source->kit_count;
    for (size_t i = 0; i < source->match_count; i++)
        games += !source->matches[i].superseded;
    if (*inner && games > 1)
        return inner;
    free(inner);
    return phrase("%s", source->label);
}

// The game takes the ini, if there is one.
static void annotate(struct workshop *shop, struct finding *finding, struct game *game)
{
    if (game && shop->ini) {
        game_ini_apply(shop->ini, game, &shop->remarks);
        shop->ini = NULL;
    }
    if (!shop->remarks)
        return;
    phrase_add(&finding->remarks, " ", "%s", shop->remarks);
    if (game)
        phrase_add((char **)&game->note, " ", "%s", shop->remarks);
    free(shop->remarks);
    shop->remarks = NULL;
}

static void add_kit(struct library *library, struct workshop *shop, const struct kit *kit)
{
    const struct source *source = shop->folder.source;
    char *name = name_of(shop, kit);
    struct game *game;
    struct finding *finding =
        library_add_assembly(library, source, kit->set, name, kit_assemble(kit), &game);
    free(name);
    if (kit->program && (is_loose(shop) || source->kit_count > 1))
        phrase_add(&finding->path, "/", "%s", kit->program->path);
    if (finding->verdict == VERDICT_DUPLICATE)
        return;
    if (game)
        game->boot_frames = BOOT_FRAMES;
    if (kit->has_ini || !shop->ini)
        annotate(shop, finding, game);
}

static bool has_match(struct folder folder)
{
    for (size_t i = 0; i < folder.source->match_count; i++)
        if (folder.source->matches[i].folder.files == folder.files &&
            !folder.source->matches[i].superseded)
            return true;
    return false;
}

// What is left to say of a folder goes with its one set, or with the line of its source.
static void add_rest(struct library *library, struct workshop *shop)
{
    struct source *source = shop->folder.source;
    const struct match *match = folder_only_match(shop->folder);
    if (match && match->finding) {
        struct finding *finding = &library->findings[match->finding - 1];
        annotate(shop, finding, finding->verdict == VERDICT_PLAYABLE ? match->game : NULL);
        return;
    }
    if (shop->ini && !source->given && (has_match(shop->folder) || shop->kit_count > 1))
        phrase_add(&shop->remarks, " ",
                   "coinop.ini lies among several games, so it is not used. Give its game a folder "
                   "of its own.");
    bool has_no_line = source->match_count || source->kit_count ||
                       (source->kind == SOURCE_FOLDER && source->holds_sources);
    if (shop->remarks && has_no_line)
        library_add_finding(library, source, VERDICT_FOREIGN, source->label,
                            phrase("%s", shop->remarks));
    else if (shop->remarks && !source->advice)
        source->advice = phrase("%s", shop->remarks);
}

void homebrew_add(struct homebrew *homebrew, struct library *library)
{
    for (size_t i = 0; i < homebrew->count; i++) {
        struct workshop *shop = &homebrew->workshops[i];
        for (size_t n = 0; n < shop->kit_count; n++)
            add_kit(library, shop, &shop->kits[n]);
        add_rest(library, shop);
        free(shop->ini);
        free(shop->kits);
        free(shop->remarks);
    }
    free(homebrew->workshops);
    free(homebrew);
}
