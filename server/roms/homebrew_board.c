#include "homebrew_board.h"

#include <stdlib.h>

#include "homebrew_files.h"
#include "stand_ins.h"

enum { REGION_SIZE = 0x8000, CHIP_SIZE = 0x1000, IMAGE_SIZE = 0x8000, IMAGE_LEAST_SIZE = 0x6000 };

static const struct layout {
    enum board_kind kind;
    struct socket sockets[PART_COUNT];
} layouts[] = {
    {BOARD_PACMAN,
     {[PART_PROGRAM] = {REGION_PROGRAM, 0, 0x4000},
      [PART_GRAPHICS] = {REGION_GRAPHICS, 0, 0x2000},
      [PART_TILES] = {REGION_GRAPHICS, 0, 0x1000},
      [PART_SPRITES] = {REGION_GRAPHICS, 0x1000, 0x1000},
      [PART_COLOURS] = {REGION_PALETTE, 0, 0x20},
      [PART_LOOKUP] = {REGION_LOOKUP, 0, 0x100},
      [PART_WAVES] = {REGION_WAVE, 0, 0x100}}},
    {BOARD_PENGO_PLAIN,
     {[PART_PROGRAM] = {REGION_PROGRAM, 0, 0x8000},
      [PART_GRAPHICS] = {REGION_GRAPHICS, 0, 0x4000},
      [PART_TILES] = {REGION_GRAPHICS, 0, 0x1000},
      [PART_SPRITES] = {REGION_GRAPHICS, 0x1000, 0x1000},
      [PART_COLOURS] = {REGION_PALETTE, 0, 0x20},
      [PART_LOOKUP] = {REGION_LOOKUP, 0, 0x400},
      [PART_WAVES] = {REGION_WAVE, 0, 0x100}}},
    {BOARD_M52,
     {[PART_PROGRAM] = {REGION_PROGRAM, 0, 0x4000},
      [PART_GRAPHICS] = {REGION_GRAPHICS, 0, 0x2000},
      [PART_TILES] = {REGION_GRAPHICS, 0, 0x2000},
      [PART_SPRITES] = {REGION_SPRITES, 0, 0x2000},
      [PART_BACKGROUNDS] = {REGION_BACKGROUNDS, 0, 0x3000},
      [PART_COLOURS] = {REGION_PALETTE, 0, 0x200},
      [PART_LOOKUP] = {REGION_LOOKUP, 0, 0x100},
      [PART_SOUND] = {REGION_SOUND_PROGRAM, 0, 0x1000}}},
    // Its tiles and sprites are the same bytes.
    {BOARD_RALLYX,
     {[PART_PROGRAM] = {REGION_PROGRAM, 0, 0x4000},
      [PART_GRAPHICS] = {REGION_GRAPHICS, 0, 0x1000},
      [PART_TILES] = {REGION_GRAPHICS, 0, 0x1000},
      [PART_SPRITES] = {REGION_GRAPHICS, 0, 0x1000},
      [PART_COLOURS] = {REGION_PALETTE, 0, 0x20},
      [PART_LOOKUP] = {REGION_LOOKUP, 0, 0x100},
      [PART_WAVES] = {REGION_WAVE, 0, 0x100},
      [PART_RADAR] = {REGION_DOTS, 0, 0x100}}},
    {BOARD_ARABIAN,
     {[PART_PROGRAM] = {REGION_PROGRAM, 0, 0x8000},
      [PART_GRAPHICS] = {REGION_GRAPHICS, 0, 0x8000},
      [PART_MCU] = {REGION_MCU, 0, 0x800}}},
};

// Where 8bitworkshop's image for the Pac-Man board has each part.
static const uint16_t image_offsets[PART_COUNT] = {
    [PART_TILES] = 0x4000,  [PART_SPRITES] = 0x5000, [PART_COLOURS] = 0x6000,
    [PART_LOOKUP] = 0x6100, [PART_WAVES] = 0x6200,
};

// A board's regions while they are being filled.
struct bench {
    const struct rom_set *set;
    uint8_t data[REGION_COUNT][REGION_SIZE];
    bool supplied[PART_COUNT];
    char *faults, *notes;
};

struct socket kit_socket(const struct rom_set *set, enum part part)
{
    for (size_t i = 0; i < sizeof layouts / sizeof *layouts; i++)
        if (layouts[i].kind == set->kind && !set->needs)
            return layouts[i].sockets[part];
    return (struct socket){0};
}

bool kit_takes_board(const struct rom_set *set)
{
    return kit_socket(set, PART_PROGRAM).size;
}

static bool overlap(struct socket a, struct socket b)
{
    return a.region == b.region && a.offset < b.offset + b.size && b.offset < a.offset + a.size;
}

bool kit_has(const struct kit *kit, const struct file *file)
{
    for (size_t i = 0; i < kit->other_count; i++)
        if (kit->others[i].file == file)
            return true;
    return file == kit->program;
}

void kit_add(struct kit *kit, struct file *file, struct socket socket)
{
    for (size_t i = 0; i < kit->other_count; i++)
        if (overlap(kit->others[i].socket, socket))
            return;
    if (kit_has(kit, file) || kit->other_count == sizeof kit->others / sizeof *kit->others)
        return;
    kit->others[kit->other_count].file = file;
    kit->others[kit->other_count++].socket = socket;
}

