// The sets and their files. Do not edit: listing/make.mjs writes it,
// from the listing of MAME 0.251.
#include "catalogue.h"

// clang-format off
#define PROMS_1 {"82s123.7f", 0x2fc650bd, REGION_PALETTE, 0x0, 0x20, 0}, {"82s126.4a", 0x3eb3a8e4, REGION_LOOKUP, 0x0, 0x100, 0}, {"82s126.1m", 0xa9cc86bf, REGION_WAVE, 0x0, 0x100, 0}, {"82s126.3m", 0x77245b66, REGION_UNUSED, 0x0, 0x100, 0}
static const char ram_1[] = "in-game = 4E00 is 3\ncredits = 4E6E bcd\nscore-1 = 4E80 bcd 3 bytes\nscore-2 = 4E84 bcd 3 bytes\nhigh-scores = 4E88-4E8A, 43ED-43F2\nturn = 4E09";
#define PROMS_2 {"pm1-1.7f", 0x2fc650bd, REGION_PALETTE, 0x0, 0x20, 0}, {"pm1-4.4a", 0x3eb3a8e4, REGION_LOOKUP, 0x0, 0x100, 0}, {"pm1-3.1m", 0xa9cc86bf, REGION_WAVE, 0x0, 0x100, 0}, {"pm1-2.3m", 0x77245b66, REGION_UNUSED, 0x0, 0x100, 0}
#define PROMS_3 {"82s123.7f", 0x2fc650bd, REGION_PALETTE, 0x0, 0x20, 0}, {"82s129.4a", 0xd8d78829, REGION_LOOKUP, 0x0, 0x100, 0}, {"82s126.1m", 0xa9cc86bf, REGION_WAVE, 0x0, 0x100, 0}, {"82s126.3m", 0x77245b66, REGION_UNUSED, 0x0, 0x100, 0}
#define PROMS_4 {"82s123.7f", 0x2fc650bd, REGION_PALETTE, 0x0, 0x20, 0}, {"2s140.4a", 0x63efb927, REGION_LOOKUP, 0x0, 0x100, 0}, {"82s126.1m", 0xa9cc86bf, REGION_WAVE, 0x0, 0x100, 0}, {"82s126.3m", 0x77245b66, REGION_UNUSED, 0x0, 0x100, 0}
#define PROMS_5 {"pr1633.ic78", 0x3a5844ec, REGION_PALETTE, 0x0, 0x20, 0}, {"pr1634.ic88", 0x766b139b, REGION_LOOKUP, 0x0, 0x400, 0}, {"pr1635.ic51", 0xc29dea27, REGION_WAVE, 0x0, 0x100, 0}, {"pr1636.ic70", 0x77245b66, REGION_UNUSED, 0x0, 0x100, 0}
#define PROMS_6 {"mpc-4.2a", 0x7f99284, REGION_PALETTE, 0x0, 0x200, 0}, {"mpc-3.1m", 0x6a57eff2, REGION_BACK_PALETTE, 0x0, 0x20, 0}, {"mpc-1.1f", 0x26979b13, REGION_SPRITE_PALETTE, 0x0, 0x20, 0}, {"mpc-2.2h", 0x7ae4cd97, REGION_LOOKUP, 0x0, 0x100, 0}, {"mp_7621-5.7h", 0xcf1fd9d0, REGION_UNUSED, 0x0, 0x200, 0}
static const char ram_2[] = "in-game = E046 & 80\nturn = E046 & 08\ncredits = E048 bcd\nscore-now = E500 bcd 3 bytes\nscore-1 = E518 bcd 3 bytes\nscore-2 = E518 bcd 3 bytes\nhigh-scores = E008-E033";
#define PROMS_7 {"mpc-4a.2a", 0xcb0a5ff3, REGION_PALETTE, 0x0, 0x200, 0}, {"mpc-3.1m", 0x6a57eff2, REGION_BACK_PALETTE, 0x0, 0x20, 0}, {"mpc-1.1f", 0x26979b13, REGION_SPRITE_PALETTE, 0x0, 0x20, 0}, {"mpc-2.2h", 0x7ae4cd97, REGION_LOOKUP, 0x0, 0x100, 0}, {"mp_7621-5.7h", 0xcf1fd9d0, REGION_UNUSED, 0x0, 0x200, 0}
static const struct piece pieces_1[] = {{0x0, 0x4000, 0x0}, {0x4000, 0x4000, 0x8000}, {0}};
static const struct piece pieces_2[] = {{0x0, 0x800, 0x0}, {0x800, 0x800, 0x1000}, {0x1000, 0x800, 0x800}, {0x1800, 0x800, 0x1800}, {0}};
#define PROMS_8 {"sig82s123.7f", 0x2fc650bd, REGION_PALETTE, 0x0, 0x20, 0}, {"mmi6301-1j.4a", 0x3eb3a8e4, REGION_LOOKUP, 0x0, 0x100, 0}, {"mmi6301-1j.1m", 0xa9cc86bf, REGION_WAVE, 0x0, 0x100, 0}, {"mmi63s141j.3m", 0xdeadc015, REGION_UNUSED, 0x0, 0x100, 0}
static const struct piece pieces_3[] = {{0x0, 0x400, 0x400}, {0x400, 0x400, 0x0}, {0}};
static const struct piece pieces_4[] = {{0x0, 0x400, 0xc00}, {0x400, 0x400, 0x800}, {0}};
static const struct piece pieces_5[] = {{0x0, 0x400, 0x1400}, {0x400, 0x400, 0x1000}, {0}};
static const struct piece pieces_6[] = {{0x0, 0x400, 0x1c00}, {0x400, 0x400, 0x1800}, {0}};
static const struct piece pieces_7[] = {{0x0, 0x400, 0x2400}, {0x400, 0x400, 0x2000}, {0}};
static const struct piece pieces_8[] = {{0x0, 0x400, 0x2c00}, {0x400, 0x400, 0x2800}, {0}};
static const struct piece pieces_9[] = {{0x0, 0x400, 0x3400}, {0x400, 0x400, 0x3000}, {0}};
static const struct piece pieces_10[] = {{0x0, 0x400, 0x3c00}, {0x400, 0x400, 0x3800}, {0}};
#define PROMS_9 {"mb7051.7f", 0xff344446, REGION_PALETTE, 0x0, 0x20, 0}, {"n82s129n.4a", 0x63efb927, REGION_LOOKUP, 0x0, 0x100, 0}, {"mb7052.1m", 0xa9cc86bf, REGION_WAVE, 0x0, 0x100, 0}, {"mb7052.3m", 0x77245b66, REGION_UNUSED, 0x0, 0x100, 0}
#define PROMS_10 {"82s123.7f", 0x2fc650bd, REGION_PALETTE, 0x0, 0x20, 0}, {"82s129.4a", 0xd8d78829, REGION_LOOKUP, 0x0, 0x100, 0}, {"82s126.1m", 0xa9cc86bf, REGION_WAVE, 0x0, 0x100, 0}, {"zacb_11.bin", 0x69c1602a, REGION_UNUSED, 0x0, 0x800, 0}, {"82s126.3m", 0x77245b66, REGION_UNUSED, 0x0, 0x100, 0}
#define PROMS_11 {"gorkprom.4", 0x2fc650bd, REGION_PALETTE, 0x0, 0x20, 0}, {"gorkprom.1", 0x3eb3a8e4, REGION_LOOKUP, 0x0, 0x100, 0}, {"gorkprom.3", 0xa9cc86bf, REGION_WAVE, 0x0, 0x100, 0}, {"gorkprom.2", 0x77245b66, REGION_UNUSED, 0x0, 0x100, 0}
#define PROMS_12 {"ic78.prm", 0x1f617527, REGION_PALETTE, 0x0, 0x20, 0}, {"ic88.prm", 0x28faa769, REGION_LOOKUP, 0x0, 0x100, 0}, {"ic51.prm", 0xc29dea27, REGION_WAVE, 0x0, 0x100, 0}, {"ic70.prm", 0x77245b66, REGION_UNUSED, 0x0, 0x100, 0}
#define PROMS_13 {"mb7051.7f", 0xff344446, REGION_PALETTE, 0x0, 0x20, 0}, {"82s126.4a", 0x3eb3a8e4, REGION_LOOKUP, 0x0, 0x100, 0}, {"82s126.1m", 0xa9cc86bf, REGION_WAVE, 0x0, 0x100, 0}, {"82s126.3m", 0x77245b66, REGION_UNUSED, 0x0, 0x100, 0}
#define PROMS_14 {"tbp18s030_p1.7f", 0x2fc650bd, REGION_PALETTE, 0x0, 0x20, 0}, {"pac.4a", 0x3eb3a8e4, REGION_LOOKUP, 0x0, 0x100, 0}, {"82s126.1m", 0xa9cc86bf, REGION_WAVE, 0x0, 0x100, 0}, {"63s141.3m", 0x77245b66, REGION_UNUSED, 0x0, 0x100, 0}, {"82s153.d", 0x294d8bc, REGION_UNUSED, 0x0, 0xeb, 0}
#define PROMS_15 {"82s123.7f", 0x2fc650bd, REGION_PALETTE, 0x0, 0x20, 0}, {"82s126.4a", 0x3eb3a8e4, REGION_LOOKUP, 0x0, 0x100, 0}, {"82s126.1m", 0xa9cc86bf, REGION_WAVE, 0x0, 0x100, 0}, {"82s126.3m", 0x77245b66, REGION_UNUSED, 0x0, 0x100, 0}, {"subpal16l8d.bin", 0x5f852ffa, REGION_UNUSED, 0x0, 0x104, 0}
#define PROMS_16 {"82s123-cpu.7f", 0x2fc650bd, REGION_PALETTE, 0x0, 0x20, 0}, {"82s129-vid.4a", 0x3eb3a8e4, REGION_LOOKUP, 0x0, 0x100, 0}, {"82s129-vid.1m", 0xa9cc86bf, REGION_WAVE, 0x0, 0x100, 0}, {"82s129-vid.3m", 0x77245b66, REGION_UNUSED, 0x0, 0x100, 0}
#define PROMS_17 {"82s123.7f", 0x2fc650bd, REGION_PALETTE, 0x0, 0x20, 0}, {"82s129.4a", 0x63efb927, REGION_LOOKUP, 0x0, 0x100, 0}, {"82s126.1m", 0xa9cc86bf, REGION_WAVE, 0x0, 0x100, 0}, {"82s126.3m", 0x77245b66, REGION_UNUSED, 0x0, 0x100, 0}
#define PROMS_18 {"82s123.h7", 0x3545e7e9, REGION_PALETTE, 0x0, 0x20, 0}, {"82s129-3.d1", 0x3eb3a8e4, REGION_LOOKUP, 0x0, 0x100, 0}, {"82s129-1.a9", 0xa9cc86bf, REGION_WAVE, 0x0, 0x100, 0}, {"82s129-2.c9", 0x77245b66, REGION_UNUSED, 0x0, 0x100, 0}
static const struct repair repairs_1[] = {{0x18b5, 0x4e}, {0x197d, 0xda}, {0x1a61, 0x21}, {0xac0d, 0xeb}, {0}};
#define PROMS_19 {"7f.cpu", 0x7549a947, REGION_PALETTE, 0x0, 0x20, 0}, {"4a.cpu", 0x5fdca536, REGION_LOOKUP, 0x0, 0x100, 0}, {"82s126.1m", 0xa9cc86bf, REGION_WAVE, 0x0, 0x100, 0}, {"82s126.3m", 0x77245b66, REGION_UNUSED, 0x0, 0x100, 0}
#define PROMS_20 {"n82s123an_a.7f", 0x1f617527, REGION_PALETTE, 0x0, 0x20, 0}, {"n82s129n_b.4a", 0x28faa769, REGION_LOOKUP, 0x0, 0x100, 0}, {"63s141_b.1m", 0xa9cc86bf, REGION_WAVE, 0x0, 0x100, 0}, {"63s141_b.3m", 0x77245b66, REGION_UNUSED, 0x0, 0x100, 0}
#define PROMS_21 {"7051.bin", 0x2c3cc909, REGION_PALETTE, 0x0, 0x20, 0}, {"7051-3.bin", 0xd8d78829, REGION_LOOKUP, 0x0, 0x100, 0}, {"82s126.1m", 0xa9cc86bf, REGION_WAVE, 0x0, 0x100, 0}, {"7051-2.bin", 0x77245b66, REGION_UNUSED, 0x0, 0x100, 0}
#define PROMS_22 {"82s123.7f", 0xff344446, REGION_PALETTE, 0x0, 0x20, 0}, {"82s129.4a", 0x63efb927, REGION_LOOKUP, 0x0, 0x100, 0}, {"82s129.1m", 0xa9cc86bf, REGION_WAVE, 0x0, 0x100, 0}, {"82s129.3m", 0x77245b66, REGION_UNUSED, 0x0, 0x100, 0}
#define PROMS_23 {"74s288.8a", 0xff344446, REGION_PALETTE, 0x0, 0x20, 0}, {"2s140.4a", 0x63efb927, REGION_LOOKUP, 0x0, 0x100, 0}, {"82s126.1m", 0xa9cc86bf, REGION_WAVE, 0x0, 0x100, 0}, {"82s126.3m", 0x77245b66, REGION_UNUSED, 0x0, 0x100, 0}
#define PROMS_24 {"mpc-4.2a", 0x7f99284, REGION_PALETTE, 0x0, 0x200, 0}, {"mpc-3.1m", 0x6a57eff2, REGION_BACK_PALETTE, 0x0, 0x20, 0}, {"mpc-1.1f", 0x26979b13, REGION_SPRITE_PALETTE, 0x0, 0x20, 0}, {"mpc-2.2h", 0x7ae4cd97, REGION_LOOKUP, 0x0, 0x100, 0}
#define PROMS_25 {"pacplus.7f", 0x63dd53a, REGION_PALETTE, 0x0, 0x20, 0}, {"pacplus.4a", 0xe271a166, REGION_LOOKUP, 0x0, 0x100, 0}, {"82s126.1m", 0xa9cc86bf, REGION_WAVE, 0x0, 0x100, 0}, {"82s126.3m", 0x77245b66, REGION_UNUSED, 0x0, 0x100, 0}
static const char ram_3[] = "in-game = 4E00 is 3\ncredits = 4E6E bcd\nscore-1 = 4E80 bcd 3 bytes\nscore-2 = 4E84 bcd 3 bytes\nhigh-scores = 4E88-4E8A, 43ED-43F2";
#define PROMS_26 {"prom.7f", 0x872b42f3, REGION_PALETTE, 0x0, 0x20, 0}, {"prom.4a", 0x399f39f, REGION_LOOKUP, 0x0, 0x100, 0}, {"82s126.1m", 0xa9cc86bf, REGION_WAVE, 0x0, 0x100, 0}, {"82s126.3m", 0x77245b66, REGION_UNUSED, 0x0, 0x100, 0}
static const struct piece pieces_11[] = {{0x0, 0x200, 0x2000}, {0x0, 0x200, 0xa000}, {0x200, 0x200, 0x200}, {0x400, 0x200, 0x2400}, {0x400, 0x200, 0xa400}, {0x600, 0xa00, 0x600}, {0}};
static const struct piece pieces_12[] = {{0x0, 0x200, 0x3000}, {0x0, 0x200, 0xb000}, {0x200, 0x200, 0x1200}, {0x400, 0x200, 0x3400}, {0x400, 0x200, 0xb400}, {0x600, 0xa00, 0x1600}, {0}};
static const struct piece pieces_13[] = {{0x0, 0x200, 0x0}, {0x200, 0x200, 0x2200}, {0x200, 0x200, 0xa200}, {0x400, 0x200, 0x400}, {0x600, 0xa00, 0x2600}, {0x600, 0xa00, 0xa600}, {0}};
static const struct piece pieces_14[] = {{0x0, 0x200, 0x1000}, {0x200, 0x200, 0x3200}, {0x200, 0x200, 0xb200}, {0x400, 0x200, 0x1400}, {0x600, 0xa00, 0x3600}, {0x600, 0xa00, 0xb600}, {0}};
static const struct piece pieces_15[] = {{0x0, 0x200, 0x9000}, {0x200, 0x200, 0x8200}, {0x400, 0x200, 0x9400}, {0x600, 0xa00, 0x8600}, {0}};
static const struct piece pieces_16[] = {{0x0, 0x200, 0x8000}, {0x200, 0x200, 0x9200}, {0x400, 0x200, 0x8400}, {0x600, 0xa00, 0x9600}, {0}};
static const struct piece pieces_17[] = {{0x0, 0x800, 0x0}, {0x800, 0x800, 0x8800}, {0x1000, 0x800, 0x3000}, {0x1800, 0x800, 0x9800}, {0}};
static const struct piece pieces_18[] = {{0x0, 0x800, 0x2000}, {0x800, 0x800, 0x800}, {0x1000, 0x800, 0x9000}, {0x1800, 0x800, 0x1800}, {0}};
static const struct piece pieces_19[] = {{0x0, 0x800, 0x8000}, {0x800, 0x800, 0x2800}, {0x1000, 0x800, 0x1000}, {0x1800, 0x800, 0x3800}, {0}};
#define PROMS_27 {"pr.8h", 0x2fc650bd, REGION_PALETTE, 0x0, 0x20, 0}, {"pr.4a", 0xd8772167, REGION_LOOKUP, 0x0, 0x100, 0}, {"pr.1k", 0xa9cc86bf, REGION_WAVE, 0x0, 0x100, 0}, {"pr.3k", 0x77245b66, REGION_UNUSED, 0x0, 0x100, 0}
#define PROMS_28 {"7 f the glob.7f", 0x1f617527, REGION_PALETTE, 0x0, 0x20, 0}, {"4 a the glob.4a", 0x28faa769, REGION_LOOKUP, 0x0, 0x100, 0}, {"82s126.1m", 0xa9cc86bf, REGION_WAVE, 0x0, 0x100, 0}, {"82s126.3m", 0x77245b66, REGION_UNUSED, 0x0, 0x100, 0}
#define PROMS_29 {"7_f_the_glob.7f", 0x1f617527, REGION_PALETTE, 0x0, 0x20, 0}, {"4_a_the_glob.4a", 0x28faa769, REGION_LOOKUP, 0x0, 0x100, 0}, {"82s126.1m", 0xa9cc86bf, REGION_WAVE, 0x0, 0x100, 0}, {"beastf.ic4", 0xa6ab926d, REGION_UNUSED, 0x0, 0x2c, 0}, {"82s126.3m", 0x77245b66, REGION_UNUSED, 0x0, 0x100, 0}
#define PROMS_30 {"7_f_eeekk.7f", 0xc64c8a53, REGION_PALETTE, 0x0, 0x20, 0}, {"4_a_eeekk.4a", 0xa5044ded, REGION_LOOKUP, 0x0, 0x100, 0}, {"82s126.1m", 0xa9cc86bf, REGION_WAVE, 0x0, 0x100, 0}, {"eeekk.ic4", 0xf588ba4e, REGION_UNUSED, 0x0, 0x2c, 0}, {"82s126.3m", 0x77245b66, REGION_UNUSED, 0x0, 0x100, 0}
#define PROMS_31 {"82s123.7f", 0x2fc650bd, REGION_PALETTE, 0x0, 0x20, 0}, {"piranha.4a", 0x8c9447b, REGION_LOOKUP, 0x0, 0x100, 0}, {"82s126.1m", 0xa9cc86bf, REGION_WAVE, 0x0, 0x100, 0}, {"82s126.3m", 0x77245b66, REGION_UNUSED, 0x0, 0x100, 0}
#define PROMS_32 {"82s123.7f", 0x2fc650bd, REGION_PALETTE, 0x0, 0x20, 0}, {"as4a.bin", 0x1605b324, REGION_LOOKUP, 0x0, 0x100, 0}, {"82s126.1m", 0xa9cc86bf, REGION_WAVE, 0x0, 0x100, 0}, {"82s126.3m", 0x77245b66, REGION_UNUSED, 0x0, 0x100, 0}
#define PROMS_33 {"82s123.7f", 0x2fc650bd, REGION_PALETTE, 0x0, 0x20, 0}, {"titan.4a", 0xb67a0c10, REGION_LOOKUP, 0x0, 0x100, 0}, {"82s126.1m", 0xa9cc86bf, REGION_WAVE, 0x0, 0x100, 0}, {"82s126.3m", 0x77245b66, REGION_UNUSED, 0x0, 0x100, 0}
#define PROMS_34 {"6331.8h", 0x2fc650bd, REGION_PALETTE, 0x0, 0x20, 0}, {"6301.4a", 0x720528b4, REGION_LOOKUP, 0x0, 0x200, 0}, {"63s141.1k", 0x459d2618, REGION_WAVE, 0x0, 0x200, 0}, {"63s141.3k", 0xfcc24d5d, REGION_UNUSED, 0x0, 0x200, 0}, {"82s141.i14", 0x8d43d0a6, REGION_UNUSED, 0x0, 0x200, 0}
#define PROMS_35 {"82s123.7f", 0x2fc650bd, REGION_PALETTE, 0x0, 0x20, 0}, {"naumouse.a4", 0xd8772167, REGION_LOOKUP, 0x0, 0x100, 0}, {"82s126.1m", 0xa9cc86bf, REGION_WAVE, 0x0, 0x100, 0}, {"82s126.3m", 0x77245b66, REGION_UNUSED, 0x0, 0x100, 0}
#define PROMS_36 {"a290-27axv-bxhd.9e", 0x29d35c4, REGION_PALETTE, 0x0, 0x100, 0}, {"a290-27axv-cxhd.9f", 0xeee34a79, REGION_PALETTE, 0x100, 0x100, 0}, {"a290-27axv-axhd.9p", 0x9f6ea9d8, REGION_LOOKUP, 0x0, 0x100, 0}, {"a290-27axv-dxhd.7p", 0xa9cc86bf, REGION_WAVE, 0x0, 0x100, 0}, {"a290-27axv-exhd.5s", 0x77245b66, REGION_UNUSED, 0x0, 0x100, 0}
static const char ram_4[] = "in-game = 4E00 is 3\ncredits = 4E6E bcd\nscore-1 = 4E80 bcd 3 bytes\nscore-2 = 4E84 bcd 3 bytes\nhigh-scores = 4E88-4E8A, 476D-4772";
#define PROMS_37 {"jrprom.9e", 0x29d35c4, REGION_PALETTE, 0x0, 0x100, 0}, {"jrprom.9f", 0xeee34a79, REGION_PALETTE, 0x100, 0x100, 0}, {"jrprom.9p", 0x9f6ea9d8, REGION_LOOKUP, 0x0, 0x100, 0}, {"jrprom.7p", 0xa9cc86bf, REGION_WAVE, 0x0, 0x100, 0}, {"jrprom.5s", 0x77245b66, REGION_UNUSED, 0x0, 0x100, 0}
#define PROMS_38 {"82s123.e7", 0x2fc650bd, REGION_PALETTE, 0x0, 0x20, 0}, {"82s129.a4", 0x3eb3a8e4, REGION_LOOKUP, 0x0, 0x100, 0}, {"82s126.1m", 0xa9cc86bf, REGION_WAVE, 0x0, 0x100, 0}, {"82s126.3m", 0x77245b66, REGION_UNUSED, 0x0, 0x100, 0}, {"ab7.bin", 0x52294ef5, REGION_UNUSED, 0x0, 0x800, 0}
#define PROMS_39 {"n82s123n.10n", 0xff344446, REGION_PALETTE, 0x0, 0x20, 0}, {"n82s129n.9m", 0x63efb927, REGION_LOOKUP, 0x0, 0x100, 0}, {"n82s129n.4k", 0xa9cc86bf, REGION_WAVE, 0x0, 0x100, 0}, {"n82s129n.6l", 0x77245b66, REGION_UNUSED, 0x0, 0x100, 0}
#define PROMS_40 {"7051p1.7f", 0x2fc650bd, REGION_PALETTE, 0x0, 0x20, 0}, {"7052.4a", 0x2bc5d339, REGION_LOOKUP, 0x0, 0x100, 0}, {"7611p3.1m", 0xa9cc86bf, REGION_WAVE, 0x0, 0x100, 0}, {"7611p2.3m", 0x77245b66, REGION_UNUSED, 0x0, 0x100, 0}
static const struct piece pieces_20[] = {{0x0, 0x800, 0x800}, {0x800, 0x800, 0x0}, {0}};
#define PROMS_41 {"pr1633.78", 0x3a5844ec, REGION_PALETTE, 0x0, 0x20, 0}, {"pr1634.88", 0x766b139b, REGION_LOOKUP, 0x0, 0x400, 0}, {"82s126.1m", 0xa9cc86bf, REGION_WAVE, 0x0, 0x100, 0}, {"82s126.3m", 0x77245b66, REGION_UNUSED, 0x0, 0x100, 0}
#define PROMS_42 {"pr1633.78", 0x3a5844ec, REGION_PALETTE, 0x0, 0x20, 0}, {"pengopac.4a", 0xef283be2, REGION_LOOKUP, 0x0, 0x100, 0}, {"82s126.1m", 0xa9cc86bf, REGION_WAVE, 0x0, 0x100, 0}, {"82s126.3m", 0x77245b66, REGION_UNUSED, 0x0, 0x100, 0}
static const struct piece pieces_21[] = {{0x0, 0x200, 0x0}, {0x200, 0xe00, 0x4200}, {0}};
static const struct piece pieces_22[] = {{0x0, 0x200, 0x4000}, {0x200, 0xe00, 0x200}, {0}};
static const struct piece pieces_23[] = {{0x0, 0x800, 0x0}, {0x800, 0x800, 0x1000}, {0x1000, 0x800, 0x800}, {0x1800, 0x1000, 0x1800}, {0x2800, 0x800, 0x3000}, {0x3000, 0x800, 0x2800}, {0x3800, 0x800, 0x3800}, {0}};
#define PROMS_43 {"82s123.7f", 0x2fc650bd, REGION_PALETTE, 0x0, 0x20, 0}, {"82s129.bin", 0x2bc5d339, REGION_LOOKUP, 0x0, 0x100, 0}, {"82s126.1m", 0xa9cc86bf, REGION_WAVE, 0x0, 0x100, 0}, {"82s126.3m", 0x77245b66, REGION_UNUSED, 0x0, 0x100, 0}
#define PROMS_44 {"n82s123n.7f", 0x2fc650bd, REGION_PALETTE, 0x0, 0x20, 0}, {"m7611.4a", 0x3eb3a8e4, REGION_LOOKUP, 0x0, 0x100, 0}, {"m7611.1m", 0xa9cc86bf, REGION_WAVE, 0x0, 0x100, 0}, {"m7611.3m", 0xe307106, REGION_UNUSED, 0x0, 0x100, 0}
#define PROMS_45 {"rx1-6.8m", 0x3c16f62c, REGION_DOTS, 0x0, 0x100, 0}, {"rx1-1.11n", 0xc7865434, REGION_PALETTE, 0x0, 0x20, 0}, {"rx1-7.8p", 0x834d4fda, REGION_LOOKUP, 0x0, 0x100, 0}, {"rx1-5.3p", 0x4bad7017, REGION_WAVE, 0x0, 0x100, 0}, {"rx1-2.4n", 0x8f574815, REGION_UNUSED, 0x0, 0x20, 0}, {"rx1-3.7k", 0xb8861096, REGION_UNUSED, 0x0, 0x20, 0}, {"rx1-4.2m", 0x77245b66, REGION_UNUSED, 0x0, 0x100, 0}
static const struct piece pieces_24[] = {{0x0, 0x800, 0x0}, {0x800, 0x800, 0x1000}, {0}};
static const struct piece pieces_25[] = {{0x0, 0x800, 0x800}, {0x800, 0x800, 0x1800}, {0}};
static const struct piece pieces_26[] = {{0x0, 0x800, 0x2000}, {0x800, 0x800, 0x3000}, {0}};
static const struct piece pieces_27[] = {{0x0, 0x800, 0x2800}, {0x800, 0x800, 0x3800}, {0}};
#define PROMS_46 {"rx1-6.8m", 0x3c16f62c, REGION_DOTS, 0x0, 0x100, 0}, {"nrx1-1.11n", 0xa0a49017, REGION_PALETTE, 0x0, 0x20, 0}, {"nrx1-7.8p", 0x4e46f485, REGION_LOOKUP, 0x0, 0x100, 0}, {"rx1-5.3p", 0x4bad7017, REGION_WAVE, 0x0, 0x100, 0}, {"rx1-2.4n", 0x8f574815, REGION_UNUSED, 0x0, 0x20, 0}, {"rx1-3.7k", 0xb8861096, REGION_UNUSED, 0x0, 0x20, 0}, {"rx1-4.2m", 0x77245b66, REGION_UNUSED, 0x0, 0x100, 0}
const struct rom_set catalogue_sets[] = {
{"pacman", "Pac-Man", .parent = "puckman", .kind = BOARD_PACMAN, .cabinet = &catalogue_cabinets[0], .turns = 1, .take_turns = true, .boot_frames = 600, .pattern = true, .ram = ram_1, .roms = (const struct rom[]){
    {"pacman.6e", 0xc1e6ab10, REGION_PROGRAM, 0x0, 0x1000, 0}, {"pacman.6f", 0x1a6fb2d4, REGION_PROGRAM, 0x1000, 0x1000, 0}, {"pacman.6h", 0xbcdd1beb, REGION_PROGRAM, 0x2000, 0x1000, 0},
    {"pacman.6j", 0x817d94e3, REGION_PROGRAM, 0x3000, 0x1000, 0}, {"pacman.5e", 0xc944964, REGION_GRAPHICS, 0x0, 0x1000, 0}, {"pacman.5f", 0x958fedf9, REGION_GRAPHICS, 0x1000, 0x1000, 0}, PROMS_1,
    {0}}},
{"puckman", "Puck Man", .kind = BOARD_PACMAN, .cabinet = &catalogue_cabinets[0], .turns = 1, .take_turns = true, .boot_frames = 600, .pattern = true, .ram = ram_1, .roms = (const struct rom[]){
    {"pm1_prg1.6e", 0xf36e88ab, REGION_PROGRAM, 0x0, 0x800, 0}, {"pm1_prg2.6k", 0x618bd9b3, REGION_PROGRAM, 0x800, 0x800, 0}, {"pm1_prg3.6f", 0x7d177853, REGION_PROGRAM, 0x1000, 0x800, 0},
    {"pm1_prg4.6m", 0xd3e8914c, REGION_PROGRAM, 0x1800, 0x800, 0}, {"pm1_prg5.6h", 0x6bf4f625, REGION_PROGRAM, 0x2000, 0x800, 0}, {"pm1_prg6.6n", 0xa948ce83, REGION_PROGRAM, 0x2800, 0x800, 0},
    {"pm1_prg7.6j", 0xb6289b26, REGION_PROGRAM, 0x3000, 0x800, 0}, {"pm1_prg8.6p", 0x17a88c13, REGION_PROGRAM, 0x3800, 0x800, 0}, {"pm1_chg1.5e", 0x2066a0b7, REGION_GRAPHICS, 0x0, 0x800, 0},
    {"pm1_chg2.5h", 0x3591b89d, REGION_GRAPHICS, 0x800, 0x800, 0}, {"pm1_chg3.5f", 0x9e39323a, REGION_GRAPHICS, 0x1000, 0x800, 0}, {"pm1_chg4.5j", 0x1b1d9096, REGION_GRAPHICS, 0x1800, 0x800, 0},
    PROMS_2, {0}}},
{"mspacman", "Ms. Pac-Man", .kind = BOARD_MSPACMAN, .cabinet = &catalogue_cabinets[1], .turns = 1, .take_turns = true, .boot_frames = 600, .pattern = true, .ram = ram_1, .roms = (const struct rom[]){
    {"pacman.6e", 0xc1e6ab10, REGION_PROGRAM, 0x0, 0x1000, 0}, {"pacman.6f", 0x1a6fb2d4, REGION_PROGRAM, 0x1000, 0x1000, 0}, {"pacman.6h", 0xbcdd1beb, REGION_PROGRAM, 0x2000, 0x1000, 0},
    {"pacman.6j", 0x817d94e3, REGION_PROGRAM, 0x3000, 0x1000, 0}, {"u5", 0xf45fbbcd, REGION_AUX, 0x0, 0x800, 0}, {"u6", 0xa90e7000, REGION_AUX, 0x1000, 0x1000, 0},
    {"u7", 0xc82cd714, REGION_AUX, 0x2000, 0x1000, 0}, {"5e", 0x5c281d01, REGION_GRAPHICS, 0x0, 0x1000, 0}, {"5f", 0x615af909, REGION_GRAPHICS, 0x1000, 0x1000, 0}, PROMS_1, {0}}},
{"mspacmab", "Ms. Pac-Man (bootleg)", .parent = "mspacman", .kind = BOARD_MSPACMAB, .cabinet = &catalogue_cabinets[1], .turns = 1, .take_turns = true, .boot_frames = 600, .pattern = true, .ram = ram_1, .roms = (const struct rom[]){
    {"boot1", 0xd16b31b7, REGION_PROGRAM, 0x0, 0x1000, 0}, {"boot2", 0xd32de5e, REGION_PROGRAM, 0x1000, 0x1000, 0}, {"boot3", 0x1821ee0b, REGION_PROGRAM, 0x2000, 0x1000, 0},
    {"boot4", 0x165a9dd8, REGION_PROGRAM, 0x3000, 0x1000, 0}, {"boot5", 0x8c3e6de6, REGION_PROGRAM, 0x8000, 0x1000, 0}, {"boot6", 0x368cb165, REGION_PROGRAM, 0x9000, 0x1000, 0},
    {"5e", 0x5c281d01, REGION_GRAPHICS, 0x0, 0x1000, 0}, {"5f", 0x615af909, REGION_GRAPHICS, 0x1000, 0x1000, 0}, PROMS_1, {0}}},
{"ponpoko", "Ponpoko", .kind = BOARD_PONPOKO, .cabinet = &catalogue_cabinets[2], .take_turns = true, .boot_frames = 600, .pattern = true, .roms = (const struct rom[]){
    {"ppokoj1.bin", 0xffa3c004, REGION_PROGRAM, 0x0, 0x1000, 0}, {"ppokoj2.bin", 0x4a496866, REGION_PROGRAM, 0x1000, 0x1000, 0}, {"ppokoj3.bin", 0x17da6ca3, REGION_PROGRAM, 0x2000, 0x1000, 0},
    {"ppokoj4.bin", 0x9d39a565, REGION_PROGRAM, 0x3000, 0x1000, 0}, {"ppoko5.bin", 0x54ca3d7d, REGION_PROGRAM, 0x8000, 0x1000, 0}, {"ppoko6.bin", 0x3055c7e0, REGION_PROGRAM, 0x9000, 0x1000, 0},
    {"ppoko7.bin", 0x3cbe47ca, REGION_PROGRAM, 0xa000, 0x1000, 0}, {"ppokoj8.bin", 0x4b63fc6, REGION_PROGRAM, 0xb000, 0x1000, 0}, {"ppoko9.bin", 0xb73e1a06, REGION_GRAPHICS, 0x0, 0x1000, 0},
    {"ppoko10.bin", 0x62069b5d, REGION_GRAPHICS, 0x1000, 0x1000, 0}, PROMS_1, {0}}},
{"eyes", "Eyes", .kind = BOARD_EYES, .cabinet = &catalogue_cabinets[3], .turns = 1, .take_turns = true, .boot_frames = 600, .pattern = true, .roms = (const struct rom[]){
    {"d7", 0x3b09ac89, REGION_PROGRAM, 0x0, 0x1000, 0}, {"e7", 0x97096855, REGION_PROGRAM, 0x1000, 0x1000, 0}, {"f7", 0x731e294e, REGION_PROGRAM, 0x2000, 0x1000, 0},
    {"h7", 0x22f7a719, REGION_PROGRAM, 0x3000, 0x1000, 0}, {"d5", 0xd6af0030, REGION_GRAPHICS, 0x0, 0x1000, 0}, {"e5", 0xa42b5201, REGION_GRAPHICS, 0x1000, 0x1000, 0}, PROMS_3, {0}}},
{"crush", "Crush Roller", .kind = BOARD_CRUSH, .cabinet = &catalogue_cabinets[4], .turns = 1, .take_turns = true, .boot_frames = 600, .pattern = true, .roms = (const struct rom[]){
    {"crushkrl.6e", 0xa8dd8f54, REGION_PROGRAM, 0x0, 0x1000, 0}, {"crushkrl.6f", 0x91387299, REGION_PROGRAM, 0x1000, 0x1000, 0}, {"crushkrl.6h", 0xd4455f27, REGION_PROGRAM, 0x2000, 0x1000, 0},
    {"crushkrl.6j", 0xd59fc251, REGION_PROGRAM, 0x3000, 0x1000, 0}, {"maketrax.5e", 0x91bad2da, REGION_GRAPHICS, 0x0, 0x1000, 0}, {"maketrax.5f", 0xaea79f55, REGION_GRAPHICS, 0x1000, 0x1000, 0},
    PROMS_4, {0}}},
{"crush2", "Crush Roller (set 2)", .parent = "crush", .kind = BOARD_PACMAN, .cabinet = &catalogue_cabinets[4], .turns = 1, .take_turns = true, .boot_frames = 600, .pattern = true, .roms = (const struct rom[]){
    {"tp1", 0xf276592e, REGION_PROGRAM, 0x0, 0x800, 0}, {"tp5a", 0x3d302abe, REGION_PROGRAM, 0x800, 0x800, 0}, {"tp2", 0x25f42e70, REGION_PROGRAM, 0x1000, 0x800, 0},
    {"tp6", 0x98279cbe, REGION_PROGRAM, 0x1800, 0x800, 0}, {"tp3", 0x8377b4cb, REGION_PROGRAM, 0x2000, 0x800, 0}, {"tp7", 0xd8e76c8c, REGION_PROGRAM, 0x2800, 0x800, 0},
    {"tp4", 0x90b28fa3, REGION_PROGRAM, 0x3000, 0x800, 0}, {"tp8", 0x10854e1b, REGION_PROGRAM, 0x3800, 0x800, 0}, {"tpa", 0xc7617198, REGION_GRAPHICS, 0x0, 0x800, 0},
    {"tpc", 0xe129d76a, REGION_GRAPHICS, 0x800, 0x800, 0}, {"tpb", 0xd1899f05, REGION_GRAPHICS, 0x1000, 0x800, 0}, {"tpd", 0xd35d1caf, REGION_GRAPHICS, 0x1800, 0x800, 0}, PROMS_4, {0}}},
{"pengo2u", "Pengo (not encrypted)", .parent = "pengo", .kind = BOARD_PENGO_PLAIN, .cabinet = &catalogue_cabinets[5], .turns = 1, .take_turns = true, .boot_frames = 600, .pattern = true, .later_name = "pengo", .roms = (const struct rom[]){
    {"epr-5128.ic8", 0x3dfeb20e, REGION_PROGRAM, 0x0, 0x1000, 0}, {"epr-5129.ic7", 0x1db341bd, REGION_PROGRAM, 0x1000, 0x1000, 0}, {"epr-5130.ic15", 0x7c2842d5, REGION_PROGRAM, 0x2000, 0x1000, 0},
    {"epr-5131a.ic14", 0x6e3c1f2f, REGION_PROGRAM, 0x3000, 0x1000, 0}, {"epr-5132.ic21", 0x95f354ff, REGION_PROGRAM, 0x4000, 0x1000, 0}, {"epr-5133.ic20", 0xfdb04b8, REGION_PROGRAM, 0x5000, 0x1000, 0},
    {"epr-5134.ic32", 0xe5920728, REGION_PROGRAM, 0x6000, 0x1000, 0}, {"epr-5135a.ic31", 0x13de47ed, REGION_PROGRAM, 0x7000, 0x1000, 0}, {"epr-1640.ic92", 0xd7eec6cd, REGION_GRAPHICS, 0x0, 0x2000, 0},
    {"epr-1695.ic105", 0x5bfd26e9, REGION_GRAPHICS, 0x2000, 0x2000, 0}, PROMS_5, {0}}},
{"pengo", "Pengo", .kind = BOARD_PENGO, .cabinet = &catalogue_cabinets[5], .turns = 1, .take_turns = true, .boot_frames = 600, .pattern = true, .later_name = "pengoja", .roms = (const struct rom[]){
    {"epr-1689c.ic8", 0xf37066a8, REGION_PROGRAM, 0x0, 0x1000, 0}, {"epr-1690b.ic7", 0xbaf48143, REGION_PROGRAM, 0x1000, 0x1000, 0}, {"epr-1691b.ic15", 0xadf0eba0, REGION_PROGRAM, 0x2000, 0x1000, 0},
    {"epr-1692b.ic14", 0xa086d60f, REGION_PROGRAM, 0x3000, 0x1000, 0}, {"epr-1693b.ic21", 0xb72084ec, REGION_PROGRAM, 0x4000, 0x1000, 0},
    {"epr-1694b.ic20", 0x94194a89, REGION_PROGRAM, 0x5000, 0x1000, 0}, {"epr-5118b.ic32", 0xaf7b12c4, REGION_PROGRAM, 0x6000, 0x1000, 0},
    {"epr-5119c.ic31", 0x933950fe, REGION_PROGRAM, 0x7000, 0x1000, 0}, {"epr-1640.ic92", 0xd7eec6cd, REGION_GRAPHICS, 0x0, 0x2000, 0},
    {"epr-1695.ic105", 0x5bfd26e9, REGION_GRAPHICS, 0x2000, 0x2000, 0}, PROMS_5, {0}}},
{"mpatrol", "Moon Patrol", .kind = BOARD_M52, .cabinet = &catalogue_cabinets[6], .take_turns = true, .boot_frames = 600, .pattern = true, .ram = ram_2, .roms = (const struct rom[]){
    {"mpa-1.3m", 0x5873a860, REGION_PROGRAM, 0x0, 0x1000, 0}, {"mpa-2.3l", 0xf4b85974, REGION_PROGRAM, 0x1000, 0x1000, 0}, {"mpa-3.3k", 0x2e1a598c, REGION_PROGRAM, 0x2000, 0x1000, 0},
    {"mpa-4.3j", 0xdd05b587, REGION_PROGRAM, 0x3000, 0x1000, 0}, {"mp-s1.1a", 0x561d3108, REGION_SOUND_PROGRAM, 0x0, 0x1000, 0}, {"mpe-5.3e", 0xe3ee7f75, REGION_GRAPHICS, 0x0, 0x1000, 0},
    {"mpe-4.3f", 0xcca6d023, REGION_GRAPHICS, 0x1000, 0x1000, 0}, {"mpb-2.3m", 0x707ace5e, REGION_SPRITES, 0x0, 0x1000, 0}, {"mpb-1.3n", 0x9b72133a, REGION_SPRITES, 0x1000, 0x1000, 0},
    {"mpe-1.3l", 0xc46a7f72, REGION_BACKGROUNDS, 0x0, 0x1000, 0}, {"mpe-2.3k", 0xc7aa1fb0, REGION_BACKGROUNDS, 0x1000, 0x1000, 0}, {"mpe-3.3h", 0xa0919392, REGION_BACKGROUNDS, 0x2000, 0x1000, 0},
    PROMS_6, {0}}},
{"mpatrolw", "Moon Patrol (Williams)", .parent = "mpatrol", .kind = BOARD_M52, .cabinet = &catalogue_cabinets[7], .take_turns = true, .boot_frames = 600, .pattern = true, .ram = ram_2, .roms = (const struct rom[]){
    {"mpa-1w.3m", 0xbaa1a1d4, REGION_PROGRAM, 0x0, 0x1000, 0}, {"mpa-2w.3l", 0x52459e51, REGION_PROGRAM, 0x1000, 0x1000, 0}, {"mpa-3w.3k", 0x9b249fe5, REGION_PROGRAM, 0x2000, 0x1000, 0},
    {"mpa-4w.3j", 0xfee76972, REGION_PROGRAM, 0x3000, 0x1000, 0}, {"mp-s1.1a", 0x561d3108, REGION_SOUND_PROGRAM, 0x0, 0x1000, 0}, {"mpe-5w.3e", 0xf56e01fe, REGION_GRAPHICS, 0x0, 0x1000, 0},
    {"mpe-4w.3f", 0xcaaba2d9, REGION_GRAPHICS, 0x1000, 0x1000, 0}, {"mpb-2.3m", 0x707ace5e, REGION_SPRITES, 0x0, 0x1000, 0}, {"mpb-1.3n", 0x9b72133a, REGION_SPRITES, 0x1000, 0x1000, 0},
    {"mpe-1.3l", 0xc46a7f72, REGION_BACKGROUNDS, 0x0, 0x1000, 0}, {"mpe-2.3k", 0xc7aa1fb0, REGION_BACKGROUNDS, 0x1000, 0x1000, 0}, {"mpe-3.3h", 0xa0919392, REGION_BACKGROUNDS, 0x2000, 0x1000, 0},
    PROMS_7, {0}}},
{"baracuda", "Barracuda", .parent = "puckman", .kind = BOARD_PACMAN, .cabinet = &catalogue_cabinets[0], .turns = 1, .take_turns = true, .boot_frames = 600, .ram = ram_1, .roms = (const struct rom[]){
    {"bcuda_prg1.bin", 0x5fe8610a, REGION_PROGRAM, 0x0, 0x1000, 0}, {"bcuda_prg2.bin", 0x61d38c6c, REGION_PROGRAM, 0x1000, 0x1000, 0}, {"bcuda_prg3.bin", 0x4e7ef99f, REGION_PROGRAM, 0x2000, 0x1000, 0},
    {"bcuda_prg4.bin", 0x55e86c2b, REGION_PROGRAM, 0x3000, 0x1000, 0}, {"bcuda_gfx1.bin", 0x3fc4030c, REGION_GRAPHICS, 0x0, 0x800, 0}, {"bcuda_gfx2.bin", 0xf3e9c9d5, REGION_GRAPHICS, 0x1000, 0x800, 0},
    {"bcuda_gfx3.bin", 0xea7fba5e, REGION_GRAPHICS, 0x800, 0x800, 0}, {"bcuda_gfx4.bin", 0x133d720d, REGION_GRAPHICS, 0x1800, 0x800, 0}, PROMS_1, {0}}},
{"bucaner", "Buccaneer (set 1)", .parent = "puckman", .kind = BOARD_PACMAN, .cabinet = &catalogue_cabinets[0], .turns = 1, .take_turns = true, .boot_frames = 600, .ram = ram_1, .roms = (const struct rom[]){
    {"buc1.6e", 0x2c0fa0ab, REGION_PROGRAM, 0x0, 0x800, 0}, {"buc5.6k", 0xafeca2f1, REGION_PROGRAM, 0x800, 0x800, 0}, {"buc2.6f", 0x6b53ada9, REGION_PROGRAM, 0x1000, 0x800, 0},
    {"buc6.6m", 0x35f3ca84, REGION_PROGRAM, 0x1800, 0x800, 0}, {"buc3.6h", 0x9045a44c, REGION_PROGRAM, 0x2000, 0x800, 0}, {"buc7.6n", 0x888f3c3e, REGION_PROGRAM, 0x2800, 0x800, 0},
    {"buc4.6j", 0x292de161, REGION_PROGRAM, 0x3000, 0x800, 0}, {"buc8.6p", 0x884af858, REGION_PROGRAM, 0x3800, 0x800, 0}, {"buc9.5e", 0x4060c077, REGION_GRAPHICS, 0x0, 0x800, 0},
    {"buc11.5h", 0xe3861283, REGION_GRAPHICS, 0x800, 0x800, 0}, {"buc10.5f", 0x9f66dec, REGION_GRAPHICS, 0x1000, 0x800, 0}, {"buc12.5j", 0x653314e7, REGION_GRAPHICS, 0x1800, 0x800, 0}, PROMS_1, {0}}},
{"bucanera", "Buccaneer (set 2)", .parent = "puckman", .kind = BOARD_PACMAN, .cabinet = &catalogue_cabinets[0], .turns = 1, .take_turns = true, .boot_frames = 600, .ram = ram_1, .roms = (const struct rom[]){
    {"1.6e", 0x2c0fa0ab, REGION_PROGRAM, 0x0, 0x800, 0}, {"5.6k", 0xafeca2f1, REGION_PROGRAM, 0x800, 0x800, 0}, {"2.6f", 0x6b53ada9, REGION_PROGRAM, 0x1000, 0x800, 0},
    {"6.6m", 0x35f3ca84, REGION_PROGRAM, 0x1800, 0x800, 0}, {"3.6h", 0x9045a44c, REGION_PROGRAM, 0x2000, 0x800, 0}, {"7.6n", 0x888f3c3e, REGION_PROGRAM, 0x2800, 0x800, 0},
    {"4.6j", 0x292de161, REGION_PROGRAM, 0x3000, 0x800, 0}, {"8.6p", 0xe037834d, REGION_PROGRAM, 0x3800, 0x800, 0}, {"9.5e", 0xf814796f, REGION_GRAPHICS, 0x0, 0x800, 0},
    {"11.5h", 0xe3861283, REGION_GRAPHICS, 0x800, 0x800, 0}, {"10.5f", 0x9f66dec, REGION_GRAPHICS, 0x1000, 0x800, 0}, {"12.5j", 0x653314e7, REGION_GRAPHICS, 0x1800, 0x800, 0}, PROMS_1, {0}}},
{"crockman", "Crock-Man", .parent = "puckman", .kind = BOARD_PACMAN, .cabinet = &catalogue_cabinets[0], .turns = 1, .take_turns = true, .boot_frames = 600, .ram = ram_1, .roms = (const struct rom[]){
    {"p1.6e", 0x2c0fa0ab, REGION_PROGRAM, 0x0, 0x800, 0}, {"p5.6k", 0xafeca2f1, REGION_PROGRAM, 0x800, 0x800, 0}, {"p2.6f", 0x7d177853, REGION_PROGRAM, 0x1000, 0x800, 0},
    {"p6.6m", 0xd3e8914c, REGION_PROGRAM, 0x1800, 0x800, 0}, {"p3.6h", 0x9045a44c, REGION_PROGRAM, 0x2000, 0x800, 0}, {"p7.6n", 0x93f344c5, REGION_PROGRAM, 0x2800, 0x800, 0},
    {"p4.6j", 0xbed4a077, REGION_PROGRAM, 0x3000, 0x800, 0}, {"p8.6p", 0x800be41e, REGION_PROGRAM, 0x3800, 0x800, 0}, {"p9.5e", 0xa10218c4, REGION_GRAPHICS, 0x0, 0x800, 0},
    {"p11.5h", 0x3591b89d, REGION_GRAPHICS, 0x800, 0x800, 0}, {"p10.5f", 0x9e39323a, REGION_GRAPHICS, 0x1000, 0x800, 0}, {"p12.5j", 0x1b1d9096, REGION_GRAPHICS, 0x1800, 0x800, 0}, PROMS_1, {0}}},
{"crockmnf", "Crock-Man (Marti Colls bootleg of Rene Pierre Crock-Man)", .parent = "puckman", .kind = BOARD_PACMAN, .cabinet = &catalogue_cabinets[0], .turns = 1, .take_turns = true, .boot_frames = 600, .ram = ram_1, .roms = (const struct rom[]){
    {"crockmc_01.bin", 0x2c0fa0ab, REGION_PROGRAM, 0x0, 0x800, 0}, {"crockmc_05.bin", 0xafeca2f1, REGION_PROGRAM, 0x800, 0x800, 0}, {"crockmc_02.bin", 0x7d177853, REGION_PROGRAM, 0x1000, 0x800, 0},
    {"crockmc_06.bin", 0xd3e8914c, REGION_PROGRAM, 0x1800, 0x800, 0}, {"crockmc_03.bin", 0x9045a44c, REGION_PROGRAM, 0x2000, 0x800, 0}, {"crockmc_07.bin", 0x93f344c5, REGION_PROGRAM, 0x2800, 0x800, 0},
    {"crockmc_04.bin", 0xbed4a077, REGION_PROGRAM, 0x3000, 0x800, 0}, {"crockmc_08.bin", 0x800be41e, REGION_PROGRAM, 0x3800, 0x800, 0}, {"crockmc_09.bin", 0x581d0c11, REGION_GRAPHICS, 0x0, 0x800, 0},
    {"crockmc_11.bin", 0x3591b89d, REGION_GRAPHICS, 0x800, 0x800, 0}, {"crockmc_10.bin", 0x9e39323a, REGION_GRAPHICS, 0x1000, 0x800, 0},
    {"crockmc_12.bin", 0x1b1d9096, REGION_GRAPHICS, 0x1800, 0x800, 0}, PROMS_1, {0}}},
{"ctrpllrp", "Caterpillar Pacman Hack", .parent = "puckman", .kind = BOARD_PACMAN, .cabinet = &catalogue_cabinets[0], .turns = 1, .take_turns = true, .boot_frames = 600, .ram = ram_1, .roms = (const struct rom[]){
    {"c1.bin", 0x9d027c4a, REGION_PROGRAM, 0x0, 0x800, 0}, {"c5.bin", 0xf39846d3, REGION_PROGRAM, 0x800, 0x800, 0}, {"c2.bin", 0xafa149a8, REGION_PROGRAM, 0x1000, 0x800, 0},
    {"c6.bin", 0xbaf5461e, REGION_PROGRAM, 0x1800, 0x800, 0}, {"c3.bin", 0x6bb282a1, REGION_PROGRAM, 0x2000, 0x800, 0}, {"c7.bin", 0xfa2140f5, REGION_PROGRAM, 0x2800, 0x800, 0},
    {"c4.bin", 0x86c91e0e, REGION_PROGRAM, 0x3000, 0x800, 0}, {"c8.bin", 0x3d28134e, REGION_PROGRAM, 0x3800, 0x800, 0}, {"c9.bin", 0x1c4617be, REGION_GRAPHICS, 0x0, 0x800, 0},
    {"c11.bin", 0x46f72fef, REGION_GRAPHICS, 0x800, 0x800, 0}, {"c10.bin", 0xba9ec199, REGION_GRAPHICS, 0x1000, 0x800, 0}, {"c12.bin", 0x41c09655, REGION_GRAPHICS, 0x1800, 0x800, 0}, PROMS_1, {0}}},
{"hangly", "Hangly-Man (set 1)", .parent = "puckman", .kind = BOARD_PACMAN, .cabinet = &catalogue_cabinets[0], .turns = 1, .take_turns = true, .boot_frames = 600, .ram = ram_1, .roms = (const struct rom[]){
    {"hangly.6e", 0x5fe8610a, REGION_PROGRAM, 0x0, 0x1000, 0}, {"hangly.6f", 0x73726586, REGION_PROGRAM, 0x1000, 0x1000, 0}, {"hangly.6h", 0x4e7ef99f, REGION_PROGRAM, 0x2000, 0x1000, 0},
    {"hangly.6j", 0x7f4147e6, REGION_PROGRAM, 0x3000, 0x1000, 0}, {"pacman.5e", 0xc944964, REGION_GRAPHICS, 0x0, 0x1000, 0}, {"pacman.5f", 0x958fedf9, REGION_GRAPHICS, 0x1000, 0x1000, 0}, PROMS_1,
    {0}}},
{"hangly2", "Hangly-Man (set 2)", .parent = "puckman", .kind = BOARD_PACMAN, .cabinet = &catalogue_cabinets[0], .turns = 1, .take_turns = true, .boot_frames = 600, .ram = ram_1, .roms = (const struct rom[]){
    {"hangly.6e", 0x5fe8610a, REGION_PROGRAM, 0x0, 0x1000, 0}, {"hangly2.6f", 0x5ba228bb, REGION_PROGRAM, 0x1000, 0x800, 0}, {"hangly2.6m", 0xbaf5461e, REGION_PROGRAM, 0x1800, 0x800, 0},
    {"hangly.6h", 0x4e7ef99f, REGION_PROGRAM, 0x2000, 0x1000, 0}, {"hangly2.6j", 0x51305374, REGION_PROGRAM, 0x3000, 0x800, 0}, {"hangly2.6p", 0x427c9d4d, REGION_PROGRAM, 0x3800, 0x800, 0},
    {"pacmanh.5e", 0x299fb17a, REGION_GRAPHICS, 0x0, 0x1000, 0}, {"pacman.5f", 0x958fedf9, REGION_GRAPHICS, 0x1000, 0x1000, 0}, PROMS_1, {0}}},
{"hangly3", "Hangly-Man (set 3)", .parent = "puckman", .kind = BOARD_PACMAN, .cabinet = &catalogue_cabinets[0], .turns = 1, .take_turns = true, .boot_frames = 600, .ram = ram_1, .roms = (const struct rom[]){
    {"hm1.6e", 0x9d027c4a, REGION_PROGRAM, 0x0, 0x800, 0}, {"hm5.6k", 0x194c7189, REGION_PROGRAM, 0x800, 0x800, 0}, {"hangly2.6f", 0x5ba228bb, REGION_PROGRAM, 0x1000, 0x800, 0},
    {"hangly2.6m", 0xbaf5461e, REGION_PROGRAM, 0x1800, 0x800, 0}, {"hm3.6h", 0x8419c4a, REGION_PROGRAM, 0x2000, 0x800, 0}, {"hm7.6n", 0xab74b51f, REGION_PROGRAM, 0x2800, 0x800, 0},
    {"hm4.6j", 0x5039b082, REGION_PROGRAM, 0x3000, 0x800, 0}, {"hm8.6p", 0x931770d7, REGION_PROGRAM, 0x3800, 0x800, 0}, {"hm9.5e", 0x5f4be3cc, REGION_GRAPHICS, 0x0, 0x800, 0},
    {"hm11.5h", 0x3591b89d, REGION_GRAPHICS, 0x800, 0x800, 0}, {"hm10.5f", 0x9e39323a, REGION_GRAPHICS, 0x1000, 0x800, 0}, {"hm12.5j", 0x1b1d9096, REGION_GRAPHICS, 0x1800, 0x800, 0}, PROMS_1, {0}}},
{"joyman", "Joyman", .parent = "puckman", .kind = BOARD_PACMAN, .cabinet = &catalogue_cabinets[0], .turns = 1, .take_turns = true, .boot_frames = 600, .ram = ram_1, .roms = (const struct rom[]){
    {"joy1.6e", 0xd844b679, REGION_PROGRAM, 0x0, 0x800, 0}, {"joy5.6k", 0xab9c8f29, REGION_PROGRAM, 0x800, 0x800, 0}, {"joy2.6f", 0x7d177853, REGION_PROGRAM, 0x1000, 0x800, 0},
    {"joy6.6m", 0xb3c8d32e, REGION_PROGRAM, 0x1800, 0x800, 0}, {"joy3.6h", 0x9045a44c, REGION_PROGRAM, 0x2000, 0x800, 0}, {"joy7.6n", 0x888f3c3e, REGION_PROGRAM, 0x2800, 0x800, 0},
    {"joy4.6j", 0xb553f8, REGION_PROGRAM, 0x3000, 0x800, 0}, {"joy8.6p", 0x5d5ce992, REGION_PROGRAM, 0x3800, 0x800, 0}, {"joy9.5e", 0x39b557bc, REGION_GRAPHICS, 0x0, 0x800, 0},
    {"joy11.5h", 0x33e0289e, REGION_GRAPHICS, 0x800, 0x800, 0}, {"joy10.5f", 0x338771a6, REGION_GRAPHICS, 0x1000, 0x800, 0}, {"joy12.5j", 0xf4f0add5, REGION_GRAPHICS, 0x1800, 0x800, 0}, PROMS_1, {0}}},
{"newpuc2", "Newpuc2 (set 1)", .parent = "puckman", .kind = BOARD_PACMAN, .cabinet = &catalogue_cabinets[0], .turns = 1, .take_turns = true, .boot_frames = 600, .ram = ram_1, .roms = (const struct rom[]){
    {"6e.cpu", 0x69496a98, REGION_PROGRAM, 0x0, 0x800, 0}, {"6k.cpu", 0x158fc01c, REGION_PROGRAM, 0x800, 0x800, 0}, {"6f.cpu", 0x7d177853, REGION_PROGRAM, 0x1000, 0x800, 0},
    {"6m.cpu", 0x70810ccf, REGION_PROGRAM, 0x1800, 0x800, 0}, {"6h.cpu", 0x81719de8, REGION_PROGRAM, 0x2000, 0x800, 0}, {"6n.cpu", 0x3f250c58, REGION_PROGRAM, 0x2800, 0x800, 0},
    {"6j.cpu", 0xe6675736, REGION_PROGRAM, 0x3000, 0x800, 0}, {"6p.cpu", 0x1f81e765, REGION_PROGRAM, 0x3800, 0x800, 0}, {"5e.cpu", 0x2066a0b7, REGION_GRAPHICS, 0x0, 0x800, 0},
    {"5h.cpu", 0x777c70d3, REGION_GRAPHICS, 0x800, 0x800, 0}, {"5f.cpu", 0xca8c184c, REGION_GRAPHICS, 0x1000, 0x800, 0}, {"5j.cpu", 0x7dc75a81, REGION_GRAPHICS, 0x1800, 0x800, 0}, PROMS_1, {0}}},
{"newpuc2b", "Newpuc2 (set 2)", .parent = "puckman", .kind = BOARD_PACMAN, .cabinet = &catalogue_cabinets[0], .turns = 1, .take_turns = true, .boot_frames = 600, .ram = ram_1, .roms = (const struct rom[]){
    {"np2b1.bin", 0x9d027c4a, REGION_PROGRAM, 0x0, 0x800, 0}, {"6k.cpu", 0x158fc01c, REGION_PROGRAM, 0x800, 0x800, 0}, {"6f.cpu", 0x7d177853, REGION_PROGRAM, 0x1000, 0x800, 0},
    {"6m.cpu", 0x70810ccf, REGION_PROGRAM, 0x1800, 0x800, 0}, {"np2b3.bin", 0xf5e4b2b1, REGION_PROGRAM, 0x2000, 0x800, 0}, {"6n.cpu", 0x3f250c58, REGION_PROGRAM, 0x2800, 0x800, 0},
    {"np2b4.bin", 0xf068e009, REGION_PROGRAM, 0x3000, 0x800, 0}, {"np2b8.bin", 0x1fadcc2f, REGION_PROGRAM, 0x3800, 0x800, 0}, {"5e.cpu", 0x2066a0b7, REGION_GRAPHICS, 0x0, 0x800, 0},
    {"5h.cpu", 0x777c70d3, REGION_GRAPHICS, 0x800, 0x800, 0}, {"5f.cpu", 0xca8c184c, REGION_GRAPHICS, 0x1000, 0x800, 0}, {"5j.cpu", 0x7dc75a81, REGION_GRAPHICS, 0x1800, 0x800, 0}, PROMS_1, {0}}},
{"newpuckx", "New Puck-X", .parent = "puckman", .kind = BOARD_PACMAN, .cabinet = &catalogue_cabinets[0], .turns = 1, .take_turns = true, .boot_frames = 600, .ram = ram_1, .roms = (const struct rom[]){
    {"puckman.6e", 0xa8ae23c5, REGION_PROGRAM, 0x0, 0x1000, 0}, {"pacman.6f", 0x1a6fb2d4, REGION_PROGRAM, 0x1000, 0x1000, 0}, {"puckman.6h", 0x197443f8, REGION_PROGRAM, 0x2000, 0x1000, 0},
    {"puckman.6j", 0x2e64a3ba, REGION_PROGRAM, 0x3000, 0x1000, 0}, {"pacman.5e", 0xc944964, REGION_GRAPHICS, 0x0, 0x1000, 0}, {"pacman.5f", 0x958fedf9, REGION_GRAPHICS, 0x1000, 0x1000, 0}, PROMS_1,
    {0}}},
{"pacheart", "Pac-Man (Hearts)", .parent = "puckman", .kind = BOARD_PACMAN, .cabinet = &catalogue_cabinets[0], .turns = 1, .take_turns = true, .boot_frames = 600, .ram = ram_1, .roms = (const struct rom[]){
    {"pacheart1.6e", 0xd844b679, REGION_PROGRAM, 0x0, 0x800, 0}, {"pacheart.pg2", 0xb9152a38, REGION_PROGRAM, 0x800, 0x800, 0}, {"pacheart2.6f", 0x7d177853, REGION_PROGRAM, 0x1000, 0x800, 0},
    {"pacheart.pg4", 0x842d6574, REGION_PROGRAM, 0x1800, 0x800, 0}, {"pacheart3.6h", 0x9045a44c, REGION_PROGRAM, 0x2000, 0x800, 0}, {"pacheart7.6n", 0x888f3c3e, REGION_PROGRAM, 0x2800, 0x800, 0},
    {"pacheart.pg7", 0xf5265c10, REGION_PROGRAM, 0x3000, 0x800, 0}, {"pacheart.pg8", 0x1a21a381, REGION_PROGRAM, 0x3800, 0x800, 0}, {"pacheart.ch1", 0xc62bbabf, REGION_GRAPHICS, 0x0, 0x800, 0},
    {"chg2", 0x3591b89d, REGION_GRAPHICS, 0x800, 0x800, 0}, {"pacheart.ch3", 0xca8c184c, REGION_GRAPHICS, 0x1000, 0x800, 0}, {"pacheart.ch4", 0x1b1d9096, REGION_GRAPHICS, 0x1800, 0x800, 0}, PROMS_1,
    {0}}},
{"pacmanf", "Pac-Man (Midway, speedup hack)", .parent = "puckman", .kind = BOARD_PACMAN, .cabinet = &catalogue_cabinets[0], .turns = 1, .take_turns = true, .boot_frames = 600, .ram = ram_1, .roms = (const struct rom[]){
    {"pacman.6e", 0xc1e6ab10, REGION_PROGRAM, 0x0, 0x1000, 0}, {"pacfast.6f", 0x720dc3ee, REGION_PROGRAM, 0x1000, 0x1000, 0}, {"pacman.6h", 0xbcdd1beb, REGION_PROGRAM, 0x2000, 0x1000, 0},
    {"pacman.6j", 0x817d94e3, REGION_PROGRAM, 0x3000, 0x1000, 0}, {"pacman.5e", 0xc944964, REGION_GRAPHICS, 0x0, 0x1000, 0}, {"pacman.5f", 0x958fedf9, REGION_GRAPHICS, 0x1000, 0x1000, 0}, PROMS_1,
    {0}}},
{"pacmanfm", "Pac Man (FAMARE S.A. bootleg of Puck Man)", .parent = "puckman", .kind = BOARD_PACMAN, .cabinet = &catalogue_cabinets[0], .turns = 1, .take_turns = true, .boot_frames = 600, .ram = ram_1, .roms = (const struct rom[]){
    {"pacfama_01.bin", 0xf36e88ab, REGION_PROGRAM, 0x0, 0x800, 0}, {"pacfama_05.bin", 0x618bd9b3, REGION_PROGRAM, 0x800, 0x800, 0}, {"pacfama_02.bin", 0x7d177853, REGION_PROGRAM, 0x1000, 0x800, 0},
    {"pacfama_06.bin", 0xd3e8914c, REGION_PROGRAM, 0x1800, 0x800, 0}, {"pacfama_03.bin", 0x6bf4f625, REGION_PROGRAM, 0x2000, 0x800, 0}, {"pacfama_07.bin", 0xa948ce83, REGION_PROGRAM, 0x2800, 0x800, 0},
    {"pacfama_04.bin", 0xb6289b26, REGION_PROGRAM, 0x3000, 0x800, 0}, {"pacfama_08.bin", 0x17a88c13, REGION_PROGRAM, 0x3800, 0x800, 0}, {"pacfama_09.bin", 0x7a7b48b3, REGION_GRAPHICS, 0x0, 0x800, 0},
    {"pacfama_11.bin", 0x3591b89d, REGION_GRAPHICS, 0x800, 0x800, 0}, {"pacfama_10.bin", 0x9e39323a, REGION_GRAPHICS, 0x1000, 0x800, 0},
    {"pacfama_12.bin", 0x1b1d9096, REGION_GRAPHICS, 0x1800, 0x800, 0}, PROMS_2, {0}}},
{"pacmanjpm", "Pac-Man (JPM bootleg)", .parent = "puckman", .kind = BOARD_PACMAN, .cabinet = &catalogue_cabinets[0], .turns = 1, .take_turns = true, .boot_frames = 600, .ram = ram_1, .roms = (const struct rom[]){
    {"jpm1", 0x2c0fa0ab, REGION_PROGRAM, 0x0, 0x800, 0}, {"jpm5", 0xafeca2f1, REGION_PROGRAM, 0x800, 0x800, 0}, {"jpm2", 0x7d177853, REGION_PROGRAM, 0x1000, 0x800, 0},
    {"jpm6", 0xd3e8914c, REGION_PROGRAM, 0x1800, 0x800, 0}, {"jpm3", 0x9045a44c, REGION_PROGRAM, 0x2000, 0x800, 0}, {"jpm7", 0x93f344c5, REGION_PROGRAM, 0x2800, 0x800, 0},
    {"jpm4", 0x258580a2, REGION_PROGRAM, 0x3000, 0x800, 0}, {"jpm8", 0xb4d7ee8c, REGION_PROGRAM, 0x3800, 0x800, 0}, {"jpm9", 0x2066a0b7, REGION_GRAPHICS, 0x0, 0x800, 0},
    {"jpm11", 0x3591b89d, REGION_GRAPHICS, 0x800, 0x800, 0}, {"jpm10", 0x9e39323a, REGION_GRAPHICS, 0x1000, 0x800, 0}, {"jpm12", 0x1b1d9096, REGION_GRAPHICS, 0x1800, 0x800, 0}, PROMS_1, {0}}},
{"pacmanso", "Pac-Man (SegaSA / Sonic)", .parent = "puckman", .kind = BOARD_PACMAN, .cabinet = &catalogue_cabinets[0], .turns = 1, .take_turns = true, .boot_frames = 600, .ram = ram_1, .roms = (const struct rom[]){
    {"pm-1r.6e", 0x76dbed21, REGION_PROGRAM, 0x0, 0x800, 0}, {"pm-5r.6k", 0x965bb9b2, REGION_PROGRAM, 0x800, 0x800, 0}, {"pm-2r.6f", 0x7d177853, REGION_PROGRAM, 0x1000, 0x800, 0},
    {"pm-6r.6m", 0xd3e8914c, REGION_PROGRAM, 0x1800, 0x800, 0}, {"pm-3r.6h", 0xa5af382c, REGION_PROGRAM, 0x2000, 0x800, 0}, {"pm-7r.6n", 0xa948ce83, REGION_PROGRAM, 0x2800, 0x800, 0},
    {"pm-4r.6j", 0xcd03135a, REGION_PROGRAM, 0x3000, 0x800, 0}, {"pm-8r.6p", 0xfb397ced, REGION_PROGRAM, 0x3800, 0x800, 0}, {"pm-9s.5e", 0x2ee076d2, REGION_GRAPHICS, 0x0, 0x800, 0},
    {"pm-11s.5h", 0x3591b89d, REGION_GRAPHICS, 0x800, 0x800, 0}, {"pm-10s.5f", 0x9e39323a, REGION_GRAPHICS, 0x1000, 0x800, 0}, {"pm-12s.5j", 0x1b1d9096, REGION_GRAPHICS, 0x1800, 0x800, 0}, PROMS_2,
    {0}}},
{"pacmansp", "Puck Man (Spanish, 'Made in Greece' bootleg)", .parent = "puckman", .kind = BOARD_PACMAN, .cabinet = &catalogue_cabinets[0], .turns = 1, .take_turns = true, .boot_frames = 600, .ram = ram_1, .roms = (const struct rom[]){
    {"1.bin", 0xf2404b4d, REGION_PROGRAM, 0x0, 0x8000, pieces_1}, {"2.bin", 0x7a75b696, REGION_GRAPHICS, 0x0, 0x2000, pieces_2}, PROMS_1, {0}}},
{"pacmanug", "Pac Man (U.Games bootleg of Puck Man)", .parent = "puckman", .kind = BOARD_PACMAN, .cabinet = &catalogue_cabinets[0], .turns = 1, .take_turns = true, .boot_frames = 600, .ram = ram_1, .roms = (const struct rom[]){
    {"1p.6e", 0xf36e88ab, REGION_PROGRAM, 0x0, 0x800, 0}, {"5p.6k", 0x618bd9b3, REGION_PROGRAM, 0x800, 0x800, 0}, {"2p.6f", 0x7d177853, REGION_PROGRAM, 0x1000, 0x800, 0},
    {"6p.6m", 0xd3e8914c, REGION_PROGRAM, 0x1800, 0x800, 0}, {"3p.6h", 0x6bf4f625, REGION_PROGRAM, 0x2000, 0x800, 0}, {"7p.6n", 0xa948ce83, REGION_PROGRAM, 0x2800, 0x800, 0},
    {"4p.6j", 0xb6289b26, REGION_PROGRAM, 0x3000, 0x800, 0}, {"8p.6p", 0x17a88c13, REGION_PROGRAM, 0x3800, 0x800, 0}, {"p9bfz.5e", 0xdc9f2a7b, REGION_GRAPHICS, 0x0, 0x800, 0},
    {"11p.5h", 0x3591b89d, REGION_GRAPHICS, 0x800, 0x800, 0}, {"10p.5f", 0x9e39323a, REGION_GRAPHICS, 0x1000, 0x800, 0}, {"12p.5j", 0x1b1d9096, REGION_GRAPHICS, 0x1800, 0x800, 0}, PROMS_8, {0}}},
{"pacmanvg", "Pac-Man (bootleg, Video Game SA)", .parent = "puckman", .kind = BOARD_PACMAN, .cabinet = &catalogue_cabinets[0], .turns = 1, .take_turns = true, .boot_frames = 600, .ram = ram_1, .roms = (const struct rom[]){
    {"pm-1r.6e", 0x76dbed21, REGION_PROGRAM, 0x0, 0x800, 0}, {"pm-5r.6k", 0x965bb9b2, REGION_PROGRAM, 0x800, 0x800, 0}, {"pm-2r.6f", 0x7d177853, REGION_PROGRAM, 0x1000, 0x800, 0},
    {"pm-6r.6m", 0xd3e8914c, REGION_PROGRAM, 0x1800, 0x800, 0}, {"pm-3r.6h", 0xa5af382c, REGION_PROGRAM, 0x2000, 0x800, 0}, {"pm-7r.6n", 0xa948ce83, REGION_PROGRAM, 0x2800, 0x800, 0},
    {"pm-4r.6j", 0x7c42d9be, REGION_PROGRAM, 0x3000, 0x800, 0}, {"pm-8r.6p", 0x68a7300d, REGION_PROGRAM, 0x3800, 0x800, 0}, {"pm-9s.5e", 0x2229ab07, REGION_GRAPHICS, 0x0, 0x800, 0},
    {"pm-11s.5h", 0x3591b89d, REGION_GRAPHICS, 0x800, 0x800, 0}, {"pm-10s.5f", 0x9e39323a, REGION_GRAPHICS, 0x1000, 0x800, 0}, {"pm-12s.5j", 0x1b1d9096, REGION_GRAPHICS, 0x1800, 0x800, 0}, PROMS_2,
    {0}}},
{"pacmod", "Pac-Man (Midway, harder)", .parent = "puckman", .kind = BOARD_PACMAN, .cabinet = &catalogue_cabinets[0], .turns = 1, .take_turns = true, .boot_frames = 600, .ram = ram_1, .roms = (const struct rom[]){
    {"pacmanh.6e", 0x3b2ec270, REGION_PROGRAM, 0x0, 0x1000, 0}, {"pacman.6f", 0x1a6fb2d4, REGION_PROGRAM, 0x1000, 0x1000, 0}, {"pacmanh.6h", 0x18811780, REGION_PROGRAM, 0x2000, 0x1000, 0},
    {"pacmanh.6j", 0x5c96a733, REGION_PROGRAM, 0x3000, 0x1000, 0}, {"pacmanh.5e", 0x299fb17a, REGION_GRAPHICS, 0x0, 0x1000, 0}, {"pacman.5f", 0x958fedf9, REGION_GRAPHICS, 0x1000, 0x1000, 0}, PROMS_1,
    {0}}},
{"pacuman", "Pacu-Man (Spanish bootleg of Puck Man)", .parent = "puckman", .kind = BOARD_PACMAN, .cabinet = &catalogue_cabinets[8], .turns = 1, .take_turns = true, .boot_frames = 600, .ram = ram_1, .roms = (const struct rom[]){
    {"pacuman01.bin", 0xec8c1ed8, REGION_PROGRAM, 0x0, 0x800, 0}, {"pacuman02.bin", 0x40edaf56, REGION_PROGRAM, 0x800, 0x800, 0}, {"pacuman03.bin", 0xdb4f702b, REGION_PROGRAM, 0x1000, 0x800, 0},
    {"pacuman04.bin", 0x28f7257d, REGION_PROGRAM, 0x1800, 0x800, 0}, {"pacuman05.bin", 0x212acb41, REGION_PROGRAM, 0x2000, 0x800, 0}, {"pacuman06.bin", 0xe73dd1b9, REGION_PROGRAM, 0x2800, 0x800, 0},
    {"pacuman07.bin", 0x908a2cb2, REGION_PROGRAM, 0x3000, 0x800, 0}, {"pacuman08.bin", 0xcf4ba26c, REGION_PROGRAM, 0x3800, 0x800, 0}, {"pm1chg1.bin", 0x2066a0b7, REGION_GRAPHICS, 0x0, 0x800, 0},
    {"pm1chg2.bin", 0x3591b89d, REGION_GRAPHICS, 0x800, 0x800, 0}, {"pm1chg3.bin", 0x9e39323a, REGION_GRAPHICS, 0x1000, 0x800, 0}, {"pm1chg4.bin", 0x1b1d9096, REGION_GRAPHICS, 0x1800, 0x800, 0},
    PROMS_1, {0}}},
{"piranhah", "Piranha (hack)", .parent = "puckman", .kind = BOARD_PACMAN, .cabinet = &catalogue_cabinets[1], .turns = 1, .take_turns = true, .boot_frames = 600, .ram = ram_1, .roms = (const struct rom[]){
    {"pr1.cpu", 0xbc5ad024, REGION_PROGRAM, 0x0, 0x1000, 0}, {"pacman.6f", 0x1a6fb2d4, REGION_PROGRAM, 0x1000, 0x1000, 0}, {"pr3.cpu", 0x473c379d, REGION_PROGRAM, 0x2000, 0x1000, 0},
    {"pr4.cpu", 0x63fbf895, REGION_PROGRAM, 0x3000, 0x1000, 0}, {"pr5.cpu", 0x3fc4030c, REGION_GRAPHICS, 0x0, 0x800, 0}, {"pr7.cpu", 0x30b9a010, REGION_GRAPHICS, 0x800, 0x800, 0},
    {"pr6.cpu", 0xf3e9c9d5, REGION_GRAPHICS, 0x1000, 0x800, 0}, {"pr8.cpu", 0x133d720d, REGION_GRAPHICS, 0x1800, 0x800, 0}, PROMS_1, {0}}},
{"popeyeman", "Popeye-Man", .parent = "puckman", .kind = BOARD_PACMAN, .cabinet = &catalogue_cabinets[0], .turns = 1, .take_turns = true, .boot_frames = 600, .ram = ram_1, .roms = (const struct rom[]){
    {"pop1.6e", 0x9d027c4a, REGION_PROGRAM, 0x0, 0x800, 0}, {"pop5.6k", 0x194c7189, REGION_PROGRAM, 0x800, 0x800, 0}, {"pop2.6f", 0x5ba228bb, REGION_PROGRAM, 0x1000, 0x800, 0},
    {"pop6.6m", 0xbaf5461e, REGION_PROGRAM, 0x1800, 0x800, 0}, {"pop3.6h", 0x8419c4a, REGION_PROGRAM, 0x2000, 0x800, 0}, {"pop7.6n", 0xab74b51f, REGION_PROGRAM, 0x2800, 0x800, 0},
    {"pop4.6j", 0x5039b082, REGION_PROGRAM, 0x3000, 0x800, 0}, {"pop8.6p", 0x931770d7, REGION_PROGRAM, 0x3800, 0x800, 0}, {"pop9.5e", 0xb569c4c1, REGION_GRAPHICS, 0x0, 0x800, 0},
    {"pop11.5h", 0x3591b89d, REGION_GRAPHICS, 0x800, 0x800, 0}, {"pop10.5f", 0x14fb5a4, REGION_GRAPHICS, 0x1000, 0x800, 0}, {"pop12.5j", 0x21b91c64, REGION_GRAPHICS, 0x1800, 0x800, 0}, PROMS_1, {0}}},
{"puckmanb", "Puck Man (bootleg set 1)", .parent = "puckman", .kind = BOARD_PACMAN, .cabinet = &catalogue_cabinets[0], .turns = 1, .take_turns = true, .boot_frames = 600, .ram = ram_1, .roms = (const struct rom[]){
    {"namcopac.6e", 0xfee263b3, REGION_PROGRAM, 0x0, 0x1000, 0}, {"namcopac.6f", 0x39d1fc83, REGION_PROGRAM, 0x1000, 0x1000, 0}, {"namcopac.6h", 0x2083b03, REGION_PROGRAM, 0x2000, 0x1000, 0},
    {"namcopac.6j", 0x7a36fe55, REGION_PROGRAM, 0x3000, 0x1000, 0}, {"pacman.5e", 0xc944964, REGION_GRAPHICS, 0x0, 0x1000, 0}, {"pacman.5f", 0x958fedf9, REGION_GRAPHICS, 0x1000, 0x1000, 0}, PROMS_1,
    {0}}},
{"puckmanf", "Puck Man (speedup hack)", .parent = "puckman", .kind = BOARD_PACMAN, .cabinet = &catalogue_cabinets[0], .turns = 1, .take_turns = true, .boot_frames = 600, .ram = ram_1, .roms = (const struct rom[]){
    {"namcopac.6e", 0xfee263b3, REGION_PROGRAM, 0x0, 0x1000, 0}, {"nampfast.6f", 0x51b38db9, REGION_PROGRAM, 0x1000, 0x1000, 0}, {"namcopac.6h", 0x2083b03, REGION_PROGRAM, 0x2000, 0x1000, 0},
    {"namcopac.6j", 0x7a36fe55, REGION_PROGRAM, 0x3000, 0x1000, 0}, {"pacman.5e", 0xc944964, REGION_GRAPHICS, 0x0, 0x1000, 0}, {"pacman.5f", 0x958fedf9, REGION_GRAPHICS, 0x1000, 0x1000, 0}, PROMS_1,
    {0}}},
{"puckmanh", "Puck Man (bootleg set 2)", .parent = "puckman", .kind = BOARD_PACMAN, .cabinet = &catalogue_cabinets[0], .turns = 1, .take_turns = true, .boot_frames = 600, .ram = ram_1, .roms = (const struct rom[]){
    {"pm01.6e", 0x5fe8610a, REGION_PROGRAM, 0x0, 0x1000, 0}, {"pm02.6f", 0x61d38c6c, REGION_PROGRAM, 0x1000, 0x1000, 0}, {"pm03.6h", 0x4e7ef99f, REGION_PROGRAM, 0x2000, 0x1000, 0},
    {"pm04.6j", 0x8939ddd2, REGION_PROGRAM, 0x3000, 0x1000, 0}, {"pm9.5e", 0x2229ab07, REGION_GRAPHICS, 0x0, 0x800, 0}, {"pm11.5h", 0x3591b89d, REGION_GRAPHICS, 0x800, 0x800, 0},
    {"pm10.5f", 0x9e39323a, REGION_GRAPHICS, 0x1000, 0x800, 0}, {"pm12.5j", 0x1b1d9096, REGION_GRAPHICS, 0x1800, 0x800, 0}, PROMS_1, {0}}},
{"puckmod", "Puck Man (Japan set 2)", .parent = "puckman", .kind = BOARD_PACMAN, .cabinet = &catalogue_cabinets[0], .turns = 1, .take_turns = true, .boot_frames = 600, .ram = ram_1, .roms = (const struct rom[]){
    {"namcopac.6e", 0xfee263b3, REGION_PROGRAM, 0x0, 0x1000, 0}, {"namcopac.6f", 0x39d1fc83, REGION_PROGRAM, 0x1000, 0x1000, 0}, {"namcopac.6h", 0x2083b03, REGION_PROGRAM, 0x2000, 0x1000, 0},
    {"npacmod.6j", 0x7d98d5f5, REGION_PROGRAM, 0x3000, 0x1000, 0}, {"pacman.5e", 0xc944964, REGION_GRAPHICS, 0x0, 0x1000, 0}, {"pacman.5f", 0x958fedf9, REGION_GRAPHICS, 0x1000, 0x1000, 0}, PROMS_1,
    {0}}},
{"pacmanpe", "Come Come (Petaco SA bootleg of Puck Man)", .parent = "puckman", .kind = BOARD_PACMAN, .cabinet = &catalogue_cabinets[9], .turns = 1, .take_turns = true, .boot_frames = 600, .ram = ram_1, .roms = (const struct rom[]){
    {"come1.6e", 0x183d235a, REGION_PROGRAM, 0x0, 0x800, 0}, {"come5.6k", 0x2771c530, REGION_PROGRAM, 0x800, 0x800, 0}, {"come2.6f", 0x7d177853, REGION_PROGRAM, 0x1000, 0x800, 0},
    {"come6.6m", 0xd3e8914c, REGION_PROGRAM, 0x1800, 0x800, 0}, {"come3.6h", 0xcc92abb1, REGION_PROGRAM, 0x2000, 0x800, 0}, {"come7.6n", 0x8810b38e, REGION_PROGRAM, 0x2800, 0x800, 0},
    {"come4.6j", 0xa02ce07f, REGION_PROGRAM, 0x3000, 0x800, 0}, {"come8.6p", 0x34e9566d, REGION_PROGRAM, 0x3800, 0x800, 0}, {"come9.5e", 0x2229ab07, REGION_GRAPHICS, 0x0, 0x800, 0},
    {"come11.5h", 0x3591b89d, REGION_GRAPHICS, 0x800, 0x800, 0}, {"come10.5f", 0x9e39323a, REGION_GRAPHICS, 0x1000, 0x800, 0}, {"come12.5j", 0x1b1d9096, REGION_GRAPHICS, 0x1800, 0x800, 0}, PROMS_2,
    {0}}},
{"crushbl", "Crush Roller (bootleg set 1)", .parent = "crush", .kind = BOARD_PACMAN, .cabinet = &catalogue_cabinets[4], .turns = 1, .take_turns = true, .boot_frames = 600, .roms = (const struct rom[]){
    {"cr1.bin", 0xe2e84cd1, REGION_PROGRAM, 0x0, 0x1000, 0}, {"cr2.bin", 0xec020e6f, REGION_PROGRAM, 0x1000, 0x1000, 0}, {"cr3.bin", 0xd4455f27, REGION_PROGRAM, 0x2000, 0x1000, 0},
    {"cr4.bin", 0x9936ae06, REGION_PROGRAM, 0x3000, 0x1000, 0}, {"maketrax.5e", 0x91bad2da, REGION_GRAPHICS, 0x0, 0x1000, 0}, {"maketrax.5f", 0xaea79f55, REGION_GRAPHICS, 0x1000, 0x1000, 0}, PROMS_4,
    {0}}},
{"crushrlf", "Crush Roller (Famare SA PCB)", .parent = "crush", .kind = BOARD_PACMAN, .cabinet = &catalogue_cabinets[4], .turns = 1, .take_turns = true, .boot_frames = 600, .roms = (const struct rom[]){
    {"pin1cc_6e.bin", 0x65e469cf, REGION_PROGRAM, 0x0, 0x800, pieces_3}, {"pin5cc_6k.bin", 0x15f0415b, REGION_PROGRAM, 0x0, 0x800, pieces_4},
    {"pin2cc_6f.bin", 0x653f726d, REGION_PROGRAM, 0x0, 0x800, pieces_5}, {"pin6cc_6m.bin", 0x4536ea5b, REGION_PROGRAM, 0x0, 0x800, pieces_6},
    {"pin3cc_6h.bin", 0x55e15863, REGION_PROGRAM, 0x0, 0x800, pieces_7}, {"pin7cc_6n.bin", 0x409111ec, REGION_PROGRAM, 0x0, 0x800, pieces_8},
    {"pin4cc_6j.bin", 0x4fc4b582, REGION_PROGRAM, 0x0, 0x800, pieces_9}, {"pin8cc_6p.bin", 0xd97a047, REGION_PROGRAM, 0x0, 0x800, pieces_10},
    {"pin9cc_5e.bin", 0xb6551507, REGION_GRAPHICS, 0x0, 0x800, 0}, {"pin11cc_5h.bin", 0xe129d76a, REGION_GRAPHICS, 0x800, 0x800, 0}, {"pin10cc_5f.bin", 0xd106da36, REGION_GRAPHICS, 0x1000, 0x800, 0},
    {"pin12cc_5j.bin", 0xd35d1caf, REGION_GRAPHICS, 0x1800, 0x800, 0}, PROMS_4, {0}}},
{"painter", "Painter (hack of Crush Roller)", .parent = "crush", .kind = BOARD_PACMAN, .cabinet = &catalogue_cabinets[10], .turns = 1, .take_turns = true, .boot_frames = 600, .roms = (const struct rom[]){
    {"pain1.6e", 0xfb2eb6dc, REGION_PROGRAM, 0x0, 0x1000, 0}, {"pain2.6f", 0x39f92fb0, REGION_PROGRAM, 0x1000, 0x1000, 0}, {"pain3.6h", 0xf80435b1, REGION_PROGRAM, 0x2000, 0x1000, 0},
    {"pain4-pennello2.6j", 0xcb678dc, REGION_PROGRAM, 0x3000, 0x1000, 0}, {"pain5.5e", 0xbd819afc, REGION_GRAPHICS, 0x0, 0x1000, 0}, {"pain6.5f", 0x14e5ed3, REGION_GRAPHICS, 0x1000, 0x1000, 0},
    PROMS_9, {0}}},
{"paintrlr", "Paint Roller (bootleg of Crush Roller)", .parent = "crush", .kind = BOARD_PACMAN, .cabinet = &catalogue_cabinets[10], .turns = 1, .take_turns = true, .boot_frames = 600, .roms = (const struct rom[]){
    {"paintrlr.1", 0x556d20b5, REGION_PROGRAM, 0x0, 0x800, 0}, {"paintrlr.5", 0x4598a965, REGION_PROGRAM, 0x800, 0x800, 0}, {"paintrlr.2", 0x2da29c81, REGION_PROGRAM, 0x1000, 0x800, 0},
    {"paintrlr.6", 0x1f561c54, REGION_PROGRAM, 0x1800, 0x800, 0}, {"paintrlr.3", 0xe695b785, REGION_PROGRAM, 0x2000, 0x800, 0}, {"paintrlr.7", 0xe6eec0, REGION_PROGRAM, 0x2800, 0x800, 0},
    {"paintrlr.4", 0xfd5884b, REGION_PROGRAM, 0x3000, 0x800, 0}, {"paintrlr.8", 0x4900114a, REGION_PROGRAM, 0x3800, 0x800, 0}, {"tpa", 0xc7617198, REGION_GRAPHICS, 0x0, 0x800, 0},
    {"mbrush.5h", 0xc15b6967, REGION_GRAPHICS, 0x800, 0x800, 0}, {"mbrush.5f", 0xd5bc5cb8, REGION_GRAPHICS, 0x1000, 0x800, 0}, {"tpd", 0xd35d1caf, REGION_GRAPHICS, 0x1800, 0x800, 0}, PROMS_4, {0}}},
{"eyeszacb", "Eyes (bootleg set 2, decrypted)", .parent = "eyes", .kind = BOARD_PACMAN, .cabinet = &catalogue_cabinets[3], .turns = 1, .take_turns = true, .boot_frames = 600, .roms = (const struct rom[]){
    {"zacb_1.bin", 0xa4a9d7a0, REGION_PROGRAM, 0x0, 0x800, 0}, {"zacb_5.bin", 0xc32b3f73, REGION_PROGRAM, 0x800, 0x800, 0}, {"zacb_2.bin", 0x195b9473, REGION_PROGRAM, 0x1000, 0x800, 0},
    {"zacb_6.bin", 0x292886cb, REGION_PROGRAM, 0x1800, 0x800, 0}, {"zacb_3.bin", 0xff94b015, REGION_PROGRAM, 0x2000, 0x800, 0}, {"zacb_7.bin", 0x9271c58c, REGION_PROGRAM, 0x2800, 0x800, 0},
    {"zacb_4.bin", 0x965cf32b, REGION_PROGRAM, 0x3000, 0x800, 0}, {"zacb_8.bin", 0xc254e92e, REGION_PROGRAM, 0x3800, 0x800, 0}, {"x.bin", 0x59dce22e, REGION_GRAPHICS, 0x0, 0x800, 0},
    {"c.bin", 0xaaa7a537, REGION_GRAPHICS, 0x800, 0x800, 0}, {"b.bin", 0x1969792b, REGION_GRAPHICS, 0x1000, 0x800, 0}, {"p.bin", 0x99af4b30, REGION_GRAPHICS, 0x1800, 0x800, 0}, PROMS_10, {0}}},
{"gorkans", "Gorkans", .parent = "mrtnt", .kind = BOARD_PACMAN, .cabinet = &catalogue_cabinets[11], .turns = 1, .take_turns = true, .boot_frames = 600, .roms = (const struct rom[]){
    {"gorkans8.rom", 0x55100b18, REGION_PROGRAM, 0x0, 0x800, 0}, {"gorkans4.rom", 0xb5c604bf, REGION_PROGRAM, 0x800, 0x800, 0}, {"gorkans7.rom", 0xb8c6def4, REGION_PROGRAM, 0x1000, 0x800, 0},
    {"gorkans3.rom", 0x4602c840, REGION_PROGRAM, 0x1800, 0x800, 0}, {"gorkans6.rom", 0x21412a62, REGION_PROGRAM, 0x2000, 0x800, 0}, {"gorkans2.rom", 0xa013310b, REGION_PROGRAM, 0x2800, 0x800, 0},
    {"gorkans5.rom", 0x122969b2, REGION_PROGRAM, 0x3000, 0x800, 0}, {"gorkans1.rom", 0xf2524b11, REGION_PROGRAM, 0x3800, 0x800, 0}, {"gorkgfx4.rom", 0x39cd0dbc, REGION_GRAPHICS, 0x0, 0x800, 0},
    {"gorkgfx2.rom", 0x33d52535, REGION_GRAPHICS, 0x800, 0x800, 0}, {"gorkgfx3.rom", 0x4b6b7970, REGION_GRAPHICS, 0x1000, 0x800, 0}, {"gorkgfx1.rom", 0xed70bb3c, REGION_GRAPHICS, 0x1800, 0x800, 0},
    PROMS_11, {0}}},
{"sprglbpg", "Super Glob (Pac-Man hardware) (German bootleg)", .parent = "suprglob", .kind = BOARD_PACMAN, .cabinet = &catalogue_cabinets[12], .turns = 1, .take_turns = true, .boot_frames = 600, .roms = (const struct rom[]){
    {"ic8.1", 0xa2df2073, REGION_PROGRAM, 0x0, 0x1000, 0}, {"ic7.2", 0x3d2c22d9, REGION_PROGRAM, 0x1000, 0x1000, 0}, {"ic15.3", 0xa252047f, REGION_PROGRAM, 0x2000, 0x1000, 0},
    {"ic14.4", 0x7efa81f1, REGION_PROGRAM, 0x3000, 0x1000, 0}, {"ic92.5", 0xe54f484d, REGION_GRAPHICS, 0x0, 0x2000, 0}, PROMS_12, {0}}},
{"msheartb", "Ms. Pac-Man Heart Burn", .parent = "mspacman", .kind = BOARD_MSPACMAN, .cabinet = &catalogue_cabinets[1], .turns = 1, .take_turns = true, .boot_frames = 600, .ram = ram_1, .roms = (const struct rom[]){
    {"pacman.6e", 0xc1e6ab10, REGION_PROGRAM, 0x0, 0x1000, 0}, {"pacman.6f", 0x1a6fb2d4, REGION_PROGRAM, 0x1000, 0x1000, 0}, {"pacman.6h", 0xbcdd1beb, REGION_PROGRAM, 0x2000, 0x1000, 0},
    {"pacman.6j", 0x817d94e3, REGION_PROGRAM, 0x3000, 0x1000, 0}, {"u5", 0xf45fbbcd, REGION_AUX, 0x0, 0x800, 0}, {"u6", 0xa90e7000, REGION_AUX, 0x1000, 0x1000, 0},
    {"u7", 0xc82cd714, REGION_AUX, 0x2000, 0x1000, 0}, {"5e", 0x5431d4c4, REGION_GRAPHICS, 0x0, 0x1000, 0}, {"5f", 0xceb50654, REGION_GRAPHICS, 0x1000, 0x1000, 0}, PROMS_1, {0}}},
{"mspacmancr", "Ms. Pac-Man (bootleg on Crush Roller Hardware)", .parent = "mspacman", .kind = BOARD_MSPACMAN, .cabinet = &catalogue_cabinets[1], .turns = 1, .take_turns = true, .boot_frames = 600, .ram = ram_1, .roms = (const struct rom[]){
    {"pacman.6e", 0xc1e6ab10, REGION_PROGRAM, 0x0, 0x1000, 0}, {"pacman.6f", 0x1a6fb2d4, REGION_PROGRAM, 0x1000, 0x1000, 0}, {"pacman.6h", 0xbcdd1beb, REGION_PROGRAM, 0x2000, 0x1000, 0},
    {"pacman.6j", 0x817d94e3, REGION_PROGRAM, 0x3000, 0x1000, 0}, {"u5", 0xf45fbbcd, REGION_AUX, 0x0, 0x800, 0}, {"u6", 0xa90e7000, REGION_AUX, 0x1000, 0x1000, 0},
    {"3.u7", 0xbd972c0c, REGION_AUX, 0x2000, 0x1000, 0}, {"5.5e", 0xc45d4857, REGION_GRAPHICS, 0x0, 0x1000, 0}, {"5f", 0x615af909, REGION_GRAPHICS, 0x1000, 0x1000, 0}, PROMS_13, {0}}},
{"mspacmat", "Ms. Pac Attack", .parent = "mspacman", .kind = BOARD_MSPACMAN, .cabinet = &catalogue_cabinets[1], .turns = 1, .take_turns = true, .boot_frames = 600, .ram = ram_1, .roms = (const struct rom[]){
    {"pacman.6e", 0xc1e6ab10, REGION_PROGRAM, 0x0, 0x1000, 0}, {"pacman.6f", 0x1a6fb2d4, REGION_PROGRAM, 0x1000, 0x1000, 0}, {"pacman.6h", 0xbcdd1beb, REGION_PROGRAM, 0x2000, 0x1000, 0},
    {"pacman.6j", 0x817d94e3, REGION_PROGRAM, 0x3000, 0x1000, 0}, {"u5", 0xf45fbbcd, REGION_AUX, 0x0, 0x800, 0}, {"u6pacatk", 0xf6d83f4d, REGION_AUX, 0x1000, 0x1000, 0},
    {"u7", 0xc82cd714, REGION_AUX, 0x2000, 0x1000, 0}, {"5e", 0x5c281d01, REGION_GRAPHICS, 0x0, 0x1000, 0}, {"5f", 0x615af909, REGION_GRAPHICS, 0x1000, 0x1000, 0}, PROMS_1, {0}}},
{"mspacmnf", "Ms. Pac-Man (speedup hack)", .parent = "mspacman", .kind = BOARD_MSPACMAN, .cabinet = &catalogue_cabinets[1], .turns = 1, .take_turns = true, .boot_frames = 600, .ram = ram_1, .roms = (const struct rom[]){
    {"pacman.6e", 0xc1e6ab10, REGION_PROGRAM, 0x0, 0x1000, 0}, {"pacfast.6f", 0x720dc3ee, REGION_PROGRAM, 0x1000, 0x1000, 0}, {"pacman.6h", 0xbcdd1beb, REGION_PROGRAM, 0x2000, 0x1000, 0},
    {"pacman.6j", 0x817d94e3, REGION_PROGRAM, 0x3000, 0x1000, 0}, {"u5", 0xf45fbbcd, REGION_AUX, 0x0, 0x800, 0}, {"u6", 0xa90e7000, REGION_AUX, 0x1000, 0x1000, 0},
    {"u7", 0xc82cd714, REGION_AUX, 0x2000, 0x1000, 0}, {"5e", 0x5c281d01, REGION_GRAPHICS, 0x0, 0x1000, 0}, {"5f", 0x615af909, REGION_GRAPHICS, 0x1000, 0x1000, 0}, PROMS_1, {0}}},
{"pacgal2", "Pac-Gal (set 2)", .parent = "mspacman", .kind = BOARD_MSPACMAN, .cabinet = &catalogue_cabinets[1], .turns = 1, .take_turns = true, .boot_frames = 600, .ram = ram_1, .roms = (const struct rom[]){
    {"pmg1.bin", 0x8167fffc, REGION_PROGRAM, 0x0, 0x800, 0}, {"pmg5.bin", 0x618bd9b3, REGION_PROGRAM, 0x800, 0x800, 0}, {"pmg2.bin", 0x7d177853, REGION_PROGRAM, 0x1000, 0x800, 0},
    {"pmg6.bin", 0x4f91d245, REGION_PROGRAM, 0x1800, 0x800, 0}, {"pmg3.bin", 0xd0f20748, REGION_PROGRAM, 0x2000, 0x800, 0}, {"pmg7.bin", 0xa948ce83, REGION_PROGRAM, 0x2800, 0x800, 0},
    {"pmg4.bin", 0x4c842da6, REGION_PROGRAM, 0x3000, 0x800, 0}, {"pmg8.bin", 0x22764dc, REGION_PROGRAM, 0x3800, 0x800, 0}, {"u5.bin", 0xf45fbbcd, REGION_AUX, 0x0, 0x800, 0},
    {"u6a.bin", 0x3fdcb271, REGION_AUX, 0x1000, 0x1000, 0}, {"u7a.bin", 0x5fafec7c, REGION_AUX, 0x2000, 0x1000, 0}, {"pmg9.bin", 0x93933d1d, REGION_GRAPHICS, 0x0, 0x800, 0},
    {"pmg11.bin", 0x7409fbec, REGION_GRAPHICS, 0x800, 0x800, 0}, {"pmg10.bin", 0x22b0188a, REGION_GRAPHICS, 0x1000, 0x800, 0}, {"pmg12.bin", 0x50c7477d, REGION_GRAPHICS, 0x1800, 0x800, 0}, PROMS_1,
    {0}}},
{"mspacmab2", "Ms. Pac-Man (bootleg, set 2)", .parent = "mspacman", .kind = BOARD_MSPACMAB, .cabinet = &catalogue_cabinets[1], .turns = 1, .take_turns = true, .boot_frames = 600, .ram = ram_1, .roms = (const struct rom[]){
    {"2764_a.a", 0x39ae7b16, REGION_PROGRAM, 0x0, 0x2000, 0}, {"2764_b.b", 0x9d86ef8, REGION_PROGRAM, 0x2000, 0x2000, 0}, {"2764_c.c", 0x9921d46f, REGION_PROGRAM, 0x8000, 0x2000, 0},
    {"2732_e.5e", 0x5c281d01, REGION_GRAPHICS, 0x0, 0x1000, 0}, {"2732_f.5f", 0x615af909, REGION_GRAPHICS, 0x1000, 0x1000, 0}, PROMS_14, {0}}},
{"mspacmab4", "Ms. Pac-Man (bootleg, set 4)", .parent = "mspacman", .kind = BOARD_MSPACMAB, .cabinet = &catalogue_cabinets[1], .turns = 1, .take_turns = true, .boot_frames = 600, .ram = ram_1, .roms = (const struct rom[]){
    {"sub1.bin", 0x3ed9d3ca, REGION_PROGRAM, 0x0, 0x2000, 0}, {"sub2.bin", 0x988db4af, REGION_PROGRAM, 0x2000, 0x2000, 0}, {"sub3.bin", 0x9921d46f, REGION_PROGRAM, 0x8000, 0x2000, 0},
    {"5e", 0x5c281d01, REGION_GRAPHICS, 0x0, 0x1000, 0}, {"5f", 0x615af909, REGION_GRAPHICS, 0x1000, 0x1000, 0}, PROMS_15, {0}}},
{"mspacmanlai", "Ms. Pac-Man (Leisure and Allied bootleg)", .parent = "mspacman", .kind = BOARD_MSPACMAB, .cabinet = &catalogue_cabinets[1], .turns = 1, .take_turns = true, .boot_frames = 600, .ram = ram_1, .roms = (const struct rom[]){
    {"1-cpu.6e", 0xd16b31b7, REGION_PROGRAM, 0x0, 0x1000, 0}, {"2-cpu.6f", 0xd32de5e, REGION_PROGRAM, 0x1000, 0x1000, 0}, {"3-cpu.6h", 0x1821ee0b, REGION_PROGRAM, 0x2000, 0x1000, 0},
    {"4-cpu.6j", 0xe30f2dae, REGION_PROGRAM, 0x3000, 0x1000, 0}, {"5-cpu.6k", 0x8c3e6de6, REGION_PROGRAM, 0x8000, 0x1000, 0}, {"6-cpu.6m", 0x286041cf, REGION_PROGRAM, 0x9000, 0x800, 0},
    {"4-vid.5e", 0x93933d1d, REGION_GRAPHICS, 0x0, 0x800, 0}, {"2-vid.5h", 0xec7caeba, REGION_GRAPHICS, 0x800, 0x800, 0}, {"3-vid.5f", 0x22b0188a, REGION_GRAPHICS, 0x1000, 0x800, 0},
    {"1-vid.5j", 0x50c7477d, REGION_GRAPHICS, 0x1800, 0x800, 0}, PROMS_16, {0}}},
{"mspacmbmc", "Ms. Pac-Man (Marti Colls bootleg)", .parent = "mspacman", .kind = BOARD_MSPACMAB, .cabinet = &catalogue_cabinets[1], .turns = 1, .take_turns = true, .boot_frames = 600, .ram = ram_1, .roms = (const struct rom[]){
    {"misspacmanfalgas_0.bin", 0xd16b31b7, REGION_PROGRAM, 0x0, 0x1000, 0}, {"misspacmanfalgas_1.bin", 0xd32de5e, REGION_PROGRAM, 0x1000, 0x1000, 0},
    {"misspacmanfalgas_2.bin", 0x1821ee0b, REGION_PROGRAM, 0x2000, 0x1000, 0}, {"misspacmanfalgas_3.bin", 0xe086219d, REGION_PROGRAM, 0x3000, 0x1000, 0},
    {"misspacmanfalgas_4.bin", 0x8c3e6de6, REGION_PROGRAM, 0x8000, 0x1000, 0}, {"misspacmanfalgas_5.bin", 0x206a9623, REGION_PROGRAM, 0x9000, 0x1000, 0},
    {"5e", 0x5c281d01, REGION_GRAPHICS, 0x0, 0x1000, 0}, {"5f", 0x615af909, REGION_GRAPHICS, 0x1000, 0x1000, 0}, PROMS_1, {0}}},
{"mspacpls", "Ms. Pac-Man Plus", .parent = "mspacman", .kind = BOARD_MSPACMAB, .cabinet = &catalogue_cabinets[1], .turns = 1, .take_turns = true, .boot_frames = 600, .ram = ram_1, .roms = (const struct rom[]){
    {"boot1", 0xd16b31b7, REGION_PROGRAM, 0x0, 0x1000, 0}, {"mspacatk.2", 0xaf09d31, REGION_PROGRAM, 0x1000, 0x1000, 0}, {"boot3", 0x1821ee0b, REGION_PROGRAM, 0x2000, 0x1000, 0},
    {"boot4", 0x165a9dd8, REGION_PROGRAM, 0x3000, 0x1000, 0}, {"mspacatk.5", 0xe6e06954, REGION_PROGRAM, 0x8000, 0x1000, 0}, {"mspacatk.6", 0x3b5db308, REGION_PROGRAM, 0x9000, 0x1000, 0},
    {"5e", 0x5c281d01, REGION_GRAPHICS, 0x0, 0x1000, 0}, {"5f", 0x615af909, REGION_GRAPHICS, 0x1000, 0x1000, 0}, PROMS_1, {0}}},
{"pacgal", "Pac-Gal (set 1)", .parent = "mspacman", .kind = BOARD_MSPACMAB, .cabinet = &catalogue_cabinets[1], .turns = 1, .take_turns = true, .boot_frames = 600, .ram = ram_1, .roms = (const struct rom[]){
    {"boot1", 0xd16b31b7, REGION_PROGRAM, 0x0, 0x1000, 0}, {"boot2", 0xd32de5e, REGION_PROGRAM, 0x1000, 0x1000, 0}, {"pacman.7fh", 0x513f4d5c, REGION_PROGRAM, 0x2000, 0x1000, 0},
    {"pacman.7hj", 0x70694c8e, REGION_PROGRAM, 0x3000, 0x1000, 0}, {"boot5", 0x8c3e6de6, REGION_PROGRAM, 0x8000, 0x1000, 0}, {"boot6", 0x368cb165, REGION_PROGRAM, 0x9000, 0x1000, 0},
    {"5e", 0x5c281d01, REGION_GRAPHICS, 0x0, 0x1000, 0}, {"pacman.5ef", 0x65a3ee71, REGION_GRAPHICS, 0x1000, 0x800, 0}, {"pacman.5hj", 0x50c7477d, REGION_GRAPHICS, 0x1800, 0x800, 0}, PROMS_17, {0}}},
{"mspacmanbcc", "Come-Cocos (Ms. Pac-Man) ('Made in Greece' Tecnausa bootleg)", .parent = "mspacman", .kind = BOARD_MSPACMAB, .cabinet = &catalogue_cabinets[1], .turns = 1, .take_turns = true, .boot_frames = 600, .ram = ram_1, .roms = (const struct rom[]){
    {"comecocos.bin", 0x220eccae, REGION_PROGRAM, 0x0, 0x8000, pieces_1}, {"10.e5", 0xf2c5da43, REGION_GRAPHICS, 0x0, 0x8000, pieces_2}, PROMS_18, {0}}},
{"mspacmanbco", "Come-Cocos (Ms. Pac-Man) (Cocamatic bootleg)", .parent = "mspacman", .kind = BOARD_MSPACMAB, .cabinet = &catalogue_cabinets[1], .turns = 1, .take_turns = true, .boot_frames = 600, .ram = ram_1, .roms = (const struct rom[]){
    {"cs.11", 0x1ba81f43, REGION_PROGRAM, 0x0, 0x8000, pieces_1}, {"c13.13", 0xf2c5da43, REGION_GRAPHICS, 0x0, 0x8000, pieces_2}, PROMS_18, {0}}},
{"mspacmanbg", "Ms. Pac-Man ('Made in Greece' bootleg, set 1)", .parent = "mspacman", .kind = BOARD_MSPACMAB, .cabinet = &catalogue_cabinets[1], .turns = 1, .take_turns = true, .boot_frames = 600, .ram = ram_1, .roms = (const struct rom[]){
    {"9.g5", 0x97c64918, REGION_PROGRAM, 0x0, 0x8000, pieces_1}, {"10.e5", 0xf2c5da43, REGION_GRAPHICS, 0x0, 0x8000, pieces_2}, PROMS_18, {0}}},
{"mspacmanbg2", "Ms. Pac-Man ('Made in Greece' bootleg, set 2)", .parent = "mspacman", .kind = BOARD_MSPACMAB, .cabinet = &catalogue_cabinets[1], .turns = 1, .take_turns = true, .boot_frames = 600, .ram = ram_1, .roms = (const struct rom[]){
    {"11-prg.bin", 0xe11d4132, REGION_PROGRAM, 0x0, 0x8000, pieces_1}, {"13-chr.bin", 0x8ee4a3b0, REGION_GRAPHICS, 0x0, 0x4000, pieces_2}, PROMS_18, {0}}},
{"mspacmanbgd", "Miss Pukman ('Made in Greece' Datamat bootleg)", .parent = "mspacman", .kind = BOARD_MSPACMAB, .cabinet = &catalogue_cabinets[1], .turns = 1, .take_turns = true, .boot_frames = 600, .ram = ram_1, .roms = (const struct rom[]){
    {"27256.01", 0x5bcc195e, REGION_PROGRAM, 0x0, 0x8000, pieces_1}, {"10.e5", 0xf2c5da43, REGION_GRAPHICS, 0x0, 0x8000, pieces_2}, PROMS_18, {0}}},
{"mspacmanbhe", "Come-Cocos (Ms. Pac-Man) ('Made in Greece' Herle SA bootleg)", .parent = "mspacman", .kind = BOARD_MSPACMAB, .cabinet = &catalogue_cabinets[1], .turns = 1, .take_turns = true, .boot_frames = 600, .ram = ram_1, .roms = (const struct rom[]){
    {"11.g5", 0xb256540f, REGION_PROGRAM, 0x0, 0x8000, pieces_1}, {"13.e5", 0x8ee4a3b0, REGION_GRAPHICS, 0x0, 0x4000, pieces_2}, PROMS_18, {0}}},
{"mspacmanbi", "Ms. Pac-Man (Impeuropex bootleg)", .parent = "mspacman", .kind = BOARD_MSPACMAB, .cabinet = &catalogue_cabinets[1], .turns = 1, .take_turns = true, .boot_frames = 600, .ram = ram_1, .repairs = repairs_1, .roms = (const struct rom[]){
    {"2.bin", 0x3905a76, REGION_PROGRAM, 0x0, 0x8000, pieces_1}, {"1.bin", 0x8ee4a3b0, REGION_GRAPHICS, 0x0, 0x4000, pieces_2}, PROMS_18, {0}}},
{"mspacmanblt", "Come-Cocos (Ms. Pac-Man) (Triunvi bootleg, set 1)", .parent = "mspacman", .kind = BOARD_MSPACMAB, .cabinet = &catalogue_cabinets[1], .turns = 1, .take_turns = true, .boot_frames = 600, .ram = ram_1, .roms = (const struct rom[]){
    {"triunvi.1.bin", 0xd9da2917, REGION_PROGRAM, 0x0, 0x8000, pieces_1}, {"triunvi.2.bin", 0xe6446f49, REGION_GRAPHICS, 0x0, 0x2000, pieces_2}, PROMS_18, {0}}},
{"mspacmanblt2", "Come-Cocos (Ms. Pac-Man) (Triunvi bootleg, set 2)", .parent = "mspacman", .kind = BOARD_MSPACMAB, .cabinet = &catalogue_cabinets[1], .turns = 1, .take_turns = true, .boot_frames = 600, .ram = ram_1, .roms = (const struct rom[]){
    {"11.bin", 0x763c2abb, REGION_PROGRAM, 0x0, 0x8000, pieces_1}, {"13.bin", 0xf2c5da43, REGION_GRAPHICS, 0x0, 0x8000, pieces_2}, PROMS_18, {0}}},
{"lizwiz", "Lizard Wizard", .kind = BOARD_MSPACMAB, .cabinet = &catalogue_cabinets[13], .turns = 1, .boot_frames = 600, .roms = (const struct rom[]){
    {"6e.cpu", 0x32bc1990, REGION_PROGRAM, 0x0, 0x1000, 0}, {"6f.cpu", 0xef24b414, REGION_PROGRAM, 0x1000, 0x1000, 0}, {"6h.cpu", 0x30bed83d, REGION_PROGRAM, 0x2000, 0x1000, 0},
    {"6j.cpu", 0xdd09baeb, REGION_PROGRAM, 0x3000, 0x1000, 0}, {"wiza", 0xf6dea3a6, REGION_PROGRAM, 0x8000, 0x1000, 0}, {"wizb", 0xf27fb5a8, REGION_PROGRAM, 0x9000, 0x1000, 0},
    {"5e.cpu", 0x45059e73, REGION_GRAPHICS, 0x0, 0x1000, 0}, {"5f.cpu", 0xd2469717, REGION_GRAPHICS, 0x1000, 0x1000, 0}, PROMS_19, {0}}},
{"theglobme", "The Glob (Pacman hardware, Magic Electronics Inc. license)", .parent = "suprglob", .kind = BOARD_MSPACMAB, .cabinet = &catalogue_cabinets[12], .turns = 1, .take_turns = true, .boot_frames = 600, .roms = (const struct rom[]){
    {"globo_1-8_a.6e", 0x57252220, REGION_PROGRAM, 0x0, 0x4000, 0}, {"globo-10_b.5e", 0x36408c76, REGION_GRAPHICS, 0x0, 0x800, 0}, {"globo-12_b.5h", 0xb8ba069c, REGION_GRAPHICS, 0x800, 0x800, 0},
    {"globo-11_b.5f", 0x890b8ebf, REGION_GRAPHICS, 0x1000, 0x800, 0}, {"globo-13_b.5j", 0x7c4456a4, REGION_GRAPHICS, 0x1800, 0x800, 0}, PROMS_20, {0}}},
{"ponpokov", "Ponpoko (Venture Line)", .parent = "ponpoko", .kind = BOARD_PONPOKO, .cabinet = &catalogue_cabinets[2], .take_turns = true, .boot_frames = 600, .roms = (const struct rom[]){
    {"ppoko1.bin", 0x49077667, REGION_PROGRAM, 0x0, 0x1000, 0}, {"ppoko2.bin", 0x5101781a, REGION_PROGRAM, 0x1000, 0x1000, 0}, {"ppoko3.bin", 0xd790ed22, REGION_PROGRAM, 0x2000, 0x1000, 0},
    {"ppoko4.bin", 0x4e449069, REGION_PROGRAM, 0x3000, 0x1000, 0}, {"ppoko5.bin", 0x54ca3d7d, REGION_PROGRAM, 0x8000, 0x1000, 0}, {"ppoko6.bin", 0x3055c7e0, REGION_PROGRAM, 0x9000, 0x1000, 0},
    {"ppoko7.bin", 0x3cbe47ca, REGION_PROGRAM, 0xa000, 0x1000, 0}, {"ppoko8.bin", 0xb39be27d, REGION_PROGRAM, 0xb000, 0x1000, 0}, {"ppoko9.bin", 0xb73e1a06, REGION_GRAPHICS, 0x0, 0x1000, 0},
    {"ppoko10.bin", 0x62069b5d, REGION_GRAPHICS, 0x1000, 0x1000, 0}, PROMS_1, {0}}},
{"candory", "Candory (Ponpoko bootleg with Mario)", .parent = "ponpoko", .kind = BOARD_PONPOKO, .cabinet = &catalogue_cabinets[2], .take_turns = true, .boot_frames = 600, .roms = (const struct rom[]){
    {"ppokoj1.bin", 0xffa3c004, REGION_PROGRAM, 0x0, 0x1000, 0}, {"ppokoj2.bin", 0x4a496866, REGION_PROGRAM, 0x1000, 0x1000, 0}, {"ppokoj3.bin", 0x17da6ca3, REGION_PROGRAM, 0x2000, 0x1000, 0},
    {"ppokoj4.bin", 0x9d39a565, REGION_PROGRAM, 0x3000, 0x1000, 0}, {"ppoko5.bin", 0x54ca3d7d, REGION_PROGRAM, 0x8000, 0x1000, 0}, {"ppoko6.bin", 0x3055c7e0, REGION_PROGRAM, 0x9000, 0x1000, 0},
    {"ppoko7.bin", 0x3cbe47ca, REGION_PROGRAM, 0xa000, 0x1000, 0}, {"ppokoj8.bin", 0x4b63fc6, REGION_PROGRAM, 0xb000, 0x1000, 0}, {"candory.v2", 0x7d16bdff, REGION_GRAPHICS, 0x0, 0x1000, 0},
    {"candory.v1", 0xe08ac188, REGION_GRAPHICS, 0x1000, 0x1000, 0}, PROMS_1, {0}}},
{"eyes2", "Eyes (US set 2)", .parent = "eyes", .kind = BOARD_EYES, .cabinet = &catalogue_cabinets[3], .turns = 1, .take_turns = true, .boot_frames = 600, .roms = (const struct rom[]){
    {"g38201.7d", 0x2cda7185, REGION_PROGRAM, 0x0, 0x1000, 0}, {"g38202.7e", 0xb9fe4f59, REGION_PROGRAM, 0x1000, 0x1000, 0}, {"g38203.7f", 0xd618ba66, REGION_PROGRAM, 0x2000, 0x1000, 0},
    {"g38204.7h", 0xcf038276, REGION_PROGRAM, 0x3000, 0x1000, 0}, {"g38205.5d", 0x3b1b4c7, REGION_GRAPHICS, 0x0, 0x1000, 0}, {"g38206.5e", 0xa42b5201, REGION_GRAPHICS, 0x1000, 0x1000, 0}, PROMS_3,
    {0}}},
{"eyesb", "Eyes (bootleg set 1)", .parent = "eyes", .kind = BOARD_EYES, .cabinet = &catalogue_cabinets[3], .turns = 1, .take_turns = true, .boot_frames = 600, .roms = (const struct rom[]){
    {"1.bin", 0x339d279a, REGION_PROGRAM, 0x0, 0x800, 0}, {"5.bin", 0x1b68a61d, REGION_PROGRAM, 0x800, 0x800, 0}, {"2.bin", 0xd4f9aaf8, REGION_PROGRAM, 0x1000, 0x800, 0},
    {"6.bin", 0x6b41bb80, REGION_PROGRAM, 0x1800, 0x800, 0}, {"3.bin", 0x748e0e48, REGION_PROGRAM, 0x2000, 0x800, 0}, {"7.bin", 0x7b7f4a74, REGION_PROGRAM, 0x2800, 0x800, 0},
    {"4.bin", 0x367a3884, REGION_PROGRAM, 0x3000, 0x800, 0}, {"8.bin", 0x2baaadae, REGION_PROGRAM, 0x3800, 0x800, 0}, {"9.bin", 0x342c0653, REGION_GRAPHICS, 0x0, 0x800, 0},
    {"12.bin", 0x99af4b30, REGION_GRAPHICS, 0x800, 0x800, 0}, {"10.bin", 0xb247b82c, REGION_GRAPHICS, 0x1000, 0x800, 0}, {"11.bin", 0xaaa7a537, REGION_GRAPHICS, 0x1800, 0x800, 0}, PROMS_21, {0}}},
{"eyeszac", "Eyes (Italy)", .parent = "eyes", .kind = BOARD_EYES, .cabinet = &catalogue_cabinets[3], .turns = 1, .take_turns = true, .boot_frames = 600, .roms = (const struct rom[]){
    {"1.7e", 0xe555b265, REGION_PROGRAM, 0x0, 0x1000, 0}, {"2.7f", 0xd6d73eb5, REGION_PROGRAM, 0x1000, 0x1000, 0}, {"3.7h", 0x604c940c, REGION_PROGRAM, 0x2000, 0x1000, 0},
    {"4.7i", 0xacc9cd8b, REGION_PROGRAM, 0x3000, 0x1000, 0}, {"5.5d", 0xd6af0030, REGION_GRAPHICS, 0x0, 0x1000, 0}, {"6.5f", 0xa42b5201, REGION_GRAPHICS, 0x1000, 0x1000, 0}, PROMS_3, {0}}},
{"mrtnt", "Mr. TNT", .kind = BOARD_EYES, .cabinet = &catalogue_cabinets[11], .turns = 1, .take_turns = true, .boot_frames = 600, .roms = (const struct rom[]){
    {"tnt.1", 0xe836586, REGION_PROGRAM, 0x0, 0x1000, 0}, {"tnt.2", 0x779c4c5b, REGION_PROGRAM, 0x1000, 0x1000, 0}, {"tnt.3", 0xad6fc688, REGION_PROGRAM, 0x2000, 0x1000, 0},
    {"tnt.4", 0xd77557b3, REGION_PROGRAM, 0x3000, 0x1000, 0}, {"tnt.5", 0x3038cc0e, REGION_GRAPHICS, 0x0, 0x1000, 0}, {"tnt.6", 0x97634d8b, REGION_GRAPHICS, 0x1000, 0x1000, 0}, PROMS_1, {0}}},
{"eggor", "Eggor", .kind = BOARD_EYES, .cabinet = &catalogue_cabinets[11], .turns = 1, .take_turns = true, .boot_frames = 600, .roms = (const struct rom[]){
    {"1.bin", 0x818ed154, REGION_PROGRAM, 0x0, 0x800, 0}, {"5.bin", 0xa4b21d93, REGION_PROGRAM, 0x800, 0x800, 0}, {"2.bin", 0x5d7a23ed, REGION_PROGRAM, 0x1000, 0x800, 0},
    {"6.bin", 0xe9dbca8d, REGION_PROGRAM, 0x1800, 0x800, 0}, {"3.bin", 0x4318ab85, REGION_PROGRAM, 0x2000, 0x800, 0}, {"7.bin", 0x3214d7f, REGION_PROGRAM, 0x2800, 0x800, 0},
    {"4.bin", 0xdc805be4, REGION_PROGRAM, 0x3000, 0x800, 0}, {"8.bin", 0xf9ae204b, REGION_PROGRAM, 0x3800, 0x800, 0}, {"9.bin", 0x96ad8626, REGION_GRAPHICS, 0x0, 0x800, 0},
    {"11.bin", 0xcc324017, REGION_GRAPHICS, 0x800, 0x800, 0}, {"10.bin", 0x7c97f513, REGION_GRAPHICS, 0x1000, 0x800, 0}, {"12.bin", 0x2e930602, REGION_GRAPHICS, 0x1800, 0x800, 0}, PROMS_1, {0}}},
{"crush4", "Crush Roller (set 4)", .parent = "crush", .kind = BOARD_EYES, .cabinet = &catalogue_cabinets[4], .turns = 1, .take_turns = true, .boot_frames = 600, .roms = (const struct rom[]){
    {"unkmol.4e", 0x49150ddf, REGION_PROGRAM, 0x0, 0x800, 0}, {"unkmol.6e", 0x21f47e17, REGION_PROGRAM, 0x800, 0x800, 0}, {"unkmol.4f", 0x9b6dd592, REGION_PROGRAM, 0x1000, 0x800, 0},
    {"unkmol.6f", 0x755c1452, REGION_PROGRAM, 0x1800, 0x800, 0}, {"unkmol.4h", 0xed30a312, REGION_PROGRAM, 0x2000, 0x800, 0}, {"unkmol.6h", 0xfe4bb0eb, REGION_PROGRAM, 0x2800, 0x800, 0},
    {"unkmol.4j", 0x72b91c9, REGION_PROGRAM, 0x3000, 0x800, 0}, {"unkmol.6j", 0x66fba07d, REGION_PROGRAM, 0x3800, 0x800, 0}, {"unkmol.5e", 0x338880a0, REGION_GRAPHICS, 0x0, 0x800, 0},
    {"unkmol.5h", 0x4ce9c81f, REGION_GRAPHICS, 0x800, 0x800, 0}, {"unkmol.5f", 0x752e3780, REGION_GRAPHICS, 0x1000, 0x800, 0}, {"unkmol.5j", 0x6e00d2ac, REGION_GRAPHICS, 0x1800, 0x800, 0}, PROMS_4,
    {0}}},
{"crush3", "Crush Roller (set 3)", .parent = "crush", .kind = BOARD_CRUSH, .cabinet = &catalogue_cabinets[4], .turns = 1, .take_turns = true, .boot_frames = 600, .roms = (const struct rom[]){
    {"1.6e", 0x50a1a776, REGION_PROGRAM, 0x0, 0x1000, 0}, {"2.6f", 0x5b03c1f8, REGION_PROGRAM, 0x1000, 0x1000, 0}, {"3.6h", 0xae5b39fb, REGION_PROGRAM, 0x2000, 0x1000, 0},
    {"4.6j", 0xddf63743, REGION_PROGRAM, 0x3000, 0x1000, 0}, {"5.5e", 0xb1c86cd7, REGION_GRAPHICS, 0x0, 0x1000, 0}, {"6.5f", 0xb5c14376, REGION_GRAPHICS, 0x1000, 0x1000, 0}, PROMS_22, {0}}},
{"crushbl3", "Crush Roller (bootleg set 3)", .parent = "crush", .kind = BOARD_CRUSH, .cabinet = &catalogue_cabinets[14], .turns = 1, .take_turns = true, .boot_frames = 600, .roms = (const struct rom[]){
    {"cre.bin", 0xe1ecc4da, REGION_PROGRAM, 0x0, 0x1000, 0}, {"crf.bin", 0xb5193960, REGION_PROGRAM, 0x1000, 0x1000, 0}, {"crg.bin", 0x964b9f24, REGION_PROGRAM, 0x2000, 0x1000, 0},
    {"crh.bin", 0xdfd2380e, REGION_PROGRAM, 0x3000, 0x1000, 0}, {"cr1.5e", 0xc7617198, REGION_GRAPHICS, 0x0, 0x800, 0}, {"cr3.5h", 0xc15b6967, REGION_GRAPHICS, 0x800, 0x800, 0},
    {"cr2.5f", 0xd5bc5cb8, REGION_GRAPHICS, 0x1000, 0x800, 0}, {"cr4.5j", 0xd35d1caf, REGION_GRAPHICS, 0x1800, 0x800, 0}, PROMS_23, {0}}},
{"maketrax", "Make Trax (US set 1)", .parent = "crush", .kind = BOARD_CRUSH, .cabinet = &catalogue_cabinets[4], .turns = 3, .take_turns = true, .boot_frames = 600, .roms = (const struct rom[]){
    {"maketrax.6e", 0x150fb4a, REGION_PROGRAM, 0x0, 0x1000, 0}, {"maketrax.6f", 0x77531691, REGION_PROGRAM, 0x1000, 0x1000, 0}, {"maketrax.6h", 0xa2cdc51e, REGION_PROGRAM, 0x2000, 0x1000, 0},
    {"maketrax.6j", 0xb4b5e0a, REGION_PROGRAM, 0x3000, 0x1000, 0}, {"maketrax.5e", 0x91bad2da, REGION_GRAPHICS, 0x0, 0x1000, 0}, {"maketrax.5f", 0xaea79f55, REGION_GRAPHICS, 0x1000, 0x1000, 0},
    PROMS_4, {0}}},
{"maketrxb", "Make Trax (US set 2)", .parent = "crush", .kind = BOARD_CRUSH, .cabinet = &catalogue_cabinets[4], .turns = 3, .take_turns = true, .boot_frames = 600, .roms = (const struct rom[]){
    {"maketrax.6e", 0x150fb4a, REGION_PROGRAM, 0x0, 0x1000, 0}, {"maketrax.6f", 0x77531691, REGION_PROGRAM, 0x1000, 0x1000, 0}, {"maketrxb.6h", 0x6ad342c9, REGION_PROGRAM, 0x2000, 0x1000, 0},
    {"maketrxb.6j", 0xbe27f729, REGION_PROGRAM, 0x3000, 0x1000, 0}, {"maketrax.5e", 0x91bad2da, REGION_GRAPHICS, 0x0, 0x1000, 0}, {"maketrax.5f", 0xaea79f55, REGION_GRAPHICS, 0x1000, 0x1000, 0},
    PROMS_4, {0}}},
{"korosuke", "Korosuke Roller (Japan)", .parent = "crush", .kind = BOARD_CRUSH, .cabinet = &catalogue_cabinets[15], .turns = 1, .take_turns = true, .boot_frames = 600, .roms = (const struct rom[]){
    {"kr.6e", 0x69f6e2da, REGION_PROGRAM, 0x0, 0x1000, 0}, {"kr.6f", 0xabf34d23, REGION_PROGRAM, 0x1000, 0x1000, 0}, {"kr.6h", 0x76a2e2e2, REGION_PROGRAM, 0x2000, 0x1000, 0},
    {"kr.6j", 0x33e0e3bb, REGION_PROGRAM, 0x3000, 0x1000, 0}, {"kr.5e", 0xe0380be8, REGION_GRAPHICS, 0x0, 0x1000, 0}, {"kr.5f", 0x63fec9ee, REGION_GRAPHICS, 0x1000, 0x1000, 0}, PROMS_4, {0}}},
{"pengo2", "Pengo (set 2, encrypted)", .parent = "pengo", .kind = BOARD_PENGO, .cabinet = &catalogue_cabinets[5], .turns = 1, .take_turns = true, .boot_frames = 600, .later_name = "pengoa", .roms = (const struct rom[]){
    {"ic8.2", 0xe4924b7b, REGION_PROGRAM, 0x0, 0x1000, 0}, {"ic7.2", 0x72e7775d, REGION_PROGRAM, 0x1000, 0x1000, 0}, {"ic15.2", 0x7410ef1e, REGION_PROGRAM, 0x2000, 0x1000, 0},
    {"ic14.2", 0x55b3f379, REGION_PROGRAM, 0x3000, 0x1000, 0}, {"epr-1693b.ic21", 0xb72084ec, REGION_PROGRAM, 0x4000, 0x1000, 0}, {"ic20.2", 0x770570cf, REGION_PROGRAM, 0x5000, 0x1000, 0},
    {"epr-5118b.ic32", 0xaf7b12c4, REGION_PROGRAM, 0x6000, 0x1000, 0}, {"ic31.2", 0x669555c1, REGION_PROGRAM, 0x7000, 0x1000, 0}, {"epr-1640.ic92", 0xd7eec6cd, REGION_GRAPHICS, 0x0, 0x2000, 0},
    {"epr-1695.ic105", 0x5bfd26e9, REGION_GRAPHICS, 0x2000, 0x2000, 0}, PROMS_5, {0}}},
{"pengo4", "Pengo (set 4, encrypted)", .parent = "pengo", .kind = BOARD_PENGO, .cabinet = &catalogue_cabinets[5], .turns = 1, .take_turns = true, .boot_frames = 600, .later_name = "pengoc", .roms = (const struct rom[]){
    {"epr-1738.ic8", 0x68ba25ea, REGION_PROGRAM, 0x0, 0x1000, 0}, {"epr-1739.ic7", 0x41e7b5b3, REGION_PROGRAM, 0x1000, 0x1000, 0}, {"epr-1740.ic15", 0x27f05f59, REGION_PROGRAM, 0x2000, 0x1000, 0},
    {"epr-1741.ic14", 0x27d93ec1, REGION_PROGRAM, 0x3000, 0x1000, 0}, {"epr-1742.ic21", 0xb72084ec, REGION_PROGRAM, 0x4000, 0x1000, 0}, {"epr-1743.ic20", 0x770570cf, REGION_PROGRAM, 0x5000, 0x1000, 0},
    {"epr-1744.ic32", 0xaf7b12c4, REGION_PROGRAM, 0x6000, 0x1000, 0}, {"epr-1745.ic31", 0x507e18b9, REGION_PROGRAM, 0x7000, 0x1000, 0}, {"epr-1640.ic92", 0xd7eec6cd, REGION_GRAPHICS, 0x0, 0x2000, 0},
    {"epr-1695.ic105", 0x5bfd26e9, REGION_GRAPHICS, 0x2000, 0x2000, 0}, PROMS_5, {0}}},
{"pengo5", "Pengo (set 5, encrypted)", .parent = "pengo", .kind = BOARD_PENGO, .cabinet = &catalogue_cabinets[5], .turns = 1, .take_turns = true, .boot_frames = 600, .later_name = "pengob", .roms = (const struct rom[]){
    {"0_oct6-82.ic8", 0x43e45441, REGION_PROGRAM, 0x0, 0x1000, 0}, {"1_oct11-82.ic7", 0x30a52a90, REGION_PROGRAM, 0x1000, 0x1000, 0}, {"2_oct11-82.ic15", 0x9783cc2, REGION_PROGRAM, 0x2000, 0x1000, 0},
    {"3_oct6-82.ic14", 0x452c80c9, REGION_PROGRAM, 0x3000, 0x1000, 0}, {"4_oct6-82.ic21", 0xb72084ec, REGION_PROGRAM, 0x4000, 0x1000, 0},
    {"5_oct11-82.ic20", 0x770570cf, REGION_PROGRAM, 0x5000, 0x1000, 0}, {"6_oct11-82.ic32", 0xaf7b12c4, REGION_PROGRAM, 0x6000, 0x1000, 0},
    {"7_oct11-82.ic31", 0x1350ca0e, REGION_PROGRAM, 0x7000, 0x1000, 0}, {"epr-1640.ic92", 0xd7eec6cd, REGION_GRAPHICS, 0x0, 0x2000, 0},
    {"epr-1695.ic105", 0x5bfd26e9, REGION_GRAPHICS, 0x2000, 0x2000, 0}, PROMS_5, {0}}},
{"pengo3u", "Pengo (set 3, not encrypted)", .parent = "pengo", .kind = BOARD_PENGO_PLAIN, .cabinet = &catalogue_cabinets[5], .turns = 1, .take_turns = true, .boot_frames = 600, .later_name = "pengoj", .roms = (const struct rom[]){
    {"epr-5120.ic8", 0xf01afb60, REGION_PROGRAM, 0x0, 0x1000, 0}, {"epr-5121.ic7", 0x2eb38353, REGION_PROGRAM, 0x1000, 0x1000, 0}, {"epr-5122.ic15", 0xc33400d7, REGION_PROGRAM, 0x2000, 0x1000, 0},
    {"epr-5123.ic14", 0x6a85c6a2, REGION_PROGRAM, 0x3000, 0x1000, 0}, {"epr-5124.ic21", 0x95f354ff, REGION_PROGRAM, 0x4000, 0x1000, 0}, {"epr-5125.ic20", 0x1a42310f, REGION_PROGRAM, 0x5000, 0x1000, 0},
    {"epr-5126.ic32", 0xe5920728, REGION_PROGRAM, 0x6000, 0x1000, 0}, {"epr-5127.ic31", 0xa7d3d1d6, REGION_PROGRAM, 0x7000, 0x1000, 0}, {"epr-1640.ic92", 0xd7eec6cd, REGION_GRAPHICS, 0x0, 0x2000, 0},
    {"epr-1695.ic105", 0x5bfd26e9, REGION_GRAPHICS, 0x2000, 0x2000, 0}, PROMS_5, {0}}},
{"pengo6", "Pengo (set 6, encrypted)", .parent = "pengo", .kind = BOARD_PENGO_5007, .cabinet = &catalogue_cabinets[5], .turns = 1, .take_turns = true, .boot_frames = 600, .later_name = "pengojb", .roms = (const struct rom[]){
    {"epr-1701a.ic8", 0x6ad6b227, REGION_PROGRAM, 0x0, 0x1000, 0}, {"epr-1702.ic7", 0xcea1e8d1, REGION_PROGRAM, 0x1000, 0x1000, 0}, {"epr-1703.ic15", 0xbc1cd590, REGION_PROGRAM, 0x2000, 0x1000, 0},
    {"epr-1704.ic14", 0x160f3836, REGION_PROGRAM, 0x3000, 0x1000, 0}, {"epr-1705.ic21", 0x7824e3ef, REGION_PROGRAM, 0x4000, 0x1000, 0}, {"epr-1706.ic20", 0x377b9663, REGION_PROGRAM, 0x5000, 0x1000, 0},
    {"epr-1707.ic32", 0xbfde44c1, REGION_PROGRAM, 0x6000, 0x1000, 0}, {"epr-1708a.ic31", 0x64e8c30d, REGION_PROGRAM, 0x7000, 0x1000, 0}, {"epr-1640.ic92", 0xd7eec6cd, REGION_GRAPHICS, 0x0, 0x2000, 0},
    {"epr-1695.ic105", 0x5bfd26e9, REGION_GRAPHICS, 0x2000, 0x2000, 0}, PROMS_5, {0}}},
{"pengob", "Pengo (bootleg)", .parent = "pengo", .kind = BOARD_PENGO_5007, .cabinet = &catalogue_cabinets[5], .turns = 1, .take_turns = true, .boot_frames = 600, .later_name = "pengojbl", .roms = (const struct rom[]){
    {"1", 0xe04064db, REGION_PROGRAM, 0x0, 0x2000, 0}, {"2", 0x75752424, REGION_PROGRAM, 0x2000, 0x2000, 0}, {"3", 0x9269931d, REGION_PROGRAM, 0x4000, 0x2000, 0},
    {"4", 0x10e36e9e, REGION_PROGRAM, 0x6000, 0x2000, 0}, {"5", 0x1232437b, REGION_GRAPHICS, 0x0, 0x2000, 0}, {"6", 0x5bfd26e9, REGION_GRAPHICS, 0x2000, 0x2000, 0}, PROMS_5, {0}}},
{"penta", "Penta", .parent = "pengo", .kind = BOARD_PENGO_5007, .cabinet = &catalogue_cabinets[5], .turns = 1, .take_turns = true, .boot_frames = 600, .roms = (const struct rom[]){
    {"008_pn01.bin", 0x22f328df, REGION_PROGRAM, 0x0, 0x1000, 0}, {"007_pn05.bin", 0x15bbc7d3, REGION_PROGRAM, 0x1000, 0x1000, 0}, {"015_pn02.bin", 0xde82b74a, REGION_PROGRAM, 0x2000, 0x1000, 0},
    {"014_pn06.bin", 0x160f3836, REGION_PROGRAM, 0x3000, 0x1000, 0}, {"021_pn03.bin", 0x7824e3ef, REGION_PROGRAM, 0x4000, 0x1000, 0}, {"020_pn07.bin", 0x377b9663, REGION_PROGRAM, 0x5000, 0x1000, 0},
    {"032_pn04.bin", 0xbfde44c1, REGION_PROGRAM, 0x6000, 0x1000, 0}, {"031_pn08.bin", 0x64e8c30d, REGION_PROGRAM, 0x7000, 0x1000, 0}, {"092_pn09.bin", 0x6afeba9d, REGION_GRAPHICS, 0x0, 0x2000, 0},
    {"105_pn10.bin", 0x5bfd26e9, REGION_GRAPHICS, 0x2000, 0x2000, 0}, PROMS_5, {0}}},
{"mranger", "Moon Ranger (bootleg of Moon Patrol)", .parent = "mpatrol", .kind = BOARD_M52, .cabinet = &catalogue_cabinets[6], .take_turns = true, .boot_frames = 600, .ram = ram_2, .roms = (const struct rom[]){
    {"mpa-1.3m", 0x5873a860, REGION_PROGRAM, 0x0, 0x1000, 0}, {"mra-2.3l", 0x217dd431, REGION_PROGRAM, 0x1000, 0x1000, 0}, {"mra-3.3k", 0x9f0af7b2, REGION_PROGRAM, 0x2000, 0x1000, 0},
    {"mra-4.3j", 0x7fe8e2cd, REGION_PROGRAM, 0x3000, 0x1000, 0}, {"mp-s1.1a", 0x561d3108, REGION_SOUND_PROGRAM, 0x0, 0x1000, 0}, {"mpe-5.3e", 0xe3ee7f75, REGION_GRAPHICS, 0x0, 0x1000, 0},
    {"mpe-4.3f", 0xcca6d023, REGION_GRAPHICS, 0x1000, 0x1000, 0}, {"mpb-2.3m", 0x707ace5e, REGION_SPRITES, 0x0, 0x1000, 0}, {"mpb-1.3n", 0x9b72133a, REGION_SPRITES, 0x1000, 0x1000, 0},
    {"mpe-1.3l", 0xc46a7f72, REGION_BACKGROUNDS, 0x0, 0x1000, 0}, {"mpe-2.3k", 0xc7aa1fb0, REGION_BACKGROUNDS, 0x1000, 0x1000, 0}, {"mpe-3.3h", 0xa0919392, REGION_BACKGROUNDS, 0x2000, 0x1000, 0},
    PROMS_24, {0}}},
{"pacplus", "Pac-Man Plus", .kind = BOARD_PACPLUS, .cabinet = &catalogue_cabinets[0], .turns = 1, .take_turns = true, .boot_frames = 600, .ram = ram_3, .roms = (const struct rom[]){
    {"pacplus.6e", 0xd611ef68, REGION_PROGRAM, 0x0, 0x1000, 0}, {"pacplus.6f", 0xc7207556, REGION_PROGRAM, 0x1000, 0x1000, 0}, {"pacplus.6h", 0xae379430, REGION_PROGRAM, 0x2000, 0x1000, 0},
    {"pacplus.6j", 0x5a6dff7b, REGION_PROGRAM, 0x3000, 0x1000, 0}, {"pacplus.5e", 0x22c35da, REGION_GRAPHICS, 0x0, 0x1000, 0}, {"pacplus.5f", 0x4de65cdd, REGION_GRAPHICS, 0x1000, 0x1000, 0}, PROMS_25,
    {0}}},
{"jumpshot", "Jump Shot", .kind = BOARD_JUMPSHOT, .cabinet = &catalogue_cabinets[16], .turns = 1, .boot_frames = 600, .roms = (const struct rom[]){
    {"6e", 0xf00def9a, REGION_PROGRAM, 0x0, 0x1000, 0}, {"6f", 0xf70deae2, REGION_PROGRAM, 0x1000, 0x1000, 0}, {"6h", 0x894d6f68, REGION_PROGRAM, 0x2000, 0x1000, 0},
    {"6j", 0xf15a108a, REGION_PROGRAM, 0x3000, 0x1000, 0}, {"5e", 0xd9fa90f5, REGION_GRAPHICS, 0x0, 0x1000, 0}, {"5f", 0x2ec711c1, REGION_GRAPHICS, 0x1000, 0x1000, 0}, PROMS_26, {0}}},
{"jumpshotp", "Jump Shot Engineering Sample", .parent = "jumpshot", .kind = BOARD_JUMPSHOT, .cabinet = &catalogue_cabinets[17], .turns = 1, .boot_frames = 600, .roms = (const struct rom[]){
    {"js6e.bin", 0xacc5e15e, REGION_PROGRAM, 0x0, 0x1000, 0}, {"js6f.bin", 0x62b48ba4, REGION_PROGRAM, 0x1000, 0x1000, 0}, {"js6h.bin", 0x7c9b5e30, REGION_PROGRAM, 0x2000, 0x1000, 0},
    {"js6j.bin", 0x9f0c39f6, REGION_PROGRAM, 0x3000, 0x1000, 0}, {"5e", 0xd9fa90f5, REGION_GRAPHICS, 0x0, 0x1000, 0}, {"5f", 0x2ec711c1, REGION_GRAPHICS, 0x1000, 0x1000, 0}, PROMS_26, {0}}},
{"mspacmbe", "Ms. Pac-Man (bootleg, encrypted)", .parent = "mspacman", .kind = BOARD_MSPACMBE, .cabinet = &catalogue_cabinets[1], .turns = 1, .take_turns = true, .boot_frames = 600, .ram = ram_1, .roms = (const struct rom[]){
    {"boot1", 0xd16b31b7, REGION_PROGRAM, 0x0, 0x1000, 0}, {"2.bin", 0x4e6c486, REGION_PROGRAM, 0x1000, 0x1000, 0}, {"boot3", 0x1821ee0b, REGION_PROGRAM, 0x2000, 0x1000, 0},
    {"boot4", 0x165a9dd8, REGION_PROGRAM, 0x3000, 0x1000, 0}, {"boot5", 0x8c3e6de6, REGION_PROGRAM, 0x8000, 0x1000, 0}, {"6.bin", 0x206a9623, REGION_PROGRAM, 0x9000, 0x1000, 0},
    {"5e", 0x5c281d01, REGION_GRAPHICS, 0x0, 0x1000, 0}, {"5f", 0x615af909, REGION_GRAPHICS, 0x1000, 0x1000, 0}, PROMS_1, {0}}},
{"mspacmbn", "Ms. Pac-Man (Novatronic bootleg)", .parent = "mspacman", .kind = BOARD_MSPACMBN, .cabinet = &catalogue_cabinets[1], .turns = 1, .take_turns = true, .boot_frames = 600, .ram = ram_1, .roms = (const struct rom[]){
    {"1_sub.bin", 0x839a86e, REGION_PROGRAM, 0x0, 0x1000, pieces_11}, {"2_sub.bin", 0xf40b1ce9, REGION_PROGRAM, 0x0, 0x1000, pieces_12},
    {"3_sub.bin", 0x40257a62, REGION_PROGRAM, 0x0, 0x1000, pieces_13}, {"4_sub.bin", 0x269e0bdb, REGION_PROGRAM, 0x0, 0x1000, pieces_14},
    {"5_sub.bin", 0x370b55a4, REGION_PROGRAM, 0x0, 0x1000, pieces_15}, {"6_sub.bin", 0xd0c0f66b, REGION_PROGRAM, 0x0, 0x1000, pieces_16}, {"7.bin", 0x93933d1d, REGION_GRAPHICS, 0x0, 0x800, 0},
    {"8.bin", 0x7409fbec, REGION_GRAPHICS, 0x800, 0x800, 0}, {"9.bin", 0x22b0188a, REGION_GRAPHICS, 0x1000, 0x800, 0}, {"10.bin", 0x50c7477d, REGION_GRAPHICS, 0x1800, 0x800, 0}, PROMS_1, {0}}},
{"mspackpls", "Miss Packman Plus", .parent = "mspacman", .kind = BOARD_MSPACKPLS, .cabinet = &catalogue_cabinets[1], .turns = 1, .take_turns = true, .boot_frames = 600, .ram = ram_1, .roms = (const struct rom[]){
    {"rom-h.bin", 0x88c89824, REGION_PROGRAM, 0x0, 0x2000, pieces_17}, {"rom-f.bin", 0x19620d5d, REGION_PROGRAM, 0x0, 0x2000, pieces_18},
    {"rom-e.bin", 0x59cb7ea0, REGION_PROGRAM, 0x0, 0x2000, pieces_19}, {"5e", 0x5c281d01, REGION_GRAPHICS, 0x0, 0x1000, 0}, {"5f", 0x615af909, REGION_GRAPHICS, 0x1000, 0x1000, 0}, PROMS_1, {0}}},
{"woodpeck", "Woodpecker", .kind = BOARD_WOODPECKER, .cabinet = &catalogue_cabinets[18], .turns = 1, .take_turns = true, .boot_frames = 600, .roms = (const struct rom[]){
    {"f.bin", 0x37ea66ca, REGION_PROGRAM, 0x0, 0x1000, 0}, {"i.bin", 0xcd115dba, REGION_PROGRAM, 0x8000, 0x1000, 0}, {"e.bin", 0xd40b2321, REGION_PROGRAM, 0x9000, 0x1000, 0},
    {"g.bin", 0x24092f4, REGION_PROGRAM, 0xa000, 0x1000, 0}, {"h.bin", 0x18ef0fc8, REGION_PROGRAM, 0xb000, 0x1000, 0}, {"a.5e", 0x15a87f62, REGION_GRAPHICS, 0x0, 0x800, 0},
    {"c.5h", 0xab4abd88, REGION_GRAPHICS, 0x800, 0x800, 0}, {"b.5f", 0x5b9ba95b, REGION_GRAPHICS, 0x1000, 0x800, 0}, {"d.5j", 0xd7b80a45, REGION_GRAPHICS, 0x1800, 0x800, 0}, PROMS_27, {0}}},
{"woodpeca", "Woodpecker (set 2)", .parent = "woodpeck", .kind = BOARD_WOODPECKER, .cabinet = &catalogue_cabinets[18], .turns = 1, .take_turns = true, .boot_frames = 600, .roms = (const struct rom[]){
    {"0", 0xb5ee8bca, REGION_PROGRAM, 0x0, 0x1000, 0}, {"1", 0xc5ec2de6, REGION_PROGRAM, 0x8000, 0x1000, 0}, {"2", 0x7ea534e, REGION_PROGRAM, 0x9000, 0x1000, 0},
    {"3", 0xa3a3253a, REGION_PROGRAM, 0xa000, 0x1000, 0}, {"4", 0x6c50546b, REGION_PROGRAM, 0xb000, 0x1000, 0}, {"10.5f", 0xbf52102, REGION_GRAPHICS, 0x0, 0x1000, 0},
    {"11.5h", 0xed8def8, REGION_GRAPHICS, 0x1000, 0x1000, 0}, PROMS_27, {0}}},
{"theglobp", "The Glob (Pac-Man hardware)", .parent = "suprglob", .kind = BOARD_GLOB, .cabinet = &catalogue_cabinets[12], .turns = 1, .take_turns = true, .boot_frames = 600, .roms = (const struct rom[]){
    {"u 2 the glob pg02284 eagle.u2", 0x829d0bea, REGION_PROGRAM, 0x0, 0x2000, 0}, {"u 3 the glob pg02284 eagle.u3", 0x31de6628, REGION_PROGRAM, 0x2000, 0x2000, 0},
    {"5 e the glob pg02284 eagle.5e", 0x53688260, REGION_GRAPHICS, 0x0, 0x1000, 0}, {"5 f the glob pg02284 eagle.5f", 0x51f59c7, REGION_GRAPHICS, 0x1000, 0x1000, 0}, PROMS_28, {0}}},
{"sprglobp", "Super Glob (Pac-Man hardware)", .parent = "suprglob", .kind = BOARD_GLOB, .cabinet = &catalogue_cabinets[12], .turns = 1, .take_turns = true, .boot_frames = 600, .roms = (const struct rom[]){
    {"u 2 the glob pg02284 eagle.u2", 0x829d0bea, REGION_PROGRAM, 0x0, 0x2000, 0}, {"u 3 the glob pg02284 eagle.u3", 0x31de6628, REGION_PROGRAM, 0x2000, 0x2000, 0},
    {"5e_2532.dat", 0x1aa16109, REGION_GRAPHICS, 0x0, 0x1000, 0}, {"5f_2532.dat", 0xafe72a89, REGION_GRAPHICS, 0x1000, 0x1000, 0}, PROMS_28, {0}}},
{"beastfp", "Beastie Feastie (Pac-Man conversion)", .parent = "suprglob", .kind = BOARD_GLOB, .cabinet = &catalogue_cabinets[12], .turns = 1, .take_turns = true, .boot_frames = 600, .roms = (const struct rom[]){
    {"bf-u2.bin", 0x3afc517b, REGION_PROGRAM, 0x0, 0x2000, 0}, {"bf-u3.bin", 0x8dbd76d0, REGION_PROGRAM, 0x2000, 0x2000, 0}, {"beastf.5e", 0x5654dc34, REGION_GRAPHICS, 0x0, 0x1000, 0},
    {"beastf.5f", 0x1b30ca61, REGION_GRAPHICS, 0x1000, 0x1000, 0}, PROMS_29, {0}}},
{"eeekkp", "Eeekk! (Pac-Man conversion)", .parent = "eeekk", .kind = BOARD_EEEKK, .cabinet = &catalogue_cabinets[19], .turns = 1, .take_turns = true, .boot_frames = 600, .roms = (const struct rom[]){
    {"u_2_eeekk_pg03094.u2", 0x701e37f2, REGION_PROGRAM, 0x0, 0x2000, 0}, {"u_3_eeekk_pg03094.u3", 0xbcf524ae, REGION_PROGRAM, 0x2000, 0x2000, 0},
    {"5_e_eeekk_pg03094.5e", 0x780183a8, REGION_GRAPHICS, 0x0, 0x1000, 0}, {"5_f_eeekk_pg03094.5f", 0x418526e4, REGION_GRAPHICS, 0x1000, 0x1000, 0}, PROMS_30, {0}}},
{"piranha", "Piranha", .parent = "puckman", .kind = BOARD_PIRANHA, .cabinet = &catalogue_cabinets[1], .turns = 1, .take_turns = true, .boot_frames = 600, .ram = ram_1, .roms = (const struct rom[]){
    {"pir1.7e", 0x69a3e6ea, REGION_PROGRAM, 0x0, 0x800, 0}, {"pir5.6e", 0x245e753f, REGION_PROGRAM, 0x800, 0x800, 0}, {"pir2.7f", 0x62cb6954, REGION_PROGRAM, 0x1000, 0x800, 0},
    {"pir6.6f", 0xcb0700bc, REGION_PROGRAM, 0x1800, 0x800, 0}, {"pir3.7h", 0x843fbfe5, REGION_PROGRAM, 0x2000, 0x800, 0}, {"pir7.6h", 0x73084d5e, REGION_PROGRAM, 0x2800, 0x800, 0},
    {"pir4.7j", 0x4cdf6704, REGION_PROGRAM, 0x3000, 0x800, 0}, {"pir8.6j", 0xb86fedb3, REGION_PROGRAM, 0x3800, 0x800, 0}, {"pir9.5e", 0xf19eb28, REGION_GRAPHICS, 0x0, 0x800, 0},
    {"pir11.5h", 0x5f8bdabe, REGION_GRAPHICS, 0x800, 0x800, 0}, {"pir10.5f", 0xd19399fb, REGION_GRAPHICS, 0x1000, 0x800, 0}, {"pir12.5j", 0xcfb4403d, REGION_GRAPHICS, 0x1800, 0x800, 0}, PROMS_31,
    {0}}},
{"piranhao", "Piranha (older)", .parent = "puckman", .kind = BOARD_PIRANHA, .cabinet = &catalogue_cabinets[1], .turns = 1, .take_turns = true, .boot_frames = 600, .ram = ram_1, .roms = (const struct rom[]){
    {"p1.7e", 0xc6ce1bfc, REGION_PROGRAM, 0x0, 0x800, 0}, {"p5.6e", 0xa2655a33, REGION_PROGRAM, 0x800, 0x800, 0}, {"pir2.7f", 0x62cb6954, REGION_PROGRAM, 0x1000, 0x800, 0},
    {"pir6.6f", 0xcb0700bc, REGION_PROGRAM, 0x1800, 0x800, 0}, {"pir3.7h", 0x843fbfe5, REGION_PROGRAM, 0x2000, 0x800, 0}, {"pir7.6h", 0x73084d5e, REGION_PROGRAM, 0x2800, 0x800, 0},
    {"p4.7j", 0x9363a4d1, REGION_PROGRAM, 0x3000, 0x800, 0}, {"p8.6j", 0x2769979c, REGION_PROGRAM, 0x3800, 0x800, 0}, {"p9.5e", 0x94eb7563, REGION_GRAPHICS, 0x0, 0x800, 0},
    {"p11.5h", 0xa3606973, REGION_GRAPHICS, 0x800, 0x800, 0}, {"p10.5f", 0x84165a2c, REGION_GRAPHICS, 0x1000, 0x800, 0}, {"p12.5j", 0x2699ba9e, REGION_GRAPHICS, 0x1800, 0x800, 0}, PROMS_31, {0}}},
{"abscam", "Abscam", .parent = "puckman", .kind = BOARD_PIRANHA, .cabinet = &catalogue_cabinets[1], .turns = 1, .take_turns = true, .boot_frames = 600, .ram = ram_1, .roms = (const struct rom[]){
    {"as0.bin", 0xb102302, REGION_PROGRAM, 0x0, 0x800, 0}, {"as4.bin", 0x3116a8ec, REGION_PROGRAM, 0x800, 0x800, 0}, {"as1.bin", 0xbc0281e0, REGION_PROGRAM, 0x1000, 0x800, 0},
    {"as5.bin", 0x428ee2e8, REGION_PROGRAM, 0x1800, 0x800, 0}, {"as2.bin", 0xe05d46ad, REGION_PROGRAM, 0x2000, 0x800, 0}, {"as6.bin", 0x3ae9a8cb, REGION_PROGRAM, 0x2800, 0x800, 0},
    {"as3.bin", 0xb39eb940, REGION_PROGRAM, 0x3000, 0x800, 0}, {"as7.bin", 0x16cf1c67, REGION_PROGRAM, 0x3800, 0x800, 0}, {"as8.bin", 0x61daabe5, REGION_GRAPHICS, 0x0, 0x800, 0},
    {"as10.bin", 0x81d50c98, REGION_GRAPHICS, 0x800, 0x800, 0}, {"as9.bin", 0xa3bd1613, REGION_GRAPHICS, 0x1000, 0x800, 0}, {"as11.bin", 0x9d802b68, REGION_GRAPHICS, 0x1800, 0x800, 0}, PROMS_32, {0}}},
{"titanpac", "Titan (Pac-Man hack)", .parent = "puckman", .kind = BOARD_PIRANHA, .cabinet = &catalogue_cabinets[1], .turns = 1, .take_turns = true, .boot_frames = 600, .ram = ram_1, .roms = (const struct rom[]){
    {"t101.7e", 0x5538c288, REGION_PROGRAM, 0x0, 0x800, 0}, {"t105.7e", 0x95f5a5f, REGION_PROGRAM, 0x800, 0x800, 0}, {"t102.7f", 0x8117a6a2, REGION_PROGRAM, 0x1000, 0x800, 0},
    {"t106.6f", 0xcb0700bc, REGION_PROGRAM, 0x1800, 0x800, 0}, {"t103.7h", 0x60e514e, REGION_PROGRAM, 0x2000, 0x800, 0}, {"t107.6h", 0x9209882a, REGION_PROGRAM, 0x2800, 0x800, 0},
    {"t104.7j", 0x2c8c7299, REGION_PROGRAM, 0x3000, 0x800, 0}, {"t108.6j", 0xff943d70, REGION_PROGRAM, 0x3800, 0x800, 0}, {"t109.5e", 0x412e723e, REGION_GRAPHICS, 0x0, 0x800, 0},
    {"t111.5h", 0x87d28931, REGION_GRAPHICS, 0x800, 0x800, 0}, {"t110.5f", 0x3be1601b, REGION_GRAPHICS, 0x1000, 0x800, 0}, {"t112.5j", 0xf773cb8b, REGION_GRAPHICS, 0x1800, 0x800, 0}, PROMS_33, {0}}},
{"mspacmab3", "Ms. Pac-Man (bootleg, set 3)", .parent = "puckman", .kind = BOARD_PIRANHA, .cabinet = &catalogue_cabinets[1], .turns = 1, .take_turns = true, .boot_frames = 600, .ram = ram_1, .roms = (const struct rom[]){
    {"p1.6ef", 0x50b38941, REGION_PROGRAM, 0x0, 0x1000, 0}, {"p2.7ef", 0x195883b8, REGION_PROGRAM, 0x1000, 0x1000, 0}, {"p3.bin", 0x124a4507, REGION_PROGRAM, 0x2000, 0x1000, 0},
    {"p4.bin", 0x8ac65da, REGION_PROGRAM, 0x3000, 0x1000, 0}, {"d5.6fh", 0x50b29f09, REGION_PROGRAM, 0x8000, 0x1000, 0}, {"d6.6j", 0x33b09ed9, REGION_PROGRAM, 0x9000, 0x800, 0},
    {"d7.5de", 0xb5d8c872, REGION_GRAPHICS, 0x0, 0x800, 0}, {"d9.5fh", 0x9b2b936c, REGION_GRAPHICS, 0x800, 0x800, 0}, {"d8.5ef", 0xa70a6ac4, REGION_GRAPHICS, 0x1000, 0x800, 0},
    {"d10.5j", 0x53368498, REGION_GRAPHICS, 0x1800, 0x800, 0}, PROMS_34, {0}}},
{"nmouse", "Naughty Mouse", .kind = BOARD_NMOUSE, .cabinet = &catalogue_cabinets[20], .turns = 1, .take_turns = true, .boot_frames = 600, .roms = (const struct rom[]){
    {"naumouse.d7", 0xe447ecfa, REGION_PROGRAM, 0x0, 0x800, 0}, {"naumouse.d6", 0x2e6f13d9, REGION_PROGRAM, 0x800, 0x800, 0}, {"naumouse.e7", 0x44a80f97, REGION_PROGRAM, 0x1000, 0x800, 0},
    {"naumouse.e6", 0x9c7a46bd, REGION_PROGRAM, 0x1800, 0x800, 0}, {"naumouse.h7", 0x5bc94c5d, REGION_PROGRAM, 0x2000, 0x800, 0}, {"naumouse.h6", 0x1af29e22, REGION_PROGRAM, 0x2800, 0x800, 0},
    {"naumouse.j7", 0xcc3be185, REGION_PROGRAM, 0x3000, 0x800, 0}, {"naumouse.j6", 0x66b3e5dc, REGION_PROGRAM, 0x3800, 0x800, 0}, {"naumouse.d5", 0x2ea7cc3f, REGION_GRAPHICS, 0x0, 0x800, 0},
    {"naumouse.h5", 0x511fcea, REGION_GRAPHICS, 0x800, 0x800, 0}, {"naumouse.e5", 0xf5a627cd, REGION_GRAPHICS, 0x1000, 0x800, 0}, {"naumouse.j5", 0x65f2580e, REGION_GRAPHICS, 0x1800, 0x800, 0},
    PROMS_35, {0}}},
{"nmouseb", "Naughty Mouse (set 2)", .parent = "nmouse", .kind = BOARD_NMOUSE, .cabinet = &catalogue_cabinets[20], .turns = 1, .take_turns = true, .boot_frames = 600, .roms = (const struct rom[]){
    {"naumouse.d7", 0xe447ecfa, REGION_PROGRAM, 0x0, 0x800, 0}, {"naumouse.d6", 0x2e6f13d9, REGION_PROGRAM, 0x800, 0x800, 0}, {"naumouse.e7", 0x44a80f97, REGION_PROGRAM, 0x1000, 0x800, 0},
    {"naumouse.e6", 0x9c7a46bd, REGION_PROGRAM, 0x1800, 0x800, 0}, {"snatch2.bin", 0x405aa389, REGION_PROGRAM, 0x2000, 0x800, 0}, {"snatch6.bin", 0xf58e7df4, REGION_PROGRAM, 0x2800, 0x800, 0},
    {"snatch3.bin", 0x6fb18ec, REGION_PROGRAM, 0x3000, 0x800, 0}, {"snatch7.bin", 0xd187b82b, REGION_PROGRAM, 0x3800, 0x800, 0}, {"naumouse.d5", 0x2ea7cc3f, REGION_GRAPHICS, 0x0, 0x800, 0},
    {"naumouse.h5", 0x511fcea, REGION_GRAPHICS, 0x800, 0x800, 0}, {"naumouse.e5", 0xf5a627cd, REGION_GRAPHICS, 0x1000, 0x800, 0}, {"snatch11.bin", 0x330230a5, REGION_GRAPHICS, 0x1800, 0x800, 0},
    PROMS_35, {0}}},
{"mspacii", "Ms. Pac-Man II (Orca bootleg set 1)", .parent = "mspacman", .kind = BOARD_MSPACII, .cabinet = &catalogue_cabinets[1], .turns = 1, .take_turns = true, .boot_frames = 600, .ram = ram_1, .roms = (const struct rom[]){
    {"p3.6e", 0xdf673b57, REGION_PROGRAM, 0x0, 0x1000, 0}, {"p4.6f", 0x7591f606, REGION_PROGRAM, 0x1000, 0x1000, 0}, {"p5.6h", 0xc8ef1a7f, REGION_PROGRAM, 0x2000, 0x1000, 0},
    {"p6.6j", 0xd498f435, REGION_PROGRAM, 0x3000, 0x1000, 0}, {"p7.s1", 0xfbbc3d2e, REGION_PROGRAM, 0x8000, 0x1000, 0}, {"p8.s2", 0xaba3096d, REGION_PROGRAM, 0x9000, 0x1000, 0},
    {"p1.5e", 0x4333722, REGION_GRAPHICS, 0x0, 0x1000, 0}, {"p2.5f", 0x615af909, REGION_GRAPHICS, 0x1000, 0x1000, 0}, PROMS_1, {0}}},
{"mspacii2", "Ms. Pac-Man II (Orca bootleg set 2)", .parent = "mspacman", .kind = BOARD_MSPACII, .cabinet = &catalogue_cabinets[1], .turns = 1, .take_turns = true, .boot_frames = 600, .ram = ram_1, .roms = (const struct rom[]){
    {"p3.bin", 0xdf673b57, REGION_PROGRAM, 0x0, 0x1000, 0}, {"p4.bin", 0x7591f606, REGION_PROGRAM, 0x1000, 0x1000, 0}, {"p5.bin", 0xc8ef1a7f, REGION_PROGRAM, 0x2000, 0x1000, 0},
    {"p6.bin", 0xd498f435, REGION_PROGRAM, 0x3000, 0x1000, 0}, {"p2.bin", 0xfbbc3d2e, REGION_PROGRAM, 0x8000, 0x1000, 0}, {"p1.bin", 0xaa3887c5, REGION_PROGRAM, 0x9000, 0x1000, 0},
    {"p7.bin", 0x4333722, REGION_GRAPHICS, 0x0, 0x1000, 0}, {"p8.bin", 0x615af909, REGION_GRAPHICS, 0x1000, 0x1000, 0}, PROMS_1, {0}}},
{"mbrush", "Magic Brush (bootleg of Crush Roller)", .parent = "crush", .kind = BOARD_MBRUSH, .cabinet = &catalogue_cabinets[14], .turns = 1, .take_turns = true, .boot_frames = 600, .roms = (const struct rom[]){
    {"mbrush.6e", 0x750fbff7, REGION_PROGRAM, 0x0, 0x1000, 0}, {"mbrush.6f", 0x27eb4299, REGION_PROGRAM, 0x1000, 0x1000, 0}, {"mbrush.6h", 0xd297108e, REGION_PROGRAM, 0x2000, 0x1000, 0},
    {"mbrush.6j", 0x6fd719d0, REGION_PROGRAM, 0x3000, 0x1000, 0}, {"tpa", 0xc7617198, REGION_GRAPHICS, 0x0, 0x800, 0}, {"mbrush.5h", 0xc15b6967, REGION_GRAPHICS, 0x800, 0x800, 0},
    {"mbrush.5f", 0xd5bc5cb8, REGION_GRAPHICS, 0x1000, 0x800, 0}, {"tpd", 0xd35d1caf, REGION_GRAPHICS, 0x1800, 0x800, 0}, PROMS_4, {0}}},
{"crushbl2", "Crush Roller (bootleg set 2)", .parent = "crush", .kind = BOARD_MBRUSH, .cabinet = &catalogue_cabinets[14], .turns = 1, .take_turns = true, .boot_frames = 600, .roms = (const struct rom[]){
    {"cr5.7d", 0x4954d51d, REGION_PROGRAM, 0x0, 0x1000, 0}, {"cr6.7e", 0x27eb4299, REGION_PROGRAM, 0x1000, 0x1000, 0}, {"cr7.7h", 0xd297108e, REGION_PROGRAM, 0x2000, 0x1000, 0},
    {"cr8.7j", 0xbcc40eaf, REGION_PROGRAM, 0x3000, 0x1000, 0}, {"cr1.5e", 0xc7617198, REGION_GRAPHICS, 0x0, 0x800, 0}, {"cr3.5h", 0xc15b6967, REGION_GRAPHICS, 0x800, 0x800, 0},
    {"cr2.5f", 0xd5bc5cb8, REGION_GRAPHICS, 0x1000, 0x800, 0}, {"cr4.5j", 0xd35d1caf, REGION_GRAPHICS, 0x1800, 0x800, 0}, PROMS_23, {0}}},
{"jrpacman", "Jr. Pac-Man", .kind = BOARD_JRPACMAN, .cabinet = &catalogue_cabinets[21], .turns = 1, .take_turns = true, .boot_frames = 600, .ram = ram_4, .roms = (const struct rom[]){
    {"jr.pac-man_8d_11-9-83.8d", 0xe3fa972e, REGION_PROGRAM, 0x0, 0x2000, 0}, {"jr.pac-man_8e_11-9-83.8e", 0xec889e94, REGION_PROGRAM, 0x2000, 0x2000, 0},
    {"jr.pac-man_8h_11-9-83.8h", 0x35f1fc6e, REGION_PROGRAM, 0x8000, 0x2000, 0}, {"jr.pac-man_8j_11-9-83.8j", 0x9737099e, REGION_PROGRAM, 0xa000, 0x2000, 0},
    {"jr.pac-man_8k_11-9-83.8k", 0x5252dd97, REGION_PROGRAM, 0xc000, 0x2000, 0}, {"jr.pac-man_2c_11-9-83.2c", 0x527ff9b, REGION_GRAPHICS, 0x0, 0x2000, 0},
    {"jr.pac-man_2e_11-9-83.2e", 0x73477193, REGION_GRAPHICS, 0x2000, 0x2000, 0}, PROMS_36, {0}}},
{"jrpacmanf", "Jr. Pac-Man (speedup hack)", .parent = "jrpacman", .kind = BOARD_JRPACMAN, .cabinet = &catalogue_cabinets[21], .turns = 1, .take_turns = true, .boot_frames = 600, .ram = ram_4, .roms = (const struct rom[]){
    {"fast_jr.8d", 0x461e8b57, REGION_PROGRAM, 0x0, 0x2000, 0}, {"jr.pac-man_8e_11-9-83.8e", 0xec889e94, REGION_PROGRAM, 0x2000, 0x2000, 0},
    {"jr.pac-man_8h_11-9-83.8h", 0x35f1fc6e, REGION_PROGRAM, 0x8000, 0x2000, 0}, {"jr.pac-man_8j_11-9-83.8j", 0x9737099e, REGION_PROGRAM, 0xa000, 0x2000, 0},
    {"jr.pac-man_8k_11-9-83.8k", 0x5252dd97, REGION_PROGRAM, 0xc000, 0x2000, 0}, {"jr.pac-man_2c_11-9-83.2c", 0x527ff9b, REGION_GRAPHICS, 0x0, 0x2000, 0},
    {"jr.pac-man_2e_11-9-83.2e", 0x73477193, REGION_GRAPHICS, 0x2000, 0x2000, 0}, PROMS_36, {0}}},
{"jrpacmbl", "Jr. Pac-Man (Pengo hardware)", .parent = "jrpacman", .kind = BOARD_JRPACMBL, .cabinet = &catalogue_cabinets[22], .turns = 1, .take_turns = true, .boot_frames = 600, .roms = (const struct rom[]){
    {"jrpacpe-05.ic8", 0x98049df4, REGION_PROGRAM, 0x0, 0x1000, 0}, {"jrpacpe-01.ic7", 0xb7a5cef8, REGION_PROGRAM, 0x1000, 0x1000, 0}, {"jrpacpe-06.ic6", 0xecf39785, REGION_PROGRAM, 0x2000, 0x1000, 0},
    {"jrpacpe-02.ic5", 0xc090145c, REGION_PROGRAM, 0x3000, 0x1000, 0}, {"jrpacpe-07.ic4", 0x659b9956, REGION_PROGRAM, 0x4000, 0x1000, 0},
    {"jrpacpe-03.ic3", 0xebcfac9, REGION_PROGRAM, 0x5000, 0x1000, 0}, {"jrpacpe-08.ic2", 0x624ffd6, REGION_PROGRAM, 0x6000, 0x1000, 0},
    {"jrpacpe-04.ic1", 0xd3a8448c, REGION_PROGRAM, 0x7000, 0x1000, 0}, {"jrpacpe-09.ic92", 0x2128d9b4, REGION_GRAPHICS, 0x0, 0x2000, 0},
    {"jrpacpe-10.ic105", 0x73477193, REGION_GRAPHICS, 0x2000, 0x2000, 0}, PROMS_37, {0}}},
{"alibaba", "Ali Baba and 40 Thieves", .kind = BOARD_ALIBABA, .cabinet = &catalogue_cabinets[23], .turns = 1, .take_turns = true, .boot_frames = 600, .roms = (const struct rom[]){
    {"6e", 0x38d701aa, REGION_PROGRAM, 0x0, 0x1000, 0}, {"6f", 0x3d0e35f3, REGION_PROGRAM, 0x1000, 0x1000, 0}, {"6h", 0x823bee89, REGION_PROGRAM, 0x2000, 0x1000, 0},
    {"6k", 0x474d032f, REGION_PROGRAM, 0x3000, 0x1000, 0}, {"6l", 0x5ab315c1, REGION_PROGRAM, 0x8000, 0x1000, 0}, {"6m", 0x438d0357, REGION_PROGRAM, 0xa000, 0x800, 0},
    {"5e", 0x85bcb8f8, REGION_GRAPHICS, 0x0, 0x800, 0}, {"5h", 0x38e50862, REGION_GRAPHICS, 0x800, 0x800, 0}, {"5f", 0xb5715c86, REGION_GRAPHICS, 0x1000, 0x800, 0},
    {"5k", 0x713086b3, REGION_GRAPHICS, 0x1800, 0x800, 0}, PROMS_38, {0}}},
{"alibabab", "Mustafa and 40 Thieves (bootleg)", .parent = "alibaba", .kind = BOARD_ALIBABA, .cabinet = &catalogue_cabinets[23], .turns = 1, .take_turns = true, .boot_frames = 600, .roms = (const struct rom[]){
    {"6e", 0x38d701aa, REGION_PROGRAM, 0x0, 0x1000, 0}, {"6f", 0x3d0e35f3, REGION_PROGRAM, 0x1000, 0x1000, 0}, {"6h", 0x823bee89, REGION_PROGRAM, 0x2000, 0x1000, 0},
    {"6k", 0x474d032f, REGION_PROGRAM, 0x3000, 0x1000, 0}, {"ab5.bin", 0xae2f4aac, REGION_PROGRAM, 0x8000, 0x1000, 0}, {"6m", 0x438d0357, REGION_PROGRAM, 0xa000, 0x800, 0},
    {"5e", 0x85bcb8f8, REGION_GRAPHICS, 0x0, 0x800, 0}, {"5h", 0x38e50862, REGION_GRAPHICS, 0x800, 0x800, 0}, {"5f", 0xb5715c86, REGION_GRAPHICS, 0x1000, 0x800, 0},
    {"5k", 0x713086b3, REGION_GRAPHICS, 0x1800, 0x800, 0}, PROMS_38, {0}}},
{"birdiy", "Birdiy", .kind = BOARD_BIRDIY, .cabinet = &catalogue_cabinets[24], .turns = 3, .take_turns = true, .boot_frames = 600, .roms = (const struct rom[]){
    {"a6.6a", 0x3a58f8ad, REGION_PROGRAM, 0x0, 0x1000, 0}, {"c6.6c", 0xfec61ea2, REGION_PROGRAM, 0x1000, 0x1000, 0}, {"a4.4a", 0x3392783b, REGION_PROGRAM, 0x2000, 0x1000, 0},
    {"c4.4c", 0x2391d83d, REGION_PROGRAM, 0x3000, 0x1000, 0}, {"c1.1c", 0x8f6bf54f, REGION_GRAPHICS, 0x0, 0x1000, 0}, {"c3.3c", 0x10b55440, REGION_GRAPHICS, 0x1000, 0x1000, 0}, PROMS_39, {0}}},
{"numcrash", "Number Crash", .kind = BOARD_NUMCRASH, .cabinet = &catalogue_cabinets[25], .turns = 1, .take_turns = true, .boot_frames = 600, .roms = (const struct rom[]){
    {"nc-1.6e", 0xc85a79ba, REGION_PROGRAM, 0x0, 0x800, 0}, {"nc-5.6k", 0x20e6c64d, REGION_PROGRAM, 0x800, 0x800, 0}, {"nc-2.6f", 0xa9d50002, REGION_PROGRAM, 0x1000, 0x800, 0},
    {"nc-6.6m", 0x7b8de692, REGION_PROGRAM, 0x1800, 0x800, 0}, {"nc-3.6h", 0xe47f7cf3, REGION_PROGRAM, 0x2000, 0x800, 0}, {"nc-4.6j", 0xd9dee8cd, REGION_PROGRAM, 0x3000, 0x800, 0},
    {"nc-7.6n", 0x440c67e4, REGION_PROGRAM, 0x8000, 0x1000, 0}, {"nc-8.6p", 0x7dabb3e5, REGION_PROGRAM, 0x9000, 0x1000, 0}, {"nc-9.5e", 0x6a30b507, REGION_GRAPHICS, 0x0, 0x800, 0},
    {"nc-11.5h", 0x5f54d8e6, REGION_GRAPHICS, 0x800, 0x800, 0}, {"nc-10.5f", 0xbdd352db, REGION_GRAPHICS, 0x1000, 0x800, 0}, {"nc-12.5j", 0xb104a8a9, REGION_GRAPHICS, 0x1800, 0x800, 0}, PROMS_40,
    {0}}},
{"pengojpm", "Pengo (bootleg on Pac-Man hardware, set 1)", .parent = "pengo", .kind = BOARD_PENGOJPM, .cabinet = &catalogue_cabinets[26], .turns = 1, .take_turns = true, .boot_frames = 600, .roms = (const struct rom[]){
    {"pengo5.bin", 0x7458f816, REGION_PROGRAM, 0x0, 0x1000, pieces_20}, {"pengo1.bin", 0x1519d59b, REGION_PROGRAM, 0x4000, 0x1000, 0}, {"pengo2.bin", 0x1b90c32c, REGION_PROGRAM, 0x5000, 0x1000, 0},
    {"pengo3.bin", 0xaff4fba1, REGION_PROGRAM, 0x6000, 0x1000, 0}, {"pengo4.bin", 0x1628eb6d, REGION_PROGRAM, 0x7000, 0x1000, 0}, {"pengoa.bin", 0xad88978a, REGION_GRAPHICS, 0x0, 0x800, 0},
    {"pengoc.bin", 0xcb208b9f, REGION_GRAPHICS, 0x800, 0x800, 0}, {"pengob.bin", 0xbae319a3, REGION_GRAPHICS, 0x1000, 0x800, 0}, {"pengod.bin", 0x5a5190e8, REGION_GRAPHICS, 0x1800, 0x800, 0}, PROMS_41,
    {0}}},
{"pengopac", "Pengo (bootleg on Pac-Man hardware, set 2)", .parent = "pengo", .kind = BOARD_PENGOJPM, .cabinet = &catalogue_cabinets[26], .turns = 1, .take_turns = true, .boot_frames = 600, .roms = (const struct rom[]){
    {"pengopac.0", 0x56f1718b, REGION_PROGRAM, 0x0, 0x800, 0}, {"pengopac.1", 0x13d450e, REGION_PROGRAM, 0x800, 0x800, 0}, {"pengopac.4", 0x1519d59b, REGION_PROGRAM, 0x4000, 0x1000, 0},
    {"pengopac.5", 0x1b90c32c, REGION_PROGRAM, 0x5000, 0x1000, 0}, {"pengopac.6", 0x8d2994ee, REGION_PROGRAM, 0x6000, 0x2000, 0}, {"pengopac.5e", 0xad88978a, REGION_GRAPHICS, 0x0, 0x800, 0},
    {"pengopac.5f", 0xcb208b9f, REGION_GRAPHICS, 0x800, 0x800, 0}, {"pengopac.5h", 0xbae319a3, REGION_GRAPHICS, 0x1000, 0x800, 0}, {"pengopac.5j", 0x5a5190e8, REGION_GRAPHICS, 0x1800, 0x800, 0},
    PROMS_42, {0}}},
{"pengomc2", "Pengo (Marti Colls bootleg on Pac-Man hardware, set 2)", .parent = "pengo", .kind = BOARD_PENGOJPM, .cabinet = &catalogue_cabinets[26], .turns = 1, .take_turns = true, .boot_frames = 600, .roms = (const struct rom[]){
    {"pengomc2_02.bin", 0x41dccc7c, REGION_PROGRAM, 0x0, 0x1000, pieces_21}, {"pengomc2_01.bin", 0x4ebc5a8b, REGION_PROGRAM, 0x0, 0x1000, pieces_22},
    {"pengomc2_03.bin", 0x1b90c32c, REGION_PROGRAM, 0x5000, 0x1000, 0}, {"pengomc2_04.bin", 0xaff4fba1, REGION_PROGRAM, 0x6000, 0x1000, 0},
    {"pengomc2_05.bin", 0x1628eb6d, REGION_PROGRAM, 0x7000, 0x1000, 0}, {"pengomc_09.bin", 0xad88978a, REGION_GRAPHICS, 0x0, 0x800, 0}, {"pengomc_11.bin", 0xcb208b9f, REGION_GRAPHICS, 0x800, 0x800, 0},
    {"pengomc_10.bin", 0xbae319a3, REGION_GRAPHICS, 0x1000, 0x800, 0}, {"pengomc_12.bin", 0x5a5190e8, REGION_GRAPHICS, 0x1800, 0x800, 0}, PROMS_41, {0}}},
{"pinguinos", "Pinguinos (Spanish bootleg on Pac-Man hardware)", .parent = "pengo", .kind = BOARD_PENGOJPM, .cabinet = &catalogue_cabinets[26], .turns = 1, .take_turns = true, .boot_frames = 600, .roms = (const struct rom[]){
    {"pg0_2732.bin", 0x1a79436c, REGION_PROGRAM, 0x0, 0x1000, 0}, {"pg4_2732.bin", 0x6210c06f, REGION_PROGRAM, 0x4000, 0x1000, 0}, {"pg5_2732.bin", 0x7c83d678, REGION_PROGRAM, 0x5000, 0x1000, 0},
    {"pg6_2732.bin", 0xae646d36, REGION_PROGRAM, 0x6000, 0x1000, 0}, {"pg7_2732.bin", 0x1628eb6d, REGION_PROGRAM, 0x7000, 0x1000, 0}, {"pg9_mb8516.e6", 0xad88978a, REGION_GRAPHICS, 0x0, 0x800, 0},
    {"pg11.h6", 0xcee7cb9a, REGION_GRAPHICS, 0x800, 0x800, 0}, {"pg10_mb8516.f6", 0xbae319a3, REGION_GRAPHICS, 0x1000, 0x800, 0}, {"pg12_2716.j6", 0x5a5190e8, REGION_GRAPHICS, 0x1800, 0x800, 0},
    PROMS_42, {0}}},
{"pengomc1", "Pengo (Marti Colls bootleg on Pac-Man hardware, set 1)", .parent = "pengo", .kind = BOARD_PENGOMC1, .cabinet = &catalogue_cabinets[26], .turns = 1, .take_turns = true, .boot_frames = 600, .roms = (const struct rom[]){
    {"pengomc_01.bin", 0xea415ede, REGION_PROGRAM, 0x0, 0x1000, pieces_22}, {"pengomc_02.bin", 0xdfe9640e, REGION_PROGRAM, 0x0, 0x1000, pieces_21},
    {"pengomc_03.bin", 0xac08ae4, REGION_PROGRAM, 0x5000, 0x1000, 0}, {"pengomc_04.bin", 0x1717a7d9, REGION_PROGRAM, 0x6000, 0x1000, 0},
    {"pengomc_05.bin", 0xcb6eb19c, REGION_PROGRAM, 0x7000, 0x1000, 0}, {"pengomc_09.bin", 0xad88978a, REGION_GRAPHICS, 0x0, 0x800, 0}, {"pengomc_11.bin", 0xcb208b9f, REGION_GRAPHICS, 0x800, 0x800, 0},
    {"pengomc_10.bin", 0xbae319a3, REGION_GRAPHICS, 0x1000, 0x800, 0}, {"pengomc_12.bin", 0x5a5190e8, REGION_GRAPHICS, 0x1800, 0x800, 0}, PROMS_41, {0}}},
{"mschamp", "Ms. Pacman Champion Edition / Zola-Puc Gal", .parent = "mspacman", .kind = BOARD_MSCHAMP, .cabinet = &catalogue_cabinets[27], .turns = 1, .take_turns = true, .boot_frames = 600, .ram = ram_1, .roms = (const struct rom[]){
    {"9fg.bin", 0x4dba113, REGION_PROGRAM, 0x0, 0x10000, 0}, {"8e.bin", 0x17435f53, REGION_GRAPHICS, 0x0, 0x2000, pieces_2}, PROMS_1, {0}}},
{"mschamps", "Ms. Pacman Champion Edition / Super Zola-Puc Gal", .parent = "mspacman", .kind = BOARD_MSCHAMP, .cabinet = &catalogue_cabinets[27], .turns = 1, .take_turns = true, .boot_frames = 600, .ram = ram_1, .roms = (const struct rom[]){
    {"pm4.bin", 0x7d6b6303, REGION_PROGRAM, 0x0, 0x10000, 0}, {"pm5.bin", 0x7fe6b9e2, REGION_GRAPHICS, 0x0, 0x2000, pieces_2}, PROMS_1, {0}}},
{"crush5", "Crush Roller (set 5)", .parent = "crush", .kind = BOARD_CRUSH5, .cabinet = &catalogue_cabinets[28], .turns = 1, .take_turns = true, .boot_frames = 600, .roms = (const struct rom[]){
    {"crtwt.2", 0xadbd21f7, REGION_PROGRAM, 0x0, 0x10000, 0}, {"crtwt.1", 0x4250a9ea, REGION_GRAPHICS, 0x0, 0x4000, pieces_23}, PROMS_43, {0}}},
{"clubpacm", "Pacman Club / Club Lambada", .kind = BOARD_CLUBPACM, .cabinet = &catalogue_cabinets[29], .turns = 1, .boot_frames = 600, .roms = (const struct rom[]){
    {"prg.6f", 0x9baa78a2, REGION_PROGRAM, 0x0, 0x8000, pieces_1}, {"12.5e", 0x93933d1d, REGION_GRAPHICS, 0x0, 0x800, 0}, {"14.5h", 0x7409fbec, REGION_GRAPHICS, 0x800, 0x800, 0},
    {"13.5f", 0x22b0188a, REGION_GRAPHICS, 0x1000, 0x800, 0}, {"15.5j", 0x50c7477d, REGION_GRAPHICS, 0x1800, 0x800, 0}, PROMS_44, {0}}},
{"clubpacma", "Pacman Club (Argentina)", .parent = "clubpacm", .kind = BOARD_CLUBPACMA, .cabinet = &catalogue_cabinets[30], .turns = 1, .take_turns = true, .boot_frames = 600, .roms = (const struct rom[]){
    {"new_club.bin", 0x6d79d3f2, REGION_PROGRAM, 0x0, 0x8000, pieces_1}, {"12.5e", 0x93933d1d, REGION_GRAPHICS, 0x0, 0x800, 0}, {"14.5h", 0x7409fbec, REGION_GRAPHICS, 0x800, 0x800, 0},
    {"13.5f", 0x22b0188a, REGION_GRAPHICS, 0x1000, 0x800, 0}, {"15.5j", 0x50c7477d, REGION_GRAPHICS, 0x1800, 0x800, 0}, PROMS_44, {0}}},
{"rallyx", "Rally X", .kind = BOARD_RALLYX, .cabinet = &catalogue_cabinets[31], .take_turns = true, .boot_frames = 900, .roms = (const struct rom[]){
    {"1b", 0x5882700d, REGION_PROGRAM, 0x0, 0x1000, 0}, {"rallyxn.1e", 0xed1eba2b, REGION_PROGRAM, 0x1000, 0x1000, 0}, {"rallyxn.1h", 0x4f98dd1c, REGION_PROGRAM, 0x2000, 0x1000, 0},
    {"rallyxn.1k", 0x9aacccf0, REGION_PROGRAM, 0x3000, 0x1000, 0}, {"8e", 0x277c1de5, REGION_GRAPHICS, 0x0, 0x1000, 0}, PROMS_45, {0}}},
{"rallyxa", "Rally X (set 2)", .parent = "rallyx", .kind = BOARD_RALLYX, .cabinet = &catalogue_cabinets[31], .take_turns = true, .boot_frames = 900, .roms = (const struct rom[]){
    {"rx1_prg_1.1b", 0xef9238db, REGION_PROGRAM, 0x0, 0x800, 0}, {"rx1_prg_2.1c", 0x7cbeb656, REGION_PROGRAM, 0x800, 0x800, 0}, {"rx1_prg_3.1d", 0x334b1042, REGION_PROGRAM, 0x1000, 0x800, 0},
    {"rx1_prg_4.1e", 0xd6618add, REGION_PROGRAM, 0x1800, 0x800, 0}, {"rx1_prg_5.bin", 0x3d69f24e, REGION_PROGRAM, 0x2000, 0x800, 0}, {"rx1_prg_6.bin", 0xe9740f16, REGION_PROGRAM, 0x2800, 0x800, 0},
    {"rx1_prg_7.1k", 0x843109f2, REGION_PROGRAM, 0x3000, 0x800, 0}, {"rx1_prg_8.1l", 0x9b846ec9, REGION_PROGRAM, 0x3800, 0x800, 0}, {"rx1_chg_1.8e", 0x1fff38a4, REGION_GRAPHICS, 0x0, 0x800, 0},
    {"rx1_chg_2.8d", 0x68dff552, REGION_GRAPHICS, 0x800, 0x800, 0}, PROMS_45, {0}}},
{"rallyxm", "Rally X (Midway)", .parent = "rallyx", .kind = BOARD_RALLYX, .cabinet = &catalogue_cabinets[31], .take_turns = true, .boot_frames = 900, .roms = (const struct rom[]){
    {"1b", 0x5882700d, REGION_PROGRAM, 0x0, 0x1000, 0}, {"1e", 0x786585ec, REGION_PROGRAM, 0x1000, 0x1000, 0}, {"1h", 0x110d7dcd, REGION_PROGRAM, 0x2000, 0x1000, 0},
    {"1k", 0x473ab447, REGION_PROGRAM, 0x3000, 0x1000, 0}, {"8e", 0x277c1de5, REGION_GRAPHICS, 0x0, 0x1000, 0}, PROMS_45, {0}}},
{"rallyxmr", "Rally X (Model Racing bootleg)", .parent = "rallyx", .kind = BOARD_RALLYX, .cabinet = &catalogue_cabinets[31], .take_turns = true, .boot_frames = 900, .roms = (const struct rom[]){
    {"166.bin", 0xef9238db, REGION_PROGRAM, 0x0, 0x800, 0}, {"167.bin", 0x7cbeb656, REGION_PROGRAM, 0x800, 0x800, 0}, {"168.bin", 0x334b1042, REGION_PROGRAM, 0x1000, 0x800, 0},
    {"169.bin", 0xb4852b52, REGION_PROGRAM, 0x1800, 0x800, 0}, {"170.bin", 0x3d69f24e, REGION_PROGRAM, 0x2000, 0x800, 0}, {"171.bin", 0xe9740f16, REGION_PROGRAM, 0x2800, 0x800, 0},
    {"172.bin", 0x843109f2, REGION_PROGRAM, 0x3000, 0x800, 0}, {"173.bin", 0x3b5b1a81, REGION_PROGRAM, 0x3800, 0x800, 0}, {"175.bin", 0x50a224e2, REGION_GRAPHICS, 0x0, 0x800, 0},
    {"174.bin", 0x68dff552, REGION_GRAPHICS, 0x800, 0x800, 0}, PROMS_45, {0}}},
{"dngrtrck", "Danger Track (Rally X bootleg)", .parent = "rallyx", .kind = BOARD_RALLYX, .cabinet = &catalogue_cabinets[32], .take_turns = true, .boot_frames = 900, .roms = (const struct rom[]){
    {"1b-2716.bin", 0xb6180a12, REGION_PROGRAM, 0x0, 0x800, 0}, {"1c-2716.bin", 0x7cbeb656, REGION_PROGRAM, 0x800, 0x800, 0}, {"1d-2716.bin", 0x594207b1, REGION_PROGRAM, 0x1000, 0x800, 0},
    {"1e-2716.bin", 0xae447251, REGION_PROGRAM, 0x1800, 0x800, 0}, {"1h-2716.bin", 0xe0d4b534, REGION_PROGRAM, 0x2000, 0x800, 0}, {"1j-2716.bin", 0xe9740f16, REGION_PROGRAM, 0x2800, 0x800, 0},
    {"1k-2716.bin", 0x843109f2, REGION_PROGRAM, 0x3000, 0x800, 0}, {"1l-2716.bin", 0x17759749, REGION_PROGRAM, 0x3800, 0x800, 0}, {"8e-2716.bin", 0x50a224e2, REGION_GRAPHICS, 0x0, 0x800, 0},
    {"8d-2716.bin", 0x68dff552, REGION_GRAPHICS, 0x800, 0x800, 0}, PROMS_45, {0}}},
{"nrallyx", "New Rally X", .kind = BOARD_RALLYX, .cabinet = &catalogue_cabinets[33], .take_turns = true, .boot_frames = 900, .roms = (const struct rom[]){
    {"nrx_prg1.1d", 0xba7de9fc, REGION_PROGRAM, 0x0, 0x1000, pieces_24}, {"nrx_prg2.1e", 0xeedfccae, REGION_PROGRAM, 0x0, 0x1000, pieces_25},
    {"nrx_prg3.1k", 0xb4d5d34a, REGION_PROGRAM, 0x0, 0x1000, pieces_26}, {"nrx_prg4.1l", 0x7da5496d, REGION_PROGRAM, 0x0, 0x1000, pieces_27},
    {"nrx_chg1.8e", 0x1fff38a4, REGION_GRAPHICS, 0x0, 0x800, 0}, {"nrx_chg2.8d", 0x85d9fffd, REGION_GRAPHICS, 0x800, 0x800, 0}, PROMS_46, {0}}},
{"nrallyxb", "New Rally X (bootleg?)", .parent = "nrallyx", .kind = BOARD_RALLYX, .cabinet = &catalogue_cabinets[33], .take_turns = true, .boot_frames = 900, .roms = (const struct rom[]){
    {"nrallyx.1b", 0x9404c8d6, REGION_PROGRAM, 0x0, 0x1000, 0}, {"nrallyx.1e", 0xac01bf3f, REGION_PROGRAM, 0x1000, 0x1000, 0}, {"nrallyx.1h", 0xaeba29b5, REGION_PROGRAM, 0x2000, 0x1000, 0},
    {"nrallyx.1k", 0x78f17da7, REGION_PROGRAM, 0x3000, 0x1000, 0}, {"nrallyx.8e", 0xca7a174a, REGION_GRAPHICS, 0x0, 0x1000, 0}, PROMS_46, {0}}},
{"arabian", "Arabian", .kind = BOARD_ARABIAN, .cabinet = &catalogue_cabinets[34], .turns = 3, .take_turns = true, .boot_frames = 600, .roms = (const struct rom[]){
    {"ic1rev2.87", 0x5e1c98b8, REGION_PROGRAM, 0x0, 0x2000, 0}, {"ic2rev2.88", 0x92f587e, REGION_PROGRAM, 0x2000, 0x2000, 0}, {"ic3rev2.89", 0x15145f23, REGION_PROGRAM, 0x4000, 0x2000, 0},
    {"ic4rev2.90", 0x32b77b44, REGION_PROGRAM, 0x6000, 0x2000, 0}, {"tvg-91.ic84", 0xc4637822, REGION_GRAPHICS, 0x0, 0x2000, 0}, {"tvg-92.ic85", 0xf7c6866d, REGION_GRAPHICS, 0x2000, 0x2000, 0},
    {"tvg-93.ic86", 0x71acd48d, REGION_GRAPHICS, 0x4000, 0x2000, 0}, {"tvg-94.ic87", 0x82160b9a, REGION_GRAPHICS, 0x6000, 0x2000, 0}, {"sun-8212.ic3", 0x8869611e, REGION_MCU, 0x0, 0x800, 0}, {0}}},
{"arabiana", "Arabian (Atari)", .parent = "arabian", .kind = BOARD_ARABIAN, .cabinet = &catalogue_cabinets[35], .turns = 3, .take_turns = true, .boot_frames = 600, .roms = (const struct rom[]){
    {"tvg-87.ic1", 0x51e9a6b1, REGION_PROGRAM, 0x0, 0x2000, 0}, {"tvg-88.ic2", 0x1cdcc1ab, REGION_PROGRAM, 0x2000, 0x2000, 0}, {"tvg-89.ic3", 0xb7b7faa0, REGION_PROGRAM, 0x4000, 0x2000, 0},
    {"tvg-90.ic4", 0xdbded961, REGION_PROGRAM, 0x6000, 0x2000, 0}, {"tvg-91.ic84", 0xc4637822, REGION_GRAPHICS, 0x0, 0x2000, 0}, {"tvg-92.ic85", 0xf7c6866d, REGION_GRAPHICS, 0x2000, 0x2000, 0},
    {"tvg-93.ic86", 0x71acd48d, REGION_GRAPHICS, 0x4000, 0x2000, 0}, {"tvg-94.ic87", 0x82160b9a, REGION_GRAPHICS, 0x6000, 0x2000, 0}, {"sun-8212.ic3", 0x8869611e, REGION_MCU, 0x0, 0x800, 0}, {0}}},
{"shootbul", "Shoot the Bull", .needs = "a trackball", .roms = (const struct rom[]){
    {"sb6e.cpu", 0x25daa5e9, REGION_PROGRAM, 0x0, 0x1000, 0}, {"sb6f.cpu", 0x92144044, REGION_PROGRAM, 0x0, 0x1000, 0}, {"sb6h.cpu", 0x43b7f99d, REGION_PROGRAM, 0x0, 0x1000, 0},
    {"sb6j.cpu", 0xbc4d3bbf, REGION_PROGRAM, 0x0, 0x1000, 0}, {"sb5e.cpu", 0x7c6c5aa, REGION_PROGRAM, 0x0, 0x1000, 0}, {"sb5f.cpu", 0xeaec6837, REGION_PROGRAM, 0x0, 0x1000, 0}, {0}}},
{"acitya", "Atlantic City Action", .parent = "bwcasino", .needs = "a casino cabinet's buttons", .roms = (const struct rom[]){
    {"aca_u2.bin", 0x261c2fdc, REGION_PROGRAM, 0x0, 0x2000, 0}, {"aca_u3.bin", 0x5fab4ca, REGION_PROGRAM, 0x0, 0x2000, 0}, {"aca_5e.bin", 0x7f2dd2c9, REGION_PROGRAM, 0x0, 0x1000, 0}, {0}}},
{"bwcasino", "Boardwalk Casino", .needs = "a casino cabinet's buttons", .roms = (const struct rom[]){
    {"u_2_boardwalk_casino_pp09144.u2", 0xe2eea868, REGION_PROGRAM, 0x0, 0x2000, 0}, {"u_3_boardwalk_casino_pp09144.u3", 0xa935571e, REGION_PROGRAM, 0x0, 0x2000, 0},
    {"5_e_boardwalk_casino_pp09144.5e", 0xe334c01e, REGION_PROGRAM, 0x0, 0x1000, 0}, {0}}},
{"bigbucks", "Big Bucks", .needs = "banks of question ROMs, and quiz buttons", .roms = (const struct rom[]){
    {"p.rom", 0xeea6c1c9, REGION_PROGRAM, 0x0, 0x4000, 0}, {"m.rom", 0xbb8f7363, REGION_PROGRAM, 0x0, 0x2000, 0}, {"5e.cpu", 0x18442c37, REGION_PROGRAM, 0x0, 0x1000, 0},
    {"rom1.rom", 0x90b7785f, REGION_PROGRAM, 0x0, 0x8000, 0}, {"rom2.rom", 0x60172d77, REGION_PROGRAM, 0x0, 0x8000, 0}, {"rom3.rom", 0xa2207320, REGION_PROGRAM, 0x0, 0x8000, 0},
    {"rom4.rom", 0x5a74c1f9, REGION_PROGRAM, 0x0, 0x8000, 0}, {"rom5.rom", 0x93bc1080, REGION_PROGRAM, 0x0, 0x8000, 0}, {"rom6.rom", 0xeea2423f, REGION_PROGRAM, 0x0, 0x8000, 0},
    {"rom7.rom", 0x96694055, REGION_PROGRAM, 0x0, 0x8000, 0}, {"rom8.rom", 0xe68ebf8e, REGION_PROGRAM, 0x0, 0x8000, 0}, {"rom9.rom", 0xfd20921d, REGION_PROGRAM, 0x0, 0x8000, 0},
    {"rom10.rom", 0x5091b951, REGION_PROGRAM, 0x0, 0x8000, 0}, {"rom11.rom", 0x705128db, REGION_PROGRAM, 0x0, 0x8000, 0}, {"rom12.rom", 0x74c776e7, REGION_PROGRAM, 0x0, 0x8000, 0}, {0}}},
{"rocktrv2", "MTV Rock-N-Roll Trivia", .needs = "banks of question ROMs, and quiz buttons", .roms = (const struct rom[]){
    {"1.aux", 0xd182947b, REGION_PROGRAM, 0x0, 0x4000, 0}, {"2.aux", 0x27a7461d, REGION_PROGRAM, 0x0, 0x2000, 0}, {"5e.cpu", 0xa6cc43b, REGION_PROGRAM, 0x0, 0x1000, 0},
    {"3.aux", 0x5b117ca6, REGION_PROGRAM, 0x0, 0x4000, 0}, {"4.aux", 0x81bfd4c3, REGION_PROGRAM, 0x0, 0x4000, 0}, {"5.aux", 0xe976423c, REGION_PROGRAM, 0x0, 0x4000, 0},
    {"6.aux", 0x425946bf, REGION_PROGRAM, 0x0, 0x4000, 0}, {"7.aux", 0x7056fc8f, REGION_PROGRAM, 0x0, 0x4000, 0}, {"8.aux", 0x8b86464f, REGION_PROGRAM, 0x0, 0x4000, 0},
    {"9.aux", 0x17d8eba4, REGION_PROGRAM, 0x0, 0x4000, 0}, {"10.aux", 0x398c8eb4, REGION_PROGRAM, 0x0, 0x4000, 0}, {"11.aux", 0x7f376424, REGION_PROGRAM, 0x0, 0x4000, 0},
    {"12.aux", 0x8d5bbf81, REGION_PROGRAM, 0x0, 0x4000, 0}, {"13.aux", 0x99fe2c21, REGION_PROGRAM, 0x0, 0x4000, 0}, {"14.aux", 0xdf4cf5e7, REGION_PROGRAM, 0x0, 0x4000, 0},
    {"15.aux", 0x2a32de26, REGION_PROGRAM, 0x0, 0x4000, 0}, {"16.aux", 0xfcd42187, REGION_PROGRAM, 0x0, 0x4000, 0}, {"17.aux", 0x24d5c388, REGION_PROGRAM, 0x0, 0x4000, 0},
    {"18.aux", 0xfeb195fd, REGION_PROGRAM, 0x0, 0x4000, 0}, {0}}},
{"cannonbp", "Cannon Ball", .needs = "more RAM, and its own protection", .roms = (const struct rom[]){
    {"n1-6e", 0xc68878c7, REGION_PROGRAM, 0x0, 0x800, 0}, {"n2-6k", 0xff3951a5, REGION_PROGRAM, 0x0, 0x800, 0}, {"n3-6f", 0x2329079d, REGION_PROGRAM, 0x0, 0x800, 0},
    {"n4-6m", 0xfcc57ecb, REGION_PROGRAM, 0x0, 0x800, 0}, {"n5-6h", 0x52846c9d, REGION_PROGRAM, 0x0, 0x800, 0}, {"n6-6n", 0x59e890dd, REGION_PROGRAM, 0x0, 0x800, 0},
    {"z1-5e", 0x125779e0, REGION_PROGRAM, 0x0, 0x800, 0}, {"z3-5h", 0x78f866c0, REGION_PROGRAM, 0x0, 0x800, 0}, {"z2-5f", 0xfbd2c99d, REGION_PROGRAM, 0x0, 0x800, 0},
    {"z4-5j", 0x8734c904, REGION_PROGRAM, 0x0, 0x800, 0}, {0}}},
{"mspactwin", "Ms Pac Man Twin", .needs = "its own cipher, and two sticks that are read in turn", .roms = (const struct rom[]){
    {"m27256.bin", 0x77a99184, REGION_PROGRAM, 0x0, 0x8000, 0}, {"4__2716.5d", 0x483c1d1c, REGION_PROGRAM, 0x0, 0x800, 0}, {"2__2716.5g", 0xc08d73a2, REGION_PROGRAM, 0x0, 0x800, 0},
    {"3__2516.5f", 0x22b0188a, REGION_PROGRAM, 0x0, 0x800, 0}, {"1__2516.5j", 0xa8c46a0, REGION_PROGRAM, 0x0, 0x800, 0}, {0}}},
{"superabc", "Super ABC", .needs = "banks of program and graphics", .roms = (const struct rom[]){
    {"superabc.u14", 0xa560efe6, REGION_PROGRAM, 0x0, 0x80000, 0}, {"char5e5f.u1", 0x45caace0, REGION_PROGRAM, 0x0, 0x20000, 0}, {0}}},
{"superabco", "Super ABC (Pac-Man multigame kit, Mar. 08 1999)", .parent = "superabc", .needs = "banks of program and graphics", .roms = (const struct rom[]){
    {"superabco.u14", 0x62565ad8, REGION_PROGRAM, 0x0, 0x80000, 0}, {"char5e5f.u1", 0x45caace0, REGION_PROGRAM, 0x0, 0x20000, 0}, {0}}},
{"crushs", "Crush Roller (bootleg set 4)", .parent = "crush", .needs = "an AY-3-8912 for its sound and switches", .roms = (const struct rom[]){
    {"11105-0.0j", 0xdd425429, REGION_PROGRAM, 0x0, 0x1000, 0}, {"11105-1.1j", 0xf9d89eef, REGION_PROGRAM, 0x0, 0x1000, 0}, {"11105-2.2j", 0x40c23a27, REGION_PROGRAM, 0x0, 0x1000, 0},
    {"11105-3.3j", 0x5802644f, REGION_PROGRAM, 0x0, 0x1000, 0}, {"11105-4.4j", 0x91bad2da, REGION_PROGRAM, 0x0, 0x1000, 0}, {"11105-5.5j", 0xb5c14376, REGION_PROGRAM, 0x0, 0x1000, 0}, {0}}},
{"dremshpr", "Dream Shopper", .needs = "an AY-3-8910 for its sound", .roms = (const struct rom[]){
    {"red_1.50", 0x830c6361, REGION_PROGRAM, 0x0, 0x1000, 0}, {"red_2.51", 0xd22551cc, REGION_PROGRAM, 0x0, 0x1000, 0}, {"red_3.52", 0x713a34a, REGION_PROGRAM, 0x0, 0x1000, 0},
    {"red_4.53", 0xf38bcaaa, REGION_PROGRAM, 0x0, 0x1000, 0}, {"red_5.39", 0x6a382267, REGION_PROGRAM, 0x0, 0x1000, 0}, {"red_6.40", 0x4cf8b121, REGION_PROGRAM, 0x0, 0x1000, 0},
    {"red_7.41", 0xbd4fc4ba, REGION_PROGRAM, 0x0, 0x1000, 0}, {"red-20.18", 0x2d6698dc, REGION_PROGRAM, 0x0, 0x1000, 0}, {"red-21.19", 0x38c9ce9b, REGION_PROGRAM, 0x0, 0x1000, 0}, {0}}},
{"vanvan", "Van-Van Car", .needs = "two SN76496 for its sound", .roms = (const struct rom[]){
    {"van-1.50", 0xcf1b2df0, REGION_PROGRAM, 0x0, 0x1000, 0}, {"van-2.51", 0xdf58e1cb, REGION_PROGRAM, 0x0, 0x1000, 0}, {"van-3.52", 0x15571e24, REGION_PROGRAM, 0x0, 0x1000, 0},
    {"van-4.53", 0xb724cbe0, REGION_PROGRAM, 0x0, 0x1000, 0}, {"van-5.39", 0xdb67414c, REGION_PROGRAM, 0x0, 0x1000, 0}, {"van-20.18", 0x60efbe66, REGION_PROGRAM, 0x0, 0x1000, 0},
    {"van-21.19", 0x5dd53723, REGION_PROGRAM, 0x0, 0x1000, 0}, {0}}},
{"vanvanb", "Van-Van Car (Karateco set 2)", .parent = "vanvan", .needs = "two SN76496 for its sound", .roms = (const struct rom[]){
    {"vv1.bin", 0xcf1b2df0, REGION_PROGRAM, 0x0, 0x1000, 0}, {"vv2.bin", 0x80eca6a5, REGION_PROGRAM, 0x0, 0x1000, 0}, {"vv3.bin", 0x15571e24, REGION_PROGRAM, 0x0, 0x1000, 0},
    {"vv4.bin", 0xb1f04006, REGION_PROGRAM, 0x0, 0x1000, 0}, {"vv5.bin", 0xdb67414c, REGION_PROGRAM, 0x0, 0x1000, 0}, {"vv20.bin", 0xeb56cb51, REGION_PROGRAM, 0x0, 0x1000, 0},
    {"vv21.bin", 0x5dd53723, REGION_PROGRAM, 0x0, 0x1000, 0}, {0}}},
{"vanvank", "Van-Van Car (Karateco set 1)", .parent = "vanvan", .needs = "two SN76496 for its sound", .roms = (const struct rom[]){
    {"van1.bin", 0xf48295, REGION_PROGRAM, 0x0, 0x1000, 0}, {"van-2.51", 0xdf58e1cb, REGION_PROGRAM, 0x0, 0x1000, 0}, {"van-3.52", 0x15571e24, REGION_PROGRAM, 0x0, 0x1000, 0},
    {"van4.bin", 0xf8b37ed5, REGION_PROGRAM, 0x0, 0x1000, 0}, {"van5.bin", 0xb8c1e089, REGION_PROGRAM, 0x0, 0x1000, 0}, {"van-20.18", 0x60efbe66, REGION_PROGRAM, 0x0, 0x1000, 0},
    {"van-21.19", 0x5dd53723, REGION_PROGRAM, 0x0, 0x1000, 0}, {0}}},
{"alpha1v", "Alpha One", .needs = "an M52 with more program, more RAM and 3-bit sprites", .roms = (const struct rom[]){
    {"2-m3", 0x3a679d34, REGION_PROGRAM, 0x0, 0x1000, 0}, {"3-l3", 0x2f09df64, REGION_PROGRAM, 0x0, 0x1000, 0}, {"4-k3", 0x64fb9c8a, REGION_PROGRAM, 0x0, 0x1000, 0},
    {"5-j3", 0xd1643d18, REGION_PROGRAM, 0x0, 0x1000, 0}, {"6-h3", 0xcf34ab51, REGION_PROGRAM, 0x0, 0x1000, 0}, {"7-f3", 0x99db9781, REGION_PROGRAM, 0x0, 0x1000, 0},
    {"7a e3", 0x3b0b4b0d, REGION_PROGRAM, 0x0, 0x1000, 0}, {"1-a1", 0x9e07fdd5, REGION_PROGRAM, 0x0, 0x1000, 0}, {"14-e3", 0xcf00c737, REGION_PROGRAM, 0x0, 0x1000, 0},
    {"13-f3", 0x4b799229, REGION_PROGRAM, 0x0, 0x1000, 0}, {"15-n3", 0xdc26df76, REGION_PROGRAM, 0x0, 0x1000, 0}, {"16-l3", 0x39b9863b, REGION_PROGRAM, 0x0, 0x1000, 0},
    {"17-k3", 0xcfd90773, REGION_PROGRAM, 0x0, 0x1000, 0}, {"11-k3", 0x7659440a, REGION_PROGRAM, 0x0, 0x1000, 0}, {"9-n3", 0xfdb7d13, REGION_PROGRAM, 0x0, 0x1000, 0},
    {"10-lm3", 0x9dde3a75, REGION_PROGRAM, 0x0, 0x1000, 0}, {0}}},
{"8bpm", "Eight Ball Action (Pac-Man conversion)", .parent = "8ballact", .needs = "a Signetics 2650 CPU", .roms = (const struct rom[]){
    {"8bpmp.bin", 0xb4f7eba7, REGION_PROGRAM, 0x0, 0x4000, 0}, {"8bpmc.bin", 0x1c894a6d, REGION_PROGRAM, 0x0, 0x4000, 0}, {0}}},
{"drivfrcp", "Driving Force", .needs = "a Signetics 2650 CPU", .roms = (const struct rom[]){
    {"drivforc.1", 0x10b59d27, REGION_PROGRAM, 0x0, 0x4000, 0}, {"drivforc.2", 0x56331cb5, REGION_PROGRAM, 0x0, 0x4000, 0}, {0}}},
{"porky", "Porky", .needs = "a Signetics 2650 CPU", .roms = (const struct rom[]){
    {"pp", 0x592624, REGION_PROGRAM, 0x0, 0x4000, 0}, {"ps", 0x2efb9861, REGION_PROGRAM, 0x0, 0x4000, 0}, {"pc", 0xa20e3d39, REGION_PROGRAM, 0x0, 0x4000, 0}, {0}}},
{"commsega", "Commando", .needs = "a board like Rally-X's, with a second Z80 and two AY-3-8910", .roms = (const struct rom[]){
    {"csega1", 0x92de3405, REGION_PROGRAM, 0x0, 0x1000, 0}, {"csega2", 0xf14e2f9a, REGION_PROGRAM, 0x0, 0x1000, 0}, {"csega3", 0x941dbf48, REGION_PROGRAM, 0x0, 0x1000, 0},
    {"csega4", 0xe0ac69b4, REGION_PROGRAM, 0x0, 0x1000, 0}, {"csega5", 0xbc56ebd0, REGION_PROGRAM, 0x0, 0x1000, 0}, {"csega8", 0x588b4210, REGION_PROGRAM, 0x0, 0x1000, 0},
    {"csega7", 0xe8e374f9, REGION_PROGRAM, 0x0, 0x1000, 0}, {"csega6", 0xcf07fd5e, REGION_PROGRAM, 0x0, 0x1000, 0}, {0}}},
{"cottong", "Cotocoto Cottong", .parent = "locomotn", .needs = "a board like Rally-X's, with a second Z80 and two AY-3-8910", .roms = (const struct rom[]){
    {"c1", 0x2c256fe6, REGION_PROGRAM, 0x0, 0x1000, 0}, {"c2", 0x1de5e6a0, REGION_PROGRAM, 0x0, 0x1000, 0}, {"c3", 0x1f909fe, REGION_PROGRAM, 0x0, 0x1000, 0},
    {"c4", 0xa89eb3e3, REGION_PROGRAM, 0x0, 0x1000, 0}, {"c7", 0x3d83f6d3, REGION_PROGRAM, 0x0, 0x1000, 0}, {"c8", 0x323e1937, REGION_PROGRAM, 0x0, 0x1000, 0},
    {"c5", 0x992d079c, REGION_PROGRAM, 0x0, 0x1000, 0}, {"c6", 0x149ef46, REGION_PROGRAM, 0x0, 0x1000, 0}, {0}}},
{"gutangtn", "Guttang Gottong", .parent = "locomotn", .needs = "a board like Rally-X's, with a second Z80 and two AY-3-8910", .roms = (const struct rom[]){
    {"3d_1.bin", 0xe9757395, REGION_PROGRAM, 0x0, 0x1000, 0}, {"3e_2.bin", 0x11d21d2e, REGION_PROGRAM, 0x0, 0x1000, 0}, {"3f_3.bin", 0x4d80f895, REGION_PROGRAM, 0x0, 0x1000, 0},
    {"3h_4.bin", 0xaa258ddf, REGION_PROGRAM, 0x0, 0x1000, 0}, {"3j_5.bin", 0x52aec87e, REGION_PROGRAM, 0x0, 0x1000, 0}, {"1b_s1.bin", 0xa1105714, REGION_PROGRAM, 0x0, 0x1000, 0},
    {"5l_c1.bin", 0x5732eda9, REGION_PROGRAM, 0x0, 0x1000, 0}, {"5m_c2.bin", 0x51c542fd, REGION_PROGRAM, 0x0, 0x1000, 0}, {0}}},
{"jackler", "Jackler (Jungler bootleg)", .parent = "jungler", .needs = "a board like Rally-X's, with a second Z80 and two AY-3-8910", .roms = (const struct rom[]){
    {"jackler_j1.r1", 0x3fc0d149, REGION_PROGRAM, 0x0, 0x1000, 0}, {"jackler_j2.r2", 0x5f482c7d, REGION_PROGRAM, 0x0, 0x1000, 0}, {"jungr3", 0x3dcc03da, REGION_PROGRAM, 0x0, 0x1000, 0},
    {"jungr4", 0xf92e9940, REGION_PROGRAM, 0x0, 0x1000, 0}, {"1b", 0xf86999c3, REGION_PROGRAM, 0x0, 0x1000, 0}, {"jackler_j5.r9", 0x4190c6c0, REGION_PROGRAM, 0x0, 0x1000, 0},
    {"jackler_j6.r10", 0x5c001c66, REGION_PROGRAM, 0x0, 0x1000, 0}, {0}}},
{"jungler", "Jungler", .needs = "a board like Rally-X's, with a second Z80 and two AY-3-8910", .roms = (const struct rom[]){
    {"jungr1", 0x5bd6ad15, REGION_PROGRAM, 0x0, 0x1000, 0}, {"jungr2", 0xdc99f1e3, REGION_PROGRAM, 0x0, 0x1000, 0}, {"jungr3", 0x3dcc03da, REGION_PROGRAM, 0x0, 0x1000, 0},
    {"jungr4", 0xf92e9940, REGION_PROGRAM, 0x0, 0x1000, 0}, {"1b", 0xf86999c3, REGION_PROGRAM, 0x0, 0x1000, 0}, {"5k", 0x924262bf, REGION_PROGRAM, 0x0, 0x800, 0},
    {"5m", 0x131a08ac, REGION_PROGRAM, 0x0, 0x800, 0}, {0}}},
{"junglero", "Jungler (Olympia)", .parent = "jungler", .needs = "a board like Rally-X's, with a second Z80 and two AY-3-8910", .roms = (const struct rom[]){
    {"j1.bin", 0x5bd6ad15, REGION_PROGRAM, 0x0, 0x1000, 0}, {"j2.bin", 0xdc99f1e3, REGION_PROGRAM, 0x0, 0x1000, 0}, {"j3.bin", 0x3dcc03da, REGION_PROGRAM, 0x0, 0x1000, 0},
    {"j4.bin", 0xf92e9940, REGION_PROGRAM, 0x0, 0x1000, 0}, {"js1.bin", 0xf86999c3, REGION_PROGRAM, 0x0, 0x1000, 0}, {"j5.bin", 0x4190c6c0, REGION_PROGRAM, 0x0, 0x1000, 0},
    {"j6.bin", 0x5c001c66, REGION_PROGRAM, 0x0, 0x1000, 0}, {0}}},
{"junglers", "Jungler (Stern Electronics)", .parent = "jungler", .needs = "a board like Rally-X's, with a second Z80 and two AY-3-8910", .roms = (const struct rom[]){
    {"5c", 0xedd71b28, REGION_PROGRAM, 0x0, 0x1000, 0}, {"5a", 0x61ea4d46, REGION_PROGRAM, 0x0, 0x1000, 0}, {"4d", 0x557c7925, REGION_PROGRAM, 0x0, 0x1000, 0},
    {"4c", 0x51aac9a5, REGION_PROGRAM, 0x0, 0x1000, 0}, {"1b", 0xf86999c3, REGION_PROGRAM, 0x0, 0x1000, 0}, {"5k", 0x924262bf, REGION_PROGRAM, 0x0, 0x800, 0},
    {"5m", 0x131a08ac, REGION_PROGRAM, 0x0, 0x800, 0}, {0}}},
{"locoboot", "Loco-Motion (bootleg)", .parent = "locomotn", .needs = "a board like Rally-X's, with a second Z80 and two AY-3-8910", .roms = (const struct rom[]){
    {"g.116", 0x1248799c, REGION_PROGRAM, 0x0, 0x1000, 0}, {"g.117", 0x5b5b5753, REGION_PROGRAM, 0x0, 0x1000, 0}, {"g.118", 0x6bc269e1, REGION_PROGRAM, 0x0, 0x1000, 0},
    {"g.119", 0x3feb762e, REGION_PROGRAM, 0x0, 0x1000, 0}, {"c7", 0x3d83f6d3, REGION_PROGRAM, 0x0, 0x1000, 0}, {"c8", 0x323e1937, REGION_PROGRAM, 0x0, 0x1000, 0},
    {"c5", 0x992d079c, REGION_PROGRAM, 0x0, 0x1000, 0}, {"c6", 0x149ef46, REGION_PROGRAM, 0x0, 0x1000, 0}, {0}}},
{"locomotn", "Loco-Motion", .needs = "a board like Rally-X's, with a second Z80 and two AY-3-8910", .roms = (const struct rom[]){
    {"1a.cpu", 0xb43e689a, REGION_PROGRAM, 0x0, 0x1000, 0}, {"2a.cpu", 0x529c823d, REGION_PROGRAM, 0x0, 0x1000, 0}, {"3.cpu", 0xc9dbfbd1, REGION_PROGRAM, 0x0, 0x1000, 0},
    {"4.cpu", 0xcaf6431c, REGION_PROGRAM, 0x0, 0x1000, 0}, {"5.cpu", 0x64cf8dd6, REGION_PROGRAM, 0x0, 0x1000, 0}, {"1b_s1.bin", 0xa1105714, REGION_PROGRAM, 0x0, 0x1000, 0},
    {"5l_c1.bin", 0x5732eda9, REGION_PROGRAM, 0x0, 0x1000, 0}, {"c2.cpu", 0xc3035300, REGION_PROGRAM, 0x0, 0x1000, 0}, {0}}},
{"savanna", "Savanna (Jungler bootleg)", .parent = "jungler", .needs = "a board like Rally-X's, with a second Z80 and two AY-3-8910", .roms = (const struct rom[]){
    {"sav1.bin", 0x958c57eb, REGION_PROGRAM, 0x0, 0x1000, 0}, {"sav2.bin", 0x61ea4d46, REGION_PROGRAM, 0x0, 0x1000, 0}, {"sav3.bin", 0x557c7925, REGION_PROGRAM, 0x0, 0x1000, 0},
    {"sav4.bin", 0xb38b6cbd, REGION_PROGRAM, 0x0, 0x1000, 0}, {"1b", 0xf86999c3, REGION_PROGRAM, 0x0, 0x1000, 0}, {"5k", 0x924262bf, REGION_PROGRAM, 0x0, 0x800, 0},
    {"5m", 0x131a08ac, REGION_PROGRAM, 0x0, 0x800, 0}, {0}}},
{"tactcian", "Tactician", .needs = "a board like Rally-X's, with a second Z80 and two AY-3-8910", .roms = (const struct rom[]){
    {"tacticia.001", 0x99163e39, REGION_PROGRAM, 0x0, 0x1000, 0}, {"tacticia.002", 0x6d3e8a69, REGION_PROGRAM, 0x0, 0x1000, 0}, {"tacticia.003", 0xf71d0fa, REGION_PROGRAM, 0x0, 0x1000, 0},
    {"tacticia.004", 0x5e15f3b3, REGION_PROGRAM, 0x0, 0x1000, 0}, {"tacticia.005", 0x76456106, REGION_PROGRAM, 0x0, 0x1000, 0}, {"tacticia.006", 0xb33ca9ea, REGION_PROGRAM, 0x0, 0x1000, 0},
    {"tacticia.s2", 0x97d145a7, REGION_PROGRAM, 0x0, 0x1000, 0}, {"tacticia.s1", 0x67f781b, REGION_PROGRAM, 0x0, 0x1000, 0}, {"tacticia.c1", 0x5d3ee965, REGION_PROGRAM, 0x0, 0x1000, 0},
    {"tacticia.c2", 0xe8c59c4f, REGION_PROGRAM, 0x0, 0x1000, 0}, {0}}},
{"tactcian2", "Tactician (set 2)", .parent = "tactcian", .needs = "a board like Rally-X's, with a second Z80 and two AY-3-8910", .roms = (const struct rom[]){
    {"tan1", 0xddf38b75, REGION_PROGRAM, 0x0, 0x1000, 0}, {"tan2", 0xf065ee2e, REGION_PROGRAM, 0x0, 0x1000, 0}, {"tan3", 0x2dba64fe, REGION_PROGRAM, 0x0, 0x1000, 0},
    {"tan4", 0x2ba07847, REGION_PROGRAM, 0x0, 0x1000, 0}, {"tan5", 0x1dae4c61, REGION_PROGRAM, 0x0, 0x1000, 0}, {"tan6", 0x2b36a18d, REGION_PROGRAM, 0x0, 0x1000, 0},
    {"tacticia.s2", 0x97d145a7, REGION_PROGRAM, 0x0, 0x1000, 0}, {"tacticia.s1", 0x67f781b, REGION_PROGRAM, 0x0, 0x1000, 0}, {"c1", 0x5399471f, REGION_PROGRAM, 0x0, 0x1000, 0},
    {"c2", 0x8e8861e8, REGION_PROGRAM, 0x0, 0x1000, 0}, {0}}},
{"suprglob", "Super Glob", .needs = "Epos's own board", .roms = (const struct rom[]){
    {"u10", 0xc0141324, REGION_PROGRAM, 0x0, 0x1000, 0}, {"u9", 0x58be8128, REGION_PROGRAM, 0x0, 0x1000, 0}, {"u8", 0x6d088c16, REGION_PROGRAM, 0x0, 0x1000, 0},
    {"u7", 0xb2768203, REGION_PROGRAM, 0x0, 0x1000, 0}, {"u6", 0x976c8f46, REGION_PROGRAM, 0x0, 0x1000, 0}, {"u5", 0x340f5290, REGION_PROGRAM, 0x0, 0x1000, 0},
    {"u4", 0x173bd589, REGION_PROGRAM, 0x0, 0x1000, 0}, {"u11", 0xd45b740d, REGION_PROGRAM, 0x0, 0x800, 0}, {0}}},
{"theglob", "The Glob", .parent = "suprglob", .needs = "Epos's own board", .roms = (const struct rom[]){
    {"globu10.bin", 0x8fdb495, REGION_PROGRAM, 0x0, 0x1000, 0}, {"globu9.bin", 0x827cd56c, REGION_PROGRAM, 0x0, 0x1000, 0}, {"globu8.bin", 0xd1219966, REGION_PROGRAM, 0x0, 0x1000, 0},
    {"globu7.bin", 0xb1649da7, REGION_PROGRAM, 0x0, 0x1000, 0}, {"globu6.bin", 0xb3457e67, REGION_PROGRAM, 0x0, 0x1000, 0}, {"globu5.bin", 0x89d582cd, REGION_PROGRAM, 0x0, 0x1000, 0},
    {"globu4.bin", 0x7ee9fdeb, REGION_PROGRAM, 0x0, 0x1000, 0}, {"globu11.bin", 0x9e05dee3, REGION_PROGRAM, 0x0, 0x800, 0}, {0}}},
{"theglob2", "The Glob (earlier)", .parent = "suprglob", .needs = "Epos's own board", .roms = (const struct rom[]){
    {"611293.u10", 0x870af7ce, REGION_PROGRAM, 0x0, 0x1000, 0}, {"611293.u9", 0xa3679782, REGION_PROGRAM, 0x0, 0x1000, 0}, {"611293.u8", 0x67499d1a, REGION_PROGRAM, 0x0, 0x1000, 0},
    {"611293.u7", 0x55e53aac, REGION_PROGRAM, 0x0, 0x1000, 0}, {"611293.u6", 0xc64ad743, REGION_PROGRAM, 0x0, 0x1000, 0}, {"611293.u5", 0xf93c3203, REGION_PROGRAM, 0x0, 0x1000, 0},
    {"611293.u4", 0xceea0018, REGION_PROGRAM, 0x0, 0x1000, 0}, {"611293.u11", 0x6ac83f9b, REGION_PROGRAM, 0x0, 0x800, 0}, {0}}},
{"theglob3", "The Glob (set 3)", .parent = "suprglob", .needs = "Epos's own board", .roms = (const struct rom[]){
    {"theglob3.u10", 0x969cfaf6, REGION_PROGRAM, 0x0, 0x1000, 0}, {"theglob3.u9", 0x8e6c010a, REGION_PROGRAM, 0x0, 0x1000, 0}, {"theglob3.u8", 0x1c1ca5c8, REGION_PROGRAM, 0x0, 0x1000, 0},
    {"theglob3.u7", 0xa54b9d22, REGION_PROGRAM, 0x0, 0x1000, 0}, {"theglob3.u6", 0x5a6f82a9, REGION_PROGRAM, 0x0, 0x1000, 0}, {"theglob3.u5", 0x72f935db, REGION_PROGRAM, 0x0, 0x1000, 0},
    {"theglob3.u4", 0x81db53ad, REGION_PROGRAM, 0x0, 0x1000, 0}, {"theglob3.u11", 0xe2e6359, REGION_PROGRAM, 0x0, 0x800, 0}, {0}}},
{"beastf", "Beastie Feastie", .parent = "suprglob", .needs = "Epos's own board", .roms = (const struct rom[]){
    {"u_1__beastie__feastie__b09084.m5l2764k.u1", 0x820d4019, REGION_PROGRAM, 0x0, 0x2000, 0}, {"u_2__beastie__feastie__b09084.m5l2764k.u2", 0x967405d8, REGION_PROGRAM, 0x0, 0x2000, 0},
    {"u_3__beastie__feastie__b09084.m5l2764k.u3", 0x3edb5381, REGION_PROGRAM, 0x0, 0x2000, 0}, {"u_4__beastie__feastie__b09084.m5l2764k.u4", 0xc8cd9640, REGION_PROGRAM, 0x0, 0x2000, 0},
    {"beastf.nv", 0x98017b09, REGION_PROGRAM, 0x0, 0x1000, 0}, {0}}},
{"eeekk", "Eeekk!", .needs = "Epos's own board", .roms = (const struct rom[]){
    {"u10_e12063.u10", 0xedd05de2, REGION_PROGRAM, 0x0, 0x1000, 0}, {"u9_e12063.u9", 0x6f57114a, REGION_PROGRAM, 0x0, 0x1000, 0}, {"u8_e12063.u8", 0xbcb0ebbd, REGION_PROGRAM, 0x0, 0x1000, 0},
    {"u7_e12063.u7", 0xa0df8f77, REGION_PROGRAM, 0x0, 0x1000, 0}, {"u6_e12063.u6", 0x61953b0a, REGION_PROGRAM, 0x0, 0x1000, 0}, {"u5_e12063.u5", 0x4c22c6d9, REGION_PROGRAM, 0x0, 0x1000, 0},
    {"u4_e12063.u4", 0x3d341208, REGION_PROGRAM, 0x0, 0x1000, 0}, {"u11_e12063.u11", 0x417faff0, REGION_PROGRAM, 0x0, 0x800, 0}, {0}}},
{"ghostmun", "Ghost Muncher", .parent = "puckman", .needs = "a board of Galaxian's kind", .roms = (const struct rom[]){
    {"pac1.bin", 0x19338c70, REGION_PROGRAM, 0x0, 0x1000, 0}, {"pac2.bin", 0x18db074d, REGION_PROGRAM, 0x0, 0x1000, 0}, {"pac3.bin", 0xabb98b1d, REGION_PROGRAM, 0x0, 0x1000, 0},
    {"pac4.bin", 0x2403c78e, REGION_PROGRAM, 0x0, 0x1000, 0}, {"blpac12b", 0xb2ed320b, REGION_PROGRAM, 0x0, 0x800, 0}, {"blpac11b", 0xab88b2c4, REGION_PROGRAM, 0x0, 0x800, 0},
    {"blpac10b", 0x44a45b72, REGION_PROGRAM, 0x0, 0x800, 0}, {"blpac9b", 0xfa84659f, REGION_PROGRAM, 0x0, 0x800, 0}, {0}}},
{"komemokos", "Komemokos ('Pac-Man (Cirsa, Spanish bootleg)' hack)", .parent = "puckman", .needs = "a board of Galaxian's kind", .roms = (const struct rom[]){
    {"a-cc-tms2532.bin", 0x9f4bb149, REGION_PROGRAM, 0x0, 0x1000, 0}, {"b-cc-tms2532.bin", 0xb3d4b7d9, REGION_PROGRAM, 0x0, 0x1000, 0}, {"c-cc-tms2532.bin", 0xbe402132, REGION_PROGRAM, 0x0, 0x1000, 0},
    {"f-cc-tms2532.bin", 0x664cd028, REGION_PROGRAM, 0x0, 0x1000, 0}, {"am2716.bin", 0xce153274, REGION_PROGRAM, 0x0, 0x800, 0}, {"i-cc-tms2532.bin", 0xf567b3a1, REGION_PROGRAM, 0x0, 0x1000, 0},
    {"h-cc-tms2532.bin", 0xbd4b686, REGION_PROGRAM, 0x0, 0x1000, 0}, {0}}},
{"pacmanbl", "Pac-Man (bootleg on Galaxian hardware, set 1)", .parent = "puckman", .needs = "a board of Galaxian's kind", .roms = (const struct rom[]){
    {"1", 0x6718df42, REGION_PROGRAM, 0x0, 0x800, 0}, {"2", 0x33be3648, REGION_PROGRAM, 0x0, 0x800, 0}, {"3", 0xf98c0ceb, REGION_PROGRAM, 0x0, 0x800, 0},
    {"4", 0xa9cd0082, REGION_PROGRAM, 0x0, 0x800, 0}, {"5", 0x6d475afc, REGION_PROGRAM, 0x0, 0x800, 0}, {"6", 0xcbe863d3, REGION_PROGRAM, 0x0, 0x800, 0},
    {"7", 0x7daef758, REGION_PROGRAM, 0x0, 0x800, 0}, {"12", 0xb2ed320b, REGION_PROGRAM, 0x0, 0x800, 0}, {"11", 0xab88b2c4, REGION_PROGRAM, 0x0, 0x800, 0},
    {"10", 0x44a45b72, REGION_PROGRAM, 0x0, 0x800, 0}, {"9", 0xfa84659f, REGION_PROGRAM, 0x0, 0x800, 0}, {0}}},
{"pacmanbla", "Pac-Man (bootleg on Galaxian hardware, set 2)", .parent = "puckman", .needs = "a board of Galaxian's kind", .roms = (const struct rom[]){
    {"rom1.bin", 0x75e4f967, REGION_PROGRAM, 0x0, 0x1000, 0}, {"rom2.bin", 0x5b2e4293, REGION_PROGRAM, 0x0, 0x1000, 0}, {"rom3.bin", 0xc06e30a4, REGION_PROGRAM, 0x0, 0x1000, 0},
    {"rom4.bin", 0x592b4ba8, REGION_PROGRAM, 0x0, 0x1000, 0}, {"rom5.bin", 0xf2d8c01e, REGION_PROGRAM, 0x0, 0x1000, 0}, {"rom6.bin", 0x346a1720, REGION_PROGRAM, 0x0, 0x1000, 0}, {0}}},
{"pacmanblb", "Pac-Man (bootleg on Moon Alien 'AL-10A1' hardware)", .parent = "puckman", .needs = "a board of Galaxian's kind", .roms = (const struct rom[]){
    {"moon2", 0x6b60bca, REGION_PROGRAM, 0x0, 0x800, 0}, {"moon4", 0x88eca6fb, REGION_PROGRAM, 0x0, 0x800, 0}, {"moon5", 0xcf25a673, REGION_PROGRAM, 0x0, 0x800, 0},
    {"moon6", 0x86230500, REGION_PROGRAM, 0x0, 0x800, 0}, {"moon7", 0x287fcbe0, REGION_PROGRAM, 0x0, 0x800, 0}, {"moon1", 0xd1542234, REGION_PROGRAM, 0x0, 0x800, 0},
    {"moon3", 0x93d22cee, REGION_PROGRAM, 0x0, 0x800, 0}, {"moon_4l.bin", 0xf2d8c01e, REGION_PROGRAM, 0x0, 0x1000, 0}, {"moon_h5.bin", 0x346a1720, REGION_PROGRAM, 0x0, 0x1000, 0}, {0}}},
{"pacmanblc", "Pac-Man (Calfesa, Spanish bootleg on Galaxian hardware)", .parent = "puckman", .needs = "a board of Galaxian's kind", .roms = (const struct rom[]){
    {"pr_1.bin", 0x32dc67e, REGION_PROGRAM, 0x0, 0x800, 0}, {"pr_2.bin", 0x3954e41c, REGION_PROGRAM, 0x0, 0x800, 0}, {"pr_3.bin", 0xf98c0ceb, REGION_PROGRAM, 0x0, 0x800, 0},
    {"pr_4.bin", 0xa9cd0082, REGION_PROGRAM, 0x0, 0x800, 0}, {"pr_5.bin", 0x6d475afc, REGION_PROGRAM, 0x0, 0x800, 0}, {"pr_6.bin", 0xcbe863d3, REGION_PROGRAM, 0x0, 0x800, 0},
    {"pr_7.bin", 0x2bbed46e, REGION_PROGRAM, 0x0, 0x800, 0}, {"p_13.bin", 0xb2ed320b, REGION_PROGRAM, 0x0, 0x800, 0}, {"p_14.bin", 0xab88b2c4, REGION_PROGRAM, 0x0, 0x800, 0},
    {"p_11.bin", 0x44a45b72, REGION_PROGRAM, 0x0, 0x800, 0}, {"p_12.bin", 0x3ba0eae, REGION_PROGRAM, 0x0, 0x800, 0}, {0}}},
{"pacmanblci", "Pac-Man (Cirsa, Spanish bootleg on Galaxian hardware)", .parent = "puckman", .needs = "a board of Galaxian's kind", .roms = (const struct rom[]){
    {"a-cc-tms2532.bin", 0x9f4bb149, REGION_PROGRAM, 0x0, 0x1000, 0}, {"b-cc-tms2532.bin", 0xb3d4b7d9, REGION_PROGRAM, 0x0, 0x1000, 0}, {"c-cc-tms2532.bin", 0xbe402132, REGION_PROGRAM, 0x0, 0x1000, 0},
    {"f-cc-tms2532.bin", 0x664cd028, REGION_PROGRAM, 0x0, 0x1000, 0}, {"i-cc-tms2532.bin", 0xf567b3a1, REGION_PROGRAM, 0x0, 0x1000, 0}, {"h-cc-tms2532.bin", 0xbd4b686, REGION_PROGRAM, 0x0, 0x1000, 0},
    {0}}},
{"pacmanblv", "Pac-Man (Video Dens, Spanish bootleg on Galaxian hardware)", .parent = "puckman", .needs = "a board of Galaxian's kind", .roms = (const struct rom[]){
    {"pacvideodens-1-2516.bin", 0x590de3f3, REGION_PROGRAM, 0x0, 0x800, 0}, {"pacvideodens-2-2516.bin", 0x3954e41c, REGION_PROGRAM, 0x0, 0x800, 0},
    {"pacvideodens-3-2516.bin", 0xf98c0ceb, REGION_PROGRAM, 0x0, 0x800, 0}, {"pacvideodens-4-2516.bin", 0xa9cd0082, REGION_PROGRAM, 0x0, 0x800, 0},
    {"pacvideodens-9-2516.bin", 0x42f08538, REGION_PROGRAM, 0x0, 0x800, 0}, {"pacvideodens-10-2516.bin", 0x7aa90d69, REGION_PROGRAM, 0x0, 0x800, 0},
    {"pacvideodens-11-2716.bin", 0x2bbed46e, REGION_PROGRAM, 0x0, 0x800, 0}, {"pacvideodens-15-2716.bin", 0xb2ed320b, REGION_PROGRAM, 0x0, 0x800, 0},
    {"pacvideodens-14-2716.bin", 0xab88b2c4, REGION_PROGRAM, 0x0, 0x800, 0}, {"pacvideodens-17-2716.bin", 0x44a45b72, REGION_PROGRAM, 0x0, 0x800, 0},
    {"pacvideodens-16-2716.bin", 0xfa84659f, REGION_PROGRAM, 0x0, 0x800, 0}, {0}}},
{"drivfrcb", "Driving Force (Galaxian conversion bootleg)", .parent = "drivfrcp", .needs = "a board of Galaxian's kind", .roms = (const struct rom[]){
    {"dfp.bin", 0xb5b2981d, REGION_PROGRAM, 0x0, 0x4000, 0}, {"df1.bin", 0x8adc3de0, REGION_PROGRAM, 0x0, 0x2000, 0}, {"df2.bin", 0x6d95ec35, REGION_PROGRAM, 0x0, 0x2000, 0}, {0}}},
{"drivfrcg", "Driving Force (Galaxian conversion)", .parent = "drivfrcp", .needs = "a board of Galaxian's kind", .roms = (const struct rom[]){
    {"dfgp1.bin", 0x52d5e77d, REGION_PROGRAM, 0x0, 0x1000, 0}, {"dfgp2.bin", 0x9cf4dbce, REGION_PROGRAM, 0x0, 0x1000, 0}, {"dfgp3.bin", 0x79763f62, REGION_PROGRAM, 0x0, 0x1000, 0},
    {"dfgp4.bin", 0xdd95338b, REGION_PROGRAM, 0x0, 0x1000, 0}, {"dfgj2.bin", 0x8e19f1e7, REGION_PROGRAM, 0x0, 0x1000, 0}, {"dfgj1.bin", 0x86b60ca8, REGION_PROGRAM, 0x0, 0x1000, 0},
    {"dfgl2.bin", 0xea5e9959, REGION_PROGRAM, 0x0, 0x1000, 0}, {"dfgl1.bin", 0xb7ed195c, REGION_PROGRAM, 0x0, 0x1000, 0}, {0}}},
{"drivfrcsg", "Driving Force (Galaxian conversion, Seatongrove UK, E-0010)", .parent = "drivfrcp", .needs = "a board of Galaxian's kind", .roms = (const struct rom[]){
    {"6n-2-2764a.bin", 0x85242241, REGION_PROGRAM, 0x0, 0x2000, 0}, {"6m-1-2764a.bin", 0x42d99594, REGION_PROGRAM, 0x0, 0x2000, 0}, {"1j-2764a.bin", 0x156e20bd, REGION_PROGRAM, 0x0, 0x2000, 0},
    {"1l-2764a.bin", 0x88d0f70b, REGION_PROGRAM, 0x0, 0x2000, 0}, {0}}},
{"drivfrcsga", "Driving Force (Galaxian conversion, Seatongrove UK, E-0237)", .parent = "drivfrcp", .needs = "a board of Galaxian's kind", .roms = (const struct rom[]){
    {"1p.bin", 0x58b12215, REGION_PROGRAM, 0x0, 0x2000, 0}, {"kj_5.22.bin", 0x7b6d837a, REGION_PROGRAM, 0x0, 0x2000, 0}, {"kl_5.22.bin", 0x86cd5438, REGION_PROGRAM, 0x0, 0x2000, 0}, {0}}},
{"drivfrct", "Top Racer (bootleg of Driving Force)", .parent = "drivfrcp", .needs = "a board of Galaxian's kind", .roms = (const struct rom[]){
    {"03.bin", 0x9ab604cb, REGION_PROGRAM, 0x0, 0x4000, 0}, {"01.bin", 0x300a6750, REGION_PROGRAM, 0x0, 0x2000, 0}, {"02.bin", 0xf04e14c4, REGION_PROGRAM, 0x0, 0x2000, 0}, {0}}},
{"guttangt", "Guttang Gottong (bootleg on Galaxian hardware)", .parent = "locomotn", .needs = "a board of Galaxian's kind", .roms = (const struct rom[]){
    {"gg1-2716.rom", 0x7f338d91, REGION_PROGRAM, 0x0, 0x800, 0}, {"gg2-2758.rom", 0xecdbb62b, REGION_PROGRAM, 0x0, 0x800, 0}, {"gg3-2716.rom", 0x38d71df3, REGION_PROGRAM, 0x0, 0x800, 0},
    {"gg4-2716.rom", 0x7623125a, REGION_PROGRAM, 0x0, 0x800, 0}, {"gg5-2732.rom", 0x1fe33f92, REGION_PROGRAM, 0x0, 0x1000, 0}, {"gg6-2716.rom", 0x60606cd5, REGION_PROGRAM, 0x0, 0x800, 0},
    {"gg7-2516.rom", 0xce0d0a93, REGION_PROGRAM, 0x0, 0x800, 0}, {"gg8-2716.rom", 0xb8716081, REGION_PROGRAM, 0x0, 0x800, 0}, {"gg9-2732.rom", 0xbe6bf522, REGION_PROGRAM, 0x0, 0x1000, 0},
    {"gg10-2732.rom", 0xb04c34c5, REGION_PROGRAM, 0x0, 0x1000, 0}, {0}}},
{"guttangts3", "Guttang Gottong (Sede 3 bootleg on Galaxian hardware)", .parent = "locomotn", .needs = "a board of Galaxian's kind", .roms = (const struct rom[]){
    {"3g-2716.bin", 0xbf9dea8, REGION_PROGRAM, 0x0, 0x800, 0}, {"3h-trg6-2716.bin", 0x6b649460, REGION_PROGRAM, 0x0, 0x800, 0}, {"5h-2516.bin", 0x716fe0e8, REGION_PROGRAM, 0x0, 0x800, 0},
    {"6h-trg8-2716.bin", 0xf65edad1, REGION_PROGRAM, 0x0, 0x800, 0}, {"8g-trg9-2716.bin", 0x1ee689b8, REGION_PROGRAM, 0x0, 0x800, 0}, {"7g-2716.bin", 0xaa62ba8c, REGION_PROGRAM, 0x0, 0x800, 0},
    {"6g-2516.bin", 0x6f053e71, REGION_PROGRAM, 0x0, 0x800, 0}, {"5g-2516.bin", 0x1f9dd8fb, REGION_PROGRAM, 0x0, 0x800, 0}, {"7h-2716.bin", 0xd18b8e78, REGION_PROGRAM, 0x0, 0x800, 0},
    {"9a-tr1-2732.bin", 0x2003b2b2, REGION_PROGRAM, 0x0, 0x1000, 0}, {"7a-2732.bin", 0x790e09d3, REGION_PROGRAM, 0x0, 0x1000, 0}, {0}}},
{"jungsub", "Jungler (Subelectro, bootleg on Scramble hardware)", .parent = "jungler", .needs = "a board of Galaxian's kind", .roms = (const struct rom[]){
    {"j1.2b", 0x15735d45, REGION_PROGRAM, 0x0, 0x1000, 0}, {"j2.2d", 0x7147a43d, REGION_PROGRAM, 0x0, 0x1000, 0}, {"j3.3b", 0xf65484ee, REGION_PROGRAM, 0x0, 0x1000, 0},
    {"jc4.3d", 0x16d23732, REGION_PROGRAM, 0x0, 0x1000, 0}, {"j13.1c", 0x414b011e, REGION_PROGRAM, 0x0, 0x800, 0}, {"j14.1d", 0x1f8c6a58, REGION_PROGRAM, 0x0, 0x800, 0},
    {"j9.4b", 0x230e6b60, REGION_PROGRAM, 0x0, 0x800, 0}, {"j10.4c", 0x4b32a431, REGION_PROGRAM, 0x0, 0x800, 0}, {"jc11.4d", 0x5dee4e2d, REGION_PROGRAM, 0x0, 0x800, 0},
    {"jc12.4f", 0x6de4827a, REGION_PROGRAM, 0x0, 0x800, 0}, {0}}},
{"cannonb", "Cannon Ball (bootleg on Crazy Kong hardware) (set 1, buggy)", .parent = "cannonbp", .needs = "Crazy Climber's board", .roms = (const struct rom[]){
    {"canballs.5d", 0x43ad0d16, REGION_PROGRAM, 0x0, 0x1000, 0}, {"canballs.5f", 0x3e0dacdd, REGION_PROGRAM, 0x0, 0x1000, 0}, {"canballs.5h", 0xe18a836b, REGION_PROGRAM, 0x0, 0x1000, 0},
    {"canballs.5k", 0x6ed3cbf4, REGION_PROGRAM, 0x0, 0x800, 0}, {"cb10.bin", 0x602a6c2d, REGION_PROGRAM, 0x0, 0x1000, 0}, {"cb9.bin", 0x2d036026, REGION_PROGRAM, 0x0, 0x1000, 0},
    {"canballs.11c", 0xd1352c31, REGION_PROGRAM, 0x0, 0x800, 0}, {"canballs.11a", 0xa7a2fdbd, REGION_PROGRAM, 0x0, 0x800, 0}, {"canballs.5s", 0x5f0bcdfb, REGION_PROGRAM, 0x0, 0x1000, 0},
    {"canballs.5p", 0x9003ffbd, REGION_PROGRAM, 0x0, 0x1000, 0}, {"canballs.11n", 0xa95b8e03, REGION_PROGRAM, 0x0, 0x1000, 0}, {"canballs.11k", 0xdbbe8263, REGION_PROGRAM, 0x0, 0x1000, 0}, {0}}},
{"cannonb2", "Cannon Ball (bootleg on Crazy Kong hardware) (set 2, buggy)", .parent = "cannonbp", .needs = "Crazy Climber's board", .roms = (const struct rom[]){
    {"cb1.bin", 0x7a3cba7c, REGION_PROGRAM, 0x0, 0x1000, 0}, {"cb2.bin", 0x58ef3118, REGION_PROGRAM, 0x0, 0x1000, 0}, {"cb3.bin", 0xe18a836b, REGION_PROGRAM, 0x0, 0x1000, 0},
    {"cb4.bin", 0x696ebdb0, REGION_PROGRAM, 0x0, 0x1000, 0}, {"cb10.bin", 0x602a6c2d, REGION_PROGRAM, 0x0, 0x1000, 0}, {"cb9.bin", 0x2d036026, REGION_PROGRAM, 0x0, 0x1000, 0},
    {"cb7.bin", 0x80eb517d, REGION_PROGRAM, 0x0, 0x800, 0}, {"cb8.bin", 0xf67c80f1, REGION_PROGRAM, 0x0, 0x800, 0}, {"cb6.bin", 0x5f0bcdfb, REGION_PROGRAM, 0x0, 0x1000, 0},
    {"cb5.bin", 0x9003ffbd, REGION_PROGRAM, 0x0, 0x1000, 0}, {0}}},
{"cannonb3", "Cannon Ball (bootleg on Crazy Kong hardware) (set 3, no bonus game)", .parent = "cannonbp", .needs = "Crazy Climber's board", .roms = (const struct rom[]){
    {"1 pos e5  2532.bin", 0x4b482e80, REGION_PROGRAM, 0x0, 0x1000, 0}, {"2 pos f5  2532.bin", 0x1fa050af, REGION_PROGRAM, 0x0, 0x1000, 0},
    {"3 pos h5  2532.bin", 0xe18a836b, REGION_PROGRAM, 0x0, 0x1000, 0}, {"4 pos k5  2716.bin", 0x58e04f41, REGION_PROGRAM, 0x0, 0x800, 0},
    {"b pos n11  2532.bin", 0x602a6c2d, REGION_PROGRAM, 0x0, 0x1000, 0}, {"a pos k11  2532.bin", 0x2d036026, REGION_PROGRAM, 0x0, 0x1000, 0},
    {"ck2 pos c11  2716.bin", 0xd1352c31, REGION_PROGRAM, 0x0, 0x800, 0}, {"ck1 pos a11  2716.bin", 0xa7a2fdbd, REGION_PROGRAM, 0x0, 0x800, 0},
    {"ck14 pos s5  2532.bin", 0x5f0bcdfb, REGION_PROGRAM, 0x0, 0x1000, 0}, {"ck13 pos r5  2532.bin", 0x9003ffbd, REGION_PROGRAM, 0x0, 0x1000, 0}, {0}}},
{"8ballact", "Eight Ball Action", .needs = "Donkey Kong's board, with a Signetics 2650 CPU", .roms = (const struct rom[]){
    {"8b-dk.5e", 0x166c1c9b, REGION_PROGRAM, 0x0, 0x1000, 0}, {"8b-dk.5c", 0x9ec87baa, REGION_PROGRAM, 0x0, 0x1000, 0}, {"8b-dk.5b", 0xf836a962, REGION_PROGRAM, 0x0, 0x1000, 0},
    {"8b-dk.5a", 0xd45866d4, REGION_PROGRAM, 0x0, 0x1000, 0}, {"8b-dk.3h", 0xa8752c60, REGION_PROGRAM, 0x0, 0x800, 0}, {"8b-dk.3n", 0x44830867, REGION_PROGRAM, 0x0, 0x800, 0},
    {"8b-dk.3p", 0x6148c6f2, REGION_PROGRAM, 0x0, 0x800, 0}, {"8b-dk.7c", 0xe34409f5, REGION_PROGRAM, 0x0, 0x800, 0}, {"8b-dk.7d", 0xb4dc37ca, REGION_PROGRAM, 0x0, 0x800, 0},
    {"8b-dk.7e", 0x655af8a8, REGION_PROGRAM, 0x0, 0x800, 0}, {"8b-dk.7f", 0xa29b2763, REGION_PROGRAM, 0x0, 0x800, 0}, {0}}},
{"8ballact2", "Eight Ball Action (DKJr conversion)", .parent = "8ballact", .needs = "Donkey Kong's board, with a Signetics 2650 CPU", .roms = (const struct rom[]){
    {"8b-jr.5b", 0x579cd634, REGION_PROGRAM, 0x0, 0x2000, 0}, {"8b-jr.5c", 0x9bccbe93, REGION_PROGRAM, 0x0, 0x2000, 0}, {"8b-jr.3h", 0x7f5c19fa, REGION_PROGRAM, 0x0, 0x1000, 0},
    {"8b-jr.3n", 0x9ec0edac, REGION_PROGRAM, 0x0, 0x1000, 0}, {"8b-jr.3p", 0x2978a88b, REGION_PROGRAM, 0x0, 0x1000, 0}, {"8b-jr.7c", 0xe34409f5, REGION_PROGRAM, 0x0, 0x800, 0},
    {"8b-jr.7d", 0xb4dc37ca, REGION_PROGRAM, 0x0, 0x800, 0}, {"8b-jr.7e", 0x655af8a8, REGION_PROGRAM, 0x0, 0x800, 0}, {"8b-jr.7f", 0xa29b2763, REGION_PROGRAM, 0x0, 0x800, 0}, {0}}},
{"pac90", "Pac-Man (bootleg on World Cup '90 hardware)", .parent = "puckman", .needs = "World Cup '90's board", .roms = (const struct rom[]){
    {"rom1.ic87", 0x8af34306, REGION_PROGRAM, 0x0, 0x8000, 0}, {"rom2.ic67", 0xbc9bfdf2, REGION_PROGRAM, 0x0, 0x10000, 0}, {"rom3.ic54", 0x1c4d17fd, REGION_PROGRAM, 0x0, 0x10000, 0},
    {"char.ic85", 0x70941a50, REGION_PROGRAM, 0x0, 0x10000, 0}, {"sprite1.ic50", 0x190852ea, REGION_PROGRAM, 0x0, 0x10000, 0}, {"sprite2.ic60", 0x33effbea, REGION_PROGRAM, 0x0, 0x10000, 0},
    {"voice.ic82", 0xabc61f3d, REGION_PROGRAM, 0x0, 0x10000, 0}, {0}}},
{0},
};
const size_t catalogue_set_count = 199;
// clang-format on
