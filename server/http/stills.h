// A room's picture as one file.
#pragma once

#include "routes.h"

route_handler get_png, get_jpeg, get_thumbnail;
