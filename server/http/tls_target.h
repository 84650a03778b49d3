// The acceptor cannot see into TLS, and the library cannot be handed a mended line there. So a
// request that needs target_mend is taken before the library reads it, and sent to the mended URL.
#pragma once

#include "connection.h"

void tls_target_watch(struct connection *connection);
