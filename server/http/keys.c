#include "keys.h"

#include "metrics.h"

const char too_many_wrong_keys[] = "Too many wrong keys came from your address "
                                   "(max-key-failures-per-minute). Wait a minute, and try again.";

bool key_may_try(struct connection *connection)
{
    connection->key_unjudged =
        address_limits_has(connection->worker->net->limits, &connection->arrival.address,
                           ALLOW_KEY_FAILURE, clock_ns());
    if (!connection->key_unjudged)
        metric_add(METRIC_REFUSED_RATE, 1);
    return connection->key_unjudged;
}

void key_note_verdict(struct connection *connection, bool good)
{
    bool failed = connection->key_unjudged && !good;
    connection->key_unjudged = false;
    if (!failed)
        return;
    metric_add(METRIC_REFUSED_KEY, 1);
    // Guesses made all at once have all been let through, so they are paid for afterwards.
    address_limits_charge(connection->worker->net->limits, &connection->arrival.address,
                          ALLOW_KEY_FAILURE, clock_ns());
}
