#include "arrival.h"

#include "metrics.h"

const char too_many_from_address[] = "Your address has too many connections to this server "
                                     "(max-connections-per-address). Close some, and try again.";
static const char too_many[] = "The server is full (max-connections). Try again later.";

const char connection_ousted[] = "The server is full (max-connections), and your address had the "
                                 "most connections, so this one made way for someone else's.";

bool arrival_count(struct http_net *net, struct arrival *arrival)
{
    bool proxied = address_limits_is_proxy(net->limits, &arrival->address);
    if (!proxied) {
        arrival->party = address_limits_party(net->limits, &arrival->address);
        arrival->counted_by_address = address_limits_enter(net->limits, &arrival->address);
    }
    if (!proxied && !arrival->counted_by_address)
        arrival->refusal = too_many_from_address;
    else if (!(arrival->share = pool_take(net->connection_pool, arrival->party)))
        arrival->refusal = too_many;
    if (arrival->refusal && net->refused_connections >= MAX_REFUSED_CONNECTIONS) {
        metric_add(METRIC_REFUSED_CONNECTIONS, 1);
        if (arrival->counted_by_address)
            address_limits_leave(net->limits, &arrival->address);
        return false;
    }
    atomic_fetch_add(arrival->refusal ? &net->refused_connections : &net->connections, 1);
    metric_add(METRIC_CONNECTIONS, 1);
    return true;
}

void arrival_identify(struct http_net *net, struct arrival *arrival, uint32_t party)
{
    arrival->party = party;
    share_move(arrival->share, party);
    if (!arrival->refusal || (arrival->refusal != too_many && party != PARTY_OPERATOR))
        return;
    arrival->share = pool_take(net->connection_pool, party);
    if (!arrival->share)
        return;
    arrival->refusal = NULL;
    net->refused_connections--;
    net->connections++;
}

void arrival_uncount(struct http_net *net, const struct arrival *arrival)
{
    if (arrival->counted_by_address)
        address_limits_leave(net->limits, &arrival->address);
    share_release(arrival->share);
    atomic_fetch_sub(arrival->refusal ? &net->refused_connections : &net->connections, 1);
    metric_add(METRIC_CONNECTIONS, -1);
}
