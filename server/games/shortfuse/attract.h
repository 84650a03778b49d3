// What shows while nobody plays: the title, then a demonstration that explains the game.
#pragma once

void attract_run(void);
// Call in each frame of the demonstration's rallies.
void attract_explain(void);
