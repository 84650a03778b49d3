// Which path does what.
#pragma once

#include "routes.h"

extern const struct route route_table[];
