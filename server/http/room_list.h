// GET /api/rooms. Every lobby asks for it all the time, so it is put together from the rooms'
// summaries as text, without parsing them.
#pragma once

#include "routes.h"

route_handler api_rooms;
