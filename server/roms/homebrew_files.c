#include "homebrew_files.h"

#include <ctype.h>
#include <strings.h>

enum {
    MAX_NAMELESS_ROMS = 2, // in an archive with no coinop.ini: a program and its graphics
    MAX_NAMELESS_MIB = 4,
};

const char homebrew_chip_advice[] = "Chips of 4096 bytes need names that end in .6e, .6f, .6h and "
                                    ".6j, and .5e and .5f for graphics.";

// Windows hides the ending that Notepad adds.
bool file_is_game_ini(const struct file *file)
{
    return strcasecmp(file->name, "coinop.ini") == 0 ||
           strcasecmp(file->name, "coinop.ini.txt") == 0;
}

size_t name_stem_size(const char *name)
{
    const char *dot = strrchr(name, '.');
    return dot ? (size_t)(dot - name) : strlen(name);
}

static bool is_one_of(const char *word, size_t size, const char *words)
{
    for (size_t length; *words; words += length + (words[length] == ' ')) {
        length = strcspn(words, " ");
        if (length == size && strncasecmp(word, words, size) == 0)
            return true;
    }
    return false;
}

static bool has_plain_ending(const char *name)
{
    const char *ending = name + name_stem_size(name);
    return !*ending || is_one_of(ending, strlen(ending), ".bin .rom .img .out .prg .pac .cim .dat");
}

// The ending, or where that says nothing, the last word before it.
static const char *last_word(const char *name, size_t *size)
{
    const char *end = name + (has_plain_ending(name) ? name_stem_size(name) : strlen(name));
    const char *word = end;
    while (word > name && isalnum((unsigned char)word[-1]))
        word--;
    *size = (size_t)(end - word);
    return word;
}

enum part part_by_name(const char *name)
{
    static const char *const words[PART_COUNT] = {
        [PART_PROGRAM] = "",
        [PART_GRAPHICS] = "graphics gfx",
        [PART_TILES] = "tiles tile chars chr font",
        [PART_SPRITES] = "sprites sprite spr",
        [PART_BACKGROUNDS] = "backgrounds",
        [PART_COLOURS] = "colours colors colour color palette pal",
        [PART_LOOKUP] = "lookup clut",
        [PART_WAVES] = "waves wave",
        [PART_SOUND] = "sound",
        [PART_RADAR] = "radar",
        [PART_MCU] = "mcu",
    };
    size_t size;
    const char *word = last_word(name, &size);
    enum part part = 0;
    while (part < PART_COUNT && !is_one_of(word, size, words[part]))
        part++;
    return part;
}

// Whether its name ends in this chip's position, as "maze.5e" and "maze_5e.bin" do for pacman.5e.
static bool name_has_position(const char *name, const struct rom *rom)
{
    size_t size;
    const char *word = last_word(name, &size), *dot = strrchr(rom->name, '.');
    return is_one_of(word, size, dot ? dot + 1 : rom->name);
}

// Whether its name is one that tools give to a binary, and says nothing else of it.
static bool name_may_be_program(const char *name)
{
    size_t size;
    const char *word = last_word(name, &size);
    if (!has_plain_ending(name))
        return is_one_of(word, size, "6e ic8 1b") || strcasecmp(name, "mpa-1.3m") == 0;
    // The Pac-Man board's other chips, and Rally-X's graphics.
    return !is_one_of(word, size, "6f 6h 6j 5e 5f 7f 4a 1m 3m 8e");
}

bool bytes_are_text(const uint8_t *data, size_t size)
{
    if (size >= 2 && ((data[0] == 0xFF && data[1] == 0xFE) || (data[0] == 0xFE && data[1] == 0xFF)))
        return true;
    size_t plain = 0;
    for (size_t i = 0; i < size; i++) {
        if (data[i] < ' ' && !isspace(data[i]) && data[i] != 0x1A)
            return false;
        plain += data[i] < 0x7F;
    }
    return 4 * plain >= 3 * size;
}

size_t bytes_used(const uint8_t *data, size_t size)
{
    uint8_t fill = size ? data[size - 1] : 0;
    while (size && (fill == 0x00 || fill == 0xFF) && data[size - 1] == fill)
        size--;
    return size;
}

const struct rom *chip_by_name(const struct rom_set *set, const struct file *file)
{
    for (const struct rom *rom = set->roms; rom->name; rom++) {
        // The M52 has three boards, and so several chips at one position.
        if (strcasecmp(file->name, rom->name) == 0 ||
            (set->kind != BOARD_M52 && name_has_position(file->name, rom)))
            return rom;
    }
    return NULL;
}

bool file_is_commercial(const struct file *file)
{
    return file->has_crc && catalogue_knows_file(file->crc, file->size);
}

bool file_may_be_program(const struct file *file)
{
    return file->size && file->size <= PROGRAM_FILE_MAX_SIZE && name_may_be_program(file->name) &&
           !file_is_commercial(file);
}

bool file_is_nameless(const struct file *file)
{
    if (part_by_name(file->name) < PART_COUNT)
        return false;
    static const char *const boards[] = {"pacman", "pengo2u", "mpatrol"};
    for (size_t i = 0; i < sizeof boards / sizeof *boards; i++) {
        const struct rom *chip = chip_by_name(catalogue_set(boards[i]), file);
        if (chip && chip->region != REGION_PROGRAM)
            return false;
    }
    // Rally-X's positions are common on other boards, so the size must be right too.
    const struct rom *chip = chip_by_name(catalogue_set("rallyx"), file);
    return !chip || chip->region == REGION_PROGRAM || chip->size != file->size;
}

bool file_is_nameless_rom(const struct file *file)
{
    return file_looks_like_rom(file) && file_is_nameless(file);
}

bool file_is_intel_hex(const struct file *file)
{
    return phrase_ends_with(file->name, ".ihx") || phrase_ends_with(file->name, ".hex");
}

bool folder_may_hold_homebrew(struct folder folder)
{
    size_t candidates = 0, nameless = 0;
    for (const struct file *file = folder.files; file < folder.files + folder.count; file++) {
        if (file_is_game_ini(file))
            return true;
        candidates += file_may_be_program(file) || file_is_intel_hex(file);
    }
    if (!candidates || folder.source->kind == SOURCE_FOLDER)
        return candidates;
    for (size_t i = 0; i < folder.count && nameless <= MAX_NAMELESS_ROMS; i++)
        nameless += file_is_nameless_rom(&folder.files[i]);
    return nameless <= MAX_NAMELESS_ROMS &&
           folder.source->unpacked_size <= (uint64_t)MAX_NAMELESS_MIB << 20;
}

bool homebrew_may_lie_in(struct source *source)
{
    for (struct folder folder = {0}; source_next_folder(source, &folder);)
        if (folder_may_hold_homebrew(folder))
            return true;
    uint64_t total = 0;
    for (size_t i = 0; i < source->file_count; i++)
        total += source->files[i].size;
    if (total && total <= PROGRAM_FILE_MAX_SIZE && !source->advice)
        source->advice =
            phrase("If it is homebrew, name a whole program NAME.bin. %s", homebrew_chip_advice);
    return false;
}
