#include "garden.h"

// One letter for each plot, from a to z; neighbours with the same letter form a bed, and paths run
// between beds. A ring may be 8 plot sides long at first, and 2 more with each drop of dew. The
// worms start between the fifth and sixth rows, two plots in from either side, so leave paths
// there.
// clang-format off
const struct layout layouts[LAYOUTS] = {
    {"DAISY PATCH", {
        "aabbcc",
        "aaddcc",
        "eeddff",
        "gghhii",
        "gghhii",
        "jjkkll",
        "jjmmll"}},
    {"ROSE WALK", {
        "aaabbb",
        "cddeef",
        "cdggef",
        "chhiif",
        "jjkkll",
        "mnkkop",
        "mnqqop"}},
    {"PINWHEEL", {
        "aaabcc",
        "deebbc",
        "defffg",
        "dhhiig",
        "jkkklg",
        "jmnnll",
        "mmnooo"}},
    {"OLD ORCHARD", {
        "aabbcc",
        "adbbec",
        "fddeeg",
        "fhhhhg",
        "fihhjg",
        "kiijjl",
        "kkmmll"}},
    {"THE TERRACES", {
        "aaaabb",
        "ccdddd",
        "eeeeff",
        "ghhhhi",
        "ggjjii",
        "kkllll",
        "mmmmnn"}},
    {"KNOT GARDEN", {
        "aabbcc",
        "adbbec",
        "addeec",
        "ffgghh",
        "ifgghj",
        "iikkjj",
        "illllj"}},
};
// clang-format on
