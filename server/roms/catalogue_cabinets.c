// The sets' controls and switches. Do not edit: listing/make.mjs writes it,
// from the listing of MAME 0.251.
#include "catalogue.h"

// clang-format off
static const struct wiring wiring_1 = {{
    {{PORT_IN0, 0x1}, {PORT_IN0, 0x8}, {PORT_IN0, 0x2}, {PORT_IN0, 0x4}, {0, 0}, {0, 0}, {PORT_IN0, 0x20}, {PORT_IN1, 0x20}, {PORT_IN1, 0x40}},
    {{PORT_IN1, 0x1}, {PORT_IN1, 0x8}, {PORT_IN1, 0x2}, {PORT_IN1, 0x4}, {0, 0}, {0, 0}, {PORT_IN0, 0x40}, {PORT_IN1, 0x20}, {PORT_IN1, 0x40}}}};
static const struct switch_choice values_1[] = {{"1", 0x0}, {"2", 0x4}, {"3", 0x8}, {"5", 0xc}, {0}};
static const struct switch_choice values_2[] = {{"10000", 0x0}, {"15000", 0x10}, {"20000", 0x20}, {"none", 0x30}, {0}};
static const struct switch_choice values_3[] = {{"1/1", 0x1}, {"1/2", 0x2}, {"2/1", 0x3}, {"free", 0x0}, {0}};
static const struct switch_choice values_4[] = {{"normal", 0x40}, {"hard", 0x0}, {0}};
static const struct switch_choice values_5[] = {{"upright", 0x80}, {"cocktail", 0x0}, {0}};
static const struct switch_choice values_6[] = {{"off", 0x10}, {"on", 0x0}, {0}};
static const struct switch_choice values_7[] = {{"normal", 0x80}, {"alternate", 0x0}, {0}};
static const struct game_switch switches_1[] = {
    {"lives", "Lives", PORT_DSW1, 0xc, values_1}, {"bonus", "Extra life at", PORT_DSW1, 0x30, values_2}, {"coinage", "Coins/credits", PORT_DSW1, 0x3, values_3},
    {"difficulty", "Difficulty", PORT_DSW1, 0x40, values_4}, {"cabinet", "Cabinet", PORT_IN1, 0x80, values_5}, {"rack-test", "Rack test (skips levels)", PORT_IN0, 0x10, values_6},
    {"service", "Service mode", PORT_IN1, 0x10, values_6}, {"ghost-names", "Ghost names", PORT_DSW1, 0x80, values_7}, {0},
};
static const struct game_switch switches_2[] = {
    {"lives", "Lives", PORT_DSW1, 0xc, values_1}, {"bonus", "Extra life at", PORT_DSW1, 0x30, values_2}, {"coinage", "Coins/credits", PORT_DSW1, 0x3, values_3},
    {"difficulty", "Difficulty", PORT_DSW1, 0x40, values_4}, {"cabinet", "Cabinet", PORT_IN1, 0x80, values_5}, {"rack-test", "Rack test (skips levels)", PORT_IN0, 0x10, values_6},
    {"service", "Service mode", PORT_IN1, 0x10, values_6}, {0},
};
static const struct wiring wiring_2 = {{
    {{PORT_IN0, 0x1}, {PORT_IN0, 0x8}, {PORT_IN0, 0x2}, {PORT_IN0, 0x4}, {PORT_IN0, 0x10}, {0, 0}, {PORT_IN0, 0x20}, {PORT_IN1, 0x20}, {PORT_IN1, 0x40}},
    {{PORT_IN1, 0x1}, {PORT_IN1, 0x8}, {PORT_IN1, 0x2}, {PORT_IN1, 0x4}, {PORT_IN1, 0x10}, {0, 0}, {PORT_IN0, 0x40}, {PORT_IN1, 0x20}, {PORT_IN1, 0x40}}}};
static const struct switch_choice values_8[] = {{"2", 0x0}, {"3", 0x10}, {"4", 0x20}, {"5", 0x30}, {0}};
static const struct switch_choice values_9[] = {{"10000", 0x1}, {"30000", 0x2}, {"50000", 0x3}, {"none", 0x0}, {0}};
static const struct switch_choice values_10[] = {{"1/1", 0x1}, {"1/2", 0x3}, {"2/1", 0x2}, {"3/1", 0x4}, {"1/1+1/3", 0xa}, {"1/1+1/5", 0x8}, {"1/1+1/6", 0x9}, {"1/1+2/3", 0x5}, {"1/1+4/5", 0x6}, {"2/1+1/1", 0xd}, {"2/1+1/3", 0x7}, {"2/1+1/5", 0xb}, {"2/1+1/6", 0xc}, {"3/1+1/2", 0xe}, {"3/1+1/4", 0xf}, {"free", 0x0}, {0}};
static const struct switch_choice values_11[] = {{"off", 0x40}, {"on", 0x0}, {0}};
static const struct switch_choice values_12[] = {{"upright", 0x40}, {"cocktail", 0x0}, {0}};
static const struct game_switch switches_3[] = {
    {"lives", "Lives", PORT_DSW1, 0x30, values_8}, {"bonus", "Extra life at", PORT_DSW1, 0x3, values_9}, {"coinage", "Coins/credits", PORT_DSW2, 0xf, values_10},
    {"demo-sounds", "Demo sounds", PORT_DSW2, 0x40, values_11}, {"cabinet", "Cabinet", PORT_DSW1, 0x40, values_12}, {0},
};
static const struct wiring wiring_3 = {{
    {{PORT_IN0, 0x1}, {PORT_IN0, 0x8}, {PORT_IN0, 0x2}, {PORT_IN0, 0x4}, {PORT_IN1, 0x10}, {0, 0}, {PORT_IN0, 0x20}, {PORT_IN1, 0x20}, {PORT_IN1, 0x40}},
    {{PORT_IN1, 0x1}, {PORT_IN1, 0x8}, {PORT_IN1, 0x2}, {PORT_IN1, 0x4}, {PORT_IN1, 0x80}, {0, 0}, {PORT_IN0, 0x80}, {PORT_IN1, 0x20}, {PORT_IN1, 0x40}}}};
