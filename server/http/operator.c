#include "operator.h"

#include "dismissal.h"
#include "http.h"
#include "keys.h"

static bool judge_as_operator(struct connection *connection)
{
    bool good = digest_matches(&connection->request->key, &connection->worker->net->admin_key);
    key_note_verdict(connection, good);
    if (good)
        connection_identify(connection, PARTY_OPERATOR);
    return good;
}

bool operator_is_asking(struct connection *connection)
{
    return digest_is_set(&connection->request->key) && key_may_try(connection) &&
           judge_as_operator(connection);
}

bool operator_required(struct connection *connection)
{
    if (digest_is_set(&connection->request->key) && !key_may_try(connection))
        http_refuse(connection, 429, "%s", too_many_wrong_keys);
    else if (judge_as_operator(connection))
        return true;
    else if (digest_is_set(&connection->worker->net->admin_key))
        http_refuse(connection, 401, "That takes the operator's admin key.");
    else
        http_refuse(
            connection, 401,
            "That takes the operator's admin key, and this server has none. Set admin-key.");
    return false;
}
