// What happens to a connection that is late, silent or not reading.
#pragma once

#include "connection.h"

void connection_check(struct connection *connection, int64_t now_ms);