static const struct switch_choice values_13[] = {{"2", 0xc}, {"3", 0x8}, {"4", 0x4}, {"5", 0x0}, {0}};
static const struct switch_choice values_14[] = {{"50000", 0x30}, {"75000", 0x20}, {"100000", 0x10}, {"125000", 0x0}, {0}};
static const struct switch_choice values_15[] = {{"1/1", 0x3}, {"1/2", 0x2}, {"2/1", 0x1}, {"free", 0x0}, {0}};
static const struct game_switch switches_4[] = {
    {"lives", "Lives", PORT_DSW1, 0xc, values_13}, {"bonus", "Extra life at", PORT_DSW1, 0x30, values_14}, {"coinage", "Coins/credits", PORT_DSW1, 0x3, values_15},
    {"cabinet", "Cabinet", PORT_DSW1, 0x40, values_12}, {"service", "Service mode", PORT_IN0, 0x10, values_6}, {0},
};
static const struct switch_choice values_16[] = {{"3", 0x0}, {"4", 0x4}, {"5", 0x8}, {"6", 0xc}, {0}};
static const struct switch_choice values_17[] = {{"easy", 0x10}, {"hard", 0x0}, {0}};
static const struct switch_choice values_18[] = {{"off", 0x20}, {"on", 0x0}, {0}};
static const struct switch_choice values_19[] = {{"upright", 0x0}, {"cocktail", 0x10}, {0}};
static const struct game_switch switches_5[] = {
    {"lives", "Lives", PORT_DSW1, 0xc, values_16}, {"coinage", "Coins/credits", PORT_DSW1, 0x3, values_3}, {"first-pattern", "First pattern", PORT_DSW1, 0x10, values_17},
    {"teleport-holes", "Teleport holes", PORT_DSW1, 0x20, values_18}, {"cabinet", "Cabinet", PORT_IN0, 0x10, values_19}, {0},
};
static const struct wiring wiring_4 = {{
    {{PORT_IN0, 0x1}, {PORT_IN0, 0x2}, {PORT_IN0, 0x4}, {PORT_IN0, 0x8}, {PORT_IN0, 0x80}, {0, 0}, {PORT_IN0, 0x10}, {PORT_IN1, 0x20}, {PORT_IN1, 0x40}},
    {{PORT_IN1, 0x1}, {PORT_IN1, 0x2}, {PORT_IN1, 0x4}, {PORT_IN1, 0x8}, {PORT_IN1, 0x80}, {0, 0}, {PORT_IN0, 0x20}, {PORT_IN1, 0x20}, {PORT_IN1, 0x40}}}};
static const struct switch_choice values_20[] = {{"2", 0x18}, {"3", 0x10}, {"4", 0x8}, {"5", 0x0}, {0}};
static const struct switch_choice values_21[] = {{"30000", 0x0}, {"50000", 0x1}, {0}};
static const struct switch_choice values_22[] = {{"1/1", 0xc}, {"1/2", 0x2}, {"1/3", 0xa}, {"1/4", 0x6}, {"1/5", 0xe}, {"1/6", 0x1}, {"2/1", 0x4}, {"3/1", 0x8}, {"4/1", 0x0}, {"1/1+2/3", 0xb}, {"1/1+4/5", 0x3}, {"1/1+5/6", 0xd}, {"1/2+4/9", 0xf}, {"1/2+5/11", 0x7}, {"2/1+4/3", 0x5}, {"2/1+5/3", 0x9}, {0}};
static const struct switch_choice values_23[] = {{"1/1", 0xc0}, {"1/2", 0x20}, {"1/3", 0xa0}, {"1/4", 0x60}, {"1/5", 0xe0}, {"1/6", 0x10}, {"2/1", 0x40}, {"3/1", 0x80}, {"4/1", 0x0}, {"1/1+2/3", 0xb0}, {"1/1+4/5", 0x30}, {"1/1+5/6", 0xd0}, {"1/2+4/9", 0xf0}, {"1/2+5/11", 0x70}, {"2/1+4/3", 0x50}, {"2/1+5/3", 0x90}, {0}};
static const struct switch_choice values_24[] = {{"easy", 0xc0}, {"medium", 0x80}, {"hard", 0x40}, {"hardest", 0x0}, {0}};
static const struct switch_choice values_25[] = {{"off", 0x2}, {"on", 0x0}, {0}};
static const struct switch_choice values_26[] = {{"upright", 0x0}, {"cocktail", 0x4}, {0}};
static const struct game_switch switches_6[] = {
    {"lives", "Lives", PORT_DSW1, 0x18, values_20}, {"bonus", "Extra life at", PORT_DSW1, 0x1, values_21}, {"coinage", "Coins/credits", PORT_DSW2, 0xf, values_22},
    {"coinage-2", "Coins/credits, second slot", PORT_DSW2, 0xf0, values_23}, {"difficulty", "Difficulty", PORT_DSW1, 0xc0, values_24}, {"demo-sounds", "Demo sounds", PORT_DSW1, 0x2, values_25},
    {"cabinet", "Cabinet", PORT_DSW1, 0x4, values_26}, {"rack-test", "Rack test (skips levels)", PORT_DSW1, 0x20, values_18}, {0},
};
static const struct wiring wiring_5 = {{
    {{0, 0}, {0, 0}, {PORT_IN1, 0x2}, {PORT_IN1, 0x1}, {PORT_IN1, 0x80}, {PORT_IN1, 0x20}, {PORT_IN0, 0x8}, {PORT_IN0, 0x1}, {PORT_IN0, 0x2}},
    {{0, 0}, {0, 0}, {PORT_IN2, 0x2}, {PORT_IN2, 0x1}, {PORT_IN2, 0x80}, {PORT_IN2, 0x20}, {PORT_IN2, 0x10}, {PORT_IN0, 0x1}, {PORT_IN0, 0x2}}}};
