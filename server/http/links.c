#include "links.h"

#include <arpa/inet.h>
#include <ifaddrs.h>
#include <net/if.h>

#include "address.h"
#include "basics.h"
#include "log.h"

static void log_link(const char *words, const struct sockaddr *where, int port, bool tls)
{
    char host[INET6_ADDRSTRLEN];
    struct address address = address_of(where);
    bool ipv6 = where->sa_family == AF_INET6;
    inet_ntop(where->sa_family, address.bytes + (ipv6 ? 0 : 12), host, sizeof host);
    log_info("%s %s://%s%s%s:%d/", words, tls ? "https" : "http", ipv6 ? "[" : "", host,
             ipv6 ? "]" : "", port);
}

static bool is_reachable(const struct ifaddrs *interface, bool with_ipv6)
{
    const struct sockaddr *where = interface->ifa_addr;
    if (!where || (interface->ifa_flags & (IFF_RUNNING | IFF_LOOPBACK)) != IFF_RUNNING)
        return false;
    // Browsers do not open link-local IPv6 addresses.
    return where->sa_family == AF_INET ||
           (with_ipv6 && where->sa_family == AF_INET6 &&
            !IN6_IS_ADDR_LINKLOCAL(&((const struct sockaddr_in6 *)where)->sin6_addr));
}

void links_announce(const struct sockaddr *listening, bool tls)
{
    static const uint8_t zeros[16];
    bool ipv6 = listening->sa_family == AF_INET6;
    int port = ntohs(ipv6 ? ((const struct sockaddr_in6 *)listening)->sin6_port
                          : ((const struct sockaddr_in *)listening)->sin_port);
    struct address address = address_of(listening);
    bool everywhere = memcmp(address.bytes + (ipv6 ? 0 : 12), zeros, ipv6 ? 16 : 4) == 0;
    struct sockaddr_in here = {.sin_family = AF_INET, .sin_addr.s_addr = htonl(INADDR_LOOPBACK)};
    log_link("Coinop is ready. Open", everywhere ? (struct sockaddr *)&here : listening, port, tls);
    if (address_is_loopback(&address))
        log_info("Only this machine can connect. To let others in, add --listen :%d", port);

    struct ifaddrs *interfaces;
    if (!everywhere || getifaddrs(&interfaces) != 0)
        return;
    for (const struct ifaddrs *interface = interfaces; interface; interface = interface->ifa_next)
        if (is_reachable(interface, ipv6))
            log_link("Others on the network can open", interface->ifa_addr, port, tls);
    freeifaddrs(interfaces);
}
