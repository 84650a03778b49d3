#include "arrival.h"

#include "metrics.h"

const char too_many_from_address[] = "Your address has too many connections to this server "
                                     "(max-connections-per-address). Close some, and try again.";
static const char too_many[] = "The server is full (max-connections). Try again later.";

bool arrival_count(struct http_net *net, struct arrival *arrival)
{
    if (net->connections >= net->max_connections)
        arrival->refusal = too_many;
    else if (!address_limits_is_proxy(net->limits, &arrival->address) &&
             !(arrival->counted_by_address = address_limits_enter(net->limits, &arrival->address)))
        arrival->refusal = too_many_from_address;
    if (arrival->refusal)
        metric_add(METRIC_REFUSED_CONNECTIONS, 1);
    if (arrival->refusal && net->refused_connections >= MAX_REFUSED_CONNECTIONS)
        return false;
    atomic_fetch_add(arrival->refusal ? &net->refused_connections : &net->connections, 1);
    metric_add(METRIC_CONNECTIONS, 1);
    return true;
}

void arrival_uncount(struct http_net *net, const struct arrival *arrival)
{
    if (arrival->counted_by_address)
        address_limits_leave(net->limits, &arrival->address);
    atomic_fetch_sub(arrival->refusal ? &net->refused_connections : &net->connections, 1);
    metric_add(METRIC_CONNECTIONS, -1);
}
