// Gives each far player in a seat a forecaster, and sends what it makes.
#pragma once

#include "person.h"
#include "room_private.h"

void forecasts_report(struct room *room, struct person *person, struct letter_shown shown);
// After each frame; one that `jumped` did not follow from the frame before.
void forecasts_tick(struct room *room, bool jumped);
// Drops the copies of the machine, as no frames will come for a while.
void forecasts_rest(struct room *room);
