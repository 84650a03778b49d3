#include "cabinets.h"

// clang-format off
#define IN0(bit) {PORT_IN0, 1 << (bit)}
#define IN1(bit) {PORT_IN1, 1 << (bit)}
#define IN2(bit) {PORT_IN2, 1 << (bit)}
#define NONE {0, 0}

//   up      down    left    right   button1 button2 coin    start1  start2
static const struct wiring wiring_pacman = {{
    {IN0(0), IN0(3), IN0(1), IN0(2), NONE,   NONE,   IN0(5), IN1(5), IN1(6)},
    {IN1(0), IN1(3), IN1(1), IN1(2), NONE,   NONE,   IN0(6), IN1(5), IN1(6)}}};
static const struct wiring wiring_ponpoko = {{
    {IN0(0), IN0(3), IN0(1), IN0(2), IN0(4), NONE,   IN0(5), IN1(5), IN1(6)},
    {IN1(0), IN1(3), IN1(1), IN1(2), IN1(4), NONE,   IN0(6), IN1(5), IN1(6)}}};
static const struct wiring wiring_eyes = {{
    {IN0(0), IN0(3), IN0(1), IN0(2), IN1(4), NONE,   IN0(5), IN1(5), IN1(6)},
    {IN1(0), IN1(3), IN1(1), IN1(2), IN1(7), NONE,   IN0(7), IN1(5), IN1(6)}}};
static const struct wiring wiring_pengo = {{
    {IN0(0), IN0(1), IN0(2), IN0(3), IN0(7), NONE,   IN0(4), IN1(5), IN1(6)},
    {IN1(0), IN1(1), IN1(2), IN1(3), IN1(7), NONE,   IN0(5), IN1(5), IN1(6)}}};
static const struct wiring wiring_m52 = {{
    {NONE,   NONE,   IN1(1), IN1(0), IN1(7), IN1(5), IN0(3), IN0(0), IN0(1)},
    {NONE,   NONE,   IN2(1), IN2(0), IN2(7), IN2(5), IN2(4), IN0(0), IN0(1)}}};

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
#define RACK_TEST(port, mask) ON_LOW("rack-test", "Rack test (skips levels)", port, mask)
#define SERVICE(port, mask) ON_LOW("service", "Service mode", port, mask)

#define PACMAN_COINAGE COINAGE(DSW1, 0x03, {"1/1", 0x01}, {"1/2", 0x02}, {"2/1", 0x03}, {"free", 0x00})
#define PACMAN_BASICS \
    LIVES(DSW1, 0x0C, {"1", 0x00}, {"2", 0x04}, {"3", 0x08}, {"5", 0x0C}), \
    BONUS(DSW1, 0x30, {"10000", 0x00}, {"15000", 0x10}, {"20000", 0x20}, {"none", 0x30}), \
    PACMAN_COINAGE, \
    SWITCH("difficulty", "Difficulty", DSW1, 0x40, {"normal", 0x40}, {"hard", 0x00})
#define PACMAN_FAMILY \
    PACMAN_BASICS, \
    CABINET(IN1, 0x80, 0x80), RACK_TEST(IN0, 0x10), SERVICE(IN1, 0x10)

const struct game_switch switches_glowworm[] = {PACMAN_BASICS, {0}};
static const struct game_switch switches_mspacman[] = {PACMAN_FAMILY, {0}};
static const struct game_switch switches_pacman[] = {
    PACMAN_FAMILY,
    SWITCH("ghost-names", "Ghost names", DSW1, 0x80, {"normal", 0x80}, {"alternate", 0x00}),
    {0}};

