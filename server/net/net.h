// The server's one port: pages, API, streams and WebSockets, spread over the arcade's threads.
#pragma once

#include "arcade.h"

struct net;

// Takes the port and checks the settings that concern it, so that a mistake shows before anything
// slow is done. On failure, returns NULL and explains in `error`.
struct net *net_listen(const struct settings *settings, char error[SENTENCE_SIZE]);
// To be called before the arcade's threads start.
bool net_attach(struct net *net, struct arcade *arcade, char error[SENTENCE_SIZE]);
// Starts accepting, and logs the links that people can open.
void net_open_doors(struct net *net);
// Reads the certificate again, and logs the result.
void net_reload(struct net *net);

// Stopping goes in this order, with the arcade's threads stopped before the last two.
void net_close_doors(struct net *net);
// Tells every viewer that the server is restarting, and gives that a moment to arrive.
void net_say_goodbye(struct net *net);
void net_detach(struct net *net);
void net_free(struct net *net);
