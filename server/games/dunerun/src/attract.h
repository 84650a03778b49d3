// What the cabinet shows between games.
#pragma once

// Returns when players_starting is set.
void attract_run(void);
