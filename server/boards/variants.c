#include "variants.h"

#include "pacman.h"
#include "rewired.h"

// clang-format off
static const struct namco_video
    usual = {.turns = 1, .nudged_sprites = 3},
    eyes = {.turns = 1, .nudged_sprites = 3, .graphics = graphics_of_eyes},
    ponpoko = {.turns = 0, .nudged_sprites = 3, .graphics = graphics_of_ponpoko},
    crush5 = {.turns = 1, .nudged_sprites = 3, .graphics = graphics_of_crush5, .split_planes = true},
    alibaba = {.turns = 1, .nudged_sprites = 3, .attributes_lower_by = 0x100},
    birdiy = {.turns = 3, .sprites_turned = true},
    pengo = {.turns = 1, .sprite_bank = LATCH_TILE_BANK},
    junior = {.turns = 1, .nudged_sprites = 3, .graphics = graphics_of_jrpacman,
              .sprite_bank = LATCH_SPRITE_BANK, .scrolls = true, .split_palette = true};

#define PACMAN &pacman_board_type
#define PENGO &pengo_board_type
#define REWIRED &rewired_board_type

const struct board_variant board_variants[BOARD_KIND_COUNT] = {
    [BOARD_PACMAN]      = {PACMAN,  0x4000,  NULL,                   &usual,   &extras_none,     NULL},
    [BOARD_MSPACMAN]    = {PACMAN,  0x4000,  NULL,                   &usual,   &extras_mspacman, NULL},
    [BOARD_MSPACMAB]    = {PACMAN,  0xC000,  NULL,                   &usual,   &extras_none,     NULL},
    [BOARD_PONPOKO]     = {PACMAN,  0xC000,  NULL,                   &ponpoko, &extras_none,     NULL},
    [BOARD_EYES]        = {PACMAN,  0x4000,  &cipher_eyes,           &eyes,    &extras_none,     NULL},
    [BOARD_CRUSH]       = {PACMAN,  0x4000,  NULL,                   &usual,   &extras_crush,    NULL},
    [BOARD_PACPLUS]     = {PACMAN,  0x4000,  &cipher_pacplus,        &usual,   &extras_none,     NULL},
    [BOARD_JUMPSHOT]    = {PACMAN,  0x4000,  &cipher_jumpshot,       &usual,   &extras_none,     NULL},
    [BOARD_MSPACMBE]    = {PACMAN,  0xC000,  &cipher_mspacmbe,       &usual,   &extras_none,     NULL},
    [BOARD_MSPACMBN]    = {PACMAN,  0xC000,  &cipher_reversed_pages, &usual,   &extras_none,     NULL},
    [BOARD_MSPACKPLS]   = {PACMAN,  0xC000,  &cipher_mspackpls,      &usual,   &extras_none,     NULL},
    [BOARD_WOODPECKER]  = {PACMAN,  0xC000,  NULL,                   &eyes,    &extras_none,     NULL},
    [BOARD_PIRANHA]     = {PACMAN,  0xC000,  &cipher_eyes,           &eyes,    &extras_piranha,  NULL},
    [BOARD_NMOUSE]      = {PACMAN,  0x4000,  &cipher_eyes,           &eyes,    &extras_nmouse,   NULL},
    [BOARD_MSPACII]     = {PACMAN,  0xC000,  NULL,                   &usual,   &extras_mspacii,  NULL},
    [BOARD_MBRUSH]      = {PACMAN,  0x4000,  NULL,                   &usual,   &extras_mbrush,   NULL},
    [BOARD_CLUBPACM]    = {PACMAN,  0xC000,  NULL,                   &usual,   &extras_club,     NULL},
    [BOARD_CLUBPACMA]   = {PACMAN,  0xC000,  &cipher_clubpacma,      &usual,   &extras_club_in_turns, NULL},

    [BOARD_PENGO]       = {PENGO,   0x8000,  &cipher_sega_5010,      &pengo,   NULL, NULL},
    [BOARD_PENGO_PLAIN] = {PENGO,   0x8000,  NULL,                   &pengo,   NULL, NULL},
    [BOARD_PENGO_5007]  = {PENGO,   0x8000,  &cipher_sega_5007,      &pengo,   NULL, NULL},

    [BOARD_GLOB]        = {REWIRED, 0x4000,  &cipher_glob,           &usual,   NULL, &map_glob},
    [BOARD_EEEKK]       = {REWIRED, 0x4000,  &cipher_eeekk,          &usual,   NULL, &map_eeekk},
    [BOARD_JRPACMAN]    = {REWIRED, 0xE000,  &cipher_jrpacman,       &junior,  NULL, &map_jrpacman},
    [BOARD_JRPACMBL]    = {REWIRED, 0x8000,  NULL,                   &junior,  NULL, &map_jrpacmbl},
    [BOARD_ALIBABA]     = {REWIRED, 0xA800,  NULL,                   &alibaba, NULL, &map_alibaba},
    [BOARD_BIRDIY]      = {REWIRED, 0x4000,  NULL,                   &birdiy,  NULL, &map_birdiy},
    [BOARD_NUMCRASH]    = {REWIRED, 0xA000,  NULL,                   &usual,   NULL, &map_numcrash},
    [BOARD_PENGOJPM]    = {REWIRED, 0x8000,  NULL,                   &usual,   NULL, &map_pengojpm},
    [BOARD_PENGOMC1]    = {REWIRED, 0x8000,  &cipher_reversed_pages, &usual,   NULL, &map_pengojpm},
    [BOARD_MSCHAMP]     = {REWIRED, 0x10000, &cipher_two_games,      &usual,   NULL, &map_two_games},
    [BOARD_CRUSH5]      = {REWIRED, 0x10000, &cipher_two_games,      &crush5,  NULL, &map_two_games},

    [BOARD_M52]         = {.type = &m52_board_type},
    [BOARD_RALLYX]      = {.type = &rallyx_board_type},
    [BOARD_ARABIAN]     = {.type = &arabian_board_type},
};
// clang-format on
