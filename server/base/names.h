// How long the names of rooms and people may be.
#pragma once

#include "secret.h"

enum {
    ROOM_SLUG_LENGTH = 40,
    ROOM_NAME_LENGTH = ROOM_SLUG_LENGTH + 1 + SECRET_LENGTH, // an unlisted one ends in a secret
    ROOM_NAME_SIZE = ROOM_NAME_LENGTH + 1,
    PERSON_NAME_LENGTH = 24,
    TOKEN_LENGTH = 64, // of the token by which a person is known again
};
