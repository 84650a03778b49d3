#include "library_build.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "built_in_lore.h"
#include "text.h"

enum { TITLE_CHARACTERS = 60, BUILT_IN_BOOT_FRAMES = 90 };

struct game *library_new_game(const struct rom_set *set, const char *id, const char *title,
                              struct board *board)
{
    const struct cabinet_spec *cabinet = set->cabinet;
    char tidy[TEXT_SIZE(TITLE_CHARACTERS)];
    text_tidy(tidy, title, TITLE_CHARACTERS);
    struct game *game = or_exit(malloc(sizeof *game));
    *game = (struct game){
        .title = phrase("%s", *tidy ? tidy : id),
        .set = set->name,
        .board = board,
        .stick_ways = cabinet->stick_ways,
        .buttons = {cabinet->buttons[0], cabinet->buttons[1]},
        .coin_frames = cabinet->coin_frames,
        .boot_frames = set->boot_frames,
        .idle = cabinet->idle,
        .switches = cabinet->switches,
        .wiring = cabinet->wiring,
    };
    snprintf(game->id, sizeof game->id, "%s", id);
    game_set_turn_taking(game, set->take_turns);
    return game;
}

static struct game *add_game(struct library *library, const struct rom_set *set, const char *id,
                             const char *title, struct board *board)
{
    struct game *game = library_new_game(set, id, title, board);
    library->games = grow_or_exit(library->games, library->game_count, sizeof(struct game *));
    library->games[library->game_count++] = game;
    return game;
}

void library_free_game(struct game *game)
{
    board_free(game->board);
    free((char *)game->title);
    free((char *)game->note);
    free((char *)game->aliases);
    free(game->ini);
    free(game);
}

void library_make_id(char id[GAME_ID_SIZE], const char *name)
{
    text_slug_of_label(id, name, ID_STEM_SIZE);
    if (!id[0])
        snprintf(id, GAME_ID_SIZE, "homebrew");
}

void library_add_alias(struct game *game, const char *id)
{
    if (strcmp(game->id, id) != 0 && !game_answers_to(game, id))
        phrase_add((char **)&game->aliases, "", " %s ", id);
}

void library_add_built_in(struct library *library, const struct built_in_game *built_in)
{
    struct board *board = assemble_built_in(built_in);
    if (!board)
        return;
    struct game *game =
        add_game(library, catalogue_set(built_in->set), built_in->id, built_in->title, board);
    game->built_in = true;
    game->take_turns = built_in->take_turns;
    if (built_in->stick_ways)
        game->stick_ways = built_in->stick_ways;
    game->buttons[0] = built_in->buttons[0];
    game->buttons[1] = built_in->buttons[1];
    game->boot_frames = BUILT_IN_BOOT_FRAMES;
    game->switches = built_in->switches;
    built_in_lore_apply(game);
}

struct finding *library_add_finding(struct library *library, const struct source *source,
                                    enum verdict verdict, const char *name, char *remarks)
{
    library->findings =
        grow_or_exit(library->findings, library->finding_count, sizeof *library->findings);
    struct finding *finding = &library->findings[library->finding_count++];
    *finding = (struct finding){.verdict = verdict, .remarks = remarks, .root = source->root};
    finding->path = phrase("%s", source->path);
    finding->useless =
        source->kind != SOURCE_FOLDER && !source->serves_sets && !source->kit_count &&
        (verdict == VERDICT_FOREIGN || (source->fault && !catalogue_set(source->label)));
    library_make_id(finding->id, name);
    text_slug_of_label(finding->label, source->label, ID_STEM_SIZE);
    return finding;
}

// Makes `id` free, or returns the game that already has it with the same ROMs.
static struct game *settle_id(const struct library *library, char id[GAME_ID_SIZE],
                              const struct board *board)
{
    size_t stem = strlen(id);
    for (unsigned number = 2;; number++) {
        const struct game *holder = library_find(library, id);
        if (!holder && !catalogue_built_in(id))
            return NULL;
        if (holder && !holder->built_in && board_checksum(holder->board) == board_checksum(board))
            return (struct game *)holder;
        snprintf(id + stem, GAME_ID_SIZE - stem, "-%u", number);
    }
}

void finding_add_inner_folder(struct finding *finding, const struct match *match)
{
    const struct file *file = match->folder.files;
    if (file->source->match_count > 1 && file->name > file->path)
        phrase_add(&finding->path, "/", "%.*s", (int)(file->name - file->path) - 1, file->path);
}

struct finding *library_add_assembly(struct library *library, const struct source *source,
                                     const struct rom_set *set, const char *name,
                                     struct assembly assembly, struct game **game)
{
    struct finding *finding = library_add_finding(library, source, VERDICT_BROKEN,
                                                  name ? name : set->name, assembly.remarks);
    finding->set = set->name;
    *game = assembly.board ? settle_id(library, finding->id, assembly.board) : NULL;
    if (*game) {
        finding->verdict = VERDICT_DUPLICATE;
        free(finding->remarks);
        finding->remarks = phrase("Another copy of %s.", finding->id);
        board_free(assembly.board);
    } else if (assembly.board) {
        finding->verdict = VERDICT_PLAYABLE;
        *game = add_game(library, set, finding->id, name ? name : set->title, assembly.board);
        (*game)->note = assembly.remarks ? phrase("%s", assembly.remarks) : NULL;
    }
    return finding;
}