// Data that stops short is padded with zeros to the end of its chip. Later chips keep their
// stand-ins, except on the M52 and Arabian, where an image lies half in each.
static void fill(struct bench *bench, struct socket socket, const uint8_t *data, size_t size)
{
    size = size < socket.size ? size : socket.size;
    size_t chips = (size + CHIP_SIZE - 1) / CHIP_SIZE * CHIP_SIZE;
    if (chips < socket.size && bench->set->kind != BOARD_M52 && bench->set->kind != BOARD_ARABIAN)
        socket.size = (uint32_t)chips;
    memset(bench->data[socket.region] + socket.offset, 0, socket.size);
    memcpy(bench->data[socket.region] + socket.offset, data, size);
    for (enum part part = 0; part < PART_COUNT; part++)
        bench->supplied[part] |= overlap(socket, kit_socket(bench->set, part));
}

static bool read_whole(struct bench *bench, struct file *file)
{
    if (file->size && file_read(file))
        return true;
    char *why = !file->size                  ? phrase("%s is empty.", file->path)
                : file->size > FILE_MAX_SIZE ? phrase("%s is far too long.", file->path)
                                             : file_explain_failure(file, file->path);
    phrase_add(&bench->faults, " ", "%s", why);
    free(why);
    return false;
}

// A part that is all padding was left out.
static void fit_image(struct bench *bench, const struct file *image)
{
    for (enum part part = 0; part < PART_COUNT; part++) {
        struct socket socket = kit_socket(bench->set, part);
        size_t at = image_offsets[part], left = image->size > at ? image->size - at : 0;
        size_t size = left < socket.size ? left : socket.size;
        if (at && size && bytes_used(image->data + at, size))
            fill(bench, socket, image->data + at, size);
    }
}

static void fit_program(struct bench *bench, struct file *file)
{
    if (!read_whole(bench, file))
        return;
    struct socket socket = kit_socket(bench->set, PART_PROGRAM);
    size_t used = bytes_used(file->data, file->size);
    bool is_image = bench->set->kind == BOARD_PACMAN && used > socket.size && used <= IMAGE_SIZE &&
                    file->size >= IMAGE_LEAST_SIZE;
    if (used > socket.size && !is_image)
        phrase_add(&bench->faults, " ",
                   "%s is too long: the %s board takes a program of up to %u bytes%s, and this has "
                   "%zu before its padding.",
                   file->path, bench->set->name, socket.size,
                   bench->set->kind == BOARD_PACMAN ? ", or an image of 32768" : "", used);
    fill(bench, socket, file->data, file->size);
    if (is_image)
        fit_image(bench, file);
}

static void fit_other(struct bench *bench, struct file *file, struct socket socket)
{
    if (!read_whole(bench, file))
        return;
    if (bytes_used(file->data, file->size) > socket.size)
        phrase_add(&bench->notes, " ", "%s has %llu bytes, and only the first %u are used.",
                   file->path, (unsigned long long)file->size, socket.size);
    fill(bench, socket, file->data, file->size);
}

static void fit_stand_ins(struct bench *bench)
{
    const struct rom_set *set = bench->set;
    for (const struct rom *rom = set->roms; rom->name; rom++)
        if (!rom_is_essential(rom) && rom->region != REGION_UNUSED)
            stand_in_prom(set, rom, bench->data[rom->region] + rom->offset);
    if (set->kind == BOARD_M52) {
        stand_in_m52_graphics(bench->data[REGION_GRAPHICS], bench->data[REGION_SPRITES]);
        stand_in_m52_sound(bench->data[REGION_SOUND_PROGRAM]);
    } else if (set->kind == BOARD_RALLYX) {
        stand_in_rallyx_graphics(bench->data[REGION_GRAPHICS]);
    } else if (set->kind == BOARD_ARABIAN) {
        stand_in_arabian_graphics(bench->data[REGION_GRAPHICS]);
        stand_in_arabian_mcu(bench->data[REGION_MCU]);
    } else {
        for (size_t at = 0; at < kit_socket(set, PART_GRAPHICS).size; at += 2 * (size_t)CHIP_SIZE)
            stand_in_namco_graphics(bench->data[REGION_GRAPHICS] + at);
    }
}

static char *explain_stand_ins(const struct bench *bench)
{
    char *text = phrase("It runs as homebrew on the %s board.", bench->set->name), *parts = NULL;
    const char *first = NULL;
    bool has_tiles = kit_socket(bench->set, PART_TILES).size;
    for (enum part part = has_tiles ? PART_TILES : PART_GRAPHICS; part < PART_COUNT; part++) {
        if (bench->supplied[part] || !kit_socket(bench->set, part).size)
            continue;
        phrase_add(&parts, ", ", "%s", part_names[part]);
        first = first ? first : part_names[part];
    }
    if (parts)
        phrase_add(&text, " ",
                   "Coinop's own stand in for its %s. For yours, put files beside the program with "
                   "names such as %s.bin.",
                   parts, first);
    if (bench->notes)
        phrase_add(&text, " ", "%s", bench->notes);
    free(parts);
    return text;
}

struct assembly kit_assemble(const struct kit *kit)
{
    struct bench *bench = or_exit(calloc(1, sizeof *bench));
    bench->set = kit->set;
    fit_stand_ins(bench);
    if (kit->program)
        fit_program(bench, kit->program);
    for (size_t i = 0; i < kit->other_count; i++)
        fit_other(bench, kit->others[i].file, kit->others[i].socket);

    struct assembly assembly = {.remarks = bench->faults};
    if (!bench->faults) {
        struct rom_regions regions;
        for (int region = 0; region < REGION_COUNT; region++) {
            regions.data[region] = bench->data[region];
            regions.size[region] = REGION_SIZE;
        }
        assembly.board = or_exit(board_new(kit->set->kind, &regions));
        board_turn(assembly.board, kit->set->turns);
        assembly.remarks = explain_stand_ins(bench);
    }
    free(bench->notes);
    free(bench);
    return assembly;
}