static const struct switch_choice values_27[] = {{"1", 0x0}, {"2", 0x1}, {"3", 0x2}, {"5", 0x3}, {0}};
static const struct switch_choice values_28[] = {{"10000+30000+50000", 0xc}, {"20000+40000+60000", 0x8}, {"10000", 0x4}, {"none", 0x0}, {0}};
static const struct switch_choice values_29[] = {{"1/1", 0xf0}, {"1/2", 0x70}, {"1/3", 0x60}, {"1/4", 0x50}, {"1/5", 0x40}, {"1/6", 0x30}, {"1/7", 0x20}, {"1/8", 0x10}, {"2/1", 0xe0}, {"3/1", 0xd0}, {"4/1", 0xc0}, {"5/1", 0xb0}, {"6/1", 0xa0}, {"7/1", 0x90}, {"free", 0x0}, {0}};
static const struct switch_choice values_30[] = {{"upright", 0x0}, {"cocktail", 0x2}, {0}};
static const struct switch_choice values_31[] = {{"off", 0x1}, {"on", 0x0}, {0}};
static const struct switch_choice values_32[] = {{"off", 0x80}, {"on", 0x0}, {0}};
static const struct game_switch switches_7[] = {
    {"lives", "Lives", PORT_DSW1, 0x3, values_27}, {"bonus", "Extra life at", PORT_DSW1, 0xc, values_28}, {"coinage", "Coins/credits", PORT_DSW1, 0xf0, values_29},
    {"cabinet", "Cabinet", PORT_DSW2, 0x2, values_30}, {"flip", "Flip the screen", PORT_DSW2, 0x1, values_31}, {"stop-mode", "Stop mode", PORT_DSW2, 0x10, values_6},
    {"sector-select", "Sector selection", PORT_DSW2, 0x20, values_18}, {"invulnerable", "Invulnerable", PORT_DSW2, 0x40, values_11}, {"service", "Service mode", PORT_DSW2, 0x80, values_32}, {0},
};
static const struct switch_choice values_33[] = {{"2", 0x0}, {"3", 0x1}, {"4", 0x2}, {"5", 0x3}, {0}};
static const struct game_switch switches_8[] = {
    {"lives", "Lives", PORT_DSW1, 0x3, values_33}, {"bonus", "Extra life at", PORT_DSW1, 0xc, values_28}, {"coinage", "Coins/credits", PORT_DSW1, 0xf0, values_29},
    {"cabinet", "Cabinet", PORT_DSW2, 0x2, values_30}, {"flip", "Flip the screen", PORT_DSW2, 0x1, values_31}, {"stop-mode", "Stop mode", PORT_DSW2, 0x10, values_6},
    {"sector-select", "Sector selection", PORT_DSW2, 0x20, values_18}, {"invulnerable", "Invulnerable", PORT_DSW2, 0x40, values_11}, {"service", "Service mode", PORT_DSW2, 0x80, values_32}, {0},
};
static const struct switch_choice values_34[] = {{"1/1+1/2", 0x0}, {"1/2+1/4", 0x1}, {"1/2+1/5", 0x3}, {0}};
static const struct game_switch switches_9[] = {
    {"lives", "Lives", PORT_DSW1, 0xc, values_1}, {"bonus", "Extra life at", PORT_DSW1, 0x30, values_2}, {"coinage", "Coins/credits", PORT_DSW1, 0x3, values_34},
    {"difficulty", "Difficulty", PORT_DSW1, 0x40, values_4}, {"cabinet", "Cabinet", PORT_IN1, 0x80, values_5}, {"rack-test", "Rack test (skips levels)", PORT_IN0, 0x10, values_6},
    {"service", "Service mode", PORT_IN1, 0x10, values_6}, {"ghost-names", "Ghost names", PORT_DSW1, 0x80, values_7}, {0},
};
static const struct wiring wiring_6 = {{
    {{PORT_IN0, 0x1}, {PORT_IN0, 0x8}, {PORT_IN0, 0x2}, {PORT_IN0, 0x4}, {0, 0}, {0, 0}, {PORT_IN0, 0x40}, {PORT_IN1, 0x20}, {PORT_IN1, 0x40}},
    {{PORT_IN1, 0x1}, {PORT_IN1, 0x8}, {PORT_IN1, 0x2}, {PORT_IN1, 0x4}, {0, 0}, {0, 0}, {PORT_IN0, 0x20}, {PORT_IN1, 0x20}, {PORT_IN1, 0x40}}}};
static const struct switch_choice values_35[] = {{"2", 0x0}, {"3", 0x4}, {0}};
static const struct switch_choice values_36[] = {{"1/1+1/2", 0x0}, {"1/1+1/3", 0x2}, {"1/2+1/3", 0x1}, {"2/1+1/1", 0x3}, {0}};
static const struct game_switch switches_10[] = {
    {"lives", "Lives", PORT_DSW1, 0x4, values_35}, {"bonus", "Extra life at", PORT_DSW1, 0x30, values_2}, {"coinage", "Coins/credits", PORT_DSW1, 0x3, values_36},
    {"difficulty", "Difficulty", PORT_DSW1, 0x40, values_4}, {"cabinet", "Cabinet", PORT_IN1, 0x80, values_5}, {"rack-test", "Rack test (skips levels)", PORT_IN0, 0x10, values_6},
    {"service", "Service mode", PORT_IN1, 0x10, values_6}, {"ghost-names", "Ghost names", PORT_DSW1, 0x80, values_7}, {0},
};
static const struct game_switch switches_11[] = {
    {"lives", "Lives", PORT_DSW1, 0xc, values_16}, {"coinage", "Coins/credits", PORT_DSW1, 0x3, values_3}, {"cabinet", "Cabinet", PORT_IN0, 0x10, values_19}, {0},
};
static const struct switch_choice values_37[] = {{"75000", 0x30}, {"100000", 0x20}, {"125000", 0x10}, {"150000", 0x0}, {0}};
static const struct game_switch switches_12[] = {
    {"lives", "Lives", PORT_DSW1, 0xc, values_13}, {"bonus", "Extra life at", PORT_DSW1, 0x30, values_37}, {"coinage", "Coins/credits", PORT_DSW1, 0x3, values_15},
    {"cabinet", "Cabinet", PORT_DSW1, 0x40, values_12}, {"service", "Service mode", PORT_IN0, 0x10, values_6}, {0},
};
static const struct wiring wiring_7 = {{
    {{PORT_IN0, 0x1}, {PORT_IN0, 0x8}, {PORT_IN0, 0x2}, {PORT_IN0, 0x4}, {PORT_IN1, 0x20}, {PORT_IN1, 0x40}, {PORT_IN0, 0x20}, {PORT_IN1, 0x20}, {PORT_IN1, 0x40}},
    {{PORT_IN1, 0x1}, {PORT_IN1, 0x8}, {PORT_IN1, 0x2}, {PORT_IN1, 0x4}, {PORT_IN1, 0x10}, {PORT_IN0, 0x80}, {PORT_IN0, 0x20}, {PORT_IN1, 0x20}, {PORT_IN1, 0x40}}}};
