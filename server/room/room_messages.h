// The text messages that people send to a room: chat, names, seats and the host's actions.
#pragma once

#include "person.h"

// May free the person.
void messages_receive(struct room *room, struct person *person, struct reader text);
