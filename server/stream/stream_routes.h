// The routes that make an HTTP connection a viewer of a room's picture or sound.
#pragma once

#include "routes.h"

route_handler get_mjpeg, get_ogg;
