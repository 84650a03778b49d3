// The built-in games. They offer only the switches that they read.
#include "catalogue.h"

// clang-format off
#define SWITCH(name, label, port, mask, ...) \
    {name, label, PORT_##port, mask, (const struct switch_choice[]){__VA_ARGS__, {0}}}
#define LIVES(port, mask, ...) SWITCH("lives", "Lives", port, mask, __VA_ARGS__)
#define BONUS(port, mask, ...) SWITCH("bonus", "Extra life at", port, mask, __VA_ARGS__)
#define COINAGE(port, mask, ...) SWITCH("coinage", "Coins/credits", port, mask, __VA_ARGS__)
#define CABINET(port, mask, upright) \
    SWITCH("cabinet", "Cabinet", port, mask, {"upright", upright}, {"cocktail", (mask) ^ (upright)})
// A switch that is on while its bit is 0.
#define ON_LOW(name, label, port, mask) SWITCH(name, label, port, mask, {"off", mask}, {"on", 0})
#define DEMO_SOUNDS(port, mask) ON_LOW("demo-sounds", "Demo sounds", port, mask)

static const struct game_switch switches_glowworm[] = {
    LIVES(DSW1, 0x0C, {"1", 0x00}, {"2", 0x04}, {"3", 0x08}, {"5", 0x0C}),
    BONUS(DSW1, 0x30, {"10000", 0x00}, {"15000", 0x10}, {"20000", 0x20}, {"none", 0x30}),
    COINAGE(DSW1, 0x03, {"1/1", 0x01}, {"1/2", 0x02}, {"2/1", 0x03}, {"free", 0x00}),
    SWITCH("difficulty", "Difficulty", DSW1, 0x40, {"normal", 0x40}, {"hard", 0x00}),
    {0}};

// After a '+' comes the better rate for that many coins: "1/1+5/6" gives six credits for five.
#define PENGO_RATES(shift) \
    {"1/1", 0xC << (shift)}, {"1/2", 0x2 << (shift)}, {"1/3", 0xA << (shift)}, \
    {"1/4", 0x6 << (shift)}, {"1/5", 0xE << (shift)}, {"1/6", 0x1 << (shift)}, \
    {"2/1", 0x4 << (shift)}, {"3/1", 0x8 << (shift)}, {"4/1", 0x0}, \
    {"1/1+2/3", 0xB << (shift)}, {"1/1+4/5", 0x3 << (shift)}, {"1/1+5/6", 0xD << (shift)}, \
    {"1/2+4/9", 0xF << (shift)}, {"1/2+5/11", 0x7 << (shift)}, \
    {"2/1+4/3", 0x5 << (shift)}, {"2/1+5/3", 0x9 << (shift)}
static const struct game_switch switches_glowworm_pengo[] = {
    LIVES(DSW1, 0x18, {"2", 0x18}, {"3", 0x10}, {"4", 0x08}, {"5", 0x00}),
    BONUS(DSW1, 0x01, {"30000", 0x00}, {"50000", 0x01}),
    COINAGE(DSW2, 0x0F, PENGO_RATES(0)),
    SWITCH("coinage-2", "Coins/credits, second slot", DSW2, 0xF0, PENGO_RATES(4)),
    SWITCH("difficulty", "Difficulty", DSW1, 0xC0,
           {"easy", 0xC0}, {"medium", 0x80}, {"hard", 0x40}, {"hardest", 0x00}),
    DEMO_SOUNDS(DSW1, 0x02),
    {0}};

static const struct game_switch switches_dunerun[] = {
    LIVES(DSW1, 0x03, {"1", 0x00}, {"2", 0x01}, {"3", 0x02}, {"5", 0x03}),
    BONUS(DSW1, 0x0C, {"10000+30000+50000", 0x0C}, {"20000+40000+60000", 0x08}, {"10000", 0x04},
          {"none", 0x00}),
    COINAGE(DSW1, 0xF0, {"1/1", 0xF0}, {"1/2", 0x70}, {"1/3", 0x60}, {"1/4", 0x50}, {"1/5", 0x40},
            {"1/6", 0x30}, {"1/7", 0x20}, {"1/8", 0x10}, {"2/1", 0xE0}, {"3/1", 0xD0},
            {"4/1", 0xC0}, {"5/1", 0xB0}, {"6/1", 0xA0}, {"7/1", 0x90}, {"free", 0x00}),
    CABINET(DSW2, 0x02, 0x00), ON_LOW("flip", "Flip the screen", DSW2, 0x01),
    {0}};

static const struct game_switch switches_shortfuse[] = {
    SWITCH("points", "Points to win", DSW1, 0x06,
           {"3", 0x00}, {"5", 0x02}, {"7", 0x04}, {"9", 0x06}),
    COINAGE(DSW1, 0xC0, {"1/1", 0xC0}, {"1/2", 0x80}, {"2/1", 0x40}, {"free", 0x00}),
    SWITCH("difficulty", "Difficulty", DSW1, 0x10, {"normal", 0x00}, {"hard", 0x10}),
    SWITCH("demo-sounds", "Demo sounds", DSW1, 0x08, {"off", 0x00}, {"on", 0x08}),
    {0}};

const struct built_in_game catalogue_built_ins[] = {
    {"glowworm",       "Glowworm",               "pacman",  switches_glowworm,       {0},              false, 0},
    {"glowworm-pengo", "Glowworm (Pengo board)", "pengo2u", switches_glowworm_pengo, {0},              false, 0},
    {"dunerun",        "Dune Run",               "mpatrol", switches_dunerun,        {"fire", "jump"}, true,  0},
    {"shortfuse",      "Short Fuse",             "rallyx",  switches_shortfuse,      {"jump"},         false, 2},
    {0},
};
// clang-format on