static const struct switch_choice values_38[] = {{"3", 0x3}, {"4", 0x2}, {"5", 0x1}, {"6", 0x0}, {0}};
static const struct switch_choice values_39[] = {{"easiest", 0x1c}, {"very-easy", 0x18}, {"easy", 0x14}, {"normal", 0x10}, {"difficult", 0xc}, {"very-difficult", 0x8}, {"very-hard", 0x4}, {"hardest", 0x0}, {0}};
static const struct game_switch switches_13[] = {
    {"lives", "Lives", PORT_DSW1, 0x3, values_38}, {"difficulty", "Difficulty", PORT_DSW1, 0x1c, values_39}, {"demo-sounds", "Demo sounds", PORT_DSW1, 0x20, values_18},
    {"cabinet", "Cabinet", PORT_IN1, 0x80, values_5}, {0},
};
static const struct game_switch switches_14[] = {
    {"lives", "Lives", PORT_DSW1, 0xc, values_13}, {"bonus", "Extra life at", PORT_DSW1, 0x30, values_37}, {"coinage", "Coins/credits", PORT_DSW1, 0x3, values_15},
    {"difficulty", "Difficulty", PORT_DSW1, 0x40, values_4}, {"service", "Service mode", PORT_IN0, 0x10, values_6}, {0},
};
static const struct switch_choice values_40[] = {{"1", 0x0}, {"2", 0x4}, {"3", 0x8}, {"4", 0xc}, {0}};
static const struct game_switch switches_15[] = {
    {"lives", "Lives", PORT_DSW1, 0xc, values_40}, {"coinage", "Coins/credits", PORT_DSW1, 0x3, values_3}, {"cabinet", "Cabinet", PORT_IN0, 0x10, values_19}, {0},
};
static const struct wiring wiring_8 = {{
    {{PORT_IN0, 0x1}, {PORT_IN0, 0x8}, {PORT_IN0, 0x2}, {PORT_IN0, 0x4}, {PORT_IN0, 0x80}, {0, 0}, {PORT_IN0, 0x40}, {PORT_IN1, 0x20}, {PORT_IN1, 0x40}},
    {{PORT_IN1, 0x1}, {PORT_IN1, 0x8}, {PORT_IN1, 0x2}, {PORT_IN1, 0x4}, {PORT_IN0, 0x20}, {0, 0}, {PORT_IN0, 0x40}, {PORT_IN1, 0x20}, {PORT_IN1, 0x40}}}};
static const struct wiring wiring_9 = {{
    {{PORT_IN0, 0x1}, {PORT_IN0, 0x8}, {PORT_IN0, 0x2}, {PORT_IN0, 0x4}, {PORT_IN1, 0x20}, {0, 0}, {PORT_IN0, 0x20}, {PORT_IN1, 0x20}, {PORT_IN1, 0x40}},
    {{PORT_IN1, 0x1}, {PORT_IN1, 0x8}, {PORT_IN1, 0x2}, {PORT_IN1, 0x4}, {PORT_IN1, 0x40}, {0, 0}, {PORT_IN0, 0x40}, {PORT_IN1, 0x20}, {PORT_IN1, 0x40}}}};
static const struct switch_choice values_41[] = {{"2-minutes", 0x2}, {"3-minutes", 0x3}, {"4-minutes", 0x1}, {0}};
static const struct switch_choice values_42[] = {{"lighter", 0x4}, {"darker", 0x0}, {0}};
static const struct switch_choice values_43[] = {{"lighter", 0x8}, {"darker", 0x0}, {0}};
static const struct switch_choice values_44[] = {{"1-credit", 0x20}, {"2-credits", 0x0}, {0}};
static const struct game_switch switches_16[] = {
    {"service", "Service mode", PORT_IN1, 0x10, values_6}, {"time", "Time", PORT_DSW1, 0x3, values_41}, {"player-1-skin-tone", "Player 1 skin tone", PORT_DSW1, 0x4, values_42},
    {"player-2-skin-tone", "Player 2 skin tone", PORT_DSW1, 0x8, values_43}, {"free-play", "Free play", PORT_DSW1, 0x10, values_6}, {"2-players-game", "2 players game", PORT_DSW1, 0x20, values_44},
    {0},
};
static const struct switch_choice values_45[] = {{"short", 0x2}, {"average", 0x3}, {"above-average", 0x1}, {0}};
static const struct game_switch switches_17[] = {
    {"service", "Service mode", PORT_IN1, 0x10, values_6}, {"time-limit", "Time limit", PORT_DSW1, 0x3, values_45}, {"players-skin-tone", "Players skin tone", PORT_DSW1, 0x8, values_43},
    {"free-play", "Free play", PORT_DSW1, 0x10, values_6}, {"2-players-game", "2 players game", PORT_DSW1, 0x20, values_44}, {0},
};
static const struct wiring wiring_10 = {{
    {{PORT_IN0, 0x1}, {PORT_IN0, 0x8}, {PORT_IN0, 0x2}, {PORT_IN0, 0x4}, {PORT_IN1, 0x10}, {0, 0}, {PORT_IN0, 0x20}, {PORT_IN1, 0x20}, {PORT_IN1, 0x40}},
    {{PORT_IN1, 0x1}, {PORT_IN1, 0x8}, {PORT_IN1, 0x2}, {PORT_IN1, 0x4}, {PORT_IN1, 0x80}, {0, 0}, {PORT_IN0, 0x40}, {PORT_IN1, 0x20}, {PORT_IN1, 0x40}}}};
