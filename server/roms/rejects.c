#include "rejects.h"

#include <stdlib.h>
#include <string.h>

static void add_refusal(struct library *library, const struct match *match)
{
    const struct rom_set *set = match->set;
    char *remarks = phrase("Not for a board that Coinop has: this is %s%s, which needs %s.",
                           match_is_original(match) ? "" : "a variant of ", set->title, set->needs);
    struct finding *finding =
        library_add_finding(library, match->folder.source, VERDICT_REFUSED, set->name, remarks);
    finding_add_inner_folder(finding, match);
    finding->set = set->name;
}

// Whether what the set lacks is made up for by files that it has no place for. Then they are a
// sound set of some other game, which reuses a few of ours or looks like one by chance.
static bool is_another_game(const struct match *match)
{
    struct tally tally = match_tally(match);
    const struct source *source = match->folder.source;
    bool is_loose = source->kind == SOURCE_FOLDER && !source->outer;
    return tally.by[BY_NOTHING] && match_strangers(match) && !match->slots[0].rivals[0] &&
           !is_loose && !folder_is_named(match->folder, match->set->name);
}

static void add_other_game(struct library *library, const struct match *match)
{
    const struct file *stranger = match->folder.files;
    while (stranger->claimed || !file_looks_like_rom(stranger))
        stranger++;
    const struct rom *lacking = match->set->roms;
    while (!rom_is_essential(lacking) || match->slots[lacking - match->set->roms].file)
        lacking++;
    char *remarks =
        phrase("Not a set that Coinop knows: it is like %s in part, but has %s and "
               "not %s (%u bytes). If it is for that board, give its files the names "
               "and sizes of %s's.",
               match->set->title, stranger->name, lacking->name, lacking->size, match->set->name);
    const struct source *source = match->folder.source;
    finding_add_inner_folder(
        library_add_finding(library, source, VERDICT_FOREIGN, source->label, remarks), match);
}

bool rejects_add_match(struct library *library, const struct match *match)
{
    if (match->set->needs)
        add_refusal(library, match);
    else if (is_another_game(match))
        add_other_game(library, match);
    else
        return false;
    return true;
}

static bool has_roms(const struct source *source)
{
    for (size_t i = 0; i < source->file_count; i++) {
        if (file_looks_like_rom(&source->files[i]))
            return true;
    }
    return false;
}

void rejects_add_source(struct library *library, const struct source *source)
{
    if (source->given) {
        char *remarks =
            phrase("%s", source->advice
                             ? source->advice
                             : "Expected a zip, a 7z or a whole homebrew program, found some other "
                               "kind of file. If it is part of a set, give its folder instead.");
        struct finding *finding =
            library_add_finding(library, source, VERDICT_BROKEN, source->given, remarks);
        phrase_add(&finding->path, "/", "%s", source->given);
        return;
    }
    if (source->fault) {
        // Many sets for other boards pass the limits, and nothing is wrong with them.
        bool is_foreign = source->too_large && !catalogue_set(source->label);
        library_add_finding(library, source, is_foreign ? VERDICT_FOREIGN : VERDICT_BROKEN,
                            source->label, phrase("%s", source->fault));
        return;
    }
    bool is_empty_folder = source->kind == SOURCE_FOLDER && !source->file_count && !source->sample;
    bool is_collection = source->kind == SOURCE_FOLDER && source->holds_sources;
    const struct rom_set *set = catalogue_set(source->label);
    if (is_collection || (is_empty_folder && !set))
        return;
    if (source->lent && !has_roms(source)) {
        library_add_finding(library, source, VERDICT_LENDER, source->label,
                            phrase("No game of its own, but PROMs that other sets use."));
        return;
    }
    // Another set's name alone is no reason to expect its files: it may be a common word.
    if (set && !set->pattern && !is_empty_folder)
        set = NULL;
    char *sample = source_sample(source);
    char *remarks;
    if (source->obstacle)
        remarks = phrase("%s", source->obstacle);
    else if (source->damage && source->kind != SOURCE_FOLDER)
        remarks = phrase("Damaged: expected to unpack %s, but could not (%s). Copy it again.",
                         sample, source->damage);
    else if (set)
        remarks = phrase("Missing the program and graphics: expected %s (%u bytes) and the other "
                         "files of %s, found %s.",
                         set->roms[0].name, set->roms[0].size, set->name, sample);
    else if (strcasestr(sample, ".zip") || strcasestr(sample, ".7z"))
        remarks =
            phrase("Expected ROM files, found more archives: %s. Unpack the outer one.", sample);
    else
        remarks = phrase("Not for a board that Coinop has: expected the files of a Pac-Man, Pengo, "
                         "Moon Patrol, Rally-X or Arabian set, found %s.",
                         sample);
    free(sample);
    if (source->advice)
        phrase_add(&remarks, " ", "%s", source->advice);
    bool broken = set || (source->damage && source->kind != SOURCE_FOLDER);
    library_add_finding(library, source, broken ? VERDICT_BROKEN : VERDICT_FOREIGN, source->label,
                        remarks)
        ->set = set ? set->name : NULL;
}
