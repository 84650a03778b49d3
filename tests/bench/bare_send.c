// The least that delivering a message can cost: `bench-send SOCKETS BYTES PER_SECOND SECONDS`.
//
// It prints a loopback port, accepts the load generator's connections there, and then only calls
// `send`: PER_SECOND messages in all, to each socket in turn, in 60 bursts a second as a room does.
#include <netinet/in.h>
#include <netinet/tcp.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <unistd.h>

#include "basics.h"

enum { BURSTS_PER_SECOND = 60, MAX_BYTES = 16000, UNKNOWN_RECORD = 63 };

static void check(bool good, const char *what)
{
    if (good)
        return;
    perror(what);
    _exit(1);
}

// A binary WebSocket frame that holds one record, which the reader passes over.
static size_t make_frame(uint8_t *frame, size_t size)
{
    uint8_t *at = frame;
    *at++ = 0x82;
    if (size >= 126) {
        *at++ = 126;
        *at++ = (uint8_t)(size >> 8);
    }
    *at++ = (uint8_t)size;
    at[0] = UNKNOWN_RECORD;
    at[1] = (uint8_t)(0x80 | (size - 3));
    at[2] = (uint8_t)((size - 3) >> 7);
    return (size_t)(at - frame) + size;
}

static int listen_on_loopback(void)
{
    struct sockaddr_in address = {.sin_family = AF_INET, .sin_addr.s_addr = htonl(INADDR_LOOPBACK)};
    socklen_t size = sizeof address;
    int fd = socket(AF_INET, SOCK_STREAM, 0);
    check(fd >= 0 && bind(fd, (struct sockaddr *)&address, size) == 0 && listen(fd, 1024) == 0 &&
              getsockname(fd, (struct sockaddr *)&address, &size) == 0,
          "bench-send: listen");
    printf("%d\n", ntohs(address.sin_port));
    fflush(stdout);
    return fd;
}

static int admit(int listener, const uint8_t *frame, size_t size)
{
    static const char answer[] = "HTTP/1.1 101 Switching Protocols\r\n\r\n";
    int fd = accept(listener, NULL, NULL);
    check(fd >= 0, "bench-send: accept");
    setsockopt(fd, IPPROTO_TCP, TCP_NODELAY, &(int){1}, sizeof(int));
    send(fd, answer, sizeof answer - 1, MSG_NOSIGNAL);
    send(fd, frame, size, MSG_NOSIGNAL);
    return fd;
}

int main(int argc, char **argv)
{
    int64_t numbers[4] = {0};
    for (int i = 0; i < 4 && i + 1 < argc; i++)
        numbers[i] = strtol(argv[i + 1], NULL, 10);
    int64_t count = numbers[0], bytes = numbers[1], per_second = numbers[2], seconds = numbers[3];
    if (count < 1 || bytes < 3 || bytes > MAX_BYTES || per_second < 1 || seconds < 1) {
        fputs("Usage: bench-send SOCKETS BYTES PER_SECOND SECONDS, with 3 to 16000 BYTES\n",
              stderr);
        return 2;
    }
    alarm((unsigned)seconds);
    struct rlimit files;
    getrlimit(RLIMIT_NOFILE, &files);
    setrlimit(RLIMIT_NOFILE, &(struct rlimit){files.rlim_max, files.rlim_max});

    static uint8_t frame[MAX_BYTES + 4];
    size_t size = make_frame(frame, (size_t)bytes);
    int listener = listen_on_loopback(), *sockets = allocate((size_t)count * sizeof *sockets);
    for (int64_t i = 0; i < count; i++)
        sockets[i] = admit(listener, frame, size);

    int64_t start_ns = clock_ns();
    for (int64_t burst = 1, sent = 0;; burst++) {
        for (; sent < burst * per_second / BURSTS_PER_SECOND; sent++)
            check(send(sockets[sent % count], frame, size, MSG_NOSIGNAL) > 0, "bench-send: send");
        int64_t due_ns = start_ns + burst * 1000000000 / BURSTS_PER_SECOND;
        struct timespec due = {due_ns / 1000000000, due_ns % 1000000000};
        clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &due, NULL);
    }
}
