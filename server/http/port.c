#include "port.h"

#include <errno.h>
#include <netdb.h>
#include <netinet/in.h>
#include <netinet/tcp.h>
#include <unistd.h>

#include "basics.h"

// Returns a listening socket, or -1 with errno set.
static int listen_on(const struct addrinfo *where)
{
    int fd = socket(where->ai_family, SOCK_STREAM | SOCK_NONBLOCK | SOCK_CLOEXEC, 0);
    if (fd < 0)
        return -1;
    const int on = 1, off = 0;
    setsockopt(fd, SOL_SOCKET, SO_REUSEADDR, &on, sizeof on);
    setsockopt(fd, IPPROTO_TCP, TCP_NODELAY, &on, sizeof on); // accepted sockets inherit it
    if (where->ai_family == AF_INET6)
        setsockopt(fd, IPPROTO_IPV6, IPV6_V6ONLY, &off, sizeof off);
    if (bind(fd, where->ai_addr, where->ai_addrlen) == 0 && listen(fd, SOMAXCONN) == 0)
        return fd;
    int cause = errno;
    close(fd);
    errno = cause;
    return -1;
}

int port_open(const struct settings *settings, char error[SENTENCE_SIZE])
{
    const char *host = settings->listen_host;
    char port[12];
    snprintf(port, sizeof port, "%d", settings->listen_port);
    struct addrinfo hints = {.ai_flags = AI_PASSIVE, .ai_socktype = SOCK_STREAM}, *found;
    int failure = getaddrinfo(host, port, &hints, &found);
    if (failure) {
        snprintf(error, SENTENCE_SIZE,
                 "Cannot listen on \"%.100s\": %s. Give --listen one of this "
                 "machine's addresses, or :%s for all of them.",
                 host ? host : "", gai_strerror(failure), port);
        return -1;
    }
    // IPv6's wildcard covers IPv4 too. For a name such as localhost, IPv4 is what everyone has.
    int fd = -1, cause = 0, preferred = host ? AF_INET : AF_INET6;
    for (int pass = 0; pass < 2; pass++) {
        for (struct addrinfo *a = found; a && fd < 0 && cause != EADDRINUSE; a = a->ai_next) {
            if ((a->ai_family == preferred) == (pass == 0) && (fd = listen_on(a)) < 0)
                cause = errno;
        }
    }
    freeaddrinfo(found);
    if (fd < 0)
        snprintf(
            error, SENTENCE_SIZE, "Cannot listen on %.100s port %s: %s. %s",
            host ? host : "every interface,", port, strerror(cause),
            cause == EADDRINUSE
                ? "Stop the program that has the port, or choose another with --listen HOST:PORT."
            : cause == EACCES
                ? "Choose a port above 1023 with --listen."
                : "Give --listen one of this machine's addresses, or :PORT for all of them.");
    return fd;
}
