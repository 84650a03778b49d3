#include "borrow.h"

// A damaged copy is passed over, as another may be sound.
static void borrow_by_crc(struct match *match, struct source *source)
{
    if (!source->file_count)
        return;
    struct match lender = *match;
    match_by_crc(&lender, source_files(source));
    for (size_t i = 0; match->set->roms[i].name; i++) {
        if (!match->slots[i].file && lender.slots[i].file && file_read(lender.slots[i].file))
            match->slots[i] = lender.slots[i];
    }
}

// Takes from `folder` what the parent has in common with the clone, under either set's names.
static void borrow(struct match *match, const struct rom_set *parent, struct folder folder,
                   bool proms_too)
{
    struct match lender;
    match_folder(&lender, parent, folder);
    for (size_t i = 0; match->set->roms[i].name; i++) {
        const struct rom *rom = &match->set->roms[i];
        if (match->slots[i].file || (!proms_too && !rom_is_essential(rom)))
            continue;
        for (size_t n = 0; parent->roms[n].name; n++) {
            if (parent->roms[n].crc == rom->crc && lender.slots[n].file)
                match->slots[i] = lender.slots[n];
        }
    }
}

// Games in one archive may share PROMs at its top, and a lone game may keep them in any folder.
static void borrow_proms_within(struct match *match)
{
    struct source *own = match->folder.source;
    for (struct folder folder = {0}; source_next_folder(own, &folder);) {
        if (own->match_count > 1 && !file_is_below(match->folder.files, folder.files))
            continue;
        struct match lender;
        match_folder(&lender, match->set, folder);
        for (size_t i = 0; match->set->roms[i].name; i++) {
            if (!match->slots[i].file && !rom_is_essential(&match->set->roms[i]))
                match->slots[i] = lender.slots[i];
        }
    }
}

static void borrow_from_parent(struct match *match, struct source *const *sources, size_t count,
                               bool original)
{
    const struct rom_set *parent = catalogue_set(match->set->parent);
    if (!parent)
        return;
    // In a merged collection the parent's files lie in the folder above.
    struct source *own = match->folder.source;
    for (struct folder folder = {0}; source_next_folder(own, &folder);) {
        if (folder.files != match->folder.files && file_is_below(match->folder.files, folder.files))
            borrow(match, parent, folder, true);
    }
    // Homebrew without PROMs gets ours, not those of whichever game lies beside it.
    bool is_loose = own->kind == SOURCE_FOLDER && !own->outer;
    bool is_clone = original || is_loose || folder_is_named(match->folder, match->set->name);
    if (is_clone && own->outer && own->outer->file_count)
        borrow(match, parent, source_files(own->outer), true);
    for (size_t i = 0; i < count && !match_is_whole(match); i++) {
        for (struct folder folder = {0}; source_next_folder(sources[i], &folder);) {
            if (folder_is_named(folder, parent->name) || folder_holds(parent, folder))
                borrow(match, parent, folder, is_clone);
        }
    }
}

void borrow_missing_files(struct match *match, struct source *const *sources, size_t count)
{
    bool original = match_is_original(match);
    if (original) {
        borrow_by_crc(match, match->folder.source);
        for (size_t i = 0; i < count && !match_is_whole(match); i++)
            borrow_by_crc(match, sources[i]);
    }
    if (!match_is_whole(match))
        borrow_from_parent(match, sources, count, original);
    if (!match_is_whole(match))
        borrow_proms_within(match);
    for (size_t i = 0; match->set->roms[i].name; i++) {
        if (match->slots[i].file)
            match->slots[i].file->source->lent = true;
    }
}
