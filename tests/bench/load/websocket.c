#include "websocket.h"

#include <errno.h>
#include <netinet/in.h>
#include <netinet/tcp.h>
#include <stdio.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

#include "wire.h"

enum { OPCODE_MORE = 0, OPCODE_CLOSE = 8, OPCODE_PING = 9, OPCODE_PONG = 10 };
enum { FINAL = 0x80, MASKED = 0x80, SIZE_IN_2_BYTES = 126, SIZE_IN_8_BYTES = 127 };

static void transmit(struct websocket *socket, const void *data, size_t size)
{
    socket->broken |= send(socket->fd, data, size, MSG_DONTWAIT | MSG_NOSIGNAL) != (ssize_t)size;
}

bool websocket_open(struct websocket *client, unsigned port, const char *room)
{
    *client = (struct websocket){.fd = socket(AF_INET, SOCK_STREAM, 0)};
    struct sockaddr_in address = {.sin_family = AF_INET,
                                  .sin_port = htons((uint16_t)port),
                                  .sin_addr.s_addr = htonl(INADDR_LOOPBACK)};
    if (client->fd < 0 || connect(client->fd, (struct sockaddr *)&address, sizeof address) != 0)
        return false;
    setsockopt(client->fd, IPPROTO_TCP, TCP_NODELAY, &(int){1}, sizeof(int));
    // Ending with a reset leaves no thousands of ports in TIME_WAIT for the next trial.
    setsockopt(client->fd, SOL_SOCKET, SO_LINGER, &(struct linger){1, 0}, sizeof(struct linger));
    char request[512];
    snprintf(request, sizeof request,
             "GET /r/%s/ws HTTP/1.1\r\nHost: 127.0.0.1:%u\r\nUpgrade: websocket\r\n"
             "Connection: Upgrade\r\nSec-WebSocket-Key: Q29pbm9wIGJlbmNobWFyaw==\r\n"
             "Sec-WebSocket-Version: 13\r\nSec-WebSocket-Protocol: " WIRE_SUBPROTOCOL "\r\n\r\n",
             room, port);
    transmit(client, request, strlen(request));
    return !client->broken;
}

void websocket_send(struct websocket *socket, unsigned opcode, const void *data, size_t size)
{
    uint8_t frame[6 + SIZE_IN_2_BYTES] = {FINAL | opcode, MASKED | size, 0x35, 0xc1, 0x7a, 0x9e};
    for (size_t i = 0; i < size; i++)
        frame[6 + i] = ((const uint8_t *)data)[i] ^ frame[2 + i % 4];
    transmit(socket, frame, 6 + size);
}

static bool take_upgrade(struct websocket *socket, struct reader *in,
                         const struct websocket_callbacks *callbacks)
{
    const uint8_t *end = memmem(in->data, in->size, "\r\n\r\n", 4);
    if (!end)
        return false;
    size_t size = (size_t)(end - in->data);
    const char *answer = (const char *)read_bytes(in, size + 4);
    if (strncmp(answer, "HTTP/1.1 101", 12) != 0) {
        fprintf(stderr, "A connection was refused: %.*s\n", (int)strcspn(answer, "\r"), answer);
        socket->broken = true;
        return false;
    }
    socket->upgraded = true;
    callbacks->opened(socket);
    return true;
}

// False, leaving `in` as it was, if the frame is not all there.
static bool take_frame(struct websocket *socket, struct reader *in,
                       const struct websocket_callbacks *callbacks)
{
    struct reader rest = *in;
    unsigned first = read_u8(&rest), opcode = first & 15;
    uint64_t size = read_u8(&rest);
    if (size == SIZE_IN_2_BYTES)
        size = __builtin_bswap16(read_u16(&rest));
    else if (size == SIZE_IN_8_BYTES)
        size = __builtin_bswap64(read_u64(&rest));
    const uint8_t *payload = read_bytes(&rest, size);
    if (rest.failed)
        return false;
    *in = rest;

    if (opcode == OPCODE_PING && size < SIZE_IN_2_BYTES) {
        websocket_send(socket, OPCODE_PONG, payload, size);
    } else if (opcode >= OPCODE_CLOSE) {
        socket->broken |= opcode != OPCODE_PONG;
    } else if (opcode != OPCODE_MORE && first & FINAL) {
        callbacks->message(socket, opcode, reader_of(payload, size));
    } else {
        if (opcode != OPCODE_MORE)
            socket->fragmented_opcode = (uint8_t)opcode;
        bytes_put(&socket->fragments, payload, size);
        if (first & FINAL) {
            callbacks->message(socket, socket->fragmented_opcode,
                               reader_of(socket->fragments.data, socket->fragments.size));
            socket->fragments.size = 0;
        }
    }
    return true;
}

bool websocket_read(struct websocket *socket, const struct websocket_callbacks *callbacks)
{
    static uint8_t buffer[1 << 16];
    ssize_t size = recv(socket->fd, buffer, sizeof buffer, MSG_DONTWAIT);
    if (size <= 0)
        return size < 0 && errno == EAGAIN;
    struct bytes joined = socket->unread;
    struct reader in = reader_of(buffer, (size_t)size);
    if (joined.size) {
        bytes_put(&joined, in.data, in.size);
        in = reader_of(joined.data, joined.size);
    }
    bool more = socket->upgraded || take_upgrade(socket, &in, callbacks);
    while (more && in.size)
        more = take_frame(socket, &in, callbacks);
    socket->unread = (struct bytes){0};
    if (in.size)
        bytes_put(&socket->unread, in.data, in.size);
    bytes_destroy(&joined);
    return !socket->broken;
}

void websocket_close(struct websocket *socket)
{
    if (socket->fd >= 0)
        close(socket->fd);
    bytes_destroy(&socket->unread);
    bytes_destroy(&socket->fragments);
    *socket = (struct websocket){.fd = -1, .broken = true};
}