static const struct switch_choice values_46[] = {{"5000", 0x0}, {"10000", 0x10}, {"15000", 0x20}, {"none", 0x30}, {0}};
static const struct game_switch switches_18[] = {
    {"lives", "Lives", PORT_DSW1, 0xc, values_1}, {"bonus", "Extra life at", PORT_DSW1, 0x30, values_46}, {"coinage", "Coins/credits", PORT_DSW1, 0x3, values_3},
    {"cabinet", "Cabinet", PORT_DSW1, 0x40, values_12}, {"rack-test", "Rack test (skips levels)", PORT_IN0, 0x10, values_6}, {"service", "Service mode", PORT_DSW1, 0x80, values_32}, {0},
};
static const struct wiring wiring_11 = {{
    {{PORT_IN0, 0x1}, {PORT_IN0, 0x8}, {PORT_IN0, 0x2}, {PORT_IN0, 0x4}, {PORT_IN1, 0x40}, {0, 0}, {PORT_IN0, 0x20}, {PORT_IN1, 0x20}, {PORT_IN1, 0x40}},
    {{PORT_IN1, 0x1}, {PORT_IN1, 0x8}, {PORT_IN1, 0x2}, {PORT_IN1, 0x4}, {PORT_IN0, 0x80}, {0, 0}, {PORT_IN0, 0x20}, {PORT_IN1, 0x20}, {PORT_IN1, 0x40}}}};
static const struct switch_choice values_47[] = {{"1", 0x1c}, {"2", 0x18}, {"3", 0x14}, {"4", 0x10}, {"5", 0xc}, {"6", 0x8}, {"7", 0x4}, {"8", 0x0}, {0}};
static const struct game_switch switches_19[] = {
    {"lives", "Lives", PORT_DSW1, 0x3, values_38}, {"difficulty", "Difficulty", PORT_DSW1, 0x1c, values_47}, {"demo-sounds", "Demo sounds", PORT_DSW1, 0x20, values_18},
    {"cabinet", "Cabinet", PORT_IN1, 0x80, values_5}, {0},
};
static const struct game_switch switches_20[] = {
    {"lives", "Lives", PORT_DSW1, 0xc, values_1}, {"bonus", "Extra life at", PORT_DSW1, 0x30, values_46}, {"coinage", "Coins/credits", PORT_DSW1, 0x3, values_3},
    {"difficulty", "Difficulty", PORT_DSW1, 0x40, values_4}, {"cabinet", "Cabinet", PORT_IN1, 0x80, values_5}, {"rack-test", "Rack test (skips levels)", PORT_IN0, 0x10, values_6},
    {"service", "Service mode", PORT_IN1, 0x10, values_6}, {0},
};
static const struct switch_choice values_48[] = {{"10000", 0x0}, {"15000", 0x10}, {"20000", 0x20}, {"30000", 0x30}, {0}};
static const struct game_switch switches_21[] = {
    {"lives", "Lives", PORT_DSW1, 0xc, values_1}, {"bonus", "Extra life at", PORT_DSW1, 0x30, values_48}, {"coinage", "Coins/credits", PORT_DSW1, 0x3, values_3},
    {"difficulty", "Difficulty", PORT_DSW1, 0x40, values_4}, {"cabinet", "Cabinet", PORT_IN1, 0x80, values_5}, {"rack-test", "Rack test (skips levels)", PORT_IN0, 0x10, values_6},
    {"service", "Service mode", PORT_IN1, 0x10, values_6}, {0},
};
static const struct wiring wiring_12 = {{
    {{PORT_IN0, 0x1}, {PORT_IN0, 0x2}, {PORT_IN0, 0x4}, {PORT_IN0, 0x8}, {0, 0}, {0, 0}, {PORT_IN0, 0x10}, {PORT_IN1, 0x20}, {PORT_IN1, 0x40}},
    {{PORT_IN1, 0x1}, {PORT_IN1, 0x2}, {PORT_IN1, 0x4}, {PORT_IN1, 0x8}, {0, 0}, {0, 0}, {PORT_IN0, 0x20}, {PORT_IN1, 0x20}, {PORT_IN1, 0x40}}}};
static const struct game_switch switches_22[] = {
    {"lives", "Lives", PORT_DSW1, 0xc, values_1}, {"bonus", "Extra life at", PORT_DSW1, 0x30, values_48}, {"coinage", "Coins/credits", PORT_DSW1, 0x3, values_3},
    {"cabinet", "Cabinet", PORT_DSW1, 0x80, values_5}, {"rack-test", "Rack test (skips levels)", PORT_DSW1, 0x40, values_11}, {"service", "Service mode", PORT_IN1, 0x10, values_6}, {0},
};
static const struct wiring wiring_13 = {{
    {{PORT_IN0, 0x1}, {PORT_IN0, 0x8}, {PORT_IN0, 0x2}, {PORT_IN0, 0x4}, {PORT_IN0, 0x40}, {0, 0}, {PORT_IN0, 0x20}, {PORT_IN1, 0x20}, {PORT_IN1, 0x40}},
    {{PORT_IN1, 0x1}, {PORT_IN1, 0x8}, {PORT_IN1, 0x2}, {PORT_IN1, 0x4}, {PORT_IN1, 0x10}, {0, 0}, {PORT_IN0, 0x80}, {PORT_IN1, 0x20}, {PORT_IN1, 0x40}}}};
