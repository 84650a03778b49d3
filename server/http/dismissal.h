// Ends a connection with a reason, in the form that its peer can read.
#pragma once

#include "connection.h"

// Sends this `bye`, or makes one, and closes. HTTP gets the sentence as an error. Neither
// frees anything before it returns.
void connection_dismiss(struct connection *connection, struct letter_bye bye);
void connection_refuse(struct connection *connection, enum bye_code code, const char *sentence);

// From now on, the connection is ended if its place goes to another party.
void connection_watch_share(struct connection *connection);
// Says whose it is: see arrival_identify.
void connection_identify(struct connection *connection, uint32_t party);