static const struct game_switch switches_ponpoko[] = {
    LIVES(DSW1, 0x30, {"2", 0x00}, {"3", 0x10}, {"4", 0x20}, {"5", 0x30}),
    BONUS(DSW1, 0x03, {"10000", 0x01}, {"30000", 0x02}, {"50000", 0x03}, {"none", 0x00}),
    // Where the slots differ, the second one's rate follows the '+'.
    COINAGE(DSW2, 0x0F, {"1/1", 0x01}, {"1/2", 0x03}, {"2/1", 0x02}, {"3/1", 0x04},
            {"1/1+4/5", 0x06}, {"1/1+2/3", 0x05}, {"1/1+1/3", 0x0A}, {"1/1+1/5", 0x08},
            {"1/1+1/6", 0x09}, {"2/1+1/1", 0x0D}, {"2/1+1/3", 0x07}, {"2/1+1/5", 0x0B},
            {"2/1+1/6", 0x0C}, {"3/1+1/2", 0x0E}, {"3/1+1/4", 0x0F}, {"free", 0x00}),
    CABINET(DSW1, 0x40, 0x40), DEMO_SOUNDS(DSW2, 0x40), {0}};

static const struct game_switch switches_eyes[] = {
    LIVES(DSW1, 0x0C, {"2", 0x0C}, {"3", 0x08}, {"4", 0x04}, {"5", 0x00}),
    BONUS(DSW1, 0x30, {"50000", 0x30}, {"75000", 0x20}, {"100000", 0x10}, {"125000", 0x00}),
    COINAGE(DSW1, 0x03, {"1/1", 0x03}, {"1/2", 0x02}, {"2/1", 0x01}, {"free", 0x00}),
    CABINET(DSW1, 0x40, 0x40), SERVICE(IN0, 0x10), {0}};

static const struct game_switch switches_crush[] = {
    LIVES(DSW1, 0x0C, {"3", 0x00}, {"4", 0x04}, {"5", 0x08}, {"6", 0x0C}),
    PACMAN_COINAGE,
    SWITCH("first-pattern", "First pattern", DSW1, 0x10, {"easy", 0x10}, {"hard", 0x00}),
    ON_LOW("teleport-holes", "Teleport holes", DSW1, 0x20),
    CABINET(IN0, 0x10, 0x00), {0}};

// After a '+' comes the better rate for that many coins: "1/1+5/6" gives six credits for five.
#define PENGO_RATES(shift) \
    {"1/1", 0xC << (shift)}, {"1/2", 0x2 << (shift)}, {"1/3", 0xA << (shift)}, \
    {"1/4", 0x6 << (shift)}, {"1/5", 0xE << (shift)}, {"1/6", 0x1 << (shift)}, \
    {"2/1", 0x4 << (shift)}, {"3/1", 0x8 << (shift)}, {"4/1", 0x0}, \
    {"1/1+2/3", 0xB << (shift)}, {"1/1+4/5", 0x3 << (shift)}, {"1/1+5/6", 0xD << (shift)}, \
    {"1/2+4/9", 0xF << (shift)}, {"1/2+5/11", 0x7 << (shift)}, \
    {"2/1+4/3", 0x5 << (shift)}, {"2/1+5/3", 0x9 << (shift)}
#define PENGO_BASICS \
    LIVES(DSW1, 0x18, {"2", 0x18}, {"3", 0x10}, {"4", 0x08}, {"5", 0x00}), \
    BONUS(DSW1, 0x01, {"30000", 0x00}, {"50000", 0x01}), \
    COINAGE(DSW2, 0x0F, PENGO_RATES(0)), \
    SWITCH("coinage-2", "Coins/credits, second slot", DSW2, 0xF0, PENGO_RATES(4)), \
    SWITCH("difficulty", "Difficulty", DSW1, 0xC0, \
           {"easy", 0xC0}, {"medium", 0x80}, {"hard", 0x40}, {"hardest", 0x00}), \
    DEMO_SOUNDS(DSW1, 0x02)

const struct game_switch switches_glowworm_pengo[] = {PENGO_BASICS, {0}};
static const struct game_switch switches_pengo[] = {
    PENGO_BASICS,
    CABINET(DSW1, 0x04, 0x00), RACK_TEST(DSW1, 0x20), {0}};

