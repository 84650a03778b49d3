#include "dismissal.h"

#include "connection_output.h"
#include "http.h"

void connection_dismiss(struct connection *connection, struct letter *bye)
{
    if (connection->phase >= PHASE_CLOSING)
        return;
    enum bye_code code = bye->head.number;
    if (connection->is_socket) {
        if (!connection->close_code)
            connection->close_code = code == BYE_RESTARTING ? 1012
                                     : code == BYE_CLOSED   ? 1000
                                     : code >= BYE_FULL     ? 1013
                                                            : 1008;
        letter_keep(&connection->farewell, bye);
        connection_finish(connection);
    } else if (connection->phase == PHASE_WAITING) {
        json_t *message = json_loadb((const char *)bye->data, bye->size, 0, NULL);
        http_refuse(connection, code == BYE_CLOSED ? 404 : 503, "%s",
                    json_get_string(message, "reason", "The room is not available."));
        json_decref(message);
    } else if (connection->phase == PHASE_STREAM) {
        connection_finish(connection);
    } else {
        connection_drop(connection);
    }
}

void connection_refuse(struct connection *connection, enum bye_code code, const char *sentence)
{
    struct letter *bye =
        letter_of_json((struct letter_head){.number = code}, bye_message(code, sentence));
    connection_dismiss(connection, bye);
    letter_drop(bye);
}