static const struct game_switch switches_23[] = {
    {"lives", "Lives", PORT_DSW1, 0xc, values_1}, {"bonus", "Extra life at", PORT_DSW1, 0x30, values_2}, {"coinage", "Coins/credits", PORT_DSW1, 0x3, values_3},
    {"difficulty", "Difficulty", PORT_DSW1, 0x40, values_4}, {"cabinet", "Cabinet", PORT_IN1, 0x80, values_5}, {"rack-test", "Rack test (skips levels)", PORT_IN0, 0x10, values_6}, {0},
};
static const struct game_switch switches_24[] = {
    {"lives", "Lives", PORT_DSW1, 0xc, values_40}, {"coinage", "Coins/credits", PORT_DSW1, 0x3, values_3}, {"cabinet", "Cabinet", PORT_DSW1, 0x10, values_19},
    {"skip-screen", "Skip screen", PORT_DSW1, 0x20, values_18}, {"test-mode", "Test mode?", PORT_IN0, 0x10, values_6}, {0},
};
static const struct wiring wiring_14 = {{
    {{PORT_IN0, 0x1}, {PORT_IN0, 0x8}, {PORT_IN0, 0x4}, {PORT_IN0, 0x2}, {PORT_IN1, 0x1}, {0, 0}, {PORT_IN1, 0x20}, {PORT_IN1, 0x40}, {0, 0}},
    {{PORT_IN0, 0x1}, {PORT_IN0, 0x8}, {PORT_IN0, 0x4}, {PORT_IN0, 0x2}, {PORT_IN1, 0x1}, {0, 0}, {PORT_IN1, 0x20}, {PORT_IN1, 0x40}, {0, 0}}}};
static const struct switch_choice values_49[] = {{"1/1", 0x0}, {"2/1", 0x1}, {"3/1", 0x2}, {"4/1", 0x3}, {0}};
static const struct game_switch switches_25[] = {
    {"lives", "Lives", PORT_DSW1, 0xc, values_40}, {"coinage", "Coins/credits", PORT_DSW1, 0x3, values_49}, {"rack-test", "Rack test (skips levels)", PORT_IN0, 0x10, values_6}, {0},
};
static const struct wiring wiring_15 = {{
    {{PORT_IN0, 0x1}, {PORT_IN0, 0x8}, {PORT_IN0, 0x2}, {PORT_IN0, 0x4}, {PORT_IN0, 0x80}, {0, 0}, {PORT_IN0, 0x20}, {PORT_IN1, 0x20}, {PORT_IN1, 0x40}},
    {{PORT_IN1, 0x1}, {PORT_IN1, 0x8}, {PORT_IN1, 0x2}, {PORT_IN1, 0x4}, {PORT_IN1, 0x80}, {0, 0}, {PORT_IN0, 0x40}, {PORT_IN1, 0x20}, {PORT_IN1, 0x40}}}};
static const struct switch_choice values_50[] = {{"2", 0x6}, {"3", 0x4}, {"4", 0x2}, {"5", 0x0}, {0}};
static const struct switch_choice values_51[] = {{"1/1", 0x18}, {"1/2", 0x0}, {"2/1", 0x10}, {"3/1", 0x8}, {0}};
static const struct game_switch switches_26[] = {
    {"lives", "Lives", PORT_DSW1, 0x6, values_50}, {"bonus", "Extra life at", PORT_DSW1, 0x1, values_21}, {"coinage", "Coins/credits", PORT_DSW1, 0x18, values_51},
    {"demo-sounds", "Demo sounds", PORT_DSW1, 0x40, values_11}, {"rack-test", "Rack test (skips levels)", PORT_DSW1, 0x80, values_32}, {0},
};
static const struct switch_choice values_52[] = {{"champion-edition", 0x1}, {"super-zola-pac-gal", 0x0}, {0}};
static const struct game_switch switches_27[] = {
    {"lives", "Lives", PORT_DSW1, 0xc, values_1}, {"bonus", "Extra life at", PORT_DSW1, 0x30, values_2}, {"coinage", "Coins/credits", PORT_DSW1, 0x3, values_3},
    {"difficulty", "Difficulty", PORT_DSW1, 0x40, values_4}, {"cabinet", "Cabinet", PORT_IN1, 0x80, values_5}, {"rack-test", "Rack test (skips levels)", PORT_IN0, 0x10, values_6},
    {"service", "Service mode", PORT_IN1, 0x10, values_6}, {"game", "Game", PORT_IN2, 0x1, values_52}, {0},
};
static const struct wiring wiring_16 = {{
    {{PORT_IN2, 0x1}, {PORT_IN2, 0x8}, {PORT_IN2, 0x2}, {PORT_IN2, 0x4}, {0, 0}, {0, 0}, {PORT_IN0, 0x20}, {PORT_IN1, 0x20}, {PORT_IN1, 0x40}},
    {{PORT_DSW2, 0x1}, {PORT_DSW2, 0x8}, {PORT_DSW2, 0x2}, {PORT_DSW2, 0x4}, {0, 0}, {0, 0}, {PORT_IN0, 0x40}, {PORT_IN1, 0x20}, {PORT_IN1, 0x40}}}};
static const struct switch_choice values_53[] = {{"3", 0x0}, {"5", 0x4}, {0}};
static const struct switch_choice values_54[] = {{"40000", 0x0}, {"60000", 0x10}, {"80000", 0x20}, {"none", 0x30}, {0}};
static const struct switch_choice values_55[] = {{"off", 0x8}, {"on", 0x0}, {0}};
static const struct game_switch switches_28[] = {
    {"lives", "Lives", PORT_DSW1, 0x4, values_53}, {"bonus", "Extra life at", PORT_DSW1, 0x30, values_54}, {"coinage", "Coins/credits", PORT_DSW1, 0x3, values_3},
    {"cabinet", "Cabinet", PORT_IN1, 0x80, values_5}, {"service", "Service mode", PORT_DSW1, 0x8, values_55}, {0},
};
static const struct wiring wiring_17 = {{
    {{PORT_IN0, 0x20}, {PORT_IN0, 0x10}, {PORT_IN0, 0x4}, {PORT_IN0, 0x8}, {PORT_IN0, 0x2}, {0, 0}, {PORT_IN0, 0x80}, {PORT_IN0, 0x40}, {PORT_IN1, 0x40}},
    {{PORT_IN1, 0x20}, {PORT_IN1, 0x10}, {PORT_IN1, 0x4}, {PORT_IN1, 0x8}, {PORT_IN1, 0x2}, {0, 0}, {PORT_IN1, 0x80}, {PORT_IN0, 0x40}, {PORT_IN1, 0x40}}}};