// The two-slot coin mode gives the coinage bits a second meaning, so it is not offered.
#define M52_BASICS \
    BONUS(DSW1, 0x0C, {"10000+30000+50000", 0x0C}, {"20000+40000+60000", 0x08}, {"10000", 0x04}, \
          {"none", 0x00}), \
    COINAGE(DSW1, 0xF0, {"1/1", 0xF0}, {"1/2", 0x70}, {"1/3", 0x60}, {"1/4", 0x50}, {"1/5", 0x40}, \
            {"1/6", 0x30}, {"1/7", 0x20}, {"1/8", 0x10}, {"2/1", 0xE0}, {"3/1", 0xD0}, \
            {"4/1", 0xC0}, {"5/1", 0xB0}, {"6/1", 0xA0}, {"7/1", 0x90}, {"free", 0x00}), \
    CABINET(DSW2, 0x02, 0x00), ON_LOW("flip", "Flip the screen", DSW2, 0x01)
#define M52_TESTS \
    ON_LOW("stop-mode", "Stop mode", DSW2, 0x10), \
    ON_LOW("sector-select", "Sector selection", DSW2, 0x20), \
    ON_LOW("invulnerable", "Invulnerable", DSW2, 0x40), SERVICE(DSW2, 0x80)
#define MPATROL_LIVES LIVES(DSW1, 0x03, {"1", 0x00}, {"2", 0x01}, {"3", 0x02}, {"5", 0x03})

const struct game_switch switches_dunerun[] = {MPATROL_LIVES, M52_BASICS, {0}};
static const struct game_switch switches_mpatrol[] = {MPATROL_LIVES, M52_BASICS, M52_TESTS, {0}};
static const struct game_switch switches_mpatrolw[] = {
    LIVES(DSW1, 0x03, {"2", 0x00}, {"3", 0x01}, {"4", 0x02}, {"5", 0x03}),
    M52_BASICS, M52_TESTS, {0}};

// Pengo takes a coin only if its pulse lasts 2 to 9 frames.
//                                       wiring           switches            IN0   IN1   IN2   DSW1  DSW2   buttons           ways coin
const struct cabinet_spec cabinet_pacman   = {&wiring_pacman,  switches_pacman,   {{0xFF, 0xFF, 0xFF, 0xC9, 0x00}}, {0},              4, 4};
const struct cabinet_spec cabinet_mspacman = {&wiring_pacman,  switches_mspacman, {{0xFF, 0xFF, 0xFF, 0xC9, 0x00}}, {0},              4, 4};
const struct cabinet_spec cabinet_ponpoko  = {&wiring_ponpoko, switches_ponpoko,  {{0xE0, 0x00, 0xFF, 0xE1, 0xB1}}, {"jump"},         4, 4};
const struct cabinet_spec cabinet_eyes     = {&wiring_eyes,    switches_eyes,     {{0xFF, 0xFF, 0xFF, 0xFB, 0x00}}, {"fire"},         4, 4};
const struct cabinet_spec cabinet_crush    = {&wiring_pacman,  switches_crush,    {{0xEF, 0x6F, 0xFF, 0x31, 0x00}}, {0},              4, 4};
const struct cabinet_spec cabinet_pengo    = {&wiring_pengo,   switches_pengo,    {{0xFF, 0xFF, 0xFF, 0xB0, 0xCC}}, {"push"},         4, 4};
const struct cabinet_spec cabinet_mpatrol  = {&wiring_m52,     switches_mpatrol,  {{0xFF, 0xFF, 0xFF, 0xFE, 0xFD}}, {"fire", "jump"}, 2, 6};
const struct cabinet_spec cabinet_mpatrolw = {&wiring_m52,     switches_mpatrolw, {{0xFF, 0xFF, 0xFF, 0xFE, 0xFD}}, {"fire", "jump"}, 2, 6};
// clang-format on