static const struct switch_choice values_56[] = {{"20000", 0x2}, {"40000", 0x4}, {"60000", 0x6}, {"none", 0x0}, {0}};
static const struct switch_choice values_57[] = {{"1/1", 0xc0}, {"1/2", 0x80}, {"2/1", 0x40}, {"free", 0x0}, {0}};
static const struct switch_choice values_58[] = {{"1-car-medium", 0x10}, {"1-car-hard", 0x28}, {"2-cars-easy", 0x0}, {"2-cars-medium", 0x18}, {"2-cars-hard", 0x30}, {"3-cars-easy", 0x8}, {"3-cars-medium", 0x20}, {"3-cars-hard", 0x38}, {0}};
static const struct switch_choice values_59[] = {{"upright", 0x1}, {"cocktail", 0x0}, {0}};
static const struct game_switch switches_29[] = {
    {"bonus", "Extra life at (with 3 cars)", PORT_DSW1, 0x6, values_56}, {"coinage", "Coins/credits", PORT_DSW1, 0xc0, values_57}, {"difficulty", "Cars and difficulty", PORT_DSW1, 0x38, values_58},
    {"cabinet", "Cabinet", PORT_IN1, 0x1, values_59}, {"service", "Service mode", PORT_DSW1, 0x1, values_31}, {0},
};
static const struct switch_choice values_60[] = {{"1/1", 0x0}, {"1/2", 0x80}, {"1/1+2/3", 0x40}, {"1/2+2/5", 0xc0}, {0}};
static const struct game_switch switches_30[] = {
    {"bonus", "Extra life at (with 3 cars)", PORT_DSW1, 0x6, values_56}, {"coinage", "Coins/credits", PORT_DSW1, 0xc0, values_60}, {"difficulty", "Cars and difficulty", PORT_DSW1, 0x38, values_58},
    {"cabinet", "Cabinet", PORT_IN1, 0x1, values_59}, {"service", "Service mode", PORT_DSW1, 0x1, values_31}, {0},
};
static const struct switch_choice values_61[] = {{"20000+80000", 0x2}, {"20000+100000", 0x4}, {"20000+120000", 0x6}, {0}};
static const struct switch_choice values_62[] = {{"1-car-medium", 0x10}, {"1-car-hard", 0x28}, {"2-cars-medium", 0x18}, {"2-cars-hard", 0x30}, {"3-cars-easy", 0x0}, {"3-cars-medium", 0x20}, {"3-cars-hard", 0x38}, {"4-cars-easy", 0x8}, {0}};
static const struct game_switch switches_31[] = {
    {"bonus", "Extra life at (with 3 cars)", PORT_DSW1, 0x6, values_61}, {"coinage", "Coins/credits", PORT_DSW1, 0xc0, values_57}, {"difficulty", "Cars and difficulty", PORT_DSW1, 0x38, values_62},
    {"cabinet", "Cabinet", PORT_IN1, 0x1, values_59}, {"service", "Service mode", PORT_DSW1, 0x1, values_31}, {0},
};
static const struct wiring wiring_18 = {{
    {{PORT_IN1, 0x4}, {PORT_IN1, 0x8}, {PORT_IN1, 0x2}, {PORT_IN1, 0x1}, {PORT_IN1, 0x10}, {0, 0}, {PORT_IN0, 0x1}, {PORT_IN0, 0x20}, {PORT_IN0, 0x40}},
    {{PORT_IN2, 0x4}, {PORT_IN2, 0x8}, {PORT_IN2, 0x2}, {PORT_IN2, 0x1}, {PORT_IN2, 0x10}, {0, 0}, {PORT_IN0, 0x2}, {PORT_IN0, 0x20}, {PORT_IN0, 0x40}}}};
static const struct switch_choice values_63[] = {{"3", 0x0}, {"5", 0x1}, {0}};
static const struct switch_choice values_64[] = {{"30000+70000+every-40000", 0xc}, {"20000", 0x4}, {"40000", 0x8}, {"none", 0x0}, {0}};
static const struct switch_choice values_65[] = {{"1/1", 0x0}, {"1/2", 0x80}, {"2/1", 0x10}, {"1/1+1/2", 0x30}, {"1/1+1/3", 0x40}, {"1/1+1/4", 0x50}, {"1/1+1/5", 0x60}, {"1/1+1/6", 0x70}, {"1/2+1/4", 0x90}, {"1/2+1/5", 0xa0}, {"1/2+1/6", 0xe0}, {"1/2+1/10", 0xb0}, {"1/2+1/11", 0xc0}, {"1/2+1/12", 0xd0}, {"2/1+1/3", 0x20}, {"free", 0xf0}, {0}};
static const struct switch_choice values_66[] = {{"easy", 0x0}, {"hard", 0x8}, {0}};
static const struct switch_choice values_67[] = {{"upright", 0x2}, {"cocktail", 0x0}, {0}};
static const struct switch_choice values_68[] = {{"off", 0x4}, {"on", 0x0}, {0}};
static const struct switch_choice values_69[] = {{"off", 0x0}, {"on", 0x4}, {0}};
static const struct game_switch switches_32[] = {
    {"lives", "Lives", PORT_DSW1, 0x1, values_63}, {"bonus", "Extra life at", PORT_DSW2, 0xc, values_64}, {"coinage", "Coins/credits", PORT_DSW1, 0xf0, values_65},
    {"difficulty", "Difficulty", PORT_DSW1, 0x8, values_66}, {"demo-sounds", "Demo sounds", PORT_DSW2, 0x2, values_25}, {"cabinet", "Cabinet", PORT_DSW1, 0x2, values_67},
    {"flip", "Flip the screen", PORT_DSW1, 0x4, values_68}, {"service", "Service mode", PORT_IN0, 0x4, values_69}, {0},
};
static const struct switch_choice values_70[] = {{"20000+50000+150000+every-100000", 0xc}, {"20000", 0x4}, {"40000", 0x8}, {"none", 0x0}, {0}};
static const struct game_switch switches_33[] = {
    {"lives", "Lives", PORT_DSW1, 0x1, values_63}, {"bonus", "Extra life at", PORT_DSW2, 0xc, values_70}, {"coinage", "Coins/credits", PORT_DSW1, 0xf0, values_65},
    {"difficulty", "Difficulty", PORT_DSW1, 0x8, values_66}, {"demo-sounds", "Demo sounds", PORT_DSW2, 0x2, values_25}, {"cabinet", "Cabinet", PORT_DSW1, 0x2, values_67},
    {"flip", "Flip the screen", PORT_DSW1, 0x4, values_68}, {"service", "Service mode", PORT_IN0, 0x4, values_69}, {0},
};
const struct cabinet_spec catalogue_cabinets[] = {
    {&wiring_1, switches_1, {{0xff, 0xff, 0xff, 0xc9, 0x0}}, {0}, 4, 4},
    {&wiring_1, switches_2, {{0xff, 0xff, 0xff, 0xc9, 0x0}}, {0}, 4, 4},
    {&wiring_2, switches_3, {{0xe0, 0x0, 0xff, 0xe1, 0xb1}}, {"jump"}, 4, 4},
    {&wiring_3, switches_4, {{0xff, 0xff, 0xff, 0xfb, 0x0}}, {"fire"}, 4, 4},
    {&wiring_1, switches_5, {{0xef, 0x6f, 0xff, 0x31, 0x0}}, {0}, 4, 4},
    {&wiring_4, switches_6, {{0xff, 0xff, 0xff, 0xb0, 0xcc}}, {"push"}, 4, 4},
    {&wiring_5, switches_7, {{0xff, 0xff, 0xff, 0xfe, 0xfd}}, {"fire", "jump"}, 2, 6},
    {&wiring_5, switches_8, {{0xff, 0xff, 0xff, 0xfe, 0xfd}}, {"fire", "jump"}, 2, 6},
    {&wiring_1, switches_9, {{0xff, 0xff, 0xff, 0xc8, 0x0}}, {0}, 4, 4},
    {&wiring_6, switches_10, {{0xff, 0xff, 0xff, 0xcc, 0x0}}, {0}, 4, 4},
    {&wiring_1, switches_11, {{0xef, 0x6f, 0xff, 0x31, 0x0}}, {0}, 4, 4},
    {&wiring_3, switches_12, {{0xff, 0xff, 0xff, 0xfb, 0x0}}, {"fire"}, 4, 4},
    {&wiring_7, switches_13, {{0xff, 0xff, 0xff, 0xdf, 0x0}}, {"action", "second action"}, 4, 4},
    {&wiring_3, switches_14, {{0xff, 0xff, 0xff, 0xfb, 0x0}}, {"fire"}, 8, 4},
    {&wiring_1, switches_15, {{0xef, 0x6f, 0xff, 0x39, 0x0}}, {0}, 4, 4},
    {&wiring_8, switches_5, {{0xef, 0x6f, 0xff, 0x31, 0x0}}, {"action"}, 4, 4},
    {&wiring_9, switches_16, {{0xff, 0xff, 0xff, 0xdd, 0x0}}, {"shoot"}, 8, 4},
    {&wiring_9, switches_17, {{0xff, 0xff, 0xff, 0xdd, 0x0}}, {"shoot"}, 8, 4},
    {&wiring_10, switches_18, {{0xff, 0xff, 0xff, 0xc9, 0x0}}, {"action"}, 4, 4},
    {&wiring_11, switches_19, {{0xff, 0xff, 0xff, 0xd3, 0x0}}, {"attack"}, 4, 4},
    {&wiring_1, switches_20, {{0xff, 0xff, 0xff, 0xc9, 0x0}}, {0}, 4, 4},
    {&wiring_1, switches_21, {{0xff, 0xff, 0xff, 0xc9, 0x0}}, {0}, 4, 4},
    {&wiring_12, switches_22, {{0xff, 0xff, 0xff, 0xc9, 0x0}}, {0}, 4, 4},
    {&wiring_13, switches_23, {{0xff, 0xff, 0xff, 0xc9, 0x0}}, {"action"}, 4, 4},
    {&wiring_10, switches_24, {{0xff, 0xff, 0xff, 0xe9, 0x0}}, {"action"}, 4, 4},
    {&wiring_14, switches_25, {{0xbf, 0xff, 0xff, 0xf8, 0x0}}, {"action"}, 4, 4},
    {&wiring_15, switches_26, {{0xff, 0xff, 0xff, 0xbc, 0xff}}, {"push"}, 4, 4},
    {&wiring_1, switches_27, {{0xff, 0xff, 0x1, 0xc9, 0x0}}, {0}, 4, 4},
    {&wiring_1, switches_5, {{0xef, 0x6f, 0x1, 0x31, 0x0}}, {0}, 4, 4},
    {&wiring_16, switches_28, {{0xff, 0xff, 0xf, 0xc9, 0xf}}, {0}, 4, 4},
    {&wiring_1, switches_28, {{0xff, 0xff, 0xff, 0xc9, 0xff}}, {0}, 4, 4},
    {&wiring_17, switches_29, {{0xff, 0xff, 0xff, 0xcb, 0x0}}, {"smoke"}, 4, 4},
    {&wiring_17, switches_30, {{0xff, 0xff, 0xff, 0xb, 0x0}}, {"smoke"}, 4, 4},
    {&wiring_17, switches_31, {{0xff, 0xff, 0xff, 0xc3, 0x0}}, {"smoke"}, 4, 4},
    {&wiring_18, switches_32, {{0x10, 0x0, 0x0, 0x6, 0xd}}, {"kick"}, 8, 4},
    {&wiring_18, switches_33, {{0x10, 0x0, 0x0, 0x6, 0xd}}, {"kick"}, 8, 4},
};
// clang-format on
